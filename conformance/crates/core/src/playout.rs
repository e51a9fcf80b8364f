//! How the streams of a test pack are played.

use std::time::Duration;

use crate::port::Bitrate;

/// What a modulator, and a person at a monitor, need of every stream. Each is made to loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playout {
    /// The rate of them all. Without it, each has the least that it needs.
    pub rate: Option<Bitrate>,
    /// None is shorter.
    pub length: Duration,
    /// The receiver is judged by its picture, so one wrong byte must be plain to see in that.
    pub is_watched: bool,
}

impl Playout {
    /// Long enough for an operator to find the picture, and to watch it for a while.
    pub const WATCHED_LENGTH: Duration = Duration::from_secs(20);
    /// The streams of a profile are held in memory.
    pub const LONGEST: Duration = Duration::from_secs(120);
}
