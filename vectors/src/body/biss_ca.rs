//! BISS-CA: its messages, and its key ladder.

use serde::{Deserialize, Serialize};

use super::{Parity, Validate, check_len, check_not_invalid};
use crate::{Hex, Validity};

/// An entitlement session.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Session {
    /// entitlement_session_id.
    pub id: u16,
    /// original_network_id.
    pub network: u16,
}

/// The private bytes of a CA descriptor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Sessions {
    /// The sessions that they name.
    pub sessions: Vec<Session>,
}

/// An ECM section.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Ecm {
    /// Its session.
    pub session: Session,
    /// version_number.
    pub version: u8,
    /// Each descriptor, with its tag and length.
    pub descriptors: Vec<Hex>,
    /// The session key that it is under.
    pub session_key_parity: Parity,
    /// The IV.
    pub iv: Hex,
    /// The even word, encrypted.
    pub even: Hex,
    /// The odd word, encrypted.
    pub odd: Hex,
}

/// An EMM section.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Emm {
    /// table_id.
    pub table_id: u8,
    /// last_table_id.
    pub last_table_id: u8,
    /// Its session.
    pub session: Session,
    /// version_number.
    pub version: u8,
    /// section_number.
    pub section_number: u8,
    /// last_section_number.
    pub last_section_number: u8,
    /// Each descriptor, with its tag and length.
    pub descriptors: Vec<Hex>,
    /// One for each receiver.
    pub entries: Vec<Entry>,
}

/// One receiver's part of an EMM.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Entry {
    /// entitlement_key_id.
    pub key_id: Hex,
    /// Its session data, encrypted.
    pub encrypted: Hex,
    /// Its private descriptors, if the section has loops of them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub descriptors: Option<Vec<Hex>>,
}

/// Session data, decrypted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SessionData {
    /// The even session key.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub even_key: Option<Hex>,
    /// The odd session key.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub odd_key: Option<Hex>,
    /// The byte of entitlement flags.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flags: Option<u8>,
}

/// A public key and its ID.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct KeyId {
    /// The SubjectPublicKeyInfo in DER.
    pub public_key: Hex,
    /// The entitlement key ID.
    pub key_id: Hex,
}

/// The way from a receiver's private key to the session words. OAEP is random, so it can only be decrypted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Ladder {
    /// A test key as PKCS #8 in DER.
    pub private_key: Hex,
    /// The receiver's entry in an EMM.
    pub encrypted_session_data: Hex,
    /// What it decrypts to.
    pub session_data: Hex,
    /// The first session key in that.
    pub session_key: Hex,
    /// The IV of an ECM.
    pub iv: Hex,
    /// The even and then the odd session word.
    pub words: Hex,
    /// Both as the ECM has them.
    pub encrypted_words: Hex,
}

impl Validate for KeyId {
    fn validate(&self, validity: Validity) -> Result<(), String> {
        check_not_invalid(validity)?;
        check_len("key_id", &self.key_id, &[8])
    }
}

impl Validate for Ladder {
    fn validate(&self, validity: Validity) -> Result<(), String> {
        check_not_invalid(validity)?;
        check_len("encrypted_session_data", &self.encrypted_session_data, &[256])?;
        check_len("session_key", &self.session_key, &[16])?;
        check_len("iv", &self.iv, &[16])?;
        check_len("words", &self.words, &[32])?;
        check_len("encrypted_words", &self.encrypted_words, &[32])
    }
}
