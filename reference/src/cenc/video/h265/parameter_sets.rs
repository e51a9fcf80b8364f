//! The sequence and picture parameter sets of ITU-T H.265, clause 7.3.2.

use super::reference_sets::ShortTermSet;
use crate::cenc::video::bits::{Bits, Read};

/// The values of general_profile_idc for screen content coding.
const SCREEN_CONTENT_PROFILES: [u32; 2] = [9, 11];

#[derive(Clone, Debug)]
pub(super) struct Sps {
    pub(super) screen_content: bool,
    pub(super) separate_colour_planes: bool,
    pub(super) has_chroma: bool,
    pub(super) coding_tree_blocks: u64,
    pub(super) order_lsb_bits: u32,
    pub(super) sao: bool,
    pub(super) short_term_sets: Vec<ShortTermSet>,
    /// For each long-term candidate, whether it is used. `None` without long-term pictures.
    pub(super) long_term_in_use: Option<Vec<bool>>,
    pub(super) temporal_mvp: bool,
}

impl Sps {
    /// 7.3.2.2, and the ID.
    pub(super) fn read(bits: &mut Bits<'_>) -> Read<(u32, Self)> {
        bits.skip(4)?; // sps_video_parameter_set_id
        let sub_layers = bits.u(3)?;
        bits.skip(1)?; // sps_temporal_id_nesting_flag
        let profile = profile_tier_level(bits, sub_layers)?;
        let id = bits.ue_to(15, "sps_seq_parameter_set_id")?;
        let chroma_format = bits.ue_to(3, "chroma_format_idc")?;
        let separate_colour_planes = bits.flag_if(chroma_format == 3)?;
        let size = [bits.ue()?, bits.ue()?];
        if bits.flag()? {
            bits.skip_codes(4)?; // conformance window
        }
        bits.skip_codes(2)?; // bit depths
        let order_lsb_bits = bits.ue_to(12, "log2_max_pic_order_cnt_lsb_minus4")? + 4;
        let orderings = if bits.flag()? { sub_layers + 1 } else { 1 };
        bits.skip_codes(3 * orderings)?;
        let smallest_block = bits.ue_to(3, "log2_min_luma_coding_block_size_minus3")? + 3;
        let tree_block = 1 << (smallest_block + bits.ue_to(3, "the coding tree block size")?);
        bits.skip_codes(4)?; // transform sizes and depths
        if bits.flag()? && bits.flag()? {
            scaling_lists(bits)?;
        }
        bits.skip(1)?; // amp_enabled_flag
        let sao = bits.flag()?;
        if bits.flag()? {
            bits.skip(8)?; // PCM bit depths
            bits.skip_codes(2)?;
            bits.skip(1)?;
        }
        let mut short_term_sets = Vec::new();
        for _ in 0..bits.ue_to(64, "num_short_term_ref_pic_sets")? {
            short_term_sets.push(ShortTermSet::read(bits, &short_term_sets, false)?);
        }
        let long_term_in_use = if bits.flag()? {
            let candidates = 0..bits.ue_to(32, "num_long_term_ref_pics_sps")?;
            Some(
                candidates
                    .map(|_| bits.skip(order_lsb_bits).and(bits.flag()))
                    .collect::<Read<_>>()?,
            )
        } else {
            None
        };
        let sps = Self {
            screen_content: SCREEN_CONTENT_PROFILES.contains(&profile),
            separate_colour_planes,
            has_chroma: chroma_format != 0 && !separate_colour_planes,
            coding_tree_blocks: size
                .iter()
                .map(|len| u64::from(len.div_ceil(tree_block)))
                .product(),
            order_lsb_bits,
            sao,
            short_term_sets,
            long_term_in_use,
            temporal_mvp: bits.flag()?,
        };
        Ok((id, sps))
    }
}

/// 7.3.3. Gives general_profile_idc.
fn profile_tier_level(bits: &mut Bits<'_>, sub_layers: u32) -> Read<u32> {
    const PROFILE_BITS: u32 = 88;
    const LEVEL_BITS: u32 = 8;
    let profile = bits.u(8)? & 0x1f;
    bits.skip(PROFILE_BITS - 8 + LEVEL_BITS)?;
    let mut len = if sub_layers > 0 { 2 * (8 - sub_layers) } else { 0 };
    for _ in 0..sub_layers {
        len += PROFILE_BITS * bits.u(1)? + LEVEL_BITS * bits.u(1)?;
    }
    bits.skip(len)?;
    Ok(profile)
}

/// 7.3.4.
fn scaling_lists(bits: &mut Bits<'_>) -> Read {
    // The two larger sizes have a DC coefficient beside their 64.
    for (matrices, coefficients) in [(6, 16), (6, 64), (6, 65), (2, 65)] {
        for _ in 0..matrices {
            let codes = if bits.flag()? { coefficients } else { 1 };
            bits.skip_codes(codes)?;
        }
    }
    Ok(())
}

pub(super) fn reference_count(bits: &mut Bits<'_>) -> Read<u32> {
    Ok(bits.ue_to(14, "the number of reference pictures")? + 1)
}

#[derive(Clone, Debug, Default)]
pub(super) struct Pps {
    pub(super) sps_id: u32,
    pub(super) dependent_segments: bool,
    pub(super) output_flag: bool,
    pub(super) extra_header_bits: u32,
    pub(super) cabac_init: bool,
    /// The default length of each reference picture list.
    pub(super) references: [u32; 2],
    pub(super) chroma_qp_offsets: bool,
    /// For slices with one list, and with two.
    pub(super) explicit_weights: [bool; 2],
    pub(super) entry_points: bool,
    pub(super) loop_filter_across_slices: bool,
    pub(super) deblocking_override: bool,
    pub(super) deblocking: bool,
    pub(super) list_modification: bool,
    pub(super) header_extension: bool,
    pub(super) chroma_qp_offset_list: bool,
    pub(super) screen_content: bool,
}

impl Pps {
    /// 7.3.2.3, and the ID.
    pub(super) fn read(bits: &mut Bits<'_>) -> Read<(u32, Self)> {
        let id = bits.ue_to(63, "pps_pic_parameter_set_id")?;
        let mut pps = Self { sps_id: bits.ue()?, deblocking: true, ..Self::default() };
        pps.dependent_segments = bits.flag()?;
        pps.output_flag = bits.flag()?;
        pps.extra_header_bits = bits.u(3)?;
        bits.skip(1)?; // sign_data_hiding_enabled_flag
        pps.cabac_init = bits.flag()?;
        pps.references = [reference_count(bits)?, reference_count(bits)?];
        bits.skip_codes(1)?; // init_qp_minus26
        bits.skip(1)?; // constrained_intra_pred_flag
        let transform_skip = bits.flag()?;
        let qp_delta_depth = bits.u(1)?;
        bits.skip_codes(qp_delta_depth + 2)?; // and the two chroma offsets
        pps.chroma_qp_offsets = bits.flag()?;
        pps.explicit_weights = [bits.flag()?, bits.flag()?];
        bits.skip(1)?; // transquant_bypass_enabled_flag
        let tiles = bits.flag()?;
        pps.entry_points = bits.flag()? || tiles;
        if tiles {
            let edges = bits.ue()?.saturating_add(bits.ue()?);
            if !bits.flag()? {
                bits.skip_codes(edges)?;
            }
            bits.skip(1)?; // loop_filter_across_tiles_enabled_flag
        }
        pps.loop_filter_across_slices = bits.flag()?;
        if bits.flag()? {
            pps.deblocking_override = bits.flag()?;
            pps.deblocking = !bits.flag()?;
            bits.skip_codes(if pps.deblocking { 2 } else { 0 })?;
        }
        if bits.flag()? {
            scaling_lists(bits)?;
        }
        pps.list_modification = bits.flag()?;
        bits.skip_codes(1)?; // log2_parallel_merge_level_minus2
        pps.header_extension = bits.flag()?;
        if bits.flag()? {
            let range_extension = bits.flag()?;
            bits.skip(2)?; // the extensions for layers and 3D
            pps.screen_content = bits.flag()?;
            bits.skip(4)?;
            if range_extension {
                bits.skip_codes(transform_skip.into())?;
                bits.skip(1)?; // cross_component_prediction_enabled_flag
                pps.chroma_qp_offset_list = bits.flag()?;
            }
        }
        Ok((id, pps))
    }
}
