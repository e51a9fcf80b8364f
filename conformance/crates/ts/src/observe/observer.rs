//! Following a stream packet by packet, and telling a listener what happens in it.

use std::collections::{BTreeMap, VecDeque};

use scramcheck_core::error::Result;
use scramcheck_reference::ts::{
    Continuity, Packet, PesHeader, Pid, ProgramNumber, ProgramTracker, ScramblingControl,
};
use scramcheck_reports::Timeline;

use super::ca_data;
use super::chunk::{Ahead, Chunk, is_errored};
use super::clock::{Clock, Tick};
use super::event::{Event, StreamEvent};
use super::facts::Stream;
use super::listener::Listener;
use super::names::Names;
use super::position::Position;
use super::queue::Queue;
use super::routes::{Role, Routes, place_of};
use super::service::{Arrival, ServiceObserver};
use super::survey::Survey;
use super::timeline::Recorder;

/// Everything that is kept while a stream goes by.
pub(crate) struct Observer<L: Listener> {
    pub(super) stream: Stream,
    pub(super) survey: Survey,
    /// Times what belongs to no service, and the services that have no PCR of their own.
    pub(super) clock: Clock,
    /// If not, that clock may follow any PCR.
    pub(super) services_have_clocks: bool,
    pub(super) tables: ProgramTracker,
    pub(super) nit_pid: Option<Pid>,
    /// The number of the packet before which no PMT is read.
    pub(super) pmts_count_from: u64,
    pub(super) routes: Routes,
    pub(super) listener: L,
    /// The services that are being judged, and those that have ended.
    pub(super) observers: Vec<ServiceObserver<L::Service>>,
    pub(super) ended: VecDeque<ServiceObserver<L::Service>>,
    /// Payloads that wait to be descrambled and looked into.
    pub(super) queue: Queue,
    pub(super) timeline: Recorder,
    names: Names,
    packets: u64,
    latest: Position,
}

/// What is known of a stream that has ended.
pub(crate) struct Observed {
    pub(crate) stream: Stream,
    /// The services that the last PAT lists, with or without a PMT.
    pub(crate) listed: Vec<ProgramNumber>,
    pub(crate) names: BTreeMap<ProgramNumber, String>,
    pub(crate) timeline: Option<Timeline>,
}

impl<L: Listener> Observer<L> {
    pub(crate) fn new(stream: Stream, listener: L) -> Self {
        Self {
            queue: Queue::new(stream.has_original),
            listener,
            stream,
            survey: Survey::default(),
            clock: Clock::default(),
            services_have_clocks: false,
            tables: ProgramTracker::default(),
            nit_pid: None,
            pmts_count_from: 0,
            routes: Routes::default(),
            observers: Vec::new(),
            ended: VecDeque::new(),
            timeline: Recorder::default(),
            names: Names::default(),
            packets: 0,
            latest: Position::START,
        }
    }

    /// Notes whether the latest packets came in datagrams.
    pub(crate) fn set_lossy(&mut self, in_datagrams: bool) {
        self.stream.options.lossy |= in_datagrams;
    }

    pub(crate) fn packets(&self) -> u64 {
        self.packets
    }

    pub(crate) fn parts_mut(&mut self) -> (&mut Stream, &mut L) {
        (&mut self.stream, &mut self.listener)
    }

    /// Takes each chunk as soon as it is full, ahead of its turn.
    pub(crate) fn survey(&mut self, chunk: &mut Chunk) {
        self.survey.scan(chunk);
    }

    /// Works on `chunk`, with the `next` ones in view.
    pub(crate) fn observe(&mut self, chunk: &Chunk, next: &[Chunk]) -> Result<()> {
        let (mut breaks, mut duplicates) =
            (chunk.breaks.iter().peekable(), chunk.duplicates.iter().peekable());
        for (index, bytes) in chunk.packets.iter().enumerate() {
            let (packet, number) = (Packet::new(bytes), self.packets);
            let follows_break = breaks.next_if(|(before, _)| *before == index).is_some();
            if follows_break {
                self.note_loss();
            }
            let has_jumped = packet.pcr().is_some() && !is_errored(packet) && self.take_pcr(packet);
            let exposure = self.survey.bit_errors.exposure(number);
            let mut at = Position {
                packet: number,
                offset: chunk.offsets[index],
                pid: packet.pid(),
                time: self.clock.time(number, chunk.arrivals.get(index)),
                near_errors: exposure.is_near,
                transport_errors: self.latest.transport_errors,
                outages: self.clock.outages(),
            };
            self.packets += 1;
            let damage = &mut self.stream.damage;
            if follows_break {
                damage.add_break(&mut at);
            }
            if has_jumped {
                damage.add_loss(&mut at);
            }
            if exposure.is_hit {
                damage.wrong_headers.add(&at);
            }
            if is_errored(packet) {
                damage.add_errored(&mut at);
            } else if duplicates.next_if_eq(&&index).is_none() {
                let ahead = Ahead { rest: &chunk.packets[index + 1..], chunks: next };
                self.route(packet, &mut at, ahead)?;
            }
            self.latest = at;
        }
        if breaks.next().is_some() {
            self.stream.damage.add_break(&mut self.latest);
        }
        self.inspect_payloads()
    }

    /// Sets the clocks that follow this packet's PCR, and says whether one has jumped.
    fn take_pcr(&mut self, packet: Packet<'_>) -> bool {
        let (number, has_stuffing) = (self.packets, self.stream.null_packets > 0);
        let tick = Tick {
            packet,
            number,
            next: self.survey.pcr_after(packet.pid(), number),
            has_stuffing,
        };
        let users = &self.routes.of(packet.pid()).clock_users;
        let mut has_jumped =
            (!users.is_empty() || !self.services_have_clocks) && self.clock.tick(tick);
        let at = Position {
            packet: number,
            time: self.clock.time(number, None),
            outages: self.clock.outages(),
            ..self.latest
        };
        for &observer in users {
            has_jumped |= self.observers[observer].tick(tick, &at);
        }
        has_jumped
    }

    fn note_loss(&mut self) {
        self.clock.note_loss();
        self.observers.iter_mut().for_each(ServiceObserver::note_loss);
    }

    #[inline]
    fn route(&mut self, packet: Packet<'_>, at: &mut Position, ahead: Ahead<'_>) -> Result<()> {
        let control = packet.scrambling();
        if at.pid == Pid::NULL {
            self.stream.null_packets += 1;
            if control != ScramblingControl::Clear {
                self.listener.event(&StreamEvent::MarkedNull(control), at);
            }
            return Ok(());
        }
        let route = self.routes.of(at.pid);
        let (role, continuity) = (route.role, route.continuity.push(packet));
        match role {
            Role::Component => self.take_component_packet(packet, at, continuity, ahead),
            Role::Table | Role::Ca => {
                route.gap_pending |= continuity == Continuity::Gap;
                route.was_section_exposed = route.is_section_exposed;
                route.is_section_exposed =
                    at.near_errors || route.is_section_exposed && !packet.unit_start();
                let at = &Position { near_errors: route.is_section_exposed, ..*at };
                if role == Role::Table {
                    self.take_table_packet(packet, at)?
                } else {
                    self.take_ca_packet(packet, at, continuity)
                }
            }
            Role::Unlisted if at.pid >= Pid::FIRST_FREE => {
                route.unlisted.count(packet, continuity, at)
            }
            Role::Unlisted | Role::Nit => self.take_service_information(packet, at),
            Role::Ignored => {}
        }
        Ok(())
    }

    #[inline]
    fn take_component_packet(
        &mut self,
        packet: Packet<'_>,
        at: &mut Position,
        continuity: Continuity,
        ahead: Ahead<'_>,
    ) {
        if continuity == Continuity::Gap {
            self.stream.damage.add_gap(at);
            self.note_loss();
        }
        let route = self.routes.of(at.pid);
        for &(observer, component_index) in &route.components {
            let observer = &mut self.observers[observer];
            let arrival = Arrival { packet, at: &observer.timed(at), continuity, ahead };
            if let Some(ended) =
                observer.take(component_index, &arrival, &mut self.stream, &mut self.queue)
            {
                self.timeline.add_period(&ended);
            }
        }
        if let Some(place) = ca_data::place_in(packet).filter(|_| !route.components.is_empty()) {
            self.listener.event(&StreamEvent::MisplacedCaData(place), at);
        }
    }

    /// Of DVB's tables only the EIT may be scrambled (ETSI EN 300 468, 5.1.5).
    fn take_service_information(&mut self, packet: Packet<'_>, at: &Position) {
        if at.pid == Pid::SDT {
            self.names.push(packet);
        }
        let control = packet.scrambling();
        let event = match at.pid.value() {
            _ if control == ScramblingControl::Clear || !packet.has_payload() => return,
            _ if self.nit_pid == Some(at.pid) => StreamEvent::MarkedNit(control),
            0x10 => StreamEvent::MarkedServiceInformation("NIT", control),
            0x11 => StreamEvent::MarkedServiceInformation("SDT", control),
            0x13 => StreamEvent::MarkedServiceInformation("RST", control),
            0x14 => StreamEvent::MarkedServiceInformation("TDT", control),
            _ => return,
        };
        self.listener.event(&event, at);
    }

    fn take_ca_packet(&mut self, packet: Packet<'_>, at: &Position, continuity: Continuity) {
        let route = self.routes.of(at.pid);
        // An ECM has no CRC, and a bit error may have moved it here from the PID of another component's.
        let may_be_astray = at.near_errors && continuity != Continuity::InOrder;
        for &observer in route.ecm_users.iter().filter(|_| !may_be_astray).chain(&route.emm_users) {
            self.observers[observer].keyring.observe(packet);
        }
        if packet.unit_start() && packet.payload().is_ok_and(|it| PesHeader::parse(it).is_ok()) {
            return self.listener.event(&StreamEvent::PesOnCaPid, at);
        }
        route.sections.push(packet, |section| {
            let place = place_of(section.as_ref().err(), at, route.was_section_exposed);
            self.listener.event(
                &StreamEvent::CaSection {
                    section,
                    is_of_emms: route.is_of_emms,
                    is_biss_ca: route.is_biss_ca,
                },
                &place,
            );
            let Ok(section) = section else { return };
            self.stream.live_ca_pids.insert(at.pid);
            let after_gap = std::mem::take(&mut route.gap_pending);
            for &observer in &route.ecm_users {
                self.observers[observer].take_ecm(section, after_gap, at, &self.stream);
            }
            for &observer in &route.emm_users {
                let observer = &mut self.observers[observer];
                observer.tell(
                    &Event::Emm { section, after_gap },
                    &observer.timed(at),
                    &self.stream,
                );
            }
            if route.is_biss_ca
                && let Some(&observer) = route.ecm_users.iter().chain(&route.emm_users).next()
            {
                self.timeline.add_biss_ca(section, &self.observers[observer].timed(at));
            } else if let Some(&observer) = route.ecm_users.first() {
                self.timeline.add_ecm(section.table_id(), &self.observers[observer].timed(at));
            }
        });
    }

    pub(super) fn inspect_payloads(&mut self) -> Result<()> {
        let Self { observers, stream, listener, .. } = self;
        self.queue
            .drain(|payload| observers[payload.ticket.owner.0].inspect(payload, listener, stream))
    }

    pub(crate) fn finish(mut self) -> (Observed, L) {
        self.routes.sort_out_unlisted(&mut self.stream);
        self.sum_up_tables();
        let mut last = self.latest;
        for observer in std::mem::take(&mut self.observers) {
            last.time.earliest = last.time.earliest.max(observer.timed(&self.latest).time.earliest);
            let ended = self.end(observer, &{ self.latest }, false);
            self.ended.push_back(ended);
        }
        for observer in self.ended {
            observer.conclude(&self.stream, &mut self.listener);
        }
        let listed = self.tables.programs().map(|program| program.number).collect();
        let (names, timeline) = (self.names.finish(), self.timeline.finish(&last));
        (Observed { stream: self.stream, listed, names, timeline }, self.listener)
    }
}
