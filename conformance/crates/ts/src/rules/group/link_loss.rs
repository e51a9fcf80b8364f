//! How much a network has lost in a whole run.

use scramcheck_core::text::Counted;
use scramcheck_reports::{TestResult, Verdict};

use super::observation::Observation;
use crate::compare::stimulus::is_owed;
use crate::stimulus::group::StreamGroup;
use crate::symptom;

pub(crate) const ID: &str = "run/loss";
pub(crate) const DESCRIPTION: &str = "Over a network, little of the content is lost. Over 0.1% is a \
    warning, and over 5% leaves the run without an answer, as the link and the target cannot be told \
    apart.";
const REQUIREMENT: &str = "suite/target/link";

/// A larger share than this is never a plain pass.
pub(crate) const TOLERATED: f64 = 0.001;
/// With a larger share than this, a target that drops packets could hide among them.
pub(crate) const HEAVY: f64 = 0.05;

/// The content that went missing and is not held against the target.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LinkLoss {
    owed: u64,
    lost: u64,
    /// Those that RTP numbers or the counters of a socket confirm.
    datagrams: u64,
}

impl LinkLoss {
    pub(crate) fn of<'a>(
        streams: impl IntoIterator<Item = (&'a StreamGroup, &'a Observation)>,
    ) -> Self {
        let mut loss = Self::default();
        for (group, seen) in
            streams.into_iter().filter(|(_, it)| it.exchange.lossy && it.breakdown.is_none())
        {
            let (missing, dropped) = (&seen.comparison.missing, &seen.comparison.dropped);
            loss.owed +=
                (0..group.stimulus.inputs.len()).filter(|&it| is_owed(group, it)).count() as u64;
            if !seen.loses_nothing() && dropped.is_empty() {
                loss.lost += missing.len() as u64;
            }
            loss.datagrams += seen.exchange.datagrams_lost;
        }
        loss
    }

    pub(crate) fn share(self) -> f64 {
        self.lost as f64 / self.owed.max(1) as f64
    }

    pub(crate) fn is_tolerable(self) -> bool {
        self.share() <= TOLERATED
    }

    /// Nothing, if no content went over a network.
    pub(crate) fn result(self) -> Option<TestResult> {
        let Self { owed, lost, datagrams } = self;
        let mut message = format!(
            "{lost} of {} ({:.2}%) were lost on the way",
            Counted(owed, "packet"),
            100.0 * self.share()
        );
        if datagrams > 0 {
            message += &format!(
                "; RTP numbers or a full socket account for {}",
                Counted(datagrams, "datagram")
            );
        }
        let result = match self.share() {
            _ if self.is_tolerable() => TestResult::pass(ID, message),
            ..=HEAVY => TestResult::warn(ID, message).with_symptom(symptom::PACKETS_LOST),
            _ => TestResult::new(
                ID,
                Verdict::Inconclusive,
                message + ", which is too many to judge by",
            ),
        };
        (owed > 0).then(|| result.with_requirement(REQUIREMENT).per_stream())
    }
}
