//! What a lab signs: the statement of conformity, and the record behind it.

use std::fs;
use std::process::Command;

use serde_json::Value;

use super::one_line;
use crate::support::{PROGRAM, expect_exit, json_report, require_tool, scramcheck};

const ABOUT: &str = "version: 1
report-number: 2030-017
lab: Example Lab
customer: Example Receivers
item: IRD \"7\" </style>
operator: Bench 2
";

/// The IDs of the requirements that have `status` in the first statement of `report`.
fn with_status<'a>(report: &'a Value, status: &str) -> Vec<&'a str> {
    let all = report["conformity"][0]["requirements"].as_array().unwrap();
    all.iter().filter(|it| it["status"] == status).filter_map(|it| it["id"].as_str()).collect()
}

fn receiver(options: &[&str]) -> Command {
    let target = [PROGRAM, "descramble", "--profile=biss-mode1", "--key={key}"];
    one_line("run", "descrambler", "biss-mode1", options, &target)
}

#[test]
fn a_sound_receiver_meets_every_testable_requirement_that_binds_it() {
    let report = json_report(&mut receiver(&[]), 0);
    assert_eq!(
        report["conformity"][0]["statement"],
        "meets 24 of the 24 testable requirements of EBU BISS, March 2000, mode 1, as a receiver; edition 2"
    );
    let met = with_status(&report, "met");
    assert!(met[0].starts_with("biss/") && met.contains(&"biss/2.1/cipher"), "{met:?}");
    assert!(with_status(&report, "not-observable").contains(&"biss/2.3.1/manual-entry"));
    let listed = report["conformity"][0]["requirements"].to_string();
    assert!(!listed.contains("ecm") && !listed.contains("word-change-limit"), "{listed}");
}

#[test]
fn what_was_left_out_is_not_met() {
    let report = json_report(&mut receiver(&["--only", "csa/residual/*"]), 0);
    assert_eq!(with_status(&report, "met"), [""; 0]);
    assert!(with_status(&report, "not-tested").contains(&"biss/2.1/cipher"));
}

#[test]
fn a_diagnosed_fault_fails_only_the_clause_that_it_breaks() {
    for (fault, broken, hidden) in [
        ("idsa-residue-clear", "idsa/3.1.2/residual", "idsa/2.1.1.2/chain-restart"),
        ("idsa-chain-across-packets", "idsa/2.1.1.2/chain-restart", "idsa/3.1.2/residual"),
    ] {
        let target = [PROGRAM, "scramble", "--profile=idsa", "--key={key}", "--fault", fault];
        let report = json_report(&mut one_line("run", "scrambler", "idsa", &[], &target), 1);
        assert_eq!(with_status(&report, "not-met"), [broken]);
        assert!(with_status(&report, "blocked").contains(&hidden));
    }
}

#[test]
fn every_format_has_the_lab_the_statement_and_the_evidence() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("about.yaml"), ABOUT).unwrap();
    let mut run = receiver(&["--about=about.yaml", "--out=.", "--edition=1"]);
    let report = json_report(run.current_dir(&folder), 0);
    let stream = &report["records"][0]["streams"][0];
    assert_eq!(stream["sent"]["size"], stream["received"]["size"]);
    let facts = [
        &report["about"]["report_number"],
        &report["about"]["customer"],
        &report["about"]["operator"],
        &report["period"]["from"],
        &stream["sent"]["sha256"],
        &stream["received"]["sha256"],
    ];
    let statement = report["conformity"][0]["statement"].as_str().unwrap();
    for name in ["report.md", "report.html"] {
        let page = fs::read_to_string(folder.path().join(name)).unwrap().replace('\\', "");
        let fixed =
            [statement, "One wrong byte fails a case", "claims no accreditation", "End of report"];
        for fact in facts.iter().map(|it| it.as_str().unwrap()).chain(fixed) {
            assert!(page.contains(fact), "{name} lacks {fact}");
        }
    }
}

#[test]
fn a_measured_value_stands_beside_its_limit() {
    let mut run = scramcheck();
    run.args(["run", "--format=json", "--profile=biss-mode2", "--role=scrambler", "--edition=1"]);
    let report = json_report(&mut run, 0);
    let measurements = report["records"][0]["measurements"].as_array().unwrap();
    let period = measurements.iter().find(|it| it["name"] == "shortest crypto-period");
    // BISS 2.4.3 allows no period under half a second.
    assert_eq!(period.map(|it| &it["at_least"]), Some(&0.5.into()), "{measurements:?}");
}

#[test]
fn a_warning_alone_meets_no_requirement() {
    let target = [
        PROGRAM,
        "scramble",
        "--profile=biss-mode2",
        "--key={key}",
        "--fault=ecm-reserved-bit-used",
    ];
    let report = json_report(&mut one_line("run", "scrambler", "biss-mode2", &[], &target), 0);
    assert!(with_status(&report, "not-tested").contains(&"dvb/7/reserved-bit"));
}

#[test]
fn a_key_in_the_particulars_is_masked() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("about.yaml"), "set-up: keyed with A13DBC42908F").unwrap();
    let mut run = receiver(&["--about=about.yaml", "--key=A13DBC42908F", "--only=csa/residual/*"]);
    assert_eq!(json_report(run.current_dir(&folder), 0)["about"]["set_up"], "keyed with <key>");
}

#[test]
fn reports_on_one_item_merge_and_those_on_two_do_not() {
    let folder = tempfile::tempdir().unwrap();
    let run = |item: &str, out: &str, only: &str| {
        fs::write(folder.path().join("about.yaml"), format!("item: {item}")).unwrap();
        json_report(
            receiver(&["--about=about.yaml", "--edition=1", "--out", out, "--only", only])
                .current_dir(&folder),
            0,
        )
    };
    let merge = |other| {
        let mut command = scramcheck();
        command.current_dir(&folder).args(["report", "--format=json", "whole", other]);
        command
    };
    let whole = run("A", "whole", "*");
    run("A", "part", "csa/*");
    run("B", "other", "csa/*");
    let merged = json_report(&mut merge("part"), 0);
    assert_eq!(merged["conformity"][0]["statement"], whole["conformity"][0]["statement"]);
    assert_eq!(merged["records"][0]["streams"], whole["records"][0]["streams"]);
    expect_exit(&mut merge("other"), 2);
}

#[test]
fn a_mistyped_field_about_the_test_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("about.yaml"), ABOUT.replace("customer", "costumer")).unwrap();
    let output = expect_exit(receiver(&["--about=about.yaml"]).current_dir(&folder), 2);
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("about.yaml:4") && message.contains("`customer`"), "{message}");
}

#[test]
fn every_printed_page_names_the_item_and_its_number() {
    if !(require_tool("chromium") && require_tool("pdftotext")) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("about.yaml"), ABOUT).unwrap();
    expect_exit(receiver(&["--about=about.yaml", "--out=."]).current_dir(&folder), 0);
    crate::support::chromium(folder.path(), "--print-to-pdf=report.pdf");
    let mut pdftotext = Command::new("pdftotext");
    let text = expect_exit(pdftotext.current_dir(&folder).args(["report.pdf", "-"]), 0).stdout;
    let text = String::from_utf8(text).unwrap();
    let pages: Vec<_> = text.split_terminator('\x0C').collect();
    assert!(pages.len() > 2);
    for (number, page) in (1..).zip(&pages) {
        assert!(page.contains("IRD \"7\" </style>") && page.contains("2030-017"), "{page}");
        assert!(page.contains(&format!("page {number} of {}", pages.len())), "{page}");
        assert_eq!(page.contains("End of report"), number == pages.len());
    }
}
