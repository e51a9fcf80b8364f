//! Common encryption (ISO/IEC 23001-7) of ISO media files, as ITU-T J.1006 uses it.
//!
//! | to | use |
//! | --- | --- |
//! | encrypt or decrypt a file | [`encrypt()`] with [`Settings`], [`decrypt()`] |
//! | do so segment by segment, or change how it is done | [`Rewriter`], [`Encrypter`], [`Decrypter`] |
//! | make a DASH presentation | [`dash`] |
//! | deliver rotating keys in the media | [`drm`] |
//! | look at a file's samples and their protection | [`mp4`], [`TableProtection`] |
//! | encrypt or decrypt one sample | [`SampleCipher`], [`video`] |
//!
//! Files are whatever the caller can read and seek, and are never loaded whole.

pub mod dash;
mod decrypt;
pub mod drm;
mod encrypt;
mod error;
mod ids;
pub mod mp4;
mod rewrite;
mod scheme;
mod signalling;
pub mod video;

pub use decrypt::{Decrypter, KeySource, decrypt};
pub use encrypt::{CommonSystem, Encrypter, KeySchedule, ProtectionSystem, Settings, encrypt};
pub use error::{Error, Flaw};
pub use ids::{AesKey, ContentKey, Iv, Kid, SystemId};
pub use rewrite::{Rewriter, SampleQueue, Transform};
pub use scheme::{Pattern, SampleCipher, SampleProtection, Scheme, Subsample};
pub use signalling::{
    AuxiliaryType, GroupRun, IvSource, KeyParameters, Pssh, Saio, Saiz, SampleKeying, SampleRecord,
    SeigGroups, SeigRuns, Senc, SencRecords, Sinf, TableProtection, Tenc,
};
