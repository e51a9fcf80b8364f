//! `scramcheck scramble` and `scramcheck descramble`.

mod options;
mod output;
mod pump;
mod summary;

use scramcheck_reports::Role;

use self::options::{Common, ScramblerOptions, refuse_unused};
use crate::cenc::convert::{self, Scrambling};
use crate::error::{Exit, Result};
use crate::profile::Setup;
use crate::{cenc, faults};

const MP4_OPTIONS: &str = "options of common encryption";

const SCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck scramble --profile biss-mode1 --key A13DBC42908F clear.ts scrambled.ts
  scramcheck scramble --profile idsa --key-file keys.txt --crypto-period 5 --service 257 <in >out
  scramcheck scramble --profile biss-mode2 --key 11223344556677 clear.ts udp://127.0.0.1:5000
  scramcheck scramble --profile biss-mode2 --key 11223344556677 --fault ecm-late clear.ts bad.ts
  scramcheck scramble --profile cenc --scheme cbcs --key KID:HEX clear.mp4 encrypted.mp4
  scramcheck scramble --profile j1006 --eml-key HEX --crypto-period 10 --dash clear.mp4 folder";

const DESCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck descramble --profile biss-mode1 --key A13DBC42908F scrambled.ts clear.ts
  scramcheck descramble --profile csa --key-file words.txt capture.pcapng clear.ts
  scramcheck descramble --profile biss-mode3 --key 11223344556677 --key 257=8899AABBCCDDEE <in >out
  scramcheck descramble --profile cenc --key KID:HEX encrypted.mp4 clear.mp4";

#[derive(Debug, clap::Args)]
#[command(after_help = SCRAMBLE_EXAMPLES)]
pub(super) struct ScrambleArgs {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    options: ScramblerOptions,
    #[command(flatten)]
    mp4: convert::ScrambleOptions,
}

#[derive(Debug, clap::Args)]
#[command(after_help = DESCRAMBLE_EXAMPLES)]
pub(super) struct DescrambleArgs {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    mp4: convert::DescrambleOptions,
}

pub(super) fn scramble(args: ScrambleArgs) -> Result<Exit> {
    let ScrambleArgs { common, options, mp4 } = args;
    let profile = common.profile;
    let Some(transport) = profile.transport() else {
        let crypto_period = options.complete(Setup::default(), profile)?.crypto_period;
        let (keys, files) = common.for_mp4()?;
        let scrambling = Scrambling { profile, keys: &keys, crypto_period, options: &mp4 };
        match common.fault(Role::Scrambler)? {
            Some(id) => cenc::faults::scramble(id, scrambling, files)?,
            None => convert::scramble(scrambling, files)?,
        }
        return Ok(Exit::Success);
    };
    refuse_unused(profile, [(MP4_OPTIONS, mp4.is_set())])?;
    let setup = options.complete(common.setup()?, profile)?;
    let filter = match common.fault(Role::Scrambler)?.and_then(faults::find) {
        Some(fault) => fault.build(profile, Role::Scrambler, &setup)?,
        None => transport.scrambler(&setup)?,
    };
    pump::run(&common, Role::Scrambler, filter)
}

pub(super) fn descramble(args: DescrambleArgs) -> Result<Exit> {
    let DescrambleArgs { common, mp4 } = args;
    let profile = common.profile;
    let Some(transport) = profile.transport() else {
        let (keys, files) = common.for_mp4()?;
        match common.fault(Role::Descrambler)? {
            Some(id) => cenc::faults::descramble(id, &keys, &mp4, files)?,
            None => convert::descramble(&keys, &mp4, files)?,
        }
        return Ok(Exit::Success);
    };
    refuse_unused(profile, [(MP4_OPTIONS, mp4.is_set())])?;
    let setup = common.setup()?;
    let filter = match common.fault(Role::Descrambler)?.and_then(faults::find) {
        Some(fault) => fault.build(profile, Role::Descrambler, &setup)?,
        None => transport.descrambler(&setup)?,
    };
    pump::run(&common, Role::Descrambler, filter)
}
