//! Making a stream fit for a modulator: one rate for a whole pack, and an end that runs on into the
//! start.
//!
//! In a loop without a seam, the picture and the sound end together, every continuity counter comes
//! round to its first value, and the keys do too. Only the clock has to go back, and says so.

use std::time::Duration;

use litemap::LiteMap;
use scramcheck_core::port::Bitrate;
use scramcheck_reference::ts::{
    ContinuityCounter, HEADER_SIZE, MAX_PAYLOAD, NULL_PACKET, PACKET_SIZE, PacketBuilder,
    PacketBytes, PacketMut, Pcr, PesHeader, Pid, Section,
};

use super::{Expectation, Stimulus, StimulusPacket};
use crate::stimulus::PCR_FIELD;

/// In so many frames there is a whole number of audio frames, and the bars move by whole periods.
pub(crate) const LOOP_FRAMES: u32 = 8;
const COUNTER_VALUES: usize = 16;
/// A shorter payload is not cut in two, so that a PES header stays whole.
const SHORTEST_TO_HALVE: usize = 48;
const PCR_MODULUS: u64 = 300 << 33;
const DISCONTINUITY: u8 = 0x80;

/// Cuts the last payloads of a component in two, until its counter comes round. `payload` gives that
/// of a packet, if it may be cut, and `rest` makes the packet for a second half.
pub(crate) fn round_off<T>(
    packets: &mut Vec<T>,
    steps: usize,
    payload: impl Fn(&mut T) -> Option<&mut Vec<u8>>,
    rest: impl Fn(&T, Vec<u8>) -> T,
) {
    let mut owed = steps.next_multiple_of(COUNTER_VALUES) - steps;
    for at in (0..packets.len()).rev() {
        if let Some(payload) =
            payload(&mut packets[at]).filter(|it| owed > 0 && it.len() >= SHORTEST_TO_HALVE)
        {
            let second = payload.split_off(payload.len() / 2);
            packets.insert(at + 1, rest(&packets[at], second));
            owed -= 1;
        }
    }
}

impl Stimulus {
    /// Gives every packet its time at `rate`. The null packets between them are left out of the
    /// inputs, as a pack at a high rate would not fit in memory otherwise.
    pub(crate) fn play_out(&mut self, rate: Bitrate) {
        let origin = self.inputs.first().map_or(Duration::ZERO, |input| input.time);
        let (old_rate, body) = (self.bitrate, self.body.clone());
        // A scrambler's own packets have no time but that of their place.
        let due = (0..).map(|place| rate.packets_in(old_rate.time_for(place * PACKET_SIZE)));
        let mut packets: Vec<_> = due
            .zip(std::mem::take(&mut self.inputs))
            .filter(|(_, it)| it.sent != NULL_PACKET)
            .collect();
        let pids: LiteMap<_, _> = packets.iter().map(|(_, input)| (input.pid(), ())).collect();
        for &pid in pids.keys().filter(|&&pid| pid != Pid::NULL) {
            round_off_sections(&mut packets, pid);
        }
        let total = rate.packets_in(self.length - origin).max(packets.len());
        let (count, mut free, mut has_clock) = (packets.len(), 0, Vec::new());
        self.body = Duration::MAX..Duration::ZERO;
        for (number, (due, mut input)) in packets.into_iter().enumerate() {
            let place = due.max(free).min(total - (count - number));
            let time = rate.time_for(place * PACKET_SIZE);
            if let Some(pcr) = input.sent_packet().pcr() {
                let is_first = !has_clock.contains(&input.pid());
                has_clock.extend(is_first.then(|| input.pid()));
                let ticks = PCR_MODULUS + pcr.ticks() + Pcr::from_duration(origin + time).ticks()
                    - Pcr::from_duration(input.time).ticks();
                for bytes in [&mut input.sent, &mut input.clear] {
                    restamp(bytes, Pcr::from_ticks(ticks), is_first);
                }
            }
            if body.contains(&input.time) {
                self.body = self.body.start.min(time)..time + Duration::from_nanos(1);
            }
            (input.time, free) = (time, place + 1);
            self.inputs.push(input);
        }
        (self.bitrate, self.length, self.flush, self.is_sparse) =
            (rate, rate.time_for(total * PACKET_SIZE), 0, true);
    }

    /// The stream as it is played, with each input in the form that `side` picks.
    pub(crate) fn played(&self, side: fn(&StimulusPacket) -> PacketBytes) -> Vec<u8> {
        let count = if self.is_sparse {
            self.bitrate.packets_in(self.length)
        } else {
            self.inputs.len() + self.flush
        };
        let mut packets = vec![NULL_PACKET; count];
        for (index, input) in self.inputs.iter().enumerate() {
            packets[self.number_of(index)] = side(input);
        }
        packets.into_flattened()
    }

    /// The number of an input among the packets that are played.
    pub(super) fn number_of(&self, index: usize) -> usize {
        if self.is_sparse { self.bitrate.packets_in(self.inputs[index].time) } else { index }
    }

    /// Whether it starts with whole PES packets, and every continuity counter comes round.
    pub(crate) fn counters_come_round(&self) -> bool {
        let mut by_pid = LiteMap::<Pid, Vec<&StimulusPacket>>::new();
        self.inputs
            .iter()
            .filter(|it| it.pid() != Pid::NULL)
            .for_each(|it| by_pid.entry(it.pid()).or_default().push(it));
        by_pid.values().all(|own| {
            let first_payload = own.iter().map(|it| it.sent_packet()).find(|it| it.has_payload());
            owed_steps(own[0], own[own.len() - 1]) == 0
                && first_payload.is_none_or(|it| it.unit_start())
        })
    }
}

/// How many more packets a PID needs for its `first` to follow its `last`.
fn owed_steps(first: &StimulusPacket, last: &StimulusPacket) -> u8 {
    let (first, last) = (first.sent_packet(), last.sent_packet());
    first.continuity().bits().wrapping_sub(last.continuity().bits() + u8::from(first.has_payload()))
        & 0x0F
}

/// Adds packets to a PID of sections until its counter comes round. A table is sent a few times more.
/// ECMs have a rate to keep, so their PID gets stuffing, as does a table of several packets.
fn round_off_sections(packets: &mut Vec<(usize, StimulusPacket)>, pid: Pid) {
    let own: Vec<_> = (0..packets.len()).filter(|&at| packets[at].1.pid() == pid).collect();
    let is_content = |it: &StimulusPacket| {
        it.expectation != Expectation::Free || PesHeader::parse(it.clear_payload()).is_ok()
    };
    if own.iter().any(|&at| is_content(&packets[at].1)) {
        return;
    }
    let last = own[own.len() - 1];
    let owed = usize::from(owed_steps(&packets[own[0]].1, &packets[last].1));
    let is_last_copy =
        |rank: usize| own.get(rank + 1).is_none_or(|&next| !packets[next].1.is_duplicate);
    let whole: Vec<_> = (0..own.len())
        .filter(|&rank| is_last_copy(rank) && holds_one_table(&packets[own[rank]].1))
        .map(|rank| own[rank])
        .collect();
    for turn in (0..owed).rev() {
        let at = whole.get(turn * whole.len() / owed).copied().unwrap_or(last);
        let (due, mut copy) = packets[at].clone();
        if whole.is_empty() {
            let stuffing = PacketBuilder::new(pid)
                .continuity(copy.sent_packet().continuity())
                .build(&[0xFF; MAX_PAYLOAD]);
            copy = StimulusPacket::new(stuffing.expect("it fills the packet"), copy.time);
        }
        packets.insert(at + 1, (due, StimulusPacket { is_duplicate: false, ..copy }));
        for (_, later) in packets[at + 1..].iter_mut().filter(|it| it.1.pid() == pid) {
            let counter = ContinuityCounter::next(later.sent_packet().continuity());
            for bytes in [&mut later.sent, &mut later.clear] {
                PacketMut::new(bytes).set_continuity(counter);
            }
        }
    }
}

fn holds_one_table(input: &StimulusPacket) -> bool {
    const CA_MESSAGES: std::ops::RangeInclusive<u8> = 0x80..=0x8F;
    let (packet, payload) = (input.sent_packet(), input.sent_payload());
    let [0, bytes @ ..] = payload else { return false };
    let is_alone =
        |section: Section<'_>| bytes[section.bytes().len()..].iter().all(|&byte| byte == 0xFF);
    packet.unit_start()
        && packet.pcr().is_none()
        && Section::parse(bytes).is_ok_and(is_alone)
        && !CA_MESSAGES.contains(&bytes[0])
}

fn restamp(bytes: &mut PacketBytes, pcr: Pcr, starts_time_base: bool) {
    let stamped = PacketBuilder::new(Pid::NULL).pcr(pcr).build(&[]).expect("a PCR fits a packet");
    bytes[PCR_FIELD].copy_from_slice(&stamped[PCR_FIELD]);
    if starts_time_base {
        bytes[HEADER_SIZE + 1] |= DISCONTINUITY;
    }
}
