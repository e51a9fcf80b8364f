//! The profiles that a stream or a target is held to. Each suite defines its own.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::time::Duration;

use crate::edition::Edition;
use crate::keys::KeyFormat;

/// A standard, or a mode of one, with the choices that it leaves made.
#[derive(Clone, Copy)]
pub struct Profile(&'static dyn ProfileDefinition);

/// What is known of a profile outside its suite.
pub trait ProfileDefinition: Sync {
    /// What users type for it.
    fn name(&self) -> &'static str;

    /// What it is, in a few words.
    fn summary(&self) -> &'static str;

    fn medium(&self) -> Medium;

    /// The keys that it takes.
    fn key_format(&self) -> KeyFormat;

    /// Whether its cipher is secret, so that the reference does not have it.
    fn has_secret_cipher(&self) -> bool {
        false
    }

    /// The first edition of the test plan that has it.
    fn since(&self) -> Edition {
        Edition::First
    }

    fn key_change_limits(&self) -> Option<KeyChangeLimits> {
        None
    }
}

/// What carries the content under a profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// A transport stream, which can go through a pipe or over a network.
    Stream,
    /// MP4 files.
    File,
}

impl Medium {
    /// The extension of a file that holds it, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Stream => "ts",
            Self::File => "mp4",
        }
    }
}

/// How often a standard lets the key of a device change.
#[derive(Clone, Copy, Debug)]
pub struct KeyChangeLimits {
    pub standard: &'static str,
    /// The least time between two changes, and that over which changes are counted.
    pub interval: Duration,
    pub window: Duration,
    /// How long from `now` until the key may change again, after `changes` at these times.
    pub wait: fn(changes: &[Duration], now: Duration) -> Duration,
}

impl Profile {
    pub const fn new(definition: &'static dyn ProfileDefinition) -> Self {
        Self(definition)
    }

    /// The one of `known` that a user calls `name`. The error lists them, with the nearest.
    pub fn named(name: &str, known: &[Self]) -> Result<Self, String> {
        let typed = name.trim().to_ascii_lowercase();
        known.iter().copied().find(|profile| profile.name() == typed).ok_or_else(|| {
            let names: Vec<_> = known.iter().map(|profile| profile.name()).collect();
            let hint = scramcheck_vectors::nearest(&typed, names.iter().copied());
            let hint = hint.map_or(String::from("the"), |it| format!("did you mean `{it}`? The"));
            let (name, names) = (name.escape_debug(), names.join(", "));
            format!("unknown profile `{name}`; {hint} profiles are {names}")
        })
    }
}

impl Profile {
    /// Why the test plan of `edition` has no cases for it.
    pub fn absence_from(self, edition: Edition) -> Option<String> {
        (self.since() > edition)
            .then(|| format!("edition {edition} of the test plan has no cases for {self}"))
    }
}

impl std::ops::Deref for Profile {
    type Target = dyn ProfileDefinition;

    fn deref(&self) -> &Self::Target {
        self.0
    }
}

impl PartialEq for Profile {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Profile {}

impl Hash for Profile {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
