//! Choosing the length and the keys of a stream for a test pack, so that it loops.

use scramcheck_core::playout::Playout;

use scramcheck_reports::Role;

use super::builder::StimulusBuilder;
use crate::stimulus::playout::LOOP_FRAMES;
use crate::stimulus::{FRAME, Service, Timing};
use crate::system::{Setup, WordSupply};

pub(super) fn fit(
    builder: &StimulusBuilder<'_>,
    playout: Playout,
    timing: &mut Timing,
    setup: &mut Setup,
) {
    let frames_in = |time: std::time::Duration| time.as_millis().div_ceil(FRAME.as_millis()) as u32;
    timing.body += frames_in(playout.length).saturating_sub(timing.frames());
    let period = setup.crypto_period.map(frames_in);
    // A stream that is sent scrambled has an even number of whole crypto-periods.
    let pair =
        period.filter(|_| builder.role() == Role::Descrambler).map_or(1, |frames| 2 * frames);
    let whole = (timing.frames().next_multiple_of(pair)..)
        .step_by(pair as usize)
        .find(|it| it.is_multiple_of(LOOP_FRAMES));
    timing.tail += whole.map_or(0, |whole| whole - timing.frames());

    let Some(periods) = period.map(|frames| timing.frames().div_ceil(frames) as usize) else {
        setup.crypto_period =
            (builder.role() == Role::Descrambler).then(|| FRAME * 2 * timing.frames());
        return;
    };
    let list = &mut setup.keys.list;
    *list = list.iter().copied().cycle().take(periods.max(list.len())).collect();
    if let WordSupply::Seeded(seed) = setup.control_words {
        let sequences = if builder.profile.key_format().component_words {
            Service::FIRST.components().len()
        } else {
            1
        };

        setup.control_words = WordSupply::Cyclic { seed, draws: periods * sequences };
    }
}
