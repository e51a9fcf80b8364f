//! The HTML report: one file, with no script and nothing to fetch.

mod charts;

use std::collections::HashMap;

use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, context};
use serde_json::{Value as Json, json};

use self::charts::Chart;
use crate::digest::{
    Badge, Bytes, Coverage, Digest, Finding, Grid, Section, Square, labels, summary,
};
use crate::group::group_by;
use crate::model::Scope;
use crate::{TestResult, safe};

pub(super) fn render(digest: &Digest) -> String {
    let mut view = view(digest);
    make_harmless(&mut view);
    fill_template(&view).expect("the template is ours, and tests fill every part of it")
}

fn fill_template(view: &Json) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    // It is the ending `.html` that turns escaping on.
    environment.add_template("report.html", include_str!("report.html"))?;
    environment.add_template("parts.html", include_str!("parts.html"))?;
    environment.add_template("report.css", include_str!("report.css"))?;
    Ok(environment.get_template("report.html")?.render(context!(report => Serde(view)))? + "\n")
}

/// Escaping leaves control characters and direction marks as they are.
fn make_harmless(value: &mut Json) {
    match value {
        Json::String(text) => {
            *text = text.split('\n').map(safe::line).collect::<Vec<_>>().join("\n")
        }
        Json::Array(items) => items.iter_mut().for_each(make_harmless),
        Json::Object(fields) => fields.values_mut().for_each(make_harmless),
        Json::Null | Json::Bool(_) | Json::Number(_) => {}
    }
}

fn view(digest: &Digest) -> Json {
    let report = digest.report;
    let mut findings_in: HashMap<Scope, Vec<usize>> = HashMap::new();
    for (position, finding) in digest.findings.iter().enumerate() {
        finding
            .scopes()
            .into_iter()
            .for_each(|scope| findings_in.entry(scope).or_default().push(position));
    }
    let sections = digest
        .sections
        .iter()
        .map(|each| section(digest, each, findings_in.get(&each.scope).map_or(&[], Vec::as_slice)));
    let standards = group_by(digest.coverage(), |coverage| &coverage.requirement.standard)
        .into_iter()
        .map(|(name, rows)| json!({ "name": name, "rows": list(&rows, requirement) }));
    json!({
        "title": digest.title(),
        "command": report.command,
        "subject": report.subject,
        "headline": digest.headline(),
        "provenance": digest.provenance(),
        "notes": report.notes,
        "stale": digest.stale_lines(),
        "tables": digest.tables(),
        "grids": list(&digest.grids(), grid),
        "sections": sections.collect::<Json>(),
        "findings": list(&digest.findings, |each| finding(digest, each)),
        "unjudged": list(&digest.unjudged, |each| json!({
            "badge": each.badge,
            "name": digest.finding_name(each),
            "reason": each.example.message,
        })),
        "charts": report.timelines.iter().map(Chart::new).collect::<Vec<_>>(),
        "standards": standards.collect::<Json>(),
    })
}

fn list<T>(items: &[T], view: impl Fn(&T) -> Json) -> Json {
    items.iter().map(view).collect()
}

fn section<'a>(digest: &Digest<'a>, section: &Section<'a>, findings: &[usize]) -> Json {
    json!({
        "name": digest.section_name(section),
        "badge": section.badge,
        "summary": summary(section.results.iter().copied()),
        "strip": charts::strip(&section.results),
        "findings": findings,
        "results": list(&section.results, |each| result(each)),
    })
}

fn result(result: &TestResult) -> Json {
    json!({
        "id": result.id,
        "badge": Badge::of(result),
        "labels": labels(result),
        "message": result.message,
    })
}

fn finding<'a>(digest: &Digest<'a>, finding: &Finding<'a>) -> Json {
    json!({
        "badge": finding.badge,
        "clause": digest.clause_of(finding),
        "name": digest.finding_name(finding),
        "facts": digest.facts(finding, Bytes::All),
        "results": list(&finding.results, |each| result(each)),
    })
}

fn requirement(coverage: &Coverage) -> Json {
    let requirement = coverage.requirement;
    let unjudged = coverage.results.iter().find(|result| {
        Badge::of(result) == coverage.badge
            && matches!(coverage.badge, Badge::Skip | Badge::Inconclusive)
    });
    let tally = summary(coverage.results.iter().copied());
    let results = match (unjudged, &requirement.unobservable) {
        (Some(result), _) => format!("{tally}: {}", result.message),
        _ if !coverage.results.is_empty() => tally,
        (None, Some(reason)) => format!("Cannot be observed. {reason}"),
        (None, None) => "Not tested here.".into(),
    };
    json!({
        "id": requirement.id,
        "clause": requirement.clause,
        "level": requirement.level,
        "text": requirement.text,
        "provisional": requirement.provisional,
        "badge": coverage.badge,
        "results": results,
    })
}

fn grid(grid: &Grid) -> Json {
    let square = |square: &Option<Square>| match square {
        Some(Square { badge, summary, section }) => {
            json!({ "badge": badge, "summary": summary, "section": section })
        }
        None => Json::Null,
    };
    json!({
        "profile": grid.profile,
        "descramblers": grid.descramblers,
        "rows": list(&grid.rows, |(scrambler, squares)| {
            json!({ "scrambler": scrambler, "squares": list(squares, square) })
        }),
    })
}
