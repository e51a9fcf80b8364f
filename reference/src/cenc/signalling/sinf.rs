//! `sinf` with its `frma`, `schm` and `tenc`: how a sample entry is protected.

use crate::cenc::error::Result;
use crate::cenc::mp4::{Fields, FourCc, Mp4Box, Put};
use crate::cenc::{Iv, Kid, Pattern, Scheme};

/// Where samples get their IV.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(clippy::exhaustive_enums, reason = "ISO/IEC 23001-7 allows these values only")]
pub enum IvSource {
    /// Nowhere, as they are not protected.
    None,
    /// Each has its own, of 8 bytes.
    PerSample8,
    /// Each has its own, of 16 bytes.
    PerSample16,
    /// They all have this one.
    Constant(Iv),
}

impl IvSource {
    /// Per_Sample_IV_Size: how many bytes of each sample's record are its IV.
    pub fn per_sample_size(self) -> u8 {
        match self {
            Self::PerSample8 => 8,
            Self::PerSample16 => 16,
            Self::None | Self::Constant(_) => 0,
        }
    }
}

/// The fields that `tenc` gives for a track, and a `seig` entry for a group of samples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KeyParameters {
    /// Whether the samples are encrypted.
    pub is_protected: bool,
    /// Where they get their IV.
    pub iv: IvSource,
    /// Names their key.
    pub kid: Kid,
    /// Which of their blocks are encrypted.
    pub pattern: Pattern,
}

impl KeyParameters {
    /// For samples that are not encrypted.
    pub const CLEAR: Self =
        Self { is_protected: false, iv: IvSource::None, kid: Kid([0; 16]), pattern: Pattern::NONE };

    pub(super) fn read(fields: &mut Fields<'_>) -> Result<Self> {
        let [_reserved, pattern, is_protected, iv_size] = fields.array("the IV size")?;
        let kid = Kid(fields.array("the KID")?);
        let is_protected = match is_protected {
            0 => false,
            1 => true,
            other => {
                return Err(fields.malformed(format_args!("isProtected is {other}, not 0 or 1")));
            }
        };
        let iv = match iv_size {
            8 => IvSource::PerSample8,
            16 => IvSource::PerSample16,
            0 if is_protected => {
                let size = fields.u8("constant_IV_size")?;
                let iv =
                    Iv::new(fields.bytes(size.into(), "the constant IV")?).ok_or_else(|| {
                        fields.malformed(format_args!(
                            "the constant IV has {size} bytes, not 8 or 16"
                        ))
                    })?;
                IvSource::Constant(iv)
            }
            0 => IvSource::None,
            size => {
                return Err(fields.malformed(format_args!("the IV size is {size}, not 0, 8 or 16")));
            }
        };
        Ok(Self { is_protected, iv, kid, pattern: Pattern::from_byte(pattern) })
    }

    pub(super) fn to_bytes(self) -> Vec<u8> {
        let mut bytes =
            vec![0, self.pattern.to_byte(), self.is_protected.into(), self.iv.per_sample_size()];
        bytes.put(&self.kid.0);
        if let IvSource::Constant(iv) = self.iv {
            bytes.put(&[iv.as_bytes().len() as u8]).put(iv.as_bytes());
        }
        bytes
    }
}

/// The track encryption box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tenc {
    /// 0, or 1 to have a pattern.
    pub version: u8,
    /// What holds for samples in no `seig` group.
    pub defaults: KeyParameters,
}

impl Tenc {
    /// Reads the box. In version 0 the byte of the pattern is reserved, and is ignored.
    ///
    /// # Errors
    ///
    /// If a field is missing or has a value that is not allowed, or bytes are left over.
    pub fn parse(tenc: &Mp4Box) -> Result<Self> {
        let mut fields = tenc.fields();
        let (version, _) = fields.version_and_flags(1)?;
        let mut defaults = KeyParameters::read(&mut fields)?;
        fields.finish()?;
        if version == 0 {
            defaults.pattern = Pattern::NONE;
        }
        Ok(Self { version, defaults })
    }

    /// Writes the box.
    pub fn to_box(&self) -> Mp4Box {
        let mut tenc = Mp4Box::full(FourCc::TENC, self.version, 0);
        tenc.data.put(&self.defaults.to_bytes());
        tenc
    }
}

/// The protection scheme information box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sinf {
    /// From `frma`: the type that the sample entry had when it was clear.
    pub original_format: FourCc,
    /// From `schm`.
    pub scheme_type: FourCc,
    /// From `schm`: [`Sinf::SCHEME_VERSION`] in every edition so far.
    pub scheme_version: u32,
    /// From `schi`. Only a scheme outside common encryption can be without it.
    pub tenc: Option<Tenc>,
}

impl Sinf {
    /// Version 1.0.
    pub const SCHEME_VERSION: u32 = 0x0001_0000;

    /// The box for an entry of `original_format` under `scheme`.
    pub fn new(original_format: FourCc, scheme: Scheme, defaults: KeyParameters) -> Self {
        Self {
            original_format,
            scheme_type: scheme.scheme_type(),
            scheme_version: Self::SCHEME_VERSION,
            tenc: Some(Tenc { version: scheme.has_pattern().into(), defaults }),
        }
    }

    /// Reads the box.
    ///
    /// # Errors
    ///
    /// If `frma`, `schm` or, for common encryption, `tenc` is missing or malformed.
    pub fn parse(sinf: &Mp4Box) -> Result<Self> {
        let original_format = sinf.require(&[FourCc::FRMA])?.fields().four_cc("data_format")?;
        let mut schm = sinf.require(&[FourCc::SCHM])?.full_fields()?;
        let scheme_type = schm.four_cc("scheme_type")?;
        let scheme_version = schm.u32("scheme_version")?;
        let tenc = Scheme::from_type(scheme_type)
            .map(|_| Tenc::parse(sinf.require(&[FourCc::SCHI, FourCc::TENC])?))
            .transpose()?;
        Ok(Self { original_format, scheme_type, scheme_version, tenc })
    }

    /// The scheme, if it is one of common encryption.
    pub fn scheme(&self) -> Option<Scheme> {
        Scheme::from_type(self.scheme_type)
    }

    /// Writes the box.
    pub fn to_box(&self) -> Mp4Box {
        let frma = Mp4Box::new(FourCc::FRMA, self.original_format.0.to_vec());
        let mut schm = Mp4Box::full(FourCc::SCHM, 0, 0);
        schm.data.put(&self.scheme_type.0).put_u32(self.scheme_version);
        let schi = self.tenc.map(|tenc| Mp4Box::container(FourCc::SCHI, vec![tenc.to_box()]));
        Mp4Box::container(FourCc::SINF, [frma, schm].into_iter().chain(schi).collect())
    }
}
