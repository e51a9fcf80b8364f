//! Continuity counters (ISO/IEC 13818-1, 2.4.3.3).

use super::Packet;

/// A 4-bit counter that steps with each packet of a PID that has a payload.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ContinuityCounter(u8);

impl ContinuityCounter {
    /// Reads the low four bits.
    #[inline]
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits & 0x0F)
    }

    /// The four bits.
    #[inline]
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// The counter of the next packet with a payload.
    #[inline]
    #[must_use]
    pub const fn next(self) -> Self {
        Self::from_bits(self.0 + 1)
    }
}

/// How a packet follows the one before it on its PID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Continuity {
    /// It is the first, the next, or one that announces its jump.
    InOrder,
    /// It has the same counter: the one repeat that the standard allows, or 15 packets are lost.
    Repeated,
    /// Packets are missing.
    Gap,
}

/// Follows the continuity counter of one PID.
#[derive(Clone, Copy, Debug, Default)]
pub struct ContinuityTracker {
    last: Option<ContinuityCounter>,
}

impl ContinuityTracker {
    /// Takes the next packet of the PID.
    #[inline]
    pub fn push(&mut self, packet: Packet<'_>) -> Continuity {
        if !packet.has_payload() {
            if packet.discontinuity() {
                self.last = None;
            }
            return Continuity::InOrder;
        }
        let counter = packet.continuity();
        match self.last.replace(counter) {
            None => Continuity::InOrder,
            Some(last) if last.next() == counter || packet.discontinuity() => Continuity::InOrder,
            Some(last) if last == counter => Continuity::Repeated,
            Some(_) => Continuity::Gap,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Continuity::{Gap, InOrder, Repeated};
    use super::*;
    use crate::ts::{PacketBuilder, Pid};

    #[test]
    fn tells_order_repeats_and_gaps() {
        let plain = PacketBuilder::new(Pid::FIRST_FREE);
        let mut tracker = ContinuityTracker::default();
        for (builder, counter, payload, expected) in [
            (plain, 15, &b"x"[..], InOrder),
            (plain, 0, b"x", InOrder),
            (plain, 0, b"", InOrder),
            (plain, 0, b"x", Repeated),
            (plain, 2, b"x", Gap),
            (plain.discontinuity(), 9, b"x", InOrder),
            (plain.discontinuity(), 3, b"", InOrder),
            (plain, 4, b"x", InOrder),
        ] {
            let bytes = builder.continuity(ContinuityCounter::from_bits(counter)).build(payload);
            assert_eq!(tracker.push(Packet::new(&bytes.unwrap())), expected, "counter {counter}");
        }
    }
}
