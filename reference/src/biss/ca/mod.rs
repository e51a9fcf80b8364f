//! BISS-CA: words that change, under session keys that each entitled receiver gets by RSA.
//!
//! The mode is defined in EBU Tech 3292-s1. This follows its worked example and two independent public
//! implementations, not its text.
//!
//! | key | protected by | travels in |
//! | --- | --- | --- |
//! | the session word, for DVB-CISSA | AES-128 under a [`SessionKey`] | an [`Ecm`] |
//! | the session key, in [`SessionData`] | RSA-OAEP under each receiver's [`PublicKey`] | an [`Emm`] |
//!
//! ```
//! use std::time::Duration;
//!
//! use scramcheck_reference::biss::ca::{Entitlement, PrivateKey};
//!
//! let key = PrivateKey::example();
//! assert_eq!(key.public().id().to_string(), "1D68E8A452155523");
//!
//! let mut entitlement = Entitlement::new(key.public().clone());
//! entitlement.until = Some(Duration::from_secs(60));
//! ```

mod ecm;
mod emm;
mod keys;
mod ladder;
mod receiver;
mod roster;
mod schedule;
mod scheme;
mod session;
mod session_data;
#[cfg(test)]
mod tests;

pub use self::ecm::{Ecm, SessionKey, Words};
pub use self::emm::{Emm, Entry};
pub use self::keys::{KeyError, KeyId, PrivateKey, PublicKey, Sealed};
pub use self::ladder::Ladder;
pub use self::receiver::Receiver;
pub use self::roster::Roster;
pub use self::schedule::{Entitlement, Stage};
pub use self::scheme::CaScheme;
pub use self::session::Session;
pub use self::session_data::{Flags, Item, SessionData};
use crate::ts::{CaSystemId, Descriptor, SectionError};

/// The CA_system_ID of BISS-CA.
pub const SYSTEM_ID: CaSystemId = CaSystemId(0x2610);

/// A structure of BISS-CA that cannot be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// It breaks the syntax of sections or descriptors.
    #[error(transparent)]
    Section(#[from] SectionError),
    /// A field has a value that has no known meaning.
    #[error("{field} is {found}, and only {known} is known")]
    Unknown {
        /// The field's name in the standard.
        field: &'static str,
        /// Its value.
        found: usize,
        /// The only value that is known.
        known: usize,
    },
    /// Something that it must have is not there.
    #[error("it has no {0}")]
    Missing(&'static str),
    /// The private key does not open session data as RSA-OAEP with SHA-256.
    #[error("the private key does not open it as RSA-OAEP with SHA-256")]
    NotOpened,
}

fn expect(field: &'static str, found: impl Into<usize>, known: usize) -> Result<(), FormatError> {
    let found = found.into();
    if found == known { Ok(()) } else { Err(FormatError::Unknown { field, found, known }) }
}

/// A loop of descriptors behind its 12-bit length, with `flags` in the four bits above that.
fn counted(flags: u16, descriptors: &[Descriptor]) -> Vec<u8> {
    let bytes = Descriptor::write_loop(descriptors);
    [&(flags << 12 | bytes.len() as u16 & 0x0FFF).to_be_bytes()[..], &bytes].concat()
}
