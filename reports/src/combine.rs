//! One result out of several on the same thing.

use std::cmp::Reverse;

use crate::group::group_by;
use crate::{TestResult, Verdict};

/// Leaves one result for each target, profile, role and ID, in the order of first appearance.
///
/// A rule is applied to each stream of a run. A failure or a warning in any of them stands, and
/// enough evidence in one settles what another left inconclusive.
pub fn combine(results: impl IntoIterator<Item = TestResult>) -> Vec<TestResult> {
    let key = |result: &TestResult| {
        (result.target.clone(), result.profile.clone(), result.role, result.id.clone())
    };
    let weightiest = |same: Vec<_>| same.into_iter().min_by_key(|result| Reverse(weight(result)));
    group_by(results, key).into_iter().filter_map(|(_, same)| weightiest(same)).collect()
}

fn weight(result: &TestResult) -> u8 {
    match result.verdict {
        Verdict::Skip => 0,
        Verdict::Inconclusive => 1,
        Verdict::Pass => 2,
        Verdict::Warn => 3,
        Verdict::Fail if result.known.is_some() => 4,
        Verdict::Fail => 5,
    }
}
