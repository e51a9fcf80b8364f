//! Executing and judging the test groups of one IUT.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::edition::Edition;
use scramcheck_core::filter::Filter;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::{Ending, Job, Outcome, Outcomes, Port, Trace, Unreachable};
use scramcheck_core::suite::{
    FaultInfo, Judgement, PackedGroup, Plan, Selection, Sender, TestGroup,
};
use scramcheck_core::verdict::{is_finding, settle};
use scramcheck_reports::TestResult;

use super::control::LinkControl;
use super::multiplex::{DeferredGroup, departures_of, strains_capacity};
use crate::diagnose::replay::Diagnoser;
use crate::faults::catalogue;
use crate::rules::group::judge::judge;
use crate::rules::group::link_loss::LinkLoss;
use crate::rules::group::observation::Observation;
use crate::stimulus::Expectation;
use crate::stimulus::group::StreamGroup;

/// With this many packets of a component missing in a row, a buffer has overflowed.
const OVERFLOW_LENGTH: usize = 7;

/// A longer stream is not sent again in real time to see whether that helps.
const LONGEST_RETRY: Duration = Duration::from_secs(40);

#[derive(Debug)]
pub(crate) struct StreamPlan {
    pub(crate) groups: Vec<StreamGroup>,
    /// Their places follow those of the other groups.
    pub(super) deferred: Vec<DeferredGroup>,
    pub(super) skipped: Vec<TestResult>,
    pub(super) filter: Filter,
    pub(super) iut: Iut,
    pub(super) seed: u64,
    pub(super) edition: Edition,
    diagnoser: Mutex<Diagnoser>,
}

impl StreamPlan {
    /// A plan of test groups that are there already, such as those of a test pack.
    pub(crate) fn of_groups(iut: &Iut, groups: Vec<StreamGroup>) -> Self {
        Self {
            deferred: Vec::new(),
            skipped: Vec::new(),
            filter: Filter::default(),
            iut: iut.clone(),
            seed: Selection::DEFAULT_SEED,
            edition: groups.iter().map(|group| group.edition).max().unwrap_or_default(),
            diagnoser: Mutex::new(Diagnoser::new(iut.profile, iut.role)),
            groups,
        }
    }

    /// The groups that have an outcome and are judged each by itself: all but the multiplexes.
    pub(super) fn executed<'a>(
        &'a self,
        outcomes: &'a Outcomes,
    ) -> impl Iterator<Item = (usize, &'a StreamGroup, Result<&'a Trace, &'a Unreachable>)> + Clone
    {
        let all =
            outcomes.iter().filter_map(|(at, it)| Some((at, self.groups.get(at)?, it.as_ref())));
        all.filter(|(_, group, _)| !group.is_multiplex())
    }

    pub(super) fn link_loss(&self, outcomes: &Outcomes) -> LinkLoss {
        let streams = outcomes
            .traces()
            .filter(|it| it.1.exchange.lossy)
            .filter_map(|(at, it)| Some((self.groups.get(at)?, it)));
        let usual = streams.filter(|(group, _)| !strains_capacity(group));
        LinkLoss::of(usual.map(|(group, trace)| (group, group.observe(trace))))
    }

    /// Says how much a network has lost. Whatever case was asked for, much loss is a part of the
    /// answer.
    fn add_loss(&self, outcomes: &Outcomes, judgement: &mut Judgement) {
        let loss = self.link_loss(outcomes);
        let Some(result) = loss.result() else { return };
        judgement.notes.push(format!("As a {}, {}.", self.iut, result.message));
        let is_asked_for = self.edition >= Edition::Second && self.filter.takes(&result.id);
        if is_asked_for || !loss.is_tolerable() && !self.filter.skips(&result.id) {
            judgement.results.push(self.iut.label(result));
        }
    }
}

impl Plan for StreamPlan {
    fn groups(&self) -> Vec<&dyn TestGroup> {
        let deferred = self.deferred.iter().map(|group| group as _);
        self.groups.iter().map(|group| group as _).chain(deferred).collect()
    }

    fn skipped(&self) -> &[TestResult] {
        &self.skipped
    }

    fn follow_up(&self, outcomes: &mut Outcomes, sender: &mut Sender<'_>) {
        let mut link = LinkControl::new(self);
        for (at, group) in self.groups.iter().enumerate().filter(|(_, it)| !strains_capacity(it)) {
            if let Some(Ok(trace)) = outcomes.get(at)
                && let Some(again) = link.retry(group, trace, sender)
            {
                outcomes.insert(at, again);
            }
        }
        self.search(outcomes, sender, &mut link);
    }

    fn judge(&self, outcomes: &Outcomes) -> Judgement {
        let inquiry = self.inquiry(outcomes);
        let (blocked, own): (Vec<_>, Vec<_>) = self
            .executed(outcomes)
            .partition(|&(_, group, outcome)| inquiry.blocks(group, outcome.ok()));
        let mut judgement =
            judge(own.into_iter().map(|(_, group, outcome)| (group, outcome)), &self.filter);
        judgement.results.extend(blocked.into_iter().flat_map(|(_, group, _)| self.blocked(group)));
        self.add_multiplex_results(&inquiry, &mut judgement);
        self.add_loss(outcomes, &mut judgement);
        self.add_measurements(outcomes, &mut judgement);
        Judgement {
            results: settle(judgement.results.into_iter().chain(self.skipped.clone())),
            ..judgement
        }
    }

    fn diagnose(&self, outcomes: &Outcomes, results: &mut [TestResult], cancel: &Cancel) {
        if !results.iter().any(is_finding) {
            return;
        }
        let mut diagnoser = self.diagnoser.lock().unwrap_or_else(PoisonError::into_inner);
        let inquiry = self.inquiry(outcomes);
        let traces =
            self.executed(outcomes).filter_map(|(at, group, it)| Some((at, group, it.ok()?)));
        let traces: Vec<_> =
            traces.filter(|&(_, group, trace)| !inquiry.blocks(group, Some(trace))).collect();
        // The multiplexes have their causes instead.
        let multiplex_cases = self.multiplex_cases();
        let is_of_multiplex =
            |result: &TestResult| result.cause.is_some() || multiplex_cases.contains(&result.id);
        let mut own: Vec<_> = results.iter().filter(|it| !is_of_multiplex(it)).cloned().collect();
        diagnoser.explain(&traces, &mut own, cancel);
        for (result, diagnosed) in results.iter_mut().filter(|it| !is_of_multiplex(it)).zip(own) {
            *result = diagnosed;
        }
        self.doubt_the_pinned_key(outcomes, results);
    }

    fn likeliest_first(&self, fault: &FaultInfo) -> Vec<usize> {
        let has_signs = catalogue::find(&fault.id).is_some_and(|fault| !fault.signs.is_empty());
        let is_its = |id: &String| fault.requirements.contains(&id.as_str());
        let mut order: Vec<_> =
            (0..self.groups.len()).filter(|&at| !self.groups[at].is_multiplex()).collect();
        order.sort_by_key(|&at| {
            let group = &self.groups[at];
            let asks_for_it = group.cases.iter().any(|case| case.requirements.iter().any(is_its));
            (!(has_signs && group.judges_signalling), !asks_for_it)
        });
        order
    }
}

impl TestGroup for StreamGroup {
    fn name(&self) -> &str {
        &self.name
    }

    fn cases(&self) -> Vec<String> {
        self.cases.iter().map(|case| case.id.clone()).collect()
    }

    fn execute(&self, port: &mut Port, cancel: &Cancel) -> Outcome {
        let overflowed = |trace: &Trace| may_have_overflowed(self, self.observe(trace));
        let missing = |trace: &Trace| self.observe(trace).comparison.missing.len();
        port.send_at_a_pace_that_suits(&self.job(), cancel, overflowed, missing)
    }

    fn judge(&self, trace: &Trace) -> Judgement {
        judge([(self, Ok(trace))].into_iter().filter(|_| !self.is_multiplex()), &Filter::default())
    }

    fn relay(&self, id: &str, trace: &Trace, descrambler: &Iut) -> Option<Box<dyn Plan>> {
        let scrambled = Some(self.observe(trace)).filter(|it| !it.exchange.output.is_empty())?;
        let group = self.relayed(id, scrambled, &descrambler.features);
        Some(Box::new(StreamPlan::of_groups(descrambler, vec![group])))
    }

    fn stream(&self) -> Option<Job> {
        Some(self.job())
    }

    fn is_one_of_many(&self) -> bool {
        !self.is_main && self.edition >= Edition::Second
    }

    fn packed(&self) -> Option<&dyn PackedGroup> {
        Some(self)
    }
}

fn may_have_overflowed(group: &StreamGroup, seen: &Observation) -> bool {
    let exchange = &seen.exchange;
    if exchange.paced
        || exchange.lossy
        || exchange.ending != Ending::Finished
        || exchange.output.is_empty()
        || seen.comparison.missing.is_empty()
        || group.stimulus.body.end > LONGEST_RETRY
 // What goes missing from a multiplex has its cause there.
 || !departures_of(group).is_empty()
    {
        return false;
    }
    let inputs = group.stimulus.inputs.iter().enumerate();
    let content = inputs.filter(|(_, input)| {
        input.expectation != Expectation::Free && !input.clear_payload().is_empty()
    });
    let is_missing: Vec<_> =
        content.map(|(index, _)| seen.comparison.missing.contains(&index)).collect();
    is_missing.chunk_by(|a, b| a == b).any(|run| run[0] && run.len() >= OVERFLOW_LENGTH)
}
