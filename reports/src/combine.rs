//! One result out of several on the same thing.

use std::collections::hash_map::{Entry, HashMap};

use crate::{TestResult, Verdict};

/// Leaves one result for each target, profile, role and ID, in the order of first appearance.
///
/// A rule is applied to each stream of a run. A failure or a warning in any of them stands, and
/// enough evidence in one settles what another left inconclusive.
pub fn combine(results: impl IntoIterator<Item = TestResult>) -> Vec<TestResult> {
    let mut combined: Vec<TestResult> = Vec::new();
    let mut positions = HashMap::new();
    for result in results {
        let key = (result.target.clone(), result.profile.clone(), result.role, result.id.clone());
        match positions.entry(key) {
            Entry::Vacant(entry) => {
                entry.insert(combined.len());
                combined.push(result);
            }
            Entry::Occupied(entry) => {
                let kept = &mut combined[*entry.get()];
                if weight(&result) > weight(kept) {
                    *kept = result;
                }
            }
        }
    }
    combined
}

fn weight(result: &TestResult) -> u8 {
    match result.verdict {
        Verdict::Skip => 0,
        Verdict::Inconclusive => 1,
        Verdict::Pass => 2,
        Verdict::Warn => 3,
        Verdict::Fail => 4,
    }
}
