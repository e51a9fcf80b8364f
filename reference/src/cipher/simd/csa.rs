//! The AVX2 and AVX-512 vectors of sliced DVB-CSA.
//!
//! The vector types are private. Only `run_avx2` and `run_avx512` name them, and only
//! [`Features::run`] calls those, for the features that [`Features::detect`] found.

use std::arch::x86_64::*;
use std::ops::{BitAnd, BitXor};

use crate::cipher::Csa;
use crate::cipher::csa::block::SBOX;
use crate::cipher::csa::sliced::{self, Direction, Vector};

/// Proof that the processor has a set of features.
#[derive(Clone, Copy, Debug)]
pub(in crate::cipher) struct Features(Set);

#[derive(Clone, Copy, Debug)]
enum Set {
    Avx2,
    Avx512,
}

impl Features {
    /// The sets that this processor has, from the slowest to the fastest.
    pub(in crate::cipher) fn detect() -> impl Iterator<Item = Self> {
        let avx2 = is_x86_feature_detected!("avx2");
        let avx512 = is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vbmi");
        [avx2.then_some(Set::Avx2), avx512.then_some(Set::Avx512)].into_iter().flatten().map(Self)
    }

    pub(in crate::cipher) fn run(
        self,
        csa: &Csa,
        direction: Direction,
        payloads: &mut [&mut [u8]],
    ) {
        // SAFETY: `detect` found the features that each function enables.
        unsafe {
            match self.0 {
                Set::Avx2 => run_avx2(csa, direction, payloads),
                Set::Avx512 => run_avx512(csa, direction, payloads),
            }
        }
    }
}

#[target_feature(enable = "avx2")]
fn run_avx2(csa: &Csa, direction: Direction, payloads: &mut [&mut [u8]]) {
    sliced::run::<Avx2>(csa, direction, payloads);
}

#[target_feature(enable = "avx512bw,avx512vbmi")]
fn run_avx512(csa: &Csa, direction: Direction, payloads: &mut [&mut [u8]]) {
    sliced::run::<Avx512>(csa, direction, payloads);
}

/// Defines a [`Vector`] from the intrinsics of one width.
///
/// SAFETY, for every block in it: the processor has the intrinsic, as the module's comment shows.
/// `load` and `store` need no alignment, and reach only a slice whose length has just been checked.
macro_rules! vector {
    (
        $name:ident($register:ty): $and:ident, $xor:ident, $splat:ident, $load:ident, $store:ident,
        $shift_left:ident, $shift_right:ident, $substitute:ident
    ) => {
        #[derive(Clone, Copy)]
        struct $name($register);

        impl BitAnd for $name {
            type Output = Self;

            #[inline(always)]
            fn bitand(self, other: Self) -> Self {
                Self(unsafe { $and(self.0, other.0) })
            }
        }

        impl BitXor for $name {
            type Output = Self;

            #[inline(always)]
            fn bitxor(self, other: Self) -> Self {
                Self(unsafe { $xor(self.0, other.0) })
            }
        }

        impl Vector for $name {
            #[inline(always)]
            fn splat(word: u64) -> Self {
                Self(unsafe { $splat(word.cast_signed()) })
            }

            #[inline(always)]
            fn load(words: &[u64]) -> Self {
                Self(unsafe { $load(words[..Self::WORDS].as_ptr().cast()) })
            }

            #[inline(always)]
            fn store(self, words: &mut [u64]) {
                unsafe { $store(words[..Self::WORDS].as_mut_ptr().cast(), self.0) }
            }

            #[inline(always)]
            fn shift_left(self, places: u32) -> Self {
                Self(unsafe { $shift_left(self.0, Self::splat(places.into()).0) })
            }

            #[inline(always)]
            fn shift_right(self, places: u32) -> Self {
                Self(unsafe { $shift_right(self.0, Self::splat(places.into()).0) })
            }

            #[inline(always)]
            fn substitute(self) -> Self {
                Self(unsafe { $substitute(self.0) })
            }
        }
    };
}

vector! {
    Avx2(__m256i): _mm256_and_si256, _mm256_xor_si256, _mm256_set1_epi64x, _mm256_loadu_si256,
    _mm256_storeu_si256, _mm256_sllv_epi64, _mm256_srlv_epi64, substitute_avx2
}

vector! {
    Avx512(__m512i): _mm512_and_si512, _mm512_xor_si512, _mm512_set1_epi64, _mm512_loadu_si512,
    _mm512_storeu_si512, _mm512_sllv_epi64, _mm512_srlv_epi64, substitute_avx512
}

/// A shuffle looks up one row of 16 bytes, and gives zero for a negative index. So within each half
/// of the S-box, an index that falls by 16 a row picks from every row up to its own. Each row is
/// stored XORed with the one before it, so that all but the last of those cancel.
#[inline]
#[target_feature(enable = "avx2")]
fn substitute_avx2(bytes: __m256i) -> __m256i {
    const ROW_DIFFERENCES: [[__m128i; 8]; 2] = {
        let (mut table, mut index) = (SBOX, 0);
        while index < table.len() {
            if index % 128 >= 16 {
                table[index] ^= SBOX[index - 16];
            }
            index += 1;
        }
        // SAFETY: both types are 256 bytes of plain data.
        unsafe { std::mem::transmute(table) }
    };
    let upper_half = _mm256_xor_si256(bytes, _mm256_set1_epi8(i8::MIN));
    let mut result = _mm256_setzero_si256();
    for (rows, mut index) in ROW_DIFFERENCES.iter().zip([bytes, upper_half]) {
        for &row in rows {
            let picked = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(row), index);
            result = _mm256_xor_si256(result, picked);
            index = _mm256_subs_epi8(index, _mm256_set1_epi8(16));
        }
    }
    result
}

/// A permutation looks up 128 bytes, and the top bit of the index chooses between two of them.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn substitute_avx512(bytes: __m512i) -> __m512i {
    // SAFETY: both types are 256 bytes of plain data.
    const QUARTERS: [__m512i; 4] = unsafe { std::mem::transmute(SBOX) };
    let lower_half = _mm512_permutex2var_epi8(QUARTERS[0], bytes, QUARTERS[1]);
    let upper_half = _mm512_permutex2var_epi8(QUARTERS[2], bytes, QUARTERS[3]);
    _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes), lower_half, upper_half)
}
