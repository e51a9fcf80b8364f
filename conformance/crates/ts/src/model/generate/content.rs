//! The packets of each component, with the header fields that the spec asks for.

use std::ops::Range;
use std::time::Duration;

use scramcheck_reference::ts::{MAX_PAYLOAD, PesHeader, StreamId, Timestamp, crc32};

use super::Generator;
use super::layout::{Content, Layout, Track};
use super::packet::{PacketSpec, flag};
use super::schedule::{GROUP, Schedule, frame_at};
use crate::model::coding;
use crate::model::coding::{Coding, Framing};
use crate::model::spec::Trait;
use crate::stimulus::elementary::{self, Piece};
use crate::stimulus::{FRAME, Programme, Service, playout};

/// At a low rate, each component has one short packet in so many frames.
const LOW_RATE_INTERVAL: usize = 4;
/// Frames between two units of noise.
const NOISE_INTERVAL: usize = 3;
const PRESENTATION_DELAY: Duration = Duration::from_millis(200);
/// One packet in so many gets optional fields, is sent twice, or is damaged. They are primes, so
/// that each falls on packets of every kind.
const FIELD_INTERVAL: usize = 5;
const DUPLICATE_INTERVAL: usize = 11;
const DAMAGE_INTERVAL: usize = 13;
/// Behind their length: bytes that look like a sync byte and a start code.
const PRIVATE_DATA: [u8; 8] = [7, 0xFE, 5, 0x47, 0x00, 0x00, 0x01, 0xFF];
/// Behind its length: a legal time window and a piecewise rate.
const EXTENSION: [u8; 7] = [6, 0xDF, 0x80, 0x10, 0xC0, 0x13, 0x88];

/// The packets that wait for the multiplex, each list in the order of their times.
pub(super) struct Waiting {
    /// These go first, as a decoder has little room for them.
    pub(super) light: Vec<PacketSpec>,
    pub(super) video: Vec<PacketSpec>,
}

struct Source<'a> {
    generator: Generator<'a>,
    schedule: &'a Schedule,
    layout: &'a Layout,
    programme: Programme,
}

pub(super) fn all(generator: Generator<'_>, schedule: &Schedule, layout: &Layout) -> Waiting {
    let programme =
        Programme { timing: schedule.timing, clock: schedule.clock, ..generator.plain.clone() };
    let source = Source { generator, schedule, layout, programme };
    let (mut light, mut video) = (Vec::new(), Vec::new());
    for (place, track) in layout.tracks.iter().enumerate() {
        let mut packets = source.packets(place, track);
        packets.retain(|packet| schedule.sends(track.listed, frame_at(packet.release)));
        packets.iter_mut().for_each(|packet| packet.track = Some(place));
        if track.service == Some(layout.ours)
            && matches!(track.content, Content::Video | Content::Audio)
        {
            packets = source.with_fields(packets, track);
        }
        if source.programme.loops {
            round_off(&mut packets);
        }
        if track.content == Content::Video { &mut video } else { &mut light }.extend(packets);
    }
    light.sort_by_key(|packet| packet.release);
    Waiting { light, video }
}

/// Makes the continuity counter of a track come round.
fn round_off(packets: &mut Vec<PacketSpec>) {
    let steps = packets.iter().map(|it| usize::from(it.counter_step())).sum();
    let rest = |first: &PacketSpec, payload| PacketSpec {
        track: first.track,
        ..PacketSpec::new(first.pid, payload, first.release)
    };
    playout::round_off(
        packets,
        steps,
        |it| (!it.has(flag::SPLICING_POINT)).then_some(&mut it.payload),
        rest,
    );
}

impl Source<'_> {
    fn packets(&self, place: usize, track: &Track) -> Vec<PacketSpec> {
        let is_low_rate = self.generator.has(Trait::LowRate);
        let pieces = match track.content {
            Content::Video if !is_low_rate => elementary::video(&self.programme, Service::FIRST),
            Content::Audio if is_low_rate => {
                let frames = (0..self.schedule.timing.frames()).step_by(LOW_RATE_INTERVAL);
                return self.noise(place, &coding::AAC, frames.collect(), 20..40);
            }
            Content::Audio => {
                let programme = Programme {
                    seed: self.generator.random(place as u64).u64(..),
                    ..self.programme.clone()
                };
                if self.layout.is_main_audio(track) {
                    programme.main_audio(track.pid)
                } else {
                    elementary::audio(&programme, track.pid)
                }
            }
            Content::Noise(coding) => {
                let frames =
                    (place as u32 % 3..self.schedule.timing.frames()).step_by(NOISE_INTERVAL);
                return self.noise(place, coding, frames.collect(), 60..330);
            }
            Content::Sparse(coding) => {
                return self.noise(place, coding, self.sparse_frames(), 60..160);
            }
            Content::Video | Content::Silent | Content::Bulk => return Vec::new(),
        };
        let packet = |piece: Piece| {
            let phase = self.schedule.phase_at(frame_at(piece.release));
            let has_pcr = piece.has_pcr
                && self.layout.our_service().pcr_pid[phase] == track.pid
                && !self.generator.has(Trait::RarePcr);
            let flags = flag::when(has_pcr, flag::PCR)
                | flag::when(piece.random_access, flag::RANDOM_ACCESS);
            let packet = PacketSpec::new(track.pid, piece.payload, piece.release);
            PacketSpec { unit_start: piece.unit_start, flags, ..packet }
        };
        pieces.pieces.into_iter().map(packet).collect()
    }

    /// Two moments in each stretch of the body, and none in the second crypto-period if the
    /// component is to sleep through that.
    fn sparse_frames(&self) -> Vec<u32> {
        let body = self.schedule.timing.body_frames();
        let sleeps = |&frame: &u32| {
            self.generator.has(Trait::SleepsThroughPeriod)
                && self.schedule.keys.is_some_and(|keys| keys.by(FRAME * frame) == 1)
        };
        (body.start + 1..body.end - 1)
            .step_by(GROUP as usize / 2)
            .filter(|it| !sleeps(it))
            .collect()
    }

    /// A unit for each of `frames`, with one of these `sizes`.
    fn noise(
        &self,
        place: usize,
        coding: &Coding,
        frames: Vec<u32>,
        sizes: Range<usize>,
    ) -> Vec<PacketSpec> {
        let (track, mut random) = (&self.layout.tracks[place], self.generator.random(place as u64));

        let mut packets = Vec::new();
        for frame in frames {
            let release = FRAME * frame;
            let mut data = coding.lead.to_vec();
            data.resize_with(random.usize(sizes.clone()), || random.u8(1..u8::MAX));
            let pts =
                Timestamp::from_duration(self.schedule.clock.at(release) + PRESENTATION_DELAY);
            let unit = framed(coding.framing, pts, &data);
            let first = if coding.framing == Framing::PesWithSplitHeader { 5 } else { MAX_PAYLOAD };
            let (head, rest) = unit.split_at(first.min(unit.len()));
            for (number, payload) in [head].into_iter().chain(rest.chunks(MAX_PAYLOAD)).enumerate()
            {
                let packet = PacketSpec::new(track.pid, payload.to_vec(), release);
                packets.push(PacketSpec { unit_start: number == 0, ..packet });
            }
        }
        packets
    }

    fn with_fields(&self, packets: Vec<PacketSpec>, track: &Track) -> Vec<PacketSpec> {
        let has = |wanted| self.generator.has(wanted);
        let body = self.schedule.timing.body_frames();
        let early_body = FRAME * body.start..FRAME * (body.start + GROUP / 2);
        // On the PID of the PCR, the flag would announce a new time base.
        let mut owes_jump = has(Trait::CounterJump)
            && !self.layout.our_service().pcr_pid.contains(&track.pid)
            && track.content == Content::Audio;
        let (mut all, mut packets) =
            (Vec::with_capacity(packets.len()), packets.into_iter().enumerate().peekable());
        while let Some((number, mut packet)) = packets.next() {
            let ends_frame = packets.peek().is_some_and(|(_, next)| next.unit_start);
            let is_early = early_body.contains(&packet.release);
            if has(Trait::Opcr) && packet.has(flag::PCR) {
                packet.flags |= flag::OPCR;
            }
            if is_early && packet.unit_start && std::mem::take(&mut owes_jump) {
                packet.flags |= flag::DISCONTINUITY;
            }
            let takes_fields = number % FIELD_INTERVAL == 0;
            let splices =
                track.content == Content::Audio && ends_frame && packet.payload.len() < 100;
            for (wanted, suits, flag, bytes) in [
                (Trait::StreamPriority, takes_fields, flag::PRIORITY, &[][..]),
                (Trait::SpliceCountdown, splices, flag::SPLICING_POINT, &[0]),
                (Trait::PrivateData, takes_fields, flag::PRIVATE_DATA, &PRIVATE_DATA),
                (Trait::FieldExtension, takes_fields, flag::EXTENSION, &EXTENSION),
            ] {
                if suits && has(wanted) {
                    packet.flags |= flag;
                    packet.fields.extend(bytes);
                }
            }
            packet.has_priority = has(Trait::TransportPriority) && number % 3 == 0;
            let is_ordinary = !packet.has(flag::PCR | flag::DISCONTINUITY);
            packet.is_damaged =
                has(Trait::ErrorFlag) && is_ordinary && is_early && number % DAMAGE_INTERVAL == 1;
            packet.is_repeated =
                has(Trait::Duplicates) && is_ordinary && number % DUPLICATE_INTERVAL == 0;
            let overflow = packet.overflow();
            all.push(packet);
            all.extend(overflow);
        }
        all
    }
}

/// The payloads of one unit, end to end.
fn framed(framing: Framing, pts: Timestamp, data: &[u8]) -> Vec<u8> {
    /// An ESCR, an ES_rate, a trick mode, copy information, the CRC of the packet before, an
    /// extension with the size of the P-STD buffer, and stuffing.
    const OPTIONS: [u8; 20] = [
        0xC4, 0x00, 0x04, 0x00, 0x04, 0x01, 0x80, 0x27, 0x11, 0x40, 0x81, 0x12, 0x34, 0x1E, 0x60,
        0xE8, 0xFF, 0xFF, 0xFF, 0xFF,
    ];
    const SECOND_VIDEO: StreamId = StreamId(0xE1);
    match framing {
        Framing::Pes(stream) => [&PesHeader::write(stream, pts, data.len()), data].concat(),
        // No length field holds that size.
        Framing::UnboundedPes => [&PesHeader::write(SECOND_VIDEO, pts, 1 << 16), data].concat(),
        Framing::PesWithOptions | Framing::PesWithSplitHeader => {
            let mut header = PesHeader::write(SECOND_VIDEO, pts, 5 + OPTIONS.len() + data.len());
            // The DTS is the PTS again, under its own prefix.
            header.extend_from_within(9..14);
            (header[9], header[14]) = (header[9] | 0x30, header[14] & 0x0F | 0x10);
            // Priority, alignment, copyright and original, and then every flag.
            header[6..9].copy_from_slice(&[0x8F, 0xFF, 10 + OPTIONS.len() as u8]);
            [&header, &OPTIONS[..], data].concat()
        }
        Framing::BarePes => {
            [&[0, 0, 1, 0xBF], &(data.len() as u16).to_be_bytes()[..], data].concat()
        }
        Framing::Section(table_id) => {
            let length = (0x3000 | (data.len() + 4) as u16).to_be_bytes();
            let section = [&[table_id], &length[..], data].concat();
            let mut unit = [&[0], &section[..], &crc32(&section).to_be_bytes()].concat();
            unit.resize(unit.len().next_multiple_of(MAX_PAYLOAD), 0xFF);
            unit
        }
    }
}
