//! The sample table of a plain file (ISO/IEC 14496-12, 8.6 and 8.7).

use std::iter;

use super::fields::{uint, word};
use super::sample_table::{Layout, Row};
use super::{Chunk, FourCc, Mp4Box, SampleFlags, SampleTable, Track};
use crate::cenc::error::Result;

/// The tables in `stbl`, as they stand in their boxes.
#[derive(Clone, Debug)]
pub(super) struct Columns<'a> {
    sizes: Sizes<'a>,
    chunk_offsets: &'a [u8],
    chunk_offset_len: usize,
    /// First chunk, samples in each chunk, sample entry.
    chunk_runs: &'a [[u8; 12]],
    durations: &'a [[u8; 8]],
    composition_offsets: &'a [[u8; 8]],
    sync_samples: Option<&'a [[u8; 4]]>,
}

pub(super) fn sample_table<'a>(track: &'a Track, stbl: &'a Mp4Box) -> Result<SampleTable<'a>> {
    let (sizes, sample_count) = Sizes::parse(stbl)?;
    let (offsets, chunk_offset_len) = match stbl.child(FourCc::CO64) {
        Some(co64) => (co64, 8),
        None => (stbl.require(&[FourCc::STCO])?, 4),
    };
    let mut offsets = offsets.full_fields()?;
    let chunk_count = offsets.u32("entry_count")?;
    let columns = Columns {
        sizes,
        chunk_offsets: offsets.rows(chunk_count, chunk_offset_len, "the table")?,
        chunk_offset_len,
        chunk_runs: table(stbl.require(&[FourCc::STSC])?)?,
        durations: table(stbl.require(&[FourCc::STTS])?)?,
        composition_offsets: stbl.child(FourCc::CTTS).map(table).transpose()?.unwrap_or_default(),
        sync_samples: stbl.child(FourCc::STSS).map(table).transpose()?,
    };

    let placed: u64 = columns.chunks().map(|chunk| u64::from(chunk.sample_count)).sum();
    if placed != u64::from(sample_count) {
        return Err(stbl.malformed(format_args!(
            "it has the sizes of {sample_count} samples, but its chunks hold {placed}"
        )));
    }
    let layout = Layout::Plain(columns);
    Ok(SampleTable {
        track,
        parent: stbl,
        base_offset: 0,
        start_time: Some(0),
        sample_count,
        layout,
    })
}

fn table<const N: usize>(full_box: &Mp4Box) -> Result<&[[u8; N]]> {
    full_box.full_fields()?.table("the table")
}

impl Columns<'_> {
    pub(super) fn chunks(&self) -> impl Iterator<Item = Chunk> {
        let mut runs = self.chunk_runs.iter().peekable();
        let (mut sample_count, mut entry) = (0, 0);
        self.chunk_offsets.chunks_exact(self.chunk_offset_len).zip(1..).map(
            move |(offset, number)| {
                while let Some(run) = runs.next_if(|run| word(*run, 0) <= number) {
                    (sample_count, entry) = (word(run, 1), word(run, 2));
                }
                Chunk { offset: uint(offset), sample_count, entry }
            },
        )
    }

    /// Goes on without end. Times that the tables lack are 0, since they place no bytes.
    pub(super) fn rows(&self) -> impl Iterator<Item = Row> {
        let times = run_lengths(self.durations).zip(run_lengths(self.composition_offsets));
        let mut sync_samples = self.sync_samples.map(|numbers| numbers.iter().peekable());
        times.enumerate().map(move |(index, (duration, composition_offset))| {
            let is_sync = sync_samples.as_mut().is_none_or(|numbers| {
                iter::from_fn(|| numbers.next_if(|number| uint(*number) <= index as u64 + 1))
                    .count()
                    > 0
            });
            Row {
                size: self.sizes.get(index),
                duration,
                composition_offset: composition_offset.cast_signed(),
                flags: if is_sync { SampleFlags::SYNC } else { SampleFlags::NON_SYNC },
            }
        })
    }
}

/// Expands rows of a count and a value, and then gives zeros.
fn run_lengths(rows: &[[u8; 8]]) -> impl Iterator<Item = u32> {
    rows.iter()
        .flat_map(|row| iter::repeat_n(word(row, 1), word(row, 0) as usize))
        .chain(iter::repeat(0))
}

#[derive(Clone, Debug)]
enum Sizes<'a> {
    Constant(u32),
    Listed { bits: usize, table: &'a [u8] },
}

impl<'a> Sizes<'a> {
    /// The sizes in `stsz` or `stz2`, and how many there are.
    fn parse(stbl: &'a Mp4Box) -> Result<(Self, u32)> {
        let compact = stbl.child(FourCc::STZ2);
        let mut fields =
            compact.map_or_else(|| stbl.require(&[FourCc::STSZ]), Ok)?.full_fields()?;
        let size = fields.u32("sample_size")?;
        let count = fields.u32("sample_count")?;
        let bits = match (compact, size) {
            (None, 0) => 32,
            (None, _) => return Ok((Self::Constant(size), count)),
            (Some(_), 4 | 8 | 16) => size as usize,
            (Some(_), _) => return Err(fields.malformed("field_size is not 4, 8 or 16")),
        };
        let table = fields.bytes((count as usize).saturating_mul(bits).div_ceil(8), "the table")?;
        Ok((Self::Listed { bits, table }, count))
    }

    fn get(&self, index: usize) -> u32 {
        match *self {
            Self::Constant(size) => size,
            Self::Listed { bits: 4, table } => {
                let shift = if index.is_multiple_of(2) { 4 } else { 0 };
                table.get(index / 2).map_or(0, |pair| u32::from(pair >> shift & 0x0f))
            }
            Self::Listed { bits, table } => {
                table.chunks_exact(bits / 8).nth(index).map_or(0, |size| uint(size) as u32)
            }
        }
    }
}
