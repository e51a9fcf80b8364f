//! Verdicts, and counts of them.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::TestResult;

/// What became of a case or a rule.
///
/// Verdicts are ordered from the least to the most pressing, so `max` combines them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[expect(clippy::exhaustive_enums, reason = "scripts rely on there being five verdicts")]
pub enum Verdict {
    /// Does not apply, or the target declared that it lacks the feature.
    Skip,
    /// Judged, and right.
    Pass,
    /// Breaks a "should", or is legal and known to break real equipment.
    Warn,
    /// Applies, but the evidence was not there.
    Inconclusive,
    /// Breaks a "shall".
    Fail,
}

impl Verdict {
    /// The name that every format uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Skip => "skip",
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Inconclusive => "inconclusive",
            Self::Fail => "fail",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// How many results had each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// Results that passed.
    pub pass: usize,
    /// Failures that no baseline accounts for.
    pub fail: usize,
    /// Failures that a baseline lists.
    pub known: usize,
    /// Warnings.
    pub warn: usize,
    /// Results that lacked evidence.
    pub inconclusive: usize,
    /// Results that did not apply.
    pub skip: usize,
}

impl Tally {
    /// Counts `results`.
    pub fn of<'a>(results: impl IntoIterator<Item = &'a TestResult>) -> Self {
        let mut tally = Self::default();
        for result in results {
            *match result.verdict {
                Verdict::Pass => &mut tally.pass,
                Verdict::Fail if result.known.is_some() => &mut tally.known,
                Verdict::Fail => &mut tally.fail,
                Verdict::Warn => &mut tally.warn,
                Verdict::Inconclusive => &mut tally.inconclusive,
                Verdict::Skip => &mut tally.skip,
            } += 1;
        }
        tally
    }

    /// How many results rest on evidence.
    pub fn judged(&self) -> usize {
        self.pass + self.fail + self.known + self.warn
    }
}

impl fmt::Display for Tally {
    /// Writes, for instance, "2 failed, 180 passed".
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<String> = [
            (self.fail, "failed", "failed"),
            (self.known, "known failure", "known failures"),
            (self.warn, "warning", "warnings"),
            (self.pass, "passed", "passed"),
            (self.inconclusive, "inconclusive", "inconclusive"),
            (self.skip, "skipped", "skipped"),
        ]
        .into_iter()
        .filter(|&(count, ..)| count > 0)
        .map(|(count, one, many)| format!("{count} {}", if count == 1 { one } else { many }))
        .collect();
        if parts.is_empty() { f.pad("no results") } else { f.pad(&parts.join(", ")) }
    }
}
