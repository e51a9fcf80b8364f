//! AES-CBC over many payloads at once: the batch path of IDSA and CISSA.
//!
//! Two things make one payload at a time slow. The `aes` crate chooses its backend and loads the
//! round keys on every call, and in encryption each block waits for the one before it. So a whole
//! batch runs inside one call to the backend, and encryption takes block `i` of many payloads in
//! turn, which the processor overlaps.

use aes::cipher::consts::U16;
use aes::cipher::{
    BlockCipherDecBackend, BlockCipherDecClosure, BlockCipherDecrypt, BlockCipherEncBackend,
    BlockCipherEncClosure, BlockCipherEncrypt, BlockSizeUser,
};

use super::aes::Block;
use super::{Aes, longest, xor};

/// The chains that are encrypted side by side.
const LANES: usize = 32;

/// [`Aes::encrypt_chain`] on the whole blocks of each payload.
pub(super) fn encrypt_chains(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    aes.0.encrypt_with_backend(Chains { iv, payloads });
}

/// [`Aes::decrypt_chain`] on the whole blocks of each payload.
pub(super) fn decrypt_chains(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    aes.0.decrypt_with_backend(Chains { iv, payloads });
}

/// XORs each residue with IDSA's pad. The whole blocks must be in their encrypted form.
pub(super) fn terminate(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    aes.0.encrypt_with_backend(Residues { iv, payloads });
}

struct Chains<'a, 'p> {
    iv: Block,
    payloads: &'a mut [&'p mut [u8]],
}

impl BlockSizeUser for Chains<'_, '_> {
    type BlockSize = U16;
}

impl BlockCipherEncClosure for Chains<'_, '_> {
    // Inlined into the backend, where the processor's AES instructions are enabled.
    #[inline(always)]
    fn call<B: BlockCipherEncBackend<BlockSize = U16>>(self, aes: &B) {
        for payloads in self.payloads.chunks_mut(LANES) {
            let mut chains = [self.iv; LANES];
            for index in 0..longest(payloads) / Aes::BLOCK_LEN {
                for (payload, previous) in payloads.iter_mut().zip(&mut chains) {
                    if let Some(block) = payload.as_chunks_mut().0.get_mut(index) {
                        let mut next = xored(*block, *previous);
                        aes.encrypt_block_inplace((&mut next).into());
                        (*block, *previous) = (next, next);
                    }
                }
            }
        }
    }
}

impl BlockCipherDecClosure for Chains<'_, '_> {
    #[inline(always)]
    fn call<B: BlockCipherDecBackend<BlockSize = U16>>(self, aes: &B) {
        for payload in self.payloads {
            let mut previous = self.iv;
            for block in payload.as_chunks_mut().0 {
                let mut decrypted = *block;
                aes.decrypt_block_inplace((&mut decrypted).into());
                (*block, previous) = (xored(decrypted, previous), *block);
            }
        }
    }
}

struct Residues<'a, 'p> {
    iv: Block,
    payloads: &'a mut [&'p mut [u8]],
}

impl BlockSizeUser for Residues<'_, '_> {
    type BlockSize = U16;
}

impl BlockCipherEncClosure for Residues<'_, '_> {
    #[inline(always)]
    fn call<B: BlockCipherEncBackend<BlockSize = U16>>(self, aes: &B) {
        for payload in self.payloads {
            let (blocks, residue) = payload.as_chunks_mut();
            let mut pad = *blocks.last().unwrap_or(&self.iv);
            aes.encrypt_block_inplace((&mut pad).into());
            // A full payload has a residue of eight bytes, and a known length makes it one XOR.
            match <&mut [u8; 8]>::try_from(&mut *residue) {
                Ok(usual) => *usual = xored(*usual, pad),
                Err(_) => xor(residue, &pad),
            }
        }
    }
}

#[inline(always)]
fn xored<const N: usize>(mut bytes: [u8; N], pad: Block) -> [u8; N] {
    xor(&mut bytes, &pad);
    bytes
}
