//! The text report: short when all is well, and by clause when it is not.

use super::Terminal;
use super::page::{BOLD, DIM, PLAIN, Page, pad, style_of, width};
use crate::Command;
use crate::conformity::Status;
use crate::digest::{Badge, Bytes, Digest, Fact, Finding, HexPair, HexRow, Value};
use crate::group::{distinct, group_by, list_some};

/// With more, the line of each section has to do.
const MAX_STATEMENTS: usize = 4;
const MAX_FINDINGS: usize = 100;
const MAX_INCONCLUSIVE_REASONS: usize = 20;
const MAX_SKIP_REASONS: usize = 6;
const MAX_STALE_ENTRIES: usize = 20;
/// The longest label of a fact, and two spaces.
const LABEL_WIDTH: usize = 13;

pub(super) fn render(digest: &Digest, terminal: Terminal) -> String {
    let mut page = Page::new(terminal);
    page.heading(&digest.title());
    if let Some(edition) = digest.report.edition {
        page.line(&[(DIM, &format!("Test plan: edition {edition}"))]);
    }
    statements(&mut page, digest);
    digest.tables().iter().for_each(|table| page.table(table));
    digest.grids().iter().for_each(|grid| page.table(&grid.to_table()));
    // A matrix has said how each pair did.
    if digest.report.matrices.is_empty() {
        sections(&mut page, digest);
    }

    // The rules that apply to a capture depend on what is in it, so the reader is told which did.
    if digest.report.command == Command::Check {
        requirements_met(&mut page, digest);
    }
    unjudged(&mut page, digest);
    if !digest.report.notes.is_empty() {
        page.heading("Notes");
        digest.report.notes.iter().for_each(|note| page.paragraph((PLAIN, "  - "), note));
    }
    // The end of a log is what is read.
    findings(&mut page, digest);
    stale_entries(&mut page, digest);

    let headline = digest.headline();
    page.blank_line();
    headline.caveats.iter().for_each(|caveat| page.paragraph((PLAIN, ""), caveat));
    page.line(&[
        (style_of(headline.badge), headline.words),
        (PLAIN, ": "),
        (PLAIN, &headline.summary),
    ]);
    page.into_text()
}

/// The facts of one finding as plain text, for other formats to quote.
pub(crate) fn describe<'a>(digest: &Digest<'a>, finding: &Finding<'a>, bytes: Bytes) -> String {
    let mut page = Page::new(Terminal::default());
    digest.facts(finding, bytes).iter().for_each(|each| fact(&mut page, "", each));
    page.into_text()
}

fn statements(page: &mut Page, digest: &Digest) {
    for conformity in digest.conformity.iter().filter(|_| digest.conformity.len() <= MAX_STATEMENTS)
    {
        page.blank_line();
        page.paragraph((PLAIN, "  - "), &digest.statement_of(conformity));
        for sentence in conformity.qualifications.iter().chain([&conformity.scope_in_words()]) {
            page.paragraph((PLAIN, "    "), sentence);
        }
    }
    if let [only] = &digest.conformity[..]
        && !only.record.measurements.is_empty()
    {
        page.table(&only.measured());
    }
}

fn sections(page: &mut Page, digest: &Digest) {
    page.blank_line();
    let names: Vec<_> =
        digest.sections.iter().map(|section| digest.section_name(section)).collect();
    let name_width = names.iter().map(|name| width(name)).max().unwrap_or(0);
    let badge_width = digest.sections.iter().map(|s| s.badge.word().len()).max().unwrap_or(0);
    for (section, name) in digest.sections.iter().zip(&names) {
        page.line(&[
            (PLAIN, "  "),
            (style_of(section.badge), &pad(section.badge.word(), badge_width + 2)),
            (PLAIN, &pad(name, name_width + 2)),
            (PLAIN, &digest.section_summary(section)),
        ]);
    }
}

fn findings(page: &mut Page, digest: &Digest) {
    more(page, digest.findings.len(), MAX_FINDINGS, "findings");
    let mut shown: Vec<_> = digest.findings.iter().take(MAX_FINDINGS).collect();
    shown.sort_by_key(|finding| finding.badge);
    for ((_, clause), findings) in
        group_by(shown, |finding| (finding.badge, digest.clause_of(finding)))
    {
        page.heading(&clause);
        for finding in findings {
            page.line(&[
                (PLAIN, "  "),
                (style_of(finding.badge), finding.badge.word()),
                (PLAIN, "  "),
                (BOLD, &digest.finding_name(finding)),
            ]);
            let facts = digest.facts(finding, Bytes::FirstWrongRow);
            // Whoever wrote the baseline has seen the rest.
            let count = if finding.badge == Badge::Known { 2 } else { facts.len() };
            facts.iter().take(count).for_each(|each| fact(page, "    ", each));
            page.blank_line();
        }
    }
}

fn fact(page: &mut Page, indent: &str, fact: &Fact) {
    let lead = |label: &str| format!("{indent}{label:LABEL_WIDTH$}");
    let mut leads = [fact.label].into_iter().chain(std::iter::repeat("")).map(lead);
    let mut verbatim = |page: &mut Page, line: &str| {
        page.line(&[(DIM, &leads.next().unwrap_or_default()), (PLAIN, line)]);
    };
    match &fact.value {
        Value::Verbatim(lines) => lines.iter().for_each(|line| verbatim(page, line)),
        Value::Files(names) => names.iter().for_each(|name| verbatim(page, name)),
        Value::Prose(paragraphs) => {
            paragraphs
                .iter()
                .zip(leads)
                .for_each(|(text, lead)| page.paragraph((DIM, &lead), text));
        }
        Value::Bytes(rows) => rows.iter().for_each(|row| hex_row(page, lead, row)),
    }
}

fn hex_row(page: &mut Page, lead: impl Fn(&str) -> String, row: &HexRow) {
    let cells =
        |cell: fn(&HexPair) -> &str| row.bytes.iter().map(cell).collect::<Vec<_>>().join(" ");
    let start = format!("{}: ", row.start);
    let (expected, actual) = (cells(|pair| &pair.expected), cells(|pair| &pair.actual));
    page.line(&[(DIM, &lead("expected")), (DIM, &start), (PLAIN, &expected)]);
    page.line(&[(DIM, &lead("actual")), (DIM, &start), (PLAIN, &actual)]);
    let marks = cells(|pair| if pair.wrong { "^^" } else { "  " });
    let indent = lead("") + &" ".repeat(start.len());
    page.line(&[(PLAIN, &indent), (style_of(Badge::Fail), marks.trim_end())]);
}

fn stale_entries(page: &mut Page, digest: &Digest) {
    let lines = digest.stale_lines();
    if !lines.is_empty() {
        page.heading("Stale baseline entries");
        lines.iter().take(MAX_STALE_ENTRIES).for_each(|line| page.paragraph((PLAIN, "  - "), line));
        more(page, lines.len(), MAX_STALE_ENTRIES, "entries");
    }
}

fn requirements_met(page: &mut Page, digest: &Digest) {
    let warns = |id: &String| {
        digest
            .report
            .results
            .iter()
            .any(|it| it.verdict == crate::Verdict::Warn && it.requirements.contains(id))
    };
    let met = digest
        .coverage()
        .into_iter()
        .filter(|it| it.status == Status::Met && !warns(&it.requirement.id));
    let standards = group_by(met.map(|coverage| coverage.requirement), |it| &it.standard);
    if !standards.is_empty() {
        page.heading("Passed");
    }
    let name_width = standards.iter().map(|(name, _)| width(name)).max().unwrap_or(0);
    for (name, requirements) in standards {
        let names = requirements.iter().map(|requirement| {
            let id = requirement.id.split_once('/').map_or(&*requirement.id, |(_, rest)| rest);
            if requirement.provisional { format!("{id} [provisional]") } else { id.into() }
        });
        let lead = format!("  {}", pad(name, name_width + 2));
        page.paragraph((PLAIN, &lead), &names.collect::<Vec<_>>().join(", "));
    }
}

fn unjudged(page: &mut Page, digest: &Digest) {
    if !digest.unjudged.is_empty() {
        page.heading("Not judged");
    }
    for (badge, findings) in group_by(&digest.unjudged, |finding| finding.badge) {
        // Most rules do not apply to any one capture, each for a reason of its own.
        if badge == Badge::Skip && digest.report.command == Command::Check && findings.len() > 1 {
            let results = findings.iter().flat_map(|finding| &finding.results);
            let ids = distinct(results.map(|result| result.id.as_str()));
            let text = format!("these do not apply: {}", list_some(&ids, MAX_SKIP_REASONS));
            page.paragraph((style_of(badge), "  skip  "), &text);
            continue;
        }
        let limit = if badge == Badge::Skip { MAX_SKIP_REASONS } else { MAX_INCONCLUSIVE_REASONS };
        for finding in findings.iter().take(limit) {
            let lead = format!("  {}  ", badge.word());
            let text = format!("{}: {}", digest.finding_name(finding), finding.example.message);
            page.paragraph((style_of(badge), &lead), &text);
            // A target that gave no answer may have said why.
            let facts = digest.facts(finding, Bytes::FirstWrongRow);
            facts
                .iter()
                .filter(|each| each.label == "stderr")
                .for_each(|each| fact(page, "    ", each));
        }
        more(page, findings.len(), limit, "reasons");
    }
}

fn more(page: &mut Page, count: usize, limit: usize, what: &str) {
    if count > limit {
        let line =
            format!("  More {what}: {}. The HTML and JSON reports have them all.", count - limit);
        page.line(&[(DIM, &line)]);
    }
}
