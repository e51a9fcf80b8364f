//! Whether there is anything to judge.

use crate::rules::facts::Stream;
use crate::rules::finding::{Counted, Findings, Outcome, listed};
use crate::rules::rule::{Rule, StreamRule};

pub(in crate::rules) const RULE: Rule = Rule::of_stream::<Scrambled>(
    "suite/capture/scrambled",
    "Is inconclusive if a scrambling profile or a key was given and nothing is scrambled, and warns \
     of scrambled PIDs that no PMT lists.",
)
.in_check_only();

#[derive(Default)]
struct Scrambled;

impl StreamRule for Scrambled {
    fn conclude(&mut self, stream: &Stream, findings: &mut Findings) -> Outcome {
        for tally in stream.orphans.values().filter(|_| stream.options.service.is_none()) {
            let pids = listed(stream.orphans.keys());
            let message = format_args!("scrambled PIDs that no PMT lists were not judged: {pids}");
            findings.warn("unlisted-pids", message).all(tally);
        }
        match stream.scrambled_services.len() as u64 {
            0 if stream.expects_scrambling() => Outcome::inconclusive("nothing is scrambled"),
            0 => Outcome::skip("nothing is scrambled"),
            count => Outcome::pass(format_args!("{} scrambled", Counted(count, "service"))),
        }
    }
}
