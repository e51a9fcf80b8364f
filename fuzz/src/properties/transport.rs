//! Sections, tables, descriptors and PES headers.

use std::fmt::Debug;

use scramcheck_reference::biss::Ecm;
use scramcheck_reference::mpeg2dcf::{Ksm, ServiceKey};
use scramcheck_reference::ts::{
    CaDescriptor, CaMessage, Cat, Descriptor, Packet, PacketBytes, Packetizer, Pat, PesHeader, Pid,
    Pmt, ProgramTracker, ScramblingMode, Section, SectionAssembler, StreamClock,
};

use crate::input::{mended_packets, section_variants};

/// Every section that packets yield comes out the same when it is put into packets again.
pub fn sections(input: &[u8]) {
    let packets = mended_packets(input);
    let (mut tracker, mut clock) = (ProgramTracker::default(), StreamClock::default());
    for packet in packets.iter().map(Packet::new) {
        tracker.push(packet);
        let before = clock.now();
        clock.push(packet);
        assert!(clock.now() >= before, "time went back");
    }
    // 0xFF where a section begins a packet is stuffing.
    for section in assemble(&packets).into_iter().filter(|section| section[0] != 0xFF) {
        assert_eq!(assemble(&Packetizer::new(Pid::PAT).packetize(&section)), [section]);
    }
}

fn assemble(packets: &[PacketBytes]) -> Vec<Vec<u8>> {
    let (mut assembler, mut sections) = (SectionAssembler::default(), Vec::new());
    for packet in packets.iter().map(Packet::new) {
        assembler.push(packet, |section| sections.extend(section.map(|it| it.bytes().to_vec())));
    }
    sections
}

/// What was read can be written, and reads back as the same value.
macro_rules! assert_section_round_trip {
    ($kind:ty, $input:expr) => {
        for bytes in section_variants($input) {
            if let Ok(Ok(value)) = Section::parse(&bytes).map(<$kind>::parse) {
                let written = value.to_section().expect("what was read can be written");
                let section = Section::parse(&written).expect("we write whole sections");
                assert_same(<$kind>::parse(section), &value);
            }
        }
    };
}

#[track_caller]
pub(super) fn assert_same<T: PartialEq + Debug, E: Debug>(read_back: Result<T, E>, value: &T) {
    assert_eq!(&read_back.expect("what we write can be read"), value);
}

/// A PAT, PMT, CAT or CA message reads back as it was written.
pub fn tables(input: &[u8]) {
    assert_section_round_trip!(Pat, input);
    assert_section_round_trip!(Pmt, input);
    assert_section_round_trip!(Cat, input);
    assert_section_round_trip!(CaMessage, input);
}

/// A BISS ECM reads back as it was written.
pub fn biss_ecm(input: &[u8]) {
    assert_section_round_trip!(Ecm, input);
}

/// A key stream message reads back as it was written, and any can be judged and opened.
pub fn ksm(input: &[u8]) {
    assert_section_round_trip!(Ksm, input);
    for bytes in section_variants(input) {
        let Ok(section) = Section::parse(&bytes) else { continue };
        let start = Ksm::parse_start(section.data());
        if let Ok(ksm) = Ksm::parse(section) {
            assert_same(start.map(|(_, fields)| fields), &ksm.fields);
            ksm.breaches().for_each(drop);
            if let Ok((_, next)) = ServiceKey([7; 16]).open(&ksm) {
                assert!(next.is_none() || ksm.next_key_material.is_some());
            }
        }
    }
}

/// A descriptor loop is kept byte for byte, and CA and scrambling descriptors keep their values.
pub fn descriptors(input: &[u8]) {
    let Ok(descriptors) = Descriptor::parse_loop(input) else { return };
    assert_eq!(descriptors.iter().flat_map(Descriptor::to_bytes).collect::<Vec<_>>(), input);
    for ca in CaDescriptor::all_in(&descriptors) {
        assert_same(CaDescriptor::parse(&ca.to_descriptor()), &ca);
    }
    for mode in ScramblingMode::all_in(&descriptors) {
        assert_same(ScramblingMode::parse(&mode.to_descriptor()), &mode);
    }
}

/// A PES header does not depend on what follows it, and its timestamp survives writing.
pub fn pes(input: &[u8]) {
    let Ok(header) = PesHeader::parse(input) else { return };
    assert!(header.packet_size.is_none_or(|size| size >= header.header_size));
    if let Some(alone) = input.get(..header.header_size) {
        assert_same(PesHeader::parse(alone), &header);
    }
    if let Some(pts) = header.pts {
        let written = PesHeader::write(header.stream_id, pts, input.len());
        assert_same(
            PesHeader::parse(&written).map(|it| (it.stream_id, it.pts)),
            &(header.stream_id, Some(pts)),
        );
    }
}
