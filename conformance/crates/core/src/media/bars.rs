//! Moving bars, coded so that one wrong byte tears them.
//!
//! Raw samples turn a wrong byte into one wrong dot. Here each block of 8 by 8 samples is copied from
//! a random place in the picture before, where the bars look the same. So the data is nothing but
//! motion vectors, each coded against its neighbours: a wrong one moves all that follow it, and later
//! pictures scatter the damage. A decoder that hides the error leaves blocks that have not moved.

use super::bits::BitWriter;
use super::picture::{self, LUMA_SIDE, MACROBLOCK_COLUMNS, MACROBLOCK_ROWS, Macroblock, Patch};

/// The row of macroblocks from which the bars fill the picture.
pub(super) const FIRST_ROW: usize = 5;
/// The width of two bars, and how far they move to the right in each frame.
const PERIOD: usize = 32;
const STEP: usize = 4;
/// Yellow and blue, as Y, Cb and Cr.
const COLOURS: [[u8; 3]; 2] = [[210, 16, 146], [41, 240, 110]];
const BLOCK: usize = 8;
const WIDTH: usize = MACROBLOCK_COLUMNS * LUMA_SIDE;
const TOP: usize = FIRST_ROW * LUMA_SIDE;
const BOTTOM: usize = MACROBLOCK_ROWS * LUMA_SIDE;
/// `mb_type` of P_8x8 (table 7-13).
const FOUR_BLOCKS: u32 = 3;

type Vector = [i32; 2];

fn colour_at(x: usize, frame: u32) -> [u8; 3] {
    COLOURS[(x + PERIOD - frame as usize * STEP % PERIOD) / (PERIOD / 2) % 2]
}

/// Their top row in an IDR picture. The rows below are predicted from it.
pub(super) fn top_row(frame: u32) -> Vec<Macroblock> {
    (0..MACROBLOCK_COLUMNS)
        .map(|column| picture::striped(|x| colour_at(column * LUMA_SIDE + x, frame)))
        .collect()
}

/// The bars of the first frame.
pub(super) fn patches() -> impl Iterator<Item = Patch> {
    (0..WIDTH)
        .step_by(PERIOD / 2)
        .map(|x| Patch::new([x, TOP], [PERIOD / 2, BOTTOM - TOP], colour_at(x, 0)))
}

/// The macroblocks of a P slice that moves the bars one step.
pub(super) fn write_step(slice: &mut BitWriter, noise: &mut fastrand::Rng) {
    // Those of the blocks that are coded so far. The skipped ones above the bars stay where they are.
    let mut vectors = [[None::<Vector>; WIDTH / BLOCK]; BOTTOM / BLOCK];
    vectors[TOP / BLOCK - 1].fill(Some([0, 0]));
    let first = FIRST_ROW * MACROBLOCK_COLUMNS;
    for address in first..MACROBLOCK_ROWS * MACROBLOCK_COLUMNS {
        slice.exp_golomb(if address == first { first as u32 } else { 0 }); // mb_skip_run
        slice.exp_golomb(FOUR_BLOCKS);
        (0..4).for_each(|_| slice.exp_golomb(0)); // sub_mb_type: one vector for each block
        for block in 0..4 {
            let (column, row) = (
                address % MACROBLOCK_COLUMNS * 2 + block % 2,
                address / MACROBLOCK_COLUMNS * 2 + block / 2,
            );
            let (x, y) = (column * BLOCK, row * BLOCK);
            let nearest = (x + PERIOD - STEP) % PERIOD;
            let from_x =
                nearest + PERIOD * noise.u8(..=((WIDTH - BLOCK - nearest) / PERIOD) as u8) as usize;
            let from_y = TOP + 2 * noise.u8(..=((BOTTOM - BLOCK - TOP) / 2) as u8) as usize;
            // In quarters of a sample.
            let vector = [(from_x, x), (from_y, y)].map(|(from, to)| 4 * (from as i32 - to as i32));
            let predicted = predict(&vectors[row - 1], &vectors[row], column);
            (0..2).for_each(|axis| slice.signed_exp_golomb(vector[axis] - predicted[axis])); // mvd_l0
            vectors[row][column] = Some(vector);
        }
        slice.exp_golomb(0); // coded_block_pattern: no residual
    }
}

/// The median of the neighbours to the left, above, and above to the right (clause 8.4.1.3).
fn predict(above: &[Option<Vector>], own: &[Option<Vector>], column: usize) -> Vector {
    let at = |row: &[Option<Vector>], column: Option<usize>| *row.get(column?)?;
    let diagonal = at(above, Some(column + 1)).or(at(above, column.checked_sub(1)));
    let neighbours =
        [at(own, column.checked_sub(1)), above[column], diagonal].map(Option::unwrap_or_default);
    [0, 1].map(|axis| {
        let mut values = neighbours.map(|vector| vector[axis]);
        values.sort_unstable();
        values[1]
    })
}
