//! The messages and the key ladder of BISS-CA.

use scramcheck_reference::biss::ca::{self, FormatError, PrivateKey, PublicKey};
use scramcheck_reference::ts::{self, Section, SectionHeader, TableId, Version};
use scramcheck_vectors::body::biss_ca::{
    Ecm, Emm, Entry, KeyId, Ladder, Session, SessionData, Sessions,
};
use scramcheck_vectors::body::{Defect, Parity};

use super::encoding::{Codec, Refusal, sized};
use super::mpeg2dcf::write_parity;
use super::transport::{read_descriptors, write_descriptors};
use super::{Mismatch, array, same_bytes};

pub(super) fn key_id(case: &KeyId) -> Result<(), Mismatch> {
    same_bytes(
        "key_id",
        &case.key_id,
        &PublicKey::from_der(&case.public_key).map_err(Mismatch::new)?.id().0,
    )
}

pub(super) fn ladder(case: &Ladder) -> Result<(), Mismatch> {
    let key = PrivateKey::from_der(&case.private_key).map_err(Mismatch::new)?;
    let plain = key
        .open(&array("encrypted_session_data", &case.encrypted_session_data)?)
        .map_err(Mismatch::new)?;
    same_bytes("session_data", &case.session_data, &plain)?;
    let data = ca::SessionData::parse(&plain).map_err(Mismatch::new)?;
    let (_, session_key) =
        data.keys().next().ok_or_else(|| Mismatch::new("it has no session key"))?;
    same_bytes("session_key", &case.session_key, &session_key.0)?;
    let pair = |bytes: &[u8]| {
        Ok::<_, Mismatch>([array("a word", &bytes[..16])?, array("a word", &bytes[16..])?])
    };
    let iv = array("iv", &case.iv)?;
    same_bytes(
        "encrypted_words",
        &case.encrypted_words,
        session_key.encrypt(iv, pair(&case.words)?).as_flattened(),
    )?;
    same_bytes(
        "words",
        &case.words,
        session_key.decrypt(iv, pair(&case.encrypted_words)?).as_flattened(),
    )
}

impl From<FormatError> for Refusal {
    fn from(error: FormatError) -> Self {
        match error {
            FormatError::Section(error) => error.into(),
            _ => Self::new(Defect::ForbiddenValue, error),
        }
    }
}

fn read_session(ca::Session { id, network }: ca::Session) -> Session {
    Session { id, network }
}

fn write_session(&Session { id, network }: &Session) -> ca::Session {
    ca::Session { id, network }
}

impl Codec for Sessions {
    fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        Ok(Self { sessions: ca::Session::all_in(bytes)?.into_iter().map(read_session).collect() })
    }

    fn write(&self) -> Result<Option<Vec<u8>>, Refusal> {
        Ok(self
            .sessions
            .first()
            .filter(|_| self.sessions.len() == 1)
            .map(|it| write_session(it).to_private_data()))
    }
}

impl Codec for Ecm {
    fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let ecm = ca::Ecm::parse(Section::parse(bytes)?)?;
        Ok(Self {
            session: read_session(ecm.session),
            version: ecm.version.bits(),
            descriptors: read_descriptors(&ecm.descriptors),
            session_key_parity: if ecm.key_parity == ts::Parity::Even {
                Parity::Even
            } else {
                Parity::Odd
            },
            iv: ecm.iv.into(),
            even: ecm.encrypted[0].into(),
            odd: ecm.encrypted[1].into(),
        })
    }

    fn write(&self) -> Result<Option<Vec<u8>>, Refusal> {
        let ecm = ca::Ecm {
            session: write_session(&self.session),
            version: Version::from_bits(self.version),
            descriptors: write_descriptors(&self.descriptors)?,
            key_parity: write_parity(self.session_key_parity),
            iv: sized(&self.iv)?,
            encrypted: [sized(&self.even)?, sized(&self.odd)?],
        };
        Ok(Some(ecm.to_section()?))
    }
}

impl Codec for Emm {
    fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let emm = ca::Emm::parse(Section::parse(bytes)?)?;
        let entry = |it: &ca::Entry| Entry {
            key_id: it.key_id.0.into(),
            encrypted: it.sealed.into(),
            descriptors: it.descriptors.as_deref().map(read_descriptors),
        };
        Ok(Self {
            table_id: emm.table_id.0,
            last_table_id: emm.last_table_id.0,
            session: read_session(emm.session),
            version: emm.header.version.bits(),
            section_number: emm.header.number,
            last_section_number: emm.header.last,
            descriptors: read_descriptors(&emm.descriptors),
            entries: emm.entries.iter().map(entry).collect(),
        })
    }

    fn write(&self) -> Result<Option<Vec<u8>>, Refusal> {
        let entry = |it: &Entry| {
            let descriptors = it.descriptors.as_deref().map(write_descriptors).transpose()?;
            Ok(ca::Entry {
                key_id: ca::KeyId(sized(&it.key_id)?),
                sealed: sized(&it.encrypted)?,
                descriptors,
            })
        };
        let emm = ca::Emm {
            table_id: TableId(self.table_id),
            last_table_id: TableId(self.last_table_id),
            header: SectionHeader {
                version: Version::from_bits(self.version),
                current: true,
                number: self.section_number,
                last: self.last_section_number,
            },
            session: write_session(&self.session),
            descriptors: write_descriptors(&self.descriptors)?,
            entries: self.entries.iter().map(entry).collect::<Result<_, Refusal>>()?,
        };
        Ok(Some(emm.to_section()?))
    }
}

impl Codec for SessionData {
    fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let data = ca::SessionData::parse(bytes)?;
        let key = |parity| data.keys().find(|it| it.0 == parity).map(|(_, key)| key.0.into());
        Ok(Self {
            even_key: key(ts::Parity::Even),
            odd_key: key(ts::Parity::Odd),
            flags: data.flags().map(|it| it.0),
        })
    }

    /// The fields give no order for two keys.
    fn write(&self) -> Result<Option<Vec<u8>>, Refusal> {
        let (parity, key) = match (&self.even_key, &self.odd_key) {
            (Some(key), None) => (ts::Parity::Even, key),
            (None, Some(key)) => (ts::Parity::Odd, key),
            _ => return Ok(None),
        };
        let key = ca::Item::Key(parity, ca::SessionKey(sized(key)?));
        Ok(Some(
            ca::SessionData(
                [key]
                    .into_iter()
                    .chain(self.flags.map(|it| ca::Item::Flags(ca::Flags(it))))
                    .collect(),
            )
            .to_bytes(),
        ))
    }
}
