//! `scramcheck run` and `scramcheck fuzz` as a user starts them.

#![cfg(unix)]

mod choosing;
mod ci;
mod ffmpeg;
mod filters;
mod multiplexes;
mod statement;

use std::path::Path;
use std::process::Command;

use crate::support::{ids_with, json_report, scramcheck};

/// `scramcheck COMMAND` on the one-line form, with a JSON report.
fn one_line(
    command: &str,
    role: &str,
    profile: &str,
    options: &[&str],
    target: &[&str],
) -> Command {
    let mut run = scramcheck();
    run.args([command, "--format", "json", "--role", role, "--profile", profile]);
    run.args(options).arg("--").args(target);
    run
}

/// Writes the manual's example filter to `folder`, with `bug` as the last lines of its cipher.
/// They see the `payload` that came in, and may change the bytearray `out`.
fn example_with(bug: &str, folder: &Path) -> String {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/examples/idsa.py");
    let example = std::fs::read_to_string(example).expect("the example is there");
    let (cipher, main) = example.split_once("\nwhile ").expect("the example ends in a loop");
    let wrapper = format!(
        "right = idsa\ndef idsa(payload):\n    out = bytearray(right(payload))\n    {bug}\n    return bytes(out)\n"
    );
    let path = folder.join("filter.py");
    std::fs::write(&path, format!("{cipher}\n{wrapper}\nwhile {main}"))
        .expect("the folder is ours");
    path.display().to_string()
}

#[test]
fn the_reference_passes_everything_in_both_roles() {
    let report = json_report(scramcheck().args(["run", "--format", "json"]), 0);
    assert_eq!(report["verdict"], "pass");
    let passed = ids_with(&report, "pass");
    let times = |id| passed.iter().filter(|&&passed| passed == id).count();
    // Under csa and four BISS profiles, in two roles.
    assert_eq!(times("csa/residual/len-017"), 10);
    for id in ["receiver/two-ciphers", "scrambler/key-list", "biss/2.4.3/ecm-rate", "run/hierarchy"]
    {
        assert!(times(id) > 0, "{id}");
    }
}

/// Only in this edition does each stream go through the command line.
#[test]
fn the_reference_passes_the_first_edition() {
    let report = json_report(scramcheck().args(["run", "--edition=1", "--format=json"]), 0);
    assert_eq!(ids_with(&report, "pass").len(), 5000);
}

#[test]
fn cat_is_no_scrambler_and_a_missing_program_is_no_answer() {
    let only = ["--only", "idsa/residual/len-017"];
    let report = json_report(&mut one_line("run", "scrambler", "idsa", &only, &["cat"]), 1);
    let result = &report["results"][0];
    assert_eq!(result["diagnosis"]["id"], "nothing-scrambled");
    assert_eq!(result["requirements"][0], "suite/target/no-leak");
    assert_eq!(result["requirements"][1], "idsa/3.1.2/residual");

    let report = json_report(&mut one_line("run", "scrambler", "idsa", &only, &["./missing"]), 3);
    assert_eq!(ids_with(&report, "inconclusive"), [only[1]]);
}

#[test]
fn a_crash_is_reported_whichever_case_was_asked_for() {
    let (only, crash) =
        (["--only", "idsa/residual/len-017"], ["sh", "-c", "echo no luck >&2; kill -9 $$"]);
    let report = json_report(&mut one_line("run", "descrambler", "idsa", &only, &crash), 1);
    assert_eq!(ids_with(&report, "fail"), ["run/completes"]);
    assert_eq!(report["results"][1]["stderr"].as_str().map(str::trim), Some("no luck"));
}

#[test]
fn a_target_file_with_mode_2_and_without_mode_1_breaks_the_hierarchy() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("target.yaml");
    let entries = "[{role: scrambler, profile: [biss-mode0, biss-mode2], command: cat}]";
    std::fs::write(&file, format!("version: 1\nname: partial\nentries: {entries}\n")).unwrap();
    let report = json_report(
        scramcheck().args(["run", "--format=json", "--only=run/hierarchy"]).arg(file),
        1,
    );
    assert_eq!(
        report["results"][0]["message"],
        "the target does not declare biss-mode1, which this mode implies"
    );
}
