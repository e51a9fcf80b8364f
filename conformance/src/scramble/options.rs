//! The options of both commands, and the [`Setup`] that they make.

use std::path::PathBuf;
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::keys::{
    KeyTravel, Keys, Length, parse_hex, parse_number, parse_pid, parse_service,
};
use scramcheck_core::profile::Profile;
use scramcheck_io::duration::parse_duration;
use scramcheck_io::key_file::read_key_file;
use scramcheck_reference::stream::Selection;
use scramcheck_reference::ts::{Pid, ProgramNumber};
use scramcheck_reports::Role;
use scramcheck_runner::suites;
use scramcheck_ts::system::{Setup, WordSupply, transport_of};

use super::biss_ca::BissCaArgs;
use super::ksm::KsmArgs;
use super::mp4::Files;
use crate::keys::KeyArgs;

use crate::values::SourceArgs;

#[derive(Debug, clap::Args)]
pub(super) struct Common {
    /// A file, - for stdin, or a udp:// or rtp:// address to listen on
    #[arg(default_value = "-")]
    pub(super) input: PathBuf,

    /// A file, - for stdout, or a udp:// or rtp:// address to send to
    #[arg(default_value = "-")]
    pub(super) output: PathBuf,

    /// Work on this service only; give it again for more [default: all]
    #[arg(long, value_name = "ID", value_delimiter = ',', value_parser = parse_service)]
    service: Vec<ProgramNumber>,

    /// Work on this component only; give it again for more
    #[arg(long, value_delimiter = ',', value_parser = parse_pid)]
    pid: Vec<Pid>,

    /// Behave as this known faulty implementation does; `scramcheck list faults` names them
    #[arg(long, value_name = "ID")]
    fault: Option<String>,

    #[command(flatten)]
    pub(super) source: SourceArgs,

    #[command(flatten)]
    pub(super) keys: KeyArgs,
}

impl Common {
    pub(super) fn setup(&self, profile: Option<Profile>) -> Result<Setup> {
        let services = self.service.iter().copied().collect();
        let selection = Selection { services, pids: self.pid.iter().copied().collect() };
        Ok(Setup { selection, ..Setup::with_keys(self.keys.load(profile)?) })
    }

    /// The name of the fault that was asked for, if an implementation in `role` can have it.
    pub(super) fn fault(&self, profile: Profile, role: Role) -> Result<Option<&'static str>> {
        let entry = self.fault.as_ref().map(|id| suites::fault(id, profile, role));
        Ok(entry.transpose().at("--fault")?.map(|entry| entry.id.0))
    }

    pub(super) fn has_fault(&self) -> bool {
        self.fault.is_some()
    }

    /// The keys and files for a profile of MP4 files, which has no use for the other options.
    pub(super) fn for_mp4<'a>(
        &'a self,
        profile: Profile,
        cancel: &'a Cancel,
    ) -> Result<(Keys, Files<'a>)> {
        refuse_unused(
            profile,
            [("--service", !self.service.is_empty()), ("--pid", !self.pid.is_empty())],
        )?;
        refuse_unused(profile, self.source.given())?;
        Ok((
            self.keys.load(Some(profile))?,
            Files::new(Some(&self.input), Some(&self.output), cancel),
        ))
    }
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Changing keys")]
pub(super) struct ScramblerOptions {
    /// How long each key is used, by the stream's clock, as in 0.5, 10s or 2min [default: 10; under biss-ca, 2]
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    crypto_period: Option<Duration>,

    /// A file of control words to send in ECMs, one a line [default: random words]
    #[arg(long, value_name = "FILE")]
    control_words: Option<PathBuf>,

    /// The escrow that BISS ECMs name [default: the one given with --escrow, or else 0]
    #[arg(long, value_name = "OPTION", value_parser = parse_escrow_option)]
    escrow_option: Option<u8>,

    /// Private bytes to end each BISS ECM with
    #[arg(long, value_name = "HEX")]
    ecm_data: Option<String>,

    /// The first PID to try for ECMs [default: 0x1E00]
    #[arg(long, value_name = "PID", value_parser = parse_pid)]
    ecm_pid: Option<Pid>,

    #[command(flatten)]
    ksm: KsmArgs,

    #[command(flatten)]
    biss_ca: BissCaArgs,
}

impl ScramblerOptions {
    /// Adds these options to `setup`, and refuses those that `profile` would ignore.
    pub(super) fn complete(self, mut setup: Setup, profile: Profile) -> Result<Setup> {
        let format = profile.key_format();
        let has_ecms = format.travel == KeyTravel::Ecm;
        refuse_unused(
            profile,
            [
                ("--control-words", self.control_words.is_some() && !has_ecms),
                ("--ecm-pid", self.ecm_pid.is_some() && !has_ecms),
                ("--escrow-option", self.escrow_option.is_some() && !format.escrows),
                ("--ecm-data", self.ecm_data.is_some() && !format.escrows),
            ],
        )?;
        if self.ecm_pid.is_some_and(|pid| !(Pid::FIRST_FREE..Pid::NULL).contains(&pid)) {
            return Err(Error::usage("--ecm-pid: ECMs go on a PID from 0x0020 to 0x1FFE"));
        }
        self.ksm.apply(profile, &mut setup)?;
        self.biss_ca.apply(profile, &mut setup)?;
        let len = transport_of(profile).map_or(0, |transport| transport.control_word_len(&setup));
        let length = Length::Exactly { owner: profile.name(), noun: "control word", len };
        let words = self.control_words.map(|path| read_key_file(&path, length));
        let private = self.ecm_data.as_deref().map(parse_hex).transpose().at("--ecm-data")?;
        Ok(Setup {
            crypto_period: self.crypto_period,
            control_words: words.transpose()?.map_or(WordSupply::Random, WordSupply::List),
            escrow_option: self.escrow_option,
            ecm_private_data: private.unwrap_or_default(),
            ecm_pid: self.ecm_pid,
            ..setup
        })
    }
}

/// Fails on the first of `options` that is marked as given in vain.
pub(super) fn refuse_unused<'a>(
    profile: Profile,
    options: impl IntoIterator<Item = (&'a str, bool)>,
) -> Result<()> {
    match options.into_iter().find(|&(_, in_vain)| in_vain) {
        Some((option, _)) => Err(Error::usage(format_args!("{profile} takes no {option}"))),
        None => Ok(()),
    }
}

fn parse_escrow_option(text: &str) -> Result<u8, &'static str> {
    parse_number(text).ok_or("an escrow option is a number from 0 to 255")
}
