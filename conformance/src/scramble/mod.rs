//! `scramcheck scramble` and `scramcheck descramble`.

mod biss_ca;
mod ksm;
mod mp4;
mod options;
mod output;
mod pump;
mod summary;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Error, Exit, Result};
use scramcheck_core::keys::KeyTravel;
use scramcheck_core::profile::Profile;
use scramcheck_reports::Role;
use scramcheck_ts::faulty_filter;
use scramcheck_ts::system::{Setup, descrambler_by_signalling, transport_of};

use self::mp4::Scrambling;
use self::options::{Common, ScramblerOptions, refuse_unused};
use self::summary::Work;
use crate::{interrupt, values};

const MP4_OPTIONS: &str = "options of common encryption";

const SCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck scramble --profile biss-mode1 --key A13DBC42908F clear.ts scrambled.ts
  scramcheck scramble --profile idsa --key-file keys.txt --crypto-period 5 --service 257 <in >out
  scramcheck scramble --profile biss-mode2 --key 11223344556677 clear.ts udp://127.0.0.1:5000
  scramcheck scramble --profile biss-mode2 --key 11223344556677 --fault ecm-late clear.ts bad.ts
  scramcheck scramble --profile biss-ca --receiver public-keys --revoke 30s=old.pem clear.ts out.ts
  scramcheck scramble --profile cenc --scheme cbcs --key KID:HEX clear.mp4 encrypted.mp4
  scramcheck scramble --profile j1006 --eml-key HEX --crypto-period 10 --dash clear.mp4 folder";

const DESCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck descramble --key A13DBC42908F scrambled.ts clear.ts
  scramcheck descramble --profile csa --key-file words.txt capture.pcapng clear.ts
  scramcheck descramble --profile biss-mode3 --key 11223344556677 --key 257=8899AABBCCDDEE <in >out
  scramcheck descramble --private-key receiver.pem scrambled.ts clear.ts
  scramcheck descramble --profile cenc --key KID:HEX encrypted.mp4 clear.mp4
  scramcheck descramble --key-file keys.cpix.xml manifest.mpd clear-folder";

#[derive(Debug, clap::Args)]
#[command(after_help = SCRAMBLE_EXAMPLES)]
pub(super) struct ScrambleArgs {
    /// The standard to follow
    #[arg(long, ignore_case = true, value_parser = values::profile())]
    profile: Profile,

    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    options: ScramblerOptions,
    #[command(flatten)]
    mp4: mp4::ScrambleOptions,
}

#[derive(Debug, clap::Args)]
#[command(after_help = DESCRAMBLE_EXAMPLES)]
pub(super) struct DescrambleArgs {
    /// The standard to follow; without one, each service's signalling and the keys decide
    #[arg(long, ignore_case = true, value_parser = values::profile())]
    profile: Option<Profile>,

    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    mp4: mp4::DescrambleOptions,
}

pub(super) fn scramble(args: ScrambleArgs) -> Result<Exit> {
    let ScrambleArgs { profile, common, options, mp4 } = args;
    let cancel = interrupt::catch();
    let Some(transport) = transport_of(profile) else {
        let crypto_period = options.complete(Setup::default(), profile)?.crypto_period;
        let (keys, files) = common.for_mp4(profile, &cancel)?;
        let scrambling = Scrambling { profile, keys: &keys, crypto_period, options: &mp4 };
        match common.fault(profile, Role::Scrambler)? {
            Some(id) => mp4::faulty::scramble(id, scrambling, files)?,
            None => mp4::scramble(scrambling, files)?,
        }
        return Ok(Exit::Success);
    };
    refuse_unused(profile, [(MP4_OPTIONS, mp4.is_set())])?;
    let setup = options.complete(common.setup(Some(profile))?, profile)?;
    let filter = match common.fault(profile, Role::Scrambler)? {
        Some(id) => faulty_filter(id, profile, Role::Scrambler, &setup)?,
        None => transport.scrambler(&setup)?,
    };
    let work =
        if profile.key_format().travel == KeyTravel::None { Work::Pass } else { Work::Scramble };
    pump::run(&common, work, filter, &cancel)
}

pub(super) fn descramble(args: DescrambleArgs) -> Result<Exit> {
    let DescrambleArgs { profile, common, mp4 } = args;
    let cancel = interrupt::catch();
    let Some(profile) = profile else { return descramble_by_signalling(common, mp4, &cancel) };
    let Some(transport) = transport_of(profile) else {
        let (keys, files) = common.for_mp4(profile, &cancel)?;
        match common.fault(profile, Role::Descrambler)? {
            Some(id) => mp4::faulty::descramble(id, &keys, &mp4, files)?,
            None => mp4::descramble(&keys, &mp4, files)?,
        }
        return Ok(Exit::Success);
    };
    refuse_unused(profile, [(MP4_OPTIONS, mp4.is_set())])?;
    let setup = common.setup(Some(profile))?;
    let filter = match common.fault(profile, Role::Descrambler)? {
        Some(id) => faulty_filter(id, profile, Role::Descrambler, &setup)?,
        None => transport.descrambler(&setup)?,
    };
    pump::run(&common, Work::Descramble, filter, &cancel)
}

fn descramble_by_signalling(
    common: Common,
    mp4: mp4::DescrambleOptions,
    cancel: &Cancel,
) -> Result<Exit> {
    if common.has_fault() {
        return Err(Error::usage("--fault needs --profile"));
    }
    let setup = common.setup(None)?;
    if mp4.is_set() || !setup.keys.content_keys.is_empty() {
        let (keys, files) = common.for_mp4(mp4.profile(), cancel)?;
        return mp4::descramble(&keys, &mp4, files).map(|()| Exit::Success);
    }
    pump::run(&common, Work::Descramble, descrambler_by_signalling(&setup)?, cancel)
}
