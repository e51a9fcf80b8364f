//! Following the PAT, the PMTs and the CAT: which services there are, and which PID is whose.

use std::collections::{BTreeMap, BTreeSet};

use scramcheck_core::error::Result;
use scramcheck_reference::biss::ca;
use scramcheck_reference::ts::{
    CaDescriptor, Packet, Packetizer, Pat, Pid, Pmt, ProgramNumber, ProgramTracker,
    ScramblingControl, TableEvent,
};

use super::ca_data;
use super::chunk::{Ahead, Chunk, is_errored};
use super::event::{Event, JudgedTables, StreamEvent};
use super::facts::TRANSITION;
use super::listener::Listener;
use super::observer::Observer;
use super::position::Position;
use super::routes::{Role, Routes, place_of};
use super::service::ServiceObserver;
use crate::system::{System, signals_scrambling};

/// How many services of one stream are judged.
const MAX_SERVICES: usize = 256;

impl<L: Listener> Observer<L> {
    /// Takes the first PAT in `chunks`, and the first PMT of each of its services, to have been in force
    /// from the start.
    pub(crate) fn foresee(&mut self, chunks: &[Chunk]) {
        let mut packetizer = Packetizer::new(Pid::PAT);
        for pat in first_pat(chunks) {
            self.note_nit(&pat);
            for bytes in packetizer.packetize(&pat.to_section().unwrap_or_default()) {
                self.tables.push(Packet::new(&bytes));
            }
        }
        let mut tables = self.tables.clone();
        let mut from_the_start: BTreeSet<_> = tables.programs().map(|it| it.number).collect();
        let mut pmts = BTreeMap::new();
        let (mut others, mut has_pmt) = (Routes::default(), false);
        let mut from_cold = ProgramTracker::default();
        for (number, packet) in (0..)
            .zip(chunks.iter().flat_map(|chunk| &chunk.packets).map(Packet::new))
            .filter(|(_, it)| !is_errored(*it))
        {
            if self.stream.options.from_the_start && !from_cold.has_pat() {
                from_cold.push(packet);
                self.pmts_count_from = number;
                if packet.pid() > Pid::CAT {
                    continue;
                }
            }
            for event in tables.push(packet) {
                match event {
                    TableEvent::Pat { changed: true, .. } => {
                        from_the_start.retain(|&it| tables.program(it).is_some())
                    }
                    TableEvent::Pmt { pmt, changed: true } => {
                        has_pmt = true;
                        if from_the_start.remove(&pmt.number) {
                            pmts.insert(pmt.number, pmt);
                        }
                    }
                    _ => {}
                }
            }
            let route = others.of(packet.pid());
            route.unlisted.count(packet, route.continuity.push(packet), &Position::START);
        }
        for pmt in pmts.values() {
            self.adopt(pmt, &Position::START);
        }
        if !has_pmt && self.stream.options.service.is_none() {
            let content = others.iter().filter(|&(pid, route)| {
                let is_free = (Pid::FIRST_FREE..Pid::NULL).contains(&pid) && !tables.is_psi(pid);
                is_free && route.unlisted.scrambled_content().is_some()
            });
            self.adopt_without_pmt(content.map(|(pid, _)| pid).collect());
        }
        self.reroute();
    }

    pub(crate) fn take_table_packet(&mut self, packet: Packet<'_>, at: &Position) -> Result<()> {
        if at.packet < self.pmts_count_from && at.pid > Pid::CAT {
            return Ok(());
        }
        let is_judged = self.stream.options.service.is_none_or(|number| {
            let pmt_pid = self.tables.program(number).map(|program| program.pmt_pid);
            [Some(Pid::PAT), Some(Pid::CAT), pmt_pid].contains(&Some(at.pid))
        });
        if is_judged && packet.has_payload() {
            self.stream.table_packets += 1;
            if packet.scrambling() != ScramblingControl::Clear {
                self.listener.event(&StreamEvent::MarkedTable(packet.scrambling()), at);
            }
            if let Some(place) = ca_data::place_in(packet) {
                self.listener.event(&StreamEvent::MisplacedCaData(place), at);
            }
        }
        for event in self.tables.push(packet) {
            // Services may share the PID of their PMTs.
            let is_of_other =
                matches!(&event, TableEvent::Pmt { pmt, .. } if !self.is_chosen(pmt.number));
            if is_judged && !is_of_other {
                let error =
                    if let TableEvent::Malformed(error) = &event { Some(error) } else { None };
                let place = place_of(error, at, self.routes.of(at.pid).was_section_exposed);
                self.listener.event(&StreamEvent::Table(&event), &place);
            }
            if self.take_table(&event, at)? {
                self.reroute();
                let tables =
                    JudgedTables { all: &self.tables, service: self.stream.options.service };
                self.listener.event(&StreamEvent::Tables(tables), at);
            }
        }
        self.observers.iter_mut().for_each(|observer| observer.keyring.observe(packet));
        Ok(())
    }

    /// Acts on a section, and says whether it changed the tables in force.
    fn take_table(&mut self, event: &TableEvent, at: &Position) -> Result<bool> {
        Ok(match event {
            TableEvent::Pat { pat, changed: true } => {
                self.note_nit(pat);
                self.end_unlisted(at)?;
                true
            }
            TableEvent::Cat { cat, changed } => {
                self.stream.has_cat |= cat.header.current;
                let after_gap = std::mem::take(&mut self.routes.of(Pid::CAT).gap_pending);
                for observer in &mut self.observers {
                    observer.tell(
                        &Event::Cat { cat, after_gap },
                        &observer.timed(at),
                        &self.stream,
                    );
                }
                *changed
            }
            TableEvent::Pmt { pmt, changed: true } => {
                // What is queued was sent under the old PMT.
                self.inspect_payloads()?;
                self.timeline.add_pmt(pmt.header.version, at);
                self.adopt(pmt, at);
                true
            }
            TableEvent::Pmt { pmt, .. } if !pmt.header.current => {
                pmt.ca_descriptors()
                    .for_each(|ca| self.routes.of(ca.pid).unlisted.is_announced = true);
                false
            }
            _ => false,
        })
    }

    fn note_nit(&mut self, pat: &Pat) {
        let entry = pat.entries.iter().find(|entry| entry.number == ProgramNumber::NETWORK);
        self.nit_pid =
            entry.map(|entry| entry.pid).or(self.nit_pid.filter(|_| pat.header.last > 0));
    }

    fn is_chosen(&self, number: ProgramNumber) -> bool {
        self.stream.options.service.is_none_or(|chosen| chosen == number)
    }

    /// Ends the services that have left the PAT.
    fn end_unlisted(&mut self, at: &Position) -> Result<()> {
        let has_left = |tables: &ProgramTracker, it: &ServiceObserver<L::Service>| {
            it.service.pmt.is_some() && tables.program(it.service.number).is_none()
        };
        if self.observers.iter().any(|it| has_left(&self.tables, it)) {
            self.inspect_payloads()?;
            let left: Vec<_> =
                self.observers.extract_if(.., |it| has_left(&self.tables, it)).collect();
            left.into_iter().for_each(|observer| self.retire(observer, at));
            self.observers
                .iter_mut()
                .enumerate()
                .for_each(|(index, observer)| observer.index = index);
        }
        Ok(())
    }

    /// Ends a service in mid-stream. What it is held to depends on the rest, so its verdict waits.
    fn retire(&mut self, observer: ServiceObserver<L::Service>, at: &Position) {
        let ended = self.end(observer, at, true);
        self.ended.push_back(ended);
        if self.ended.len() > MAX_SERVICES
            && let Some(oldest) = self.ended.pop_front()
        {
            oldest.conclude(&self.stream, &mut self.listener);
        }
    }

    pub(super) fn end(
        &mut self,
        mut observer: ServiceObserver<L::Service>,
        at: &Position,
        is_replaced: bool,
    ) -> ServiceObserver<L::Service> {
        for span in observer.end(at, is_replaced, &mut self.stream, &mut self.listener) {
            self.timeline.add_period(&span);
        }
        self.timeline.name_lanes(&observer.service);
        observer
    }

    /// Starts judging the service of `pmt`, or goes on under this PMT.
    fn adopt(&mut self, pmt: &Pmt, at: &Position) {
        if !self.is_chosen(pmt.number) {
            return;
        }
        let system = self.system_for(Some(pmt));
        let known = self.observers.iter().position(|it| it.service.number == pmt.number);
        let index = known.unwrap_or(self.observers.len());
        if index == MAX_SERVICES {
            return self.listener.note(format!("Only {MAX_SERVICES} services were judged."));
        }
        if self
            .observers
            .get(index)
            .is_none_or(|it| it.service.system.profile() != system.profile())
        {
            let fresh = ServiceObserver::new(
                index,
                pmt.number,
                system,
                at,
                &self.stream,
                &mut self.listener,
            );
            self.observers.push(fresh);
            if known.is_some() {
                let old = self.observers.swap_remove(index);
                self.retire(old, at);
            }
            let hands_over = |old: &ServiceObserver<L::Service>| {
                let shares_pid =
                    pmt.components.iter().any(|it| old.service.components.contains_key(&it.pid));
                old.service.scrambled.is_some()
                    && shares_pid
                    && at.at_least_after(&old.ended_at) < TRANSITION
            };
            self.observers[index].service.signalling_changed =
                self.ended.iter().any(hands_over).then_some(*at);
        }
        let observer = &mut self.observers[index];
        observer
            .service
            .signalling_pids
            .extend(self.tables.program(pmt.number).map(|it| it.pmt_pid));
        observer.adopt(pmt, &observer.timed(at), &mut self.stream);
    }

    /// Makes one service of the scrambled PIDs of a capture that has no PMT.
    fn adopt_without_pmt(&mut self, pids: Vec<Pid>) {
        if !pids.is_empty() {
            let (number, system) = (ProgramNumber::NETWORK, self.system_for(None));
            let mut observer = ServiceObserver::new(
                0,
                number,
                system,
                &Position::START,
                &self.stream,
                &mut self.listener,
            );
            observer.adopt_bare(&pids);
            self.observers.push(observer);
        }
    }

    fn system_for(&self, pmt: Option<&Pmt>) -> &'static System {
        let options = &self.stream.options;
        let (claimed, has_keys) = (options.profile.and_then(System::of), !options.keys.is_empty());
        let is_foreign = |_: &&System| claimed.is_none_or(|it| it.scrambles() && !has_keys);
        match claimed {
            None if self.stream.has_original && !has_keys => System::descrambled(),
            _ if let Some(foreign) = pmt.and_then(System::foreign).filter(is_foreign) => foreign,
            Some(claimed) => claimed,
            None => System::detect(pmt, &options.keys),
        }
    }

    /// Notes what the last tables say.
    pub(super) fn sum_up_tables(&mut self) {
        let (stream, tables) = (&mut self.stream, &self.tables);
        stream.has_pat = tables.has_pat();
        stream.ca_systems = tables
            .pmts()
            .flat_map(|pmt| pmt.ca_descriptors().map(|it| (pmt.number, it.system)))
            .collect();
        stream.without_pmt =
            tables.programs().filter(|it| it.pmt.is_none()).map(|it| it.number).collect();
        stream.emm_pids = tables
            .cat()
            .flat_map(|cat| CaDescriptor::all_in(&cat.descriptors))
            .map(|it| it.pid)
            .collect();
        stream.signalled_services =
            tables.pmts().filter(|pmt| signals_scrambling(pmt)).map(|pmt| pmt.number).collect();
    }

    /// Gives each PID its role. Of two roles for one PID, the one that is given later holds.
    fn reroute(&mut self) {
        let routes = &mut self.routes;
        routes.reset();
        self.nit_pid.into_iter().for_each(|pid| routes.of(pid).role = Role::Nit);
        for pmt in self.tables.pmts() {
            routes.of(pmt.pcr_pid).role = Role::Ignored;
            pmt.ca_descriptors().for_each(|ca| routes.of(ca.pid).role = Role::Ignored);
        }
        for emm in self.tables.cat().flat_map(|cat| CaDescriptor::all_in(&cat.descriptors)) {
            let route = routes.of(emm.pid);
            route.is_of_emms |= route.role == Role::Unlisted;
            route.role = Role::Ca;
            route.is_biss_ca |= emm.system == ca::SYSTEM_ID;
            let reads = |system: &System| {
                system.transport.has_emms() && system.ca.is_some_and(|it| it.id == emm.system)
            };
            route.emm_users.extend(
                (0..self.observers.len()).filter(|&it| reads(self.observers[it].service.system)),
            );
            route.emm_users.sort_unstable();
            route.emm_users.dedup();
        }
        for (index, observer) in self.observers.iter().enumerate() {
            for ecm in observer.service.pmt.iter().flat_map(Pmt::ca_descriptors) {
                let route = routes.of(ecm.pid);
                (route.role, route.is_of_emms) = (Role::Ca, false);
                route.is_biss_ca |= ecm.system == ca::SYSTEM_ID;
                if route.ecm_users.last() != Some(&index) {
                    route.ecm_users.push(index);
                }
            }
        }
        for component in self.tables.pmts().flat_map(|pmt| &pmt.components) {
            routes.of(component.pid).role = Role::Component;
        }
        for (index, observer) in self.observers.iter().enumerate() {
            if let Some(pmt) = &observer.service.pmt {
                routes.of(pmt.pcr_pid).clock_users.push(index);
            }
            for (component_index, pid) in observer.states() {
                let route = routes.of(pid);
                if observer.service.pmt.is_some() || route.role == Role::Unlisted {
                    route.role = Role::Component;
                    route.components.push((index, component_index));
                }
            }
        }
        let pmt_pids = self.tables.programs().map(|program| program.pmt_pid);
        for pid in [Pid::PAT, Pid::CAT].into_iter().chain(pmt_pids) {
            routes.of(pid).role = Role::Table;
        }
        routes.settle();
        let mut pmts = self.observers.iter().filter_map(|observer| observer.service.pmt.as_ref());
        self.services_have_clocks = pmts.any(|pmt| self.survey.has_pcrs(pmt.pcr_pid));
    }
}

/// The sections of the first PAT that is in force.
fn first_pat(chunks: &[Chunk]) -> Vec<Pat> {
    let (mut tables, mut sections) = (ProgramTracker::default(), Vec::new());
    for packet in (Ahead { rest: &[], chunks }).packets().filter(|it| it.pid() == Pid::PAT) {
        for event in tables.push(packet) {
            if let TableEvent::Pat { pat, changed: true } = event {
                sections.push(pat);
            }
        }
        if tables.has_pat() {
            break;
        }
    }
    sections
}
