//! How fast a stream is sent.

use std::fmt;
use std::str::FromStr;
use std::time::{Duration, Instant};

use scramcheck_core::port::Bitrate;

/// The pace that a target asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// A multiple of the stream's own rate: 1 is real time.
    Times(f64),
    /// One rate for every stream.
    Fixed(Bitrate),
}

impl Pace {
    pub const REAL_TIME: Self = Self::Times(1.0);

    /// The rate at which a stream of the rate `own` is sent.
    pub fn rate(self, own: Bitrate) -> Bitrate {
        match self {
            Self::Times(factor) => Bitrate::new((own.bits_per_second() as f64 * factor) as u64),
            Self::Fixed(rate) => rate,
        }
    }
}

impl fmt::Display for Pace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Times(factor) => write!(f, "{factor}x"),
            Self::Fixed(rate) => write!(f, "{}M", rate.bits_per_second() as f64 / 1e6),
        }
    }
}

impl FromStr for Pace {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_ascii_lowercase();
        if matches!(lower.as_str(), "real-time" | "realtime") {
            return Ok(Self::REAL_TIME);
        }
        let times = lower.strip_suffix('x').and_then(|number| number.trim().parse().ok());
        let times = times.filter(|factor| (0.01..=10_000.0).contains(factor)).map(Self::Times);
        times.or(Bitrate::parse(text).map(Self::Fixed)).ok_or_else(|| {
            format!(
                "`{text}` is not a pace: write `real-time`, a multiple of it such as `4x`, \
                 or a bit rate from `10k` to `100G` such as `20M`"
            )
        })
    }
}

/// Spreads the chunks of a stream over time.
#[derive(Debug)]
pub(super) struct Pacer {
    rate: Bitrate,
    origin: Instant,
    sent: usize,
    /// The soonest that the next chunk may go, however late it is.
    earliest: Instant,
}

impl Pacer {
    /// Seven packets: what fits an Ethernet frame, and what equipment expects in a datagram.
    pub(super) const CHUNK: usize = 7 * 188;

    /// After a stall this much goes at once, and the rest a quarter faster than the rate, until
    /// the stream is on time again. A longer burst would overflow the very buffers that pacing is
    /// there to protect, and time that is never made up would starve a receiver.
    const LONGEST_BURST: Duration = Duration::from_millis(4);

    pub(super) fn new(rate: Bitrate, now: Instant) -> Self {
        Self { rate, origin: now, sent: 0, earliest: now }
    }

    /// How long to wait before sending the next `bytes`.
    pub(super) fn delay_before(&mut self, bytes: usize, now: Instant) -> Duration {
        let on_time = self.origin + self.rate.time_for(self.sent);
        let earliest = self.earliest.max(now.checked_sub(Self::LONGEST_BURST).unwrap_or(now));
        self.earliest = earliest + self.rate.time_for(bytes) * 4 / 5;
        self.sent += bytes;
        on_time.max(earliest).saturating_duration_since(now)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_paces_as_people_write_them() {
        let own = Bitrate::new(2_000_000);
        for (text, expected) in [
            ("real-time", 2_000_000),
            ("4x", 8_000_000),
            ("20M", 20_000_000),
            ("1.5 Mbit/s", 1_500_000),
            ("800kbps", 800_000),
            ("38000000", 38_000_000),
        ] {
            assert_eq!(text.parse::<Pace>().unwrap().rate(own), Bitrate::new(expected), "{text}");
        }
    }

    #[test]
    fn refuses_paces_that_would_never_end() {
        for text in ["0", "20", "-1M", "0x", "fast", "", "nan", "20 MB"] {
            assert!(text.parse::<Pace>().is_err(), "{text}");
        }
    }

    #[test]
    fn keeps_the_rate_and_makes_up_for_a_stall_gently() {
        let start = Instant::now();
        let mut pacer = Pacer::new(Bitrate::new(8_000_000), start);
        let mut now = start;
        let mut microseconds = Vec::new();
        for chunk in 0..1000 {
            if chunk == 2 {
                now += Duration::from_millis(99);
            }
            now += pacer.delay_before(1000, now);
            microseconds.push((now - start).as_micros());
        }
        assert_eq!(microseconds[..3], [0, 1000, 100_000]);
        assert_eq!(microseconds[7..10], [100_000, 100_800, 101_600]);
        assert_eq!(microseconds[998..], [998_000, 999_000]);
    }
}
