//! Multiplexes that are made only when they are sent.
//!
//! Those of one plan come to hundreds of megabytes, and nothing more is needed of one that passes.

use scramcheck_core::cancel::Cancel;
use scramcheck_core::edition::Edition;
use scramcheck_core::error::Result;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::{Exchange, Outcome, Port, Trace, Unreachable};
use scramcheck_core::suite::{Judgement, Plan, TestGroup};
use scramcheck_reports::{TestResult, Verdict};

use super::covering::Set;
use super::planner::{own_part, stream_of};
use crate::cases::builder::StimulusBuilder;
use crate::model::departure::spec_of;
use crate::rules::group::multiplex::{Assessment, Background};
use crate::stimulus::group::StreamGroup;

#[derive(Debug)]
pub(in crate::cases) struct DeferredGroup {
    pub(super) name: String,
    pub(super) set: Set,
    pub(super) iut: Iut,
    pub(super) seed: u64,
    /// Whether it is left out if the target turns out to need its input in real time.
    pub(super) is_too_long_to_pace: bool,
}

/// What stands in the trace of such a group.
enum Kept {
    NotSent,
    Pass(Box<TestResult>),
    /// The verdict may depend on what the other groups show.
    Whole(Box<StreamGroup>, Trace),
}

impl DeferredGroup {
    pub(in crate::cases) fn packets_about(&self) -> Result<usize> {
        let builder = StimulusBuilder::new(&self.iut, &self.name, self.seed, Edition::Second)?;
        Ok(builder.packets_about(&spec_of(&self.set, &self.iut)))
    }

    /// What `trace`, which must be of this group, shows. Nothing, if it was too long to be sent.
    pub(super) fn assess(&self, trace: &Trace, background: &Background) -> Option<Assessment> {
        match trace.digest() {
            Kept::NotSent => None,
            Kept::Pass(result) => Some(Assessment::of((**result).clone())),
            Kept::Whole(group, trace) => {
                Some(Assessment::new(group, group.observe(trace), background))
            }
        }
    }
}

impl TestGroup for DeferredGroup {
    fn name(&self) -> &str {
        &self.name
    }

    fn cases(&self) -> Vec<String> {
        own_part(&self.set).map(|it| it.case.id()).collect()
    }

    fn execute(&self, port: &mut Port, cancel: &Cancel) -> Outcome {
        port.check(cancel)?;
        if self.is_too_long_to_pace && port.is_paced() {
            return Ok(Trace::new(Exchange::default()).digested(|_| Kept::NotSent));
        }
        let group =
            stream_of(&self.iut, &self.name, &self.set, self.seed).map_err(Unreachable::new)?;
        let trace = group.execute(port, cancel)?;
        let result =
            Assessment::new(&group, group.observe(&trace), &Background::default()).into_result();
        Ok(trace.digested(|trace| match result.verdict {
            Verdict::Pass => Kept::Pass(Box::new(result)),
            _ => Kept::Whole(Box::new(group), trace),
        }))
    }

    /// A multiplex is judged only together with the others.
    fn judge(&self, _: &Trace) -> Judgement {
        Judgement::default()
    }

    fn relay(&self, _: &str, _: &Trace, _: &Iut) -> Option<Box<dyn Plan>> {
        None
    }

    fn is_one_of_many(&self) -> bool {
        true
    }
}
