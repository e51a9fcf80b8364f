//! Scrambling control in transport packets and PES headers, and where the payload starts.

use scramcheck_vectors::body::{Defect, Packet, PesHeader, Scrambling};
use scramcheck_vectors::{Body, Case, VectorFile};

use crate::encodings::{Encodings, filler};

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    vec![
        ("dvb/packet.yaml", VectorFile::new("DVB: the header of a transport packet.", packets())),
        ("dvb/pes-header.yaml", VectorFile::new("DVB: the header of a PES packet.", pes_headers())),
    ]
}

fn stuffing(len: usize) -> String {
    "FF".repeat(len)
}

fn packets() -> Vec<Case> {
    use Scrambling::{Clear, Even, Odd};
    let control = Encodings {
        kind: Body::Packet,
        prefix: "dvb/packet",
        requirement: "dvb/5.1/scrambling-control",
        source: "The syntax of ISO/IEC 13818-1, with table 1 of ETSI TS 100 289",
    };
    let header = control.under("mpeg2/2.4.3/header-clear");
    // `start` is the fourth byte of the header, and the adaptation field.
    let bytes = |start: &str, payload_len| format!("47 0100 {start} {}", filler(payload_len));
    let fields = |scrambling, payload_length| Packet { pid: 0x100, scrambling, payload_length };
    let adapted =
        |control: &str, len: usize| format!("{control} {len:02X} 00 {}", stuffing(len - 1));
    let either = "A packet without payload refused for its scrambling control.";
    vec![
        control.valid(
            "clear",
            "A clear packet descrambled.",
            &bytes("1F", 184),
            fields(Clear, 184),
        ),
        control.valid("even", "Even and odd swapped.", &bytes("9F", 184), fields(Even, 184)),
        control.valid("odd", "Even and odd swapped.", &bytes("D0", 184), fields(Odd, 184)),
        control.invalid(
            "reserved",
            "01 sent, or taken for the odd key.",
            &bytes("50", 184),
            Defect::ForbiddenValue,
        ),
        header.valid(
            "empty-adaptation",
            "An adaptation field of length 0 taken to have flags.",
            &bytes("B0 00", 183),
            fields(Even, 183),
        ),
        header.valid(
            "pcr",
            "adaptation_field_length taken to count itself.",
            &bytes("B0 07 10 00000000 7E00", 176),
            fields(Even, 176),
        ),
        header.valid(
            "one-byte",
            "A payload of one byte taken for none.",
            &bytes(&adapted("F0", 182), 1),
            fields(Odd, 1),
        ),
        header.acceptable(
            "no-payload-clear",
            either,
            &bytes(&adapted("20", 183), 0),
            fields(Clear, 0),
        ),
        header.acceptable(
            "no-payload-marked",
            either,
            &bytes(&adapted("A0", 183), 0),
            fields(Even, 0),
        ),
        header.invalid(
            "adaptation-overrun",
            "A payload of negative length.",
            &bytes(&format!("B0 B8 00 {}", stuffing(182)), 0),
            Defect::TooLong,
        ),
        header.invalid(
            "reserved-adaptation",
            "adaptation_field_control 00 taken for a payload.",
            &bytes("80", 184),
            Defect::ForbiddenValue,
        ),
    ]
}

fn pes_headers() -> Vec<Case> {
    use Scrambling::{Clear, Even, Odd};
    let control = Encodings {
        kind: Body::PesHeader,
        prefix: "dvb/pes-header",
        requirement: "dvb/5.1/pes-scrambling-control",
        source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289",
    };
    let size = control.under("dvb/5.3/pes-header");
    // A video header of `len` bytes: `flags`, a PTS, and stuffing.
    let bytes = |flags: &str, len: usize| {
        format!("000001 E0 0000 {flags} 80 {:02X} 2100010001 {}", len - 9, stuffing(len - 14))
    };
    let fields =
        |scrambling, header_length| PesHeader { stream_id: 0xE0, scrambling, header_length };
    let padding = PesHeader { stream_id: 0xBE, scrambling: Clear, header_length: 6 };
    vec![
        control.valid(
            "clear",
            "The marker bits taken for the scrambling control.",
            &bytes("80", 14),
            fields(Clear, 14),
        ),
        control.valid("even", "Even and odd swapped.", &bytes("A0", 14), fields(Even, 14)),
        control.valid("odd", "Even and odd swapped.", &bytes("B0", 14), fields(Odd, 14)),
        control.valid(
            "padding",
            "Padding bytes taken for flags that say scrambled.",
            "000001 BE 0004 FFFFFFFF",
            padding,
        ),
        control.invalid(
            "reserved",
            "01 sent, or taken for the odd key.",
            &bytes("90", 14),
            Defect::ForbiddenValue,
        ),
        control.invalid(
            "marker-bits",
            "The scrambling control written over the marker bits.",
            &bytes("C0", 14),
            Defect::ForbiddenValue,
        ),
        control.invalid(
            "start-code",
            "Scrambled bytes read as a header.",
            "000101 E0 0000 80 00 00",
            Defect::Identifier,
        ),
        size.valid(
            "scrambled-184",
            "A header that just fills a packet refused.",
            &bytes("A0", 184),
            fields(Even, 184),
        ),
        size.valid(
            "clear-185",
            "The limit applied to a PES packet that is not scrambled.",
            &bytes("80", 185),
            fields(Clear, 185),
        ),
        size.invalid(
            "scrambled-185",
            "A scrambled PES packet whose header needs two packets.",
            &bytes("A0", 185),
            Defect::TooLong,
        ),
        size.invalid(
            "header-overrun",
            "PES_header_data_length trusted.",
            "000001 C0 0007 A0 80 05 2100010001",
            Defect::Truncated,
        ),
    ]
}
