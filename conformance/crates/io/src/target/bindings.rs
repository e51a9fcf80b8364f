//! The text that a job's settings put in a target's command, or before its operator.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use scramcheck_core::keys::Secret;
use scramcheck_core::port::{Bindings, Unreachable};
use scramcheck_core::profile::Profile;
use scramcheck_reference::ts::Pid;
use tempfile::TempDir;

use super::placeholder::Placeholder;
use super::template::{CommandTemplate, Values};

/// Every placeholder that the settings give a value, but for `{key_file}`.
fn texts(bindings: &Bindings) -> Vec<(Placeholder, String)> {
    let keys = &bindings.keys;
    let mut texts = Vec::new();
    let mut add = |placeholder, values: &mut dyn Iterator<Item = String>| {
        texts.extend(values.map(|value| (placeholder, value)));
    };
    let hex = |secret: &Secret| secret.to_hex();
    let pids: Vec<_> = bindings.pids.iter().map(|pid| pid.value().to_string()).collect();
    let escrow = |(option, escrow)| format!("{option}={}", hex(escrow));
    let component = |(pid, word): (&Pid, _)| format!("{}={}", pid.value(), hex(word));
    let seconds = |period: &Duration| period.as_secs_f64().to_string();

    add(Placeholder::Key, &mut keys.content_keys.values().chain(&keys.key).map(hex));
    add(Placeholder::OddKey, &mut keys.odd_key.iter().map(hex));
    add(Placeholder::Kid, &mut keys.content_keys.keys().map(hex::encode_upper));
    add(Placeholder::Id, &mut keys.id.iter().map(hex));
    add(Placeholder::Escrow, &mut keys.escrows.iter().map(escrow));
    add(Placeholder::ComponentKey, &mut keys.components.iter().map(component));
    add(Placeholder::Service, &mut bindings.service.iter().map(|it| it.0.to_string()));
    add(Placeholder::Pids, &mut (!pids.is_empty()).then(|| pids.join(",")).into_iter());
    add(Placeholder::CryptoPeriod, &mut bindings.crypto_period.iter().map(seconds));
    add(Placeholder::Scheme, &mut bindings.scheme.iter().map(ToString::to_string));
    texts
}

/// The settings as lines for a person to follow.
pub fn instructions(bindings: &Bindings, profile: Profile) -> Vec<String> {
    let noun = profile.key_format().noun;
    let label = |placeholder| match placeholder {
        Placeholder::Key if bindings.keys.odd_key.is_some() => format!("even {noun}"),
        Placeholder::Key => noun.into(),
        Placeholder::OddKey => format!("odd {noun}"),
        Placeholder::ComponentKey => format!("PID={noun}"),
        Placeholder::Escrow => "option=escrow".into(),
        Placeholder::Id => "ID".into(),
        Placeholder::Kid => "KID".into(),
        Placeholder::Service => "service".into(),
        Placeholder::Pids => "PIDs".into(),
        Placeholder::CryptoPeriod => "crypto-period in seconds".into(),
        Placeholder::Scheme => "scheme".into(),
        other => other.to_string(),
    };
    let single = texts(bindings).into_iter().map(|(it, text)| format!("{}: {text}", label(it)));
    let listed =
        (1..).zip(&bindings.keys.list).map(|(n, key)| format!("{noun} {n}: {}", key.to_hex()));
    let entitled = bindings
        .keys
        .receivers
        .iter()
        .take(3)
        .map(|it| format!("entitled key ID: {}", it.key.id()));
    listed.chain(entitled).chain(single).collect()
}

/// The values for `command`. A key file that it asks for is written to `scratch`.
pub(super) fn values(
    bindings: &Bindings,
    command: &CommandTemplate,
    scratch: &mut Scratch,
) -> Result<Values, Unreachable> {
    let mut values = Values::new();
    for (placeholder, text) in texts(bindings) {
        values.entry(placeholder).or_default().push(OsString::from(text));
    }
    let mut listed: Vec<_> = bindings.keys.list.iter().collect();
    // A program that takes its keys from a file alone gets a fixed key that way too.
    if listed.is_empty() && !command.uses(Placeholder::Key) {
        listed.extend(&bindings.keys.key);
    }
    if command.uses(Placeholder::KeyFile) && !listed.is_empty() {
        let lines: String = listed.iter().map(|key| key.to_hex() + "\n").collect();
        let path = scratch.write("keys.txt", lines.as_bytes())?;
        values.insert(Placeholder::KeyFile, vec![path.into()]);
    }
    if let Some(key) =
        bindings.keys.private_key.as_ref().filter(|_| command.uses(Placeholder::PrivateKey))
    {
        values.insert(
            Placeholder::PrivateKey,
            vec![scratch.write("private-key.pem", key.to_pem().as_bytes())?.into()],
        );
    }
    if command.uses(Placeholder::Receivers) && !bindings.keys.receivers.is_empty() {
        let folder = scratch.path("receivers")?;
        fs::create_dir_all(&folder).map_err(|cause| {
            Unreachable::new(format!("cannot make {}: {cause}", folder.display()))
        })?;
        for (number, receiver) in (1..).zip(&bindings.keys.receivers) {
            scratch
                .write(&format!("receivers/{number:04}.pem"), receiver.key.to_pem().as_bytes())?;
        }
        values.insert(Placeholder::Receivers, vec![folder.into()]);
    }
    Ok(values)
}

/// A temporary folder for one job, made only if a file is needed, and removed on drop.
#[derive(Debug, Default)]
pub(super) struct Scratch(Option<TempDir>);

impl Scratch {
    pub(super) fn path(&mut self, name: &str) -> Result<PathBuf, Unreachable> {
        let folder = match self.0.take() {
            Some(folder) => folder,
            None => crate::platform::private_temp_dir().map_err(|cause| {
                Unreachable::new(format!("cannot make a temporary folder: {cause}"))
            })?,
        };
        Ok(self.0.insert(folder).path().join(name))
    }

    pub(super) fn write(&mut self, name: &str, bytes: &[u8]) -> Result<PathBuf, Unreachable> {
        let path = self.path(name)?;
        match fs::write(&path, bytes) {
            Ok(()) => Ok(path),
            Err(cause) => {
                Err(Unreachable::new(format!("cannot write {}: {cause}", path.display())))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use scramcheck_core::keys::Keys;
    use scramcheck_reference::ts::ProgramNumber;

    use super::*;

    fn command(line: &str) -> CommandTemplate {
        CommandTemplate::from_line(line).unwrap()
    }

    #[test]
    fn keys_are_upper_case_hex_and_numbers_decimal() {
        let pid = |value| Pid::new(value).unwrap();
        let bindings = Bindings {
            keys: Keys {
                components: [(pid(0x101), [0xCD; 2].into())].into(),
                escrows: [(16, [0xEF; 2].into())].into(),
                ..Keys::single([0x0A, 0xBB])
            },
            service: Some(ProgramNumber(0x10)),
            pids: vec![pid(0x100), pid(0x101)],
            crypto_period: Some(Duration::from_millis(500)),
            scheme: None,
        };
        let texts: Vec<_> =
            texts(&bindings).iter().map(|(it, text)| format!("{it}{text}")).collect();
        assert_eq!(
            texts.join(" "),
            "{key}0ABB {escrow}16=EFEF {component_key}257=CDCD {service}16 {pids}256,257 \
             {crypto_period}0.5"
        );
    }

    #[test]
    fn a_fixed_key_goes_in_the_key_file_only_if_there_is_no_other_way() {
        let bindings = Bindings { keys: Keys::single([0xAB; 2]), ..Bindings::default() };
        let mut scratch = Scratch::default();
        let values = super::values(&bindings, &command("tool {key_file}"), &mut scratch).unwrap();
        assert_eq!(fs::read_to_string(&values[&Placeholder::KeyFile][0]).unwrap(), "ABAB\n");

        let values =
            super::values(&bindings, &command("tool {key} {key_file}"), &mut scratch).unwrap();
        assert!(!values.contains_key(&Placeholder::KeyFile));
    }
}
