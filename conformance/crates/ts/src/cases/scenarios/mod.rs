//! Cases that are about what happens in a stream over time, not about one payload.
//!
//! Each is a [`Scenario`] in a file of its family, and a name in that file's `ALL`. The catalogue
//! says which requirements it judges.

mod biss_ca;
mod ecms;
mod key_changes;
mod mpeg2dcf;
mod reception;
mod services;
mod signalling;
mod words;

use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_core::feature::Feature;
use scramcheck_core::keys::KeyTravel;
use scramcheck_reports::Role;

use crate::cases::builder::{BuiltStimulus, StimulusBuilder};
use crate::system::TransportProfile;

/// A body long enough for anything that takes no more than a few packets to show.
const BRIEF: Duration = Duration::from_millis(480);

/// One such case.
#[derive(Debug)]
pub(crate) struct Scenario {
    pub(crate) id: &'static str,
    /// What the stream does, and so what it catches.
    pub(crate) description: &'static str,
    pub(crate) roles: &'static [Role],
    /// Whether it means anything under a profile.
    pub(crate) suits: fn(&dyn TransportProfile) -> bool,
    /// The target must declare one feature out of each group.
    pub(crate) needs: fn(&dyn TransportProfile) -> &'static [&'static [Feature]],
    pub(super) make: fn(&StimulusBuilder<'_>) -> Result<BuiltStimulus>,
}

impl Scenario {
    pub(super) fn is_enduring(&self) -> bool {
        ENDURING.iter().any(|it| it.id == self.id)
    }

    pub(super) fn only_warns(&self) -> bool {
        biss_ca::ONLY_WARN.contains(&self.id)
    }

    pub(super) fn applies(&self, builder: &StimulusBuilder<'_>) -> bool {
        self.roles.contains(&builder.role()) && (self.suits)(builder.profile)
    }
}

/// Those that take minutes. They came with the second edition.
pub(super) const ENDURING: &[Scenario] = &[words::QUOTA];

/// Every scenario.
pub(crate) fn all() -> impl Iterator<Item = &'static Scenario> {
    [
        key_changes::ALL,
        reception::ALL,
        signalling::ALL,
        services::ALL,
        ecms::ALL,
        biss_ca::ALL,
        mpeg2dcf::ALL,
        words::ALL,
        ENDURING,
    ]
    .into_iter()
    .flatten()
}

const RECEIVER: &[Role] = &[Role::Descrambler];
const SCRAMBLER: &[Role] = &[Role::Scrambler];

/// Whether we can scramble under the profile.
fn has_cipher(profile: &dyn TransportProfile) -> bool {
    profile.algorithm().is_some()
}

/// Whether the user gives the very keys of the cipher, and no CA system is involved.
fn has_plain_keys(profile: &dyn TransportProfile) -> bool {
    has_cipher(profile) && profile.key_travel() == KeyTravel::EvenOddOrList
}

fn has_ecms(profile: &dyn TransportProfile) -> bool {
    profile.key_travel() == KeyTravel::Ecm
}

/// Whether its ECMs are those of BISS modes 2 and 3.
fn has_biss_ecms(profile: &dyn TransportProfile) -> bool {
    profile.key_format().escrows
}

fn no_feature(_: &dyn TransportProfile) -> &'static [&'static [Feature]] {
    &[]
}
