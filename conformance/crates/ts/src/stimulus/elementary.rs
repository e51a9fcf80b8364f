//! Cutting video and audio frames into packet payloads.

use std::collections::VecDeque;
use std::time::Duration;

use scramcheck_core::media::{Audio, NalUnit, Video};
use scramcheck_reference::ts::{MAX_PAYLOAD, PesHeader, Pid, StreamId, Timestamp};

use super::{CarriedPlace, FRAME, Programme, Service, footage, playout};

/// The first picture is shown this long after it starts to be sent: time enough for an IDR frame.
const VIDEO_DELAY: Duration = Duration::from_millis(300);
/// Audio is sent later than video, because a decoder buffers only 3,584 bytes of it.
const AUDIO_DELAY: Duration = Duration::from_millis(100);
/// The payload of a packet that carries a PCR.
pub(super) const PAYLOAD_BESIDE_PCR: usize = MAX_PAYLOAD - 8;
/// One in this many packets of picture data is cut short at random.
const SHORT_PACKET_ODDS: u8 = 6;

/// The packets of one component, waiting for their turn in the multiplex.
#[derive(Debug)]
pub(crate) struct Elementary {
    pub(crate) pid: Pid,
    pub(crate) pieces: VecDeque<Piece>,
}

/// One packet to be.
#[derive(Debug, Default)]
pub(crate) struct Piece {
    pub(crate) payload: Vec<u8>,
    /// It is not sent before this time.
    pub(crate) release: Duration,
    pub(crate) unit_start: bool,
    pub(crate) has_pcr: bool,
    pub(crate) random_access: bool,
    pub(crate) carried: Option<CarriedPlace>,
}

impl Elementary {
    fn add(&mut self, payload: &[u8], release: Duration) -> &mut Piece {
        self.pieces.push_back_mut(Piece { payload: payload.to_vec(), release, ..Piece::default() })
    }

    /// Makes its continuity counter come round.
    pub(super) fn round_off(&mut self) {
        let mut pieces = Vec::from(std::mem::take(&mut self.pieces));
        let steps = pieces.iter().filter(|piece| !piece.payload.is_empty()).count();
        let rest =
            |piece: &Piece, payload| Piece { payload, release: piece.release, ..Piece::default() };
        playout::round_off(
            &mut pieces,
            steps,
            |piece| piece.carried.is_none().then_some(&mut piece.payload),
            rest,
        );
        self.pieces = pieces.into();
    }

    /// Adds `bytes` in payloads of the lengths that `length` gives for what is left.
    fn cut(&mut self, mut bytes: &[u8], release: Duration, mut length: impl FnMut(usize) -> usize) {
        while let Some(payload) = bytes.split_off(..length(bytes.len()).min(bytes.len())) {
            if payload.is_empty() {
                break;
            }
            self.add(payload, release);
        }
    }
}

fn pes_packet(stream: StreamId, shown: Duration, frame: &[u8]) -> Vec<u8> {
    let pts = Timestamp::from_duration(shown);
    [&PesHeader::write(stream, pts, frame.len()), frame].concat()
}

/// One PES packet for each audio frame.
pub(crate) fn audio(programme: &Programme, pid: Pid) -> Elementary {
    let source = Audio::new(programme.seed, pid.value());
    let mut stream = Elementary { pid, pieces: VecDeque::new() };
    for frame in 0.. {
        let shown = Duration::from_secs(frame * u64::from(Audio::SAMPLES_PER_FRAME));
        let shown = shown / Audio::SAMPLE_RATE;
        // In a loop, the sound fills the whole length of the stream.
        let release = if programme.loops { shown } else { shown + VIDEO_DELAY - AUDIO_DELAY };
        if release >= FRAME * programme.timing.frames() {
            break;
        }
        let first = stream.pieces.len();
        let shown = programme.clock.at(release) + AUDIO_DELAY;
        let packet = pes_packet(StreamId::AUDIO, shown, &source.adts_frame(frame as u32));
        stream.cut(&packet, release, |_| MAX_PAYLOAD);
        stream.pieces[first].unit_start = true;
    }
    stream
}

/// One PES packet for each picture, with the programme's carried vector if this is the first
/// service.
pub(crate) fn video(programme: &Programme, service: Service) -> Elementary {
    let is_first = service == Service::FIRST;
    if let Some(own) = programme.footage.as_deref().filter(|_| is_first) {
        return footage::cut(programme, own, &own.video, service.video());
    }
    let label = if is_first { &programme.label } else { "other service" };
    let source = Video::new(label, programme.seed).with_bars(programme.is_watched);
    let mut random = fastrand::Rng::with_seed(programme.seed ^ u64::from(service.number().0));
    let mut owed = if programme.every_length { every_length(&mut random) } else { Vec::new() };
    let mut stream = Elementary { pid: service.video(), pieces: VecDeque::new() };

    for frame in 0..programme.timing.frames() {
        let (unit, release) = (source.frame(frame), FRAME * frame);
        let carried = if is_first { carried_of_frame(programme, frame) } else { Vec::new() };
        // A stand-in keeps the size, so that a payload is carried as it is, whatever its bytes.
        let stand_in = vec![0x55; carried.iter().map(|(_, payload)| payload.len()).sum()];
        // The copies of a carried vector are alike, so the UUID is what tells their messages apart.
        let uuid = std::array::from_fn(|_| random.u8(1..));
        let sei = (!carried.is_empty()).then(|| NalUnit::user_data(&uuid, &stand_in));
        let shown = programme.clock.at(release) + VIDEO_DELAY;
        let packet = pes_packet(StreamId::VIDEO, shown, &unit.annex_b(sei.as_slice()));
        // Behind the carried vector come the SEI's last byte, a start code of four, and the slice.
        let carried_end = packet.len() - unit.slice.as_bytes().len() - 5;
        let (head, mut rest) = match sei {
            Some(_) => (&packet[..carried_end - stand_in.len()], &packet[carried_end..]),
            None => packet.split_at(PAYLOAD_BESIDE_PCR.min(packet.len())),
        };

        let first = stream.pieces.len();
        stream.cut(head, release, |_| PAYLOAD_BESIDE_PCR);
        let first = &mut stream.pieces[first];
        (first.unit_start, first.has_pcr, first.random_access) = (true, true, unit.is_idr);
        for (place, payload) in carried {
            stream.add(payload, release).carried = Some(place);
        }
        // A fault in an IDR frame would spoil the pictures behind it too, and hide its own length.
        if programme.every_length && !unit.is_idr && programme.timing.body_frames().contains(&frame)
        {
            if programme.is_watched && owed.len() < MAX_PAYLOAD {
                owed.splice(..0, every_length(&mut random));
            }
            stream.cut(rest.split_off(..32).unwrap_or_default(), release, |all| all);
            stream.cut(rest, release, |left| match owed.pop_if(|length| *length <= left) {
                Some(length) => length,
                None if owed.is_empty() => MAX_PAYLOAD,
                None => left,
            });
        } else if programme.every_length {
            stream.cut(rest, release, |_| MAX_PAYLOAD);
        } else {
            stream.cut(rest, release, |_| usual_length(&mut random));
        }
    }
    stream
}

pub(super) fn usual_length(random: &mut fastrand::Rng) -> usize {
    if random.u8(..SHORT_PACKET_ODDS) == 0 { random.usize(1..MAX_PAYLOAD) } else { MAX_PAYLOAD }
}

/// Every length three times, each time among other neighbours.
pub(super) fn every_length(random: &mut fastrand::Rng) -> Vec<usize> {
    let mut lengths: Vec<_> = (0..3).flat_map(|_| 1..=MAX_PAYLOAD).collect();
    lengths.chunks_mut(MAX_PAYLOAD).for_each(|round| random.shuffle(round));
    lengths
}

/// The payloads that `frame` carries: its share of all the copies, which follow one another.
fn carried_of_frame(programme: &Programme, frame: u32) -> Vec<(CarriedPlace, &[u8])> {
    let body = programme.timing.body_frames();
    if !body.contains(&frame) {
        return Vec::new();
    }
    let total = programme.carried.len() * programme.copies;
    let sent_before = |frame: u32| (total * (frame - body.start) as usize).div_ceil(body.len());
    (sent_before(frame)..sent_before(frame + 1))
        .map(|turn| turn % programme.carried.len())
        .flat_map(|carried| {
            let payloads = programme.carried[carried].iter().enumerate();
            payloads.map(move |(payload, bytes)| (CarriedPlace { carried, payload }, &bytes[..]))
        })
        .collect()
}
