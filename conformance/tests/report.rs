//! The report options and `scramcheck report`, on stored results.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::support;
use crate::support::{expect_exit, scramcheck};

/// A folder to run `scramcheck report` in.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Stores a run with a case for each of `verdicts`, after `change` has had its say.
    fn store_with(&self, name: &str, verdicts: &[&str], change: impl FnOnce(&mut Value)) {
        let result = |(number, verdict)| json!({"id": format!("case-{number}"), "verdict": verdict, "requirements": [], "message": "m"});
        let results: Value = verdicts.iter().enumerate().map(result).collect();
        let mut report =
            json!({"schema_version": 1, "command": "run", "subject": "box", "results": results});
        change(&mut report);
        self.write(name, report.to_string());
    }

    fn store(&self, name: &str, verdicts: &[&str]) {
        self.store_with(name, verdicts, |_| ());
    }

    /// What `scramcheck report` writes to stdout and stderr.
    #[track_caller]
    fn report(&self, arguments: &str, code: i32) -> String {
        let mut command = scramcheck();
        command.current_dir(&self.0).env_remove("COLUMNS").arg("report").args(arguments.split(' '));
        let output = expect_exit(&mut command, code);
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    }
}

#[test]
fn the_exit_code_follows_the_verdict_in_every_format() {
    let desk = Desk::new();
    for (verdicts, code) in [
        (&["pass", "warn", "skip"][..], 0),
        (&["pass", "fail", "inconclusive"], 1),
        (&["pass", "inconclusive"], 3),
        (&["skip"], 3),
        (&[], 3),
    ] {
        desk.store("r.json", verdicts);
        for format in ["text", "json", "junit", "markdown", "HTML"] {
            assert!(!desk.report(&format!("r.json --format {format}"), code).contains('\x1b'));
        }
    }
    desk.store("r.json", &["warn"]);
    desk.report("r.json --strict", 1);
}

#[test]
fn a_baseline_is_written_edited_and_held_to() {
    let desk = Desk::new();
    desk.store("r.json", &["pass", "fail"]);
    desk.report("r.json --write-baseline known.yaml", 1);
    let edited = desk.read("known.yaml").replace("reason: m", "reason: Ticket 12");
    let as_notepad_saves = format!("\u{FEFF}{}", edited.replace('\n', "\r\n"));
    desk.write(
        "known.yaml",
        as_notepad_saves.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    assert!(desk.report("r.json --baseline known.yaml", 0).contains("Ticket 12"));

    desk.store("r.json", &["pass", "pass"]);
    assert!(desk.report("r.json --baseline known.yaml", 1).contains("case-1: it no longer fails"));
    desk.store("r.json", &["fail", "fail"]);
    desk.report("r.json --baseline known.yaml --write-baseline known.yaml", 1);
    assert!(desk.report("r.json --baseline known.yaml", 0).contains("Ticket 12"));
}

#[test]
fn a_wrong_file_is_refused_with_its_cause_and_left_alone() {
    let desk = Desk::new();
    desk.store("r.json", &["fail"]);
    for (content, cause) in [
        ("version: 2\nnew: 1\n", "has version 2"),
        ("version: 1\nknown_failure: []\n", "file:2: unknown field `known_failure`; did you mean"),
        ("version: 1\nknown_failures:\n- ids: [a]\n", "missing field `reason`"),
    ] {
        desk.write("file", content);
        for option in ["--baseline", "--write-baseline"] {
            let message = desk.report(&format!("r.json {option} file"), 2);
            assert!(message.contains(cause), "{message}");
        }
        assert_eq!(desk.read("file"), content);
    }
    assert!(desk.report("file", 2).contains("file: not a JSON report of scramcheck"));
    assert!(desk.report("r.json --out file/sub", 2).contains("file is not a folder"));
    assert!(desk.report("r.json --write-baseline no/file", 2).contains("cannot write no/file"));
}

#[test]
fn shards_are_merged_and_runs_compared() {
    let desk = Desk::new();
    desk.store_with("1.json", &["pass"], |report| report["shard"] = json!("1/2"));
    desk.store_with("2.json", &["pass", "pass"], |report| report["shard"] = json!("2/2"));
    assert!(desk.report("1.json", 3).contains("Incomplete: box lacks shard 2/2"));
    assert!(desk.report("1.json 2.json --out all", 0).ends_with("PASS: 2 passed\n"));
    desk.store("new.json", &["pass", "fail"]);
    assert!(desk.report("--diff all new.json", 1).contains("new failure"));
    assert!(desk.report("--diff new.json all", 0).contains("fixed"));
    assert!(desk.report("all new.json", 2).contains("case-1 is `pass` in one report and `fail`"));
}

#[test]
fn out_carries_evidence_over_and_tidies_only_its_own() {
    let desk = Desk::new();
    desk.write("private", "not evidence");
    desk.write("old/evidence/files/7/sent.ts", "stream");
    let evidence =
        json!(["evidence/files/7/sent.ts", "evidence/files/../../../private", "../private"]);
    desk.store_with("old/report.json", &["fail"], |report| {
        report["results"][0]["evidence"] = evidence
    });
    desk.report("old --out new", 1);
    let report: Value = serde_json::from_str(&desk.read("new/report.json")).unwrap();
    assert_eq!(
        report["results"][0]["evidence"],
        json!(["evidence/run/case-0.txt", "evidence/files/1/sent.ts"])
    );
    assert_eq!(desk.read("new/evidence/files/1/sent.ts"), "stream");
    for name in ["txt", "xml", "md", "html"] {
        assert!(desk.read(&format!("new/report.{name}")).contains("case-0"));
    }

    desk.write("old/evidence/mine.txt", "notes");
    desk.store("good.json", &["pass"]);
    desk.report("good.json --out old", 0);
    let exists = |name| desk.path(name).exists();
    assert_eq!(
        ["old/evidence/files", "old/evidence/mine.txt", "private"].map(exists),
        [false, true, true]
    );
}

#[test]
fn chromium_shows_the_html_report_as_text() {
    if !support::require_tool("chromium") {
        return;
    }
    let desk = Desk::new();
    let attack = "<img src=x onerror=document.write(6*7)><script>document.write(6*7)</script>";
    desk.store_with("r.json", &["fail"], |report| report["results"][0]["stderr"] = json!(attack));
    desk.report("r.json --out .", 1);
    let page = support::chromium(desk.0.path(), "--dump-dom");
    assert!(
        page.contains("<strong>FAIL</strong>") && page.contains("&lt;script&gt;document.write")
    );
    assert!(!page.contains("<script") && !page.contains("<img"));
}
