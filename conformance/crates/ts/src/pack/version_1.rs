//! Reading a test pack of version 1, which does not say how it was made.

use std::sync::Arc;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Result};
use scramcheck_core::feature::{Feature, Features};
use scramcheck_core::iut::Iut;
use scramcheck_core::port::Link;
use scramcheck_core::suite::RecordedGroup;
use scramcheck_reference::ts::Pid;

use super::record::Record;
use crate::cases::plan::StreamPlan;
use crate::faults::in_process::InProcess;
use crate::rules::group::observation::Observation;
use crate::stimulus::group::{Case, OutputForm, StreamGroup, Subject};
use crate::stimulus::{Expectation, FRAME};

/// The features that change a stream, and do not only add one. Each list is those that are lacking.
const LACKING: [&[Feature]; 6] = {
    use Feature::{CryptoPeriod, KeyList, OddKey};
    [&[], &[KeyList], &[OddKey], &[CryptoPeriod], &[KeyList, CryptoPeriod], &[OddKey, CryptoPeriod]]
};

fn restore(
    iut: &Iut,
    RecordedGroup { streams, record, place }: RecordedGroup,
) -> Result<StreamGroup> {
    serde_json::from_slice::<Record>(&record).at(&place)?.restore(iut, streams).at(place)
}

pub(crate) fn packed_for(iut: &Iut, groups: &[RecordedGroup]) -> Result<Vec<Iut>> {
    let Some(first) = groups.first() else { return Ok(Vec::new()) };
    let first = restore(iut, first.clone())?;
    let form = match first.output_form {
        OutputForm::KeepsPackets => None,
        OutputForm::Remultiplexes => Some(Feature::Remultiplexes),
        OutputForm::Decodes => Some(Feature::Decodes),
    };
    // A lead-in is rounded up, and a stream that is joined late has lost a part of its own.
    let frames = first.stimulus.body.start.div_duration_f64(FRAME).round() as u32;
    let frames = frames.saturating_sub(form.is_some().into());
    let lead_ins = [frames, frames.saturating_sub(1), frames + 1, frames.saturating_sub(2)];
    let candidate = |(frames, lacking): (u32, &[Feature])| Iut {
        features: Features::of_reference()
            .iter()
            .filter(|it| !lacking.contains(it))
            .chain(form)
            .collect(),
        lead_in: Some(FRAME * frames),
        ..iut.clone()
    };
    Ok(lead_ins
        .into_iter()
        .flat_map(|frames| LACKING.map(|lacking| (frames, lacking)))
        .map(candidate)
        .collect())
}

pub(crate) fn unpack(iut: &Iut, groups: Vec<RecordedGroup>) -> Result<StreamPlan> {
    let verified = |recorded: RecordedGroup| {
        let place = recorded.place.clone();
        let group = restore(iut, recorded)?;
        is_as_computed(&group)
            .then_some(group)
            .ok_or("it does not agree with what the reference makes of its stream")
            .at(place)
    };
    let groups = groups.into_iter().map(verified).collect::<Result<_>>()?;
    // A pack has no stream for a feature that the device lacks, so none need be held back here.
    Ok(StreamPlan::of_groups(&Iut { features: Features::of_reference(), ..iut.clone() }, groups))
}

/// Whether something is asked of most of the content, each case has its payloads, and
/// the reference does just that.
fn is_as_computed(group: &StreamGroup) -> bool {
    let (inputs, body) = (&group.stimulus.inputs, &group.stimulus.body);
    let content = || inputs.iter().filter(|it| body.contains(&it.time) && it.pid() != Pid::NULL);
    let asked = content().filter(|it| it.expectation != Expectation::Free).count();
    let reference = InProcess::reference(group.profile(), group.role)
        .exchange(&group.job(), &Cancel::default());
    let is_right = |seen: Observation| {
        seen.comparison.matches.iter().all(|it| it.defect.is_none())
            && seen.comparison.missing.is_empty()
    };
    let has_its_lengths = |case: &Case| {
        let Subject::Vector(vector) = &case.subject else { return true };
        let own =
            inputs.iter().filter(|it| it.carried.is_some_and(|at| at.carried == vector.carried));
        let sent: Vec<_> = own
            .filter(|it| it.expectation != Expectation::Free)
            .map(|it| it.clear_payload().len())
            .collect();
        let named = case.id.rsplit_once("/len-").and_then(|(_, digits)| digits.parse().ok());
        vector
            .lengths
            .iter()
            .copied()
            .chain(named)
            .all(|length| length == 0 || sent.contains(&length.into()))
    };
    3 * asked > content().count()
        && group.cases.iter().all(has_its_lengths)
        && (group.system.algorithm().is_none()
            || reference.is_ok_and(|it| is_right(Observation::new(group, Arc::new(it)))))
}
