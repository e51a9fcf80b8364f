//! Time as the stream itself tells it (ISO/IEC 13818-1, 2.4.2).

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Packet, Pid};

/// A programme clock reference: ticks of 27 MHz, wrapping after about 26.5 hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pcr(u64);

impl Pcr {
    pub(super) const SIZE: usize = 6;
    /// The field counts in a 33-bit base of 90 kHz and an extension below 300.
    const TICKS_PER_BASE: u64 = 300;
    const MODULUS: u64 = Self::TICKS_PER_BASE << 33;
    const TICKS_PER_MICROSECOND: u64 = 27;

    /// The clock after `ticks` of 27 MHz.
    pub const fn from_ticks(ticks: u64) -> Self {
        Self(ticks % Self::MODULUS)
    }

    /// The clock at `time` after zero.
    pub const fn from_duration(time: Duration) -> Self {
        let ticks = time.as_nanos() * Self::TICKS_PER_MICROSECOND as u128 / 1000;
        Self((ticks % Self::MODULUS as u128) as u64)
    }

    /// Ticks of 27 MHz.
    pub const fn ticks(self) -> u64 {
        self.0
    }

    /// The time since `earlier`, across a wrap if need be.
    pub const fn since(self, earlier: Self) -> Duration {
        ticks_to_duration(self.ticks_since(earlier))
    }

    const fn ticks_since(self, earlier: Self) -> u64 {
        (self.0 + Self::MODULUS - earlier.0) % Self::MODULUS
    }

    pub(super) fn from_field(field: [u8; Self::SIZE]) -> Self {
        let bits = field.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
        Self::from_ticks((bits >> 15) * Self::TICKS_PER_BASE + (bits & 0x1FF))
    }

    pub(super) fn to_field(self) -> [u8; Self::SIZE] {
        let (base, extension) = (self.0 / Self::TICKS_PER_BASE, self.0 % Self::TICKS_PER_BASE);
        let [_, _, field @ ..] = (base << 15 | 0x7E00 | extension).to_be_bytes();
        field
    }
}

const fn ticks_to_duration(ticks: u64) -> Duration {
    let per_second = Pcr::TICKS_PER_MICROSECOND * 1_000_000;
    let nanos = ticks % per_second * 1000 / Pcr::TICKS_PER_MICROSECOND;
    Duration::new(ticks / per_second, nanos as u32)
}

/// The time since a stream's first PCR. It never runs backwards.
///
/// The clock follows the first PID that carries a PCR, and moves to another if that one falls
/// silent. It stands still between two PCRs: without a constant rate nothing better is known.
/// Across a jump, announced or not, it advances by its last regular step.
#[derive(Clone, Debug, Default)]
pub struct StreamClock {
    followed: Option<(Pid, Pcr)>,
    /// The first PCR of each other PID since the followed one was last heard.
    rivals: BTreeMap<Pid, Pcr>,
    ticks: u64,
    last_step: u64,
    /// The longest step so far, up to what ISO/IEC 13818-1, 2.7.2 allows.
    usual_wait: Duration,
    /// For how long, by the other PIDs, the followed one has been silent.
    silence: Duration,
    jumps: u64,
}

impl StreamClock {
    /// PCRs are at most 100 ms apart. A step of over ten times that is a jump, not elapsed time.
    pub const LONGEST_STEP: Duration = Duration::from_secs(1);

    /// Takes the next packet of the stream, and says whether it set the clock.
    #[inline]
    pub fn push(&mut self, packet: Packet<'_>) -> bool {
        match packet.pcr() {
            Some(pcr) if !packet.transport_error() => self.take(packet, pcr),
            _ => false,
        }
    }

    fn take(&mut self, packet: Packet<'_>, pcr: Pcr) -> bool {
        let pid = packet.pid();
        match self.followed {
            None => {}
            Some((followed, last)) if followed == pid => {
                if packet.discontinuity() || pcr.since(last) > Self::LONGEST_STEP {
                    self.jumps += 1;
                } else {
                    self.last_step = pcr.ticks_since(last);
                }
                self.ticks += self.last_step;
                self.usual_wait =
                    self.usual_wait.max(self.resolution().min(Duration::from_millis(100)));
            }
            Some(_) => {
                let first = *self.rivals.entry(pid).or_insert(pcr);
                if pcr.since(first) <= Self::LONGEST_STEP / 2 {
                    self.silence = self.silence.max(pcr.since(first));
                    return false;
                }
                self.jumps += 1;
                let measured = pcr.since(first) <= Self::LONGEST_STEP;
                self.ticks += if measured { pcr.ticks_since(first) } else { self.last_step };
            }
        }
        self.followed = Some((pid, pcr));
        self.rivals.clear();
        self.silence = Duration::ZERO;
        true
    }

    /// The time of the latest PCR, or `None` before the first.
    pub fn now(&self) -> Option<Duration> {
        self.followed.map(|_| ticks_to_duration(self.ticks))
    }

    /// The latest regular distance between two PCRs: how far behind [`Self::now`] can be.
    pub fn resolution(&self) -> Duration {
        ticks_to_duration(self.last_step)
    }

    /// How far [`Self::now`] is behind, if other PIDs show that the next PCR is overdue. Steps differ, so
    /// the last one is no measure of that.
    #[inline]
    pub(crate) fn overdue(&self) -> Option<Duration> {
        Some(self.silence).filter(|&silence| silence > self.usual_wait)
    }

    /// How often the clock has jumped. A span of time with a jump in it is only an estimate.
    pub fn jumps(&self) -> u64 {
        self.jumps
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::PacketBuilder;

    /// The clock's reading in milliseconds after each PCR, given as PID and milliseconds.
    fn readings(pcrs: &[(u16, u64)]) -> (Vec<u128>, u64) {
        let mut clock = StreamClock::default();
        assert_eq!(clock.now(), None);
        let read = |&(pid, ms): &(u16, u64)| {
            let pcr = Pcr::from_duration(Duration::from_millis(ms));
            let bytes = PacketBuilder::new(Pid::from_field(pid)).pcr(pcr).build(&[]).unwrap();
            clock.push(Packet::new(&bytes));
            clock.now().unwrap().as_millis()
        };
        (pcrs.iter().map(read).collect(), clock.jumps())
    }

    #[test]
    fn counts_across_the_wrap() {
        // 2^33 ticks of 90 kHz are 95,443,717.7 ms.
        assert_eq!(readings(&[(32, 95_443_700), (32, 95_443_740)]), (vec![0, 40], 0));
    }

    #[test]
    fn a_jump_either_way_counts_as_one_regular_step() {
        let pcrs = [(32, 0), (32, 40), (32, 9000), (32, 9030), (32, 5)];
        assert_eq!(readings(&pcrs), (vec![0, 40, 80, 110, 140], 2));
    }

    #[test]
    fn another_clock_that_has_fallen_silent_too_does_not_stand_in_the_way() {
        let pcrs = [(32, 0), (33, 7000), (34, 100), (34, 400), (34, 700), (34, 740)];
        assert_eq!(readings(&pcrs), (vec![0, 0, 0, 0, 600, 640], 1));
    }

    #[test]
    fn ignores_other_clocks_until_its_own_falls_silent() {
        let pcrs = [(32, 0), (33, 7000), (32, 40), (33, 7040), (33, 7400), (33, 7600), (33, 7640)];
        assert_eq!(readings(&pcrs), (vec![0, 0, 40, 40, 40, 600, 640], 1));
    }
}
