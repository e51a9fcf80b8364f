//! The JSON report, which is also how results are stored.

use serde::{Deserialize, Serialize};

use crate::{Report, Tally, Verdict};

/// The version of the JSON report that this crate writes, and the newest that it reads.
pub const SCHEMA_VERSION: u32 = 1;

/// Why a stored report or baseline cannot be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// A later version of the suite wrote it.
    #[error("this is version {found} of the format, and this scramcheck reads version {known}")]
    Version {
        /// The version in the file.
        found: u32,
        /// The version that we read.
        known: u32,
    },
    /// It is something else, or has a mistake.
    #[error("not a {kind}: {cause}")]
    Malformed {
        /// What it should be.
        kind: &'static str,
        /// What is wrong, and where.
        cause: String,
    },
}

#[derive(Serialize)]
struct Document<'a> {
    schema_version: u32,
    verdict: Verdict,
    summary: Tally,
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
        report,
    };
    serde_json::to_string_pretty(&document).expect("a report has no map with other keys than text")
        + "\n"
}

impl Report {
    /// Reads a JSON report. Its verdict and summary are not trusted, but worked out afresh.
    pub fn from_json(text: &str) -> Result<Self, ReadError> {
        let malformed = |error: serde_json::Error| ReadError::Malformed {
            kind: "JSON report of scramcheck",
            cause: error.to_string(),
        };
        match serde_json::from_str::<Versioned>(text).map_err(malformed)?.schema_version {
            SCHEMA_VERSION => serde_json::from_str(text).map_err(malformed),
            found => Err(ReadError::Version { found, known: SCHEMA_VERSION }),
        }
    }
}
