//! A television programme that real receivers play, made with no outside tool.
//!
//! The picture shows a label and a running frame count, and the sound is a quiet tone. Any frame
//! can be made on its own, and is the same every time. No stretch of the coded data repeats, so a
//! piece of it tells where it came from.

pub mod audio;
mod bars;
mod bits;
mod font;
pub mod footage;
pub mod h264;
mod nal;
mod picture;

pub use audio::Audio;
pub use footage::{Footage, starts_a_picture};
pub use h264::Video;
pub use nal::{NalUnit, split_annex_b};
pub use picture::Patch;

/// The noise of one part of one frame, unrelated to that of any other part, frame or seed.
fn noise_source(seed: u64, frame: u32, part: u8) -> fastrand::Rng {
    // The generator steps by a constant, so seeds are mixed lest two sequences overlap.
    let programme = fastrand::Rng::with_seed(seed).u64(..);
    let place = u64::from(frame) << 8 | u64::from(part);
    fastrand::Rng::with_seed(programme ^ place).fork()
}
