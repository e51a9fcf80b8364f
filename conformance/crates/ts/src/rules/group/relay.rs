//! Handing a scrambler's output on to a descrambler.

use std::collections::BTreeMap;
use std::time::Duration;

use scramcheck_core::edition::Edition;
use scramcheck_core::feature::Features;
use scramcheck_core::port::Bindings;
use scramcheck_reference::ts::{Packet, PacketMut, ProgramTracker, ScramblingControl};
use scramcheck_reports::Role;

use super::observation::Observation;
use crate::stimulus::group::{Case, OutputForm, StreamGroup, Subject};
use crate::stimulus::{Expectation, Stimulus, StimulusPacket};
use crate::system::citations;

impl StreamGroup {
    /// A descrambler's test group that sends what a scrambler made of this one, and expects this
    /// one's clear content back. It has a single case, called `id`.
    ///
    /// A remultiplexer's packets have no counterpart in the clear stream, so for these it expects
    /// what the reference makes of them. Whether that is right is the scrambler's own verdict.
    pub(crate) fn relayed(&self, id: &str, scrambled: &Observation, features: &Features) -> Self {
        let (output, matches) = (&scrambled.output, &scrambled.comparison.matches);
        let by_position: BTreeMap<_, _> = matches.iter().map(|it| (it.position, it)).collect();
        let placed = scrambled.comparison.positions.iter().enumerate();
        let originals: BTreeMap<_, _> =
            placed.filter_map(|(input, it)| Some(((*it)?, input))).collect();
        let mut tracker = ProgramTracker::default();
        let mut time = Duration::ZERO;
        let mut inputs = Vec::with_capacity(output.packets.len());
        for (position, sent) in output.packets.iter().enumerate() {
            tracker.push(Packet::new(sent));
            let matched = by_position.get(&position);
            time = matched.map_or(time, |matched| matched.time.max(time));
            let mut input = StimulusPacket::new(*sent, time);
            let clear = match originals.get(&position).copied().or(matched.and_then(|it| it.input))
            {
                Some(original) => self.stimulus.inputs[original].clear_payload(),
                None if input.sent_parity().is_some() => output.recovered(position),
                None => output.payload(position),
            };
            let mut packet = PacketMut::new(&mut input.clear);
            packet.set_scrambling(ScramblingControl::Clear);
            let is_component =
                tracker.pmts().any(|pmt| pmt.component(packet.view().pid()).is_some());
            if let Some(payload) = packet.into_payload().ok().filter(|it| it.len() == clear.len()) {
                payload.copy_from_slice(clear);
                if is_component || matched.is_some() {
                    input.expectation = Expectation::Restore;
                }
            }
            inputs.push(input);
        }

        let stimulus = Stimulus { inputs, flush: 0, ..self.stimulus.clone() };
        let bindings = Bindings {
            service: tracker.programs().next().map(|it| it.number).or(self.bindings.service),
            pids: stimulus.components().into_iter().collect(),
            crypto_period: None,
            ..self.bindings.clone()
        };
        let role = Role::Descrambler;
        let cited = citations::with_content(Vec::new(), self.transport(), role);
        Self {
            name: self.name.clone(),
            system: self.system,
            is_main: self.is_main,
            role,
            output_form: OutputForm::of(features),
            stimulus,
            bindings,
            hasty_keys: None,
            earlier_keys: Vec::new(),
            judges_signalling: false,
            // A flaw in what the scrambler has made of the stream is not the descrambler's.
            edition: Edition::First,
            cases: vec![Case::new(id, cited, Subject::Scenario(None))],
        }
    }
}
