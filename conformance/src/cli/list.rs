//! `scramcheck list`.

use crate::error::{Error, Exit, Result};

#[derive(Debug, clap::Args)]
pub(super) struct Args {}

pub(super) fn execute(_args: Args) -> Result<Exit> {
    Err(Error::no_answer("NOT BUILT YET"))
}
