//! Sections and their CRC (ISO/IEC 13818-1, 2.4.4 and Annex A).

use std::fmt;

use super::cursor::Cursor;

/// table_id, the flags and section_length.
pub(super) const SHORT_HEADER_SIZE: usize = 3;
const LONG_HEADER_SIZE: usize = 8;
const CRC_SIZE: usize = 4;
/// The longest PAT, CAT or PMT section, with its header.
const MAX_PSI_SECTION: usize = 1024;
/// The longest private section, with its header.
pub(super) const MAX_SECTION: usize = 4096;
const SYNTAX_INDICATOR: u8 = 0x80;

/// The CRC that ends a long section.
pub fn crc32(bytes: &[u8]) -> u32 {
    static MPEG2: crc::Crc<u32, crc::Table<16>> =
        crc::Crc::<u32, crc::Table<16>>::new(&crc::CRC_32_MPEG_2);
    MPEG2.checksum(bytes)
}

/// A section or descriptor that breaks its syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SectionError {
    /// A field, or what a length field covers, runs past the end of what holds it.
    #[error("{field} needs {needed} bytes, and {left} are left")]
    Truncated {
        /// The field's name in the standard.
        field: &'static str,
        /// The bytes that it needs.
        needed: usize,
        /// The bytes that are there.
        left: usize,
    },
    /// A structure is longer than the standard allows.
    #[error("{what} has {length} bytes, and at most {limit} are allowed")]
    TooLong {
        /// The structure.
        what: &'static str,
        /// Its length.
        length: usize,
        /// The limit.
        limit: usize,
    },
    /// The CRC does not match the section.
    #[error("CRC_32 is {found:08X}, and the section's bytes give {computed:08X}")]
    Crc {
        /// The value in the section.
        found: u32,
        /// The right value.
        computed: u32,
    },
    /// The section belongs to another table.
    #[error("table_id {found} is not that of a {table}")]
    TableId {
        /// The table that was expected.
        table: &'static str,
        /// The value in the section.
        found: TableId,
    },
    /// section_syntax_indicator is wrong for this table.
    #[error("section_syntax_indicator is {}, and this table needs {}", u8::from(*.0), u8::from(!.0))]
    SyntaxIndicator(bool),
    /// The section's number is past the last of its table, or a PMT has more than one section.
    #[error("section_number {number} with last_section_number {last} is not allowed in this table")]
    SectionNumber {
        /// section_number.
        number: u8,
        /// last_section_number.
        last: u8,
    },
    /// The descriptor has another tag.
    #[error("descriptor_tag 0x{found:02X} is not that of a {descriptor}")]
    DescriptorTag {
        /// The descriptor that was expected.
        descriptor: &'static str,
        /// The tag that is there.
        found: u8,
    },
    /// A new section starts before the one under way has its section_length.
    #[error("a section with table_id {0} is cut short by the start of the next")]
    Interrupted(TableId),
    /// Packets of a section were lost or damaged on the way. Its writer is not at fault.
    #[error("a packet of a section is lost or damaged")]
    Lost,
}

pub(super) fn at_most(limit: usize, what: &'static str, length: usize) -> Result<(), SectionError> {
    if length > limit { Err(SectionError::TooLong { what, length, limit }) } else { Ok(()) }
}

/// Says which table a section belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TableId(pub u8);

impl TableId {
    /// Programme association table.
    pub const PAT: Self = Self(0x00);
    /// Conditional access table.
    pub const CAT: Self = Self(0x01);
    /// Programme map table.
    pub const PMT: Self = Self(0x02);
    /// DVB's service description table for this stream.
    pub const SDT: Self = Self(0x42);
    /// One of the two IDs of an ECM. A change between them announces new contents.
    pub const ECM_80: Self = Self(0x80);
    /// The other ID of an ECM.
    pub const ECM_81: Self = Self(0x81);
    /// Not a table: the rest of the packet is stuffing.
    pub const STUFFING: Self = Self(0xFF);

    /// Whether this is one of the two IDs of an ECM.
    pub const fn is_ecm(self) -> bool {
        matches!(self, Self::ECM_80 | Self::ECM_81)
    }

    /// Whether ETSI TS 100 289, table 4, gives this ID to CA messages.
    pub const fn is_ca_message(self) -> bool {
        matches!(self.0, 0x80..=0x8F)
    }
}

impl fmt::Display for TableId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:02X}", self.0)
    }
}

/// The 5-bit version of a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Version(u8);

impl Version {
    /// Reads the low five bits.
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits & 0x1F)
    }

    /// The five bits.
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// The version of the table after its next change.
    #[must_use]
    pub const fn next(self) -> Self {
        Self::from_bits(self.0 + 1)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What the long header says of a section's place in its table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SectionHeader {
    /// version_number.
    pub version: Version,
    /// current_next_indicator: the table applies now, not later.
    pub current: bool,
    /// section_number.
    pub number: u8,
    /// last_section_number.
    pub last: u8,
}

impl Default for SectionHeader {
    /// The only section of version 0, in force now.
    fn default() -> Self {
        Self { version: Version(0), current: true, number: 0, last: 0 }
    }
}

impl SectionHeader {
    /// Writes a long section of at most 1,024 bytes around `body`, with its CRC.
    pub fn write(
        self,
        table_id: TableId,
        extension: u16,
        body: &[u8],
    ) -> Result<Vec<u8>, SectionError> {
        at_most(MAX_PSI_SECTION, "the section", LONG_HEADER_SIZE + body.len() + CRC_SIZE)?;
        self.write_private(table_id, extension, body)
    }

    /// The same for a private section, which may have 4,096 bytes.
    pub(crate) fn write_private(
        self,
        table_id: TableId,
        extension: u16,
        body: &[u8],
    ) -> Result<Vec<u8>, SectionError> {
        let size = LONG_HEADER_SIZE + body.len() + CRC_SIZE;
        at_most(MAX_SECTION, "the section", size)?;
        let mut bytes = Vec::with_capacity(size);
        bytes.push(table_id.0);
        bytes.extend((0xB000 | (size - SHORT_HEADER_SIZE) as u16).to_be_bytes());
        bytes.extend(extension.to_be_bytes());
        bytes.extend([0xC0 | self.version.0 << 1 | u8::from(self.current), self.number, self.last]);
        bytes.extend(body);
        bytes.extend(crc32(&bytes).to_be_bytes());
        Ok(bytes)
    }
}

/// One whole section: exactly as long as its section_length says. Its CRC is not checked yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section<'a>(&'a [u8]);

impl<'a> Section<'a> {
    /// Takes the section at the start of `bytes`, and ignores what follows it.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, SectionError> {
        let mut cursor = Cursor::new(bytes);
        cursor.u8("table_id")?;
        let size = SHORT_HEADER_SIZE + cursor.counted("section_length")?.len();
        at_most(MAX_SECTION, "the section", size)?;
        Ok(Self(&bytes[..size]))
    }

    /// The whole section.
    pub const fn bytes(self) -> &'a [u8] {
        self.0
    }

    /// table_id.
    pub const fn table_id(self) -> TableId {
        TableId(self.0[0])
    }

    /// section_syntax_indicator: the section has the long header and a CRC.
    pub const fn is_long(self) -> bool {
        self.0[1] & SYNTAX_INDICATOR != 0
    }

    /// All that follows section_length.
    pub fn data(self) -> &'a [u8] {
        &self.0[SHORT_HEADER_SIZE..]
    }

    /// Checks that this is a sound section of one PSI table, and gives its header, its
    /// table_id_extension and its body.
    pub(super) fn open(
        self,
        table_id: TableId,
        table: &'static str,
    ) -> Result<(SectionHeader, u16, Cursor<'a>), SectionError> {
        if self.table_id() != table_id {
            return Err(SectionError::TableId { table, found: self.table_id() });
        }
        if self.is_long() {
            at_most(MAX_PSI_SECTION, "the section", self.0.len())?;
        }
        self.open_private()
    }

    /// The same for a long section of any table and length.
    pub(crate) fn open_private(self) -> Result<(SectionHeader, u16, Cursor<'a>), SectionError> {
        if !self.is_long() {
            return Err(SectionError::SyntaxIndicator(false));
        }
        let mut cursor = Cursor::new(self.data());
        let extension = cursor.u16("table_id_extension")?;
        let flags = cursor.u8("version_number")?;
        let (number, last) = (cursor.u8("section_number")?, cursor.u8("last_section_number")?);
        let rest = cursor.rest();
        let Some((body, crc)) = rest.split_last_chunk() else {
            let left = rest.len();
            return Err(SectionError::Truncated { field: "CRC_32", needed: CRC_SIZE, left });
        };
        let found = u32::from_be_bytes(*crc);
        let computed = crc32(&self.0[..self.0.len() - CRC_SIZE]);
        if found != computed {
            return Err(SectionError::Crc { found, computed });
        }
        if number > last {
            return Err(SectionError::SectionNumber { number, last });
        }
        let version = Version::from_bits(flags >> 1);
        let header = SectionHeader { version, current: flags & 1 != 0, number, last };
        Ok((header, extension, Cursor::new(body)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    fn open(text: &str) -> Result<SectionHeader, SectionError> {
        Ok(Section::parse(&unhex(text))?.open(TableId::PAT, "PAT")?.0)
    }

    #[test]
    fn the_crc_has_the_catalogued_check_value() {
        assert_eq!(crc32(b"123456789"), 0x0376_E6E7);
    }

    #[test]
    fn names_what_is_wrong() {
        for (section, message) in [
            ("00B0", "section_length needs 2 bytes, and 1 are left"),
            ("00B00D 0001C1", "section_length needs 13 bytes, and 3 are left"),
            ("00B007 0001C10000 AABB", "CRC_32 needs 4 bytes, and 2 are left"),
            ("02B000", "table_id 0x02 is not that of a PAT"),
            ("003000", "section_syntax_indicator is 0, and this table needs 1"),
            (
                "00B00D 0001C10000 0001F000 2AB104B3",
                "CRC_32 is 2AB104B3, and the section's bytes give 2AB104B2",
            ),
        ] {
            assert_eq!(open(section).unwrap_err().to_string(), message);
        }
    }

    #[test]
    fn a_section_past_the_last_is_refused() {
        let header = SectionHeader { number: 2, last: 1, ..SectionHeader::default() };
        let bytes = hex::encode(header.write(TableId::PAT, 1, &[]).unwrap());
        assert_eq!(open(&bytes), Err(SectionError::SectionNumber { number: 2, last: 1 }));
    }

    #[test]
    fn a_psi_section_holds_1024_bytes() {
        let write = |body| SectionHeader::default().write(TableId::PAT, 1, &vec![0; body]);
        assert!(open(&hex::encode(write(1012).unwrap())).is_ok());
        assert!(matches!(write(1013), Err(SectionError::TooLong { length: 1025, .. })));
    }
}
