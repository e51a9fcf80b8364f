//! A scrambler's output, put through the same rules as any capture.

use scramcheck_core::edition::Edition;
use std::collections::BTreeSet;
use std::ops::Range;

use scramcheck_core::finding::Occurrences;
use scramcheck_core::id::RuleId;
use scramcheck_core::keys::{KeyTravel, Keys};
use scramcheck_core::port::Exchange;
use scramcheck_reference::ts::{PACKET_SIZE, Packet, Pid, ProgramTracker};
use scramcheck_reports::{Measurement, Place, Role, TestResult, Timeline, Verdict};
use scramcheck_vectors::Catalogue;

use crate::compare::packet_match::PacketMatch;
use crate::compare::stimulus::Comparison;
use crate::observe::options::Options;
use crate::observe::output::Output;
use crate::rules::checker::StreamChecker;
use crate::rules::finding::Clue;
use crate::rules::registry;
use crate::stimulus::Expectation;
use crate::stimulus::group::{Case, PassCriterion, StreamGroup, Subject};
use crate::system::{TransportProfile, citations};

/// What the rules found in one stream.
#[derive(Debug, Default)]
pub(crate) struct RuleReport {
    pub(crate) results: Vec<TestResult>,
    /// The results of the rules that do not apply, or that the stream is not meant to settle.
    pub(crate) open: Vec<TestResult>,
    pub(crate) timeline: Option<Timeline>,
    /// What the results of these rules leave for a diagnosis.
    pub(crate) clues: Vec<(TestResult, Clue)>,
    pub(crate) measurements: Vec<Measurement>,
}

/// The rules that a run under `profile` may report on.
pub(crate) fn rule_ids(
    profile: &dyn TransportProfile,
    role: Role,
    edition: Edition,
) -> impl Iterator<Item = RuleId> {
    let is_held_to = |id: &RuleId| {
        let standard = Catalogue::embedded().get(id).map(|it| it.standard_id());
        citations::standards(profile).any(|it| standard == Some(it))
    };
    let rules = registry::all()
        .filter(move |rule| role == Role::Scrambler && !rule.check_only && rule.edition <= edition);
    rules.map(|rule| rule.id).filter(is_held_to)
}

/// Other test groups may break a rule too, but are too short to be blamed for leaving one open.
/// That matters in a shard that has only them.
fn is_meant_to_settle_the_rules(group: &StreamGroup) -> bool {
    let spans_periods =
        |case: &Case| matches!(case.subject, Subject::Scenario(Some(PassCriterion::Periods(_))));
    let has_ecms = group.transport().key_travel() == KeyTravel::Ecm;
    group.cases.iter().any(spans_periods) || !(group.is_scenario() || has_ecms)
}

/// The positions of the output that are put through the rules.
fn judged_part(
    group: &StreamGroup,
    output: &Output,
    seen: &Comparison,
    exchange: &Exchange,
) -> Range<usize> {
    let follows_other_input = exchange.recording.as_ref().is_some_and(|it| it.follows_other_input);
    if !group.is_multiplex() && !follows_other_input {
        return 0..output.packets.len();
    }
    // In the lead-in, a device may still work by the tables of the stream before.
    let body = seen.matches.iter().filter(|it| {
        (exchange.lossy || follows_other_input) && it.time >= group.stimulus.body.start
    });
    let start = body.map(|matched| matched.position).min().unwrap_or(0);
    // The null packets at the end only flush the target, and no time passes in them.
    let last_pcr = output.packets.iter().rposition(|it| Packet::new(it).pcr().is_some());
    start..last_pcr.filter(|&it| it > start).map_or(output.packets.len(), |it| it + 1)
}

pub(crate) fn judge(
    group: &StreamGroup,
    keys: Keys,
    output: &Output,
    seen: &Comparison,
    exchange: &Exchange,
) -> RuleReport {
    if !group.judges_signalling || output.packets.is_empty() {
        return RuleReport::default();
    }
    let options = Options {
        profile: Some(group.profile()),
        keys,
        crypto_period: group.bindings.crypto_period,
        lossy: exchange.lossy,
        signalling_only: true,
        from_the_start: exchange.recording.as_ref().is_none_or(|it| !it.follows_other_input),
        edition: group.edition,
        alarm_after: None,
        // A remultiplexer may number a single service as it likes.
        service: group
            .bindings
            .service
            .filter(|&ours| group.stimulus.announced.iter().any(|it| it.pmt.number != ours)),
    };
    let part = judged_part(group, output, seen, exchange);
    let mut judgement = StreamChecker::judge(options, &output.packets[part.clone()]);
    // What a run finds is about the target, whichever service shows it.
    judgement.results.iter_mut().for_each(|result| result.services.clear());
    for place in judgement.results.iter_mut().flat_map(|result| &mut result.places) {
        place.packet = place.packet.map(|packet| packet + part.start as u64);
        place.offset = place.offset.map(|offset| offset + (part.start * PACKET_SIZE) as u64);
    }
    let clue = |(at, clue): (usize, Clue)| (judgement.results[at].clone(), clue);
    let clues = judgement.clues.into_iter().map(clue).collect();
    let applies = |result: &TestResult| match result.verdict {
        Verdict::Skip => false,
        Verdict::Inconclusive => is_meant_to_settle_the_rules(group),
        _ => true,
    };
    let (results, open) = judgement.results.into_iter().partition(applies);
    let measurements =
        judgement.services.into_iter().flat_map(|service| service.measurements).collect();
    RuleReport { results, open, timeline: judgement.timeline, clues, measurements }
}

/// A capture may have stray PIDs, but here we know which ones are content. On a PID that no PMT
/// lists, that is as good as dropped.
pub(super) fn unlisted(
    group: &StreamGroup,
    output: &Output,
    seen: &Comparison,
) -> Option<(Pid, Occurrences<Place>)> {
    let (mut tracker, mut listed) = (ProgramTracker::default(), BTreeSet::new());
    for packet in output.packets.iter().map(Packet::new) {
        if !tracker.push(packet).is_empty() {
            listed.extend(tracker.pmts().flat_map(|pmt| &pmt.components).map(|it| it.pid));
        }
    }
    let pid_at = |position: usize| Packet::new(&output.packets[position]).pid();
    let is_work = |matched: &&PacketMatch| {
        let is_left = |input: usize| group.stimulus.inputs[input].expectation == Expectation::Leave;
        matched.length > 0 && !matched.input.is_some_and(is_left)
    };
    let positions = seen.matches.iter().filter(is_work).map(|matched| matched.position);
    let pid = positions.clone().map(pid_at).find(|pid| !listed.contains(pid))?;
    let mut packets = Occurrences::default();
    for position in positions.filter(|&position| pid_at(position) == pid) {
        packets.add(&Place::packet(position as u64).with_item("output").with_pid(pid.value()));
    }
    Some((pid, packets))
}
