//! Naming the fault behind wrong payloads, or saying what they have in common.

use super::Evidence;
use super::evidence::{Flaws, Sample};
use crate::faults::diagnosis::{PayloadSample, from_payloads};
use crate::profile::Profile;
use crate::rules::finding::{Finding, listed};

impl Evidence {
    /// Adds to a finding on `flaws` the known fault that gives them and the right payloads alike.
    pub(in crate::rules) fn explain(&self, flaws: &Flaws, finding: &mut Finding, profile: Profile) {
        let (wrong, right) = (&flaws.samples, &self.matching_samples);
        let samples = wrong.values().chain(&flaws.noisy_starts).chain(right.values());
        let samples: Vec<_> = samples.chain(&self.sound_starts).filter_map(for_diagnosis).collect();
        finding.diagnosis = from_payloads(profile, &samples);

        let is_by_length = !wrong.keys().any(|length| right.contains_key(length));
        if finding.diagnosis.is_none() && is_by_length && !wrong.is_empty() && !right.is_empty() {
            finding.pattern = Some(format!("only payloads of {} bytes", listed(wrong.keys())));
        }
    }
}

fn for_diagnosis(sample: &Sample) -> Option<PayloadSample> {
    let Sample { clear, observed, key } = sample.clone();
    Some(PayloadSample { key: key?.key, clear, observed })
}
