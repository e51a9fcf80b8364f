//! A first pass over the packets, ahead of the observer: what only later packets show of earlier ones.

use std::collections::VecDeque;

use scramcheck_reference::ts::{ContinuityCounter, Packet, PacketBytes, Pcr, Pid, PidMap};

use super::bit_errors::BitErrors;
use super::chunk::{Chunk, is_errored};
use crate::stimulus::PCR_FIELD;

/// How many packets on PIDs without continuity are remembered.
const MAX_STRAYS: usize = 64;

/// A PCR that is still to come.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ComingPcr {
    pub(crate) packet: u64,
    pub(crate) value: Pcr,
    pub(crate) is_discontinuous: bool,
}

/// A packet with a payload, by its number and its counter.
type Counted = (u64, ContinuityCounter);

/// What has come on one PID.
#[derive(Debug, Default)]
struct Trail {
    latest: Option<Counted>,
    /// The bytes of that packet, once its chunk has gone.
    kept: Option<Box<PacketBytes>>,
    /// The counter that the latest packet should have had, if it had another.
    due: Option<ContinuityCounter>,
    has_repeated: bool,
    has_continuity: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Survey {
    packets: u64,
    trails: PidMap<Trail>,
    /// The latest packets on PIDs that have never had two in order.
    strays: VecDeque<(Pid, Counted)>,
    pcrs: PidMap<VecDeque<ComingPcr>>,
    pub(crate) bit_errors: BitErrors,
}

impl Survey {
    /// Takes the next chunk, and marks its duplicate packets.
    pub(crate) fn scan(&mut self, chunk: &mut Chunk) {
        let first = self.packets;
        for (index, packet) in chunk.packets.iter().map(Packet::new).enumerate() {
            let number = first + index as u64;
            if is_errored(packet) {
                if !chunk.is_cut_short(index) {
                    self.bit_errors.add_flagged(number);
                }
                continue;
            }
            if let Some(value) = packet.pcr() {
                let pcr =
                    ComingPcr { packet: number, value, is_discontinuous: packet.discontinuity() };
                self.pcrs.get_or_insert_with(packet.pid(), VecDeque::new).push_back(pcr);
            }
            if packet.has_payload()
                && packet.pid() != Pid::NULL
                && self.follow(packet, number, &chunk.packets)
            {
                chunk.duplicates.push(index);
            }
        }
        for (_, trail) in self.trails.iter_mut() {
            if let Some(index) = trail.latest.and_then(|(number, _)| number.checked_sub(first)) {
                **trail.kept.get_or_insert_with(|| Box::new([0; _])) =
                    chunk.packets[index as usize];
            }
        }
        self.packets += chunk.packets.len() as u64;
    }

    /// The first PCR on `pid` after the packet with this number, if it is in view.
    pub(crate) fn pcr_after(&mut self, pid: Pid, number: u64) -> Option<ComingPcr> {
        let coming = self.pcrs.get_mut(pid)?;
        while coming.pop_front_if(|pcr| pcr.packet <= number).is_some() {}
        coming.front().copied()
    }

    pub(crate) fn has_pcrs(&self, pid: Pid) -> bool {
        self.pcrs.get(pid).is_some()
    }

    /// Follows the continuity counter, and says whether the packet is a duplicate.
    #[inline]
    fn follow(&mut self, packet: Packet<'_>, number: u64, chunk: &[PacketBytes]) -> bool {
        let (pid, counter) = (packet.pid(), packet.continuity());
        let trail = self.trails.get_or_insert_with(pid, Trail::default);
        let (before, due) = (trail.latest.replace((number, counter)), trail.due.take());
        if before.is_some_and(|(_, last)| last.next() == counter) {
            (trail.has_continuity, trail.has_repeated) = (true, false);
            return false;
        }
        if let Some((previous, last)) = before {
            if last == counter {
                // Some inserters never step the counter, so only the first repeat is a duplicate.
                let in_chunk =
                    previous.checked_sub(self.packets).map(|index| &chunk[index as usize]);
                let is_same =
                    in_chunk.or(trail.kept.as_deref()).is_some_and(|it| is_copy(it, packet));
                return is_same && !std::mem::replace(&mut trail.has_repeated, true);
            }
            trail.due = Some(last.next()).filter(|_| trail.has_continuity);
            // A bit error has hit the counter of the packet before, or the PID of one in between.
            let is_missing = |&&(other, (at, own)): &&(Pid, Counted)| {
                at > previous
                    && own == last.next()
                    && own.next() == counter
                    && differs_in_one_byte(pid, other)
            };
            let misled = self.strays.iter().find(is_missing).map(|(_, (at, _))| *at);
            if let Some(hit) = due.filter(|due| due.next() == counter).map(|_| previous).or(misled)
            {
                self.bit_errors.add_unflagged(hit);
                trail.due = None;
            }
        }
        if !trail.has_continuity {
            self.strays.drain(..self.strays.len().saturating_sub(MAX_STRAYS));
            self.strays.push_back((pid, (number, counter)));
        }
        false
    }
}

/// Whether `packet` repeats `original`, but for its PCR.
pub(crate) fn is_copy(original: &PacketBytes, packet: Packet<'_>) -> bool {
    let free = if packet.pcr().is_some() { PCR_FIELD } else { 0..0 };
    original[..free.start] == packet.bytes()[..free.start]
        && original[free.end..] == packet.bytes()[free.end..]
}

/// The errors that get past a demodulator spoil whole bytes.
fn differs_in_one_byte(one: Pid, other: Pid) -> bool {
    matches!((one.value() ^ other.value()).to_be_bytes(), [0, 1..=0xFF] | [1..=0xFF, 0])
}
