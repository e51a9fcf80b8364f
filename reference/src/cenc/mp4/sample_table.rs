//! The samples of a track in one `stbl` or `traf`, seen in the same way for both.

use super::fragment::Runs;
use super::stbl::Columns;
use super::{Mp4Box, Track};
use crate::cenc::Error;

/// The `sample_flags` of a movie fragment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SampleFlags(pub u32);

impl SampleFlags {
    /// A sync sample, which depends on no other.
    pub const SYNC: Self = Self(0x0200_0000);
    /// Any other sample.
    pub const NON_SYNC: Self = Self(0x0001_0000);

    /// Whether decoding can start at the sample.
    pub fn is_sync(self) -> bool {
        self.0 & Self::NON_SYNC.0 == 0
    }
}

/// Where and when one sample is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sample {
    /// Where it starts in its file. Nothing says that the file is that long.
    pub offset: u64,
    /// Its size.
    pub size: u32,
    /// The number of its sample entry, from 1. Nothing says that the entry exists.
    pub entry: u32,
    /// In the track's timescale. In a fragment without `tfdt`, it counts from that fragment.
    pub decode_time: u64,
    /// In the track's timescale.
    pub duration: u32,
    /// Composition time less decode time.
    pub composition_offset: i32,
    /// Whether it is a sync sample, and what depends on it.
    pub flags: SampleFlags,
}

/// Samples that stand together in the file: a chunk of `stbl`, or a `trun`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chunk {
    /// Where the first sample starts.
    pub offset: u64,
    /// How many samples there are.
    pub sample_count: u32,
    /// The number of their sample entry.
    pub entry: u32,
}

/// The samples that one `stbl` or `traf` describes. They are worked out as they are asked for, so
/// a table takes no memory beside its box.
#[derive(Clone, Debug)]
pub struct SampleTable<'a> {
    /// The track that they belong to.
    pub track: &'a Track,
    /// The `stbl` or `traf`, which also holds their `senc`, `saiz`, `saio` and groups.
    pub parent: &'a Mp4Box,
    /// What the offsets in `saio` count from: 0 in `stbl`, the base data offset in `traf`.
    pub base_offset: u64,
    /// The decode time of the first sample, unless this is a fragment without `tfdt`.
    pub start_time: Option<u64>,
    pub(super) sample_count: u32,
    pub(super) layout: Layout<'a>,
}

#[derive(Clone, Debug)]
pub(super) enum Layout<'a> {
    Plain(Columns<'a>),
    Fragment(Runs<'a>),
}

impl SampleTable<'_> {
    /// How many samples there are.
    pub fn sample_count(&self) -> u32 {
        self.sample_count
    }

    /// Fails if a sample names a sample entry that its track lacks.
    pub(crate) fn check_entries(&self) -> Result<(), Error> {
        let lacks_entry =
            |chunk: &Chunk| chunk.sample_count > 0 && self.track.entry(chunk.entry).is_none();
        self.chunks().find(lacks_entry).map_or(Ok(()), |chunk| Err(self.missing_entry(chunk.entry)))
    }

    pub(crate) fn missing_entry(&self, number: u32) -> Error {
        let count = self.track.entries.len();
        self.parent
            .malformed(format_args!("it names sample entry {number}, but 'stsd' has {count}"))
    }

    /// The chunks or track runs, in order.
    pub fn chunks(&self) -> Box<dyn Iterator<Item = Chunk> + '_> {
        match &self.layout {
            Layout::Plain(columns) => Box::new(columns.chunks()),
            Layout::Fragment(runs) => Box::new(runs.chunks()),
        }
    }

    /// The samples, in decoding order.
    pub fn samples(&self) -> impl Iterator<Item = Sample> + '_ {
        let rows: Box<dyn Iterator<Item = Row>> = match &self.layout {
            Layout::Plain(columns) => Box::new(columns.rows()),
            Layout::Fragment(runs) => Box::new(runs.rows()),
        };
        let places =
            self.chunks().flat_map(|chunk| (0..chunk.sample_count).map(move |n| (chunk, n)));
        let (mut next_offset, mut next_time) = (0, self.start_time.unwrap_or(0));
        places.zip(rows).map(move |((chunk, place), row)| {
            let Row { size, duration, composition_offset, flags } = row;
            let offset = if place == 0 { chunk.offset } else { next_offset };
            let decode_time = next_time;
            next_offset = offset.saturating_add(size.into());
            next_time = decode_time.saturating_add(duration.into());
            let entry = chunk.entry;
            Sample { offset, size, entry, decode_time, duration, composition_offset, flags }
        })
    }
}

/// What the boxes say of one sample by itself.
#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    pub(super) size: u32,
    pub(super) duration: u32,
    pub(super) composition_offset: i32,
    pub(super) flags: SampleFlags,
}
