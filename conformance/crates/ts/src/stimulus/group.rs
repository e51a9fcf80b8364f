//! One start of a target: a stream, and the cases that ride in it.

use std::sync::Arc;

use scramcheck_core::edition::Edition;
use scramcheck_core::feature::{Feature, Features};
use scramcheck_core::keys::{KeyTravel, Keys};
use scramcheck_core::port::{Bindings, Job};
use scramcheck_core::profile::Profile;
use scramcheck_reference::ts::{
    Continuity, ContinuityTracker, NULL_PACKET, PACKET_SIZE, Packet, Parity,
};
use scramcheck_reports::{Role, TestResult, Verdict};
use scramcheck_vectors::body;

use crate::stimulus::{Expectation, Service, Stimulus};
use crate::system::{System, TransportProfile};

/// A stimulus, what the target is told about it, and what its answer is judged for.
#[derive(Clone, Debug)]
pub(crate) struct StreamGroup {
    /// A stable name, unique within a profile and role, that can be part of a file name.
    pub(crate) name: String,
    pub(crate) system: &'static System,
    pub(crate) role: Role,
    pub(crate) output_form: OutputForm,
    pub(crate) stimulus: Stimulus,
    pub(crate) bindings: Bindings,
    /// Keys to enter straight after the first, which a BISS scrambler must refuse.
    pub(crate) hasty_keys: Option<Keys>,
    /// Keys that are entered before all others, to use up the changes that BISS allows.
    pub(crate) earlier_keys: Vec<Keys>,
    /// Whether it is the group of its plan that has every payload length.
    pub(crate) is_main: bool,
    /// Whether a scrambler's output is long enough to be put through the stream rules too.
    pub(crate) judges_signalling: bool,
    /// From the second on, the output must be a valid stream too.
    pub(crate) edition: Edition,
    pub(crate) cases: Vec<Case>,
}

impl StreamGroup {
    pub(crate) fn job(&self) -> Job {
        // It is written in place, since a stream may have many megabytes.
        let Stimulus { inputs, flush, .. } = &self.stimulus;
        let mut stream: Arc<[u8]> =
            std::iter::repeat_n(0, (inputs.len() + flush) * PACKET_SIZE).collect();
        let (packets, nulls) =
            Arc::make_mut(&mut stream).as_chunks_mut().0.split_at_mut(inputs.len());
        packets.iter_mut().zip(inputs).for_each(|(packet, input)| *packet = input.sent);
        nulls.fill(NULL_PACKET);
        let job = Job::new(stream, self.stimulus.bitrate, self.bindings.clone());
        Job { hasty_keys: self.hasty_keys.clone(), earlier_keys: self.earlier_keys.clone(), ..job }
    }

    pub(crate) fn transport(&self) -> &'static dyn TransportProfile {
        self.system.transport
    }

    pub(crate) fn profile(&self) -> Profile {
        self.system.profile()
    }

    /// Says of `result` that it is about the IUT that this is for.
    pub(crate) fn label(&self, result: TestResult) -> TestResult {
        result.with_profile(self.profile()).with_role(self.role)
    }

    /// Whether there is more than one control word, so that a scrambler picks when to change.
    pub(crate) fn has_changing_keys(&self) -> bool {
        let keys = &self.bindings.keys;
        self.transport().key_travel() == KeyTravel::Ecm
            || keys.odd_key.is_some()
            || !keys.list.is_empty()
    }

    pub(crate) fn is_scenario(&self) -> bool {
        self.cases.iter().any(|case| matches!(case.subject, Subject::Scenario(_)))
    }

    /// Whether it comes from the model. Its cases are then judged together with other streams.
    pub(crate) fn is_multiplex(&self) -> bool {
        let is_of_model =
            |it: &Case| matches!(it.subject, Subject::Departure(_) | Subject::Multiplex(_));
        self.cases.iter().any(is_of_model)
    }

    /// Whether nothing in this stream may fail the target: see [`Case::only_warns`].
    pub(crate) fn only_warns(&self) -> bool {
        !self.cases.is_empty() && self.cases.iter().all(|case| case.only_warns)
    }

    /// Whether even a right receiver may show a glitch in the body, as packets are lost, damaged
    /// or in a transition there.
    pub(crate) fn disturbs_picture(&self) -> bool {
        let (stimulus, mut continuity) = (&self.stimulus, ContinuityTracker::default());
        let video = stimulus.inputs.iter().filter(|input| input.pid() == Service::FIRST.video());
        video.filter(|input| stimulus.body.contains(&input.time)).any(|input| {
            input.expectation == Expectation::Free
                || continuity.push(Packet::new(&input.sent)) != Continuity::InOrder
        })
    }

    /// Whether the target is given a wrong key, and may therefore refuse the stream.
    pub(crate) fn must_not_play(&self) -> bool {
        let mut asked =
            self.stimulus.inputs.iter().filter(|it| it.expectation != Expectation::Free);
        // No stream that is to be concealed asks for anything else.
        asked.next().is_some_and(|input| input.expectation == Expectation::Conceal)
    }
}

/// What a target has declared that it does to a stream, besides its job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OutputForm {
    KeepsPackets,
    Remultiplexes,
    Decodes,
}

impl OutputForm {
    pub(crate) fn of(features: &Features) -> Self {
        if features.has(Feature::Decodes) {
            Self::Decodes
        } else if features.has(Feature::Remultiplexes) {
            Self::Remultiplexes
        } else {
            Self::KeepsPackets
        }
    }
}

/// Something that a test group gives a verdict on.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    pub(crate) id: String,
    pub(crate) requirements: Vec<String>,
    pub(crate) provisional: bool,
    /// The standard leaves a choice, or our reading of it is provisional.
    pub(crate) only_warns: bool,
    pub(crate) subject: Subject,
}

impl Case {
    pub(crate) fn new(id: &str, requirements: Vec<String>, subject: Subject) -> Self {
        Self { id: id.to_owned(), requirements, provisional: false, only_warns: false, subject }
    }

    pub(crate) fn result(&self, verdict: Verdict, message: impl Into<String>) -> TestResult {
        let is_lenient = self.only_warns && verdict == Verdict::Fail;
        let verdict = if is_lenient { Verdict::Warn } else { verdict };
        let mut result = TestResult::new(&self.id, verdict, message);
        result.provisional = self.provisional;
        if let Subject::Vector(vector) = &self.subject {
            result.payload_length = vector.only_length();
        }
        result.with_requirements(&self.requirements)
    }
}

/// The part of a test group that a case looks at.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Subject {
    /// The packets of one carried vector.
    Vector(Vector),
    /// The whole stream, and perhaps one thing more.
    Scenario(Option<PassCriterion>),
    /// One way in which the stream departs from the plain programme.
    Departure(body::Departure),
    /// The whole of a stream that has just these departures.
    Multiplex(Vec<body::Departure>),
}

/// Where a payload vector rides in a stimulus.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Vector {
    pub(crate) carried: usize,
    /// The length of each of its payloads.
    pub(crate) lengths: Vec<u8>,
    /// The parity that its packets must have to count, where the target can be given two keys.
    pub(crate) parity: Option<Parity>,
    pub(crate) stand_in: StandIn,
}

impl Vector {
    /// The length of its payloads, if they all have the same.
    pub(crate) fn only_length(&self) -> Option<u8> {
        let (&first, rest) = self.lengths.split_first()?;
        rest.iter().all(|&length| length == first).then_some(first)
    }
}

/// Which other payloads may speak for a vector whose own did not survive a remultiplexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StandIn {
    /// It is about its very bytes.
    None,
    /// It is about a length.
    SameLength,
    /// It is about the key.
    Any,
}

/// What a scenario asks beyond content that is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PassCriterion {
    /// The output goes through at least this many crypto-periods.
    Periods(u8),
    /// Every BISS ECM names this escrow option.
    EscrowOption(u8),
    /// The last word was entered too soon for BISS to allow the change.
    WordEnteredTooSoon,
}
