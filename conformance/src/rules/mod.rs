//! The rules that judge a transport stream, whether it is a capture or a scrambler's output.
//!
//! A [`StreamChecker`] takes packets and does no I/O. `observe` turns them into events, `payload`
//! descrambles what has to be looked into, and the rules in the folder of each standard turn events
//! and counters into findings. A new rule is a file there and a line in `registry`.

mod biss;
mod checker;
mod dvb;
mod facts;
mod finding;
mod idsa;
mod judgement;
mod mpeg2;
mod mpeg2dcf;
mod observe;
mod payload;
mod registry;
mod rule;
mod spot;
mod suite;
mod system;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

use std::time::Duration;

use scramcheck_reference::ts::ProgramNumber;

pub(crate) use self::checker::StreamChecker;
pub(crate) use self::finding::listed;
pub(crate) use self::judgement::Judgement;
pub(crate) use self::payload::Original;
pub(crate) use self::registry::{all, profiles_of};
pub(crate) use self::rule::Rule;
use self::system::System;
use crate::error::{Error, Result};
use crate::keys::Keys;
use crate::profile::Profile;

/// What a stream is held to.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// The profile that is claimed. Without one, each service's signalling decides.
    pub(crate) profile: Option<Profile>,
    /// The one service to judge.
    pub(crate) service: Option<ProgramNumber>,
    pub(crate) keys: Keys,
    /// The crypto-period that the scrambler was set to, if it has more than one key.
    pub(crate) crypto_period: Option<Duration>,
    /// Whether the stream came in datagrams, which can go missing without a trace.
    pub(crate) lossy: bool,
    /// Leaves out the rules on payloads and on the capture itself. Keys still serve the others.
    pub(crate) signalling_only: bool,
}

impl Options {
    /// Refuses keys that do not make a whole, and an original that nothing could be compared with.
    pub(crate) fn validate(&self, has_original: bool) -> Result<()> {
        let system = self.profile.and_then(System::of);
        if system.is_some_and(System::has_secret_cipher) && has_original {
            return Err(Error::usage("--clear: this profile's cipher is not public"));
        }
        if self.keys.is_empty() && has_original && system.is_none_or(System::scrambles) {
            return Err(Error::usage("--clear needs the keys as well: give --key or --key-file"));
        }
        let needs_whole = |it: &&System| !it.has_secret_cipher() && !self.keys.is_empty();
        if let Some(transport) = system.filter(needs_whole).and_then(|it| it.profile.transport()) {
            // A receiver may take one word where a capture can have several.
            let key = self.keys.list.first().copied().or(self.keys.key);
            transport.key_source(&Keys { key, list: Vec::new(), ..self.keys.clone() })?;
        }
        Ok(())
    }
}
