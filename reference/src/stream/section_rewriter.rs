//! Changing the sections of one PID as they pass.

use super::StreamError;
use crate::ts::{
    ContinuityCounter, NULL_PACKET, Packet, PacketBuilder, PacketBytes, Packetizer, Section,
    SectionAssembler,
};

/// Takes over a PID that carries sections, and writes each one anew where it ends.
///
/// A section may grow or shrink by any number of packets. If it shrinks, null packets keep the
/// stream's rate.
#[derive(Debug, Default)]
pub struct SectionRewriter {
    assembler: SectionAssembler,
    /// Made at the first start of a section, so that the continuity counter runs on from the input's.
    packetizer: Option<Packetizer>,
    last_counter: ContinuityCounter,
    /// Packets taken in since the last that went out.
    taken: usize,
}

impl SectionRewriter {
    /// Takes the next packet of the PID. `rewrite` gives the bytes to send for each whole section.
    ///
    /// Returns by how many packets the stream has grown.
    pub fn push(
        &mut self,
        packet: Packet<'_>,
        out: &mut Vec<PacketBytes>,
        mut rewrite: impl FnMut(Section<'_>) -> Result<Vec<u8>, StreamError>,
    ) -> Result<usize, StreamError> {
        if packet.transport_error() || self.packetizer.is_none() && !packet.unit_start() {
            self.assembler.push(packet, |_| {});
            out.push(*packet.bytes());
            return Ok(0);
        }
        let packetizer = self.packetizer.get_or_insert_with(|| {
            self.last_counter = ContinuityCounter::from_bits(packet.continuity().bits() + 15);
            Packetizer::starting_at(packet.pid(), packet.continuity())
        });
        let before = out.len();
        // The PID of a PMT may carry its programme's clock too.
        if let Some(pcr) = packet.pcr() {
            let clock = PacketBuilder::new(packet.pid()).continuity(self.last_counter).pcr(pcr);
            let clock = if packet.discontinuity() { clock.discontinuity() } else { clock };
            out.extend(clock.build(&[]));
        }
        let mut sections = Vec::new();
        self.assembler.push(packet, |section| sections.extend(section.map(&mut rewrite)));
        for section in sections {
            out.extend(packetizer.packetize(&section?));
            self.last_counter = Packet::new(&out[out.len() - 1]).continuity();
        }

        self.taken += 1;
        let written = out.len() - before;
        let grown = written.saturating_sub(self.taken);
        self.taken = self.taken.saturating_sub(written);
        if !self.assembler.is_mid_section() {
            out.extend(std::iter::repeat_n(NULL_PACKET, std::mem::take(&mut self.taken)));
        }
        Ok(grown)
    }
}
