//! The geometry of the payload strip and the timelines. The template draws them as SVG.

use serde::Serialize;

use crate::digest::Badge;
use crate::{Lane, MarkKind, SpanState, TestResult, Timeline, TimelineUnit};

const PAYLOAD_LENGTHS: usize = 185;
/// The width of a timeline in the units of its drawing.
const WIDTH: f64 = 800.0;
const MAX_TICKS: f64 = 10.0;

/// The most pressing badge at each payload length; empty if no result is about a length.
pub(super) fn strip(results: &[&TestResult]) -> Vec<Badge> {
    let mut badges = Vec::new();
    for result in results {
        if let Some(length) = result.payload_length {
            badges.resize(PAYLOAD_LENGTHS, Badge::Skip);
            if let Some(badge) = badges.get_mut(usize::from(length)) {
                *badge = Badge::of(result).max(*badge);
            }
        }
    }
    badges
}

#[derive(Serialize)]
pub(super) struct Chart<'a> {
    title: Option<&'a str>,
    truncated: bool,
    ticks: Vec<Label>,
    lanes: Vec<Track>,
}

#[derive(Serialize)]
struct Label {
    x: u32,
    text: String,
}

#[derive(Serialize)]
struct Track {
    name: String,
    bars: Vec<Bar>,
    ecms: Vec<Ecm>,
    versions: Vec<Label>,
}

#[derive(PartialEq, Serialize)]
struct Bar {
    x: u32,
    width: u32,
    state: SpanState,
}

#[derive(PartialEq, Serialize)]
struct Ecm {
    x: u32,
    /// Whether its table_id is odd, which is what toggles when the content changes.
    odd: bool,
}

impl<'a> Chart<'a> {
    pub(super) fn new(timeline: &'a Timeline) -> Self {
        let x =
            |position: f64| ((position / timeline.length).clamp(0.0, 1.0) * WIDTH).round() as u32;
        Self {
            title: timeline.title.as_deref(),
            truncated: timeline.truncated,
            ticks: ticks(timeline).map(|(position, text)| Label { x: x(position), text }).collect(),
            lanes: timeline.lanes.iter().map(|lane| Track::new(lane, x)).collect(),
        }
    }
}

impl Track {
    fn new(lane: &Lane, x: impl Fn(f64) -> u32) -> Self {
        let bars = lane.spans.iter().map(|span| Bar {
            x: x(span.start),
            width: x(span.end).saturating_sub(x(span.start)).max(1),
            state: span.state,
        });
        let name = format!("{:#06X} {}", lane.pid, lane.label);
        let mut track = Self { name, bars: bars.collect(), ecms: Vec::new(), versions: Vec::new() };
        for mark in &lane.marks {
            let x = x(mark.at);
            match mark.kind {
                MarkKind::Ecm(table_id) => track.ecms.push(Ecm { x, odd: table_id % 2 == 1 }),
                MarkKind::PmtVersion(number) | MarkKind::EmmVersion(number) => {
                    track.versions.push(Label { x, text: format!("v{number}") });
                }
            }
        }
        // Of a long capture, many fall on one spot.
        track.bars.dedup();
        track.ecms.dedup();
        track
    }
}

/// Round positions along the axis, and their labels.
fn ticks(timeline: &Timeline) -> impl Iterator<Item = (f64, String)> {
    let (unit, finest) = match timeline.unit {
        TimelineUnit::Seconds => (" s", 0.001),
        TimelineUnit::Packets => (" packets", 1.0),
    };
    let least = (timeline.length / MAX_TICKS).max(finest);
    let exponent = least.log10().floor();
    let steps = [1.0, 2.0, 5.0, 10.0].map(|factor| factor * 10_f64.powf(exponent));
    let step = steps.into_iter().find(|&step| step >= least).unwrap_or(least);
    let decimals = -step.log10().floor() as usize;
    (0..=MAX_TICKS as u8)
        .map(move |index| f64::from(index) * step)
        .take_while(|&position| position <= timeline.length)
        .map(move |position| (position, format!("{position:.decimals$}{unit}")))
}
