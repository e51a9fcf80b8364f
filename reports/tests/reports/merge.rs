use scramcheck_reports::Verdict::*;
use scramcheck_reports::*;

use crate::samples::{self, run};

fn shard(shard: &str, verdicts: &[(&str, Verdict)]) -> Report {
    let mut report = run(verdicts);
    report.shard = Some(shard.parse().unwrap());
    report.results.iter_mut().for_each(|result| result.per_stream = result.id == "rule");
    report
}

#[test]
fn all_shards_make_the_whole_run() {
    let merged = merge(vec![
        shard("2/2", &[("b", Pass), ("rule", Fail)]),
        shard("1/2", &[("a", Pass), ("rule", Pass)]),
    ])
    .unwrap();
    let results: Vec<_> =
        merged.results.iter().map(|result| (&*result.id, result.verdict)).collect();
    assert_eq!(results, [("a", Pass), ("rule", Fail), ("b", Pass)]);
    assert_eq!((merged.shard, merged.incomplete), (None, None));
}

#[test]
fn a_missing_shard_is_no_answer_even_if_another_comes_twice() {
    let merged =
        merge(["1/3", "3/3", "3/3"].map(|part| shard(part, &[(part, Pass)])).into()).unwrap();
    assert_eq!((merged.verdict(), merged.results.len()), (Inconclusive, 2));
    assert_eq!(merged.incomplete.unwrap(), "box lacks shard 2/3");
}

#[test]
fn reports_that_disagree_are_refused() {
    let refusal = |change: fn(&mut Report)| {
        let mut second = shard("2/2", &[("a", Pass)]);
        change(&mut second);
        merge(vec![shard("1/2", &[("a", Pass)]), second]).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(|report| report.results[0].verdict = Fail),
        "a (box: idsa descrambler) is `pass` in one report and `fail` in another"
    );
    assert!(refusal(|report| report.vector_hash = Some("f".into())).ends_with("hash: none, f"));
    assert!(refusal(|report| report.shard = "2/3".parse().ok()).ends_with("shards: 2, 3"));
    assert!(refusal(|report| report.seed = Some(1)).contains("seed"));
    assert!(refusal(|report| report.command = Command::Check).ends_with("command: run, check"));
}

#[test]
fn checks_of_two_captures_stay_apart() {
    let check = |(subject, verdict): (&str, _)| {
        let mut report = samples::report(Command::Check, [TestResult::new("rule", verdict, "")]);
        report.subject = subject.into();
        report
    };
    let merged = merge([("a.ts", Pass), ("b.ts", Fail)].map(check).into()).unwrap();
    let targets: Vec<_> =
        merged.results.iter().filter_map(|result| result.target.as_ref()).collect();
    assert_eq!(targets, ["a.ts", "b.ts"]);
}

#[test]
fn evidence_in_one_stream_settles_a_rule_and_a_failure_stands() {
    let combined =
        |verdicts: [Verdict; 2]| combine(run(&verdicts.map(|it| ("rule", it))).results)[0].verdict;
    assert_eq!(
        [[Inconclusive, Pass], [Pass, Fail], [Skip, Inconclusive]].map(combined),
        [Pass, Fail, Inconclusive]
    );
}

#[test]
fn a_diff_tells_worse_from_less_judged_from_better() {
    let old = run(&[("a", Pass), ("b", Fail), ("c", Pass)]);
    for (new, verdict) in [
        (&[("a", Pass), ("b", Fail), ("c", Pass)][..], Pass),
        (&[("a", Pass), ("b", Pass), ("c", Pass)], Pass),
        (&[("a", Pass), ("b", Skip), ("c", Pass)], Inconclusive),
        (&[("a", Pass), ("b", Fail)], Inconclusive),
        (&[("a", Fail), ("b", Pass)], Fail),
    ] {
        assert_eq!(Diff::new(&old, &run(new)).verdict(), verdict, "{new:?}");
    }
    let new = run(&[("a", Fail), ("b", Pass), ("d", Pass)]);
    let render = |format| Diff::new(&old, &new).render(format, Terminal::default()).unwrap();
    insta::assert_snapshot!("diff.txt", render(Format::Text));
    insta::assert_snapshot!("diff.json", render(Format::Json));
}
