//! ECMs change. One that does not is the sign of a generator that has stopped.

use std::collections::VecDeque;
use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use litemap::LiteMap;
use scramcheck_core::finding::Conclusion;
use scramcheck_core::gauge::Gauge;
use scramcheck_reference::ts::Pid;

use super::{NO_CLAUSE, ecm_in, without_ecms};
use crate::observe::event::Event;
use crate::observe::position::{Lasting, Position};
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const RULE: Rule = Rule::of_service::<EcmChange>(
    "suite/probe/ecm-change",
    "Warns if an ECM PID of a scrambled service brings nothing new for longer than --alarm-after.",
)
.in_check_only();

/// A CA system may take turns with this many forms of one ECM.
const FORMS: usize = 4;

struct EcmStream {
    /// The fingerprints of the ECMs that have come under the present table_id.
    known: VecDeque<u64>,
    table_id: u8,
    /// The latest that was new.
    since: Position,
}

#[derive(Default)]
struct EcmChange(LiteMap<Pid, EcmStream>);

impl ServiceRule for EcmChange {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let (Some(ecm), at) = (ecm_in(event, scope), scope.at) else { return };
        // Not a CRC: that of a section which ends in its own tells only of its header.
        let (table_id, fingerprint) =
            (ecm.table_id().0, FixedState::default().hash_one(ecm.data()));
        let fresh = EcmStream { known: [fingerprint].into(), table_id, since: *at };
        let stream = self.0.entry(at.pid).or_insert(fresh);
        let (limit, age) = (scope.stream.options.alarm_time(), at.at_least_after(&stream.since));
        let is_scrambled = scope.service.scrambled.is_some_and(|it| {
            it.lasts_at_least() > limit && at.at_least_after(&it.last) < limit / 2
        });
        let is_new = !stream.known.contains(&fingerprint)
            || stream.table_id != table_id && stream.known.back() != Some(&fingerprint);
        if is_new && !at.near_errors {
            findings.examined += 1;
            if stream.table_id != table_id {
                stream.known.clear();
            }
            stream.known.drain(..stream.known.len().saturating_sub(FORMS));
            stream.known.push_back(fingerprint);
            (stream.table_id, stream.since) = (table_id, *at);
        } else if age > limit && is_scrambled {
            findings.measure(
                Gauge::no_longer_than("longest time with one ECM", limit),
                age.as_secs_f64(),
            );
            let message = format_args!(
                "the ECM on PID {} stays the same for over {}; {NO_CLAUSE}",
                at.pid,
                Lasting(limit)
            );
            findings.warn(symptom::ECM_UNCHANGED, message).at(at);
        }
    }

    fn conclude(&mut self, _: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let none = if self.0.is_empty() {
            without_ecms()
        } else {
            Conclusion::inconclusive("too short to wait for an ECM to change")
        };
        findings.pass_or("change", "of ECM in time", none)
    }
}
