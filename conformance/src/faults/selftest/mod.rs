//! Proving the suite on the known faults.
//!
//! Each fault goes through the runner and the rules that a real target meets. It must be caught,
//! under a requirement that it breaks, and named. Correct implementations with awkward habits must
//! pass, and each rule must be tripped by some fault.

mod habits;
mod hearing;
mod recording;
mod verdicts;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::{panic, thread};

use indicatif::ProgressBar;
use scramcheck_reports::{Role, TestResult};
use scramcheck_vectors::Library;

use self::habits::HABITS;
use self::hearing::{Hearing, Judge, Subject};
use super::Fault;
use crate::error::Result;
use crate::profile::Profile;
use crate::run::{Filter, parallel};
use crate::{cenc, interrupt, rules};

/// Which faults to try, and how.
#[derive(Debug)]
pub(crate) struct SelfTest<'a> {
    pub(crate) filter: &'a Filter,
    /// Send each fault every stream under every profile that it has. Otherwise it is run under its
    /// first profile, until it is caught and named.
    pub(crate) thorough: bool,
    pub(crate) jobs: usize,
    pub(crate) progress: &'a ProgressBar,
}

impl SelfTest<'_> {
    /// The ID of every result that there can be.
    pub(crate) fn ids() -> Vec<String> {
        let named = super::all().map(|fault| fault.id).chain(HABITS.iter().map(|habit| habit.id));
        let ids: Vec<_> =
            named.map(String::from).chain(rules::all().map(verdicts::id_of_rule)).collect();
        // Common encryption asks after each of its faults and habits, and tries none that is refused.
        let ids = RefCell::new(ids);
        cenc::selftest::results(&|id| {
            ids.borrow_mut().push(id.to_owned());
            false
        });
        ids.into_inner()
    }

    /// One result for each fault and habit and, if no fault was left out, for each rule.
    pub(crate) fn run(&self) -> Result<Vec<TestResult>> {
        let wanted = |id: &str| self.filter.takes(id) && !interrupt::requested();
        thread::scope(|scope| {
            let of_mp4 = scope.spawn(|| cenc::selftest::results(&wanted));
            let mut results = self.of_streams()?;
            results.extend(of_mp4.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
            Ok(results)
        })
    }

    fn of_streams(&self) -> Result<Vec<TestResult>> {
        let faults: Vec<_> = super::all().filter(|fault| self.filter.takes(fault.id)).collect();
        let habits: Vec<_> = HABITS.iter().filter(|habit| self.filter.takes(habit.id)).collect();
        let mut sittings: Vec<_> = faults.iter().flat_map(|fault| self.sittings(fault)).collect();
        for &habit in &habits {
            let runs = habit.profiles.iter().flat_map(|&it| runs(it, habit.roles));
            sittings.extend(runs.map(|judge| (judge, Subject::Habit(habit))));
        }
        self.progress.inc_length(sittings.len() as u64);
        let hearings = self.hear(sittings.clone())?;

        // After an interrupt, a subject that some judge has not heard counts as not tried.
        let of = |id: &str| -> Vec<&Hearing> {
            let heard: Vec<_> = hearings.iter().filter(|it| it.subject.id() == id).collect();
            let due = sittings.iter().filter(|(_, subject)| subject.id() == id).count();
            if heard.len() == due { heard } else { Vec::new() }
        };
        let mut results: Vec<_> =
            faults.iter().map(|fault| verdicts::on_fault(fault, of(fault.id))).collect();
        results.extend(habits.iter().map(|habit| verdicts::on_habit(habit, of(habit.id))));
        if faults.len() == super::all().count() && hearings.len() == sittings.len() {
            let on_rules = rules::all().map(|rule| verdicts::on_rule(rule, &hearings));
            results.extend(on_rules.filter(|result| self.filter.takes(&result.id)));
        }
        Ok(results)
    }

    /// A run in each role, and a check of a scrambler's output under each standard's rules.
    fn sittings(&self, fault: &'static Fault) -> impl Iterator<Item = (Judge, Subject)> {
        let run_under = if self.thorough { fault.profiles } else { &fault.profiles[..1] };
        let mut standards = BTreeSet::new();
        let is_new = |profile: &&Profile| {
            let standard = profile.transport().map(|transport| transport.standards()[0]);
            standards.insert((standard, profile.key_format().component_words)) || self.thorough
        };
        let scrambles = fault.roles.contains(&Role::Scrambler);
        let checks: Vec<_> = fault.profiles.iter().filter(|_| scrambles).filter(is_new).collect();
        let runs = run_under.iter().flat_map(|&profile| runs(profile, fault.roles));
        let judges = runs.chain(checks.into_iter().map(|&profile| Judge::Check(profile)));
        judges.map(move |judge| (judge, Subject::Fault(fault)))
    }

    /// Those who come before one judge share its streams and its replays of the suspects.
    fn hear(&self, mut sittings: Vec<(Judge, Subject)>) -> Result<Vec<Hearing>> {
        let library = Library::embedded();
        sittings.sort_by_key(|&(judge, _)| judge);
        let mut dockets: Vec<_> = sittings.chunk_by(|a, b| a.0 == b.0).collect();
        dockets.sort_by_key(|docket| std::cmp::Reverse(docket.len()));
        let heard = parallel::map(
            &dockets,
            self.jobs,
            || (),
            |(), docket| {
                let subjects = docket.iter().map(|&(_, subject)| subject).inspect(|subject| {
                    self.progress.set_message(subject.id());
                    self.progress.inc(1);
                });
                docket[0].0.hear(&library, self.thorough, subjects)
            },
        );
        let mut hearings: Vec<_> =
            heard.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        hearings.sort_by_key(|hearing| hearing.judge);
        Ok(hearings)
    }
}

fn runs(profile: Profile, roles: &[Role]) -> impl Iterator<Item = Judge> {
    roles.iter().map(move |&role| Judge::Run(profile, role))
}
