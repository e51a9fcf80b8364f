//! The PAT, the CAT, the PMT and the CA message section.

use scramcheck_vectors::body::{
    CaMessage, Cat, Component, Defect, Pat, PatEntry, Pmt, SectionHeader,
};
use scramcheck_vectors::{Body, Case, Hex, VectorFile};

use crate::cases::hex;
use crate::encodings::{Encodings, filler, long_section, section};

const SYNTAX: &str = "mpeg2/2.4.4/section-syntax";
const CRC: &str = "mpeg2/2.4.4/section-crc";
const SOURCE: &str = "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit";

const PAT: Encodings<Pat> =
    Encodings { kind: Body::Pat, prefix: "mpeg2/pat", requirement: SYNTAX, source: SOURCE };
const CAT: Encodings<Cat> =
    Encodings { kind: Body::Cat, prefix: "mpeg2/cat", requirement: SYNTAX, source: SOURCE };
const PMT: Encodings<Pmt> =
    Encodings { kind: Body::Pmt, prefix: "mpeg2/pmt", requirement: SYNTAX, source: SOURCE };

/// The header that `C1 00 00` spells.
const FIRST: SectionHeader =
    SectionHeader { version: 0, current: true, section_number: 0, last_section_number: 0 };

/// The start of programme 1's PMT, up to its PCR_PID of 0x100.
const PMT_START: &str = "0001 C1 00 00 E100";

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let tables = [pats(), cats(), pmts(), broken_pmts()].concat();
    vec![
        ("mpeg2/sections.yaml", VectorFile::new("MPEG-2: the PAT, the CAT and the PMT.", tables)),
        ("biss/sections.yaml", VectorFile::new("BISS: the CAT, and the PMT of each mode.", biss())),
        ("dvb/ca-message.yaml", VectorFile::new("DVB: the CA message section.", ca_messages())),
    ]
}

/// `digits` with the lowest bit of the byte at `offset` flipped.
fn damaged(digits: &str, offset: usize) -> String {
    let mut bytes = hex(digits).to_vec();
    bytes[offset] ^= 1;
    Hex::from(bytes).to_string()
}

fn pats() -> Vec<Case> {
    let pat = |header, programs: &[(u16, u16)]| Pat {
        header,
        transport_stream_id: 0x1234,
        programs: programs
            .iter()
            .map(|&(program_number, pid)| PatEntry { program_number, pid })
            .collect(),
    };
    let one = long_section("00B", "1234 C1 00 00 0001 F000");
    let second =
        SectionHeader { version: 31, current: false, section_number: 1, last_section_number: 2 };
    vec![
        PAT.valid(
            "one-programme",
            "A section_length that leaves out the CRC.",
            &one,
            pat(FIRST, &[(1, 0x1000)]),
        ),
        PAT.valid(
            "network",
            "Programme 0 taken for a service.",
            &long_section("00B", "1234 C1 00 00 0000 E010 FFFF FFFE"),
            pat(FIRST, &[(0, 0x10), (0xFFFF, 0x1FFE)]),
        ),
        PAT.valid(
            "empty",
            "A PAT without programmes refused.",
            &long_section("00B", "1234 C1 00 00"),
            pat(FIRST, &[]),
        ),
        PAT.valid(
            "next-version",
            "The bits of the version and current_next_indicator mixed up.",
            &long_section("00B", "1234 FE 01 02 0002 E200"),
            pat(second, &[(2, 0x200)]),
        ),
        PAT.under(CRC).invalid("bad-crc", "The CRC not checked.", &damaged(&one, 9), Defect::Crc),
        PAT.invalid(
            "half-entry",
            "A PID read from the CRC.",
            &long_section("00B", "1234 C1 00 00 0001"),
            Defect::Truncated,
        ),
        PAT.invalid(
            "short-header",
            "section_syntax_indicator not set.",
            &long_section("003", "1234 C1 00 00 0001 F000"),
            Defect::SyntaxIndicator,
        ),
        PAT.invalid(
            "past-last",
            "A section_number beyond the last.",
            &long_section("00B", "1234 C1 01 00 0001 F000"),
            Defect::ForbiddenValue,
        ),
    ]
}

fn cats() -> Vec<Case> {
    let emms = ["09044ABCE030", "09064ABDE031AA55"];
    let two_systems = long_section("01B", &format!("FFFF C1 00 00 {}", emms.concat()));
    vec![
        CAT.valid(
            "two-systems",
            "A loop length expected, which the CAT does not have.",
            &two_systems,
            Cat { header: FIRST, descriptors: emms.map(hex).into() },
        ),
        CAT.under(CRC).invalid(
            "bad-crc",
            "The CRC not checked.",
            &damaged(&two_systems, 13),
            Defect::Crc,
        ),
        CAT.invalid(
            "descriptor-overrun",
            "A descriptor read into the CRC.",
            &long_section("01B", "FFFF C1 00 00 0906 4ABC E030"),
            Defect::Truncated,
        ),
        CAT.invalid(
            "no-crc",
            "An empty CAT sent without its CRC.",
            &section("01B", "FFFF C1 00 00"),
            Defect::Truncated,
        ),
    ]
}

/// Programme 1, with H.264 on PID 0x100 and AAC on 0x101: the section, and its fields.
fn pmt(programme: &[&str], video: &[&str], audio: &[&str]) -> (String, Pmt) {
    let counted = |descriptors: &[&str]| section("F", &descriptors.concat());
    let list =
        |descriptors: &[&str]| descriptors.iter().map(|descriptor| hex(descriptor)).collect();
    let body = format!(
        "{PMT_START} {} 1B E100 {} 0F E101 {}",
        counted(programme),
        counted(video),
        counted(audio)
    );
    let components = vec![
        Component { stream_type: 0x1B, pid: 0x100, descriptors: list(video) },
        Component { stream_type: 0x0F, pid: 0x101, descriptors: list(audio) },
    ];
    let fields = Pmt {
        header: FIRST,
        program_number: 1,
        pcr_pid: 0x100,
        descriptors: list(programme),
        components,
    };
    (long_section("02B", &body), fields)
}

fn valid_pmt(
    encodings: &Encodings<Pmt>,
    name: &str,
    catches: &str,
    (bytes, fields): (String, Pmt),
) -> Case {
    encodings.valid(name, catches, &bytes, fields)
}

/// A PMT of `len` bytes, which user-private descriptors fill up.
fn pmt_of_len(len: usize) -> (String, Pmt) {
    let private = |len: usize| format!("F0{:02X}{}", len - 2, filler(len - 2));
    let (full, last) = (private(257), private(len - 26 - 3 * 257));
    pmt(&[&full, &full], &[&full], &[&last])
}

fn pmts() -> Vec<Case> {
    let language = "0A04656E6700";
    let (clear, fields) = pmt(&[], &[], &[]);
    vec![
        valid_pmt(&PMT, "clear", "A section_length that leaves out the CRC.", pmt(&[], &[], &[])),
        valid_pmt(
            &PMT,
            "unknown-descriptors",
            "Descriptors dropped or reordered by a rewrite.",
            pmt(&["F003010203", "F100"], &["520101"], &[language, "520102"]),
        ),
        valid_pmt(
            &PMT.under("dvb/8/descriptor"),
            "scrambling-descriptor",
            "program_info_length not grown with the descriptor.",
            pmt(&["650102"], &[], &[language]),
        ),
        valid_pmt(
            &PMT.under("mpeg2/2.6.16/ca-descriptor"),
            "two-ca-systems",
            "All but the first CA descriptor dropped.",
            pmt(&["09044ABCE120", "09044ABDE121"], &[], &[]),
        ),
        valid_pmt(
            &PMT,
            "longest",
            "A section of 1,024 bytes, over six packets, cut short or refused.",
            pmt_of_len(1024),
        ),
        PMT.acceptable(
            "stuffed",
            "The stuffing after a section taken for part of it.",
            &format!("{clear} FFFFFFFF"),
            fields,
        ),
    ]
}

fn broken_pmts() -> Vec<Case> {
    let with = |loops: &str| long_section("02B", &format!("{PMT_START} {loops}"));
    let (scrambled, _) = pmt(&["650102"], &[], &[]);
    let cut = Hex::from(&hex(&scrambled)[..20]).to_string();
    vec![
        PMT.under(CRC).invalid(
            "bad-crc",
            "A descriptor changed under the old CRC.",
            &damaged(&scrambled, 14),
            Defect::Crc,
        ),
        PMT.invalid(
            "too-long",
            "A PMT grown past 1,024 bytes.",
            &pmt_of_len(1025).0,
            Defect::TooLong,
        ),
        PMT.invalid(
            "cut-short",
            "A section read beyond the bytes that came.",
            &cut,
            Defect::Truncated,
        ),
        PMT.invalid(
            "program-info-overrun",
            "program_info_length trusted.",
            &with("F020 650102"),
            Defect::Truncated,
        ),
        PMT.invalid(
            "descriptor-overrun",
            "A descriptor read beyond its loop.",
            &with("F002 6501 1B E100 F000"),
            Defect::Truncated,
        ),
        PMT.invalid(
            "es-info-overrun",
            "ES_info_length trusted.",
            &with("F000 1B E100 F004"),
            Defect::Truncated,
        ),
        PMT.invalid(
            "half-component",
            "A component read from the CRC.",
            &with("F000 1B E1"),
            Defect::Truncated,
        ),
        PMT.invalid(
            "two-sections",
            "A PMT split into sections.",
            &long_section("02B", "0001 C1 00 01 E100 F000"),
            Defect::ForbiddenValue,
        ),
        PMT.invalid(
            "other-table",
            "Any section on the PMT's PID taken for the PMT.",
            &long_section("C0B", &format!("{PMT_START} F000")),
            Defect::Identifier,
        ),
    ]
}

fn biss() -> Vec<Case> {
    let cat = Encodings { prefix: "biss/cat", requirement: "biss/2.1/cat", ..CAT };
    let fixed = Encodings { prefix: "biss/pmt", requirement: "biss/2.3.2/ca-descriptor", ..PMT };
    let with_ecms = fixed.under("biss/2.4.4/ca-descriptor");
    let empty = Cat { header: FIRST, descriptors: Vec::new() };
    vec![
        cat.valid(
            "empty",
            "The empty CAT refused, or sent with current_next_indicator 0.",
            &long_section("01B", "FFFF C1 00 00"),
            empty,
        ),
        valid_pmt(
            &fixed,
            "mode1",
            "The CA descriptor missing, or on the components.",
            pmt(&["09042600FFFF"], &[], &[]),
        ),
        valid_pmt(
            &with_ecms,
            "mode2",
            "The CA descriptor on the components, which means mode 3.",
            pmt(&["09042601E120"], &[], &[]),
        ),
        valid_pmt(
            &with_ecms,
            "mode3",
            "One CA descriptor for the programme, which means mode 2.",
            pmt(&[], &["09042601E120"], &["09042601E121"]),
        ),
    ]
}

fn ca_messages() -> Vec<Case> {
    let message = Encodings {
        kind: Body::CaMessage,
        prefix: "dvb/ca-message",
        requirement: "dvb/7/ca-section",
        source: "Tables 3 and 4 of ETSI TS 100 289",
    };
    let fields = |table_id, is_ecm, data: &str| CaMessage { table_id, is_ecm, data: hex(data) };
    let (data, longest) = ("0102030405", filler(253));
    let (not_ecm, not_ca) =
        ("A private CA message taken for an ECM, or refused.", "A table_id outside 0x80 to 0x8F.");
    vec![
        message.valid(
            "table-80",
            "The last four bytes taken for a CRC.",
            &section("807", data),
            fields(0x80, true, data),
        ),
        message.valid(
            "table-81",
            "Only table_id 0x80 taken for an ECM.",
            &section("817", data),
            fields(0x81, true, data),
        ),
        message.valid("table-82", not_ecm, &section("827", data), fields(0x82, false, data)),
        message.valid("table-8f", not_ecm, &section("8F7", data), fields(0x8F, false, data)),
        message.valid("empty", "A message without data refused.", "807000", fields(0x80, true, "")),
        message.valid(
            "longest",
            "A section of 256 bytes refused.",
            &section("807", &longest),
            fields(0x80, true, &longest),
        ),
        message.acceptable(
            "reserved-zero",
            "Reserved bits compared, where a reader ignores them.",
            &section("800", data),
            fields(0x80, true, data),
        ),
        message.invalid(
            "too-long",
            "The limit of 256 bytes applied without the header.",
            &section("807", &filler(254)),
            Defect::TooLong,
        ),
        message.invalid(
            "length-256",
            "The top four bits of CA_section_length ignored.",
            &section("807", &filler(256)),
            Defect::TooLong,
        ),
        message.invalid(
            "cut-short",
            "CA_section_length trusted.",
            "807006 0102030405",
            Defect::Truncated,
        ),
        message.invalid(
            "long-header",
            "section_syntax_indicator set.",
            &section("80F", data),
            Defect::SyntaxIndicator,
        ),
        message.invalid("table-7f", not_ca, &section("7F7", data), Defect::Identifier),
        message.invalid("table-90", not_ca, &section("907", data), Defect::Identifier),
    ]
}
