//! DVB-CSA over many payloads at once: the batch path.
//!
//! Each payload is a *lane* of a wide [`Vector`]. The stream cipher gives a lane one bit of every
//! vector, and the block cipher one byte. Both are written once, for any width, and take their
//! tables from the readable ciphers.
//!
//! Whatever touches a vector is `#[inline(always)]`, and is never a closure. That is how it comes to
//! be compiled with the processor features of the entry points in `cipher::simd`.

mod block;
mod stream;
mod vector;

pub(in crate::cipher) use self::vector::Vector;
use super::Csa;
#[cfg(target_arch = "x86_64")]
use crate::cipher::simd;

#[derive(Clone, Copy, Debug)]
pub(in crate::cipher) enum Direction {
    Scramble,
    Descramble,
}

/// A width of vector that this processor has.
#[derive(Clone, Copy, Debug)]
pub(super) enum Backend {
    /// 64-bit integers.
    Portable,
    #[cfg(target_arch = "x86_64")]
    Simd(simd::Features),
}

impl Backend {
    /// Those that this processor can run, from the slowest to the fastest.
    pub(super) fn available() -> impl Iterator<Item = Self> {
        let backends = [Self::Portable].into_iter();
        #[cfg(target_arch = "x86_64")]
        let backends = backends.chain(simd::Features::detect().map(Self::Simd));
        backends
    }

    pub(super) fn fastest() -> Self {
        Self::available().last().unwrap_or(Self::Portable)
    }

    pub(super) fn run(self, csa: &Csa, direction: Direction, payloads: &mut [&mut [u8]]) {
        match self {
            Self::Portable => run::<u64>(csa, direction, payloads),
            #[cfg(target_arch = "x86_64")]
            Self::Simd(features) => features.run(csa, direction, payloads),
        }
    }
}

#[inline(always)]
pub(in crate::cipher) fn run<V: Vector>(
    csa: &Csa,
    direction: Direction,
    payloads: &mut [&mut [u8]],
) {
    let round_keys = &csa.block_cipher.round_keys;
    for payloads in payloads.chunks_mut(V::BITS) {
        if let Direction::Scramble = direction {
            block::encrypt_layer::<V>(round_keys, payloads);
        }
        stream::apply_layer::<V>(&csa.control_word, payloads);
        if let Direction::Descramble = direction {
            block::decrypt_layer::<V>(round_keys, payloads);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::{Descramble, Scramble};
    use super::*;
    use crate::cipher::PayloadCipher;
    use crate::cipher::batch_tests::{assert_same, for_any_batch};

    #[test]
    fn every_backend_equals_the_readable_cipher() {
        for backend in Backend::available() {
            eprintln!("testing {backend:?}");
            for_any_batch(|control_word, batch| {
                let csa = &Csa::new(&control_word);
                assert_same(batch, |one| csa.scramble(one), |all| backend.run(csa, Scramble, all));
                assert_same(
                    batch,
                    |one| csa.descramble(one),
                    |all| backend.run(csa, Descramble, all),
                );
            });
        }
    }
}
