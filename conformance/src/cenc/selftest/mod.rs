//! Proves the rules: each fault is caught and named, and no correct habit is refused.

mod habits;

use std::collections::BTreeSet;
use std::path::Path;

use scramcheck_reference::cenc::dash;
use scramcheck_reports::{Role, TestResult, Verdict};

use super::check::{self, Brief, Memory, Original};
use super::faults::{self, Fault, Flaw};
use super::recipe::{FILE_NAME, Layout, Recipe};
use super::rules;
use super::run::{self, Replay};
use crate::error::{Error, Result};
use crate::profile::Profile;
use crate::target::Features;

const ORIGINAL_NAME: &str = "original.mp4";

/// A result for each wanted fault and habit. If every fault is wanted, a rule that none of them
/// trips is a failure too.
pub(crate) fn results(wanted: &dyn Fn(&str) -> bool) -> Vec<TestResult> {
    let mut tripped = BTreeSet::new();
    let chosen = faults::all().filter(|fault| wanted(fault.id));
    let mut results: Vec<_> = chosen.map(|fault| prove(fault, &mut tripped)).collect();
    if results.len() == faults::all().count() {
        let idle = rules::all().filter(|rule| !tripped.contains(rule.id));
        results.extend(idle.map(|rule| {
            TestResult::fail(rule.id, "no fault trips this rule").with_requirement(rule.id)
        }));
    }
    results.extend(habits::ALL.iter().filter(|habit| wanted(habit.id)).map(habits::Habit::result));
    results
}

fn is_finding(result: &TestResult) -> bool {
    matches!(result.verdict, Verdict::Fail | Verdict::Warn)
}

/// Checks `files`, with the recipe's keys and perhaps its original.
fn check(
    files: &Memory,
    recipe: &Recipe,
    profile: Profile,
    original: Option<&[u8]>,
) -> Result<Vec<TestResult>> {
    let open = |bytes| {
        Original::open(&Memory::default().with(ORIGINAL_NAME, bytes), Path::new(ORIGINAL_NAME))
    };
    let brief = Brief::new(profile, recipe.keyring(), original.map(open).transpose()?);
    let input = if recipe.layout == Layout::Dash { dash::MANIFEST } else { FILE_NAME };
    Ok(check::in_memory(files, input, brief)?.results)
}

fn prove(fault: &'static Fault, tripped: &mut BTreeSet<String>) -> TestResult {
    let is_j1006 = fault.requirement.starts_with(Profile::J1006.name());
    let profile = if is_j1006 { Profile::J1006 } else { Profile::Cenc };
    let mut caught = BTreeSet::new();
    let mut places = Vec::new();
    let mut outcome = Ok(());
    if fault.roles.contains(&Role::Scrambler) {
        let findings = check_showcase(fault, profile, tripped);
        outcome = findings
            .map_err(|cause| cause.to_string())
            .and_then(|it| expect_named(fault, &it, &mut caught));
        places.push("check".to_owned());
    }
    // No case has a packager write an MPD.
    for &role in fault.roles.iter().filter(|_| fault.showcase.layout != Layout::Dash) {
        let findings = run_cases(fault, profile, role);
        // A packager's fault may need options, such as key rotation, that no case asks for.
        if role == Role::Descrambler || !findings.is_empty() {
            let named = expect_named(fault, &findings, &mut caught);
            outcome =
                outcome.and(named.map_err(|problem| format!("in a run as a {role}, {problem}")));
            places.push(format!("a run as a {role}"));
        }
    }
    match outcome {
        Ok(()) => {
            TestResult::pass(fault.id, format!("caught and named in {}", places.join(", and in ")))
        }
        Err(problem) => TestResult::fail(fault.id, problem),
    }
    .with_requirement(fault.requirement)
    .with_requirements(caught.iter().filter(|&id| id != fault.requirement))
}

fn check_showcase(
    fault: &Fault,
    profile: Profile,
    tripped: &mut BTreeSet<String>,
) -> Result<Vec<TestResult>> {
    let recipe = &fault.showcase;
    let original = recipe.original();
    let files = recipe.package(&original, fault.flaws).map_err(Error::no_answer)?;
    let mut findings = check(&files, recipe, profile, Some(&original))?;
    findings.retain(is_finding);
    tripped.extend(findings.iter().map(|finding| finding.id.clone()));
    if fault.flaws.iter().any(|flaw| matches!(flaw, Flaw::Cipher(_))) {
        let with_keys_alone = check(&files, recipe, profile, None)?;
        tripped.extend(with_keys_alone.into_iter().filter(is_finding).map(|finding| finding.id));
    }
    Ok(findings)
}

fn run_cases(fault: &Fault, profile: Profile, role: Role) -> Vec<TestResult> {
    let trials = run::plan(profile, role, &Features::of_reference());
    let judge = |trial: &run::Trial| trial.judge(&Replay(fault.flaws).exchange(trial));
    let mut results: Vec<_> = trials.iter().map(judge).collect();
    run::cross_examine(&trials, &mut results);
    results.retain(is_finding);
    results
}

/// A finding must cite the fault's requirement and name it, and none may name only others.
fn expect_named(
    fault: &Fault,
    findings: &[TestResult],
    caught: &mut BTreeSet<String>,
) -> Result<(), String> {
    let names_it =
        |finding: &&TestResult| finding.diagnosis.as_ref().is_some_and(|it| it.id == fault.id);
    let mut named = findings.iter().filter(names_it);
    caught.extend(named.clone().filter_map(|finding| finding.requirements.first().cloned()));
    let misnamed =
        findings.iter().filter_map(|it| it.diagnosis.as_ref()).find(|it| it.id != fault.id);
    match (findings.first(), misnamed) {
        (None, _) => Err("it was not caught".to_owned()),
        (_, Some(other)) => Err(format!("it was taken for {}", other.id)),
        _ if named.any(|finding| finding.requirements.iter().any(|it| it == fault.requirement)) => {
            Ok(())
        }
        (Some(first), _) => {
            Err(format!("it was not named under {}: {}", fault.requirement, first.message))
        }
    }
}

#[cfg(test)]
mod tests;
