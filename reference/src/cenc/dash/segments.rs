//! Clear initialization and media segments of one track.

use crate::cenc::error::Result;
use crate::cenc::mp4::{
    FourCc, Mp4Box, Put, STBL_PATH, Sample, Source, Tfhd, Track, TrackId, Trun,
};
use crate::cenc::mp4::{limits, within};

fn brands(kind: FourCc, brands: &[&[u8; 4]]) -> Vec<u8> {
    let mut data = brands[0].to_vec();
    data.put_u32(0).extend(brands.iter().copied().flatten());
    Mp4Box::new(kind, data).to_bytes()
}

/// The movie with one track and no samples.
pub(super) fn initialization(moov: &Mp4Box, trak: &Mp4Box, track: &Track) -> Result<Vec<u8>> {
    let empty = |kind, fields_len| Mp4Box::new(kind, vec![0; fields_len]);
    let mut trak = trak.clone();
    trak.children.retain(|child| matches!(child.kind, FourCc::TKHD | FourCc::EDTS | FourCc::MDIA));
    let stbl = trak.require_mut(&STBL_PATH)?;
    stbl.children.retain(|child| child.kind == FourCc::STSD);
    stbl.children.extend([
        empty(FourCc::STTS, 8),
        empty(FourCc::STSC, 8),
        empty(FourCc::STSZ, 12),
        empty(FourCc::STCO, 8),
    ]);
    let mut mvhd = moov.require(&[FourCc::MVHD])?.clone();
    clear_duration(&mut mvhd, 1);
    clear_duration(trak.require_mut(&[FourCc::TKHD])?, 2);
    clear_duration(trak.require_mut(&[FourCc::MDIA, FourCc::MDHD])?, 1);

    let mut trex = Mp4Box::full(FourCc::TREX, 0, 0);
    trex.data.put_u32(track.id.0).put_u32(1).put(&[0; 12]);
    let mvex = Mp4Box::container(FourCc::MVEX, vec![trex]);
    let moov = Mp4Box::container(FourCc::MOOV, vec![mvhd, trak, mvex]);
    Ok([brands(FourCc::FTYP, &[b"iso6", b"mp41", b"dash"]), moov.to_bytes()].concat())
}

/// A header's duration covers only the samples in `moov`. It follows two times and then
/// `words_between` fields of 32 bits.
fn clear_duration(header: &mut Mp4Box, words_between: usize) {
    let len = if header.data.first() == Some(&1) { 8 } else { 4 };
    header
        .data
        .iter_mut()
        .skip(4 + 2 * len + 4 * words_between)
        .take(len)
        .for_each(|byte| *byte = 0);
}

/// Presentation time less composition time, as the start of the edit list sets it.
pub(super) fn presentation_shift(moov: &Mp4Box, trak: &Mp4Box, track: &Track) -> Result<i128> {
    let Ok(elst) = trak.require(&[FourCc::EDTS, FourCc::ELST]) else { return Ok(0) };
    let movie_timescale =
        moov.require(&[FourCc::MVHD])?.fields_after_times()?.1.u32("timescale")?;
    let mut fields = elst.fields();
    let (version, _) = fields.version_and_flags(1)?;
    let empty_edit = if version == 0 { u32::MAX.into() } else { u64::MAX };
    let mut delay = 0;
    for _ in 0..fields.u32("entry_count")? {
        let duration = i128::from(fields.versioned(version, "segment_duration")?);
        let media_time = fields.versioned(version, "media_time")?;
        fields.u32("media_rate")?;
        if media_time != empty_edit {
            return Ok(delay - i128::from(media_time));
        }
        delay += duration * i128::from(track.timescale) / i128::from(movie_timescale.max(1));
    }
    Ok(delay)
}

/// Stops a segment from growing without end where no sync sample comes.
pub(super) fn check_count(samples: &[Sample]) -> Result<()> {
    within(
        limits::SAMPLES,
        samples.len() as u64,
        "the number of samples in the segment",
        samples[0].offset,
    )
}

/// One fragment of consecutive samples, of which there is at least one.
pub(super) fn media(
    source: &mut Source<'_>,
    track: TrackId,
    number: u32,
    samples: &[Sample],
) -> Result<Vec<u8>> {
    const MDAT_HEADER_LEN: u64 = 8;
    let first = samples[0];
    let data_len: u64 = samples.iter().map(|sample| u64::from(sample.size)).sum();
    within(limits::SEGMENT_LEN, data_len, "the size of the segment", first.offset)?;

    let mut mfhd = Mp4Box::full(FourCc::MFHD, 0, 0);
    mfhd.data.put_u32(number);
    let mut tfdt = Mp4Box::full(FourCc::TFDT, 1, 0);
    tfdt.data.put_u64(first.decode_time);
    let traf = vec![Tfhd::new(track, first.entry).to_box(), tfdt, Trun::listing(samples)];
    let mut moof =
        Mp4Box::container(FourCc::MOOF, vec![mfhd, Mp4Box::container(FourCc::TRAF, traf)]);
    let data_offset = (moof.size() + MDAT_HEADER_LEN) as i32;
    Trun::set_data_offset(moof.require_mut(&[FourCc::TRAF, FourCc::TRUN])?, data_offset)?;

    let mut segment = brands(FourCc::STYP, &[b"msdh", b"iso6"]);
    segment.put(&moof.to_bytes()).put_u32((MDAT_HEADER_LEN + data_len) as u32).put(&FourCc::MDAT.0);
    let mut data = Vec::new();
    for sample in samples {
        source.read_sample(sample, &mut data)?;
        segment.put(&data);
    }
    Ok(segment)
}
