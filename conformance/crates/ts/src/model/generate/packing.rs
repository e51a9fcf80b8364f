//! Putting sections into packets, in each of the ways that ISO/IEC 13818-1 allows.

use std::time::Duration;

use scramcheck_reference::ts::{MAX_PAYLOAD, Pid, TableId};

use super::packet::PacketSpec;
use crate::model::spec::Packing;

/// The size of the adaptation field where every packet has one.
const ADAPTATION_FIELD: usize = 8;
/// How many bytes of a section come in front of a pointer_field that is not 0, or after it.
const OVERHANG: usize = 5;

/// Both are behind the header, which is cut in a dimension of its own.
const CUTS: [usize; 2] = [10, 13];

/// Packs the sections of one PID.
#[derive(Debug)]
pub(super) struct Packer {
    pid: Pid,
    packing: Packing,
    /// The end of the last section, which waits for the packet that starts the next.
    overhang: Vec<u8>,
    /// The same, where that is a packet of its own.
    held: Option<PacketSpec>,
}

/// Sections back to back, and where they start.
#[derive(Default)]
struct Run {
    bytes: Vec<u8>,
    starts: Vec<usize>,
    /// Where a packet ends although it has room, so that its adaptation field is stuffed.
    cuts: Vec<usize>,
}

impl Run {
    fn of<'a>(lead: &[u8], sections: impl IntoIterator<Item = &'a Vec<u8>>) -> Self {
        let mut run = Self { bytes: lead.to_vec(), ..Self::default() };
        for section in sections {
            run.starts.push(run.bytes.len());
            run.bytes.extend(section);
        }
        run
    }

    fn cut_at(self, cuts: &[usize]) -> Self {
        Self { cuts: cuts.iter().copied().filter(|&cut| cut <= self.bytes.len()).collect(), ..self }
    }
}

impl Packer {
    pub(super) fn new(pid: Pid, packing: Packing) -> Self {
        Self { pid, packing, overhang: Vec::new(), held: None }
    }

    /// The packets of one repetition of `sections`.
    pub(super) fn pack(&mut self, sections: &[Vec<u8>], release: Duration) -> Vec<PacketSpec> {
        let each =
            |cuts: &[usize]| sections.iter().map(|it| Run::of(&[], [it]).cut_at(cuts)).collect();
        let runs: Vec<Run> = match self.packing {
            Packing::Plain | Packing::AdaptationField => each(&[]),
            Packing::Split(bytes) => each(&[bytes]),
            Packing::Interleaved => each(&CUTS[..1]),
            Packing::Duplicated => each(&CUTS),
            Packing::SeveralInPacket => vec![Run::of(&[], sections)],
            Packing::BehindPointer => {
                let twice = |it: &Vec<u8>| Run::of(&[], [it, it]).cut_at(&[it.len() - OVERHANG]);
                sections.iter().map(twice).collect()
            }
            Packing::Chained => sections.iter().map(|section| self.chain(section)).collect(),
        };
        let mut packets: Vec<_> = runs.iter().flat_map(|run| self.packets(run, release)).collect();
        if self.packing == Packing::Interleaved {
            let before = std::mem::replace(&mut self.held, packets.pop());
            packets.splice(..0, before.map(|packet| PacketSpec { release, ..packet }));
        }
        packets
    }

    /// The end of the last section, where a further repetition would have brought it.
    pub(super) fn finish(&mut self, release: Duration) -> Vec<PacketSpec> {
        let rest = Run::of(&std::mem::take(&mut self.overhang), []);
        let mut packets = self.packets(&rest, release);
        packets.extend(self.held.take().map(|packet| PacketSpec { release, ..packet }));
        packets
    }

    fn chain(&mut self, section: &Vec<u8>) -> Run {
        let mut run = Run::of(&self.overhang, [section]);
        let end = run.bytes.len() - OVERHANG;
        self.overhang = run.bytes.split_off(end);
        run.cut_at(&[end])
    }

    fn packets(&self, run: &Run, release: Duration) -> Vec<PacketSpec> {
        let has_field = self.packing == Packing::AdaptationField;
        let room = if has_field { MAX_PAYLOAD - ADAPTATION_FIELD } else { MAX_PAYLOAD };
        let (mut packets, mut at) = (Vec::new(), 0);
        while at < run.bytes.len() {
            let cut = run.cuts.iter().copied().find(|&cut| cut > at);
            let next_start = run.starts.iter().copied().find(|&start| start >= at);
            let limit = cut.unwrap_or(run.bytes.len());
            let start = next_start.filter(|&start| start < limit.min(at + room - 1));
            let mut payload = Vec::from_iter(start.map(|start| (start - at) as u8));
            // No section starts in a packet without a pointer_field.
            let limit =
                if start.is_some() { limit } else { next_start.map_or(limit, |it| it.min(limit)) };
            let end = limit.min(at + room - payload.len());
            payload.extend(&run.bytes[at..end]);
            if Some(end) != cut && !has_field {
                payload.resize(room, TableId::STUFFING.0);
            }
            let packet = PacketSpec::new(self.pid, payload, release);
            let is_repeated = self.packing == Packing::Duplicated;
            packets.push(PacketSpec { unit_start: start.is_some(), is_repeated, ..packet });
            at = end;
        }
        packets
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The payloads for a section of the bytes 1 to 12, without stuffing. A star marks a unit start.
    fn payloads(packing: Packing, repetitions: usize) -> Vec<String> {
        let mut packer = Packer::new(Pid::PAT, packing);
        let packets =
            (0..repetitions).flat_map(|_| packer.pack(&[(1..=12).collect()], Duration::ZERO));
        let show = |it: PacketSpec| {
            let star = if it.unit_start { "*" } else { "" };
            format!("{star}{}", hex::encode(it.payload).trim_end_matches("ff"))
        };
        packets.map(show).collect()
    }

    #[test]
    fn the_pointer_field_counts_the_bytes_in_front_of_the_first_new_section() {
        assert_eq!(payloads(Packing::Split(2), 1), ["*000102", "030405060708090a0b0c"]);
        assert_eq!(
            payloads(Packing::BehindPointer, 1),
            ["*0001020304050607", "*0508090a0b0c0102030405060708090a0b0c"]
        );
        assert_eq!(
            payloads(Packing::Chained, 2),
            ["*0001020304050607", "*0508090a0b0c01020304050607"]
        );
    }
}
