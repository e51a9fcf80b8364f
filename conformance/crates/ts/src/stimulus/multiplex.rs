//! Interleaving tables and components at a constant rate.

use std::time::Duration;

use scramcheck_core::media::Video;
use scramcheck_core::port::Bitrate;
use scramcheck_reference::ts::{
    ContinuityCounter, NULL_PACKET, PACKET_SIZE, PacketBuilder, Packetizer, Pcr,
};

use super::elementary::{Elementary, Piece};
use super::{Clock, FRAME, Programme, StimulusPacket, tables};

/// Every so many packets one is a null packet, however busy the multiplex is: a scrambler needs
/// them for its ECMs, at the moments when these are due.
pub(crate) const NULL_INTERVAL: usize = 8;
/// Packets in each frame's time beyond the mean load: for tables, and to catch up after an IDR.
const HEADROOM: usize = 4;

/// A component, and the counter of its last packet.
struct Lane {
    stream: Elementary,
    counter: ContinuityCounter,
    clock: Clock,
}

impl Lane {
    fn send(&mut self, piece: &Piece, time: Duration) -> StimulusPacket {
        if !piece.payload.is_empty() {
            self.counter = self.counter.next();
        }
        let mut builder = PacketBuilder::new(self.stream.pid);
        builder = builder.continuity(self.counter).unit_start(piece.unit_start);
        if piece.has_pcr {
            builder = builder.pcr(Pcr::from_duration(self.clock.at(time)));
        }
        if piece.random_access {
            builder = builder.random_access();
        }
        let packet = builder.build(&piece.payload).expect("a piece is cut to fit its packet");
        StimulusPacket { carried: piece.carried, ..StimulusPacket::new(packet, time) }
    }

    fn send_if_due(&mut self, time: Duration) -> Option<StimulusPacket> {
        let piece = self.stream.pieces.pop_front_if(|piece| piece.release <= time)?;
        Some(self.send(&piece, time))
    }
}

/// The packets of the programme and their rate. Earlier components go first when two are due.
pub(super) fn interleave(
    programme: &Programme,
    components: Vec<Elementary>,
) -> (Vec<StimulusPacket>, Bitrate) {
    let per_frame = packets_per_frame(programme, &components);
    let lane =
        |stream| Lane { stream, counter: ContinuityCounter::default(), clock: programme.clock };
    let mut lanes: Vec<_> = components.into_iter().map(lane).collect();
    let tables = tables::announce(programme).into_iter();
    let mut tables: Vec<_> = tables.map(|table| (Packetizer::new(table.pid), table)).collect();
    let time_of = |index: usize| FRAME * index as u32 / per_frame as u32;

    let mut inputs = Vec::with_capacity(per_frame * (programme.timing.frames() as usize + 2));
    for frame in 0.. {
        if lanes.iter().all(|lane| lane.stream.pieces.is_empty()) {
            break;
        }
        let end = inputs.len() + per_frame;
        for (packetizer, table) in tables.iter_mut().filter(|(_, it)| frame % it.interval == 0) {
            for packet in packetizer.packetize(&table.section) {
                inputs.push(StimulusPacket::new(packet, time_of(inputs.len())));
            }
        }
        // Pictures are sent late when the multiplex is busy, so their PCRs alone are too irregular.
        let clock_only = Piece { has_pcr: true, ..Piece::default() };
        for lane in &mut lanes {
            if programme.services.iter().any(|service| service.video() == lane.stream.pid) {
                inputs.push(lane.send(&clock_only, time_of(inputs.len())));
            }
        }
        for index in inputs.len()..end {
            let time = time_of(index);
            let usable = (index + 1) % NULL_INTERVAL != 0;
            let due = lanes.iter_mut().filter(|_| usable).find_map(|lane| lane.send_if_due(time));
            inputs.push(due.unwrap_or_else(|| StimulusPacket::new(NULL_PACKET, time)));
        }
    }
    let bits_per_frame = (per_frame * PACKET_SIZE * 8) as u64;
    (inputs, Bitrate::new(bits_per_frame * u64::from(Video::FRAME_RATE)))
}

/// A rate at which the busiest group of pictures is sent in its own time.
fn packets_per_frame(programme: &Programme, components: &[Elementary]) -> usize {
    let (frames, group) = (programme.smoothing(), FRAME * programme.smoothing());
    let mut loads = vec![0_usize; programme.timing.frames().div_ceil(frames) as usize];
    for piece in components.iter().flat_map(|stream| &stream.pieces) {
        loads[(piece.release.as_nanos() / group.as_nanos()) as usize] += 1;
    }
    let busiest = loads.into_iter().max().unwrap_or(0).div_ceil(frames as usize);
    (busiest + HEADROOM) * NULL_INTERVAL / (NULL_INTERVAL - 1)
}
