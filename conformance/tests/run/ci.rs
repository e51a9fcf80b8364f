//! What a CI job reads: baselines, the end of the log, JUnit and shards.

use std::fs;
use std::path::Path;

use crate::support::{PROGRAM, expect_exit, json_report, scramcheck};

/// What a run prints against the reference with `fault`.
#[track_caller]
fn run(folder: &Path, options: &str, fault: Option<&str>, exit: i32) -> String {
    let mut command = scramcheck();
    command.current_dir(folder).args([
        "run",
        "--role=descrambler",
        "--profile=idsa",
        "--only=idsa/*",
    ]);
    command.args(options.split(' ')).args([
        "--",
        PROGRAM,
        "descramble",
        "--profile=idsa",
        "--key={key}",
    ]);
    let output = expect_exit(command.args(fault.map(|it| format!("--fault={it}"))), exit);
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

fn last_line(text: &str) -> &str {
    text.lines().last().unwrap()
}

#[test]
fn a_baseline_knows_its_bug_from_another_with_the_same_symptom() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, known) = (folder.path(), Some("idsa-pad-from-iv"));
    run(folder, "--write-baseline=known.yaml", known, 1);
    assert!(
        fs::read_to_string(folder.join("known.yaml"))
            .unwrap()
            .contains("diagnosis: idsa-pad-from-iv")
    );
    assert!(
        last_line(&run(folder, "--baseline=known.yaml", known, 0)).starts_with("NO NEW FAILURE")
    );
    let other = run(folder, "--baseline=known.yaml", Some("idsa-pad-from-plain-block"), 1);
    assert!(last_line(&other).starts_with("FAIL"), "{other}");
    let undiagnosed = fs::read_to_string(folder.join("known.yaml"))
        .unwrap()
        .replace("diagnosis: idsa-pad-from-iv", "diagnosis: none");
    fs::write(folder.join("other.yaml"), undiagnosed).unwrap();
    assert!(last_line(&run(folder, "--baseline=other.yaml", known, 1)).starts_with("FAIL"));
    let mended = run(folder, "--baseline=known.yaml", None, 1);
    assert!(last_line(&mended).starts_with("MENDED"), "{mended}");
}

#[test]
fn a_baseline_takes_globs_and_refuses_an_unknown_profile() {
    let folder = tempfile::tempdir().unwrap();
    let with = |profile: &str, ids: &str, exit| {
        let text = format!(
            "version: 1\nknown_failures:\n- {{reason: r, profile: {profile}, ids: ['{ids}']}}\n"
        );
        fs::write(folder.path().join("known.yaml"), text).unwrap();
        run(folder.path(), "--baseline=known.yaml", Some("idsa-pad-from-iv"), exit)
    };
    assert!(last_line(&with("idsa", "idsa/*", 0)).starts_with("NO NEW FAILURE"));
    assert!(last_line(&with("idsa", "idsa/residual/len-01*", 1)).starts_with("FAIL"));
    assert!(with("isda", "idsa/*", 2).contains("`isda`"));
}

#[test]
fn failures_come_last_in_the_text() {
    let text = run(Path::new("."), "--format=text", Some("idsa-residue-clear"), 1);
    assert!(
        text.find("Not judged").unwrap() < text.find("FAIL  idsa/residual/len-017").unwrap(),
        "{text}"
    );
}

/// The attributes are those that `junit-10.xsd` of the Jenkins xUnit plugin allows, as far as we use them.
#[test]
fn junit_has_times_and_only_what_jenkins_takes() {
    let xml = run(Path::new("."), "--format=junit", Some("idsa-residue-clear"), 1);
    let document = roxmltree::Document::parse(&xml).unwrap();
    for element in document.descendants().filter(|it| it.is_element()) {
        let (required, optional): (&[&str], &[&str]) = match element.tag_name().name() {
            "testsuites" => (&["time"], &["name", "tests", "failures", "errors"]),
            "testsuite" => {
                (&["name", "tests", "failures", "errors", "time"], &["skipped", "timestamp"])
            }
            "testcase" => (&["name", "time"], &["classname"]),
            "failure" | "error" | "skipped" => (&[], &["type", "message"]),
            "property" => (&["name", "value"], &[]),
            "properties" | "system-out" | "system-err" => (&[], &[]),
            other => panic!("Jenkins does not take <{other}>"),
        };
        assert!(required.iter().all(|&name| element.has_attribute(name)), "{element:?}");
        assert!(
            element
                .attributes()
                .all(|it| required.contains(&it.name()) || optional.contains(&it.name())),
            "{element:?}"
        );
    }
    assert_ne!(document.root_element().attribute("time"), Some("0.000"));
}

#[test]
fn shards_get_about_as_much_work_each() {
    let bytes_of = |shard: usize| -> u64 {
        let target = [PROGRAM, "descramble", "--profile=idsa", "--key={key}"];
        let options = ["--shard", &format!("{shard}/3")];
        let report =
            json_report(&mut super::one_line("run", "descrambler", "idsa", &options, &target), 0);
        report["records"][0]["streams"]
            .as_array()
            .unwrap()
            .iter()
            // Starting the target costs about as much as 2,000 packets do.
            .map(|it| it["sent"]["size"].as_u64().unwrap() + 2000 * 188)
            .sum()
    };
    let mut bytes = [1, 2, 3].map(bytes_of);
    bytes.sort_unstable();
    assert!(bytes[2] < bytes[0] * 6 / 5, "{bytes:?}");
}
