//! Writing one transport packet.

use super::packet::{
    DISCONTINUITY, HAS_ADAPTATION, HAS_PAYLOAD, HAS_PCR, HAS_PRIVATE_DATA, RANDOM_ACCESS,
    UNIT_START,
};
use super::{
    ContinuityCounter, HEADER_SIZE, MAX_PAYLOAD, PACKET_SIZE, PacketBytes, PacketError, Pcr, Pid,
    SYNC_BYTE, ScramblingControl,
};

/// Builds a packet around a payload of any length, stuffing the adaptation field to fit.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct PacketBuilder<'a> {
    pid: Pid,
    unit_start: bool,
    scrambling: ScramblingControl,
    continuity: ContinuityCounter,
    indicators: u8,
    pcr: Option<Pcr>,
    private_data: Option<&'a [u8]>,
}

impl<'a> PacketBuilder<'a> {
    /// A clear packet on `pid` with no flag set.
    pub const fn new(pid: Pid) -> Self {
        Self {
            pid,
            unit_start: false,
            scrambling: ScramblingControl::Clear,
            continuity: ContinuityCounter::from_bits(0),
            indicators: 0,
            pcr: None,
            private_data: None,
        }
    }

    /// Sets payload_unit_start_indicator.
    pub const fn unit_start(self, unit_start: bool) -> Self {
        Self { unit_start, ..self }
    }

    /// Sets transport_scrambling_control. The payload is written as it is given.
    pub const fn scrambling(self, scrambling: ScramblingControl) -> Self {
        Self { scrambling, ..self }
    }

    /// Sets the continuity counter.
    pub const fn continuity(self, continuity: ContinuityCounter) -> Self {
        Self { continuity, ..self }
    }

    /// Sets discontinuity_indicator.
    pub const fn discontinuity(self) -> Self {
        Self { indicators: self.indicators | DISCONTINUITY, ..self }
    }

    /// Sets random_access_indicator.
    pub const fn random_access(self) -> Self {
        Self { indicators: self.indicators | RANDOM_ACCESS, ..self }
    }

    /// Adds a programme clock reference.
    pub const fn pcr(self, pcr: Pcr) -> Self {
        Self { pcr: Some(pcr), ..self }
    }

    /// Adds transport private data to the adaptation field.
    pub const fn private_data(self, data: &'a [u8]) -> Self {
        Self { private_data: Some(data), ..self }
    }

    fn flags(&self) -> u8 {
        self.indicators
            | self.pcr.map_or(0, |_| HAS_PCR)
            | self.private_data.map_or(0, |_| HAS_PRIVATE_DATA)
    }

    /// The least that the adaptation field takes, with its length byte.
    fn adaptation_size(&self) -> usize {
        if self.flags() == 0 {
            return 0;
        }
        2 + self.pcr.map_or(0, |_| Pcr::SIZE) + self.private_data.map_or(0, |data| 1 + data.len())
    }

    /// The longest payload that fits.
    pub fn room(&self) -> usize {
        MAX_PAYLOAD.saturating_sub(self.adaptation_size())
    }

    /// Writes the packet. An empty payload gives a packet that is all adaptation field.
    pub fn build(&self, payload: &[u8]) -> Result<PacketBytes, PacketError> {
        if self.adaptation_size() + payload.len() > MAX_PAYLOAD {
            return Err(PacketError::PayloadLength { length: payload.len(), room: self.room() });
        }
        let bit = |on: bool, mask: u8| if on { mask } else { 0 };
        let mut packet = [0xFF; PACKET_SIZE];
        let (head, tail) = packet.split_at_mut(PACKET_SIZE - payload.len());
        let (header, adaptation) = head.split_at_mut(HEADER_SIZE);
        let [pid_high, pid_low] = self.pid.value().to_be_bytes();
        header.copy_from_slice(&[
            SYNC_BYTE,
            bit(self.unit_start, UNIT_START) | pid_high,
            pid_low,
            self.scrambling.bits() << 6
                | bit(!adaptation.is_empty(), HAS_ADAPTATION)
                | bit(!payload.is_empty(), HAS_PAYLOAD)
                | self.continuity.bits(),
        ]);
        if let Some((length, field)) = adaptation.split_first_mut() {
            *length = field.len() as u8;
            let pcr = self.pcr.into_iter().flat_map(Pcr::to_field);
            let private = self.private_data.into_iter();
            let private =
                private.flat_map(|d| [d.len() as u8].into_iter().chain(d.iter().copied()));
            let content = [self.flags()].into_iter().chain(pcr).chain(private);
            field.iter_mut().zip(content).for_each(|(slot, byte)| *slot = byte);
        }
        tail.copy_from_slice(payload);
        Ok(packet)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    const VIDEO: PacketBuilder<'_> = PacketBuilder::new(Pid::from_field(0x100));

    #[test]
    fn stuffs_the_adaptation_field_to_fit_the_payload() {
        for (length, start) in [
            (184, "47 0100 10 AA"),
            (183, "47 0100 30 00 AA"),
            (182, "47 0100 30 01 00 AA"),
            (181, "47 0100 30 02 00 FF AA"),
            (0, "47 0100 20 B7 00 FF"),
        ] {
            let packet = VIDEO.build(&vec![0xAA; length]).unwrap();
            assert!(packet.starts_with(&unhex(start)), "{length}: {packet:02X?}");
        }
    }

    #[test]
    fn writes_the_optional_fields_in_order() {
        let builder = VIDEO
            .unit_start(true)
            .scrambling(ScramblingControl::Even)
            .continuity(ContinuityCounter::from_bits(7))
            .discontinuity()
            .random_access()
            .pcr(Pcr::from_ticks(63_000 * 300 + 261))
            .private_data(&[0xAB, 0xCD]);
        assert_eq!(builder.room(), 173);
        let packet = builder.build(&[0x11; 173]).unwrap();
        assert!(packet.starts_with(&unhex("47 4100 B7 0A D2 00007B0C7F05 02 ABCD 11")));
        assert_eq!(
            builder.build(&[0; 174]),
            Err(PacketError::PayloadLength { length: 174, room: 173 })
        );
    }
}
