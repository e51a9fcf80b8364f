//! The cases of a profile for MP4 files, each of which is one start of the target.

use indicatif::ProgressBar;
use scramcheck_reports::{Role, TestResult};

use super::{Selection, parallel};
use crate::cenc::run::{self as cases, Trial};
use crate::profile::Profile;
use crate::target::{Entry, Features, Unreachable};

/// The ID of every such case.
pub(super) fn ids() -> Vec<String> {
    let profiles = Profile::all().filter(|profile| profile.transport().is_none());
    let plans =
        profiles.flat_map(|it| Role::ALL.map(|role| cases::plan(it, role, &Features::default())));
    plans.flatten().map(|trial| trial.id().to_owned()).collect()
}

/// The results, and why some cases could not be sent.
pub(super) fn run(
    entry: &Entry,
    selection: &Selection<'_>,
    jobs: usize,
    progress: &ProgressBar,
) -> (Vec<TestResult>, Option<Unreachable>) {
    let trials = cases::plan(entry.profile, entry.role, &entry.features);
    let is_wanted = |(position, trial): &(usize, &Trial)| {
        selection.has_turn(*position) && selection.filter.takes(trial.id())
    };
    let wanted: Vec<_> =
        trials.iter().enumerate().filter(is_wanted).map(|(_, trial)| trial).collect();
    progress.inc_length(wanted.len() as u64);
    let not_judged = |trial: &Trial, result: TestResult| {
        result
            .with_requirements(trial.requirements())
            .with_profile(entry.profile)
            .with_role(entry.role)
    };
    let outcomes = parallel::map(
        &wanted,
        jobs,
        || entry.link(),
        |link, trial| {
            progress.set_message(format!("{} {}: {}", entry.profile, entry.role, trial.id()));
            let outcome = match entry.pinned {
                Some(_) => Ok(not_judged(
                    trial,
                    TestResult::skip(trial.id(), super::plan::NEEDS_OTHER_KEYS),
                )),
                None => Unreachable::if_interrupted().and_then(|()| trial.execute(&mut **link)),
            };
            progress.inc(1);
            outcome
        },
    );

    let cut_short = outcomes.iter().find_map(|outcome| outcome.as_ref().err()).cloned();
    let result = |(trial, outcome): (&&Trial, Result<TestResult, Unreachable>)| {
        outcome.unwrap_or_else(|reason| {
            not_judged(
                trial,
                TestResult::inconclusive(trial.id(), super::judge::not_judged(&reason)),
            )
        })
    };
    let mut results: Vec<_> = wanted.iter().zip(outcomes).map(result).collect();
    cases::cross_examine(&trials, &mut results);
    (results, cut_short)
}
