//! Putting a fault or a habit before the runner or the rules.

use std::fmt;

use scramcheck_reports::{Role, TestResult, Verdict};
use scramcheck_vectors::Library;

use super::habits::Habit;
use super::recording::Studio;
use crate::error::Result;
use crate::faults::fault::Form;
use crate::faults::{Fault, InProcess};
use crate::interrupt;
use crate::profile::Profile;
use crate::run::{Candidate, Diagnoser, Plan, Selection};
use crate::target::Features;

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
                    let outcomes = plan.send(&mut InProcess::new(profile, role, subject.form()));
                    let mut results = plan.judge(&outcomes);
                    diagnoser.explain(&outcomes, &mut results);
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
