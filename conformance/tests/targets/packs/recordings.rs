//! The slips of a bench, which are not the receiver's.

use std::fs;

use super::{ONE_STREAM, Pack, RECORDING};
use crate::support::ids_with;
use crate::targets::{lengths_passed, result};

const SEVERAL: &str =
    "--profile biss-mode1 --only csa/* --only biss/* --only run/* --only receiver/lost-packet";

/// Where `tenths` of `stream` are over, at the start of a packet.
fn cut(stream: &[u8], tenths: usize) -> usize {
    stream.len() / 188 * tenths / 10 * 188
}

/// Replaces each recording by what `slip` makes of the one before it and of itself.
fn with_slip(pack: &Pack, sound: &[Vec<u8>], slip: fn(&[u8], &[u8]) -> Vec<u8>) {
    for (at, name) in pack.recordings().iter().enumerate() {
        let before = &sound[(at + sound.len() - 1) % sound.len()];
        fs::write(pack.path(name), slip(before, &sound[at])).unwrap();
    }
}

fn recorded(pack: &Pack) -> Vec<Vec<u8>> {
    pack.recordings().iter().map(|name| pack.read(name)).collect()
}

const SLIPS: [(&str, fn(&[u8], &[u8]) -> Vec<u8>); 5] = [
    ("looped", |_, own| own.repeat(3)),
    ("started in a loop", |_, own| [&own[cut(own, 4)..], own, &own[..cut(own, 3)]].concat()),
    ("one turn, from its middle", |_, own| [&own[cut(own, 4)..], &own[..cut(own, 5)]].concat()),
    ("behind the previous stream", |before, own| [&before[cut(before, 7)..], own].concat()),
    ("under another's name", |before, _| before.to_vec()),
];

#[test]
fn a_slip_changes_no_verdict() {
    for (fault, exit) in [(&[][..], 0), (&["--fault=csa-short-payload-altered"], 1)] {
        let pack = Pack::export(SEVERAL).record(fault);
        let (sound, without) = (recorded(&pack), pack.grade(exit));
        for (name, slip) in SLIPS {
            with_slip(&pack, &sound, slip);
            let report = pack.grade(exit);
            for verdict in ["pass", "fail"] {
                assert_eq!(ids_with(&report, verdict), ids_with(&without, verdict), "{name}");
            }
        }
    }
}

#[test]
fn a_finding_names_the_file_that_shows_it() {
    let pack = Pack::export(ONE_STREAM).record(&["--fault=idsa-residue-clear"]);
    fs::rename(pack.path(RECORDING), pack.path("recordings/take 2.ts")).unwrap();
    let report = pack.grade(1);
    assert_eq!(
        result(&report, "idsa/residual/len-017")["places"][0]["file"],
        "recordings/take 2.ts"
    );
    assert!(
        report["notes"]
            .to_string()
            .contains("take 2.ts was judged as the recording of idsa-lengths")
    );
}

#[test]
fn one_bad_turn_of_a_loop_fails() {
    let pack = Pack::export(ONE_STREAM).record(&[]);
    let good = pack.read(RECORDING);
    let pack = pack.record(&["--fault=idsa-residue-clear"]);
    pack.edit(RECORDING, |bad| [&good[..], &bad, &good].concat());
    assert_eq!(result(&pack.grade(1), "idsa/residual/len-017")["verdict"], "fail");
}

#[test]
fn one_recording_does_not_stand_for_other_streams() {
    let pack = Pack::export(SEVERAL).record(&[]);
    let first = pack.read(&pack.recordings()[0]);
    pack.recordings().iter().for_each(|name| fs::write(pack.path(name), &first).unwrap());
    let report = pack.grade(3);
    assert_eq!(result(&report, "csa/edge-key/ones")["verdict"], "inconclusive");
    assert_eq!(ids_with(&report, "fail"), [""; 0]);
}

#[test]
fn an_empty_recording_proves_no_refusal() {
    let pack = Pack::export("--profile biss-mode1 --only receiver/wrong-word").record(&[]);
    assert_eq!(ids_with(&pack.grade(0), "pass"), ["receiver/wrong-word"]);
    pack.edit("recordings/biss-mode1-wrong-word.ts", |_| Vec::new());
    assert_eq!(ids_with(&pack.grade(3), "inconclusive"), ["receiver/wrong-word"]);
}

#[test]
fn the_recorders_doings_are_not_the_receivers() {
    let pack = Pack::export("--profile idsa --only */len-* --only run/keeps-packets").record(&[]);
    let with_parity =
        |stream: Vec<u8>| stream.chunks(188).flat_map(|it| [it, &[0; 16]].concat()).collect();
    pack.edit(RECORDING, with_parity);
    pack.edit(RECORDING, |stream| stream[100..].to_vec());
    assert_eq!(lengths_passed(&pack.grade(0)), 184);

    pack.edit(RECORDING, |stream| stream[..stream.len() / 3].to_vec());
    assert_eq!(result(&pack.grade(3), "run/keeps-packets")["verdict"], "inconclusive");
}

#[test]
fn a_pack_without_recordings_is_no_answer() {
    let report = Pack::export("--profile biss-mode1").grade(3);
    assert_eq!([ids_with(&report, "pass"), ids_with(&report, "fail")].concat(), [""; 0]);
}
