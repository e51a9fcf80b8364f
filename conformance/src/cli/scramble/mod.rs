//! `scramcheck scramble` and `scramcheck descramble`.

mod options;
mod output;
mod pump;
mod summary;

use scramcheck_reports::Role;

use self::options::{Common, ScramblerOptions};
use crate::error::{Error, Exit, Result};

const SCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck scramble --profile biss-mode1 --key A13DBC42908F clear.ts scrambled.ts
  scramcheck scramble --profile idsa --key-file keys.txt --crypto-period 5 --service 257 <in >out
  scramcheck scramble --profile biss-mode2 --key 11223344556677 udp://127.0.0.1:5000 rtp://127.0.0.1:5002";

const DESCRAMBLE_EXAMPLES: &str = "\
Examples:
  scramcheck descramble --profile biss-mode1 --key A13DBC42908F scrambled.ts clear.ts
  scramcheck descramble --profile csa --key-file words.txt capture.pcapng clear.ts
  scramcheck descramble --profile biss-mode3 --key 11223344556677 --key 0x101=8899AABBCCDDEE <in >out";

#[derive(Debug, clap::Args)]
#[command(after_help = SCRAMBLE_EXAMPLES)]
pub(super) struct ScrambleArgs {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    options: ScramblerOptions,
}

#[derive(Debug, clap::Args)]
#[command(after_help = DESCRAMBLE_EXAMPLES)]
pub(super) struct DescrambleArgs {
    #[command(flatten)]
    common: Common,
}

pub(super) fn scramble(args: ScrambleArgs) -> Result<Exit> {
    let ScrambleArgs { common, options } = args;
    let Some(transport) = common.profile.transport() else {
        return Err(Error::no_answer("NOT BUILT YET"));
    };
    let setup = options.complete(common.setup()?, common.profile)?;
    pump::run(&common, Role::Scrambler, transport.scrambler(&setup)?)
}

pub(super) fn descramble(args: DescrambleArgs) -> Result<Exit> {
    let DescrambleArgs { common } = args;
    let Some(transport) = common.profile.transport() else {
        return Err(Error::no_answer("NOT BUILT YET"));
    };
    pump::run(&common, Role::Descrambler, transport.descrambler(&common.setup()?)?)
}
