//! Following a stream packet by packet, and telling the rules what happens in it.

mod chunk;
mod clock;
mod damage;
mod marks;
mod panel;
mod routes;
mod session;
mod tables;
mod timeline;

use scramcheck_reference::ts::{
    Continuity, Packet, PesHeader, Pid, ProgramTracker, ScramblingControl,
};

use self::chunk::is_errored;
pub(super) use self::chunk::{Ahead, Chunk};
use self::clock::Clock;
pub(super) use self::damage::Damage;
pub(super) use self::marks::Run;
use self::panel::StreamPanel;
use self::routes::{Role, Routes};
use self::session::{Arrival, Session};
use self::timeline::Recorder;
use super::Options;
use super::facts::Stream;
use super::judgement::{Judgement, Ledger};
use super::payload::{Original, Queue};
use super::rule::StreamEvent;
use super::spot::Spot;

use crate::error::Result;

/// Everything that is kept while a stream goes by.
pub(super) struct Observer {
    stream: Stream,
    clock: Clock,
    tables: ProgramTracker,
    routes: Routes,
    panel: StreamPanel,
    /// The services that are being judged.
    sessions: Vec<Session>,
    /// Payloads that wait to be descrambled and looked into.
    queue: Queue,
    timeline: Recorder,
    ledger: Ledger,
    packets: u64,
    latest: Spot,
    errors_behind: bool,
}

impl Observer {
    pub(super) fn new(options: Options, original: Option<Box<dyn Original>>) -> Self {
        Self {
            panel: StreamPanel::new(&options),
            stream: Stream::new(options, original.is_some()),
            clock: Clock::default(),
            tables: ProgramTracker::default(),
            routes: Routes::default(),
            sessions: Vec::new(),
            queue: Queue::new(original),
            timeline: Recorder::default(),
            ledger: Ledger::default(),
            packets: 0,
            latest: Spot::START,
            errors_behind: false,
        }
    }

    /// Notes whether the latest packets came in datagrams.
    pub(super) fn set_lossy(&mut self, in_datagrams: bool) {
        self.stream.options.lossy |= in_datagrams;
    }

    /// Works on `chunk`, with the `next` ones in view.
    pub(super) fn observe(&mut self, chunk: &Chunk, next: &[Chunk]) -> Result<()> {
        let errors_ahead = next.first().is_some_and(|next| next.has_errors);
        let near_errors = self.errors_behind || chunk.has_errors || errors_ahead;
        self.errors_behind = chunk.has_errors;
        let mut breaks = chunk.breaks.iter().peekable();
        for (index, bytes) in chunk.packets.iter().enumerate() {
            let packet = Packet::new(bytes);
            let mut at = Spot {
                packet: self.packets,
                offset: chunk.offsets[index],
                pid: packet.pid(),
                time: self.clock.time(packet, self.packets, chunk.arrivals.get(index)),
                near_errors,
                mishaps: self.latest.mishaps,
            };
            self.packets += 1;
            let damage = &mut self.stream.damage;
            if let Some((_, cause)) = breaks.next_if(|(before, _)| *before == index) {
                damage.add_break(*cause, &mut at);
            }
            if self.clock.take_jump() {
                damage.add_loss(&mut at);
            }
            if is_errored(packet) {
                damage.add_errored(&mut at);
            } else {
                let ahead = Ahead { rest: &chunk.packets[index + 1..], chunks: next };
                self.route(packet, &mut at, ahead)?;
            }
            self.latest = at;
        }
        self.inspect_payloads()
    }

    #[inline]
    fn route(&mut self, packet: Packet<'_>, at: &mut Spot, ahead: Ahead<'_>) -> Result<()> {
        let mark = packet.scrambling();
        if at.pid == Pid::NULL {
            self.clock.note_stuffing();
            self.stream.null_packets += 1;
            if mark != ScramblingControl::Clear {
                self.panel.tell(&StreamEvent::MarkedNull(mark), at);
            }
            return Ok(());
        }
        let route = self.routes.of(at.pid);
        let continuity = route.continuity.push(packet);
        let after_gap = continuity == Continuity::Gap;
        match route.role {
            Role::Component => {
                if after_gap {
                    self.stream.damage.add_gap(at);
                }
                let arrival = Arrival { packet, at, continuity, ahead };
                for &(session, slot) in &route.components {
                    let (stream, queue) = (&mut self.stream, &mut self.queue);
                    if let Some(ended) = self.sessions[session].take(slot, &arrival, stream, queue)
                    {
                        self.timeline.add_run(&ended);
                    }
                }
            }
            Role::Table => {
                route.gap_pending |= after_gap;
                self.take_table_packet(packet, at)?;
            }
            Role::Ca => {
                route.gap_pending |= after_gap;
                self.take_ca_packet(packet, at);
            }
            Role::Unlisted => route.unlisted.count(packet, continuity, at),
            Role::Ignored => {}
        }
        Ok(())
    }

    fn take_ca_packet(&mut self, packet: Packet<'_>, at: &Spot) {
        let route = self.routes.of(at.pid);
        for &session in &route.ecm_users {
            self.sessions[session].keyring.observe(packet);
        }
        if packet.unit_start() && packet.payload().is_ok_and(|it| PesHeader::parse(it).is_ok()) {
            return self.panel.tell(&StreamEvent::PesOnCaPid, at);
        }
        route.sections.push(packet, |section| {
            self.panel.tell(&StreamEvent::CaSection(section), at);
            let Ok(section) = section else { return };
            self.stream.live_ca_pids.insert(at.pid);
            let after_gap = std::mem::take(&mut route.gap_pending);
            for &session in &route.ecm_users {
                self.sessions[session].take_ecm(section, after_gap, at, &self.stream);
            }
            if !route.ecm_users.is_empty() {
                self.timeline.add_ecm(section.table_id(), at);
            }
        });
    }

    fn inspect_payloads(&mut self) -> Result<()> {
        let (sessions, stream) = (&mut self.sessions, &mut self.stream);
        self.queue.drain(|payload, original| {
            sessions[payload.ticket.owner.0].inspect(payload, original, stream)
        })
    }

    pub(super) fn finish(mut self) -> Judgement {
        self.routes.sort_out_unlisted(&mut self.stream);
        self.stream.has_all_pmts = self.tables.programs().all(|program| program.pmt.is_some());
        let mut sessions = std::mem::take(&mut self.sessions);
        for session in &mut sessions {
            let ended = session.end(&self.latest, false, &mut self.stream);
            ended.iter().for_each(|run| self.timeline.add_run(run));
        }
        for session in sessions {
            self.timeline.name_lanes(&session.service);
            session.conclude(&self.latest, &self.stream, &mut self.ledger);
        }
        self.panel.conclude(&self.stream, &mut self.ledger);
        let listed = self.tables.programs().map(|program| program.number).collect();
        self.ledger.into_judgement(&self.stream, listed, self.timeline.finish(&self.latest))
    }
}
