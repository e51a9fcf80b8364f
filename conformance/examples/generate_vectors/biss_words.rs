//! How BISS turns the word that an operator enters into a control word: modes 1 and E, and BISS2.

use scramcheck_reference::biss::{Biss2ReceiverId, Biss2Word, IdKind, Mode1Word, ReceiverId};
use scramcheck_reference::ts::MAX_PAYLOAD;
use scramcheck_vectors::body::{self, EncryptedWord, Parity, Payload, WordMapping};
use scramcheck_vectors::{Body, Case, Hex, VectorFile};

use crate::cases::{array, case, hex, noise};
use crate::payloads::{CISSA, CSA, Family};

const WORD_MAPPING: &str = "biss/2.3.1/word-mapping";
const MODE_E: &str = "biss2/mode-e/session-word";

/// A name, a session word and what it catches. The first [`SENT_WORDS`] are also sent to targets.
const MODE1_WORDS: &[(&str, &str, &str)] = &[
    (
        "leading-zeros",
        "001122334455",
        "A word that loses its leading zeros, or is padded instead of mapped.",
    ),
    ("sum-256", "80404001FF00", "A checksum that stops at 0xFF, or takes its carry back in."),
    (
        "double-carry",
        "F1E2D3C4B5A6",
        "A carry that spills into the next byte or the other checksum.",
    ),
    ("example", "A13DBC42908F", "Digits entered in the wrong order."),
    ("no-carry", "010203102040", "Checksums in the wrong places, or over the wrong bytes."),
    ("not-xor", "010101030303", "XOR in place of addition."),
    ("sum-255", "555555FF0000", "A checksum taken modulo 255."),
    ("first-carries", "FF0102010203", "The carry of the first checksum added to the second."),
    ("second-carries", "010203FF0102", "The carry of the second checksum added to the first."),
    ("zeros", "000000000000", "A word of zeros refused."),
    ("ones", "FFFFFFFFFFFF", "Bytes added as signed numbers."),
];
const SENT_WORDS: usize = 3;

/// The public examples of mode E: the ID, then the encrypted word for an injected and a buried ID.
const MODE_E_EXAMPLES: [(&str, &str, &str); 3] = [
    ("FB5F9C585DD359", "E81816B87E5CF9C4", "389C30A2AB29F3F2"),
    ("DC91106F13C87B", "FE0E810E96648C43", "288871F187278E6A"),
    ("89F27FB3ACA107", "51B276C10BA89683", "53C0C292CC2A88B3"),
];

/// A name, an ID, a session word and what they catch.
const BISS2_WORDS: [(&str, &str, &str, &str); 3] = [
    (
        "counting",
        "000102030405060708090A0B0C0D0E0F",
        "00112233445566778899AABBCCDDEEFF",
        "The word encrypted where it should be decrypted, or swapped with the ID.",
    ),
    (
        "zero-id",
        "00000000000000000000000000000000",
        "F34481EC3CC627BACD5DC3FB08F273E6",
        "An ID of zeros taken to mean that the word is not encrypted.",
    ),
    (
        "high-bits",
        "FFEEDDCCBBAA99888899AABBCCDDEEFF",
        "80818283848586878889FAFBFCFDFEFF",
        "Bytes read as signed numbers, or bits dropped as in the first mode E.",
    ),
];

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    vec![
        (
            "biss/mode1.yaml",
            VectorFile::new("BISS mode 1: from session word to control word.", mode1()),
        ),
        ("biss/mode-e.yaml", VectorFile::new("BISS mode E: the encrypted session word.", mode_e())),
        ("biss2/words.yaml", VectorFile::new("BISS2 modes 1 and E: the session word.", biss2())),
    ]
}

/// One packet under `control_word`, for the one profile that enters it in the way under test.
fn sent(family: &Family, id: &str, control_word: Hex, profile: &str) -> Payload {
    let mut payload = family.payload(control_word, Parity::Even, [noise(id, MAX_PAYLOAD)]);
    payload.profiles = vec![profile.into()];
    payload
}

fn mode1() -> Vec<Case> {
    let mut cases = Vec::new();
    for (position, (name, word, catches)) in MODE1_WORDS.iter().enumerate() {
        let (session_word, control_word) =
            (hex(word), Hex::from(Mode1Word(array(word)).control_word()));
        if position < SENT_WORDS {
            let id = format!("biss/mode1/{name}");
            let mut payload = sent(&CSA, &id, control_word.clone(), "biss-mode1");
            payload.session_word = Some(session_word.clone());
            cases.push(CSA.case(&id, &[WORD_MAPPING], catches, payload));
        }
        let body = Body::WordMapping(WordMapping { session_word, control_word });
        let source = "Table 1 of BISS, with each checksum the sum of three bytes";
        cases.push(case(
            &format!("biss/word-mapping/{name}"),
            &[WORD_MAPPING],
            catches,
            source,
            body,
        ));
    }
    cases
}

fn mode_e() -> Vec<Case> {
    let mut cases = Vec::new();
    for (receiver, injected, buried) in MODE_E_EXAMPLES {
        let name = format!("id-{}", receiver[..4].to_lowercase());
        let open = |encrypted, kind| ReceiverId(array(receiver)).decrypt(array(encrypted), kind);
        let wrong_bits =
            "The ID padded instead of spread, or the wrong six bits kept of each byte.";
        for (label, encrypted, kind, id_kind, catches) in [
            ("injected", injected, IdKind::Injected, body::IdKind::Injected, wrong_bits),
            (
                "buried",
                buried,
                IdKind::Buried,
                body::IdKind::Buried,
                "The word not rotated, or rotated left.",
            ),
        ] {
            let session_word = open(encrypted, kind).0.into();
            let word = EncryptedWord {
                id: hex(receiver),
                id_kind,
                encrypted_word: hex(encrypted),
                session_word,
            };
            let id = format!("biss/encrypted-word/{label}-{name}");
            let source = "Example from public implementations; recomputed with OpenSSL";
            cases.push(case(&id, &[MODE_E], catches, source, Body::EncryptedWord(word)));
        }
        let id = format!("biss/mode-e/{name}");
        let mut payload =
            sent(&CSA, &id, open(injected, IdKind::Injected).control_word().into(), "biss-mode-e");
        (payload.encrypted_word, payload.id) = (Some(hex(injected)), Some(hex(receiver)));
        cases.push(CSA.case(&id, &[MODE_E], wrong_bits, payload));
    }
    cases
}

fn biss2() -> Vec<Case> {
    let id = "biss2/mode1/whole-word";
    let session_word = hex(BISS2_WORDS[0].2);
    let mut payload = sent(&CISSA, id, session_word.clone(), "biss2-mode1");
    payload.session_word = Some(session_word);
    let catches = "Checksums put into the word, as in the first BISS.";
    let mut cases = vec![CISSA.case(id, &["biss2/mode1/cipher"], catches, payload)];
    for (name, receiver, word, catches) in BISS2_WORDS {
        let encrypted_word =
            Hex::from(Biss2ReceiverId(array(receiver)).encrypt(Biss2Word(array(word))));
        let id = format!("biss2/mode-e/{name}");
        let mut payload = sent(&CISSA, &id, hex(word), "biss2-mode-e");
        (payload.encrypted_word, payload.id) = (Some(encrypted_word.clone()), Some(hex(receiver)));
        cases.push(CISSA.case(&id, &[MODE_E], catches, payload));

        let id_kind = body::IdKind::Injected;
        let word =
            EncryptedWord { id: hex(receiver), id_kind, encrypted_word, session_word: hex(word) };
        let source = "Reference implementation; recomputed with OpenSSL";
        cases.push(case(
            &format!("biss2/encrypted-word/{name}"),
            &[MODE_E],
            catches,
            source,
            Body::EncryptedWord(word),
        ));
    }
    cases
}
