//! Recording parity, ECMs and PMT versions for the report's timeline.

use litemap::LiteMap;
use scramcheck_reference::biss::ca::{Ecm, Emm};
use scramcheck_reference::ts::{Parity, Pid, ScramblingControl, Section, TableId, Version};
use scramcheck_reports::{Lane, Mark, MarkKind, Span, SpanState, Timeline, TimelineUnit};

use super::crypto_period::CryptoPeriod;
use super::facts::Service;
use super::position::Position;

/// The timeline stops where it has this many spans and marks.
const MAX_ENTRIES: usize = 4000;

#[derive(Debug, Default)]
struct Track {
    label: &'static str,
    spans: Vec<(Position, Position, SpanState)>,
    marks: Vec<(Position, MarkKind)>,
}

#[derive(Debug, Default)]
pub(crate) struct Recorder {
    tracks: LiteMap<Pid, Track>,
    entries: usize,
    /// Where it ran full.
    end: Option<Position>,
}

impl Recorder {
    pub(crate) fn add_period(&mut self, span: &CryptoPeriod) {
        let state = match span.control {
            ScramblingControl::Clear => SpanState::Clear,
            ScramblingControl::Reserved => SpanState::Reserved,
            ScramblingControl::Even => SpanState::Even,
            ScramblingControl::Odd => SpanState::Odd,
        };
        if let Some(track) = self.track(&span.first, &span.last)
            && track.spans.last().is_none_or(|(_, last, _)| last.packet < span.first.packet)
        {
            track.spans.push((span.first, span.last, state));
        }
    }

    pub(crate) fn add_ecm(&mut self, table_id: TableId, at: &Position) {
        self.add_mark("ECM", MarkKind::Ecm(table_id.0), at);
    }

    /// The ECMs of BISS-CA show the parity of their session key, and its EMMs each new version.
    pub(crate) fn add_biss_ca(&mut self, section: Section<'_>, at: &Position) {
        let known = self.tracks.get_mut(&at.pid);
        if let Ok(ecm) = Ecm::parse(section) {
            let state =
                if ecm.key_parity == Parity::Even { SpanState::Even } else { SpanState::Odd };
            match known.and_then(|it| it.spans.last_mut()).filter(|span| span.2 == state) {
                Some(span) => span.1 = *at,
                None => self.track(at, at).into_iter().for_each(|track| {
                    track.label = "session key of the ECMs";
                    track.spans.push((*at, *at, state));
                }),
            }
        } else if let Ok(emm) = Emm::parse(section) {
            let mark = MarkKind::EmmVersion(emm.header.version.bits());
            if emm.table_id.0 == *Emm::TABLES.start()
                && known.and_then(|it| it.marks.last()).is_none_or(|last| last.1 != mark)
            {
                self.add_mark("EMM", mark, at);
            }
        }
    }

    pub(crate) fn add_pmt(&mut self, version: Version, at: &Position) {
        self.add_mark("PMT", MarkKind::PmtVersion(version.bits()), at);
    }

    fn add_mark(&mut self, label: &'static str, kind: MarkKind, at: &Position) {
        if let Some(track) = self.track(at, at) {
            track.label = label;
            track.marks.push((*at, kind));
        }
    }

    /// The track for something that lasts from `start` to `now`, if that is before the end.
    fn track(&mut self, start: &Position, now: &Position) -> Option<&mut Track> {
        if self.end.is_some_and(|end| start.packet > end.packet) {
            return None;
        }
        self.entries += 1;
        if self.entries == MAX_ENTRIES {
            self.end = Some(*now);
        }
        Some(self.tracks.entry(start.pid).or_default())
    }

    pub(crate) fn name_lanes(&mut self, service: &Service) {
        for (pid, component) in &service.components {
            self.tracks.entry(*pid).and_modify(|track| track.label = component.coding);
        }
    }

    pub(crate) fn finish(self, last: &Position) -> Option<Timeline> {
        let end = self.end.unwrap_or(*last);
        let has_clock = end.time.elapsed().is_some_and(|time| !time.is_zero());
        let position = |at: &Position| {
            let at = if at.packet < end.packet { at } else { &end };
            if has_clock {
                at.time.elapsed().unwrap_or_default().as_secs_f64()
            } else {
                at.packet as f64
            }
        };
        let unit = if has_clock { TimelineUnit::Seconds } else { TimelineUnit::Packets };
        let mut timeline = Timeline::new(unit, position(&end));
        timeline.truncated = self.end.is_some();
        for (pid, track) in self.tracks {
            let mut lane = Lane::new(pid.value(), track.label);
            let spans = track.spans.iter();
            lane.spans = spans.map(|(a, b, it)| Span::new(position(a), position(b), *it)).collect();
            lane.marks = track.marks.iter().map(|(at, it)| Mark::new(position(at), *it)).collect();
            timeline.lanes.push(lane);
        }
        (!timeline.lanes.is_empty()).then_some(timeline)
    }
}
