//! Mending the offsets in `moov` and `moof` after boxes have changed size.

use crate::cenc::error::{Error, Result};
use crate::cenc::mp4::{BoxHeader, FourCc, Mp4Box, STBL_PATH, SampleTable, Tfhd, Trun, uint};
use crate::cenc::{AuxiliaryType, Saio, Senc};

/// How far each part of the input moves.
#[derive(Debug, Default)]
pub(super) struct Shifts {
    /// From each offset on, the growth of all boxes before it.
    steps: Vec<(u64, i64)>,
}

impl Shifts {
    /// Notes the new size of the next box that changes.
    pub(super) fn resize(&mut self, old: &BoxHeader, size: u64) {
        let so_far = self.steps.last().map_or(0, |&(_, shift)| shift);
        self.steps.push((old.end(), so_far + size.cast_signed() - old.size.cast_signed()));
    }

    /// Where the byte at `offset` of the input is in the output.
    pub(super) fn moved(&self, offset: u64) -> u64 {
        let passed = &self.steps[..self.steps.partition_point(|&(from, _)| from <= offset)];
        offset.saturating_add_signed(passed.last().map_or(0, |&(_, shift)| shift))
    }
}

/// Overwrites a big-endian field of a `kind` box.
pub(super) fn store(field: &mut [u8], value: u64, kind: FourCc) -> Result<()> {
    let bytes = value.to_be_bytes();
    let (high, low) = bytes.split_at(bytes.len() - field.len());
    if uint(high) != 0 {
        return Err(out_of_reach(kind));
    }
    field.copy_from_slice(low);
    Ok(())
}

pub(super) fn out_of_reach(kind: FourCc) -> Error {
    Error::Unsupported(format!("after the rewrite, an offset does not fit its field in '{kind}'"))
}

/// Adds or widens the fields that mending will need, since it must not change any size.
pub(super) fn make_room(parent: &mut Mp4Box, file_size: u64) -> Result<()> {
    // Every track fragment is made to count from its `moof`: no other base lets `saio`, which
    // has no sign, point into it.
    for (index, traf) in parent.all_mut(FourCc::TRAF).enumerate() {
        Tfhd::edit(traf, |tfhd| tfhd.base_is_moof |= index > 0 && tfhd.base_data_offset.is_none())?;
        if let Some(first) = traf.all_mut(FourCc::TRUN).next() {
            Trun::set_data_offset(first, 0)?;
        }
    }
    // Widening at most doubles `moov`.
    if file_size + 2 * parent.size() > u32::MAX.into() {
        for trak in parent.all_mut(FourCc::TRAK) {
            trak.require_mut(&STBL_PATH)?.children.iter_mut().try_for_each(widen)?;
        }
    }
    Ok(())
}

fn widen(child: &mut Mp4Box) -> Result<()> {
    if child.kind == FourCc::SAIO {
        *child = Saio { version: 1, ..Saio::parse(child)? }.to_box();
    } else if child.kind == FourCc::STCO {
        let offsets = child.full_fields()?.table::<4>("the table")?;
        let wide = offsets.iter().flat_map(|offset| uint(offset).to_be_bytes());
        *child = Mp4Box::new(FourCc::CO64, child.data[..8].iter().copied().chain(wide).collect());
    }
    Ok(())
}

/// Where a `moov` or `moof` of the input had its data.
#[derive(Debug)]
pub(super) struct DataPlaces {
    parent_offset: u64,
    /// For each `traf`, its base and the start of each run. `moov` needs none, as its offsets are
    /// absolute.
    fragments: Vec<(u64, Vec<u64>)>,
}

impl DataPlaces {
    pub(super) fn new(parent: &Mp4Box, tables: &[SampleTable<'_>]) -> Self {
        let fragments = tables
            .iter()
            .filter(|table| table.parent.kind == FourCc::TRAF)
            .map(|table| (table.base_offset, table.chunks().map(|run| run.offset).collect()));
        Self { parent_offset: parent.offset(), fragments: fragments.collect() }
    }

    pub(super) fn mend(&self, parent: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
        let start = shifts.moved(self.parent_offset);
        parent.place_at(start);
        for trak in parent.all_mut(FourCc::TRAK) {
            let stbl = trak.require_mut(&STBL_PATH)?;
            mend_chunk_offsets(stbl, shifts)?;
            mend_auxiliary_offsets(stbl, 0, 0, shifts)?;
        }
        for (traf, (old_base, runs)) in parent.all_mut(FourCc::TRAF).zip(&self.fragments) {
            Tfhd::edit(traf, |tfhd| {
                tfhd.base_data_offset = tfhd.base_data_offset.and(Some(start))
            })?;
            for (trun, &run) in traf.all_mut(FourCc::TRUN).zip(runs) {
                if Trun::parse(trun)?.data_offset.is_some() {
                    let distance = shifts.moved(run).checked_signed_diff(start);
                    let distance = distance.and_then(|distance| distance.try_into().ok());
                    Trun::set_data_offset(
                        trun,
                        distance.ok_or_else(|| out_of_reach(FourCc::TRUN))?,
                    )?;
                }
            }
            mend_auxiliary_offsets(traf, *old_base, start, shifts)?;
        }
        Ok(())
    }
}

fn mend_chunk_offsets(stbl: &mut Mp4Box, shifts: &Shifts) -> Result<()> {
    for (kind, len) in [(FourCc::STCO, 4), (FourCc::CO64, 8)] {
        for table in stbl.all_mut(kind).filter_map(|offsets| offsets.data.get_mut(8..)) {
            for field in table.chunks_exact_mut(len) {
                store(field, shifts.moved(uint(field)), kind)?;
            }
        }
    }
    Ok(())
}

fn mend_auxiliary_offsets(
    table: &mut Mp4Box,
    old_base: u64,
    base: u64,
    shifts: &Shifts,
) -> Result<()> {
    let senc = table.child(FourCc::SENC).and_then(|senc| Senc::parse(senc).ok());
    let records = senc.map(|senc| senc.records_offset());
    for child in table.all_mut(FourCc::SAIO) {
        let mut saio = Saio::parse(child)?;
        let records =
            records.filter(|_| saio.offsets.len() == 1 && AuxiliaryType::is_encryption(child));
        let reach = if saio.version == 0 { u32::MAX.into() } else { u64::MAX };
        for offset in &mut saio.offsets {
            let target = records.unwrap_or_else(|| shifts.moved(old_base.saturating_add(*offset)));
            let distance = target.checked_sub(base).filter(|&distance| distance <= reach);
            *offset = distance.ok_or_else(|| out_of_reach(FourCc::SAIO))?;
        }
        child.data = saio.to_box().data;
    }
    Ok(())
}
