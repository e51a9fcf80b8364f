//! What became of each requirement.

use std::collections::HashMap;

use super::{Badge, Digest};
use crate::{Requirement, TestResult};

/// A requirement and the results that cite it.
#[derive(Debug)]
pub(crate) struct Coverage<'a> {
    pub(crate) requirement: &'a Requirement,
    /// That of the most pressing result, or `Skip` if there is none.
    pub(crate) badge: Badge,
    pub(crate) results: Vec<&'a TestResult>,
}

impl<'a> Digest<'a> {
    /// Every requirement of the report, in the order of the clauses.
    pub(crate) fn coverage(&self) -> Vec<Coverage<'a>> {
        let mut citing: HashMap<&str, Vec<&TestResult>> = HashMap::new();
        for result in &self.report.results {
            for id in &result.requirements {
                citing.entry(id).or_default().push(result);
            }
        }
        let cover = |requirement: &'a Requirement| {
            let results = citing.remove(requirement.id.as_str()).unwrap_or_default();
            // A failure is laid to its main requirement. The others that it cites are left open.
            let badge = |result: &&TestResult| match Badge::of(result) {
                Badge::Fail if result.requirements[0] != requirement.id => Badge::Inconclusive,
                badge => badge,
            };
            let badge = results.iter().map(badge).max();
            Coverage { requirement, badge: badge.unwrap_or(Badge::Skip), results }
        };
        self.report.requirements.iter().map(cover).collect()
    }
}
