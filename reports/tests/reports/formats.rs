use insta::assert_snapshot;
use scramcheck_reports::*;

use crate::samples::{self, capture, failing_run, in_scope, interop, run};

#[test]
fn text() {
    assert_snapshot!("run.txt", failing_run().render(Format::Text));
    assert_snapshot!("check.txt", capture().render(Format::Text));
    assert_snapshot!("interop.txt", interop().render(Format::Text));
}

#[test]
fn markdown() {
    assert_snapshot!("run.md", failing_run().render(Format::Markdown));
    assert_snapshot!("interop.md", interop().render(Format::Markdown));
}

#[test]
fn junit() {
    assert_snapshot!("run.xml", failing_run().render(Format::Junit));
    assert_snapshot!("check.xml", capture().render(Format::Junit));
}

#[test]
fn json() {
    assert_snapshot!("check.json", capture().render(Format::Json));
}

#[test]
fn html() {
    let html = capture().render(Format::Html);
    assert_snapshot!("check.html", html.split_once("</head>").unwrap().1);
}

#[test]
fn html_links_each_cell_to_its_results_and_draws_each_length() {
    let html = interop().render(Format::Html);
    assert!(html.contains(r##"<td class="fail"><a href="#section-1"><b>fail</b>b departs</a>"##));
    assert!(html.contains(r#"id="section-1""#) && html.contains("not tried"));
    let html = failing_run().render(Format::Html);
    for title in
        ["0 bytes: not judged", "16 bytes: pass", "18 bytes: fail", "184 bytes: not judged"]
    {
        assert!(html.contains(&format!("<title>{title}</title>")), "{title}");
    }
    assert!(html.contains("<i>16</i> <mark>EF</mark> <mark>EE</mark>"));
}

#[test]
fn a_good_run_takes_a_line_for_each_profile_and_role() {
    let results = (0..8000).map(|n| {
        TestResult::pass(format!("case-{n}"), "fine")
            .with_profile(n % 12)
            .with_role(Role::ALL[n / 4000])
    });
    assert_eq!(samples::report(Command::Run, results).render(Format::Text).lines().count(), 24 + 4);
}

#[test]
fn one_cause_is_one_finding_and_json_keeps_each_case() {
    type Explain = fn(TestResult) -> TestResult;
    let causes: [(Explain, usize); 4] = [
        (|result| result.with_diagnosis(Diagnosis::new("fault", "what", "hint")), 1),
        (|result| result.with_pattern("only the last byte"), 1),
        (|result| TestResult::fail(result.id, "the target crashed"), 1),
        (|result| result, 17),
    ];
    for (explain, findings) in causes {
        let case = |n| explain(TestResult::fail(format!("case-{n}"), format!("wrong at {n}")));
        let report = samples::report(Command::Run, (0..17).map(case));
        assert_eq!(report.render(Format::Text).matches("  FAIL  case-").count(), findings);
        assert_eq!(report.render(Format::Json).matches("\"id\": \"case-").count(), 17);
    }
}

#[test]
fn labels_show_in_every_format_whatever_the_verdict() {
    for verdict in [Verdict::Pass, Verdict::Warn, Verdict::Fail, Verdict::Inconclusive] {
        let result = in_scope(TestResult::new("case", verdict, "text")).provisional().observed();
        let report = samples::report(Command::Grade, [result]);
        for &format in Format::ALL {
            let text = report.render(format);
            assert!(
                text.contains("provisional") && text.contains("observed"),
                "{format} {verdict}"
            );
        }
    }
}

#[test]
fn a_terminal_gets_colour_and_wrapped_sentences() {
    let mut report = run(&[("case", Verdict::Pass)]);
    report.notes.push("word ".repeat(12));
    let mut terminal = Terminal::default();
    (terminal.colour, terminal.width) = (true, Some(44));
    let text = report.render_for(Format::Text, terminal);
    assert!(text.contains("\x1b[32mPASS\x1b[0m"), "{text}");
    assert!(
        text.contains("  - word word word word word word word word\n    word word word word\n")
    );
    assert!(!report.render(Format::Text).contains('\x1b'));
}

#[test]
fn a_stored_report_renders_as_it_did() {
    for report in [failing_run(), capture(), interop()] {
        let read = Report::from_json(&report.render(Format::Json)).unwrap();
        for &format in Format::ALL {
            assert_eq!(read.render(format), report.render(format));
        }
    }
}

#[test]
fn version_1_is_read_and_a_later_one_refused() {
    let frozen = include_str!("report-v1.json");
    let report = Report::from_json(frozen).unwrap();
    assert_eq!(report.verdict(), Verdict::Fail);
    // Every field of version 1 is still read, and written under the same name.
    let parse = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(parse(&report.render(Format::Json)), parse(frozen));
    let error = Report::from_json(r#"{"schema_version": 2, "results": 5}"#).unwrap_err();
    assert_eq!(error.to_string(), "this report has schema_version 2, and this scramcheck reads 1");
}
