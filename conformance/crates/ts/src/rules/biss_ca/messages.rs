//! The ECMs and the EMMs come, and have their layout.

use scramcheck_core::finding::Conclusion;
use scramcheck_reference::biss::ca::{Ecm, Emm, FormatError, SYSTEM_ID};
use scramcheck_reference::ts::{CaDescriptor, SectionError, TableId};

use super::signalling::PATIENCE;
use crate::observe::event::Event;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const ECM: Rule = Rule::of_service::<Ecms>(
    "biss-ca/ecm/layout",
    "Reads each section of table 0x80 or 0x81 on the ECM PID as an ECM. Three seconds of scrambling without one fail.",
);

pub(super) const EMM: Rule = Rule::of_service::<Emms>(
    "biss-ca/emm/layout",
    "Reads each section on the EMM PID as an EMM. Three seconds of scrambling without one fail.",
);

fn judge(kind: &str, read: Result<(), FormatError>, scope: &Scope<'_>, findings: &mut Findings) {
    findings.examined += 1;
    let Err(error) = read else { return };
    let message = format_args!("in an {kind}, {error}");
    let finding = match error {
        FormatError::Section(SectionError::TableId { .. }) => {
            findings.fail(symptom::TABLE_ID, message)
        }
        FormatError::Section(SectionError::SyntaxIndicator(_)) => {
            findings.fail(symptom::SYNTAX_INDICATOR, message)
        }
        FormatError::Section(SectionError::Crc { .. }) => findings.fail(symptom::BAD_CRC, message),
        FormatError::Section(_) => findings.fail(symptom::MALFORMED, message),
        // The standard may have more than the public implementations know.
        _ => findings.warn(symptom::RESERVED_VALUE, message),
    };
    finding.at(scope.at).unless_damage();
}

fn outcome(
    kind: &'static str,
    is_announced: bool,
    scope: &Scope<'_>,
    findings: &mut Findings,
) -> Conclusion {
    if findings.examined == 0 && is_announced && scope.service.scrambled_for() >= PATIENCE {
        findings
            .fail(
                symptom::NO_MESSAGES,
                format_args!("no {kind} comes on the PID that is announced"),
            )
            .at(&scope.service.since);
    }
    findings.pass_or(kind, "well formed", Conclusion::inconclusive(format_args!("no {kind} came")))
}

#[derive(Default)]
struct Ecms;

impl ServiceRule for Ecms {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        // One PID may carry the EMMs too.
        if let Event::Ecm { section, .. } = *event
            && scope.service.is_own_ecm_pid(scope.at.pid)
            && section.table_id().is_ecm()
            && (section.table_id() == TableId::ECM_80 || Emm::parse(section).is_err())
        {
            judge("ECM", Ecm::parse(section).map(drop), scope, findings);
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        let is_announced =
            scope.service.components.keys().any(|&pid| scope.service.ecm_pid_of(pid).is_some());
        outcome("ECM", is_announced, scope, findings)
    }
}

#[derive(Default)]
struct Emms {
    is_announced: bool,
}

impl ServiceRule for Emms {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        match *event {
            Event::Cat { cat, .. } => {
                self.is_announced |=
                    CaDescriptor::all_in(&cat.descriptors).any(|it| it.system == SYSTEM_ID)
            }
            Event::Emm { section, .. }
                if section.table_id() != TableId::ECM_80 || Ecm::parse(section).is_err() =>
            {
                judge("EMM", Emm::parse(section).map(drop), scope, findings);
            }
            _ => {}
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        outcome("EMM", self.is_announced, scope, findings)
    }
}
