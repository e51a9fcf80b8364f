//! When things happen in a stream. Times are in frames.

use std::ops::Range;
use std::time::Duration;

use scramcheck_core::keys::KeyTravel;
use scramcheck_core::media::Video;
use scramcheck_reports::Role;

use super::{Generator, free_bytes};
use crate::model::spec::{Amount, GROWTH_FROM, Packing, Secrets, Table, Trait};

use crate::stimulus::multiplex::NULL_INTERVAL;
use crate::stimulus::playout::LOOP_FRAMES;
use crate::stimulus::{Clock, FRAME, Timing};

/// A group of pictures.
pub(super) const GROUP: u32 = Video::IDR_INTERVAL;
/// A stream has its first state, and up to two changes of it.
pub(super) const PHASES: usize = 3;
/// A component falls silent this long before it leaves the PMT, so that its last packets are out.
const RUN_OUT: u32 = GROUP / 2;
/// Each of many versions of a PMT is sent twice.
const REVISION: u32 = 4;
/// When the PCR goes back to 0: at 2^33 ticks of 90 kHz.
const CLOCK_WRAP: Duration = Duration::from_nanos((1 << 33) * 100_000 / 9);
const CLOCK_JUMP: Duration = Duration::from_secs(120);
/// The rate of the component with many packets where the multiplex has no rate of its own.
const BULK_PER_FRAME: usize = 500;
/// What the rest of a multiplex of a given rate is left, besides its null packets.
const PROGRAMME_PER_FRAME: usize = 48;

/// The traits that change the tables, or the time base, once.
const CHANGES: [Trait; 14] = [
    Trait::ClearAtFirst,
    Trait::DescriptorChanges,
    Trait::ComponentComes,
    Trait::ComponentGoes,
    Trait::ComponentMoves,
    Trait::PmtMoves,
    Trait::EcmMoves,
    Trait::PcrMoves,
    Trait::ServiceComes,
    Trait::ServiceGoes,
    Trait::NewStream,
    Trait::ClockWrap,
    Trait::ClockJumpsBack,
    Trait::ClockJumpsAhead,
];

/// For each phase, whether something is there in it.
pub(super) type Presence = [bool; PHASES];
pub(super) const ALWAYS: Presence = [true; PHASES];
pub(super) const AT_FIRST: Presence = [true, false, false];
pub(super) const LATER: Presence = [false, true, true];
pub(super) const RETURNING: Presence = [true, false, true];

#[derive(Debug)]
pub(super) struct Schedule {
    pub(super) timing: Timing,
    pub(super) clock: Clock,
    /// Where each phase but the first begins.
    pub(super) changes: Vec<u32>,
    /// How many new versions the PMT gets in the first phase.
    revisions: u32,
    /// How long a target gets to follow a change: as long as to lock to the stream.
    pub(super) grace: u32,
    /// How much of a component's end the target may keep in its buffers.
    held: u32,
    /// Whether a target may have to lock again at a change, so that nothing is asked for a while.
    disturbs: bool,
    pub(super) keys: Option<KeyChanges>,
    pub(super) bulk: Option<Bulk>,
    /// The packets in each frame's time, if the spec gives the rate.
    pub(super) per_frame: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct KeyChanges {
    pub(super) first: u32,
    pub(super) period: u32,
    pub(super) count: u32,
}

/// The component that makes a stream long or fast.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bulk {
    pub(super) start: u32,
    pub(super) packets: usize,
    pub(super) per_frame: usize,
}

impl Schedule {
    pub(super) fn new(generator: Generator<'_>) -> Self {
        let (spec, mut timing) = (generator.spec, generator.plain.timing);
        timing.lead_in += longer_lock(generator);
        let grace = timing.lead_in.next_multiple_of(GROUP);
        let count = match spec.has_any(&[Trait::ComponentReturns, Trait::ServiceReturns]) {
            true => 2,
            false => u32::from(spec.has_any(&CHANGES)),
        };
        let grown = spec.amount(Amount::GrownPmt).map(|length| length - GROWTH_FROM);
        let revisions = grown.or(spec.amount(Amount::TableChanges)).unwrap_or(0);
        // A target may lose what it holds of a component that ends, as it may the tail.
        let held = timing.tail;
        let first = (grace + GROUP + revisions * REVISION).next_multiple_of(GROUP) + held;
        let phase = grace + timing.body;
        let changes: Vec<_> = (0..count).map(|number| first + number * (phase + held)).collect();
        let mut end = changes.last().map_or(timing.body_frames().end, |last| last + phase);
        end = end.max(spec.amount(Amount::Length).unwrap_or(0) * Video::FRAME_RATE);

        let mut keys = key_changes(generator, timing.lead_in + GROUP / 2);
        if let Some(keys) = &mut keys {
            if !changes.is_empty() {
                // A word that a target gets only after the last change must come into use.
                end += 2 * keys.period;
                keys.count = keys.count.max((end - keys.first).div_ceil(keys.period));
            }
            // A scrambler counts its periods from a moment of its own.
            let margin = if generator.iut.role == Role::Scrambler { keys.period } else { GROUP };
            end = end.max(keys.first + (keys.count - 1) * keys.period + margin);
        }

        let per_frame = spec
            .amount(Amount::BitRate)
            .map(|rate| (rate as usize * 1_000_000).div_ceil(188 * 8 * Video::FRAME_RATE as usize));
        let bulk = bulk(generator, per_frame, timing.lead_in, &mut end);
        if per_frame.is_some() && !generator.iut.is_live {
            // A program's buffers hold so many packets, and not so much time.
            timing.tail = 1;
        }
        timing.body = end - timing.lead_in;
        if let Some(playout) = generator.iut.playout {
            timing.body += frame_at(playout.length).saturating_sub(timing.frames());
            timing.tail += timing.frames().next_multiple_of(LOOP_FRAMES) - timing.frames();
        }
        Self {
            timing,
            clock: clock(generator, FRAME * first),
            changes,
            revisions,
            grace,
            held,
            disturbs: spec.has_any(&[Trait::PmtMoves, Trait::EcmMoves]),
            keys,
            bulk,
            per_frame,
        }
    }

    pub(super) fn phase_at(&self, frame: u32) -> usize {
        self.changes.partition_point(|&change| change <= frame)
    }

    /// How many new versions the PMT has had within the first phase.
    pub(super) fn revisions_by(&self, frame: u32) -> u32 {
        (frame.saturating_sub(self.grace) / REVISION).min(self.revisions)
    }

    /// The frames of each phase that the stream has.
    pub(super) fn phases(&self) -> impl Iterator<Item = Range<u32>> {
        let starts = [0].into_iter().chain(self.changes.iter().copied());
        let ends = self.changes.iter().copied().chain([self.timing.frames()]);
        starts.zip(ends).map(|(start, end)| start..end)
    }

    /// Whether a component that is `listed` in those phases has packets in `frame`.
    pub(super) fn sends(&self, listed: Presence, frame: u32) -> bool {
        let moments = [frame.saturating_sub(self.grace), frame, frame + RUN_OUT];
        moments.iter().all(|&moment| listed[self.phase_at(moment)])
    }

    /// Whether a packet of a component that is `listed` in those phases must come out right.
    pub(super) fn asks_for(&self, listed: Presence, time: Duration) -> bool {
        let frame = frame_at(time);
        let is_near = |&change: &u32| (change - self.held..change + self.grace).contains(&frame);
        let is_disturbed = self.disturbs && self.changes.first().is_some_and(is_near);
        !is_disturbed && listed[self.phase_at(frame + self.held + RUN_OUT)]
    }

    pub(super) fn crypto_period(&self) -> Option<Duration> {
        self.keys.map(|keys| FRAME * keys.period)
    }
}

impl KeyChanges {
    /// How many there have been.
    pub(super) fn by(self, time: Duration) -> usize {
        let since = frame_at(time).checked_sub(self.first);
        since.map_or(0, |since| (since / self.period + 1).min(self.count)) as usize
    }
}

pub(super) fn frame_at(time: Duration) -> u32 {
    (time.as_nanos() as u64 / FRAME.as_nanos() as u64) as u32
}

/// How much longer than usual a receiver has to wait for the tables and an ECM. It is whole groups
/// of pictures, so that a body that starts with one still does.
fn longer_lock(generator: Generator<'_>) -> u32 {
    let spec = generator.spec;
    let is_chained =
        |table| u32::from(matches!(spec.packing(table), Packing::Chained | Packing::Interleaved));
    let copies = is_chained(Table::Pat) + is_chained(Table::Pmt);
    let copies = copies + u32::from(spec.has(Trait::PmtBeforePat));
    match spec.has(Trait::RareTables) {
        true => GROUP * (copies + 1 + is_chained(Table::Ecm)),
        false => GROUP * (copies + is_chained(Table::Ecm)).min(1),
    }
}

fn key_changes(generator: Generator<'_>, first: u32) -> Option<KeyChanges> {
    /// Some tools count crypto-periods in whole seconds.
    const SECOND: u32 = Video::FRAME_RATE;
    /// The 500 ms by which BISS has a word announced, and the wait for the next ECM.
    const SHORTEST_WITH_ECMS: u32 = 16;
    let (spec, iut) = (generator.spec, generator.iut);
    let of_words = spec.byte_values(Secrets::Words).map(|values| {
        let each = free_bytes(iut.profile, Secrets::Words).len() as u8;
        u32::from(values.end() / each - values.start() / each)
    });
    let many = spec.amount(Amount::ManyKeyChanges).or(of_words);
    let period = match (iut.role, many, generator.system.transport.key_travel()) {
        _ if generator.system.transport.has_emms() => SECOND,
        (Role::Descrambler, Some(_), KeyTravel::Ecm) => SHORTEST_WITH_ECMS,
        (Role::Descrambler, Some(_), _) => GROUP,
        _ => SECOND,
    };
    let count = many.or(spec.amount(Amount::KeyChanges)).filter(|&count| count > 0)?;
    Some(KeyChanges { first, period, count })
}

/// One packet in so many is kept for a null packet. In a long stream for a pipe, few will do.
pub(super) fn null_interval(generator: Generator<'_>) -> usize {
    let is_long = generator.spec.amount(Amount::BitRate).is_some() && !generator.iut.is_live;
    if is_long { 8 * NULL_INTERVAL } else { NULL_INTERVAL }
}

/// The last packet of the bulk is in the body, whose `end` moves to make room.
fn bulk(
    generator: Generator<'_>,
    of_multiplex: Option<usize>,
    lead_in: u32,
    end: &mut u32,
) -> Option<Bulk> {
    let wanted = generator.spec.amount(Amount::Packets).map(|packets| packets as usize);
    let interval = null_interval(generator);
    let spare = |all: usize| (all - all / interval).saturating_sub(PROGRAMME_PER_FRAME).max(1);
    let per_frame = of_multiplex.map_or(BULK_PER_FRAME, spare);
    let to_fill_the_body = of_multiplex.map(|_| per_frame * (GROUP as usize / 2));
    let packets = wanted.max(to_fill_the_body)?;
    let frames = packets.div_ceil(per_frame) as u32;
    // At a given rate the stream ends with the bulk, since each further frame is many packets.
    *end = if of_multiplex.is_some() { lead_in + GROUP } else { *end }.max(frames + 1);
    Some(Bulk { start: *end - 1 - frames, packets, per_frame })
}

fn clock(generator: Generator<'_>, change: Duration) -> Clock {
    let spec = generator.spec;
    let seconds = spec.amount(Amount::ClockStart).map(|it| Duration::from_secs(it.into()));
    let start = seconds.unwrap_or(generator.plain.clock.start);
    if spec.has(Trait::ClockWrap) {
        Clock { start: CLOCK_WRAP - change, jump: None }
    } else if spec.has(Trait::ClockJumpsBack) {
        Clock { start: start + CLOCK_JUMP, jump: Some((change, start)) }
    } else if spec.has_any(&[Trait::ClockJumpsAhead, Trait::NewStream]) {
        Clock { start, jump: Some((change, start + CLOCK_JUMP)) }
    } else {
        Clock { start, jump: None }
    }
}
