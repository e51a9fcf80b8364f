//! The stream cipher of DVB-CSA: two shift registers of ten nibbles, seven S-boxes and a combiner.

use super::Csa;
use super::block::Block;

/// One bit of a shift register: the nibble (1 to 10), and its bit (0 is the least significant).
pub(super) type Tap = (usize, usize);

/// Turns five bits of register A into two bits.
pub(super) struct SBox {
    /// The bits of the index, most significant first.
    pub(super) taps: [Tap; 5],
    /// The output for each index, as a digit.
    pub(super) values: [u8; 32],
}

#[rustfmt::skip]
pub(super) const SBOXES: [SBox; 7] = [
    SBox { taps: [(4, 0), (1, 2), (6, 1), (7, 3), (9, 0)], values: *b"20112330322011030330221122031130" },
    SBox { taps: [(2, 1), (3, 2), (6, 3), (7, 0), (9, 1)], values: *b"31022330132100123103320200122131" },
    SBox { taps: [(1, 3), (2, 0), (5, 1), (5, 3), (6, 2)], values: *b"20122331110330201301302220120331" },
    SBox { taps: [(3, 3), (1, 1), (2, 3), (4, 2), (8, 0)], values: *b"31230212120130031031230303201221" },
    SBox { taps: [(5, 2), (4, 3), (6, 0), (8, 1), (9, 2)], values: *b"20013232013310212320031110323102" },
    SBox { taps: [(3, 1), (4, 1), (5, 0), (7, 2), (9, 3)], values: *b"01231220013023132302301121120330" },
    SBox { taps: [(2, 2), (3, 0), (7, 1), (8, 2), (8, 3)], values: *b"03223001301312211033011223102302" },
];

/// The bits of register B that are XORed into each bit of D, most significant first.
pub(super) const B_TAPS: [[Tap; 4]; 4] = [
    [(3, 0), (6, 1), (7, 2), (9, 3)],
    [(6, 0), (8, 1), (3, 3), (4, 2)],
    [(5, 3), (8, 2), (4, 0), (5, 1)],
    [(9, 2), (6, 3), (3, 1), (8, 0)],
];

/// A shift register of ten nibbles. Nibble 1 is the newest, and is kept in the lowest four bits.
#[derive(Clone, Copy, Default)]
struct Register(u64);

impl Register {
    /// Nibbles 1 to 8 are those of `bytes`, high nibble first.
    fn new(bytes: &[u8]) -> Self {
        let nibbles = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]);
        nibbles.rfold(Self::default(), Self::shifted_in)
    }

    fn nibble(self, number: usize) -> u8 {
        (self.0 >> (4 * (number - 1))) as u8 & 0xF
    }

    fn bit(self, (number, bit): Tap) -> u8 {
        self.nibble(number) >> bit & 1
    }

    fn shifted_in(self, nibble: u8) -> Self {
        Self((self.0 << 4) + u64::from(nibble))
    }
}

/// The state. `x` to `f` are nibbles, and `p`, `q` and `c` are bits.
#[derive(Clone, Copy, Default)]
pub(super) struct StreamCipher {
    a: Register,
    b: Register,
    x: u8,
    y: u8,
    z: u8,
    d: u8,
    e: u8,
    f: u8,
    p: bool,
    q: bool,
    c: u8,
}

impl StreamCipher {
    /// Loads the control word, then takes in each byte of `first_block` over four clocks.
    pub(super) fn start(control_word: &[u8; Csa::KEY_LEN], first_block: &Block) -> Self {
        let (a, b) = control_word.split_at(4);
        let mut state = Self { a: Register::new(a), b: Register::new(b), ..Self::default() };
        for byte in first_block {
            let (high, low) = (byte >> 4, byte & 0xF);
            for (into_a, into_b) in [(high, low), (low, high), (high, low), (low, high)] {
                state = state.clocked(state.d ^ into_a, into_b);
            }
        }
        state
    }

    /// Four clocks, each of which gives two bits of key stream.
    pub(super) fn next_byte(&mut self) -> u8 {
        join_bits((0..4).flat_map(|_| {
            *self = self.clocked(0, 0);
            let d = |bit: u8| self.d >> bit & 1;
            [d(3) ^ d(2), d(1) ^ d(0)]
        }))
    }

    /// The state one clock later. `into_a` and `into_b` are zero once the cipher has started.
    fn clocked(self, into_a: u8, into_b: u8) -> Self {
        let Self { a, b, x, y, z, d: _, e, f, p, q, c } = self;
        let [s1, s2, s3, s4, s5, s6, s7] = SBOXES.each_ref().map(|sbox| {
            let index = join_bits(sbox.taps.map(|tap| a.bit(tap)));
            let value = sbox.values[usize::from(index)] - b'0';
            [value & 1, value >> 1]
        });
        let g = join_bits(B_TAPS.map(|taps| taps.iter().fold(0, |sum, &tap| sum ^ b.bit(tap))));
        let b1 = b.nibble(7) ^ b.nibble(10) ^ y ^ into_b;
        let sum = z + e + c;
        Self {
            a: a.shifted_in(a.nibble(10) ^ x ^ into_a),
            b: b.shifted_in(if p { (b1 << 1 & 0xF) + (b1 >> 3) } else { b1 }),
            x: join_bits([s4[0], s3[0], s2[1], s1[1]]),
            y: join_bits([s6[0], s5[0], s4[1], s3[1]]),
            z: join_bits([s2[0], s1[0], s6[1], s5[1]]),
            d: e ^ z ^ g,
            e: f,
            f: if q { sum & 0xF } else { e },
            p: s7[1] == 1,
            q: s7[0] == 1,
            c: if q { sum >> 4 } else { c },
        }
    }
}

/// The number that `bits` spell, most significant first.
fn join_bits(bits: impl IntoIterator<Item = u8>) -> u8 {
    bits.into_iter().fold(0, |number, bit| 2 * number + bit)
}
