//! AES-CBC over many payloads at once: the batch path of IDSA and CISSA.
//!
//! Two things make one payload at a time slow. The `aes` crate chooses its backend and loads the
//! round keys on every call, and in encryption each block waits for the one before it. So a whole
//! batch runs inside one call to the backend, and encryption takes block `i` of many payloads in
//! turn, which the processor overlaps. Where there is VAES, full payloads go to `cipher::simd`.

use aes::cipher::consts::U16;
use aes::cipher::{
    BlockCipherDecBackend, BlockCipherDecClosure, BlockCipherDecrypt, BlockCipherEncBackend,
    BlockCipherEncClosure, BlockCipherEncrypt, BlockSizeUser,
};

use super::aes::Block;
#[cfg(target_arch = "x86_64")]
use super::simd::Vaes;
use super::{Aes, longest, xor};

/// The chains that are encrypted side by side.
const LANES: usize = 32;

/// [`Aes::encrypt_chain`] on the whole blocks of each payload.
pub(super) fn encrypt_chains(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    #[cfg(target_arch = "x86_64")]
    let payloads =
        &mut left_by_vaes(aes, payloads, |vaes, groups| vaes.encrypt_chains(&iv, groups));
    aes.cipher.encrypt_with_backend(Chains { iv, payloads });
}

/// [`Aes::decrypt_chain`] on the whole blocks of each payload.
pub(super) fn decrypt_chains(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    #[cfg(target_arch = "x86_64")]
    let payloads =
        &mut left_by_vaes(aes, payloads, |vaes, groups| vaes.decrypt_chains(&iv, groups));
    aes.cipher.decrypt_with_backend(Chains { iv, payloads });
}

/// XORs each residue with IDSA's pad. The whole blocks must be in their encrypted form.
pub(super) fn terminate(aes: &Aes, iv: Block, payloads: &mut [&mut [u8]]) {
    aes.cipher.encrypt_with_backend(Residues { iv, payloads });
}

/// Hands as many payloads as it can to `kernel`, which takes groups of `N` that have `BLOCKS` whole
/// blocks each. Returns the others.
#[cfg(target_arch = "x86_64")]
fn left_by_vaes<'a, const BLOCKS: usize, const N: usize>(
    aes: &Aes,
    payloads: &'a mut [&mut [u8]],
    kernel: impl FnOnce(&Vaes, &mut [[&mut [Block; BLOCKS]; N]]),
) -> Vec<&'a mut [u8]> {
    let payloads = payloads.iter_mut().map(|payload| &mut **payload);
    let Some(vaes) = (payloads.len() >= N).then(|| Vaes::detect(&aes.key)).flatten() else {
        return payloads.collect();
    };
    let (mut full, mut others) = (Vec::with_capacity(payloads.len()), Vec::new());
    for payload in payloads {
        if payload.len() / Aes::BLOCK_LEN == BLOCKS {
            full.extend(payload.as_chunks_mut().0.first_chunk_mut());
        } else {
            others.push(payload);
        }
    }
    let grouped = full.len() / N * N;
    kernel(&vaes, full.as_chunks_mut().0);
    others.extend(full.drain(grouped..).map(|blocks| blocks.as_flattened_mut()));
    others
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
            // A full payload has a residue of eight bytes, which is one XOR of two words.
            match <&mut [u8; 8]>::try_from(&mut *residue) {
                Ok(word) => {
                    let leftmost = u128::from_le_bytes(pad) as u64;
                    *word = (u64::from_le_bytes(*word) ^ leftmost).to_le_bytes();
                }
                Err(_) => xor(residue, &pad),
            }
        }
    }
}

#[inline(always)]
fn xored(mut block: Block, other: Block) -> Block {
    xor(&mut block, &other);
    block
}
