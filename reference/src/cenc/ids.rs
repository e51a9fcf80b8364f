//! Keys, initialization vectors and the 16-byte identifiers.

use std::fmt;

/// The identifier of a content key.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Kid(pub [u8; 16]);

/// The identifier of a DRM system.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemId(pub [u8; 16]);

impl SystemId {
    /// The W3C common system, which ClearKey reads: a list of KIDs and no data.
    pub const COMMON: Self = Self(0x1077efec_c0b2_4d02_ace3_3c1e52e2fb4b_u128.to_be_bytes());
    /// The test DRM system of [`drm`](super::drm).
    pub const TEST_DRM: Self = Self(0x5c7a3c4e_1006_4a0a_9d52_6b8e0f41c7d3_u128.to_be_bytes());
}

macro_rules! shown_as_uuid {
    ($($id:ty),*) => {$(
        impl fmt::Display for $id {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.iter().enumerate().try_for_each(|(index, byte)| {
                    let dash = if matches!(index, 4 | 6 | 8 | 10) { "-" } else { "" };
                    write!(f, "{dash}{byte:02x}")
                })
            }
        }

        impl fmt::Debug for $id {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}
shown_as_uuid!(Kid, SystemId);

/// An AES-128 key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct AesKey(pub [u8; 16]);

impl fmt::Debug for AesKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("AesKey(..)")
    }
}

/// A key that encrypts media, and its identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ContentKey {
    /// The name under which the media asks for the key.
    pub kid: Kid,
    /// The key.
    pub key: AesKey,
}

/// An initialization vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(clippy::exhaustive_enums, reason = "ISO/IEC 23001-7 has these two sizes")]
pub enum Iv {
    /// Eight bytes, which zeros extend to a block.
    Short([u8; 8]),
    /// A whole block.
    Full([u8; 16]),
}

impl Iv {
    /// The IV with these bytes, if there are 8 or 16 of them.
    pub fn new(bytes: &[u8]) -> Option<Self> {
        bytes.try_into().map(Self::Short).or_else(|_| bytes.try_into().map(Self::Full)).ok()
    }

    /// The bytes as a file has them.
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Short(bytes) => bytes,
            Self::Full(bytes) => bytes,
        }
    }

    /// The first counter block in CTR mode, or the first chaining value in CBC mode.
    pub fn block(&self) -> [u8; 16] {
        let mut block = [0; 16];
        block[..self.as_bytes().len()].copy_from_slice(self.as_bytes());
        block
    }

    /// The IV for the sample after one of `sample_len` bytes: the first whose counter blocks
    /// cannot meet that sample's.
    #[must_use]
    pub fn after(self, sample_len: u32) -> Self {
        match self {
            Self::Short(iv) => Self::Short(u64::from_be_bytes(iv).wrapping_add(1).to_be_bytes()),
            Self::Full(iv) => {
                let blocks = sample_len.div_ceil(16).max(1);
                Self::Full(u128::from_be_bytes(iv).wrapping_add(blocks.into()).to_be_bytes())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn identifiers_are_shown_as_uuids_and_keys_not_at_all() {
        assert_eq!(SystemId::COMMON.to_string(), "1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");
        assert_eq!(format!("{:?}", AesKey([0x5a; 16])), "AesKey(..)");
    }

    #[test]
    fn the_next_iv_is_past_the_counter_blocks_of_the_sample() {
        assert_eq!(Iv::Short([0xff; 8]).after(1000), Iv::Short([0; 8]));
        let full = |value: u128| Iv::Full(value.to_be_bytes());
        assert_eq!(full(0xffff_ffff_ffff_ffff).after(33), full(0x1_0000_0000_0000_0002));
        assert_eq!(full(7).after(0), full(8));
    }
}
