//! The rate of a stream.

use std::fmt;
use std::num::NonZeroU64;
use std::time::Duration;

use scramcheck_reference::ts::PACKET_SIZE;

/// Bits a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bitrate(NonZeroU64);

impl Bitrate {
    /// A rate of zero would never end, so it counts as one.
    pub const fn new(bits_per_second: u64) -> Self {
        match NonZeroU64::new(bits_per_second) {
            Some(rate) => Self(rate),
            None => Self(NonZeroU64::MIN),
        }
    }

    pub fn bits_per_second(self) -> u64 {
        self.0.get()
    }

    /// The place of the packet that is due at `time`.
    pub fn packets_in(self, time: Duration) -> usize {
        let bits = PACKET_SIZE as u128 * 8 * 1_000_000_000;
        ((time.as_nanos() * u128::from(self.0.get()) + bits / 2) / bits) as usize
    }

    /// Reads a rate from `10k` to `100G`, as people type it.
    pub fn parse(text: &str) -> Option<Self> {
        let lower = text.trim().to_ascii_lowercase();
        let (number, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
        let prefix =
            ["bit/s", "b/s", "bps"].iter().fold(unit, |unit, end| unit.trim_end_matches(end));
        let power = ["", "k", "m", "g"].iter().position(|&it| it == prefix)?;
        let rate = number.trim().parse::<f64>().ok()? * 1e3_f64.powi(power as i32);
        (1e4..=1e11).contains(&rate).then(|| Self::new(rate.round() as u64))
    }

    /// How long `bytes` take at this rate.
    pub fn time_for(self, bytes: usize) -> Duration {
        let nanoseconds = bytes as u128 * 8 * 1_000_000_000 / u128::from(self.0.get());
        Duration::from_nanos(u64::try_from(nanoseconds).unwrap_or(u64::MAX))
    }
}

impl fmt::Display for Bitrate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} Mbit/s", self.0.get() as f64 / 1e6)
    }
}
