//! What one test group showed.

use std::collections::BTreeSet;
use std::sync::Arc;

use scramcheck_core::keys::Keys;
use scramcheck_core::packets::{Batch, Framer, Framing};
use scramcheck_core::port::{Ending, Exchange, Recording, Trace};
use scramcheck_core::symptom::Symptom;
use scramcheck_reference::ts::{NULL_PACKET, Packet, ProgramTracker, SectionError, TableEvent};
use scramcheck_reports::{Evidence, Place, Role, TestResult, Timeline};

use super::{signalling, validity};
use crate::compare::stimulus::{Comparison, loss, own_span, sources};
use crate::compare::summary::Summary;
use crate::observe::output::Output;
use crate::stimulus::group::{OutputForm, StreamGroup};
use crate::symptom;

/// A test group's exchange, examined.
#[derive(Debug)]
pub(crate) struct Observation {
    pub(crate) exchange: Arc<Exchange>,
    pub(crate) output: Output,
    pub(crate) comparison: Comparison,
    /// Of all the matches and all that is missing.
    pub(crate) summary: Summary<Place>,
    pub(crate) breakdown: Option<Breakdown>,
    /// What the stream rules made of a scrambler's output.
    pub(crate) signalling: signalling::RuleReport,
    /// Whether the output is a valid stream, in an edition that asks for that.
    pub(crate) validity: Vec<TestResult>,
}

/// The way in which a target failed to give a stream at all, or to end well.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Breakdown {
    pub(crate) symptom: Symptom,
    /// Completes a sentence that starts with "the target".
    pub(crate) what: String,
}

impl StreamGroup {
    /// What `trace`, which must be of this test group, shows.
    pub(crate) fn observe<'a>(&self, trace: &'a Trace) -> &'a Observation {
        trace.analysis(|exchange| Observation::new(self, exchange))
    }
}

impl Observation {
    pub(crate) fn new(group: &StreamGroup, exchange: Arc<Exchange>) -> Self {
        let (batch, framing) = Framer::frame_all(&exchange.output);
        let is_stream = 2 * batch.packets.as_flattened().len() > exchange.output.len();
        let has_pictures = group.output_form == OutputForm::Decodes && !is_stream;
        let breakdown = breakdown(group, &exchange, (!has_pictures).then_some((&batch, framing)));

        let mut packets = batch.packets;
        // What has come back of the flush says nothing.
        let flushed = packets
            .iter()
            .rev()
            .take(group.stimulus.flush)
            .take_while(|it| **it == NULL_PACKET)
            .count();
        packets.truncate((packets.len() - flushed).max(1));
        let mut output = Output::new(group, packets);
        if exchange.lossy && group.output_form == OutputForm::KeepsPackets {
            output = without_old_content(group, output);
        }
        let keys = renumbered_keys(group, &output, exchange.lossy);
        if keys != group.bindings.keys {
            output = Output::under(group, &keys, output.packets);
        }
        let mut comparison = if has_pictures {
            Comparison::of_pictures(group, &exchange.output, exchange.lossy)
        } else {
            Comparison::of_stream(group, &output, &exchange)
        };
        if exchange.lossy && breakdown.is_none() {
            comparison.dropped = loss::dropped(group, &comparison, exchange.seams.as_deref());
        }
        let signalling = signalling::judge(group, keys, &output, &comparison, &exchange);
        let may_lose = exchange.lossy && !exchange.link_is_cleared || breakdown.is_some();
        let mut summary = comparison.summary(&group.stimulus, may_lose, &BTreeSet::new());
        if group.judges_signalling {
            summary.unlisted.extend(signalling::unlisted(group, &output, &comparison));
        }
        let validity = validity::judge(group, &output, &comparison, exchange.lossy);
        Self { exchange, output, comparison, summary, breakdown, signalling, validity }
    }

    /// Whether some scrambled content came out right, which shows that the target works.
    pub(crate) fn shows_work(&self) -> bool {
        self.comparison.matches.iter().any(|it| it.is_telling() && it.parity.is_some())
    }

    pub(super) fn timeline(&self, group: &StreamGroup) -> Option<Timeline> {
        let mut timeline = self.signalling.timeline.clone()?;
        timeline.title = Some(format!("{} {}: {}", group.profile(), group.role, group.name));
        Some(timeline)
    }

    /// Whether a packet that did not come out was dropped by the target, and not lost on the way
    /// or cut off by a breakdown that is reported as such.
    pub(crate) fn loses_nothing(&self) -> bool {
        (!self.exchange.lossy || self.exchange.link_is_cleared) && self.breakdown.is_none()
    }

    /// Why something was not seen, where that is not the target's doing.
    pub(crate) fn excuse(&self) -> String {
        match &self.breakdown {
            Some(breakdown) => format!("the target {}", breakdown.what),
            None if self.exchange.lossy => "datagrams may have been lost on the way".into(),
            None => "the output has none of it".into(),
        }
    }

    /// Gives failed results the two streams, what the target said, and the name of the recording.
    pub(crate) fn document<'a>(
        &self,
        group: &StreamGroup,
        failed: impl Iterator<Item = &'a mut TestResult>,
    ) {
        let mut evidence = None;
        for result in failed {
            let files = evidence.get_or_insert_with(|| {
                let name =
                    |side| format!("{}-{}-{}-{side}", group.profile(), group.role, group.name);
                let came = if self.output.packets.is_empty() { "output.bin" } else { "output.ts" };
                [
                    Evidence::new(name("input.ts"), group.stimulus.played(|it| it.sent)),
                    Evidence::new(name(came), &self.exchange.output[..]),
                ]
            });
            result.evidence.extend_from_slice(files);
            self.exchange.recording.iter().for_each(|recording| name_the_file(result, recording));
            result.stderr = Some(self.exchange.stderr.clone()).filter(|it| !it.trim().is_empty());
        }
    }
}

/// Makes the places of `result` places in the file.
fn name_the_file(result: &mut TestResult, recording: &Recording) {
    for place in result.places.iter_mut().filter(|it| it.item.as_deref() != Some("input")) {
        place.packet =
            place.packet.zip(recording.first_packet).map(|(packet, first)| packet + first as u64);
        // The file may have packets of another size, or datagrams.
        (place.file, place.offset) = (Some(recording.file.clone()), None);
    }
    if result.places.iter().all(|place| place.file.is_none()) {
        result.places.insert(0, Place::file(&recording.file));
    }
}

/// Null packets take the place of what is left of other streams, so that no packet moves.
fn without_old_content(group: &StreamGroup, output: Output) -> Output {
    let Some(own) = own_span(group, &output) else { return output };
    let mut packets = output.packets;
    packets[..own.start].fill(NULL_PACKET);
    packets[own.end..].fill(NULL_PACKET);
    Output::new(group, packets)
}

/// The keys that a receiver of a scrambler's output needs: a component's own word goes with it to
/// whatever PID it is moved to. Each word that the target was given shows which PIDs it opens, and
/// their content which components they are.
fn renumbered_keys(group: &StreamGroup, output: &Output, lossy: bool) -> Keys {
    let given = &group.bindings.keys;
    if given.components.is_empty() || group.role == Role::Descrambler {
        return given.clone();
    }
    let mut keys = Keys { components: Default::default(), ..given.clone() };
    for &word in given.key.iter().chain(given.components.values()) {
        let alone = Keys { key: Some(word), components: Default::default(), ..given.clone() };
        for (own, source) in
            sources(group, &Output::under(group, &alone, output.packets.clone()), lossy)
        {
            keys.components.extend(given.components.get(&source).map(|&word| (own, word)));
        }
    }
    if keys.components.len() == given.components.len() { keys } else { given.clone() }
}

fn breakdown(
    group: &StreamGroup,
    exchange: &Exchange,
    stream: Option<(&Batch, Framing)>,
) -> Option<Breakdown> {
    let broke = |symptom, what| Some(Breakdown { symptom, what });
    match exchange.ending {
        Ending::Finished => {}
        Ending::Status(_) if group.must_not_play() => {}
        ending @ Ending::Status(_) => return broke(symptom::EXIT_STATUS, ending.to_string()),
        ending @ Ending::Signal(_) => return broke(symptom::CRASH, ending.to_string()),
        ending @ Ending::TimedOut(_) => return broke(symptom::HANG, ending.to_string()),
        ending @ Ending::OutputCap(_) => return broke(symptom::FLOOD, ending.to_string()),
    }
    if group.must_not_play()
        || exchange.lossy && !exchange.link_is_cleared && exchange.output.is_empty()
    {
        return None;
    }
    if exchange.output.is_empty() {
        return broke(symptom::NO_OUTPUT, "put out nothing".into());
    }
    let (batch, framing) = stream?;
    let stray = framing.leading_bytes + framing.skipped_bytes + framing.trailing_bytes;
    if batch.is_empty() {
        let bytes = exchange.output.len();
        return broke(
            symptom::RUBBISH,
            format!("put out {bytes} bytes that are not a transport stream"),
        );
    }
    if stray > 0 && !exchange.lossy {
        return broke(symptom::RUBBISH, format!("put out {stray} bytes that belong to no packet"));
    }
    // The stream rules say more about a scrambler's tables.
    let mut tracker = ProgramTracker::default();
    let packets = batch.packets.iter().filter(|_| group.role == Role::Descrambler);
    packets.enumerate().find_map(|(number, bytes)| {
        tracker.push(Packet::new(bytes)).into_iter().find_map(|event| match event {
            TableEvent::Malformed(error) if error != SectionError::Lost => broke(
                symptom::BROKEN_TABLE,
                format!("put out a broken table in packet {number}: {error}"),
            ),
            _ => None,
        })
    })
}
