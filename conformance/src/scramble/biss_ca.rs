//! The options of `scramble` under biss-ca.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::keys::parse_number;
use scramcheck_core::profile::Profile;
use scramcheck_io::key_pairs;
use scramcheck_reference::biss::ca::{Entitlement, Flags};
use scramcheck_ts::system::Setup;

use super::options::refuse_unused;
use scramcheck_io::duration::parse_duration;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Options of biss-ca")]
pub(super) struct BissCaArgs {
    /// Entitle the receiver with this public key, or each one in this folder (repeatable)
    #[arg(long, value_name = "PUBLIC.pem")]
    receiver: Vec<PathBuf>,

    /// Entitle a receiver from this time of the stream on, as in 30s=new.pem (repeatable)
    #[arg(long, value_name = "TIME=FILE", value_parser = parse_change)]
    add: Vec<(Duration, PathBuf)>,

    /// Revoke a receiver at this time of the stream, as in 1min=old.pem (repeatable)
    #[arg(long, value_name = "TIME=FILE", value_parser = parse_change)]
    revoke: Vec<(Duration, PathBuf)>,

    /// The entitlement session ID [default: the first --service, or else 1]
    #[arg(long, value_name = "ID", value_parser = parse_id)]
    session_id: Option<u16>,

    /// The original network ID of the session [default: 0]
    #[arg(long, value_name = "ID", value_parser = parse_id)]
    network_id: Option<u16>,

    /// Set this flag for every receiver (repeatable)
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = Flags::NAMED.map(|it| it.1))]
    entitlement_flag: Vec<String>,
}

impl BissCaArgs {
    /// Puts the choices into `setup`. Another profile would ignore them, so it refuses them.
    pub(super) fn apply(&self, profile: Profile, setup: &mut Setup) -> Result<()> {
        let given = [
            ("--receiver", !self.receiver.is_empty()),
            ("--add", !self.add.is_empty()),
            ("--revoke", !self.revoke.is_empty()),
            ("--session-id", self.session_id.is_some()),
            ("--network-id", self.network_id.is_some()),
            ("--entitlement-flag", !self.entitlement_flag.is_empty()),
        ];
        refuse_unused(profile, given.into_iter().filter(|_| !profile.key_format().key_pairs))?;
        (setup.biss_ca.session_id, setup.biss_ca.network_id) =
            (self.session_id, self.network_id.unwrap_or(0));
        setup.keys.receivers = self.entitlements()?;
        Ok(())
    }

    fn entitlements(&self) -> Result<Vec<Entitlement>> {
        let set = Flags::NAMED
            .iter()
            .filter(|(_, name)| self.entitlement_flag.iter().any(|it| it == name));
        let flags = Flags(set.map(|(flag, _)| flag.0).sum());
        let first = self.receiver.iter().map(|path| (Duration::ZERO, "--receiver", path));
        let added = self.add.iter().map(|(time, path)| (*time, "--add", path));
        let revoked = self.revoke.iter().map(|(time, path)| (*time, "--revoke", path));
        let mut changes: Vec<_> = first.chain(added).chain(revoked).collect();
        changes.sort_by_key(|change| change.0);
        let (mut all, mut entitled) = (Vec::<Entitlement>::new(), HashSet::new());
        for (time, option, path) in changes {
            for key in key_pairs::read_public(path).at(option)? {
                if option == "--revoke" {
                    let own = all
                        .iter_mut()
                        .rfind(|it| it.key == key)
                        .filter(|_| entitled.remove(&key.id()));
                    own.ok_or_else(|| not_entitled(path, time))?.until = Some(time);
                } else if entitled.insert(key.id()) {
                    let entitlement = all.push_mut(Entitlement::new(key));
                    (entitlement.from, entitlement.flags) = (time, flags);
                }
            }
        }
        Ok(all)
    }
}

fn not_entitled(path: &Path, time: Duration) -> Error {
    Error::usage(format_args!(
        "--revoke: {} is not entitled at {} s",
        path.display(),
        time.as_secs_f64()
    ))
}

fn parse_change(text: &str) -> Result<(Duration, PathBuf), String> {
    let (time, path) =
        text.split_once('=').ok_or("write it as TIME=FILE, as in 30s=receiver.pem")?;
    Ok((parse_duration(time)?, path.into()))
}

fn parse_id(text: &str) -> Result<u16, &'static str> {
    parse_number(text).ok_or("an ID is a number from 0 to 65535, or 0x0000 to 0xFFFF")
}
