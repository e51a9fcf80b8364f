//! What a rule is, and what it is shown.
//!
//! Rules never see the bulk of the packets. They get an event when something changes or a section
//! ends, and read counters when the stream is over.

use std::collections::BTreeSet;

use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::ts::{
    Cat, ComponentKind, Packet, PesHeader, Pid, Pmt, ProgramTracker, ScramblingControl, Section,
    SectionError, TableEvent,
};
use scramcheck_reports::Table;

use super::facts::{Service, Stream};
use super::finding::{Findings, Outcome};
use super::observe::Run;
use super::spot::Spot;

/// A rule's entry in the registry.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    /// The rule's name, which is that of the requirement it judges.
    pub(crate) id: &'static str,
    /// How it judges, for `explain`.
    pub(crate) summary: &'static str,
    /// Whether it is about payloads or the capture itself, which a run judges in its own way.
    pub(crate) check_only: bool,
    pub(super) judge: Judge,
}

/// How to start a rule.
#[derive(Clone, Copy, Debug)]
pub(super) enum Judge {
    /// Once for the whole multiplex.
    Stream(fn() -> Box<dyn StreamRule>),
    /// Once for each service.
    Service(fn() -> Box<dyn ServiceRule>),
}

impl Rule {
    pub(super) const fn of_stream<R: StreamRule + Default + 'static>(
        id: &'static str,
        summary: &'static str,
    ) -> Self {
        Self { id, summary, check_only: false, judge: Judge::Stream(|| Box::new(R::default())) }
    }

    pub(super) const fn of_service<R: ServiceRule + Default + 'static>(
        id: &'static str,
        summary: &'static str,
    ) -> Self {
        Self { id, summary, check_only: false, judge: Judge::Service(|| Box::new(R::default())) }
    }

    pub(super) const fn in_check_only(self) -> Self {
        Self { check_only: true, ..self }
    }
}

/// A rule on the multiplex as a whole.
pub(super) trait StreamRule {
    fn observe(&mut self, _event: &StreamEvent<'_>, _at: &Spot, _findings: &mut Findings) {}

    /// Called once, at the end. The outcome counts only if there is no finding.
    fn conclude(&mut self, stream: &Stream, findings: &mut Findings) -> Outcome;
}

/// A rule on one service.
pub(super) trait ServiceRule {
    fn observe(&mut self, _event: &Event<'_>, _scope: &Scope<'_>, _findings: &mut Findings) {}

    /// Called once, at the end. The outcome counts only if there is no finding.
    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Outcome;

    /// What the rule has decoded and wants shown. It keeps the number of rows bounded.
    fn table(&mut self) -> Option<Table> {
        None
    }
}

/// What is known when a service's rule is called.
pub(super) struct Scope<'a> {
    /// The packet that caused the event, or at the end the last packet.
    pub(super) at: &'a Spot,
    pub(super) service: &'a Service,
    pub(super) stream: &'a Stream,
}

impl Scope<'_> {
    /// The outcome of a rule on the PMT, if there is none.
    pub(super) fn without_pmt(&self) -> Option<Outcome> {
        self.service.pmt.is_none().then(|| Outcome::inconclusive("the capture has no PMT"))
    }

    /// The outcome of a rule that could not see into the scrambled packets.
    pub(super) fn needs_key(&self) -> Outcome {
        let Self { service, stream, .. } = self;
        match service.scrambled {
            None => Outcome::inconclusive("nothing is scrambled"),
            Some(_) if service.system.has_secret_cipher() => {
                Outcome::skip("the cipher is not public")
            }
            Some(_) => Outcome::inconclusive(service.payload.why_unjudged(service, stream)),
        }
    }
}

/// Something that concerns the multiplex. With `--service`, other services' PIDs are left out.
#[derive(Clone, Copy, Debug)]
pub(super) enum StreamEvent<'a> {
    /// A section of the PAT, the CAT or a PMT has ended.
    Table(&'a TableEvent),
    /// The tables in force have changed, and are now these.
    Tables(&'a ProgramTracker),
    /// A packet of the PAT, the CAT or a PMT is not marked clear.
    MarkedTable(ScramblingControl),
    /// A null packet is not marked clear.
    MarkedNull(ScramblingControl),
    /// A PES packet starts on a PID that a CA descriptor names.
    PesOnCaPid,
    /// A section has ended on a PID that a CA descriptor names.
    CaSection(Result<Section<'a>, SectionError>),
}

/// Something that concerns one service.
#[derive(Clone, Copy, Debug)]
pub(super) enum Event<'a> {
    /// A PMT is replaced, or is the last. Only now is it known what was sent under it.
    PmtEnded(Tenure<'a>),
    /// A section of the CAT, in force or not.
    Cat { cat: &'a Cat, after_gap: bool },
    /// A whole section on one of the service's ECM PIDs. `after_gap`: the continuity counter says
    /// that packets are missing since the section before.
    Ecm { section: Section<'a>, after_gap: bool },
    /// A component's first payload, or its first with another scrambling mark.
    RunBegan(&'a Run),
    /// A component's mark changes, or the stream ends. It comes before the next `RunBegan`.
    RunEnded { run: &'a Run, next: Option<&'a Run> },
    /// Among errored packets, a lone packet has another mark than those around it.
    StrayMark(ScramblingControl),
    /// A packet that is marked scrambled has an adaptation field.
    ScrambledWithAdaptation(Packet<'a>),
    /// A payload that starts a unit, as it was sent.
    UnitStart { payload: &'a [u8], mark: ScramblingControl, kind: ComponentKind },
    /// A PES header, in a clear packet or in one that was `descrambled` to read it.
    Pes { header: PesHeader, descrambled: bool },
    /// A packet of a PES packet that is scrambled at PES level. Its first comes after `Pes`.
    PartOfScrambledPes { packet: Packet<'a>, after_gap: bool },
    /// A PES header came out of a scrambled packet under this cipher.
    CipherInUse(Algorithm),
}

/// The time during which one PMT was in force.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tenure<'a> {
    pub(super) pmt: &'a Pmt,
    /// Where the PMT first came.
    pub(super) since: &'a Spot,
    /// Whether packets were scrambled under it, other than for a moment around a change of PMT.
    pub(super) scrambled: bool,
    /// Whether the next PMT signals something else about scrambling.
    pub(super) gives_way: bool,
    /// The components that were marked scrambled under it.
    pub(super) scrambled_pids: &'a BTreeSet<Pid>,
}
