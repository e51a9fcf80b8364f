//! Sending trials through a link.

use indicatif::ProgressBar;
use scramcheck_reports::Role;

use super::plan::{Candidate, Workshop};
use super::{Observation, Outcome, Plan, Trial, parallel};
use crate::error::Result;
use crate::interrupt;
use crate::stimulus::{Duty, FRAME};
use crate::target::{Ending, Entry, Job, Link, Unreachable};

/// With this many packets of a component missing in a row, a buffer has overflowed.
const OVERFLOW_LENGTH: usize = 7;

/// Sends one trial after another, and learns from the target's answers how to go on.
#[derive(Debug, Default)]
pub(super) struct Driver {
    pacing: Pacing,
    /// Why nothing more is sent.
    stopped: Option<Unreachable>,
}

/// Some programs take standard input for a live feed, and drop what comes too fast.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pacing {
    #[default]
    Untried,
    Needed,
    Useless,
}

impl Driver {
    pub(super) fn send(&mut self, link: &mut dyn Link, trial: &Trial) -> Outcome {
        if let Some(reason) = &self.stopped {
            return Err(reason.clone());
        }
        let outcome = self.try_paces(link, trial);
        self.stopped = match &outcome {
            Err(reason) => Some(reason.clone()),
            // Each further trial would cost a whole timeout, and say the same.
            Ok(seen) if matches!(seen.exchange.ending, Ending::TimedOut(_)) => {
                Some(Unreachable::new("the target hung on an earlier stream"))
            }
            Ok(_) => None,
        };
        outcome
    }

    fn try_paces(&mut self, link: &mut dyn Link, trial: &Trial) -> Outcome {
        let mut attempt = |paced| {
            Unreachable::if_interrupted()?;
            Ok(Observation::new(trial, link.exchange(&Job { paced, ..trial.job() })?))
        };
        let seen = attempt(self.pacing == Pacing::Needed)?;
        if self.pacing != Pacing::Untried || !may_have_overflowed(trial, &seen) {
            return Ok(seen);
        }
        let mut paced = attempt(true)?;
        if paced.examination.missing.len() >= seen.examination.missing.len() {
            self.pacing = Pacing::Useless;
            return Ok(seen);
        }
        (self.pacing, paced.needed_pacing) = (Pacing::Needed, true);
        Ok(paced)
    }
}

fn may_have_overflowed(trial: &Trial, seen: &Observation) -> bool {
    let exchange = &seen.exchange;
    if exchange.paced
        || exchange.lossy
        || exchange.ending != Ending::Finished
        || exchange.output.is_empty()
    {
        return false;
    }
    let slots = trial.stimulus.slots.iter().enumerate();
    let content =
        slots.filter(|(_, slot)| slot.duty != Duty::Free && !slot.clear_payload().is_empty());
    let is_missing: Vec<_> =
        content.map(|(index, _)| seen.examination.missing.contains(&index)).collect();
    is_missing.chunk_by(|a, b| a == b).any(|run| run[0] && run.len() >= OVERFLOW_LENGTH)
}

impl Plan {
    /// Sends every trial through `link`, in order.
    pub(crate) fn send(&self, link: &mut dyn Link) -> Vec<Outcome> {
        let mut driver = Driver::default();
        self.trials.iter().map(|trial| driver.send(link, trial)).collect()
    }

    /// Sends every trial to a target, `jobs` at a time if it can take that. Over a network they go
    /// between two probes, and if either is not answered, none of them counts.
    pub(crate) fn send_to(
        &self,
        entry: &Entry,
        jobs: usize,
        progress: &ProgressBar,
    ) -> Result<Vec<Outcome>> {
        progress.inc_length(self.trials.len() as u64);
        let send = |link: &mut dyn Link, driver: &mut Driver, trial: &Trial| {
            progress.set_message(format!("{} {}: {}", self.profile, self.role, trial.name));
            let outcome = driver.send(link, trial);
            progress.inc(1);
            outcome
        };
        if !entry.is_exclusive() || self.trials.is_empty() {
            let start = || (entry.link(), Driver::default());
            return Ok(parallel::map(&self.trials, jobs, start, |(link, driver), trial| {
                send(&mut **link, driver, trial)
            }));
        }
        let (mut link, mut driver) = (entry.link(), Driver::default());
        let probe = Candidate::from(entry).probe()?;
        let unanswered =
            |reason: Unreachable| self.trials.iter().map(|_| Err(reason.clone())).collect();
        if let Err(reason) = entry.probe(&mut *link, &probe) {
            return Ok(unanswered(reason));
        }
        let outcomes =
            self.trials.iter().map(|trial| send(&mut *link, &mut driver, trial)).collect();
        Ok(match entry.probe(&mut *link, &probe) {
            Err(reason) if !interrupt::requested() => {
                unanswered(Unreachable::new(format_args!("the link died during the run: {reason}")))
            }
            _ => outcomes,
        })
    }
}

impl Candidate {
    /// A short, plain job that any working target answers.
    pub(crate) fn probe(&self) -> Result<Job> {
        let shop = Workshop::new(self, "probe", 0)?;
        let (programme, setup) = (shop.programme(FRAME), shop.setup(shop.keys()));
        // With a secret cipher we cannot make a scrambled stream, and a clear one does as well.
        let clear_only = Candidate { role: Role::Scrambler, ..self.clone() };
        let draft = match shop.profile.algorithm() {
            Some(_) => shop.draft(&programme, &setup)?,
            None => Workshop::new(&clear_only, "probe", 0)?.draft(&programme, &setup)?,
        };
        Ok(shop.finish(draft, Vec::new()).job())
    }
}
