//! Naming a target on the command line: a file, a ready name, or the one-line form.

use std::fmt;
use std::time::Duration;

use scramcheck_reports::Role;

use super::draft::Draft;
use super::entry::{Origin, Version};
use super::template::Word;
use super::{CommandTemplate, Feature, Pace, Placeholder, Target};
use crate::capture::Endpoint;
use crate::error::{Error, Place, Result};
use crate::keys::Keys;
use crate::profile::Profile;

const LONGEST_DURATION: Duration = Duration::from_secs(24 * 60 * 60);
/// Streams are held in memory.
const LONGEST_LEAD_IN: Duration = Duration::from_secs(60);

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Target")]
pub(crate) struct TargetArgs {
    /// A target file, or the name of a ready one (see `scramcheck list targets`)
    #[arg(value_name = "TARGET", conflicts_with = "one_line", display_order = 0)]
    target: Option<String>,

    /// scrambler or descrambler: what the command is, or which role of a target to test
    #[arg(long)]
    role: Option<Role>,

    /// What the command is held to, or which profile of a target to test
    #[arg(long)]
    profile: Option<Profile>,

    #[command(flatten)]
    one_line: OneLine,
}

/// The options that stand in for a target file.
#[derive(Clone, Default, PartialEq, clap::Args)]
#[group(id = "one_line")]
struct OneLine {
    /// Send the stream here as datagrams: udp://HOST:PORT or rtp://HOST:PORT, and for multicast
    /// ?interface=ADDRESS&ttl=N
    #[arg(long, value_name = "URL", requires = "listen")]
    send: Option<Endpoint>,

    /// Take the target's output from here
    #[arg(long, value_name = "URL", requires = "send")]
    listen: Option<Endpoint>,

    /// With --listen, a stream is over when no output has come for this long [default: 500ms]
    #[arg(long = "quiet-time", value_name = "TIME", value_parser = parse_timeout, requires = "send")]
    quiet: Option<Duration>,

    /// Give up when the target takes no input and gives no output for this long [default: 20s]
    #[arg(long, value_name = "TIME", value_parser = parse_timeout)]
    timeout: Option<Duration>,

    /// Send at this pace: real-time, a multiple such as 4x, or a bit rate such as 20M
    #[arg(long)]
    pace: Option<Pace>,

    /// Run each stream this long before judging it, for a target that is slow to lock
    #[arg(long, value_name = "TIME", value_parser = parse_lead_in)]
    lead_in: Option<Duration>,

    /// What the target can do, beyond what its placeholders show
    #[arg(long = "feature", value_name = "FEATURE", value_delimiter = ',', ignore_case = true)]
    features: Vec<Feature>,

    /// The key that is set in the target already; only cases that can use it are run
    #[arg(long, value_name = "HEX")]
    key: Option<String>,

    /// The program to test, and its arguments. {key}, {odd_key}, {key_file}, {kid}, {id},
    /// {service}, {pids}, {input} and {output} are filled in
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<String>,
}

impl TargetArgs {
    /// The target, narrowed to the role and profile asked for. With none named, the reference.
    pub(crate) fn resolve(&self) -> Result<Target> {
        let target = match &self.target {
            Some(name) if self.role.is_some() && self.profile.is_some() => Target::load(name)
                .map_err(|error| {
                    Error::usage(format_args!("{error}\n(a command to test goes after `--`)"))
                })?,
            Some(name) => Target::load(name)?,
            None if self.one_line == OneLine::default() => Target::reference()?,
            None => self.one_line.target(self.role, self.profile)?,
        };
        target.narrowed(self.role, self.profile)
    }

    /// The options that leave out some of a target's roles and profiles.
    pub(crate) fn narrowing(&self) -> impl Iterator<Item = String> {
        let role = self.role.map(|role| format!("--role {role}"));
        let profile = self.profile.map(|profile| format!("--profile {profile}"));
        role.into_iter().chain(profile).filter(|_| self.one_line == OneLine::default())
    }
}

impl fmt::Debug for OneLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OneLine").finish_non_exhaustive()
    }
}

impl OneLine {
    fn target(&self, role: Option<Role>, profile: Option<Profile>) -> Result<Target> {
        if self.command.is_empty() && self.send.is_none() {
            return Err(Error::usage(
                "give the command to test after `--`, or --send and --listen",
            ));
        }
        let (Some(role), Some(profile)) = (role, profile) else {
            return Err(Error::usage(
                "say what the target is, for example: --role descrambler --profile idsa",
            ));
        };
        let words: Vec<_> = self.command.iter().cloned().map(Word::One).collect();
        let command = (!words.is_empty()).then(|| CommandTemplate::parse(&words));
        let command = command.transpose().map_err(Error::usage)?;
        let placeholders = command.iter().flat_map(CommandTemplate::placeholders);
        let features = placeholders
            .flat_map(Placeholder::implied_features)
            .copied()
            .chain(self.features.clone());
        let program = command.as_ref().and_then(|command| command.program().file_name());
        let name = program.map_or("device".into(), |name| name.display().to_string());
        let word = profile.key_format().word(profile.name());
        let key = self.key.as_ref().map(|hex| word.parse(hex)).transpose().at("--key")?;
        let draft = Draft {
            features: features.collect(),
            command,
            send: self.send.clone(),
            listen: self.listen.clone(),
            quiet: self.quiet,
            pace: self.pace,
            timeout: self.timeout,
            lead_in: self.lead_in,
            pinned: key.map(Keys::single),
            device: None,
        };
        let entry = draft.entry(role, profile).map_err(|mistake| Error::usage(mistake.message))?;
        let origin = Origin::OneLine(self.arguments());
        Ok(Target::new(name, vec![entry], Version::Unknown, origin))
    }

    /// These options as they would be typed again. A key among them is redacted in reports.
    fn arguments(&self) -> Vec<String> {
        let seconds = |time: Duration| time.as_secs_f64().to_string();
        let options = [
            ("--send", self.send.as_ref().map(Endpoint::to_string)),
            ("--listen", self.listen.as_ref().map(Endpoint::to_string)),
            ("--quiet-time", self.quiet.map(seconds)),
            ("--timeout", self.timeout.map(seconds)),
            ("--lead-in", self.lead_in.map(seconds)),
            ("--pace", self.pace.as_ref().map(Pace::to_string)),
            ("--key", self.key.clone()),
        ];
        let features = self.features.iter().map(|feature| ("--feature", Some(feature.to_string())));
        let options = options.into_iter().chain(features);
        let options = options.filter_map(|(name, value)| Some([name.to_owned(), value?])).flatten();
        let separator = (!self.command.is_empty()).then(|| "--".into());
        options.chain(separator).chain(self.command.iter().cloned()).collect()
    }
}

/// Reads `500ms`, `2s`, `1m 30s`, or a bare number of seconds.
pub(super) fn parse_duration(text: &str) -> Result<Duration, String> {
    let seconds = text.trim().parse().ok().and_then(|it| Duration::try_from_secs_f64(it).ok());
    seconds
        .or_else(|| humantime::parse_duration(text).ok())
        .filter(|&duration| duration <= LONGEST_DURATION)
        .ok_or_else(|| format!("`{text}` is not a time of at most a day, such as 500ms or 2s"))
}

pub(crate) fn parse_lead_in(text: &str) -> Result<Duration, String> {
    let lead_in = parse_duration(text)?;
    if lead_in > LONGEST_LEAD_IN {
        Err("a lead-in is at most a minute".into())
    } else {
        Ok(lead_in)
    }
}

pub(super) fn parse_timeout(text: &str) -> Result<Duration, String> {
    let timeout = parse_duration(text)?;
    if timeout.is_zero() { Err("no target can answer in no time".into()) } else { Ok(timeout) }
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;

    #[derive(Parser)]
    struct Line {
        #[command(flatten)]
        target: TargetArgs,
    }

    fn resolve(line: &str) -> Result<Target> {
        let words = ["run"].into_iter().chain(line.split_whitespace());
        Line::try_parse_from(words).map_err(Error::usage)?.target.resolve()
    }

    #[test]
    fn placeholders_say_what_the_command_can_do() {
        let features = |command| {
            let line = format!("--role scrambler --profile idsa {command}");
            resolve(&line).unwrap().entries[0].features.iter().collect::<Vec<_>>()
        };
        assert_eq!(features("-- tool {key}"), []);
        assert_eq!(
            features("--feature remultiplexes -- tool {key}{odd_key} {pids}"),
            [Feature::OddKey, Feature::Services, Feature::Remultiplexes]
        );
    }

    #[test]
    fn the_arguments_for_a_rerun_name_the_same_target() {
        for line in [
            "--role scrambler --profile csa",
            "--role descrambler --profile csa tsdecrypt",
            "--role scrambler --profile csa --send udp://127.0.0.1:1 --listen rtp://127.0.0.1:2 \
             --timeout 0.5 --pace 20M --feature pmt-updates -- ./tool --role {key}",
        ] {
            let target = resolve(line).unwrap();
            assert_eq!(target.entries.len(), 1);
            assert_eq!(target.arguments_for(&target.entries[0]).join(" "), line);
        }
    }

    #[test]
    fn options_that_would_be_ignored_are_refused() {
        for (line, message) in [
            ("-- cat", "say what the target is"),
            ("--pace 2x", "give the command"),
            ("tsdecrypt --pace 2x", "cannot be used with"),
            ("tsdecrypt --role scrambler", "tsdecrypt has no such role and profile; it has: "),
        ] {
            let error = resolve(line).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
