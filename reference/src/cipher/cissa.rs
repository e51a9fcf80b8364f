//! DVB-CISSA version 1: ETSI TS 103 127.

use super::{Aes, PayloadCipher, wide_cbc};

/// DVB-CISSA under one key: AES-128-CBC, with the bytes after the last whole block left clear.
///
/// ```
/// use scramcheck_reference::cipher::{Cissa, PayloadCipher};
///
/// let mut payload = [7; 20];
/// Cissa::new(&[0x42; 16]).scramble(&mut payload);
/// assert_ne!(payload[..16], [7; 16]);
/// assert_eq!(payload[16..], [7; 4]);
/// ```
#[derive(Clone, Debug)]
pub struct Cissa {
    aes: Aes,
}

impl Cissa {
    /// The IV of every packet.
    pub const IV: [u8; 16] = *b"DVBTMCPTAESCISSA";

    /// DVB-CISSA under `key`.
    pub fn new(key: &[u8; 16]) -> Self {
        Self { aes: Aes::new(key) }
    }
}

impl PayloadCipher for Cissa {
    fn scramble(&self, payload: &mut [u8]) {
        let (blocks, _clear_residue) = payload.as_chunks_mut();
        self.aes.encrypt_chain(Self::IV, blocks);
    }

    fn descramble(&self, payload: &mut [u8]) {
        let (blocks, _clear_residue) = payload.as_chunks_mut();
        self.aes.decrypt_chain(Self::IV, blocks);
    }

    fn scramble_batch(&self, payloads: &mut [&mut [u8]]) {
        wide_cbc::encrypt_chains(&self.aes, Self::IV, payloads);
    }

    fn descramble_batch(&self, payloads: &mut [&mut [u8]]) {
        wide_cbc::decrypt_chains(&self.aes, Self::IV, payloads);
    }
}

/// The expected values are from `openssl enc -aes-128-cbc`.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::{AES_KEY, assert_known_answer};

    #[test]
    fn whole_blocks_are_chained_and_the_residue_stays_clear() {
        let blocks = "5879255a36abb6cea9962f2f63e72eeb06ea860fbc5f15f6cefa53846d00802c";
        assert_known_answer(&Cissa::new(&AES_KEY), &format!("{blocks}2122232425262728"));
    }

    #[test]
    fn a_payload_under_one_block_stays_clear() {
        assert_known_answer(&Cissa::new(&AES_KEY), "0102030405060708090a0b0c0d0e0f");
    }
}
