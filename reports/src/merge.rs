//! One report out of several: the shards of a run, or separate runs.

use std::collections::{HashMap, HashSet};

use crate::group::{distinct, group_by, list_some};
use crate::{Command, Matrix, Measurement, Period, Report, TestRecord, Verdict, combine};

/// Why reports cannot be merged.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MergeError {
    /// There is none.
    #[error("there is no report to merge")]
    Nothing,
    /// They were not made in the same way.
    #[error("the reports differ in {what}: {values}")]
    Mismatch {
        /// What differs, such as "vector hash".
        what: &'static str,
        /// The values that they have.
        values: String,
    },
    /// Two of them disagree on one result.
    #[error("{result} is `{first}` in one report and `{second}` in another")]
    Conflict {
        /// The result's ID, target, profile and role.
        result: String,
        /// One verdict.
        first: Verdict,
        /// The other.
        second: Verdict,
    },
}

/// Merges `reports`. If a shard of a run is missing, the outcome is marked incomplete.
pub fn merge(mut reports: Vec<Report>) -> Result<Report, MergeError> {
    let all: Vec<&Report> = reports.iter().collect();
    agree(&all, "command", |report| Some(report.command))?;
    agree(&all, "suite version", |report| report.suite_version.clone())?;
    agree(&all, "vector hash", |report| report.vector_hash.clone())?;
    agree(&all, "edition", |report| Some(report.edition.unwrap_or(1)))?;
    agree(&all, "--strict", |report| Some(report.strict))?;
    agree_where_given(&all, "the item", |report| &report.about.item)?;
    agree_where_given(&all, "the customer", |report| &report.about.customer)?;
    let missing = missing_shards(&all)?;
    let lacks_shards = !missing.is_empty();
    let subjects = distinct(all.iter().map(|report| report.subject.clone()));
    let seeds = distinct(all.iter().map(|report| report.seed));
    if subjects.len() > 1 {
        reports.iter_mut().for_each(name_targets);
    }
    find_conflict(&reports)?;
    reports.sort_by_key(|report| report.shard.map(|shard| shard.index()));

    let first = reports.first().ok_or(MergeError::Nothing)?;
    let mut merged = Report::new(first.command, subjects.join(", "));
    merged.suite_version = first.suite_version.clone();
    merged.vector_hash = first.vector_hash.clone();
    merged.edition = reports.iter().find_map(|report| report.edition);
    merged.strict = first.strict;
    merged.seed = first.seed.filter(|_| seeds.len() == 1);
    merged.date = reports.iter().filter_map(|report| report.date.clone()).max();
    let periods = reports.iter().filter_map(|report| report.period.clone());
    merged.period =
        periods.reduce(|one, other| Period::new(one.from.min(other.from), one.to.max(other.to)));
    merged.filter = join(reports.iter().filter_map(|report| report.filter.clone()));
    merged.incomplete =
        join(reports.iter().filter_map(|report| report.incomplete.clone()).chain(missing));
    reports.into_iter().for_each(|report| absorb(&mut merged, report));
    remove_repeats(&mut merged);
    // A missing shard may have had cases of any requirement.
    for record in merged.records.iter_mut().filter(|_| lacks_shards) {
        record.left_out = merged.requirements.iter().map(|it| it.id.clone()).collect();
    }
    Ok(merged)
}

fn agree<T: ToString>(
    reports: &[&Report],
    what: &'static str,
    value: impl Fn(&Report) -> Option<T>,
) -> Result<(), MergeError> {
    let text = |report: &&Report| value(report).map_or("none".into(), |value| value.to_string());
    match distinct(reports.iter().map(text)) {
        values if values.len() > 1 => Err(MergeError::Mismatch { what, values: values.join(", ") }),
        _ => Ok(()),
    }
}

fn agree_where_given(
    reports: &[&Report],
    what: &'static str,
    value: fn(&Report) -> &Option<String>,
) -> Result<(), MergeError> {
    let giving: Vec<_> = reports.iter().copied().filter(|report| value(report).is_some()).collect();
    agree(&giving, what, |report| value(report).clone())
}

/// A sentence for each run that lacks shards.
fn missing_shards(reports: &[&Report]) -> Result<Vec<String>, MergeError> {
    let shards = reports.iter().copied().filter(|report| report.shard.is_some());
    let mut sentences = Vec::new();
    for (subject, run) in group_by(shards, |report| &report.subject) {
        agree(&run, "the number of shards", |report| report.shard.map(|shard| shard.count()))?;
        agree(&run, "the seed of one run's shards", |report| report.seed)?;
        agree(&run, "the filter of one run's shards", |report| report.filter.clone())?;
        let present: HashSet<_> =
            run.iter().filter_map(|report| Some(report.shard?.index())).collect();
        let count = run[0].shard.map_or(0, |shard| shard.count());
        let missing: Vec<_> = (1..=count)
            .filter(|index| !present.contains(index))
            .map(|index| format!("{index}/{count}"))
            .collect();
        if !missing.is_empty() {
            sentences.push(format!("{subject} lacks shard {}", list_some(&missing, 10)));
        }
    }
    Ok(sentences)
}

/// Among reports on several subjects, each result must say which it is about.
fn name_targets(report: &mut Report) {
    for record in &mut report.records {
        record.target.get_or_insert_with(|| report.subject.clone());
    }
    for result in &mut report.results {
        result.target = Some(match result.target.take() {
            None => report.subject.clone(),
            // Many captures have a service 1.
            Some(service) if report.command == Command::Check => {
                format!("{}, {service}", report.subject)
            }
            Some(target) => target,
        });
    }
}

/// Different shards judge the same rule on different streams. Anything else must agree.
fn find_conflict(reports: &[Report]) -> Result<(), MergeError> {
    let mut verdicts = HashMap::new();
    for report in reports {
        for result in &report.results {
            let shard = report.shard.filter(|_| result.per_stream).map(|shard| shard.index());
            let first = *verdicts.entry((result.key(), shard)).or_insert(result.verdict);
            if first != result.verdict {
                let (second, result) = (result.verdict, result.scope().qualify(&result.id));
                return Err(MergeError::Conflict { result, first, second });
            }
        }
    }
    Ok(())
}

fn join(texts: impl Iterator<Item = String>) -> Option<String> {
    Some(distinct(texts)).filter(|texts| !texts.is_empty()).map(|texts| texts.join("; "))
}

fn absorb(merged: &mut Report, report: Report) {
    merged.about.fill_from(report.about);
    merged.records.extend(report.records);
    merged.evidence.extend(report.evidence);
    merged.notes.extend(report.notes);
    merged.stale.extend(report.stale);
    merged.requirements.extend(report.requirements);
    merged.services.extend(report.services);
    merged.tables.extend(report.tables);
    merged.timelines.extend(report.timelines);
    merged.matrices.extend(report.matrices);
    merged.results.extend(report.results);
}

fn remove_repeats(report: &mut Report) {
    use std::mem::take;
    report.results = combine(take(&mut report.results));
    report.notes = distinct(take(&mut report.notes));
    report.stale = distinct(take(&mut report.stale));
    report.evidence = distinct(take(&mut report.evidence));
    let records =
        group_by(take(&mut report.records), |it| (it.target.clone(), it.profile.clone(), it.role));
    report.records =
        records.into_iter().filter_map(|(_, parts)| parts.into_iter().reduce(joined)).collect();
    report.tables = distinct(take(&mut report.tables));
    let mut seen = HashSet::new();
    report.requirements.retain(|requirement| seen.insert(requirement.id.clone()));
    report.matrices = group_by(take(&mut report.matrices), |matrix| matrix.profile.clone())
        .into_iter()
        .map(|(profile, parts)| Matrix {
            profile,
            cells: distinct(parts.into_iter().flat_map(|part| part.cells)),
        })
        .collect();
}

fn joined(mut record: TestRecord, other: TestRecord) -> TestRecord {
    let is_new = |it: &crate::StreamRecord| {
        record.streams.iter().all(|known| (&known.name, &known.sent) != (&it.name, &it.sent))
    };
    let new: Vec<_> = other.streams.into_iter().filter(is_new).collect();
    record.streams.extend(new);
    // The shards of a run leave out the same. Of two runs, one that was whole is enough.
    record.left_out.retain(|id| other.left_out.contains(id));
    record.declared = distinct(record.declared.into_iter().chain(other.declared));
    record.set_up = distinct(record.set_up.into_iter().chain(other.set_up));
    record.measurements =
        Measurement::worst_of(record.measurements.into_iter().chain(other.measurements));
    record.unmeasured = distinct(record.unmeasured.into_iter().chain(other.unmeasured));
    record.unmeasured.retain(|it| record.measurements.iter().all(|known| known.name != it.name));
    record
}
