//! The form of CA message sections (clause 7). BISS-CA has long sections, and EMMs under table_id 0x81,
//! so it has rules of its own.

use litemap::LiteMap;
use scramcheck_core::edition::Edition;
use scramcheck_core::finding::Conclusion;
use scramcheck_reference::ts::{CaMessage, Pid, SectionError, TableId};

use crate::observe::event::StreamEvent;
use crate::observe::facts::Stream;
use crate::observe::position::{Occurrences, Position};
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, StreamRule};
use crate::symptom;

pub(crate) const RULE: Rule = Rule::of_stream::<Form>(
    "dvb/7/ca-section",
    "Reads the header of each section on the ECM and EMM PIDs, and checks that the section is whole.",
);

pub(crate) const EMM_TABLE_ID: Rule = Rule::of_stream::<EmmTableIds>(
    "dvb/7/emm-table-id",
    "Reads the table_id of each section on the PIDs that the CAT names and no PMT does.",
)
.since(Edition::Second);

pub(crate) const RESERVED_BIT: Rule = Rule::of_stream::<ReservedBit>(
    "dvb/7/reserved-bit",
    "Warns if the bit differs between messages of one kind on one PID, since it then carries something. \
     The text gives it no value, so either passes.",
)
.since(Edition::Second);

const NO_MESSAGE: &str = "no CA message came that DVB's form applies to";
const DVB_RESERVED: u8 = 0x40;

#[derive(Default)]
struct Form;

impl StreamRule for Form {
    fn observe(&mut self, event: &StreamEvent<'_>, at: &Position, findings: &mut Findings) {
        let StreamEvent::CaSection { section, is_biss_ca: false, .. } = event else { return };
        let message = section.and_then(CaMessage::parse);
        if message == Err(SectionError::Lost) {
            return;
        }
        findings.examined += 1;
        let Err(error) = message else { return };
        let symptom = match error {
            SectionError::TooLong { .. } => symptom::TOO_LONG,
            SectionError::SyntaxIndicator(_) => symptom::SYNTAX_INDICATOR,
            SectionError::TableId { .. } => symptom::TABLE_ID,
            _ => symptom::MALFORMED,
        };
        let finding = findings.fail(symptom, format_args!("on PID {}, {error}", at.pid)).at(at);
        // A loss can cut a section short, and cannot make a whole one wrong.
        if section.is_ok() {
            finding.unless_damage()
        } else {
            finding.unless_damage_or_loss()
        };
    }

    fn conclude(&mut self, _: &Stream, findings: &mut Findings) -> Conclusion {
        findings.pass_or("CA message", "well formed", Conclusion::skip(NO_MESSAGE))
    }
}

/// The sections on EMM PIDs that have an ECM's table_id.
#[derive(Default)]
struct EmmTableIds(Occurrences);

impl StreamRule for EmmTableIds {
    fn observe(&mut self, event: &StreamEvent<'_>, at: &Position, findings: &mut Findings) {
        if let StreamEvent::CaSection {
            section: Ok(section),
            is_of_emms: true,
            is_biss_ca: false,
        } = event
        {
            findings.examined += 1;
            if section.table_id().is_ecm() {
                self.0.add(at);
            }
        }
    }

    fn conclude(&mut self, stream: &Stream, findings: &mut Findings) -> Conclusion {
        if let Some(Position { pid, .. }) = self.0.first() {
            if !stream.has_all_pmts() {
                return Conclusion::inconclusive(format_args!(
                    "the ECMs on EMM PID {pid} may be those of a service whose PMT the capture lacks"
                ));
            }
            let message = format_args!(
                "EMM PID {pid} has table_id 0x80 or 0x81, which are reserved for ECMs"
            );
            findings.fail(symptom::ECM_TABLE_ID, message).all(&self.0).unless_damage();
        }
        findings.pass_or(
            "EMM",
            "with a table_id of its own",
            Conclusion::skip("no EMM came that DVB's form applies to"),
        )
    }
}

/// The bit of the latest message, by PID and table_id. The two of ECMs count as one.
#[derive(Default)]
struct ReservedBit(LiteMap<(Pid, TableId), (u8, bool)>);

impl StreamRule for ReservedBit {
    fn observe(&mut self, event: &StreamEvent<'_>, at: &Position, findings: &mut Findings) {
        let StreamEvent::CaSection { section: Ok(section), is_biss_ca: false, .. } = event else {
            return;
        };
        let Ok(CaMessage { table_id, .. }) = CaMessage::parse(*section) else { return };
        let kind = (at.pid, if table_id.is_ecm() { TableId::ECM_80 } else { table_id });
        let bit = section.bytes()[1] & DVB_RESERVED;
        let Some((before, was_exposed)) = self.0.insert(kind, (bit, at.near_errors)) else {
            return;
        };
        findings.examined += 1;
        if before != bit {
            let message = format_args!("DVB_reserved goes back and forth on PID {}", at.pid);
            let at = Position { near_errors: at.near_errors || was_exposed, ..*at };
            findings.warn(symptom::RESERVED_BIT_VARIES, message).at(&at).unless_damage();
        }
    }

    fn conclude(&mut self, _: &Stream, findings: &mut Findings) -> Conclusion {
        let none = match self.0.is_empty() {
            true => Conclusion::skip(NO_MESSAGE),
            false => Conclusion::inconclusive("no kind of CA message came twice"),
        };
        findings.pass_or("CA message", "with the same bit as the one before", none)
    }
}
