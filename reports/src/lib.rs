//! The result model of the scramcheck conformance suite, and its renderers.
//!
//! ```
//! use scramcheck_reports::{Command, Format, Report, TestResult, Verdict};
//!
//! let mut report = Report::new(Command::Run, "my-scrambler");
//! report.results.push(TestResult::pass("idsa/residual/len-017", "as expected"));
//! report.results.push(TestResult::inconclusive("idsa/residual/len-018", "datagram lost"));
//! assert_eq!(report.verdict(), Verdict::Inconclusive);
//! assert!(report.render(Format::Text).contains("NO ANSWER"));
//! ```

#![forbid(unsafe_code)]

mod baseline;
mod bundle;
mod combine;
mod conformity;
mod diff;
mod digest;
mod group;
mod json;
mod merge;
mod model;
mod redact;
mod render;
mod safe;

pub use baseline::Baseline;
pub use combine::combine;
pub use diff::Diff;
pub use json::{ReadError, SCHEMA_VERSION};
pub use merge::{MergeError, merge};
pub use model::{
    About, Cause, Cell, Command, Component, Diagnosis, Difference, Evidence, Fingerprint, KeyFit,
    Lane, Level, Mark, MarkKind, Matrix, Measurement, NamedValue, Period, Place, Report,
    Requirement, Role, Service, Shard, Span, SpanState, StaleEntry, StreamRecord, Table, Tally,
    TestRecord, TestResult, Timeline, TimelineUnit, Verdict,
};
pub use render::{Format, Terminal};
