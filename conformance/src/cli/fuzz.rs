//! `scramcheck fuzz`.

use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use scramcheck_reports::{Command, Report, TestResult};
use scramcheck_vectors::{Case, Library, VectorFile};

use super::output::OutputArgs;
use super::progress;
use crate::error::{Error, Exit, Place, Result};
use crate::run::{Candidate, Fuzzer, Selection};
use crate::target::{Entry, Target, TargetArgs};
use crate::{files, interrupt};

const EXAMPLES: &str = "\
Examples:
  scramcheck fuzz my-scrambler.yaml --rounds 200 --seed 7
  scramcheck fuzz --role descrambler --profile idsa -- ./my-descrambler {key}
  scramcheck run my-scrambler.yaml --vectors fuzz-findings";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    target: TargetArgs,

    /// How many streams to send in each role and profile, each under a key of its own
    #[arg(long, value_name = "N", default_value_t = 20, help_heading = "Fuzzing")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,

    /// The same seed gives the same keys and payloads
    #[arg(long, value_name = "N", default_value_t = Selection::DEFAULT_SEED, help_heading = "Fuzzing")]
    seed: u64,

    /// The folder that a mismatch is written to, as a vector
    #[arg(long, value_name = "DIR", default_value = "fuzz-findings", help_heading = "Fuzzing")]
    save: PathBuf,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    interrupt::catch();
    let (target, library) = (args.target.resolve()?, Library::embedded());
    let progress = progress::bar(!target.entries.iter().any(Entry::talks_to_operator));
    let mut report = Report::new(Command::Fuzz, target.title());
    report.seed = Some(args.seed);
    for entry in &target.entries {
        match args.fuzz(&target, entry, &library, &progress, &mut report) {
            Err(error) if error.exit() == Exit::NoAnswer => {
                report.incomplete = Some(error.to_string());
                break;
            }
            other => other?,
        }
    }
    progress.finish_and_clear();
    if report.results.is_empty() && report.incomplete.is_none() {
        return Err(Error::usage(
            "`fuzz` needs a profile that is based on IDSA, DVB-CSA or DVB-CISSA",
        ));
    }
    args.output.emit(report, target.secrets())
}

impl Args {
    fn fuzz(
        &self,
        target: &Target,
        entry: &Entry,
        library: &Library,
        progress: &ProgressBar,
        report: &mut Report,
    ) -> Result<()> {
        let (mut link, candidate) = (entry.link(), Candidate::from(entry));
        let name = |result: TestResult| result.with_target(&target.name);
        let what = format!("{} {}", entry.profile, entry.role);
        if entry.is_exclusive() && entry.profile.transport().is_some() {
            entry.probe(&mut *link, &candidate.probe()?)?;
        }
        let Some(mut fuzzer) = Fuzzer::new(candidate, &mut *link, library, self.seed) else {
            report.notes.push(format!("Not fuzzed, as it has no payload vectors: {what}."));
            return Ok(());
        };
        progress.inc_length(self.rounds.into());
        progress.set_message(what);
        for _ in 0..self.rounds {
            let Some(mut finding) = fuzzer.round()? else {
                progress.inc(1);
                continue;
            };
            if let Some(case) = finding.vector {
                let (id, folder) = (case.id.to_string(), self.save.display().to_string());
                report.notes.push(save(case, &self.save)?);
                let rerun =
                    ["scramcheck", "run", "--only", &id, "--vectors", &folder].map(String::from);
                let rerun = [rerun.to_vec(), target.arguments_for(entry)].concat();
                finding.results.iter_mut().for_each(|result| result.rerun.clone_from(&rerun));
            } else {
                report
                    .notes
                    .push("No vector was written: the failure does not hang on a payload.".into());
            }
            report.results.extend(finding.results.into_iter().map(name));
            return Ok(());
        }
        report.results.push(name(fuzzer.nothing_found()));
        Ok(())
    }
}

/// Writes the vector, and says where.
fn save(case: Case, folder: &Path) -> Result<String> {
    std::fs::create_dir_all(folder).at(format_args!("cannot create {}", folder.display()))?;
    let path = folder.join(format!("{}.yaml", case.id.trim_start_matches("fuzz/")));
    let file = VectorFile::new("A mismatch that `scramcheck fuzz` found and shrank.", vec![case]);
    files::write_atomically(&path, file.to_yaml())?;
    Ok(format!("The mismatch was shrunk, and written to {}.", path.display()))
}
