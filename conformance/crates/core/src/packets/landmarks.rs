//! Telling from its packets which stream a recording is of, and where in that stream each part is.
//!
//! A target that keeps packets keeps the lengths of their payloads, whatever it does to the bytes. So a
//! run of lengths is a landmark that a scrambler, a wrong key and a faulty cipher all leave alone. For
//! the output of a remultiplexer, a run of clear bytes is one.

use std::collections::{HashMap, VecDeque};
use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use scramcheck_reference::ts::{MAX_PAYLOAD, Packet, PacketBytes, Pid, PidMap};

/// So many payloads that do not fill their packet make a landmark, and so do so many bytes.
const LENGTHS: usize = 8;
const BYTES: usize = 16;
/// One packet in so many gives a run of bytes.
const BYTES_INTERVAL: usize = 4;
/// Fewer sightings of a stream may be chance.
const TELLING: usize = 4;

/// The landmarks of some streams, each of which is known by its place among them.
#[derive(Debug, Default)]
pub struct Landmarks {
    by_lengths: Index,
    by_bytes: Index,
}

/// A landmark that is there twice has no place.
#[derive(Debug, Default)]
struct Index(HashMap<u64, Option<Place>, foldhash::fast::FixedState>);

#[derive(Clone, Copy, Debug)]
struct Place {
    stream: u32,
    first: u32,
    last: u32,
}

/// A packet of a recording that is known to be a packet of a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sighting {
    pub position: usize,
    pub stream: usize,
    pub packet: usize,
}

impl Index {
    fn insert(&mut self, landmark: u64, stream: usize, [first, last]: [usize; 2]) {
        let place = Place { stream: stream as u32, first: first as u32, last: last as u32 };
        self.0.entry(landmark).and_modify(|twice| *twice = None).or_insert(Some(place));
    }

    fn sight(&self, landmark: u64, positions: [usize; 2], sightings: &mut Vec<Sighting>) {
        if let Some(Some(Place { stream, first, last })) = self.0.get(&landmark) {
            let sighting = |(position, packet): (usize, &u32)| Sighting {
                position,
                stream: *stream as usize,
                packet: *packet as usize,
            };
            sightings.extend(positions.into_iter().zip([first, last]).map(sighting));
        }
    }
}

impl Landmarks {
    /// `clear` is the stream before any scrambling.
    pub fn add(&mut self, stream: usize, clear: &[PacketBytes]) {
        runs_of_lengths(clear, |landmark, ends| self.by_lengths.insert(landmark, stream, ends));
        for (number, _, payload) in payloads(clear).step_by(BYTES_INTERVAL) {
            if let Some(bytes) = payload.last_chunk::<BYTES>() {
                self.by_bytes.insert(FixedState::default().hash_one(bytes), stream, [number; 2]);
            }
        }
    }

    /// Each stream and packet by which a recording that keeps packets can be recognised.
    pub fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        let places = self.by_lengths.0.values().flatten();
        places
            .flat_map(|it| [it.first, it.last].map(|packet| (it.stream as usize, packet as usize)))
    }

    /// In the order of the recording.
    pub fn find(&self, recording: &[PacketBytes]) -> Vec<Sighting> {
        let mut sightings = Vec::new();
        runs_of_lengths(recording, |landmark, ends| {
            self.by_lengths.sight(landmark, ends, &mut sightings)
        });
        if without_chance(&mut sightings).is_empty() {
            for (position, _, payload) in payloads(recording) {
                for bytes in payload.array_windows::<BYTES>() {
                    self.by_bytes.sight(
                        FixedState::default().hash_one(bytes),
                        [position; 2],
                        &mut sightings,
                    );
                }
            }
        }
        without_chance(&mut sightings);
        sightings
    }
}

fn without_chance(sightings: &mut Vec<Sighting>) -> &[Sighting] {
    sightings.sort_unstable();
    sightings.dedup();
    let mut counts = HashMap::<usize, usize>::new();
    sightings.iter().for_each(|it| *counts.entry(it.stream).or_default() += 1);
    sightings.retain(|it| counts[&it.stream] >= TELLING);
    sightings
}

fn payloads(packets: &[PacketBytes]) -> impl Iterator<Item = (usize, Pid, &[u8])> {
    let packets =
        packets.iter().map(Packet::new).enumerate().filter(|(_, packet)| packet.pid() != Pid::NULL);
    packets.filter_map(|(number, packet)| {
        Some((number, packet.pid(), packet.payload().ok().filter(|it| !it.is_empty())?))
    })
}

/// Gives each run, with the numbers of its first and its last packet.
fn runs_of_lengths(packets: &[PacketBytes], mut take: impl FnMut(u64, [usize; 2])) {
    let mut runs = PidMap::<(u64, VecDeque<usize>)>::default();
    for (number, pid, payload) in payloads(packets).filter(|it| it.2.len() < MAX_PAYLOAD) {
        let (lengths, numbers) = runs.get_or_insert_with(pid, Default::default);
        *lengths = *lengths << 8 | payload.len() as u64;
        numbers.push_back(number);
        if numbers.len() == LENGTHS
            && let Some(first) = numbers.pop_front()
        {
            take(*lengths, [first, number]);
        }
    }
}
