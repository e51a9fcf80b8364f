//! The rules that judge a transport stream, whether it is a capture or a scrambler's output.
//!
//! A [`checker`] takes packets and does no I/O. The rules in the folder of each standard turn the
//! observer's events and counters into findings. A new rule is a file there and a line in
//! [`registry`]. [`group`] judges the answer to a test group.

mod biss;
pub(crate) mod biss_ca;
pub(crate) mod checker;
mod comparison;
mod dvb;
pub(crate) mod finding;
pub(crate) mod group;
mod idsa;
mod inheritance;
pub(crate) mod judgement;
mod mpeg2;
mod mpeg2dcf;
mod probe;
pub(crate) mod registry;
pub(crate) mod rule;
mod rule_set;
mod suite;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
