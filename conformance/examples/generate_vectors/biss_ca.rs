//! BISS-CA: the standard's worked example, each encoding with its malformed forms, and key IDs.

use scramcheck_reference::biss::ca::{PrivateKey, PublicKey};
use scramcheck_vectors::body::biss_ca::{
    Ecm, Emm, Entry, KeyId, Ladder, Session, SessionData, Sessions,
};
use scramcheck_vectors::body::{Defect, Parity};
use scramcheck_vectors::{Body, Case, VectorFile};

use crate::cases::{case, hex, noise};
use crate::encodings::{Encodings, filler, long_section, section};

const EXAMPLE: &str =
    "EBU Tech 3292-s1, Annex C, as dvbipitools transcribes it; recomputed with OpenSSL";
const LAYOUT: &str = "The layout that Upipe and dvbipitools share, around the values of Annex C";

const KEY_ID: &str = "1D68E8A452155523";
const SESSION_KEY: &str = "298238BE84AE1D6CD62AE95290649DF1";
const OTHER_KEY: &str = "000102030405060708090A0B0C0D0E0F";
const IV: &str = "6DFDBF58B0394B4AAAA4EF865F63BF86";
const WORDS: &str = "9D42C2ECD2DE5B15F227AEA7DBA5F8F0 1C273FC4BD664B40FD8CD3B05B26D342";
const EVEN: &str = "218BF6FAC39FACE825CD1EDEB7BF6A17";
const ODD: &str = "10F93B6E5D94F5CC38520574B14B1940";
const SEALED: &str = "\
    4FDFA98A0AB55F681F6FEC2B38F4697F460FC9208EA2BBC51B1684F501187F6E\
    09D5243007549F22437187FFA82D2BB53ED5BAED02D6BD1D0B5807411AE06023\
    CB923B4F895FDB5F611F397099408AD1756621A056909BA80A6FC59E68A71DE5\
    6AAC60EBDC24E93B1A0BC87E1600FE75EACFE06A2D66739F16CBC9E74B7BCB08\
    88DF1777CAC58E0D1444E55F4C802B39D8F4163720E6DD505C6DCA7CA2D3956D\
    457E82E68EC3980A6EAD3CFEA888D3C25A4EC88F60737DE8F3A7B3D407E29A5C\
    3914063FCB1404BF3337162EDD04B70CD7302A07CDD10EE1845DAFEAA84CC692\
    4366ADB2593C5843CDE51C375852101F02E4D165A62728E61B99218F123A8E24";
const SESSION: Session = Session { id: 0x0042, network: 0x1234 };

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let encodings = [sessions(), ecms(), emms(), session_data()].concat();
    vec![
        (
            "biss-ca/ladder.yaml",
            VectorFile::new("BISS-CA: key IDs, and the way to the session words.", ladder()),
        ),
        (
            "biss-ca/encodings.yaml",
            VectorFile::new("BISS-CA: descriptors, ECMs, EMMs and session data.", encodings),
        ),
    ]
}

fn ladder() -> Vec<Case> {
    let key = PrivateKey::example();
    let ladder = Ladder {
        private_key: key.to_der().into(),
        encrypted_session_data: hex(SEALED),
        session_data: hex(&format!("0016 8111 00 {SESSION_KEY} 8201 00")),
        session_key: hex(SESSION_KEY),
        iv: hex(IV),
        words: hex(WORDS),
        encrypted_words: hex(&format!("{EVEN} {ODD}")),
    };
    let of_id = |name: &str, catches, source, public_key: Vec<u8>, key_id| {
        let body = Body::BissCaKeyId(KeyId { public_key: public_key.into(), key_id });
        case(&format!("biss-ca/key-id/{name}"), &["biss-ca/ladder/key-id"], catches, source, body)
    };
    let keys = (0..).map(|number| {
        PublicKey::from_modulus(
            &[&[0xC5][..], &noise(&format!("modulus {number}"), 254), &[1]].concat(),
        )
        .expect("it is a modulus")
    });
    let with_id = |name, catches, suits: fn([u8; 8]) -> bool| {
        let key = keys.clone().find(|key| suits(key.id().0)).expect("there is no end of keys");
        of_id(
            name,
            catches,
            "Reference implementation; recomputed with OpenSSL",
            key.to_der(),
            key.id().0.into(),
        )
    };
    vec![
        case(
            "biss-ca/annex-c",
            &["biss-ca/ladder/session-data", "biss-ca/ladder/session-words"],
            "SHA-1 in OAEP or in MGF1, or both words in one CBC chain.",
            EXAMPLE,
            Body::BissCaLadder(ladder),
        ),
        of_id(
            "annex-c",
            "A hash of the bare key or of its PEM, or the last 8 bytes of the hash.",
            EXAMPLE,
            key.public().to_der(),
            hex(KEY_ID),
        ),
        with_id(
            "leading-zero",
            "An ID kept as a number or a string, which loses a first byte of zero.",
            |id| id[0] == 0,
        ),
        with_id("top-bit", "An ID kept as a signed number.", |id| id[0] >= 0x80),
    ]
}

fn sessions() -> Vec<Case> {
    let of = Encodings {
        kind: Body::BissCaSessions,
        prefix: "biss-ca/descriptor",
        requirement: "biss-ca/signalling/ca-descriptor",
        source: LAYOUT,
    };
    let one = || Sessions { sessions: vec![SESSION] };
    vec![
        of.valid("one-session", "The two IDs in the wrong order.", "8004 0042 1234", one()),
        of.acceptable(
            "two-sessions",
            "Only the first pair read.",
            "8008 0042 1234 FFFF 0000",
            Sessions { sessions: vec![SESSION, Session { id: 0xFFFF, network: 0 }] },
        ),
        of.acceptable(
            "behind-another",
            "The session descriptor expected first.",
            "F002 8004 8004 0042 1234",
            one(),
        ),
        of.invalid(
            "half-a-pair",
            "A length that is no multiple of four.",
            "8002 0042",
            Defect::Truncated,
        ),
        of.invalid("cut-short", "The descriptor's length trusted.", "8004 0042", Defect::Truncated),
        of.invalid(
            "no-session",
            "The IDs without their tag and length.",
            "0000 1200",
            Defect::ForbiddenValue,
        ),
    ]
}

fn ecms() -> Vec<Case> {
    let of = Encodings {
        kind: Body::BissCaEcm,
        prefix: "biss-ca/ecm",
        requirement: "biss-ca/ecm/layout",
        source: LAYOUT,
    };
    let data = |middle: &str| format!("0042 C1 0000 1234 {middle} {IV} {EVEN} {ODD}");
    let with = |middle| long_section("80B", &data(middle));
    let ecm = || Ecm {
        session: SESSION,
        version: 0,
        descriptors: Vec::new(),
        session_key_parity: Parity::Even,
        iv: hex(IV),
        even: hex(EVEN),
        odd: hex(ODD),
    };
    vec![
        of.valid(
            "annex-c",
            "A short section, or the words in the wrong order.",
            &format!("80B03E {} 2A83438A", data("1000 7F")),
            ecm(),
        ),
        of.valid(
            "odd-key",
            "The parity in the bottom bit.",
            &with("1000 FF"),
            Ecm { session_key_parity: Parity::Odd, ..ecm() },
        ),
        of.valid(
            "descriptors",
            "The IV expected at a fixed place.",
            &with("1005 F000 F10180 7F"),
            Ecm { descriptors: vec![hex("F000"), hex("F10180")], ..ecm() },
        ),
        of.acceptable(
            "reserved-zero",
            "Reserved bits compared.",
            &long_section("80F", &data("0000 00")),
            ecm(),
        ),
        of.invalid(
            "table-81",
            "table_id toggled, as in other systems.",
            &long_section("81B", &data("1000 7F")),
            Defect::Identifier,
        ),
        of.invalid(
            "short-section",
            "section_syntax_indicator 0.",
            &section("807", &data("1000 7F")),
            Defect::SyntaxIndicator,
        ),
        of.invalid(
            "bad-crc",
            "The CRC not checked.",
            &format!("80B03E {} 2A83438B", data("1000 7F")),
            Defect::Crc,
        ),
        of.invalid(
            "one-word",
            "The odd word read past the end.",
            &long_section("80B", &format!("0042 C1 0000 1234 1000 7F {IV} {EVEN}")),
            Defect::Truncated,
        ),
        of.invalid(
            "long-descriptors",
            "descriptor_length trusted.",
            &with("1FFF 7F"),
            Defect::Truncated,
        ),
        of.invalid(
            "other-cipher",
            "ecm_cipher_type ignored.",
            &with("3000 7F"),
            Defect::ForbiddenValue,
        ),
    ]
}

fn emms() -> Vec<Case> {
    let of = Encodings {
        kind: Body::BissCaEmm,
        prefix: "biss-ca/emm",
        requirement: "biss-ca/emm/layout",
        source: LAYOUT,
    };
    let own = format!("{KEY_ID} {SEALED}");
    let with = |start, rest: &str| long_section(start, &format!("0042 C1 0000 1234 {rest}"));
    let entry = |descriptors| Entry { key_id: hex(KEY_ID), encrypted: hex(SEALED), descriptors };
    let other = Entry { key_id: hex(&filler(8)), encrypted: hex(&filler(256)), descriptors: None };
    let emm = || Emm {
        table_id: 0x81,
        last_table_id: 0x81,
        session: SESSION,
        version: 0,
        section_number: 0,
        last_section_number: 0,
        descriptors: Vec::new(),
        entries: vec![entry(None)],
    };
    let others = format!("{} {} ", filler(8), filler(256)).repeat(14);
    vec![
        of.valid(
            "annex-c",
            "A short section, or one of at most 256 bytes.",
            &format!("81B117 0042 C1 0000 1234 81 0F F000 {own} 70DF1804"),
            emm(),
        ),
        of.valid(
            "nobody",
            "An entry expected.",
            &with("81B", "81 0F F000"),
            Emm { entries: Vec::new(), ..emm() },
        ),
        of.valid(
            "full",
            "Sections held to 1,024 bytes, or only the first entry read.",
            &with("81B", &format!("81 0F F000 {others} {own}")),
            Emm { entries: [vec![other; 14], vec![entry(None)]].concat(), ..emm() },
        ),
        of.valid(
            "last-table",
            "Only table 0x81 taken.",
            &with("8FB", &format!("8F 0F F000 {own}")),
            Emm { table_id: 0x8F, last_table_id: 0x8F, ..emm() },
        ),
        of.valid(
            "second-section",
            "Only section 0 taken.",
            &long_section("81B", &format!("0042 C1 0101 1234 81 0F F000 {own}")),
            Emm { section_number: 1, last_section_number: 1, ..emm() },
        ),
        of.valid(
            "descriptors",
            "The entries expected at a fixed place.",
            &with("81B", &format!("81 0F F003 F10180 {own}")),
            Emm { descriptors: vec![hex("F10180")], ..emm() },
        ),
        of.valid(
            "private-data",
            "Entries taken to have 264 bytes, whatever the flag says.",
            &with("81B", &format!("81 1F F000 {own} F002 F000 {own} F000")),
            Emm { entries: vec![entry(Some(vec![hex("F000")])), entry(Some(Vec::new()))], ..emm() },
        ),
        of.acceptable(
            "reserved-zero",
            "Reserved bits compared.",
            &with("81F", &format!("81 00 0000 {own}")),
            emm(),
        ),
        of.invalid(
            "table-80",
            "An ECM read as an EMM.",
            &with("80B", &format!("81 0F F000 {own}")),
            Defect::Identifier,
        ),
        of.invalid(
            "bad-crc",
            "The CRC not checked.",
            &format!("81B117 0042 C1 0000 1234 81 0F F000 {own} 70DF1805"),
            Defect::Crc,
        ),
        of.invalid(
            "half-an-entry",
            "An entry read past the end.",
            &with("81B", &format!("81 0F F000 {KEY_ID} {}", filler(128))),
            Defect::Truncated,
        ),
        of.invalid(
            "other-cipher",
            "emm_cipher_type ignored.",
            &with("81B", &format!("81 2F F000 {own}")),
            Defect::ForbiddenValue,
        ),
    ]
}

fn session_data() -> Vec<Case> {
    let of = Encodings {
        kind: Body::BissCaSessionData,
        prefix: "biss-ca/session-data",
        requirement: "biss-ca/ladder/session-data",
        source: LAYOUT,
    };
    let (even, odd) = (format!("8111 00 {SESSION_KEY}"), format!("8111 01 {OTHER_KEY}"));
    let one = || SessionData { even_key: Some(hex(SESSION_KEY)), odd_key: None, flags: Some(0) };
    let both = || SessionData { odd_key: Some(hex(OTHER_KEY)), ..one() };
    vec![
        of.valid("annex-c", "The length in front left out.", &format!("0016 {even} 820100"), one()),
        of.valid(
            "odd-key",
            "The parity in the top bit.",
            &format!("0016 {odd} 820100"),
            SessionData { even_key: None, ..both() },
        ),
        of.valid(
            "flags",
            "The flags in the low bits.",
            &format!("0016 {even} 8201E0"),
            SessionData { flags: Some(0xE0), ..one() },
        ),
        of.valid(
            "key-flags-key",
            "Reading stopped at the flags.",
            &format!("0029 {odd} 820100 {even}"),
            both(),
        ),
        of.acceptable(
            "both-keys-first",
            "The flags expected second.",
            &format!("0029 {even} {odd} 820100"),
            both(),
        ),
        of.acceptable(
            "no-flags",
            "The flags expected.",
            &format!("0013 {even}"),
            SessionData { flags: None, ..one() },
        ),
        of.acceptable(
            "unknown-descriptor",
            "An unknown descriptor refused, or reserved bits compared.",
            &format!("F018 F000 {even} 820100"),
            one(),
        ),
        of.invalid(
            "no-length",
            "Descriptors without their length.",
            &format!("{even} 820100"),
            Defect::Truncated,
        ),
        of.invalid("no-key", "Flags taken for a key.", "0003 820100", Defect::ForbiddenValue),
        of.invalid(
            "short-key",
            "A key read past its descriptor.",
            &format!("000B 8109 00 {}", filler(8)),
            Defect::ForbiddenValue,
        ),
        of.invalid(
            "parity-at-the-top",
            "The type of the key ignored.",
            &format!("0013 8111 80 {SESSION_KEY}"),
            Defect::ForbiddenValue,
        ),
    ]
}
