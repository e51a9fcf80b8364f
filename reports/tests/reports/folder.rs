use scramcheck_reports::*;

use crate::samples::{self, failing_run};

fn paths(report: &mut Report) -> Vec<String> {
    report.files().into_iter().map(|(path, _)| path).collect()
}

#[test]
fn each_failure_has_a_page_and_a_shared_stream_is_written_once() {
    let mut report = failing_run();
    assert_eq!(
        paths(&mut report),
        [
            "evidence/files/1/sent.ts",
            "evidence/run-box-idsa-descrambler/idsa-solitary-len-015.txt",
            "evidence/run-box-idsa-descrambler/idsa-residual-len-018.txt",
            "evidence/run-box-idsa-descrambler/idsa-residual-len-019.txt",
            "report.txt",
            "report.json",
            "report.xml",
            "report.md",
            "report.html",
        ]
    );
    assert_eq!(report.results[3].evidence[1].name, "evidence/files/1/sent.ts");
}

#[test]
fn names_neither_collide_nor_leave_the_folder() {
    let failure = |id| {
        TestResult::fail(id, "").with_target("../..").with_evidence(Evidence::new("/..", vec![1]))
    };
    let mut report = samples::report(Command::Run, ["../a", "a", "A"].map(failure));
    let paths = paths(&mut report);
    assert_eq!(paths[0], "evidence/files/1/file");
    assert_eq!(paths[3..6], ["evidence/run/a.txt", "evidence/run/a.1.txt", "evidence/run/A.2.txt"]);
    assert!(report.results.iter().flat_map(|it| &it.evidence).all(Evidence::is_in_report_folder));
    for name in ["evidence/../x", "/evidence/x", "evidence//x", "evidence/a\\b", "report.json"] {
        assert!(!Evidence::new(name, vec![]).is_in_report_folder(), "{name}");
    }
}
