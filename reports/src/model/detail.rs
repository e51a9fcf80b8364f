//! The parts that explain a failure.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::is_default;

/// A known fault that reproduces all of the evidence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The fault's stable name.
    pub id: String,
    /// What such an implementation does.
    pub description: String,
    /// How to mend it.
    pub hint: String,
    /// Other faults that this evidence cannot tell from it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub also_fitting: Vec<String>,
}

impl Diagnosis {
    /// Names one fault.
    pub fn new(
        id: impl Into<String>,
        description: impl Into<String>,
        hint: impl Into<String>,
    ) -> Self {
        Self {
            id: id.into(),
            description: description.into(),
            hint: hint.into(),
            also_fitting: Vec::new(),
        }
    }

    /// Whether the fault called `id` fits the evidence.
    pub(crate) fn may_be(&self, id: &str) -> bool {
        [&self.id]
            .into_iter()
            .chain(&self.also_fitting)
            .any(|own| own.eq_ignore_ascii_case(id.trim()))
    }

    /// Lists the other faults that fit as well.
    #[must_use]
    pub fn with_also_fitting(mut self, ids: impl IntoIterator<Item: Into<String>>) -> Self {
        self.also_fitting = ids.into_iter().map(Into::into).collect();
        self
    }
}

/// The least that a stream needs for a target to fail on it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cause {
    /// Such as "fails when the PMT is longer than one packet: 183 bytes pass, 184 fail".
    pub sentence: String,
    /// The stable names of the dimensions in which that stream departs from the plain one.
    pub dimensions: Vec<String>,
}

impl Cause {
    /// A cause that lies in these dimensions.
    pub fn new(
        sentence: impl Into<String>,
        dimensions: impl IntoIterator<Item: Into<String>>,
    ) -> Self {
        let dimensions = dimensions.into_iter().map(Into::into).collect();
        Self { sentence: sentence.into(), dimensions }
    }
}

/// Where in the input something happened. Whatever is not known is left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Place {
    /// The file, where the input has several.
    #[serde(skip_serializing_if = "is_default")]
    pub file: Option<String>,
    /// A place that is not a packet, such as "track 1, sample 12" or "line 40".
    #[serde(skip_serializing_if = "is_default")]
    pub item: Option<String>,
    /// The packet's number, counted from 0.
    #[serde(skip_serializing_if = "is_default")]
    pub packet: Option<u64>,
    /// The byte offset in the input.
    #[serde(skip_serializing_if = "is_default")]
    pub offset: Option<u64>,
    /// The packet's PID.
    #[serde(skip_serializing_if = "is_default")]
    pub pid: Option<u16>,
    /// Seconds since the start of the stream.
    #[serde(skip_serializing_if = "is_default")]
    pub time: Option<f64>,
}

impl Place {
    /// The packet with this number, counted from 0.
    pub fn packet(number: u64) -> Self {
        Self { packet: Some(number), ..Self::default() }
    }

    /// A file.
    pub fn file(name: impl fmt::Display) -> Self {
        Self { file: Some(name.to_string()), ..Self::default() }
    }

    /// Adds a place that is not a packet.
    #[must_use]
    pub fn with_item(self, item: impl Into<String>) -> Self {
        Self { item: Some(item.into()), ..self }
    }

    /// Adds the byte offset.
    #[must_use]
    pub fn with_offset(self, offset: u64) -> Self {
        Self { offset: Some(offset), ..self }
    }

    /// Adds the PID.
    #[must_use]
    pub fn with_pid(self, pid: impl Into<u16>) -> Self {
        Self { pid: Some(pid.into()), ..self }
    }

    /// Adds the time since the start of the stream.
    #[must_use]
    pub fn with_time(self, time: std::time::Duration) -> Self {
        Self { time: Some(time.as_secs_f64()), ..self }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.file.clone(),
            self.item.clone(),
            self.packet.map(|number| format!("packet {number}")),
            self.offset.map(|offset| format!("byte offset {offset}")),
            self.pid.map(|pid| format!("PID {pid:#06X}")),
            self.time.map(|seconds| format!("{seconds:.3} s")),
        ];
        f.pad(&parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}

/// Bytes that are not what they should be.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Difference {
    /// What the bytes are, such as "payload" or "sample".
    pub of: String,
    /// The index of the first wrong byte in the whole, counted from 0.
    pub first_wrong_byte: usize,
    /// The index in the whole at which `expected` and `actual` begin.
    pub start: usize,
    /// The right bytes.
    #[serde(with = "upper_hex")]
    pub expected: Vec<u8>,
    /// The bytes that came.
    #[serde(with = "upper_hex")]
    pub actual: Vec<u8>,
}

impl Difference {
    /// The most bytes that are kept of either side. A whole packet fits.
    pub const MAX_BYTES: usize = 192;

    /// Compares two byte strings; `None` if they are equal.
    ///
    /// Of a longer string, the stretch around the first wrong byte is kept.
    pub fn between(of: impl Into<String>, expected: &[u8], actual: &[u8]) -> Option<Self> {
        if expected == actual {
            return None;
        }
        let first_wrong_byte = expected.iter().zip(actual).take_while(|(a, b)| a == b).count();
        let fits = expected.len().max(actual.len()) <= Self::MAX_BYTES;
        let start = if fits { 0 } else { (first_wrong_byte / 16).saturating_sub(1) * 16 };
        let keep = |bytes: &[u8]| bytes[start..].iter().copied().take(Self::MAX_BYTES).collect();
        Some(Self {
            of: of.into(),
            first_wrong_byte,
            start,
            expected: keep(expected),
            actual: keep(actual),
        })
    }
}

mod upper_hex {
    pub(super) use hex::serde::{deserialize, serialize_upper as serialize};
}

/// A file that shows a failure, such as the stream that was sent or the one that came back.
///
/// Cloning is cheap, and results that share one `Evidence` share one file. JSON has only the name.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Evidence {
    /// A file name; once it is written, its path from the report's folder.
    pub name: String,
    #[serde(skip)]
    pub(crate) content: Option<Arc<[u8]>>,
}

impl Evidence {
    /// A file with this name, such as `sent.ts`, and content.
    pub fn new(name: impl Into<String>, content: impl Into<Arc<[u8]>>) -> Self {
        Self { name: name.into(), content: Some(content.into()) }
    }

    /// Whether it is a file that a result brought along, and not a page that is written afresh.
    pub fn is_attachment(&self) -> bool {
        self.name.starts_with(crate::bundle::ATTACHMENTS)
    }

    /// Whether the name is one that [`Report::files`](crate::Report::files) could have given, and
    /// so safe to follow from the report's folder.
    pub fn is_in_report_folder(&self) -> bool {
        let plain = |part: &str| crate::bundle::file_name(part) == part;
        self.name.strip_prefix("evidence/").is_some_and(|path| path.split('/').all(plain))
    }
}

impl fmt::Debug for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Evidence").field("name", &self.name).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_side_is_wrong_where_it_ends() {
        assert_eq!(Difference::between("payload", b"abc", b"abc"), None);
        assert_eq!(Difference::between("payload", b"abc", b"ab").unwrap().first_wrong_byte, 2);
        assert_eq!(Difference::between("payload", b"", b"ab").unwrap().first_wrong_byte, 0);
    }

    #[test]
    fn a_long_difference_keeps_the_stretch_around_the_first_wrong_byte() {
        let mut actual = [7; 5000];
        actual[1000] = 8;
        let difference = Difference::between("sample", &[7; 5000], &actual).unwrap();
        assert_eq!((difference.first_wrong_byte, difference.start), (1000, 976));
        assert_eq!((difference.actual.len(), difference.actual[24]), (192, 8));
    }
}
