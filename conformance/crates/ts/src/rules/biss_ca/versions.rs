//! What goes with a change of a message, and can be seen without a key.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use litemap::LiteMap;
use scramcheck_core::finding::Conclusion;
use scramcheck_core::gauge::Gauge;
use scramcheck_reference::biss::ca::{CaScheme, Ecm};
use scramcheck_reference::ts::{Pid, TableId, Version};

use super::follower::{ecm_in, emm_in};
use crate::observe::event::Event;
use crate::observe::position::{Lasting, Position};
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const VERSION: Rule = Rule::of_service::<Versions>(
    "biss-ca/changes/version",
    "Compares each ECM, and each section of the EMM, with the one before it.",
);

pub(super) const IV: Rule = Rule::of_service::<NewIv>(
    "biss-ca/changes/iv",
    "Warns if the words of an ECM change and its IV does not.",
);

pub(super) const INTERVAL: Rule = Rule::of_service::<Interval>(
    "biss-ca/changes/ecm-interval",
    "Warns if the ECM changes twice within a second.",
);

const NO_CHANGE: &str = "no message changes during the capture";
const SHORTEST: Gauge =
    Gauge::no_shorter_than("shortest time between changes of the ECM", CaScheme::MIN_CRYPTO_PERIOD);

/// The version and a hash of the contents, by PID, table_id and section_number.
#[derive(Default)]
struct Versions(LiteMap<(Pid, TableId, u8), (Version, u64)>);

impl ServiceRule for Versions {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let (Event::Ecm { section, after_gap } | Event::Emm { section, after_gap }) = *event else {
            return;
        };
        let (kind, number, version) = match (ecm_in(event, scope), emm_in(event, scope)) {
            (Some(ecm), _) => ("ECM", 0, ecm.version),
            (_, Some(emm)) => ("EMM", emm.header.number, emm.header.version),
            _ => return,
        };
        // What lies between the version and the CRC.
        let hash = FixedState::default().hash_one(&section.data()[3..section.data().len() - 4]);
        let before = self.0.insert((scope.at.pid, section.table_id(), number), (version, hash));
        if let Some((old, _)) = before.filter(|it| it.1 != hash && !after_gap) {
            findings.examined += 1;
            if old == version {
                let message = format_args!(
                    "the {kind}'s contents change and its version_number stays {version}"
                );
                findings.fail(symptom::SAME_VERSION, message).at(scope.at).unless_damage_or_loss();
            }
        }
    }

    fn conclude(&mut self, _: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        findings.pass_or("change", "with a new version", Conclusion::inconclusive(NO_CHANGE))
    }
}

/// The latest ECM of each PID.
#[derive(Default)]
struct Changes(LiteMap<Pid, Ecm>);

impl Changes {
    /// The ECM before and the new one, if `event` brings other words.
    fn follow(&mut self, event: &Event<'_>, scope: &Scope<'_>) -> Option<[Ecm; 2]> {
        let ecm = ecm_in(event, scope)?;
        self.0
            .insert(scope.at.pid, ecm.clone())
            .filter(|it| it.encrypted != ecm.encrypted)
            .map(|before| [before, ecm])
    }
}

#[derive(Default)]
struct NewIv(Changes);

impl ServiceRule for NewIv {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let Some([before, now]) = self.0.follow(event, scope) else { return };
        findings.examined += 1;
        if before.iv == now.iv {
            findings
                .warn(symptom::SAME_IV, "the ECM's words change and its IV does not")
                .at(scope.at);
        }
    }

    fn conclude(&mut self, _: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        findings.pass_or("change", "of ECM with a new IV", Conclusion::inconclusive(NO_CHANGE))
    }
}

#[derive(Default)]
struct Interval {
    changes: Changes,
    /// For each PID, its latest ECM, and the last one before its latest change.
    seen: LiteMap<Pid, (Position, Option<Position>)>,
}

impl ServiceRule for Interval {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let (at, is_change) = (scope.at, self.changes.follow(event, scope).is_some());
        if !matches!(event, Event::Ecm { .. }) {
            return;
        }
        let (latest, before_change) = self.seen.entry(at.pid).or_insert((*at, None));
        let previous = std::mem::replace(latest, *at);
        // A change happened somewhere between two repetitions, so this is the most that the time can be.
        if is_change
            && let Some(longest) =
                before_change.replace(previous).and_then(|it| at.at_most_after(&it))
        {
            findings.examined += 1;
            if longest < CaScheme::MIN_CRYPTO_PERIOD {
                findings.measure(SHORTEST, longest.as_secs_f64());
                findings
                    .warn(
                        symptom::TOO_FREQUENT,
                        format_args!("the ECM changes twice within {}", Lasting(longest)),
                    )
                    .at(at);
            }
        }
    }

    fn conclude(&mut self, _: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        findings.pass_or(
            "change",
            "of ECM a second or more after the last",
            Conclusion::inconclusive("the ECM does not change twice during the capture"),
        )
    }
}
