//! Following the key ladder of one service, as the holder of a private key can.

use std::collections::BTreeSet;

use litemap::LiteMap;
use scramcheck_reference::biss::ca::{
    self, Ecm, Emm, FormatError, Roster, Sealed, Session, SessionData, SessionKey,
};
use scramcheck_reference::ts::{Parity, Pid, Pmt};

use crate::observe::event::Event;
use crate::observe::position::Position;
use crate::rules::rule::Scope;

/// The sessions that a PMT names.
pub(super) fn sessions_in(pmt: &Pmt) -> impl Iterator<Item = Session> {
    let own = pmt.ca_descriptors().filter(|it| it.system == ca::SYSTEM_ID);
    own.flat_map(|it| Session::all_in(it.private_data()).unwrap_or_default())
}

/// Of several sessions in one PMT, the first is followed.
fn is_own(session: Session, scope: &Scope<'_>) -> bool {
    scope.service.pmt.iter().flat_map(sessions_in).next() == Some(session)
}

/// Tells where ECMs or EMMs may have been lost.
#[derive(Default)]
pub(super) struct Gaps(Option<Position>);

impl Gaps {
    pub(super) fn precede(&mut self, event: &Event<'_>, at: &Position) -> bool {
        let (Event::Ecm { after_gap, .. } | Event::Emm { after_gap, .. }) = *event else {
            return false;
        };
        self.0.replace(*at).is_some_and(|before| after_gap || at.outages != before.outages)
    }
}

/// The service's ECM, if `event` is a sound one.
pub(super) fn ecm_in(event: &Event<'_>, scope: &Scope<'_>) -> Option<Ecm> {
    let Event::Ecm { section, .. } = *event else { return None };
    Ecm::parse(section)
        .ok()
        .filter(|it| scope.service.is_own_ecm_pid(scope.at.pid) && is_own(it.session, scope))
}

/// Likewise, a section of its EMM.
pub(super) fn emm_in(event: &Event<'_>, scope: &Scope<'_>) -> Option<Emm> {
    let Event::Emm { section, .. } = *event else { return None };
    Emm::parse(section).ok().filter(|it| it.header.current && is_own(it.session, scope))
}

/// Opens the entry of the user's key, each time that it is new.
#[derive(Default)]
pub(super) struct OwnEntry(Option<Sealed>);

impl OwnEntry {
    pub(super) fn open(
        &mut self,
        emm: &Emm,
        scope: &Scope<'_>,
    ) -> Option<Result<SessionData, FormatError>> {
        let key = scope.service.keys.private_key.as_ref()?;
        let sealed = emm.entries.iter().find(|it| it.key_id == key.public().id())?.sealed;
        (self.0.replace(sealed) != Some(sealed)).then(|| SessionData::parse(&key.open(&sealed)?))
    }
}

/// A key or a word, and the message that first brought it.
#[derive(Clone, Copy)]
pub(super) struct Known<T> {
    pub(super) value: T,
    pub(super) since: Position,
    /// Whether the message before that one was seen too.
    pub(super) was_seen_to_come: bool,
}

/// What an event has shown of the session keys.
pub(super) enum KeyEvent {
    /// The ECMs have moved to the other parity, for which this key was at hand, and have left that one.
    Moved { to: Option<Known<SessionKey>>, from: Option<SessionKey> },
    /// The EMM has brought a key that the ECMs have been using since this place.
    Late(Position),
}

/// A follower for each ECM PID of the service.
#[derive(Default)]
pub(super) struct Followers(LiteMap<Pid, Follower>, Gaps);

impl Followers {
    pub(super) fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>) -> Option<KeyEvent> {
        scope.service.keys.private_key.as_ref()?;
        if self.1.precede(event, scope.at) {
            self.0.iter_mut().for_each(|(_, it)| {
                *it = Follower { has_opened: it.has_opened, ..Follower::default() }
            });
        }
        if let Some(ecm) = ecm_in(event, scope) {
            let follower = self.0.entry(scope.at.pid).or_default();
            let outcome = follower.take_ecm(ecm, scope.at);
            follower.read_words();
            return outcome;
        }
        let emm = emm_in(event, scope)?;
        let pids = scope.service.components.keys().filter_map(|&it| scope.service.ecm_pid_of(it));
        let take = |pid| {
            let follower = self.0.entry(pid).or_default();
            let outcome = follower.take_emm(&emm, scope);
            follower.read_words();
            outcome
        };
        pids.collect::<BTreeSet<_>>().into_iter().map(take).fold(None, Option::or)
    }

    pub(super) fn get(&self, ecm_pid: &Pid) -> Option<&Follower> {
        self.0.get(ecm_pid)
    }

    pub(super) fn has_opened(&self) -> bool {
        self.0.values().any(|it| it.has_opened)
    }
}

#[derive(Default)]
pub(super) struct Follower {
    entry: OwnEntry,
    roster: Roster,
    has_opened: bool,
    keys: [Option<Known<SessionKey>>; 2],
    /// The key that the ECMs have left, which is not trusted until the EMM has it beside a new ECM.
    spent: Option<SessionKey>,
    /// The latest key of each parity that the EMM has had, trusted or not.
    listed: [Option<SessionKey>; 2],
    /// The latest ECM, and where it first came.
    ecm: Option<(Ecm, Position)>,
    /// Where the ECMs moved to their present parity.
    moved_at: Option<Position>,
    pub(super) words: [Option<Known<[u8; 16]>>; 2],
}

impl Follower {
    fn take_ecm(&mut self, ecm: Ecm, at: &Position) -> Option<KeyEvent> {
        if self.ecm.as_ref().is_some_and(|(known, _)| *known == ecm) {
            return None;
        }
        let parity = ecm.key_parity;
        let left = self.ecm.replace((ecm, *at))?.0.key_parity;
        (left != parity).then(|| {
            let (to, from) =
                (self.keys[parity.index()], self.keys[left.index()].take().map(|it| it.value));
            (self.moved_at, self.spent) = (Some(*at), from);
            KeyEvent::Moved { to, from }
        })
    }

    fn take_emm(&mut self, emm: &Emm, scope: &Scope<'_>) -> Option<KeyEvent> {
        let id = scope.service.keys.private_key.as_ref()?.public().id();
        if self.roster.push(emm) && self.roster.entitled().is_some_and(|it| !it.contains(&id)) {
            // What a revoked receiver still holds would give wrong words.
            *self = Self {
                has_opened: self.has_opened,
                roster: std::mem::take(&mut self.roster),
                ..Self::default()
            };
        }
        let data = self.entry.open(emm, scope)?.ok()?;
        let (was_seen_to_come, mut outcome) =
            (self.keys.iter().any(Option::is_some) || self.spent.is_some(), None);
        self.has_opened = true;
        for (parity, value) in data.keys() {
            let is_in_use = self.parity_in_use() == Some(parity);
            let is_new = self.listed[parity.index()].replace(value) != Some(value);
            let held = &mut self.keys[parity.index()];
            if held.is_none_or(|it| it.value != value) && (is_in_use || self.spent != Some(value)) {
                *held = Some(Known { value, since: *scope.at, was_seen_to_come });
                if is_in_use && was_seen_to_come && is_new {
                    outcome = self.moved_at.take().map(KeyEvent::Late);
                }
            }
        }
        outcome
    }

    pub(super) fn ecm_and_keys(&self) -> Option<(&Ecm, [Option<SessionKey>; 2])> {
        Some((&self.ecm.as_ref()?.0, self.keys.map(|key| key.map(|it| it.value))))
    }

    fn parity_in_use(&self) -> Option<Parity> {
        self.ecm.as_ref().map(|(ecm, _)| ecm.key_parity)
    }

    fn read_words(&mut self) {
        let Some((ecm, since)) = &self.ecm else { return };
        let Some(key) = self.keys[ecm.key_parity.index()] else { return };
        for (known, value) in self.words.iter_mut().zip(key.value.decrypt(ecm.iv, ecm.encrypted)) {
            if known.is_none_or(|it| it.value != value) {
                *known = Some(Known { value, since: *since, was_seen_to_come: known.is_some() });
            }
        }
    }
}
