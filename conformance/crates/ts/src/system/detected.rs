//! Descrambling each service under the profile that its signalling and the keys lead to.

use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::Keys;
use scramcheck_reference::stream::{KeySource, PacketFilter, PeriodKey, Skip};
use scramcheck_reference::ts::{Packet, Parity, Pid, PidMap, Pmt, ProgramTracker, TableEvent};

use super::profile::SYSTEMS;
use super::{Setup, System, signals_scrambling};

/// The reference descrambler for a stream whose profile is not given.
pub fn descrambler_by_signalling(setup: &Setup) -> Result<Box<dyn PacketFilter>> {
    if setup.keys.is_empty() {
        return Err(Error::usage("give the key with --key, --key-file or --private-key"));
    }
    let fitting = SYSTEMS.iter().filter_map(|&system| {
        Some((system, system.transport.key_source(&system.fit(&setup.keys)?)))
    });
    let (mut sources, mut refusal) = (Vec::new(), None);
    for (system, source) in fitting {
        match source {
            Ok(source) => sources.push(Candidate { system, source, looks_ahead: true }),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    if sources.is_empty() {
        return Err(refusal.unwrap_or_else(|| {
            Error::usage("no profile takes these keys; --profile has it say what one needs")
        }));
    }
    let keys = setup.keys.clone();
    Ok(setup.descrambler(Box::new(Detected {
        keys,
        sources,
        tables: ProgramTracker::default(),
        choices: PidMap::default(),
    })))
}

/// A system that the keys are of use to.
struct Candidate {
    system: &'static System,
    source: Box<dyn KeySource>,
    looks_ahead: bool,
}

struct Detected {
    keys: Keys,
    sources: Vec<Candidate>,
    tables: ProgramTracker,
    /// For each component, the place of its system's source.
    choices: PidMap<Result<usize, Skip>>,
}

impl Detected {
    fn choose(&mut self, pmt: &Pmt, in_force: bool) {
        let system = System::foreign(pmt).unwrap_or_else(|| System::detect(Some(pmt), &self.keys));
        let choice = self
            .sources
            .iter()
            .position(|it| it.system.profile() == system.profile())
            .ok_or(Skip::OtherKeys);
        // Of two services that share a component, believe the one that says it is scrambled.
        let is_signalled = signals_scrambling(pmt);
        for component in &pmt.components {
            let is_shared = self
                .tables
                .pmts()
                .any(|it| it.number != pmt.number && it.component(component.pid).is_some());
            let old = self.choices.get_or_insert_with(component.pid, || choice);
            if in_force && (is_signalled || !is_shared) {
                *old = choice;
            }
        }
    }
}

impl KeySource for Detected {
    fn observe(&mut self, packet: Packet<'_>) {
        for event in self.tables.push(packet) {
            if let TableEvent::Pmt { pmt, changed: true } = event {
                self.choose(&pmt, true);
            }
        }
        self.sources.iter_mut().for_each(|it| it.source.observe(packet));
    }

    fn key(&mut self, pid: Pid, parity: Parity) -> Result<&PeriodKey, Skip> {
        let choice = (*self.choices.get(pid).ok_or(Skip::Unlisted)?)?;
        self.sources[choice].source.key(pid, parity)
    }

    fn refusal(&self) -> Option<String> {
        self.sources.iter().find_map(|it| it.source.refusal())
    }

    fn foresee(&mut self, pmt: &Pmt) {
        self.choose(pmt, false);
        self.sources.iter_mut().for_each(|it| it.source.foresee(pmt));
    }

    fn look_ahead(&mut self, packet: Packet<'_>) -> Option<usize> {
        let mut waiting = 0;
        for candidate in self.sources.iter_mut().filter(|it| it.looks_ahead) {
            let own = candidate.source.look_ahead(packet);
            candidate.looks_ahead = own.is_some();
            waiting = waiting.max(own.unwrap_or(0));
        }
        Some(waiting)
    }
}
