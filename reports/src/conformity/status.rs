//! What became of one requirement.

use std::collections::{BTreeSet, HashMap};

use serde::Serialize;

use crate::group::list_some;
use crate::{Level, Requirement, Tally, TestResult, Verdict};

/// The symptom of a result that was set aside for another's failure.
const BLOCKED: &str = "blocked";
/// A target that breaks this has left other cases without evidence.
const COMPLETES: &str = "suite/target/completes";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Status {
    Met,
    NotMet,
    /// Its cases fail, or were set aside, for a fault under another requirement.
    Blocked,
    NotTested,
    NotObservable,
}

impl Status {
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::Met => "met",
            Self::NotMet => "not met",
            Self::Blocked => "blocked",
            Self::NotTested => "not tested",
            Self::NotObservable => "not observable",
        }
    }
}

/// A requirement, and its status.
#[derive(Debug, Serialize)]
pub(crate) struct Standing<'a> {
    #[serde(rename = "id", serialize_with = "by_id")]
    pub(crate) requirement: &'a Requirement,
    pub(crate) status: Status,
    /// What the status rests on.
    pub(crate) reason: String,
    /// It is met on an operator's word alone.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) observed: bool,
}

fn by_id<S: serde::Serializer>(
    requirement: &&Requirement,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&requirement.id)
}

/// The results that requirements are held to.
pub(crate) struct Basis<'a> {
    results: Vec<&'a TestResult>,
    /// For each requirement, the places of the results that cite it.
    places: HashMap<&'a str, Vec<usize>>,
    has_broken_down: bool,
    edition: Option<u32>,
}

impl<'a> Basis<'a> {
    pub(crate) fn new(results: Vec<&'a TestResult>, edition: Option<u32>) -> Self {
        let has_broken_down =
            results.iter().any(|it| it.verdict == Verdict::Fail && main_of(it) == COMPLETES);
        let mut places = HashMap::<_, Vec<_>>::new();
        for (place, result) in results.iter().enumerate() {
            result
                .requirements
                .iter()
                .for_each(|id| places.entry(id.as_str()).or_default().push(place));
        }
        Self { results, places, has_broken_down, edition }
    }

    /// The results that cite `requirement` or a part of it.
    pub(crate) fn citing(&self, requirement: &Requirement) -> Vec<&'a TestResult> {
        let ids = std::iter::once(&requirement.id).chain(&requirement.parts);
        let places: BTreeSet<_> =
            ids.filter_map(|id| self.places.get(id.as_str())).flatten().collect();
        places.into_iter().map(|&place| self.results[place]).collect()
    }

    /// `is_partial` says that some of its cases were left out of the test.
    pub(crate) fn standing(&self, requirement: &'a Requirement, is_partial: bool) -> Standing<'a> {
        let citing = self.citing(requirement);
        let (status, reason) = self
            .against(requirement, &citing)
            .unwrap_or_else(|| self.without_a_finding(requirement, &citing, is_partial));
        let observed = status == Status::Met
            && citing.iter().all(|it| it.observed || it.verdict == Verdict::Skip);
        Standing { requirement, status, reason, observed }
    }

    fn against(
        &self,
        requirement: &Requirement,
        citing: &[&TestResult],
    ) -> Option<(Status, String)> {
        // A warning under a "shall" is on something that the standard allows, unless only our doubt
        // about the text keeps it from being a failure.
        let is_breach = |it: &&&TestResult| match it.verdict {
            Verdict::Warn => {
                requirement.level == Level::Should || requirement.provisional || it.provisional
            }
            verdict => verdict == Verdict::Fail,
        };
        let (own, others): (Vec<&TestResult>, Vec<_>) = citing
            .iter()
            .filter(is_breach)
            .partition(|it| is_or_is_part_of(main_of(it), requirement));
        let set_aside = |it: &&&TestResult| {
            it.symptom.as_deref() == Some(BLOCKED)
                || it.verdict == Verdict::Inconclusive && self.has_broken_down
        };
        if let Some(first) = own.first() {
            let what = first.diagnosis.as_ref().map_or(&first.message, |it| &it.id);
            let ids: Vec<_> = own.iter().map(|it| &it.id).collect();
            Some((Status::NotMet, format!("{}: {what}", list_some(&ids, 1))))
        } else if let Some(other) =
            others.iter().find(|it| it.verdict == Verdict::Fail || it.provisional)
        {
            Some((Status::Blocked, format!("{} shows a fault under {}", other.id, main_of(other))))
        } else {
            citing
                .iter()
                .find(set_aside)
                .map(|it| (Status::Blocked, format!("{}: {}", it.id, it.message)))
        }
    }

    fn without_a_finding(
        &self,
        requirement: &Requirement,
        citing: &[&TestResult],
        is_partial: bool,
    ) -> (Status, String) {
        let with = |verdict| citing.iter().find(|it| it.verdict == verdict);
        let not_tested = |reason: &str| (Status::NotTested, reason.to_owned());
        let mut measured = Tally::of(citing.iter().copied().filter(|it| !it.observed));
        let is_judged = with(Verdict::Pass).is_some();
        match (&requirement.unobservable, with(Verdict::Inconclusive)) {
            (Some(reason), _) if !is_judged => (Status::NotObservable, reason.clone()),
            (_, Some(open)) => not_tested(&format!("{}: {}", open.id, open.message)),
            _ if is_partial && (is_judged || citing.is_empty()) => {
                not_tested("cases that judge it were left out of this test")
            }
            _ if let Some(warning) = with(Verdict::Warn).filter(|_| !is_judged) => not_tested(
                &format!("nothing passed, and {} warns: {}", warning.id, warning.message),
            ),
            _ if !is_judged => not_tested(match with(Verdict::Skip) {
                Some(skipped) => &skipped.message,
                None if self.results.iter().any(|it| it.observed) => {
                    "it does not show in the picture"
                }
                None if self.edition.is_none() => "nothing in this test judges it",
                None if self.edition == Some(1) => "edition 1 of the test plan has no case for it",
                None => "no case judges it, so use `scramcheck check` on the product's output",
            }),
            _ if measured.judged() == 0 => {
                (Status::Met, "observed by an operator, not measured".into())
            }
            _ => {
                let skipped = std::mem::take(&mut measured.skip);
                let warning =
                    with(Verdict::Warn).map(|it| format!("; {} warns: {}", it.id, it.message));
                let skip =
                    with(Verdict::Skip).map(|it| format!("; {skipped} skipped: {}", it.message));
                (Status::Met, format!("{measured}{}", warning.or(skip).unwrap_or_default()))
            }
        }
    }
}

fn main_of(result: &TestResult) -> &str {
    result.requirements.first().map_or("", String::as_str)
}

fn is_or_is_part_of(id: &str, requirement: &Requirement) -> bool {
    requirement.id == id || requirement.parts.iter().any(|part| part == id)
}
