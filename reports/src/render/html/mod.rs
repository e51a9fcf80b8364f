//! The HTML report: one file, with no script and nothing to fetch.

mod charts;

use std::collections::HashMap;

use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, context};
use serde_json::{Value as Json, json};

use self::charts::Chart;
use crate::conformity::{Conformity, DECISION_RULE};
use crate::digest::{
    Badge, Bytes, Digest, Finding, Grid, RESERVATIONS, Section, Square, by_standard, labels,
};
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
        "standards": by_standard(&digest.coverage()),
        "conformity": list(&digest.conformity, |each| conformity(digest, each)),
        "decision_rule": DECISION_RULE,
        "reservations": RESERVATIONS,
        "particulars": digest.particulars(),
        "about": { "operator": report.about.operator, "authorised_by": report.about.authorised_by },
        "evidence": digest.evidence(),
        "running_head": css_string(&digest.running_head()),
    })
}

fn list<T>(items: &[T], view: impl Fn(&T) -> Json) -> Json {
    items.iter().map(view).collect()
}

fn section<'a>(digest: &Digest<'a>, section: &Section<'a>, findings: &[usize]) -> Json {
    json!({
        "name": digest.section_name(section),
        "badge": section.badge,
        "summary": digest.section_summary(section),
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

fn conformity<'a>(digest: &Digest<'a>, conformity: &Conformity<'a>) -> Json {
    let is_whole = conformity.count.met == conformity.count.testable;
    json!({
        "name": conformity.scope.to_string(),
        "badge": if conformity.has_a_breach() { Badge::Fail } else if is_whole { Badge::Pass } else { Badge::Inconclusive },
        "statement": digest.statement_of(conformity),
        "qualifications": conformity.qualifications.join(" "),
        "scope": conformity.scope_in_words(),
        "standards": by_standard(&conformity.requirements),
        "not_arisen": conformity.not_arisen_in_words(),
        "tables": conformity.tables(),
        "streams": conformity.streams(),
    })
}

/// The inside of a string in a style sheet, with nothing in it that CSS or HTML gives a meaning to.
fn css_string(text: &str) -> String {
    let escape = |character: char| match character.is_ascii_alphanumeric() {
        true => character.to_string(),
        false => format!("\\{:06X}", u32::from(character)),
    };
    safe::line(text).chars().map(escape).collect()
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
