//! Sending one job after another, and learning from the target's answers how to go on.

use scramcheck_reports::{Fingerprint, StreamRecord};

use super::{Ending, Exchange, Job, Link, Outcome, Trace, Unreachable};
use crate::cancel::Cancel;
use crate::profile::Medium;

/// Where a test group meets an IUT: the point of control and observation of ISO/IEC 9646.
pub struct Port {
    link: Box<dyn Link + Send>,
    pacing: Pacing,
    /// Why nothing more is sent.
    stopped: Option<Unreachable>,
    log: Vec<StreamRecord>,
    takes_fingerprints: bool,
}

/// Some programs take standard input for a live feed, and drop what comes too fast.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pacing {
    #[default]
    Untried,
    Needed,
    Useless,
}

impl Port {
    pub fn new(link: impl Link + Send + 'static) -> Self {
        Self::boxed(Box::new(link))
    }

    pub fn boxed(link: Box<dyn Link + Send>) -> Self {
        Self {
            link,
            pacing: Pacing::default(),
            stopped: None,
            log: Vec::new(),
            takes_fingerprints: false,
        }
    }

    /// Has the log tell every stream that goes in or comes out by its hash.
    pub fn with_fingerprints(self, takes_fingerprints: bool) -> Self {
        Self { takes_fingerprints, ..self }
    }

    /// Gives `name` to the streams that have none yet.
    pub fn name_streams(&mut self, name: &str) {
        self.log.iter_mut().filter(|it| it.name.is_empty()).for_each(|it| it.name = name.into());
    }

    /// What has gone through the target since this was last asked.
    pub fn take_log(&mut self) -> Vec<StreamRecord> {
        std::mem::take(&mut self.log)
    }

    /// Fails if the target has hung or could not be reached before, or the user has stopped us.
    pub fn check(&self, cancel: &Cancel) -> Result<(), Unreachable> {
        self.stopped.clone().map_or_else(|| Unreachable::if_cancelled(cancel), Err)
    }

    /// Sends `job`, if [`Self::check`] lets it.
    pub fn send(&mut self, job: &Job, cancel: &Cancel) -> Outcome {
        self.check(cancel)?;
        let job = Job { paced: job.paced || self.pacing == Pacing::Needed, ..job.clone() };
        let exchange = self.link.exchange(&job, cancel);
        self.stopped = match &exchange {
            Err(reason) => Some(reason.clone()),
            // Each further job would cost a whole timeout, and say the same.
            Ok(Exchange { ending: Ending::TimedOut(_), .. }) => {
                Some(Unreachable::new("the target hung on an earlier stream"))
            }
            Ok(_) => None,
        };
        let (exchange, mut record) = (exchange?, StreamRecord::default());
        let length = job.bitrate.time_for(job.input.len());
        record.seconds = (job.medium == Medium::Stream).then(|| length.as_millis() as f64 / 1e3);
        if self.takes_fingerprints {
            (record.sent, record.received) =
                (Some(Fingerprint::of(&job.input)), Some(Fingerprint::of(&exchange.output)));
        }
        self.log.push(record);
        Ok(Trace::new(exchange))
    }

    /// Like [`Self::send`], but the first time that an answer looks `overflowed`, the job is sent
    /// again in real time. If that `loses` less, all later jobs are sent in real time too.
    pub fn send_at_a_pace_that_suits(
        &mut self,
        job: &Job,
        cancel: &Cancel,
        overflowed: impl Fn(&Trace) -> bool,
        loses: impl Fn(&Trace) -> usize,
    ) -> Outcome {
        let trace = self.send(job, cancel)?;
        if self.pacing != Pacing::Untried || !overflowed(&trace) {
            return Ok(trace);
        }
        let mut paced = self.send(&Job { paced: true, ..job.clone() }, cancel)?;
        paced.needed_pacing = loses(&paced) < loses(&trace);
        self.pacing = if paced.needed_pacing { Pacing::Needed } else { Pacing::Useless };
        Ok(if paced.needed_pacing { paced } else { trace })
    }

    /// Whether the target has turned out to need its input in real time.
    pub fn is_paced(&self) -> bool {
        self.pacing == Pacing::Needed
    }

    /// Sends every job in real time, which another port to the same target has found to be needed.
    pub fn keep_to_real_time(&mut self) {
        self.pacing = Pacing::Needed;
    }

    /// Goes on after a hang, at the pace that has been found to suit.
    pub fn resume(&mut self) {
        self.stopped = None;
    }

    /// Forgets what earlier jobs have shown, for work that goes on after a hang.
    pub fn reset(&mut self) {
        (self.pacing, self.stopped) = Default::default();
    }
}
