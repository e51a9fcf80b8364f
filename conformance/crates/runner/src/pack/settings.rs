//! What a device is set to for one stream, as a pack stores it.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use scramcheck_core::keys::{Keys, Secret};
use scramcheck_core::port::Bindings;
use scramcheck_core::profile::Profile;
use scramcheck_reference::ts::{Pid, ProgramNumber};
use scramcheck_reports::Role;
use serde::{Deserialize, Serialize};

/// The files of a pack that hold the published test key of BISS-CA.
pub(super) const TEST_PUBLIC_KEY: &str = "keys/test-receiver-public.pem";
pub(super) const TEST_PRIVATE_KEY: &str = "keys/test-receiver-private.pem";

/// [`Bindings`] in a form that outlives this release. Keys are upper-case hex.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    odd_key: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    key_list: Vec<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    component_keys: BTreeMap<u16, String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    escrows: BTreeMap<u8, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    service: Option<u16>,
    pids: Vec<u16>,
    /// Seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    crypto_period: Option<f64>,
}

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").finish_non_exhaustive()
    }
}

impl From<&Bindings> for Settings {
    fn from(bindings: &Bindings) -> Self {
        let keys = &bindings.keys;
        Self {
            key: keys.key.map(Secret::to_hex),
            odd_key: keys.odd_key.map(Secret::to_hex),
            key_list: keys.list.iter().map(|key| key.to_hex()).collect(),
            component_keys: keys
                .components
                .iter()
                .map(|(pid, key)| (pid.value(), key.to_hex()))
                .collect(),
            escrows: keys.escrows.iter().map(|(&option, it)| (option, it.to_hex())).collect(),
            id: keys.id.map(Secret::to_hex),
            service: bindings.service.map(|service| service.0),
            pids: bindings.pids.iter().map(|pid| pid.value()).collect(),
            crypto_period: bindings.crypto_period.map(|period| period.as_secs_f64()),
        }
    }
}

impl Settings {
    pub(super) fn bindings(&self, profile: Profile) -> Result<Bindings, String> {
        let secret = |hex: &String| hex.parse::<Secret>().map_err(|error| error.to_string());
        let optional = |hex: &Option<String>| hex.as_ref().map(secret).transpose();
        let pid = |&pid: &u16| Pid::new(pid).map_err(|error| error.to_string());
        let components = self.component_keys.iter().map(|(at, hex)| Ok((pid(at)?, secret(hex)?)));
        let escrows = self.escrows.iter().map(|(&option, hex)| Ok((option, secret(hex)?)));
        let keys = Keys {
            key: optional(&self.key)?,
            odd_key: optional(&self.odd_key)?,
            list: self.key_list.iter().map(secret).collect::<Result<_, _>>()?,
            components: components.collect::<Result<_, String>>()?,
            escrows: escrows.collect::<Result<_, String>>()?,
            id: optional(&self.id)?,
            ..Keys::default()
        };
        profile.key_format().validate(profile.name(), &keys).map_err(|error| error.to_string())?;
        let crypto_period = self.crypto_period.map(Duration::try_from_secs_f64).transpose();
        Ok(Bindings {
            keys,
            service: self.service.map(ProgramNumber),
            pids: self.pids.iter().map(pid).collect::<Result<_, _>>()?,
            crypto_period: crypto_period.map_err(|error| error.to_string())?,
            scheme: None,
        })
    }

    /// The options that tell the reference the same. A list of keys is in `key_file`.
    pub(super) fn arguments(&self, profile: Profile, role: Role, key_file: &str) -> Vec<String> {
        let mut arguments = vec![format!("--profile={profile}")];
        arguments.extend(self.key.iter().map(|key| format!("--key={key}")));
        arguments.extend(self.odd_key.iter().map(|key| format!("--odd-key={key}")));
        arguments.extend(self.key_list.first().map(|_| format!("--key-file={key_file}")));
        arguments.extend(self.component_keys.iter().map(|(pid, key)| format!("--key={pid}={key}")));
        arguments.extend(self.escrows.iter().map(|(option, it)| format!("--escrow={option}={it}")));
        arguments.extend(profile.key_format().key_pairs.then(|| match role {
            Role::Scrambler => format!("--receiver={TEST_PUBLIC_KEY}"),
            Role::Descrambler => format!("--private-key={TEST_PRIVATE_KEY}"),
        }));
        arguments.extend(self.id.iter().map(|id| format!("--id={id}")));
        arguments.extend(self.service.map(|service| format!("--service={service}")));
        arguments.extend(self.crypto_period.map(|period| format!("--crypto-period={period}")));
        arguments
    }

    /// The lines of a key file: the keys in order of use.
    pub(super) fn key_lines(&self) -> impl Iterator<Item = &String> {
        self.key.iter().chain(&self.odd_key).chain(&self.key_list)
    }
}
