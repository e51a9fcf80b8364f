//! Judging a pack that has come back.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use scramcheck_reports::{Command, Report, TestResult, Verdict, combine};

use super::answers::Answers;
use super::manifest::{Item, Manifest};
use super::recording::{self, Recordings};
use super::{RECORDINGS, observed};
use crate::error::{Error, Place, Result};
use crate::interrupt;
use crate::run::{Diagnoser, Observation, Outcome, Plan, StoredTrial, Trial};
use crate::target::{Exchange, Unreachable};

/// Judges the recordings and the answers in the pack at `folder`.
pub(crate) fn grade(folder: &Path) -> Result<Report> {
    let manifest = Manifest::read(folder)?;
    let answers = Answers::read(folder, &manifest)?;
    let recordings = Recordings::find(folder, &manifest)?;
    let subject = answers.device.clone().unwrap_or_else(|| folder.display().to_string());
    let mut report = Report::new(Command::Grade, subject);
    let mut groups = BTreeMap::<_, Vec<&Item>>::new();
    for item in &manifest.streams {
        groups.entry((item.profile, item.role)).or_default().push(item);
    }

    let returned = Returned { folder, answers: &answers, recordings: &recordings };
    let mut results = Vec::new();
    for items in groups.values().take_while(|_| !interrupt::requested()) {
        results.extend(returned.judge(items)?);
    }
    report.results = combine(results.into_iter().chain(manifest.skipped.iter().cloned()));
    report.notes = returned.notes(&manifest);
    report.incomplete = match returned.missing(&manifest) {
        _ if interrupt::requested() => Some("interrupted".into()),
        0 => None,
        missing => Some(format!(
            "{missing} of {} streams have neither a recording in {} nor an answer",
            manifest.streams.len(),
            folder.join(RECORDINGS).display()
        )),
    };
    (report.seed, report.vector_hash) = (Some(manifest.seed), Some(manifest.vector_hash));
    report.filter = manifest.filter;
    Ok(report)
}

/// What the lab has put back.
struct Returned<'a> {
    folder: &'a Path,
    answers: &'a Answers,
    recordings: &'a Recordings,
}

impl Returned<'_> {
    /// The results for the streams of one profile and role. A recording outranks an answer.
    fn judge(&self, items: &[&Item]) -> Result<Vec<TestResult>> {
        let (mut trials, mut exchanges, mut results) = (Vec::new(), Vec::new(), Vec::new());
        for item in items {
            let trial = restore(self.folder, item)?;
            let answer = item.question.as_ref().zip(self.answers.given.get(&item.name));
            let exchange = match (self.recordings.found.get(&item.name), answer) {
                (Some(path), _) => match recording::read(path, &trial)? {
                    None if trial.must_not_play() => Ok(Exchange::default()),
                    recorded => {
                        recorded.ok_or_else(|| format!("the recording of {} is empty", item.name))
                    }
                },
                (None, Some((question, &answer))) => {
                    results.extend(observed::judge(&trial, question, answer));
                    continue;
                }
                (None, None) => Err("there is no recording and no answer".into()),
            };
            exchanges.push(exchange.map_err(Unreachable::new));
            trials.push(trial);
        }
        let plan = Plan::of_trials(items[0].profile, items[0].role, trials);
        results.extend(judge_recordings(&plan, &exchanges));
        Ok(results)
    }

    fn missing(&self, manifest: &Manifest) -> usize {
        let is_back = |name| {
            self.recordings.found.contains_key(name) || self.answers.given.contains_key(name)
        };
        manifest.streams.iter().filter(|item| !is_back(&item.name)).count()
    }

    fn notes(&self, manifest: &Manifest) -> Vec<String> {
        let mut notes = self.recordings.strays.clone();
        notes.extend(self.answers.operator.iter().map(|name| format!("Operator: {name}")));
        let is_recorded = |name: &&String| self.recordings.found.contains_key(*name);
        let overruled = self.answers.given.keys().filter(is_recorded);
        notes.extend(
            overruled.map(|name| format!("{name} was judged by its recording, not by the answer.")),
        );
        if manifest.suite_version != env!("CARGO_PKG_VERSION") {
            notes.push(format!("The pack was exported by scramcheck {}.", manifest.suite_version));
        }
        notes
    }
}

fn restore(folder: &Path, item: &Item) -> Result<Trial> {
    let place = folder.join(&item.record.path);
    let record: StoredTrial =
        serde_json::from_slice(&item.record.read(folder)?).at(place.display())?;
    if (record.profile, record.role) != (item.profile, item.role) {
        return Err(Error::usage("its profile and role are not the manifest's"))
            .at(place.display());
    }
    let sent = item.stream.read(folder)?;
    let clear = item.clear.as_ref().map(|file| file.read(folder)).transpose()?;
    let bindings =
        item.settings.bindings(item.profile).at(format_args!("the settings of {}", item.name))?;
    record.restore(&sent, clear.as_deref().unwrap_or(&sent), bindings).at(place.display())
}

/// What is missing from a recording may have been lost by the recorder, or cut off by a late
/// start. So it is no pass, and a failure only if a lossy link would not explain it either.
fn judge_recordings(plan: &Plan, exchanges: &[Result<Exchange, Unreachable>]) -> Vec<TestResult> {
    let observe = |all_lossy: bool| -> Vec<Outcome> {
        let observe = |(trial, exchange): (&Trial, Result<Exchange, _>)| {
            exchange
                .map(|it| Observation::new(trial, Exchange { lossy: it.lossy || all_lossy, ..it }))
        };
        plan.trials.iter().zip(exchanges.iter().cloned()).map(observe).collect()
    };
    let outcomes = observe(false);
    let mut results = plan.judge(&outcomes);
    Diagnoser::new(plan).explain(&outcomes, &mut results);

    let is_drop =
        |it: &TestResult| it.verdict == Verdict::Fail && it.symptom.as_deref() == Some("dropped");
    if results.iter().any(is_drop) {
        let lenient = plan.judge(&observe(true)).into_iter();
        let lenient: HashMap<_, _> = lenient.map(|result| (result.id, result.verdict)).collect();
        for result in results.iter_mut().filter(|it| is_drop(it)) {
            if lenient.get(&result.id) != Some(&Verdict::Fail) {
                (result.verdict, result.diagnosis) = (Verdict::Inconclusive, None);
                result.message += ", or the recorder missed that";
            }
        }
    }
    results
}
