//! MPEG2DCF's own fields in a key stream message (clause 8.2.4.1, Table X2). They are firm.

use std::fmt;

use super::KsmError;
use super::provisional::{parity_flag, parity_of_flag};
use super::section::fitted;
use crate::ts::{Cursor, Parity, SectionError};

const RESERVED: u8 = 0xFF;

/// The two ciphers that MPEG2DCF allows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[expect(clippy::exhaustive_enums, reason = "the text allows these two")]
pub enum TrafficCipher {
    /// AES-128-CBC, with an IV from the message.
    #[default]
    Aes,
    /// DVB-CSA.
    Csa,
}

impl TrafficCipher {
    /// The content_key_index and the cipher_mode that select it.
    pub const fn selector(self) -> (u8, CipherMode) {
        match self {
            Self::Aes => (0x5, CipherMode::CBC),
            Self::Csa => (0x0, CipherMode::CSA),
        }
    }
}

impl fmt::Display for TrafficCipher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Aes => "AES-128-CBC",
            Self::Csa => "DVB-CSA",
        })
    }
}

/// The three bits of cipher_mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CipherMode(pub u8);

impl CipherMode {
    /// The one mode whose message carries IVs.
    pub const CBC: Self = Self(0x1);
    /// DVB-CSA.
    pub const CSA: Self = Self(0x2);
}

/// Table X2, with whatever values a message has: see [`breaches`](Self::breaches).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CipherFields {
    /// content_key_index.
    pub content_key_index: u8,
    /// odd_even_flag: how the packets under the current key are marked.
    pub parity: Parity,
    /// cipher_mode.
    pub cipher_mode: CipherMode,
    /// initial_vector, which is there in [`CipherMode::CBC`].
    pub iv: Option<Vec<u8>>,
    /// next_initial_vector, which is there if the message also has the next key.
    pub next_iv: Option<Vec<u8>>,
}

impl CipherFields {
    /// The cipher that content_key_index and cipher_mode select together, if they are a pair.
    pub fn cipher(&self) -> Option<TrafficCipher> {
        let selector = (self.content_key_index, self.cipher_mode);
        [TrafficCipher::Aes, TrafficCipher::Csa]
            .into_iter()
            .find(|cipher| cipher.selector() == selector)
    }

    pub(super) fn read(cursor: &mut Cursor<'_>, has_next_key: bool) -> Result<Self, SectionError> {
        let bits = cursor.u8("content_key_index")?;
        cursor.u8("reserved_for_future_use")?;
        let mut fields = Self {
            content_key_index: bits >> 4,
            parity: parity_of_flag(bits & 0x08 != 0),
            cipher_mode: CipherMode(bits & 0x07),
            iv: None,
            next_iv: None,
        };
        if fields.cipher_mode == CipherMode::CBC {
            let len = usize::from(cursor.u8("initial_vector_length")?);
            fields.iv = Some(cursor.take(len, "initial_vector")?.to_vec());
            if has_next_key {
                fields.next_iv = Some(cursor.take(len, "next_initial_vector")?.to_vec());
            }
        }
        Ok(fields)
    }

    pub(super) fn write(&self, has_next_key: bool, out: &mut Vec<u8>) -> Result<(), KsmError> {
        if self.iv.is_some() != (self.cipher_mode == CipherMode::CBC) {
            return Err(KsmError::Unwritable("initial_vector"));
        }
        let len = self.iv.as_ref().map(Vec::len);
        if self.next_iv.as_ref().map(Vec::len) != len.filter(|_| has_next_key) {
            return Err(KsmError::Unwritable("next_initial_vector"));
        }
        let index = fitted(self.content_key_index, 4, "content_key_index")?;
        let mode = fitted(self.cipher_mode.0, 3, "cipher_mode")?;
        out.extend([index << 4 | u8::from(parity_flag(self.parity)) << 3 | mode, RESERVED]);
        out.extend(len.map(|len| fitted(len, 8, "initial_vector_length")).transpose()?);
        out.extend(self.iv.iter().chain(&self.next_iv).flatten());
        Ok(())
    }
}
