//! What a component carries (ISO/IEC 13818-1, table 2-34; ETSI EN 300 468, 6.1).

use super::Descriptor;

/// The stream_type of a component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StreamType(pub u8);

/// The broad kind of a component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ComponentKind {
    /// Video, in PES packets.
    Video,
    /// Audio, in PES packets.
    Audio,
    /// Subtitles or teletext, in PES packets.
    Subtitles,
    /// Other data in PES packets.
    PesData,
    /// Data in sections.
    Sections,
    /// A private or unassigned stream type.
    Unknown,
}

impl ComponentKind {
    /// Whether the component is known to consist of PES packets.
    pub const fn is_pes(self) -> bool {
        !matches!(self, Self::Sections | Self::Unknown)
    }
}

impl StreamType {
    /// Private data in PES packets. DVB's descriptors say what it is.
    pub const PRIVATE_PES: Self = Self(0x06);
    /// AAC audio in ADTS frames.
    pub const AAC: Self = Self(0x0F);
    /// H.264 video.
    pub const H264: Self = Self(0x1B);

    pub(super) fn describe(self, descriptors: &[Descriptor]) -> (ComponentKind, &'static str) {
        use ComponentKind::{Audio, PesData, Sections, Unknown, Video};
        match self.0 {
            0x01 => (Video, "MPEG-1 video"),
            0x02 => (Video, "MPEG-2 video"),
            0x03 | 0x04 => (Audio, "MPEG audio"),
            0x05 => (Sections, "private sections"),
            0x06 => descriptors.iter().find_map(private_pes).unwrap_or((PesData, "private data")),
            0x0A..=0x0D => (Sections, "DSM-CC"),
            0x0F | 0x11 => (Audio, "AAC"),
            0x10 => (Video, "MPEG-4 video"),
            0x15 => (PesData, "metadata"),
            0x1B => (Video, "H.264"),
            0x21 => (Video, "JPEG 2000"),
            0x24 => (Video, "H.265"),
            0x2D => (Audio, "MPEG-H audio"),
            0x33 => (Video, "H.266"),
            // Private values, used this way by ATSC and SCTE, and by FFmpeg for any stream.
            0x81 => (Audio, "AC-3"),
            0x86 => (Sections, "SCTE 35"),
            0x87 => (Audio, "E-AC-3"),
            _ => (Unknown, "unknown"),
        }
    }
}

fn private_pes(descriptor: &Descriptor) -> Option<(ComponentKind, &'static str)> {
    use ComponentKind::{Audio, Subtitles};
    Some(match (descriptor.tag().0, descriptor.body()) {
        (0x05, [b'B', b'S', b'S', b'D', ..]) => (Audio, "SMPTE 302M"),
        (0x05, [b'O', b'p', b'u', b's', ..]) => (Audio, "Opus"),
        (0x46 | 0x56, _) => (Subtitles, "teletext"),
        (0x59, _) => (Subtitles, "subtitles"),
        (0x6A, _) => (Audio, "AC-3"),
        (0x7A, _) => (Audio, "E-AC-3"),
        (0x7B, _) => (Audio, "DTS"),
        (0x7C, _) => (Audio, "AAC"),
        (0x7F, [0x15, ..]) => (Audio, "AC-4"),
        _ => return None,
    })
}
