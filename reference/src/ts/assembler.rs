//! Putting sections together from the packets of one PID (ISO/IEC 13818-1, 2.4.4.1 and 2.4.4.2).

use super::cursor::Cursor;
use super::section::SHORT_HEADER_SIZE;
use super::{
    Continuity, ContinuityTracker, Packet, PacketBytes, ScramblingControl, Section, SectionError,
    TableId,
};

/// Collects the sections of one PID. It holds one section at most.
#[derive(Clone, Debug, Default)]
pub struct SectionAssembler {
    /// The start of the section under way, or nothing between sections.
    partial: Vec<u8>,
    continuity: ContinuityTracker,
    previous: Option<Box<PacketBytes>>,
}

impl SectionAssembler {
    /// Takes the next packet of the PID, and hands each section that ends in it to `sink`.
    ///
    /// Damaged and scrambled packets are not read. A section that loses a packet that way, or to
    /// a gap, comes out as [`SectionError::Lost`].
    pub fn push(
        &mut self,
        packet: Packet<'_>,
        mut sink: impl FnMut(Result<Section<'_>, SectionError>),
    ) {
        let readable = !packet.transport_error() && packet.scrambling() == ScramblingControl::Clear;
        let Some(payload) = packet.payload().ok().filter(|_| readable) else {
            return self.abandon(|_| SectionError::Lost, &mut sink);
        };
        if payload.is_empty() {
            return;
        }
        let continuity = self.continuity.push(packet);
        let previous = self.previous.get_or_insert_with(|| Box::new(*packet.bytes()));
        let duplicate = continuity == Continuity::Repeated && **previous == *packet.bytes();
        **previous = *packet.bytes();
        // Some inserters never step the counter, so a repeat that starts a section is read again.
        if duplicate && !(packet.unit_start() && self.partial.is_empty()) {
            return;
        }
        if continuity != Continuity::InOrder {
            self.abandon(|_| SectionError::Lost, &mut sink);
        }
        if !packet.unit_start() {
            return self.resume(payload, &mut sink);
        }
        let mut cursor = Cursor::new(&payload[1..]);
        match cursor.take(usize::from(payload[0]), "pointer_field") {
            Ok(tail) => self.resume(tail, &mut sink),
            Err(error) => {
                self.partial.clear();
                return sink(Err(error));
            }
        }
        self.abandon(SectionError::Interrupted, &mut sink);
        let mut rest = cursor.rest();
        while rest.first().is_some_and(|&id| TableId(id) != TableId::STUFFING) {
            rest = self.fill(rest, &mut sink);
        }
    }

    /// Whether a section has begun and not ended.
    pub fn is_mid_section(&self) -> bool {
        !self.partial.is_empty()
    }

    fn resume(&mut self, bytes: &[u8], sink: &mut impl FnMut(Result<Section<'_>, SectionError>)) {
        if self.is_mid_section() {
            self.fill(bytes, sink);
        }
    }

    fn abandon(
        &mut self,
        reason: fn(TableId) -> SectionError,
        sink: &mut impl FnMut(Result<Section<'_>, SectionError>),
    ) {
        if let Some(&table_id) = self.partial.first() {
            sink(Err(reason(TableId(table_id))));
            self.partial.clear();
        }
    }

    /// Adds bytes up to the end of the section, and gives back those that are left over.
    fn fill<'a>(
        &mut self,
        mut bytes: &'a [u8],
        sink: &mut impl FnMut(Result<Section<'_>, SectionError>),
    ) -> &'a [u8] {
        while self.missing() > 0 && !bytes.is_empty() {
            let (taken, rest) = bytes.split_at(self.missing().min(bytes.len()));
            self.partial.extend_from_slice(taken);
            bytes = rest;
        }
        if self.missing() == 0 {
            sink(Section::parse(&self.partial));
            self.partial.clear();
        }
        bytes
    }

    /// The bytes still needed: for the header first, then for the section that it announces.
    fn missing(&self) -> usize {
        let length = match self.partial[..] {
            [_, high, low, ..] => u16::from_be_bytes([high & 0x0F, low]),
            _ => 0,
        };
        SHORT_HEADER_SIZE + usize::from(length) - self.partial.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::{ContinuityCounter, PacketBuilder, PacketMut, Pid, unhex};

    type Piece = (u8, bool, &'static str);

    fn packet((counter, start, payload): Piece) -> PacketBytes {
        let builder = PacketBuilder::new(Pid::FIRST_FREE).unit_start(start);
        builder.continuity(ContinuityCounter::from_bits(counter)).build(&unhex(payload)).unwrap()
    }

    fn assemble(packets: &[PacketBytes]) -> Vec<Result<String, SectionError>> {
        let (mut assembler, mut found) = (SectionAssembler::default(), Vec::new());
        for bytes in packets {
            assembler.push(Packet::new(bytes), |section| {
                found.push(section.map(|section| hex::encode_upper(section.bytes())));
            });
        }
        found
    }

    #[test]
    fn joins_a_section_whose_header_is_split_and_reads_those_behind_it() {
        let pieces = [
            (0, false, "AAAA"),
            (1, true, "01 AA 80"),
            (2, false, "70"),
            (3, true, "03 02ABCD 817000 827001EE FF 837000"),
        ];
        let expected = ["807002ABCD", "817000", "827001EE"].map(|text| Ok(text.to_owned()));
        assert_eq!(assemble(&pieces.map(packet)), expected);
    }

    #[test]
    fn a_duplicate_packet_is_read_once() {
        let pieces =
            [(0, true, "00 807003 AA"), (1, false, "BB"), (1, false, "BB"), (2, false, "CC")];
        assert_eq!(assemble(&pieces.map(packet)), [Ok("807003AABBCC".to_owned())]);
    }

    #[test]
    fn loss_and_damage_are_not_the_writers_fault() {
        let gap = [(0, true, "00 807002 AA"), (2, false, "BB")].map(packet);
        assert_eq!(assemble(&gap), [Err(SectionError::Lost)]);
        let mut damaged = [(0, true, "00 807002 AA"), (1, false, "BB")].map(packet);
        PacketMut::new(&mut damaged[1]).mark_damaged();
        assert_eq!(assemble(&damaged), [Err(SectionError::Lost)]);
    }

    #[test]
    fn a_wrong_length_or_pointer_is_the_writers_fault() {
        let short = [(0, true, "00 807009 AA"), (1, true, "00 817000")].map(packet);
        let expected = [Err(SectionError::Interrupted(TableId::ECM_80)), Ok("817000".to_owned())];
        assert_eq!(assemble(&short), expected);
        let error = SectionError::Truncated { field: "pointer_field", needed: 9, left: 1 };
        assert_eq!(assemble(&[packet((0, true, "09 AA"))]), [Err(error)]);
    }
}
