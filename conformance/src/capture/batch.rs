//! Packets as they were read, with where and when each came.

use std::time::Duration;

use scramcheck_reference::ts::{PacketBytes, PacketMut};

/// Consecutive packets of one input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Batch {
    pub(crate) packets: Vec<PacketBytes>,
    /// The byte offset of each packet: in the file, or among the stream bytes of the datagrams.
    pub(crate) offsets: Vec<u64>,
    /// When each packet arrived, from the first datagram. Empty for a plain file or a pipe.
    pub(crate) arrivals: Vec<Duration>,
    /// Where something is missing, in order.
    pub(crate) gaps: Vec<Gap>,
}

/// A break in the stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Gap {
    /// The index of the packet that follows it. It equals the batch's length if that packet is
    /// in a later batch.
    pub(crate) before: usize,
    pub(crate) cause: GapCause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GapCause {
    /// A sync byte was not where it should be.
    SyncLost {
        /// Whether the packet before the gap, which is then in the same batch, may have lost its
        /// end: bytes cut out across two packets look just like rubbish put in between them.
        after_suspect: bool,
    },
    /// RTP sequence numbers were left out, or the capture holds only part of a datagram.
    DatagramsLost,
}

impl Batch {
    pub(crate) fn clear(&mut self) {
        self.packets.clear();
        self.offsets.clear();
        self.arrivals.clear();
        self.gaps.clear();
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.packets.is_empty() && self.gaps.is_empty()
    }

    /// Sets transport_error_indicator on each packet that may have lost its end, as a demodulator
    /// would, so that its payload is not held against a scrambler.
    pub(crate) fn mark_suspect_packets(&mut self) {
        for gap in &self.gaps {
            if gap.cause == (GapCause::SyncLost { after_suspect: true }) {
                PacketMut::new(&mut self.packets[gap.before - 1]).mark_damaged();
            }
        }
    }

    pub(super) fn push_gap(&mut self, cause: GapCause) {
        self.gaps.push(Gap { before: self.packets.len(), cause });
    }
}
