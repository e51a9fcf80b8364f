//! `scramcheck selftest`, on a few faults. The whole of it wants a release build, and runs in CI.

#[path = "support/mod.rs"]
mod support;

use support::{expect_exit, ids_with, json_report, scramcheck};

#[test]
fn a_fault_is_reported_with_the_requirement_that_it_was_caught_under() {
    let chosen = ["--only", "cat-missing", "--only", "scrambling-mode-reserved"];
    let report = json_report(scramcheck().args(["selftest", "--format", "json"]).args(chosen), 0);
    assert_eq!(report["results"].as_array().unwrap().len(), 2);
    assert_eq!(ids_with(&report, "pass").len(), 2);
    assert_eq!(
        report["tables"][0]["rows"],
        serde_json::json!([
            ["scrambling-mode-reserved", "idsa/3.2/descriptor, dvb/8/descriptor"],
            ["cat-missing", "biss/2.1/cat"],
        ])
    );
}

#[test]
fn a_filter_that_matches_no_fault_is_refused() {
    let output = expect_exit(scramcheck().args(["selftest", "--only", "cat-mising"]), 2);
    assert!(String::from_utf8_lossy(&output.stderr).contains("did you mean `cat-missing`?"));
}
