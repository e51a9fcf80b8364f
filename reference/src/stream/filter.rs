//! What scramblers and descramblers have in common.

use std::collections::BTreeMap;

use crate::cipher::KeyLengthError;
use crate::ts::{PacketBytes, Parity, Pid, ProgramNumber, ScramblingMode, SectionError};

/// Turns one transport stream into another, a batch of packets at a time.
///
/// How the input is cut into batches changes nothing in the output. A few hundred packets or more
/// to a batch let the ciphers take their fast paths.
pub trait PacketFilter: Send {
    /// Takes the next packets, and appends to `out` those that are ready.
    fn push(
        &mut self,
        packets: &[PacketBytes],
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError>;

    /// Ends the stream, and appends to `out` the packets that were held back.
    fn finish(&mut self, out: &mut Vec<PacketBytes>) -> Result<(), StreamError>;

    /// What has been done so far.
    fn tally(&self) -> Tally {
        Tally::default()
    }

    /// Filters a whole stream.
    fn apply(&mut self, packets: &[PacketBytes]) -> Result<Vec<PacketBytes>, StreamError> {
        let mut out = Vec::with_capacity(packets.len());
        self.push(packets, &mut out)?;
        self.finish(&mut out)?;
        Ok(out)
    }
}

/// What a filter did, and what it had to leave undone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// Packets that were scrambled, or descrambled.
    pub ciphered: u64,
    /// Packets that were passed on as they came, though they may have been meant.
    pub skipped: BTreeMap<Skip, u64>,
    /// Descrambled packets that start a PES packet or a section.
    pub unit_starts: u64,
    /// Those of them that start with a PES header. If there are none, the key may be wrong.
    pub pes_headers: u64,
    /// Keys were to change or ECMs to repeat, and there was no PCR to time them by.
    pub untimed: bool,
    /// What a descrambler did to each service that had scrambled packets.
    pub services: BTreeMap<ProgramNumber, ServiceTally>,
    /// Why the stream denies a descrambler its keys, if it says so.
    pub refusal: Option<String>,
}

/// What a descrambler did to one service.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ServiceTally {
    /// Packets that were descrambled.
    pub ciphered: u64,
    /// Sound packets that stayed scrambled.
    pub skipped: u64,
    /// Descrambled packets that should start with a PES header.
    pub pes_starts: u64,
    /// Those of them that do.
    pub pes_headers: u64,
}

impl Tally {
    pub(super) fn skip(&mut self, reason: Skip) {
        *self.skipped.entry(reason).or_default() += 1;
    }
}

/// Why a packet was passed on as it came.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
#[non_exhaustive]
pub enum Skip {
    /// It has transport_error_indicator set, or a header that makes no sense.
    #[error("damaged")]
    Damaged,
    /// A scrambler found it scrambled.
    #[error("already scrambled")]
    AlreadyScrambled,
    /// Its transport_scrambling_control is `01`.
    #[error("transport_scrambling_control has the reserved value 01")]
    ReservedControl,
    /// Its PID is no component of any service.
    #[error("no PMT lists the PID")]
    Unlisted,
    /// Its service has no CA descriptor that leads to a key of ours.
    #[error("the PMT does not signal this profile's CA system")]
    OtherSystem,
    /// Its service signals a cipher that we lack, or that takes a key of another length.
    #[error("the PMT signals scrambling mode {0}, which the key is not for")]
    Mode(ScramblingMode),
    /// The other parity alone has a key.
    #[error("no {0} key was given")]
    NoKey(Parity),
    /// No ECM has brought the key of its crypto-period.
    #[error("no ECM had brought the control word yet")]
    NoEcm,
    /// ECMs came, and gave no key for this reason.
    #[error("{0}")]
    Ecm(&'static str),
    /// PES headers show that the keys are not those of its service or its crypto-period.
    #[error("none of the keys given opens them")]
    NotOpened,
    /// Its service signals a system that takes other keys than those given.
    #[error("the PMT signals a system that the keys given are not for")]
    OtherKeys,
}

/// Why a stream cannot be scrambled or descrambled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StreamError {
    /// Without a PMT, nothing says which packets are content.
    #[error("no PMT was found, so nothing says which PIDs to scramble")]
    NoProgramme,
    /// A chosen service is not in the stream.
    #[error("service {wanted} is not in the PAT, which lists {}", list(.present))]
    NoSuchService {
        /// The service that was chosen.
        wanted: ProgramNumber,
        /// The services that there are.
        present: Vec<ProgramNumber>,
    },
    /// A chosen service is in the PAT only.
    #[error("no PMT was found for service {0}")]
    NoPmt(ProgramNumber),
    /// A chosen PID needs ECMs, and has no PMT to announce them in.
    #[error("no PMT lists PID {0}, so its ECMs cannot be announced")]
    UnlistedPid(Pid),
    /// The input has packets or a component where our ECMs go.
    #[error("PID {0} was taken for ECMs, and the input uses it too; choose another")]
    EcmPidInUse(Pid),
    /// Every PID from the first ECM PID up is taken.
    #[error("no PID is free for ECMs; start from a lower one")]
    NoFreePid,
    /// A table or an ECM cannot be written, as when a PMT outgrows its 1,024 bytes.
    #[error("cannot write the signalling: {0}")]
    Section(#[from] SectionError),
    /// A key does not fit its cipher.
    #[error(transparent)]
    KeyLength(#[from] KeyLengthError),
    /// A [`Scheme`](super::Scheme) or its source of words cannot go on, for this reason.
    #[error("{0}")]
    Scheme(String),
}

fn list(services: &[ProgramNumber]) -> String {
    let names: Vec<_> = services.iter().map(ProgramNumber::to_string).collect();
    if names.is_empty() { "none".into() } else { names.join(", ") }
}
