//! Which recording is of which stream. The content decides, and the name only where that is silent.

use std::collections::{BTreeMap, BTreeSet};

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::Result;
use scramcheck_core::packets::Landmarks;
use scramcheck_core::port::{Trace, Unreachable};
use scramcheck_core::suite::PackedGroup;

use super::manifest::Manifest;
use super::recording::RecordingFile;

/// A file under another name must have this share of a stream to be taken for its recording. Less
/// may be the end of the stream that was played before.
pub(super) const MOST: f64 = 0.8;

/// For each file, how much it has of each stream, from 0 to 1.
pub(super) struct Contents(Vec<BTreeMap<usize, f64>>);

impl Contents {
    /// `sizes` has the number of packets of each stream.
    pub(super) fn by_landmarks(
        files: &[RecordingFile],
        landmarks: &Landmarks,
        sizes: &[usize],
        cancel: &Cancel,
    ) -> Result<Self> {
        /// A stream is counted in so many slices, since landmarks are not spread evenly.
        const SLICES: usize = 10;
        let slice_of = |(stream, packet): (usize, usize)| (stream, packet * SLICES / sizes[stream]);
        // There are none where a service pauses.
        let mut marked = vec![0; sizes.len()];
        landmarks
            .places()
            .map(slice_of)
            .collect::<BTreeSet<_>>()
            .iter()
            .for_each(|it| marked[it.0] += 1);
        let share_of_slice = |stream: usize| 1.0 / marked[stream].max(SLICES / 2) as f64;
        let of_file = |file: &RecordingFile| {
            Unreachable::if_cancelled(cancel)?;
            // One that cannot be read is reported when it is judged, if it has a stream's name.
            let packets = file.packets(cancel).map(|it| it.0).unwrap_or_default();
            let slices: BTreeSet<_> = landmarks
                .find(&packets)
                .iter()
                .map(|it| slice_of((it.stream, it.packet)))
                .collect();
            let mut shares = BTreeMap::new();
            slices.into_iter().for_each(|(stream, _)| {
                *shares.entry(stream).or_default() += share_of_slice(stream)
            });
            Ok(shares)
        };
        files.iter().map(of_file).collect::<Result<_>>().map(Self)
    }

    /// Adds what files of raw pictures have of `groups`, each of which comes with its place in the manifest.
    pub(super) fn add_pictures(
        &mut self,
        files: &[RecordingFile],
        groups: &[(usize, &dyn PackedGroup)],
    ) {
        for (file, shares) in files.iter().zip(&mut self.0).filter(|(_, shares)| shares.is_empty())
        {
            let share_of = |&(stream, group): &(usize, &dyn PackedGroup)| {
                let (right, wrong) = group.right_and_wrong(&Trace::new(file.pictures().ok()?));
                (right > 0).then(|| (stream, right as f64 / (right + wrong) as f64))
            };
            let own = groups.iter().filter(|it| Some(it.0) == file.named_after).find_map(share_of);
            shares.extend(own.or_else(|| groups.iter().find_map(share_of)));
        }
    }

    /// The place of the file that is the recording of `stream`.
    pub(super) fn file_for(&self, stream: usize, files: &[RecordingFile]) -> Option<usize> {
        let share = |file: usize| self.0[file].get(&stream).copied().unwrap_or(0.0);
        let named = files.iter().position(|file| file.named_after == Some(stream));
        let is_of_another = |file: usize| {
            self.0[file]
                .values()
                .any(|&other| other > share(file) && (other >= MOST || share(file) == 0.0))
        };
        let best = (0..files.len())
            .max_by(|&a, &b| share(a).total_cmp(&share(b)))
            .filter(|&file| share(file) >= MOST);
        match named {
            Some(named)
                if share(named) >= MOST
                    || !is_of_another(named) && (share(named) > 0.0 || best.is_none()) =>
            {
                Some(named)
            }
            _ => best,
        }
    }

    /// The files that have most of `stream`, and are the recording of no stream.
    pub(super) fn spares_for(
        &self,
        stream: usize,
        files: &[RecordingFile],
    ) -> impl Iterator<Item = usize> {
        let is_used =
            |file: usize| self.0[file].keys().any(|&it| self.file_for(it, files) == Some(file));
        (0..files.len()).filter(move |&file| {
            self.0[file].get(&stream).is_some_and(|&it| it >= MOST) && !is_used(file)
        })
    }

    /// A sentence on each file that is not what its name says.
    pub(super) fn notes(&self, files: &[RecordingFile], manifest: &Manifest) -> Vec<String> {
        let name_of = |stream: usize| manifest.streams[stream].name.as_str();
        let uses: Vec<_> =
            (0..manifest.streams.len()).map(|stream| self.file_for(stream, files)).collect();
        let note = |(at, file): (usize, &RecordingFile)| {
            let judged_as: Vec<_> =
                (0..uses.len()).filter(|&stream| uses[stream] == Some(at)).collect();
            let fullest = self.0[at]
                .iter()
                .max_by(|a, b| a.1.total_cmp(b.1))
                .map(|(&stream, _)| name_of(stream));
            let name = &file.name;
            match (&judged_as[..], fullest) {
                (own, _) if !own.is_empty() && own == file.named_after.as_slice() => None,
                ([], Some(other)) => {
                    Some(format!("{name} holds the stream {other}, and was not judged."))
                }
                ([], None) => {
                    let stem = file.path.file_stem()?.to_string_lossy();
                    let nearest = scramcheck_vectors::nearest(&stem, (0..uses.len()).map(name_of));
                    let hint = nearest
                        .filter(|_| file.named_after.is_none())
                        .map(|it| format!(" Is it `{it}`?"))
                        .unwrap_or_default();
                    Some(format!(
                        "{name} holds nothing of the pack's streams, and was not judged.{hint}"
                    ))
                }
                _ => {
                    let streams: Vec<_> = judged_as.into_iter().map(name_of).collect();
                    Some(format!(
                        "{name} was judged as the recording of {}, which it holds.",
                        streams.join(" and ")
                    ))
                }
            }
        };
        files.iter().enumerate().filter_map(note).collect()
    }
}
