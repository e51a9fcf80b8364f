//! `scramcheck selftest`.

use std::num::NonZeroUsize;

use scramcheck_reports::{Command, Report, Table, TestResult, Verdict};

use super::output::OutputArgs;
use super::progress;
use crate::error::{Exit, Result};
use crate::faults::{self, SelfTest};
use crate::interrupt;
use crate::run::Filter;

const EXAMPLES: &str = "\
Examples:
  scramcheck selftest
  scramcheck selftest --only 'idsa-*' --format json
  scramcheck selftest --thorough --out proof";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Send each fault all the streams of all its profiles, and do not stop once it is named
    #[arg(long)]
    thorough: bool,

    /// Use this many threads [default: one a core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    #[command(flatten)]
    filter: Filter,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    interrupt::catch();
    let Args { thorough, filter, .. } = &args;
    filter.validate(&SelfTest::ids().iter().map(String::as_str).collect::<Vec<_>>())?;

    let jobs = args.jobs.or(std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let progress = progress::bar(true);
    let results = SelfTest { filter, thorough: *thorough, jobs, progress: &progress }.run();
    progress.finish_and_clear();

    let mut report = Report::new(Command::Selftest, "the known faults");
    report.results = results?;
    if interrupt::requested() {
        report.incomplete = Some("interrupted".into());
    }
    report.filter = filter.describe().reduce(|all, next| format!("{all} {next}"));
    report.tables.push(table_of(&report.results));
    args.output.emit(report, [])
}

/// The faults against the requirements that they were caught under.
fn table_of(results: &[TestResult]) -> Table {
    let mut table = Table::new("Faults against requirements", ["fault", "caught and named under"]);
    for entry in faults::catalogue() {
        if let Some(result) = results.iter().find(|result| result.id == entry.id) {
            let caught = (result.verdict == Verdict::Pass).then(|| result.requirements.join(", "));
            table.push_row([entry.id.to_owned(), caught.unwrap_or_else(|| "NOTHING".into())]);
        }
    }
    table
}
