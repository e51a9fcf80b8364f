//! Sending each stimulus through a pair.

use std::collections::HashMap;
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::Result;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::Keys;
use scramcheck_core::port::{Outcomes, Unreachable};
use scramcheck_core::progress::Silent;
use scramcheck_core::suite::{Pairing, Plan, Selection};
use scramcheck_io::target::{Target, TargetIut};
use scramcheck_reports::{TestResult, Verdict};

use crate::execution::Execution;
use crate::suites;

/// One target in one role.
#[derive(Clone, Copy, Debug)]
pub(super) struct PairedIut<'a> {
    pub(super) target: &'a Target,
    pub(super) entry: &'a TargetIut,
}

/// One stream's way through a pair.
#[derive(Debug)]
pub(super) struct Round {
    pub(super) id: String,
    /// The scrambler's own results on this stream.
    pub(super) scrambler: Vec<TestResult>,
    /// What the descrambler made of the scrambler's output. Empty if there was none to send.
    pub(super) relayed: Vec<TestResult>,
    /// The descrambler's own results on the like of this stream, if the pair did not pass.
    pub(super) descrambler: Vec<TestResult>,
}

/// A plan of one test group, or of none, that has been executed and judged.
struct Tried {
    plan: Box<dyn Plan>,
    outcomes: Outcomes,
    results: Vec<TestResult>,
}

/// Tries the pairs of one profile, and keeps what a side did for its next pair.
pub(super) struct Rounds<'a> {
    selection: &'a Selection<'a>,
    cancel: &'a Cancel,
    /// The longest that any descrambler takes to lock, as they all get the same stream.
    lead_in: Option<Duration>,
    /// By target, pairing and pinned keys.
    scrambled: HashMap<(&'a str, String, Option<Keys>), Tried>,
    /// Each descrambler's own results, by target and pairing.
    descrambled: HashMap<(&'a str, String), Vec<TestResult>>,
    /// The first reason why a side could not be reached.
    pub(super) cut_short: Option<Unreachable>,
}

impl<'a> Rounds<'a> {
    pub(super) fn new(
        selection: &'a Selection<'a>,
        descramblers: &[PairedIut<'_>],
        cancel: &'a Cancel,
    ) -> Self {
        let lead_in = descramblers.iter().filter_map(|side| side.entry.iut.lead_in).max();
        let (scrambled, descrambled) = Default::default();
        Self { selection, cancel, lead_in, scrambled, descrambled, cut_short: None }
    }

    pub(super) fn of(
        &mut self,
        scrambler: PairedIut<'a>,
        descrambler: PairedIut<'a>,
    ) -> Result<Vec<Round>> {
        let (first, second) = (&scrambler.entry.iut, &descrambler.entry.iut);
        let pinned = match (&first.pinned, &second.pinned) {
            (Some(one), Some(other)) if one != other => return Ok(Vec::new()),
            (one, other) => one.clone().or(other.clone()),
        };
        let source = Iut {
            pinned,
            lead_in: self.lead_in.max(first.lead_in),
            relayed: true,
            ..first.clone()
        };
        let pairings = suites::of(first.profile).pairings(first, second);
        let round = |pairing| self.round(pairing, (scrambler, &source), descrambler).transpose();
        pairings.iter().filter_map(round).collect()
    }

    fn round(
        &mut self,
        pairing: &Pairing,
        (scrambler, iut): (PairedIut<'a>, &Iut),
        descrambler: PairedIut<'a>,
    ) -> Result<Option<Round>> {
        let key = (scrambler.target.name.as_str(), pairing.id.clone(), iut.pinned.clone());
        if !self.scrambled.contains_key(&key) {
            let tried = self.try_alone(scrambler, iut, &pairing.made_by)?;
            self.scrambled.insert(key.clone(), tried);
        }
        let source = &self.scrambled[&key];
        let Some(&group) = source.plan.groups().first() else { return Ok(None) };
        let mut round = Round {
            id: pairing.id.clone(),
            scrambler: source.results.clone(),
            relayed: Vec::new(),
            descrambler: Vec::new(),
        };
        let trace = source.outcomes.traces().next();
        if let Some(plan) =
            trace.and_then(|(_, it)| group.relay(&pairing.id, it, &descrambler.entry.iut))
        {
            round.relayed = self.send(descrambler, plan)?.results;
        }
        if round
            .relayed
            .iter()
            .any(|it| matches!(it.verdict, Verdict::Fail | Verdict::Inconclusive))
        {
            round.descrambler = self.own_results(descrambler, pairing)?;
        }
        Ok(Some(round))
    }

    fn own_results(
        &mut self,
        descrambler: PairedIut<'a>,
        pairing: &Pairing,
    ) -> Result<Vec<TestResult>> {
        let key = (descrambler.target.name.as_str(), pairing.id.clone());
        if !self.descrambled.contains_key(&key) {
            let tried = self.try_alone(descrambler, &descrambler.entry.iut, &pairing.like)?;
            self.descrambled.insert(key.clone(), tried.results);
        }
        Ok(self.descrambled[&key].clone())
    }

    /// Holds one side to the standard, on the test group called `name`.
    fn try_alone(&mut self, side: PairedIut<'_>, iut: &Iut, name: &str) -> Result<Tried> {
        let selection = Selection { group: Some(name), ..self.selection.clone() };
        let mut tried = self.send(side, suites::of(iut.profile).plan(iut, &selection)?)?;
        if tried.results.iter().any(|result| result.verdict == Verdict::Fail) {
            tried.plan.diagnose(&tried.outcomes, &mut tried.results, self.cancel);
        }
        Ok(tried)
    }

    fn send(&mut self, side: PairedIut<'_>, plan: Box<dyn Plan>) -> Result<Tried> {
        let execution =
            Execution { jobs: 1, is_reference: false, progress: &Silent, cancel: self.cancel };
        let outcomes = execution.send(&*plan, side.entry)?.outcomes;
        self.cut_short = self.cut_short.take().or(outcomes.cut_short().cloned());
        Ok(Tried { results: plan.judge(&outcomes).results, outcomes, plan })
    }
}
