//! The block layer, byte-sliced: vector `i` holds byte `i` of one block of every lane.

use super::vector::{MAX_WORDS, Vector, slice, unslice};
use crate::cipher::csa::block::{Block, OUTPUT_BIT_TARGETS, ROUNDS};
use crate::cipher::{Csa, longest};

/// One block of every lane, each as a little-endian word.
type Column = [u64; 8 * MAX_WORDS];

/// [`Csa::encrypt_block_layer`] on each payload.
///
/// The chain runs backwards, so lanes of different lengths start together at their last blocks.
#[inline(always)]
pub(super) fn encrypt_layer<V: Vector>(round_keys: &[u8; ROUNDS], payloads: &mut [&mut [u8]]) {
    for payloads in payloads.chunks_mut(V::BYTES) {
        let mut column: Column = [0; _];
        for from_end in 0..longest(payloads) / Csa::BLOCK_LEN {
            for (payload, word) in payloads.iter_mut().zip(&mut column) {
                if let Some(block) = blocks(payload).iter().nth_back(from_end) {
                    *word ^= u64::from_le_bytes(*block);
                }
            }
            unslice(&mut encrypt::<V>(round_keys, slice(&column)), &mut column);
            for (payload, word) in payloads.iter_mut().zip(&column) {
                if let Some(block) = blocks(payload).iter_mut().nth_back(from_end) {
                    *block = word.to_le_bytes();
                }
            }
        }
    }
}

/// [`Csa::decrypt_block_layer`] on each payload.
///
/// It works forwards, so that the encrypted block after each is still there.
#[inline(always)]
pub(super) fn decrypt_layer<V: Vector>(round_keys: &[u8; ROUNDS], payloads: &mut [&mut [u8]]) {
    for payloads in payloads.chunks_mut(V::BYTES) {
        let mut column: Column = [0; _];
        for index in 0..longest(payloads) / Csa::BLOCK_LEN {
            for (payload, word) in payloads.iter_mut().zip(&mut column) {
                if let Some(block) = blocks(payload).get(index) {
                    *word = u64::from_le_bytes(*block);
                }
            }
            unslice(&mut decrypt::<V>(round_keys, slice(&column)), &mut column);
            for (payload, word) in payloads.iter_mut().zip(&column) {
                match blocks(payload).get_mut(index..) {
                    Some([last]) => *last = word.to_le_bytes(),
                    Some([block, next, ..]) => {
                        *block = (word ^ u64::from_le_bytes(*next)).to_le_bytes();
                    }
                    _ => {}
                }
            }
        }
    }
}

#[inline(always)]
fn blocks(payload: &mut [u8]) -> &mut [Block] {
    payload.as_chunks_mut().0
}

#[inline(always)]
fn encrypt<V: Vector>(round_keys: &[u8; ROUNDS], mut state: [V; 8]) -> [V; 8] {
    for &key in round_keys {
        let [w0, w1, w2, w3, w4, w5, w6, w7] = state;
        let v = (V::splat_byte(key) ^ w7).substitute();
        state = [w1, w2 ^ w0, w3 ^ w0, w4 ^ w0, w5, w6 ^ permute_output(v), w7, w0 ^ v];
    }
    state
}

#[inline(always)]
fn decrypt<V: Vector>(round_keys: &[u8; ROUNDS], mut state: [V; 8]) -> [V; 8] {
    for &key in round_keys.iter().rev() {
        let [x0, x1, x2, x3, x4, x5, x6, x7] = state;
        let v = (V::splat_byte(key) ^ x6).substitute();
        let w0 = x7 ^ v;
        state = [w0, x0, x1 ^ w0, x2 ^ w0, x3 ^ w0, x4, x5 ^ permute_output(v), x6];
    }
    state
}

/// The bits that move by the same distance move together.
#[inline(always)]
fn permute_output<V: Vector>(v: V) -> V {
    (v & V::splat_byte(const { bits_moved_by(1) })).shift_left(1)
        ^ (v & V::splat_byte(const { bits_moved_by(3) })).shift_left(3)
        ^ (v & V::splat_byte(const { bits_moved_by(6) })).shift_left(6)
        ^ (v & V::splat_byte(const { bits_moved_by(-2) })).shift_right(2)
        ^ (v & V::splat_byte(const { bits_moved_by(-4) })).shift_right(4)
        ^ (v & V::splat_byte(const { bits_moved_by(-6) })).shift_right(6)
}

const fn bits_moved_by(distance: i8) -> u8 {
    let (mut mask, mut bit) = (0, 0);
    while bit < 8 {
        if OUTPUT_BIT_TARGETS[bit] as i8 - bit as i8 == distance {
            mask += 1 << bit;
        }
        bit += 1;
    }
    mask
}
