//! Each rule on a stream that keeps it and on one that breaks it.

mod biss;
mod damage;
mod detection;
mod payloads;
mod probes;
mod services;
mod signalling;
mod source;

use std::collections::BTreeSet;
use std::time::Duration;

use scramcheck_core::profile::Profile;
use scramcheck_reference::ts::ScramblingMode;
use scramcheck_reports::Verdict;
use scramcheck_vectors::Catalogue;

use super::testing::Feed;
use crate::rules::judgement::StreamJudgement;
use crate::rules::registry::{all, profiles_of};
use crate::system::{System, profile, transport_of};

/// A stream with one thing wrong, and every finding that it must give.
type Breach = (fn() -> StreamJudgement, &'static [&'static str]);

#[track_caller]
fn assert_findings(breaches: &[Breach]) {
    let mut wrong = Vec::new();
    for (index, (judge, expected)) in breaches.iter().enumerate() {
        let judgement = judge();
        if judgement.findings() != *expected {
            let open = judgement.results.iter().filter(|result| result.verdict > Verdict::Pass);
            wrong.push(format!("breach {index} should give {expected:?}, and gives:"));
            wrong.extend(
                open.map(|it| {
                    format!("  {} {} {:?}: {}", it.verdict, it.id, it.symptom, it.message)
                }),
            );
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

fn scrambling_profiles() -> impl Iterator<Item = Profile> {
    profile::all().filter(|it| transport_of(*it).is_some_and(|it| it.algorithm().is_some()))
}

/// The rules that are tested here. Those of MPEG2DCF have their tests beside them, and the
/// self-test passes and breaks each rule of BISS-CA.
fn own_rules() -> BTreeSet<&'static str> {
    all()
        .map(|rule| rule.id.0)
        .filter(|id| !id.starts_with("mpeg2dcf/") && !id.starts_with("biss-ca/"))
        .collect()
}

#[test]
fn the_reference_passes_under_every_profile_with_nothing_left_open() {
    for profile in scrambling_profiles().chain([profile::BISS_MODE_0]) {
        let judgement = Feed::of(profile).compare();
        assert_eq!(judgement.findings(), [""; 0], "{profile}");
        assert_eq!(judgement.with(Verdict::Inconclusive), [""; 0], "{profile}");
        assert_eq!(judgement.unanswered, None, "{profile}");
    }
}

#[test]
fn every_rule_passes_on_some_stream() {
    let timed =
        |feed: Feed| feed.with_options(|it| it.crypto_period = Some(Duration::from_secs(1)));
    let mut feeds: Vec<_> = scrambling_profiles().map(Feed::of).collect();
    feeds.extend([
        Feed::of(profile::BISS_MODE_0),
        timed(Feed::of(profile::BISS_MODE_2)),
        Feed::of(profile::BISS_MODE_2)
            .without_keys()
            .with_options(|it| it.profile = Some(profile::CSA)),
        Feed::of(profile::CSA).pmts(|_, pmt| pmt.descriptors.clear()),
        signalling::pes_level(|_, _| {}),
        biss::with_emms(0x82),
        biss::changing_words(11, 3),
    ]);
    let mut untested = own_rules();
    for id in feeds.iter().flat_map(|feed| feed.compare().with(Verdict::Pass)) {
        untested.remove(id.as_str());
    }
    // Relying on that default conforms, and always earns a warning.
    assert_eq!(untested, ["idsa/3.2.1/default"].into());
}

#[test]
fn every_rule_has_a_stream_that_breaks_it() {
    let breaches = [
        signalling::BREACHES,
        biss::BREACHES,
        payloads::BREACHES,
        damage::BREACHES,
        probes::BREACHES,
    ];
    let findings = breaches.iter().flat_map(|it| *it).flat_map(|(_, findings)| *findings);
    let mut untested = own_rules();
    for word in findings.flat_map(|finding| finding.split(' ')) {
        untested.remove(word);
    }
    assert_eq!(untested, [].into());
}

#[test]
fn every_observable_requirement_has_a_rule_and_every_rule_its_requirement() {
    let (catalogue, rules) = (Catalogue::embedded(), own_rules());
    let standards = ["idsa", "biss", "biss2", "dvb", "csa", "cissa", "mpeg2", "suite"];
    for requirement in
        catalogue.requirements().iter().filter(|it| standards.contains(&it.standard_id()))
    {
        let id = &requirement.id;
        assert_ne!(requirement.rules.is_empty(), requirement.unobservable.is_none(), "{id}");
        for judge in &requirement.rules {
            let is_case = ["run/", "scrambler/", "receiver/", "multiplex/"]
                .iter()
                .any(|it| judge.starts_with(it));
            assert!(is_case || rules.contains(judge.as_str()), "{id} names {judge}");
        }
    }
    let of_systems = profile::all().filter_map(System::of).flat_map(|system| system.also);
    for (rule, requirement) in all().map(|rule| (rule.id.0, rule.id.0)).chain(of_systems.copied()) {
        let entry = catalogue.get(requirement).expect(requirement);
        let listed = entry.rules.iter().any(|id| id == rule);
        assert!(
            listed || !standards.contains(&entry.standard_id()),
            "{requirement} does not name {rule}"
        );
    }
}

#[test]
fn every_transport_profile_has_its_rules() {
    for profile in profile::all() {
        assert!(all().any(|rule| profiles_of(rule).any(|it| it == profile)), "{profile}");
    }
}

#[test]
fn csa3_has_its_signalling_judged_and_says_that_its_payload_was_not() {
    let judgement = (Feed::of(profile::CSA).without_keys())
        .pmts(|_, pmt| pmt.descriptors = vec![ScramblingMode(0x04).to_descriptor()])
        .with_options(|options| options.profile = Some(profile::CSA3))
        .judge();
    assert_eq!(judgement.findings(), [""; 0]);
    assert_eq!(judgement.result("dvb/8/descriptor").verdict, Verdict::Pass);
    assert_eq!(judgement.result("suite/capture/content").verdict, Verdict::Skip);
    assert_eq!(judgement.notes, ["Payloads were not judged: the cipher is not public."]);
}

#[test]
fn a_clear_stream_never_passes_for_a_scrambled_one() {
    for profile in scrambling_profiles().chain([profile::CSA3]) {
        let judgement = Feed::clear(profile).judge();
        assert_eq!(judgement.unanswered.as_deref(), Some("nothing in the capture is scrambled"));
    }
    let unclaimed =
        Feed::clear(profile::CSA).with_options(|options| options.profile = None).judge();
    assert_eq!((unclaimed.findings(), unclaimed.unanswered), (vec![], None));
}

#[test]
fn a_capture_too_short_to_show_a_thing_is_inconclusive_on_it() {
    let mut feed =
        Feed::of(profile::BISS_MODE_2).omit(scramcheck_reference::ts::Pid::CAT, |_, _| true);
    feed.packets.truncate(200);
    let judgement = feed.judge();
    assert_eq!(judgement.findings(), [""; 0]);
    for rule in
        ["biss/2.1/cat", "biss/2.4.3/ecm-rate", "biss/2.4.3/crypto-period", "biss/2.4.3/lead-time"]
    {
        assert_eq!(judgement.result(rule).verdict, Verdict::Inconclusive, "{rule}");
    }
}
