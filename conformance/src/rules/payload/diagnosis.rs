//! Saying what the wrong payloads have in common.

use super::Evidence;
use crate::profile::Profile;
use crate::rules::finding::{Finding, listed};

impl Evidence {
    /// Describes the lengths of the wrong payloads, if others are right.
    pub(in crate::rules) fn explain(&self, finding: &mut Finding, _profile: Profile) {
        let wrong = &self.flaws.samples;
        let is_clean_cut = !wrong.keys().any(|length| self.matching_samples.contains_key(length));
        if is_clean_cut && !wrong.is_empty() && !self.matching_samples.is_empty() {
            finding.pattern = Some(format!("only payloads of {} bytes", listed(wrong.keys())));
        }
    }
}
