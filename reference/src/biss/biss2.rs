//! BISS2 modes 1 and E: DVB-CISSA under a fixed 128-bit word.

use crate::cipher::Aes;

secret! {
    /// The session word of BISS2 modes 1 and E.
    Biss2Word, 16
}

impl Biss2Word {
    /// The DVB-CISSA key, which is the word itself.
    pub const fn control_word(self) -> [u8; 16] {
        self.0
    }
}

secret! {
    /// The ID of a receiver in BISS2 mode E: the AES-128 key under which it is handed its word.
    ///
    /// ```
    /// use scramcheck_reference::biss::{Biss2ReceiverId, Biss2Word};
    ///
    /// let id = Biss2ReceiverId(0x01020304_05060708_090A0B0C_0D0E0F10_u128.to_be_bytes());
    /// let word = id.decrypt(0x132CF6B5_593EFC9D_46F9F6C5_0B420FDF_u128.to_be_bytes());
    /// assert_eq!(word, Biss2Word(0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes()));
    /// ```
    Biss2ReceiverId, 16
}

impl Biss2ReceiverId {
    /// The session word that this receiver finds in `encrypted`.
    pub fn decrypt(self, encrypted: [u8; 16]) -> Biss2Word {
        Biss2Word(Aes::new(&self.0).decrypt(encrypted))
    }

    /// The encrypted word in which this receiver finds `word`.
    pub fn encrypt(self, word: Biss2Word) -> [u8; 16] {
        Aes::new(&self.0).encrypt(word.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::unhex;

    /// The encrypted word is from `openssl enc -aes-128-ecb`.
    #[test]
    fn the_word_is_one_aes_block_under_the_id() {
        let id = Biss2ReceiverId(unhex("0102030405060708090A0B0C0D0E0F10"));
        let word = unhex("00112233445566778899AABBCCDDEEFF");
        let encrypted = unhex("132CF6B5593EFC9D46F9F6C50B420FDF");
        assert_eq!(id.encrypt(Biss2Word(word)), encrypted);
        assert_eq!(id.decrypt(encrypted).control_word(), word);
    }
}
