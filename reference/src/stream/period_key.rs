//! A key together with its cipher.

use std::sync::Arc;

use crate::cipher::{Algorithm, Key, KeyLengthError, PayloadCipher};
use crate::ts::ScramblingMode;

/// The key of one crypto-period, ready for use.
#[derive(Clone, Debug)]
pub struct PeriodKey {
    /// The algorithm that `cipher` is, or is a variant of.
    pub algorithm: Algorithm,
    /// The control word.
    pub key: Key,
    /// The cipher under that word.
    pub cipher: Arc<dyn PayloadCipher>,
}

impl PeriodKey {
    /// `algorithm` under `key`.
    pub fn new(algorithm: Algorithm, key: Key) -> Result<Self, KeyLengthError> {
        Ok(Self { algorithm, key, cipher: algorithm.keyed(&key)? })
    }
}

/// The algorithm that a scrambling descriptor names, if we have it (ETSI TS 100 289, table 6).
pub const fn algorithm_of(mode: ScramblingMode) -> Option<Algorithm> {
    match mode {
        ScramblingMode::CSA1 | ScramblingMode::CSA2 => Some(Algorithm::Csa),
        ScramblingMode::CISSA => Some(Algorithm::Cissa),
        ScramblingMode::IDSA => Some(Algorithm::Idsa),
        _ => None,
    }
}

/// The scrambling mode that is right for `algorithm` under any key. For DVB-CSA that is version 2,
/// as version 1 allows only words with checksum bytes.
pub const fn mode_of(algorithm: Algorithm) -> ScramblingMode {
    match algorithm {
        Algorithm::Idsa => ScramblingMode::IDSA,
        Algorithm::Csa => ScramblingMode::CSA2,
        Algorithm::Cissa => ScramblingMode::CISSA,
    }
}
