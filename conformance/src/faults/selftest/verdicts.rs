//! Whether the suite did right by a fault, a habit or a rule.

use std::collections::BTreeSet;

use scramcheck_reports::{Role, TestResult, Verdict};

use super::habits::Habit;
use super::hearing::{Hearing, Judge, Subject};
use crate::faults::Fault;
use crate::rules::Rule;

/// How many results or faults a message lists.
const LISTED: usize = 4;

/// Each run must catch and name the fault, or else leave that to a check of the same profile. A
/// check alone need not: a capture does not show what its scrambler was told to do. No judge may
/// name another fault in its place.
pub(super) fn on_fault(fault: &Fault, hearings: Vec<&Hearing>) -> TestResult {
    let convicting: Vec<_> = hearings.iter().filter(|it| convicts(it, fault)).collect();
    let mut problems = hearings.iter().filter_map(|hearing| {
        let is_settled = |judge| convicting.iter().any(|it| it.judge == judge);
        let problem = match hearing.judge {
            _ if let Some(wrong) = misnaming(hearing, fault) => wrong,
            Judge::Check(_) => return None,
            judge if is_settled(judge) => return None,
            Judge::Run(profile, Role::Scrambler)
                if is_settled(Judge::Check(profile)) && hearing.findings().next().is_some() =>
            {
                return None;
            }
            Judge::Run(..) => shortfall(hearing, fault),
        };
        Some(format!("{} {problem}", hearing.judge))
    });
    let result = match problems.next() {
        _ if hearings.is_empty() => TestResult::inconclusive(fault.id, "it was not tried"),
        Some(first) => TestResult::fail(fault.id, problems.fold(first, |all, it| all + "; " + &it)),
        None => {
            let judges = listed(convicting.iter().map(|hearing| hearing.judge));
            TestResult::pass(fault.id, format!("caught and named by {judges}"))
        }
    };
    let findings = || hearings.iter().flat_map(|hearing| hearing.findings());
    let is_cited =
        |id: &&&str| findings().any(|it| it.requirements.iter().any(|cited| cited == **id));
    match result.verdict {
        Verdict::Pass => result.with_requirements(fault.requirements.iter().filter(is_cited)),
        _ => result.with_requirements(fault.requirements),
    }
}

pub(super) fn cites(result: &TestResult, fault: &Fault) -> bool {
    result.requirements.iter().any(|id| fault.requirements.contains(&id.as_str()))
}

/// Among faults that the evidence cannot tell apart, it need not be the first.
pub(super) fn names(result: &TestResult, fault: &Fault) -> bool {
    result
        .diagnosis
        .iter()
        .flat_map(|it| it.also_fitting.iter().chain([&it.id]))
        .any(|id| id == fault.id)
}

fn convicts(hearing: &Hearing, fault: &Fault) -> bool {
    hearing.findings().any(|result| cites(result, fault) && names(result, fault))
}

fn misnaming(hearing: &Hearing, fault: &Fault) -> Option<String> {
    let wrong = hearing.findings().filter(|result| !names(result, fault));
    let (result, diagnosis) = wrong.filter_map(|it| Some((it, it.diagnosis.as_ref()?))).next()?;
    Some(format!("lays {} to {}", describe(result), diagnosis.id))
}

fn shortfall(hearing: &Hearing, fault: &Fault) -> String {
    let findings = listed(hearing.findings().map(describe));
    if findings.is_empty() {
        "does not catch it".into()
    } else if hearing.findings().any(|result| cites(result, fault)) {
        format!("does not name it for {findings}")
    } else {
        format!("catches it only under other requirements, in {findings}")
    }
}

pub(super) fn on_habit(habit: &Habit, hearings: Vec<&Hearing>) -> TestResult {
    let mut objections = hearings.iter().flat_map(|hearing| {
        let held_against = hearing.unsettled.iter().filter(|it| it.verdict != Verdict::Warn);
        held_against.map(|result| (hearing.judge, result))
    });
    match objections.next() {
        _ if hearings.is_empty() => TestResult::inconclusive(habit.id, "it was not tried"),
        None => TestResult::pass(habit.id, format!("passes, though it {}", habit.description)),
        Some((judge, TestResult { id, message, .. })) => TestResult::fail(
            habit.id,
            format!("it only {}, and {judge} does not pass {id}: {message}", habit.description),
        ),
    }
}

pub(super) fn id_of_rule(rule: &Rule) -> String {
    format!("rule/{}", rule.id)
}

pub(super) fn on_rule(rule: &Rule, hearings: &[Hearing]) -> TestResult {
    let of_faults = hearings.iter().filter(|hearing| matches!(hearing.subject, Subject::Fault(_)));
    let tripping =
        of_faults.filter(|hearing| hearing.findings().any(|result| result.id == rule.id));
    let faults: BTreeSet<_> = tripping.map(|hearing| hearing.subject.id()).collect();
    let result = match faults.is_empty() {
        true => {
            TestResult::fail(id_of_rule(rule), "no fault trips this rule, so nothing proves it")
        }
        false => TestResult::pass(id_of_rule(rule), format!("tripped by {}", listed(faults))),
    };
    result.with_requirement(rule.id)
}

fn describe(result: &TestResult) -> String {
    let symptom = result.symptom.as_ref().map(|symptom| format!(" ({symptom})"));
    format!("{}{}", result.id, symptom.unwrap_or_default())
}

fn listed(items: impl IntoIterator<Item: ToString>) -> String {
    let mut items = items.into_iter();
    let shown: Vec<_> = items.by_ref().take(LISTED).map(|item| item.to_string()).collect();
    match items.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
