//! What a stream is held to.

use scramcheck_core::edition::Edition;
use std::time::Duration;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::Keys;
use scramcheck_core::profile::{Profile, ProfileDefinition};
use scramcheck_reference::ts::ProgramNumber;

use crate::system::System;

/// No standard limits a crypto-period. One lasts about ten seconds as a rule.
const USUAL_ALARM_TIME: Duration = Duration::from_secs(30);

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
    /// How long an ECM or a parity may stay the same without a warning, if not the usual time.
    pub(crate) alarm_after: Option<Duration>,
    /// Whether the stream came in datagrams, which can go missing without a trace.
    pub(crate) lossy: bool,
    /// Leaves out the rules on payloads and on the capture itself. Keys still serve the others.
    pub(crate) signalling_only: bool,
    /// The scrambler began where the stream does, and so could not know a PMT before the first PAT.
    pub(crate) from_the_start: bool,
    /// Leaves out the rules that came with later editions.
    pub(crate) edition: Edition,
}

impl Options {
    pub(crate) fn alarm_time(&self) -> Duration {
        self.alarm_after.unwrap_or(USUAL_ALARM_TIME)
    }

    /// Refuses keys that do not make a whole, and an original that nothing could be compared with.
    pub(crate) fn validate(&self, has_original: bool) -> Result<()> {
        let system = self.profile.and_then(System::of);
        if system.is_some_and(System::has_secret_cipher) && has_original {
            return Err(Error::usage("--clear: this profile's cipher is not public"));
        }
        if self.keys.is_empty() && has_original && system.is_some_and(System::scrambles) {
            return Err(Error::usage(
                "--clear with --profile needs the keys as well: give --key, --key-file or --private-key. To compare \
                 what a descrambler has put out, leave --profile out",
            ));
        }
        let needs_whole = |it: &&System| !it.has_secret_cipher() && !self.keys.is_empty();
        if let Some(System { transport, .. }) = system.filter(needs_whole) {
            // A receiver may take one word where a capture can have several.
            let key = self.keys.list.first().copied().or(self.keys.key);
            transport.key_source(&Keys { key, list: Vec::new(), ..self.keys.clone() })?;
        }
        Ok(())
    }
}
