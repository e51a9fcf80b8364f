//! BISS-CA for a whole stream, as a receiver sees it.

use std::collections::BTreeMap;

use super::{
    Emm, KeyId, Ladder, PrivateKey, Roster, SYSTEM_ID, Sealed, Session, SessionData, SessionKey,
};
use crate::cipher::Algorithm;
use crate::stream::{EcmReader, PeriodKey};
use crate::ts::{CaDescriptor, Cat, Packet, Parity, Pid, PidMap, Section, SectionAssembler};

const MAX_SESSIONS: usize = 256;
/// So many key IDs are named in a message.
const MAX_NAMED: usize = 20;

/// Finds the EMMs through the CAT, and opens ECMs with the session keys that they bring.
#[derive(Debug)]
pub struct Receiver {
    key: PrivateKey,
    id: KeyId,
    ladder: Ladder,
    cat: SectionAssembler,
    emm_streams: PidMap<SectionAssembler>,
    sessions: BTreeMap<Session, Held>,
}

/// What a receiver has of one session.
#[derive(Debug, Default)]
struct Held {
    roster: Roster,
    /// Its latest entry, and what is in it.
    entry: Option<(Sealed, Option<SessionData>)>,
    keys: [Option<SessionKey>; 2],
    /// The parity of the latest ECM.
    in_use: Option<Parity>,
    /// The key that the ECMs have left. When they come back to its parity it is likely to have been
    /// replaced, and would give words that turn the content into noise.
    spent: Option<SessionKey>,
}

impl Receiver {
    /// A receiver with this key.
    pub fn new(key: PrivateKey) -> Self {
        Self::with_ladder(key, Ladder::STANDARD)
    }

    /// One that takes other steps than the standard's.
    pub fn with_ladder(key: PrivateKey, ladder: Ladder) -> Self {
        let (cat, emm_streams, sessions) = Default::default();
        Self { id: (ladder.key_id)(key.public()), key, ladder, cat, emm_streams, sessions }
    }

    /// Says whether what the receiver can open has changed.
    fn take(&mut self, emm: &Emm) -> bool {
        if !emm.header.current
            || self.sessions.len() >= MAX_SESSIONS && !self.sessions.contains_key(&emm.session)
        {
            return false;
        }
        let held = self.sessions.entry(emm.session).or_default();
        let before = held.keys;
        let is_revoked = held.roster.push(emm) && held.lacks(self.id);
        if is_revoked {
            // The next key that a revoked receiver has been given is never used.
            held.keys = [Parity::Even, Parity::Odd]
                .map(|it| held.keys[it.index()].filter(|_| held.in_use == Some(it)));
        }
        if let Some(entry) = emm.entries.iter().find(|entry| entry.key_id == self.id) {
            held.entry.take_if(|known| known.0 != entry.sealed);
            let (_, data) = held.entry.get_or_insert_with(|| {
                (entry.sealed, (self.ladder.open)(&self.key, &entry.sealed).ok())
            });
            for (parity, key) in data.iter().flat_map(SessionData::keys) {
                if held.spent != Some(key) || held.in_use == Some(parity) {
                    held.keys[parity.index()] = Some(key);
                }
            }
        }
        is_revoked || held.keys != before
    }
}

impl Held {
    fn lacks(&self, id: KeyId) -> bool {
        self.roster.entitled().is_some_and(|entitled| !entitled.contains(&id))
    }
}

impl EcmReader for Receiver {
    fn observe(&mut self, packet: Packet<'_>) -> bool {
        let mut emms = Vec::new();
        if packet.pid() == Pid::CAT {
            self.cat.push(packet, |section| {
                let Ok(cat) = section.and_then(Cat::parse) else { return };
                for descriptor in CaDescriptor::all_in(&cat.descriptors)
                    .filter(|it| it.system == SYSTEM_ID && it.pid != Pid::NULL)
                {
                    self.emm_streams.get_or_insert_with(descriptor.pid, Default::default);
                }
            });
        } else if let Some(assembler) = self.emm_streams.get_mut(packet.pid()) {
            assembler.push(packet, |section| {
                emms.extend(section.ok().and_then(|it| (self.ladder.read_emm)(it).ok()))
            });
        }
        emms.iter().filter(|emm| self.take(emm)).count() > 0
    }

    fn read(&mut self, section: &[u8], _: &[Pid]) -> Result<[Option<PeriodKey>; 2], &'static str> {
        let ecm = Section::parse(section)
            .ok()
            .and_then(|it| (self.ladder.read_ecm)(it).ok())
            .ok_or("the ECMs are malformed")?;
        let held =
            self.sessions.get_mut(&ecm.session).ok_or("no EMM of the ECMs' session had come")?;
        if let Some(left) = held.in_use.replace(ecm.key_parity).filter(|&it| it != ecm.key_parity) {
            held.spent = held.keys[left.index()].take();
        }
        let key = held.keys[ecm.key_parity.index()].ok_or(match &held.entry {
            _ if held.lacks(self.id) => "the key is not entitled",
            Some((_, None)) => "the key does not open its entry in the EMM",
            _ => "no EMM had brought the session key yet",
        })?;
        Ok((self.ladder.decrypt)(key, ecm.iv, ecm.encrypted)
            .map(|word| PeriodKey::new(Algorithm::Cissa, word.into()).ok()))
    }

    fn refusal(&self) -> Option<String> {
        let (session, held) =
            self.sessions.iter().find(|(_, held)| held.in_use.is_some() && held.lacks(self.id))?;
        let entitled = held.roster.entitled()?;
        let mut named: Vec<_> = entitled.iter().take(MAX_NAMED).map(KeyId::to_string).collect();
        named.extend(
            (entitled.len() > MAX_NAMED)
                .then(|| format!("and {} more", entitled.len() - MAX_NAMED)),
        );
        let (state, list) = (
            if held.entry.is_some() { "no longer" } else { "not" },
            if named.is_empty() { "nobody".into() } else { named.join(", ") },
        );
        Some(format!(
            "the key with the ID {} is {state} entitled; session {session} entitles {list}",
            self.id
        ))
    }
}
