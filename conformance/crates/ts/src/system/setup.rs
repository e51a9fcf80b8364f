//! What a scrambler or descrambler is told.

use std::time::Duration;

use scramcheck_core::keys::{Keys, Secret};
use scramcheck_reference::mpeg2dcf::TrafficCipher;
use scramcheck_reference::stream::{Selection, StreamError, WordSource};
use scramcheck_reference::ts::{Descriptor, Pid};

/// The crypto-period where none is given. It is TSDuck's too.
const DEFAULT_CRYPTO_PERIOD: Duration = Duration::from_secs(10);

/// Keys and choices for one stream. A descrambler uses only the keys and the selection.
#[derive(Clone, Debug, Default)]
pub struct Setup {
    pub keys: Keys,
    pub selection: Selection,
    pub crypto_period: Option<Duration>,
    pub control_words: WordSupply,
    /// The escrow that ECMs name. Without it: the only one among the keys, or else the default.
    pub escrow_option: Option<u8>,
    pub ecm_private_data: Vec<u8>,
    /// The first PID to try for ECMs.
    pub ecm_pid: Option<Pid>,
    /// The cipher that key stream messages name.
    pub traffic_cipher: TrafficCipher,
    /// The traffic_protection_protocol of key stream messages, if not the usual one.
    pub ksm_protocol: Option<u8>,
    /// The access criteria descriptors of key stream messages.
    pub access_criteria: Vec<Descriptor>,
    pub biss_ca: super::BissCaSetup,
}

impl Setup {
    pub fn with_keys(keys: Keys) -> Self {
        Self { keys, ..Self::default() }
    }

    pub fn crypto_period_or_default(&self) -> Duration {
        self.crypto_period.unwrap_or(DEFAULT_CRYPTO_PERIOD)
    }
}

/// Where the control words come from that a scrambler sends in ECMs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum WordSupply {
    /// The system's random source.
    #[default]
    Random,
    /// A generator with this seed, for streams that must be the same each time. Not secure.
    Seeded(u64),
    /// The same, which starts again after so many draws.
    Cyclic { seed: u64, draws: usize },
    /// These in order, and after the last the first again.
    List(Vec<Secret>),
    /// The same, with a seed for whatever else is drawn.
    Chosen { words: Vec<Secret>, seed: u64 },
}

impl WordSupply {
    /// Where other secrets come from. They need not come round with the words.
    pub(super) fn for_the_rest(&self) -> Self {
        match *self {
            Self::Seeded(seed) | Self::Chosen { seed, .. } | Self::Cyclic { seed, .. } => {
                Self::Seeded(!seed)
            }
            Self::Random | Self::List(_) => Self::Random,
        }
    }

    pub fn open(&self) -> Box<dyn WordSource> {
        match self {
            Self::Random => Box::new(SystemRandom),
            Self::Seeded(seed) => Box::new(Seeded(fastrand::Rng::with_seed(*seed))),
            &Self::Cyclic { seed, draws } => {
                Box::new(Cyclic { seed, draws, done: 0, random: fastrand::Rng::with_seed(seed) })
            }
            Self::List(words) | Self::Chosen { words, .. } => {
                Box::new(Listed(words.clone().into_iter().cycle()))
            }
        }
    }
}

struct SystemRandom;

impl WordSource for SystemRandom {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        getrandom::fill(word)
            .map_err(|error| StreamError::Scheme(format!("the random source failed: {error}")))
    }
}

struct Seeded(fastrand::Rng);

impl WordSource for Seeded {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        self.0.fill(word);
        Ok(())
    }
}

struct Cyclic {
    seed: u64,
    draws: usize,
    done: usize,
    random: fastrand::Rng,
}

impl WordSource for Cyclic {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        if self.done.is_multiple_of(self.draws) {
            self.random.seed(self.seed);
        }
        self.done += 1;
        self.random.fill(word);
        Ok(())
    }
}

struct Listed(std::iter::Cycle<std::vec::IntoIter<Secret>>);

impl WordSource for Listed {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        let digits = 2 * word.len();
        let next = self.0.next().filter(|next| next.as_bytes().len() == word.len());
        let wrong =
            || StreamError::Scheme(format!("the control words must have {digits} hex digits"));
        word.copy_from_slice(next.ok_or_else(wrong)?.as_bytes());
        Ok(())
    }
}
