//! Places and times in a stream.

use std::fmt;
use std::time::Duration;

use scramcheck_reference::ts::Pid;
use scramcheck_reports::Place;

/// Time in nanoseconds. Every packet is given a time, and [`Duration`] is slow to reckon with.
pub(super) type Nanos = u64;

/// The time of a packet, which between two PCRs is only known within bounds.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Moment {
    pub(super) earliest: Nanos,
    pub(super) latest: Nanos,
    /// Changes whenever the clock jumps. `None` until the stream has shown a clock.
    pub(super) epoch: Option<u32>,
}

impl Moment {
    pub(super) fn slack(&self) -> Duration {
        Duration::from_nanos(self.latest - self.earliest)
    }

    /// The time since the start of the stream, if it has a clock.
    pub(super) fn elapsed(&self) -> Option<Duration> {
        self.epoch.map(|_| Duration::from_nanos(self.earliest))
    }
}

/// One packet: where it is, and when.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spot {
    pub(super) packet: u64,
    pub(super) offset: u64,
    pub(super) pid: Pid,
    pub(super) time: Moment,
    /// Packets nearby are errored, so this one may be too, without saying so.
    pub(super) near_errors: bool,
    /// How many signs of loss or damage came before. Two spots that agree have none between them.
    pub(super) mishaps: u32,
}

impl Spot {
    /// Where every stream begins.
    pub(super) const START: Self = Self {
        packet: 0,
        offset: 0,
        pid: Pid::NULL,
        time: Moment { earliest: 0, latest: 0, epoch: None },
        near_errors: false,
        mishaps: 0,
    };

    /// The least time that can have passed since `earlier`: what shows a span to be too long.
    pub(super) fn at_least_after(&self, earlier: &Self) -> Duration {
        Duration::from_nanos(self.time.earliest.saturating_sub(earlier.time.latest))
    }

    /// The most time that can have passed since `earlier`: what shows a span to be too short.
    /// There is no such bound without a clock, or across a jump of the clock.
    pub(super) fn at_most_after(&self, earlier: &Self) -> Option<Duration> {
        (self.time.epoch? == earlier.time.epoch?)
            .then(|| Duration::from_nanos(self.time.latest.saturating_sub(earlier.time.earliest)))
    }

    /// The best estimate of the time since `earlier`.
    pub(super) fn about_after(&self, earlier: &Self) -> Duration {
        Duration::from_nanos(self.time.earliest.saturating_sub(earlier.time.earliest))
    }

    pub(super) fn count_mishap(&mut self) {
        self.mishaps = self.mishaps.wrapping_add(1);
    }

    pub(super) fn to_place(self) -> Place {
        let place = Place::packet(self.packet).with_offset(self.offset).with_pid(self.pid.value());
        self.time.elapsed().into_iter().fold(place, Place::with_time)
    }
}

/// From the first packet of some kind to the last.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stretch {
    pub(super) first: Spot,
    pub(super) last: Spot,
}

impl Stretch {
    /// Makes `stretch` reach to `at`, or begin there.
    #[inline]
    pub(super) fn extend(stretch: &mut Option<Self>, at: &Spot) {
        match stretch {
            Some(stretch) => stretch.last = *at,
            None => *stretch = Some(Self { first: *at, last: *at }),
        }
    }

    pub(super) fn lasts_at_least(&self) -> Duration {
        self.last.at_least_after(&self.first)
    }
}

/// Shows a duration as people read one: `480 ms`, `2.5 s`.
pub(super) struct Lasting(pub(super) Duration);

impl fmt::Display for Lasting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.as_secs() {
            0 => write!(f, "{} ms", self.0.as_millis()),
            _ => write!(f, "{:.1} s", self.0.as_secs_f64()),
        }
    }
}
