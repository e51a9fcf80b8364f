//! The DVB Common Scrambling Algorithm, versions 1 and 2.
//!
//! The two versions are one cipher. Version 1 only restricts the control word: see
//! [`Csa::with_checksums`].

pub(super) mod block;
pub(super) mod sliced;
mod stream;

use std::fmt;

use self::block::{Block, BlockCipher};
use self::sliced::{Backend, Direction};
use self::stream::StreamCipher;
use super::{PayloadCipher, xor};

/// DVB-CSA under one control word: a layer of chained blocks under a layer of key stream.
///
/// ```
/// use scramcheck_reference::cipher::{Csa, PayloadCipher};
///
/// let csa = Csa::new(&0xA13DBC9A_42908F61_u64.to_be_bytes());
/// let mut payload = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/// csa.scramble(&mut payload);
/// assert_eq!(payload, [0xED, 0x66, 0xB8, 0x11, 0xAD, 0xC4, 0x97, 0xFA, 0xDE]);
/// ```
#[derive(Clone)]
pub struct Csa {
    control_word: [u8; Self::KEY_LEN],
    block_cipher: BlockCipher,
}

impl Csa {
    /// The length of a control word in bytes.
    pub const KEY_LEN: usize = 8;
    /// The length of a block in bytes. A shorter payload is not changed.
    pub const BLOCK_LEN: usize = 8;

    /// DVB-CSA under `control_word`, which is used as it is, whatever its checksum bytes hold.
    pub fn new(control_word: &[u8; 8]) -> Self {
        Self { control_word: *control_word, block_cipher: BlockCipher::new(control_word) }
    }

    /// `control_word` with its fourth and eighth byte each set to the sum of the three before it.
    ///
    /// Version 1 takes only such words. BISS calls this the Conformance Mechanism.
    ///
    /// ```
    /// use scramcheck_reference::cipher::Csa;
    ///
    /// assert_eq!(Csa::with_checksums([1, 2, 3, 0, 255, 1, 9, 0]), [1, 2, 3, 6, 255, 1, 9, 9]);
    /// ```
    #[must_use]
    pub const fn with_checksums(control_word: [u8; 8]) -> [u8; 8] {
        let [a, b, c, _, d, e, f, _] = control_word;
        [a, b, c, a.wrapping_add(b).wrapping_add(c), d, e, f, d.wrapping_add(e).wrapping_add(f)]
    }

    /// The first layer of scrambling. Chains the whole blocks backwards: `I[i] = Enc(P[i] ^ I[i+1])`.
    pub fn encrypt_block_layer(&self, payload: &mut [u8]) {
        let mut next = Block::default();
        for block in payload.as_chunks_mut().0.iter_mut().rev() {
            xor(block, &next);
            *block = self.block_cipher.encrypt(*block);
            next = *block;
        }
    }

    /// Undoes [`encrypt_block_layer`](Self::encrypt_block_layer): `P[i] = Dec(I[i]) ^ I[i+1]`.
    pub fn decrypt_block_layer(&self, payload: &mut [u8]) {
        let mut next = Block::default();
        for block in payload.as_chunks_mut().0.iter_mut().rev() {
            let encrypted = *block;
            *block = self.block_cipher.decrypt(encrypted);
            xor(block, &next);
            next = encrypted;
        }
    }

    /// The second layer of scrambling, which is its own inverse. The first block starts the stream
    /// cipher and stays as it is. Every byte after it is XORed with the key stream.
    pub fn apply_stream_layer(&self, payload: &mut [u8]) {
        if let Some((first_block, rest)) = payload.split_first_chunk_mut() {
            let mut stream = StreamCipher::start(&self.control_word, first_block);
            rest.iter_mut().for_each(|byte| *byte ^= stream.next_byte());
        }
    }
}

impl PayloadCipher for Csa {
    fn scramble(&self, payload: &mut [u8]) {
        self.encrypt_block_layer(payload);
        self.apply_stream_layer(payload);
    }

    fn descramble(&self, payload: &mut [u8]) {
        self.apply_stream_layer(payload);
        self.decrypt_block_layer(payload);
    }

    fn scramble_batch(&self, payloads: &mut [&mut [u8]]) {
        Backend::fastest().run(self, Direction::Scramble, payloads);
    }

    fn descramble_batch(&self, payloads: &mut [&mut [u8]]) {
        Backend::fastest().run(self, Direction::Descramble, payloads);
    }
}

impl fmt::Debug for Csa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Csa").finish_non_exhaustive()
    }
}

/// The expected values are from libdvbcsa 1.1.0.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::testing::{assert_known_answer, unhex};

    fn csa() -> Csa {
        Csa::new(&unhex("a13dbc9a42908f61"))
    }

    #[test]
    fn a_payload_under_one_block_is_unchanged() {
        assert_known_answer(&csa(), "");
        assert_known_answer(&csa(), "01020304050607");
    }

    #[test]
    fn one_block_meets_only_the_block_cipher() {
        assert_known_answer(&csa(), "ed66b811adc497fa");
    }

    #[test]
    fn the_residue_meets_only_the_key_stream() {
        assert_known_answer(&csa(), "ed66b811adc497fadeb9c1d61bca66");
    }

    #[test]
    fn longer_payloads_meet_both_layers() {
        assert_known_answer(&csa(), "0fba6849d968e2a4bfa732d22b2b0979fa6dd310a11c38ad4aa6aa");
        assert_known_answer(
            &csa(),
            "539e0418361cd7a01363fde4a4ff4782488a97cc09748a8ea70e469b180ecb2b79c8e89936f09e7552fae715\
             6af7b6727b62df8ef01573aa793dc4b57f91d63c0c62c4886daae471afe41bb1aac69b0dac33645a38347402\
             d1d89e0dff2f4b3da3b82479467e18ef73048e25c4721c2d846302f623b131e02a2e803243f1477995a42b55\
             011fd52addfb243feca6bbbdb3c23e9cf7252901f5e8fb02008f9533a1646b8d6d2b5f9bd783138c038b357d\
             d97082ecc74f299e",
        );
    }

    #[test]
    fn wrong_checksum_bytes_are_used_as_given() {
        let cipher = Csa::new(&unhex("0123456789abcdef"));
        assert_known_answer(&cipher, "cd40c059bf0574f3009742d4f6688bb7");
    }

    #[test]
    fn checksums_replace_what_was_there_and_wrap() {
        assert_eq!(Csa::with_checksums(unhex("a13dbcff42908f01")), unhex("a13dbc9a42908f61"));
    }

    #[test]
    fn debug_output_holds_no_key() {
        assert_eq!(format!("{:?}", csa()), "Csa { .. }");
    }
}
