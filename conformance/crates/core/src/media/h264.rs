//! An H.264 Constrained Baseline encoder that needs no transform.
//!
//! Text is sent as raw samples (I_PCM). The grey around it is predicted without residual in an IDR
//! picture, and skipped in the others. Comments give the names of clause 7.3.

use std::ops::Range;

use sha2::{Digest, Sha256};

use super::bits::BitWriter;
use super::nal::{NalHeader, NalUnit};
use super::picture::{
    COUNTER_ROW, LABEL_ROWS, LABEL_ROWS_ABOVE_BARS, LUMA_SIDE, MACROBLOCK_COLUMNS, MACROBLOCK_ROWS,
    Macroblock, Patch, Strip,
};
use super::{bars, noise_source};

const MACROBLOCKS: usize = MACROBLOCK_COLUMNS * MACROBLOCK_ROWS;
/// Where the second of two slices starts.
const ABOVE_COUNTER: usize = (COUNTER_ROW - 1) * MACROBLOCK_COLUMNS;
const WITHIN_COUNTER: usize = COUNTER_ROW * MACROBLOCK_COLUMNS + MACROBLOCK_COLUMNS / 2;
const FRAME_NUM_BITS: u32 = 4;
/// `mb_type` of I_PCM in an I slice and in a P slice (tables 7-11 and 7-13).
const PCM_IN_I_SLICE: u32 = 25;
const PCM_IN_P_SLICE: u32 = 30;

/// The video of one programme.
#[derive(Clone, Debug)]
pub struct Video {
    label: String,
    seed: u64,
    has_bars: bool,
}

/// One coded frame. Frames are shown in the order in which they are sent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AccessUnit {
    /// Whether a decoder can start here.
    pub is_idr: bool,
    /// The delimiter, and in an IDR frame the two parameter sets. Any SEI goes after these.
    pub headers: Vec<NalUnit>,
    /// The whole picture.
    pub slice: NalUnit,
}

impl AccessUnit {
    /// The frame as a byte stream, with `sei` in its place before the slice.
    pub fn annex_b(&self, sei: &[NalUnit]) -> Vec<u8> {
        let mut stream = Vec::new();
        for unit in self.headers.iter().chain(sei).chain([&self.slice]) {
            unit.write_annex_b(&mut stream);
        }
        stream
    }
}

impl Video {
    pub const WIDTH: usize = MACROBLOCK_COLUMNS * LUMA_SIDE;
    pub const HEIGHT: usize = MACROBLOCK_ROWS * LUMA_SIDE;
    pub const FRAME_RATE: u32 = 25;
    /// Frames whose number is a multiple of this are IDR frames. Only they draw the label.
    pub const IDR_INTERVAL: u32 = 12;

    /// Videos that differ in label or seed share no sample data. The label is shown in capitals,
    /// on up to two lines of 24 characters.
    pub fn new(label: &str, seed: u64) -> Self {
        let digest = Sha256::digest(label);
        let seed =
            digest.iter().take(8).fold(seed, |mix, &byte| mix.rotate_left(8) ^ u64::from(byte));
        Self { label: label.to_owned(), seed, has_bars: false }
    }

    /// Puts moving bars in the place of the count, which show a wrong byte plainly.
    pub fn with_bars(self, has_bars: bool) -> Self {
        Self { has_bars, ..self }
    }

    /// The first picture, in the order of painting.
    pub fn screen(&self) -> Vec<Patch> {
        let mut patches = vec![Patch::new([0; 2], [Self::WIDTH, Self::HEIGHT], [128; 3])];
        patches.extend(self.strips(0).iter().flat_map(Strip::patches));
        patches.extend(bars::patches().filter(|_| self.has_bars));
        patches
    }

    /// The frame that shows the count `frame`.
    pub fn frame(&self, frame: u32) -> AccessUnit {
        let is_idr = Self::is_idr(frame);
        let mut headers = vec![delimiter(is_idr)];
        if is_idr {
            headers.extend([sequence_parameter_set(), picture_parameter_set()]);
        }
        let slice = if self.has_bars {
            self.slice_with_bars(frame)
        } else {
            slice(frame, 0..MACROBLOCKS, &self.drawn(frame))
        };
        AccessUnit { is_idr, headers, slice }
    }

    fn slice_with_bars(&self, frame: u32) -> NalUnit {
        let mut slice = slice_header(frame, Self::is_idr(frame), 0);
        if !Self::is_idr(frame) {
            bars::write_step(&mut slice, &mut noise_source(self.seed, frame, b'B'));
            return finish(NalHeader::Slice, slice);
        }
        let (strips, top_row, first) =
            (self.strips(frame), bars::top_row(frame), bars::FIRST_ROW * MACROBLOCK_COLUMNS);
        let mut raw = [None; MACROBLOCKS];
        for (address, samples) in
            strips.iter().flat_map(Strip::macroblocks).chain((first..).zip(&top_row))
        {
            raw[address] = Some(samples);
        }
        write_intra_rows(&mut slice, &raw, first);
        finish(NalHeader::IdrSlice, slice)
    }

    /// The same picture in two slices, each with some of the text, behind a delimiter.
    pub fn frame_in_two_slices(&self, frame: u32) -> Vec<NalUnit> {
        let is_idr = Self::is_idr(frame);
        let cut = if is_idr { ABOVE_COUNTER } else { WITHIN_COUNTER };
        let strips = self.drawn(frame);
        let [upper, lower] = [0..cut, cut..MACROBLOCKS].map(|part| slice(frame, part, &strips));
        vec![delimiter(is_idr), upper, lower]
    }

    pub fn is_idr(frame: u32) -> bool {
        frame.is_multiple_of(Self::IDR_INTERVAL)
    }

    /// The strips that a frame codes.
    fn drawn(&self, frame: u32) -> Vec<Strip> {
        if Self::is_idr(frame) { self.strips(frame) } else { vec![self.counter(frame)] }
    }

    fn strips(&self, frame: u32) -> Vec<Strip> {
        let last_idr = frame - frame % Self::IDR_INTERVAL;
        let rows = if self.has_bars { LABEL_ROWS_ABOVE_BARS } else { LABEL_ROWS };
        let mut strips =
            Strip::label(&self.label, rows, &mut noise_source(self.seed, last_idr, b'L'));
        strips.extend((!self.has_bars).then(|| self.counter(frame)));
        strips
    }

    fn counter(&self, frame: u32) -> Strip {
        Strip::counter(frame, &mut noise_source(self.seed, frame, b'C'))
    }
}

fn finish(header: NalHeader, mut payload: BitWriter) -> NalUnit {
    payload.flag(true); // rbsp_stop_one_bit
    NalUnit::new(header, &payload.into_bytes())
}

fn delimiter(is_idr: bool) -> NalUnit {
    let mut aud = BitWriter::default();
    aud.bits(3, if is_idr { 0 } else { 1 }); // primary_pic_type: I, or I and P
    finish(NalHeader::AccessUnitDelimiter, aud)
}

pub fn sequence_parameter_set() -> NalUnit {
    let mut sps = BitWriter::default();
    sps.bits(8, 66); // profile_idc: Baseline
    sps.bits(8, 0xC0); // constraint_set0_flag and constraint_set1_flag: Constrained Baseline
    sps.bits(8, 30); // level_idc: 3 allows 10 Mbit/s, which leaves room for SEI
    sps.exp_golomb(0); // seq_parameter_set_id
    sps.exp_golomb(FRAME_NUM_BITS - 4); // log2_max_frame_num_minus4
    sps.exp_golomb(2); // pic_order_cnt_type: output order is decoding order
    sps.exp_golomb(1); // max_num_ref_frames
    sps.flag(false); // gaps_in_frame_num_value_allowed_flag
    sps.exp_golomb(MACROBLOCK_COLUMNS as u32 - 1); // pic_width_in_mbs_minus1
    sps.exp_golomb(MACROBLOCK_ROWS as u32 - 1); // pic_height_in_map_units_minus1
    sps.flag(true); // frame_mbs_only_flag
    sps.flag(true); // direct_8x8_inference_flag
    sps.flag(false); // frame_cropping_flag
    sps.flag(true); // vui_parameters_present_flag
    write_usability_information(&mut sps);
    finish(NalHeader::SequenceParameterSet, sps)
}

/// Clause E.1.1.
fn write_usability_information(vui: &mut BitWriter) {
    vui.flag(true); // aspect_ratio_info_present_flag
    vui.bits(8, 1); // aspect_ratio_idc: square samples
    vui.bits(3, 0); // no overscan, video signal type or chroma location
    vui.flag(true); // timing_info_present_flag
    vui.bits(32, 1); // num_units_in_tick
    vui.bits(32, 2 * Video::FRAME_RATE); // time_scale: a frame lasts two ticks
    vui.flag(true); // fixed_frame_rate_flag
    vui.bits(3, 0); // no NAL HRD, VCL HRD or pic_struct
    vui.flag(true); // bitstream_restriction_flag
    vui.flag(true); // motion_vectors_over_pic_boundaries_flag
    vui.exp_golomb(0); // max_bytes_per_pic_denom: no limit
    vui.exp_golomb(0); // max_bits_per_mb_denom: no limit
    vui.exp_golomb(0); // log2_max_mv_length_horizontal
    vui.exp_golomb(0); // log2_max_mv_length_vertical
    vui.exp_golomb(0); // max_num_reorder_frames: a decoder shows each frame at once
    vui.exp_golomb(1); // max_dec_frame_buffering
}

pub fn picture_parameter_set() -> NalUnit {
    let mut pps = BitWriter::default();
    pps.exp_golomb(0); // pic_parameter_set_id
    pps.exp_golomb(0); // seq_parameter_set_id
    pps.flag(false); // entropy_coding_mode_flag: CAVLC
    pps.flag(false); // bottom_field_pic_order_in_frame_present_flag
    pps.exp_golomb(0); // num_slice_groups_minus1
    pps.exp_golomb(0); // num_ref_idx_l0_default_active_minus1
    pps.exp_golomb(0); // num_ref_idx_l1_default_active_minus1
    pps.bits(3, 0); // weighted_pred_flag, weighted_bipred_idc
    pps.exp_golomb(0); // pic_init_qp_minus26
    pps.exp_golomb(0); // pic_init_qs_minus26
    pps.exp_golomb(0); // chroma_qp_index_offset
    pps.flag(true); // deblocking_filter_control_present_flag
    pps.flag(false); // constrained_intra_pred_flag
    pps.flag(false); // redundant_pic_cnt_present_flag
    finish(NalHeader::PictureParameterSet, pps)
}

/// Codes the macroblocks at `addresses`.
fn slice(frame: u32, addresses: Range<usize>, strips: &[Strip]) -> NalUnit {
    let mut text = [None; MACROBLOCKS];
    for (address, samples) in strips.iter().flat_map(Strip::macroblocks) {
        text[address] = Some(samples);
    }
    let is_idr = Video::is_idr(frame);
    let mut slice = slice_header(frame, is_idr, addresses.start);
    if is_idr {
        write_intra_rows(&mut slice, &text[addresses], MACROBLOCKS);
        finish(NalHeader::IdrSlice, slice)
    } else {
        write_changes(&mut slice, &text[addresses]);
        finish(NalHeader::Slice, slice)
    }
}

fn slice_header(frame: u32, is_idr: bool, first_address: usize) -> BitWriter {
    let mut slice = BitWriter::default();
    slice.exp_golomb(first_address as u32); // first_mb_in_slice
    slice.exp_golomb(if is_idr { 7 } else { 5 }); // slice_type: all I, or all P
    slice.exp_golomb(0); // pic_parameter_set_id
    slice.bits(FRAME_NUM_BITS, frame % Video::IDR_INTERVAL); // frame_num
    if is_idr {
        slice.exp_golomb(frame / Video::IDR_INTERVAL % 0x1_0000); // idr_pic_id
        slice.bits(2, 0); // no_output_of_prior_pics_flag, long_term_reference_flag
    } else {
        slice.flag(false); // num_ref_idx_active_override_flag
        slice.flag(false); // ref_pic_list_modification_flag_l0
        slice.flag(false); // adaptive_ref_pic_marking_mode_flag
    }
    slice.exp_golomb(0); // slice_qp_delta
    slice.exp_golomb(1); // disable_deblocking_filter_idc: samples come out as they went in
    slice
}

/// Codes whole rows of macroblocks, of which the first has no text. From the address `bars_from` on,
/// each is like the one above it.
fn write_intra_rows(slice: &mut BitWriter, text: &[Option<&Macroblock>], bars_from: usize) {
    for (address, samples) in text.iter().enumerate() {
        if let Some(samples) = samples {
            slice.exp_golomb(PCM_IN_I_SLICE);
            slice.aligned_bytes(*samples);
            continue;
        }
        let at_left_edge = address.is_multiple_of(MACROBLOCK_COLUMNS);
        let text_to_left = !at_left_edge && text[address - 1].is_some();
        let text_above =
            address.checked_sub(MACROBLOCK_COLUMNS).is_some_and(|up| text[up].is_some());
        // Intra 16x16 without residual, predicted from a side that is grey.
        let (mb_type, intra_chroma_pred_mode) = match (at_left_edge, text_to_left) {
            _ if address >= bars_from => (1, 2),
            (true, _) => (3, 0),      // DC
            (false, true) => (1, 2),  // vertical
            (false, false) => (2, 1), // horizontal
        };
        slice.exp_golomb(mb_type);
        slice.exp_golomb(intra_chroma_pred_mode);
        slice.exp_golomb(0); // mb_qp_delta
        // coeff_token for no coefficient. An I_PCM neighbour makes nC at least 8 (clause 9.2.1).
        if text_to_left || text_above {
            slice.bits(6, 0b00_0011);
        } else {
            slice.bits(1, 1);
        }
    }
}

fn write_changes(slice: &mut BitWriter, text: &[Option<&Macroblock>]) {
    let mut skipped = 0;
    for samples in text {
        let Some(samples) = samples else {
            skipped += 1;
            continue;
        };
        slice.exp_golomb(std::mem::take(&mut skipped)); // mb_skip_run
        slice.exp_golomb(PCM_IN_P_SLICE);
        slice.aligned_bytes(*samples);
    }
    if skipped > 0 {
        slice.exp_golomb(skipped);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_stretch_of_sample_data_repeats() {
        let mut seen = HashSet::new();
        for video in [Video::new("one", 0), Video::new("one", 1), Video::new("two", 0)] {
            for frame in (1..=14).filter(|frame| frame % Video::IDR_INTERVAL != 0) {
                let slice = video.frame(frame).slice;
                assert!(slice.as_bytes().windows(16).all(|stretch| seen.insert(stretch.to_vec())));
            }
        }
    }

    #[test]
    fn the_longest_label_stays_under_700_kbit_a_second() {
        let video = Video::new(&"W".repeat(48), 0);
        let bytes: usize = (0..12).map(|frame| video.frame(frame).annex_b(&[]).len()).sum();
        assert!(bytes * 8 * 25 / 12 < 700_000, "{bytes} bytes in 12 frames");
    }

    /// FFmpeg 5.1 decodes the stream that has this hash without a complaint.
    #[test]
    fn the_stream_is_the_one_that_ffmpeg_decodes() {
        let video = Video::new("biss-mode3/receiver/staggered-components", 0);
        let sei = [NalUnit::user_data(&[7; 16], &[9; 494])];
        let mut stream = Sha256::new();
        (0..50).for_each(|frame| stream.update(video.frame(frame).annex_b(&sei)));
        assert_eq!(
            hex::encode(stream.finalize()),
            "8ab89e885651abe59a7eb00c134c6653c3e3df567d838fcc4efba8dc0028e377"
        );
    }
}
