//! The fixed word of mode 1 (clause 2.3.1).

use crate::cipher::Csa;

secret! {
    /// The 48-bit session word of mode 1, in the order in which its digits are entered.
    ///
    /// ```
    /// use scramcheck_reference::biss::Mode1Word;
    ///
    /// let word = Mode1Word([0xA1, 0x3D, 0xBC, 0x42, 0x90, 0x8F]);
    /// assert_eq!(word.control_word(), [0xA1, 0x3D, 0xBC, 0x9A, 0x42, 0x90, 0x8F, 0x61]);
    /// ```
    Mode1Word, 6
}

impl Mode1Word {
    /// The DVB-CSA control word of table 1: each half of the word, followed by its checksum.
    pub const fn control_word(self) -> [u8; 8] {
        let [sw1, sw2, sw3, sw4, sw5, sw6] = self.0;
        Csa::with_checksums([sw1, sw2, sw3, 0, sw4, sw5, sw6, 0])
    }

    /// The word that maps to `control_word`. There is none if a checksum byte is wrong.
    pub fn from_control_word(control_word: [u8; 8]) -> Option<Self> {
        let [sw1, sw2, sw3, _, sw4, sw5, sw6, _] = control_word;
        let word = Self([sw1, sw2, sw3, sw4, sw5, sw6]);
        (word.control_word() == control_word).then_some(word)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::unhex;

    #[test]
    fn each_half_is_followed_by_its_sum_modulo_256() {
        for (word, control_word) in [
            ("000000000000", "0000000000000000"),
            ("010203102030", "0102030610203060"),
            ("FFFFFF808000", "FFFFFFFD80800000"),
        ] {
            assert_eq!(Mode1Word(unhex(word)).control_word(), unhex(control_word));
            assert_eq!(Mode1Word::from_control_word(unhex(control_word)).unwrap().0, unhex(word));
        }
    }

    #[test]
    fn no_word_maps_to_a_wrong_checksum() {
        assert_eq!(Mode1Word::from_control_word(unhex("0102030710203060")), None);
        assert_eq!(Mode1Word::from_control_word(unhex("0102030610203061")), None);
    }

    #[test]
    fn debug_output_holds_no_secret() {
        assert_eq!(format!("{:?}", Mode1Word([0xAB; 6])), "Mode1Word(..)");
    }
}
