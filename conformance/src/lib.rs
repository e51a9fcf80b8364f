//! Conformance and interop suite for TV scrambling.
//!
//! The command line is the supported interface, and [`cli::main`] runs it. The standards, the
//! vectors and the result model are libraries of their own: `scramcheck-reference`,
//! `scramcheck-vectors` and `scramcheck-reports`.

#![forbid(unsafe_code)]

pub mod cli;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;

mod capture;
mod cenc;
mod error;
mod faults;
mod files;
mod interop;
mod interrupt;
mod keys;
mod media;
mod pack;
mod platform;
mod profile;
mod reference_cases;
mod rules;
mod run;
mod stimulus;
mod target;
