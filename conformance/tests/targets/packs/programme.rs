//! A lab's own programme as the content.

use std::fs;
use std::path::Path;
use std::process::Command;

use super::Pack;
use crate::support::{PROGRAM, expect_exit, json_report, require_tool, scramcheck};
use crate::targets::{judging, lengths_passed, result};

/// Runs the line of the manual that makes `name`.
fn make(name: &str, folder: &Path) {
    let manual = include_str!("../../../../docs/test-packs.md").replace("\\\n", "");
    let line = manual.lines().find(|it| it.starts_with("$ ffmpeg") && it.ends_with(name)).unwrap();
    expect_exit(Command::new("sh").args(["-c", &line[2..]]).current_dir(folder), 0);
}

#[test]
fn the_manuals_programmes_are_cut_into_every_length_and_still_decode() {
    if !require_tool("ffmpeg") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, format) in [("sd.ts", "mpeg2video (Main)"), ("hd.ts", "h264 (High)")] {
        make(name, folder.path());
        let option = format!("--programme {} --only */len-*", folder.path().join(name).display());
        let line = format!("run --role scrambler --profile idsa {option}");
        let run = |more: &str, exit| {
            json_report(
                &mut judging(
                    &line,
                    &["--", PROGRAM, "scramble", "--key={key}", "--profile=idsa", more],
                ),
                exit,
            )
        };
        assert_eq!(lengths_passed(&run("--service=1", 0)), 184, "{name}");
        let faulty = run("--fault=idsa-solitary-clear", 1);
        assert_eq!(
            result(&faulty, "idsa/solitary/len-001")["diagnosis"]["id"],
            "idsa-solitary-clear"
        );

        let pack = Pack::export(&format!("--profile biss-mode1 {option}")).record(&[]);
        assert_eq!(lengths_passed(&pack.grade(0)), 184, "{name}");
        let mut ffmpeg = Command::new("ffmpeg");
        ffmpeg
            .args(["-nostdin", "-xerror", "-err_detect", "explode", "-i"])
            .arg(pack.path(&pack.recordings()[0]));
        let log =
            String::from_utf8(expect_exit(ffmpeg.args(["-f", "null", "-"]), 0).stderr).unwrap();
        assert!(log.contains(format) && !log.contains("corrupt"), "{log}");
    }
}

#[test]
fn a_programme_that_cannot_serve_is_refused_with_the_reason() {
    let folder = tempfile::tempdir().unwrap();
    let in_folder = |line: &str, exit| {
        let output = expect_exit(scramcheck().current_dir(&folder).args(line.split(' ')), exit);
        String::from_utf8(output.stderr).unwrap()
    };
    in_folder("sample clear.ts", 0);
    in_folder("scramble --profile biss-mode1 --key A13DBC42908F clear.ts scrambled.ts", 0);
    fs::write(
        folder.path().join("cut.ts"),
        &fs::read(folder.path().join("clear.ts")).unwrap()[..188 * 20],
    )
    .unwrap();
    for (file, reason) in [
        ("scrambled.ts", "scrambled"),
        ("cut.ts", "--programme cut.ts: "),
        ("absent.ts", "no such file"),
        ("clear.ts --feature remultiplexes", "needs the built-in content"),
    ] {
        let message = in_folder(&format!("export pack --profile csa --programme {file}"), 2);
        assert!(message.contains(reason), "{message}");
    }
}
