//! Sections and descriptors, through the public interface. The CRCs were computed with zlib.

use scramcheck_reference::ts::{
    CaDescriptor, CaSystemId, Cat, ContinuityCounter, Packet, PacketBuilder, Pid, Pmt,
    ScramblingMode, Section, SectionAssembler, SectionError, SectionHeader, Version,
};

type TestResult = Result<(), Box<dyn std::error::Error>>;

fn unhex(text: &str) -> Result<Vec<u8>, hex::FromHexError> {
    hex::decode(text.replace(' ', ""))
}

#[test]
fn a_cat_keeps_every_field_of_the_long_header() -> TestResult {
    let bytes = unhex("01B00F FFFFEA0102 09040B00E200 70644488")?;
    let cat = Cat {
        header: SectionHeader {
            version: Version::from_bits(21),
            current: false,
            number: 1,
            last: 2,
        },
        descriptors: vec![CaDescriptor::new(CaSystemId(0x0B00), Pid::new(0x200)?).to_descriptor()],
    };
    assert_eq!(cat.to_section()?, bytes);
    assert_eq!(Cat::parse(Section::parse(&bytes)?)?, cat);
    Ok(())
}

#[test]
fn a_pmt_gives_its_mode_and_the_ca_descriptors_of_both_levels() -> TestResult {
    let bytes = unhex(
        "02B021 0001C10000 E100 F009 09042600FFFF 650110 1B E100 F006 09042601E123 961016BF",
    )?;
    let pmt = Pmt::parse(Section::parse(&bytes)?)?;
    assert_eq!(pmt.scrambling_mode(), Some(ScramblingMode::CISSA));
    let systems: Vec<_> = pmt.ca_descriptors().map(|ca| ca.system.to_string()).collect();
    assert_eq!(systems, ["0x2600", "0x2601"]);
    Ok(())
}

#[test]
fn a_version_counts_modulo_32() {
    let next = [0, 7, 30, 31].map(|bits| Version::from_bits(bits).next());
    assert_eq!(next.map(Version::bits), [1, 8, 31, 0]);
    assert_eq!(next[2].to_string(), "31");
}

#[test]
fn private_data_follows_the_ca_pid() -> TestResult {
    let ca = CaDescriptor::new(CaSystemId(0x2601), Pid::NULL).with_private_data(&[0xAB, 0xCD])?;
    assert_eq!(ca.to_descriptor().to_bytes(), unhex("09 06 2601 FFFF ABCD")?);
    Ok(())
}

#[test]
fn each_scrambling_mode_has_its_name() {
    for (mode, shown) in [
        (0x01, "0x01 (DVB-CSA1)"),
        (0x02, "0x02 (DVB-CSA2)"),
        (0x03, "0x03 (DVB-CSA3)"),
        (0x04, "0x04 (DVB-CSA3, minimally enhanced)"),
        (0x05, "0x05 (DVB-CSA3, fully enhanced)"),
        (0x06, "0x06 (reserved)"),
        (0x10, "0x10 (DVB-CISSA)"),
        (0x70, "0x70 (ATIS IDSA)"),
        (0x80, "0x80 (user defined)"),
    ] {
        assert_eq!(ScramblingMode(mode).to_string(), shown);
        assert_eq!(ScramblingMode(mode).is_csa3(), shown.contains("CSA3"));
    }
}

/// A packet's continuity counter, its payload_unit_start_indicator and its payload.
type Piece = (u8, bool, &'static str);

fn assert_assembled(pieces: &[Piece], expected: &[Result<&str, SectionError>]) -> TestResult {
    let (mut assembler, mut found) = (SectionAssembler::default(), Vec::new());
    for &(counter, start, payload) in pieces {
        let builder = PacketBuilder::new(Pid::new(0x100)?).unit_start(start);
        let bytes =
            builder.continuity(ContinuityCounter::from_bits(counter)).build(&unhex(payload)?)?;
        assembler.push(Packet::new(&bytes), |section| {
            found.push(section.map(|section| hex::encode_upper(section.bytes())));
        });
    }
    let expected: Vec<_> = expected.iter().map(|section| section.map(str::to_owned)).collect();
    assert_eq!(found, expected);
    Ok(())
}

#[test]
fn a_repeated_counter_with_other_bytes_is_a_loss() -> TestResult {
    let pieces = [(0, true, "00 807003 AA"), (1, false, "BB"), (1, false, "EE"), (2, false, "CC")];
    assert_assembled(&pieces, &[Err(SectionError::Lost)])
}

#[test]
fn a_duplicate_of_the_first_packet_does_not_start_the_section_again() -> TestResult {
    let pieces = [(0, true, "00 807002 AA"), (0, true, "00 807002 AA"), (1, false, "BB")];
    assert_assembled(&pieces, &[Ok("807002AABB")])
}
