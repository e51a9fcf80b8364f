//! What the picture looks like: strips of text on a grey ground.

use std::ops::Range;

use super::font::Glyph;

/// The side of a macroblock, in luma and in chroma samples.
pub(super) const LUMA_SIDE: usize = 16;
const CHROMA_SIDE: usize = 8;
pub(super) const MACROBLOCK_COLUMNS: usize = 20;
pub(super) const MACROBLOCK_ROWS: usize = 12;

/// The least value of each colour. Noise is added to it.
const PAPER_LUMA: u8 = 32;
const INK_LUMA: u8 = 216;
const PAPER_CB: u8 = 148;
const PAPER_CR: u8 = 116;
const LUMA_NOISE: u8 = 0x0F;
const CHROMA_NOISE: u8 = 0x07;

/// The side of a dot of the font, and the width of a character with its gap.
const DOT: usize = 2;
const PITCH: usize = (Glyph::COLUMNS + 1) * DOT;

/// Strips keep off the edges and off one another, so that grey can always be predicted from grey.
pub(super) const LABEL_ROWS: [usize; 2] = [3, 5];
pub(super) const LABEL_ROWS_ABOVE_BARS: [usize; 2] = [1, 3];
pub(super) const COUNTER_ROW: usize = 8;
const LINE_LENGTH: usize = (MACROBLOCK_COLUMNS - 2) * LUMA_SIDE / PITCH;
const COUNTER_DIGITS: usize = 6;

/// Where a line of text goes: some macroblocks side by side, in the middle of a row.
#[derive(Clone, Debug)]
struct Layout {
    row: usize,
    columns: Range<usize>,
    margin: usize,
}

impl Layout {
    fn new(row: usize, characters: usize) -> Self {
        let width = (characters * PITCH).div_ceil(LUMA_SIDE);
        let first = (MACROBLOCK_COLUMNS - width) / 2;
        let margin = (width * LUMA_SIDE + DOT - characters * PITCH) / 2;
        Self { row, columns: first..first + width, margin }
    }

    /// The top left sample of a dot of the character at `index`, from the corner of the strip.
    fn dot(&self, index: usize, (column, row): (usize, usize)) -> (usize, usize) {
        (self.margin + index * PITCH + column * DOT, 1 + row * DOT)
    }
}

/// The samples of a macroblock in the order of I_PCM: luma, Cb, Cr.
pub(super) type Macroblock = [u8; CR_START + CHROMA_SIDE * CHROMA_SIDE];
const CB_START: usize = LUMA_SIDE * LUMA_SIDE;
const CR_START: usize = CB_START + CHROMA_SIDE * CHROMA_SIDE;

/// A line of text, drawn.
#[derive(Clone, Debug)]
pub(super) struct Strip {
    layout: Layout,
    macroblocks: Vec<Macroblock>,
}

impl Strip {
    /// The lines of a label. A long one breaks after a slash or a space, and is cut after two
    /// lines.
    pub(super) fn label(label: &str, rows: [usize; 2], noise: &mut fastrand::Rng) -> Vec<Self> {
        let characters: Vec<char> = label.chars().collect();
        let mut rest = characters.as_slice();
        let mut strips = Vec::new();
        for row in rows {
            let mut length = rest.len().min(LINE_LENGTH);
            if rest.len() > length {
                let gap = rest[..length].iter().rposition(|c| matches!(c, '/' | ' '));
                length =
                    gap.map(|at| at + 1).filter(|at| rest.len() - at <= length).unwrap_or(length);
            }
            let line;
            (line, rest) = rest.split_at(length);
            strips.push(Self::draw(row, line, noise));
        }
        strips
    }

    /// The last six digits of `frame`.
    pub(super) fn counter(frame: u32, noise: &mut fastrand::Rng) -> Self {
        let digits: Vec<char> = format!("{frame:0COUNTER_DIGITS$}").chars().collect();
        Self::draw(COUNTER_ROW, &digits[digits.len() - COUNTER_DIGITS..], noise)
    }

    fn draw(row: usize, text: &[char], noise: &mut fastrand::Rng) -> Self {
        let layout = Layout::new(row, text.len());
        let mut macroblocks: Vec<_> = layout.columns.clone().map(|_| paper(noise)).collect();
        for (index, &character) in text.iter().enumerate() {
            let glyph = Glyph::of(character);
            for dot in Glyph::grid().filter(|&(column, row)| glyph.has_dot(column, row)) {
                let (left, top) = layout.dot(index, dot);
                for y in top..top + DOT {
                    for x in left..left + DOT {
                        macroblocks[x / LUMA_SIDE][y * LUMA_SIDE + x % LUMA_SIDE] +=
                            INK_LUMA - PAPER_LUMA;
                    }
                }
            }
        }
        Self { layout, macroblocks }
    }

    /// Its paper, and then each dot of ink.
    pub(super) fn patches(&self) -> impl Iterator<Item = Patch> {
        let Layout { row, ref columns, margin } = self.layout;
        let (left, top, width) =
            (columns.start * LUMA_SIDE, row * LUMA_SIDE, columns.len() * LUMA_SIDE);
        let dots = (1..LUMA_SIDE)
            .step_by(DOT)
            .flat_map(move |y| (margin..width).step_by(DOT).map(move |x| (x, y)));
        let inked = dots.filter(|(x, y)| {
            self.macroblocks[x / LUMA_SIDE][y * LUMA_SIDE + x % LUMA_SIDE] >= INK_LUMA
        });
        let paper = Patch::new([left, top], [width, LUMA_SIDE], [PAPER_LUMA, PAPER_CB, PAPER_CR]);
        [paper].into_iter().chain(inked.map(move |(x, y)| {
            Patch::new([left + x, top + y], [DOT; 2], [INK_LUMA, PAPER_CB, PAPER_CR])
        }))
    }

    /// Each macroblock with its address, which counts along the rows of the picture.
    pub(super) fn macroblocks(&self) -> impl Iterator<Item = (usize, &Macroblock)> {
        (self.layout.row * MACROBLOCK_COLUMNS + self.layout.columns.start..).zip(&self.macroblocks)
    }
}

/// A rectangle of one colour, from which a page can draw the picture.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Patch {
    corner: [usize; 2],
    size: [usize; 2],
    rgb: [u8; 3],
}

impl Patch {
    /// The colour is Y, Cb and Cr as in ITU-R BT.601.
    pub(super) fn new(corner: [usize; 2], size: [usize; 2], [y, cb, cr]: [u8; 3]) -> Self {
        let (y, cb, cr) =
            (1.164 * (f32::from(y) - 16.0), f32::from(cb) - 128.0, f32::from(cr) - 128.0);
        let rgb =
            [y + 1.596 * cr, y - 0.392 * cb - 0.813 * cr, y + 2.017 * cb].map(|value| value as u8);
        Self { corner, size, rgb }
    }
}

/// A macroblock in which each column has one colour.
pub(super) fn striped(colour_of: impl Fn(usize) -> [u8; 3]) -> Macroblock {
    std::array::from_fn(|at| match at {
        ..CB_START => colour_of(at % LUMA_SIDE)[0],
        _ => colour_of(at % CHROMA_SIDE * 2)[1 + usize::from(at >= CR_START)],
    })
}

fn paper(noise: &mut fastrand::Rng) -> Macroblock {
    let mut samples: Macroblock = [0; _];
    noise.fill(&mut samples);
    for (plane, least, mask) in [
        (0..CB_START, PAPER_LUMA, LUMA_NOISE),
        (CB_START..CR_START, PAPER_CB, CHROMA_NOISE),
        (CR_START..samples.len(), PAPER_CR, CHROMA_NOISE),
    ] {
        samples[plane].iter_mut().for_each(|sample| *sample = least + (*sample & mask));
    }
    samples
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_of_any_length_keeps_off_the_edges() {
        for length in 0..60 {
            let label: String = "mode/Ü-".chars().cycle().take(length).collect();
            for strip in Strip::label(&label, LABEL_ROWS, &mut fastrand::Rng::with_seed(0)) {
                let columns = strip.layout.columns;
                assert!(columns.start > 0 && columns.end < MACROBLOCK_COLUMNS, "{label}");
            }
        }
    }
}
