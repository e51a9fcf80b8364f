//! What changed between two reports.

use std::collections::HashMap;

use serde::Serialize;

use crate::digest::labels;
use crate::group::{group_by, list_some};
use crate::model::Scope;
use crate::render::markdown;
use crate::render::page::{BOLD, Page};
use crate::{Format, Report, SCHEMA_VERSION, Table, Terminal, TestResult, Verdict, json};

/// The results that differ between an old and a new report.
#[derive(Debug, Serialize)]
pub struct Diff<'a> {
    schema_version: u32,
    verdict: Verdict,
    /// Why the new report gives no answer, if it does not.
    #[serde(skip_serializing_if = "Option::is_none")]
    incomplete: Option<&'a str>,
    changes: Vec<Change<'a>>,
}

#[derive(Debug, Serialize)]
struct Change<'a> {
    id: &'a str,
    #[serde(flatten)]
    scope: Scope<'a>,
    change: Kind,
    old: Option<Verdict>,
    new: Option<Verdict>,
    labels: Vec<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    NewFailure,
    FailsDifferently,
    NoLongerJudged,
    Fixed,
    Other,
}

impl Kind {
    fn of(old: Option<&TestResult>, new: Option<&TestResult>) -> Option<Self> {
        use Verdict::{Fail, Inconclusive, Pass, Skip, Warn};
        let symptom =
            |result: Option<&TestResult>| result.and_then(|result| result.symptom.clone());
        let is_another_fault = old
            .and_then(|it| it.diagnosis.as_ref())
            .zip(new.and_then(|it| it.diagnosis.as_ref()))
            .is_some_and(|(old, new)| !new.may_be(&old.id));
        match (old.map(|result| result.verdict), new.map(|result| result.verdict)) {
            (Some(Fail), Some(Fail)) if symptom(old) != symptom(new) || is_another_fault => {
                Some(Self::FailsDifferently)
            }
            (old, new) if old == new => None,
            (_, Some(Fail)) => Some(Self::NewFailure),
            (Some(Pass | Warn | Fail), None | Some(Skip | Inconclusive)) => {
                Some(Self::NoLongerJudged)
            }
            (Some(Fail), _) => Some(Self::Fixed),
            _ => Some(Self::Other),
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::NewFailure => "new failure",
            Self::FailsDifferently => "fails differently",
            Self::NoLongerJudged => "no longer judged",
            Self::Fixed => "fixed",
            Self::Other => "changed",
        }
    }
}

impl<'a> Diff<'a> {
    /// Compares the results of two reports. If each has one target, its name may differ.
    pub fn new(old: &'a Report, new: &'a Report) -> Self {
        let has_one_target = |report: &Report| {
            report.results.windows(2).all(|pair| pair[0].target == pair[1].target)
        };
        let by_target = !(has_one_target(old) && has_one_target(new));
        let key = |result: &'a TestResult| {
            let (scope, id) = result.key();
            (Scope { target: scope.target.filter(|_| by_target), ..scope }, id)
        };
        let index = |report: &'a Report| -> HashMap<_, _> {
            report.results.iter().map(|result| (key(result), result)).collect()
        };
        let (before, after) = (index(old), index(new));
        let gone = old.results.iter().filter(|result| !after.contains_key(&key(result)));
        let change = |result: &'a TestResult| {
            let (scope, id) = key(result);
            let [old, new] = [&before, &after].map(|index| index.get(&(scope, id)).copied());
            let change = Kind::of(old, new)?;
            let [old, new] = [old, new].map(|result| result.map(|result| result.verdict));
            Some(Change { id, scope, change, old, new, labels: labels(result) })
        };
        let mut changes: Vec<_> = new.results.iter().chain(gone).filter_map(change).collect();
        changes.sort_by_key(|change| change.change);
        let nothing = (new.tally().judged() == 0).then_some("nothing was judged");
        let incomplete = new.incomplete.as_deref().or(nothing);
        let verdict = match changes.first().map(|change| change.change) {
            Some(Kind::NewFailure | Kind::FailsDifferently) => Verdict::Fail,
            Some(Kind::NoLongerJudged) => Verdict::Inconclusive,
            _ if incomplete.is_some() => Verdict::Inconclusive,
            _ => Verdict::Pass,
        };
        Self { schema_version: SCHEMA_VERSION, verdict, incomplete, changes }
    }

    /// `Fail` for a new failure, `Inconclusive` if less was judged than before, and else `Pass`.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The changes as text, JSON or Markdown; `None` for another format.
    pub fn render(&self, format: Format, terminal: Terminal) -> Option<String> {
        let table = Some(self.table()).filter(|table| !table.rows.is_empty());
        match format {
            Format::Json => Some(json::to_text(self)),
            Format::Markdown => {
                let table = table.map(|table| format!("\n{}\n", markdown::table(&table)));
                Some(format!("## {}\n{}", self.headline(), table.unwrap_or_default()))
            }
            Format::Text => {
                let mut page = Page::new(terminal);
                table.inspect(|table| page.table(table));
                page.blank_line();
                page.line(&[(BOLD, self.headline())]);
                Some(page.into_text())
            }
            Format::Junit | Format::Html => None,
        }
    }

    fn headline(&self) -> &'static str {
        match self.verdict {
            Verdict::Fail => "WORSE: there are new failures",
            _ if self.incomplete.is_some() => "NO ANSWER: the new report is incomplete",
            Verdict::Inconclusive => "NO ANSWER: the new report judges less than the old one",
            _ if self.changes.is_empty() => "NO CHANGE",
            _ => "NO NEW FAILURE",
        }
    }

    fn table(&self) -> Table {
        let mut table = Table::new("Changes", ["change", "old", "new", "of", "results"]);
        let name = |verdict: Option<Verdict>| verdict.map_or("-", Verdict::name);
        let groups = group_by(&self.changes, |each| {
            (each.change, each.old, each.new, each.scope, &each.labels)
        });
        for ((kind, old, new, scope, labels), changes) in groups {
            let ids = list_some(&changes.iter().map(|change| change.id).collect::<Vec<_>>(), 3);
            let ids = labels.iter().fold(ids, |ids, label| format!("{ids} [{label}]"));
            table.push_row([kind.words(), name(old), name(new), &scope.to_string(), &ids]);
        }
        table
    }
}
