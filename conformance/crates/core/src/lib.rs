//! What every suite has in common: IDs, keys, findings, and the traits that the runner works
//! through. Nothing here does I/O.
//!
//! This crate is a part of the `scramcheck` program, and not a supported interface.

#![forbid(unsafe_code)]
#![allow(
    missing_docs,
    missing_debug_implementations,
    clippy::exhaustive_enums,
    reason = "only the crates of this workspace use it"
)]

pub mod cancel;
pub mod capacity;
pub mod edition;
pub mod error;
pub mod feature;
pub mod filter;
pub mod finding;
pub mod gauge;
pub mod id;
pub mod iut;
pub mod keys;
pub mod media;
mod occurrences;
pub mod packets;
pub mod playout;
pub mod port;
pub mod profile;
pub mod progress;
pub mod storage;
pub mod suite;
pub mod symptom;
pub mod text;
pub mod verdict;
pub mod xml;
