//! Test groups in a test pack.

use scramcheck_reports::TestResult;

use crate::media::Patch;
use crate::port::{Bindings, Bitrate, Trace};

/// What `export` and `grade` need of a test group.
pub trait PackedGroup {
    fn store(&self) -> StoredGroup;

    /// What is asked of each packet, in the form that a pack of version 1 holds.
    fn record(&self) -> Vec<u8>;

    /// Whether such a record asks what this group does.
    fn agrees_with(&self, record: &[u8]) -> bool;

    /// Whether the end of the stream runs on into its start without a disturbance.
    fn loops(&self) -> bool;

    /// What a tester is to know about the stream, in a sentence or two.
    fn description(&self) -> String;

    /// What the operator of a receiver is asked about its picture.
    fn question(&self) -> Option<Question>;

    /// The first picture, in the order of painting. It is empty if the picture is not ours.
    fn screen(&self) -> Vec<Patch>;

    /// The results of a group that the operator has watched.
    fn judge_answer(&self, question: &Question, answer: bool) -> Vec<TestResult>;

    /// Whether a recording holds packets, which a recorder may have wrapped or cut.
    fn is_recorded_in_packets(&self) -> bool;

    /// Whether a right target may put out no content.
    fn may_be_refused(&self) -> bool;

    /// How many packets came out right, and how many wrong.
    fn right_and_wrong(&self, trace: &Trace) -> (usize, usize);
}

/// The streams of a test group, and the settings for them.
#[derive(Clone, Debug)]
pub struct StoredGroup {
    /// The stream that is played.
    pub sent: Vec<u8>,
    /// The same before any scrambling.
    pub clear: Vec<u8>,
    pub bitrate: Bitrate,
    pub bindings: Bindings,
}

/// A test group as a pack of version 1 holds it.
#[derive(Clone, Debug)]
pub struct RecordedGroup {
    pub streams: StoredGroup,
    /// All else that the judge needs, in the suite's own stored form.
    pub record: Vec<u8>,
    /// What an error calls the record.
    pub place: String,
}

/// A question with a yes or a no for an answer.
#[derive(Clone, Debug)]
pub struct Question {
    pub text: String,
    /// The answer for a receiver that is right.
    pub expected: bool,
}
