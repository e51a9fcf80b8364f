//! The sections of MPEG2DCF (clause 8.2.4, Table 28; clause 8.2.4.1, Table X1). They are firm.

use std::fmt;

use crate::ts::{CaSystemId, Section, SectionError, TableId};

/// The CA_system_ID that is registered to the OMA DRM Content Format.
pub const SYSTEM_ID: CaSystemId = CaSystemId(0x0004);

/// The most that a private section holds after its length.
const MAX_DATA_LEN: usize = 4093;

/// section_syntax_indicator 0, then OMA_reserved and MPEG2_reserved, which are ones.
const FLAGS: u16 = 0x7000;

/// What an ECM of MPEG2DCF holds. The text gives the body of the key stream message alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Table {
    /// 0x80 and 0x81.
    KeyStream,
    /// 0x82.
    ContentId,
    /// 0x83.
    RightsUrl,
    /// 0x84.
    TextualHeaders,
    /// 0x85.
    ExtendedHeaders,
}

impl Table {
    /// The table that `table_id` is allocated to.
    pub const fn of(table_id: TableId) -> Option<Self> {
        Some(match table_id.0 {
            0x80 | 0x81 => Self::KeyStream,
            0x82 => Self::ContentId,
            0x83 => Self::RightsUrl,
            0x84 => Self::TextualHeaders,
            0x85 => Self::ExtendedHeaders,
            _ => return None,
        })
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::KeyStream => "key stream message",
            Self::ContentId => "ContentID",
            Self::RightsUrl => "rights URL",
            Self::TextualHeaders => "textual headers",
            Self::ExtendedHeaders => "extended headers",
        })
    }
}

/// Why a key stream message cannot be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KsmError {
    /// The section header is wrong, or a field runs past the end of the section.
    #[error(transparent)]
    Section(#[from] SectionError),
    /// The section goes on after the last field.
    #[error("{0} bytes follow the last field")]
    Surplus(usize),
    /// A value does not fit in its field, or contradicts another.
    #[error("{0} cannot be written as given")]
    Unwritable(&'static str),
}

/// The ksm_data_bytes of a KSM section.
pub(super) fn read(section: Section<'_>) -> Result<&[u8], SectionError> {
    check_table_id(section.table_id())?;
    if section.is_long() { Err(SectionError::SyntaxIndicator(true)) } else { Ok(section.data()) }
}

/// The KSM section around `data`.
pub(super) fn write(table_id: TableId, data: &[u8]) -> Result<Vec<u8>, SectionError> {
    check_table_id(table_id)?;
    if data.len() > MAX_DATA_LEN {
        return Err(SectionError::TooLong {
            what: "the KSM",
            length: data.len(),
            limit: MAX_DATA_LEN,
        });
    }
    Ok([&[table_id.0], &(FLAGS | data.len() as u16).to_be_bytes()[..], data].concat())
}

fn check_table_id(found: TableId) -> Result<(), SectionError> {
    match Table::of(found) {
        Some(Table::KeyStream) => Ok(()),
        _ => Err(SectionError::TableId { table: "key stream message", found }),
    }
}

/// `value`, if a field of `width` bits holds it.
pub(super) fn fitted(
    value: impl Into<usize>,
    width: u32,
    field: &'static str,
) -> Result<u8, KsmError> {
    let value = value.into();
    if value >> width == 0 { Ok(value as u8) } else { Err(KsmError::Unwritable(field)) }
}
