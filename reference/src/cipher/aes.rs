//! AES-128 on one block, and the CBC chain that IDSA and CISSA share.

use std::fmt;

use aes::Aes128;
use aes::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};

use super::xor;

pub(super) type Block = [u8; Aes::BLOCK_LEN];

/// The AES-128 block cipher (FIPS 197) under one key.
///
/// ```
/// use scramcheck_reference::cipher::Aes;
///
/// // FIPS 197, appendix C.1.
/// let aes = Aes::new(&0x00010203_04050607_08090A0B_0C0D0E0F_u128.to_be_bytes());
/// let clear = 0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes();
/// let encrypted = 0x69C4E0D8_6A7B0430_D8CDB780_70B4C55A_u128.to_be_bytes();
/// assert_eq!(aes.encrypt(clear), encrypted);
/// assert_eq!(aes.decrypt(encrypted), clear);
/// ```
#[derive(Clone)]
pub struct Aes {
    pub(super) cipher: Aes128,
    /// For the batch path that has a key schedule of its own.
    #[cfg(target_arch = "x86_64")]
    pub(super) key: [u8; Self::KEY_LEN],
}

impl Aes {
    /// The length of a key in bytes.
    pub const KEY_LEN: usize = 16;
    /// The length of a block in bytes.
    pub const BLOCK_LEN: usize = 16;

    /// Expands `key`.
    pub fn new(key: &[u8; 16]) -> Self {
        Self {
            cipher: Aes128::new(key.into()),
            #[cfg(target_arch = "x86_64")]
            key: *key,
        }
    }

    /// Encrypts one block.
    #[must_use]
    pub fn encrypt(&self, mut block: [u8; 16]) -> [u8; 16] {
        self.cipher.encrypt_block((&mut block).into());
        block
    }

    /// Decrypts one block.
    #[must_use]
    pub fn decrypt(&self, mut block: [u8; 16]) -> [u8; 16] {
        self.cipher.decrypt_block((&mut block).into());
        block
    }

    /// `C[i] = E(C[i-1] ^ P[i])` with `C[0] = IV`. Returns the last `C`: the IV, if there is no block.
    pub(super) fn encrypt_chain(&self, iv: Block, blocks: &mut [Block]) -> Block {
        let mut previous = iv;
        for block in blocks {
            xor(block, &previous);
            *block = self.encrypt(*block);
            previous = *block;
        }
        previous
    }

    /// `P[i] = D(C[i]) ^ C[i-1]` with `C[0] = IV`. Returns the last `C`: the IV, if there is no block.
    pub(super) fn decrypt_chain(&self, iv: Block, blocks: &mut [Block]) -> Block {
        let mut previous = iv;
        for block in blocks {
            let encrypted = *block;
            *block = self.decrypt(encrypted);
            xor(block, &previous);
            previous = encrypted;
        }
        previous
    }
}

impl fmt::Debug for Aes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Aes").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn debug_output_holds_no_key() {
        assert_eq!(format!("{:?}", Aes::new(&[0xAB; 16])), "Aes { .. }");
    }
}
