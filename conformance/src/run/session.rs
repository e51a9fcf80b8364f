//! One `scramcheck run`: every role and profile of a target.

use std::path::PathBuf;

use indicatif::ProgressBar;
use scramcheck_reports::{Command, Report, TestResult, Timeline, Verdict};

use super::{Candidate, Diagnoser, Plan, Selection, hierarchy, media_files, parallel};
use crate::error::{Error, Result};
use crate::target::{Entry, Target, Unreachable};
use crate::{interrupt, reference_cases};

/// A target, and how it is to be tested.
#[derive(Debug)]
pub(crate) struct Session<'a> {
    pub(crate) target: &'a Target,
    pub(crate) selection: Selection<'a>,
    /// Whether the vectors that only the reference library can be held to are judged as well.
    pub(crate) with_library_cases: bool,
    /// The user's folders of vectors, which a rerun needs again.
    pub(crate) vector_folders: &'a [PathBuf],
    /// How many streams may be under way at once.
    pub(crate) jobs: usize,
    pub(crate) progress: ProgressBar,
}

/// What one role and profile adds to the report.
#[derive(Debug, Default)]
struct Part {
    results: Vec<TestResult>,
    timelines: Vec<Timeline>,
    notes: Vec<String>,
    /// Why some of its cases were not sent.
    cut_short: Option<Unreachable>,
}

impl Session<'_> {
    pub(crate) fn run(&self) -> Result<Report> {
        self.selection.validate()?;
        let entries = &self.target.entries;
        let jobs = if entries.iter().any(Entry::is_exclusive) { 1 } else { self.jobs };
        let jobs_each = (jobs / entries.len().max(1)).max(1);
        let parts =
            parallel::map(entries, jobs, || (), |(), entry| self.run_entry(entry, jobs_each));
        self.progress.finish_and_clear();

        let mut report = Report::new(Command::Run, self.target.title());
        for part in parts {
            let part = part?;
            report.results.extend(part.results);
            report.timelines.extend(part.timelines);
            report.notes.extend(part.notes);
            report.incomplete = report.incomplete.or(part.cut_short.map(|it| it.to_string()));
        }
        report.results.extend(self.hierarchy(&report.results));
        report.results.extend(self.library_cases());
        if report.results.is_empty() && self.selection.shard.is_none() {
            return Err(Error::usage("no case that was chosen applies to this target"));
        }
        for result in &mut report.results {
            result.target = Some(self.target.name.clone());
        }
        if interrupt::requested() {
            report.incomplete = Some("interrupted".into());
        }
        report.seed = Some(self.selection.seed);
        report.shard = self.selection.shard;
        report.vector_hash = Some(self.selection.library.hash());
        Ok(report)
    }

    fn run_entry(&self, entry: &Entry, jobs: usize) -> Result<Part> {
        let mut part = match entry.profile.transport() {
            Some(_) => self.run_streams(entry, jobs)?,
            None => {
                let (results, cut_short) =
                    media_files::run(entry, &self.selection, jobs, &self.progress);
                Part { results, cut_short, ..Part::default() }
            }
        };
        let is_unsettled =
            |it: &&mut TestResult| !matches!(it.verdict, Verdict::Pass | Verdict::Skip);
        for result in part.results.iter_mut().filter(is_unsettled) {
            result.rerun = self.rerun(&result.id, self.target.arguments_for(entry));
        }
        Ok(part)
    }

    fn run_streams(&self, entry: &Entry, jobs: usize) -> Result<Part> {
        let plan = Plan::new(&Candidate::from(entry), &self.selection)?;
        let outcomes = plan.send_to(entry, jobs, &self.progress)?;
        let mut part = Part { results: plan.judge(&outcomes), ..Part::default() };
        if !interrupt::requested() {
            Diagnoser::new(&plan).explain(&outcomes, &mut part.results);
        }

        let has_failed = part.results.iter().any(|result| result.verdict == Verdict::Fail);
        for (trial, outcome) in plan.trials.iter().zip(outcomes) {
            let seen = match outcome {
                Ok(seen) => seen,
                Err(reason) => {
                    part.cut_short.get_or_insert(reason);
                    continue;
                }
            };
            if seen.needed_pacing && part.notes.is_empty() {
                part.notes.push(format!(
                    "As a {} {}, the target dropped packets when it was fed at once, so it was fed \
                     in real time. `--pace`, or `pace` in a target file, says so outright.",
                    entry.profile, entry.role
                ));
            }
            // Dozens of timelines of the reference doing right would bury the report.
            if let Some(mut timeline) =
                seen.signalling.timeline.filter(|_| has_failed || !self.target.is_reference())
            {
                timeline.title = Some(format!("{} {}: {}", entry.profile, entry.role, trial.name));
                part.timelines.push(timeline);
            }
        }
        Ok(part)
    }

    /// Only a run of all the cases can say that a mode passes.
    fn hierarchy(&self, results: &[TestResult]) -> Vec<TestResult> {
        let Selection { filter, shard, .. } = &self.selection;
        if !filter.takes(hierarchy::ID) {
            return Vec::new();
        }
        let is_whole = filter.describe().next().is_none() && shard.is_none();
        let judged = if is_whole { results } else { &[] };
        self.target
            .entries
            .iter()
            .filter_map(|it| hierarchy::judge(self.target, it, judged))
            .collect()
    }

    fn library_cases(&self) -> Vec<TestResult> {
        let Selection { library, filter, .. } = &self.selection;
        let cases = library.cases().iter().enumerate().filter(|(position, case)| {
            self.with_library_cases && self.selection.has_turn(*position) && filter.takes(&case.id)
        });
        let judge = |(_, case)| {
            let mut result = reference_cases::judge(case)?;
            if result.verdict != Verdict::Pass {
                result.rerun = self.rerun(&result.id, Vec::new());
            }
            Some(result)
        };
        cases.filter_map(judge).collect()
    }

    /// The command that runs one case again.
    fn rerun(&self, id: &str, target: Vec<String>) -> Vec<String> {
        let mut words: Vec<_> = ["scramcheck", "run", "--only", id].map(String::from).into();
        for folder in self.vector_folders {
            words.extend(["--vectors".into(), folder.display().to_string()]);
        }
        if self.selection.seed != Selection::DEFAULT_SEED {
            words.extend(["--seed".into(), self.selection.seed.to_string()]);
        }
        words.extend(target);
        words
    }
}
