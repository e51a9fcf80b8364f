//! Control word encryption in modes 2 and 3 (clause 2.4.2).

use std::array;

use des::TdesEde3;
use des::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};

use super::Escrow;

secret! {
    /// The 56-bit session word of modes 2 and 3, in the order in which its digits are entered.
    SessionWord, 7
}

secret! {
    /// The 168-bit key under which control words travel in ECMs.
    ///
    /// ```
    /// use scramcheck_reference::biss::{Escrow, SessionKey, SessionWord};
    ///
    /// let word = SessionWord([0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77]);
    /// let key = SessionKey::new(Escrow::ZERO, word);
    /// let control_word = 0xA13DBC9A_42908F61_u64.to_be_bytes();
    /// assert_eq!(key.encrypt(control_word), 0x37B52CD5_082506DD_u64.to_be_bytes());
    /// ```
    SessionKey, 21
}

impl SessionKey {
    /// The escrow, followed by the session word.
    pub fn new(escrow: Escrow, word: SessionWord) -> Self {
        let mut key = [0; Self::LEN];
        let (most_significant, least_significant) = key.split_at_mut(Escrow::LEN);
        most_significant.copy_from_slice(&escrow.0);
        least_significant.copy_from_slice(&word.0);
        Self(key)
    }

    /// The DES keys A, B and C of table 3: the three thirds of this key, each through [`des_key`].
    pub fn des_keys(&self) -> [[u8; 8]; 3] {
        let (thirds, _) = self.0.as_chunks();
        array::from_fn(|third| des_key(thirds[third]))
    }

    /// Encrypts under A, decrypts under B and encrypts under C.
    ///
    /// Table 4 maps the most significant bit of the word to the first of the block, so the bytes
    /// of the one are the bytes of the other.
    #[must_use]
    pub fn encrypt(&self, mut control_word: [u8; 8]) -> [u8; 8] {
        self.triple_des().encrypt_block((&mut control_word).into());
        control_word
    }

    /// Undoes [`encrypt`](Self::encrypt).
    #[must_use]
    pub fn decrypt(&self, mut encrypted: [u8; 8]) -> [u8; 8] {
        self.triple_des().decrypt_block((&mut encrypted).into());
        encrypted
    }

    /// Weak keys are not refused: the default escrow makes two of them.
    fn triple_des(&self) -> TdesEde3 {
        let keys = self.des_keys();
        let key: [u8; 24] = array::from_fn(|index| keys.as_flattened()[index]);
        TdesEde3::new(&key.into())
    }
}

/// Spreads 56 bits over a DES key: seven at the top of each byte. The parity bits, which DES
/// ignores, are zero.
///
/// ```
/// use scramcheck_reference::biss::des_key;
///
/// let key = des_key([0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77]);
/// assert_eq!(key, [0x10, 0x90, 0x8C, 0x68, 0x44, 0xAA, 0x98, 0xEE]);
/// ```
pub fn des_key(bits: [u8; 7]) -> [u8; 8] {
    let [a, b, c, d, e, f, g] = bits;
    let bits = u64::from_be_bytes([a, b, c, d, e, f, g, 0]);
    array::from_fn(|byte| (bits << (7 * byte)).to_be_bytes()[0] & 0xFE)
}

/// The encrypted words are from `openssl enc -des-ede3`.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::unhex;

    #[test]
    fn words_are_encrypted_under_a_then_b_then_c() {
        for (escrow, word, control_word, encrypted) in [
            (Escrow::ZERO, "11223344556677", "A13DBC9A42908F61", "37B52CD5082506DD"),
            (counting_escrow(), "11223344556677", "A13DBC9A42908F61", "3E898F3977CD1CDE"),
            (counting_escrow(), "11223344556677", "0123456989ABCD01", "1D4704184B40A167"),
            (Escrow::ZERO, "00000000000000", "0000000000000000", "8CA64DE9C1B123A7"),
        ] {
            let key = SessionKey::new(escrow, SessionWord(unhex(word)));
            assert_eq!(key.encrypt(unhex(control_word)), unhex(encrypted));
            assert_eq!(key.decrypt(unhex(encrypted)), unhex(control_word));
        }
    }

    #[test]
    fn the_escrow_makes_keys_a_and_b_and_the_word_key_c() {
        let key = SessionKey::new(counting_escrow(), SessionWord(unhex("11223344556677")));
        assert_eq!(key.0, unhex("0102030405060708090A0B0C0D0E11223344556677"));
        let keys = ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"];
        assert_eq!(key.des_keys(), keys.map(unhex));
    }

    #[test]
    fn each_of_the_168_bits_reaches_one_key_bit_and_no_parity_bit() {
        for bit in 0..168 {
            let mut key = SessionKey([0; 21]);
            key.0[bit / 8] = 0x80 >> (bit % 8);
            let mut expected = [0; 24];
            expected[bit / 7] = 0x80 >> (bit % 7);
            assert_eq!(key.des_keys().as_flattened(), expected, "bit {bit}");
        }
    }

    fn counting_escrow() -> Escrow {
        Escrow(unhex("0102030405060708090A0B0C0D0E"))
    }
}
