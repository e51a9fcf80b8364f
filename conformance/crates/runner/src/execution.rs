//! Sending a plan to a target.

use std::time::Instant;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::Result;
use scramcheck_core::port::{Ending, Job, Outcome, Outcomes, Port, Unreachable};
use scramcheck_core::progress::{Progress, Silent};
use scramcheck_core::suite::{Judgement, MutantId, Plan, Sender, TestGroup};
use scramcheck_io::target::TargetIut;
use scramcheck_reports::StreamRecord;

use crate::{attribution, parallel, suites};

/// How test groups are executed.
#[derive(Clone, Copy)]
pub(crate) struct Execution<'a> {
    /// How many may be under way at once, if the target can take that.
    pub(crate) jobs: usize,
    /// The target is our own reference, which can take most streams without a process.
    pub(crate) is_reference: bool,
    pub(crate) progress: &'a dyn Progress,
    pub(crate) cancel: &'a Cancel,
}

/// What came of a plan, and every stream that was sent for it.
#[derive(Default)]
pub(crate) struct Sent {
    pub(crate) outcomes: Outcomes,
    pub(crate) streams: Vec<StreamRecord>,
}

impl FromIterator<(Outcome, Vec<StreamRecord>)> for Sent {
    fn from_iter<I: IntoIterator<Item = (Outcome, Vec<StreamRecord>)>>(groups: I) -> Self {
        let (outcomes, streams): (Vec<_>, Vec<_>) = groups.into_iter().unzip();
        Self { outcomes: outcomes.into_iter().collect(), streams: streams.concat() }
    }
}

impl Execution<'_> {
    /// Executes every group of `plan`. None of them counts if the target refuses to start at all. Over
    /// a network they go between two probes, and none counts if either is not answered.
    pub(crate) fn send(self, plan: &dyn Plan, target: &TargetIut) -> Result<Sent> {
        let (groups, mut port) = (plan.groups(), self.port_to(target));
        self.progress.add_steps(groups.len());
        let is_exclusive = target.is_exclusive() && !groups.is_empty();
        let plain_job = || suites::of(target.iut.profile).probe(&target.iut);
        let probe_job = if is_exclusive { plain_job()? } else { None };
        let probe = |port: &mut Port| {
            let answered =
                probe_job.iter().try_for_each(|job| target.probe(port, job, self.cancel));
            port.take_log();
            answered
        };
        let unanswered = |reason: Unreachable| groups.iter().map(|_| Err(reason.clone())).collect();
        if let Err(reason) = probe(&mut port) {
            return Ok(Sent { outcomes: unanswered(reason), ..Sent::default() });
        }
        let mut sent = match is_exclusive {
            true => groups.iter().map(|&group| self.execute(group, &mut port, target)).collect(),
            false => self.side_by_side(&groups, target),
        };
        if sent.outcomes.traces().any(|(_, trace)| trace.needed_pacing) {
            port.keep_to_real_time();
        }
        let (start, Self { progress, cancel, .. }) = (Instant::now(), self);
        plan.follow_up(&mut sent.outcomes, &mut Sender { port: &mut port, progress, cancel });
        sent.streams.extend(timed(port.take_log(), start));
        if let Err(reason) = probe(&mut port)
            && !cancel.is_requested()
        {
            sent.outcomes = unanswered(Unreachable::new(format_args!(
                "the link died during the run: {reason}"
            )));
        } else if sent.is_all_refused()
            && let Some(reason) = plain_job()?.and_then(|job| self.refusal_of(&job, &mut port))
        {
            sent.outcomes = unanswered(reason);
        }
        Ok(sent)
    }

    fn port_to(self, target: &TargetIut) -> Port {
        target.port(self.cancel).with_fingerprints(!self.is_reference)
    }

    fn side_by_side(self, groups: &[&dyn TestGroup], target: &TargetIut) -> Sent {
        let in_process = || suites::of(target.iut.profile).mutant(MutantId::Reference, &target.iut);
        let ports = || (self.port_to(target), in_process().filter(|_| self.is_reference));
        let each = parallel::map(groups, self.jobs, ports, |(program, library), &group| {
            self.execute(
                group,
                library.as_mut().filter(|_| group.is_one_of_many()).unwrap_or(program),
                target,
            )
        });
        each.into_iter().collect()
    }

    fn execute(
        self,
        group: &dyn TestGroup,
        port: &mut Port,
        target: &TargetIut,
    ) -> (Outcome, Vec<StreamRecord>) {
        self.progress.begin_step(&format!("{}: {}", target.iut, group.name()));
        let start = Instant::now();
        let outcome = group.execute(port, self.cancel);
        self.progress.end_step();
        port.name_streams(group.name());
        let mut streams = timed(port.take_log(), start);
        streams.iter_mut().for_each(|stream| stream.cases = group.cases());
        (outcome, streams)
    }

    /// Why there is no answer, if the target refuses a job that any working one takes.
    fn refusal_of(self, job: &Job, port: &mut Port) -> Option<Unreachable> {
        let exchange = port.send(job, self.cancel).ok()?.exchange;
        (matches!(exchange.ending, Ending::Status(_)) && exchange.output.is_empty()).then(|| {
            let (ending, stderr) = (exchange.ending, &exchange.stderr);
            Unreachable::new(format!("the target does not start: it {ending} and put out nothing, whatever it was sent\n{stderr}").trim_end())
        })
    }
}

impl Sent {
    /// Whether the target has put out nothing, and has ended each time with an error of its own.
    fn is_all_refused(&self) -> bool {
        let is_silent =
            |stream: &StreamRecord| stream.received.as_ref().is_some_and(|it| it.size == 0);
        !self.streams.is_empty()
            && self.streams.iter().all(is_silent)
            && self
                .outcomes
                .traces()
                .all(|(_, trace)| matches!(trace.exchange.ending, Ending::Status(_)))
    }
}

/// Shares the time since `start` among `streams`.
fn timed(mut streams: Vec<StreamRecord>, start: Instant) -> Vec<StreamRecord> {
    let each = (start.elapsed().as_micros() / streams.len().max(1) as u128) as f64 / 1e6;
    streams.iter_mut().for_each(|stream| stream.took = Some(each));
    streams
}

/// Executes every group of `plan` through one port, in order.
pub(crate) fn through(plan: &dyn Plan, port: &mut Port, cancel: &Cancel) -> Outcomes {
    let mut outcomes = plan.groups().into_iter().map(|group| group.execute(port, cancel)).collect();
    plan.follow_up(&mut outcomes, &mut Sender { port, progress: &Silent, cancel });
    outcomes
}

/// The verdicts on `outcomes`, each finding with its diagnosis unless the user has asked us to
/// stop.
pub(crate) fn diagnosed(plan: &dyn Plan, outcomes: &Outcomes, cancel: &Cancel) -> Judgement {
    let mut judgement = plan.judge(outcomes);
    if !cancel.is_requested() {
        plan.diagnose(outcomes, &mut judgement.results, cancel);
        judgement.results.iter_mut().for_each(attribution::lay_to_the_broken_requirement);
    }
    judgement
}
