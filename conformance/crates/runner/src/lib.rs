//! Campaigns, interop, test packs, the self-test and fuzzing. Each is written once, against
//! [`Suite`](scramcheck_core::suite::Suite), and serves every suite in [`suites`].
//!
//! This crate is a part of the `scramcheck` program, and not a supported interface.

#![forbid(unsafe_code)]
#![allow(
    missing_docs,
    missing_debug_implementations,
    clippy::exhaustive_enums,
    reason = "only the crates of this workspace use it"
)]

mod attribution;
pub mod campaign;
mod execution;
pub mod fuzz;
pub mod interop;
pub mod pack;
mod parallel;
pub mod programme;
mod record;
pub mod reference_cases;
mod referrals;
pub mod selftest;
pub mod suites;
