//! The picture and sound of a lab's own clear stream. Nothing here looks into the coding.

use std::time::Duration;

use scramcheck_reference::ts::{
    Component, Continuity, ContinuityTracker, DescriptorTag, Packet, PacketBytes, Pcr, PesHeader,
    Pid, Pmt, ProgramTracker, StreamClock, StreamId,
};

/// Time stamps count at 90 kHz, in 33 bits.
const TICKS_A_SECOND: u64 = 90_000;
const STAMP_MASK: u64 = (1 << 33) - 1;
/// Where the flags for the PTS and the DTS are in a PES header, and where each of the two is.
const STAMP_FLAGS: usize = 7;
const STAMPS: [(u8, usize); 2] = [(0x80, 9), (0x40, 14)];
/// A test stream's PMT has to fit one packet.
const MAX_DESCRIPTOR_BYTES: usize = 32;
/// A time stamp that is further ahead than this has jumped. H.264 allows a decoder's buffer 10 s.
const LONGEST_BUFFERING: Duration = Duration::from_secs(10);
const SHORTEST: Duration = Duration::from_secs(1);

/// The video and the first audio of the first service that has a video.
#[derive(Debug, PartialEq, Eq)]
pub struct Footage {
    pub video: Track,
    pub audio: Option<Track>,
    /// How long the video plays. A longer test stream repeats it.
    pub length: Duration,
    /// What its clock read at the time zero, in ticks.
    origin: u64,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Track {
    /// Its entry in the PMT.
    pub component: Component,
    pub units: Vec<Unit>,
}

/// One PES packet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unit {
    pub bytes: Vec<u8>,
    /// When its first and its last packet came.
    pub arrival: [Duration; 2],
    /// When it is decoded, counted from the first of its track.
    pub decoded: Duration,
    pub is_random_access: bool,
}

/// Why a stream cannot be the content of a test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FootageError {
    #[error("it has no PAT and PMT that lead to a video component with time stamps")]
    NoVideo,
    #[error("packet {0} is scrambled; give the clear stream")]
    Scrambled(usize),
    #[error("packet {0} is damaged, or follows a gap; give a stream without errors")]
    Damaged(usize),
    #[error("it has no two PCRs on PID {0}, which its PMT names for them")]
    NoClock(Pid),
    #[error("its video lasts under a second before it ends or its clock jumps")]
    TooShort,
}

impl Footage {
    pub fn parse(packets: &[PacketBytes]) -> Result<Self, FootageError> {
        let mut tables = ProgramTracker::default();
        let mut pmts = Vec::<Pmt>::new();
        for bytes in packets {
            if !tables.push(Packet::new(bytes)).is_empty() {
                let new = tables.pmts().filter(|pmt| pmts.iter().all(|it| it.number != pmt.number));
                pmts.extend(new.cloned().collect::<Vec<_>>());
            }
        }
        let mut first_error = None;
        for pmt in &pmts {
            match Self::of_service(packets, pmt) {
                Err(FootageError::NoVideo) => {}
                Err(error) => first_error = first_error.or(Some(error)),
                footage => return footage,
            }
        }
        Err(first_error.unwrap_or(FootageError::NoVideo))
    }

    fn of_service(packets: &[PacketBytes], pmt: &Pmt) -> Result<Self, FootageError> {
        let clock = Clock::of(packets, pmt.pcr_pid).ok_or(FootageError::NoClock(pmt.pcr_pid))?;
        let tracks = pmt.components.iter().map(|component| Track::read(packets, component, &clock));
        let tracks =
            tracks.collect::<Result<Vec<_>, _>>()?.into_iter().filter(|it| it.units.len() > 1);
        let (audio, others): (Vec<_>, Vec<_>) = tracks.partition(Track::is_audio);
        let size = |track: &Track| track.units.iter().map(|unit| unit.bytes.len()).sum::<usize>();
        let video = others
            .into_iter()
            .filter(|it| starts_a_picture(&it.units[0].bytes))
            .max_by_key(size)
            .ok_or(FootageError::NoVideo)?;
        let (frames, span) = (video.units.len() as u32, video.units[video.units.len() - 1].decoded);
        let length = Some(span + span / (frames - 1))
            .filter(|&it| it >= SHORTEST)
            .ok_or(FootageError::TooShort)?;
        let starts_in_time =
            |it: &Track| it.units[0].arrival[0] < video.units[0].arrival[0] + SHORTEST;
        let mut footage = Self {
            audio: audio.into_iter().find(starts_in_time),
            video,
            length,
            origin: clock.origin.ticks() / 300,
        };
        footage.start_with_the_first_picture();
        Ok(footage)
    }

    /// A capture may start long before its first whole picture.
    fn start_with_the_first_picture(&mut self) {
        let start = self.video.units[0].arrival[0];
        self.origin += ticks_of(start);
        for track in [&mut self.video].into_iter().chain(&mut self.audio) {
            track.units.retain(|unit| unit.arrival[0] >= start);
            let first = track.units.first().map_or(Duration::ZERO, |unit| unit.decoded);
            for unit in &mut track.units {
                (unit.arrival, unit.decoded) =
                    (unit.arrival.map(|time| time - start), unit.decoded.saturating_sub(first));
            }
        }
    }

    /// The units of `track` that fill `length`, for a clock that reads `clock(time)` at each time.
    pub fn play(
        &self,
        track: &Track,
        length: Duration,
        clock: impl Fn(Duration) -> Duration,
    ) -> Vec<Unit> {
        let laps = (0..).map(|lap| self.length * lap).take_while(|&start| start < length);
        let mut units = Vec::new();
        for start in laps {
            for unit in
                track.units.iter().take_while(|it| it.decoded < self.length.min(length - start))
            {
                let mut unit =
                    Unit { arrival: unit.arrival.map(|time| start + time), ..unit.clone() };
                let zero = clock(unit.arrival[0]) - unit.arrival[0] + start;
                unit.shift_stamps(ticks_of(zero).wrapping_sub(self.origin));
                units.push(unit);
            }
        }
        units
    }
}

/// Whether `payload` starts a PES packet of video, or of the extended stream_id that VC-1 and Dirac have.
pub fn starts_a_picture(payload: &[u8]) -> bool {
    PesHeader::parse(payload).is_ok_and(|it| matches!(it.stream_id.0, 0xE0..=0xEF | 0xFD))
}

fn ticks_of(time: Duration) -> u64 {
    ((time.as_nanos() * u128::from(TICKS_A_SECOND) + 500_000_000) / 1_000_000_000) as u64
}

impl Track {
    /// It starts at the first point of random access, if any is marked, and ends with the clock.
    fn read(
        packets: &[PacketBytes],
        component: &Component,
        clock: &Clock,
    ) -> Result<Self, FootageError> {
        let (mut units, mut continuity) = (Vec::<Unit>::new(), ContinuityTracker::default());
        let own = packets.iter().map(Packet::new).enumerate().take(clock.end);
        for (number, packet) in own.filter(|(_, packet)| packet.pid() == component.pid) {
            let (order, time) = (continuity.push(packet), clock.at(number));
            if packet.scrambling().parity().is_some() {
                return Err(FootageError::Scrambled(number));
            } else if packet.transport_error() || order == Continuity::Gap {
                return Err(FootageError::Damaged(number));
            } else if order == Continuity::Repeated {
                continue;
            }
            if packet.unit_start() {
                let is_random_access =
                    packet.adaptation_field().is_some_and(|it| it.random_access());
                units.push(Unit {
                    bytes: Vec::new(),
                    arrival: [time; 2],
                    decoded: Duration::ZERO,
                    is_random_access,
                });
            }
            if let Some((unit, payload)) =
                units.last_mut().zip(packet.payload().ok().filter(|it| !it.is_empty()))
            {
                unit.bytes.extend(payload);
                unit.arrival[1] = time;
            }
        }
        // Nothing tells whether the last is whole.
        units.pop();
        units.retain(|unit| PesHeader::parse(&unit.bytes).is_ok());
        units.drain(..units.iter().position(|unit| unit.is_random_access).unwrap_or(0));
        let Some(first) = units.iter().find_map(Unit::decoding_stamp) else {
            return Ok(Self { component: component.clone(), units: Vec::new() });
        };
        let mut latest = Duration::ZERO;
        for unit in &mut units {
            // A stamp before the first is that of a picture which is shown out of order.
            let ticks = unit
                .decoding_stamp()
                .map(|it| it.wrapping_sub(first) & STAMP_MASK)
                .filter(|&it| it < STAMP_MASK / 2);
            latest = latest.max(Duration::from_nanos(ticks.unwrap_or(0) * 100_000 / 9));
            unit.decoded = latest;
        }
        let start = units[0].arrival[0];
        let jump =
            units.iter().position(|it| it.decoded > it.arrival[0] - start + LONGEST_BUFFERING);
        units.truncate(jump.unwrap_or(usize::MAX));
        let (mut component, mut size) = (component.clone(), 0);
        component.descriptors.retain(|it| it.tag() != DescriptorTag::CA);
        component.descriptors.retain(|it| {
            size += it.to_bytes().len();
            size <= MAX_DESCRIPTOR_BYTES
        });
        Ok(Self { component, units })
    }

    fn is_audio(&self) -> bool {
        /// Those of AC-3 and E-AC-3 in ATSC.
        const STREAM_TYPES: [u8; 2] = [0x81, 0x87];
        /// Those of AC-3, E-AC-3 and DTS, and the extension for later codings (EN 300 468, 6.1).
        const TAGS: [u8; 4] = [0x6A, 0x7A, 0x7B, 0x7F];
        let Component { stream_type, descriptors, .. } = &self.component;
        let Ok(PesHeader { stream_id, .. }) = PesHeader::parse(&self.units[0].bytes) else {
            return false;
        };
        let is_declared = STREAM_TYPES.contains(&stream_type.0)
            || descriptors
                .iter()
                .any(|it| TAGS.contains(&it.tag().0) || it.to_bytes().ends_with(b"BSSD"));
        stream_id.0 & 0xE0 == StreamId::AUDIO.0 || stream_id == StreamId::PRIVATE_1 && is_declared
    }
}

impl Unit {
    /// Where its PTS and its DTS are.
    fn stamp_places(&self) -> impl Iterator<Item = usize> + use<> {
        let has_pts = PesHeader::parse(&self.bytes).is_ok_and(|header| header.pts.is_some());
        let (flags, size) = (if has_pts { self.bytes[STAMP_FLAGS] } else { 0 }, self.bytes.len());
        STAMPS
            .into_iter()
            .filter(move |&(flag, at)| flags & flag != 0 && at + 5 <= size)
            .map(|(_, at)| at)
    }

    fn stamp_at(&self, at: usize) -> u64 {
        let field =
            self.bytes[at..at + 5].iter().fold(0, |field, &byte| field << 8 | u64::from(byte));
        (field >> 33 & 7) << 30 | (field >> 17 & 0x7FFF) << 15 | field >> 1 & 0x7FFF
    }

    fn decoding_stamp(&self) -> Option<u64> {
        self.stamp_places().last().map(|at| self.stamp_at(at))
    }

    fn shift_stamps(&mut self, ticks: u64) {
        for at in self.stamp_places() {
            let stamp = self.stamp_at(at).wrapping_add(ticks) & STAMP_MASK;
            let field = (stamp >> 30) << 33
                | (stamp >> 15 & 0x7FFF) << 17
                | (stamp & 0x7FFF) << 1
                | 0x1_0001_0001;
            let prefix = self.bytes[at] & 0xF0;
            self.bytes[at..at + 5].copy_from_slice(&field.to_be_bytes()[3..]);
            self.bytes[at] |= prefix;
        }
    }
}

/// The time of each packet, up to the first jump of the PCR.
struct Clock {
    origin: Pcr,
    /// The number and the time of each packet with a PCR.
    readings: Vec<(usize, Duration)>,
    end: usize,
}

impl Clock {
    fn of(packets: &[PacketBytes], pid: Pid) -> Option<Self> {
        let own =
            packets.iter().map(Packet::new).enumerate().filter(|(_, packet)| packet.pid() == pid);
        let mut pcrs = own.filter_map(|(number, packet)| Some((number, packet.pcr()?))).peekable();
        let mut clock = Self { origin: pcrs.peek()?.1, readings: Vec::new(), end: packets.len() };
        for (number, pcr) in pcrs {
            let (time, last) =
                (pcr.since(clock.origin), clock.readings.last().map_or(Duration::ZERO, |it| it.1));
            if !(last..last + StreamClock::LONGEST_STEP).contains(&time) {
                clock.end = number;
                break;
            }
            clock.readings.push((number, time));
        }
        (clock.readings.len() > 1).then_some(clock)
    }

    fn at(&self, packet: usize) -> Duration {
        let next =
            self.readings.partition_point(|it| it.0 <= packet).clamp(1, self.readings.len() - 1);
        let ((from, early), (to, late)) = (self.readings[next - 1], self.readings[next]);
        early + (late - early).mul_f64(packet.saturating_sub(from) as f64 / (to - from) as f64)
    }
}
