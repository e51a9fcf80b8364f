use scramcheck_reports::Verdict::*;
use scramcheck_reports::*;

use crate::samples::run;

const VERSION_1: &str = "\
version: 1
known_failures:
- reason: Mended in the next firmware.
  target: box
  profile: idsa
  role: descrambler
  ids:
  - old
";

fn judged(baseline: &str, mut report: Report) -> Report {
    serde_yaml::from_str::<Baseline>(baseline).unwrap().apply(&mut report);
    report
}

#[test]
fn a_known_failure_does_not_fail_and_is_never_shown_as_a_pass() {
    let report = judged(VERSION_1, run(&[("old", Fail)]));
    assert_eq!((report.verdict(), report.results[0].verdict), (Warn, Fail));
    for &format in Format::ALL {
        let text = report.render(format);
        assert!(
            text.contains("Mended in the next firmware.") && !text.contains("PASS"),
            "{format}"
        );
    }
    assert!(report.render(Format::Junit).contains("<skipped"));
}

#[test]
fn another_id_profile_or_symptom_is_a_new_failure() {
    assert_eq!(judged(VERSION_1, run(&[("old", Fail), ("new", Fail)])).tally().fail, 1);
    assert_eq!(judged(&VERSION_1.replace("idsa", "csa"), run(&[("old", Fail)])).tally().fail, 1);
    let with_symptom = VERSION_1.replace("  ids:", "  symptom: wrong-bytes\n  ids:");
    for (symptom, verdict) in [("wrong-bytes", Warn), ("crash", Fail)] {
        let mut report = run(&[("old", Fail)]);
        report.results[0].symptom = Some(symptom.into());
        assert_eq!(judged(&with_symptom, report).verdict(), verdict);
    }
}

#[test]
fn an_entry_that_no_longer_fails_is_stale() {
    for results in [[("old", Pass)], [("old", Warn)], [("old", Skip)], [("renamed", Pass)]] {
        let report = judged(VERSION_1, run(&results));
        assert_eq!((report.verdict(), report.stale.len()), (Fail, 1), "{results:?}");
        assert!(report.render(Format::Text).contains("- old (box: idsa descrambler): "));
        assert!(report.render(Format::Junit).contains(r#"failures="1""#));
    }
}

#[test]
fn an_entry_that_was_not_tried_is_not_stale() {
    assert_eq!(judged(VERSION_1, run(&[("old", Inconclusive)])).stale, []);
    let narrowings: [fn(&mut Report); 3] = [
        |report| report.filter = Some("--only other".into()),
        |report| report.shard = "1/2".parse().ok(),
        |report| report.incomplete = Some("interrupted".into()),
    ];
    for narrow in narrowings {
        let stale = |id, per_stream| {
            let mut report = run(&[(id, Pass)]);
            report.results[0].per_stream = per_stream;
            narrow(&mut report);
            judged(VERSION_1, report).stale.len()
        };
        assert_eq!([stale("other", false), stale("old", true), stale("old", false)], [0, 0, 1]);
    }
}

#[test]
fn case_and_spaces_do_not_matter_but_a_reason_does() {
    let typed =
        VERSION_1.replace("idsa", "IDSA").replace("descr", "Descr").replace("old", "' OLD '");
    assert_eq!(judged(&typed, run(&[("old", Fail)])).tally().known, 1);
    let blank = VERSION_1.replace("Mended in the next firmware.", "");
    let error = serde_yaml::from_str::<Baseline>(&blank).unwrap_err();
    assert!(error.to_string().contains("needs a reason"), "{error}");
}

#[test]
fn updating_keeps_reasons_and_untried_entries_and_drops_stale_ones() {
    let mut baseline: Baseline =
        serde_yaml::from_str(&format!("{VERSION_1}  - mended\n  - untried\n")).unwrap();
    let mut report = run(&[("old", Fail), ("mended", Pass), ("new", Fail)]);
    report.filter = Some("--skip untried".into());
    baseline.update(&report);
    insta::assert_snapshot!("updated.yaml", baseline.to_yaml());
    assert_eq!(judged(&baseline.to_yaml(), report).verdict(), Warn);
}
