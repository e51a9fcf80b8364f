//! Each word and each session key is announced before it is used.

use std::time::Duration;

use litemap::LiteMap;
use scramcheck_core::finding::Conclusion;
use scramcheck_core::gauge::Gauge;
use scramcheck_reference::ts::Pid;

use super::follower::{Followers, KeyEvent, Known};
use super::open_for;
use crate::observe::crypto_period::CryptoPeriod;
use crate::observe::event::Event;
use crate::observe::position::Lasting;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const WORD_IN_TIME: Rule = Rule::of_service::<WordInTime>(
    "biss-ca/changes/word-in-time",
    "With a private key, times each word from the first ECM that has it to the first packet under it.",
);

pub(super) const WORD_KEPT: Rule = Rule::of_service::<WordKept>(
    "biss-ca/changes/word-kept",
    "With a private key, fails if an ECM replaces a word that was announced and is in use.",
);

pub(super) const KEY_IN_TIME: Rule = Rule::of_service::<KeyInTime>(
    "biss-ca/changes/key-in-time",
    "With a private key, times each session key from the first EMM that has it to the first ECM under it.",
);

const WORD_LEAD: Gauge = Gauge::no_shorter_than("shortest lead of a session word", Duration::ZERO);
const KEY_LEAD: Gauge = Gauge::no_shorter_than("shortest lead of a session key", Duration::ZERO);
/// In a longer pause of a component, whole crypto-periods may hide.
const LONGEST_PAUSE: Duration = Duration::from_millis(900);

type Word = Known<[u8; 16]>;
type UsedWords = [Option<[u8; 16]>; 2];

/// What the ECMs had for one crypto-period of a component.
enum Use {
    /// This word, from before its start to its end.
    Steady(Word),
    /// An old word at first, and this one only later.
    Late(Word),
    /// A new word at first, and then this one.
    Replaced(Word),
}

#[derive(Default)]
struct Uses {
    followers: Followers,
    /// For each component, the word at the start of its period, and the last of each parity that it has used.
    components: LiteMap<Pid, (Option<Word>, UsedWords)>,
}

impl Uses {
    /// Speaks when a crypto-period ends.
    fn follow<'a>(
        &mut self,
        event: &Event<'a>,
        scope: &Scope<'_>,
    ) -> Option<(&'a CryptoPeriod, Use)> {
        self.followers.observe(event, scope);
        let (Event::PeriodBegan(span) | Event::PeriodEnded { span, .. }) = *event else {
            return None;
        };
        let (pid, parity) = (span.first.pid, span.parity()?.index());
        let ecm_pid = scope.service.ecm_pid_of(pid)?;
        let now = self.followers.get(&ecm_pid)?.words[parity];
        let (announced, used) = self.components.entry(pid).or_default();
        if matches!(event, Event::PeriodBegan(_)) {
            *announced = now;
            return None;
        }
        let (announced, now) = (announced.take()?, now?);
        let is_new = announced.was_seen_to_come && used[parity] != Some(announced.value);
        let is_changed = (span.first.packet..span.last.packet).contains(&now.since.packet);
        used[parity] =
            Some(if now.since.packet < span.last.packet { now.value } else { announced.value });
        let outcome = match is_changed {
            true if !now.was_seen_to_come => return None,
            _ if span.longest_pause() > LONGEST_PAUSE
                || span.last.outages != span.first.outages =>
            {
                return None;
            }
            false => {
                Use::Steady(if now.since.packet < span.first.packet { now } else { announced })
            }
            true if is_new => Use::Replaced(now),
            // The first word of a capture may be a new one too.
            true if span.before.is_none_or(|(before, _)| before.parity().is_none()) => return None,
            true => Use::Late(now),
        };
        Some((span, outcome))
    }
}

#[derive(Default)]
struct WordInTime(Uses);

impl ServiceRule for WordInTime {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        match self.0.follow(event, scope) {
            Some((span, Use::Steady(word))) if span.before.is_some() => {
                findings.examined += 1;
                if word.was_seen_to_come {
                    findings.measure(WORD_LEAD, span.first.about_after(&word.since).as_secs_f64());
                }
            }
            Some((span, Use::Late(word))) => {
                let delay = word.since.about_after(&span.first);
                findings.examined += 1;
                findings.measure(WORD_LEAD, -delay.as_secs_f64());
                let message = format_args!(
                    "a session word is first in an ECM {} after its first packet",
                    Lasting(delay)
                );
                findings.fail(symptom::WORD_LATE, message).at(&word.since).unless_damage_or_loss();
            }
            _ => {}
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let none =
            open_for(scope, self.0.followers.has_opened(), "no new word is seen to come into use");
        findings.pass_or("change", "of word announced in time", none)
    }
}

#[derive(Default)]
struct WordKept(Uses);

impl ServiceRule for WordKept {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        match self.0.follow(event, scope) {
            Some((span, Use::Steady(_))) => {
                let other = span.parity().and_then(|it| {
                    self.0.followers.get(&scope.service.ecm_pid_of(span.first.pid)?)?.words
                        [it.flipped().index()]
                });
                findings.examined +=
                    u64::from(other.is_some_and(|it| {
                        it.was_seen_to_come && it.since.packet > span.first.packet
                    }));
            }
            Some((span, Use::Replaced(word))) => {
                findings.examined += 1;
                let message = format_args!(
                    "an ECM replaces the word in use, {} into its period",
                    Lasting(word.since.about_after(&span.first))
                );
                findings
                    .fail(symptom::WORD_REPLACED, message)
                    .at(&word.since)
                    .unless_damage_or_loss();
            }
            _ => {}
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let none = open_for(
            scope,
            self.0.followers.has_opened(),
            "no ECM is seen to change beside a word that was announced",
        );
        findings.pass_or("change", "of ECM that kept the word in use", none)
    }
}

#[derive(Default)]
struct KeyInTime {
    followers: Followers,
    /// The lead of the key in use. It counts only if no other key turns up for its parity.
    lead: Option<Duration>,
}

impl ServiceRule for KeyInTime {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        match self.followers.observe(event, scope) {
            Some(KeyEvent::Moved { to, .. }) => {
                self.lead.iter().for_each(|lead| findings.measure(KEY_LEAD, lead.as_secs_f64()));
                findings.examined += u64::from(to.is_some());
                self.lead =
                    to.filter(|it| it.was_seen_to_come).map(|it| scope.at.about_after(&it.since));
            }
            Some(KeyEvent::Late(first_use)) => {
                let delay = scope.at.about_after(&first_use);
                self.lead = None;
                findings.measure(KEY_LEAD, -delay.as_secs_f64());
                let message = format_args!(
                    "a session key is first in the EMM {} after the first ECM under it",
                    Lasting(delay)
                );
                findings.fail(symptom::KEY_LATE, message).at(scope.at).unless_damage_or_loss();
            }
            None => {}
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        self.lead.iter().for_each(|lead| findings.measure(KEY_LEAD, lead.as_secs_f64()));
        let none = match self.followers.has_opened() {
            true => Conclusion::skip("the session key does not change during the capture"),
            false => open_for(scope, false, ""),
        };
        findings.pass_or("change", "of session key announced in time", none)
    }
}
