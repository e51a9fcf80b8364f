//! What is measured of a target on the streams that have no departure.

use std::time::Duration;

use scramcheck_core::port::Outcomes;
use scramcheck_core::suite::Judgement;
use scramcheck_reports::{Measurement, NamedValue, Role};

use super::plan::StreamPlan;
use crate::compare::stimulus::is_owed;
use crate::rules::group::link_loss::TOLERATED;
use crate::rules::group::observation::Observation;
use crate::stimulus::Expectation;
use crate::stimulus::group::StreamGroup;

const TIME_TO_LOCK: &str = "time to lock";
const DELAY: &str = "delay";
const LOSS: &str = "loss";

impl StreamPlan {
    pub(super) fn add_measurements(&self, outcomes: &Outcomes, judgement: &mut Judgement) {
        let traces = self.executed(outcomes).filter(|(_, group, _)| !group.must_not_play());
        let seen: Vec<_> =
            traces.filter_map(|(_, group, it)| Some((group, group.observe(it.ok()?)))).collect();
        let is_receiver = self.iut.role == Role::Descrambler;
        let each = seen.iter().flat_map(|&(group, seen)| {
            let own = [time_to_lock(group, seen).filter(|_| is_receiver), delay(seen)];
            own.into_iter().flatten().chain(seen.signalling.measurements.iter().cloned())
        });
        let on_the_link = Some(self.link_loss(outcomes).share()).filter(|&share| share > 0.0);
        let on_the_link =
            on_the_link.map(|it| measured(LOSS, "%", 100.0 * it, Some(100.0 * TOLERATED)));
        judgement.measurements = Measurement::worst_of(each.chain(loss(&seen)).chain(on_the_link));
        for name in [TIME_TO_LOCK, DELAY, LOSS].into_iter().filter(|_| is_receiver) {
            let reason = match name {
                _ if seen.is_empty() => "no output was compared",
                DELAY if seen.iter().all(|it| it.1.exchange.timing.is_none()) => {
                    "it is measured only over a network"
                }
                _ => "nothing came out right",
            };
            if judgement.measurements.iter().all(|it| it.name != name) {
                judgement.unmeasured.push(NamedValue::new(name, reason));
            }
        }
    }
}

fn measured(name: &str, unit: &str, value: f64, at_most: Option<f64>) -> Measurement {
    let mut measurement = Measurement::new(name, unit, value);
    measurement.at_most = at_most;
    measurement
}

/// The stream time from the first packet that a receiver is to restore, to the first that it does.
/// Its limit is the lead-in.
fn time_to_lock(group: &StreamGroup, seen: &Observation) -> Option<Measurement> {
    let mut inputs = group.stimulus.inputs.iter();
    let first = inputs
        .find(|it| it.expectation == Expectation::Restore && !it.clear_payload().is_empty())?
        .time;
    let is_work = |parity: Option<_>| parity.is_some() || !group.system.scrambles();
    let right = seen.comparison.matches.iter().filter(|it| it.is_telling() && is_work(it.parity));
    let seconds = |time: Duration| time.saturating_sub(first).as_secs_f64();
    let lead_in = group.stimulus.body.start.saturating_sub(group.stimulus.inputs[0].time);
    Some(measured(
        TIME_TO_LOCK,
        "s",
        seconds(right.map(|it| it.time).min()?),
        Some(lead_in.as_secs_f64()),
    ))
}

/// The median time from sending a packet to getting it back, with that of the network.
fn delay(seen: &Observation) -> Option<Measurement> {
    let timing = seen.exchange.timing.as_ref()?;
    let right = seen.comparison.matches.iter().filter(|it| it.is_telling());
    let mut delays: Vec<_> =
        right.filter_map(|it| timing.between(it.input?, it.position)).collect();
    delays.sort_unstable();
    Some(measured(DELAY, "s", delays.get(delays.len() / 2)?.as_secs_f64(), None))
}

/// The share of the content that did not come out, whoever lost it.
fn loss(seen: &[(&StreamGroup, &Observation)]) -> Option<Measurement> {
    let owed = |group: &StreamGroup| {
        (0..group.stimulus.inputs.len()).filter(|&it| is_owed(group, it)).count()
    };
    let owed = Some(seen.iter().map(|it| owed(it.0)).sum::<usize>()).filter(|&owed| owed > 0)?;
    let lost: usize = seen.iter().map(|it| it.1.comparison.missing.len()).sum();
    let limit = if seen.iter().any(|it| it.1.exchange.lossy) { TOLERATED } else { 0.0 };
    Some(measured(LOSS, "%", 100.0 * lost as f64 / owed as f64, Some(100.0 * limit)))
}
