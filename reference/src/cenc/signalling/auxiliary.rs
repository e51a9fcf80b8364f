//! `saiz` and `saio`: the sizes and places of the samples' records.

use crate::cenc::Scheme;
use crate::cenc::error::Result;
use crate::cenc::mp4::{Fields, FourCc, Mp4Box, Put, uint};

/// What kind of auxiliary information a `saiz` or `saio` is about. In a protected track, a box
/// without one is about the scheme's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AuxiliaryType {
    /// aux_info_type.
    pub kind: FourCc,
    /// aux_info_type_parameter.
    pub parameter: u32,
}

impl AuxiliaryType {
    const PRESENT: u32 = 0x1;

    /// Whether `child` is a `saiz` or `saio` that concerns common encryption.
    pub(crate) fn is_encryption(child: &Mp4Box) -> bool {
        matches!(child.kind, FourCc::SAIZ | FourCc::SAIO)
            && match Self::read(&mut child.fields(), u8::MAX) {
                Ok((_, Some(declared))) => Scheme::from_type(declared.kind).is_some(),
                _ => true,
            }
    }

    /// Reads the version and the type, with which both boxes begin.
    fn read(fields: &mut Fields<'_>, newest: u8) -> Result<(u8, Option<Self>)> {
        let (version, flags) = fields.version_and_flags(newest)?;
        if flags & Self::PRESENT == 0 {
            return Ok((version, None));
        }
        let kind = fields.four_cc("aux_info_type")?;
        Ok((version, Some(Self { kind, parameter: fields.u32("aux_info_type_parameter")? })))
    }

    fn begin_box(declared: Option<Self>, kind: FourCc, version: u8) -> Mp4Box {
        let mut begun = Mp4Box::full(kind, version, declared.map_or(0, |_| Self::PRESENT));
        if let Some(declared) = declared {
            begun.data.put(&declared.kind.0).put_u32(declared.parameter);
        }
        begun
    }
}

/// The sample auxiliary information sizes box.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saiz {
    /// The type that it declares.
    pub declared: Option<AuxiliaryType>,
    /// The size of every record, or 0 if `sizes` lists them.
    pub default_size: u8,
    /// How many samples have a record. Those after them have none.
    pub sample_count: u32,
    /// The size of each record.
    pub sizes: Vec<u8>,
}

impl Saiz {
    /// The shortest box for records of these sizes.
    pub fn new(sizes: Vec<u8>) -> Self {
        let sample_count = sizes.len() as u32;
        let common = sizes.first().filter(|&first| sizes.iter().all(|size| size == first));
        let default_size = common.copied().unwrap_or(0);
        let sizes = if default_size == 0 { sizes } else { Vec::new() };
        Self { declared: None, default_size, sample_count, sizes }
    }

    /// Reads the box.
    ///
    /// # Errors
    ///
    /// If its count does not match its size.
    pub fn parse(saiz: &Mp4Box) -> Result<Self> {
        let mut fields = saiz.fields();
        let (_, declared) = AuxiliaryType::read(&mut fields, 0)?;
        let default_size = fields.u8("default_sample_info_size")?;
        let sample_count = fields.u32("sample_count")?;
        let sizes = fields.rows(sample_count, (default_size == 0).into(), "the table")?.to_vec();
        fields.finish()?;
        Ok(Self { declared, default_size, sample_count, sizes })
    }

    /// The size of the record of the sample at `index`, from 0.
    pub fn size(&self, index: u32) -> u8 {
        let default = if index < self.sample_count { self.default_size } else { 0 };
        self.sizes.get(index as usize).copied().unwrap_or(default)
    }

    /// Writes the box.
    pub fn to_box(&self) -> Mp4Box {
        let mut saiz = AuxiliaryType::begin_box(self.declared, FourCc::SAIZ, 0);
        saiz.data.put(&[self.default_size]).put_u32(self.sample_count).put(&self.sizes);
        saiz
    }
}

/// The sample auxiliary information offsets box.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saio {
    /// 0 for offsets of 32 bits, 1 for 64.
    pub version: u8,
    /// The type that it declares.
    pub declared: Option<AuxiliaryType>,
    /// One offset for all records, or one for each chunk or track run.
    pub offsets: Vec<u64>,
}

impl Saio {
    /// Reads the box.
    ///
    /// # Errors
    ///
    /// If its count does not match its size.
    pub fn parse(saio: &Mp4Box) -> Result<Self> {
        let mut fields = saio.fields();
        let (version, declared) = AuxiliaryType::read(&mut fields, 1)?;
        let count = fields.u32("entry_count")?;
        let len = Self::offset_len(version);
        let offsets = fields.rows(count, len, "the table")?.chunks_exact(len).map(uint).collect();
        fields.finish()?;
        Ok(Self { version, declared, offsets })
    }

    /// Writes the box.
    pub fn to_box(&self) -> Mp4Box {
        let mut saio = AuxiliaryType::begin_box(self.declared, FourCc::SAIO, self.version);
        saio.data.put_u32(self.offsets.len() as u32);
        for offset in &self.offsets {
            saio.data.put(&offset.to_be_bytes()[8 - Self::offset_len(self.version)..]);
        }
        saio
    }

    fn offset_len(version: u8) -> usize {
        if version == 0 { 4 } else { 8 }
    }
}
