//! Packs that were written earlier still grade.

use std::fs;
use std::path::Path;

use super::{Pack, sha256_hex};
use crate::support::{expect_exit, ids_with, scramcheck};
use crate::targets::result;

/// A copy of a pack that an earlier release has written, and that must never be written anew.
fn frozen(name: &str) -> Pack {
    let folder = tempfile::tempdir().unwrap();
    let frozen = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/targets").join(name).join(".");
    expect_exit(std::process::Command::new("cp").arg("-R").arg(frozen).arg(folder.path()), 0);
    fs::create_dir(folder.path().join("recordings")).unwrap();
    Pack::in_folder(folder)
}

#[test]
fn a_pack_of_version_1_is_graded() {
    let pack = frozen("pack-v1");
    assert!(ids_with(&pack.grade(0), "pass").contains(&"csa/edge-key/ones"));
    let report = pack.record(&[]).grade(0);
    assert_eq!(result(&report, "csa/edge-key/ones")["verdict"], "pass");
    assert!(result(&report, "csa/edge-key/ones")["observed"].is_null());
}

/// The digests are those of the streams that release 1 exports.
#[test]
fn the_first_edition_has_the_streams_of_release_1() {
    let folder = tempfile::tempdir().unwrap();
    let options =
        ["--edition=1", "--profile=idsa", "--profile=biss-mode2", "--feature=key-list,services"];
    expect_exit(scramcheck().arg("export").arg(folder.path()).args(options), 0);
    let pack = Pack::in_folder(folder);
    let digest = |name: &str| {
        &pack.streams.iter().find(|it| it["name"] == name).unwrap()["stream"]["sha256"]
    };
    assert_eq!(
        digest("biss-mode2-lengths"),
        "6308675cd5f8544c9d97919afe916d57d11759ad6ef8803e3f4b6f1d52e69489"
    );
    assert_eq!(
        digest("biss-mode2-leaves-others"),
        "0c9c436feec7a85007c3712b0147ecc054a09ed8d9c76a85648df4d5f0c1a0cd"
    );
    assert_eq!(
        digest("idsa-key-change"),
        "b77bfa19a5d286ea47d2e3143687f96212ba480693aae2587859926f66d99782"
    );
}

/// `grade` makes the streams of a pack again, so a change of one byte would refuse every pack that is
/// at a lab. Such a change needs a new edition.
#[test]
fn the_second_edition_keeps_its_streams() {
    let digests = [
        ("--profile idsa --feature key-list,services,pmt-updates", "2c5988b7ca620a10"),
        ("--profile biss-mode2 --role scrambler", "796ec644d20ba434"),
        ("--profile biss-mode3 --feature escrow,component-words", "3ecfaad7ac32a1a7"),
        ("--profile biss-mode1 --picture-only --length 4s --skip multiplex/*", "758e2352a9603aee"),
    ];
    let digest_of = |options| {
        let pack = Pack::export(options);
        let files = pack.streams.iter().flat_map(|it| [&it["stream"], &it["clear"]]);
        let hashes: String = files.filter_map(|file| file["sha256"].as_str()).collect();
        sha256_hex(hashes.as_bytes())[..16].to_owned()
    };
    assert_eq!(digests.map(|(options, _)| digest_of(options)), digests.map(|(_, digest)| digest));
}

/// Only the manifest is kept. The files that it lists are made anew, and must have its hashes.
#[test]
fn a_pack_of_version_2_is_graded() {
    let pack = Pack::export("--profile csa --only multiplex/key/zero-inside").record(&[]);
    pack.edit("manifest.json", |_| include_bytes!("../manifest-v2.json").into());
    let report = pack.grade(0);
    assert_eq!(result(&report, "multiplex/key/zero-inside")["verdict"], "pass");
    assert_eq!(report["edition"], 2);
}
