//! Keys of the payload ciphers.

use std::fmt;

use super::Algorithm;

/// The key of a payload cipher, which DVB calls a control word: 8 bytes or 16.
///
/// Its `Debug` output gives only its length.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Bytes);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Bytes {
    Short([u8; 8]),
    Long([u8; 16]),
}

impl Key {
    /// The key made of `bytes`.
    ///
    /// # Errors
    ///
    /// If no algorithm takes a key of that length.
    pub fn new(bytes: &[u8]) -> Result<Self, KeyLengthError> {
        let short = bytes.try_into().map(Bytes::Short);
        let either = short.or_else(|_| bytes.try_into().map(Bytes::Long));
        either.map(Self).map_err(|_| KeyLengthError::Unknown { found: bytes.len() })
    }

    /// Its bytes, most significant first.
    pub const fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Bytes::Short(bytes) => bytes,
            Bytes::Long(bytes) => bytes,
        }
    }
}

impl From<[u8; 8]> for Key {
    fn from(bytes: [u8; 8]) -> Self {
        Self(Bytes::Short(bytes))
    }
}

impl From<[u8; 16]> for Key {
    fn from(bytes: [u8; 16]) -> Self {
        Self(Bytes::Long(bytes))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Key({} bytes)", self.as_bytes().len())
    }
}

/// A key has the wrong length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KeyLengthError {
    /// No algorithm takes a key of this length.
    #[error("a key has 8 or 16 bytes, not {found}")]
    Unknown {
        /// The length given, in bytes.
        found: usize,
    },
    /// The key is for another algorithm.
    #[error("{algorithm} takes a key of {} bytes, not {found}", algorithm.key_len())]
    ForAlgorithm {
        /// The algorithm that was to be keyed.
        algorithm: Algorithm,
        /// The length given, in bytes.
        found: usize,
    },
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_two_lengths_make_a_key() {
        for length in 0..=32 {
            let bytes: Vec<u8> = (0..length).collect();
            match Key::new(&bytes) {
                Ok(key) => assert_eq!((key.as_bytes(), [8, 16].contains(&length)), (&*bytes, true)),
                Err(error) => {
                    assert!(![8, 16].contains(&length));
                    assert_eq!(error.to_string(), format!("a key has 8 or 16 bytes, not {length}"));
                }
            }
        }
    }

    #[test]
    fn debug_output_gives_the_length_alone() {
        assert_eq!(format!("{:?}", Key::from([0xAB; 8])), "Key(8 bytes)");
    }
}
