//! Streams for a modulator, and for a person at a monitor.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use super::Pack;
use crate::support::{expect_exit, require_tool, scramcheck};

const LENGTHS: &str = "recordings/biss-mode1-lengths.ts";
const PICTURE_ONLY: &str = "--profile biss-mode1 --only csa/*/len-* --picture-only";

/// The PIDs whose continuity counter does not run on from the end of `stream` to its start.
fn seams(stream: &[u8]) -> Vec<u16> {
    let mut counters = BTreeMap::<u16, Vec<u8>>::new();
    for packet in stream.chunks(188).filter(|packet| packet[3] & 0x10 != 0) {
        let pid = u16::from_be_bytes([packet[1], packet[2]]) & 0x1FFF;
        counters.entry(pid).or_default().push(packet[3] & 0x0F);
    }
    counters.retain(|&pid, own| pid != 0x1FFF && (own[own.len() - 1] + 1) % 16 != own[0]);
    counters.into_keys().collect()
}

/// The luma of each picture that FFmpeg decodes from a file of `pack`, and its complaints.
fn pictures(pack: &Pack, file: &str) -> (Vec<Vec<u8>>, String) {
    let mut ffmpeg = Command::new("ffmpeg");
    ffmpeg.args(["-nostdin", "-v", "error", "-max_error_rate", "1", "-i"]).arg(pack.path(file));
    ffmpeg.args([
        "-map",
        "0:v",
        "-fps_mode",
        "passthrough",
        "-pix_fmt",
        "gray",
        "-f",
        "rawvideo",
        "-",
    ]);
    let output = expect_exit(&mut ffmpeg, 0);
    (
        output.stdout.chunks(320 * 192).map(Vec::from).collect(),
        String::from_utf8_lossy(&output.stderr).into(),
    )
}

#[test]
fn every_stream_has_the_rate_that_was_set_and_loops() {
    let pack = Pack::export("--profile biss-mode2 --rate 5M --length 4s --skip multiplex/[!p]*");
    let mut once = Vec::new();
    for stream in &pack.streams {
        let bytes = pack.read(stream["stream"]["path"].as_str().unwrap());
        let (name, seconds) =
            (stream["name"].as_str().unwrap(), stream["seconds"].as_f64().unwrap());
        assert_eq!(stream["bitrate"], 5_000_000);
        assert!(seconds > 3.5 && (bytes.len() as f64 * 8.0 / 5e6 - seconds).abs() < 0.01, "{name}");
        match stream["loops"].as_bool().unwrap() {
            true => assert_eq!(seams(&bytes), [0; 0], "{name}"),
            false => once.push(name),
        }
    }
    assert!(
        once.contains(&"biss-mode2-join-mid-stream") && 5 * once.len() < pack.streams.len(),
        "{once:?}"
    );
    assert!(String::from_utf8(pack.read("sheet.html")).unwrap().contains("5 Mbit&#x2f;s"));
}

#[test]
fn a_rate_that_is_too_low_is_refused_and_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let pack = folder.path().join("pack");
    let output =
        expect_exit(scramcheck().args(["export", "--profile=csa", "--rate=200k"]).arg(&pack), 2);
    assert!(String::from_utf8(output.stderr).unwrap().contains("--rate"));
    assert!(!pack.exists());
}

#[test]
fn a_stream_for_a_screen_lasts_twenty_seconds_and_its_sheet_has_a_picture() {
    let pack = Pack::export(PICTURE_ONLY);
    assert_eq!(pack.streams[0]["seconds"].as_f64().map(f64::round), Some(20.0));
    let sheet = String::from_utf8(pack.read("sheet.html")).unwrap();
    assert!(sheet.contains("<svg") && sheet.contains("session word: A13DBC42908F"));
}

#[test]
fn ffmpeg_plays_a_loop_without_a_seam_and_shows_a_cipher_fault_plainly() {
    if !require_tool("ffmpeg") {
        return;
    }
    let pack = Pack::export(&format!("{PICTURE_ONLY} --length 6s")).record(&[]);
    let (right, _) = pictures(&pack, LENGTHS);
    fs::write(pack.path("twice.ts"), pack.read(LENGTHS).repeat(2)).unwrap();
    let (twice, complaints) = pictures(&pack, "twice.ts");
    assert!(twice == [&right[..], &right].concat() && complaints.is_empty(), "{complaints}");

    // The mildest faults: the first spoils only payloads of under 8 bytes.
    let mut pack = pack;
    for fault in ["--fault=csa-short-payload-altered", "--fault=csa-residue-clear"] {
        pack = pack.record(&[fault]);
        // It looks right if under a twentieth of it is far off. A picture that has frozen does not.
        let looks_right = |(right, shown): &(&Vec<u8>, Vec<u8>)| {
            20 * right.iter().zip(shown).filter(|(a, b)| a.abs_diff(**b) > 40).count() < right.len()
        };
        let sound = right.iter().zip(pictures(&pack, LENGTHS).0).filter(looks_right).count();
        assert!(2 * sound < right.len(), "{fault}: {sound} of {} pictures look right", right.len());
    }
}
