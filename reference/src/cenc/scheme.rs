//! The four protection schemes of ISO/IEC 23001-7, and what they do to one sample.

use std::fmt;
use std::ops::Range;

use aes::Aes128;
use aes::cipher::{
    Array, BlockModeDecrypt, BlockModeEncrypt, InnerIvInit, KeyInit, StreamCipher,
    StreamCipherCoreWrapper,
};

use super::error::{Error, Result};
use super::mp4::FourCc;
use super::{AesKey, Iv, Kid};

pub(super) const BLOCK_LEN: usize = 16;

/// A protection scheme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// CTR mode on every protected byte.
    Cenc,
    /// CBC mode on every whole protected block, in one chain per sample.
    Cbc1,
    /// CTR mode on a pattern of whole blocks.
    Cens,
    /// CBC mode on a pattern of whole blocks, with a new chain in each subsample.
    Cbcs,
}

impl Scheme {
    /// Every scheme.
    pub const ALL: &[Self] = &[Self::Cenc, Self::Cbc1, Self::Cens, Self::Cbcs];

    /// The scheme that a `schm` box names, if it is one of common encryption.
    pub fn from_type(scheme_type: FourCc) -> Option<Self> {
        Self::ALL.iter().copied().find(|scheme| scheme.scheme_type() == scheme_type)
    }

    /// Its name in a `schm` box.
    pub fn scheme_type(self) -> FourCc {
        FourCc(match self {
            Self::Cenc => *b"cenc",
            Self::Cbc1 => *b"cbc1",
            Self::Cens => *b"cens",
            Self::Cbcs => *b"cbcs",
        })
    }

    /// Whether it uses CTR mode rather than CBC.
    pub fn is_counter_mode(self) -> bool {
        matches!(self, Self::Cenc | Self::Cens)
    }

    /// Whether it heeds a [`Pattern`].
    pub fn has_pattern(self) -> bool {
        matches!(self, Self::Cens | Self::Cbcs)
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.scheme_type().fmt(f)
    }
}

/// Which blocks of a protected range are encrypted: `crypt` of them, then `skip` are not, and so
/// on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pattern(u8);

impl Pattern {
    /// No pattern, 0:0. Every whole block is encrypted.
    pub const NONE: Self = Self(0);
    /// One block in ten, 1:9, which is what players expect of video.
    pub const VIDEO: Self = Self(0x19);

    /// The pattern `crypt:skip`, if each fits its four bits.
    pub fn new(crypt: u8, skip: u8) -> Option<Self> {
        (crypt < 16 && skip < 16).then_some(Self(crypt << 4 | skip))
    }

    /// The number of encrypted blocks.
    pub fn crypt(self) -> u8 {
        self.0 >> 4
    }

    /// The number of clear blocks that follow them.
    pub fn skip(self) -> u8 {
        self.0 & 0x0f
    }

    pub(super) fn from_byte(byte: u8) -> Self {
        Self(byte)
    }

    pub(super) fn to_byte(self) -> u8 {
        self.0
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.crypt(), self.skip())
    }
}

/// A run of clear bytes and the run of protected bytes after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subsample {
    /// BytesOfClearData.
    pub clear: u16,
    /// BytesOfProtectedData.
    pub protected: u32,
}

/// All that is needed, but the key, to encrypt or decrypt one sample.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SampleProtection {
    /// The scheme.
    pub scheme: Scheme,
    /// Names the key.
    pub kid: Kid,
    /// Ignored by the schemes that have none.
    pub pattern: Pattern,
    /// The sample's own IV, or the constant one.
    pub iv: Iv,
    /// Empty if the whole sample is protected.
    pub subsamples: Vec<Subsample>,
}

impl SampleProtection {
    /// The protected ranges of a sample of `len` bytes.
    ///
    /// # Errors
    ///
    /// If the subsamples do not add up to `len`.
    pub fn protected_ranges(&self, len: usize) -> Result<impl Iterator<Item = Range<usize>>> {
        let whole = self.subsamples.is_empty().then_some(0..len);
        let covered =
            self.subsamples.iter().map(|s| u64::from(s.clear) + u64::from(s.protected)).sum();
        if whole.is_none() && covered != len as u64 {
            return Err(Error::SubsampleSum { covered, size: len as u64 });
        }
        let parts = self.subsamples.iter().scan(0, |end, subsample| {
            let start = *end + usize::from(subsample.clear);
            *end = start + subsample.protected as usize;
            Some(start..*end)
        });
        Ok(whole.into_iter().chain(parts))
    }

    /// The parts of a protected range that go through the cipher.
    ///
    /// Only `cenc` encrypts a partial block. A pattern starts anew in each range, and is followed
    /// for as many whole blocks as there are.
    pub fn encrypted_ranges(&self, protected: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let partial = if self.scheme == Scheme::Cenc { 0 } else { protected.len() % BLOCK_LEN };
        let end = protected.end - partial;
        let (crypt, skip) = if self.scheme.has_pattern() && self.pattern.skip() > 0 {
            let bytes = |blocks| usize::from(blocks) * BLOCK_LEN;
            (bytes(self.pattern.crypt()), bytes(self.pattern.skip()))
        } else {
            (protected.len().max(1), 0)
        };
        (protected.start..end).step_by(crypt + skip).map(move |start| start..end.min(start + crypt))
    }
}

/// Encrypts and decrypts samples under one key.
///
/// ```
/// use scramcheck_reference::cenc::{AesKey, Iv, Kid, Pattern, SampleCipher};
/// use scramcheck_reference::cenc::{SampleProtection, Scheme, Subsample};
///
/// let protection = SampleProtection {
///     scheme: Scheme::Cenc,
///     kid: Kid([1; 16]),
///     pattern: Pattern::NONE,
///     iv: Iv::Short([0; 8]),
///     subsamples: vec![Subsample { clear: 2, protected: 3 }],
/// };
/// let mut sample = [0; 5];
/// SampleCipher::new(&AesKey([0; 16])).encrypt(&protection, &mut sample)?;
/// assert_eq!(sample, [0, 0, 0x66, 0xe9, 0x4b]);
/// # Ok::<(), scramcheck_reference::cenc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SampleCipher(Aes128);

impl SampleCipher {
    /// Expands the key.
    pub fn new(key: &AesKey) -> Self {
        Self(Aes128::new(&key.0.into()))
    }

    /// Encrypts a sample in place.
    ///
    /// # Errors
    ///
    /// If the subsamples do not add up to the sample, which is then left as it was.
    pub fn encrypt(&self, protection: &SampleProtection, sample: &mut [u8]) -> Result<()> {
        if protection.scheme.is_counter_mode() {
            return self.apply_key_stream(protection, sample);
        }
        let start = || cbc::Encryptor::inner_iv_init(&self.0, &protection.iv.block().into());
        each_encrypted_range(protection, sample, start, |chain, bytes| {
            chain.encrypt_blocks(Array::slice_as_chunks_mut(bytes).0);
        })
    }

    /// Decrypts a sample in place.
    ///
    /// # Errors
    ///
    /// If the subsamples do not add up to the sample, which is then left as it was.
    pub fn decrypt(&self, protection: &SampleProtection, sample: &mut [u8]) -> Result<()> {
        if protection.scheme.is_counter_mode() {
            return self.apply_key_stream(protection, sample);
        }
        let start = || cbc::Decryptor::inner_iv_init(&self.0, &protection.iv.block().into());
        each_encrypted_range(protection, sample, start, |chain, bytes| {
            chain.decrypt_blocks(Array::slice_as_chunks_mut(bytes).0);
        })
    }

    /// Only the low 64 bits of the counter block count, and they wrap without a carry.
    fn apply_key_stream(&self, protection: &SampleProtection, sample: &mut [u8]) -> Result<()> {
        let start = || -> ctr::Ctr64BE<&Aes128> {
            let counter = ctr::CtrCore::inner_iv_init(&self.0, &protection.iv.block().into());
            StreamCipherCoreWrapper::from_core(counter)
        };
        each_encrypted_range(protection, sample, start, StreamCipher::apply_keystream)
    }
}

/// Runs a mode over the encrypted bytes of a sample as if they stood together, even in the middle
/// of a block. Only `cbcs` goes back to the IV in each subsample.
fn each_encrypted_range<Mode>(
    protection: &SampleProtection,
    sample: &mut [u8],
    start: impl Fn() -> Mode,
    apply: impl Fn(&mut Mode, &mut [u8]),
) -> Result<()> {
    let mut mode = start();
    for protected in protection.protected_ranges(sample.len())? {
        if protection.scheme == Scheme::Cbcs {
            mode = start();
        }
        for range in protection.encrypted_ranges(protected) {
            apply(&mut mode, &mut sample[range]);
        }
    }
    Ok(())
}
