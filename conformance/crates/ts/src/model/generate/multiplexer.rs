//! Interleaving all the packets at a constant rate.

use std::collections::VecDeque;
use std::time::Duration;

use scramcheck_core::media::Video;
use scramcheck_core::port::Bitrate;
use scramcheck_reference::ts::{
    ContinuityCounter, MAX_PAYLOAD, NULL_PACKET, PACKET_SIZE, PesHeader, Pid, StreamId, Timestamp,
};

use super::Generator;
use super::content::Waiting;
use super::layout::{Content, Layout};
use super::packet::{PacketSpec, flag};
use super::schedule::{GROUP, Schedule, frame_at, null_interval};
use super::sections::EIT_PID;
use crate::model::coding;
use crate::model::spec::Trait;

use crate::stimulus::{FRAME, StimulusPacket};

/// So many packets of tables may go in front of the PCRs of a frame.
const TABLES_BEFORE_CLOCKS: usize = 4;
/// How far the clock of each other service is from that of the one before it.
const CLOCK_DISTANCE: Duration = Duration::from_secs(777);

const BULK_PES_PACKETS: usize = 64;
/// A pipe puts no load on a target, so there only the number of packets counts.
const SHORT_BULK_PAYLOAD: usize = 32;
/// The start of a stuffing_section that fills a packet (ETSI EN 300 468, 5.2.8).
const STUFFING_SECTION: [u8; 4] = [0x00, 0x72, 0x70, 180];

pub(super) struct Multiplex {
    pub(super) inputs: Vec<StimulusPacket>,
    /// For each packet, the place of its track.
    pub(super) tracks: Vec<Option<usize>>,
    pub(super) bitrate: Bitrate,
}

struct Multiplexer<'a> {
    generator: Generator<'a>,
    schedule: &'a Schedule,
    layout: &'a Layout,
    per_frame: usize,
    /// The places that a stream of variable rate has left empty.
    gaps: usize,
    /// By PID, the counter of its last packet.
    counters: Vec<ContinuityCounter>,
    random: fastrand::Rng,
    /// The packet of the bulk that was sent last, and how many have been.
    bulk: Option<(PacketSpec, usize)>,
    inputs: Vec<StimulusPacket>,
    tracks: Vec<Option<usize>>,
}

pub(super) fn interleave(
    generator: Generator<'_>,
    schedule: &Schedule,
    layout: &Layout,
    sections: Vec<PacketSpec>,
    content: Waiting,
) -> Multiplex {
    let queues = [sections, content.light, content.video].map(VecDeque::from);
    let needed = packets_per_frame(generator, schedule, layout, &queues);
    let per_frame = schedule.per_frame.map_or(needed, |given| given.max(needed));
    // The last packets may run over into one more frame, unless the rate leaves them ample room.
    let size =
        per_frame * (schedule.timing.frames() as usize + usize::from(schedule.bulk.is_none()));
    let bulk = layout.tracks.iter().position(|track| track.content == Content::Bulk).map(|place| {
        let size = if generator.iut.is_live { MAX_PAYLOAD } else { SHORT_BULK_PAYLOAD };
        let packet = PacketSpec::new(layout.tracks[place].pid, vec![0; size], Duration::ZERO);
        (PacketSpec { track: Some(place), ..packet }, 0)
    });
    let mut multiplexer = Multiplexer {
        generator,
        schedule,
        layout,
        per_frame,
        gaps: 0,
        counters: vec![ContinuityCounter::default(); Pid::COUNT],
        random: generator.random(u64::MAX),
        bulk,
        inputs: Vec::with_capacity(size),
        tracks: Vec::with_capacity(size),
    };
    multiplexer.run(queues);
    let bitrate = Bitrate::new((per_frame * PACKET_SIZE * 8) as u64 * u64::from(Video::FRAME_RATE));
    Multiplex { inputs: multiplexer.inputs, tracks: multiplexer.tracks, bitrate }
}

/// A rate at which the busiest group of pictures is sent in its own time.
fn packets_per_frame(
    generator: Generator<'_>,
    schedule: &Schedule,
    layout: &Layout,
    queues: &[VecDeque<PacketSpec>],
) -> usize {
    let (null_interval, window) = (null_interval(generator), generator.plain.smoothing());
    let mut loads = vec![0_usize; schedule.timing.frames().div_ceil(window) as usize];
    for packet in
        queues.iter().flatten().filter(|it| frame_at(it.release) < schedule.timing.frames())
    {
        loads[(frame_at(packet.release) / window) as usize] += 1 + usize::from(packet.is_repeated);
    }
    let busiest = loads.into_iter().max().unwrap_or(0);
    let clocks = layout.services.iter().filter(|service| !service.is_filler).count();
    let bulk = schedule.bulk.map_or(0, |bulk| bulk.per_frame);
    // A scrambler may need as many null packets for its ECMs.
    let spare = window as usize * 3 / 2;
    ((busiest + spare).div_ceil(window as usize) + clocks + bulk) * null_interval
        / (null_interval - 1)
}

impl Multiplexer<'_> {
    fn run(&mut self, mut queues: [VecDeque<PacketSpec>; 3]) {
        let null_interval = null_interval(self.generator);
        for frame in 0.. {
            if frame >= self.schedule.timing.frames() && queues.iter().all(VecDeque::is_empty) {
                break;
            }
            for _ in 0..TABLES_BEFORE_CLOCKS {
                if let Some(table) = queues[0].pop_front_if(|it| it.release <= FRAME * frame) {
                    self.send(&table);
                }
            }
            self.send_clocks(frame);
            while self.place() < (frame as usize + 1) * self.per_frame {
                let now = self.now();
                // No null packet falls where a target's count of packets may wrap.
                let is_usable = self.place() % null_interval != null_interval / 2;
                let mut usable = queues.iter_mut().filter(|_| is_usable);
                match usable.find_map(|queue| queue.pop_front_if(|it| it.release <= now)) {
                    Some(packet) => self.send(&packet),
                    None if is_usable && self.send_bulk(frame) => {}
                    None => self.send_spare(),
                }
            }
        }
    }

    fn place(&self) -> usize {
        self.inputs.len() + self.gaps
    }

    fn now(&self) -> Duration {
        let frame = FRAME.as_nanos() as u64;
        Duration::from_nanos(frame * self.place() as u64 / self.per_frame as u64)
    }

    fn send(&mut self, packet: &PacketSpec) {
        self.send_with_clock(packet, self.schedule.clock.at(self.now()));
    }

    fn send_with_clock(&mut self, packet: &PacketSpec, clock: Duration) {
        let counter = &mut self.counters[packet.pid.index()];
        *counter = ContinuityCounter::from_bits(counter.bits() + packet.counter_step());
        let bytes = packet.write(*counter, clock);
        for copy in 0..=usize::from(packet.is_repeated) {
            let input = StimulusPacket::new(bytes, self.now());
            self.inputs.push(StimulusPacket { is_duplicate: copy > 0, ..input });
            self.tracks.push(packet.track);
        }
    }

    fn send_clocks(&mut self, frame: u32) {
        if self.generator.has(Trait::RarePcr) && frame % 2 == 1 {
            return;
        }
        let (layout, phase) = (self.layout, self.schedule.phase_at(frame));
        let jumps = self.schedule.clock.jump.is_some_and(|(at, _)| at == FRAME * frame);
        let timed = layout
            .services
            .iter()
            .enumerate()
            .filter(|(_, it)| it.listed[phase] && it.pcr_pid[phase] != Pid::NULL);
        for (place, service) in timed {
            let pid = service.pcr_pid[phase];
            let mut packet = PacketSpec::new(pid, Vec::new(), Duration::ZERO);
            packet.track = layout.tracks.iter().position(|it| it.pid == pid && it.listed[phase]);
            packet.flags = flag::PCR
                | flag::when(jumps, flag::DISCONTINUITY)
                | flag::when(self.generator.has(Trait::Opcr), flag::OPCR);
            let distance = if place == layout.ours { 0 } else { place as u32 + 1 };
            self.send_with_clock(
                &packet,
                self.schedule.clock.at(self.now()) + CLOCK_DISTANCE * distance,
            );
        }
    }

    /// Says whether a packet of the bulk was due.
    fn send_bulk(&mut self, frame: u32) -> bool {
        let Some(bulk) = self.schedule.bulk else { return false };
        let due =
            bulk.packets.min((frame + 1).saturating_sub(bulk.start) as usize * bulk.per_frame);
        let Some((mut packet, sent)) = self.bulk.take_if(|(_, sent)| *sent < due) else {
            return false;
        };
        self.random.fill(&mut packet.payload);
        packet.unit_start = sent % BULK_PES_PACKETS == 0;
        if packet.unit_start {
            let pts = Timestamp::from_duration(self.schedule.clock.at(self.now()) + FRAME * GROUP);
            let size = BULK_PES_PACKETS.min(bulk.packets - sent) * packet.payload.len();
            let header = PesHeader::write(StreamId(0xE1), pts, 0);
            let header = PesHeader::write(StreamId(0xE1), pts, size - header.len());
            let start = [&header[..], coding::H264.lead].concat();
            packet.payload[..start.len()].copy_from_slice(&start);
        }
        self.send(&packet);
        self.bulk = Some((packet, sent + 1));
        true
    }

    /// Fills a place that nothing needs.
    fn send_spare(&mut self) {
        let mut bytes = NULL_PACKET;
        if self.generator.has(Trait::VariableRate) {
            self.gaps += 1;
            return;
        } else if self.generator.has(Trait::NoNullPackets) {
            let mut packet = PacketSpec::new(EIT_PID, vec![0xFF; MAX_PAYLOAD], Duration::ZERO);
            packet.payload[..STUFFING_SECTION.len()].copy_from_slice(&STUFFING_SECTION);
            return self.send(&PacketSpec { unit_start: true, ..packet });
        } else if self.generator.has(Trait::NullPayloads) {
            self.random.fill(&mut bytes[3..]);
            bytes[3] = NULL_PACKET[3] | bytes[3] & 0x0F;
        }
        self.inputs.push(StimulusPacket::new(bytes, self.now()));
        self.tracks.push(None);
    }
}
