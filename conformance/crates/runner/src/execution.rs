//! Sending a plan to a target.

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::Result;
use scramcheck_core::port::{Outcomes, Port, Unreachable};
use scramcheck_core::progress::{Progress, Silent};
use scramcheck_core::suite::{Judgement, MutantId, Plan, Sender, TestGroup};
use scramcheck_io::target::TargetIut;

use crate::{parallel, suites};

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

impl Execution<'_> {
    /// Executes every group of `plan`. Over a network they go between two probes, and if either is
    /// not answered, none of them counts.
    pub(crate) fn send(self, plan: &dyn Plan, target: &TargetIut) -> Result<Outcomes> {
        let (groups, Self { jobs, progress, cancel, .. }) = (plan.groups(), self);
        progress.add_steps(groups.len());
        let execute = |port: &mut Port, group: &&dyn TestGroup| {
            progress.begin_step(&format!("{}: {}", target.iut, group.name()));
            let outcome = group.execute(port, cancel);
            progress.end_step();
            outcome
        };
        if !target.is_exclusive() || groups.is_empty() {
            let (iut, suite) = (&target.iut, suites::of(target.iut.profile));
            let ports = || {
                (
                    target.port(cancel),
                    suite.mutant(MutantId::Reference, iut).filter(|_| self.is_reference),
                )
            };
            let outcomes = parallel::map(&groups, jobs, ports, |(program, library), group| {
                execute(
                    library.as_mut().filter(|_| group.is_one_of_many()).unwrap_or(program),
                    group,
                )
            });
            let (mut outcomes, mut port): (Outcomes, _) =
                (outcomes.into_iter().collect(), target.port(cancel));
            if outcomes.traces().any(|(_, trace)| trace.needed_pacing) {
                port.keep_to_real_time();
            }
            plan.follow_up(&mut outcomes, &mut Sender { port: &mut port, progress, cancel });
            return Ok(outcomes);
        }
        let (mut port, job) =
            (target.port(cancel), suites::of(target.iut.profile).probe(&target.iut)?);
        let probe =
            |port: &mut Port| job.iter().try_for_each(|job| target.probe(port, job, cancel));
        let unanswered = |reason: Unreachable| groups.iter().map(|_| Err(reason.clone())).collect();
        if let Err(reason) = probe(&mut port) {
            return Ok(unanswered(reason));
        }
        let mut outcomes = groups.iter().map(|group| execute(&mut port, group)).collect();
        plan.follow_up(&mut outcomes, &mut Sender { port: &mut port, progress, cancel });
        Ok(match probe(&mut port) {
            Err(reason) if !cancel.is_requested() => {
                unanswered(Unreachable::new(format_args!("the link died during the run: {reason}")))
            }
            _ => outcomes,
        })
    }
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
    }
    judgement
}
