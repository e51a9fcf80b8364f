//! The CA descriptor, as MPEG-2 and BISS use it, and the scrambling descriptor.

use scramcheck_vectors::body::{CaDescriptor, CaSystem, Defect, ModeMeaning, ScramblingDescriptor};
use scramcheck_vectors::{Body, Case, VectorFile};

use crate::cases::hex;
use crate::encodings::{Encodings, filler};

pub(crate) const CA: Encodings<CaDescriptor> = Encodings {
    kind: Body::CaDescriptor,
    prefix: "mpeg2/ca-descriptor",
    requirement: "mpeg2/2.6.16/ca-descriptor",
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1",
};

const SCRAMBLING: Encodings<ScramblingDescriptor> = Encodings {
    kind: Body::ScramblingDescriptor,
    prefix: "dvb/descriptor",
    requirement: "dvb/8/descriptor",
    source: "Tables 5 and 6 of ETSI TS 100 289",
};

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    vec![
        ("mpeg2/ca-descriptor.yaml", VectorFile::new("MPEG-2: the CA descriptor.", any_system())),
        ("biss/ca-descriptor.yaml", VectorFile::new("BISS: the CA descriptors.", biss())),
        ("biss2/ca-descriptor.yaml", VectorFile::new("BISS2: the CA descriptor.", biss2())),
        (
            "dvb/descriptor.yaml",
            VectorFile::new(
                "DVB: the scrambling descriptor, at the ends of each range of modes.",
                dvb(),
            ),
        ),
        ("idsa/descriptor.yaml", VectorFile::new("ATIS IDSA: the scrambling descriptor.", atis())),
    ]
}

pub(crate) fn ca(ca_system_id: u16, system: CaSystem, ca_pid: u16, private: &str) -> CaDescriptor {
    CaDescriptor { ca_system_id, system, ca_pid, private_data: hex(private) }
}

fn any_system() -> Vec<Case> {
    let other = |pid, private: &str| ca(0x4ABC, CaSystem::Other, pid, private);
    let longest = filler(251);
    vec![
        CA.valid(
            "plain",
            "The bytes of CA_system_ID or CA_PID swapped.",
            "09 04 4ABC E123",
            other(0x123, ""),
        ),
        CA.valid(
            "high-pid",
            "The thirteenth bit of CA_PID lost.",
            "09 04 4ABC FFFE",
            other(0x1FFE, ""),
        ),
        CA.valid(
            "private-data",
            "Private data refused or dropped.",
            "09 07 4ABC E123 010203",
            other(0x123, "010203"),
        ),
        CA.valid(
            "longest",
            "descriptor_length read as a signed number.",
            &format!("09 FF 4ABC E123 {longest}"),
            other(0x123, &longest),
        ),
        CA.acceptable(
            "reserved-zero",
            "Reserved bits compared, where a reader ignores them.",
            "09 04 4ABC 0123",
            other(0x123, ""),
        ),
        CA.invalid("empty", "Fields read from an empty descriptor.", "09 00", Defect::Truncated),
        CA.invalid(
            "half-pid",
            "CA_PID read from beyond the descriptor.",
            "09 03 4ABC E1",
            Defect::Truncated,
        ),
        CA.invalid(
            "overrun",
            "A descriptor_length that counts the tag and itself.",
            "09 06 4ABC E123",
            Defect::Truncated,
        ),
        CA.invalid(
            "other-tag",
            "Another descriptor of four bytes taken for this one.",
            "0A 04 656E6700",
            Defect::Identifier,
        ),
    ]
}

fn biss() -> Vec<Case> {
    let fixed = Encodings {
        prefix: "biss/ca-descriptor",
        requirement: "biss/2.3.2/ca-descriptor",
        source: "Tables 2 and 6 of BISS",
        ..CA
    };
    let with_ecms = fixed.under("biss/2.4.4/ca-descriptor");
    let mode1 = || ca(0x2600, CaSystem::BissFixed, 0x1FFF, "");
    vec![
        fixed.valid(
            "mode1",
            "Another system than 0x2600, or another PID than 0x1FFF.",
            "09 04 2600 FFFF",
            mode1(),
        ),
        fixed.acceptable(
            "mode1-reserved-zero",
            "The reserved bits taken for part of CA_PID.",
            "09 04 2600 1FFF",
            mode1(),
        ),
        fixed.invalid(
            "mode1-with-pid",
            "An ECM PID announced where there are no ECMs.",
            "09 04 2600 E100",
            Defect::ForbiddenValue,
        ),
        fixed.invalid(
            "mode1-no-pid",
            "CA_PID left out because there are no ECMs.",
            "09 02 2600",
            Defect::Truncated,
        ),
        with_ecms.valid(
            "modes-2-3",
            "The system ID of mode 1 used with ECMs.",
            "09 04 2601 E123",
            ca(0x2601, CaSystem::BissEcm, 0x123, ""),
        ),
    ]
}

fn biss2() -> Vec<Case> {
    let fixed = Encodings {
        prefix: "biss2/ca-descriptor",
        requirement: "biss2/mode1/ca-descriptor",
        source: "Public implementations of BISS2",
        ..CA
    };
    vec![
        fixed.valid(
            "mode1",
            "The system ID of the first BISS used for BISS2.",
            "09 04 2602 FFFF",
            ca(0x2602, CaSystem::Biss2Fixed, 0x1FFF, ""),
        ),
        fixed.invalid(
            "mode1-with-pid",
            "An ECM PID announced where there are no ECMs.",
            "09 04 2602 E100",
            Defect::ForbiddenValue,
        ),
    ]
}

/// The descriptor of `mode`, which is invalid if the mode has no meaning.
fn mode(
    encodings: &Encodings<ScramblingDescriptor>,
    mode: u8,
    meaning: Option<ModeMeaning>,
) -> Case {
    let (name, bytes) = (format!("mode-{mode:02x}"), format!("65 01 {mode:02X}"));
    match meaning {
        Some(algorithm) => {
            let fields = ScramblingDescriptor { scrambling_mode: mode, algorithm };
            encodings.valid(
                &name,
                "A mode taken for another, or for a reserved one.",
                &bytes,
                fields,
            )
        }
        None => encodings.invalid(
            &name,
            "A reserved mode sent, or taken for a known one.",
            &bytes,
            Defect::ForbiddenValue,
        ),
    }
}

fn dvb() -> Vec<Case> {
    use ModeMeaning::{Cissa, Csa1, Csa2, Csa3, UserDefined};
    let assigned = [
        (0x01, Csa1),
        (0x02, Csa2),
        (0x03, Csa3),
        (0x04, Csa3),
        (0x05, Csa3),
        (0x80, UserDefined),
        (0xFE, UserDefined),
    ];
    let later = Encodings {
        source: "Reserved in ETSI TS 100 289 V1.1.1, and DVB-CISSA in later editions",
        ..SCRAMBLING
    };
    let mut cases =
        Vec::from(assigned.map(|(value, meaning)| mode(&SCRAMBLING, value, Some(meaning))));
    cases.push(mode(&later, 0x10, Some(Cissa)));
    cases.extend([0x00, 0x06, 0x0F, 0x6F, 0xFF].map(|value| mode(&SCRAMBLING, value, None)));
    cases.extend([
        SCRAMBLING.invalid(
            "empty",
            "The mode read from beyond the descriptor.",
            "65 00",
            Defect::Truncated,
        ),
        SCRAMBLING.invalid(
            "overrun",
            "A descriptor_length that counts the tag and itself.",
            "65 03 01",
            Defect::Truncated,
        ),
        SCRAMBLING.invalid("two-bytes", "A mode of 16 bits.", "65 02 0001", Defect::TooLong),
        SCRAMBLING.invalid(
            "decimal-tag",
            "The tag written as decimal 65.",
            "41 01 01",
            Defect::Identifier,
        ),
    ]);
    cases
}

fn atis() -> Vec<Case> {
    let atis = Encodings {
        prefix: "idsa/descriptor",
        requirement: "idsa/3.2/descriptor",
        source: "Clause 3.2 of ATIS-0800006",
        ..SCRAMBLING
    };
    vec![
        mode(&atis, 0x70, Some(ModeMeaning::Idsa)),
        mode(&atis, 0x71, None),
        mode(&atis, 0x7F, None),
        atis.invalid(
            "decimal-mode",
            "The mode written as decimal 70.",
            "65 01 46",
            Defect::ForbiddenValue,
        ),
    ]
}
