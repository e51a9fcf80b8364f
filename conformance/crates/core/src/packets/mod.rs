//! Transport packets as they come out of any input.

mod batch;
mod framer;
mod landmarks;
mod passes;
mod sync;

pub use self::batch::{Batch, Gap, GapCause};
pub use self::framer::{Framer, Framing};
pub use self::landmarks::{Landmarks, Sighting};
pub use self::passes::Pass;
pub use self::sync::{PacketFormat, find_lock};
