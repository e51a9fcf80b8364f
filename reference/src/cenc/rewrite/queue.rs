//! The samples that are still to be changed, in the order of the file.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::cenc::error::{Error, Result};
use crate::cenc::mp4::{Fields, FourCc, Put, Sample, TrackId, uint};
use crate::cenc::{Kid, Pattern, SampleProtection, SampleRecord, Scheme};

/// Samples whose bytes are yet to come by, each with its protection.
///
/// A plain file queues all of its samples at once, so they are packed: 22 bytes each with an IV
/// of 8, and 6 for each subsample. They come track by track, in rising runs that are then merged.
#[derive(Debug, Default)]
pub struct SampleQueue {
    /// For each sample: its offset, its size, and its record as `senc` would have it.
    packed: Vec<u8>,
    runs: Vec<Run>,
    /// The offset of the next sample of each run that has one, and the number of the run.
    heads: BinaryHeap<Reverse<(u64, usize)>>,
    last_offset: u64,
}

/// Samples that are protected alike, at rising offsets.
#[derive(Debug)]
struct Run {
    shared: Shared,
    /// The part of `packed` that is still to be taken.
    rest: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Shared {
    track: TrackId,
    scheme: Scheme,
    kid: Kid,
    pattern: Pattern,
    iv_size: u8,
}

impl SampleQueue {
    /// Queues a sample, unless it is empty.
    pub fn push(&mut self, track: TrackId, sample: &Sample, protection: SampleProtection) {
        if sample.size == 0 {
            return;
        }
        if self.heads.is_empty() {
            self.packed.clear();
            self.runs.clear();
        }
        let SampleProtection { scheme, kid, pattern, iv, subsamples } = protection;
        let shared = Shared { track, scheme, kid, pattern, iv_size: iv.as_bytes().len() as u8 };
        let record = SampleRecord { iv: Some(iv), subsamples: Some(subsamples) };
        let start = self.packed.len();
        self.packed.put_u64(sample.offset).put_u32(sample.size).put(&record.to_bytes());

        let rises = std::mem::replace(&mut self.last_offset, sample.offset) < sample.offset;
        match self.runs.last_mut() {
            Some(run) if rises && run.shared == shared && !run.rest.is_empty() => {
                run.rest.end = self.packed.len();
            }
            _ => {
                self.heads.push(Reverse((sample.offset, self.runs.len())));
                self.runs.push(Run { shared, rest: start..self.packed.len() });
            }
        }
    }

    pub(super) fn next_offset(&self) -> Option<u64> {
        self.heads.peek().map(|&Reverse((offset, _))| offset)
    }

    /// Hands the first sample to `change`, if it lies within `room`.
    pub(super) fn take(
        &mut self,
        room: Range<u64>,
        change: impl FnOnce(u64, u32, &SampleProtection) -> Result<()>,
    ) -> Result<()> {
        let Some(Reverse((_, number))) = self.heads.pop() else { return Ok(()) };
        let Run { shared, rest } = &mut self.runs[number];
        let Shared { track, scheme, kid, pattern, iv_size } = *shared;
        let mut fields = Fields::new(&self.packed[rest.clone()], FourCc::SENC, 0);
        let (offset, size) = (fields.u64("an offset")?, fields.u32("a size")?);
        let record = SampleRecord::read(&mut fields, iv_size, true)?;
        rest.start = rest.end - fields.rest().len();
        self.heads.extend(fields.rest().get(..8).map(|next| Reverse((uint(next), number))));

        let fits = offset >= room.start && offset.saturating_add(size.into()) <= room.end;
        match record {
            SampleRecord { iv: Some(iv), subsamples: Some(subsamples) } if fits => {
                change(offset, size, &SampleProtection { scheme, kid, pattern, iv, subsamples })
            }
            _ => Err(Error::Unsupported(
                "it overlaps another sample, is not within one 'mdat' box, or comes before its \
                 'moof'"
                    .into(),
            )),
        }
        .map_err(|cause| cause.in_sample(track, offset))
    }

    /// Fails if a sample never came by.
    pub(super) fn finish(mut self) -> Result<()> {
        self.take(0..0, |_, _, _| Ok(()))
    }
}
