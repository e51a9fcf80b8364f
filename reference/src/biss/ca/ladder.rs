//! The steps between a receiver's key and the session words, each of which can be replaced.

use super::{
    Ecm, Emm, FormatError, KeyId, PrivateKey, PublicKey, Sealed, SessionData, SessionKey, Stage,
    Words,
};
use crate::ts::Section;

type SectionBytes = Vec<u8>;

/// What a scrambler and a receiver do. A test replaces a step, to get another legal form or a fault.
#[derive(Clone, Copy, Debug)]
pub struct Ladder {
    /// Changes what a scrambler sends in one crypto-period. It is shown the one before.
    pub adjust: fn(&mut Stage, &Stage),
    /// The ID of a key.
    pub key_id: fn(&PublicKey) -> KeyId,
    /// Encrypts session data, with a random seed.
    pub seal: fn(&PublicKey, SessionData, [u8; 32]) -> Result<Sealed, FormatError>,
    /// Decrypts it.
    pub open: fn(&PrivateKey, &Sealed) -> Result<SessionData, FormatError>,
    /// Encrypts the words, with an IV.
    pub encrypt: fn(SessionKey, [u8; 16], Words) -> Words,
    /// Decrypts them.
    pub decrypt: fn(SessionKey, [u8; 16], Words) -> Words,
    /// Writes an ECM.
    pub write_ecm: fn(Ecm) -> Result<SectionBytes, FormatError>,
    /// Reads one.
    pub read_ecm: fn(Section<'_>) -> Result<Ecm, FormatError>,
    /// Writes the sections of the EMM.
    pub write_emms: fn(Vec<Emm>) -> Result<Vec<SectionBytes>, FormatError>,
    /// Reads one of them.
    pub read_emm: fn(Section<'_>) -> Result<Emm, FormatError>,
}

impl Ladder {
    /// The steps as BISS-CA has them.
    pub const STANDARD: Self = Self {
        adjust: |_, _| {},
        key_id: PublicKey::id,
        seal: |key, data, seed| key.seal(&data.to_bytes(), seed),
        open: |key, sealed| SessionData::parse(&key.open(sealed)?),
        encrypt: SessionKey::encrypt,
        decrypt: SessionKey::decrypt,
        write_ecm: |ecm| ecm.to_section(),
        read_ecm: Ecm::parse,
        write_emms: |emms| emms.iter().map(Emm::to_section).collect(),
        read_emm: Emm::parse,
    };
}

impl Default for Ladder {
    fn default() -> Self {
        Self::STANDARD
    }
}
