//! The built-in reference as a target: this very program, started like any other.

use std::path::Path;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::iut::Iut;
use scramcheck_core::profile::{Medium, Profile};
use scramcheck_reports::Role;

use super::entry::{Connection, Origin, Version};
use super::spec::DEFAULT_TIMEOUT;
use super::template::{CommandTemplate, Word};
use super::{Target, TargetIut};

const STREAM_OPTIONS: [&str; 7] = [
    "--key={key}",
    "--odd-key={odd_key}",
    "--key-file={key_file}",
    "--key={component_key}",
    "--escrow={escrow}",
    "--id={id}",
    "--service={service}",
];

impl Target {
    /// The name that stands for the reference, on the command line and in reports.
    pub const REFERENCE: &str = "reference";

    /// Our own `scramble` and `descramble`, under every profile that they have.
    pub fn reference(profiles: &[Profile]) -> Result<Self> {
        let program = std::env::current_exe()
            .map_err(|cause| Error::no_answer(format_args!("cannot find this program: {cause}")))?;
        let mut entries = Vec::new();
        for &profile in profiles.iter().filter(|profile| !profile.has_secret_cipher()) {
            for role in Role::ALL {
                entries.push(TargetIut {
                    iut: Iut::like_the_reference(profile, role),
                    connection: Connection::Program(command(&program, role, profile)),
                    device: None,
                    pace: None,
                    timeout: DEFAULT_TIMEOUT,
                });
            }
        }
        let version = Version::Given(env!("CARGO_PKG_VERSION").into());
        Ok(Self::new(Self::REFERENCE.into(), entries, version, Origin::Reference))
    }
}

fn command(program: &Path, role: Role, profile: Profile) -> CommandTemplate {
    let scrambles = role == Role::Scrambler;
    let mut words = vec![if scrambles { "scramble" } else { "descramble" }];
    words.extend(["--profile", profile.name()]);
    if profile.medium() == Medium::Stream {
        words.extend(STREAM_OPTIONS);
        words.push(if scrambles {
            "--receiver={receivers}"
        } else {
            "--private-key={private_key}"
        });
        words.extend(scrambles.then_some("--crypto-period={crypto_period}"));
    } else {
        words.extend(scrambles.then_some("--scheme={scheme}"));
        words.extend(["--key={kid}:{key}", "{input}", "{output}"]);
    }
    let words: Vec<_> = words.into_iter().map(|word| Word::One(word.into())).collect();
    CommandTemplate::with_program(program.to_owned(), &words).expect("the placeholders are known")
}
