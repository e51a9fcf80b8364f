//! Telling a mistyped key from a faulty cipher, as far as that can be done.

use scramcheck_core::keys::KeyTravel;
use scramcheck_core::port::Outcomes;
use scramcheck_core::symptom::{KEY_IN_DOUBT, Symptom};
use scramcheck_core::verdict::is_finding;
use scramcheck_reports::TestResult;

use super::plan::StreamPlan;
use crate::compare::packet_match::Defect;
use crate::rules::group::observation::Observation;
use crate::symptom;

/// What a right target shows if its key is not the one that we were told.
const OF_A_WRONG_KEY: [Symptom; 9] = [
    symptom::EXIT_STATUS,
    symptom::WRONG_PAYLOAD,
    symptom::WRONG_PICTURE,
    symptom::NO_KEY,
    symptom::DROPPED,
    symptom::LEFT_SCRAMBLED,
    symptom::ONLY_BITS_CHANGED,
    symptom::ECM_UNDECRYPTABLE,
    symptom::NO_CHECKSUMS,
];

impl StreamPlan {
    /// If not one payload is right under a pinned key, and no known fault gives those very bytes, the
    /// likeliest cause is the key. The findings that it would explain are then left open.
    pub(super) fn doubt_the_pinned_key(&self, outcomes: &Outcomes, results: &mut [TestResult]) {
        let traces = self.executed(outcomes).filter(|(_, group, _)| !group.must_not_play());
        let seen: Vec<_> =
            traces.filter_map(|(_, group, it)| Some(group.observe(it.ok()?))).collect();
        let format = self.iut.profile.key_format();
        // Only with ECMs can a receiver know that its key is wrong, and leave the packets alone.
        let is_no_matter_of_keys = |defect: Option<Defect>| {
            defect == Some(Defect::Leak)
                || defect == Some(Defect::Untouched) && format.travel != KeyTravel::Ecm
        };
        let defects =
            || seen.iter().flat_map(|it| &it.comparison.matches).filter(|it| it.defect.is_some());
        let is_named = |it: &TestResult| symptom::WRONG_PAYLOAD.is_of(it) && it.diagnosis.is_some();
        // Such a receiver may also end with an error, once it has passed the stream on.
        let has_broken_down = |it: &Observation| {
            it.breakdown.as_ref().is_some_and(|breakdown| {
                breakdown.symptom != symptom::EXIT_STATUS
                    || format.travel != KeyTravel::Ecm
                    || it.comparison.matches.is_empty()
            })
        };
        if self.iut.pinned.is_none()
            || seen.iter().any(|it| it.shows_work() || has_broken_down(it))
            || 2 * defects().filter(|it| is_no_matter_of_keys(it.defect)).count()
                > defects().count()
            || results.iter().any(is_named)
        {
            return;
        }
        let message = format!(
            "the pinned {} seems wrong: not one payload came out right under it. Compare it with the one that is set in the target",
            format.noun
        );
        for result in results
            .iter_mut()
            .filter(|it| is_finding(it) && OF_A_WRONG_KEY.iter().any(|sign| sign.is_of(it)))
        {
            let open = TestResult::inconclusive(&result.id, &message)
                .with_requirements(&result.requirements);
            let (payload_length, per_stream) = (result.payload_length, result.per_stream);
            *result = self.iut.label(open.with_symptom(KEY_IN_DOUBT));
            (result.payload_length, result.per_stream) = (payload_length, per_stream);
        }
    }
}
