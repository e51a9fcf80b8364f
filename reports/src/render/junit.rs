//! JUnit XML. It has no word for "inconclusive" or "known failure", and neither becomes a pass.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};
use std::collections::HashMap;
use std::time::Duration;

use super::text;
use crate::digest::{Badge, Bytes, Digest, Finding, Section, labels};
use crate::{TestResult, Verdict, safe};

/// Keeps the sums of a stored report, whatever it says, from overflowing.
const LONGEST_STREAM: Duration = Duration::from_hours(24);

pub(super) fn render(digest: &Digest) -> String {
    let mut xml = quick_junit::Report::new(safe::line(&digest.title()));
    xml.add_test_suites(digest.sections.iter().map(|section| suite(digest, section)));
    xml.add_test_suites(problems(digest));
    xml.set_time(xml.test_suites.iter().filter_map(|suite| suite.time).sum());
    // The schema of Jenkins has no count of skipped tests on the root. No name can hold the quotes.
    let skipped = format!(r#" skipped="{}""#, xml.skipped);
    xml.to_string().expect("writing to memory does not fail").replacen(&skipped, "", 1)
}

fn suite<'a>(digest: &Digest<'a>, section: &Section<'a>) -> TestSuite {
    // CI servers follow a test by its names, so these must not depend on what else was run.
    let name = safe::line(&section.scope.to_string());
    let name = if name.is_empty() { digest.report.command.to_string() } else { name };
    let mut suite = TestSuite::new(&name);
    for (property, value) in digest.provenance() {
        suite.add_property((property, safe::line(&value).as_str()));
    }
    if !digest.report.notes.is_empty() {
        let notes: Vec<_> = digest.report.notes.iter().map(|note| safe::line(note)).collect();
        suite.set_system_out(notes.join("\n"));
    }
    let records = digest.report.records.iter().filter(|record| record.scope() == section.scope);
    let (mut total, mut times) = (Duration::ZERO, HashMap::<&str, Duration>::new());
    for stream in records.flat_map(|record| &record.streams) {
        let took =
            stream.took.and_then(|it| Duration::try_from_secs_f64(it).ok()).unwrap_or_default();
        total = total.saturating_add(took.min(LONGEST_STREAM));
        // The cases of one stream share its time.
        for case in &stream.cases {
            *times.entry(case).or_default() += took.min(LONGEST_STREAM) / stream.cases.len() as u32;
        }
    }
    suite.set_time(total);
    for result in &section.results {
        let mut case = test_case(digest, result);
        case.set_classname(&name)
            .set_time(times.get(result.id.as_str()).copied().unwrap_or_default());
        suite.add_test_case(case);
    }
    suite
}

fn test_case<'a>(digest: &Digest<'a>, result: &'a TestResult) -> TestCase {
    let badge = Badge::of(result);
    let mut status = match badge {
        Badge::Pass | Badge::Warn => TestCaseStatus::success(),
        Badge::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
        // As with the exit code: no answer is an error, but a capture may lack evidence.
        Badge::Inconclusive if digest.report.command != crate::Command::Check => {
            TestCaseStatus::non_success(NonSuccessKind::Error)
        }
        Badge::Inconclusive | Badge::Known | Badge::Skip => TestCaseStatus::skipped(),
    };
    let labels = labels(result);
    let tags: String = labels.iter().map(|label| format!(" [{label}]")).collect();
    let reason = result.known.as_ref().filter(|_| badge == Badge::Known).unwrap_or(&result.message);
    let message = safe::line(&format!("{}{tags}: {reason}", badge.word()));
    let details = || text::describe(digest, &Finding::single(result), Bytes::FirstWrongRow);
    status.set_message(&message);
    if result.verdict == Verdict::Fail {
        let kind = result.diagnosis.as_ref().map(|diagnosis| &diagnosis.id);
        status.set_type(safe::line(kind.or(result.requirements.first()).unwrap_or(&result.id)));
        status.set_description(details());
    }
    let mut case = TestCase::new(safe::line(&result.id), status);
    match badge {
        Badge::Warn => case.set_system_out(format!("{message}\n{}", details())),
        Badge::Pass if !labels.is_empty() => case.set_system_out(message),
        _ => &mut case,
    };
    case
}

/// What is wrong with the report as a whole, for a server that looks only at the cases.
fn problems(digest: &Digest) -> Option<TestSuite> {
    let report = digest.report;
    let problem = |name: &str, kind, message: &str| {
        let mut status = TestCaseStatus::non_success(kind);
        status.set_message(safe::line(message));
        let mut case = TestCase::new(safe::line(name), status);
        case.set_classname("scramcheck").set_time(Duration::ZERO);
        case
    };
    let mut suite = TestSuite::new("scramcheck");
    suite.set_time(Duration::ZERO);
    if let Some(reason) = &report.incomplete {
        suite.add_test_case(problem("incomplete", NonSuccessKind::Error, reason));
    }
    if report.tally().judged() == 0 {
        suite.add_test_case(problem("no answer", NonSuccessKind::Error, "nothing was judged"));
    }
    for entry in &report.stale {
        let name = format!("stale baseline entry {}", entry.scope().qualify(&entry.id));
        suite.add_test_case(problem(&name, NonSuccessKind::Failure, entry.explanation()));
    }
    (!suite.test_cases.is_empty()).then_some(suite)
}
