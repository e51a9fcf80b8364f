//! One `scramcheck run`: every role and profile of a target.

use std::path::{Path, PathBuf};
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::edition::Edition;
use scramcheck_core::error::{Error, Result};
use scramcheck_core::port::Unreachable;
use scramcheck_core::progress::Progress;
use scramcheck_core::suite::{Judgement, Selection, TestGroup};
use scramcheck_core::symptom::KEY_IN_DOUBT;
use scramcheck_io::target::{Target, TargetIut};
use scramcheck_reports::{Command, Report, TestRecord, TestResult, Verdict};

use crate::execution::{Execution, Sent};
use crate::{execution, parallel, record, reference_cases, suites};

/// In seconds.
const SHORTEST_ANNOUNCED: u64 = 5;

/// A target, and how it is to be tested.
pub struct Campaign<'a> {
    pub target: &'a Target,
    pub selection: Selection<'a>,
    /// Whether the vectors that only the reference library can be held to are judged as well.
    pub with_library_cases: bool,
    /// The user's folders of vectors, which a rerun needs again.
    pub vector_folders: &'a [PathBuf],
    /// The lab's own programme, likewise.
    pub programme: Option<&'a Path>,
    /// How many streams may be under way at once.
    pub jobs: usize,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
}

/// What one role and profile adds to the report.
#[derive(Debug)]
struct Part {
    judgement: Judgement,
    record: TestRecord,
    /// Why some of its cases were not sent.
    cut_short: Option<Unreachable>,
}

impl Campaign<'_> {
    pub fn run(&self) -> Result<Report> {
        suites::validate(&self.selection)?;
        let entries = &self.target.entries;
        let jobs = if entries.iter().any(TargetIut::is_exclusive) { 1 } else { self.jobs };
        let jobs_each = (jobs / entries.len().max(1)).max(1);
        self.announce_duration(jobs)?;
        let parts =
            parallel::map(entries, jobs, || (), |(), entry| self.run_entry(entry, jobs_each));

        let mut report = Report::new(Command::Run, self.target.title(self.cancel));
        let parts = parts.into_iter().collect::<Result<Vec<_>>>()?;
        let measured =
            entries.iter().zip(&parts).map(|(entry, part)| (&entry.iut, &part.judgement));
        report.tables.extend(record::capacities(measured).filter(|_| !self.target.is_reference()));
        for Part { judgement, record, cut_short } in parts {
            report.records.extend((!judgement.results.is_empty()).then_some(record));
            report.results.extend(judgement.results);
            report.timelines.extend(judgement.timelines);
            report.notes.extend(judgement.notes);
            report.incomplete = report.incomplete.or(cut_short.map(|it| it.to_string()));
        }
        report.results.extend(self.claims(&report.results));
        report.results.extend(self.library_cases());
        if report.results.is_empty() && self.selection.shard.is_none() {
            return Err(Error::usage("no case that was chosen applies to this target"));
        }
        for result in &mut report.results {
            result.target = Some(self.target.name.clone());
        }
        if self.cancel.is_requested() {
            report.incomplete = Some(Cancel::REASON.into());
        }
        report.seed = Some(self.selection.seed);
        report.edition = Some(self.selection.edition.number());
        report.shard = self.selection.shard;
        report.vector_hash = Some(self.selection.library.hash());
        Ok(report)
    }

    /// Says how long the run will take, if the pace of a link makes that long.
    fn announce_duration(&self, jobs: usize) -> Result<()> {
        let (mut total, mut longest) = (Duration::ZERO, Duration::ZERO);
        for entry in self.target.entries.iter().filter(|entry| entry.is_paced()) {
            let plan = suites::of(entry.iut.profile).plan(&entry.iut, &self.selection)?;
            let streams: Vec<_> = plan.groups().into_iter().filter_map(TestGroup::stream).collect();
            let times = streams.iter().map(|job| entry.time_for([job.clone()].into_iter()));
            longest = times.fold(longest, Duration::max);
            total += entry.time_for(streams.into_iter());
        }
        let about = match (total.as_secs() / jobs as u64).max(longest.as_secs()) {
            ..SHORTEST_ANNOUNCED => return Ok(()),
            seconds @ ..120 => format!("{} seconds", seconds.next_multiple_of(5)),
            seconds => format!("{} minutes", seconds.div_ceil(60)),
        };
        self.progress.announce(&format!(
            "This run takes about {about}, and longer if a failure has to be traced to its cause."
        ));
        Ok(())
    }

    fn run_entry(&self, entry: &TargetIut, jobs: usize) -> Result<Part> {
        let (iut, &Self { progress, cancel, .. }) = (&entry.iut, self);
        let plan = suites::of(iut.profile).plan(iut, &self.selection)?;
        let is_reference = self.target.is_reference();
        let Sent { outcomes, streams } =
            Execution { jobs, is_reference, progress, cancel }.send(&*plan, entry)?;
        let mut judgement = execution::diagnosed(&*plan, &outcomes, cancel);
        let Judgement { results, timelines, notes, .. } = &mut judgement;
        for result in results.iter_mut() {
            if !matches!(result.verdict, Verdict::Pass | Verdict::Skip) {
                result.rerun = self.rerun(&result.id, self.target.arguments_for(iut));
            }
        }
        // Dozens of timelines of the reference doing right would bury the report.
        if self.target.is_reference() && results.iter().all(|it| it.verdict != Verdict::Fail) {
            timelines.clear();
        }
        let note = outcomes.traces().any(|(_, trace)| trace.needed_pacing).then(|| {
            format!(
                "As a {iut}, the target dropped packets when it was fed at once, so it was fed in \
                 real time. `--pace`, or `pace` in a target file, says so outright."
            )
        });
        notes.extend(note);
        let doubt = results
            .iter()
            .find(|it| KEY_IN_DOUBT.is_of(it))
            .map(|it| Unreachable::new(&it.message));
        let mut record = record::of(iut, &self.selection, &judgement);
        (record.target, record.streams) = (Some(self.target.name.clone()), streams);
        record.set_up = [entry.set_up(), record::streams_in_words(iut)].concat();
        Ok(Part { judgement, record, cut_short: outcomes.cut_short().cloned().or(doubt) })
    }

    /// The verdicts on what each profile implies. Only a run of all the cases can show that.
    fn claims(&self, results: &[TestResult]) -> Vec<TestResult> {
        let Selection { filter, shard, .. } = &self.selection;
        let is_whole = filter.describe().next().is_none() && shard.is_none();
        let judge = |TargetIut { iut, .. }: &TargetIut| {
            let (claimed, judged) =
                (self.target.claimed_profiles(iut.role), if is_whole { results } else { &[] });
            suites::of(iut.profile).judge_claim(iut, claimed.as_deref(), judged)
        };
        self.target.entries.iter().filter_map(judge).filter(|it| filter.takes(&it.id)).collect()
    }

    fn library_cases(&self) -> Vec<TestResult> {
        let Selection { library, filter, edition, .. } = &self.selection;
        // BISS-CA came with the second edition.
        let cases = library.cases().iter();
        let cases = cases.filter(|it| *edition > Edition::First || !it.id.starts_with("biss-ca/"));
        let cases = cases.enumerate().filter(|(position, case)| {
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
        if let Some(programme) = self.programme {
            words.extend(["--programme".into(), programme.display().to_string()]);
        }
        if self.selection.seed != Selection::DEFAULT_SEED {
            words.extend(["--seed".into(), self.selection.seed.to_string()]);
        }
        words.extend(self.selection.edition.arguments());
        words.extend(self.selection.endurance.then(|| "--endurance".into()));
        words.extend(target);
        words
    }
}
