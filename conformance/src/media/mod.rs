//! A television programme that real receivers play, made with no outside tool.
//!
//! The picture shows a label and a running frame count, and the sound is a quiet tone. Any frame
//! can be made on its own, and is the same every time. No stretch of the coded data repeats, so a
//! piece of it tells where it came from.

mod audio;
mod bits;
mod font;
mod h264;
mod mp4;
mod nal;
mod picture;
mod track;

pub(crate) use audio::Audio;
pub(crate) use h264::Video;
pub(crate) use mp4::{fragmented_mp4, plain_mp4};
pub(crate) use nal::{NalUnit, split_annex_b};
pub(crate) use picture::Picture;
pub(crate) use track::Track;

/// A clear MP4 file of the programme, with video and audio.
pub(crate) fn sample_mp4(label: &str, seconds: u32, fragmented: bool) -> Vec<u8> {
    let frames = seconds * Video::FRAME_RATE;
    let tracks =
        [Track::video(&Video::new(label, 0), frames), Track::audio(&Audio::new(0, 0), frames)];
    if fragmented { fragmented_mp4(&tracks) } else { plain_mp4(&tracks) }
}

/// The noise of one part of one frame, unrelated to that of any other part, frame or seed.
fn noise_source(seed: u64, frame: u32, part: u8) -> fastrand::Rng {
    // The generator steps by a constant, so seeds are mixed lest two sequences overlap.
    let programme = fastrand::Rng::with_seed(seed).u64(..);
    let place = u64::from(frame) << 8 | u64::from(part);
    fastrand::Rng::with_seed(programme ^ place).fork()
}
