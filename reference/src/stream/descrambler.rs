//! Descrambling a stream with the keys of a [`KeySource`].

use std::fmt;

use super::batch::Batch;
use super::hold_back::{HoldBack, Sink};
use super::{KeySource, PacketFilter, Selection, Skip, StreamError, Tally};
use crate::ts::{
    Component, PACKET_SIZE, Packet, PacketBytes, PacketMut, PesHeader, Pid, PidMap, Pmt,
    ProgramNumber, ProgramTracker, ScramblingControl, StreamType,
};

/// The most packets that wait for a key source to find its place in the stream.
const PREVIEW_LIMIT: usize = 16_384;

/// Descrambles the chosen components of a stream. Every packet keeps its place, and the tables and
/// ECMs stay as they are.
///
/// A packet for which there is no key goes on as it came, still marked as scrambled.
pub struct Descrambler {
    hold_back: HoldBack,
    core: Core,
}

impl Descrambler {
    /// Descrambles `selection` with the keys of `source`.
    pub fn new(source: Box<dyn KeySource>, selection: Selection) -> Self {
        let core = Core {
            source,
            selection: selection.clone(),
            chosen: PidMap::default(),
            previewed: Some(Vec::new()),
            batch: Batch::new(|cipher, payloads| cipher.descramble_batch(payloads)),
            unit_starts: Vec::new(),
            tally: Tally::default(),
        };
        Self { hold_back: HoldBack::new(selection), core }
    }
}

impl PacketFilter for Descrambler {
    fn push(
        &mut self,
        packets: &[PacketBytes],
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError> {
        let pushed = self.hold_back.push(packets, &mut self.core, out);
        self.core.complete(out);
        pushed
    }

    fn finish(&mut self, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let finished = self.hold_back.finish(&mut self.core, out);
        self.core.end_preview(out);
        self.core.complete(out);
        finished
    }

    fn tally(&self) -> Tally {
        self.core.tally.clone()
    }
}

impl fmt::Debug for Descrambler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Descrambler").field("tally", &self.core.tally).finish_non_exhaustive()
    }
}

/// All that comes after the holding back.
struct Core {
    source: Box<dyn KeySource>,
    selection: Selection,
    chosen: PidMap<bool>,
    /// The packets that the source has previewed. `None` once it has seen enough.
    previewed: Option<Vec<PacketBytes>>,
    batch: Batch,
    /// The places in the output of descrambled packets that start a unit.
    unit_starts: Vec<usize>,
    tally: Tally,
}

impl Sink for Core {
    fn introduce(&mut self, pid: Pid, tables: &ProgramTracker) -> Result<(), StreamError> {
        let named = self.selection.pids.contains(&pid);
        let (mut chosen, mut listed) = (named || self.selection.is_all(), false);
        for pmt in tables.pmts() {
            let lists = pmt.component(pid).is_some();
            if lists || pmt.ca_descriptors().any(|ca| ca.pid == pid) {
                self.source.foresee(pmt);
            }
            chosen |= lists && self.selection.covers(pmt.number, pid);
            listed |= lists;
        }
        // With no PMT to say otherwise, the profile's defaults apply.
        if !listed && (named || tables.pmts().next().is_none()) {
            let component = Component::new(StreamType::PRIVATE_PES, pid);
            self.source.foresee(&Pmt::new(ProgramNumber::NETWORK, Pid::NULL, vec![component]));
        }
        *self.chosen.get_or_insert_with(pid, || chosen) = chosen;
        Ok(())
    }

    #[inline]
    fn take(&mut self, packet: Packet<'_>, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let starts_preview = self.is_chosen(packet.pid()) && packet.scrambling().parity().is_some();
        match &mut self.previewed {
            Some(held) if starts_preview || !held.is_empty() => {
                held.push(*packet.bytes());
                if self.source.preview(packet) || held.len() == PREVIEW_LIMIT {
                    self.end_preview(out);
                }
            }
            _ => self.descramble(packet, out),
        }
        Ok(())
    }
}

impl Core {
    #[inline]
    fn is_chosen(&self, pid: Pid) -> bool {
        self.chosen.get(pid).copied().unwrap_or_else(|| self.selection.is_all())
    }

    fn end_preview(&mut self, out: &mut Vec<PacketBytes>) {
        for bytes in self.previewed.take().unwrap_or_default() {
            self.descramble(Packet::new(&bytes), out);
        }
    }

    #[inline]
    fn descramble(&mut self, packet: Packet<'_>, out: &mut Vec<PacketBytes>) {
        self.source.observe(packet);
        out.push(*packet.bytes());
        if packet.scrambling() != ScramblingControl::Clear
            && self.is_chosen(packet.pid())
            && let Err(reason) = self.descramble_last(packet, out)
        {
            self.tally.skip(reason);
        }
    }

    #[inline]
    fn descramble_last(&mut self, packet: Packet<'_>, out: &mut [PacketBytes]) -> Result<(), Skip> {
        let sound = !packet.transport_error() && packet.has_sync();
        let offset = packet.payload_offset().ok().filter(|_| sound).ok_or(Skip::Damaged)?;
        let parity = packet.scrambling().parity().ok_or(Skip::ReservedControl)?;
        let key = self.source.key(packet.pid(), parity)?;
        let last = out.len() - 1;
        PacketMut::new(&mut out[last]).set_scrambling(ScramblingControl::Clear);
        if offset < PACKET_SIZE {
            self.batch.add_last(out, &key.cipher);
            self.unit_starts.extend(packet.unit_start().then_some(last));
            self.tally.ciphered += 1;
        }
        Ok(())
    }

    fn complete(&mut self, out: &mut [PacketBytes]) {
        self.batch.run(out);
        for place in self.unit_starts.drain(..) {
            let payload = Packet::new(&out[place]).payload().unwrap_or_default();
            self.tally.unit_starts += 1;
            self.tally.pes_headers += u64::from(PesHeader::parse(payload).is_ok());
        }
    }
}
