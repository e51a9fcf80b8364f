//! The test plan of one IUT.

use scramcheck_reports::{Measurement, NamedValue, Shard, TestResult, Timeline};
use scramcheck_vectors::Library;

use super::{FaultInfo, PackedGroup};
use crate::cancel::Cancel;
use crate::capacity::Capacity;
use crate::edition::Edition;
use crate::filter::Filter;
use crate::iut::Iut;
use crate::port::{Job, Outcome, Outcomes, Port, Trace};
use crate::progress::Progress;

/// The cases to choose from, and which of them are wanted.
#[derive(Clone, Debug)]
pub struct Selection<'a> {
    pub library: &'a Library,
    pub filter: Filter,
    pub shard: Option<Shard>,
    /// Varies the content of the streams.
    pub seed: u64,
    /// The name of the one test group that is wanted, with no word on any other.
    pub group: Option<&'a str>,
    pub edition: Edition,
    /// Whether the long streams go over a live link too.
    pub endurance: bool,
    /// Whether the streams go into a test pack, so that no further one can follow a failure.
    pub is_for_pack: bool,
}

impl<'a> Selection<'a> {
    pub const DEFAULT_SEED: u64 = 1;

    /// Every case of `library`.
    pub fn all(library: &'a Library) -> Self {
        Self {
            library,
            filter: Filter::default(),
            shard: None,
            seed: Self::DEFAULT_SEED,
            group: None,
            edition: Edition::default(),
            endurance: false,
            is_for_pack: false,
        }
    }

    /// Whether this shard has the work at `position`.
    pub fn has_turn(&self, position: usize) -> bool {
        self.shard.is_none_or(|shard| shard.takes(position))
    }
}

/// One start of a target, and the cases that it answers.
pub trait TestGroup: Sync {
    /// A stable name, unique in its plan.
    fn name(&self) -> &str;

    /// The IDs of the cases that it is there for.
    fn cases(&self) -> Vec<String> {
        vec![self.name().into()]
    }

    /// Puts the stimulus through the target. This is all the I/O that a test has.
    fn execute(&self, port: &mut Port, cancel: &Cancel) -> Outcome;

    /// What the trace shows by itself. It depends on nothing else, so a live run, a recording and
    /// a mutant get the same verdict for the same behaviour.
    fn judge(&self, trace: &Trace) -> Judgement;

    /// A plan of one group, called `id`, that hands a scrambler's output on to `descrambler` and
    /// expects the clear content back. `None` if there is no output to hand on.
    fn relay(&self, id: &str, trace: &Trace, descrambler: &Iut) -> Option<Box<dyn Plan>>;

    /// The stream that it sends, if it sends one. That tells how long it takes over a live link.
    fn stream(&self) -> Option<Job> {
        None
    }

    /// Whether it is one of so many groups that starting a program for each takes most of a run.
    fn is_one_of_many(&self) -> bool {
        false
    }

    /// Its side as an item of a test pack, if it can be one.
    fn packed(&self) -> Option<&dyn PackedGroup> {
        None
    }
}

/// The test groups of one IUT, and what can be said only of all of them together.
pub trait Plan: Sync {
    fn groups(&self) -> Vec<&dyn TestGroup>;

    /// The results of the cases that are not sent.
    fn skipped(&self) -> &[TestResult];

    /// Sends the further streams that `outcomes` call for, such as simpler ones to find the cause
    /// of a failure. What they show is kept in `outcomes`.
    fn follow_up(&self, _outcomes: &mut Outcomes, _sender: &mut Sender<'_>) {}

    /// One result for each case and rule that was selected, the skipped ones included.
    fn judge(&self, outcomes: &Outcomes) -> Judgement;

    /// Gives each failure and warning the known fault that reproduces all the outcomes, if one
    /// does.
    fn diagnose(&self, outcomes: &Outcomes, results: &mut [TestResult], cancel: &Cancel);

    /// The places of the groups that can name `fault`, those first that are likeliest to show it.
    fn likeliest_first(&self, _fault: &FaultInfo) -> Vec<usize> {
        (0..self.groups().len()).collect()
    }
}

/// The way to an IUT for streams that no plan could foresee.
pub struct Sender<'a> {
    pub port: &'a mut Port,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
}

impl Sender<'_> {
    /// Executes `group`, even if the target has hung on the one before.
    pub fn execute(&mut self, group: &dyn TestGroup) -> Outcome {
        self.progress.add_steps(1);
        self.progress.begin_step(&format!("looking for the cause: {}", group.name()));
        self.port.resume();
        let outcome = group.execute(self.port, self.cancel);
        self.port.name_streams(&format!("{}, to find a cause", group.name()));
        self.progress.end_step();
        outcome
    }
}

/// Verdicts, and what a report shows beside them.
#[derive(Clone, Debug, Default)]
pub struct Judgement {
    pub results: Vec<TestResult>,
    pub timelines: Vec<Timeline>,
    pub notes: Vec<String>,
    /// Each capacity that was measured, and the figure in words.
    pub capacities: Vec<(Capacity, String)>,
    /// The worst value of each quantity.
    pub measurements: Vec<Measurement>,
    /// The quantities that could not be measured, each with the reason.
    pub unmeasured: Vec<NamedValue>,
}

impl From<Vec<TestResult>> for Judgement {
    fn from(results: Vec<TestResult>) -> Self {
        Self { results, ..Self::default() }
    }
}
