//! How a target is connected and controlled, in words for a report.

use humantime::format_duration;
use scramcheck_reports::NamedValue;

use super::device::KeyEntry;
use super::entry::Connection;
use super::{Pace, TargetIut};

impl TargetIut {
    /// A command is named by its program alone, as its arguments may hold a password.
    pub fn set_up(&self) -> Vec<NamedValue> {
        let (command, addresses) = match &self.connection {
            Connection::Program(command) => (Some(command), None),
            Connection::Network(addresses, command) => (command.as_ref(), Some(addresses)),
        };
        let keys = match self.device.as_ref().map(|device| &device.key_entry) {
            _ if self.iut.pinned.is_some() => "set beforehand, and never changed",
            Some(KeyEntry::Operator) => "entered by the operator",
            Some(KeyEntry::Command(_)) => "set by a command",
            _ => "given to the program when it starts",
        };
        let pace = match self.pace.or(addresses.map(|_| Pace::REAL_TIME)) {
            None => "as fast as the target reads".into(),
            Some(Pace::REAL_TIME) => "real time".into(),
            Some(Pace::Times(factor)) => format!("{factor} times real time"),
            Some(Pace::Fixed(rate)) => rate.to_string(),
        };
        let program = command.and_then(|it| Some(it.program().file_name()?.display().to_string()));
        let lines = [
            ("program, started for each stream", program),
            ("streams are sent to", addresses.map(|it| it.send.to_string())),
            ("output is taken from", addresses.map(|it| it.listen.to_string())),
            ("pace", Some(pace)),
            ("keys", Some(keys.into())),
            (
                "wait after a new setting",
                self.device.as_ref().map(|it| format_duration(it.settle).to_string()),
            ),
        ];
        lines.into_iter().filter_map(|(name, value)| Some(NamedValue::new(name, value?))).collect()
    }
}
