//! Verdicts as a reader sees them.

use serde::Serialize;

use crate::{Tally, TestResult, Verdict};

/// A verdict, with known failures set apart. Ordered from the least to the most pressing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Badge {
    Skip,
    Pass,
    Warn,
    Inconclusive,
    Known,
    Fail,
}

impl Badge {
    pub(crate) fn of(result: &TestResult) -> Self {
        Self::summing_up(result.verdict, Tally::of([result]))
    }

    /// The badge of results that have `tally` and, taken together, `verdict`.
    pub(crate) fn summing_up(verdict: Verdict, tally: Tally) -> Self {
        match verdict {
            Verdict::Fail | Verdict::Warn if tally.fail == 0 && tally.known > 0 => Self::Known,
            Verdict::Fail => Self::Fail,
            Verdict::Warn => Self::Warn,
            Verdict::Inconclusive => Self::Inconclusive,
            Verdict::Pass => Self::Pass,
            Verdict::Skip => Self::Skip,
        }
    }

    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Skip => "skip",
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Inconclusive => "inconclusive",
            Self::Known => "known failure",
            Self::Fail => "FAIL",
        }
    }
}

pub(super) const PROVISIONAL: &str = "provisional";
pub(super) const OBSERVED: &str = "observed by an operator, not measured";

/// What a reader must know about a result besides its verdict.
pub(crate) fn labels(result: &TestResult) -> Vec<&'static str> {
    let labels = [(result.provisional, PROVISIONAL), (result.observed, OBSERVED)];
    labels.into_iter().filter_map(|(applies, label)| applies.then_some(label)).collect()
}

/// The tally of `results`, and how many of them carry each label.
pub(crate) fn summary<'a>(results: impl IntoIterator<Item = &'a TestResult> + Clone) -> String {
    let mut summary = Tally::of(results.clone()).to_string();
    for label in [PROVISIONAL, OBSERVED] {
        let judged = results.clone().into_iter().filter(|result| result.verdict != Verdict::Skip);
        let count = judged.filter(|result| labels(result).contains(&label)).count();
        if count > 0 {
            summary += &format!("; {count} {label}");
        }
    }
    summary
}
