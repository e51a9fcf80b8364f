//! The Markdown summary, for a CI job's page or a review.

use super::text;
use crate::conformity::DECISION_RULE;
use crate::digest::{Badge, Bytes, Clauses, Digest, RESERVATIONS, by_standard};
use crate::{Table, safe};

/// GitHub takes a job summary of 1 MiB, and a comment of 64 KiB.
const MAX_FINDINGS: usize = 25;
const MAX_LIST_ITEMS: usize = 25;
/// With more roles and profiles, their streams are listed only in a report that has a number.
const MAX_STREAM_TABLES: usize = 2;

pub(super) fn render(digest: &Digest) -> String {
    let headline = digest.headline();
    let mut blocks = vec![
        format!("## {}: {}", headline.words, escape(&digest.report.subject)),
        format!("**{}**", escape(&headline.summary)),
    ];
    blocks.extend(headline.caveats.iter().map(|caveat| format!("> {}", escape(caveat))));
    blocks.extend(opening(digest));
    blocks.extend(digest.tables().iter().map(table));
    blocks.extend(digest.grids().iter().map(|grid| table(&grid.to_table())));
    if digest.report.matrices.is_empty() && !digest.sections.is_empty() {
        blocks.push(table(&sections(digest)));
    }
    for finding in digest.findings.iter().take(MAX_FINDINGS) {
        let (clause, name) = (digest.clause_of(finding), digest.finding_name(finding));
        blocks.push(format!("### {}: {}", finding.badge.word(), escape(&clause)));
        blocks.push(escape(&name));
        blocks.push(code_block(&text::describe(digest, finding, Bytes::FirstWrongRow)));
    }
    blocks.extend(more(digest.findings.len(), MAX_FINDINGS));
    let unjudged = digest.unjudged.iter().map(|finding| {
        let kind = if finding.badge == Badge::Skip { "Skipped" } else { "Inconclusive" };
        format!("{kind}: {}: {}", digest.finding_name(finding), finding.example.message)
    });
    blocks.extend(list("Stale baseline entries", &digest.stale_lines()));
    blocks.extend(list("Not judged", &unjudged.collect::<Vec<_>>()));
    blocks.extend(list("Notes", &digest.report.notes));
    blocks.extend(records(digest));
    blocks.extend(digest.evidence().as_ref().map(table));
    let provenance =
        digest.provenance().into_iter().map(|(name, value)| format!(", {name} {value}"));
    let footer = format!("scramcheck {}{}", digest.report.command, provenance.collect::<String>());
    blocks.push(format!("<sub>{}</sub>", escape(&footer)));
    if !digest.conformity.is_empty() {
        blocks.extend([RESERVATIONS.into(), "**End of report**".into()]);
    }
    blocks.join("\n\n") + "\n"
}

/// The statements of conformity, and the particulars of the test.
fn opening(digest: &Digest) -> Vec<String> {
    let mut blocks = Vec::new();
    for conformity in &digest.conformity {
        let rest = [conformity.qualifications.join(" "), conformity.scope_in_words()].join(" ");
        blocks.push(format!("**{}** {}", escape(&digest.statement_of(conformity)), escape(&rest)));
    }
    if !blocks.is_empty() {
        blocks.insert(0, "### Statement of conformity".into());
        blocks.push(format!("Decision rule: {DECISION_RULE}"));
    }
    let mut particulars = Table::new("Particulars", ["field", "entry"]);
    for (name, text) in digest.particulars() {
        particulars.push_row([name, &text.lines().collect::<Vec<_>>().join(", ")]);
    }
    blocks.extend((!particulars.rows.is_empty()).then(|| table(&particulars)));
    blocks
}

/// The tables of each role and profile, folded away.
fn records(digest: &Digest) -> Vec<String> {
    let lists_streams =
        digest.conformity.len() <= MAX_STREAM_TABLES || digest.report.about.report_number.is_some();
    let mut blocks = Vec::new();
    for conformity in &digest.conformity {
        blocks.push("<details><summary>Requirements and record of the test</summary>".into());
        blocks.insert(blocks.len() - 1, format!("## {}", escape(&conformity.scope.to_string())));
        blocks.extend(
            by_standard(&conformity.requirements)
                .iter()
                .map(Clauses::to_table)
                .map(|it| table(&it)),
        );
        blocks.extend(conformity.not_arisen_in_words().map(|it| escape(&it)));
        blocks.extend(
            conformity
                .tables()
                .iter()
                .chain(&conformity.streams().filter(|_| lists_streams))
                .map(table),
        );
        blocks.push("</details>".into());
    }
    blocks
}

fn sections(digest: &Digest) -> Table {
    let mut table = Table::new("Results", ["verdict", "of", "results"]);
    for section in &digest.sections {
        let results = digest.section_summary(section);
        table.push_row([section.badge.word().into(), digest.section_name(section), results]);
    }
    table
}

pub(crate) fn table(table: &Table) -> String {
    let row = |cells: &Vec<String>| {
        let cells: Vec<_> = cells.iter().map(|cell| escape(cell)).collect();
        format!("\n| {} |", cells.join(" | "))
    };
    let rule = "| --- ".repeat(table.columns.len());
    let body: String = table.rows.iter().map(row).collect();
    format!("### {}\n{}\n{rule}|{body}", escape(&table.title), row(&table.columns))
}

fn list(title: &str, items: &[String]) -> Vec<String> {
    if items.is_empty() {
        return Vec::new();
    }
    let lines = items.iter().take(MAX_LIST_ITEMS).map(|item| format!("\n- {}", escape(item)));
    let list = format!("### {title}\n{}", lines.collect::<String>());
    [list].into_iter().chain(more(items.len(), MAX_LIST_ITEMS)).collect()
}

fn more(count: usize, limit: usize) -> Option<String> {
    (count > limit).then(|| format!("The HTML and JSON reports have {} more.", count - limit))
}

/// A fence that nothing in `text` can close.
fn code_block(text: &str) -> String {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}text\n{text}{fence}")
}

/// `text` on one line, with no markup, link or mention left in it.
fn escape(text: &str) -> String {
    let text = safe::line(text.trim());
    let mut escaped = String::with_capacity(text.len());
    for (index, character) in text.char_indices() {
        let (before, from_here) = text.split_at(index);
        let begins_block = before.bytes().all(|b| b.is_ascii_digit()) && "-+.)".contains(character);
        let makes_link =
            from_here.starts_with("://") || (character == '.' && before.ends_with("www"));
        match character {
            // GitHub finds mentions and mail addresses after it has undone escapes.
            '@' => escaped.push_str("@<!---->"),
            '<' => escaped.push_str("&lt;"),
            '&' => escaped.push_str("&amp;"),
            _ if begins_block || makes_link || r"\`*_[]>|~#$".contains(character) => {
                escaped.extend(['\\', character]);
            }
            _ => escaped.push(character),
        }
    }
    escaped
}
