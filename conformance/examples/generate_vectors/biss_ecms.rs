//! BISS modes 2 and 3: the session key, the cipher block and the ECM.

use scramcheck_reference::biss::{Escrow, SessionKey, SessionWord};
use scramcheck_vectors::body::{BissEcm, Defect, KeyMapping};
use scramcheck_vectors::{Body, Case, Hex, VectorFile};

use crate::cases::{array, case, hex};
use crate::encodings::{Encodings, filler, section};

const SESSION_KEY: &str = "biss/2.4.2/session-key";
const SOURCE: &str = "Reference implementation; recomputed with OpenSSL";

const ZERO_ESCROW: &str = "0000000000000000000000000000";
const ESCROW: &str = "0102030405060708090A0B0C0D0E";
const SESSION_WORD: &str = "11223344556677";
const CONTROL_WORD: &str = "A13DBC9A42908F61";

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let keys = examples().into_iter().chain((0..168).rev().map(walking_key_bit)).collect();
    let blocks = (0..64).rev().map(walking_block_bit).collect();
    vec![
        (
            "biss/key-mapping.yaml",
            VectorFile::new("BISS modes 2 and 3: from session key to 3DES keys.", keys),
        ),
        (
            "biss/block-mapping.yaml",
            VectorFile::new("BISS modes 2 and 3: from control word to 3DES block.", blocks),
        ),
        ("biss/ecm.yaml", VectorFile::new("BISS modes 2 and 3: the ECM section.", ecms())),
    ]
}

fn mapping(escrow: [u8; 14], word: [u8; 7], control_word: [u8; 8]) -> Body {
    let key = SessionKey::new(Escrow(escrow), SessionWord(word));
    Body::KeyMapping(KeyMapping {
        escrow: escrow.into(),
        session_word: word.into(),
        des_keys: key.des_keys().map(Hex::from),
        control_word: control_word.into(),
        encrypted: key.encrypt(control_word).into(),
    })
}

fn examples() -> [Case; 5] {
    [
        (
            "zero-escrow",
            ZERO_ESCROW,
            SESSION_WORD,
            "The weak keys of the default escrow refused, or 7-byte keys padded instead of spread.",
        ),
        (
            "other-escrow",
            ESCROW,
            SESSION_WORD,
            "Escrow and word swapped, keys A, B and C reordered, or EEE for EDE.",
        ),
        ("zeros", ZERO_ESCROW, "00000000000000", "A session key of zeros refused."),
        (
            "ones",
            "FFFFFFFFFFFFFFFFFFFFFFFFFFFF",
            "FFFFFFFFFFFFFF",
            "Bits shifted in with their sign.",
        ),
        (
            "a-equals-c",
            "1122334455667708090A0B0C0D0E",
            SESSION_WORD,
            "Equal keys A and C refused as two-key 3DES.",
        ),
    ]
    .map(|(name, escrow, word, catches)| {
        let requirements = [SESSION_KEY, "biss/2.4.2/escrow-option"];
        let requirements = &requirements[..if escrow == ZERO_ESCROW { 1 } else { 2 }];
        let body = mapping(array(escrow), array(word), array(CONTROL_WORD));
        case(&format!("biss/key-mapping/{name}"), requirements, catches, SOURCE, body)
    })
}

/// Bits are numbered as in table 3: SK(167) is the first of the escrow, SK(0) the last of the word.
fn walking_key_bit(bit: usize) -> Case {
    let (escrow, word) = if bit < 56 { (0, 1_u64 << bit) } else { (1_u128 << (bit - 56), 0) };
    let ([_, _, escrow @ ..], [_, word @ ..]) = (escrow.to_be_bytes(), word.to_be_bytes());
    let (key, place) = (["C", "B", "A"][bit / 56], 56 - bit % 56);
    let catches = format!("SK({bit}) lost, or put anywhere but {key}({place}).");
    let body = mapping(escrow, word, array(CONTROL_WORD));
    case(&format!("biss/key-mapping/bit-{bit:03}"), &[SESSION_KEY], &catches, SOURCE, body)
}

/// Bits are numbered as in table 4. These blocks test the mapping alone, and have no checksums.
fn walking_block_bit(bit: u32) -> Case {
    let catches = format!("CW({bit}) put anywhere but bit {} of the 3DES block.", 64 - bit);
    let body = mapping(array(ESCROW), array(SESSION_WORD), (1_u64 << bit).to_be_bytes());
    case(
        &format!("biss/block-mapping/bit-{bit:02}"),
        &["biss/2.4.2/block-mapping"],
        &catches,
        SOURCE,
        body,
    )
}

fn ecms() -> Vec<Case> {
    // The ECM's reader does not decrypt, so any 8 bytes do for a word.
    const EVEN: &str = "E0E1E2E3E4E5E6E7";
    const ODD: &str = "D0D1D2D3D4D5D6D7";
    let ecm = Encodings {
        kind: Body::BissEcm,
        prefix: "biss/ecm",
        requirement: "biss/2.4.3/ecm-layout",
        source: "Table 5 of BISS",
    };
    let bytes = |start, option: u8, private: &str| {
        section(start, &format!("{option:02X} {EVEN} {ODD} {private}"))
    };
    let fields = |table_id, fixed_bits_option, private: &str| BissEcm {
        table_id,
        fixed_bits_option,
        even_cw_encrypted: hex(EVEN),
        odd_cw_encrypted: hex(ODD),
        private_data: hex(private),
    };
    let (longest, option) = (filler(236), ecm.under("biss/2.4.2/escrow-option"));
    vec![
        ecm.valid(
            "table-80",
            "The even and odd words swapped, or a CRC added.",
            &bytes("807", 0, ""),
            fields(0x80, 0, ""),
        ),
        ecm.valid(
            "table-81",
            "table_id 0x81 taken to put the odd word first.",
            &bytes("817", 0, ""),
            fields(0x81, 0, ""),
        ),
        option.valid(
            "option-01",
            "fixed_bits_option ignored.",
            &bytes("807", 1, ""),
            fields(0x80, 1, ""),
        ),
        option.valid(
            "option-ff",
            "fixed_bits_option read as a signed number.",
            &bytes("807", 0xFF, ""),
            fields(0x80, 0xFF, ""),
        ),
        ecm.valid(
            "private-bytes",
            "Private bytes refused, or taken for a CRC.",
            &bytes("807", 0, "CAFEF00D"),
            fields(0x80, 0, "CAFEF00D"),
        ),
        ecm.valid(
            "longest",
            "A section of 256 bytes refused.",
            &bytes("817", 0, &longest),
            fields(0x81, 0, &longest),
        ),
        ecm.acceptable(
            "reserved-zero",
            "Reserved bits compared, where a reader ignores them.",
            &bytes("800", 0, ""),
            fields(0x80, 0, ""),
        ),
        ecm.invalid(
            "too-long",
            "The limit of 256 bytes applied without the header.",
            &bytes("807", 0, &filler(237)),
            Defect::TooLong,
        ),
        ecm.invalid("empty", "Fields read from an empty section.", "807000", Defect::Truncated),
        ecm.invalid(
            "one-word",
            "The odd word read from beyond the section.",
            &section("807", &format!("00 {EVEN}")),
            Defect::Truncated,
        ),
        ecm.invalid(
            "no-option",
            "fixed_bits_option left out.",
            &section("807", &format!("{EVEN} {ODD}")),
            Defect::Truncated,
        ),
        ecm.invalid(
            "long-header",
            "section_syntax_indicator set.",
            &bytes("80F", 0, ""),
            Defect::SyntaxIndicator,
        ),
        ecm.under("biss/2.4.3/ecm-table-id").invalid(
            "table-82",
            "A private CA message taken for an ECM.",
            &bytes("827", 0, ""),
            Defect::Identifier,
        ),
    ]
}
