//! The cases of a run, and the test groups that carry them.
//!
//! The [`planner`] packs the vectors and the scenarios of one IUT into a few groups, each of which
//! is one start of the target.

mod builder;
mod control;
pub(crate) mod fuzz;
pub(crate) mod hierarchy;
mod looping;
mod measurements;
pub(crate) mod multiplex;
pub(crate) mod payloads;
mod pinned_key;
pub(crate) mod plan;
pub(crate) mod planner;
mod purpose;
pub(crate) mod scenarios;
mod shards;
mod specimen;
#[cfg(test)]
mod tests;
