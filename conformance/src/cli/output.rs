//! The report options that every judging command shares.

use std::collections::HashSet;
use std::time::SystemTime;

use scramcheck_reports::{Level, Report, Requirement, Verdict};
use scramcheck_vectors::{Catalogue, Library};

use crate::error::{Exit, Result};
use crate::files;
use crate::keys::{Keys, Redactor};

#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "Report options")]
pub(super) struct OutputArgs {
    /// The format of the report on stdout
    #[arg(long)]
    format: Option<String>,
    /// Leave the keys that you gave in the report
    #[arg(long)]
    show_keys: bool,
}

impl OutputArgs {
    pub(super) fn show_keys(&self) -> bool {
        self.show_keys
    }

    /// Completes a new report, keeps the user's `keys` out of it, writes it, and gives the exit code.
    pub(super) fn emit<'a>(
        &self,
        mut report: Report,
        keys: impl IntoIterator<Item = &'a Keys>,
    ) -> Result<Exit> {
        stamp(&mut report);
        if !self.show_keys {
            let redactor = Redactor::new(keys.into_iter().flat_map(Keys::secrets));
            report.redact(|text| redactor.redact(text));
        }
        files::print(&scramcheck_reports::to_json(&report))?;
        Ok(match report.verdict() {
            Verdict::Pass | Verdict::Warn => Exit::Success,
            Verdict::Fail => Exit::Failure,
            Verdict::Inconclusive | Verdict::Skip => Exit::NoAnswer,
        })
    }
}

fn stamp(report: &mut Report) {
    report.suite_version = Some(env!("CARGO_PKG_VERSION").into());
    report.vector_hash.get_or_insert_with(Library::embedded_hash);
    report.date = Some(humantime::format_rfc3339_seconds(SystemTime::now()).to_string());
    let cited: HashSet<&str> =
        report.results.iter().flat_map(|result| &result.requirements).map(String::as_str).collect();
    let catalogue = Catalogue::embedded();
    report.requirements = (catalogue.requirements().iter())
        .filter(|entry| cited.contains(&*entry.id))
        .map(|entry| {
            Requirement::new(
                &*entry.id,
                entry.standard_id(),
                &entry.clause,
                Level::Shall,
                &entry.text,
            )
        })
        .collect();
}
