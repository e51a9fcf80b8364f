//! Target files.

mod schema;
#[cfg(test)]
mod tests;

use std::fmt::Display;
use std::path::Path;
use std::sync::{Arc, Mutex};

use scramcheck_core::capacity::{Capacity, DeclaredCapacity};
use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::{Keys, Secret, mask_key_like};
use scramcheck_core::profile::Profile;
use scramcheck_reference::biss::ca::PrivateKey;
use scramcheck_reports::Role;
use scramcheck_vectors::yaml;
use scramcheck_vectors::yaml::Step;

use self::schema::{
    CapacityFields, CommandField, DeviceFields, EntryFields, PinnedFields, TargetFile,
};
use super::device::{Device, KeyEntry, State};
use super::entry::{Origin, Version};
use super::spec::EntrySpec;
use super::{Target, TargetIut};
use crate::duration::{parse_lead_in, parse_timeout, parse_wait};
use crate::key_pairs;
use crate::target::template::CommandTemplate;

const NEWEST_VERSION: u32 = 1;

impl Target {
    /// Reads the text of a target file. `file` is what the user and errors call it. Its commands
    /// run in `directory`, if it has one.
    pub fn parse(
        file: &str,
        text: &str,
        directory: Option<&Path>,
        profiles: &[Profile],
    ) -> Result<Self> {
        let fields = read(file, text)?;
        let top = Cursor { file, text, directory, profiles, path: Vec::new() };
        let version = match (fields.target_version, &fields.version_command) {
            (None, None) => Version::Unknown,
            (Some(version), None) => Version::Given(version),
            (None, Some(command)) => {
                Version::Printed(top.field("version-command").command(command)?)
            }
            (Some(_), Some(_)) => {
                return Err(top.field("version-command").error("`target-version` is given too"));
            }
        };
        let stem = || Path::new(file).file_stem().unwrap_or_default().display().to_string();
        let name = fields.name.unwrap_or_else(stem);
        if name.trim().is_empty() || name.contains(char::is_control) {
            return Err(top.field("name").error("a name is one line of text"));
        }
        let entries = top.field("entries").entries(&fields.entries)?;
        Ok(Self::new(name, entries, version, Origin::Named(file.into())))
    }
}

/// The line in which a target file says what it is for.
pub(super) fn description(file: &str, text: &str) -> Option<String> {
    read(file, text).ok()?.description
}

fn read(file: &str, text: &str) -> Result<TargetFile> {
    // The parser quotes a value that it refuses, which may be a key in the wrong place.
    yaml::read_versioned(file, text, NEWEST_VERSION).map_err(|error| {
        let message = error.message();
        Error::usage(error.to_string().replace(message, &mask_key_like(message)))
    })
}

/// A place in a target file, which errors give the line of.
#[derive(Clone)]
struct Cursor<'a> {
    file: &'a str,
    text: &'a str,
    directory: Option<&'a Path>,
    profiles: &'a [Profile],
    path: Vec<Step<'static>>,
}

impl Cursor<'_> {
    fn step(&self, step: Step<'static>) -> Self {
        let mut next = self.clone();
        next.path.push(step);
        next
    }

    fn field(&self, name: &'static str) -> Self {
        self.step(Step::Field(name))
    }

    fn error(&self, message: impl Display) -> Error {
        Error::usage(yaml::error_at(self.file, self.text, &self.path, message))
    }

    /// Reads the field `name` if it is there.
    fn optional<T, E: Display>(
        &self,
        name: &'static str,
        text: &Option<String>,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>> {
        let value = text.as_deref().map(parse).transpose();
        value.map_err(|cause| self.field(name).error(format_args!("{name}: {cause}")))
    }

    fn names<T>(
        &self,
        names: &[String],
        parse: impl Fn(&str) -> Result<T, String>,
    ) -> Result<Vec<T>> {
        if names.is_empty() {
            return Err(self.error("the list is empty"));
        }
        let parse = |(at, name): (_, &String)| {
            parse(name).map_err(|cause| self.step(Step::Item(at)).error(cause))
        };
        names.iter().enumerate().map(parse).collect()
    }

    fn command(&self, field: &CommandField) -> Result<CommandTemplate> {
        let command = match field {
            CommandField::Line(line) => CommandTemplate::from_line(line),
            CommandField::Words(words) => CommandTemplate::parse(words),
        };
        Ok(command.map_err(|message| self.error(message))?.in_directory(self.directory))
    }

    fn optional_command(
        &self,
        name: &'static str,
        field: &Option<CommandField>,
    ) -> Result<Option<CommandTemplate>> {
        field.as_ref().map(|field| self.field(name).command(field)).transpose()
    }

    fn entries(&self, list: &[EntryFields]) -> Result<Vec<TargetIut>> {
        let state = Arc::default();
        let mut entries: Vec<TargetIut> = Vec::new();
        for (index, fields) in list.iter().enumerate() {
            let here = self.step(Step::Item(index));
            let roles: Vec<Role> = here.field("role").names(&fields.role.0, str::parse)?;
            let named = |name: &str| Profile::named(name, self.profiles);
            for profile in here.field("profile").names(&fields.profile.0, named)? {
                for &role in &roles {
                    if entries.iter().any(|it| (it.iut.role, it.iut.profile) == (role, profile)) {
                        return Err(here.error(format_args!("{profile} {role} is described twice")));
                    }
                    let entry = here.spec(fields, profile, &state)?.entry(role, profile);
                    entries.push(entry.map_err(|it| here.field(it.field).error(it.message))?);
                }
            }
        }
        if entries.is_empty() { Err(self.error("there is no entry")) } else { Ok(entries) }
    }

    fn spec(
        &self,
        fields: &EntryFields,
        profile: Profile,
        state: &Arc<Mutex<State>>,
    ) -> Result<EntrySpec> {
        let pinned = fields.pinned.as_ref().map(|it| self.field("pinned").pinned(it, profile));
        let device = fields.device.as_ref().map(|it| self.field("device").device(it, state));
        let capacities = fields.capacity.as_ref().map(|it| self.field("capacity").capacities(it));
        Ok(EntrySpec {
            command: self.optional_command("command", &fields.command)?,
            send: self.optional("send", &fields.send, str::parse)?,
            listen: self.optional("listen", &fields.listen, str::parse)?,
            quiet: self.optional("quiet", &fields.quiet, parse_timeout)?,
            pace: self.optional("pace", &fields.pace, str::parse)?,
            timeout: self.optional("timeout", &fields.timeout, parse_timeout)?,
            lead_in: self.optional("lead-in", &fields.lead_in, parse_lead_in)?,
            features: fields.features.iter().flat_map(|list| list.0.iter().copied()).collect(),
            capacities: capacities.transpose()?.unwrap_or_default(),
            pinned: pinned.transpose()?,
            device: device.transpose()?,
        })
    }

    fn capacities(&self, fields: &CapacityFields) -> Result<Vec<DeclaredCapacity>> {
        let figures = [
            (Capacity::Components, &fields.components),
            (Capacity::Services, &fields.services),
            (Capacity::BitRate, &fields.bit_rate),
        ];
        let declared = |(capacity, figure): (Capacity, &Option<String>)| {
            let declared = DeclaredCapacity::parse(capacity.name(), figure.as_ref()?);
            Some(declared.map_err(|cause| self.field(capacity.name()).error(cause)))
        };
        figures.into_iter().filter_map(declared).collect()
    }

    fn pinned(&self, fields: &PinnedFields, profile: Profile) -> Result<Keys> {
        let format = profile.key_format();
        let word = |hex: &str| format.word(profile.name()).parse(hex);
        let path = |name: &str| self.directory.unwrap_or(Path::new("")).join(name);
        let public = self
            .optional("public-key", &fields.public_key, |it| key_pairs::read_public(&path(it)))?;
        let private = self.optional("private-key", &fields.private_key, |it| {
            key_pairs::read_private(&path(it))
        })?;
        let pairs = match (public, private) {
            (None, None) if format.key_pairs => {
                return Err(self
                    .error("give `public-key` for a receiver, or `private-key` for a scrambler"));
            }
            (None, None) if fields.key.is_none() => return Err(self.error("missing field `key`")),
            (None, None) => Keys::default(),
            // The suite has to open its own streams too.
            (public, private) => Keys::entitling(
                public.unwrap_or_default(),
                private.unwrap_or_else(PrivateKey::example),
            ),
        };
        let keys = Keys {
            key: self.optional("key", &fields.key, word)?,
            odd_key: self.optional("odd-key", &fields.odd_key, word)?,
            id: self.optional("id", &fields.id, str::parse::<Secret>)?,
            ..pairs
        };
        // The profile's complaints name the options, which are fields here.
        let checked = format.validate(profile.name(), &keys);
        checked.map_err(|error| self.error(error.to_string().replace("--", "")))?;
        if format.id_len.is_some() && keys.id.is_none() {
            return Err(self.error(format_args!("{profile} needs the receiver's `id` as well")));
        }
        Ok(keys)
    }

    fn device(&self, fields: &DeviceFields, state: &Arc<Mutex<State>>) -> Result<Device> {
        let key_entry = match (self.optional_command("set-key", &fields.set_key)?, fields.prompt) {
            (None, false) => KeyEntry::None,
            (None, true) => KeyEntry::Operator,
            (Some(command), false) => KeyEntry::Command(command),
            (Some(_), true) => {
                return Err(self.field("prompt").error("give `set-key` or `prompt`, not both"));
            }
        };
        Ok(Device {
            reset: self.optional_command("reset", &fields.reset)?,
            set_mode: self.optional_command("set-mode", &fields.set_mode)?,
            key_entry,
            settle: self.optional("settle", &fields.settle, parse_wait)?.unwrap_or_default(),
            state: Arc::clone(state),
        })
    }
}
