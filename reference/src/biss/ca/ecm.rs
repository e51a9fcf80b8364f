//! The ECM: two session words under a session key.

use super::{FormatError, Session, counted, expect};
use crate::cipher::Aes;
use crate::ts::{Descriptor, Parity, Section, SectionError, SectionHeader, TableId, Version};

/// The even and the odd session word, clear or encrypted.
pub type Words = [[u8; 16]; 2];

secret! {
    /// The AES-128 key of the words in ECMs.
    SessionKey, 16
}

impl SessionKey {
    /// Each word is a CBC chain of one block, and both start from `iv`.
    pub fn encrypt(self, iv: [u8; 16], words: Words) -> Words {
        let aes = Aes::new(&self.0);
        words.map(|word| aes.encrypt(xored(word, iv)))
    }

    /// The inverse of [`Self::encrypt`].
    pub fn decrypt(self, iv: [u8; 16], encrypted: Words) -> Words {
        let aes = Aes::new(&self.0);
        encrypted.map(|word| xored(aes.decrypt(word), iv))
    }
}

fn xored(block: [u8; 16], iv: [u8; 16]) -> [u8; 16] {
    std::array::from_fn(|at| block[at] ^ iv[at])
}

/// One ECM. It is a long section, whose table_id is always 0x80.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ecm {
    /// The session whose keys open it.
    pub session: Session,
    /// It changes with the contents.
    pub version: Version,
    /// None is known.
    pub descriptors: Vec<Descriptor>,
    /// Which of the two session keys it is under.
    pub key_parity: Parity,
    /// The IV of both words.
    pub iv: [u8; 16],
    /// The words, encrypted.
    pub encrypted: Words,
}

impl Ecm {
    /// Reads a section, and checks its CRC. Reserved bits may have any value.
    pub fn parse(section: Section<'_>) -> Result<Self, FormatError> {
        if section.table_id() != TableId::ECM_80 {
            return Err(
                SectionError::TableId { table: "BISS-CA ECM", found: section.table_id() }.into()
            );
        }
        let (header, id, mut body) = section.open_private()?;
        let session = Session { id, network: body.u16("original_network_id")? };
        let flags = body.u16("descriptor_length")?;
        expect("ecm_cipher_type", flags >> 13, 0)?;
        let descriptors =
            Descriptor::parse_loop(body.take(usize::from(flags & 0x0FFF), "descriptor_length")?)?;
        let key_parity = Parity::of_period((body.u8("session_key_parity")? >> 7).into());
        let (iv, encrypted) =
            (body.array("the IV")?, [body.array("the even word")?, body.array("the odd word")?]);
        expect("the number of bytes behind the odd word", body.rest().len(), 0)?;
        Ok(Self { session, version: header.version, descriptors, key_parity, iv, encrypted })
    }

    /// Writes the section, with its reserved bits set.
    pub fn to_section(&self) -> Result<Vec<u8>, FormatError> {
        let body = [
            &self.session.network.to_be_bytes()[..],
            &counted(0b0001, &self.descriptors),
            &[(self.key_parity.index() as u8) << 7 | 0x7F],
            &self.iv,
            self.encrypted.as_flattened(),
        ];
        let header = SectionHeader { version: self.version, ..SectionHeader::default() };
        Ok(header.write_private(TableId::ECM_80, self.session.id, &body.concat())?)
    }
}
