//! When words and session keys change, and who gets them.

use std::time::Duration;

use super::{Flags, PublicKey, SessionKey, Words};
use crate::stream::{StreamError, WordSource};
use crate::ts::Parity;

/// A receiver, and when it is entitled. Times count from the start of scrambling.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Entitlement {
    /// Its public key.
    pub key: PublicKey,
    /// It is added in the first crypto-period from this time on.
    pub from: Duration,
    /// It is revoked in the first crypto-period from this time on.
    pub until: Option<Duration>,
    /// What it may do with the content.
    pub flags: Flags,
}

impl Entitlement {
    /// For the whole stream, with no flag set.
    pub fn new(key: PublicKey) -> Self {
        Self { key, from: Duration::ZERO, until: None, flags: Flags::default() }
    }

    fn covers(&self, time: Duration) -> bool {
        self.from <= time && self.until.is_none_or(|until| time < until)
    }
}

/// What the ECM and the EMM of one crypto-period say. `Debug` shows none of it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Stage {
    /// The parity of the period.
    pub parity: Parity,
    /// Its word, and that of the next.
    pub words: Words,
    /// The IV of the ECM.
    pub iv: [u8; 16],
    /// The session key of the ECM.
    pub in_use: (Parity, SessionKey),
    /// The session keys in the EMM. The first is the one that is to come into use next, since some
    /// receivers read no other.
    pub announced: Vec<(Parity, SessionKey)>,
    /// The places of the entitled receivers.
    pub(super) entitled: Vec<usize>,
}

impl std::fmt::Debug for Stage {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Stage").finish_non_exhaustive()
    }
}

/// Gives the stages in turn.
pub(super) struct Schedule {
    pub(super) receivers: Vec<Entitlement>,
    pub(super) crypto_period: Duration,
    /// For how many periods a session key is in the EMM before it is used.
    pub(super) lead: u64,
    pub(super) words: Box<dyn WordSource>,
    pub(super) secrets: Box<dyn WordSource>,
    pub(super) latest: Option<Stage>,
    /// The period in which the next session key went into the EMM.
    pub(super) announced_in: Option<u64>,
    /// Whether that key is to lock a receiver out.
    pub(super) locks_out: bool,
}

pub(super) fn draw<const N: usize>(source: &mut dyn WordSource) -> Result<[u8; N], StreamError> {
    let mut bytes = [0; N];
    source.fill(&mut bytes).map(|()| bytes)
}

impl Schedule {
    pub(super) fn next(&mut self, number: u64) -> Result<Stage, StreamError> {
        let time = self.crypto_period.saturating_mul(number.try_into().unwrap_or(u32::MAX));
        let entitled =
            (0..self.receivers.len()).filter(|&at| self.receivers[at].covers(time)).collect();
        let mut stage = match self.latest.take() {
            None => self.first(entitled)?,
            Some(before) => self.after(before, number, entitled)?,
        };
        stage.parity = Parity::of_period(number);
        stage.words[stage.parity.flipped().index()] = draw(&mut *self.words)?;
        stage.iv = draw(&mut *self.secrets)?;
        Ok(self.latest.insert(stage).clone())
    }

    fn new_key(&mut self, parity: Parity) -> Result<(Parity, SessionKey), StreamError> {
        Ok((parity, SessionKey(draw(&mut *self.secrets)?)))
    }

    /// Some receivers open no ECM until they hold a key of each parity.
    fn first(&mut self, entitled: Vec<usize>) -> Result<Stage, StreamError> {
        let announced = vec![self.new_key(Parity::Even)?, self.new_key(Parity::Odd)?];
        let words = [draw(&mut *self.words)?; 2];
        Ok(Stage {
            parity: Parity::Even,
            words,
            iv: [0; 16],
            in_use: announced[0],
            announced,
            entitled,
        })
    }

    fn after(
        &mut self,
        mut stage: Stage,
        number: u64,
        entitled: Vec<usize>,
    ) -> Result<Stage, StreamError> {
        let revokes = stage.entitled.iter().any(|it| entitled.binary_search(it).is_err());
        match self.announced_in {
            // The EMM stays as it is while the ECMs move, so a change of receivers waits for one period.
            Some(since) if number >= since + self.lead => {
                (stage.in_use, self.announced_in) = (stage.announced[0], None);
                return Ok(stage);
            }
            // A receiver that is revoked meanwhile is locked out by the key after it, and delays no other.
            Some(_) if !revokes || self.locks_out => {}
            // A revoked receiver has the key that was to come next, so that is never used.
            _ => {
                stage.announced = vec![self.new_key(stage.in_use.0.flipped())?, stage.in_use];
                (self.announced_in, self.locks_out) = (Some(number), revokes);
            }
        }
        Ok(Stage { entitled, ..stage })
    }
}
