//! Scrambling a stream under a [`Scheme`].

mod cat;
mod emms;
mod pacing;
mod plan;
mod sequence;
mod signals;

use std::fmt;

use self::cat::CatWriter;
use self::pacing::{PacketClock, Window};
use self::plan::{Plan, Role};
use super::batch::Batch;
use super::hold_back::{HoldBack, Sink, explains};
use super::{Ecms, PacketFilter, Scheme, SectionRewriter, Selection, Skip, StreamError, Tally};
use crate::ts::{
    NULL_PACKET, PACKET_SIZE, Packet, PacketBytes, PacketMut, Pid, PidMap, Program, ProgramTracker,
    ScramblingControl,
};

/// Packets that were inserted are made up for by dropping later null packets, up to this many.
const MAX_OWED_NULLS: usize = 256;

/// Scrambles the chosen components of a stream, and writes the signalling and the ECMs for them.
///
/// No packet of content is lost, and none goes out clear because its PMT came late. ECMs and the CAT
/// take the place of null packets where there are any, so that a constant rate stays constant.
pub struct Scrambler {
    hold_back: HoldBack,
    core: Core,
}

impl Scrambler {
    /// ECMs go on the first free PIDs from this one up.
    pub const DEFAULT_ECM_PID: Pid = Pid::from_field(0x1E00);

    /// Scrambles `selection` under `scheme`.
    pub fn new(scheme: Box<dyn Scheme>, selection: Selection) -> Self {
        Self::of(Some(scheme), selection)
    }

    /// Scrambles nothing, and takes the signalling of an earlier scrambling out of the PMTs. This
    /// is BISS mode 0.
    pub fn switched_off(selection: Selection) -> Self {
        Self::of(None, selection)
    }

    /// Puts the ECMs on the first free PIDs from `pid` up.
    #[must_use]
    pub fn with_ecm_pid(mut self, pid: Pid) -> Self {
        self.core.plan.first_ecm_pid = pid;
        self
    }

    fn of(scheme: Option<Box<dyn Scheme>>, selection: Selection) -> Self {
        let plan = Plan::new(scheme, selection.clone(), Self::DEFAULT_ECM_PID);
        let mut core = Core {
            cat: plan.signalling.cat.then(CatWriter::new),
            plan,
            clock: PacketClock::default(),
            rewriters: PidMap::default(),
            next_insertion: Window::NEVER,
            owed_nulls: 0,
            batch: Batch::new(|cipher, payloads| cipher.scramble_batch(payloads)),
            tally: Tally::default(),
        };
        core.reschedule();
        Self { hold_back: HoldBack::new(selection), core }
    }
}

impl PacketFilter for Scrambler {
    fn push(
        &mut self,
        packets: &[PacketBytes],
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError> {
        let pushed = self.hold_back.push(packets, &mut self.core, out);
        // Also after an error: `out` must not keep clear payloads that are marked as scrambled.
        self.core.batch.run(out);
        pushed
    }

    fn finish(&mut self, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let finished = self.hold_back.finish(&mut self.core, out);
        self.core.batch.run(out);
        finished?;
        match &mut self.core.cat {
            Some(cat) if !cat.has_sent => cat.send(self.core.clock.now(), out),
            _ => Ok(()),
        }
    }

    fn tally(&self) -> Tally {
        let Core { plan, clock, tally, .. } = &self.core;
        let untimed = !clock.is_running() && plan.sequences.iter().any(|it| it.needs_time());
        Tally { untimed, ..tally.clone() }
    }
}

impl fmt::Debug for Scrambler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let signalling = &self.core.plan.signalling;
        f.debug_struct("Scrambler").field("signalling", signalling).finish_non_exhaustive()
    }
}

/// All that comes after the holding back.
struct Core {
    plan: Plan,
    clock: PacketClock,
    rewriters: PidMap<SectionRewriter>,
    cat: Option<CatWriter>,
    /// The earliest of the windows of the CAT and the ECMs.
    next_insertion: Window,
    owed_nulls: usize,
    batch: Batch,
    tally: Tally,
}

impl Sink for Core {
    fn introduce(&mut self, pid: Pid, tables: &ProgramTracker) -> Result<(), StreamError> {
        let (plan, now) = (&mut self.plan, self.clock.now());
        plan.reserve(pid)?;
        self.cat.iter_mut().for_each(|cat| cat.note(pid));
        for program in tables.programs() {
            plan.reserve(program.pmt_pid)?;
        }
        let listing = || tables.programs().filter(|program| lists(program, pid));
        if listing().next().is_some() && !listing().any(|it| plan.selection.covers(it.number, pid))
        {
            plan.release(pid);
        }
        for (pmt, pmt_pid) in listing().filter_map(|it| Some((it.pmt.as_ref()?, it.pmt_pid))) {
            tables.pmts().try_for_each(|other| plan.reserve_all(other))?;
            plan.adopt(pmt, pmt_pid, now)?;
        }
        for program in tables.programs().filter(|it| it.pmt_pid == pid || lists(it, pid)) {
            let concerned = program.pmt.as_ref().is_some_and(|pmt| plan.concerns(pmt));
            if concerned || plan.selection.may_cover(program.number) {
                plan.assign(program.pmt_pid, Role::Pmts);
            }
            // Some receivers need the CAT before the first PMT, so the EMMs have to start now.
            if let Some(pmt) = program.pmt.as_ref().filter(|_| concerned && plan.has_emms()) {
                tables.pmts().try_for_each(|other| plan.reserve_all(other))?;
                plan.adopt(pmt, program.pmt_pid, now)?;
            }
        }
        plan.review_stale_ecms(pid, tables);
        if listing().next().is_none() && plan.scrambles() {
            self.introduce_unlisted(pid, tables)?;
        } else if plan.roles.get(pid) == Some(&Role::Unlisted) {
            plan.roles.remove(pid);
        }
        self.reschedule();
        Ok(())
    }

    #[inline]
    fn take(&mut self, packet: Packet<'_>, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let pid = packet.pid();
        let is_free = self.is_free(packet);
        if self.next_insertion.admits(self.clock.now(), is_free) {
            self.insert_due(is_free, out)?;
        }
        if self.clock.push(packet) {
            self.plan.at_pcr(&self.clock)?;
            self.reschedule();
        }
        match self.plan.roles.get(pid) {
            Some(&Role::Content { sequence, .. }) => self.scramble(packet, sequence, out),
            Some(Role::Pmts) => self.rewrite(packet, out)?,
            Some(Role::StaleEcms) => out.push(NULL_PACKET),
            _ if is_free && self.owed_nulls > 0 => self.owed_nulls -= 1,
            _ if is_free && pid == Pid::CAT => out.push(NULL_PACKET),
            None if self.cat.as_ref().is_some_and(|cat| cat.has_stale_emms_on(pid)) => {
                out.push(NULL_PACKET)
            }
            role => {
                if role == Some(&Role::Unlisted) {
                    self.tally.skip(Skip::Unlisted);
                }
                if pid == Pid::PAT && !self.clock.is_running() {
                    self.repeat_untimed();
                }
                out.push(*packet.bytes());
            }
        }
        Ok(())
    }
}

fn lists(program: &Program, pid: Pid) -> bool {
    program.pmt.as_ref().is_some_and(|pmt| pmt.component(pid).is_some())
}

impl Core {
    fn introduce_unlisted(&mut self, pid: Pid, tables: &ProgramTracker) -> Result<(), StreamError> {
        let plan = &mut self.plan;
        if plan.selection.pids.contains(&pid) && !tables.is_psi(pid) {
            if plan.signalling.ecms != Ecms::None {
                return Err(StreamError::UnlistedPid(pid));
            }
            return plan.scramble(pid, self.clock.now());
        }
        if plan.selection.is_all() && plan.roles.get(pid).is_none() && !explains(tables, pid) {
            if plan.sequences.is_empty() && tables.pmts().next().is_none() {
                return Err(StreamError::NoProgramme);
            }
            plan.assign(pid, Role::Unlisted);
        }
        Ok(())
    }

    /// Whether the packet's place can be given to another: a null packet, or one of a CAT that we
    /// repeat ourselves.
    #[inline]
    fn is_free(&mut self, packet: Packet<'_>) -> bool {
        match (packet.pid(), &mut self.cat) {
            (Pid::NULL, _) => !packet.transport_error(),
            (Pid::CAT, Some(cat)) => {
                cat.read(packet);
                !packet.transport_error()
            }
            _ => false,
        }
    }

    #[inline]
    fn scramble(&mut self, packet: Packet<'_>, sequence: usize, out: &mut Vec<PacketBytes>) {
        out.push(*packet.bytes());
        match packet.payload_offset() {
            _ if packet.transport_error() || !packet.has_sync() => self.tally.skip(Skip::Damaged),
            Err(_) => self.tally.skip(Skip::Damaged),
            Ok(PACKET_SIZE) => {}
            Ok(_) if packet.scrambling() != ScramblingControl::Clear => {
                self.tally.skip(Skip::AlreadyScrambled);
            }
            Ok(_) => {
                let (period, last) = (&self.plan.sequences[sequence].period, out.len() - 1);
                PacketMut::new(&mut out[last]).set_scrambling(period.parity.into());
                self.batch.add_last(out, &period.key.cipher);
                self.tally.ciphered += 1;
            }
        }
    }

    fn rewrite(
        &mut self,
        packet: Packet<'_>,
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError> {
        let (pid, now) = (packet.pid(), self.clock.now());
        let rewriter = self.rewriters.get_or_insert_with(pid, SectionRewriter::default);
        let grown = rewriter.push(packet, out, |section| self.plan.rewrite(section, pid, now))?;
        self.owe(grown);
        if let Some((emms, cat)) = self.plan.emms.as_mut().zip(self.cat.as_mut())
            && emms.follow_pmt()
        {
            cat.repeater.window = Window::AT_ONCE;
        }
        self.reschedule();
        Ok(())
    }

    fn insert_due(&mut self, is_free: bool, out: &mut Vec<PacketBytes>) -> Result<(), StreamError> {
        let (now, before) = (self.clock.now(), out.len());
        // A free place takes one section. Any others go in beside it only if they cannot wait.
        let has_room = |out: &[PacketBytes]| is_free && out.len() == before;
        // A receiver finds the EMMs through the CAT, and needs them to open an ECM.
        if let Some((emms, cat)) = self.plan.emms.as_mut().zip(self.cat.as_mut()) {
            if cat.repeater.window.admits(now, has_room(out)) {
                cat.send(now, out)?;
            }
            if emms.window().admits(now, has_room(out)) {
                emms.send(now, out);
            }
        }
        for sequence in &mut self.plan.sequences {
            if sequence.window().admits(now, has_room(out)) {
                sequence.send_ecm(now, out);
            }
        }
        if let Some(cat) = &mut self.cat
            && cat.repeater.window.admits(now, has_room(out))
        {
            cat.send(now, out)?;
        }
        self.owe(out.len() - before);
        self.reschedule();
        Ok(())
    }

    /// Without a PCR, the PAT is the only thing known to come regularly.
    fn repeat_untimed(&mut self) {
        self.plan.sequences.iter_mut().for_each(|sequence| sequence.repeat_at_once());
        self.plan.emms.iter_mut().for_each(|emms| emms.repeat_at_once());
        if let Some(cat) = &mut self.cat {
            cat.repeater.window = Window::AT_ONCE;
        }
        self.reschedule();
    }

    fn owe(&mut self, packets: usize) {
        self.owed_nulls = (self.owed_nulls + packets).min(MAX_OWED_NULLS);
    }

    fn reschedule(&mut self) {
        if let Some((emms, cat)) =
            self.plan.emms.as_ref().zip(self.cat.as_mut().filter(|it| !it.has_announced()))
        {
            self.plan.ca_descriptor(emms.pid()).into_iter().for_each(|it| cat.announce(it));
        }
        let cat = self.cat.as_ref().map_or(Window::NEVER, |cat| cat.repeater.window);
        let emms = self.plan.emms.iter().map(|it| it.window());
        self.next_insertion =
            self.plan.sequences.iter().map(|it| it.window()).chain(emms).fold(cat, Window::or);
    }
}
