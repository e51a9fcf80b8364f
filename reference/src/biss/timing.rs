//! What BISS says about time.

use std::collections::VecDeque;
use std::time::Duration;

/// ECMs are sent ten times a second (clause 2.4.3).
pub const ECM_INTERVAL: Duration = Duration::from_millis(100);
/// The shortest time for which one control word is used (clause 2.4.3).
pub const MIN_CRYPTO_PERIOD: Duration = Duration::from_millis(500);
/// How long a control word is in the ECM, at least, before its first use (clause 2.4.3).
pub const MIN_LEAD_TIME: Duration = MIN_CRYPTO_PERIOD;

/// The shortest time between two changes of the word in mode 1 (clause 2.3.1).
pub const MIN_WORD_CHANGE_INTERVAL: Duration = Duration::from_secs(10);
/// The most changes of the word in mode 1 in any [`WORD_CHANGE_WINDOW`] (clause 2.3.1).
pub const MAX_WORD_CHANGES: usize = 10;
/// The period in which changes of the word are counted.
pub const WORD_CHANGE_WINDOW: Duration = Duration::from_secs(300);

/// A change of the word that mode 1 does not allow yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WordChangeError {
    /// The last change is too recent.
    #[error("BISS mode 1 needs 10 s between changes of the word: this one is {wait:?} early")]
    TooSoon {
        /// The time until a change is allowed.
        wait: Duration,
    },
    /// The last five minutes have had all their changes.
    #[error("BISS mode 1 allows 10 changes of the word in 5 minutes: this one is {wait:?} early")]
    TooOften {
        /// The time until a change is allowed.
        wait: Duration,
    },
}

/// Keeps changes of the word within the limits of mode 1 (clause 2.3.1).
///
/// It has no clock. Each `now` is the time since an origin that the caller chooses.
///
/// ```
/// use std::time::Duration;
/// use scramcheck_reference::biss::WordChangeLimiter;
///
/// let mut limiter = WordChangeLimiter::default();
/// assert!(limiter.change(Duration::ZERO).is_ok());
/// assert!(limiter.change(Duration::from_secs(4)).is_err());
/// assert_eq!(limiter.wait(Duration::from_secs(4)), Duration::from_secs(6));
/// assert!(limiter.change(Duration::from_secs(10)).is_ok());
/// ```
#[derive(Clone, Debug, Default)]
pub struct WordChangeLimiter {
    /// The times of the last [`MAX_WORD_CHANGES`] changes, newest first.
    changes: VecDeque<Duration>,
}

impl WordChangeLimiter {
    /// Counts a change at `now`.
    ///
    /// # Errors
    ///
    /// If the change would break a limit. It is then not counted.
    pub fn change(&mut self, now: Duration) -> Result<(), WordChangeError> {
        let wait = self.wait(now);
        if wait.is_zero() {
            self.changes.push_front(now);
            self.changes.truncate(MAX_WORD_CHANGES);
            Ok(())
        } else if wait == self.wait_for_window(now) {
            Err(WordChangeError::TooOften { wait })
        } else {
            Err(WordChangeError::TooSoon { wait })
        }
    }

    /// The time from `now` until a change is allowed: zero, if it is allowed at once.
    pub fn wait(&self, now: Duration) -> Duration {
        time_left(self.changes.front(), MIN_WORD_CHANGE_INTERVAL, now)
            .max(self.wait_for_window(now))
    }

    fn wait_for_window(&self, now: Duration) -> Duration {
        time_left(self.changes.get(MAX_WORD_CHANGES - 1), WORD_CHANGE_WINDOW, now)
    }
}

/// What is left at `now` of a `pause` that began at `start`.
fn time_left(start: Option<&Duration>, pause: Duration, now: Duration) -> Duration {
    start.map_or(Duration::ZERO, |start| start.saturating_add(pause).saturating_sub(now))
}

#[cfg(test)]
mod tests {
    use super::WordChangeError::{TooOften, TooSoon};
    use super::*;

    const fn ms(milliseconds: u64) -> Duration {
        Duration::from_millis(milliseconds)
    }

    #[test]
    fn changes_are_ten_seconds_apart_and_a_refused_one_does_not_count() {
        let mut limiter = WordChangeLimiter::default();
        assert_eq!(limiter.change(ms(1_000)), Ok(()));
        assert_eq!(limiter.change(ms(10_999)), Err(TooSoon { wait: ms(1) }));
        assert_eq!(limiter.change(ms(11_000)), Ok(()));
    }

    #[test]
    fn the_eleventh_change_waits_until_the_first_is_five_minutes_old() {
        let mut limiter = WordChangeLimiter::default();
        for second in [0, 20, 30, 40, 50, 60, 70, 80, 90, 100] {
            assert_eq!(limiter.change(ms(1000 * second)), Ok(()));
        }
        assert_eq!(limiter.change(ms(105_000)), Err(TooOften { wait: ms(195_000) }));
        assert_eq!(limiter.change(ms(299_999)), Err(TooOften { wait: ms(1) }));
        assert_eq!(limiter.change(ms(300_000)), Ok(()));
        assert_eq!(limiter.wait(ms(300_000)), ms(20_000), "the window slides");
    }

    #[test]
    fn time_that_runs_backwards_allows_nothing() {
        let mut limiter = WordChangeLimiter::default();
        assert_eq!(limiter.change(ms(60_000)), Ok(()));
        assert_eq!(limiter.change(ms(0)), Err(TooSoon { wait: ms(70_000) }));
    }
}
