//! The samples that are still to be changed, in the order of the file.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::cenc::error::{Error, Result};
use crate::cenc::mp4::{Sample, TrackId};
use crate::cenc::{Iv, Kid, Pattern, SampleProtection, Scheme, Subsample};

/// Samples whose bytes are yet to come by, each with its protection.
///
/// A plain file queues all of its samples at once, so they are packed: 40 bytes each, and 8 for
/// each subsample.
#[derive(Debug, Default)]
pub struct SampleQueue {
    samples: BinaryHeap<Reverse<Queued>>,
    shared: Vec<Shared>,
    subsamples: Vec<Subsample>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Queued {
    offset: u64,
    size: u32,
    iv: Iv,
    shared: u32,
    first_subsample: u32,
    subsample_count: u16,
}

/// What a sample most often has in common with the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Shared {
    track: TrackId,
    scheme: Scheme,
    kid: Kid,
    pattern: Pattern,
}

impl SampleQueue {
    /// Queues a sample, unless it is empty.
    pub fn push(&mut self, track: TrackId, sample: &Sample, protection: SampleProtection) {
        if sample.size == 0 {
            return;
        }
        if self.samples.is_empty() {
            self.shared.clear();
            self.subsamples.clear();
        }
        let SampleProtection { scheme, kid, pattern, iv, subsamples } = protection;
        let shared = Shared { track, scheme, kid, pattern };
        if self.shared.last() != Some(&shared) {
            self.shared.push(shared);
        }
        self.samples.push(Reverse(Queued {
            offset: sample.offset,
            size: sample.size,
            iv,
            shared: self.shared.len() as u32 - 1,
            first_subsample: self.subsamples.len() as u32,
            subsample_count: subsamples.len() as u16,
        }));
        self.subsamples.extend(subsamples);
    }

    pub(super) fn next_offset(&self) -> Option<u64> {
        self.samples.peek().map(|Reverse(sample)| sample.offset)
    }

    /// Hands the first sample to `change`, if it lies within `room`.
    pub(super) fn take(
        &mut self,
        room: Range<u64>,
        change: impl FnOnce(u64, u32, &SampleProtection) -> Result<()>,
    ) -> Result<()> {
        let Some(Reverse(sample)) = self.samples.pop() else { return Ok(()) };
        let Queued { offset, size, iv, .. } = sample;
        let Shared { track, scheme, kid, pattern } = self.shared[sample.shared as usize];
        let subsamples = self.subsamples[sample.first_subsample as usize..]
            [..sample.subsample_count.into()]
            .to_vec();
        if offset >= room.start && offset.saturating_add(size.into()) <= room.end {
            change(offset, size, &SampleProtection { scheme, kid, pattern, iv, subsamples })
        } else {
            Err(Error::Unsupported(
                "it overlaps another sample, is not within one 'mdat' box, or comes before its \
                 'moof'"
                    .into(),
            ))
        }
        .map_err(|cause| cause.in_sample(track, offset))
    }

    /// Fails if a sample never came by.
    pub(super) fn finish(mut self) -> Result<()> {
        self.take(0..0, |_, _, _| Ok(()))
    }
}
