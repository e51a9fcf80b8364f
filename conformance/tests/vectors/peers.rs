//! Every cipher value of the vectors, recomputed by `recompute.py` with OpenSSL and libdvbcsa.

use std::process::{Command, Output};

use scramcheck_vectors::Library;
use serde_json::{Value, json};

use crate::support::{require_tool, skip};

const SCRIPT: &str = include_str!("recompute.py");

/// The script's exit code when a library cannot be loaded.
const NO_LIBRARY: i32 = 77;

/// The cases as a generic YAML reader sees them: none of our types is on the way to the script.
fn cases() -> Vec<Value> {
    let cases_of = |(_, text)| {
        let file: Value = serde_yaml::from_str(text).expect("the file is YAML");
        file["cases"].as_array().expect("the file has cases").clone()
    };
    Library::embedded_files().flat_map(cases_of).collect()
}

fn recompute(cases: &[Value]) -> Option<Output> {
    if !require_tool("python3") {
        return None;
    }
    let input = tempfile::NamedTempFile::new().expect("a temporary file");
    std::fs::write(&input, json!(cases).to_string()).expect("the cases are written");
    let output = Command::new("python3")
        .args(["-c", SCRIPT])
        .arg(input.path())
        .output()
        .expect("python3 starts");
    if output.status.code() == Some(NO_LIBRARY) {
        skip(String::from_utf8_lossy(&output.stdout).trim());
        return None;
    }
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    Some(output)
}

#[test]
fn openssl_and_libdvbcsa_give_every_cipher_value() {
    let cases = cases();
    let Some(output) = recompute(&cases) else { return };
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        format!("{} cases, 0 wrong\n", cases.len())
    );
}

#[test]
fn a_wrong_value_or_an_unknown_kind_is_noticed() {
    let all = cases();
    let mut spoilt = vec![json!({"id": "new/kind", "validity": "valid", "body": {"rot13": {}}})];
    for (id, field) in [
        ("idsa/residual/len-017", "payload/packets/0/scrambled"),
        ("csa/residual/len-009", "payload/packets/0/scrambled"),
        ("cissa/residual/len-017", "payload/packets/0/scrambled"),
        ("biss/mode1/sum-256", "payload/session_word"),
        ("biss/mode-e/id-fb5f", "payload/encrypted_word"),
        ("biss/word-mapping/example", "word-mapping/control_word"),
        ("biss/key-mapping/bit-100", "key-mapping/encrypted"),
        ("biss2/encrypted-word/counting", "encrypted-word/session_word"),
        ("mpeg2/pmt/clear", "pmt/bytes"),
        ("mpeg2dcf/traffic-key/aes-next", "traffic-key/scrambled"),
    ] {
        let mut case = all.iter().find(|case| case["id"] == id).expect(id).clone();
        let value = case["body"].pointer_mut(&format!("/{field}")).expect(field);
        let mut bytes = hex::decode(value.as_str().unwrap()).unwrap();
        *bytes.last_mut().unwrap() ^= 0x10;
        *value = hex::encode(bytes).into();
        spoilt.push(case);
    }
    let Some(output) = recompute(&spoilt) else { return };
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("new/kind: no peer is known for rot13"), "{report}");
    assert!(report.ends_with("11 cases, 11 wrong\n"), "{report}");
}
