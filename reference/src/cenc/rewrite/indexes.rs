//! Mending the indexes of a fragmented file: `sidx`, `ssix` and the `tfra` boxes of `mfra`.

use super::offsets::{Shifts, out_of_reach, store};
use crate::cenc::error::Result;
use crate::cenc::mp4::{FourCc, Mp4Box, uint};

pub(super) fn is_index(kind: FourCc) -> bool {
    matches!(kind, FourCc::SIDX | FourCc::SSIX | FourCc::MFRA)
}

/// Mends indexes in the order of the file.
#[derive(Debug, Default)]
pub(super) struct Indexes {
    /// Where the subsegments of the last `sidx` started in the input, which its `ssix` divides.
    subsegments: Vec<u64>,
}

impl Indexes {
    pub(super) fn mend(&mut self, index: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
        match index.kind {
            FourCc::SIDX => self.mend_sidx(index, shifts),
            FourCc::SSIX => self.mend_ssix(index, shifts),
            _ => index.all_mut(FourCc::TFRA).try_for_each(|tfra| mend_tfra(tfra, shifts)),
        }
    }

    fn mend_sidx(&mut self, sidx: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
        const REFERS_TO_INDEX: u64 = 1 << 31;
        let mut fields = sidx.fields();
        let (version, _) = fields.version_and_flags(1)?;
        fields.bytes(8 + field_len(version), "earliest_presentation_time")?;
        fields.versioned(version, "first_offset")?;
        let [_, _, count @ ..] = fields.array::<4>("reference_count")?;
        let table_len = fields.rows(u16::from_be_bytes(count).into(), 12, "the table")?.len();

        let mut span = Spans { next: sidx.offset() + sidx.size(), shifts };
        let (first_offset, rest) =
            sidx.data[12 + field_len(version)..].split_at_mut(field_len(version));
        store(first_offset, span.resized(uint(first_offset)), FourCc::SIDX)?;
        self.subsegments.clear();
        for reference in rest[4..][..table_len].chunks_exact_mut(12) {
            self.subsegments.push(span.next);
            let old = uint(&reference[..4]);
            let size = span.resized(old & !REFERS_TO_INDEX);
            if size >= REFERS_TO_INDEX {
                return Err(out_of_reach(FourCc::SIDX));
            }
            store(&mut reference[..4], old & REFERS_TO_INDEX | size, FourCc::SIDX)?;
        }
        Ok(())
    }

    fn mend_ssix(&self, ssix: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
        let old = ssix.clone();
        let mut fields = old.full_fields()?;
        if fields.u32("subsegment_count")? as usize != self.subsegments.len() {
            return Err(old.malformed("it does not have the subsegments of the 'sidx' before it"));
        }
        for &start in &self.subsegments {
            let table_len = fields.table::<4>("the ranges")?.as_flattened().len();
            let end = old.data.len() - fields.rest().len();
            let mut span = Spans { next: start, shifts };
            for range in ssix.data[end - table_len..end].chunks_exact_mut(4) {
                let size = &mut range[1..];
                store(size, span.resized(uint(size)), FourCc::SSIX)?;
            }
        }
        Ok(())
    }
}

fn mend_tfra(tfra: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
    let mut fields = tfra.fields();
    let (version, _) = fields.version_and_flags(1)?;
    let [.., lengths] = fields.array::<8>("the lengths of the fields")?;
    let numbers_len: usize =
        [4, 2, 0].iter().map(|shift| usize::from(lengths >> shift & 3) + 1).sum();
    let (len, row_len) = (field_len(version), 2 * field_len(version) + numbers_len);
    let count = fields.u32("number_of_entry")?;
    let table_len = fields.rows(count, row_len, "the table")?.len();
    for row in tfra.data[16..][..table_len].chunks_exact_mut(row_len) {
        let moof_offset = &mut row[len..2 * len];
        store(moof_offset, shifts.moved(uint(moof_offset)), FourCc::TFRA)?;
    }
    Ok(())
}

/// The bytes in a time or an offset.
fn field_len(version: u8) -> usize {
    if version == 0 { 4 } else { 8 }
}

/// Stretches of the input that follow one another.
struct Spans<'a> {
    next: u64,
    shifts: &'a Shifts,
}

impl Spans<'_> {
    /// The size in the output of the next `size` bytes of the input.
    fn resized(&mut self, size: u64) -> u64 {
        let start = self.next;
        self.next = start.saturating_add(size);
        self.shifts.moved(self.next).saturating_sub(self.shifts.moved(start))
    }
}
