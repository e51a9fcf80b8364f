//! Programs that hang, crash, flood or leave children behind.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use serde_json::Value;

use super::{judging, result};
use crate::support::{PROGRAM, expect_exit, ids_with, json_report};

const ONE_CASE: &str = "run --role descrambler --profile idsa --only idsa/residual/len-017";

fn eventually(condition: impl Fn() -> bool) -> bool {
    (0..1500).any(|_| {
        condition() || {
            sleep(Duration::from_millis(20));
            false
        }
    })
}

/// A zombie has ended: in a container there may be nobody to reap it.
fn has_ended(pid_file: &Path) -> bool {
    let pid = fs::read_to_string(pid_file).unwrap();
    let state = Command::new("ps").args(["-o", "stat=", "-p", pid.trim()]).output().unwrap().stdout;
    matches!(state.trim_ascii_start(), [] | [b'Z', ..])
}

#[test]
fn a_program_that_breaks_down_fails_with_its_last_words() {
    for (script, symptom) in [
        ("head -c 1880; exit 3", "exit-status"),
        ("kill -9 $$", "crash"),
        ("cat /dev/zero", "flood"),
        ("echo not a stream", "rubbish"),
        ("cat >/dev/null", "no-output"),
    ] {
        let script = format!("echo last words >&2; {script}");
        let report = json_report(&mut judging(ONE_CASE, &["--", "sh", "-c", &script]), 1);
        let completes = result(&report, "run/completes");
        assert_eq!(completes["symptom"], symptom);
        assert_eq!(completes["stderr"], "last words");
        assert_eq!(ids_with(&report, "pass"), [""; 0], "{script}");
    }
}

#[test]
fn a_program_that_refuses_to_start_is_no_answer() {
    let script = "echo not as root >&2; exit 1";
    let report = json_report(&mut judging(ONE_CASE, &["--", "sh", "-c", script]), 3);
    let reason = report["incomplete"].as_str().unwrap();
    assert!(
        reason.starts_with("the target does not start") && reason.ends_with("not as root"),
        "{reason}"
    );
    assert_eq!([ids_with(&report, "pass"), ids_with(&report, "fail")].concat(), [""; 0]);
}

#[test]
fn a_mistyped_pinned_key_is_no_answer_and_a_faulty_cipher_still_fails() {
    let run = |role: &str, profile: &str, [pinned, set]: [&str; 2], more: &[&str], exit| {
        let line =
            format!("run --role {role} --profile {profile} --key {pinned} --skip multiplex/*");
        let mut command = judging(
            &line,
            &["--", PROGRAM, role.trim_end_matches('r'), "--profile", profile, "--key", set],
        );
        json_report(command.args(more), exit)
    };
    for (role, profile, keys) in [
        ("descrambler", "biss-mode1", ["A13DBC42908F", "A13DBC42908E"]),
        ("scrambler", "biss-mode1", ["A13DBC42908F", "A13DBC42908E"]),
        ("descrambler", "biss-mode2", ["11223344556677", "11223344556678"]),
    ] {
        let report = run(role, profile, keys, &[], 3);
        assert!(
            report["incomplete"].as_str().unwrap().contains("session word seems wrong"),
            "{profile} {role}"
        );
        assert_eq!(ids_with(&report, "fail"), [""; 0]);
    }
    for fault in ["csa-residue-clear", "biss-word-zero-padded"] {
        let report = run("descrambler", "biss-mode1", ["A13DBC42908F"; 2], &["--fault", fault], 1);
        assert_eq!(result(&report, "csa/residual/len-017")["diagnosis"]["id"], fault);
    }
}

#[test]
fn a_missing_program_is_no_answer() {
    let output = expect_exit(&mut judging(ONE_CASE, &["--", "./no-such-program"]), 3);
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(printed.contains("cannot start `./no-such-program`: no such program"), "{printed}");
}

#[test]
fn a_hang_fails_and_leaves_no_grandchild() {
    let folder = tempfile::tempdir().unwrap();
    let tail = ["--timeout", "1s", "--", "sh", "-c", "sleep 100 & echo $! >pid; wait"];
    let report = json_report(judging(ONE_CASE, &tail).current_dir(&folder), 1);
    assert_eq!(result(&report, "run/completes")["symptom"], "hang");
    assert!(eventually(|| has_ended(&folder.path().join("pid"))));
}

#[test]
fn ctrl_c_ends_the_children_and_still_reports() {
    for signal in ["-INT", "-TERM"] {
        let folder = tempfile::tempdir().unwrap();
        let (pid_file, scratch) = (folder.path().join("pid"), folder.path().join("tmp"));
        fs::create_dir(&scratch).unwrap();
        let script = "trap '' INT TERM; sleep 100 <{input} & echo $! >new; mv new pid; wait";
        let mut command = judging(ONE_CASE, &["--", "sh", "-c", script]);
        command.current_dir(&folder).env("TMPDIR", &scratch);
        let run = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        assert!(eventually(|| pid_file.exists()));
        expect_exit(Command::new("sh").args(["-c", &format!("kill {signal} {}", run.id())]), 0);

        let output = run.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(3));
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(report["incomplete"].is_string() && ids_with(&report, "fail").is_empty());
        assert!(eventually(|| has_ended(&pid_file)));
        assert_eq!(fs::read_dir(&scratch).unwrap().count(), 0);
    }
}
