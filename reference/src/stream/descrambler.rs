//! Descrambling a stream with the keys of a [`KeySource`].

use std::collections::{BTreeMap, VecDeque};
use std::fmt;

use super::batch::Batch;
use super::hold_back::{HoldBack, Sink};
use super::listings::must_be_pes;
use super::{
    KeySearch, KeySource, PacketFilter, Selection, ServiceTally, Skip, StreamError, Tally,
};
use crate::ts::{
    Component, PACKET_SIZE, Packet, PacketBytes, PacketMut, Pid, PidMap, Pmt, ProgramNumber,
    ProgramTracker, ScramblingControl, StreamType,
};

/// The most packets that wait for a key source to find its place in the stream.
const PREVIEW_LIMIT: usize = 16_384;
/// The most packets that wait for a PES header to show their key: over a second at 80 Mbit/s.
const LOOK_AHEAD_LIMIT: usize = 65_536;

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
            components: PidMap::default(),
            foresight: Foresight::LookAhead,
            held: VecDeque::new(),
            services: Vec::new(),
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
        self.core.release(0, out);
        self.core.complete(out);
        finished
    }

    fn tally(&self) -> Tally {
        let scrambled = self.core.services.iter().filter(|(_, it)| it.ciphered + it.skipped > 0);
        Tally {
            services: BTreeMap::from_iter(scrambled.copied()),
            refusal: self.core.source.refusal(),
            ..self.core.tally.clone()
        }
    }
}

impl fmt::Debug for Descrambler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Descrambler").field("tally", &self.core.tally).finish_non_exhaustive()
    }
}

/// How the key source is shown packets ahead of their turn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Foresight {
    LookAhead,
    Preview,
    None,
}

/// What is done with a PID.
#[derive(Clone, Copy)]
struct Use {
    is_chosen: bool,
    /// The place of its service among the tallies.
    service: Option<usize>,
    is_pes: bool,
}

/// All that comes after the holding back.
struct Core {
    source: Box<dyn KeySource>,
    selection: Selection,
    components: PidMap<Use>,
    foresight: Foresight,
    /// The packets that the source has been shown ahead.
    held: VecDeque<(PacketBytes, Use)>,
    services: Vec<(ProgramNumber, ServiceTally)>,
    batch: Batch,
    /// The places in the output of descrambled packets that start a unit.
    unit_starts: Vec<(usize, Use)>,
    tally: Tally,
}

impl Sink for Core {
    fn introduce(&mut self, pid: Pid, tables: &ProgramTracker) -> Result<(), StreamError> {
        let named = self.selection.pids.contains(&pid);
        let mut own =
            Use { is_chosen: named || self.selection.is_all(), service: None, is_pes: false };
        for pmt in tables.pmts() {
            let component = pmt.component(pid);
            if component.is_some() || pmt.ca_descriptors().any(|ca| ca.pid == pid) {
                self.source.foresee(pmt);
            }
            let Some(component) = component else { continue };
            let is_covered = self.selection.covers(pmt.number, pid);
            if own.service.is_none() || is_covered && !own.is_chosen {
                (own.service, own.is_pes) =
                    (Some(self.place_of(pmt.number)), must_be_pes(pmt, component));
            }
            own.is_chosen |= is_covered;
        }
        // With no PMT to say otherwise, the profile's defaults apply.
        if own.service.is_none() && (named || tables.pmts().next().is_none()) {
            let component = Component::new(StreamType::PRIVATE_PES, pid);
            self.source.foresee(&Pmt::new(ProgramNumber::NETWORK, Pid::NULL, vec![component]));
        }
        *self.components.get_or_insert_with(pid, || own) = own;
        Ok(())
    }

    #[inline]
    fn take(&mut self, packet: Packet<'_>, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let waiting = self.show_ahead(packet);
        if waiting == 0 && self.held.is_empty() {
            self.descramble(packet, self.use_of(packet.pid()), out);
        } else {
            self.held.push_back((*packet.bytes(), self.use_of(packet.pid())));
            self.release(waiting.min(LOOK_AHEAD_LIMIT), out);
        }
        Ok(())
    }
}

impl Core {
    #[inline]
    fn use_of(&self, pid: Pid) -> Use {
        let unlisted = || Use { is_chosen: self.selection.is_all(), service: None, is_pes: false };
        self.components.get(pid).copied().unwrap_or_else(unlisted)
    }

    fn place_of(&mut self, service: ProgramNumber) -> usize {
        self.services.iter().position(|it| it.0 == service).unwrap_or_else(|| {
            self.services.push((service, ServiceTally::default()));
            self.services.len() - 1
        })
    }

    /// Says how many packets are to wait, this one included.
    #[inline]
    fn show_ahead(&mut self, packet: Packet<'_>) -> usize {
        if self.foresight == Foresight::LookAhead {
            match self.source.look_ahead(packet) {
                Some(waiting) => return waiting,
                None => self.foresight = Foresight::Preview,
            }
        }
        let starts_preview =
            || self.use_of(packet.pid()).is_chosen && packet.scrambling().parity().is_some();
        if self.foresight == Foresight::Preview && (!self.held.is_empty() || starts_preview()) {
            if !self.source.preview(packet) && self.held.len() + 1 < PREVIEW_LIMIT {
                return self.held.len() + 1;
            }
            self.foresight = Foresight::None;
        }
        0
    }

    /// Lets go of all that is held but the latest `waiting`.
    fn release(&mut self, waiting: usize, out: &mut Vec<PacketBytes>) {
        while self.held.len() > waiting
            && let Some((bytes, own)) = self.held.pop_front()
        {
            self.descramble(Packet::new(&bytes), own, out);
        }
    }

    #[inline]
    fn descramble(&mut self, packet: Packet<'_>, own: Use, out: &mut Vec<PacketBytes>) {
        self.source.observe(packet);
        out.push(*packet.bytes());
        if packet.scrambling() != ScramblingControl::Clear
            && own.is_chosen
            && let Err(reason) = self.descramble_last(packet, own, out)
        {
            self.tally.skip(reason);
            if let Some(service) = own.service.filter(|_| reason != Skip::Damaged) {
                self.services[service].1.skipped += 1;
            }
        }
    }

    #[inline]
    fn descramble_last(
        &mut self,
        packet: Packet<'_>,
        own: Use,
        out: &mut [PacketBytes],
    ) -> Result<(), Skip> {
        let sound = !packet.transport_error() && packet.has_sync();
        let offset = packet.payload_offset().ok().filter(|_| sound).ok_or(Skip::Damaged)?;
        let parity = packet.scrambling().parity().ok_or(Skip::ReservedControl)?;
        let key = self.source.key(packet.pid(), parity)?;
        let last = out.len() - 1;
        PacketMut::new(&mut out[last]).set_scrambling(ScramblingControl::Clear);
        if offset < PACKET_SIZE {
            self.batch.add_last(out, &key.cipher);
            self.unit_starts.extend(packet.unit_start().then_some((last, own)));
            self.tally.ciphered += 1;
            if let Some(service) = own.service {
                self.services[service].1.ciphered += 1;
            }
        }
        Ok(())
    }

    fn complete(&mut self, out: &mut [PacketBytes]) {
        self.batch.run(out);
        for (place, own) in self.unit_starts.drain(..) {
            let payload = Packet::new(&out[place]).payload().unwrap_or_default();
            let is_header = u64::from(KeySearch::header_in(payload).is_ok());
            self.tally.unit_starts += 1;
            self.tally.pes_headers += is_header;
            if let Some(service) =
                own.service.filter(|_| own.is_pes && payload.len() >= KeySearch::TELLING_LENGTH)
            {
                self.services[service].1.pes_starts += 1;
                self.services[service].1.pes_headers += is_header;
            }
        }
    }
}
