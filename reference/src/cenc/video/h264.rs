//! The parameter sets and slice header of ITU-T H.264, clause 7.3.

use std::collections::BTreeMap;

use super::bits::{Bits, Problem, Read, index_bits};

#[derive(Clone, Debug, Default)]
pub(super) struct ParameterSets {
    sequence: BTreeMap<u32, Sps>,
    picture: BTreeMap<u32, Pps>,
}

impl ParameterSets {
    /// Reads a NAL unit up to its slice data, and tells whether it has any.
    pub(super) fn read(&mut self, bits: &mut Bits<'_>) -> Read<bool> {
        let is_reference = bits.u(3)? & 3 != 0;
        match bits.u(5)? {
            nal_type @ (1 | 2 | 5) => {
                self.slice_header(bits, nal_type == 5, is_reference)?;
                bits.skip_codes((nal_type == 2).into())?; // slice_id of partition A
                return Ok(true);
            }
            3 | 4 => return Err(Problem::Extension("data partitioning")),
            19..=21 => return Err(Problem::Extension("more than one layer or view")),
            7 => self.sequence.extend([Sps::read(bits)?]),
            8 => self.picture.extend([Pps::read(bits)?]),
            _ => {}
        }
        Ok(false)
    }

    /// 7.3.3.
    fn slice_header(&self, bits: &mut Bits<'_>, is_idr: bool, is_reference: bool) -> Read {
        bits.skip_codes(1)?; // first_mb_in_slice
        let slice_type = bits.ue_to(9, "slice_type")? % 5;
        let lists = match slice_type {
            P | SP => 1,
            B => 2,
            _ => 0,
        };
        let id = bits.ue()?;
        let pps = self.picture.get(&id).ok_or(Problem::MissingSet("PPS", id))?;
        let sps = self.sequence.get(&pps.sps_id).ok_or(Problem::MissingSet("SPS", pps.sps_id))?;

        bits.skip(if sps.separate_colour_planes { 2 } else { 0 } + sps.frame_num_bits)?;
        let is_field = bits.flag_if(!sps.frames_only)?;
        bits.flag_if(is_field)?; // bottom_field_flag
        bits.skip_codes(is_idr.into())?; // idr_pic_id
        let bottom_delta = u32::from(pps.bottom_field_order && !is_field);
        match sps.order {
            PictureOrder::Lsb { bits: len } => bits.skip(len).and(bits.skip_codes(bottom_delta))?,
            PictureOrder::Deltas => bits.skip_codes(1 + bottom_delta)?,
            PictureOrder::Implied => {}
        }
        bits.skip_codes(pps.redundant_pictures.into())?;
        bits.flag_if(slice_type == B)?; // direct_spatial_mv_pred_flag

        let mut references = pps.references;
        let references = &mut references[..lists];
        if bits.flag_if(lists > 0)? {
            for count in references.iter_mut() {
                *count = reference_count(bits)?;
            }
        }
        for _ in 0..lists {
            reference_list_modification(bits)?;
        }
        if lists > 0 && pps.explicit_weights[lists - 1] {
            prediction_weights(bits, references, sps.has_chroma)?;
        }
        if is_reference {
            reference_marking(bits, is_idr)?;
        }
        bits.skip_codes(u32::from(pps.cabac && lists > 0) + 1)?; // cabac_init_idc, slice_qp_delta
        bits.flag_if(slice_type == SP)?; // sp_for_switch_flag
        bits.skip_codes(matches!(slice_type, SP | SI).into())?; // slice_qs_delta
        if pps.deblocking_control && bits.ue()? != 1 {
            bits.skip_codes(2)?;
        }
        if let Some(rate) = pps.slice_group_change_rate {
            bits.skip(index_bits(sps.map_units.div_ceil(rate) + 1))?;
        }
        Ok(())
    }
}

// Values of slice_type, modulo 5.
const P: u32 = 0;
const B: u32 = 1;
const SP: u32 = 3;
const SI: u32 = 4;

fn reference_count(bits: &mut Bits<'_>) -> Read<u32> {
    Ok(bits.ue_to(31, "the number of reference pictures")? + 1)
}

/// 7.3.3.1, for one list.
fn reference_list_modification(bits: &mut Bits<'_>) -> Read {
    if bits.flag()? {
        while bits.ue_to(3, "modification_of_pic_nums_idc")? != 3 {
            bits.skip_codes(1)?;
        }
    }
    Ok(())
}

/// 7.3.3.2.
fn prediction_weights(bits: &mut Bits<'_>, references: &[u32], has_chroma: bool) -> Read {
    bits.skip_codes(1 + u32::from(has_chroma))?;
    for _ in 0..references.iter().sum() {
        if bits.flag()? {
            bits.skip_codes(2)?;
        }
        if bits.flag_if(has_chroma)? {
            bits.skip_codes(4)?;
        }
    }
    Ok(())
}

/// 7.3.3.3.
fn reference_marking(bits: &mut Bits<'_>, is_idr: bool) -> Read {
    if is_idr {
        return bits.skip(2);
    }
    if bits.flag()? {
        loop {
            match bits.ue_to(6, "memory_management_control_operation")? {
                0 => break,
                3 => bits.skip_codes(2)?,
                5 => {}
                _ => bits.skip_codes(1)?,
            }
        }
    }
    Ok(())
}

/// What a slice header has of the picture order count.
#[derive(Clone, Copy, Debug)]
enum PictureOrder {
    Lsb { bits: u32 },
    Deltas,
    Implied,
}

#[derive(Clone, Debug)]
struct Sps {
    separate_colour_planes: bool,
    has_chroma: bool,
    frame_num_bits: u32,
    order: PictureOrder,
    map_units: u64,
    frames_only: bool,
}

impl Sps {
    /// 7.3.2.1.1, and the ID.
    fn read(bits: &mut Bits<'_>) -> Read<(u32, Self)> {
        let profile = bits.u(8)?;
        bits.skip(16)?; // constraints and level
        let id = bits.ue_to(31, "seq_parameter_set_id")?;
        let (mut chroma_format, mut separate_colour_planes) = (1, false);
        if matches!(
            profile,
            44 | 83 | 86 | 100 | 110 | 118 | 122 | 128 | 134 | 135 | 138 | 139 | 244
        ) {
            chroma_format = bits.ue_to(3, "chroma_format_idc")?;
            separate_colour_planes = bits.flag_if(chroma_format == 3)?;
            bits.skip_codes(2)?; // bit depths
            bits.skip(1)?; // qpprime_y_zero_transform_bypass_flag
            if bits.flag()? {
                for list in 0..if chroma_format == 3 { 12 } else { 8 } {
                    scaling_list(bits, if list < 6 { 16 } else { 64 })?;
                }
            }
        }
        let frame_num_bits = bits.ue_to(12, "log2_max_frame_num_minus4")? + 4;
        let order = match bits.ue_to(2, "pic_order_cnt_type")? {
            0 => {
                PictureOrder::Lsb { bits: bits.ue_to(12, "log2_max_pic_order_cnt_lsb_minus4")? + 4 }
            }
            1 => {
                let always_zero = bits.flag()?;
                bits.skip_codes(2)?;
                let cycle = bits.ue_to(255, "num_ref_frames_in_pic_order_cnt_cycle")?;
                bits.skip_codes(cycle)?;
                if always_zero { PictureOrder::Implied } else { PictureOrder::Deltas }
            }
            _ => PictureOrder::Implied,
        };
        bits.skip_codes(1)?; // max_num_ref_frames
        bits.skip(1)?; // gaps_in_frame_num_value_allowed_flag
        let map_units = (u64::from(bits.ue()?) + 1) * (u64::from(bits.ue()?) + 1);
        let frames_only = bits.flag()?;
        let has_chroma = chroma_format != 0 && !separate_colour_planes;
        let sps = Self {
            separate_colour_planes,
            has_chroma,
            frame_num_bits,
            order,
            map_units,
            frames_only,
        };
        Ok((id, sps))
    }
}

/// 7.3.2.1.1.1, with the flag that says whether the list is there. A scale of 0 ends it early.
fn scaling_list(bits: &mut Bits<'_>, len: u32) -> Read {
    if bits.flag()? {
        let mut scale = 8;
        for _ in 0..len {
            scale = (scale + bits.se()?).rem_euclid(256);
            if scale == 0 {
                break;
            }
        }
    }
    Ok(())
}

#[derive(Clone, Debug)]
struct Pps {
    sps_id: u32,
    cabac: bool,
    bottom_field_order: bool,
    slice_group_change_rate: Option<u64>,
    /// The default length of each reference picture list.
    references: [u32; 2],
    /// For slices with one list, and with two.
    explicit_weights: [bool; 2],
    deblocking_control: bool,
    redundant_pictures: bool,
}

impl Pps {
    /// 7.3.2.2, and the ID.
    fn read(bits: &mut Bits<'_>) -> Read<(u32, Self)> {
        let id = bits.ue_to(255, "pic_parameter_set_id")?;
        let sps_id = bits.ue()?;
        let cabac = bits.flag()?;
        let bottom_field_order = bits.flag()?;
        let slice_group_change_rate = slice_groups(bits)?;
        let references = [reference_count(bits)?, reference_count(bits)?];
        let explicit_weights = [bits.flag()?, bits.u(2)? == 1];
        bits.skip_codes(3)?; // quantisers
        let deblocking_control = bits.flag()?;
        bits.skip(1)?; // constrained_intra_pred_flag
        let pps = Self {
            sps_id,
            cabac,
            bottom_field_order,
            slice_group_change_rate,
            references,
            explicit_weights,
            deblocking_control,
            redundant_pictures: bits.flag()?,
        };
        Ok((id, pps))
    }
}

/// Passes over the slice group map, and gives its change rate if it has one.
fn slice_groups(bits: &mut Bits<'_>) -> Read<Option<u64>> {
    let groups = bits.ue_to(7, "num_slice_groups_minus1")? + 1;
    if groups == 1 {
        return Ok(None);
    }
    match bits.ue_to(6, "slice_group_map_type")? {
        0 => bits.skip_codes(groups)?,
        1 => {}
        2 => bits.skip_codes(2 * (groups - 1))?,
        6 => (0..=bits.ue()?).try_for_each(|_| bits.skip(index_bits(groups.into())))?,
        _ => {
            bits.skip(1)?; // slice_group_change_direction_flag
            return Ok(Some(u64::from(bits.ue()?) + 1));
        }
    }
    Ok(None)
}
