//! Which PID is scrambled by which sequence of keys, and how the PMTs say so.

use std::collections::BTreeSet;

use super::emms::EmmStream;
use super::pacing::{Moment, PacketClock};
use super::sequence::Sequence;
use super::signals::{self, Versions};
use crate::stream::{Ecms, Scheme, Selection, Signalling, StreamError};
use crate::ts::{CaDescriptor, Pid, PidMap, Pmt, ProgramTracker, Section};

/// MPEG keeps the PIDs below this one for its tables.
const FIRST_COMPONENT_PID: Pid = Pid::from_field(0x0010);

/// What a PID is to the scrambler. Any other passes untouched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// Scrambled by the sequence at this place.
    Content { sequence: usize, ecm_pid: Pid },
    /// Carries PMTs that we may have to change.
    Pmts,
    /// Carries our ECMs.
    Ecms,
    /// Carries the ECMs of an earlier scrambling, whose descriptors we take out.
    StaleEcms,
    /// No table explains it, so it may be content that stays clear.
    Unlisted,
}

pub(super) struct Plan {
    /// `None` if scrambling is switched off.
    scheme: Option<Box<dyn Scheme>>,
    pub(super) signalling: Signalling,
    pub(super) selection: Selection,
    pub(super) first_ecm_pid: Pid,
    /// The PIDs that the input is known to use or to name.
    taken: BTreeSet<Pid>,
    pub(super) roles: PidMap<Role>,
    pub(super) sequences: Vec<Sequence>,
    pub(super) emms: Option<EmmStream>,
    private_data: Vec<u8>,
    /// The role of all content, where one sequence serves it all.
    shared: Option<Role>,
    versions: Versions,
}

impl Plan {
    pub(super) fn new(scheme: Option<Box<dyn Scheme>>, selection: Selection, ecm_pid: Pid) -> Self {
        Self {
            signalling: scheme.as_ref().map(|scheme| scheme.signalling()).unwrap_or_default(),
            private_data: scheme.as_ref().map(|scheme| scheme.private_data()).unwrap_or_default(),
            emms: None,
            scheme,
            selection,
            first_ecm_pid: ecm_pid,
            taken: BTreeSet::new(),
            roles: PidMap::default(),
            sequences: Vec::new(),
            shared: None,
            versions: Versions::default(),
        }
    }

    pub(super) fn scrambles(&self) -> bool {
        self.scheme.is_some()
    }

    pub(super) fn has_emms(&self) -> bool {
        self.scheme.as_ref().is_some_and(|scheme| scheme.has_emms())
    }

    /// Our CA descriptor, for the messages on `pid`.
    pub(super) fn ca_descriptor(&self, pid: Pid) -> Option<CaDescriptor> {
        CaDescriptor::new(self.signalling.system?, pid).with_private_data(&self.private_data).ok()
    }

    pub(super) fn assign(&mut self, pid: Pid, role: Role) {
        *self.roles.get_or_insert_with(pid, || role) = role;
    }

    /// Keeps our ECMs off `pid`.
    pub(super) fn reserve(&mut self, pid: Pid) -> Result<(), StreamError> {
        if self.roles.get(pid) == Some(&Role::Ecms) {
            return Err(StreamError::EcmPidInUse(pid));
        }
        self.taken.insert(pid);
        Ok(())
    }

    /// Keeps our ECMs off every PID that `pmt` names.
    pub(super) fn reserve_all(&mut self, pmt: &Pmt) -> Result<(), StreamError> {
        let components = pmt.components.iter().map(|component| component.pid);
        let ecms = pmt.ca_descriptors().map(|ca| ca.pid);
        components.chain(ecms).chain([pmt.pcr_pid]).try_for_each(|pid| self.reserve(pid))
    }

    /// Starts to scramble the chosen components of `pmt`, which came on `pmt_pid`.
    pub(super) fn adopt(
        &mut self,
        pmt: &Pmt,
        pmt_pid: Pid,
        now: Moment,
    ) -> Result<(), StreamError> {
        self.reserve_all(pmt)?;
        for pid in pmt.components.iter().map(|component| component.pid) {
            if pid != pmt_pid && self.selection.covers(pmt.number, pid) {
                self.scramble(pid, now)?;
            }
        }
        Ok(())
    }

    pub(super) fn scramble(&mut self, pid: Pid, now: Moment) -> Result<(), StreamError> {
        if let Some(&Role::Content { sequence, .. }) = self.roles.get(pid) {
            self.sequences[sequence].retired = false;
        } else if (FIRST_COMPONENT_PID..Pid::NULL).contains(&pid)
            && let Some(role) = self.role_for(pid, now)?
        {
            self.assign(pid, role);
        }
        Ok(())
    }

    /// Stops scrambling a PID that has passed to a service which is not chosen.
    pub(super) fn release(&mut self, pid: Pid) {
        if let Some((sequence, _)) = self.content(pid) {
            self.roles.remove(pid);
            self.sequences[sequence].retired |= self.shared.is_none();
        }
    }

    fn role_for(&mut self, pid: Pid, now: Moment) -> Result<Option<Role>, StreamError> {
        if self.shared.is_some() {
            return Ok(self.shared);
        }
        let ecm_pid = (self.signalling.ecms != Ecms::None).then(|| self.take_pid()).transpose()?;
        let Some(scheme) = &mut self.scheme else { return Ok(None) };
        let component = (self.signalling.ecms == Ecms::PerComponent).then_some(pid);
        self.sequences.push(Sequence::start(&mut **scheme, component, ecm_pid, now)?);
        if let Some(playout) = scheme.emms().filter(|_| self.emms.is_none()).cloned() {
            self.emms = Some(EmmStream::start(self.take_pid()?, &playout, now));
        }
        let sequence = self.sequences.len() - 1;
        let role = Role::Content { sequence, ecm_pid: ecm_pid.unwrap_or(Pid::NULL) };
        self.shared = component.is_none().then_some(role);
        Ok(Some(role))
    }

    fn take_pid(&mut self) -> Result<Pid, StreamError> {
        let first = self.first_ecm_pid.max(Pid::FIRST_FREE);
        let mut pids = (first.value()..Pid::NULL.value()).map(Pid::from_field);
        let free = pids.find(|pid| !self.taken.contains(pid) && self.roles.get(*pid).is_none());
        let pid = free.ok_or(StreamError::NoFreePid)?;
        self.assign(pid, Role::Ecms);
        Ok(pid)
    }

    /// The sequence that scrambles `pid`, and the PID of its ECMs.
    fn content(&self, pid: Pid) -> Option<(usize, Pid)> {
        match self.roles.get(pid) {
            Some(&Role::Content { sequence, ecm_pid }) => Some((sequence, ecm_pid)),
            _ => None,
        }
    }

    /// Decides whether `pid` has ECMs that no PMT which we put out will name.
    pub(super) fn review_stale_ecms(&mut self, pid: Pid, tables: &ProgramTracker) {
        let named = |pmt: &Pmt| pmt.ca_descriptors().filter(|ca| ca.pid == pid).collect::<Vec<_>>();
        let mut namings = tables
            .pmts()
            .flat_map(|pmt| named(pmt).into_iter().map(move |ca| (pmt, ca)))
            .peekable();
        let is_stale = namings.peek().is_some()
            && namings.all(|(pmt, ca)| {
                self.concerns(pmt) && signals::is_stale(ca.system, self.signalling)
            })
            && (Pid::FIRST_FREE..Pid::NULL).contains(&pid)
            && !tables.is_psi(pid)
            && tables.pmts().all(|pmt| pmt.pcr_pid != pid && pmt.component(pid).is_none());
        match self.roles.get(pid) {
            None if is_stale => self.assign(pid, Role::StaleEcms),
            Some(Role::StaleEcms) if !is_stale => drop(self.roles.remove(pid)),
            _ => {}
        }
    }

    /// Whether `pmt` must change. That includes a service which only shares a chosen component.
    pub(super) fn concerns(&self, pmt: &Pmt) -> bool {
        pmt.components.iter().any(|component| {
            self.content(component.pid).is_some()
                || self.selection.covers(pmt.number, component.pid)
        })
    }

    /// What goes out for a section that came on `pid`, the PID of a PMT.
    pub(super) fn rewrite(
        &mut self,
        section: Section<'_>,
        pid: Pid,
        now: Moment,
    ) -> Result<Vec<u8>, StreamError> {
        let Ok(input) = Pmt::parse(section) else { return Ok(section.bytes().to_vec()) };
        self.adopt(&input, pid, now)?;
        let mut pmt = input.clone();
        if self.concerns(&input) {
            signals::remove_stale(&mut pmt, self.signalling);
            signals::add(&mut pmt, self.signalling, |pid| {
                Some(self.ca_descriptor(self.content(pid)?.1))
            });
        }
        let (altered, before) = (pmt != input, self.versions.in_force(pmt.number).cloned());
        self.versions.stamp(&mut pmt, altered);
        match before {
            None => self.follow_with_ecms(&pmt),
            Some(before) if before != pmt => self.retire_unlisted(&before),
            Some(_) => {}
        }
        Ok(if pmt == input { section.bytes().to_vec() } else { pmt.to_section()? })
    }

    /// A receiver looks for ECMs only once it has the PMT, so it has missed any that came earlier.
    fn follow_with_ecms(&mut self, pmt: &Pmt) {
        let of_components = pmt.components.iter().filter_map(|it| Some(self.content(it.pid)?.0));
        for sequence in of_components.collect::<BTreeSet<_>>() {
            self.sequences[sequence].follow_pmt();
        }
    }

    fn retire_unlisted(&mut self, old: &Pmt) {
        for pid in old.components.iter().map(|component| component.pid) {
            if let Some((sequence, _)) = self.content(pid).filter(|_| self.shared.is_none()) {
                self.sequences[sequence].retired = !self.versions.lists(pid);
            }
        }
    }

    pub(super) fn at_pcr(&mut self, clock: &PacketClock) -> Result<(), StreamError> {
        let Some(scheme) = &mut self.scheme else { return Ok(()) };
        self.sequences.iter_mut().try_for_each(|sequence| sequence.at_pcr(&mut **scheme, clock))?;
        if let Some((emms, playout)) = self.emms.as_mut().zip(scheme.emms()) {
            emms.update(playout, clock.now());
        }
        Ok(())
    }
}
