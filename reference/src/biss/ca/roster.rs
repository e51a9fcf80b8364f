//! Who is entitled, as the sections of an EMM tell it.

use std::collections::{BTreeMap, BTreeSet};

use super::{Emm, KeyId};
use crate::ts::TableId;

/// Follows the EMM of one session.
#[derive(Debug, Default)]
pub struct Roster {
    /// The IDs in each section that has come since the last change, and its last_section_number.
    sections: BTreeMap<(TableId, u8), (Vec<KeyId>, u8)>,
    entitled: Option<BTreeSet<KeyId>>,
    /// Every section has been counted in `entitled`.
    is_settled: bool,
}

impl Roster {
    /// Takes a section, and says whether the list of receivers is new.
    ///
    /// An entry may move between sections, so the list counts only once all have come without a change.
    pub fn push(&mut self, emm: &Emm) -> bool {
        let (place, own) = (
            (emm.table_id, emm.header.number),
            (emm.entries.iter().map(|it| it.key_id).collect(), emm.header.last),
        );
        match self.sections.get(&place) {
            Some(known) if *known == own && self.is_settled && self.has_only_tables_to(emm) => {
                return false;
            }
            Some(known) if *known == own && !self.is_settled => {}
            None if !self.is_settled => {}
            _ => self.sections.clear(),
        }
        self.sections.insert(place, own);
        let is_whole = |table| {
            let last = self.sections.get(&(TableId(table), 0)).map(|it| it.1);
            last.is_some_and(|last| {
                (0..=last).all(|number| self.sections.contains_key(&(TableId(table), number)))
            })
        };
        self.is_settled = (*Emm::TABLES.start()..=last_table(emm)).all(is_whole);
        if !self.is_settled {
            return false;
        }
        let entitled = Some(self.sections.values().flat_map(|it| &it.0).copied().collect());
        std::mem::replace(&mut self.entitled, entitled) != self.entitled
    }

    fn has_only_tables_to(&self, emm: &Emm) -> bool {
        self.sections.last_key_value().is_some_and(|((table, _), _)| table.0 == last_table(emm))
    }

    /// The receivers of the latest whole EMM.
    pub fn entitled(&self) -> Option<&BTreeSet<KeyId>> {
        self.entitled.as_ref()
    }
}

/// What last_table_id means is read from its name, so a value that cannot mean that is ignored.
fn last_table(emm: &Emm) -> u8 {
    Some(emm.last_table_id.0).filter(|it| Emm::TABLES.contains(it)).unwrap_or(0).max(emm.table_id.0)
}
