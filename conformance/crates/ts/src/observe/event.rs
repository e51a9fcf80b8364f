//! What happens in a stream, as a listener is told of it.

use std::collections::BTreeSet;

use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::ts::{
    Cat, ComponentKind, Packet, PesHeader, Pid, Pmt, ProgramNumber, ProgramTracker,
    ScramblingControl, Section, SectionError, TableEvent,
};

use super::crypto_period::CryptoPeriod;
use super::position::Position;
/// Something that concerns the multiplex. With `--service`, other services' PIDs are left out.
#[derive(Clone, Copy, Debug)]
pub(crate) enum StreamEvent<'a> {
    /// A section of the PAT, the CAT or a PMT has ended.
    Table(&'a TableEvent),
    /// The tables in force have changed, and are now these.
    Tables(JudgedTables<'a>),
    /// A packet of the PAT, the CAT or a PMT is not marked clear.
    MarkedTable(ScramblingControl),
    /// Likewise, a packet on the PID that the PAT gives to the NIT.
    MarkedNit(ScramblingControl),
    /// Likewise, a packet on a PID that DVB keeps for a table, which is named.
    MarkedServiceInformation(&'static str, ScramblingControl),
    /// CA data stands in this place, which is not on a CA PID.
    MisplacedCaData(&'static str),
    /// A null packet is not marked clear.
    MarkedNull(ScramblingControl),
    /// A PES packet starts on a PID that a CA descriptor names.
    PesOnCaPid,
    /// A section has ended on a PID that a CA descriptor names.
    CaSection {
        section: Result<Section<'a>, SectionError>,
        /// The CAT names the PID, and no PMT does.
        is_of_emms: bool,
        /// It is of BISS-CA, whose messages have a form of their own.
        is_biss_ca: bool,
    },
}

/// The tables in force.
#[derive(Clone, Copy, Debug)]
pub(crate) struct JudgedTables<'a> {
    pub(crate) all: &'a ProgramTracker,
    /// The one service to judge.
    pub(crate) service: Option<ProgramNumber>,
}

/// Something that concerns one service.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event<'a> {
    /// A PMT is replaced, or is the last. Only now is it known what was sent under it.
    PmtEnded(PmtSpan<'a>),
    /// A section of the CAT, in force or not.
    Cat { cat: &'a Cat, after_gap: bool },
    /// A whole section on one of the service's ECM PIDs. `after_gap`: the continuity counter says
    /// that packets are missing since the section before.
    Ecm { section: Section<'a>, after_gap: bool },
    /// A whole section on a PID that the CAT gives to the service's system, if we can read its EMMs.
    Emm { section: Section<'a>, after_gap: bool },
    /// A component's first payload, or its first with another scrambling mark.
    PeriodBegan(&'a CryptoPeriod),
    /// A component's mark changes, or the stream ends. It comes before the next `PeriodBegan`.
    PeriodEnded { span: &'a CryptoPeriod, next: Option<&'a CryptoPeriod> },
    /// Among errored packets, a lone packet has another mark than those around it.
    StrayControl(ScramblingControl),
    /// A packet that is marked scrambled has an adaptation field.
    ScrambledWithAdaptation(Packet<'a>),
    /// A payload that starts a unit, as it was sent.
    UnitStart { payload: &'a [u8], control: ScramblingControl, kind: ComponentKind },
    /// A PES header, in a clear packet or in one that was `descrambled` to read it.
    Pes { header: PesHeader, descrambled: bool },
    /// A packet of a PES packet that is scrambled at PES level. Its first comes after `Pes`.
    PartOfScrambledPes { packet: Packet<'a>, after_gap: bool },
    /// A component has gone on to another word of the list under the same parity. The one before was
    /// last seen in use at this place.
    WordChanged(&'a Position),
    /// A PES header came out of a scrambled packet under this cipher.
    CipherInUse(Algorithm),
}

/// The time during which one PMT was in force.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PmtSpan<'a> {
    pub(crate) pmt: &'a Pmt,
    /// Where the PMT first came.
    pub(crate) since: &'a Position,
    /// Whether packets were scrambled under it, other than for a moment around a change of PMT.
    pub(crate) scrambled: bool,
    /// Whether the next PMT signals something else about scrambling.
    pub(crate) gives_way: bool,
    /// The components that were marked scrambled under it.
    pub(crate) scrambled_pids: &'a BTreeSet<Pid>,
}
