//! Each kind of wrong answer fails the right case, and gets a name only if it has one.

use std::collections::BTreeSet;

use scramcheck_core::port::Ending;
use scramcheck_core::suite::{PackedGroup, RecordedGroup};

use super::*;
use crate::system::profile;

#[test]
fn a_fault_at_any_one_length_fails_just_that_length() {
    for role in Role::ALL {
        let harness = Harness::new(profile::IDSA, role, &[], "l[eo]*");
        for length in [1, 2, 16, 32, 111, 176, 183, 184] {
            let results = harness.judge_edited(|packets| spoil(packets, length));
            let failed: Vec<_> =
                results.0.iter().filter(|it| it.verdict == Verdict::Fail).collect();
            assert!(failed.iter().any(|it| it.id.ends_with(&format!("len-{length:03}"))));
            assert!(failed.iter().all(|it| it.payload_length == Some(length as u8)), "{failed:#?}");
        }
    }
}

#[test]
fn an_unknown_fault_gets_its_pattern_and_no_name() {
    let results = Harness::lengths(Role::Scrambler).explain_edited(|packets| spoil(packets, 97));
    let result = results.get("idsa/residual/len-097");
    assert_eq!(
        result.pattern.as_deref(),
        Some("only payloads of 97 bytes, and only their last byte")
    );
    assert_eq!(result.diagnosis, None);
    assert_eq!(result.difference.as_ref().unwrap().first_wrong_byte, 96);
}

#[test]
fn a_known_fault_is_not_named_if_one_length_contradicts_it() {
    let harness = Harness::lengths(Role::Scrambler);
    let clear = input_of(&harness.plan.groups[0].job());
    let diagnosis = |but_for: usize| {
        let results = harness.explain_edited(|mut packets| {
            for (bytes, clear) in packets.iter_mut().zip(&clear).filter(|(it, _)| is_content(it)) {
                let length = payload_length(bytes);
                if length < 16 && length != but_for {
                    bytes[188 - length..].copy_from_slice(&clear[188 - length..]);
                }
            }
            packets
        });
        results.get("idsa/solitary/len-009").diagnosis.clone().map(|diagnosis| diagnosis.id)
    };
    assert_eq!(diagnosis(0).as_deref(), Some("idsa-solitary-clear"));
    assert_eq!(diagnosis(4), None);
}

#[test]
fn one_wrong_packet_on_an_audio_pid_fails() {
    let results = Harness::lengths(Role::Descrambler).judge_edited(|mut packets| {
        let audio = packets[1500..].iter_mut().find(|it| Packet::new(it).pid().value() == 0x102);
        audio.unwrap()[187] ^= 0x80;
        packets
    });
    assert_eq!(results.with(Verdict::Fail), ["run/content"]);
}

#[test]
fn a_pipe_must_keep_the_order_and_add_no_content() {
    let harness = Harness::lengths(Role::Descrambler);
    let video_from = |packets: &Packets, start: usize| {
        let is_video =
            |it: &PacketBytes| Packet::new(it).pid() == VIDEO && payload_length(it) == 184;
        start + packets[start..].iter().position(is_video).unwrap()
    };
    let repeated = |distance| {
        harness.judge_edited(|mut packets| {
            let original = video_from(&packets, 1000);
            packets.insert(original + distance, packets[original]);
            packets
        })
    };
    repeated(1).assert_all_right();
    repeated(200).assert_fails("run/content", "foreign-packet");
}

#[test]
fn a_breakdown_fails_once_and_leaves_the_rest_unjudged() {
    let harness = Harness::lengths(Role::Descrambler);
    let text = || b"descrambling...\n".to_vec();
    let right = |job: &Job| harness.reference(job, input_of(job)).into_flattened();
    type Target<'a> = &'a dyn Fn(&Job) -> Exchange;
    let endings: [(Target<'_>, _); 5] = [
        (
            &|job| Exchange {
                ending: Ending::Signal(11),
                ..Exchange::finished(right(job)[..188 * 900].to_vec())
            },
            "crash",
        ),
        (
            &|job| Exchange { ending: Ending::Status(1), ..Exchange::finished(right(job)) },
            "exit-status",
        ),
        (&|job| Exchange::finished([text(), right(job)].concat()), "rubbish"),
        (&|_| Exchange::finished(text()), "rubbish"),
        (&|_| Exchange::finished(Vec::new()), "no-output"),
    ];
    for (target, symptom) in endings {
        let results = harness.judge(target);
        results.assert_fails("run/completes", symptom);
        assert_eq!(results.with(Verdict::Fail), ["run/completes"], "{symptom}");
    }
}

#[test]
fn a_target_that_never_starts_gets_no_diagnosis() {
    let harness = Harness::lengths(Role::Descrambler);
    let refuse = |_: &Job| Exchange { ending: Ending::Status(1), ..Exchange::default() };
    let outcomes = harness.send(refuse);
    let mut results = Results(harness.plan.judge(&outcomes).results);
    harness.plan.diagnose(&outcomes, &mut results.0, &Cancel::default());
    results.assert_fails("run/completes", "exit-status");
    assert_eq!(results.get("run/completes").diagnosis, None);
}

#[test]
fn a_receiver_that_plays_with_the_wrong_word_fails() {
    let harness = Harness::new(profile::BISS_MODE_1, Role::Descrambler, &[], "[lw][er]*");
    harness.judge_edited(|packets| packets).assert_all_right();
    let results = harness.judge(|_| Exchange { ending: Ending::Status(1), ..Exchange::default() });
    assert_eq!(results.get("receiver/wrong-word").verdict, Verdict::Inconclusive);

    let harness = Harness::new(profile::BISS_MODE_1, Role::Descrambler, &[], "wrong-word");
    let clear: Packets =
        harness.plan.groups[0].stimulus.inputs.iter().map(|input| input.clear).collect();
    let results = harness.judge(|_| finished(clear.clone()));
    results.assert_fails("receiver/wrong-word", "played-with-wrong-key");
}

#[test]
fn a_scrambler_must_refuse_a_word_that_comes_too_soon() {
    let harness = Harness::new(
        profile::BISS_MODE_1,
        Role::Scrambler,
        &[Feature::KeyChangeLimits],
        "word-change-limit",
    );
    let verdict = |takes_it: bool, seconds| {
        let results = harness.judge(|job| {
            let mut job = job.clone();
            if takes_it {
                job.bindings.keys = job.hasty_keys.clone().unwrap();
            }
            let hasty_keys_after = Some(std::time::Duration::from_secs(seconds));
            Exchange { hasty_keys_after, ..finished(harness.reference(&job, input_of(&job))) }
        });
        results.get("scrambler/word-change-limit").verdict
    };
    assert_eq!(
        [verdict(false, 1), verdict(true, 1), verdict(true, 10)],
        [Verdict::Pass, Verdict::Fail, Verdict::Inconclusive]
    );
}

#[test]
fn a_stored_group_gives_the_same_verdicts() {
    for role in Role::ALL {
        let harness = Harness::lengths(role);
        let group = &harness.plan.groups[0];
        let iut = Iut::like_the_reference(profile::IDSA, role);
        let stored =
            RecordedGroup { streams: group.store(), record: group.record(), place: String::new() };
        let changes: [fn(&mut Vec<u8>); 2] = [
            |clear| drop(clear.drain(..188)),
            |clear| clear.iter_mut().skip(187).step_by(188).for_each(|it| *it ^= 1),
        ];
        for change in changes {
            let mut changed = stored.clone();
            change(&mut changed.streams.clear);
            assert!(crate::pack::unpack(&iut, vec![changed]).is_err());
        }
        let stored = Harness { plan: crate::pack::unpack(&iut, vec![stored]).unwrap() };
        let verdicts = |harness: &Harness| {
            let results = harness.judge_edited(|packets| spoil(packets, 40)).0;
            results.into_iter().map(|it| (it.id, it.verdict, it.message)).collect::<Vec<_>>()
        };
        // A record is of edition 1, which has fewer rules.
        let (stored, mut fresh) = (verdicts(&stored), verdicts(&harness));
        fresh.retain(|(id, ..)| !id.starts_with("run/") || stored.iter().any(|it| it.0 == *id));
        assert_eq!(stored, fresh);
    }
}

#[test]
fn no_result_drops_out_because_another_failed() {
    for role in Role::ALL {
        let harness = Harness::new(profile::BISS_MODE_1, role, &[], "lengths");
        let ids = |results: Results| BTreeSet::from_iter(results.0.into_iter().map(|it| it.id));
        let of_the_reference = ids(harness.judge_edited(|packets| packets));
        for faulty in [
            harness.judge_edited(|packets| spoil(packets, 184)),
            harness
                .judge_edited(|packets| packets.into_iter().filter(|it| !is_content(it)).collect()),
            harness.judge_edited(|packets| packets[..packets.len() / 2].to_vec()),
            harness.judge(|job| finished(input_of(job))),
            harness.judge(|_| Exchange { ending: Ending::Signal(11), ..Exchange::default() }),
        ] {
            assert!(!faulty.with(Verdict::Fail).is_empty());
            assert_eq!(
                Vec::from_iter(of_the_reference.difference(&ids(faulty))),
                [""; 0],
                "{role}"
            );
        }
    }
}
