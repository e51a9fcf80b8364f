//! AES-128-CBC with VAES, on full payloads: two chains in each vector, and eight vectors in flight.
//!
//! The `aes` crate has VAES too, but only for blocks that lie side by side in memory. Gathering
//! them from many packets costs more than it gains.

use std::arch::x86_64::*;
use std::mem::transmute;

use crate::cipher::aes::Block;

const VECTORS: usize = 8;

/// The whole blocks of a payload that fills its packet, as nearly all do.
type Blocks = [Block; 11];
type Group<'a> = [&'a mut Blocks; 2 * VECTORS];
type RoundKeys = [__m128i; 11];

/// Round keys, and proof that the processor has AES-NI, AVX2 and VAES.
pub(in crate::cipher) struct Vaes(RoundKeys);

impl Vaes {
    pub(in crate::cipher) fn detect(key: &Block) -> Option<Self> {
        let has_features = is_x86_feature_detected!("aes")
            && is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("vaes");
        // SAFETY: the features were just found.
        has_features.then(|| Self(unsafe { expand(key) }))
    }

    pub(in crate::cipher) fn encrypt_chains(&self, iv: &Block, groups: &mut [Group<'_>]) {
        // SAFETY: `detect` found the features.
        unsafe { encrypt_chains(&self.0, iv, groups) }
    }

    pub(in crate::cipher) fn decrypt_chains(&self, iv: &Block, groups: &mut [Group<'_>]) {
        // SAFETY: `detect` found the features.
        unsafe { decrypt_chains(&self.0, iv, groups) }
    }
}

/// The key expansion of FIPS 197, clause 5.2.
#[target_feature(enable = "aes,avx2")]
fn expand(key: &Block) -> RoundKeys {
    let mut keys = [register(key); 11];
    for (round, constant) in [1, 2, 4, 8, 16, 32, 64, 128, 0x1B, 0x36].into_iter().enumerate() {
        // With the rotated last word in every column, a last round only substitutes and XORs.
        let rotated = _mm_shuffle_epi8(keys[round], _mm_set1_epi32(0x0C0F_0E0D));
        let substituted = _mm_aesenclast_si128(rotated, _mm_set1_epi32(constant));
        let pairs = _mm_xor_si128(keys[round], _mm_slli_si128::<4>(keys[round]));
        let running_xor = _mm_xor_si128(pairs, _mm_slli_si128::<8>(pairs));
        keys[round + 1] = _mm_xor_si128(running_xor, substituted);
    }
    keys
}

#[target_feature(enable = "aes,avx2,vaes")]
fn encrypt_chains(keys: &RoundKeys, iv: &Block, groups: &mut [Group<'_>]) {
    let [first, middle @ .., last] = keys.map(|key| _mm256_broadcastsi128_si256(key));
    for group in groups {
        let mut states = [join(iv, iv); VECTORS];
        for index in 0..group[0].len() {
            for (state, [a, b]) in states.iter_mut().zip(group.as_chunks().0) {
                *state =
                    _mm256_xor_si256(*state, _mm256_xor_si256(join(&a[index], &b[index]), first));
            }
            for key in middle {
                for state in &mut states {
                    *state = _mm256_aesenc_epi128(*state, key);
                }
            }
            for (state, [a, b]) in states.iter_mut().zip(group.as_chunks_mut().0) {
                *state = _mm256_aesenclast_epi128(*state, last);
                [a[index], b[index]] = split(*state);
            }
        }
    }
}

/// The equivalent inverse cipher of FIPS 197, clause 5.3.5. It works from the last block to the
/// first, so that the cipher block before each is still there.
#[target_feature(enable = "aes,avx2,vaes")]
fn decrypt_chains(keys: &RoundKeys, iv: &Block, groups: &mut [Group<'_>]) {
    let [last, middle @ .., first] = *keys;
    let [first, last] = [first, last].map(|key| _mm256_broadcastsi128_si256(key));
    let middle = middle.map(|key| _mm256_broadcastsi128_si256(_mm_aesimc_si128(key)));
    for group in groups {
        for index in (0..group[0].len()).rev() {
            let mut states = [first; VECTORS];
            for (state, [a, b]) in states.iter_mut().zip(group.as_chunks().0) {
                *state = _mm256_xor_si256(*state, join(&a[index], &b[index]));
            }
            for &key in middle.iter().rev() {
                for state in &mut states {
                    *state = _mm256_aesdec_epi128(*state, key);
                }
            }
            for (state, [a, b]) in states.into_iter().zip(group.as_chunks_mut().0) {
                let previous = match index.checked_sub(1) {
                    Some(before) => join(&a[before], &b[before]),
                    None => join(iv, iv),
                };
                let decrypted = _mm256_aesdeclast_epi128(state, last);
                [a[index], b[index]] = split(_mm256_xor_si256(decrypted, previous));
            }
        }
    }
}

#[inline]
fn register(block: &Block) -> __m128i {
    // SAFETY: both types are 16 bytes of plain data.
    unsafe { transmute(*block) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn join(low: &Block, high: &Block) -> __m256i {
    _mm256_set_m128i(register(high), register(low))
}

#[inline]
#[target_feature(enable = "avx2")]
fn split(vector: __m256i) -> [Block; 2] {
    let halves = [_mm256_castsi256_si128(vector), _mm256_extracti128_si256::<1>(vector)];
    // SAFETY: both types are 32 bytes of plain data.
    unsafe { transmute(halves) }
}
