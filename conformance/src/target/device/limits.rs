//! Keeping to BISS's limits on changing the session word (2.3.1).

use std::time::{Duration, Instant};

use scramcheck_reference::biss::WordChangeLimiter;

/// The device counts by its own clock, and from the moment that the word reached it.
const MARGIN: Duration = Duration::from_millis(500);

/// The latest changes of a device's word.
#[derive(Debug, Default)]
pub(super) struct WordChanges {
    first: Option<Instant>,
    limiter: WordChangeLimiter,
}

impl WordChanges {
    pub(super) fn is_empty(&self) -> bool {
        self.first.is_none()
    }

    /// A change that came too soon counts from the time when it would have been allowed, in case
    /// the device has put it off until then.
    pub(super) fn record(&mut self, at: Instant) {
        let at = at - *self.first.get_or_insert(at) + MARGIN;
        let _ = self.limiter.change(at + self.limiter.wait(at));
    }

    /// How long from `now` until the word may change again.
    pub(super) fn wait(&self, now: Instant) -> Duration {
        self.first.map_or(Duration::ZERO, |first| self.limiter.wait(now - first))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changes_are_ten_seconds_apart_and_ten_in_five_minutes() {
        let start = Instant::now();
        let mut now = start;
        let mut changes = WordChanges::default();
        let mut times = Vec::new();
        for _ in 0..12 {
            now += changes.wait(now);
            changes.record(now);
            times.push((now - start).as_secs_f64());
        }
        assert_eq!(times, [0., 10.5, 21., 31.5, 42., 52.5, 63., 73.5, 84., 94.5, 300.5, 311.]);
    }
}
