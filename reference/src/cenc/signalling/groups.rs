//! `seig` sample groups, which override `tenc` for some samples: other keys, or none.

use super::KeyParameters;
use crate::cenc::error::Result;
use crate::cenc::mp4::{FourCc, Mp4Box, Put};

/// Whether `child` is an `sgpd` or `sbgp` of the grouping type `seig`.
pub(crate) fn is_seig(child: &Mp4Box) -> bool {
    matches!(child.kind, FourCc::SGPD | FourCc::SBGP)
        && child.data.get(4..8) == Some(&FourCc::SEIG.0)
}

/// An `sgpd` box of type `seig`: the groups that there are.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SeigGroups {
    /// The groups, which are numbered from 1.
    pub entries: Vec<KeyParameters>,
    /// From version 2: the group of samples that `sbgp` does not mention, or 0 for none.
    pub default_group: u32,
}

impl SeigGroups {
    /// Reads the box in an `stbl` or `traf`, if it has one.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn find(parent: &Mp4Box) -> Result<Option<Self>> {
        parent.all(FourCc::SGPD).find(|sgpd| is_seig(sgpd)).map(Self::parse).transpose()
    }

    /// Reads the box.
    ///
    /// # Errors
    ///
    /// If an entry is malformed, or the lengths and the count do not match its size.
    pub fn parse(sgpd: &Mp4Box) -> Result<Self> {
        let mut fields = sgpd.fields();
        let (version, _) = fields.version_and_flags(2)?;
        fields.four_cc("grouping_type")?;
        let default_length = fields.u32_if(version >= 1, "default_length")?;
        let default_group = fields.u32_if(version >= 2, "the default group")?.unwrap_or(0);
        let mut entries = Vec::new();
        for _ in 0..fields.u32("entry_count")? {
            let length = fields.u32_if(default_length == Some(0), "description_length")?;
            entries.push(match length.or(default_length) {
                Some(length) => {
                    KeyParameters::read(&mut fields.part(length as usize, "an entry")?)?
                }
                None => KeyParameters::read(&mut fields)?,
            });
        }
        fields.finish()?;
        Ok(Self { entries, default_group })
    }

    /// Writes the box, in version 1 unless it has a default group.
    pub fn to_box(&self) -> Mp4Box {
        let entries: Vec<_> = self.entries.iter().map(|entry| entry.to_bytes()).collect();
        let first_length = entries.first().map(Vec::len);
        let common_length = first_length.filter(|&len| entries.iter().all(|e| e.len() == len));
        let mut sgpd = Mp4Box::full(FourCc::SGPD, if self.default_group == 0 { 1 } else { 2 }, 0);
        sgpd.data.put(&FourCc::SEIG.0).put_u32(common_length.unwrap_or(0) as u32);
        if self.default_group != 0 {
            sgpd.data.put_u32(self.default_group);
        }
        sgpd.data.put_u32(entries.len() as u32);
        for entry in entries {
            if common_length.is_none() {
                sgpd.data.put_u32(entry.len() as u32);
            }
            sgpd.data.put(&entry);
        }
        sgpd
    }
}

/// Consecutive samples of one group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GroupRun {
    /// How many samples.
    pub sample_count: u32,
    /// 0 for no group, from 1 for the groups of the track, and from
    /// [`FRAGMENT_LOCAL`](Self::FRAGMENT_LOCAL) + 1 for those of the fragment.
    pub group: u32,
}

impl GroupRun {
    /// What is added to the number of a group that the same `traf` describes.
    pub const FRAGMENT_LOCAL: u32 = 0x1_0000;
}

/// An `sbgp` box of type `seig`: which samples are in which group.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SeigRuns {
    /// The runs, from the first sample on.
    pub runs: Vec<GroupRun>,
}

impl SeigRuns {
    /// Reads the box in an `stbl` or `traf`, if it has one.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn find(parent: &Mp4Box) -> Result<Option<Self>> {
        parent.all(FourCc::SBGP).find(|sbgp| is_seig(sbgp)).map(Self::parse).transpose()
    }

    /// Reads the box.
    ///
    /// # Errors
    ///
    /// If its count does not match its size.
    pub fn parse(sbgp: &Mp4Box) -> Result<Self> {
        let mut fields = sbgp.fields();
        let (version, _) = fields.version_and_flags(1)?;
        fields.four_cc("grouping_type")?;
        fields.u32_if(version == 1, "grouping_type_parameter")?;
        let run = |&[a, b, c, d, group @ ..]: &[u8; 8]| GroupRun {
            sample_count: u32::from_be_bytes([a, b, c, d]),
            group: u32::from_be_bytes(group),
        };
        let runs = fields.table("the table")?.iter().map(run).collect();
        fields.finish()?;
        Ok(Self { runs })
    }

    /// Writes the box.
    pub fn to_box(&self) -> Mp4Box {
        let mut sbgp = Mp4Box::full(FourCc::SBGP, 0, 0);
        sbgp.data.put(&FourCc::SEIG.0).put_u32(self.runs.len() as u32);
        for run in &self.runs {
            sbgp.data.put_u32(run.sample_count).put_u32(run.group);
        }
        sbgp
    }
}
