//! Pairs under the profiles for transport streams.

use std::collections::HashMap;
use std::time::Duration;

use indicatif::ProgressBar;
use scramcheck_reports::{TestResult, Verdict};

use super::{Pairing, Round, Side, all_pass};
use crate::error::Result;
use crate::keys::Keys;
use crate::run::{Candidate, Diagnoser, MAIN_TRIAL, Outcome, Plan, Selection};
use crate::target::{Feature, Unreachable};

/// A stream that goes through each pair.
#[derive(Debug)]
pub(crate) struct Stream {
    pub(crate) id: &'static str,
    pub(crate) description: &'static str,
    /// The scrambler's trial that makes it. A pair is spared if the scrambler's plan has none.
    made_by: &'static str,
    /// The descrambler's trial that asks the same of it, with a stream of the reference.
    like: &'static str,
    needs: &'static [Feature],
}

pub(super) const PLAIN: Stream = Stream {
    id: "interop/lengths",
    description: "A scrambler's output, with every payload length, goes into a descrambler.",
    made_by: MAIN_TRIAL,
    like: MAIN_TRIAL,
    needs: &[],
};

pub(crate) const STREAMS: [Stream; 2] = [
    PLAIN,
    Stream {
        id: "interop/key-list",
        description: "A scrambler's output under a list of keys goes into a descrambler.",
        made_by: "key-list",
        like: "key-change",
        needs: &[Feature::KeyList],
    },
];

/// A plan of one trial, or of none, that has been sent and judged.
#[derive(Debug)]
struct Tried {
    plan: Plan,
    outcomes: Vec<Outcome>,
    results: Vec<TestResult>,
}

#[derive(Debug)]
pub(super) struct Streams<'a> {
    selection: &'a Selection<'a>,
    /// The longest that any descrambler takes to lock, as they all get the same stream.
    lead_in: Option<Duration>,
    /// By target, stream and pinned keys.
    scrambled: HashMap<(&'a str, &'static str, Option<Keys>), Tried>,
    /// Each descrambler's own results, by target and stream.
    descrambled: HashMap<(&'a str, &'static str), Vec<TestResult>>,
    cut_short: Option<Unreachable>,
}

impl<'a> Pairing<'a> for Streams<'a> {
    fn rounds(&mut self, scrambler: Side<'a>, descrambler: Side<'a>) -> Result<Vec<Round>> {
        let pinned = match (&scrambler.entry.pinned, &descrambler.entry.pinned) {
            (Some(one), Some(other)) if one != other => return Ok(Vec::new()),
            (one, other) => one.clone().or(other.clone()),
        };
        let mut rounds = Vec::new();
        for stream in &STREAMS {
            if stream.needs.iter().all(|&feature| descrambler.entry.features.has(feature)) {
                rounds.extend(self.round(stream, scrambler, descrambler, pinned.clone())?);
            }
        }
        Ok(rounds)
    }

    fn cut_short(&self) -> Option<&Unreachable> {
        self.cut_short.as_ref()
    }
}

impl<'a> Streams<'a> {
    pub(super) fn new(selection: &'a Selection<'a>, descramblers: &[Side<'_>]) -> Self {
        let lead_in = descramblers.iter().filter_map(|side| side.entry.lead_in).max();
        let (scrambled, descrambled) = Default::default();
        Self { selection, lead_in, scrambled, descrambled, cut_short: None }
    }

    fn round(
        &mut self,
        stream: &Stream,
        scrambler: Side<'a>,
        descrambler: Side<'a>,
        pinned: Option<Keys>,
    ) -> Result<Option<Round>> {
        let key = (scrambler.target.name.as_str(), stream.id, pinned.clone());
        if !self.scrambled.contains_key(&key) {
            let lead_in = self.lead_in.max(scrambler.entry.lead_in);
            let candidate = Candidate { pinned, lead_in, relayed: true, ..scrambler.entry.into() };
            let tried = self.try_alone(scrambler, &candidate, stream.made_by)?;
            self.scrambled.insert(key.clone(), tried);
        }
        let source = &self.scrambled[&key];
        let Some((trial, outcome)) = source.plan.trials.first().zip(source.outcomes.first()) else {
            return Ok(None);
        };
        let mut round = Round {
            id: stream.id.into(),
            scrambler: source.results.clone(),
            relayed: Vec::new(),
            descrambler: Vec::new(),
        };
        let output = outcome.as_ref().ok().filter(|seen| !seen.exchange.output.is_empty());
        if let Some(seen) = output {
            let trial = trial.relayed(stream.id, seen, &descrambler.entry.features);
            let plan = Plan::of_trials(trial.profile, trial.role, vec![trial]);
            round.relayed = self.send(descrambler, plan)?.results;
        }
        if !all_pass(&round.relayed) {
            round.descrambler = self.own_results(descrambler, stream)?;
        }
        Ok(Some(round))
    }

    fn own_results(&mut self, descrambler: Side<'a>, stream: &Stream) -> Result<Vec<TestResult>> {
        let key = (descrambler.target.name.as_str(), stream.id);
        if !self.descrambled.contains_key(&key) {
            let tried = self.try_alone(descrambler, &descrambler.entry.into(), stream.like)?;
            self.descrambled.insert(key, tried.results);
        }
        Ok(self.descrambled[&key].clone())
    }

    /// Holds one side to the standard, on the trial called `name`.
    fn try_alone(&mut self, side: Side<'_>, candidate: &Candidate, name: &str) -> Result<Tried> {
        let mut trials = Plan::new(candidate, self.selection)?.trials;
        trials.retain(|trial| trial.name == name);
        let mut tried =
            self.send(side, Plan::of_trials(candidate.profile, candidate.role, trials))?;
        if tried.results.iter().any(|result| result.verdict == Verdict::Fail) {
            Diagnoser::new(&tried.plan).explain(&tried.outcomes, &mut tried.results);
        }
        Ok(tried)
    }

    fn send(&mut self, side: Side<'_>, plan: Plan) -> Result<Tried> {
        let outcomes = plan.send_to(side.entry, 1, &ProgressBar::hidden())?;
        if let Some(reason) = outcomes.iter().find_map(|outcome| outcome.as_ref().err()) {
            self.cut_short.get_or_insert(reason.clone());
        }
        Ok(Tried { results: plan.judge(&outcomes), outcomes, plan })
    }
}
