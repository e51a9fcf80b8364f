//! Saying what the failures of a run have in common.

use scramcheck_reports::{TestResult, Verdict};

use super::{Outcome, Plan, pattern};

/// Explains the failures of one plan.
#[derive(Debug)]
pub(crate) struct Diagnoser<'a> {
    plan: &'a Plan,
}

impl<'a> Diagnoser<'a> {
    pub(crate) fn new(plan: &'a Plan) -> Self {
        Self { plan }
    }

    pub(crate) fn explain(&mut self, outcomes: &[Outcome], results: &mut [TestResult]) {
        let seen =
            self.plan.trials.iter().zip(outcomes).filter(|(trial, _)| !trial.must_not_play());
        let sightings: Vec<_> =
            seen.flat_map(|(_, it)| it).flat_map(|it| &it.examination.sightings).collect();
        let pattern = pattern::describe(&sightings);
        for result in
            results.iter_mut().filter(|it| it.verdict == Verdict::Fail && it.difference.is_some())
        {
            result.pattern.clone_from(&pattern);
        }
    }
}
