//! Keys that both ends were given, so that none travels in the stream.

use std::collections::VecDeque;
use std::time::Duration;

use super::key_list::ListCursor;
use super::listings::Listings;
use super::{
    KeySource, Period, PeriodKey, Scheme, Signalling, Skip, StreamError, algorithm_of, mode_of,
};
use crate::cipher::{Algorithm, Key};
use crate::ts::{CaSystemId, Packet, Parity, Pid, Pmt};

/// How many keyed ciphers a receiver keeps: both parities of each algorithm, and some to spare.
const CACHED_KEYS: usize = 8;

/// The keys of a stream, and the order in which they are used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeySchedule {
    /// One key, for packets of one parity.
    Fixed(Parity, Key),
    /// An even and an odd key, in turn.
    Pair([Key; 2]),
    /// A key for each crypto-period, and after the last the first again.
    List(Vec<Key>),
}

/// The scheme of plain IDSA, DVB-CSA and DVB-CISSA: a scrambling descriptor, and no CA system.
#[derive(Clone, Debug)]
pub struct PlainScheme {
    algorithm: Algorithm,
    keys: KeySchedule,
    crypto_period: Duration,
}

impl PlainScheme {
    /// Changes keys every `crypto_period`, if there is more than one. The first period is even.
    pub fn new(algorithm: Algorithm, keys: KeySchedule, crypto_period: Duration) -> Self {
        Self { algorithm, keys, crypto_period }
    }
}

impl Scheme for PlainScheme {
    fn signalling(&self) -> Signalling {
        Signalling { mode: Some(mode_of(self.algorithm)), ..Signalling::default() }
    }

    fn period(&mut self, _: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let (turn, changing) = (Parity::of_period(number), Some(self.crypto_period));
        let (parity, key, duration) = match &self.keys {
            KeySchedule::Fixed(parity, key) => (*parity, *key, None),
            KeySchedule::Pair(keys) => (turn, keys[turn.index()], changing),
            KeySchedule::List(keys) => (turn, *in_turn(keys, number)?, changing),
        };
        let key = PeriodKey::new(self.algorithm, key)?;
        Ok(Period { parity, key, duration, shortest: Duration::ZERO, ecm: None })
    }
}

/// The entry of `list` for period `number`.
pub(super) fn in_turn<T>(list: &[T], number: u64) -> Result<&T, StreamError> {
    let index = number.checked_rem(list.len() as u64);
    index.map(|it| &list[it as usize]).ok_or_else(|| StreamError::Scheme("no key was given".into()))
}

/// A receiver's side of a [`KeySchedule`]. The PMT's scrambling descriptor chooses the cipher.
#[derive(Debug)]
pub struct GivenKeys {
    default: Algorithm,
    keys: KeySchedule,
    system: Option<CaSystemId>,
    listings: Listings,
    cursor: ListCursor,
    cache: VecDeque<PeriodKey>,
}

impl GivenKeys {
    /// `default` is the cipher of a service without a scrambling descriptor.
    ///
    /// With a `system`, a service whose CA descriptors all name others is left alone.
    pub fn new(default: Algorithm, keys: KeySchedule, system: Option<CaSystemId>) -> Self {
        let (listings, cursor) = (Listings::new(system), ListCursor::default());
        Self { default, keys, system, listings, cursor, cache: VecDeque::new() }
    }

    #[inline]
    fn algorithm(&self, pid: Pid) -> Result<Algorithm, Skip> {
        let listing = self.listings.get(pid).ok_or(Skip::Unlisted)?;
        if self.system.is_some() && listing.has_ca && listing.ca_pid.is_none() {
            return Err(Skip::OtherSystem);
        }
        listing.mode.map_or(Ok(self.default), |mode| algorithm_of(mode).ok_or(Skip::Mode(mode)))
    }

    /// The parity of a packet that shows which period its component is in.
    #[inline]
    fn telling_parity(&self, packet: Packet<'_>) -> Option<Parity> {
        let parity = packet.scrambling().parity()?;
        let sound = packet.has_payload() && !packet.transport_error();
        (sound && self.algorithm(packet.pid()).is_ok()).then_some(parity)
    }
}

impl KeySource for GivenKeys {
    fn observe(&mut self, packet: Packet<'_>) {
        self.listings.observe(packet);
        if let KeySchedule::List(_) = self.keys
            && let Some(parity) = self.telling_parity(packet)
        {
            self.cursor.observe(packet.pid(), parity);
        }
    }

    fn key(&mut self, pid: Pid, parity: Parity) -> Result<&PeriodKey, Skip> {
        let algorithm = self.algorithm(pid)?;
        let key = match &self.keys {
            KeySchedule::Fixed(own, key) => Some(*key).filter(|_| *own == parity),
            KeySchedule::Pair(keys) => Some(keys[parity.index()]),
            KeySchedule::List(keys) => self.cursor.key(keys, pid, parity),
        };
        let key = key.ok_or(Skip::NoKey(parity))?;
        let cached = self.cache.iter().position(|it| it.algorithm == algorithm && it.key == key);
        if cached.is_none() {
            let keyed = PeriodKey::new(algorithm, key).or(Err(Skip::Mode(mode_of(algorithm))))?;
            self.cache.truncate(CACHED_KEYS - 1);
            self.cache.push_front(keyed);
        }
        Ok(&self.cache[cached.unwrap_or(0)])
    }

    fn foresee(&mut self, pmt: &Pmt) {
        self.listings.foresee(pmt);
    }

    fn preview(&mut self, packet: Packet<'_>) -> bool {
        let KeySchedule::List(keys) = &self.keys else { return true };
        let algorithm = self.telling_parity(packet).and(self.algorithm(packet.pid()).ok());
        algorithm.is_some_and(|algorithm| self.cursor.preview(packet, algorithm, keys))
    }
}
