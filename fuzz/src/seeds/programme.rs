//! Valid clear programmes of any shape.

use std::time::Duration;

use arbitrary::Unstructured;
use scramcheck_reference::ts::{
    Component, ContinuityCounter, Descriptor, DescriptorTag, MAX_PAYLOAD, NULL_PACKET,
    PacketBuilder, PacketBytes, Packetizer, Pat, PatEntry, Pcr, PesHeader, Pid, Pmt, ProgramNumber,
    SectionHeader, StreamId, StreamType, Timestamp,
};

pub(crate) const COMPONENTS: [Pid; 3] =
    [Pid::from_field(0x100), Pid::from_field(0x147), Pid::from_field(0x1FFE)];
const PMT_PID: Pid = Pid::from_field(0x20);
const NUMBER: ProgramNumber = ProgramNumber(1);
/// Long enough for the rules on the CAT and on crypto-periods to be judged.
const LENGTH: Duration = Duration::from_millis(2600);
const TABLE_INTERVAL: Duration = Duration::from_millis(100);

/// A programme whose components, PMT size, PCR steps, stuffing and payloads follow `choices`.
pub(crate) fn programme(choices: &mut Unstructured) -> Vec<PacketBytes> {
    let pids = &COMPONENTS[..number(choices, 1, COMPONENTS.len())];
    let (pat, pmt) = tables(pids, number(choices, 0, 255));
    let (mut pat_packets, mut pmt_packets) = (Packetizer::new(Pid::PAT), Packetizer::new(PMT_PID));
    // The PCR wraps round within the programme if it starts late enough.
    let origin = Duration::from_secs(95_443 - number(choices, 0, 3) as u64);
    let most_nulls = number(choices, 0, 3);
    let mut streams: Vec<_> = pids.iter().map(|&pid| Stream { pid, next: None }).collect();
    let (mut packets, mut now, mut tables_due) = (Vec::new(), Duration::ZERO, Duration::ZERO);
    while now < LENGTH {
        if now >= tables_due {
            packets
                .extend(pat_packets.packetize(&pat).into_iter().chain(pmt_packets.packetize(&pmt)));
            tables_due += TABLE_INTERVAL;
        }
        for (index, stream) in streams.iter_mut().enumerate() {
            packets.push(stream.packet(choices, origin + now, index == 0));
        }
        packets.extend(std::iter::repeat_n(NULL_PACKET, number(choices, 0, most_nulls)));
        now += Duration::from_millis(40 - number(choices, 0, 20) as u64);
    }
    packets
}

/// `least` once the choices run out.
fn number(choices: &mut Unstructured, least: usize, most: usize) -> usize {
    choices.int_in_range(least..=most).unwrap_or(least)
}

fn tables(pids: &[Pid], descriptor_size: usize) -> (Vec<u8>, Vec<u8>) {
    let entries = vec![PatEntry { number: NUMBER, pid: PMT_PID }];
    let pat = Pat { header: SectionHeader::default(), transport_stream_id: 1, entries };
    let components = pids.iter().map(|&pid| Component::new(StreamType::H264, pid));
    let mut pmt = Pmt::new(NUMBER, pids[0], components.collect());
    pmt.descriptors.extend(Descriptor::new(DescriptorTag(0x80), &vec![0; descriptor_size]));
    pat.to_section().and_then(|pat| Ok((pat, pmt.to_section()?))).expect("both tables are small")
}

struct Stream {
    pid: Pid,
    next: Option<ContinuityCounter>,
}

impl Stream {
    fn packet(&mut self, choices: &mut Unstructured, now: Duration, has_pcr: bool) -> PacketBytes {
        let choice = number(choices, 0, 255);
        let starts_unit = self.next.is_none() || choice > MAX_PAYLOAD || choice == 0;
        let counter = self.next.unwrap_or(ContinuityCounter::from_bits(0));
        self.next = Some(counter.next());
        let mut builder = PacketBuilder::new(self.pid).unit_start(starts_unit).continuity(counter);
        if has_pcr {
            builder = builder.pcr(Pcr::from_duration(now));
        }
        let mut payload = Vec::new();
        if starts_unit {
            // A size that no PES packet can state leaves the length open.
            payload = PesHeader::write(StreamId::VIDEO, Timestamp::from_duration(now), 1 << 16);
            payload.extend([0, 0, 0, 1, 0x09, 0xF0, 0, 0, 1, 0x0C]);
        }
        let length = if starts_unit { MAX_PAYLOAD - choice % 100 } else { choice };
        payload.resize(length.min(builder.room()), number(choices, 4, 255) as u8);
        builder.build(&payload).expect("the payload was cut to fit")
    }
}
