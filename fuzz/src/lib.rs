//! Properties that the fuzz targets assert, and the seeds that they start from.
//!
//! A target is a function of one name in [`properties`] and in `seeds`, a line in [`TARGETS`], and
//! a binary of one line.

#![forbid(unsafe_code)]

mod input;
pub mod properties;
mod seeds;
mod subject;

use std::path::{Path, PathBuf};
use std::{fs, io};

/// A fuzz target.
#[derive(Debug)]
#[non_exhaustive]
pub struct Target {
    /// The name of its binary and of its corpus.
    pub name: &'static str,
    /// Panics if the input shows a bug.
    pub property: fn(&[u8]),
    /// Makes its first inputs, mostly from the vectors.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

macro_rules! targets {
    ($($name:ident)*) => {
        &[$(Target { name: stringify!($name), property: properties::$name, seeds: seeds::$name }),*]
    };
}

/// Every target.
pub const TARGETS: &[Target] = targets! {
    packets sections tables descriptors pes biss_ecm biss_ca_messages biss_ca_data rsa_key
    ksm rtp pcap mp4 pssh nal key_file target_file
    report ciphers scramble check_ts check_mp4 check_mpd
};

impl Target {
    /// The folder of its committed inputs.
    pub fn corpus(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(self.name)
    }
}

/// Asserts `property` of each file in `paths`.
pub fn replay(property: fn(&[u8]), paths: impl IntoIterator<Item: AsRef<Path>>) -> io::Result<()> {
    paths.into_iter().try_for_each(|path| fs::read(path).map(|input| property(&input)))
}

/// The body of a target's binary. Built without cargo-fuzz, it replays the files that it is given.
#[macro_export]
macro_rules! main {
    ($name:ident) => {
        #[cfg(fuzzing)]
        libfuzzer_sys::fuzz_target!(|input: &[u8]| $crate::properties::$name(input));

        #[cfg(not(fuzzing))]
        fn main() -> std::io::Result<()> {
            $crate::replay($crate::properties::$name, std::env::args_os().skip(1))
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_corpus_replays() {
        let mut failures = Vec::new();
        for target in TARGETS {
            let files: Vec<_> = fs::read_dir(target.corpus()).unwrap().flatten().collect();
            assert!(!files.is_empty(), "{} has no corpus", target.name);
            for path in files.iter().map(fs::DirEntry::path) {
                if std::panic::catch_unwind(|| replay(target.property, [&path]).unwrap()).is_err() {
                    failures.push(path);
                }
            }
        }
        assert_eq!(failures, [] as [PathBuf; 0]);
    }

    #[test]
    fn every_target_has_a_binary() {
        let manifest = include_str!("../Cargo.toml");
        for Target { name, .. } in TARGETS {
            assert!(manifest.contains(&format!("\"fuzz_targets/{name}.rs\"")), "{name}");
        }
    }
}
