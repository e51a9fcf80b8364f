//! The stream layer, bit-sliced: each bit of the state is a vector, with one bit for every lane.

use super::vector::{MAX_WORDS, Vector, slice, unslice};
use crate::cipher::csa::stream::{B_TAPS, SBOXES, SBox, Tap};
use crate::cipher::{Csa, longest, xor};

/// Four bits, least significant first.
type Nibble<V> = [V; 4];

/// [`Csa::apply_stream_layer`] on each of at most `V::BITS` payloads.
#[inline(always)]
pub(super) fn apply_layer<V: Vector>(control_word: &[u8; 8], payloads: &mut [&mut [u8]]) {
    // One block of every lane, each as a little-endian word.
    let mut column = [0; 64 * MAX_WORDS];
    for (payload, word) in payloads.iter().zip(&mut column) {
        *word = payload.first_chunk().copied().map_or(0, u64::from_le_bytes);
    }
    let mut bits: [V; 64] = slice(&column);
    let mut cipher = StreamCipher::new(control_word);
    for offset in (0..longest(payloads)).step_by(Csa::BLOCK_LEN) {
        let starting = offset == 0;
        cipher.clock_block(&mut bits, starting);
        if starting {
            continue;
        }
        unslice(&mut bits, &mut column);
        for (payload, word) in payloads.iter_mut().zip(&column) {
            let rest = payload.get_mut(offset..).unwrap_or_default();
            match rest.first_chunk_mut() {
                Some(block) => *block = (u64::from_le_bytes(*block) ^ word).to_le_bytes(),
                None => xor(rest, &word.to_le_bytes()),
            }
        }
    }
}

/// A shift register, kept in a ring so that a shift moves only the index.
struct Register<V> {
    ring: [Nibble<V>; RING],
    /// Where nibble 1 is.
    newest: usize,
}

/// The power of two that holds ten nibbles.
const RING: usize = 16;

impl<V: Vector> Register<V> {
    /// Nibbles 1 to 8 are those of `bytes` in every lane, high nibble first.
    #[inline(always)]
    fn new(bytes: &[u8]) -> Self {
        let mut ring = [[V::splat(0); 4]; RING];
        for (nibble, value) in ring.iter_mut().zip(bytes.iter().flat_map(|&b| [b >> 4, b & 0xF])) {
            for (place, bit) in nibble.iter_mut().enumerate() {
                *bit = V::splat(u64::from(value >> place & 1) * u64::MAX);
            }
        }
        Self { ring, newest: 0 }
    }

    #[inline(always)]
    fn nibble(&self, number: usize) -> &Nibble<V> {
        &self.ring[self.newest.wrapping_add(number - 1) % RING]
    }

    #[inline(always)]
    fn bit(&self, (number, bit): Tap) -> V {
        self.nibble(number)[bit]
    }

    #[inline(always)]
    fn parity(&self, [a, b, c, d]: [Tap; 4]) -> V {
        self.bit(a) ^ self.bit(b) ^ self.bit(c) ^ self.bit(d)
    }

    #[inline(always)]
    fn shift_in(&mut self, nibble: Nibble<V>) {
        self.newest = self.newest.wrapping_sub(1) % RING;
        self.ring[self.newest] = nibble;
    }

    /// The output of S-box `INDEX`, low bit first.
    #[inline(always)]
    fn sbox<const INDEX: usize>(&self) -> [V; 2] {
        let [x4, x3, x2, x1, x0] = const { SBOXES[INDEX].taps };
        let pairs = polynomials_of_two(self.bit(x0), self.bit(x1));
        let others = [self.bit(x2), self.bit(x3), self.bit(x4)];
        [
            evaluate(const { polynomial(&SBOXES[INDEX], 0) }, &pairs, others),
            evaluate(const { polynomial(&SBOXES[INDEX], 1) }, &pairs, others),
        ]
    }
}

/// The same state as the readable cipher's.
struct StreamCipher<V> {
    a: Register<V>,
    b: Register<V>,
    x: Nibble<V>,
    y: Nibble<V>,
    z: Nibble<V>,
    d: Nibble<V>,
    e: Nibble<V>,
    f: Nibble<V>,
    p: V,
    q: V,
    c: V,
}

impl<V: Vector> StreamCipher<V> {
    #[inline(always)]
    fn new(control_word: &[u8; 8]) -> Self {
        let (a, b) = (Register::new(&control_word[..4]), Register::new(&control_word[4..]));
        let [x, y, z, d, e, f] = [[V::splat(0); 4]; _];
        let [p, q, c] = [V::splat(0); _];
        Self { a, b, x, y, z, d, e, f, p, q, c }
    }

    /// Four clocks for each of eight bytes. They take in `bits` when `starting`, and otherwise
    /// write key stream there. One loop does both, because each copy of a clock is slow to compile.
    #[inline(always)]
    fn clock_block(&mut self, bits: &mut [V; 64], starting: bool) {
        for tick in 0..32 {
            let (byte, step) = (tick / 4, tick % 4);
            let mut inputs = [[V::splat(0); 4]; 2];
            if starting {
                let nibbles = &bits.as_chunks().0[2 * byte..];
                inputs = [xor_nibbles(self.d, nibbles[1 - step % 2]), nibbles[step % 2]];
            }
            self.clock(inputs);
            if !starting {
                let pair = &mut bits.as_chunks_mut().0[4 * byte + 3 - step];
                *pair = [self.d[1] ^ self.d[0], self.d[3] ^ self.d[2]];
            }
        }
    }

    #[inline(always)]
    fn clock(&mut self, [into_a, into_b]: [Nibble<V>; 2]) {
        let Self { a, b, x, y, z, d, e, f, p, q, c } = self;

        let [g3, g2, g1, g0] = B_TAPS;
        *d = xor_nibbles(
            xor_nibbles(*e, *z),
            [b.parity(g0), b.parity(g1), b.parity(g2), b.parity(g3)],
        );

        let b1 = xor_nibbles(xor_nibbles(*b.nibble(7), *b.nibble(10)), xor_nibbles(*y, into_b));
        b.shift_in(choose_nibble(*p, [b1[3], b1[0], b1[1], b1[2]], b1));

        let (sum, carry) = sum_with_carry(*z, *e, *c);
        (*e, *f, *c) = (*f, choose_nibble(*q, sum, *e), choose(*q, carry, *c));

        let (s1, s2, s3, s4) = (a.sbox::<0>(), a.sbox::<1>(), a.sbox::<2>(), a.sbox::<3>());
        let (s5, s6, s7) = (a.sbox::<4>(), a.sbox::<5>(), a.sbox::<6>());
        a.shift_in(xor_nibbles(xor_nibbles(*a.nibble(10), *x), into_a));
        *x = [s1[1], s2[1], s3[0], s4[0]];
        *y = [s3[1], s4[1], s5[0], s6[0]];
        *z = [s5[1], s6[1], s1[0], s2[0]];
        [*q, *p] = s7;
    }
}

/// One output bit of an S-box as an XOR of products of its inputs (its algebraic normal form).
/// Bit `m` of the result is set if the product of the inputs named by the bits of `m` is a term.
const fn polynomial(sbox: &SBox, output_bit: u8) -> u32 {
    let (mut terms, mut index) = (0_u32, 0);
    while index < 32 {
        let (mut value, mut term) = ((sbox.values[index] - b'0') as u32 >> output_bit, 0);
        while term < index {
            if term & index == term {
                value ^= terms >> term;
            }
            term += 1;
        }
        terms += (value & 1) << index;
        index += 1;
    }
    terms
}

/// Every polynomial of two inputs, indexed by its terms. The compiler drops those that are not used.
#[inline(always)]
#[rustfmt::skip]
fn polynomials_of_two<V: Vector>(x0: V, x1: V) -> [V; 16] {
    let (zero, one, both) = (V::splat(0), V::splat(u64::MAX), x0 & x1);
    let (not_x0, only) = (one ^ x0, x1 ^ both); // `only`: x1 and not x0
    [
        zero, one,        x0,        not_x0,
        x1,   one ^ x1,   x0 ^ x1,   not_x0 ^ x1,
        both, one ^ both, x0 ^ both, not_x0 ^ both,
        only, one ^ only, x0 ^ only, not_x0 ^ only,
    ]
}

/// A polynomial of five inputs, by Horner's rule over the last three. `terms` is a constant, so no
/// look-up is left at run time.
#[inline(always)]
fn evaluate<V: Vector>(terms: u32, pairs: &[V; 16], [x2, x3, x4]: [V; 3]) -> V {
    #[inline(always)]
    fn of_three<V: Vector>(terms: u32, pairs: &[V; 16], x2: V) -> V {
        pairs[terms as usize & 0xF] ^ (x2 & pairs[terms as usize >> 4 & 0xF])
    }
    #[inline(always)]
    fn of_four<V: Vector>(terms: u32, pairs: &[V; 16], x2: V, x3: V) -> V {
        of_three(terms, pairs, x2) ^ (x3 & of_three(terms >> 8, pairs, x2))
    }
    of_four(terms, pairs, x2, x3) ^ (x4 & of_four(terms >> 16, pairs, x2, x3))
}

#[inline(always)]
fn xor_nibbles<V: Vector>(a: Nibble<V>, b: Nibble<V>) -> Nibble<V> {
    [a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]]
}

/// The low four bits of `a + b + carry`, and its carry.
#[inline(always)]
fn sum_with_carry<V: Vector>(a: Nibble<V>, b: Nibble<V>, mut carry: V) -> (Nibble<V>, V) {
    let mut sum = xor_nibbles(a, b);
    for (sum, a) in sum.iter_mut().zip(a) {
        (*sum, carry) = (*sum ^ carry, choose(*sum, carry, a));
    }
    (sum, carry)
}

/// `then` in the lanes where `condition` is set, and `otherwise` in the rest.
#[inline(always)]
fn choose<V: Vector>(condition: V, then: V, otherwise: V) -> V {
    otherwise ^ (condition & (then ^ otherwise))
}

#[inline(always)]
fn choose_nibble<V: Vector>(condition: V, then: Nibble<V>, otherwise: Nibble<V>) -> Nibble<V> {
    let difference = xor_nibbles(then, otherwise);
    let [d0, d1, d2, d3] = difference;
    xor_nibbles(otherwise, [condition & d0, condition & d1, condition & d2, condition & d3])
}
