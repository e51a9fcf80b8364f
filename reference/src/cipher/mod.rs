//! The ciphers that scramble the payload of a transport stream packet.
//!
//! ```
//! use scramcheck_reference::cipher::{Algorithm, Key};
//!
//! let key = Key::from(0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes());
//! let cipher = Algorithm::Idsa.keyed(&key)?;
//!
//! let mut payload = [1, 2, 3, 4];
//! cipher.scramble(&mut payload);
//! assert_eq!(payload, [0xFC, 0xE6, 0xF8, 0xAA]);
//! # Ok::<(), scramcheck_reference::cipher::KeyLengthError>(())
//! ```

mod aes;
#[cfg(test)]
mod batch_tests;
mod cissa;
mod csa;
mod idsa;
mod key;
#[cfg(target_arch = "x86_64")]
mod simd;
mod wide_cbc;

use std::fmt;
use std::sync::Arc;

pub use self::aes::Aes;
pub use self::cissa::Cissa;
pub use self::csa::Csa;
pub use self::idsa::Idsa;
pub use self::key::{Key, KeyLengthError};

/// A cipher under one key.
///
/// A payload is what follows the header and the adaptation field of one packet. It is changed in
/// place and may have any length, zero included. Nothing carries over from one payload to the next.
pub trait PayloadCipher: Send + Sync + fmt::Debug {
    /// Scrambles one payload. This is the definition, written to be read beside the standard.
    fn scramble(&self, payload: &mut [u8]);

    /// Descrambles one payload.
    fn descramble(&self, payload: &mut [u8]);

    /// Does what [`scramble`](Self::scramble) does to each payload, and may do it much faster.
    fn scramble_batch(&self, payloads: &mut [&mut [u8]]) {
        payloads.iter_mut().for_each(|payload| self.scramble(payload));
    }

    /// Does what [`descramble`](Self::descramble) does to each payload, and may do it much faster.
    fn descramble_batch(&self, payloads: &mut [&mut [u8]]) {
        payloads.iter_mut().for_each(|payload| self.descramble(payload));
    }
}

/// A payload cipher, without a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The IIF Default Scrambling Algorithm of ATIS-0800006. See [`Idsa`].
    Idsa,
    /// The DVB Common Scrambling Algorithm, versions 1 and 2. See [`Csa`].
    Csa,
    /// DVB-CISSA of ETSI TS 103 127. See [`Cissa`].
    Cissa,
}

impl Algorithm {
    /// Every algorithm.
    pub const ALL: &[Self] = &[Self::Idsa, Self::Csa, Self::Cissa];

    /// The name that people know it by, such as `DVB-CSA`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Idsa => "IDSA",
            Self::Csa => "DVB-CSA",
            Self::Cissa => "DVB-CISSA",
        }
    }

    /// The length of its keys in bytes.
    pub const fn key_len(self) -> usize {
        match self {
            Self::Idsa | Self::Cissa => Aes::KEY_LEN,
            Self::Csa => Csa::KEY_LEN,
        }
    }

    /// The cipher under `key`.
    ///
    /// # Errors
    ///
    /// If the key is not [`key_len`](Self::key_len) bytes long.
    pub fn keyed(self, key: &Key) -> Result<Arc<dyn PayloadCipher>, KeyLengthError> {
        let key = key.as_bytes();
        let wrong_length = |_| KeyLengthError::ForAlgorithm { algorithm: self, found: key.len() };
        Ok(match self {
            Self::Idsa => Arc::new(Idsa::new(key.try_into().map_err(wrong_length)?)),
            Self::Csa => Arc::new(Csa::new(key.try_into().map_err(wrong_length)?)),
            Self::Cissa => Arc::new(Cissa::new(key.try_into().map_err(wrong_length)?)),
        })
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// XORs the leftmost bytes of `pad` onto `bytes`.
#[inline]
fn xor(bytes: &mut [u8], pad: &[u8]) {
    bytes.iter_mut().zip(pad).for_each(|(byte, pad)| *byte ^= pad);
}

fn longest(payloads: &[&mut [u8]]) -> usize {
    payloads.iter().map(|payload| payload.len()).max().unwrap_or(0)
}

#[cfg(test)]
pub(crate) mod testing {
    use super::PayloadCipher;

    pub(crate) const AES_KEY: [u8; 16] = 0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes();

    /// The bytes that `digits` spell.
    pub(crate) fn unhex<const N: usize>(digits: &str) -> [u8; N] {
        hex::decode(digits).unwrap().try_into().unwrap()
    }

    /// Asserts that the payload 01 02 03 … scrambles to `scrambled`, and descrambles from it.
    #[track_caller]
    pub(super) fn assert_known_answer(cipher: &dyn PayloadCipher, scrambled: &str) {
        let clear: Vec<u8> = (1..).take(scrambled.len() / 2).collect();
        let mut payload = clear.clone();
        cipher.scramble(&mut payload);
        assert_eq!(hex::encode(&payload), scrambled);
        cipher.descramble(&mut payload);
        assert_eq!(payload, clear);
    }
}

#[cfg(test)]
mod tests {
    use super::testing::{AES_KEY, assert_known_answer, unhex};
    use super::*;

    #[test]
    fn each_algorithm_keys_its_own_cipher() {
        let (aes, csa) = (Key::from(AES_KEY), Key::from(unhex::<8>("a13dbc9a42908f61")));
        for (algorithm, key, scrambled) in [
            (Algorithm::Idsa, aes, "bf6529be6d7553abe7b4e048c65b3135"),
            (Algorithm::Csa, csa, "478ab92d0ba287a0f3e97a58b18069b2"),
            (Algorithm::Cissa, aes, "5879255a36abb6cea9962f2f63e72eeb"),
        ] {
            assert_known_answer(&*algorithm.keyed(&key).unwrap(), scrambled);
        }
    }

    #[test]
    fn a_key_of_the_other_length_is_refused_with_the_right_one() {
        let refusal = |algorithm: Algorithm, key| algorithm.keyed(&key).unwrap_err().to_string();
        assert_eq!(
            refusal(Algorithm::Idsa, Key::from([0; 8])),
            "IDSA takes a key of 16 bytes, not 8"
        );
        assert_eq!(
            refusal(Algorithm::Cissa, Key::from([0; 8])),
            "DVB-CISSA takes a key of 16 bytes, not 8"
        );
        assert_eq!(
            refusal(Algorithm::Csa, Key::from([0; 16])),
            "DVB-CSA takes a key of 8 bytes, not 16"
        );
    }

    #[test]
    fn debug_output_is_the_same_under_any_key() {
        for algorithm in Algorithm::ALL {
            let shown = |byte| {
                let key = Key::new(&vec![byte; algorithm.key_len()]).unwrap();
                format!("{key:?} {:?}", algorithm.keyed(&key).unwrap())
            };
            assert_eq!(shown(0x11), shown(0xEE));
        }
    }
}
