//! Borrowed views of one transport packet (ISO/IEC 13818-1, 2.4.3.2 and 2.4.3.4).

use super::{ContinuityCounter, Pcr, Pid, ScramblingControl};

/// The size of a transport packet.
pub const PACKET_SIZE: usize = 188;
/// The size of a packet's header.
pub const HEADER_SIZE: usize = 4;
/// The payload of a packet that has no adaptation field.
pub const MAX_PAYLOAD: usize = PACKET_SIZE - HEADER_SIZE;
/// The first byte of every packet.
pub const SYNC_BYTE: u8 = 0x47;

/// One transport packet.
pub type PacketBytes = [u8; PACKET_SIZE];

/// A null packet, filled with ones.
pub const NULL_PACKET: PacketBytes = {
    let mut packet = [0xFF; PACKET_SIZE];
    (packet[0], packet[1], packet[3]) = (SYNC_BYTE, 0x1F, HAS_PAYLOAD);
    packet
};

const TRANSPORT_ERROR: u8 = 0x80;
pub(super) const UNIT_START: u8 = 0x40;
pub(super) const HAS_ADAPTATION: u8 = 0x20;
pub(super) const HAS_PAYLOAD: u8 = 0x10;

pub(super) const DISCONTINUITY: u8 = 0x80;
pub(super) const RANDOM_ACCESS: u8 = 0x40;
pub(super) const HAS_PCR: u8 = 0x10;
const HAS_OPCR: u8 = 0x08;
const HAS_SPLICE_COUNTDOWN: u8 = 0x04;
pub(super) const HAS_PRIVATE_DATA: u8 = 0x02;

/// A packet that cannot be read or built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PacketError {
    /// A PID does not fit in 13 bits.
    #[error("PID {0} is over the largest, 8191 (0x1FFF)")]
    PidRange(u16),
    /// The packet has neither an adaptation field nor a payload.
    #[error("adaptation_field_control has the reserved value 00")]
    ReservedAdaptationControl,
    /// The adaptation field runs past the end of the packet.
    #[error("adaptation_field_length is {0}, and at most 183 bytes fit")]
    AdaptationLength(u8),
    /// The payload and the adaptation field do not fit together.
    #[error("a payload of {length} bytes does not fit in the {room} that are left")]
    PayloadLength {
        /// The payload's length.
        length: usize,
        /// What the adaptation field leaves.
        room: usize,
    },
}

/// A packet to read. Any 188 bytes can be viewed; what is malformed shows in the accessors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packet<'a>(&'a PacketBytes);

impl<'a> Packet<'a> {
    /// Views `bytes` as a packet.
    #[inline]
    pub const fn new(bytes: &'a PacketBytes) -> Self {
        Self(bytes)
    }

    /// All 188 bytes.
    #[inline]
    pub const fn bytes(self) -> &'a PacketBytes {
        self.0
    }

    /// Whether the packet starts with the sync byte.
    #[inline]
    pub const fn has_sync(self) -> bool {
        self.0[0] == SYNC_BYTE
    }

    /// transport_error_indicator: the receiver could not correct this packet.
    #[inline]
    pub const fn transport_error(self) -> bool {
        self.0[1] & TRANSPORT_ERROR != 0
    }

    /// payload_unit_start_indicator: a PES packet or a section starts here.
    #[inline]
    pub const fn unit_start(self) -> bool {
        self.0[1] & UNIT_START != 0
    }

    /// The packet identifier.
    #[inline]
    pub const fn pid(self) -> Pid {
        Pid::from_field(u16::from_be_bytes([self.0[1], self.0[2]]))
    }

    /// transport_scrambling_control.
    #[inline]
    pub const fn scrambling(self) -> ScramblingControl {
        ScramblingControl::from_bits(self.0[3] >> 6)
    }

    /// Whether the header announces an adaptation field.
    #[inline]
    pub const fn has_adaptation_field(self) -> bool {
        self.0[3] & HAS_ADAPTATION != 0
    }

    /// Whether the header announces a payload.
    #[inline]
    pub const fn has_payload(self) -> bool {
        self.0[3] & HAS_PAYLOAD != 0
    }

    /// The continuity counter.
    #[inline]
    pub const fn continuity(self) -> ContinuityCounter {
        ContinuityCounter::from_bits(self.0[3])
    }

    /// Where the payload starts: [`PACKET_SIZE`] if there is none.
    #[inline]
    pub const fn payload_offset(self) -> Result<usize, PacketError> {
        let length = self.0[HEADER_SIZE];
        match (self.has_adaptation_field(), self.has_payload()) {
            (false, true) => Ok(HEADER_SIZE),
            (false, false) => Err(PacketError::ReservedAdaptationControl),
            (true, _) if length as usize >= MAX_PAYLOAD => {
                Err(PacketError::AdaptationLength(length))
            }
            (true, true) => Ok(HEADER_SIZE + 1 + length as usize),
            (true, false) => Ok(PACKET_SIZE),
        }
    }

    /// The payload, which is empty if the packet has none.
    #[inline]
    pub fn payload(self) -> Result<&'a [u8], PacketError> {
        Ok(&self.0[self.payload_offset()?..])
    }

    /// The adaptation field, if there is one and it fits in the packet.
    #[inline]
    pub fn adaptation_field(self) -> Option<AdaptationField<'a>> {
        if !self.has_adaptation_field() {
            return None;
        }
        let length = usize::from(self.0[HEADER_SIZE]);
        self.0[HEADER_SIZE + 1..].get(..length).map(AdaptationField)
    }

    /// The programme clock reference, if this packet carries one.
    #[inline]
    pub fn pcr(self) -> Option<Pcr> {
        self.adaptation_field()?.pcr()
    }

    /// Whether the packet announces a jump in its continuity counter or its clock.
    #[inline]
    pub fn discontinuity(self) -> bool {
        self.adaptation_field().is_some_and(AdaptationField::discontinuity)
    }
}

/// An adaptation field, without its length byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AdaptationField<'a>(&'a [u8]);

impl<'a> AdaptationField<'a> {
    /// The flags, the optional fields and the stuffing.
    pub const fn bytes(self) -> &'a [u8] {
        self.0
    }

    #[inline]
    fn flag(self, mask: u8) -> bool {
        self.0.first().is_some_and(|flags| flags & mask != 0)
    }

    /// discontinuity_indicator.
    #[inline]
    pub fn discontinuity(self) -> bool {
        self.flag(DISCONTINUITY)
    }

    /// random_access_indicator.
    pub fn random_access(self) -> bool {
        self.flag(RANDOM_ACCESS)
    }

    /// The programme clock reference, if it is announced and fits.
    #[inline]
    pub fn pcr(self) -> Option<Pcr> {
        if !self.flag(HAS_PCR) {
            return None;
        }
        self.0[1..].first_chunk().map(|field| Pcr::from_field(*field))
    }

    /// The transport private data, if it is announced and fits.
    pub fn private_data(self) -> Option<&'a [u8]> {
        if !self.flag(HAS_PRIVATE_DATA) {
            return None;
        }
        let before = [(HAS_PCR, Pcr::SIZE), (HAS_OPCR, Pcr::SIZE), (HAS_SPLICE_COUNTDOWN, 1)];
        let skipped: usize = before.iter().filter(|(mask, _)| self.flag(*mask)).map(|f| f.1).sum();
        let (&length, rest) = self.0.get(1 + skipped..)?.split_first()?;
        rest.get(..usize::from(length))
    }
}

/// A packet to change in place.
#[derive(Debug)]
pub struct PacketMut<'a>(&'a mut PacketBytes);

impl<'a> PacketMut<'a> {
    /// Views `bytes` as a packet.
    #[inline]
    pub const fn new(bytes: &'a mut PacketBytes) -> Self {
        Self(bytes)
    }

    /// The packet, for reading.
    #[inline]
    pub const fn view(&self) -> Packet<'_> {
        Packet(self.0)
    }

    /// Sets transport_error_indicator.
    pub const fn mark_damaged(&mut self) {
        self.0[1] |= TRANSPORT_ERROR;
    }

    /// Moves the packet to another PID.
    pub const fn set_pid(&mut self, pid: Pid) {
        let [high, low] = pid.value().to_be_bytes();
        self.0[1] = self.0[1] & 0xE0 | high;
        self.0[2] = low;
    }

    /// Sets transport_scrambling_control.
    #[inline]
    pub const fn set_scrambling(&mut self, control: ScramblingControl) {
        self.0[3] = self.0[3] & 0x3F | control.bits() << 6;
    }

    /// Sets the continuity counter.
    pub const fn set_continuity(&mut self, counter: ContinuityCounter) {
        self.0[3] = self.0[3] & 0xF0 | counter.bits();
    }

    /// The payload, which is empty if the packet has none.
    #[inline]
    pub fn into_payload(self) -> Result<&'a mut [u8], PacketError> {
        let offset = self.view().payload_offset()?;
        Ok(&mut self.0[offset..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    fn packet(start: &str) -> PacketBytes {
        let start = unhex(start);
        let mut bytes = [0xFF; PACKET_SIZE];
        bytes[..start.len()].copy_from_slice(&start);
        bytes
    }

    #[test]
    fn reads_every_header_field() {
        let bytes = packet("47 D234 DA");
        let packet = Packet::new(&bytes);
        assert!(packet.has_sync() && packet.transport_error() && packet.unit_start());
        assert_eq!(packet.pid().value(), 0x1234);
        assert_eq!(packet.scrambling(), ScramblingControl::Odd);
        assert_eq!(packet.continuity().bits(), 10);
        assert_eq!(packet.payload().unwrap().len(), 184);
        assert_eq!(packet.adaptation_field(), None);
    }

    #[test]
    fn the_adaptation_field_decides_where_the_payload_starts() {
        for (start, offset) in [
            ("47 0100 30 00", Ok(5)),
            ("47 0100 30 B6", Ok(187)),
            ("47 0100 30 B7", Ok(188)),
            ("47 0100 20 B7", Ok(188)),
            ("47 0100 20 01", Ok(188)),
            ("47 0100 30 B8", Err(PacketError::AdaptationLength(184))),
            ("47 0100 00", Err(PacketError::ReservedAdaptationControl)),
        ] {
            assert_eq!(Packet::new(&packet(start)).payload_offset(), offset, "{start}");
        }
    }

    #[test]
    fn reads_the_optional_fields() {
        let bytes = packet("47 0100 30 0B D6 00007B0C7E05 09 02 ABCD");
        let field = Packet::new(&bytes).adaptation_field().unwrap();
        assert!(field.discontinuity() && field.random_access());
        assert_eq!(field.pcr().unwrap().ticks(), 63_000 * 300 + 5);
        assert_eq!(field.private_data(), Some(&[0xAB, 0xCD][..]));
    }

    #[test]
    fn fields_that_do_not_fit_are_absent() {
        let bytes = packet("47 0100 30 03 12 0000");
        let field = Packet::new(&bytes).adaptation_field().unwrap();
        assert_eq!((field.pcr(), field.private_data()), (None, None));
    }

    #[test]
    fn setters_leave_the_neighbouring_bits() {
        let mut bytes = packet("47 7FFF 3F");
        let mut packet = PacketMut::new(&mut bytes);
        packet.set_pid(Pid::from_field(0x0102));
        packet.set_scrambling(ScramblingControl::Even);
        packet.set_continuity(ContinuityCounter::from_bits(4));
        packet.mark_damaged();
        assert_eq!(bytes[..4], [0x47, 0xE1, 0x02, 0xB4]);
    }
}
