//! A receiver that is taken out of the EMM is locked out.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use scramcheck_core::finding::Conclusion;
use scramcheck_reference::biss::ca::{Ecm, Emm, KeyId, Roster, SessionKey, Words};
use scramcheck_reference::ts::{Parity, Pid};

use super::follower::{Followers, Gaps, KeyEvent, OwnEntry, ecm_in, emm_in};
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

/// The revocations that have not taken effect yet.
struct Pending {
    /// The latest of them.
    id: KeyId,
    since: Position,
    /// The session keys that those receivers had.
    keys: Vec<SessionKey>,
    /// The words of the latest ECM that they open.
    words: Words,
    key_changes: u8,
    /// Whether they have stopped opening the ECMs.
    is_shut: bool,
}

#[derive(Default)]
struct Revocation {
    followers: Followers,
    gaps: Gaps,
    entry: OwnEntry,
    roster: Roster,
    entitled: BTreeSet<KeyId>,
    /// The last packet in which each ID was listed.
    listed_at: BTreeMap<KeyId, u64>,
    /// The keys of our entry, with the packet in which each first came.
    keys: Vec<(SessionKey, u64)>,
    ecm: Option<(Pid, Ecm)>,
    /// The words of that ECM, if the private key has opened it.
    words: Option<Words>,
    pending: Option<Pending>,
    has_revoked: bool,
    has_lost_track: bool,
    /// The last revocation that took effect, and whether the words were seen to be new.
    shut: Option<(KeyId, Duration, bool)>,
}

impl ServiceRule for Revocation {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        if let Some(KeyEvent::Moved { to: Some(to), from }) = self.followers.observe(event, scope)
            && from == Some(to.value)
        {
            let message = "the ECMs change parity and keep their session key, so a revoked receiver would go on";
            findings.warn(symptom::SAME_SESSION_KEY, message).at(scope.at);
        }
        // A lost ECM breaks the chain of words, as a new key does.
        if self.gaps.precede(event, scope.at) {
            self.has_lost_track |= self.pending.take().is_some();
            self.words = None;
        }
        if let Some(emm) = emm_in(event, scope) {
            self.take_emm(&emm, scope);
        } else if let Some(ecm) =
            ecm_in(event, scope).filter(|_| self.ecm.as_ref().is_none_or(|it| it.0 == scope.at.pid))
        {
            self.words = self
                .followers
                .get(&scope.at.pid)
                .and_then(|it| Some([it.words[0]?.value, it.words[1]?.value]));
            self.take_ecm(ecm, scope, findings);
        } else if let Event::PeriodBegan(span) = event {
            span.parity().into_iter().for_each(|parity| self.take_period(parity, scope));
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, _: &mut Findings) -> Conclusion {
        match (&self.pending, self.shut) {
            (Some(Pending { id, .. }), _) => {
                Conclusion::inconclusive(format_args!("the capture ends before {id} is locked out"))
            }
            _ if self.has_lost_track => Conclusion::inconclusive(
                "a revocation could not be followed, as messages were lost or did not open",
            ),
            (_, Some((id, time, true))) => Conclusion::pass(format_args!(
                "{id} is locked out {} after it leaves the EMM",
                Lasting(time)
            )),
            (_, Some((id, time, false))) => Conclusion::pass(format_args!(
                "the session keys of {id} no longer open the ECMs {} after it leaves the EMM",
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
    fn take_emm(&mut self, emm: &Emm, scope: &Scope<'_>) {
        if let Some(Ok(data)) = self.entry.open(emm, scope) {
            for (_, key) in data.keys() {
                if self.keys.iter().all(|known| known.0 != key) {
                    self.keys.drain(..self.keys.len().saturating_sub(MAX_KEYS));
                    self.keys.push((key, scope.at.packet));
                }
            }
        }
        if self.roster.push(emm) {
            self.take_list(scope);
        }
        let listed = emm.entries.iter().filter(|it| self.entitled.contains(&it.key_id));
        self.listed_at.extend(listed.map(|it| (it.key_id, scope.at.packet)));
    }

    fn take_list(&mut self, scope: &Scope<'_>) {
        self.entitled = self.roster.entitled().cloned().unwrap_or_default();
        let revoked = self
            .listed_at
            .extract_if(.., |id, _| !self.entitled.contains(id))
            .max_by_key(|it| it.1);
        self.entitled
            .iter()
            .for_each(|&id| _ = self.listed_at.entry(id).or_insert(scope.at.packet));
        let Some((id, last_listed)) = revoked else { return };
        self.has_revoked = true;
        let Some(words) = self.words else {
            self.has_lost_track |= !self.keys.is_empty();
            return;
        };
        // The keys of an earlier revocation that is still pending are among these.
        let keys = self.keys.iter().filter(|it| it.1 <= last_listed).map(|it| it.0).collect();
        self.pending =
            Some(Pending { id, since: *scope.at, keys, words, key_changes: 0, is_shut: false });
    }

    fn take_ecm(&mut self, ecm: Ecm, scope: &Scope<'_>, findings: &mut Findings) {
        let before =
            self.ecm.replace((scope.at.pid, ecm.clone())).map(|it| it.1).filter(|it| *it != ecm);
        let (Some(before), Some(pending)) = (before, &mut self.pending) else { return };
        pending.key_changes =
            pending.key_changes.saturating_add((before.key_parity != ecm.key_parity).into());
        // The word in use stays the same from one ECM to the next, which shows whether a key opens it.
        let mut tried = pending.keys.iter().map(|key| key.decrypt(ecm.iv, ecm.encrypted));
        let opened = tried.find(|&words| {
            words[0] == pending.words[0]
                || words[1] == pending.words[1]
                || Some(words) == self.words
        });
        (pending.words, pending.is_shut) = (opened.unwrap_or(pending.words), opened.is_none());
        let (id, time) = (pending.id, scope.at.at_least_after(&pending.since));
        let message = format_args!(
            "the session keys of {id} still open the ECMs {} after it was revoked",
            Lasting(time)
        );
        if opened.is_some() && pending.key_changes >= 2 {
            findings.fail(symptom::NOT_LOCKED_OUT, message).at(scope.at);
        } else if opened.is_some() && time > scope.stream.options.alarm_time() {
            findings.warn(symptom::NOT_LOCKED_OUT, message).at(scope.at);
        }
    }

    /// The receiver still has the word that is in use when it loses the ECMs, and is out with the next new one.
    fn take_period(&mut self, parity: Parity, scope: &Scope<'_>) {
        let word = self.words.map(|words| words[parity.index()]);
        if let Some(Pending { id, since, .. }) = self
            .pending
            .take_if(|it| it.is_shut && word.is_none_or(|word| !it.words.contains(&word)))
        {
            self.shut = Some((id, scope.at.about_after(&since), word.is_some()));
        }
    }
}
