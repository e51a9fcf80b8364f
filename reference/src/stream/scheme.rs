//! What a scrambling system decides, and a [`Scrambler`](super::Scrambler) carries out.

use std::time::Duration;

use super::{PeriodKey, StreamError};
use crate::ts::{CaSystemId, Parity, Pid, ScramblingMode};

/// A scrambling system, as the sender sees it: its signalling, its keys and its ECMs.
pub trait Scheme: Send {
    /// What goes into the tables. It is asked once.
    fn signalling(&self) -> Signalling;

    /// Crypto-period `number` of a sequence of keys. Each sequence is asked for its periods once,
    /// in order from 0.
    ///
    /// With [`Ecms::PerComponent`] each `component` has a sequence. Otherwise there is one for the
    /// whole stream, so that services can share a component, and `component` is `None`.
    fn period(&mut self, component: Option<Pid>, number: u64) -> Result<Period, StreamError>;

    /// The private bytes of its CA descriptors, in the PMT and in the CAT.
    fn private_data(&self) -> Vec<u8> {
        Vec::new()
    }

    /// Whether it sends EMMs, on a PID that the CAT names.
    fn has_emms(&self) -> bool {
        false
    }

    /// The EMMs to repeat from the start of the latest crypto-period.
    fn emms(&self) -> Option<&EmmPlayout> {
        None
    }
}

/// The sections of an EMM, and their timing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EmmPlayout {
    /// They are sent in turn.
    pub sections: std::sync::Arc<[Vec<u8>]>,
    /// The mean time between two of them.
    pub interval: Duration,
}

/// How a scrambled service is marked in the tables.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Signalling {
    /// The mode for a scrambling descriptor.
    pub mode: Option<ScramblingMode>,
    /// The system for CA descriptors.
    pub system: Option<CaSystemId>,
    /// What those CA descriptors point to.
    pub ecms: Ecms,
    /// Whether the stream must have a CAT, even an empty one.
    pub cat: bool,
}

/// How many streams of ECMs there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ecms {
    /// None: a CA descriptor stands at programme level and has the null PID.
    #[default]
    None,
    /// One, announced at programme level.
    Shared,
    /// One for each component, announced there.
    PerComponent,
}

/// One crypto-period.
#[derive(Clone, Debug)]
pub struct Period {
    /// How its packets are marked.
    pub parity: Parity,
    /// What they are scrambled with.
    pub key: PeriodKey,
    /// How long it lasts, or `None` for the rest of the stream. Keys change at a PCR, so one period
    /// may be longer or shorter by the distance between two PCRs. The mean is kept.
    pub duration: Option<Duration>,
    /// What it must never be shorter than.
    pub shortest: Duration,
    /// The ECM to repeat during it.
    pub ecm: Option<EcmPlayout>,
}

/// An ECM and its timing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EcmPlayout {
    /// The whole section.
    pub section: Vec<u8>,
    /// The mean time between two repetitions.
    pub interval: Duration,
    /// How long into its period the ECM before it goes on being repeated.
    pub delay: Duration,
    /// The next period waits until this ECM has been out for this long.
    pub lead_time: Duration,
}

/// Gives a scheme its control words and IVs. This crate has no random source of its own.
pub trait WordSource: Send {
    /// Fills `word` with the next one.
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError>;
}
