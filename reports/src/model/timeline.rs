//! Parity, ECMs and PMT versions over the length of a stream.

use serde::{Deserialize, Serialize};

use super::is_default;

/// What happened on each PID of one stream. All positions are in `unit`, from the stream's start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Timeline {
    /// Which stream this is, where a report has several.
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: Option<String>,
    /// What positions count.
    pub unit: TimelineUnit,
    /// The position at which the timeline ends.
    pub length: f64,
    /// Whether the stream goes on beyond that.
    #[serde(default, skip_serializing_if = "is_default")]
    pub truncated: bool,
    /// A lane for each PID.
    pub lanes: Vec<Lane>,
}

impl Timeline {
    /// A timeline without lanes.
    pub fn new(unit: TimelineUnit, length: f64) -> Self {
        Self { title: None, unit, length, truncated: false, lanes: Vec::new() }
    }
}

/// What the positions of a timeline count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TimelineUnit {
    /// Seconds, by PCR or by arrival.
    Seconds,
    /// Packets, for a stream without a clock.
    Packets,
}

/// What happened on one PID.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lane {
    /// The PID.
    pub pid: u16,
    /// What it carries, such as "video", "ECM" or "PMT".
    pub label: String,
    /// Stretches with one scrambling state.
    pub spans: Vec<Span>,
    /// Events.
    pub marks: Vec<Mark>,
}

impl Lane {
    /// An empty lane.
    pub fn new(pid: impl Into<u16>, label: impl Into<String>) -> Self {
        Self { pid: pid.into(), label: label.into(), spans: Vec::new(), marks: Vec::new() }
    }
}

/// A stretch over which a PID keeps one scrambling state.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Span {
    /// Where it begins.
    pub start: f64,
    /// Where it ends.
    pub end: f64,
    /// The state.
    pub state: SpanState,
}

impl Span {
    /// A span with these fields.
    pub fn new(start: f64, end: f64, state: SpanState) -> Self {
        Self { start, end, state }
    }
}

/// The scrambling state of a span.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum SpanState {
    /// Not scrambled.
    Clear,
    /// Scrambled with the even key.
    Even,
    /// Scrambled with the odd key.
    Odd,
    /// Marked with the reserved value 01.
    Reserved,
}

/// An event on a PID.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mark {
    /// Where it happened.
    pub at: f64,
    /// What happened.
    #[serde(flatten)]
    pub kind: MarkKind,
}

impl Mark {
    /// A mark with these fields.
    pub fn new(at: f64, kind: MarkKind) -> Self {
        Self { at, kind }
    }
}

/// The kinds of event on a timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MarkKind {
    /// An ECM with this table_id.
    Ecm(u8),
    /// The first PMT with this version number.
    PmtVersion(u8),
    /// The first EMM with this version number.
    EmmVersion(u8),
}
