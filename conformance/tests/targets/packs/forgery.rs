//! A pack that comes back altered.

use std::fs;

use serde_json::Value;

use super::{ONE_STREAM, Pack, RECORDING, sha256_hex};

fn of_each_version(options: &str) -> [Pack; 2] {
    [Pack::export(&format!("{options} --edition 1")), Pack::export(options)]
}

impl Pack {
    fn edit_manifest(&self, change: impl FnOnce(&mut Value)) {
        self.edit("manifest.json", |json| {
            let mut manifest = serde_json::from_slice(&json).unwrap();
            change(&mut manifest);
            manifest.to_string().into()
        });
    }
}

#[test]
fn a_faulty_recording_cannot_be_made_the_judges_file() {
    for pack in of_each_version(ONE_STREAM) {
        let pack = pack.record(&["--fault=idsa-residue-clear"]);
        pack.grade(1);
        let faulty = pack.read(RECORDING);
        pack.edit_manifest(|it| it["streams"][0]["clear"]["sha256"] = sha256_hex(&faulty).into());
        pack.edit("judge/idsa-lengths.clear", |_| faulty);
        let refusal = pack.refusal();
        assert!(
            refusal.contains("is not what the suite makes")
                || refusal.contains("does not agree with what the reference"),
            "{refusal}"
        );
    }
}

#[test]
fn a_stream_cannot_be_left_out() {
    for pack in of_each_version("--profile idsa --only idsa/*") {
        pack.edit_manifest(|it| drop(it["streams"].as_array_mut().unwrap().remove(0)));
        assert!(pack.refusal().contains("it lacks the stream `idsa-lengths`"));
        fs::remove_file(pack.path("answers.yaml")).unwrap();
        assert!(pack.refusal().contains("it lacks the stream `idsa-lengths`"));
    }
}

#[test]
fn a_record_of_version_1_cannot_be_made_to_ask_less() {
    let changes = [
        (
            r#""idsa/residual/len-017""#,
            r#""idsa/residual/other""#,
            "it lacks the case `idsa/residual/len-017`",
        ),
        (r#""lengths":[17]"#, r#""lengths":[18]"#, "does not agree"),
        ("rrrr", "....", "does not agree"),
    ];
    for (from, to, refusal) in changes {
        let pack = Pack::export(&format!("{ONE_STREAM} --edition 1"));
        let record =
            String::from_utf8(pack.read("judge/idsa-lengths.json")).unwrap().replace(from, to);
        pack.edit_manifest(|it| {
            it["streams"][0]["record"]["sha256"] = sha256_hex(record.as_bytes()).into();
            // Else the stream is made again, and the record is not used.
            it["seed"] = 2.into();
        });
        pack.edit("judge/idsa-lengths.json", |_| record.into());
        assert!(pack.refusal().contains(refusal), "{to}");
    }
}

#[test]
fn a_field_that_bears_on_the_verdict_cannot_be_changed() {
    for (field, value) in [("loops", Value::from(false)), ("bitrate", 1000.into())] {
        let pack = Pack::export(ONE_STREAM);
        pack.edit_manifest(|it| it["streams"][0][field] = value);
        assert!(pack.refusal().contains("is not what the suite makes"), "{field}");
    }
}

#[test]
fn a_link_is_not_followed() {
    let [pack, other] = [(); 2].map(|()| Pack::export(ONE_STREAM).record(&[]));
    for name in [RECORDING, "judge/idsa-lengths.clear"] {
        fs::remove_file(pack.path(name)).unwrap();
        std::os::unix::fs::symlink(other.path(name), pack.path(name)).unwrap();
        assert!(pack.refusal().contains(&format!("{name} is a link")));
        fs::remove_file(pack.path(name)).unwrap();
        fs::copy(other.path(name), pack.path(name)).unwrap();
    }
    pack.grade(0);
}

#[test]
fn the_report_and_the_sheet_give_the_hash_of_the_manifest() {
    let pack = Pack::export(ONE_STREAM).record(&[]);
    let hash = sha256_hex(&pack.read("manifest.json"));
    let report = pack.grade(0);
    assert_eq!(report["evidence"][0]["sha256"], hash);
    assert!(report["notes"][0].as_str().unwrap().contains(&hash));
    assert!(String::from_utf8(pack.read("sheet.html")).unwrap().contains(&hash));
}

#[test]
fn a_pack_that_was_changed_is_refused() {
    let pack = Pack::export(ONE_STREAM);
    pack.edit("streams/idsa-lengths.ts", |stream| stream[188..].to_vec());
    assert!(pack.refusal().contains("idsa-lengths.ts has changed since it was exported"));

    let replace = |from: &str, to: &str| {
        pack.edit("manifest.json", |json| {
            String::from_utf8(json).unwrap().replace(from, to).into()
        });
    };
    replace("\"streams/", "\"../");
    assert!(pack.refusal().contains("is not a path inside the pack"));
    replace("\"version\": 2", "\"version\": 3");
    assert!(pack.refusal().contains("this pack has version 3"));
}
