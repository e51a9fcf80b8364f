//! The recordings that a lab puts back.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::packets::{Landmarks, Pass};
use scramcheck_core::port::{Exchange, Recording, Trace};
use scramcheck_core::suite::PackedGroup;
use scramcheck_io::capture::SourceOptions;
use scramcheck_io::{capture, files};
use scramcheck_reference::ts::{Packet, PacketBytes, PesHeader, Pid};
use scramcheck_reports::Role;

use super::RECORDINGS;
use super::assignment::MOST;
use super::files::{MAX_FILE_SIZE, inside};
use super::manifest::{Item, Manifest};

/// A playing that spans this much of what the longest does is taken to be whole.
const WHOLE: f64 = 0.97;

/// A file in a pack's folder of recordings.
#[derive(Debug)]
pub(super) struct RecordingFile {
    pub(super) path: PathBuf,
    /// Its path from the pack's folder.
    pub(super) name: String,
    /// The place in the manifest of the stream that it is named after.
    pub(super) named_after: Option<usize>,
}

impl RecordingFile {
    /// A recording has its stream's name, in either case and with any extension.
    pub(super) fn all(pack: &Path, manifest: &Manifest) -> Result<Vec<Self>> {
        let folder = pack.join(RECORDINGS);
        if !folder.exists() {
            return Ok(Vec::new());
        }
        let entries =
            fs::read_dir(&folder).and_then(|it| it.map(|entry| Ok(entry?.file_name())).collect());
        let mut names: Vec<_> = entries.at(format_args!("cannot read {}", folder.display()))?;
        names.sort();
        let mut all = Vec::<Self>::new();
        for name in names
            .iter()
            .filter(|it| !it.as_encoded_bytes().starts_with(b".") && !folder.join(it).is_dir())
        {
            let path = inside(pack, Path::new(RECORDINGS).join(name))?;
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            let named_after =
                manifest.streams.iter().position(|item| item.name.eq_ignore_ascii_case(&stem));
            if let Some(other) =
                all.iter().find(|it| named_after.is_some() && it.named_after == named_after)
            {
                let (other, path) = (other.path.display(), path.display());
                return Err(Error::usage(format_args!(
                    "{other} and {path} are recordings of one stream"
                )));
            }
            all.push(Self { path, name: format!("{RECORDINGS}/{}", name.display()), named_after });
        }
        Ok(all)
    }

    pub(super) fn written(&self) -> Option<SystemTime> {
        fs::metadata(&self.path).and_then(|it| it.modified()).ok()
    }

    /// Its packets, without the recorder's packet size or capture format, and whether it may have lost any.
    pub(super) fn packets(&self, cancel: &Cancel) -> Result<(Vec<PacketBytes>, bool)> {
        let (path, mut packets) = (self.path.display(), Vec::<PacketBytes>::new());
        if fs::metadata(&self.path).at(format_args!("cannot read {path}"))?.len() == 0 {
            return Ok((packets, false));
        }
        let mut source = capture::open(&self.path, &SourceOptions::default(), cancel)?;
        while let Some(batch) = source.next_batch()? {
            packets.extend(&batch.packets);
            if packets.as_flattened().len() as u64 > MAX_FILE_SIZE {
                return Err(Error::usage(format_args!(
                    "{path}: larger than the limit of {} MiB",
                    MAX_FILE_SIZE >> 20
                )));
            }
        }
        Ok((packets, source.is_lossy()))
    }

    /// The raw pictures that it holds.
    pub(super) fn pictures(&self) -> Result<Exchange> {
        let recording = Recording {
            file: self.name.clone(),
            first_packet: Some(0),
            follows_other_input: false,
        };
        Ok(Exchange {
            recording: Some(recording),
            ..Exchange::finished(files::read_within(&self.path, MAX_FILE_SIZE)?)
        })
    }
}

/// A file that has been found to be the recording of one stream.
pub(super) struct Take<'a> {
    pub(super) file: &'a RecordingFile,
    pub(super) item: &'a Item,
    /// The place of the stream in the manifest.
    pub(super) stream: usize,
    pub(super) group: &'a dyn PackedGroup,
}

impl Take<'_> {
    /// What the target put out for one playing of the stream, or why the file shows nothing.
    pub(super) fn output(
        &self,
        landmarks: &Landmarks,
        cancel: &Cancel,
    ) -> Result<Exchange, String> {
        if self.group.is_recorded_in_packets() {
            return self.one_playing(landmarks, cancel);
        }
        let pictures = self.file.pictures().map_err(|error| error.to_string())?;
        if pictures.output.is_empty() { Err(self.lack("is empty")) } else { Ok(pictures) }
    }

    pub(super) fn wrong_packets(&self, exchange: &Exchange) -> usize {
        self.group.right_and_wrong(&Trace::new(exchange.clone())).1
    }

    fn lack(&self, what: &str) -> String {
        let name = &self.file.name;
        match self.group.may_be_refused() {
            true => format!(
                "{name} {what}, which proves no refusal; record it again, or answer its question"
            ),
            false => format!("{name} {what}"),
        }
    }

    fn one_playing(&self, landmarks: &Landmarks, cancel: &Cancel) -> Result<Exchange, String> {
        let (packets, lossy) = self.file.packets(cancel).map_err(|error| error.to_string())?;
        let sent = self.group.store().sent;
        let sent = sent.as_chunks().0;
        let exchange = |packets: Vec<PacketBytes>, first_packet, follows_other_input| Exchange {
            lossy,
            recording: Some(Recording {
                file: self.file.name.clone(),
                first_packet,
                follows_other_input,
            }),
            ..Exchange::finished(packets.into_flattened())
        };
        let of_pass = |pass: &Pass| {
            exchange(pass.packets(&packets), Some(pass.positions.start), pass.is_cut[0])
        };
        let passes = Pass::all(&packets, &landmarks.find(&packets), self.stream, sent);
        let share = |pass: &Pass| pass.share_of(sent.len());
        let Some(longest) = passes.iter().map(share).max_by(f64::total_cmp) else {
            return match packets.is_empty() {
                true => Err(self.lack("is empty")),
                false if has_only_tables_of(&packets, sent) => {
                    Ok(exchange(packets, Some(0), false))
                }
                false => Err(self.lack("has nothing of its stream")),
            };
        };
        // A recorder that is started in the middle of a loop gets the end first.
        let joined = match &passes[..] {
            [end, start] if self.item.role == Role::Descrambler && longest < WHOLE => {
                end.joined(start, &packets)
            }
            _ => None,
        };
        let is_whole = |pass: &&Pass| share(pass) >= WHOLE * longest;
        let repeats = self.item.loops.unwrap_or(self.item.settings.key_lines().count() <= 2);
        let whole = passes.iter().filter(is_whole).take(if repeats { usize::MAX } else { 1 });
        let (is_joined, fullest) =
            (joined.is_some(), whole.max_by_key(|it| it.positions.len()).unwrap_or(&passes[0]));
        let chosen = joined.map_or_else(|| of_pass(fullest), |it| exchange(it, None, true));
        let is_short = self.group.may_be_refused() && !is_joined && longest < MOST;
        let has_others = passes.len() > 1 && repeats;
        if !(is_short || has_others) || self.wrong_packets(&chosen) > 0 {
            return Ok(chosen);
        } else if is_short {
            return Err(self.lack("has only a part of its stream"));
        }
        let mut faulty = passes
            .iter()
            .take_while(|_| !cancel.is_requested())
            .filter(|pass| self.wrong_packets(&of_pass(pass)) > 0)
            .peekable();
        let Some(first) = faulty.peek().map(|pass| pass.positions.start) else { return Ok(chosen) };
        // While the recorder is started and stopped, the operator may be changing the key.
        faulty.find(|pass| is_whole(pass) && !is_joined).map(of_pass).ok_or_else(|| format!(
            "{} has wrong packets in the part of a turn that starts at packet {first}; if the key was being changed then, cut that part off",
            self.file.name
        ))
    }
}

/// Whether a receiver has held back all content, and passed on the tables for most of the stream's length.
fn has_only_tables_of(recording: &[PacketBytes], sent: &[PacketBytes]) -> bool {
    let tables = |packets| {
        <[PacketBytes]>::iter(packets)
            .map(Packet::new)
            .filter(|it| it.pid() == Pid::SDT)
            .map(|it| it.payload().ok())
    };
    let Some(own) = tables(sent).next() else { return false };
    let count = |packets| tables(packets).filter(|it| *it == own).count() as f64;
    let is_content = |it: Packet<'_>| {
        it.scrambling().parity().is_some()
            || it.unit_start() && it.payload().is_ok_and(|it| PesHeader::parse(it).is_ok())
    };
    count(recording) >= MOST * count(sent) && !recording.iter().map(Packet::new).any(is_content)
}
