//! `scramcheck list` and `scramcheck explain`.

use std::fs;

use serde_json::json;

use crate::support::{expect_exit, json_report, scramcheck};

const USER_FILE: &str = "\
version: 1
cases:
  - id: lab/word
    requirements: [biss/2.3.1/word-mapping]
    catches: \"Leading\\e[2J zeros\\nlost.\"
    source: The lab
    validity: valid
    body:
      word-mapping: {session_word: 001122334455, control_word: 00112233334455CC}
";

fn stdout(args: &[&str]) -> String {
    String::from_utf8(expect_exit(scramcheck().args(args), 0).stdout).expect("UTF-8")
}

fn refusal(args: &[&str]) -> String {
    String::from_utf8(expect_exit(scramcheck().args(args), 2).stderr).expect("UTF-8")
}

fn listed(args: &[&str]) -> Vec<String> {
    let text = stdout(&[&["list"], args].concat());
    text.lines().filter_map(|line| line.split(' ').next()).map(str::to_owned).collect()
}

#[test]
fn each_kind_is_listed_one_to_a_line() {
    for (args, expected) in [
        (&[][..], &["idsa/residual/len-017", "receiver/key-change", "run/completes"][..]),
        (&["requirements"], &["biss/2.4.3/ecm-rate", "j1006/6.2/mode"]),
        (&["rules"], &["biss/2.4.3/ecm-rate", "cenc/iv/unique"]),
        (&["faults"], &["idsa-residue-clear", "ksm-wrong-pair"]),
        (&["profiles"], &["biss-mode-e", "cenc"]),
        (&["targets"], &["tsdecrypt"]),
    ] {
        let ids = listed(args);
        assert!(expected.iter().all(|id| ids.iter().any(|it| it == id)), "{args:?}: {ids:?}");
    }
}

#[test]
fn globs_narrow_a_list_and_one_that_matches_nothing_is_refused() {
    assert_eq!(listed(&["idsa/solitary/*"]).len(), 15);
    assert_eq!(listed(&["profiles", "biss2-*", "csa?"]), ["csa3", "biss2-mode1", "biss2-mode-e"]);
    assert!(refusal(&["list", "idsa/solitary"]).contains("did you mean `idsa/solitary/*`?"));
    assert!(refusal(&["list", "fault"]).contains("did you mean `faults`?"));
}

#[test]
fn the_json_of_a_list_keeps_its_fields() {
    let list =
        json_report(scramcheck().args(["list", "--format", "json", "dvb/descriptor/empty"]), 0);
    let case = json!({
        "id": "dvb/descriptor/empty",
        "description": "The mode read from beyond the descriptor.",
        "kind": "scrambling-descriptor",
        "requirements": ["dvb/8/descriptor"],
        "validity": "invalid",
        "provisional": false,
        "source": "Tables 5 and 6 of ETSI TS 100 289",
        "file": "dvb/descriptor.yaml",
    });
    assert_eq!(list, json!({"schema_version": 1, "cases": [case]}));
}

#[test]
fn a_users_vectors_are_read_in_utf16_and_their_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let text = format!("\u{FEFF}{}", USER_FILE.replace('\n', "\r\n"));
    let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(folder.path().join("lab.yaml"), bytes).unwrap();
    let folder = folder.path().to_str().unwrap();
    assert_eq!(
        stdout(&["list", "--vectors", folder, "lab/*"]),
        "lab/word  valid  Leading [2J zeros lost.\n"
    );
    assert!(stdout(&["explain", "lab/word", "--vectors", folder]).contains("\"001122334455\""));
}

#[test]
fn a_users_case_cannot_take_the_id_of_one_of_ours() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lab.yaml"), USER_FILE.replace("lab/word", "csa/short/len-001"))
        .unwrap();
    let error = refusal(&["list", "--vectors", folder.path().to_str().unwrap()]);
    assert!(error.contains("lab.yaml:3: ") && error.contains("csa/lengths.yaml"), "{error}");
}

#[test]
fn each_kind_of_id_is_explained() {
    for (id, expected) in [
        (
            "biss/word-mapping/example",
            &["Catches: ", "biss/2.3.1/word-mapping (", "A13DBC9A42908F61"][..],
        ),
        (
            "BISS/2.4.3/ecm-rate",
            &["requirement biss/2.4.3/ecm-rate", "shall", "rule biss/2.4.3/ecm-rate"],
        ),
        ("idsa/3.1.2/residual", &["idsa/residual/len-017", "idsa-residue-clear"]),
        ("dvb/4/csa3-payload", &["unobservable"]),
        ("mpeg2dcf/8.2.4.1/protocol", &["provisional"]),
        ("receiver/key-change", &["case receiver/key-change", "descrambler"]),
        ("interop/cbcs-audio", &["cenc/run/cbcs-audio"]),
        ("idsa-residue-clear", &["fault idsa-residue-clear", "hint", "idsa/3.1.2/residual ("]),
    ] {
        let text = stdout(&["explain", id]);
        assert!(expected.iter().all(|part| text.contains(part)), "{text}");
    }
    let report =
        json_report(scramcheck().args(["explain", "biss/2.4.3/ecm-rate", "--format", "json"]), 0);
    assert_eq!(report["requirement"]["clause"], "2.4.3");
    assert_eq!(report["rule"]["profiles"], json!(["biss-mode2", "biss-mode3"]));
}

#[test]
fn a_miss_names_the_nearest_id() {
    assert!(
        refusal(&["explain", "idsa/residual/len-17"])
            .contains("did you mean `idsa/residual/len-017`?")
    );
    assert!(refusal(&["explain", "?"]).contains("scramcheck list"));
}
