//! Cutting sections into packets (ISO/IEC 13818-1, 2.4.4.2).

use super::{ContinuityCounter, HEADER_SIZE, NULL_PACKET, PacketBytes, PacketMut, Pid};

/// Writes the sections of one PID, each starting a packet, and keeps the continuity counter.
#[derive(Clone, Debug)]
pub struct Packetizer {
    pid: Pid,
    next: ContinuityCounter,
}

impl Packetizer {
    /// Starts at continuity counter 0.
    pub const fn new(pid: Pid) -> Self {
        Self::starting_at(pid, ContinuityCounter::from_bits(0))
    }

    /// Takes over a PID whose next packet has the counter `next`.
    pub const fn starting_at(pid: Pid, next: ContinuityCounter) -> Self {
        Self { pid, next }
    }

    /// The PID that it writes.
    pub const fn pid(&self) -> Pid {
        self.pid
    }

    /// The packets of one section. The last is filled up with stuffing bytes.
    pub fn packetize(&mut self, section: &[u8]) -> Vec<PacketBytes> {
        let pointer_field = 0;
        let payload = [&[pointer_field], section].concat();
        let mut packets: Vec<_> =
            payload.chunks(super::MAX_PAYLOAD).map(|chunk| self.packet(chunk)).collect();
        packets[0][1] |= super::packet::UNIT_START;
        packets
    }

    fn packet(&mut self, chunk: &[u8]) -> PacketBytes {
        let mut bytes = NULL_PACKET;
        bytes[HEADER_SIZE..][..chunk.len()].copy_from_slice(chunk);
        let mut packet = PacketMut::new(&mut bytes);
        packet.set_pid(self.pid);
        packet.set_continuity(self.next);
        self.next = self.next.next();
        bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_section_of_184_bytes_needs_a_second_packet() {
        let pid = Pid::from_field(0x123);
        let mut packetizer = Packetizer::starting_at(pid, ContinuityCounter::from_bits(14));
        assert_eq!(packetizer.packetize(&[0xAA; 183]).len(), 1);
        let packets = packetizer.packetize(&[0xAA; 184]);
        assert_eq!(packets[0][..6], [0x47, 0x41, 0x23, 0x1F, 0x00, 0xAA]);
        assert_eq!(packets[1][..6], [0x47, 0x01, 0x23, 0x10, 0xAA, 0xFF]);
    }
}
