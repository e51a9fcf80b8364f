//! Packets that are never scrambled: null packets and those of the tables.

use crate::rules::facts::Stream;
use crate::rules::finding::{Findings, Outcome};
use crate::rules::rule::{Rule, StreamEvent, StreamRule};
use crate::rules::spot::Spot;

pub(in crate::rules) const NULL_PACKETS: Rule =
    Rule::of_stream::<NullsClear>("mpeg2/2.4.3/null-clear", "Reads the mark of each null packet.");

pub(in crate::rules) const TABLES: Rule = Rule::of_stream::<TablesClear>(
    "mpeg2/2.4.4/psi-clear",
    "Reads the mark of each packet of the PAT, the CAT and the PMTs.",
);

#[derive(Default)]
struct NullsClear;

impl StreamRule for NullsClear {
    fn observe(&mut self, event: &StreamEvent<'_>, at: &Spot, findings: &mut Findings) {
        if let StreamEvent::MarkedNull(mark) = event {
            let message = format_args!("a null packet is marked {mark}");
            findings.fail("null-scrambled", message).at(at).unless_damage();
        }
    }

    fn conclude(&mut self, stream: &Stream, findings: &mut Findings) -> Outcome {
        findings.examined = stream.null_packets;
        findings.pass_or("null packet", "marked clear", Outcome::skip("there is no null packet"))
    }
}

#[derive(Default)]
struct TablesClear;

impl StreamRule for TablesClear {
    fn observe(&mut self, event: &StreamEvent<'_>, at: &Spot, findings: &mut Findings) {
        if let StreamEvent::MarkedTable(mark) = event {
            let message = format_args!("a packet of the table on PID {} is marked {mark}", at.pid);
            findings.fail("table-scrambled", message).at(at).unless_damage();
        }
    }

    fn conclude(&mut self, stream: &Stream, findings: &mut Findings) -> Outcome {
        findings.examined = stream.table_packets;
        findings.pass_or("table packet", "marked clear", Outcome::inconclusive("no table came"))
    }
}
