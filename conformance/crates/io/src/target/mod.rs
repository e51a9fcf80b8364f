//! Outside programs and devices under test.
//!
//! A [`Target`] has a [`TargetIut`] for each of its roles and profiles, which opens a port. Nothing
//! here judges what comes back.

mod bindings;
mod child;
mod device;
mod entry;
mod file;
mod forecast;
mod network;
mod one_line;
mod pace;
mod placeholder;
mod program;
mod ready;
mod reference;
mod set_up;
mod spec;
mod starter;
mod template;

pub use self::bindings::instructions;
pub use self::entry::{Target, TargetIut};
pub use self::one_line::OneLine;
pub use self::pace::Pace;
pub use self::ready::ReadyTarget;
pub use self::spec::DEVICE_LEAD_IN;
pub use self::starter::Starter;

#[cfg(test)]
fn known_profiles() -> Vec<scramcheck_core::profile::Profile> {
    use scramcheck_core::suite::Suite;
    [scramcheck_ts::TransportStreams.profiles(), scramcheck_cenc::CommonEncryption.profiles()]
        .concat()
}
