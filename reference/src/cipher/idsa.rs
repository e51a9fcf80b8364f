//! The IIF Default Scrambling Algorithm: ATIS-0800006, clause 3.1.

use super::aes::Block;
use super::{Aes, PayloadCipher, wide_cbc, xor};

/// IDSA under one key: AES-128-CBC, with the bytes after the last whole block XORed with a pad.
///
/// ```
/// use scramcheck_reference::cipher::{Idsa, PayloadCipher};
///
/// let idsa = Idsa::new(&0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes());
/// let mut solitary_block = [0xFC, 0xE6, 0xF8];
/// idsa.descramble(&mut solitary_block);
/// assert_eq!(solitary_block, [1, 2, 3]);
/// ```
#[derive(Clone, Debug)]
pub struct Idsa {
    aes: Aes,
    iv: Block,
}

impl Idsa {
    /// The IV of every packet (clause 3.1.3).
    pub const IV: [u8; 16] = [0; 16];

    /// IDSA under `key`.
    pub fn new(key: &[u8; 16]) -> Self {
        Self::with_iv(key, Self::IV)
    }

    /// The same construction with another IV, as MPEG2DCF uses it.
    pub fn with_iv(key: &[u8; 16], iv: [u8; 16]) -> Self {
        Self { aes: Aes::new(key), iv }
    }

    /// XORs a last block of under 16 bytes with the leftmost bytes of `E(C[m-1])`.
    ///
    /// Descrambling encrypts here too (clause 3.1.4). Before a solitary block stands only
    /// `C[0]`, the IV, so this is clause 3.1.5 as well.
    fn terminate(&self, previous: Block, residue: &mut [u8]) {
        xor(residue, &self.aes.encrypt(previous));
    }
}

impl PayloadCipher for Idsa {
    /// Clause 3.1.2.
    fn scramble(&self, payload: &mut [u8]) {
        let (blocks, residue) = payload.as_chunks_mut();
        let last_cipher_block = self.aes.encrypt_chain(self.iv, blocks);
        self.terminate(last_cipher_block, residue);
    }

    /// Clause 3.1.4.
    fn descramble(&self, payload: &mut [u8]) {
        let (blocks, residue) = payload.as_chunks_mut();
        let last_cipher_block = self.aes.decrypt_chain(self.iv, blocks);
        self.terminate(last_cipher_block, residue);
    }

    fn scramble_batch(&self, payloads: &mut [&mut [u8]]) {
        wide_cbc::encrypt_chains(&self.aes, self.iv, payloads);
        wide_cbc::terminate(&self.aes, self.iv, payloads);
    }

    fn descramble_batch(&self, payloads: &mut [&mut [u8]]) {
        wide_cbc::terminate(&self.aes, self.iv, payloads);
        wide_cbc::decrypt_chains(&self.aes, self.iv, payloads);
    }
}

/// The expected values are from `openssl enc`, in CBC mode for the blocks and ECB for the pad.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::{AES_KEY, assert_known_answer};

    const TWO_BLOCKS: &str = "bf6529be6d7553abe7b4e048c65b313548943a322eed718ea837c18b2ee10ab5";

    #[test]
    fn whole_blocks_are_chained_from_a_zero_iv() {
        assert_known_answer(&Idsa::new(&AES_KEY), "");
        assert_known_answer(&Idsa::new(&AES_KEY), &TWO_BLOCKS[..32]);
        assert_known_answer(&Idsa::new(&AES_KEY), TWO_BLOCKS);
    }

    #[test]
    fn the_residue_takes_its_pad_from_the_last_cipher_block() {
        assert_known_answer(&Idsa::new(&AES_KEY), &format!("{}0d", &TWO_BLOCKS[..32]));
        assert_known_answer(&Idsa::new(&AES_KEY), &format!("{TWO_BLOCKS}4990d85c71e5c2b6"));
    }

    #[test]
    fn a_solitary_block_takes_its_pad_from_the_iv() {
        assert_known_answer(&Idsa::new(&AES_KEY), "fc");
        assert_known_answer(&Idsa::new(&AES_KEY), "fce6f8aa4f0fe728e6fd299a928d8c");
    }

    #[test]
    fn another_iv_starts_the_chain_and_pads_a_solitary_block() {
        let cipher = Idsa::with_iv(&AES_KEY, [0xA5; 16]);
        assert_known_answer(&cipher, "a11527c13b");
        assert_known_answer(&cipher, "092ecf225104b82f03bca5dcc5b3472529375616");
    }
}
