//! Short-term reference picture sets (ITU-T H.265, 7.3.7 and 7.4.8).

use crate::cenc::video::bits::{Bits, Problem, Read};

const MAX_PICTURES: u32 = 16;

#[derive(Clone, Copy, Debug)]
struct Picture {
    /// Its picture order count less that of the current picture.
    delta: i64,
    in_use: bool,
}

/// The pictures before the current one, nearest first, and then those after it.
#[derive(Clone, Debug)]
pub(super) struct ShortTermSet(Vec<Picture>);

impl ShortTermSet {
    /// Reads a set, which may be predicted from one of the `earlier` sets of the SPS.
    pub(super) fn read(bits: &mut Bits<'_>, earlier: &[Self], in_slice: bool) -> Read<Self> {
        if bits.flag_if(!earlier.is_empty())? {
            let back = if in_slice { bits.ue()? as usize } else { 0 };
            let model =
                earlier.iter().nth_back(back).ok_or(Problem::OutOfRange("delta_idx_minus1"))?;
            return model.predict(bits);
        }
        let before = bits.ue_to(MAX_PICTURES, "num_negative_pics")?;
        let after = bits.ue_to(MAX_PICTURES, "num_positive_pics")?;
        let mut pictures = Vec::new();
        for (count, direction) in [(before, -1), (after, 1)] {
            let mut delta = 0;
            for _ in 0..count {
                delta += direction * (i64::from(bits.ue()?) + 1);
                pictures.push(Picture { delta, in_use: bits.flag()? });
            }
        }
        Ok(Self(pictures))
    }

    /// The pictures of this set and its own picture, all shifted, of which some are kept.
    fn predict(&self, bits: &mut Bits<'_>) -> Read<Self> {
        let direction = if bits.flag()? { -1 } else { 1 };
        let shift = direction * (i64::from(bits.ue()?) + 1);
        let mut pictures = Vec::new();
        for delta in self.0.iter().map(|picture| picture.delta + shift).chain([shift]) {
            let in_use = bits.flag()?;
            if (in_use || bits.flag()?) && delta != 0 {
                pictures.push(Picture { delta, in_use });
            }
        }
        pictures.sort_by_key(|picture| (picture.delta > 0, picture.delta.abs()));
        Ok(Self(pictures))
    }

    /// How many of the pictures the current picture refers to.
    pub(super) fn in_use(&self) -> u32 {
        self.0.iter().map(|picture| u32::from(picture.in_use)).sum()
    }
}
