use scramcheck_reports::Verdict::*;
use scramcheck_reports::*;

use crate::samples::{self, interop, run};

fn overall(command: Command, verdicts: &[Verdict]) -> Report {
    samples::report(command, verdicts.iter().map(|&verdict| TestResult::new("case", verdict, "")))
}

#[test]
fn the_overall_verdict() {
    for (verdicts, of_run, of_check) in [
        (&[][..], Inconclusive, Inconclusive),
        (&[Skip, Skip], Inconclusive, Inconclusive),
        (&[Skip, Inconclusive], Inconclusive, Inconclusive),
        (&[Pass, Skip], Pass, Pass),
        (&[Pass, Warn], Warn, Warn),
        (&[Pass, Inconclusive], Inconclusive, Pass),
        (&[Warn, Inconclusive], Inconclusive, Warn),
        (&[Pass, Inconclusive, Fail], Fail, Fail),
    ] {
        assert_eq!(overall(Command::Run, verdicts).verdict(), of_run, "{verdicts:?}");
        assert_eq!(overall(Command::Check, verdicts).verdict(), of_check, "{verdicts:?}");
    }
}

#[test]
fn an_incomplete_report_passes_in_no_format() {
    let mut report = overall(Command::Check, &[Pass]);
    report.incomplete = Some("interrupted".into());
    assert_eq!(report.verdict(), Inconclusive);
    assert!(report.render(Format::Junit).contains(r#"<error message="interrupted""#));
    for format in [Format::Text, Format::Markdown, Format::Html] {
        let text = report.render(format);
        assert!(text.contains("NO ANSWER") && text.contains("Incomplete: interrupted"), "{format}");
    }
    assert!(report.render(Format::Text).contains("  inconclusive  all results  1 passed"));
    report.results.push(TestResult::fail("other", ""));
    assert_eq!(report.verdict(), Fail);
}

#[test]
fn junit_has_an_error_when_nothing_was_judged() {
    assert!(overall(Command::Run, &[Skip]).render(Format::Junit).contains(r#"errors="1""#));
}

#[test]
fn strict_fails_a_warning_unless_it_is_provisional() {
    let mut report = run(&[("firm", Warn), ("provisional", Warn)]);
    report.results[1].provisional = true;
    report.make_strict();
    assert_eq!((report.results[0].verdict, report.results[1].verdict), (Fail, Warn));
}

#[test]
fn the_matrix_follows_strict_and_the_baseline() {
    let mut report = interop();
    let mut baseline = Baseline::default();
    baseline.update(&report);
    report.make_strict();
    baseline.apply(&mut report);
    let text = report.render(Format::Markdown);
    assert!(text.contains("| a | pass | known failure: b departs |\n| b | FAIL |"), "{text}");
}

#[test]
fn a_stored_verdict_is_not_trusted() {
    let json = run(&[("case", Fail)]).render(Format::Json).replacen("\"fail\"", "\"pass\"", 1);
    assert_eq!(Report::from_json(&json).unwrap().verdict(), Fail);
}
