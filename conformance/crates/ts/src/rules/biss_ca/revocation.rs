//! A receiver that is taken out of the EMM is locked out.

use std::collections::BTreeSet;

use scramcheck_core::finding::Conclusion;
use scramcheck_reference::biss::ca::{Ecm, KeyId, Roster, SessionKey, Words};
use scramcheck_reference::ts::Pid;

use super::follower::{Followers, KeyEvent, OwnEntry, ecm_in, emm_in};
use super::open_for;
use crate::observe::event::Event;
use crate::observe::position::{Lasting, Position};
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const RULE: Rule = Rule::of_service::<Revocation>(
    "biss-ca/changes/revocation",
    "With the private key of any receiver that was entitled then, tries the session keys from before a revocation on the \
     ECMs after it. It fails if they still open those after two changes of key, and warns after --alarm-after, or if a change of key \
     brings the same key.",
);

/// So many of the latest session keys are tried.
const MAX_KEYS: usize = 8;

/// A revocation that has not taken effect yet.
struct Pending {
    id: KeyId,
    since: Position,
    /// The session keys that the receiver had.
    keys: Vec<SessionKey>,
    /// The words that they give, of the latest ECM that they open.
    words: Words,
    key_changes: u8,
    /// Whether they have stopped opening the ECMs.
    is_shut: bool,
}

#[derive(Default)]
struct Revocation {
    followers: Followers,
    entry: OwnEntry,
    roster: Roster,
    entitled: BTreeSet<KeyId>,
    /// The keys of our entry, with where each first came.
    keys: Vec<(SessionKey, u64)>,
    /// The latest packet by which the EMM was not known to be changing.
    settled_at: u64,
    ecm: Option<(Pid, Ecm)>,
    /// The words of the latest ECM, if the private key has opened it.
    words: Option<Words>,
    pending: Option<Pending>,
    has_revoked: bool,
    shut_after: Option<(KeyId, std::time::Duration)>,
}

impl ServiceRule for Revocation {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        if let Some(KeyEvent::Moved { to: Some(to), from }) = self.followers.observe(event, scope)
            && from == Some(to.value)
        {
            let message = "the ECMs change parity and keep their session key, so a revoked receiver would go on";
            findings.warn(symptom::SAME_SESSION_KEY, message).at(scope.at);
        }
        if let Some(emm) = emm_in(event, scope) {
            for (_, key) in self
                .entry
                .open(&emm, scope)
                .into_iter()
                .flatten()
                .flat_map(|it| it.keys().collect::<Vec<_>>())
            {
                if self.keys.iter().all(|known| known.0 != key) {
                    self.keys.drain(..self.keys.len().saturating_sub(MAX_KEYS));
                    self.keys.push((key, scope.at.packet));
                }
            }
            if self.roster.push(&emm) {
                self.take_list(scope);
            }
            if self.roster.is_settled() {
                self.settled_at = scope.at.packet;
            }
        } else if let Some(ecm) =
            ecm_in(event, scope).filter(|_| self.ecm.as_ref().is_none_or(|it| it.0 == scope.at.pid))
        {
            self.words = self
                .followers
                .get(&scope.at.pid)
                .and_then(|it| Some([it.words[0]?.value, it.words[1]?.value]));
            self.take_ecm(ecm, scope, findings);
        } else if let Event::PeriodBegan(_) = event {
            self.take_period(scope);
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, _: &mut Findings) -> Conclusion {
        match (&self.pending, self.shut_after) {
            (Some(Pending { id, .. }), _) => {
                Conclusion::inconclusive(format_args!("the capture ends before {id} is locked out"))
            }
            (_, Some((id, time))) => Conclusion::pass(format_args!(
                "{id} is locked out {} after it leaves the EMM",
                Lasting(time)
            )),
            _ if !self.has_revoked => Conclusion::skip("no receiver is revoked during the capture"),
            _ => open_for(
                scope,
                self.followers.has_opened(),
                "the private key was not entitled before the revocation",
            ),
        }
    }
}

impl Revocation {
    fn take_list(&mut self, scope: &Scope<'_>) {
        let before = std::mem::replace(
            &mut self.entitled,
            self.roster.entitled().cloned().unwrap_or_default(),
        );
        let Some(&id) = before.difference(&self.entitled).next() else { return };
        self.has_revoked = true;
        let keys: Vec<_> =
            self.keys.iter().filter(|it| it.1 <= self.settled_at).map(|it| it.0).collect();

        if let Some(words) = self.words.filter(|_| self.pending.is_none()) {
            self.pending =
                Some(Pending { id, since: *scope.at, keys, words, key_changes: 0, is_shut: false });
        }
    }

    fn take_ecm(&mut self, ecm: Ecm, scope: &Scope<'_>, findings: &mut Findings) {
        let before =
            self.ecm.replace((scope.at.pid, ecm.clone())).map(|it| it.1).filter(|it| *it != ecm);
        let (Some(before), Some(pending)) = (before, &mut self.pending) else { return };
        pending.key_changes =
            pending.key_changes.saturating_add((before.key_parity != ecm.key_parity).into());
        // The word in use stays the same from one ECM to the next, which shows whether a key opens it.
        let mut tried = pending.keys.iter().map(|key| key.decrypt(ecm.iv, ecm.encrypted));
        let Some(words) =
            tried.find(|words| words[0] == pending.words[0] || words[1] == pending.words[1])
        else {
            if scope.at.transport_errors != pending.since.transport_errors {
                // An ECM may have been lost, which breaks the chain too.
                self.pending = None;
            } else {
                pending.is_shut = true;
            }
            return;
        };
        (pending.words, pending.is_shut) = (words, false);
        let (id, time) = (pending.id, scope.at.at_least_after(&pending.since));
        let message = format_args!(
            "the session keys of {id} still open the ECMs {} after it was revoked",
            Lasting(time)
        );
        if pending.key_changes >= 2 {
            findings.fail(symptom::NOT_LOCKED_OUT, message).at(scope.at);
        } else if time > scope.stream.options.alarm_time() {
            findings.warn(symptom::NOT_LOCKED_OUT, message).at(scope.at);
        }
    }

    /// The receiver still has the word that is in use when it loses the ECMs, and is out with the next.
    fn take_period(&mut self, scope: &Scope<'_>) {
        if let Some(Pending { id, since, .. }) = self.pending.take_if(|it| it.is_shut) {
            self.shut_after = Some((id, scope.at.about_after(&since)));
        }
    }
}
