//! The EMM: the session data of each entitled receiver.

use std::ops::RangeInclusive;

use super::{FormatError, KeyId, Sealed, Session, counted, expect};
use crate::ts::{Descriptor, Section, SectionError, SectionHeader, TableId, Version};

const HAS_PRIVATE_DATA: u8 = 0x10;
/// So many entries without private data fit in a section.
const ENTRIES_IN_SECTION: usize = 15;

/// One section of the EMM.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Emm {
    /// One of [`Self::TABLES`].
    pub table_id: TableId,
    /// The highest that is in use.
    pub last_table_id: TableId,
    /// Version and section numbers.
    pub header: SectionHeader,
    /// The session whose keys it brings.
    pub session: Session,
    /// None is known.
    pub descriptors: Vec<Descriptor>,
    /// One for each receiver.
    pub entries: Vec<Entry>,
}

/// What an EMM has for one receiver.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The ID of the receiver's public key.
    pub key_id: KeyId,
    /// Its session data, encrypted under that key.
    pub sealed: Sealed,
    /// Private descriptors. If one entry of a section has a loop of them, all get one.
    pub descriptors: Option<Vec<Descriptor>>,
}

impl Emm {
    /// The table IDs of EMMs.
    pub const TABLES: RangeInclusive<u8> = 0x81..=0x8F;
    /// The most receivers that the tables have room for.
    pub const MAX_RECEIVERS: usize = 15 * 256 * ENTRIES_IN_SECTION;

    /// The sections for `entries`. Each goes in a table of its own while there are tables left, since not
    /// every receiver reads a second section.
    pub fn all(session: Session, version: Version, entries: &[Entry]) -> Vec<Self> {
        let count = Self::sections_for(entries.len());
        let tables = count.min(Self::TABLES.len());
        let table_id = |place: usize| TableId(Self::TABLES.start() + place as u8);
        let section = |at: usize| Self {
            table_id: table_id(at % tables),
            last_table_id: table_id(tables - 1),
            header: SectionHeader {
                version,
                current: true,
                number: (at / tables) as u8,
                last: ((count - 1 - at % tables) / tables) as u8,
            },
            session,
            descriptors: Vec::new(),
            entries: entries
                .iter()
                .skip(at * ENTRIES_IN_SECTION)
                .take(ENTRIES_IN_SECTION)
                .cloned()
                .collect(),
        };
        (0..count).map(section).collect()
    }

    pub(super) fn sections_for(receivers: usize) -> usize {
        receivers.div_ceil(ENTRIES_IN_SECTION).max(1)
    }

    /// Reads a section, and checks its CRC. Reserved bits may have any value.
    pub fn parse(section: Section<'_>) -> Result<Self, FormatError> {
        let table_id = section.table_id();
        if !Self::TABLES.contains(&table_id.0) {
            return Err(SectionError::TableId { table: "BISS-CA EMM", found: table_id }.into());
        }
        let (header, id, mut body) = section.open_private()?;
        let session = Session { id, network: body.u16("original_network_id")? };
        let (last_table_id, flags) =
            (TableId(body.u8("last_table_id")?), body.u8("emm_cipher_type")?);
        expect("emm_cipher_type", flags >> 5, 0)?;
        let (descriptors, mut entries) =
            (Descriptor::parse_loop(body.counted("descriptor_length")?)?, Vec::new());
        while !body.is_empty() {
            let (key_id, sealed) = (
                KeyId(body.array("entitlement_key_id")?),
                body.array("the encrypted session data")?,
            );
            let descriptors = (flags & HAS_PRIVATE_DATA != 0)
                .then(|| Descriptor::parse_loop(body.counted("an entry's descriptor_length")?));
            entries.push(Entry { key_id, sealed, descriptors: descriptors.transpose()? });
        }
        Ok(Self { table_id, last_table_id, header, session, descriptors, entries })
    }

    /// Writes the section, with its reserved bits set.
    pub fn to_section(&self) -> Result<Vec<u8>, FormatError> {
        let has_private_data = self.entries.iter().any(|entry| entry.descriptors.is_some());
        let flags = if has_private_data { HAS_PRIVATE_DATA | 0x0F } else { 0x0F };
        let mut body = [
            &self.session.network.to_be_bytes()[..],
            &[self.last_table_id.0, flags],
            &counted(0xF, &self.descriptors),
        ]
        .concat();
        for entry in &self.entries {
            body.extend(entry.key_id.0.iter().chain(&entry.sealed));
            if has_private_data {
                body.extend(counted(0xF, entry.descriptors.as_deref().unwrap_or_default()));
            }
        }
        Ok(self.header.write_private(self.table_id, self.session.id, &body)?)
    }
}
