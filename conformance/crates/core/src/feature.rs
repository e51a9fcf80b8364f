//! What a target says it can do. Features select cases, and are never inferred from a failure.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::profile::Medium;

macro_rules! features {
    ($($variant:ident = $name:literal: $description:literal,)*) => {
        /// One ability or habit of a target.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub enum Feature {
            $(#[doc = $description] #[serde(rename = $name)] $variant,)*
        }

        impl Feature {
            pub fn all() -> impl Iterator<Item = Self> {
                [$(Self::$variant),*].into_iter()
            }

            /// What users type for it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub fn description(self) -> &'static str {
                match self { $(Self::$variant => $description,)* }
            }
        }
    };
}

features! {
    OddKey = "odd-key": "Takes an odd key beside the even one",
    KeyList = "key-list": "Takes a list of keys, and moves to the next at each change of parity",
    CryptoPeriod = "crypto-period": "Changes key at the period that it is given",
    Services = "services": "Picks the service that it is told to out of several",
    AllServices = "all-services": "Handles every service of a multiplex at once",
    PmtUpdates = "pmt-updates": "Follows a new version of the PMT",
    MixedCiphers = "mixed-ciphers":
        "Takes the cipher of each service from its scrambling descriptor",
    ComponentWords = "component-words": "Takes a session word for each component (BISS mode 3)",
    Escrow = "escrow": "Takes escrow values other than zero (BISS modes 2 and 3)",
    KeyChangeLimits = "key-change-limits":
        "Enforces BISS's limits on how often the session word changes",
    Remultiplexes = "remultiplexes":
        "Builds new packets, so it is judged on PES packets and frames",
    Decodes = "decodes":
        "Writes decoded pictures (raw yuv420p, or Y4M) instead of a transport stream",
    Cbc1 = "cbc1": "Handles the cbc1 scheme of common encryption",
    Cens = "cens": "Handles the cens scheme of common encryption",
    Cbcs = "cbcs": "Handles the cbcs scheme of common encryption",
    Audio = "audio": "Takes an MP4 file that has only an audio track",
    SeveralTracks = "several-tracks": "Takes an MP4 file with video and audio, and keeps both",
    Fragments = "fragments": "Takes a fragmented MP4 file",
    SampleGroups = "sample-groups": "Follows the seig sample groups of an MP4 file",
}

impl Feature {
    /// What a target must work on for the feature to mean anything.
    pub fn medium(self) -> Medium {
        use Feature::{Audio, Cbc1, Cbcs, Cens, Fragments, SampleGroups, SeveralTracks};
        match self {
            Cbc1 | Cens | Cbcs | Audio | SeveralTracks | Fragments | SampleGroups => Medium::File,
            _ => Medium::Stream,
        }
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The features that a target has declared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Features(BTreeSet<Feature>);

impl Features {
    pub fn has(&self, feature: Feature) -> bool {
        self.0.contains(&feature)
    }

    pub fn iter(&self) -> impl Iterator<Item = Feature> {
        self.0.iter().copied()
    }

    /// Why the target cannot take a case that needs one feature out of each of these groups.
    pub fn lack(&self, needs: &[&[Feature]]) -> Option<String> {
        let lacking = needs.iter().find(|group| !group.iter().any(|&feature| self.has(feature)))?;
        let names: Vec<_> = lacking.iter().map(|feature| format!("`{feature}`")).collect();
        Some(format!("the target does not declare the feature {}", names.join(" or ")))
    }

    /// What the reference can do as a filter: everything but the habits of devices.
    pub fn of_reference() -> Self {
        use Feature::{Decodes, KeyChangeLimits, Remultiplexes};
        Feature::all()
            .filter(|it| !matches!(it, KeyChangeLimits | Remultiplexes | Decodes))
            .collect()
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Self {
        Self(features.into_iter().collect())
    }
}
