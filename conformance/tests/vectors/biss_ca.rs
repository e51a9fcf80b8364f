//! BISS-CA from end to end, with keys that OpenSSL has made.

use std::fs;
use std::process::Command;

use scramcheck_reference::biss::ca::PublicKey;
use serde_json::Value;
use tempfile::TempDir;

use crate::support::{
    PROGRAM, expect_exit, ids_with, json_report, optional_tool, require_tool, scramcheck,
};

/// A folder with `clear.ts`, and the key pairs `a` and `b`. The first is PKCS #1, and the second PKCS #8.
struct Bench(TempDir);

impl Bench {
    fn new() -> Option<Self> {
        let bench = require_tool("openssl")
            .then(|| Self(tempfile::tempdir().expect("a temporary folder")))?;
        for (name, form) in [("a", " -traditional"), ("b", "")] {
            bench.openssl(&format!("genrsa{form} -out {name}.key 2048"));
            bench.openssl(&format!("pkey -in {name}.key -pubout -out {name}.pem"));
        }
        bench.run("sample clear.ts --seconds 14", 0);
        Some(bench)
    }

    fn openssl(&self, line: &str) -> Vec<u8> {
        expect_exit(Command::new("openssl").current_dir(&self.0).args(line.split(' ')), 0).stdout
    }

    /// The key ID as OpenSSL computes it.
    fn id_of(&self, name: &str) -> String {
        self.openssl(&format!("pkey -pubin -in {name}.pem -outform DER -out key.der"));
        hex::encode_upper(&self.openssl("dgst -sha256 -binary key.der")[..8])
    }

    fn command(&self, line: &str) -> Command {
        let mut command = scramcheck();
        command.current_dir(&self.0).args(line.split_whitespace());
        command
    }

    /// What it writes to stderr.
    #[track_caller]
    fn run(&self, line: &str, exit: i32) -> String {
        String::from_utf8_lossy(&expect_exit(&mut self.command(line), exit).stderr).into()
    }

    fn scramble(&self, options: &str) {
        self.run(&format!("scramble --profile biss-ca {options} clear.ts feed.ts"), 0);
    }

    #[track_caller]
    fn check(&self, options: &str, exit: i32) -> Value {
        json_report(&mut self.command(&format!("check feed.ts --format json {options}")), exit)
    }

    fn write(&self, name: &str, content: &str) {
        fs::write(self.0.path().join(name), content).expect("the folder is ours");
    }
}

fn result<'a>(report: &'a Value, id: &str) -> &'a Value {
    let mut results = report["results"].as_array().into_iter().flatten();
    results.find(|result| result["id"] == id).expect(id)
}

#[test]
fn each_entitled_receiver_gets_the_stream_back_and_another_is_told_the_ids() {
    let Some(bench) = Bench::new() else { return };
    bench.scramble(
        "--receiver a.pem --receiver b.pem --entitlement-flag insert_watermark --session-id 0x42",
    );
    for key in ["a.key", "b.key"] {
        assert_eq!(bench.run(&format!("descramble --private-key {key} feed.ts back.ts"), 0), "");
        bench.run("check back.ts --clear clear.ts --strict", 0);
    }
    let report = bench.check("--private-key a.key --clear clear.ts --strict", 0);
    assert_eq!(ids_with(&report, "inconclusive"), [""; 0]);
    assert!(
        result(&report, "biss-ca/ladder/session-data")["message"]
            .to_string()
            .contains("flags: insert_watermark")
    );
    let leads = report["services"][0]["measurements"]
        .as_array()
        .into_iter()
        .flatten()
        .filter(|it| it["name"].to_string().contains("lead"));
    let leads: Vec<_> = leads.filter_map(|it| it["value"].as_f64()).collect();
    assert!(matches!(leads[..], [word, key] if word >= 1.5 && key >= 3.0), "{leads:?}");

    bench.scramble("--receiver a.pem");
    let message = bench.run("descramble --private-key b.key feed.ts back.ts", 3);
    assert!(
        message.contains(&format!("ID {} is not entitled", bench.id_of("b")))
            && message.contains(&bench.id_of("a")),
        "{message}"
    );
    assert_eq!(
        result(&bench.check("--private-key b.key", 3), "biss-ca/ladder/key-id")["verdict"],
        "inconclusive"
    );
}

#[test]
fn a_revoked_receiver_is_locked_out_and_gets_no_noise() {
    let Some(bench) = Bench::new() else { return };
    let options = "--crypto-period 1 --receiver a.pem --add 1=b.pem --revoke 4=b.pem";
    bench.scramble(options);
    let rows = bench.check("--strict", 0)["tables"][0]["rows"].clone();
    assert_eq!(rows[0], serde_json::json!([bench.id_of("a"), "the start", "the end"]));
    assert!(
        rows[1][1].as_str().is_some_and(|it| it.starts_with("1."))
            && rows[1][2].as_str().is_some_and(|it| it.starts_with("4.")),
        "{rows}"
    );
    for key in ["a.key", "b.key"] {
        let report = bench.check(&format!("--private-key {key} --clear clear.ts --strict"), 0);
        assert_eq!(result(&report, "biss-ca/changes/revocation")["verdict"], "pass", "{key}");
    }
    let warnings = bench.run("descramble --private-key b.key feed.ts back.ts", 0);
    assert!(
        warnings.contains("is no longer entitled") && !warnings.contains("noise"),
        "{warnings}"
    );

    bench.scramble(&format!("{options} --fault mode-ca-key-never-renewed"));
    for key in ["a.key", "b.key"] {
        let report = bench.check(&format!("--private-key {key}"), 1);
        assert_eq!(ids_with(&report, "fail"), ["biss-ca/changes/revocation"], "{key}");
    }
}

#[test]
fn a_loss_of_messages_is_neither_a_failure_nor_a_lock_out() {
    let Some(bench) = Bench::new() else { return };
    bench.scramble("--crypto-period 1 --receiver a.pem --receiver b.pem --revoke 2=b.pem");
    let path = bench.0.path().join("feed.ts");
    let stream = fs::read(&path).unwrap();
    let lost = stream.len() / 188 * 3 / 14..stream.len() / 188 * 6 / 14;
    // The ECMs are on PID 0x1E00.
    let losses: [fn(&[u8]) -> bool; 2] =
        [|_| true, |packet| packet[1] & 0x1F == 0x1E && packet[2] == 0];
    for is_lost in losses {
        let kept = stream
            .chunks(188)
            .enumerate()
            .filter(|(number, packet)| !(lost.contains(number) && is_lost(packet)));
        fs::write(&path, kept.flat_map(|it| it.1).copied().collect::<Vec<_>>()).unwrap();
        let output =
            bench.command("check feed.ts --format json --private-key a.key").output().unwrap();
        let report = serde_json::from_slice(&output.stdout).unwrap();
        assert!(
            ids_with(&report, "fail").iter().all(|id| !id.starts_with("biss-ca/changes")),
            "{report:#}"
        );
        assert_eq!(result(&report, "biss-ca/changes/revocation")["verdict"], "inconclusive");
    }
}

#[test]
fn a_thousand_receivers_take_several_sections_of_each_table() {
    let Some(bench) = Bench::new() else { return };
    fs::create_dir(bench.0.path().join("all")).unwrap();
    for number in 0..999 {
        let mut modulus = [0xFF; 256];
        fastrand::Rng::with_seed(number).fill(&mut modulus[1..255]);
        bench.write(
            &format!("all/{number}.pem"),
            &PublicKey::from_modulus(&modulus).unwrap().to_pem(),
        );
    }
    bench.scramble("--receiver all --receiver a.pem");
    let report = bench.check("--private-key a.key --clear clear.ts --strict", 0);
    assert_eq!(report["tables"][0]["rows"].as_array().unwrap().len(), 1000);
    assert_eq!(ids_with(&report, "inconclusive"), [""; 0]);
}

#[test]
fn a_descrambled_stream_can_be_scrambled_again() {
    let Some(bench) = Bench::new() else { return };
    bench.scramble("--receiver a.pem");
    bench.run("descramble --private-key a.key feed.ts clear.ts", 0);
    bench.scramble("--receiver b.pem");
    let report = bench.check("--private-key b.key --strict", 0);
    assert_eq!(report["tables"][0]["rows"].as_array().unwrap().len(), 1);
}

#[test]
fn a_wrong_key_file_is_refused_and_no_private_key_is_repeated() {
    let Some(bench) = Bench::new() else { return };
    bench.openssl("genrsa -out short.key 1024");
    bench.openssl("pkey -in a.key -aes128 -passout pass:secret -out locked.key");
    for (line, reason) in [
        ("scramble --profile biss-ca clear.ts out.ts", "--receiver"),
        (
            "scramble --profile biss-ca --receiver a.key clear.ts out.ts",
            "a.key: it is a private key",
        ),
        (
            "scramble --profile biss-ca --receiver a.pem --revoke 2=b.pem clear.ts out.ts",
            "b.pem is not entitled at 2 s",
        ),
        (
            "scramble --profile biss-ca --receiver a.pem --crypto-period 0.5 clear.ts out.ts",
            "at least 1 s",
        ),
        (
            "scramble --profile biss-mode1 --key A13DBC42908F --receiver a.pem clear.ts out.ts",
            "takes no --receiver",
        ),
        ("descramble --profile biss-ca --key A13DBC42908F clear.ts out.ts", "takes no --key"),
        ("descramble --private-key a.pem clear.ts out.ts", "no RSA private key"),
        ("descramble --private-key short.key clear.ts out.ts", "short.key: it "),
        ("descramble --private-key locked.key clear.ts out.ts", "passphrase"),
        ("run --profile biss-ca --edition 1", "edition 1 of the test plan has no cases"),
    ] {
        let message = bench.run(line, 2);
        assert!(message.contains(reason), "{line}: {message}");
    }
    let key = fs::read_to_string(bench.0.path().join("a.key")).unwrap();
    let pasted = expect_exit(bench.command("check clear.ts --private-key").arg(&key), 2).stderr;
    assert!(!String::from_utf8(pasted).unwrap().contains(key.lines().nth(8).unwrap()));
}

#[test]
fn a_device_brings_its_own_key_to_a_run_and_to_a_pack() {
    let Some(bench) = Bench::new() else { return };
    let target = |role: &str, pinned: &str, words: &str| {
        let entry = format!(
            "{{role: {role}, profile: biss-ca, pinned: {{{pinned}}}, command: ['{PROGRAM}', {words}]}}"
        );
        bench.write("device.yaml", &format!("version: 1\nentries: [{entry}]"));
        bench.command("run device.yaml --format json --skip multiplex/*")
    };
    let report = json_report(
        &mut target("descrambler", "public-key: a.pem", "descramble, --private-key, a.key"),
        0,
    );
    assert!(ids_with(&report, "pass").contains(&"receiver/emm-tables"));
    let mut scrambler =
        target("scrambler", "private-key: a.key", "scramble, --profile=biss-ca, --receiver=a.pem");
    assert!(
        ids_with(&json_report(&mut scrambler, 0), "pass").contains(&"biss-ca/changes/key-in-time")
    );

    bench.run(
        "export pack --profile biss-ca --receiver b.pem --lead-in 0 --only receiver/many-entries",
        0,
    );
    bench.run("descramble --private-key b.key pack/streams/biss-ca-many-entries.ts pack/recordings/take.ts", 0);
    assert_eq!(
        ids_with(&json_report(&mut bench.command("grade pack --format json"), 0), "pass"),
        ["receiver/many-entries"]
    );
}

#[test]
fn dvbipitools_opens_what_we_scramble() {
    if optional_tool("dipidescramble") {
        let mut run = scramcheck();
        run.args([
            "run",
            "dvbipitools",
            "--format=json",
            "--only=receiver/revocation",
            "--only=cissa/residual/*",
        ]);
        assert!(ids_with(&json_report(&mut run, 0), "pass").contains(&"receiver/revocation"));
    }
}
