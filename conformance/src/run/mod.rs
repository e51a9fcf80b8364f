//! Running cases against a target.
//!
//! ```text
//! vectors, scenarios ─► Plan ─► Trial ─► Link ─► Observation ─► results ─► Diagnoser
//! ```
//!
//! A [`Plan`] packs the cases of one profile and role into a few [`Trial`]s. Each goes through a
//! [`Link`](crate::target::Link), and what comes back is examined and judged. Programs, devices,
//! recordings and known faults are all links, so one judge serves them all.

mod citations;
mod diagnose;
mod drive;
mod examine;
mod filter;
mod fuzz;
pub(crate) mod hierarchy;
mod judge;
mod media_files;
mod observation;
pub(crate) mod parallel;
mod plan;
mod relay;
pub(crate) mod scenarios;
mod session;
mod signalling;
mod stored;
#[cfg(test)]
mod tests;
mod trial;

pub(crate) use self::diagnose::Diagnoser;
pub(crate) use self::filter::Filter;
pub(crate) use self::fuzz::{Fuzzer, NOTHING_FOUND};
pub(crate) use self::judge::{Check, Outcome, make_provisional};
pub(crate) use self::observation::Observation;
pub(crate) use self::plan::{Candidate, MAIN_TRIAL, Plan, Selection};
pub(crate) use self::session::Session;
pub(crate) use self::stored::StoredTrial;
pub(crate) use self::trial::{Case, Habit, StandIn, Subject, Trial};
