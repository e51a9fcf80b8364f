//! A scrambler's output, put through the same rules as any capture.

use scramcheck_reports::{Role, TestResult, Timeline, Verdict};

use super::citations;
use super::trial::Trial;
use crate::capture::Batch;
use crate::profile::TransportProfile;
use crate::rules::{self, Options, StreamChecker};

/// What the rules found in one stream.
#[derive(Debug, Default)]
pub(super) struct Findings {
    pub(super) results: Vec<TestResult>,
    pub(super) timeline: Option<Timeline>,
}

/// The rules that a run under `profile` may report on.
pub(super) fn rule_ids(
    profile: &dyn TransportProfile,
    role: Role,
) -> impl Iterator<Item = &'static str> {
    let is_held_to =
        |id: &&str| citations::standards(profile).any(|it| id.split('/').next() == Some(it));
    let rules = rules::all().filter(move |rule| role == Role::Scrambler && !rule.check_only);
    rules.map(|rule| rule.id).filter(is_held_to)
}

pub(super) fn judge(trial: &Trial, output: &Batch, lossy: bool) -> Findings {
    if !trial.judges_signalling || output.is_empty() {
        return Findings::default();
    }
    let options = Options {
        profile: Some(trial.profile),
        keys: trial.bindings.keys.clone(),
        crypto_period: trial.bindings.crypto_period,
        lossy,
        signalling_only: true,
        // A remultiplexer may number the one service as it likes.
        ..Options::default()
    };
    let judgement = StreamChecker::judge(options, &output.packets);
    let applies = |result: &TestResult| result.verdict != Verdict::Skip;
    let results = judgement.results.into_iter().filter(applies).map(|mut result| {
        result.target = None;
        result
    });
    Findings { results: results.collect(), timeline: judgement.timeline }
}
