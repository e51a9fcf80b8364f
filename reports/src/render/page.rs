//! Lines of text for a terminal. Whatever goes through here is made harmless.

use anstyle::{AnsiColor, Style};

use super::Terminal;
use crate::digest::Badge;
use crate::{Table, safe};

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
/// Sentences are not squeezed into fewer columns than this.
const NARROWEST: usize = 30;
/// A longer cell does not widen its column.
const WIDEST_CELL: usize = 72;

pub(crate) fn style_of(badge: Badge) -> Style {
    match badge {
        Badge::Skip => DIM,
        Badge::Pass => AnsiColor::Green.on_default().bold(),
        Badge::Warn => AnsiColor::Yellow.on_default().bold(),
        Badge::Inconclusive => AnsiColor::Cyan.on_default().bold(),
        Badge::Known => AnsiColor::Magenta.on_default().bold(),
        Badge::Fail => AnsiColor::Red.on_default().bold(),
    }
}

#[derive(Debug)]
pub(crate) struct Page {
    text: String,
    terminal: Terminal,
}

impl Page {
    pub(crate) fn new(terminal: Terminal) -> Self {
        Self { text: String::new(), terminal }
    }

    pub(crate) fn into_text(self) -> String {
        self.text
    }

    pub(crate) fn line(&mut self, pieces: &[(Style, &str)]) {
        for &(style, text) in pieces {
            let style = if self.terminal.colour { style } else { PLAIN };
            self.text += &format!("{style}{}{style:#}", safe::line(text));
        }
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
    }

    pub(crate) fn blank_line(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    pub(crate) fn heading(&mut self, title: &str) {
        self.blank_line();
        self.line(&[(BOLD, title)]);
    }

    /// Writes `text` after `lead`, and further lines of it beneath the first.
    pub(crate) fn paragraph(&mut self, lead: (Style, &str), text: &str) {
        let indent = " ".repeat(width(lead.1));
        let room = (self.terminal.width)
            .map_or(usize::MAX, |columns| columns.saturating_sub(indent.len()).max(NARROWEST));
        let mut lead = lead;
        // A line of its own could pass for one of ours, or for a command to a CI runner.
        for line in wrap(&text.trim_end().replace('\n', " "), room) {
            self.line(&[lead, (PLAIN, &line)]);
            lead = (PLAIN, &indent);
        }
    }

    pub(crate) fn table(&mut self, table: &Table) {
        self.heading(&table.title);
        let rows = || [&table.columns].into_iter().chain(&table.rows);
        let mut widths = Vec::new();
        for row in rows() {
            widths.resize(widths.len().max(row.len()), 0);
            for (widest, cell) in widths.iter_mut().zip(row) {
                *widest = width(cell).clamp(*widest, WIDEST_CELL);
            }
        }
        for (index, row) in rows().enumerate() {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| pad(cell, width));
            let line = cells.collect::<Vec<_>>().join("  ");
            self.line(&[(PLAIN, "  "), (if index == 0 { DIM } else { PLAIN }, line.trim_end())]);
        }
    }
}

pub(crate) fn width(text: &str) -> usize {
    safe::line(text).chars().count()
}

pub(crate) fn pad(text: &str, columns: usize) -> String {
    format!("{text}{}", " ".repeat(columns.saturating_sub(width(text))))
}

fn wrap(text: &str, room: usize) -> Vec<String> {
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0);
    for word in text.split_inclusive(' ') {
        if used > 0 && used + width(word.trim_end()) > room {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        line += word;
        used += width(word);
    }
    lines.push(line);
    lines
}
