//! Cutting a lab's own picture and sound into packet payloads.

use std::collections::VecDeque;
use std::time::Duration;

use scramcheck_core::media::Footage;
use scramcheck_core::media::footage::Track;
use scramcheck_reference::cipher::Aes;
use scramcheck_reference::ts::{MAX_PAYLOAD, Pid};

use super::elementary::{Elementary, PAYLOAD_BESIDE_PCR, Piece, every_length, usual_length};
use super::{FRAME, Programme};

/// The multiplex has the rate to send the packets of so many frames in their own time. The time
/// stamps are later by as much.
pub(crate) const SLACK_FRAMES: u32 = 3;
/// The first payload of a unit holds a PES header with both time stamps.
const SHORTEST_START: usize = 32;
/// In a stream that is watched, the payloads have every length again after this time.
const ROUND_INTERVAL: Duration = Duration::from_secs(1);

/// The packets of one of its tracks.
pub(crate) fn cut(programme: &Programme, footage: &Footage, track: &Track, pid: Pid) -> Elementary {
    let (is_video, body) = (std::ptr::eq(track, &footage.video), programme.timing.body_frames());
    let (length, has_every_length) =
        (FRAME * programme.timing.frames(), is_video && programme.every_length);
    let mut random = fastrand::Rng::with_seed(programme.seed ^ u64::from(pid.value()));
    let (mut owed, mut next_round) = (Vec::new(), FRAME * body.start);
    let (mut pieces, mut release) = (VecDeque::new(), Duration::ZERO);
    for unit in footage.play(track, length, |time| programme.clock.at(time) + FRAME * SLACK_FRAMES)
    {
        let ([first, last], mut rest) = (unit.arrival, &unit.bytes[..]);
        if has_every_length && owed.is_empty() && (next_round..FRAME * body.end).contains(&first) {
            owed = every_length(&mut random);
            next_round = if programme.is_watched { first + ROUND_INTERVAL } else { Duration::MAX };
        }
        while !rest.is_empty() {
            let (done, left) = (unit.bytes.len() - rest.len(), rest.len());
            let size = match owed.pop_if(|size| done > 0 && *size <= left) {
                Some(size) => size,
                None if done == 0 => {
                    random.u8(SHORTEST_START as u8..=PAYLOAD_BESIDE_PCR as u8).into()
                }
                // The last payload of a unit is the likeliest to be alike in two streams, and one so
                // short shows nothing.
                None if programme.is_to_be_concealed && left < Aes::BLOCK_LEN => left,
                None if programme.is_to_be_concealed => {
                    usize::from(random.u8(140..MAX_PAYLOAD as u8)).min(left - 1)
                }
                None => usual_length(&mut random),
            };
            let (payload, later) = rest.split_at(size.min(left));
            let arrival = first + (last - first).mul_f64(done as f64 / unit.bytes.len() as f64);
            (rest, release) = (later, release.max(arrival).min(length - FRAME));
            let unit_start = done == 0;
            pieces.push_back(Piece {
                payload: payload.to_vec(),
                release,
                unit_start,
                has_pcr: unit_start && is_video,
                random_access: unit_start && unit.is_random_access,
                carried: None,
            });
        }
    }
    Elementary { pid, pieces }
}
