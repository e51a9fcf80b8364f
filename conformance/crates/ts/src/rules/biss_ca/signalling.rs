//! The CA descriptors in the PMT and the CAT, and the session that they name.

use std::collections::BTreeSet;
use std::time::Duration;

use scramcheck_core::finding::Conclusion;
use scramcheck_reference::biss::ca::{Ecm, Emm, SYSTEM_ID, Session};
use scramcheck_reference::ts::{CaDescriptor, Pid};

use super::follower::sessions_in;
use crate::observe::event::Event;
use crate::observe::position::Position;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const DESCRIPTOR: Rule = Rule::of_service::<InPmt>(
    "biss-ca/signalling/ca-descriptor",
    "Looks for a CA descriptor of 0x2610 with an ECM PID and a session, on the programme or on its components, in each PMT under which packets are scrambled.",
);

pub(super) const CAT: Rule = Rule::of_service::<InCat>(
    "biss-ca/signalling/cat",
    "Looks for the same descriptor in the CAT. Three seconds of scrambling without one fail.",
);

pub(super) const SESSION: Rule = Rule::of_service::<OneSession>(
    "biss-ca/signalling/session",
    "Looks for one of the PMT's sessions in the CAT, in the ECMs and in the EMMs.",
);

/// No source gives a rate for the CAT or the EMM. The public scramblers repeat both within a second.
pub(super) const PATIENCE: Duration = Duration::from_secs(3);
/// So many are kept of one kind of message.
const MAX_SESSIONS: usize = 1024;

fn judge_fields(descriptor: &CaDescriptor, at: &Position, findings: &mut Findings) {
    if descriptor.pid == Pid::NULL {
        findings.fail(symptom::WRONG_PID, "the CA descriptor has the CA_PID 0x1FFF").at(at);
    } else if let Err(error) = Session::all_in(descriptor.private_data()) {
        findings
            .fail(
                symptom::MALFORMED,
                format_args!("in the private bytes of the CA descriptor, {error}"),
            )
            .at(at);
    }
}

#[derive(Default)]
struct InPmt;

impl ServiceRule for InPmt {
    fn observe(&mut self, event: &Event<'_>, _: &Scope<'_>, findings: &mut Findings) {
        let Event::PmtEnded(span) = event else { return };
        if span.scrambled {
            findings.examined += 1;
            let has_it =
                |descriptors| CaDescriptor::all_in(descriptors).any(|it| it.system == SYSTEM_ID);
            let mut scrambled =
                span.pmt.components.iter().filter(|it| span.scrambled_pids.contains(&it.pid));
            if !has_it(&span.pmt.descriptors) && !scrambled.any(|it| has_it(&it.descriptors)) {
                findings
                    .fail(
                        symptom::MISSING,
                        format_args!("the PMT has no CA descriptor of {SYSTEM_ID}"),
                    )
                    .at(span.since);
            }
            span.pmt
                .ca_descriptors()
                .filter(|it| it.system == SYSTEM_ID)
                .for_each(|it| judge_fields(&it, span.since, findings));
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let none = scope.without_pmt().unwrap_or(Conclusion::inconclusive("nothing is scrambled"));
        findings.pass_or("version", "of the PMT with the CA descriptor", none)
    }
}

#[derive(Default)]
struct InCat;

impl ServiceRule for InCat {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let Event::Cat { cat, .. } = event else { return };
        for descriptor in CaDescriptor::all_in(&cat.descriptors)
            .filter(|it| it.system == SYSTEM_ID && cat.header.current)
        {
            findings.examined += 1;
            judge_fields(&descriptor, scope.at, findings);
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        if findings.examined == 0 && scope.service.scrambled_for() >= PATIENCE {
            let message = if scope.stream.has_cat {
                "the CAT has no CA descriptor of BISS-CA"
            } else {
                "there is no CAT"
            };
            findings
                .fail(
                    symptom::CAT_MISSING,
                    format_args!("{message}, so no receiver finds the EMMs"),
                )
                .at(&scope.service.since);
        }
        findings.pass_or(
            "CA descriptor",
            "of BISS-CA in the CAT",
            Conclusion::inconclusive("too short to wait for a CAT"),
        )
    }
}

/// The sessions in the PMTs, and those in each other place, with where it first had one.
#[derive(Default)]
struct OneSession {
    of_pmts: BTreeSet<Session>,
    others: [(BTreeSet<Session>, Option<Position>); 3],
}

impl ServiceRule for OneSession {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, _: &mut Findings) {
        let (place, sessions) = match *event {
            Event::PmtEnded(span) => return self.of_pmts.extend(sessions_in(span.pmt)),
            Event::Cat { cat, .. } => {
                let own =
                    CaDescriptor::all_in(&cat.descriptors).filter(|it| it.system == SYSTEM_ID);
                (
                    0,
                    own.flat_map(|it| Session::all_in(it.private_data()).unwrap_or_default())
                        .collect(),
                )
            }
            Event::Ecm { section, .. } if scope.service.is_own_ecm_pid(scope.at.pid) => {
                (1, Vec::from_iter(Ecm::parse(section).map(|it| it.session)))
            }
            Event::Emm { section, .. } => {
                (2, Vec::from_iter(Emm::parse(section).map(|it| it.session)))
            }
            _ => return,
        };
        let (known, first) = &mut self.others[place];
        if !sessions.is_empty() && known.len() < MAX_SESSIONS {
            known.extend(sessions);
            first.get_or_insert(*scope.at);
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let Some(own) = self.of_pmts.first() else {
            return Conclusion::inconclusive("no PMT names a session");
        };
        let mut outcome = Conclusion::pass(format_args!(
            "the PMT, the CAT, the ECMs and the EMMs have session {own}"
        ));
        for ((sessions, first), place) in
            self.others.iter().zip(["the CAT", "the ECMs", "the EMMs"])
        {
            match sessions.first().zip(first.as_ref()) {
                _ if !sessions.is_disjoint(&self.of_pmts) => {}
                // The messages of several sessions may take turns.
                Some((other, at)) if scope.service.scrambled_for() >= PATIENCE => {
                    findings
                        .fail(
                            symptom::OTHER_SESSION,
                            format_args!("the PMT names session {own}, and {place} only {other}"),
                        )
                        .at(at);
                }
                _ => {
                    outcome = Conclusion::inconclusive(format_args!(
                        "the session was not seen in {place}"
                    ))
                }
            }
        }
        outcome
    }
}
