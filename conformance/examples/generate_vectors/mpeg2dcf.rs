//! OMA MPEG2DCF: every field of the key stream message, each broken restriction, and the keys.

use scramcheck_reference::cipher::Aes;
use scramcheck_reference::mpeg2dcf;
use scramcheck_vectors::body::{CaSystem, Defect, Ksm, KsmLayer, Parity, TrafficKey};
use scramcheck_vectors::{Body, Case, Hex, VectorFile};

use crate::cases::{array, case, hex, noise};
use crate::descriptors::{CA, ca};
use crate::encodings::{Encodings, filler, section};

const IV: &str = "A0A1A2A3A4A5A6A7A8A9AAABACADAEAF";
const NEXT_IV: &str = "B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF";
const MATERIAL: &str = "101112131415161718191A1B1C1D1E1F";
const NEXT_MATERIAL: &str = "202122232425262728292A2B2C2D2E2F";
const MAC: &str = "C0C1C2C3C4C5C6C7C8C9CACB";

/// CID_extension and the MAC, which end both a programme's and a service's part.
const LAYER: &str = "00000102 C0C1C2C3C4C5C6C7C8C9CACB";

const FIRM: Encodings<Ksm> = Encodings {
    kind: Body::Ksm,
    prefix: "mpeg2dcf/section",
    requirement: "mpeg2dcf/8.2.4.1/section",
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout",
};

const LAYOUT: Encodings<Ksm> = Encodings {
    prefix: "mpeg2dcf/layout",
    requirement: "mpeg2dcf/8.2.4.1/layout",
    source: "The provisional layout, which has not been checked against IEC 62455",
    ..FIRM
};

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let mut provisional = [layout(), restrictions(), traffic_keys()].concat();
    provisional.iter_mut().for_each(|case| case.provisional = true);
    let firm = [sections(), cipher_fields()].concat();
    vec![
        ("mpeg2dcf/firm.yaml", VectorFile::new("OMA MPEG2DCF: what its text gives.", firm)),
        (
            "mpeg2dcf/provisional.yaml",
            VectorFile::new("OMA MPEG2DCF: what rests on the provisional layout.", provisional),
        ),
    ]
}

/// A service's message for DVB-CSA, with `flags` for the first two bytes and `rest` after the key.
fn csa_with(flags: &str, rest: &str) -> String {
    section("807", &format!("{flags} 02 FF 10 {MATERIAL} {rest}"))
}

/// A service's message with one key, around `table_x2`.
fn around(start: &str, table_x2: &str) -> String {
    section(start, &format!("02E1 {table_x2} 10 {MATERIAL} F4 {LAYER}"))
}

fn layer(encrypted_key: Option<Hex>) -> Option<KsmLayer> {
    Some(KsmLayer { encrypted_key, cid_extension: 0x102, mac: hex(MAC) })
}

/// The fields of `around("807", "02 FF")`.
fn csa() -> Ksm {
    Ksm {
        table_id: 0x80,
        protocol_version: 0,
        protection_after_reception: 0,
        traffic_protection_protocol: 7,
        content_key_index: 0,
        odd_even_flag: Parity::Even,
        cipher_mode: 2,
        initial_vector: None,
        next_initial_vector: None,
        key_material: hex(MATERIAL),
        next_key_material: None,
        traffic_key_lifetime: 4,
        timestamp: None,
        access_criteria: None,
        programme: None,
        service: layer(None),
    }
}

fn aes() -> Ksm {
    Ksm { content_key_index: 5, cipher_mode: 1, initial_vector: Some(hex(IV)), ..csa() }
}

fn sections() -> Vec<Case> {
    let table_ids = FIRM.under("mpeg2dcf/8.2.4/table-ids");
    let descriptor = Encodings {
        prefix: "mpeg2dcf/ca-descriptor",
        source: "The CA_system_ID that is registered to OMA",
        ..CA
    };
    let mut cases = vec![
        FIRM.valid("table-80", "A CRC added or expected.", &around("807", "02 FF"), csa()),
        FIRM.valid(
            "table-81",
            "table_id taken for the parity of the key.",
            &around("817", "02 FF"),
            Ksm { table_id: 0x81, ..csa() },
        ),
        FIRM.acceptable(
            "reserved-zero",
            "Reserved bits compared, where a reader ignores them.",
            &around("800", "02 00"),
            csa(),
        ),
        FIRM.invalid(
            "long-header",
            "section_syntax_indicator set.",
            &around("80F", "02 FF"),
            Defect::SyntaxIndicator,
        ),
        FIRM.invalid("cut-short", "section_length trusted.", "807026 02E1 02FF", Defect::Truncated),
        table_ids.invalid(
            "table-86",
            "A table_id that is not allocated.",
            &around("867", "02 FF"),
            Defect::Identifier,
        ),
        descriptor.valid(
            "oma",
            "Another CA_system_ID than 0x0004.",
            "09 04 0004 E123",
            ca(4, CaSystem::Mpeg2dcf, 0x123, ""),
        ),
    ];
    for (table_id, table) in [
        ("82", "ContentID"),
        ("83", "rights URL"),
        ("84", "textual headers"),
        ("85", "extended headers"),
    ] {
        let (name, catches) =
            (format!("table-{table_id}"), format!("The {table} ECM read as a key stream message."));
        cases.push(table_ids.invalid(
            &name,
            &catches,
            &around(&format!("{table_id}7"), "02 FF"),
            Defect::Identifier,
        ));
    }
    cases
}

fn cipher_fields() -> Vec<Case> {
    let pair = Encodings {
        prefix: "mpeg2dcf/cipher",
        requirement: "mpeg2dcf/8.2.4.1/cipher-pair",
        ..FIRM
    };
    let iv = pair.under("mpeg2dcf/8.2.4.1/iv-length");
    let with_next = |table_x2: &str| {
        section("807", &format!("02E9 {table_x2} 10 {MATERIAL} {NEXT_MATERIAL} F4 {LAYER}"))
    };
    let next_key_material = Some(hex(NEXT_MATERIAL));
    let aes_next = Ksm {
        next_initial_vector: Some(hex(NEXT_IV)),
        next_key_material: next_key_material.clone(),
        ..aes()
    };
    let forbidden = |encodings: &Encodings<Ksm>, name, catches, table_x2: &str| {
        encodings.invalid(name, catches, &around("807", table_x2), Defect::ForbiddenValue)
    };
    vec![
        pair.valid(
            "aes",
            "content_key_index and cipher_mode swapped.",
            &around("807", &format!("51 FF 10 {IV}")),
            aes(),
        ),
        pair.valid(
            "csa",
            "An IV written or expected with DVB-CSA.",
            &around("807", "02 FF"),
            csa(),
        ),
        iv.valid(
            "aes-next",
            "The next IV left out, or given a length of its own.",
            &with_next(&format!("51 FF 10 {IV} {NEXT_IV}")),
            aes_next,
        ),
        pair.valid(
            "csa-next",
            "A next IV written or expected with DVB-CSA.",
            &with_next("02 FF"),
            Ksm { next_key_material, ..csa() },
        ),
        forbidden(
            &pair,
            "cbc-with-index-0",
            "The index of DVB-CSA with the mode of AES.",
            &format!("01 FF 10 {IV}"),
        ),
        forbidden(
            &pair,
            "cbc-with-index-4",
            "Another index than 0x5 with AES.",
            &format!("41 FF 10 {IV}"),
        ),
        forbidden(&pair, "csa-with-index-5", "The index of AES with the mode of DVB-CSA.", "52 FF"),
        forbidden(&pair, "mode-0", "A cipher_mode below the two that are allowed.", "50 FF"),
        forbidden(&pair, "mode-3", "A cipher_mode above the two that are allowed.", "03 FF"),
        forbidden(&iv, "iv-length-0", "The IV left out because it is zero.", "51 FF 00"),
        forbidden(&iv, "iv-length-8", "An IV of 64 bits.", &format!("51 FF 08 {}", filler(8))),
        forbidden(
            &iv,
            "iv-length-17",
            "A length that counts itself.",
            &format!("51 FF 11 {}", filler(17)),
        ),
        iv.invalid(
            "iv-length-in-bits",
            "initial_vector_length given in bits.",
            &around("807", &format!("51 FF 80 {IV}")),
            Defect::Truncated,
        ),
    ]
}

fn layout() -> Vec<Case> {
    let service = format!("F4 {LAYER}");
    let criteria = LAYOUT.under("mpeg2dcf/8.2.4.1/access-criteria");
    let with_criteria = |descriptors: &[&str]| {
        let bytes = csa_with(
            "03E1",
            &format!("F4 FF {:02X} {} {LAYER}", descriptors.len(), descriptors.concat()),
        );
        (
            bytes,
            Ksm { access_criteria: Some(descriptors.iter().map(|it| hex(it)).collect()), ..csa() },
        )
    };
    let long = format!("7FFF{}", filler(255));
    let mut cases = vec![
        LAYOUT.valid(
            "version",
            "protocol_version in the wrong bits.",
            &csa_with("92E1", &service),
            Ksm { protocol_version: 9, ..csa() },
        ),
        LAYOUT.valid(
            "protection",
            "protection_after_reception in the wrong bits.",
            &csa_with("0AE1", &service),
            Ksm { protection_after_reception: 2, ..csa() },
        ),
        LAYOUT.valid(
            "lifetime",
            "The reserved bits taken for part of the lifetime.",
            &csa_with("02E1", &format!("FF {LAYER}")),
            Ksm { traffic_key_lifetime: 15, ..csa() },
        ),
        LAYOUT.valid(
            "timestamp",
            "A timestamp of other than 40 bits.",
            &csa_with("02E5", &format!("F4 C079124500 {LAYER}")),
            Ksm { timestamp: Some(hex("C079124500")), ..csa() },
        ),
        LAYOUT.valid(
            "programme",
            "encrypted_PEK expected without a service.",
            &csa_with("02E2", &format!("F4 FE {LAYER}")),
            Ksm { programme: layer(None), service: None, ..csa() },
        ),
        LAYOUT.valid(
            "programme-and-service",
            "encrypted_PEK left out.",
            &csa_with("02E3", &format!("F4 FE {NEXT_MATERIAL} {LAYER} {LAYER}")),
            Ksm { programme: layer(Some(hex(NEXT_MATERIAL))), ..csa() },
        ),
        LAYOUT.under("mpeg2dcf/8.2.4.1/odd-even-flag").valid(
            "odd",
            "odd_even_flag taken for part of cipher_mode.",
            &around("807", "0A FF"),
            Ksm { odd_even_flag: Parity::Odd, ..csa() },
        ),
        LAYOUT.under("mpeg2dcf/8.2.4.1/protocol").acceptable(
            "protocol-binary-10",
            "The text's '10', read as binary, refused.",
            &csa_with("0241", &service),
            Ksm { traffic_protection_protocol: 2, ..csa() },
        ),
        LAYOUT.invalid(
            "no-next-key",
            "next_traffic_key_flag set without the key.",
            &csa_with("02E9", &service),
            Defect::Truncated,
        ),
        LAYOUT.invalid(
            "surplus",
            "A CRC after the message.",
            &csa_with("02E1", &format!("{service} 01020304")),
            Defect::TooLong,
        ),
    ];
    for (name, catches, descriptors) in [
        ("no-criteria", "An empty loop of access criteria refused.", &[][..]),
        ("criteria", "Access criteria refused, where they may be ignored.", &["01020C01", "7E00"]),
        ("long-criteria", "DVB's limit of 256 bytes applied to this section.", &[long.as_str()]),
    ] {
        let (bytes, fields) = with_criteria(descriptors);
        cases.push(criteria.valid(name, catches, &bytes, fields));
    }
    cases
}

fn restrictions() -> Vec<Case> {
    let forbidden = |requirement, name, catches, bytes: String| {
        let encodings = Encodings { prefix: "mpeg2dcf/restriction", requirement, ..LAYOUT };
        encodings.invalid(name, catches, &bytes, Defect::ForbiddenValue)
    };
    let material =
        |len: usize| section("807", &format!("02E1 02FF {len:02X} {} F4 {LAYER}", filler(len)));
    let length = "mpeg2dcf/8.2.4.1/key-material-length";
    vec![
        forbidden(
            "mpeg2dcf/8.2.4.1/authentication-flag",
            "authenticated",
            "traffic_authentication_flag set.",
            csa_with("02F1", &format!("F4 {LAYER}")),
        ),
        forbidden(
            length,
            "key-material-8",
            "A DVB-CSA word sent without its padding.",
            material(8),
        ),
        forbidden(
            length,
            "key-material-32",
            "A block of padding added to the wrapped key.",
            material(32),
        ),
        forbidden(
            "mpeg2dcf/8.2.4.1/permissions-flag",
            "permissions",
            "permissions_flag set.",
            csa_with("02E2", &format!("F4 FF 01 {LAYER}")),
        ),
    ]
}

fn traffic_keys() -> Vec<Case> {
    const SERVICE_KEY: &str = "000102030405060708090A0B0C0D0E0F";
    const PROGRAMME_KEY: &str = "F0E0D0C0B0A090807060504030201000";
    const KEYS: [&str; 2] =
        ["00112233445566778899AABBCCDDEEFF", "2B7E151628AED2A6ABF7158809CF4F3C"];
    const WORDS: [&str; 2] = ["A13DBC9A42908F61", "0123456989ABCD01"];
    let wrap = |under, key: &str| {
        Hex::from(Aes::new(&array(under)).encrypt(array(&format!("{key:0<32}"))))
    };
    let both = |keys: [&str; 2]| keys.map(|key| wrap(SERVICE_KEY, key).to_string()).concat();
    let aes = section("807", &format!("02E9 51FF 10 {IV} {NEXT_IV} 10 {} F4 {LAYER}", both(KEYS)));
    let odd_csa = section("817", &format!("02E9 0AFF 10 {} F4 {LAYER}", both(WORDS)));
    let (key, programme_key) = (wrap(PROGRAMME_KEY, KEYS[0]), wrap(SERVICE_KEY, PROGRAMME_KEY));
    let programme = section(
        "807",
        &format!("02E3 51FF 10 {IV} 10 {key} F4 FE {programme_key} {LAYER} {LAYER}"),
    );
    let aes_key = |key, iv| mpeg2dcf::TrafficKey::Aes { key: array(key), iv: array(iv) };
    let (current, next) = (aes_key(KEYS[0], IV), aes_key(KEYS[1], NEXT_IV));
    let [word, next_word] = WORDS.map(|word| mpeg2dcf::TrafficKey::Csa(array(word)));
    [
        (
            "aes-current",
            "The zero IV of IDSA in place of the message's.",
            &aes,
            Parity::Even,
            current,
            184,
        ),
        (
            "aes-solitary",
            "A solitary block that ignores the message's IV.",
            &aes,
            Parity::Even,
            current,
            9,
        ),
        ("aes-next", "The current IV used with the next key.", &aes, Parity::Odd, next, 184),
        (
            "csa-current",
            "The word taken from the end of the key material.",
            &odd_csa,
            Parity::Odd,
            word,
            184,
        ),
        (
            "csa-next",
            "The next key always taken for the odd one.",
            &odd_csa,
            Parity::Even,
            next_word,
            184,
        ),
        (
            "programme-key",
            "The service key used where the programme key is due.",
            &programme,
            Parity::Even,
            current,
            184,
        ),
    ]
    .map(|(name, catches, section, parity, key, len)| {
        let (id, key) = (format!("mpeg2dcf/traffic-key/{name}"), key.period_key());
        let clear = noise(&id, len);
        let mut scrambled = clear.clone();
        key.cipher.scramble(&mut scrambled);
        let values = TrafficKey {
            service_key: hex(SERVICE_KEY),
            section: hex(section),
            parity,
            key: key.key.as_bytes().into(),
            clear: clear.into(),
            scrambled: scrambled.into(),
        };
        let source = "Reference implementation; recomputed with OpenSSL and libdvbcsa";
        case(&id, &["mpeg2dcf/8.2.4.1/traffic-key"], catches, source, Body::TrafficKey(values))
    })
    .into()
}
