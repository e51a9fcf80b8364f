//! Judging a pack that has come back.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use humantime::format_rfc3339_seconds;
use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::Result;
use scramcheck_core::packets::Landmarks;
use scramcheck_core::port::{Bitrate, Exchange, Outcomes, Trace, Unreachable};
use scramcheck_core::suite::{Judgement, Plan};
use scramcheck_core::symptom;
use scramcheck_core::verdict::settle;
use scramcheck_io::files;
use scramcheck_reference::ts::PACKET_SIZE;
use scramcheck_reports::{
    Command, Fingerprint, NamedValue, Period, Report, StreamRecord, TestResult, Verdict,
};
use scramcheck_vectors::Library;

use super::answers::Answers;
use super::assignment::Contents;
use super::files::inside;
use super::manifest::Manifest;
use super::recording::{RecordingFile, Take};
use super::verification::{Verified, Verifier};
use super::{ANSWERS, MANIFEST, RECORDINGS};
use crate::{execution, record};

const ONLY_COMPUTED: &str = "The streams of this pack of version 1 could not be made again, as happens if it has vectors of \
    its maker's own. They were only checked against the reference's ciphers. Trust it only if its manifest has the hash of the one that was sent out.";

/// Judges the recordings and the answers in the pack at `folder`.
pub fn grade(folder: &Path, cancel: &Cancel) -> Result<Report> {
    let (manifest, fingerprint) = Manifest::read(folder)?;
    let library = manifest
        .options
        .as_ref()
        .map_or_else(|| Ok(Library::embedded()), |it| it.library(folder))?;
    let verifier = Verifier::new(folder, &manifest, &library)?;
    let mut returned = Returned::read(&verifier, cancel).or_else(|error| {
        // If a stream has been taken out, its answer is the lesser fault.
        let mut iuts = verifier.iuts()?.into_iter().take_while(|_| !cancel.is_requested());
        iuts.try_for_each(|iut| verifier.verify(iut).map(drop)).and(Err(error))
    })?;
    let subject = returned.answers.device.clone().unwrap_or_else(|| folder.display().to_string());
    let mut report = Report::new(Command::Grade, subject);
    report.notes.push(format!(
        "The SHA-256 of {MANIFEST} is {}. It must be the one that `export` printed.",
        fingerprint.sha256
    ));
    report.evidence.push(fingerprint);
    let mut judged = Vec::new();
    for iut in verifier.iuts()?.into_iter().take_while(|_| !cancel.is_requested()) {
        let verified = verifier.verify(iut)?;
        let (mut judgement, streams) = returned.judge(&verified)?;
        let mut record = record::of(&verified.iut, &verifier.selection, &judgement);
        (record.set_up, record.streams) =
            ([set_up(&manifest), record::streams_in_words(&verified.iut)].concat(), streams);
        if manifest.options.is_none() {
            record.declared =
                vec![NamedValue::new("features", "not recorded in a pack of version 1")];
        }
        report.records.push(record);
        report.results.extend(settle(judgement.results.drain(..).chain(verified.skipped)));
        report.notes.extend(
            judgement
                .notes
                .drain(..)
                .chain(verified.is_only_computed.then(|| ONLY_COMPUTED.into())),
        );
        judged.push((verified.iut, judgement));
    }
    report
        .tables
        .extend(record::capacities(judged.iter().map(|(iut, judgement)| (iut, judgement))));
    returned.complete(&mut report)?;
    let vector_hash =
        if manifest.options.is_some() { library.hash() } else { manifest.vector_hash.clone() };
    (report.seed, report.vector_hash) = (Some(manifest.seed), Some(vector_hash));
    report.edition = Some(verifier.selection.edition.number());
    report.filter.clone_from(&manifest.filter);
    Ok(report)
}

fn set_up(manifest: &Manifest) -> Vec<NamedValue> {
    let mut lines =
        vec![NamedValue::new("link", "none: the lab played the streams of a test pack")];
    lines
        .extend(manifest.options.as_ref().map(|it| NamedValue::new("rate", Bitrate::new(it.rate))));
    lines
}

/// What the lab has put back.
struct Returned<'a> {
    folder: &'a Path,
    manifest: &'a Manifest,
    answers: Answers,
    files: Vec<RecordingFile>,
    landmarks: Landmarks,
    /// The number of packets of each stream.
    sizes: Vec<usize>,
    contents: Contents,
    /// How many streams have neither a recording nor an answer.
    missing: usize,
    notes: Vec<String>,
    cancel: &'a Cancel,
}

impl<'a> Returned<'a> {
    /// Reads every file that the manifest lists too, which shows that none has changed.
    fn read(&Verifier { folder, manifest, .. }: &Verifier<'a>, cancel: &'a Cancel) -> Result<Self> {
        let (files, mut landmarks, mut sizes) =
            (RecordingFile::all(folder, manifest)?, Landmarks::default(), Vec::new());
        for (stream, item) in manifest.streams.iter().enumerate() {
            Unreachable::if_cancelled(cancel)?;
            item.keys.read(folder)?;
            let sent = item.stream.read(folder)?;
            let clear = item.clear.as_ref().map_or(Ok(sent), |file| file.read(folder))?;
            if !files.is_empty() {
                landmarks.add(stream, clear.as_chunks().0);
            }
            sizes.push(clear.len() / PACKET_SIZE);
        }
        let (answers, contents) = (
            Answers::read(folder, manifest)?,
            Contents::by_landmarks(&files, &landmarks, &sizes, cancel)?,
        );
        Ok(Self {
            folder,
            manifest,
            answers,
            files,
            landmarks,
            sizes,
            contents,
            missing: 0,
            notes: Vec::new(),
            cancel,
        })
    }

    /// The results for the streams of one profile and role. A recording outranks an answer.
    fn judge(
        &mut self,
        Verified { plan, items, .. }: &Verified,
    ) -> Result<(Judgement, Vec<StreamRecord>)> {
        let groups = plan.groups();
        let packed = groups
            .iter()
            .zip(items)
            .enumerate()
            .filter_map(|(at, (group, item))| Some((at, (*item)?, group.packed()?)));
        let of_pictures: Vec<_> = packed
            .clone()
            .filter(|it| !it.2.is_recorded_in_packets())
            .map(|it| (it.1, it.2))
            .collect();
        self.contents.add_pictures(&self.files, &of_pictures);
        let (mut exchanges, mut results, mut answers, mut records) =
            (Vec::new(), Vec::new(), BTreeMap::new(), Vec::new());
        for (at, stream, group) in packed {
            let item = &self.manifest.streams[stream];
            let file = self.contents.file_for(stream, &self.files).map(|place| &self.files[place]);
            let output = file.map(|file| self.output_in(Take { file, item, stream, group }));
            let mut record = StreamRecord::default();
            (record.name, record.cases) = (item.name.clone(), groups[at].cases());
            record.seconds = Some(
                Bitrate::new(item.bitrate).time_for(self.sizes[stream] * PACKET_SIZE).as_millis()
                    as f64
                    / 1e3,
            );
            record.sent = Some(item.stream.fingerprint(self.sizes[stream] * PACKET_SIZE));
            record.received = file
                .map(|file| files::fingerprint(&file.path).map(|it| it.named(&file.name)))
                .transpose()?;
            match (output, group.question().zip(self.answers.given.get(&item.name))) {
                (Some(Ok(exchange)), answer) => {
                    self.notes.extend(answer.map(|_| {
                        format!("{} was judged by its recording, not by the answer.", item.name)
                    }));
                    exchanges.push((at, Ok(exchange)));
                }
                (_, Some((question, &answer))) => {
                    results.extend(group.judge_answer(&question, answer));
                    answers.insert(at, answer == question.expected);
                    record.answer = Some(answer);
                }
                (Some(Err(reason)), None) => exchanges.push((at, Err(Unreachable::new(reason)))),
                (None, None) => {
                    self.missing += 1;
                    exchanges.push((
                        at,
                        Err(Unreachable::new("there is no recording of its stream, and no answer")),
                    ));
                    continue;
                }
            }
            records.push(record);
        }
        let judgement = judge_recordings(&**plan, &exchanges, &answers, self.cancel);
        results.extend(judgement.results);
        Ok((Judgement { results, ..judgement }, records))
    }

    /// A good recording does not count while there is a faulty one of the same stream.
    fn output_in(&self, take: Take<'_>) -> Result<Exchange, String> {
        let output = take.output(&self.landmarks, self.cancel)?;
        let is_faulty = |spare: &Take<'_>| {
            spare.output(&self.landmarks, self.cancel).is_ok_and(|it| spare.wrong_packets(&it) > 0)
        };
        let spares = self.contents.spares_for(take.stream, &self.files);
        match spares.map(|at| Take { file: &self.files[at], ..take }).find(is_faulty) {
            Some(spare) if take.wrong_packets(&output) == 0 => Err(format!(
                "{} and {} hold the same stream, and the second has wrong packets; take out the one that does not count",
                take.file.name, spare.file.name
            )),
            _ => Ok(output),
        }
    }

    /// Adds what is to be said of the pack as a whole.
    fn complete(self, report: &mut Report) -> Result<()> {
        let Self { folder, manifest, .. } = self;
        report
            .notes
            .extend(self.contents.notes(&self.files, manifest).into_iter().chain(self.notes));
        if manifest.suite_version != env!("CARGO_PKG_VERSION") {
            report
                .notes
                .push(format!("The pack was exported by scramcheck {}.", manifest.suite_version));
        }
        report.incomplete = match self.missing {
            _ if self.cancel.is_requested() => Some(Cancel::REASON.into()),
            0 => None,
            missing => {
                let (all, recordings) = (manifest.streams.len(), folder.join(RECORDINGS));
                Some(format!(
                    "{missing} of {all} streams have neither a recording in {} nor an answer",
                    recordings.display()
                ))
            }
        };
        let answers = folder.join(ANSWERS).exists().then(|| inside(folder, ANSWERS)).transpose()?;
        let brought = manifest
            .options
            .iter()
            .flat_map(|it| it.programme.iter().chain(&it.vectors))
            .map(|it| it.path.as_str());
        for name in answers.iter().map(|_| ANSWERS).chain(brought) {
            report.evidence.push(Fingerprint::named(files::fingerprint(&folder.join(name))?, name));
        }
        // The suite was not there, so the dates of the files are all that it knows.
        let answered = answers
            .filter(|_| !self.answers.given.is_empty())
            .and_then(|it| it.metadata().ok()?.modified().ok());
        let dates = self
            .files
            .iter()
            .filter_map(RecordingFile::written)
            .chain(answered)
            .filter(|it| (std::time::UNIX_EPOCH..=std::time::SystemTime::now()).contains(it));
        let period = dates.clone().min().zip(dates.max());
        report.period = period.map(|(from, to)| {
            Period::new(format_rfc3339_seconds(from), format_rfc3339_seconds(to))
        });
        report.about.operator = self.answers.operator;
        Ok(())
    }
}

/// What is missing from a recording may have been lost by the recorder, or cut off by a late
/// start. So it is no pass, and a failure only if a lossy link would not explain it either.
fn judge_recordings(
    plan: &dyn Plan,
    exchanges: &[(usize, Result<Exchange, Unreachable>)],
    answers: &BTreeMap<usize, bool>,
    cancel: &Cancel,
) -> Judgement {
    let observe = |all_lossy: bool| {
        let trace = |it: Exchange| Trace::new(Exchange { lossy: it.lossy || all_lossy, ..it });
        let mut outcomes = Outcomes::default();
        outcomes.answers.clone_from(answers);
        exchanges.iter().for_each(|(at, it)| outcomes.insert(*at, it.clone().map(trace)));
        outcomes
    };
    let mut judgement = execution::diagnosed(plan, &observe(false), cancel);
    let results = &mut judgement.results;

    let is_drop = |it: &TestResult| it.verdict == Verdict::Fail && symptom::DROPPED.is_of(it);
    if results.iter().any(is_drop) {
        let lenient = plan.judge(&observe(true)).results.into_iter();
        let lenient: HashMap<_, _> = lenient.map(|result| (result.id, result.verdict)).collect();
        for result in results.iter_mut().filter(|it| is_drop(it)) {
            if lenient.get(&result.id) != Some(&Verdict::Fail) {
                (result.verdict, result.diagnosis, result.cause) =
                    (Verdict::Inconclusive, None, None);
                result.message += ", or the recorder missed that";
            }
        }
    }
    judgement
}
