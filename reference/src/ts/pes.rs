//! The header of a PES packet (ISO/IEC 13818-1, 2.4.3.6).

use std::time::Duration;

use super::ScramblingControl;

const START_CODE: [u8; 3] = [0, 0, 1];
/// The start code, stream_id and PES_packet_length.
const FIXED_SIZE: usize = 6;
/// With the two bytes of flags and PES_header_data_length.
const FLAGGED_SIZE: usize = 9;

/// Bytes that are not a PES header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PesError {
    /// The bytes are right as far as they go, and end before the header's length is known.
    #[error("the PES header is cut short before its length is known")]
    Truncated,
    /// The packet does not start with `00 00 01`.
    #[error("packet_start_code_prefix is not 00 00 01")]
    StartCode,
    /// The start code is not that of a PES packet.
    #[error("stream_id 0x{0:02X} is below 0xBC, the first of a PES packet")]
    StreamId(u8),
    /// The bits in front of the flags are wrong.
    #[error("the two bits before PES_scrambling_control are not 10")]
    MarkerBits,
    /// The header does not fit in its packet.
    #[error("PES_header_data_length runs past PES_packet_length")]
    HeaderLength,
}

/// Says what kind of stream a PES packet belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StreamId(pub u8);

impl StreamId {
    /// private_stream_1.
    pub const PRIVATE_1: Self = Self(0xBD);
    /// The first audio stream.
    pub const AUDIO: Self = Self(0xC0);
    /// The first video stream.
    pub const VIDEO: Self = Self(0xE0);
    const LOWEST: u8 = 0xBC;

    /// Whether this is one of the 16 video streams.
    pub const fn is_video(self) -> bool {
        self.0 & 0xF0 == Self::VIDEO.0
    }

    /// Padding, stream maps, ECM and EMM streams and a few others have no flags in their header.
    const fn has_flags(self) -> bool {
        !matches!(self.0, 0xBC | 0xBE | 0xBF | 0xF0 | 0xF1 | 0xF2 | 0xF8 | 0xFF)
    }
}

/// A presentation time: 33 bits of 90 kHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Timestamp(u64);

impl Timestamp {
    const SIZE: usize = 5;

    /// The timestamp at `time` after zero.
    pub const fn from_duration(time: Duration) -> Self {
        Self((time.as_nanos() * 9 / 100_000 % (1 << 33)) as u64)
    }

    /// Ticks of 90 kHz.
    pub const fn ticks(self) -> u64 {
        self.0
    }

    /// The field has 3, 15 and 15 bits, each followed by a marker bit.
    fn from_field(field: &[u8; Self::SIZE]) -> Self {
        let bits = field.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
        Self((bits >> 33 & 7) << 30 | (bits >> 17 & 0x7FFF) << 15 | bits >> 1 & 0x7FFF)
    }

    fn to_field(self) -> [u8; Self::SIZE] {
        let bits = self.0 >> 30 << 33 | (self.0 >> 15 & 0x7FFF) << 17 | (self.0 & 0x7FFF) << 1;
        let [_, _, _, field @ ..] = (bits | 0x21_0001_0001).to_be_bytes();
        field
    }
}

/// What a PES header says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PesHeader {
    /// stream_id.
    pub stream_id: StreamId,
    /// The size of the whole PES packet, or `None` for video of unstated length.
    pub packet_size: Option<usize>,
    /// The size of the header: the payload starts here.
    pub header_size: usize,
    /// PES_scrambling_control.
    pub scrambling: ScramblingControl,
    /// The presentation time, if there is one and the bytes given reach it.
    pub pts: Option<Timestamp>,
}

impl PesHeader {
    /// Reads the header from the start of a PES packet. Its first nine bytes are enough.
    pub fn parse(bytes: &[u8]) -> Result<Self, PesError> {
        if bytes.iter().zip(START_CODE).any(|(&found, wanted)| found != wanted) {
            return Err(PesError::StartCode);
        }
        let byte = |at: usize| bytes.get(at).copied().ok_or(PesError::Truncated);
        let stream_id = StreamId(byte(3)?);
        if stream_id.0 < StreamId::LOWEST {
            return Err(PesError::StreamId(stream_id.0));
        }
        let length = usize::from(u16::from_be_bytes([byte(4)?, byte(5)?]));
        let mut header = Self {
            stream_id,
            packet_size: (length != 0).then_some(FIXED_SIZE + length),
            header_size: FIXED_SIZE,
            scrambling: ScramblingControl::Clear,
            pts: None,
        };
        if !stream_id.has_flags() {
            return Ok(header);
        }
        if byte(6)? >> 6 != 0b10 {
            return Err(PesError::MarkerBits);
        }
        header.scrambling = ScramblingControl::from_bits(byte(6)? >> 4);
        header.header_size = FLAGGED_SIZE + usize::from(byte(8)?);
        if header.packet_size.is_some_and(|size| size < header.header_size) {
            return Err(PesError::HeaderLength);
        }
        if byte(7)? & 0x80 != 0 {
            let optional = &bytes[FLAGGED_SIZE..header.header_size.min(bytes.len())];
            header.pts = optional.first_chunk().map(Timestamp::from_field);
        }
        Ok(header)
    }

    /// Writes the header of a clear PES packet whose `payload_size` bytes start with an access
    /// unit. A length that the field cannot hold is left unstated, which only video may do.
    pub fn write(stream_id: StreamId, pts: Timestamp, payload_size: usize) -> Vec<u8> {
        let length = FLAGGED_SIZE - FIXED_SIZE + Timestamp::SIZE + payload_size;
        let length = u16::try_from(length).unwrap_or(0).to_be_bytes();
        let aligned_with_pts = [0x84, 0x80, Timestamp::SIZE as u8];
        [&START_CODE[..], &[stream_id.0], &length, &aligned_with_pts, &pts.to_field()].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    #[test]
    fn reads_and_writes_the_timestamp_that_ffmpeg_starts_with() {
        let bytes = unhex("000001C0 006C 84 80 05 210007D861");
        let pts = Timestamp::from_duration(Duration::from_millis(1400));
        assert_eq!(PesHeader::write(StreamId::AUDIO, pts, 100), bytes);
        let header = PesHeader::parse(&bytes).unwrap();
        assert_eq!((header.packet_size, header.header_size), (Some(114), 14));
        assert_eq!(header.pts.map(Timestamp::ticks), Some(126_000));
    }

    #[test]
    fn reads_the_scrambling_control_only_where_there_are_flags() {
        let scrambling = |text| PesHeader::parse(&unhex(text)).unwrap().scrambling;
        assert_eq!(scrambling("000001E0 0000 B0 00 00"), ScramblingControl::Odd);
        assert_eq!(scrambling("000001BE 0003 FF FF FF"), ScramblingControl::Clear);
    }

    #[test]
    fn names_what_is_wrong() {
        for (text, error) in [
            ("0000", PesError::Truncated),
            ("0001", PesError::StartCode),
            ("000001B3", PesError::StreamId(0xB3)),
            ("000001E0 0000 40 00 00", PesError::MarkerBits),
            ("000001C0 0004 80 00 02", PesError::HeaderLength),
        ] {
            assert_eq!(PesHeader::parse(&unhex(text)), Err(error));
        }
    }
}
