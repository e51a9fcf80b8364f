//! MPEG2DCF from end to end: `scramble`, `check` and `descramble`.

use std::fs;
use std::path::Path;
use std::process::Command;

use scramcheck_reference::ts::{Packet, Pid};
use serde_json::Value;
use tempfile::TempDir;

use crate::support::{expect_exit, ids_with, json_report, scramcheck};

const KEY: &str = "000102030405060708090A0B0C0D0E0F";

/// A folder with a clear programme in `clear.ts`.
struct Bench(TempDir);

impl Bench {
    fn new() -> Self {
        let bench = Self(tempfile::tempdir().expect("a temporary folder"));
        expect_exit(bench.command().args(["sample", "clear.ts"]), 0);
        bench
    }

    fn command(&self) -> Command {
        let mut command = scramcheck();
        command.current_dir(&self.0);
        command
    }

    fn scramble(&self, options: &[&str]) {
        let args = ["scramble", "--profile", "mpeg2dcf", "--key", KEY, "--crypto-period", "0.5"];
        expect_exit(self.command().args(args).args(options).args(["clear.ts", "scrambled.ts"]), 0);
    }

    fn check(&self, options: &[&str], exit: i32) -> Value {
        json_report(
            self.command().args(["check", "scrambled.ts", "--format", "json"]).args(options),
            exit,
        )
    }

    /// The packets of the PIDs that carry PES packets in the clear programme.
    fn content(&self, file: &str) -> Vec<[u8; 188]> {
        let read = |file| {
            fs::read(Path::join(self.0.path(), file))
                .expect("the file is there")
                .as_chunks()
                .0
                .to_vec()
        };
        let starts_pes = |packet: &Packet<'_>| {
            packet.payload().is_ok_and(|it| it.starts_with(&[0, 0, 1])) && packet.unit_start()
        };
        let pids: Vec<Pid> =
            read("clear.ts").iter().map(Packet::new).filter(starts_pes).map(Packet::pid).collect();
        read(file).into_iter().filter(|bytes| pids.contains(&Packet::new(bytes).pid())).collect()
    }
}

fn result<'a>(report: &'a Value, id: &str) -> &'a Value {
    let results = report["results"].as_array().expect("the report has results");
    results.iter().find(|result| result["id"] == id).expect(id)
}

#[test]
fn a_stream_passes_and_comes_back_whole_with_either_cipher() {
    let bench = Bench::new();
    for (cipher, name) in [("aes", "AES-128-CBC"), ("csa", "DVB-CSA")] {
        bench.scramble(&["--cipher", cipher]);
        assert_ne!(bench.content("scrambled.ts"), bench.content("clear.ts"));

        let report = bench.check(&["--key", KEY, "--clear", "clear.ts", "--strict"], 0);
        assert_eq!(ids_with(&report, "inconclusive"), [""; 0]);
        let original = result(&report, "suite/capture/original");
        assert!(original["verdict"] == "pass" && original["provisional"] == true, "{original}");
        let rows = &report["tables"][0]["rows"];
        let shown = |row: usize| [1, 2, 4].map(|column| rows[row][column].as_str().unwrap());
        assert_eq!(
            [shown(0), shown(1)],
            [["0x80", name, "even + next"], ["0x81", name, "odd + next"]]
        );
        assert_eq!(rows[0][3] == rows[1][3], cipher == "csa", "only AES has IVs, and they change");

        let descramble =
            ["descramble", "--profile", "mpeg2dcf", "--key", KEY, "scrambled.ts", "back.ts"];
        expect_exit(bench.command().args(descramble), 0);
        assert!(bench.content("back.ts") == bench.content("clear.ts"));
    }
}

#[test]
fn each_broken_firm_rule_fails() {
    let bench = Bench::new();
    for (fault, rule) in [
        ("ksm-missing", "mpeg2dcf/8.2.4.1/key-stream"),
        ("ksm-not-announced", "mpeg2dcf/8.2.4.1/key-stream"),
        ("ksm-foreign-table", "mpeg2dcf/8.2.4/table-ids"),
        ("ksm-long-section", "mpeg2dcf/8.2.4.1/section"),
        ("ksm-wrong-pair", "mpeg2dcf/8.2.4.1/cipher-pair"),
        ("ksm-wrong-iv-length", "mpeg2dcf/8.2.4.1/iv-length"),
    ] {
        bench.scramble(&["--fault", fault]);
        let report = bench.check(&["--profile", "mpeg2dcf"], 1);
        assert_eq!(ids_with(&report, "fail"), [rule]);
        assert_eq!(result(&report, rule)["provisional"], Value::Null);
    }
}

#[test]
fn each_broken_provisional_rule_gives_a_labelled_warning() {
    let bench = Bench::new();
    for (option, rule) in [
        ("--fault=ksm-surplus-bytes", "layout"),
        ("--ksm-protocol=2", "protocol"),
        ("--fault=ksm-authenticated", "authentication-flag"),
        ("--fault=ksm-wrong-key-length", "key-material-length"),
        ("--fault=ksm-permissions", "permissions-flag"),
        ("--fault=ksm-flag-inverted", "odd-even-flag"),
    ] {
        bench.scramble(&[option]);
        let (report, rule) = (bench.check(&[], 0), format!("mpeg2dcf/8.2.4.1/{rule}"));
        assert_eq!(ids_with(&report, "warn"), [&rule]);
        assert_eq!(result(&report, &rule)["provisional"], true);
    }
}

#[test]
fn a_wrong_payload_only_warns() {
    let bench = Bench::new();
    bench.scramble(&["--fault", "ksm-iv-ignored"]);
    let report = bench.check(&["--key", KEY, "--clear", "clear.ts"], 0);
    let original = result(&report, "suite/capture/original");
    assert!(original["verdict"] == "warn" && original["provisional"] == true, "{original}");
}

#[test]
fn its_options_are_refused_under_another_profile() {
    let output = expect_exit(
        scramcheck().args(["scramble", "--profile", "idsa", "--key", KEY, "--cipher", "csa"]),
        2,
    );
    assert!(String::from_utf8_lossy(&output.stderr).contains("are for mpeg2dcf, not idsa"));
}
