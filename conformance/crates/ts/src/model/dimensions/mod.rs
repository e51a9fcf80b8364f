//! Every dimension, in the file of its kind.
//!
//! They come from walking the syntax: [`fields`](super::fields) has each field with the cases that
//! vary it.

mod change;
mod components;
mod conditional_access;
mod endurance;
mod headers;
mod keys;
mod services;
mod tables;

use scramcheck_reports::Role;

use super::dimension::Dimension;

pub(crate) fn all() -> impl Iterator<Item = &'static Dimension> + Clone {
    [
        tables::ALL,
        tables::PAT_PACKINGS,
        tables::PMT_PACKINGS,
        tables::ECM_PACKINGS,
        components::ALL,
        services::ALL,
        conditional_access::ALL,
        change::ALL,
        headers::ALL,
        keys::ALL,
        endurance::ALL,
    ]
    .into_iter()
    .flatten()
}

/// The cases that the planner knows by name.
pub(crate) mod case {
    pub(crate) const LOW_RATE: &str = "content/low-rate";
    pub(crate) const NO_NULL_PACKETS: &str = "content/no-null-packets";
    pub(crate) const TAKEN_PID: &str = "pid/wanted-for-ecms";
    pub(crate) const PACKETS: &str = "endurance/packets";
    pub(crate) const LENGTH: &str = "endurance/duration";
    pub(crate) const KEY_CHANGES: &str = "endurance/key-changes";
    pub(crate) const BIT_RATE: &str = "capacity/bit-rate";
}

const RECEIVER: &[Role] = &[Role::Descrambler];
const SCRAMBLER: &[Role] = &[Role::Scrambler];

/// The requirements whose clauses allow the streams.
mod clause {
    pub(super) const CLOCK: &str = "mpeg2/2.4.2/clock";
    pub(super) const PACKET_FIELDS: &str = "mpeg2/2.4.3/packet-fields";
    pub(super) const PIDS: &str = "mpeg2/2.4.3/pids";
    pub(super) const CONTINUITY: &str = "mpeg2/2.4.3/continuity";
    pub(super) const ERROR_FLAG: &str = "mpeg2/2.4.3/error-flag";
    pub(super) const DISCONTINUITY: &str = "mpeg2/2.4.3/discontinuity";
    pub(super) const SCRAMBLING_CONTROL: &str = "mpeg2/2.4.3/scrambling-control";
    pub(super) const PES: &str = "mpeg2/2.4.3/pes-header";
    pub(super) const PACKING: &str = "mpeg2/2.4.4/section-packing";
    pub(super) const PAT: &str = "mpeg2/2.4.4/pat";
    pub(super) const PMT: &str = "mpeg2/2.4.4/pmt";
    pub(super) const VERSION: &str = "mpeg2/2.4.4/version";
    pub(super) const CURRENT_NEXT: &str = "mpeg2/2.4.4/current-next";
    pub(super) const SEVERAL_SYSTEMS: &str = "mpeg2/2.6.16/several-systems";
    pub(super) const CA_MESSAGES: &str = "mpeg2/2.6.16/ca-messages";
    pub(super) const ANY_KEY: &str = "suite/target/any-key";
    pub(super) const ANY_RATE: &str = "mpeg2/2.4.2/rate";
    pub(super) const ENDURANCE: &str = "suite/target/endurance";
    pub(super) const CAPACITY: &str = "suite/target/capacity";
    pub(super) const NEW_STREAM: &str = "suite/target/new-stream";
    pub(super) const LEAVES_OTHERS: &str = "suite/target/leaves-others";
}
