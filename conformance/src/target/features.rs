//! What a target says it can do. Features select cases, and are never inferred from a failure.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

/// One ability or habit of a target.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Feature {
    /// Takes an odd key beside the even one
    OddKey,
    /// Takes a list of keys, and moves to the next at each change of parity
    KeyList,
    /// Changes key at the period that it is given
    CryptoPeriod,
    /// Picks the service that it is told to out of several
    Services,
    /// Handles every service of a multiplex at once
    AllServices,
    /// Follows a new version of the PMT
    PmtUpdates,
    /// Takes the cipher of each service from its scrambling descriptor
    MixedCiphers,
    /// Takes a session word for each component (BISS mode 3)
    ComponentWords,
    /// Takes escrow values other than zero (BISS modes 2 and 3)
    Escrow,
    /// Enforces BISS's limits on how often the session word changes
    KeyChangeLimits,
    /// Builds new packets, so it is judged on PES packets and frames
    Remultiplexes,
    /// Writes decoded pictures (raw yuv420p, or Y4M) instead of a transport stream
    Decodes,
    /// Handles the cbc1 scheme of common encryption
    Cbc1,
    /// Handles the cens scheme of common encryption
    Cens,
    /// Handles the cbcs scheme of common encryption
    Cbcs,
    /// Takes an MP4 file that has only an audio track
    Audio,
    /// Takes an MP4 file with video and audio, and keeps both
    SeveralTracks,
    /// Takes a fragmented MP4 file
    Fragments,
    /// Follows the seig sample groups of an MP4 file
    SampleGroups,
}

impl Feature {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        <Self as clap::ValueEnum>::value_variants().iter().copied()
    }

    /// Whether it is about MP4 files rather than transport streams.
    pub(super) fn is_for_files(self) -> bool {
        use Feature::{Audio, Cbc1, Cbcs, Cens, Fragments, SampleGroups, SeveralTracks};
        matches!(self, Cbc1 | Cens | Cbcs | Audio | SeveralTracks | Fragments | SampleGroups)
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        clap::ValueEnum::to_possible_value(self).map_or(Ok(()), |it| f.write_str(it.get_name()))
    }
}

/// The features that a target has declared.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Features(BTreeSet<Feature>);

impl Features {
    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.0.contains(&feature)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Feature> {
        self.0.iter().copied()
    }

    /// What the reference can do as a filter: everything but the habits of devices.
    pub(crate) fn of_reference() -> Self {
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
