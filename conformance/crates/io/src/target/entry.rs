//! A target, and how it is driven in each role and profile.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Error, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::Keys;
use scramcheck_core::port::{Ending, Job, Link, Port, Unreachable};
use scramcheck_core::profile::Profile;
use scramcheck_reference::ts::{Packet, Pid};
use scramcheck_reports::Role;

use super::Pace;
use super::device::{Device, DeviceLink, KeyEntry, Laboratory};
use super::network::{Addresses, NetworkLink};
use super::program::{Limits, ProgramLink};
use super::spec::DEFAULT_TIMEOUT;
use super::template::{CommandTemplate, Values};

const LONGEST_VERSION: usize = 80;

/// A program or a device under test.
#[derive(Clone, Debug)]
pub struct Target {
    pub name: String,
    /// No two have the same role and profile.
    pub entries: Vec<TargetIut>,
    /// Every role and profile that it was described with, even if `entries` has been narrowed.
    pub(super) declared: Vec<(Role, Profile)>,
    pub(super) version: Version,
    pub(super) origin: Origin,
}

/// Where a target's version comes from.
#[derive(Clone, Debug)]
pub(super) enum Version {
    Unknown,
    Given(String),
    Printed(CommandTemplate),
}

/// How the user named a target.
#[derive(Clone)]
pub(super) enum Origin {
    Reference,
    /// The path of a target file, or the name of a ready one.
    Named(String),
    /// The options of the one-line form other than role and profile, and its command.
    OneLine(Vec<String>),
}

/// The options may hold a key.
impl fmt::Debug for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Origin").finish_non_exhaustive()
    }
}

impl Target {
    pub(super) fn new(
        name: String,
        mut entries: Vec<TargetIut>,
        version: Version,
        origin: Origin,
    ) -> Self {
        let mut known = Vec::<Addresses>::new();
        for entry in &mut entries {
            if let Connection::Network(own, _) = &mut entry.connection {
                match known.iter().find(|it| it.send == own.send) {
                    Some(first) => own.sender = first.sender.clone(),
                    None => known.push(own.clone()),
                }
            }
        }
        let declared = entries.iter().map(|entry| (entry.iut.role, entry.iut.profile)).collect();
        Self { name, entries, declared, version, origin }
    }

    /// Keeps the entries of one role, one profile, or both. It is an error if none is left.
    pub fn narrowed(mut self, role: Option<Role>, profile: Option<Profile>) -> Result<Self> {
        if let Some(profile) = profile.filter(|it| self.is_reference() && it.has_secret_cipher()) {
            return Err(Error::usage(format_args!(
                "the cipher of {profile} is secret, so the reference does not have it; name a target"
            )));
        }
        let offered: Vec<_> = self.entries.iter().map(|entry| entry.iut.to_string()).collect();
        self.entries.retain(|entry| {
            role.is_none_or(|it| it == entry.iut.role)
                && profile.is_none_or(|it| it == entry.iut.profile)
        });
        if self.entries.is_empty() {
            let (name, offered) = (&self.name, offered.join(", "));
            return Err(Error::usage(format_args!(
                "{name} has no such role and profile; it has: {offered}"
            )));
        }
        Ok(self)
    }

    /// Whether this is the built-in reference.
    pub fn is_reference(&self) -> bool {
        matches!(self.origin, Origin::Reference)
    }

    /// All the profiles that it claims in a role. `None` for the one-line form, which names just
    /// the one under test.
    pub fn claimed_profiles(&self, role: Role) -> Option<Vec<Profile>> {
        let claimed = self.declared.iter().filter(|it| it.0 == role).map(|it| it.1);
        (!matches!(self.origin, Origin::OneLine(_))).then(|| claimed.collect())
    }

    /// The target's version, where it is known. This may run its version command.
    pub fn version(&self, cancel: &Cancel) -> Option<String> {
        let command = match &self.version {
            Version::Unknown => return None,
            Version::Given(version) => return Some(version.clone()),
            Version::Printed(template) => template.command(&Values::new()),
        };
        let remains = Limits::of_helper(DEFAULT_TIMEOUT).run(command, None, None, cancel).ok()?;
        let printed = format!("{}\n{}", String::from_utf8_lossy(&remains.stdout), remains.stderr);
        version_in(&printed).filter(|_| remains.ending == Ending::Finished)
    }

    /// Its name, and its version where that is known.
    pub fn title(&self, cancel: &Cancel) -> String {
        self.version(cancel).map_or(self.name.clone(), |version| format!("{} {version}", self.name))
    }

    /// The target file that it was read from.
    pub fn file(&self) -> Option<&Path> {
        let Origin::Named(name) = &self.origin else { return None };
        Some(Path::new(name)).filter(|path| path.is_file())
    }

    /// The keys that the user gave, which stay out of reports.
    pub fn secrets(&self) -> impl Iterator<Item = &Keys> {
        self.entries.iter().filter_map(|entry| entry.iut.pinned.as_ref())
    }

    /// The arguments of `scramcheck run` that select `iut` again. They may end in
    /// `-- COMMAND`, so other options go before them.
    pub fn arguments_for(&self, iut: &Iut) -> Vec<String> {
        let selection = ["--role", iut.role.name(), "--profile", iut.profile.name()];
        let target = match &self.origin {
            Origin::Reference => &[],
            Origin::Named(name) => std::slice::from_ref(name),
            Origin::OneLine(arguments) => &arguments[..],
        };
        selection.map(String::from).into_iter().chain(target.iter().cloned()).collect()
    }
}

/// The first word that reads like a version number, or else the first line.
fn version_in(printed: &str) -> Option<String> {
    let is_version =
        |word: &&str| word.starts_with(|c: char| c.is_ascii_digit()) && word.contains('.');
    let mut words = printed.split_whitespace().map(|word| word.trim_start_matches(['v', 'V']));
    let version = words.find(is_version).or_else(|| printed.trim().lines().next())?;
    let version = version.trim_end_matches([',', ';', ':']);
    Some(version.chars().filter(|c| !c.is_control()).take(LONGEST_VERSION).collect())
}

/// One role of a target under one profile, and how it is reached.
#[derive(Clone, Debug)]
pub struct TargetIut {
    pub iut: Iut,
    pub(super) connection: Connection,
    pub(super) device: Option<Device>,
    pub(super) pace: Option<Pace>,
    pub(super) timeout: Duration,
}

/// How streams get to a target and back.
#[derive(Clone, Debug)]
pub(super) enum Connection {
    /// Through the pipes or files of a program.
    Program(CommandTemplate),
    /// As datagrams, with or without a program to start.
    Network(Addresses, Option<CommandTemplate>),
}

impl TargetIut {
    /// A port to the target. Nothing is started or opened before its first job.
    pub fn port(&self, cancel: &Cancel) -> Port {
        let Self { iut: Iut { role, profile, .. }, pace, timeout, .. } = *self;
        let streams: Box<dyn Link + Send> = match self.connection.clone() {
            Connection::Program(command) => Box::new(ProgramLink { command, pace, timeout }),
            Connection::Network(addresses, command) => {
                let pace = pace.unwrap_or(Pace::REAL_TIME);
                Box::new(NetworkLink { addresses, command, pace, timeout })
            }
        };
        let Some(device) = self.device.clone() else { return Port::boxed(streams) };
        let enforces_limits = self.iut.features.has(Feature::KeyChangeLimits);
        let bench = Laboratory { timeout, cancel: cancel.clone() };
        Port::new(DeviceLink { device, role, profile, enforces_limits, bench, streams })
    }

    /// Whether the target has a port or a setting that jobs would fight over. Its jobs then go
    /// through one link, with no other job of the target beside them.
    pub fn is_exclusive(&self) -> bool {
        self.device.is_some() || matches!(self.connection, Connection::Network(..))
    }

    /// Whether its link writes to the terminal, where a progress bar would be in the way.
    pub fn talks_to_operator(&self) -> bool {
        self.device.as_ref().is_some_and(|it| matches!(it.key_entry, KeyEntry::Operator))
    }

    /// Sends `job`, which any working target answers, to see that the link is alive. A dead link
    /// and a target that drops everything look the same, so neither is judged.
    ///
    /// Pipes cannot die, so nothing is sent to a plain program.
    pub fn probe(&self, port: &mut Port, job: &Job, cancel: &Cancel) -> Result<(), Unreachable> {
        let Connection::Network(Addresses { send, listen, .. }, _) = &self.connection else {
            return Ok(());
        };
        port.reset();
        let exchange = port.send(job, cancel)?.exchange;
        port.reset();
        let pids = |stream: &[u8]| -> Vec<Pid> {
            stream.as_chunks().0.iter().map(|bytes| Packet::new(bytes).pid()).collect()
        };
        // A crash is an answer: the cases will report it.
        if exchange.ending != Ending::Finished
            || pids(&exchange.output).iter().any(|&pid| pid != Pid::NULL)
        {
            return Ok(());
        }
        let what =
            if exchange.output.is_empty() { "no transport stream" } else { "only null packets" };
        let message = format!(
            "no answer: a known-good stream was sent to {send}, and {what} came back on {listen}\n{}",
            exchange.stderr
        );
        Err(Unreachable::new(message.trim_end()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_is_picked_out_of_what_a_program_prints() {
        for (printed, version) in [
            ("tsdecrypt v10.0 (release, libdvbcsa)\nCopyright", "10.0"),
            ("tsp: TSDuck - The MPEG Transport Stream Toolkit - version 3.45-4700", "3.45-4700"),
            ("\nbuild 7\nmore", "build 7"),
        ] {
            assert_eq!(version_in(printed).unwrap(), version);
        }
        assert_eq!(version_in(" \n"), None);
    }
}
