//! The seam between a suite and whatever is being tested.

mod bindings;
mod bitrate;
mod link;
mod pacing;
mod trace;

pub use self::bindings::Bindings;
pub use self::bitrate::Bitrate;
pub use self::link::{Ending, Exchange, Job, Link, Recording, Timing, Unreachable};
pub use self::pacing::Port;
pub use self::trace::{Outcome, Outcomes, Trace};
