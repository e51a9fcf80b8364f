//! Finding the stimulus again in what a target put out, and comparing the two.
//!
//! This gives facts, packet by packet. The rules turn them into verdicts.

mod access_units;
mod align;
mod decoder;
mod frames;
pub(crate) mod loss;
mod packets;
mod pictures;

use std::collections::BTreeSet;

use scramcheck_core::port::Exchange;
use scramcheck_reference::ts::{Packet, Pid};
use scramcheck_reports::Place;

pub(crate) use self::packets::{own_span, sources};
use crate::compare::packet_match::{Defect, PacketMatch};
use crate::compare::summary::{Missing, Summary};
use crate::observe::output::Output;
use crate::stimulus::group::{OutputForm, StreamGroup};
use crate::stimulus::{Expectation, FRAME, Stimulus};

/// What became of a stimulus.
#[derive(Clone, Debug)]
pub(crate) struct Comparison {
    pub(crate) basis: Basis,
    /// In the order of the output, for each component.
    pub(crate) matches: Vec<PacketMatch>,
    /// The input packets of the body that should have come out and did not.
    pub(crate) missing: BTreeSet<usize>,
    /// Packets that a scrambler let through in the clear before it began to scramble.
    pub(crate) early_leaks: usize,
    /// Packets of the lead-in that a scrambler sent before the ECM with their key.
    pub(crate) early_without_key: usize,
    /// Those of the missing ones that no loss of datagrams explains.
    pub(crate) dropped: BTreeSet<usize>,
    /// For each input packet, where it came out. It is empty unless the basis is packets.
    pub(crate) positions: Vec<Option<usize>>,
    /// The input packets that came out of their order, or again.
    pub(crate) misplaced: BTreeSet<usize>,
}

/// What the output was compared by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Packets,
    /// Coded frames, as the target built new packets.
    Frames,
    /// Decoded pictures.
    Pictures,
}

impl PacketMatch {
    /// The match of an input packet as it was sent, with nothing wrong so far.
    fn of_input(group: &StreamGroup, index: usize, position: usize) -> Self {
        let input = &group.stimulus.inputs[index];
        let matched =
            Self::new(Packet::new(&input.sent), input.clear_payload(), position, input.time);
        Self { input: Some(index), ..matched }
    }
}

impl Comparison {
    /// Compares a transport stream that a target put out with the stimulus.
    pub(crate) fn of_stream(group: &StreamGroup, output: &Output, exchange: &Exchange) -> Self {
        let lossy = exchange.lossy;
        let by_frames = || frames::compare(group, output, lossy);
        let comparison = if group.output_form == OutputForm::KeepsPackets {
            let (by_packets, recut) = packets::compare(group, output, lossy);
            // An undeclared remultiplexer is no fault, if its frames bear it out.
            // Those of a lab's own programme may repeat, and so cannot.
            let by_frames = (recut && group.stimulus.picture != crate::stimulus::Picture::Footage)
                .then(by_frames);
            by_frames.filter(Self::is_mostly_right).unwrap_or(by_packets)
        } else {
            by_frames()
        };
        comparison.without_lead_in(group, lossy || exchange.recording.is_some())
    }

    /// Where a match is in the output.
    pub(crate) fn place_of(&self, matched: &PacketMatch) -> Place {
        let place = match self.basis {
            Basis::Pictures => Place::default().with_item(format!("picture {}", matched.position)),
            _ => Place::packet(matched.position as u64).with_item("output"),
        };
        place.with_pid(matched.pid.value()).with_time(matched.time)
    }

    /// Whether the payloads before and after this input packet on its PID both came out.
    pub(crate) fn has_both_neighbours(&self, stimulus: &Stimulus, index: usize) -> bool {
        let inputs = &stimulus.inputs;
        let is_neighbour = |&other: &usize| {
            inputs[other].pid() == inputs[index].pid() && !inputs[other].clear_payload().is_empty()
        };
        let neighbours =
            [(0..index).rfind(is_neighbour), (index + 1..inputs.len()).find(is_neighbour)];
        neighbours.iter().all(|other| other.is_some_and(|other| !self.missing.contains(&other)))
    }

    /// Sums it up, without the missing packets of the lengths that are `left_aside`. If the link
    /// `may_lose` packets, one that is missing is not by itself the target's doing.
    pub(crate) fn summary(
        &self,
        stimulus: &Stimulus,
        may_lose: bool,
        left_aside: &BTreeSet<u8>,
    ) -> Summary<Place> {
        let mut summary = Summary::default();
        for matched in &self.matches {
            summary.add(matched);
            if let Some(difference) = &matched.header {
                summary.changed_headers.add(&self.place_of(matched), Some(difference));
            }
        }
        for &index in &self.missing {
            let input = &stimulus.inputs[index];
            let (pid, length) = (input.pid(), input.clear_payload().len() as u8);
            if !left_aside.contains(&length) {
                let is_alone = self.has_both_neighbours(stimulus, index);
                let may_be_loss = may_lose && !self.dropped.contains(&index);
                summary.add_missing(
                    Missing { pid, length, is_alone, may_be_loss },
                    &stimulus.place_of(index),
                );
            }
        }
        summary
    }

    /// Compares raw pictures that a target put out with those of the stimulus.
    pub(crate) fn of_pictures(group: &StreamGroup, output: &[u8], lossy: bool) -> Self {
        pictures::compare(group, output, lossy)
    }

    fn new(basis: Basis, matches: Vec<PacketMatch>, missing: BTreeSet<usize>) -> Self {
        let (dropped, positions, misplaced) = Default::default();
        Self {
            basis,
            matches,
            missing,
            early_leaks: 0,
            early_without_key: 0,
            dropped,
            positions,
            misplaced,
        }
    }

    fn is_mostly_right(&self) -> bool {
        let right = self.matches.iter().filter(|matched| matched.defect.is_none()).count();
        2 * right > self.matches.len() + self.missing.len()
    }

    /// Forgives what a target passes on untouched in the lead-in, before its first right packet
    /// on that PID. A device may also still have its previous key there.
    fn without_lead_in(mut self, group: &StreamGroup, is_device: bool) -> Self {
        let mut started = vec![false; Pid::COUNT];
        let (mut early_leaks, mut early_without_key) = (0, 0);
        // The first PMT and ECM went with the start.
        let lacks_the_start = self.matches.iter().all(|matched| matched.time >= FRAME)
            || is_device && self.lacks_some_of_the_lead_in(group);
        let is_passed_on = |matched: &PacketMatch| {
            let input = matched
                .input
                .map(|it| &group.stimulus.inputs[it])
                .filter(|_| group.role == scramcheck_reports::Role::Descrambler);
            matched.defect == Some(Defect::Marking)
                && input.is_some_and(|it| {
                    it.sent_parity().is_some() && it.sent_payload() == it.clear_payload()
                })
        };
        self.matches.retain(|matched| {
            let started = &mut started[matched.pid.index()];
            *started |= matched.is_telling() || matched.time >= group.stimulus.body.start;
            let forgivable = match matched.defect {
                Some(Defect::Leak | Defect::Untouched | Defect::NoKey) => true,
                Some(Defect::Exposed) | None => false,
                // DVB-CISSA leaves a short payload as it is, so only its mark shows that it was passed on.
                Some(_) if is_passed_on(matched) => true,
                Some(_) => is_device,
            };
            let forgiven = matched.defect.filter(|_| forgivable && !*started);
            early_leaks += usize::from(forgiven == Some(Defect::Leak));
            early_without_key += usize::from(forgiven == Some(Defect::NoKey) && !lacks_the_start);
            forgiven.is_none()
        });
        Self { early_leaks, early_without_key, ..self }
    }

    fn lacks_some_of_the_lead_in(&self, group: &StreamGroup) -> bool {
        let Stimulus { inputs, body, .. } = &group.stimulus;
        let mut lead_in =
            inputs.iter().zip(&self.positions).take_while(|it| it.0.time < body.start);
        lead_in
            .any(|(input, position)| input.expectation != Expectation::Free && position.is_none())
    }
}

/// Whether the output is wrong without this input packet.
pub(crate) fn is_owed(group: &StreamGroup, index: usize) -> bool {
    let input = &group.stimulus.inputs[index];
    // A packet that holds only a PCR may be replaced, unless it is a case.
    let is_content = input.carried.is_some() || !input.clear_payload().is_empty();
    matches!(input.expectation, Expectation::Scramble | Expectation::Restore)
        && is_content
        && !input.is_duplicate
        && group.stimulus.body.contains(&input.time)
}
