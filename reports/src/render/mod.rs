//! The five formats of a report.

mod html;
mod junit;
pub(crate) mod markdown;
pub(crate) mod page;
pub(crate) mod text;

use std::fmt;
use std::str::FromStr;

use crate::digest::Digest;
use crate::{Report, json};

/// A format that a report can be written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal or a log.
    #[default]
    Text,
    /// Everything, for scripts and for storing.
    Json,
    /// JUnit XML, for a CI server.
    Junit,
    /// A summary for a job page or a review.
    Markdown,
    /// One file that works offline and prints well.
    Html,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Text, Self::Json, Self::Junit, Self::Markdown, Self::Html];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Junit => "junit",
            Self::Markdown => "markdown",
            Self::Html => "html",
        }
    }

    /// The name of the report in this format, in a report folder.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Text => "report.txt",
            Self::Json => "report.json",
            Self::Junit => "report.xml",
            Self::Markdown => "report.md",
            Self::Html => "report.html",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut formats = Self::ALL.iter().copied();
        let format = formats.find(|format| format.name().eq_ignore_ascii_case(text));
        format.ok_or_else(|| format!("`{text}` is not a report format"))
    }
}

/// What the screen that a text report goes to can do. The default is a plain file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Terminal {
    /// Whether to use ANSI colours.
    pub colour: bool,
    /// The column at which sentences are wrapped.
    pub width: Option<usize>,
}

impl Report {
    /// The report in `format`, without colour.
    pub fn render(&self, format: Format) -> String {
        self.render_for(format, Terminal::default())
    }

    /// The report in `format`. Only text makes use of `terminal`.
    pub fn render_for(&self, format: Format, terminal: Terminal) -> String {
        match format {
            Format::Text => text::render(&Digest::new(self), terminal),
            Format::Json => json::render(self),
            Format::Junit => junit::render(&Digest::new(self)),
            Format::Markdown => markdown::render(&Digest::new(self)),
            Format::Html => html::render(&Digest::new(self)),
        }
    }
}
