//! What the rules have found: each kind of defect once, with a count and its first places.

use std::fmt::Display;

use scramcheck_reference::cenc::mp4::TrackId;
use scramcheck_reports::{Difference, Place, TestResult, Verdict};
use scramcheck_vectors::Catalogue;

use super::{Rule, profile_has};
use crate::cenc::faults;
use crate::profile::Profile;

/// How many places of one kind of defect are kept.
const MAX_PLACES: usize = 5;

/// A place, which costs nothing until it is kept.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct At<'a> {
    pub(super) file: &'a str,
    line: Option<usize>,
    track: Option<TrackId>,
    /// Counted from 1 in the track.
    sample: Option<u64>,
    pub(super) offset: Option<u64>,
}

impl<'a> At<'a> {
    pub(crate) fn file(file: &'a str) -> Self {
        Self { file, ..Self::default() }
    }

    pub(super) fn line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn track(self, track: TrackId) -> Self {
        Self { track: Some(track), ..self }
    }

    pub(crate) fn sample(self, number: u64) -> Self {
        Self { sample: Some(number), ..self }
    }

    pub(crate) fn offset(self, offset: u64) -> Self {
        Self { offset: Some(offset), ..self }
    }

    fn to_place(self) -> Place {
        let items = [
            self.line.map(|line| format!("line {line}")),
            self.track.map(|track| format!("track {track}")),
            self.sample.map(|number| format!("sample {number}")),
        ];
        let mut place = Place::file(self.file);
        place.item = items.into_iter().flatten().reduce(|all, item| format!("{all}, {item}"));
        place.offset = self.offset;
        place
    }
}

/// One kind of defect.
#[derive(Debug)]
pub(crate) struct Defect {
    verdict: Verdict,
    symptom: &'static str,
    /// That of its first occurrence.
    message: String,
    count: u64,
    places: Vec<Place>,
    pub(super) difference: Option<Difference>,
}

/// All that one rule has seen.
#[derive(Debug, Default)]
pub(crate) struct Ledger {
    judged: u64,
    /// The first reason why something could not be judged.
    unjudged: Option<String>,
    defects: Vec<Defect>,
    ruled_out: Vec<&'static str>,
    /// The symptoms of all faults that reproduce the defects, where a rule has tried several.
    pub(super) fitting: Vec<&'static str>,
    pub(super) pattern: Option<String>,
}

impl Ledger {
    /// Counts something that was found right.
    pub(crate) fn judged(&mut self) {
        self.judged += 1;
    }

    /// The rule applies to something, but the evidence is not there.
    pub(crate) fn unjudged(&mut self, reason: impl Display) {
        self.unjudged.get_or_insert_with(|| reason.to_string());
    }

    pub(super) fn fail(
        &mut self,
        symptom: &'static str,
        at: At<'_>,
        message: impl Display,
    ) -> &mut Defect {
        self.defect(Verdict::Fail, symptom, at, &message)
    }

    pub(super) fn warn(&mut self, symptom: &'static str, at: At<'_>, message: impl Display) {
        self.defect(Verdict::Warn, symptom, at, &message);
    }

    /// Something was right that the fault behind `symptom` would have got wrong.
    pub(super) fn rule_out(&mut self, symptom: &'static str) {
        if !self.ruled_out.contains(&symptom) {
            self.ruled_out.push(symptom);
        }
    }

    fn defect(
        &mut self,
        verdict: Verdict,
        symptom: &'static str,
        at: At<'_>,
        message: &dyn Display,
    ) -> &mut Defect {
        let known = self.defects.iter().position(|defect| defect.symptom == symptom);
        let index = known.unwrap_or_else(|| {
            let message = message.to_string();
            self.defects.push(Defect {
                verdict,
                symptom,
                message,
                count: 0,
                places: vec![],
                difference: None,
            });
            self.defects.len() - 1
        });
        let defect = &mut self.defects[index];
        defect.count += 1;
        if defect.places.len() < MAX_PLACES {
            defect.places.push(at.to_place());
            defect.places.dedup();
        }
        defect
    }

    fn into_result(mut self, rule: &Rule, lost_samples: Option<&str>) -> TestResult {
        // A fault is named only if it accounts for every defect, and for all that was right.
        let fitting = match &self.defects[..] {
            [_] if !self.fitting.is_empty() => self.fitting,
            [only] if !self.ruled_out.contains(&only.symptom) => vec![only.symptom],
            _ => Vec::new(),
        };
        self.defects.sort_by_key(|defect| defect.verdict != Verdict::Fail);
        let mut defects = self.defects.into_iter();
        let Some(main) = defects.next() else {
            let tally = format!("{} found right: {}", rule.unit, self.judged);
            let lost = lost_samples.filter(|_| rule.counts_samples());
            return match (self.judged, self.unjudged.as_deref().or(lost)) {
                (0, Some(_)) if self.unjudged.is_none() => {
                    TestResult::skip(rule.id, format!("what was read has no {}", rule.unit))
                }
                (0, None) => TestResult::skip(rule.id, format!("there are no {}", rule.unit)),
                (_, None) => TestResult::pass(rule.id, tally),
                (0, Some(reason)) => TestResult::inconclusive(rule.id, reason),
                (_, Some(reason)) => {
                    TestResult::inconclusive(rule.id, format!("{reason}; {tally}"))
                }
            };
        };
        let message =
            defects.fold(main.message, |all, other| format!("{all}; also, {}", other.message));
        let mut result = TestResult::new(rule.id, main.verdict, message)
            .with_symptom(main.symptom)
            .with_count(main.count);
        result.places = main.places;
        result.difference = main.difference;
        result.diagnosis = faults::diagnose(&fitting);
        result.pattern = self.pattern.filter(|_| result.diagnosis.is_none());
        result
    }
}

#[derive(Debug, Default)]
pub(crate) struct Findings {
    ledgers: Vec<(&'static Rule, Ledger)>,
    lost_samples: Option<String>,
}

impl Findings {
    pub(crate) fn of(&mut self, rule: &'static Rule) -> &mut Ledger {
        let known = self.ledgers.iter().position(|(other, _)| std::ptr::eq(*other, rule));
        let index = known.unwrap_or_else(|| {
            self.ledgers.push((rule, Ledger::default()));
            self.ledgers.len() - 1
        });
        &mut self.ledgers[index].1
    }

    pub(super) fn lose_samples(&mut self, reason: &str) {
        self.lost_samples.get_or_insert_with(|| reason.to_owned());
    }

    /// A result for each rule of the profile.
    pub(crate) fn into_results(mut self, profile: Profile) -> Vec<TestResult> {
        let lost_samples = self.lost_samples.take();
        let rules = super::all().filter(|rule| rule.applies_to(profile));
        rules
            .map(|rule| {
                let mut result =
                    std::mem::take(self.of(rule)).into_result(rule, lost_samples.as_deref());
                let of_fault = result.diagnosis.as_ref().and_then(|it| faults::find(&it.id));
                result.requirements =
                    requirements(rule.id, of_fault.map(|it| it.requirement), profile);
                result.with_profile(profile)
            })
            .collect()
    }
}

/// The rule's own requirement, that of a fault, and those that the catalogue has the rule judge.
pub(crate) fn requirements(rule: &str, of_fault: Option<&str>, profile: Profile) -> Vec<String> {
    let resting = Catalogue::embedded().requirements().iter().filter(|requirement| {
        requirement.rules.iter().any(|id| &**id == rule) && profile_has(profile, &requirement.id)
    });
    let mut ids = vec![rule.to_owned()];
    for id in of_fault.into_iter().chain(resting.map(|requirement| &*requirement.id)) {
        if !ids.iter().any(|known| known == id) {
            ids.push(id.to_owned());
        }
    }
    ids
}
