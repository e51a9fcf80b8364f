//! `scramcheck report`.

use std::path::{Path, PathBuf};

use scramcheck_core::error::{Context, Error, Exit, Result};
use scramcheck_io::files;
use scramcheck_reports::{Diff, Report, merge};

use crate::output::{OutputArgs, exit_for, folder, terminal};

const EXAMPLES: &str = "\
Examples:
  scramcheck report results.json --format html > report.html
  scramcheck report shard-*/report.json --baseline known-failures.yaml --out merged
  scramcheck report --diff last-week.json today.json

A merge that lacks a shard is incomplete, and exits 3 unless it has a failure.
A comparison exits 1 for a new failure, and 3 if less was judged than before.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// JSON reports, or folders that --out wrote; several are merged
    #[arg(value_name = "RESULT.json", required = true)]
    results: Vec<PathBuf>,
    /// Show what has changed since this earlier report
    #[arg(long, value_name = "OLD.json", conflicts_with_all = ["out", "about", "strict", "baseline", "write_baseline"])]
    diff: Option<PathBuf>,
    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    let read = |path: &PathBuf| {
        let mut report = folder::read_report(path)?;
        if args.output.out.is_some() {
            folder::load_evidence(path, &mut report);
        }
        Ok(report)
    };
    let reports = args.results.iter().map(read).collect::<Result<_>>()?;
    let report = merge(reports).at("cannot merge")?;
    match &args.diff {
        Some(old) => compare(old, &report, &args.output),
        None => args.output.write(report),
    }
}

fn compare(old: &Path, new: &Report, output: &OutputArgs) -> Result<Exit> {
    let old = folder::read_report(old)?;
    let diff = Diff::new(&old, new);
    let text = diff.render(output.format, terminal());
    files::print(&text.ok_or_else(|| Error::usage("--diff writes text, json or markdown"))?)?;
    Ok(exit_for(diff.verdict()))
}
