//! The command line options that give keys.

use std::fmt;
use std::path::PathBuf;

use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::keys::{KeyFormat, Keys, add_escrow, add_key};
use scramcheck_core::profile::Profile;
use scramcheck_io::key_file::read_entries;
use scramcheck_io::key_pairs;

// Values are taken as plain text and read by `load`, because clap repeats a value that it refuses.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "Keys")]
pub(crate) struct KeyArgs {
    /// The key, control word or session word that the profile calls for (the even key, where there
    /// are two). PID=HEX gives a component its own word in BISS mode 3; KID:HEX is for common
    /// encryption
    #[arg(long, value_name = "HEX")]
    key: Vec<String>,

    /// The odd key
    #[arg(long, value_name = "HEX")]
    odd_key: Option<String>,

    /// A file with one key a line, in order of use. Lines may also be PID=HEX or KID:HEX.
    /// Content keys may also come in a CPIX document
    #[arg(long, value_name = "FILE", conflicts_with = "odd_key")]
    key_file: Option<PathBuf>,

    /// The key escrow of an option from 1 to 255, in BISS modes 2 and 3
    #[arg(long, value_name = "OPTION=HEX")]
    escrow: Vec<String>,

    /// The receiver's ID in mode E, where --key is the encrypted session word
    #[arg(long, value_name = "HEX")]
    id: Option<String>,

    /// The ID was buried by the manufacturer, not injected
    #[arg(long, requires = "id")]
    buried_id: bool,

    /// The RSA key of a BISS-CA receiver, as PKCS #8 or PKCS #1 in PEM
    #[arg(long, value_name = "FILE", allow_hyphen_values = true)]
    private_key: Option<PathBuf>,
}

impl KeyArgs {
    /// Reads the keys. With a profile, refuses what it has no use for and says what it takes.
    ///
    /// A key file of one line stands for `--key`, which keeps the key out of the list of processes.
    pub(crate) fn load(&self, profile: Option<Profile>) -> Result<Keys> {
        let name = profile.map_or("", |it| it.name());
        let format = profile.map_or(KeyFormat::NONE, |it| it.key_format());
        let word = format.word(name);

        let mut keys = Keys { buried_id: self.buried_id, ..Keys::default() };
        for text in &self.key {
            let plain = add_key(&mut keys, text, word).at("--key")?;
            if plain.is_some_and(|plain| keys.key.replace(plain).is_some()) {
                return Err("given twice; a second key goes in --odd-key, and more in --key-file")
                    .at("--key");
            }
        }
        keys.odd_key =
            self.odd_key.as_ref().map(|hex| word.parse(hex)).transpose().at("--odd-key")?;
        keys.id = self.id.as_ref().map(|hex| format.id(name).parse(hex)).transpose().at("--id")?;
        self.escrow.iter().try_for_each(|text| add_escrow(&mut keys, text)).at("--escrow")?;
        keys.private_key = self
            .private_key
            .as_deref()
            .map(key_pairs::read_private)
            .transpose()
            .at("--private-key")?;
        if let Some(path) = &self.key_file {
            read_entries(path, |entry| {
                add_key(&mut keys, entry, word).map(|plain| keys.list.extend(plain))
            })?;
            if keys.key.is_some() && !keys.list.is_empty() {
                return Err(Error::usage("give the key with --key or in --key-file, not both"));
            }
            if keys.list.len() == 1 {
                keys.key = keys.list.pop();
            }
        }
        if profile.is_some() {
            format.validate(name, &keys)?;
        }
        Ok(keys)
    }
}

impl fmt::Debug for KeyArgs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeyArgs").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use clap::Parser;
    use scramcheck_core::keys::parse_pid;

    use super::*;

    #[derive(Parser)]
    struct Line {
        #[command(flatten)]
        keys: KeyArgs,
    }

    fn load(profile: &str, line: &str) -> Result<Keys> {
        let words = ["scramcheck"].into_iter().chain(line.split(' '));
        Line::parse_from(words)
            .keys
            .load(Profile::named(profile, &scramcheck_runner::suites::profiles()).ok())
    }

    #[test]
    fn each_form_of_key_finds_its_place() {
        let line = format!(
            "--key 11:11:11:11:11:11:11 --key 0x100=22222222222222 --escrow 7={}",
            "33".repeat(14)
        );
        let expected = Keys {
            components: [(parse_pid("256").unwrap(), [0x22; 7].into())].into(),
            escrows: [(7, [0x33; 14].into())].into(),
            ..Keys::single([0x11; 7])
        };
        assert_eq!(load("biss-mode3", &line).unwrap(), expected);

        let line = format!("--key 44444444-4444-4444-4444-444444444444:{}", "55".repeat(16));
        let keys = load("cenc", &line).unwrap();
        assert_eq!(keys.content_keys, [([0x44; 16], [0x55; 16].into())].into());
    }

    #[test]
    fn a_refusal_says_what_the_profile_takes_and_never_the_key() {
        let escrow = format!("--escrow 0={}", "11".repeat(14));
        for (profile, line, message) in [
            ("idsa", "--key ABCDE", "--key: idsa takes a key of 32 hex digits, not 5"),
            (
                "biss-mode1",
                "--key A13DBC9A42908F61",
                "--key: biss-mode1 takes a session word of 12 hex digits, not 16",
            ),
            ("biss-mode-e", "--id ABCD", "--id: biss-mode-e takes an ID of 14 hex digits, not 4"),
            ("biss-mode1", "--odd-key A13DBC42908F", "biss-mode1 takes no --odd-key"),
            ("biss-mode2", "--key 256=11223344556677", "biss-mode2 takes no --key PID=HEX"),
            ("biss-mode0", "--key A13DBC42908F", "biss-mode0 takes no --key"),
            ("cenc", "--key AB:CD", "--key: the KID before the colon must have 32 hex digits"),
            ("", "--key ABCDEF", "--key: a key has 12, 14, 16 or 32 hex digits, not 6"),
            ("", "--key-file A13DBC42908F", "<key>"),
            ("", &escrow, "--escrow: option 0 is always the zero escrow"),
            ("", "--key A13DBC42908F --key A13DBC42908F", "--key: given twice"),
        ] {
            let error = load(profile, line).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
            assert!(!error.contains("A13D") && !error.contains("ABCD"), "{error}");
        }
    }
}
