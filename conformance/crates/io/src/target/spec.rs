//! An entry as the user described it, in a file or on the command line, and whether it adds up.

use scramcheck_core::port::Bitrate;
use std::time::Duration;

use scramcheck_core::capacity::DeclaredCapacity;
use scramcheck_core::feature::Features;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::{KeyTravel, Keys};
use scramcheck_core::profile::{Medium, Profile};
use scramcheck_reports::Role;

use super::device::{Device, KeyEntry};
use super::entry::Connection;
use super::network::{Addresses, DEFAULT_QUIET};
use super::placeholder::Placeholder;
use super::template::CommandTemplate;
use super::{Pace, TargetIut};
use crate::capture::Endpoint;

/// How long a target may go without taking input or giving output, unless it says otherwise.
pub(super) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(20);
/// How long a receiver gets to lock to a stream, unless it says otherwise.
pub const DEVICE_LEAD_IN: Duration = Duration::from_secs(2);

/// A pipe that is paced at less than this many times real time counts as a live link.
const FASTEST_LIVE_PACE: f64 = 10.0;
/// So does one at less than this, which is about as many times the rate of the plain programme.
const FASTEST_LIVE_RATE: Bitrate = Bitrate::new(20_000_000);

#[derive(Clone, Debug, Default)]
pub(super) struct EntrySpec {
    pub(super) command: Option<CommandTemplate>,
    pub(super) send: Option<Endpoint>,
    pub(super) listen: Option<Endpoint>,
    pub(super) quiet: Option<Duration>,
    pub(super) pace: Option<Pace>,
    pub(super) timeout: Option<Duration>,
    pub(super) lead_in: Option<Duration>,
    pub(super) features: Features,
    pub(super) capacities: Vec<DeclaredCapacity>,
    pub(super) pinned: Option<Keys>,
    pub(super) device: Option<Device>,
}

/// What does not add up, and the field of a target file that it is about.
#[derive(Debug)]
pub(super) struct Mistake {
    pub(super) field: &'static str,
    pub(super) message: String,
}

fn mistake<T>(field: &'static str, message: impl Into<String>) -> Result<T, Mistake> {
    Err(Mistake { field, message: message.into() })
}

impl EntrySpec {
    pub(super) fn entry(mut self, role: Role, profile: Profile) -> Result<TargetIut, Mistake> {
        self.choose_key_entry(profile)?;
        self.check_features()?;
        let device = self.device.iter_mut().flat_map(Device::commands_mut);
        for command in device.chain(&mut self.command) {
            command.fill_in(Placeholder::Role, role.name());
            command.fill_in(Placeholder::Profile, profile.name());
        }
        let connection = self.connection(profile)?;
        let lead_in = self.lead_in.or(self.command.is_none().then_some(DEVICE_LEAD_IN));
        let is_live = match self.pace {
            Some(Pace::Times(factor)) => factor < FASTEST_LIVE_PACE,
            Some(Pace::Fixed(rate)) => rate < FASTEST_LIVE_RATE,
            None => false,
        } || matches!(connection, Connection::Network(..));
        let set_key = match self.key_entry() {
            KeyEntry::Command(set_key) => Some(set_key),
            _ => None,
        };
        let is_told_pids = self.command.iter().chain(set_key).any(|it| it.uses(Placeholder::Pids));
        Ok(TargetIut {
            iut: Iut {
                pinned: self.pinned,
                lead_in,
                capacities: self.capacities,
                is_live,
                is_told_pids,
                ..Iut::new(profile, role, self.features)
            },
            connection,
            device: self.device,
            pace: self.pace,
            timeout: self.timeout.unwrap_or(DEFAULT_TIMEOUT),
        })
    }

    /// A target that no command gives its keys to is set by the operator.
    fn choose_key_entry(&mut self, profile: Profile) -> Result<(), Mistake> {
        let is_set = !matches!(self.key_entry(), KeyEntry::None);
        if is_set && self.pinned.is_some() {
            return mistake(
                "pinned",
                "a pinned key is never set: leave out `set-key` and `prompt`",
            );
        }
        let needs_key = profile.key_format().travel != KeyTravel::None;
        if needs_key && !is_set && self.pinned.is_none() && self.command.is_none() {
            if profile.key_format().key_pairs {
                return mistake(
                    "pinned",
                    "nobody can type an RSA key: give `pinned` with `public-key` or `private-key`, or `set-key`",
                );
            }
            self.device.get_or_insert_default().key_entry = KeyEntry::Operator;
        }
        Ok(())
    }

    fn key_entry(&self) -> &KeyEntry {
        self.device.as_ref().map_or(&KeyEntry::None, |device| &device.key_entry)
    }

    /// A target that is never told a case's setting would fail it through no fault of its own.
    fn check_features(&self) -> Result<(), Mistake> {
        let set_key = match self.key_entry() {
            KeyEntry::Command(set_key) => Some(set_key),
            KeyEntry::None if self.pinned.is_none() => None,
            _ => return Ok(()),
        };
        let is_used = |&it: &Placeholder| self.command.iter().chain(set_key).any(|c| c.uses(it));
        for feature in self.features.iter() {
            let needed = Placeholder::needed_for(feature);
            if !needed.is_empty() && !needed.iter().any(is_used) {
                let needed =
                    needed.iter().map(Placeholder::to_string).collect::<Vec<_>>().join(" or ");
                return mistake(
                    "features",
                    format!("the feature `{feature}` needs {needed} in the command"),
                );
            }
        }
        Ok(())
    }

    fn connection(&self, profile: Profile) -> Result<Connection, Mistake> {
        let used = |placeholders: [Placeholder; 2]| {
            placeholders.into_iter().find(|&it| self.command.iter().any(|command| command.uses(it)))
        };
        match (self.send.clone(), self.listen.clone(), self.command.clone()) {
            (None, None, None) => {
                mistake("command", "give a command, or `send` and `listen` addresses")
            }
            (Some(_), None, _) => {
                mistake("send", "`send` needs `listen`: where the output comes back")
            }
            (None, Some(_), _) => mistake("listen", "`listen` needs `send`: where the input goes"),
            (None, None, Some(command)) => match used([Placeholder::Send, Placeholder::Listen]) {
                Some(it) => mistake("command", format!("{it} needs `send` and `listen` addresses")),
                None if self.quiet.is_some() => {
                    mistake("quiet", "`quiet` is for a target with `send` and `listen`")
                }
                None => Ok(Connection::Program(command)),
            },
            (Some(send), Some(listen), command) => {
                if profile.medium() == Medium::File {
                    return mistake("send", format!("{profile} is tested on files, not datagrams"));
                }
                if let Some(it) = used([Placeholder::Input, Placeholder::Output]) {
                    return mistake(
                        "command",
                        format!("{it} has no use beside `send` and `listen`"),
                    );
                }
                for (field, address, name) in
                    [("send", &send, Placeholder::Send), ("listen", &listen, Placeholder::Listen)]
                {
                    if address.port == 0 && used([name; 2]).is_none() {
                        return mistake(
                            field,
                            format!("port 0 picks a free port, so the command needs {name}"),
                        );
                    }
                }
                if hears_itself(&send, &listen) {
                    return mistake(
                        "listen",
                        "`listen` would receive what is sent to `send`, with no target between",
                    );
                }
                let quiet = self.quiet.unwrap_or(DEFAULT_QUIET);
                Ok(Connection::Network(
                    Addresses { send, listen, quiet, sender: Default::default() },
                    command,
                ))
            }
        }
    }
}

fn hears_itself(send: &Endpoint, listen: &Endpoint) -> bool {
    let is_this_machine = |host: &str| match host.parse::<std::net::IpAddr>() {
        Ok(address) => address.is_loopback() || address.is_unspecified(),
        Err(_) => host.eq_ignore_ascii_case("localhost"),
    };
    let same_host =
        send.host == listen.host || is_this_machine(&send.host) && is_this_machine(&listen.host);
    same_host && send.port == listen.port && send.port != 0
}
