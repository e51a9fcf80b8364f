//! Common encryption (ISO/IEC 23001-7) of ISO media files, as ITU-T J.1006 uses it.

mod error;
mod ids;
pub mod mp4;
mod scheme;
mod signalling;
pub mod video;

pub use error::Error;
pub use ids::{AesKey, ContentKey, Iv, Kid, SystemId};
pub use scheme::{Pattern, SampleCipher, SampleProtection, Scheme, Subsample};
pub use signalling::{
    AuxiliaryType, GroupRun, IvSource, KeyParameters, Pssh, Saio, Saiz, SampleKeying, SampleRecord,
    SeigGroups, SeigRuns, Senc, SencRecords, Sinf, TableProtection, Tenc,
};
