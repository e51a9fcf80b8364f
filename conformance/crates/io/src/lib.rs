//! All that touches the world outside: captures, files, target files, and the links to programs and
//! devices. Nothing here knows a scrambling standard or judges anything.
//!
//! This crate is a part of the `scramcheck` program, and not a supported interface.

#![forbid(unsafe_code)]
#![allow(
    missing_docs,
    missing_debug_implementations,
    clippy::exhaustive_enums,
    reason = "only the crates of this workspace use it"
)]

pub mod capture;
pub mod disk;
pub mod duration;
pub mod files;
pub mod key_file;
pub mod key_pairs;
mod platform;
pub mod target;
