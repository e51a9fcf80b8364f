//! Writes fields that do not keep to byte boundaries, most significant bit first.

#[derive(Debug)]
pub(super) struct BitWriter {
    bytes: Vec<u8>,
    /// The low `pending_bits` bits are written, and do not fill a byte yet.
    pending: u64,
    pending_bits: u32,
}

impl Default for BitWriter {
    /// It has room for a frame of audio, as there are so many.
    fn default() -> Self {
        Self { bytes: Vec::with_capacity(320), pending: 0, pending_bits: 0 }
    }
}

impl BitWriter {
    /// `u(n)`: `value` in `width` bits, at most 32.
    pub(super) fn bits(&mut self, width: u32, value: u32) {
        assert!(u64::from(value) >> width == 0, "{value} does not fit in {width} bits");
        self.pending = self.pending << width | u64::from(value);
        self.pending_bits += width;
        while self.pending_bits >= 8 {
            self.pending_bits -= 8;
            self.bytes.push((self.pending >> self.pending_bits) as u8);
        }
    }

    pub(super) fn flag(&mut self, set: bool) {
        self.bits(1, set.into());
    }

    /// `ue(v)` of H.264 clause 9.1. Zero is coded alike in `se(v)`.
    pub(super) fn exp_golomb(&mut self, value: u32) {
        let code = value + 1;
        self.bits(code.ilog2(), 0);
        self.bits(code.ilog2() + 1, code);
    }

    /// `se(v)` of clause 9.1.1.
    pub(super) fn signed_exp_golomb(&mut self, value: i32) {
        self.exp_golomb(2 * value.unsigned_abs() - u32::from(value > 0));
    }

    /// Pads with zeros to a byte boundary, then writes `bytes`.
    pub(super) fn aligned_bytes(&mut self, bytes: &[u8]) {
        self.bits((8 - self.pending_bits) % 8, 0);
        self.bytes.extend_from_slice(bytes);
    }

    /// The bytes written, the last one padded with zeros.
    pub(super) fn into_bytes(mut self) -> Vec<u8> {
        self.aligned_bytes(&[]);
        self.bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exp_golomb_codes_are_those_of_table_9_2() {
        let mut writer = BitWriter::default();
        for value in [0, 1, 2, 3, 7] {
            writer.exp_golomb(value);
        }
        // 1 010 011 00100 0001000
        assert_eq!(writer.into_bytes(), [0b1010_0110, 0b0100_0001, 0b0000_0000]);
    }
}
