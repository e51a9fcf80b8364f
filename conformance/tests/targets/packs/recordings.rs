//! The slips of a bench, which are not the receiver's.

use std::fs;

use super::{ONE_STREAM, Pack, RECORDING};
use crate::support::ids_with;
use crate::targets::{lengths_passed, result};

const SEVERAL: &str =
    "--profile biss-mode1 --only csa/* --only biss/* --only run/* --only receiver/lost-packet";

type Slip = fn(&[u8], &[u8]) -> Vec<u8>;

/// Where `tenths` of `stream` are over, at the start of a packet.
fn cut(stream: &[u8], tenths: usize) -> usize {
    stream.len() / 188 * tenths / 10 * 188
}

/// Replaces each recording by what `slip` makes of the one before it and of itself.
fn with_slip(pack: &Pack, sound: &[Vec<u8>], slip: Slip) {
    for (at, name) in pack.recordings().iter().enumerate() {
        let before = &sound[(at + sound.len() - 1) % sound.len()];
        fs::write(pack.path(name), slip(before, &sound[at])).unwrap();
    }
}

fn recorded(pack: &Pack) -> Vec<Vec<u8>> {
    pack.recordings().iter().map(|name| pack.read(name)).collect()
}

const SLIPS: [(&str, Slip); 5] = [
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
fn wrong_packets_outside_the_judged_turn_are_never_a_pass() {
    let pack = Pack::export(ONE_STREAM).record(&[]);
    let good = pack.read(RECORDING);
    let pack = pack.record(&["--fault=idsa-residue-clear"]);
    let bad = pack.read(RECORDING);
    let middle = [
        &good[cut(&good, 1)..cut(&good, 4)],
        &bad[cut(&bad, 4)..cut(&bad, 6)],
        &good[cut(&good, 6)..],
    ]
    .concat();
    for recording in
        [[&good[..], &bad[..cut(&bad, 7)]].concat(), [&middle[..], &good[..cut(&good, 9)]].concat()]
    {
        pack.edit(RECORDING, |_| recording);
        let report = pack.grade(3);
        assert!(
            result(&report, "idsa/residual/len-017")["message"]
                .as_str()
                .unwrap()
                .contains("part of a turn")
        );
    }
    pack.edit(RECORDING, |_| good);
    fs::write(pack.path("recordings/second take.ts"), bad).unwrap();
    assert_eq!(ids_with(&pack.grade(3), "pass"), [""; 0]);
}

#[test]
fn a_recording_of_something_else_is_not_held_against_the_receiver() {
    let pack = Pack::export(SEVERAL).record(&[]);
    let other = Pack::export("--profile idsa --only idsa/edge-key/ones")
        .read("judge/idsa-edge-key-ones.clear");
    for content in [other, b"not a stream".repeat(200)] {
        pack.edit("recordings/biss-mode1-lengths.ts", |_| content);
        let report = pack.grade(3);
        assert_eq!(ids_with(&report, "fail"), [""; 0]);
        assert_eq!(result(&report, "csa/edge-key/ones")["verdict"], "pass");
    }
}

#[test]
fn a_scrambler_with_a_list_of_keys_is_not_to_get_a_loop() {
    let pack = Pack::export(
        "--profile csa --role scrambler --feature key-list,crypto-period --only scrambler/key-list",
    );
    assert_eq!(pack.streams[0]["loops"], false);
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
    let name = "recordings/biss-mode1-wrong-word.ts";
    let tables_of = |stream: &[u8]| -> Vec<u8> {
        stream
            .chunks(188)
            .filter(|it| it[1] & 0x1F == 0 && it[2] < 0x20)
            .flatten()
            .copied()
            .collect()
    };
    let own = pack.read(name);
    for recording in [Vec::new(), own[..cut(&own, 2)].to_vec(), tables_of(&own[..cut(&own, 2)])] {
        pack.edit(name, |_| recording);
        assert_eq!(ids_with(&pack.grade(3), "inconclusive"), ["receiver/wrong-word"]);
    }
    // A receiver may hold back all that it cannot open.
    pack.edit(name, |_| tables_of(&own));
    pack.grade(0);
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
