//! Who is entitled, and what the holder of a key is given.

use std::collections::BTreeMap;

use scramcheck_core::finding::Conclusion;
use scramcheck_core::symptom::Symptom;
use scramcheck_core::text::Counted;
use scramcheck_reference::biss::ca::{Emm, Flags, FormatError, KeyId, Roster, SessionData};
use scramcheck_reference::ts::ProgramNumber;
use scramcheck_reports::Table;

use super::follower::{OwnEntry, emm_in};
use super::mistakes::{self, Padding};
use super::open_for;
use crate::observe::event::Event;
use crate::observe::position::Position;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const KEY_ID: Rule = Rule::of_service::<Entitled>(
    "biss-ca/ladder/key-id",
    "Lists the entitled key IDs, with when each came and went. With a private key, looks for its ID. If that is \
     not there, it fails on an entry that the key opens under another ID.",
);

pub(super) const SESSION_DATA: Rule = Rule::of_service::<OwnData>(
    "biss-ca/ladder/session-data",
    "Opens each new entry of the private key, reads its session data, and gives its flags.",
);

/// The table has so many rows, and so many entries are tried under another ID.
const MAX_ROWS: usize = 2000;
const MAX_TRIED: usize = 30;

/// From the first whole EMM that lists a key, to the first that does not.
struct Stay {
    id: KeyId,
    came: Option<Position>,
    went: Option<Position>,
}

#[derive(Default)]
struct Entitled {
    roster: Roster,
    stays: Vec<Stay>,
    /// The place of each stay that has not ended.
    open: BTreeMap<KeyId, usize>,
    has_had_list: bool,
    tried: Vec<KeyId>,
    service: Option<ProgramNumber>,
    own: Option<KeyId>,
}

impl ServiceRule for Entitled {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let Some(emm) = emm_in(event, scope) else { return };
        let key = scope.service.keys.private_key.as_ref();
        (self.service, self.own) = (Some(scope.service.number), key.map(|it| it.public().id()));
        if self.roster.push(&emm) {
            self.note_list(scope.at);
        }
        findings.examined += u64::from(emm.entries.iter().any(|it| Some(it.key_id) == self.own));
        let Some(key) = key.filter(|_| findings.examined == 0 && self.has_had_list) else { return };
        for entry in &emm.entries {
            if self.tried.len() < MAX_TRIED && !self.tried.contains(&entry.key_id) {
                self.tried.push(entry.key_id);
                if key.open(&entry.sealed).is_ok() {
                    let message = format_args!(
                        "the entry for the key with the ID {} has the ID {}",
                        key.public().id(),
                        entry.key_id
                    );
                    let symptom = match entry.key_id {
                        id if id == mistakes::id_of_bare_key(key.public()) => {
                            symptom::ID_OF_BARE_KEY
                        }
                        id if id == mistakes::id_from_the_end(key.public()) => {
                            symptom::ID_FROM_THE_END
                        }
                        _ => symptom::WRONG_KEY_ID,
                    };
                    findings.fail(symptom, message).at(scope.at);
                }
            }
        }
    }

    fn conclude(&mut self, _: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        match self.own {
            Some(id) if findings.examined > 0 => {
                Conclusion::pass(format_args!("the EMM has the key's ID, {id}"))
            }
            _ if !self.has_had_list => Conclusion::inconclusive("no whole EMM came"),
            Some(id) => {
                Conclusion::inconclusive(format_args!("the key with the ID {id} is not entitled"))
            }
            None => Conclusion::inconclusive("no private key was given"),
        }
    }

    fn table(&mut self) -> Option<Table> {
        let service = self.service.filter(|_| self.has_had_list)?;
        let which = if self.stays.len() < MAX_ROWS {
            "Entitled receivers".into()
        } else {
            format!("The first {MAX_ROWS} entitled receivers")
        };
        let mut table =
            Table::new(format!("{which} of service {service}"), ["key ID", "from", "until"]);
        let time = |at: Option<Position>, otherwise: &str| match at {
            Some(at) => at
                .time
                .elapsed()
                .map_or(format!("packet {}", at.packet), |it| format!("{:.1} s", it.as_secs_f64())),
            None => otherwise.into(),
        };
        for &Stay { id, came, went } in &self.stays {
            let whose = if Some(id) == self.own { " (the key given)" } else { "" };
            table.push_row([
                format!("{id}{whose}"),
                time(came, "the start"),
                time(went, "the end"),
            ]);
        }
        Some(table)
    }
}

impl Entitled {
    fn note_list(&mut self, at: &Position) {
        let Some(entitled) = self.roster.entitled() else { return };
        let came = std::mem::replace(&mut self.has_had_list, true).then_some(*at);
        for (_, place) in self.open.extract_if(.., |id, _| !entitled.contains(id)) {
            self.stays[place].went = Some(*at);
        }
        for &id in entitled {
            if self.stays.len() < MAX_ROWS && !self.open.contains_key(&id) {
                self.open.insert(id, self.stays.len());
                self.stays.push(Stay { id, came, went: None });
            }
        }
    }
}

#[derive(Default)]
struct OwnData {
    entry: OwnEntry,
    flags: Vec<Option<Flags>>,
}

impl ServiceRule for OwnData {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let Some(emm) = emm_in(event, scope) else { return };
        let Some(data) = self.entry.open(&emm, scope) else { return };
        findings.examined += 1;
        match data {
            Ok(data) if !self.flags.contains(&data.flags()) => self.flags.push(data.flags()),
            Ok(_) => {}
            Err(error) => {
                let (symptom, message) =
                    flaw_of(error, &emm, scope).unwrap_or_else(|| match error {
                        FormatError::NotOpened => (
                            symptom::NOT_OPENED,
                            format!("the EMM has an entry with the key's ID, and {error}"),
                        ),
                        _ => (symptom::MALFORMED, format!("in the session data, {error}")),
                    });
                findings.fail(symptom, message).at(scope.at);
            }
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let flags: Vec<_> = self
            .flags
            .iter()
            .map(|it| it.map_or("no descriptor".into(), |it| it.to_string()))
            .collect();
        match findings.examined {
            0 => open_for(scope, false, ""),
            count => Conclusion::pass(format_args!(
                "the key opened {} of its entry; entitlement flags: {}",
                Counted(count, "version"),
                flags.join(", then ")
            )),
        }
    }
}

/// The usual mistake that would make sound session data look like this.
fn flaw_of(error: FormatError, emm: &Emm, scope: &Scope<'_>) -> Option<(Symptom, String)> {
    const PADDINGS: [(Padding, Symptom, &str); 3] = [
        (Padding::Sha1, symptom::OAEP_SHA1, "OAEP with SHA-1"),
        (Padding::Mgf1Sha1, symptom::MGF1_SHA1, "OAEP with SHA-1 in MGF1"),
        (Padding::Pkcs1, symptom::PKCS1_PADDING, "PKCS #1 v1.5"),
    ];
    let key = scope.service.keys.private_key.as_ref()?;
    let sealed = &emm.entries.iter().find(|it| it.key_id == key.public().id())?.sealed;
    let Ok(plain) = key.open(sealed) else {
        let opens = |padding: Padding| {
            padding.open(key, sealed).is_some_and(|it| SessionData::parse(&it).is_ok())
        };
        let (_, symptom, name) = PADDINGS.into_iter().find(|it| opens(it.0))?;
        return Some((
            symptom,
            format!("the session data is padded by {name}, not by OAEP with SHA-256"),
        ));
    };
    if SessionData::parse(&[&[0, plain.len() as u8][..], &plain].concat()).is_ok() {
        return Some((
            symptom::NO_LENGTH,
            "the session data lacks the length in front of its descriptors".into(),
        ));
    }
    let has_top_bit =
        matches!(error, FormatError::Unknown { field: "session_key_type", found: 0x40, .. });
    has_top_bit.then(|| {
        (
            symptom::OTHER_PARITY,
            "a session key has its parity in the top bit, not the bottom one".into(),
        )
    })
}
