//! Cutting one playing of a stream out of a recording that has more.

use std::ops::Range;
use std::rc::Rc;

use scramcheck_reference::ts::{NULL_PACKET, Packet, PacketBytes, PesHeader, Pid, PidMap};

use super::landmarks::Sighting;

/// A network puts no packet further out of its place than this, so the stream has started again.
const LONGEST_REORDERING: usize = 100;

/// One playing of a stream, or a part of one.
#[derive(Clone, Debug)]
pub struct Pass {
    /// Its place in the recording.
    pub positions: Range<usize>,
    /// Whether other content comes before it, and after it.
    pub is_cut: [bool; 2],
    sightings: Vec<Sighting>,
    /// The PIDs of content in the whole recording.
    content: Rc<PidMap<()>>,
}

impl Pass {
    /// Those of the stream with this place, which has the packets `sent`.
    pub fn all(
        recording: &[PacketBytes],
        sightings: &[Sighting],
        stream: usize,
        sent: &[PacketBytes],
    ) -> Vec<Self> {
        let (mut runs, mut furthest) = (Vec::<Vec<Sighting>>::new(), PidMap::<usize>::default());
        for &sighting in sightings.iter().filter(|it| it.stream == stream) {
            let pid = Packet::new(&recording[sighting.position]).pid();
            if runs.is_empty()
                || furthest.get(pid).is_some_and(|&it| it > sighting.packet + LONGEST_REORDERING)
            {
                runs.push(Vec::new());
                furthest = PidMap::default();
            }
            let own = furthest.get_or_insert_with(pid, || 0);
            *own = sighting.packet.max(*own);
            runs.last_mut().into_iter().for_each(|run| run.push(sighting));
        }
        let content = Rc::new(content_pids(recording));
        runs.into_iter()
            .map(|run| Self::around(run, recording, sightings, sent, Rc::clone(&content)))
            .collect()
    }

    fn around(
        run: Vec<Sighting>,
        recording: &[PacketBytes],
        all: &[Sighting],
        sent: &[PacketBytes],
        content: Rc<PidMap<()>>,
    ) -> Self {
        let (first, last) = (run[0], run[run.len() - 1]);
        let before = all[..all.partition_point(|it| it.position < first.position)]
            .last()
            .map(|it| it.position);
        let after =
            all.get(all.partition_point(|it| it.position <= last.position)).map(|it| it.position);
        // Too little of another stream to be known by its landmarks is still too much.
        let count = |packets: &[PacketBytes]| {
            packets
                .iter()
                .map(Packet::new)
                .filter(|it| it.has_payload() && content.get(it.pid()).is_some())
                .count()
        };
        let is_cut = [
            before.is_some() || count(&recording[..first.position]) > count(&sent[..first.packet]),
            after.is_some() || count(&recording[last.position..]) > count(&sent[last.packet..]),
        ];
        // A stream starts with its PAT.
        let last_pat = |mut within: Range<usize>| {
            within.rfind(|&it| Packet::new(&recording[it]).pid() == Pid::PAT)
        };
        let start = if is_cut[0] {
            last_pat(before.unwrap_or(0)..first.position).unwrap_or(first.position)
        } else {
            0
        };
        let end = if is_cut[1] { last.position + 1 } else { recording.len() };
        Self { positions: start..end, is_cut, sightings: run, content }
    }

    /// How much of a stream of so many packets it spans, from 0 to 1.
    pub fn share_of(&self, packets: usize) -> f64 {
        let numbers = || self.sightings.iter().map(|it| it.packet);
        numbers()
            .max()
            .zip(numbers().min())
            .map_or(0.0, |(last, first)| (last - first) as f64 / packets as f64)
    }

    /// Its packets. Where it is cut, null packets stand for content that may be another stream's.
    pub fn packets(&self, recording: &[PacketBytes]) -> Vec<PacketBytes> {
        let (mut packets, start) =
            (recording[self.positions.clone()].to_vec(), self.positions.start);
        let (content, first) = (&self.content, self.sightings[0].position);
        for bytes in packets[..first - start].iter_mut().filter(|_| self.is_cut[0]) {
            if content.get(Packet::new(bytes).pid()).is_some() {
                *bytes = NULL_PACKET;
            }
        }
        packets
    }

    /// A whole playing out of the end of this one and the start of the `next`, if they overlap.
    pub fn joined(&self, next: &Self, recording: &[PacketBytes]) -> Option<Vec<PacketBytes>> {
        let twin = |late: &Sighting| {
            Some((
                self.sightings.iter().find(|it| it.packet == late.packet)?.position,
                late.position,
            ))
        };
        let (early, late) = next.sightings.iter().rev().find_map(twin)?;
        let (start, end) = (next.packets(recording), self.packets(recording));
        Some([&start[..late - next.positions.start], &end[early - self.positions.start..]].concat())
    }
}

/// The PIDs that carry PES packets, or something scrambled.
fn content_pids(packets: &[PacketBytes]) -> PidMap<()> {
    let mut pids = PidMap::default();
    for packet in packets.iter().map(Packet::new) {
        if packet.scrambling().parity().is_some()
            || packet.unit_start() && packet.payload().is_ok_and(|it| PesHeader::parse(it).is_ok())
        {
            pids.get_or_insert_with(packet.pid(), || ());
        }
    }
    pids
}
