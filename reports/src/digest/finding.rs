//! Results that have one cause.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::badge::{Badge, labels};
use crate::TestResult;
use crate::group::{distinct, group_by, list_some};
use crate::model::Scope;

/// Failures, warnings or unjudged results that are told of once.
#[derive(Debug)]
pub(crate) struct Finding<'a> {
    pub(crate) badge: Badge,
    /// The one that stands for them all.
    pub(crate) example: &'a TestResult,
    pub(crate) results: Vec<&'a TestResult>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reason<'a> {
    Diagnosis(&'a str),
    Cause(&'a str),
    Pattern(&'a str),
    Message(&'a str),
    /// Bytes went wrong, or something else did in one way, under one requirement.
    Symptom(Option<&'a str>, Option<&'a str>),
    Own(&'a str),
}

impl<'a> Finding<'a> {
    /// Groups failures and warnings by target and cause.
    pub(super) fn by_cause(results: impl Iterator<Item = &'a TestResult> + Clone) -> Vec<Self> {
        let mut uses: HashMap<_, usize> = HashMap::new();
        for result in results.clone() {
            *uses.entry((result.scope(), &result.message)).or_default() += 1;
        }
        let cause = |result: &'a TestResult| match (&result.diagnosis, &result.pattern) {
            (Some(diagnosis), _) => Reason::Diagnosis(&diagnosis.id),
            (None, _) if let Some(cause) = &result.cause => Reason::Cause(&cause.sentence),
            (None, Some(pattern)) => Reason::Pattern(pattern),
            _ if result.difference.is_none() && uses[&(result.scope(), &result.message)] > 1 => {
                Reason::Message(&result.message)
            }
            _ if result.difference.is_some() || result.symptom.is_some() => {
                Reason::Symptom(result.symptom.as_deref(), main_requirement(result))
            }
            _ => Reason::Own(&result.id),
        };
        Self::group(results, |result| (&result.target, &result.known, cause(result)))
    }

    /// Groups results that were not judged by the reason given, the largest group first.
    pub(super) fn by_reason(results: impl Iterator<Item = &'a TestResult>) -> Vec<Self> {
        let mut findings = Self::group(results, |result| &result.message);
        findings.sort_by_key(|finding| Reverse((finding.badge, finding.results.len())));
        findings
    }

    pub(crate) fn single(result: &'a TestResult) -> Self {
        Self { badge: Badge::of(result), example: result, results: vec![result] }
    }

    fn group<K: std::hash::Hash + Eq + Clone>(
        results: impl Iterator<Item = &'a TestResult>,
        key: impl Fn(&'a TestResult) -> K,
    ) -> Vec<Self> {
        group_by(results, |&result| (Badge::of(result), labels(result), key(result)))
            .into_iter()
            .map(|((badge, ..), results)| Self { badge, example: example(&results), results })
            .collect()
    }

    /// The results under each requirement but the example's.
    pub(crate) fn under_other_requirements(&self) -> Vec<(&'a str, Vec<&'a TestResult>)> {
        group_by(self.results.iter().copied(), |result| main_requirement(result))
            .into_iter()
            .filter(|(id, _)| *id != main_requirement(self.example))
            .filter_map(|(id, results)| Some((id?, results)))
            .collect()
    }

    pub(crate) fn scopes(&self) -> Vec<Scope<'a>> {
        distinct(self.results.iter().map(|result| result.scope()))
    }

    /// The example's ID, and how many others there are.
    pub(crate) fn title(&self) -> String {
        match self.results.len() - 1 {
            0 => self.example.id.clone(),
            more => format!("{} and {more} more", self.example.id),
        }
    }

    /// The title, and the scopes that the results are in.
    pub(crate) fn title_in_scope(&self, shorten: impl Fn(Scope<'a>) -> Scope<'a>) -> String {
        let scopes = self.scopes().into_iter().map(|scope| shorten(scope).to_string());
        let scopes: Vec<_> = distinct(scopes.filter(|scope| !scope.is_empty()));
        if scopes.is_empty() {
            self.title()
        } else {
            format!("{} ({})", self.title(), list_some(&scopes, 3))
        }
    }
}

pub(crate) fn main_requirement(result: &TestResult) -> Option<&str> {
    result.requirements.first().map(String::as_str)
}

/// Under the requirement that most of `results` are about, the first that shows its bytes.
fn example<'a>(results: &[&'a TestResult]) -> &'a TestResult {
    let groups = group_by(results.iter().copied(), |result| main_requirement(result));
    let largest = groups.iter().map(|(_, group)| group).min_by_key(|group| Reverse(group.len()));
    let with_bytes = |group: &Vec<&'a TestResult>| {
        // A case that is there for this requirement alone shows the fault best.
        group.iter().copied().min_by_key(|it| (it.difference.is_none(), it.requirements.len()))
    };
    largest.and_then(with_bytes).unwrap_or(results[0])
}
