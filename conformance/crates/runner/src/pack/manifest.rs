//! The list of what is in a pack.

use std::collections::BTreeSet;
use std::path::Path;

use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::profile::Profile;
use scramcheck_io::files;
use scramcheck_reports::{Fingerprint, Role, TestResult};
use serde::{Deserialize, Serialize};

use super::MANIFEST;
use super::files::{Hashed, inside};
use super::options::Options;
use super::settings::Settings;

/// The newest version of the whole pack: the manifest and the answers.
pub(super) const VERSION: u32 = 2;
const MAX_SIZE: u64 = 16 << 20;

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Manifest {
    pub(super) version: u32,
    /// The release that wrote the pack.
    pub(super) suite_version: String,
    /// Of the test plan. Version 1 has only edition 1, and lacks this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) edition: Option<u32>,
    pub(super) vector_hash: String,
    pub(super) seed: u64,
    /// The options that left cases out, if any did.
    pub(super) filter: Option<String>,
    /// All else that it takes to make the streams again. Version 1 lacks this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) options: Option<Options>,
    pub(super) streams: Vec<Item>,
    /// The cases that the pack has no stream for, and why.
    pub(super) skipped: Vec<TestResult>,
}

/// One stream to play.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Item {
    /// What its recording and its answer are called.
    pub(super) name: String,
    #[serde(with = "profile_name")]
    pub(super) profile: Profile,
    pub(super) role: Role,
    pub(super) description: String,
    /// What the operator of a receiver is asked about its picture.
    pub(super) question: Option<Question>,
    /// Bits a second.
    pub(super) bitrate: u64,
    pub(super) seconds: f64,
    /// Whether it can be played in a loop. Version 1 lacks this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) loops: Option<bool>,
    pub(super) settings: Settings,
    /// The same settings as options of `scramcheck scramble` or `descramble`, run in the pack.
    pub(super) arguments: Vec<String>,
    pub(super) stream: Hashed,
    pub(super) keys: Hashed,
    /// The stream before any scrambling, unless that is the stream itself.
    pub(super) clear: Option<Hashed>,
    /// What is asked of each packet. Only version 1 has this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) record: Option<Hashed>,
}

/// A question with a yes or a no for an answer.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Question {
    pub(super) text: String,
    /// The answer for a receiver that is right.
    pub(super) expected: bool,
}

mod profile_name {
    use serde::{Deserialize, Deserializer, Serializer};

    use super::Profile;

    pub(super) fn serialize<S: Serializer>(profile: &Profile, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(profile.name())
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Profile, D::Error> {
        Profile::named(&String::deserialize(from)?, &crate::suites::profiles())
            .map_err(serde::de::Error::custom)
    }
}

impl Manifest {
    /// The manifest, and its own fingerprint.
    pub(super) fn read(pack: &Path) -> Result<(Self, Fingerprint)> {
        if !pack.join(MANIFEST).exists() {
            let pack = pack.display();
            return Err(Error::usage(format_args!(
                "{pack} is not a test pack: it has no {MANIFEST}"
            )));
        }
        let path = inside(pack, MANIFEST)?;
        let bytes = files::read_within(&path, MAX_SIZE)?;
        let manifest =
            Self::parse(&files::decode_text(&bytes).at(path.display())?).at(path.display())?;
        Ok((manifest, Fingerprint::of(&bytes).named(MANIFEST)))
    }

    fn parse(text: &str) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }

        let Versioned { version } = serde_json::from_str(text).map_err(|it| it.to_string())?;
        if !(1..=VERSION).contains(&version) {
            return Err(format!(
                "this pack has version {version}, and this scramcheck reads versions 1 to {VERSION}"
            ));
        }
        let manifest: Self = serde_json::from_str(text).map_err(|it| it.to_string())?;
        if manifest.options.is_some() != (version > 1) || manifest.streams.is_empty() {
            return Err(format!("it lacks a part that every pack of version {version} has"));
        }
        let mut names = BTreeSet::new();
        for item in &manifest.streams {
            if !names.insert(&item.name) {
                return Err(format!("two streams are called `{}`", item.name));
            }
        }
        Ok(manifest)
    }
}
