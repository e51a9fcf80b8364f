//! Keys as people type and store them.
//!
//! Nothing here ever puts a key, or a part of one, into a message or into `Debug` output.

mod cpix;
mod entry;
mod file;
mod format;
mod redact;
mod secret;

use std::collections::BTreeMap;

use scramcheck_reference::biss::ca::{Entitlement, PrivateKey, PublicKey};
use scramcheck_reference::ts::Pid;

pub use self::cpix::{for_each_content_key, is_cpix};
pub use self::entry::{add_escrow, add_key, parse_number, parse_pid, parse_service};
pub use self::file::{for_each_entry, parse_key_file};
pub use self::format::{KeyFormat, KeyTravel, Length};
pub use self::redact::{Redactor, mask_key_like};
pub use self::secret::{Secret, parse_hex};

/// The key ID of common encryption. It is not secret.
pub type Kid = [u8; 16];

/// Everything secret that a user gives for one stream.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Keys {
    /// The key, control word or session word; the even key where there are two.
    pub key: Option<Secret>,
    pub odd_key: Option<Secret>,
    /// Keys in order of use, one for each crypto-period.
    pub list: Vec<Secret>,
    /// Session words of single components, in BISS mode 3.
    pub components: BTreeMap<Pid, Secret>,
    /// Content keys of common encryption.
    pub content_keys: BTreeMap<Kid, Secret>,
    /// BISS key escrows, by the option that an ECM names.
    pub escrows: BTreeMap<u8, Secret>,
    /// The receiver's ID in mode E.
    pub id: Option<Secret>,
    /// Whether the ID was buried by the manufacturer, rather than injected by the operator.
    pub buried_id: bool,
    /// The receivers that a BISS-CA scrambler entitles. They are no secret.
    pub receivers: Vec<Entitlement>,
    /// The key of a BISS-CA receiver.
    pub private_key: Option<PrivateKey>,
}

impl Keys {
    /// What `--key` alone gives.
    pub fn single(key: impl Into<Secret>) -> Self {
        Self { key: Some(key.into()), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.secrets().next().is_none() && self.private_key.is_none() && self.receivers.is_empty()
    }

    /// The keys of a BISS-CA test, in which the holder of `key` is entitled behind the `others`.
    pub fn entitling(others: impl IntoIterator<Item = PublicKey>, key: PrivateKey) -> Self {
        let receivers =
            others.into_iter().filter(|it| it != key.public()).chain([key.public().clone()]);
        Self {
            receivers: receivers.map(Entitlement::new).collect(),
            private_key: Some(key),
            ..Self::default()
        }
    }

    /// Every secret in here.
    pub fn secrets(&self) -> impl Iterator<Item = Secret> {
        [&self.key, &self.odd_key, &self.id]
            .into_iter()
            .flatten()
            .chain(&self.list)
            .chain(self.components.values())
            .chain(self.content_keys.values())
            .chain(self.escrows.values())
            .copied()
    }

    /// `text` without these keys, however they are spelt in it.
    pub fn redact(&self, text: &str) -> String {
        Redactor::new(self.secrets()).redact(text)
    }
}
