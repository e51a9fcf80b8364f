//! Making the stream of a spec.
//!
//! It writes every table, ECM and scrambled packet itself. The reference scrambler would pack and
//! place them in its own one way.

mod content;
mod keys;
mod layout;
mod multiplexer;
mod packet;
mod packing;
mod pids;
mod schedule;
mod sections;
mod tables;

use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::Bindings;
use scramcheck_reference::ts::{CaDescriptor, NULL_PACKET, PACKET_SIZE};
use scramcheck_reports::Role;

use self::keys::Keying;
pub(crate) use self::keys::free_bytes;
use self::layout::{Layout, Treatment};
use self::multiplexer::Multiplex;
use self::schedule::Schedule;
use self::tables::Tables;
use super::spec::{StreamSpec, Trait};
use crate::stimulus::{Expectation, FRAME, Programme, Stimulus, StimulusPacket};
use crate::system::System;

/// About as many as the tail of the plain programme has. A target may keep these in its buffers,
/// however low the rate is.
const LEAST_TAIL_PACKETS: usize = 700;

/// A spec, and whom its stream is for.
#[derive(Clone, Copy)]
pub(crate) struct Generator<'a> {
    pub(crate) spec: &'a StreamSpec,
    pub(crate) iut: &'a Iut,
    pub(crate) system: &'static System,
    /// The plain programme, as this target would get it.
    pub(crate) plain: &'a Programme,
}

impl Generator<'_> {
    /// The stream, and what the target is told about it.
    pub(crate) fn generate(self) -> Result<(Stimulus, Bindings)> {
        let schedule = Schedule::new(self);
        let mut keying = Keying::new(self, &schedule)?;
        let layout = Layout::new(self, keying.signalling);
        keying.start_sequences(self, &layout)?;
        let tables = Tables::new(self, &layout, keying.signalling, &keying.private_data)?;
        let sections = sections::all(self, &schedule, &layout, &tables, &keying);
        let content = content::all(self, &schedule, &layout);
        let Multiplex { mut inputs, tracks, bitrate } =
            multiplexer::interleave(self, &schedule, &layout, sections, content);
        keying.scramble(&mut inputs, &tracks, &layout);

        for (input, track) in inputs.iter_mut().zip(&tracks) {
            let is_damaged = input.sent_packet().transport_error();
            let track = track.map(|place| &layout.tracks[place]).filter(|_| !is_damaged);
            if let Some(track) = track.filter(|it| schedule.asks_for(it.listed, input.time)) {
                input.expectation = self.expectation(track.treatment);
            }
        }
        let body = schedule.timing.body_frames();
        let body = FRAME * body.start..FRAME * body.end;
        let tail = inputs.iter().rev().take_while(|input| input.time >= body.end).count();
        let mut flush = LEAST_TAIL_PACKETS.saturating_sub(tail);
        if self.plain.loops {
            flush = 0;
        } else if self.iut.is_live {
            // A live link counts every packet that it sends.
            let end = inputs.last().map_or(Duration::ZERO, |input| input.time);
            let null = |number| {
                StimulusPacket::new(NULL_PACKET, end + bitrate.time_for(number * PACKET_SIZE))
            };
            inputs.extend((1..=std::mem::take(&mut flush)).map(null));
        }

        let announced = tables.announcements(&schedule, &layout);
        let Programme { label, seed, .. } = self.plain.clone();
        let emms = tables.cat.iter().flat_map(|cat| CaDescriptor::all_in(&cat.descriptors));
        let emm_pids = emms.map(|ca| ca.pid).collect();
        let (length, picture) = (FRAME * schedule.timing.frames(), self.plain.picture());
        let stimulus = Stimulus {
            inputs,
            bitrate,
            body,
            label,
            seed,
            announced,
            emm_pids,
            flush,
            length,
            is_sparse: false,
            picture,
        };
        Ok((stimulus, self.bindings(&layout, keying, schedule.crypto_period())))
    }

    /// About how many packets the stream has.
    pub(crate) fn packets_about(self) -> usize {
        /// The packets in a frame's time of the plain programme, and of one at a low rate.
        const USUAL: [usize; 2] = [32, 4];
        let schedule = Schedule::new(self);
        let frames = schedule.timing.frames() as usize;
        let usual = frames * USUAL[usize::from(self.has(Trait::LowRate))]
            + schedule.bulk.map_or(0, |it| it.packets);
        schedule.per_frame.map_or(usual, |per_frame| frames * per_frame)
    }

    fn has(self, wanted: Trait) -> bool {
        self.spec.has(wanted)
    }

    /// Whether the stream goes to the target scrambled.
    fn scrambles(self) -> bool {
        self.iut.role == Role::Descrambler && self.system.scrambles()
    }

    /// Random numbers for one `purpose`, unlike those for any other.
    fn random(self, purpose: u64) -> fastrand::Rng {
        fastrand::Rng::with_seed(self.plain.seed ^ purpose.rotate_right(20)).fork()
    }

    fn expectation(self, treatment: Treatment) -> Expectation {
        let is_scrambler = self.iut.role == Role::Scrambler && self.system.scrambles();
        match treatment {
            Treatment::Worked if is_scrambler => Expectation::Scramble,
            Treatment::Worked | Treatment::Clear => Expectation::Restore,
            Treatment::Foreign => Expectation::Leave,
            Treatment::Bystander if self.iut.features.has(Feature::Services) => Expectation::Leave,
            Treatment::Bystander | Treatment::UnderOurKeys => Expectation::Free,
        }
    }

    fn bindings(self, layout: &Layout, keying: Keying, period: Option<Duration>) -> Bindings {
        let is_told = |track: &&layout::Track| {
            track.treatment == Treatment::Worked || track.service == Some(layout.ours)
        };
        Bindings {
            keys: keying.keys,
            service: (!self.has(Trait::AllServices)).then(|| layout.our_service().number),
            pids: layout.tracks.iter().filter(is_told).map(|track| track.pid).collect(),
            crypto_period: period.filter(|_| self.iut.role == Role::Scrambler),
            ..Bindings::default()
        }
    }
}
