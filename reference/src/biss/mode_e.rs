//! Mode E: the word of mode 1, handed out encrypted under the ID of a receiver.

use des::Des;
use des::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};

use super::{Mode1Word, des_key};

/// The word travels as the middle six bits of each of eight bytes.
const BITS_PER_BYTE: u32 = 6;
const BYTE_MASK: u8 = (1 << BITS_PER_BYTE) - 1;
const WORD_BITS: u32 = 48;

/// How a receiver came by its ID.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[expect(clippy::exhaustive_enums, reason = "mode E has these two kinds of ID")]
pub enum IdKind {
    /// Its operator entered it.
    #[default]
    Injected,
    /// Its maker built it in. The decrypted word is then rotated right by one bit, as the public
    /// examples do.
    Buried,
}

secret! {
    /// The 56-bit ID of a receiver in mode E.
    ///
    /// ```
    /// use scramcheck_reference::biss::{IdKind, Mode1Word, ReceiverId};
    ///
    /// let id = ReceiverId([0xFB, 0x5F, 0x9C, 0x58, 0x5D, 0xD3, 0x59]);
    /// let word = id.decrypt(0xE81816B8_7E5CF9C4_u64.to_be_bytes(), IdKind::Injected);
    /// assert_eq!(word, Mode1Word([0x66, 0x51, 0xDC, 0x93, 0xB1, 0xFC]));
    /// ```
    ReceiverId, 7
}

impl ReceiverId {
    /// The session word that this receiver finds in `encrypted`.
    pub fn decrypt(self, mut encrypted: [u8; 8], kind: IdKind) -> Mode1Word {
        self.des().decrypt_block((&mut encrypted).into());
        let middles = encrypted.map(|byte| u64::from(byte >> 1 & BYTE_MASK));
        let bits = middles.iter().fold(0, |bits, middle| (bits << BITS_PER_BYTE) + middle);
        let [_, _, word @ ..] = match kind {
            IdKind::Injected => bits,
            IdKind::Buried => rotate_left(bits, WORD_BITS - 1),
        }
        .to_be_bytes();
        Mode1Word(word)
    }

    /// An encrypted word in which this receiver finds `word`.
    ///
    /// There are 65,536 of them, as a receiver drops the first and last bit of each decrypted
    /// byte. This is the one in which those bits are zero.
    pub fn encrypt(self, word: Mode1Word, kind: IdKind) -> [u8; 8] {
        let [a, b, c, d, e, f] = word.0;
        let word = u64::from_be_bytes([0, 0, a, b, c, d, e, f]);
        let bits = match kind {
            IdKind::Injected => word,
            IdKind::Buried => rotate_left(word, 1),
        };
        let middles = [7, 6, 5, 4, 3, 2, 1, 0].map(|place| (bits >> (place * BITS_PER_BYTE)) as u8);
        let mut block = middles.map(|middle| (middle & BYTE_MASK) << 1);
        self.des().encrypt_block((&mut block).into());
        block
    }

    fn des(self) -> Des {
        Des::new(&des_key(self.0).into())
    }
}

/// Rotates within the 48 bits of a word.
fn rotate_left(word: u64, places: u32) -> u64 {
    ((word << places) + (word >> (WORD_BITS - places))) % (1 << WORD_BITS)
}

/// The examples are public ones. They and the other values were computed with OpenSSL's DES.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::unhex;

    const KINDS: [IdKind; 2] = [IdKind::Injected, IdKind::Buried];

    #[test]
    fn decrypts_the_public_examples() {
        for (id, word, encrypted) in [
            ("FB5F9C585DD359", "6651DC93B1FC", ["E81816B87E5CF9C4", "389C30A2AB29F3F2"]),
            ("DC91106F13C87B", "5406386BE70D", ["FE0E810E96648C43", "288871F187278E6A"]),
            ("89F27FB3ACA107", "0F1050049893", ["51B276C10BA89683", "53C0C292CC2A88B3"]),
        ] {
            for (kind, encrypted) in KINDS.into_iter().zip(encrypted) {
                assert_eq!(ReceiverId(unhex(id)).decrypt(unhex(encrypted), kind).0, unhex(word));
            }
        }
    }

    #[test]
    fn encrypts_with_the_dropped_bits_zero() {
        for (id, word, encrypted) in [
            ("FB5F9C585DD359", "6651DC93B1FC", ["2123D9D4E07CEE7B", "71B4610DD33432A3"]),
            ("DC91106F13C87B", "5406386BE70D", ["D0396B59643AAFEA", "520076C7F83EACDF"]),
            ("89F27FB3ACA107", "0F1050049893", ["3389AB5AC9AC67C5", "713832E4E7023FC9"]),
        ] {
            for (kind, encrypted) in KINDS.into_iter().zip(encrypted) {
                let word = Mode1Word(unhex(word));
                assert_eq!(ReceiverId(unhex(id)).encrypt(word, kind), unhex(encrypted));
            }
        }
    }

    #[test]
    fn a_rotation_stays_within_48_bits() {
        assert_eq!(rotate_left(0xC000_0000_0001, 1), 0x8000_0000_0003);
    }

    /// No public example has a word whose first bit is set.
    #[test]
    fn a_buried_id_rotates_the_last_bit_to_the_front() {
        let id = ReceiverId(unhex("FB5F9C585DD359"));
        let encrypted = id.encrypt(Mode1Word(unhex("000000000003")), IdKind::Injected);
        let rotated = Mode1Word(unhex("800000000001"));
        assert_eq!(id.decrypt(encrypted, IdKind::Buried).0, rotated.0);
        assert_eq!(id.encrypt(rotated, IdKind::Buried), encrypted);
    }
}
