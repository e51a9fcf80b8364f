//! What a judging command found, as plain data.

mod detail;
mod matrix;
mod record;
mod report;
mod requirement;
mod result;
mod service;
mod shard;
mod table;
mod timeline;
mod verdict;

pub use detail::{Cause, Diagnosis, Difference, Evidence, Place};
pub use matrix::{Cell, Matrix};
pub use record::{About, Fingerprint, NamedValue, Period, StreamRecord, TestRecord};
pub use report::{Command, Report, StaleEntry};
pub use requirement::{Level, Requirement};
pub(crate) use result::Scope;
pub use result::{Role, TestResult};
pub use service::{Component, KeyFit, Measurement, Service};
pub use shard::Shard;
pub use table::Table;
pub use timeline::{Lane, Mark, MarkKind, Span, SpanState, Timeline, TimelineUnit};
pub use verdict::{Tally, Verdict};

/// Lets serde leave out a field that says nothing.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
