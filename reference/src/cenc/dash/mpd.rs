//! The media presentation description.
//!
//! It is written as text: every value in it is a number, a UUID, base64 or plain letters, so
//! nothing needs escaping.

use std::fmt::{self, Display};
use std::io::Cursor;
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};

use super::codecs::codecs;
use crate::cenc::error::{Error, Result};
use crate::cenc::mp4::{FourCc, Sample, Source, Track};
use crate::cenc::{Pssh, Sinf};

/// One media segment. Its times are presentation times in the track's timescale.
#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    start: u64,
    end: u64,
    size: usize,
}

impl Segment {
    pub(super) fn new(samples: &[Sample], presentation_shift: i128, size: usize) -> Self {
        let time = |sample: &Sample, after: u32| {
            let composition =
                i128::from(sample.decode_time) + i128::from(sample.composition_offset);
            (composition + presentation_shift + i128::from(after)).clamp(0, u64::MAX.into()) as u64
        };
        let start = samples.iter().map(|sample| time(sample, 0)).min().unwrap_or(0);
        let end = samples.iter().map(|sample| time(sample, sample.duration)).max().unwrap_or(0);
        Self { start, end, size }
    }
}

/// One track, as its finished initialization segment describes it.
#[derive(Debug)]
pub(super) struct Representation {
    pub(super) track: Track,
    pub(super) presentation_shift: i128,
    pub(super) segments: Vec<Segment>,
    headers: Vec<Pssh>,
}

impl Representation {
    pub(super) fn new(initialization: &[u8], presentation_shift: i128) -> Result<Self> {
        let (moov, mut movie) = Source::new(Cursor::new(initialization))?.movie()?;
        Ok(Self {
            track: movie.tracks.pop().ok_or(Error::NoMovie)?,
            presentation_shift,
            segments: Vec::new(),
            headers: moov.all(FourCc::PSSH).filter_map(|pssh| Pssh::parse(pssh).ok()).collect(),
        })
    }

    fn media_type(&self) -> &'static str {
        match self.track.handler {
            FourCc::VIDE => "video",
            FourCc::SOUN => "audio",
            _ => "application",
        }
    }

    pub(super) fn file_name(&self, part: impl Display, extension: &str) -> String {
        format!("{}-{}-{part}.{extension}", self.media_type(), self.track.id)
    }

    /// The duration of each segment, which lasts until the next starts.
    fn durations(&self) -> impl Iterator<Item = u64> {
        self.segments.iter().enumerate().map(|(index, segment)| {
            let end = self.segments.get(index + 1).map_or(segment.end, |next| next.start);
            end.saturating_sub(segment.start).max(1)
        })
    }

    /// The bit rate of the densest segment.
    fn bandwidth(&self) -> u128 {
        let rate = |(segment, duration): (&Segment, u64)| {
            (8 * segment.size as u128 * u128::from(self.track.timescale)).div_ceil(duration.into())
        };
        self.segments.iter().zip(self.durations()).map(rate).max().unwrap_or(0).min(u32::MAX.into())
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, period_start: Duration) -> fmt::Result {
        let Track { id, timescale, language, entries, .. } = &self.track;
        write!(f, r#"    <AdaptationSet id="{id}" mimeType="{}/mp4""#, self.media_type())?;
        if let Some(language) = language {
            write!(f, r#" lang="{language}""#)?;
        }
        writeln!(f, r#" segmentAlignment="true">"#)?;
        self.write_protection(f)?;

        let offset = period_start.as_nanos() * u128::from(*timescale);
        let offset = offset.div_ceil(Duration::from_secs(1).as_nanos());
        writeln!(
            f,
            r#"      <SegmentTemplate timescale="{timescale}" presentationTimeOffset="{offset}" initialization="{}" media="{}" startNumber="1">"#,
            self.file_name("init", "mp4"),
            self.file_name("$Number$", "m4s"),
        )?;
        self.write_timeline(f)?;
        writeln!(f, "      </SegmentTemplate>")?;

        write!(f, r#"      <Representation id="{id}" bandwidth="{}""#, self.bandwidth())?;
        if let Some(entry) = entries.first() {
            write!(f, r#" codecs="{}""#, codecs(entry))?;
            if let Some((width, height)) = entry.dimensions {
                write!(f, r#" width="{width}" height="{height}""#)?;
            }
        }
        writeln!(f, "/>\n    </AdaptationSet>")
    }

    fn write_protection(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sinfs =
            self.track.entries.iter().filter_map(|entry| entry.protection.clone()?.ok());
        let Some(Sinf { scheme_type, tenc: Some(tenc), .. }) = sinfs.next() else { return Ok(()) };
        writeln!(
            f,
            r#"      <ContentProtection schemeIdUri="urn:mpeg:dash:mp4protection:2011" value="{scheme_type}" cenc:default_KID="{}"/>"#,
            tenc.defaults.kid,
        )?;
        self.headers.iter().try_for_each(|pssh| {
            writeln!(f, r#"      <ContentProtection schemeIdUri="urn:uuid:{}">"#, pssh.system)?;
            let text = BASE64_STANDARD.encode(pssh.to_box().to_bytes());
            writeln!(f, "        <cenc:pssh>{text}</cenc:pssh>\n      </ContentProtection>")
        })
    }

    fn write_timeline(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "        <SegmentTimeline>")?;
        let spans: Vec<_> = self.segments.iter().zip(self.durations()).collect();
        for run in spans.chunk_by(|(_, one), (_, next)| one == next) {
            let (first, duration) = run[0];
            let repeats = run.len() - 1;
            writeln!(f, r#"          <S t="{}" d="{duration}" r="{repeats}"/>"#, first.start)?;
        }
        writeln!(f, "        </SegmentTimeline>")
    }
}

/// A static presentation of one period.
pub(super) fn write(representations: &[Representation]) -> String {
    let times = |ticks: fn(&Segment) -> u64| {
        representations.iter().flat_map(move |representation| {
            representation
                .segments
                .iter()
                .map(move |segment| representation.track.duration(ticks(segment)))
        })
    };
    let start = times(|segment| segment.start).min().unwrap_or_default();
    let end = times(|segment| segment.end).max().unwrap_or_default();
    let longest = times(|segment| segment.end - segment.start).max().unwrap_or_default();
    let sets = fmt::from_fn(|f| representations.iter().try_for_each(|set| set.write(f, start)));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:cenc="urn:mpeg:cenc:2013" profiles="urn:mpeg:dash:profile:isoff-live:2011" type="static" mediaPresentationDuration="PT{:.3}S" minBufferTime="PT{:.3}S">
  <Period id="1">
{sets}  </Period>
</MPD>
"#,
        (end - start).as_secs_f64(),
        longest.as_secs_f64(),
    )
}
