//! The tracks of a movie and their sample entries.

use std::fmt;
use std::time::Duration;

use super::fields::uint;
use super::fragment::{self, SampleDefaults};
use super::{FourCc, Mp4Box, SampleTable, limits, stbl, within};
use crate::cenc::error::Result;
use crate::cenc::{KeyParameters, SeigGroups, Sinf};

/// The way from `trak` to its sample table.
pub(crate) const STBL_PATH: [FourCc; 3] = [FourCc::MDIA, FourCc::MINF, FourCc::STBL];

/// The number by which fragments and indexes name a track.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TrackId(pub u32);

impl fmt::Display for TrackId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What a `moov` box says of its tracks. It is small, and outlives the box.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Movie {
    /// One for each `trak`, in order.
    pub tracks: Vec<Track>,
    /// Whether it has `mvex`, so that fragments may follow.
    pub is_fragmented: bool,
}

impl Movie {
    /// Reads a `moov` box. A fault in a protection box does not fail it, but is kept in its place.
    ///
    /// # Errors
    ///
    /// If a box that every track needs is missing or malformed.
    pub fn parse(moov: &Mp4Box) -> Result<Self> {
        let count = moov.all(FourCc::TRAK).count() as u64;
        within(limits::TRACKS, count, "the number of tracks", moov.offset())?;
        let mvex = moov.child(FourCc::MVEX);
        let mut tracks: Vec<Track> = Vec::new();
        for trak in moov.all(FourCc::TRAK) {
            let track = Track::parse(trak, mvex)?;
            if tracks.iter().any(|other| other.id == track.id) {
                return Err(trak.malformed(format_args!("two tracks have the ID {}", track.id)));
            }
            tracks.push(track);
        }
        Ok(Self { tracks, is_fragmented: mvex.is_some() })
    }

    /// The track with this ID.
    pub fn track(&self, id: TrackId) -> Option<&Track> {
        self.tracks.iter().find(|track| track.id == id)
    }

    /// The samples that a box describes: a table for each `trak` of this movie's `moov`, or for
    /// each `traf` of a `moof`, in order.
    ///
    /// # Errors
    ///
    /// If the boxes that place the samples are malformed, disagree or are over a limit.
    pub fn sample_tables<'a>(&'a self, parent: &'a Mp4Box) -> Result<Vec<SampleTable<'a>>> {
        let tables = if parent.kind == FourCc::MOOF {
            fragment::sample_tables(self, parent)?
        } else {
            let traks = self.tracks.iter().zip(parent.all(FourCc::TRAK));
            traks
                .map(|(track, trak)| stbl::sample_table(track, trak.require(&STBL_PATH)?))
                .collect::<Result<_>>()?
        };
        let samples = tables.iter().map(|table| u64::from(table.sample_count())).sum();
        within(limits::SAMPLES, samples, "the number of samples", parent.offset())?;
        Ok(tables)
    }
}

/// One track.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Track {
    /// Its ID.
    pub id: TrackId,
    /// What it carries: [`FourCc::VIDE`], [`FourCc::SOUN`] or another.
    pub handler: FourCc,
    /// Units of its times in a second. Never 0.
    pub timescale: u32,
    /// Its ISO 639-2 language, unless that is undetermined.
    pub language: Option<String>,
    /// Its sample entries, which samples number from 1.
    pub entries: Vec<SampleEntry>,
    /// The `seig` groups in its `stbl`, which fragments may use too.
    pub groups: Result<Vec<KeyParameters>>,
    /// Whether its samples are in the same file as the boxes that describe them.
    pub is_self_contained: bool,
    /// The group of samples that no `sbgp` mentions, or 0.
    pub(crate) default_group: u32,
    pub(super) defaults: Option<SampleDefaults>,
}

impl Track {
    fn parse(trak: &Mp4Box, mvex: Option<&Mp4Box>) -> Result<Self> {
        let id = TrackId(trak.require(&[FourCc::TKHD])?.fields_after_times()?.1.u32("track_ID")?);

        let (version, mut mdhd) =
            trak.require(&[FourCc::MDIA, FourCc::MDHD])?.fields_after_times()?;
        let timescale = mdhd.u32("timescale")?;
        if timescale == 0 {
            return Err(mdhd.malformed("the timescale is 0"));
        }
        mdhd.versioned(version, "duration")?;
        let language = language(mdhd.u16("language")?);

        let mut hdlr = trak.require(&[FourCc::MDIA, FourCc::HDLR])?.full_fields()?;
        hdlr.u32("pre_defined")?;
        let handler = hdlr.four_cc("handler_type")?;

        let stbl = trak.require(&STBL_PATH)?;
        let entries = &stbl.require(&[FourCc::STSD])?.children;
        let dref = trak.require(&[FourCc::MDIA, FourCc::MINF, FourCc::DINF, FourCc::DREF]);
        let in_this_file = |entry: &Mp4Box| entry.data.get(3).is_some_and(|flags| flags & 1 != 0);
        let groups = SeigGroups::find(stbl).map(Option::unwrap_or_default);
        Ok(Self {
            id,
            handler,
            timescale,
            language,
            entries: entries.iter().map(|entry| SampleEntry::parse(entry, handler)).collect(),
            default_group: groups.as_ref().map_or(0, |groups| groups.default_group),
            groups: groups.map(|groups| groups.entries),
            is_self_contained: dref.map_or(true, |dref| dref.children.iter().all(in_this_file)),
            defaults: mvex.map(|mvex| SampleDefaults::find(mvex, id)).transpose()?.flatten(),
        })
    }

    /// Whether it carries sound or pictures.
    pub fn is_audio_or_video(&self) -> bool {
        matches!(self.handler, FourCc::SOUN | FourCc::VIDE)
    }

    /// How long `ticks` of its timescale last.
    pub fn duration(&self, ticks: u64) -> Duration {
        Duration::from_secs(ticks) / self.timescale
    }

    /// The number of the sample entry of fragments that name none.
    pub(crate) fn default_entry(&self) -> Option<u32> {
        self.defaults.map(|defaults| defaults.entry)
    }

    /// The sample entry with this number, counted from 1.
    pub fn entry(&self, number: u32) -> Option<&SampleEntry> {
        self.entries.get(number.checked_sub(1)? as usize)
    }
}

/// Three letters of five bits each.
fn language(code: u16) -> Option<String> {
    let letters = [10, 5, 0].map(|shift| char::from(0x60 + (code >> shift & 0x1f) as u8));
    let known = letters.iter().all(char::is_ascii_lowercase) && letters != ['u', 'n', 'd'];
    known.then(|| letters.iter().collect())
}

/// One entry of `stsd`: how samples are coded and protected.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SampleEntry {
    /// The entry itself, with its decoder configuration and `sinf` as children.
    pub entry: Mp4Box,
    /// `None` for a clear entry. An error if it is marked as protected without a valid `sinf`.
    pub protection: Option<Result<Sinf>>,
    /// Width and height, for video.
    pub dimensions: Option<(u16, u16)>,
    is_nal_video: bool,
}

impl SampleEntry {
    fn parse(entry: &Mp4Box, handler: FourCc) -> Self {
        let is_protected = entry.kind.0.starts_with(b"enc") || entry.child(FourCc::SINF).is_some();
        // An entry may offer several schemes, of which a reader takes one that it knows.
        let protection = is_protected.then(|| {
            let mut offers = entry.all(FourCc::SINF).map(Sinf::parse);
            offers
                .find(|sinf| sinf.as_ref().is_ok_and(|sinf| sinf.scheme().is_some()))
                .unwrap_or_else(|| Sinf::parse(entry.require(&[FourCc::SINF])?))
        });
        let size = entry.data.get(24..28).filter(|_| handler == FourCc::VIDE);
        let dimensions = size.map(|size| (uint(&size[..2]) as u16, uint(&size[2..]) as u16));
        let configuration =
            |child: &Mp4Box| matches!(&child.kind.0, b"avcC" | b"hvcC" | b"vvcC" | b"evcC");
        let is_nal_video = entry.children.iter().any(configuration);
        Self { entry: entry.clone(), protection, dimensions, is_nal_video }
    }

    /// Whether the samples are made of NAL units: H.264, H.265, H.266 or EVC.
    pub fn is_nal_video(&self) -> bool {
        self.is_nal_video
    }

    /// The coding of the samples, such as `avc1`, whether they are protected or not.
    pub fn format(&self) -> FourCc {
        let frma = self.entry.require(&[FourCc::SINF, FourCc::FRMA]).ok();
        frma.and_then(|frma| frma.data.first_chunk().copied()).map_or(self.entry.kind, FourCc)
    }
}
