//! CA message sections, which carry ECMs and EMMs (ETSI TS 100 289, clause 7).

use super::section::{SHORT_HEADER_SIZE, at_most};
use super::{Section, SectionError, TableId};

/// A CA_message_section: the short header, and data that belongs to the CA system. It has no CRC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CaMessage<'a> {
    /// 0x80 or 0x81 for an ECM; 0x82 to 0x8F are private to the CA system.
    pub table_id: TableId,
    /// The CA_data_bytes.
    pub data: &'a [u8],
}

impl<'a> CaMessage<'a> {
    /// The longest section, with its header.
    pub const MAX_SIZE: usize = 256;
    /// section_syntax_indicator 0, then the reserved bits, which are ones.
    const FLAGS: u8 = 0x70;

    /// Reads a section.
    pub fn parse(section: Section<'a>) -> Result<Self, SectionError> {
        let message = Self { table_id: section.table_id(), data: section.data() };
        message.check()?;
        if section.is_long() { Err(SectionError::SyntaxIndicator(true)) } else { Ok(message) }
    }

    /// Writes the section.
    pub fn to_section(&self) -> Result<Vec<u8>, SectionError> {
        self.check()?;
        Ok([&[self.table_id.0, Self::FLAGS, self.data.len() as u8], self.data].concat())
    }

    fn check(&self) -> Result<(), SectionError> {
        if !self.table_id.is_ca_message() {
            return Err(SectionError::TableId { table: "CA message", found: self.table_id });
        }
        at_most(Self::MAX_SIZE, "the CA message section", SHORT_HEADER_SIZE + self.data.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(header: [u8; 3], length: usize) -> Result<usize, SectionError> {
        let bytes = [&header[..], &vec![0; length]].concat();
        Ok(CaMessage::parse(Section::parse(&bytes)?)?.data.len())
    }

    #[test]
    fn writes_the_short_header() {
        let message = CaMessage { table_id: TableId::ECM_81, data: &[0xAB, 0xCD] };
        assert_eq!(message.to_section().unwrap(), [0x81, 0x70, 0x02, 0xAB, 0xCD]);
    }

    #[test]
    fn the_limit_of_256_bytes_counts_the_header() {
        assert_eq!(parse([0x8F, 0x70, 253], 253), Ok(253));
        assert!(matches!(parse([0x80, 0x70, 254], 254), Err(SectionError::TooLong { .. })));
    }

    #[test]
    fn refuses_the_long_header_and_other_tables() {
        assert_eq!(parse([0x80, 0xF0, 1], 1), Err(SectionError::SyntaxIndicator(true)));
        assert!(matches!(parse([0x90, 0x70, 1], 1), Err(SectionError::TableId { .. })));
        assert!(matches!(parse([0x7F, 0x70, 1], 1), Err(SectionError::TableId { .. })));
    }
}
