//! `scramcheck scramble` and `scramcheck descramble`.

use crate::error::{Error, Exit, Result};

#[derive(Debug, clap::Args)]
pub(super) struct ScrambleArgs {}

#[derive(Debug, clap::Args)]
pub(super) struct DescrambleArgs {}

pub(super) fn scramble(_args: ScrambleArgs) -> Result<Exit> {
    Err(Error::no_answer("NOT BUILT YET"))
}

pub(super) fn descramble(_args: DescrambleArgs) -> Result<Exit> {
    Err(Error::no_answer("NOT BUILT YET"))
}
