//! Common encryption: the profiles `cenc` and `j1006`.
//!
//! [`check`] walks MP4 files and DASH presentations and shows them to the [`rules`]. [`run`] holds
//! what a target makes of generated media to the same rules.

pub(crate) mod check;
pub(crate) mod convert;
pub(crate) mod faults;
mod mpd;
mod recipe;
pub(crate) mod rules;
pub(crate) mod run;
pub(crate) mod selftest;

#[cfg(feature = "fuzzing")]
pub(crate) use self::check::check_in_memory;
