//! The JSON report, which is also how results are stored.

use crate::conformity::Conformity;
use serde::{Deserialize, Serialize};

use crate::safe::is_disruptive;
use crate::{Report, Tally, Verdict};

/// The version of the JSON report that this crate writes, and the newest that it reads.
pub const SCHEMA_VERSION: u32 = 1;

/// Why a stored report cannot be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// It has another `schema_version`.
    #[error("this report has schema_version {0}, and this scramcheck reads {SCHEMA_VERSION}")]
    Version(u32),
    /// It is something else, or has a mistake.
    #[error("not a JSON report of scramcheck: {0}")]
    Malformed(String),
}

#[derive(Serialize)]
struct Document<'a> {
    schema_version: u32,
    verdict: Verdict,
    summary: Tally,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    conformity: Vec<Conformity<'a>>,
    #[serde(flatten)]
    report: &'a Report,
}

#[derive(Deserialize)]
struct Versioned {
    schema_version: u32,
}

pub(crate) fn render(report: &Report) -> String {
    let document = Document {
        schema_version: SCHEMA_VERSION,
        verdict: report.verdict(),
        summary: report.tally(),
        conformity: Conformity::all(report),
        report,
    };
    to_text(&document)
}

/// JSON that is safe to print: serde_json itself escapes only the controls below a space.
pub(crate) fn to_text(value: &impl Serialize) -> String {
    let json = serde_json::to_string_pretty(value).expect("all our maps have text for keys");
    let mut text = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        if character > '~' && is_disruptive(character) {
            text.push_str(&format!("\\u{:04x}", u32::from(character)));
        } else {
            text.push(character);
        }
    }
    text + "\n"
}

impl Report {
    /// Reads a JSON report. Its verdict, summary and conformity are not trusted, but worked out afresh.
    pub fn from_json(text: &str) -> Result<Self, ReadError> {
        let malformed = |error: serde_json::Error| ReadError::Malformed(error.to_string());
        match serde_json::from_str::<Versioned>(text).map_err(malformed)?.schema_version {
            SCHEMA_VERSION => serde_json::from_str(text).map_err(malformed),
            found => Err(ReadError::Version(found)),
        }
    }
}
