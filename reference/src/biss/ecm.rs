//! The entitlement control message of modes 2 and 3 (clause 2.4.3, table 5).

use super::EscrowOption;
use crate::ts::{CaMessage, Parity, Section, SectionError, TableId};

/// fixed_bits_option and the two encrypted words.
const FIXED_FIELDS_LEN: usize = 17;

/// One ECM. It is a CA message section, and so has no CRC.
///
/// ```
/// use scramcheck_reference::biss::{Ecm, EscrowOption};
/// use scramcheck_reference::ts::TableId;
///
/// let ecm = Ecm {
///     table_id: TableId::ECM_81,
///     escrow_option: EscrowOption::DEFAULT,
///     even_encrypted: [0xEE; 8],
///     odd_encrypted: [0xDD; 8],
///     private_data: b"hi",
/// };
/// assert_eq!(
///     hex::encode_upper(ecm.to_section()?),
///     "81701300EEEEEEEEEEEEEEEEDDDDDDDDDDDDDDDD6869",
/// );
/// # Ok::<(), scramcheck_reference::ts::SectionError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ecm<'a> {
    /// 0x80 or 0x81. A change from one to the other announces new contents.
    pub table_id: TableId,
    /// fixed_bits_option.
    pub escrow_option: EscrowOption,
    /// even_cw_encrypted.
    pub even_encrypted: [u8; 8],
    /// odd_cw_encrypted.
    pub odd_encrypted: [u8; 8],
    /// The CA_data_bytes after the words, to which the standard gives no meaning.
    pub private_data: &'a [u8],
}

impl<'a> Ecm<'a> {
    /// The most private bytes that fit in a CA message section, after its three-byte header.
    pub const MAX_PRIVATE_DATA: usize = CaMessage::MAX_SIZE - 3 - FIXED_FIELDS_LEN;

    /// Reads a section.
    ///
    /// # Errors
    ///
    /// If it is not a well-formed CA message with an ECM's table_id, or is too short for the words.
    pub fn parse(section: Section<'a>) -> Result<Self, SectionError> {
        let table_id = ecm_table_id(section.table_id())?;
        let mut data = CaMessage::parse(section)?.data;
        let [option] = take(&mut data, "fixed_bits_option")?;
        Ok(Self {
            table_id,
            escrow_option: EscrowOption(option),
            even_encrypted: take(&mut data, "even_cw_encrypted")?,
            odd_encrypted: take(&mut data, "odd_cw_encrypted")?,
            private_data: data,
        })
    }

    /// Writes the section.
    ///
    /// # Errors
    ///
    /// If the table_id is not an ECM's, or the private bytes do not fit.
    pub fn to_section(&self) -> Result<Vec<u8>, SectionError> {
        let option = [self.escrow_option.0];
        let fields = [&option[..], &self.even_encrypted, &self.odd_encrypted, self.private_data];
        CaMessage { table_id: ecm_table_id(self.table_id)?, data: &fields.concat() }.to_section()
    }

    /// The encrypted control word for packets of `parity`.
    pub const fn encrypted_word(&self, parity: Parity) -> [u8; 8] {
        match parity {
            Parity::Even => self.even_encrypted,
            Parity::Odd => self.odd_encrypted,
        }
    }
}

fn ecm_table_id(found: TableId) -> Result<TableId, SectionError> {
    if found.is_ecm() { Ok(found) } else { Err(SectionError::TableId { table: "BISS ECM", found }) }
}

fn take<const N: usize>(data: &mut &[u8], field: &'static str) -> Result<[u8; N], SectionError> {
    let truncated = SectionError::Truncated { field, needed: N, left: data.len() };
    let (value, rest) = data.split_first_chunk().ok_or(truncated)?;
    *data = rest;
    Ok(*value)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::unhex;

    const ECM: Ecm<'static> = Ecm {
        table_id: TableId::ECM_80,
        escrow_option: EscrowOption(0x2A),
        even_encrypted: [1, 2, 3, 4, 5, 6, 7, 8],
        odd_encrypted: [0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18],
        private_data: &[],
    };

    fn parse(bytes: &[u8]) -> Result<Ecm<'_>, SectionError> {
        Ecm::parse(Section::parse(bytes)?)
    }

    #[test]
    fn the_fields_stand_in_the_order_of_table_5() {
        let with_private_data = Ecm { table_id: TableId::ECM_81, private_data: &[0xCA], ..ECM };
        for (ecm, section) in [
            (ECM, "8070112a01020304050607081112131415161718"),
            (with_private_data, "8170122a01020304050607081112131415161718ca"),
        ] {
            assert_eq!(hex::encode(ecm.to_section().unwrap()), section);
            assert_eq!(parse(&hex::decode(section).unwrap()), Ok(ecm));
        }
    }

    #[test]
    fn parity_picks_the_word() {
        assert_eq!(ECM.encrypted_word(Parity::Even), unhex("0102030405060708"));
        assert_eq!(ECM.encrypted_word(Parity::Odd), unhex("1112131415161718"));
    }

    #[test]
    fn a_malformed_section_is_refused_by_its_field() {
        for (header, length, message) in [
            ([0x80, 0x70], 0, "fixed_bits_option needs 1 bytes, and 0 are left"),
            ([0x80, 0x70], 8, "even_cw_encrypted needs 8 bytes, and 7 are left"),
            ([0x80, 0x70], 16, "odd_cw_encrypted needs 8 bytes, and 7 are left"),
            ([0x82, 0x70], 17, "table_id 0x82 is not that of a BISS ECM"),
            ([0x80, 0xF0], 17, "section_syntax_indicator is 1, and this table needs 0"),
        ] {
            let section = [&header[..], &[length], &vec![0; length.into()]].concat();
            assert_eq!(parse(&section).unwrap_err().to_string(), message);
        }
    }

    #[test]
    fn private_bytes_fill_the_section_and_no_more() {
        let write = |length| Ecm { private_data: &vec![0; length], ..ECM }.to_section();
        assert_eq!(write(Ecm::MAX_PRIVATE_DATA).unwrap().len(), 256);
        assert!(matches!(write(Ecm::MAX_PRIVATE_DATA + 1), Err(SectionError::TooLong { .. })));
    }

    #[test]
    fn another_ca_table_id_is_not_written() {
        let written = Ecm { table_id: TableId(0x82), ..ECM }.to_section();
        assert!(matches!(written, Err(SectionError::TableId { .. })));
    }
}
