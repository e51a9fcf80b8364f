//! The segments of one Representation or media playlist, in the same form for both.

use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

use scramcheck_core::storage::{Part, Storage};

use super::hls::Key;

#[derive(Debug, Default)]
pub(crate) struct Stream {
    pub(crate) name: String,
    /// Those that are local.
    pub(crate) segments: Vec<Segment>,
    /// Why some segments cannot be found or read.
    pub(crate) gap: Option<String>,
    /// Why a live stream has segments that are not among these.
    pub(crate) window: Option<String>,
    /// The first file that is not in the manifest's folder.
    pub(crate) outside: Option<PathBuf>,
    pub(crate) is_signalled_as_protected: bool,
    /// The bytes of its first media segment in which an MPD says that `sidx` stands.
    pub(crate) index: Option<Range<u64>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub(crate) part: Part,
    pub(crate) is_initialization: bool,
    pub(crate) container: Container,
    /// In a playlist: its line, and the `EXT-X-KEY` tags in force.
    pub(crate) line: usize,
    pub(crate) keys: Rc<[Key]>,
}

/// What a segment is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Container {
    Mp4,
    TransportStream,
    /// Subtitles or thumbnails, in a format that common encryption does not apply to.
    Sidecar,
    /// The start of a segment, as an I-frame playlist has it. It is judged where it is listed whole.
    Excerpt,
    /// Audio or video that cannot be read here: WebM, or what is encrypted in another way.
    Other,
}

impl Stream {
    pub(crate) fn media(&self) -> impl DoubleEndedIterator<Item = &Segment> {
        self.segments.iter().filter(|segment| !segment.is_initialization)
    }

    /// A copy of a live stream is taken while its window moves on, so it may lack the oldest and
    /// the newest segments. It may lack none between two that it has.
    pub(crate) fn keep_window(&mut self, storage: &dyn Storage) {
        let is_here = |segment: &Segment| {
            !segment.is_initialization && storage.file(&segment.part.path).is_ok()
        };
        let first = self.segments.iter().position(is_here).unwrap_or(usize::MAX);
        let window = first..=self.segments.iter().rposition(is_here).unwrap_or(0);
        // Of the initialization segments in front of the window, only the last is still in use.
        let in_use = self.segments.iter().take(first).rposition(|it| it.is_initialization);
        let (listed, mut index) = (self.media().count(), 0..);
        self.segments
            .retain(|_| index.next().is_some_and(|it| window.contains(&it) || Some(it) == in_use));
        if self.media().count() < listed {
            let kept = self.media().count();
            self.window = Some(format!(
                "it is live, and only the {kept} segments of its window that are here were judged"
            ));
        }
    }
}
