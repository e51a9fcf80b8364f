//! A report arranged for reading. The renderers share it, so that they say the same things.

mod badge;
mod coverage;
mod facts;
mod finding;
mod record;
mod services;
mod tables;

use std::cmp::Reverse;
use std::collections::HashMap;

use badge::summary;
pub(crate) use badge::{Badge, labels};
pub(crate) use coverage::{Clauses, by_standard};
pub(crate) use facts::{Bytes, Fact, HexPair, HexRow, Value};
pub(crate) use finding::Finding;
use finding::main_requirement;
pub(crate) use record::RESERVATIONS;
pub(crate) use tables::{Grid, Square};

use crate::conformity::Conformity;
use crate::group::group_by;
use crate::model::Scope;
use crate::{Report, Requirement, StaleEntry, Tally, TestResult, Verdict};

#[derive(Debug)]
pub(crate) struct Digest<'a> {
    pub(crate) report: &'a Report,
    pub(crate) sections: Vec<Section<'a>>,
    pub(crate) conformity: Vec<Conformity<'a>>,
    /// Failures, then known failures, then warnings; each kind in the order of the clauses.
    pub(crate) findings: Vec<Finding<'a>>,
    /// Inconclusive results, then skipped ones.
    pub(crate) unjudged: Vec<Finding<'a>>,
    requirement_positions: HashMap<&'a str, usize>,
    has_one_target: bool,
}

/// The results of one target under one profile in one role.
#[derive(Debug)]
pub(crate) struct Section<'a> {
    pub(crate) scope: Scope<'a>,
    pub(crate) badge: Badge,
    pub(crate) results: Vec<&'a TestResult>,
}

/// The overall verdict in words.
#[derive(Debug, serde::Serialize)]
pub(crate) struct Headline {
    pub(crate) badge: Badge,
    pub(crate) words: &'static str,
    pub(crate) summary: String,
    /// What limits the verdict.
    pub(crate) caveats: Vec<String>,
}

impl<'a> Digest<'a> {
    pub(crate) fn new(report: &'a Report) -> Self {
        let section = |(scope, results): (Scope<'a>, Vec<&'a TestResult>)| {
            let tally = Tally::of(results.iter().copied());
            let verdict = match report.verdict_of(tally) {
                // Only a matrix tells which sections have all of their results.
                Verdict::Pass if report.incomplete.is_some() && report.matrices.is_empty() => {
                    Verdict::Inconclusive
                }
                verdict => verdict,
            };
            Section { scope, badge: Badge::summing_up(verdict, tally), results }
        };
        let sections: Vec<_> =
            group_by(&report.results, |result| result.scope()).into_iter().map(section).collect();
        let with = |verdicts: [Verdict; 2]| {
            report.results.iter().filter(move |result| verdicts.contains(&result.verdict))
        };
        let requirement_positions: HashMap<_, _> = report
            .requirements
            .iter()
            .map(|requirement| requirement.id.as_str())
            .zip(0..)
            .collect();
        let mut findings = Finding::by_cause(with([Verdict::Fail, Verdict::Warn]));
        findings.sort_by_key(|finding| {
            let position =
                main_requirement(finding.example).and_then(|id| requirement_positions.get(id));
            (Reverse(finding.badge), position.copied().unwrap_or(usize::MAX))
        });
        Self {
            report,
            conformity: Conformity::all(report),
            findings,
            unjudged: Finding::by_reason(with([Verdict::Inconclusive, Verdict::Skip])),
            requirement_positions,
            has_one_target: sections
                .windows(2)
                .all(|pair| pair[0].scope.target == pair[1].scope.target),
            sections,
        }
    }

    pub(crate) fn headline(&self) -> Headline {
        let (report, tally) = (self.report, self.report.tally());
        let is_mended = report.stale.iter().all(StaleEntry::is_mended);
        let (badge, words) = match report.verdict() {
            Verdict::Fail if tally.fail == 0 && is_mended => (Badge::Fail, "MENDED"),
            Verdict::Fail if tally.fail == 0 => (Badge::Fail, "STALE BASELINE"),
            Verdict::Fail => (Badge::Fail, "FAIL"),
            Verdict::Inconclusive | Verdict::Skip => (Badge::Inconclusive, "NO ANSWER"),
            Verdict::Warn if tally.known > 0 => (Badge::Known, "NO NEW FAILURE"),
            Verdict::Warn => (Badge::Warn, "PASS WITH WARNINGS"),
            Verdict::Pass if tally.inconclusive > 0 => (Badge::Pass, "PASS AS FAR AS JUDGED"),
            Verdict::Pass => (Badge::Pass, "PASS"),
        };
        let caveats = [
            (tally.judged() == 0).then(|| "Nothing was judged.".into()),
            report.incomplete.as_ref().map(|reason| format!("Incomplete: {reason}")),
            (!report.stale.is_empty() && tally.fail > 0)
                .then(|| format!("Stale baseline entries: {}.", report.stale.len())),
            report.shard.map(|shard| format!("This is only shard {shard} of the run.")),
            report.filter.as_ref().map(|filter| format!("Limited by {filter}")),
            report.strict.then(|| "Warnings count as failures (--strict).".into()),
        ];
        let caveats = caveats.into_iter().flatten().collect();
        let mut summary = self.summary(report.results.iter().collect());
        if tally.fail == 0 && !report.stale.is_empty() {
            let (count, what) =
                (report.stale.len(), if is_mended { "no longer fail" } else { "no longer fit" });
            summary = format!(
                "{count} of the baseline's entries {what}; remove them, or use --write-baseline ({summary})"
            );
        }
        Headline { badge, words, summary, caveats }
    }

    /// The tally of `results`. What an operator has seen counts once for each answer, however many
    /// cases that stands for.
    pub(crate) fn summary(&self, mut results: Vec<&TestResult>) -> String {
        let records =
            self.report.records.iter().filter(|record| {
                results.iter().any(|it| it.observed && it.scope() == record.scope())
            });
        let observations = match records.map(|record| record.observations()).sum() {
            0 => return summary(results),
            1 => "1 observation by an operator".to_owned(),
            count => format!("{count} observations by an operator"),
        };
        results.retain(|it| !(it.observed && it.verdict == Verdict::Pass));
        if results.is_empty() {
            observations
        } else {
            format!("{observations}; {}", summary(results))
        }
    }

    /// The same for a section, behind its count of requirements.
    pub(crate) fn section_summary(&self, section: &Section<'a>) -> String {
        let summary = self.summary(section.results.clone());
        match self.conformity.iter().find(|it| it.scope == section.scope) {
            Some(Conformity { count, .. }) => {
                format!("meets {} of {} requirements; {summary}", count.met, count.testable)
            }
            None => summary,
        }
    }

    /// A statement of conformity as a sentence.
    pub(crate) fn statement_of(&self, conformity: &Conformity<'a>) -> String {
        let item = self.report.about.item.as_deref().and_then(|item| item.trim().lines().next());
        let subject = conformity
            .scope
            .target
            .filter(|_| !self.has_one_target)
            .or(item)
            .unwrap_or(&self.report.subject);
        format!("{subject} {}.", conformity.statement)
    }

    /// Such as "scramcheck check: feed.ts".
    pub(crate) fn title(&self) -> String {
        format!("scramcheck {}: {}", self.report.command, self.report.subject)
    }

    /// What it takes to repeat the work.
    pub(crate) fn provenance(&self) -> Vec<(&'static str, String)> {
        let report = self.report;
        let entries = [
            ("suite version", report.suite_version.clone()),
            ("edition", report.edition.map(|edition| edition.to_string())),
            ("vector hash", report.vector_hash.clone()),
            ("seed", report.seed.map(|seed| seed.to_string())),
            ("date", report.date.clone()),
        ];
        entries.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    pub(crate) fn requirement(&self, id: &str) -> Option<&'a Requirement> {
        self.requirement_positions.get(id).map(|&position| &self.report.requirements[position])
    }

    /// The standard and clause that a finding is filed under.
    pub(crate) fn clause_of(&self, finding: &Finding) -> String {
        match main_requirement(finding.example).and_then(|id| self.requirement(id)) {
            Some(Requirement { standard, clause, .. }) if clause.starts_with(char::is_numeric) => {
                format!("{standard}, clause {clause}")
            }
            Some(Requirement { standard, clause, .. }) => format!("{standard}, {clause}"),
            None => "Other findings".into(),
        }
    }

    /// `scope` without the target, where the whole report has but one.
    fn shorten(&self, scope: Scope<'a>) -> Scope<'a> {
        Scope { target: scope.target.filter(|_| !self.has_one_target), ..scope }
    }

    pub(crate) fn section_name(&self, section: &Section<'a>) -> String {
        let names = [self.shorten(section.scope).to_string(), section.scope.to_string()];
        let unscoped = if self.sections.len() == 1 { "all results" } else { "general" };
        names.into_iter().find(|name| !name.is_empty()).unwrap_or_else(|| unscoped.into())
    }

    /// A finding's title, with as much of its scope as is needed, and its labels.
    pub(crate) fn finding_name(&self, finding: &Finding<'a>) -> String {
        // Each section counts its skips, and a good run is to stay short.
        let is_common_skip = finding.badge == Badge::Skip && finding.scopes().len() > 1;
        let title = if self.sections.len() == 1 || is_common_skip {
            finding.title()
        } else {
            finding.title_in_scope(|scope| self.shorten(scope))
        };
        labels(finding.example).iter().fold(title, |title, label| format!("{title} [{label}]"))
    }

    /// A line for each stale baseline entry.
    pub(crate) fn stale_lines(&self) -> Vec<String> {
        let stale = self.report.stale.iter();
        stale
            .map(|entry| format!("{}: {}", entry.scope().qualify(&entry.id), entry.explanation()))
            .collect()
    }
}
