//! The values that MPEG2DCF allows in a key stream message (clause 8.2.4.1).

use super::{CipherFields, Ksm};

/// The traffic_protection_protocol that we write.
///
/// The text gives MPEG2DCF's protocol the value '10', which three bits cannot hold, and gives 7 to
/// a protocol that it calls identical.
pub const PROTOCOL: u8 = 7;

const IV_LEN: usize = 16;
const KEY_MATERIAL_LEN: usize = 16;

/// A value that MPEG2DCF does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Breach {
    /// content_key_index and cipher_mode select neither cipher.
    #[error(
        "content_key_index is 0x{index:X} and cipher_mode 0x{mode:X}; \
         the pairs are 0x5 and 0x1 for AES, 0x0 and 0x2 for DVB-CSA"
    )]
    CipherPair {
        /// content_key_index.
        index: u8,
        /// cipher_mode.
        mode: u8,
    },
    /// The IV is not one AES block.
    #[error("initial_vector_length is {0}, not {IV_LEN}")]
    IvLength(usize),
    /// The protocol is not [`PROTOCOL`].
    #[error("traffic_protection_protocol is {0}, not {PROTOCOL}")]
    Protocol(u8),
    /// Traffic is said to be authenticated.
    #[error("traffic_authentication_flag is set")]
    Authentication,
    /// The key material is not one AES block.
    #[error("encrypted_traffic_key_material_length is {0}, not {KEY_MATERIAL_LEN}")]
    KeyMaterialLength(usize),
    /// The programme has a permissions category.
    #[error("permissions_flag is set")]
    Permissions,
}

impl CipherFields {
    /// What is wrong within Table X2.
    pub fn breaches(&self) -> impl Iterator<Item = Breach> + use<> {
        let pair = Breach::CipherPair { index: self.content_key_index, mode: self.cipher_mode.0 };
        let iv_len = self.iv.as_ref().map(Vec::len).filter(|&len| len != IV_LEN);
        [self.cipher().is_none().then_some(pair), iv_len.map(Breach::IvLength)]
            .into_iter()
            .flatten()
    }
}

impl Ksm {
    /// What is wrong in the whole message. Access criteria are allowed, whatever they say.
    pub fn breaches(&self) -> impl Iterator<Item = Breach> + use<> {
        let material_len = self.key_material.len();
        let has_category =
            self.programme.as_ref().is_some_and(|it| it.permissions_category.is_some());
        let around = [
            (self.protocol != PROTOCOL).then_some(Breach::Protocol(self.protocol)),
            self.authenticated.then_some(Breach::Authentication),
            (material_len != KEY_MATERIAL_LEN).then_some(Breach::KeyMaterialLength(material_len)),
            has_category.then_some(Breach::Permissions),
        ];
        self.fields.breaches().chain(around.into_iter().flatten())
    }
}
