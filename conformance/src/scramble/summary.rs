//! Telling the user what was left undone. When all went well, nothing is said.

use scramcheck_core::error::{Error, Exit, Result};
use scramcheck_core::text::Counted;
use scramcheck_reference::stream::{ServiceTally, Skip, Tally};

/// One or two units that are no PES packets may be sections, or damaged.
const TELLING_UNIT_STARTS: u64 = 3;
/// Damage spoils fewer PES headers than one in this many.
const RARE: u64 = 50;

/// What a command was asked to do to the packets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Work {
    Scramble,
    /// Leave them clear, as BISS mode 0 does.
    Pass,
    Descramble,
}

impl Work {
    fn done(self) -> &'static str {
        if self == Self::Descramble { "descrambled" } else { "scrambled" }
    }
}

pub(super) fn warnings(tally: &Tally, work: Work) -> Vec<String> {
    let skipped = tally.skipped.iter().map(|(reason, &count)| {
        let packets = if count == 1 { "packet was" } else { "packets were" };
        format!("{count} {packets} not {}: {reason}", work.done())
    });
    let untimed = "the stream has no PCR, so keys did not change and ECMs follow each PAT";
    let garbled = "no PES header came out of the descrambled packets; the key may be wrong";
    let is_garbled = tally.pes_headers == 0 && tally.unit_starts >= TELLING_UNIT_STARTS;
    let others = [tally.untimed.then_some(untimed), is_garbled.then_some(garbled)];
    let services =
        tally.services.iter().filter(|_| !is_garbled).filter_map(|(number, own)| {
            unopened(own).map(|what| format!("service {number}: {what}"))
        });
    skipped
        .chain(others.into_iter().flatten().map(String::from))
        .chain(services)
        .chain(tally.refusal.clone().filter(|_| tally.ciphered > 0))
        .collect()
}

/// Says so if the keys do not open a service, or a part of it comes out as noise.
fn unopened(
    &ServiceTally { ciphered, skipped, pes_starts, pes_headers, .. }: &ServiceTally,
) -> Option<String> {
    let noise = pes_starts - pes_headers;
    if ciphered == 0 && skipped > 0 {
        Some(format!(
            "the keys do not open it, and it stays scrambled ({})",
            Counted(skipped, "packet")
        ))
    } else if noise >= TELLING_UNIT_STARTS && noise * RARE > pes_starts {
        Some(format!(
            "{noise} of {pes_starts} PES packets came out as noise; the key may be wrong for them"
        ))
    } else {
        None
    }
}

/// A script must be able to tell that the output is no different from the input.
pub(super) fn verdict(tally: &Tally, work: Work) -> Result<Exit> {
    let had_work = match work {
        Work::Scramble => true,
        Work::Pass => false,
        Work::Descramble => tally.skipped.keys().any(|&reason| reason != Skip::Damaged),
    };
    if had_work && tally.ciphered == 0 {
        let reason = tally.refusal.as_ref().map(|it| format!(": {it}")).unwrap_or_default();
        return Err(Error::no_answer(format_args!("no packet was {}{reason}", work.done())));
    }
    Ok(Exit::Success)
}
