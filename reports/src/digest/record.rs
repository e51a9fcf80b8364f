//! The parts of a test report that say who tested what, how, and on which evidence.

use super::Digest;
use super::services::{limit_of, with_unit};
use crate::conformity::Conformity;
use crate::{Fingerprint, NamedValue, StreamRecord, Table, TestRecord};

/// ISO/IEC 17025, 7.8.2.1, has a report say the first of these.
pub(crate) const RESERVATIONS: &str = "The results relate only to the item that was tested, as it was set up here. \
    Passing them does not show that it has no other fault. This report is to be reproduced only in full. \
    It claims no accreditation.";

impl Digest<'_> {
    /// What every printed page is headed with.
    pub(crate) fn running_head(&self) -> String {
        const LONGEST: usize = 100;
        let about = &self.report.about;
        let item = about
            .item
            .as_ref()
            .unwrap_or(&self.report.subject)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let head = about
            .report_number
            .iter()
            .fold(item, |item, number| format!("Report {}: {item}", number.trim()));
        head.char_indices()
            .nth(LONGEST)
            .map_or(head.clone(), |(cut, _)| format!("{}...", &head[..cut]))
    }

    /// The parties, the item and the dates.
    pub(crate) fn particulars(&self) -> Vec<(&'static str, String)> {
        let (mut about, report) = (self.report.about.clone(), self.report);
        about.tested =
            about.tested.or(report.period.as_ref().map(|it| format!("{} to {}", it.from, it.to)));
        let filled = about
            .fields_mut()
            .into_iter()
            .filter_map(|(name, text)| Some((name, text.take()?.trim().to_owned())));
        filled.filter(|(_, text)| !text.is_empty()).collect()
    }

    pub(crate) fn evidence(&self) -> Option<Table> {
        let mut table = Table::new("Evidence", ["file", "bytes", "SHA-256"]);
        for Fingerprint { file, size, sha256 } in &self.report.evidence {
            table.push_row([file.clone().unwrap_or_default(), size.to_string(), sha256.clone()]);
        }
        (!table.rows.is_empty()).then_some(table)
    }
}

impl Conformity<'_> {
    /// What was sent and for how long, and what was declared.
    pub(crate) fn scope_in_words(&self) -> String {
        let TestRecord { streams, declared, .. } = self.record;
        let seconds = streams.iter().filter_map(|it| it.seconds).sum::<f64>();
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        let mut text = match seconds > 0.0 {
            true => format!(
                "The test had {} stream{}, with {seconds:.0} s of programme.",
                streams.len(),
                plural(streams.len())
            ),
            false => format!("The test had {} file{}.", streams.len(), plural(streams.len())),
        };
        if let count @ 1.. = self.record.observations() {
            text +=
                &format!(" An operator made {count} observation{} of the picture.", plural(count));
        }
        let declared: Vec<_> = declared
            .iter()
            .filter(|it| it.value != "no")
            .map(|it| match it.value.as_str() {
                "yes" => it.name.clone(),
                value => format!("{} {value}", it.name),
            })
            .collect();
        text + &match declared.is_empty() {
            true => " No optional feature or limit was declared.".into(),
            false => format!(" Declared: {}.", declared.join(", ")),
        }
    }

    /// The conditional requirements that do not apply.
    pub(crate) fn not_arisen_in_words(&self) -> Option<String> {
        let items = self
            .not_arisen
            .iter()
            .filter_map(|it| Some(format!("{} (if {})", it.id, it.only_if.as_ref()?)));
        let items: Vec<_> = items.collect();
        (!items.is_empty()).then(|| {
            format!(
                "These are conditional, and their condition did not arise in this test: {}.",
                items.join("; ")
            )
        })
    }

    /// The measured values, what was declared, and the set-up.
    pub(crate) fn tables(&self) -> Vec<Table> {
        let form = |title, columns, lines: &[NamedValue]| {
            let mut table = Table::new(title, columns);
            lines.iter().for_each(|line| table.push_row([&line.name, &line.value]));
            table
        };
        let tables = [
            self.measured(),
            form(
                "Implementation conformance statement",
                ["feature or limit", "declared"],
                &self.record.declared,
            ),
            form("Set-up", ["setting", "value"], &self.record.set_up),
        ];
        tables.into_iter().filter(|table| !table.rows.is_empty()).collect()
    }

    pub(crate) fn measured(&self) -> Table {
        let mut table = Table::new("Measured values", ["quantity", "worst value", "limit"]);
        for it in &self.record.measurements {
            let limit = limit_of(it).unwrap_or_else(|| "none is set".into());
            table.push_row([it.name.clone(), with_unit(format!("{:.3}", it.value), it), limit]);
        }
        for NamedValue { name, value } in &self.record.unmeasured {
            table.push_row([name, &format!("not measured: {value}"), ""]);
        }
        table
    }

    /// A line for what went in and one for what came out. Nothing, if no stream has a fingerprint.
    pub(crate) fn streams(&self) -> Option<Table> {
        let mut table = Table::new("Streams", ["stream", "length", "side", "bytes", "SHA-256"]);
        for StreamRecord { name, seconds, sent, received, answer, .. } in &self.record.streams {
            let mut lead =
                [name.clone(), seconds.map(|it| format!("{it:.1} s")).unwrap_or_default()];
            let sides =
                [("sent", sent), ("received", received)].into_iter().filter_map(|(side, it)| {
                    let Fingerprint { file, size, sha256 } = it.clone()?;
                    Some([file.unwrap_or(side.into()), size.to_string(), sha256])
                });
            let answer = answer.map(|it| {
                [
                    format!("the operator answered {}", if it { "yes" } else { "no" }),
                    String::new(),
                    String::new(),
                ]
            });
            for side in sides.chain(answer) {
                table.push_row(std::mem::take(&mut lead).into_iter().chain(side));
            }
        }
        (!table.rows.is_empty()).then_some(table)
    }
}
