//! Turning what the trials showed into verdicts.

mod blame;
mod checks;
mod scenario;
mod vector;

use std::collections::{BTreeMap, BTreeSet};

use scramcheck_reports::{Place, Role, TestResult, Verdict, combine};

pub(super) use self::checks::CLEAR_LEAD_IN;
pub(crate) use self::checks::Check;
pub(super) use self::scenario::unmet_proviso;
use super::examine::{Basis, Flaw, Sighting};
use super::trial::{Subject, Trial};
use super::{Observation, Plan, citations};
use crate::target::Unreachable;

/// With more payload lengths wrong than this, a fault is not one of single lengths.
const MAX_ISOLATED_LENGTHS: usize = 8;
const PLACES_SHOWN: usize = 3;

/// What came of one trial of a plan.
pub(crate) type Outcome = Result<Observation, Unreachable>;

/// One trial with what it showed.
#[derive(Clone, Copy)]
struct Evidence<'a> {
    trial: &'a Trial,
    seen: &'a Observation,
    /// Payload lengths whose own cases have failed. Other packets of these lengths add nothing to
    /// that, so a fault at one length fails that length and not every case in the run.
    reported: &'a BTreeSet<u8>,
}

impl Plan {
    /// The results of the plan, given the outcome of each of its trials.
    pub(crate) fn judge(&self, outcomes: &[Outcome]) -> Vec<TestResult> {
        let trials = || self.trials.iter().zip(outcomes);
        let vectors = |(trial, outcome): (&Trial, &Outcome)| match outcome {
            Ok(seen) => vector::judge_all(Evidence { trial, seen, reported: &BTreeSet::new() }),
            Err(_) => Vec::new(),
        };
        let mut by_trial: Vec<_> = trials().map(vectors).collect();
        by_trial.iter_mut().for_each(|results| results.retain(|it| self.filter.takes(&it.id)));
        let failed = by_trial.iter().flatten().filter(|result| result.verdict == Verdict::Fail);
        let mut reported: BTreeSet<_> = failed.filter_map(|result| result.payload_length).collect();
        if reported.len() > MAX_ISOLATED_LENGTHS {
            reported.clear();
        }

        for ((trial, outcome), results) in trials().zip(&mut by_trial) {
            match outcome {
                Ok(seen) => {
                    self.judge_stream(Evidence { trial, seen, reported: &reported }, results)
                }
                Err(reason) => results.extend(self.not_run(trial, reason)),
            }
        }
        let mut results = combine(by_trial.into_iter().flatten().chain(self.skipped.clone()));
        for result in &mut results {
            (result.profile, result.role) = (Some(self.profile.to_string()), Some(self.role));
        }
        results
    }

    /// Adds all but the vectors' results to those, and the evidence to each that failed.
    fn judge_stream(&self, evidence: Evidence<'_>, results: &mut Vec<TestResult>) {
        let Evidence { trial, seen, .. } = evidence;
        for case in trial.cases.iter().filter(|case| self.filter.takes(&case.id)) {
            if let Subject::Scenario(proviso) = case.subject {
                results.push(scenario::judge(evidence, case, proviso));
            }
        }
        if trial.transport().payload_is_provisional() {
            results.iter_mut().for_each(make_provisional);
        }
        if !trial.only_warns() {
            // Whatever case was asked for, a crash is the answer.
            let is_wanted = |result: &TestResult| {
                let is_breakdown = result.id == Check::Completes.id() && seen.breakdown.is_some();
                self.filter.takes(&result.id) || is_breakdown && !self.filter.skips(&result.id)
            };
            let rules = seen.signalling.results.iter().filter(|_| seen.breakdown.is_none());
            let of_stream = checks::judge_all(evidence).chain(rules.cloned());
            results.extend(of_stream.filter(is_wanted).map(TestResult::per_stream));
        }
        let is_failed = |it: &&mut TestResult| matches!(it.verdict, Verdict::Fail | Verdict::Warn);
        seen.document(trial, results.iter_mut().filter(is_failed));
    }

    fn not_run(&self, trial: &Trial, reason: &Unreachable) -> Vec<TestResult> {
        let message = not_judged(reason);
        let wanted = trial.cases.iter().filter(|case| self.filter.takes(&case.id));
        let mut results: Vec<_> =
            wanted.map(|it| it.result(Verdict::Inconclusive, &message)).collect();
        if results.is_empty() {
            results.push(Check::Completes.result(trial, Verdict::Inconclusive, message));
        }
        results
    }
}

/// The message of a case that was not sent. The rest of the reason is the target's stderr.
pub(super) fn not_judged(reason: &Unreachable) -> String {
    format!("not judged: {}", reason.to_string().lines().next().unwrap_or_default())
}

/// What rests on a layout that the standard does not confirm is labelled, and cannot fail.
pub(crate) fn make_provisional(result: &mut TestResult) {
    result.provisional = true;
    if result.verdict == Verdict::Fail {
        result.verdict = Verdict::Warn;
    }
}

impl<'a> Evidence<'a> {
    fn sightings(self) -> &'a [Sighting] {
        &self.seen.examination.sightings
    }

    fn basis(self) -> Basis {
        self.seen.examination.basis
    }

    /// The flawed ones among `sightings`, but for those of lengths that are reported already.
    fn flawed(self, sightings: impl IntoIterator<Item = &'a Sighting>) -> Vec<&'a Sighting> {
        let is_news = |it: &&Sighting| it.flaw.is_some() && !self.reported.contains(&it.length);
        sightings.into_iter().filter(is_news).collect()
    }

    /// The slots that did not come out, but for those of lengths that are reported already.
    fn missing(self) -> Vec<usize> {
        let length = |slot: usize| self.trial.stimulus.slots[slot].clear_payload().len() as u8;
        let missing = self.seen.examination.missing.iter().copied();
        missing.filter(|&slot| !self.reported.contains(&length(slot))).collect()
    }

    /// The slots of a component that is missing as a whole while another came. No network does that.
    fn dropped_component(self) -> Option<Vec<usize>> {
        let (slots, missing) = (&self.trial.stimulus.slots, &self.seen.examination.missing);
        let mut by_pid = BTreeMap::<_, Vec<_>>::new();
        missing.iter().for_each(|&slot| by_pid.entry(slots[slot].pid()).or_default().push(slot));
        self.sightings().iter().for_each(|sighting| drop(by_pid.remove(&sighting.pid)));
        let others_came = self.sightings().len() > missing.len() && self.seen.breakdown.is_none();
        by_pid.into_values().next().filter(|_| others_came)
    }

    fn place(self, sighting: &Sighting) -> Place {
        let place = match self.basis() {
            Basis::Pictures => Place::default().with_item(format!("picture {}", sighting.position)),
            _ => Place::packet(sighting.position as u64).with_item("output"),
        };
        place.with_pid(sighting.pid.value()).with_time(sighting.time)
    }

    /// Fills in a failure from the sightings that show it, out of `judged` in all.
    fn describe_flaws(self, result: TestResult, flawed: &[&Sighting], judged: usize) -> TestResult {
        let Some(first) = flawed.iter().min_by_key(|sighting| sighting.position) else {
            return result;
        };
        let flaw = first.flaw.unwrap_or(Flaw::Payload);
        let mut alike: Vec<_> = flawed.iter().filter(|it| it.flaw == first.flaw).collect();
        alike.sort_by_key(|sighting| sighting.position);
        let (count, what) = (alike.len(), flaw.description(self.trial.role));
        let mut result = result.with_symptom(flaw.symptom()).with_count(count as u64);
        result.message = format!("{count} of {} {what}", packets(judged));
        result.places = alike.iter().take(PLACES_SHOWN).map(|it| self.place(it)).collect();
        result.difference = first.difference.clone();
        if flawed.iter().all(|sighting| sighting.has_right_blocks()) {
            citations::blame_the_residue(&mut result.requirements);
        }
        result
    }

    /// Fills in a failure from the slots that were dropped.
    fn describe_drops(self, result: TestResult, slots: &[usize]) -> TestResult {
        let place = |&index: &usize| {
            let slot = &self.trial.stimulus.slots[index];
            let place = Place::packet(index as u64).with_item("input");
            place.with_pid(slot.pid().value()).with_time(slot.time)
        };
        let count = packets(slots.len());
        let mut result = result.with_symptom("dropped").with_count(slots.len() as u64);
        result.message = match self.basis() {
            Basis::Packets => format!("{count} went in and did not come out"),
            _ => format!("the frames in {count} did not come out whole"),
        };
        result.places = slots.iter().take(PLACES_SHOWN).map(place).collect();
        result
    }

    /// What the target does to a packet that it gets right.
    fn rightly(self) -> &'static str {
        match (self.trial.transport().algorithm(), self.trial.role) {
            (None, _) => "passed on unchanged",
            (_, Role::Scrambler) => "scrambled rightly",
            (_, Role::Descrambler) => "descrambled rightly",
        }
    }
}

fn packets(count: usize) -> String {
    format!("{count} packet{}", if count == 1 { "" } else { "s" })
}
