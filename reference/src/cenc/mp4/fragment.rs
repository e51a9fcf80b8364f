//! Movie fragments (ISO/IEC 14496-12, 8.8).

use super::fields::{Put, word};
use super::sample_table::{Layout, Row};
use super::{
    Chunk, FourCc, Movie, Mp4Box, Sample, SampleFlags, SampleTable, TrackId, limits, within,
};
use crate::cenc::error::Result;

/// What the samples of a fragment have unless their `trun` says otherwise.
#[derive(Clone, Copy, Debug)]
pub(super) struct SampleDefaults {
    pub(super) entry: u32,
    duration: u32,
    size: u32,
    flags: u32,
}

impl SampleDefaults {
    /// Reads the `trex` of one track.
    pub(super) fn find(mvex: &Mp4Box, track: TrackId) -> Result<Option<Self>> {
        for trex in mvex.all(FourCc::TREX) {
            let row: [u8; 20] = trex.full_fields()?.array("the defaults")?;
            let [id, entry, duration, size, flags] = std::array::from_fn(|index| word(&row, index));
            if id == track.0 {
                return Ok(Some(Self { entry, duration, size, flags }));
            }
        }
        Ok(None)
    }
}

/// The track fragment header.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tfhd {
    pub(crate) track: TrackId,
    pub(crate) base_data_offset: Option<u64>,
    pub(crate) entry: Option<u32>,
    pub(crate) base_is_moof: bool,
    duration: Option<u32>,
    size: Option<u32>,
    sample_flags: Option<u32>,
    duration_is_empty: bool,
}

impl Tfhd {
    const BASE_DATA_OFFSET: u32 = 0x01;
    const ENTRY: u32 = 0x02;
    const DURATION: u32 = 0x08;
    const SIZE: u32 = 0x10;
    const SAMPLE_FLAGS: u32 = 0x20;
    const DURATION_IS_EMPTY: u32 = 0x1_0000;
    const BASE_IS_MOOF: u32 = 0x2_0000;

    /// A header whose offsets count from its `moof`, as those of a DASH segment must.
    pub(crate) fn new(track: TrackId, entry: u32) -> Self {
        Self {
            track,
            base_data_offset: None,
            entry: Some(entry),
            base_is_moof: true,
            duration: None,
            size: None,
            sample_flags: None,
            duration_is_empty: false,
        }
    }

    pub(crate) fn parse(tfhd: &Mp4Box) -> Result<Self> {
        let mut fields = tfhd.fields();
        let (_, flags) = fields.version_and_flags(0)?;
        let has = |flag| flags & flag != 0;
        Ok(Self {
            track: TrackId(fields.u32("track_ID")?),
            base_data_offset: has(Self::BASE_DATA_OFFSET)
                .then(|| fields.u64("base_data_offset"))
                .transpose()?,
            entry: fields.u32_if(has(Self::ENTRY), "sample_description_index")?,
            duration: fields.u32_if(has(Self::DURATION), "default_sample_duration")?,
            size: fields.u32_if(has(Self::SIZE), "default_sample_size")?,
            sample_flags: fields.u32_if(has(Self::SAMPLE_FLAGS), "default_sample_flags")?,
            duration_is_empty: has(Self::DURATION_IS_EMPTY),
            base_is_moof: has(Self::BASE_IS_MOOF),
        })
    }

    /// Changes the header of a `traf`.
    pub(crate) fn edit(traf: &mut Mp4Box, change: impl FnOnce(&mut Self)) -> Result<()> {
        let tfhd = traf.require_mut(&[FourCc::TFHD])?;
        let mut header = Self::parse(tfhd)?;
        change(&mut header);
        tfhd.data = header.to_box().data;
        Ok(())
    }

    pub(crate) fn to_box(self) -> Mp4Box {
        let flags = [
            (self.base_data_offset.is_some(), Self::BASE_DATA_OFFSET),
            (self.entry.is_some(), Self::ENTRY),
            (self.duration.is_some(), Self::DURATION),
            (self.size.is_some(), Self::SIZE),
            (self.sample_flags.is_some(), Self::SAMPLE_FLAGS),
            (self.duration_is_empty, Self::DURATION_IS_EMPTY),
            (self.base_is_moof, Self::BASE_IS_MOOF),
        ];
        let flags = flags.iter().filter(|(set, _)| *set).map(|(_, flag)| flag).sum();
        let mut tfhd = Mp4Box::full(FourCc::TFHD, 0, flags);
        tfhd.data.put_u32(self.track.0);
        tfhd.data.extend(self.base_data_offset.into_iter().flat_map(u64::to_be_bytes));
        let defaults = [self.entry, self.duration, self.size, self.sample_flags];
        tfhd.data.extend(defaults.into_iter().flatten().flat_map(u32::to_be_bytes));
        tfhd
    }

    fn over(self, trex: SampleDefaults) -> SampleDefaults {
        SampleDefaults {
            entry: self.entry.unwrap_or(trex.entry),
            duration: self.duration.unwrap_or(trex.duration),
            size: self.size.unwrap_or(trex.size),
            flags: self.sample_flags.unwrap_or(trex.flags),
        }
    }
}

/// A track run.
#[derive(Clone, Debug)]
pub(crate) struct Trun<'a> {
    pub(crate) data_offset: Option<i32>,
    flags: u32,
    sample_count: u32,
    first_sample_flags: Option<u32>,
    table: &'a [u8],
}

impl<'a> Trun<'a> {
    const DATA_OFFSET: u32 = 0x001;
    const FIRST_SAMPLE_FLAGS: u32 = 0x004;
    const DURATION: u32 = 0x100;
    const SIZE: u32 = 0x200;
    const SAMPLE_FLAGS: u32 = 0x400;
    const COMPOSITION_OFFSET: u32 = 0x800;
    const COLUMNS: u32 =
        Self::DURATION | Self::SIZE | Self::SAMPLE_FLAGS | Self::COMPOSITION_OFFSET;

    pub(crate) fn parse(trun: &'a Mp4Box) -> Result<Self> {
        let mut fields = trun.fields();
        let (_, flags) = fields.version_and_flags(1)?;
        let has = |flag| flags & flag != 0;
        let sample_count = fields.u32("sample_count")?;
        let row_len = 4 * (flags & Self::COLUMNS).count_ones() as usize;
        Ok(Self {
            flags,
            sample_count,
            data_offset: fields
                .u32_if(has(Self::DATA_OFFSET), "data_offset")?
                .map(u32::cast_signed),
            first_sample_flags: fields
                .u32_if(has(Self::FIRST_SAMPLE_FLAGS), "first_sample_flags")?,
            table: fields.rows(sample_count, row_len, "the table of samples")?,
        })
    }

    /// A box with a full row for each sample, and a data offset that is yet to be set.
    pub(crate) fn listing(samples: &[Sample]) -> Mp4Box {
        let is_signed = samples.iter().any(|sample| sample.composition_offset < 0);
        let mut trun =
            Mp4Box::full(FourCc::TRUN, is_signed.into(), Self::DATA_OFFSET | Self::COLUMNS);
        trun.data.put_u32(samples.len() as u32).put_u32(0);
        for sample in samples {
            trun.data.put_u32(sample.duration).put_u32(sample.size).put_u32(sample.flags.0);
            trun.data.put_u32(sample.composition_offset.cast_unsigned());
        }
        trun
    }

    /// Sets the data offset of a `trun`, which gets the field if it lacks it.
    pub(crate) fn set_data_offset(trun: &mut Mp4Box, offset: i32) -> Result<()> {
        let old_len = if Trun::parse(trun)?.data_offset.is_some() { 4 } else { 0 };
        trun.data[3] |= Self::DATA_OFFSET as u8;
        trun.data.splice(8..8 + old_len, offset.to_be_bytes());
        Ok(())
    }

    fn rows(&self, defaults: SampleDefaults) -> impl Iterator<Item = Row> {
        let mut words = self.table.as_chunks().0.iter().copied().map(u32::from_be_bytes);
        let mut first_sample_flags = self.first_sample_flags;
        (0..self.sample_count).map(move |_| {
            let mut column = |flag| if self.flags & flag != 0 { words.next() } else { None };
            Row {
                duration: column(Self::DURATION).unwrap_or(defaults.duration),
                size: column(Self::SIZE).unwrap_or(defaults.size),
                flags: SampleFlags(
                    column(Self::SAMPLE_FLAGS)
                        .or(first_sample_flags.take())
                        .unwrap_or(defaults.flags),
                ),
                composition_offset: column(Self::COMPOSITION_OFFSET).unwrap_or(0).cast_signed(),
            }
        })
    }

    /// The bytes that the samples take, found without a step for each unless each has a row.
    fn data_len(&self, defaults: SampleDefaults) -> u64 {
        if self.flags & Self::SIZE == 0 {
            return u64::from(self.sample_count) * u64::from(defaults.size);
        }
        self.rows(defaults).map(|row| u64::from(row.size)).sum()
    }
}

/// The track runs of one `traf`, each with the place of its data.
#[derive(Clone, Debug)]
pub(super) struct Runs<'a> {
    defaults: SampleDefaults,
    runs: Vec<(u64, Trun<'a>)>,
}

impl Runs<'_> {
    pub(super) fn chunks(&self) -> impl Iterator<Item = Chunk> {
        self.runs.iter().map(|(offset, trun)| Chunk {
            offset: *offset,
            sample_count: trun.sample_count,
            entry: self.defaults.entry,
        })
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row> {
        self.runs.iter().flat_map(|(_, trun)| trun.rows(self.defaults))
    }
}

pub(super) fn sample_tables<'a>(
    movie: &'a Movie,
    moof: &'a Mp4Box,
) -> Result<Vec<SampleTable<'a>>> {
    let mut tables = Vec::new();
    // Data with no offset of its own follows the data before it, and at first the start of `moof`.
    let mut data_end = moof.offset();
    for traf in moof.all(FourCc::TRAF) {
        let tfhd = Tfhd::parse(traf.require(&[FourCc::TFHD])?)?;
        let lacks =
            |what| traf.malformed(format_args!("track {} has no {what} in 'moov'", tfhd.track));
        let track = movie.track(tfhd.track).ok_or_else(|| lacks("'trak'"))?;
        let defaults = tfhd.over(track.defaults.ok_or_else(|| lacks("'trex'"))?);
        let implied_base = if tfhd.base_is_moof { moof.offset() } else { data_end };
        let base_offset = tfhd.base_data_offset.unwrap_or(implied_base);

        data_end = base_offset;
        let mut runs = Vec::new();
        let mut samples = 0;
        for run in traf.all(FourCc::TRUN) {
            let trun = Trun::parse(run)?;
            samples += u64::from(trun.sample_count);
            within(limits::SAMPLES, samples, "the number of samples", run.offset())?;
            let data_len = trun.data_len(defaults);
            // Samples that took no byte of the file could be declared by the million in each box.
            if trun.sample_count > 1 && trun.table.is_empty() && data_len == 0 {
                return Err(run.malformed("its samples have no size, here or by default"));
            }
            let start = trun
                .data_offset
                .map_or(Some(data_end), |offset| base_offset.checked_add_signed(offset.into()))
                .ok_or_else(|| run.malformed("data_offset points outside the file"))?;
            data_end = start.saturating_add(data_len);
            runs.push((start, trun));
        }
        tables.push(SampleTable {
            track,
            parent: traf,
            base_offset,
            start_time: traf.child(FourCc::TFDT).map(decode_time).transpose()?,
            sample_count: samples as u32,
            layout: Layout::Fragment(Runs { defaults, runs }),
        });
    }
    Ok(tables)
}

fn decode_time(tfdt: &Mp4Box) -> Result<u64> {
    let mut fields = tfdt.fields();
    let (version, _) = fields.version_and_flags(1)?;
    fields.versioned(version, "baseMediaDecodeTime")
}
