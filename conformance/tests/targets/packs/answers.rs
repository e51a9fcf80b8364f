//! A receiver that has only a screen, and an operator who watches it.

use super::Pack;
use crate::support::{expect_exit, ids_with};

#[test]
fn ten_answers_are_ten_observations() {
    let pack = Pack::export("--profile biss-mode1 --skip multiplex/*");
    pack.answer("");
    let report = pack.grade(0);
    assert_eq!((report["subject"].as_str(), pack.streams.len()), (Some("IRD 7"), 10));
    let mut results = report["results"].as_array().unwrap().iter();
    assert!(results.all(|result| result["verdict"] == "skip" || result["observed"] == true));
    assert_eq!(ids_with(&report, "pass").len(), 10);
    let requirements = report["conformity"][0]["requirements"].as_array().unwrap();
    let cipher = requirements.iter().find(|it| it["id"] == "biss/2.1/cipher").unwrap();
    assert_eq!(cipher["observed"], true);

    let text =
        expect_exit(crate::support::scramcheck().arg("grade").arg(pack.folder.path()), 0).stdout;
    assert!(String::from_utf8(text).unwrap().contains("\nPASS: 10 observations by an operator"));
}

#[test]
fn a_wrong_answer_fails_its_stream_alone() {
    let pack = Pack::export("--profile biss-mode1");
    pack.answer("biss-mode1-wrong-word");
    assert_eq!(ids_with(&pack.grade(1), "fail"), ["receiver/wrong-word"]);
    pack.answer("biss-mode1-lengths");
    assert_eq!(ids_with(&pack.grade(1), "fail"), ["run/content"]);
}
