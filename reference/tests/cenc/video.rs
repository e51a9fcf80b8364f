//! Which bytes of H.264 and H.265 stay clear.
//!
//! The NAL units use syntax that x264 and x265 never write. The lengths of their headers are those
//! that FFmpeg's `trace_headers` filter reports.

use std::io::Cursor;

use scramcheck_reference::cenc::mp4::{FourCc, Mp4Box, Source};
use scramcheck_reference::cenc::video::{self, VideoParser};
use scramcheck_reference::cenc::{Error, Scheme};

use crate::build::*;

/// Scaling lists, fields, picture order type 1; then slice group maps of types 4 and 6.
const H264_SETS: [&str; 3] = [
    "6764001eada482e0ffffffffffffffff86a24c84285949",
    "68d451d6fb",
    "68519c1baaaaaaaaaaaaaaaaaaaaaaaaaaab8e20",
];
/// An IDR slice; a B field with list changes, weights and memory operations; an SP slice.
pub(crate) const H264_SLICES: [(&str, usize); 3] = [
    ("65888000001f4d4a38aaaaaaaa", 9),
    ("41a8000e4eba721b98c5248a914d2d2380aaaaaaaa", 16),
    ("01910001262aaaaaaaaa", 6),
];

/// Sub-layers, scaling lists, PCM, predicted reference sets, long-term pictures; then tiles and the
/// range extension.
const H265_SETS: [&str; 2] = [
    "42010304080000030090000003000003005dc00004080000030090000003000003005aa01920227d6509eaffff\
     feaaaaad7fffffffffffffffaab5fffffffffffffffef77c46b45f3bbb0384a2",
    "4401f4adafa4847e49f0174b80",
];
/// An IDR slice; a B slice with long-term pictures, list changes, weights, entry points and an
/// extension; a dependent segment; a P slice with a predicted reference set of its own.
const H265_SLICES: [(&str, usize); 4] = [
    ("2601a39cf0aaaaaaaa", 5),
    ("0201cc52a4c16d6a49a491352492490908424c9e4ac50020094000004020aaaaaaaa", 30),
    ("02016538aaaaaaaa", 4),
    ("0201c515726f0a890f7caaaaaaaa", 10),
];

fn bytes(digits: &str) -> Vec<u8> {
    hex::decode(digits).expect("hex")
}

fn sample(units: &[&str]) -> Vec<u8> {
    units.iter().flat_map(|unit| bytes(&format!("{:08x}{unit}", unit.len() / 2))).collect()
}

/// A file of one sample, whose parameter sets come in that sample.
fn video_file(kind: FourCc, configuration: &[u8], units: &[&str]) -> Vec<u8> {
    let mut entry = Mp4Box::new(FourCc(*b"avc3"), vec![0; 78]);
    entry.children.push(Mp4Box::new(kind, configuration.into()));
    let sample = sample(units);
    let trak = trak(1, entry, tables(sample.len() as u32, &[8]));
    file(&[mdat(&[&sample]), container(b"moov", [words(b"mvhd", &[0, 0, 0, 1, 0]), trak])])
}

pub(crate) fn h264_file(slices: &[&str]) -> Vec<u8> {
    video_file(FourCc::AVCC, &[1, 100, 0, 30, 0xff, 0xe0, 0], &[&H264_SETS, slices].concat())
}

pub(crate) fn h265_file() -> Vec<u8> {
    let configuration = [&[1; 21][..], &[0xff, 0]].concat();
    video_file(
        FourCc::HVCC,
        &configuration,
        &[&H265_SETS[..], &H265_SLICES.map(|(unit, _)| unit)].concat(),
    )
}

/// A parser for the entry of `file` that has been given `sets`.
fn parser(file: &[u8], sets: &[&str]) -> Result<VideoParser, Error> {
    let (_, movie) = Source::new(Cursor::new(file))?.movie()?;
    let mut parser = VideoParser::new(&movie.tracks[0].entries[0])?.expect("H.264 or H.265");
    for set in sets {
        assert_eq!(parser.slice_data_offset(&bytes(set))?, None);
    }
    Ok(parser)
}

#[test]
fn slice_headers_end_where_ffmpeg_says() {
    for (file, sets, slices) in [
        (h264_file(&[]), &H264_SETS[..], &H264_SLICES[..]),
        (h265_file(), &H265_SETS, &H265_SLICES),
    ] {
        let mut parser = parser(&file, sets).unwrap();
        for &(unit, len) in slices {
            assert_eq!(parser.slice_data_offset(&bytes(unit)), Ok(Some(len)), "{unit}");
        }
    }
}

fn subsamples(scheme: Scheme, units: &[&str]) -> Result<Vec<(u16, u32)>, Error> {
    let subsamples =
        video::subsamples(&mut parser(&h264_file(&[]), &H264_SETS)?, scheme, &sample(units))?;
    Ok(subsamples.iter().map(|subsample| (subsample.clear, subsample.protected)).collect())
}

#[test]
fn only_slice_data_is_protected_and_in_whole_blocks_unless_under_cbcs() {
    // Nine bytes of headers and 40 of data; a slice with 4 of data; an end of sequence.
    let long = format!("{}{}", H264_SLICES[0].0, "aa".repeat(36));
    let units = ["0910", &long, H264_SLICES[2].0, "0a"];
    assert_eq!(subsamples(Scheme::Cbcs, &units), Ok(vec![(6 + 4 + 9, 40), (4 + 6, 4), (5, 0)]));
    for scheme in [Scheme::Cenc, Scheme::Cbc1, Scheme::Cens] {
        assert_eq!(subsamples(scheme, &units), Ok(vec![(6 + 4 + 9 + 8, 32), (14 + 5, 0)]));
    }
}

#[test]
fn a_clear_run_beyond_16_bits_is_split() {
    let sei = format!("06{}", "11".repeat(69_999));
    let expected = vec![(65_535, 0), ((4 + 70_000 + 4 + 9 - 65_535) as u16, 4)];
    assert_eq!(subsamples(Scheme::Cbcs, &[&sei, H264_SLICES[0].0]), Ok(expected));
}

#[test]
fn video_that_cannot_be_divided_is_refused_with_its_sample() {
    let long = format!("{}{}", H264_SLICES[0].0, "aa".repeat(16));
    for (slices, message) in [
        (vec!["658840"], "track 1, sample at byte 8: a NAL unit of type 5 ends within its header"),
        (vec!["658860"], "needs PPS 2, which has not come"),
        (vec!["74aaaaaa"], "more than one layer or view"),
        (vec![&long; 40], "its 40 subsamples take more than the 255 bytes"),
    ] {
        let error = encrypt(settings(), &h264_file(&slices)).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}
