//! What the suite needs to know of a profile for transport streams.

use std::fmt::Debug;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::{KeyFormat, KeyTravel, Keys};
use scramcheck_core::profile::{KeyChangeLimits, Profile};
use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::stream::{Descrambler, KeySource, PacketFilter, Scheme, Scrambler};

use super::Setup;

/// A scrambling system for transport streams.
pub trait TransportProfile: Debug + Sync {
    /// Its payload cipher, or `None` if it has none that we can compute.
    fn algorithm(&self) -> Option<Algorithm>;

    /// The keys that it takes, and how they reach the receiver.
    fn key_format(&self) -> KeyFormat;

    /// The catalogue's prefixes of the standards that it is held to, its own first. `mpeg2` and
    /// `suite` go without saying.
    fn standards(&self) -> &'static [&'static str];

    /// The requirements on getting from what the user enters to the control word.
    fn key_requirements(&self) -> &'static [&'static str] {
        &[]
    }

    /// Fixed keys that suit it, for tests. They are no secret.
    fn sample_keys(&self) -> Keys;

    /// What a user would enter to have everything scrambled under `control_word`, if anything.
    fn keys_for(&self, _control_word: Key) -> Option<Keys> {
        None
    }

    /// The fixed control word that `keys` stand for: the inverse of [`Self::keys_for`].
    fn control_word(&self, _keys: &Keys) -> Option<Key> {
        None
    }

    /// The profiles that equipment must support as well if it claims this one (BISS 2.1).
    fn implies(&self) -> &'static [Profile] {
        &[]
    }

    /// Whether a receiver needs the PMT's descriptors. If not, a PMT without any conforms too.
    fn needs_signalling(&self) -> bool {
        true
    }

    /// Whether the way from its keys to the payload rests on a reading that no text confirms. What
    /// judges the payload may then warn, and never fail.
    fn payload_is_provisional(&self) -> bool {
        false
    }

    /// Whether its ECMs are the key stream messages of OMA.
    fn has_key_stream(&self) -> bool {
        false
    }

    /// Whether its keys come in the EMMs of BISS-CA.
    fn has_emms(&self) -> bool {
        false
    }

    /// How often the word may change, if that is limited.
    fn key_change_limits(&self) -> Option<KeyChangeLimits> {
        None
    }

    /// The length in bytes of the control words that its scrambler draws under `setup`.
    fn control_word_len(&self, _setup: &Setup) -> usize {
        self.algorithm().map_or(0, Algorithm::key_len)
    }

    /// The sender's side: signalling, keys and ECMs.
    fn scheme(&self, setup: &Setup) -> Result<Box<dyn Scheme>>;

    /// The receiver's side. It can follow a stream on its own, without a descrambler.
    fn key_source(&self, keys: &Keys) -> Result<Box<dyn KeySource>>;

    /// The reference scrambler.
    fn scrambler(&self, setup: &Setup) -> Result<Box<dyn PacketFilter>> {
        Ok(setup.scrambler(self.scheme(setup)?))
    }

    /// The reference descrambler.
    fn descrambler(&self, setup: &Setup) -> Result<Box<dyn PacketFilter>> {
        Ok(setup.descrambler(self.key_source(&setup.keys)?))
    }

    fn key_travel(&self) -> KeyTravel {
        self.key_format().travel
    }
}

impl Setup {
    /// A scrambler that carries out `scheme` as this setup says.
    pub(crate) fn scrambler(&self, scheme: Box<dyn Scheme>) -> Box<dyn PacketFilter> {
        let ecm_pid = self.ecm_pid.unwrap_or(Scrambler::DEFAULT_ECM_PID);
        Box::new(Scrambler::new(scheme, self.selection.clone()).with_ecm_pid(ecm_pid))
    }

    /// A descrambler that asks `source`, for what this setup selects.
    pub(crate) fn descrambler(&self, source: Box<dyn KeySource>) -> Box<dyn PacketFilter> {
        Box::new(Descrambler::new(source, self.selection.clone()))
    }
}

/// The error for a `--key` that is missing, or of another length than `format` takes.
pub(crate) fn needs_key(format: KeyFormat) -> Error {
    let (noun, digits) = (format.noun, 2 * format.len);
    Error::usage(format_args!("give the {noun}, of {digits} hex digits, with --key or --key-file"))
}
