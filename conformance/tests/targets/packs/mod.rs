//! `export` and `grade`.

mod answers;
mod forgery;
mod playout;
mod programme;
mod recordings;
mod stored;

use std::fs;
use std::path::PathBuf;

use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

use super::{judging, lengths_passed, result};
use crate::support::{expect_exit, ids_with, json_report, scramcheck};

struct Pack {
    folder: TempDir,
    streams: Vec<Value>,
}

impl Pack {
    fn export(options: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut export = scramcheck();
        export.args(["export", "--lead-in=0"]).arg(folder.path()).args(options.split(' '));
        expect_exit(&mut export, 0);
        Self::in_folder(folder)
    }

    fn in_folder(folder: TempDir) -> Self {
        let manifest = fs::read(folder.path().join("manifest.json")).unwrap();
        let manifest: Value = serde_json::from_slice(&manifest).unwrap();
        Self { folder, streams: manifest["streams"].as_array().unwrap().clone() }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Puts every stream through the reference, as the manifest says.
    fn record(self, more: &[&str]) -> Self {
        let text = |value: &Value| value.as_str().unwrap().to_owned();
        for stream in &self.streams {
            let mut command = scramcheck();
            command.current_dir(&self.folder).arg(text(&stream["role"]).trim_end_matches('r'));
            command.args(stream["arguments"].as_array().unwrap().iter().map(text)).args(more);
            command.args([
                text(&stream["stream"]["path"]),
                format!("recordings/{}.ts", text(&stream["name"])),
            ]);
            command.output().unwrap();
        }
        self
    }

    fn edit(&self, name: &str, change: impl FnOnce(Vec<u8>) -> Vec<u8>) {
        fs::write(self.path(name), change(fs::read(self.path(name)).unwrap())).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The path of each stream's recording, from the pack's folder.
    fn recordings(&self) -> Vec<String> {
        self.streams
            .iter()
            .map(|it| format!("recordings/{}.ts", it["name"].as_str().unwrap()))
            .collect()
    }

    /// Answers each question as for a sound receiver, but for the stream called `wrong`.
    fn answer(&self, wrong: &str) {
        let answer = |stream: &Value| {
            let is_yes = (stream["question"]["expected"] == true) != (stream["name"] == wrong);
            format!("  {}: {}\n", stream["name"], if is_yes { "yes" } else { "no" })
        };
        let answers: String = self.streams.iter().map(answer).collect();
        fs::write(
            self.path("answers.yaml"),
            format!("version: 1\ndevice: IRD 7\nanswers:\n{answers}"),
        )
        .unwrap();
    }

    #[track_caller]
    fn grade(&self, exit: i32) -> Value {
        json_report(judging("grade", &[]).arg(self.folder.path()), exit)
    }

    #[track_caller]
    fn refusal(&self) -> String {
        String::from_utf8(expect_exit(judging("grade", &[]).arg(self.folder.path()), 2).stderr)
            .unwrap()
    }
}

fn sha256_hex(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}

const ONE_STREAM: &str = "--profile idsa --only */len-*";
const RECORDING: &str = "recordings/idsa-lengths.ts";

#[test]
fn a_pack_that_the_reference_has_worked_through_passes() {
    for options in [
        "--profile idsa --feature key-list,services,pmt-updates",
        "--profile biss-mode3 --feature escrow,component-words --skip multiplex/[!e]*",
        "--profile biss-mode-e --role scrambler --skip multiplex/*",
    ] {
        assert_eq!(lengths_passed(&Pack::export(options).record(&[]).grade(0)), 184, "{options}");
    }
}

#[test]
fn the_pattern_of_the_streams_that_fail_gives_the_cause() {
    let pack = Pack::export("--profile idsa --only multiplex/*").record(&[]);
    // The receiver leaves everything scrambled where there is HEVC.
    for stream in
        pack.streams.iter().filter(|it| it["description"].as_str().unwrap().contains("HEVC"))
    {
        let recording = pack.path(&format!("recordings/{}.ts", stream["name"].as_str().unwrap()));
        fs::copy(pack.path(stream["stream"]["path"].as_str().unwrap()), recording).unwrap();
    }
    let report = pack.grade(1);
    assert_eq!(ids_with(&report, "fail"), ["multiplex/type/hevc"]);
    assert_eq!(result(&report, "multiplex/type/hevc")["cause"]["dimensions"][0], "type/hevc");
    assert!(ids_with(&report, "pass").len() > 80);
}

#[test]
fn a_faulty_receiver_fails_and_is_named() {
    let report = Pack::export(ONE_STREAM).record(&["--fault=idsa-residue-clear"]).grade(1);
    assert_eq!(result(&report, "idsa/residual/len-017")["diagnosis"]["id"], "idsa-residue-clear");
}

#[test]
fn export_never_writes_over_a_pack() {
    let pack = Pack::export(ONE_STREAM).record(&[]);
    expect_exit(scramcheck().args(["export", "--profile=csa"]).arg(pack.folder.path()), 2);
    pack.grade(0);
}
