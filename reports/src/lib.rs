//! The result model of the scramcheck conformance suite, and its renderers.
//!
//! ```
//! use scramcheck_reports::{Command, Report, TestResult, Verdict};
//!
//! let mut report = Report::new(Command::Run, "my-scrambler");
//! report.results.push(TestResult::pass("idsa/residual/len-017", "as expected"));
//! report.results.push(TestResult::inconclusive("idsa/residual/len-018", "datagram lost"));
//! assert_eq!(report.verdict(), Verdict::Inconclusive);
//! ```

#![forbid(unsafe_code)]

mod combine;
mod json;
mod model;
mod redact;

pub use combine::combine;
pub use json::{ReadError, SCHEMA_VERSION};

/// The report as JSON.
pub fn to_json(report: &Report) -> String {
    json::render(report)
}

pub use model::{
    Cell, Command, Component, Diagnosis, Difference, Evidence, Lane, Level, Mark, MarkKind, Matrix,
    Place, Report, Requirement, Role, Service, Shard, Span, SpanState, StaleEntry, Table, Tally,
    TestResult, Timeline, TimelineUnit, Verdict,
};
