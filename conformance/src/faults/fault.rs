//! What a fault is.

use scramcheck_reference::stream::PacketFilter;
use scramcheck_reports::Role;

use super::bench::Bench;
use super::payload_cipher::CipherFault;
use super::triple_des::WordCipherFor;
use crate::error::Result;
use crate::profile::{Profile, Setup};

/// One way to get a standard wrong.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) id: &'static str,
    /// What it breaks. Where its profiles have different standards, there is one from each.
    pub(crate) requirements: &'static [&'static str],
    /// What such an implementation does.
    pub(crate) description: &'static str,
    /// How to mend it.
    pub(crate) hint: &'static str,
    pub(crate) roles: &'static [Role],
    /// Where it can occur. The self-test takes the first.
    pub(crate) profiles: &'static [Profile],
    /// The ways in which it gets written, which differ in small things. `--fault` takes the first.
    pub(super) forms: &'static [Form],
    /// The findings by which a capture shows it, as rule and symptom. A fault that shows in the
    /// payloads or in the ECMs' words needs none.
    pub(super) signs: &'static [(&'static str, &'static str)],
}

/// How a fault is built.
#[derive(Clone, Copy, Debug)]
pub(super) enum Form {
    /// The reference, with another payload cipher.
    Cipher(CipherFault),
    /// The reference, with another way to encrypt the words of BISS ECMs.
    SessionKey(WordCipherFor),
    /// Anything else.
    Filter(fn(&Bench<'_>) -> Result<Filter>),
}

pub(super) type Filter = Box<dyn PacketFilter>;

impl Fault {
    pub(crate) fn applies_to(&self, profile: Profile, role: Role) -> bool {
        self.profiles.contains(&profile) && self.roles.contains(&role)
    }

    /// A scrambler or descrambler that has this fault.
    pub(crate) fn build(&self, profile: Profile, role: Role, setup: &Setup) -> Result<Filter> {
        self.forms[0].build(&Bench::new(profile, role, setup)?)
    }
}

impl Form {
    pub(super) fn build(self, bench: &Bench<'_>) -> Result<Filter> {
        match self {
            Self::Cipher(fault) => fault.build(bench),
            Self::SessionKey(cipher_for) => super::triple_des::build(bench, cipher_for),
            Self::Filter(build) => build(bench),
        }
    }
}

pub(super) const BOTH_ROLES: &[Role] = &Role::ALL;
pub(super) const SCRAMBLER: &[Role] = &[Role::Scrambler];
pub(super) const DESCRAMBLER: &[Role] = &[Role::Descrambler];

/// Groups of profiles that faults have in common.
pub(super) mod profiles {
    use crate::profile::Profile::{self, *};

    pub(in crate::faults) const IDSA: &[Profile] = &[Idsa];
    pub(in crate::faults) const CISSA: &[Profile] = &[Cissa, Biss2Mode1, Biss2ModeE];
    pub(in crate::faults) const CSA: &[Profile] =
        &[Csa, BissMode1, BissMode2, BissMode3, BissModeE];
    /// A cipher and its descriptor, with an even and an odd key.
    pub(in crate::faults) const PLAIN: &[Profile] = &[Idsa, Csa, Cissa];
    pub(in crate::faults) const BISS_FIXED: &[Profile] = &[BissMode1, BissModeE];
    pub(in crate::faults) const BISS_ECM: &[Profile] = &[BissMode2, BissMode3];
    pub(in crate::faults) const BISS: &[Profile] = &[BissMode1, BissMode2, BissMode3, BissModeE];
    pub(in crate::faults) const CHANGING_KEYS: &[Profile] =
        &[Idsa, Csa, Cissa, BissMode2, BissMode3];
    pub(in crate::faults) const ANY: &[Profile] =
        &[Idsa, Csa, Cissa, BissMode1, BissMode2, BissMode3, BissModeE, Biss2Mode1, Biss2ModeE];
}
