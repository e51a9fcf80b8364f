//! The alarms of monitoring probes.

use std::time::Duration;

use scramcheck_reference::ts::{Pid, crc32};

use super::signalling::{ONE_SYSTEM, sound_ecm, with_ca};
use super::{Breach, assert_findings};
use crate::rules::testing::{ECM, Feed};

/// One key for five seconds, with about ten ECMs a second.
fn feed() -> Feed {
    with_ca(ONE_SYSTEM, sound_ecm)
}

fn alarm_after(seconds: u64, feed: Feed) -> Feed {
    feed.with_options(|options| options.alarm_after = Some(Duration::from_secs(seconds)))
}

pub(super) const BREACHES: &[Breach] = &[
    (|| feed().omit(ECM, |_, position| (1000..1150).contains(&position)).judge(), &[]),
    (
        || feed().omit(ECM, |_, position| (1000..1300).contains(&position)).judge(),
        &["warn suite/probe/ecm-interval long-gap"],
    ),
    (
        || feed().omit(ECM, |_, position| position > 2000).judge(),
        &["warn suite/probe/ecm-interval long-gap"],
    ),
    (|| feed().omit(Pid::CAT, |_, _| true).judge(), &["warn suite/probe/cat cat-missing"]),
    (|| alarm_after(6, feed()).judge(), &[]),
    (|| alarm_after(3, feed()).judge(), &["warn suite/probe/parity-change parity-unchanged"]),
    (
        || alarm_after(3, with_ca(ONE_SYSTEM, |_| sound_ecm(0))).judge(),
        &[
            "warn suite/probe/ecm-change ecm-unchanged",
            "warn suite/probe/parity-change parity-unchanged",
        ],
    ),
];

#[test]
fn each_alarm_warns_and_says_that_it_is_no_clause() {
    assert_findings(BREACHES);
    let judgement = feed().omit(Pid::CAT, |_, _| true).judge();
    assert!(judgement.result("suite/probe/cat").message.contains("breaks no clause"));
}

#[test]
fn an_outage_raises_no_alarm() {
    let mut feed = feed();
    feed.packets.drain(1000..1400);
    assert_eq!(feed.judge().findings(), ["warn suite/capture/reception packets-lost"]);
}

#[test]
fn ecms_that_end_in_their_own_crc_are_seen_to_change() {
    let long_form = |nth: usize| {
        let section = [0x80, 0xB0, 10, 0, 0, 0xC1, 0, 0, (nth / 10) as u8];
        [&section[..], &crc32(&section).to_be_bytes()].concat()
    };
    let judgement = alarm_after(3, with_ca(&[(0x0500, ECM)], long_form)).judge();
    assert_eq!(
        judgement.result("suite/probe/ecm-change").verdict,
        scramcheck_reports::Verdict::Pass
    );
}
