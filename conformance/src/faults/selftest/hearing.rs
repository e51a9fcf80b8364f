//! Putting a fault or a habit before the runner or the rules.

use std::fmt;

use scramcheck_reports::{Role, TestResult, Verdict};
use scramcheck_vectors::Library;

use super::habits::Habit;
use super::recording::Studio;
use super::verdicts::{cites, names};
use crate::error::Result;
use crate::faults::fault::Form;
use crate::faults::{Fault, InProcess};
use crate::interrupt;
use crate::profile::Profile;
use crate::run::{Candidate, Diagnoser, Observation, Outcome, Plan, Selection};
use crate::target::{Features, Link, Unreachable};

/// What is tried.
#[derive(Clone, Copy, Debug)]
pub(super) enum Subject {
    Fault(&'static Fault),
    Habit(&'static Habit),
}

impl Subject {
    pub(super) fn id(self) -> &'static str {
        match self {
            Self::Fault(fault) => fault.id,
            Self::Habit(habit) => habit.id,
        }
    }

    fn form(self) -> Form {
        match self {
            Self::Fault(fault) => fault.forms[0],
            Self::Habit(habit) => Form::Filter(habit.build),
        }
    }
}

/// The part of the suite that it is tried on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Judge {
    /// What `scramcheck run` does with a target.
    Run(Profile, Role),
    /// What `scramcheck check` does with a scrambler's output, its keys and the clear original.
    Check(Profile),
}

impl fmt::Display for Judge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Run(profile, role) => write!(f, "run ({profile} {role})"),
            Self::Check(profile) => write!(f, "check ({profile})"),
        }
    }
}

/// What one judge made of one subject.
#[derive(Debug)]
pub(super) struct Hearing {
    pub(super) judge: Judge,
    pub(super) subject: Subject,
    /// The results other than passes and skips.
    pub(super) unsettled: Vec<TestResult>,
}

impl Hearing {
    /// The failures and warnings.
    pub(super) fn findings(&self) -> impl Iterator<Item = &TestResult> + Clone {
        self.unsettled.iter().filter(|result| result.verdict != Verdict::Inconclusive)
    }
}

impl Judge {
    /// Hears each of `subjects`, until the user interrupts.
    pub(super) fn hear(
        self,
        library: &Library,
        thorough: bool,
        subjects: impl Iterator<Item = Subject>,
    ) -> Result<Vec<Hearing>> {
        let subjects = subjects.take_while(|_| !interrupt::requested());
        let hearing = |subject, mut unsettled: Vec<TestResult>| {
            unsettled.retain(|result| !matches!(result.verdict, Verdict::Pass | Verdict::Skip));
            Hearing { judge: self, subject, unsettled }
        };
        match self {
            Self::Run(profile, role) => {
                let candidate = Candidate::new(profile, role, Features::of_reference());
                let plan = Plan::new(&candidate, &Selection::all(library))?;
                let mut diagnoser = Diagnoser::new(&plan);
                let run = |subject: Subject| {
                    let mut target = InProcess::new(profile, role, subject.form());
                    let results = match subject {
                        Subject::Fault(fault) if !thorough => {
                            until_named(fault, &plan, &mut target, &mut diagnoser)
                        }
                        _ => diagnosed(&plan, &plan.send(&mut target), &mut diagnoser),
                    };
                    hearing(subject, results)
                };
                // One that was cut short would look like a fault that got away.
                Ok(subjects.map(run).take_while(|_| !interrupt::requested()).collect())
            }
            Self::Check(profile) => {
                let studio = Studio::new(profile);
                subjects.map(|it| Ok(hearing(it, studio.record_and_check(it.form())?))).collect()
            }
        }
    }
}

fn diagnosed(plan: &Plan, outcomes: &[Outcome], diagnoser: &mut Diagnoser<'_>) -> Vec<TestResult> {
    let mut results = plan.judge(outcomes);
    diagnoser.explain(outcomes, &mut results);
    results
}

/// Sends the streams that are likeliest to show `fault` first, and stops once it is named.
fn until_named(
    fault: &Fault,
    plan: &Plan,
    target: &mut InProcess,
    diagnoser: &mut Diagnoser<'_>,
) -> Vec<TestResult> {
    let is_its = |id: &String| fault.requirements.contains(&id.as_str());
    let mut order: Vec<_> = plan.trials.iter().enumerate().collect();
    order.sort_by_key(|(_, trial)| {
        let asks_for_it = trial.cases.iter().any(|case| case.requirements.iter().any(is_its));
        let shows_its_signs = !fault.signs.is_empty() && trial.judges_signalling;
        (!shows_its_signs, !asks_for_it)
    });
    let mut outcomes: Vec<Outcome> =
        plan.trials.iter().map(|_| Err(Unreachable::new("not needed"))).collect();
    let is_caught = |result: &TestResult| {
        matches!(result.verdict, Verdict::Fail | Verdict::Warn) && cites(result, fault)
    };
    for (number, trial) in order {
        outcomes[number] = target.exchange(&trial.job()).map(|it| Observation::new(trial, it));
        let mut results = plan.judge(&outcomes);
        if results.iter().any(is_caught) {
            diagnoser.explain(&outcomes, &mut results);
            if results.iter().any(|result| is_caught(result) && names(result, fault)) {
                return results;
            }
        }
    }
    diagnosed(plan, &outcomes, diagnoser)
}
