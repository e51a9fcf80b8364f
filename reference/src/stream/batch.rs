//! Gathering payloads, so that a cipher gets hundreds in one call.

use std::sync::Arc;

use crate::cipher::PayloadCipher;
use crate::ts::{PacketBytes, PacketMut};

/// Packets that wait for their cipher: enough to fill the widest bit-sliced cipher several times,
/// and few enough to stay in the processor's cache.
const BATCH_PACKETS: usize = 2048;
/// A stream that changes keys at every packet must not make the search for a cipher long.
const BATCH_CIPHERS: usize = 64;

/// [`PayloadCipher::scramble_batch`] or [`PayloadCipher::descramble_batch`].
pub(super) type Direction = fn(&dyn PayloadCipher, &mut [&mut [u8]]);

/// Packets at the end of the output whose payloads are still to go through a cipher.
#[derive(Debug)]
pub(super) struct Batch {
    direction: Direction,
    ciphers: Vec<Arc<dyn PayloadCipher>>,
    /// For each packet, its place in the output and that of its cipher in `ciphers`.
    waiting: Vec<(usize, usize)>,
}

impl Batch {
    pub(super) fn new(direction: Direction) -> Self {
        Self { direction, ciphers: Vec::new(), waiting: Vec::new() }
    }

    /// Adds the last packet of `out`.
    #[inline]
    pub(super) fn add_last(&mut self, out: &mut [PacketBytes], cipher: &Arc<dyn PayloadCipher>) {
        let known = self.ciphers.iter().rposition(|known| Arc::ptr_eq(known, cipher));
        let slot = known.unwrap_or_else(|| {
            self.ciphers.push(Arc::clone(cipher));
            self.ciphers.len() - 1
        });
        self.waiting.push((out.len() - 1, slot));
        if self.waiting.len() == BATCH_PACKETS || self.ciphers.len() == BATCH_CIPHERS {
            self.run(out);
        }
    }

    /// Puts every waiting payload through its cipher.
    pub(super) fn run(&mut self, out: &mut [PacketBytes]) {
        let share = self.waiting.len() / self.ciphers.len().max(1);
        let mut groups: Vec<Vec<&mut [u8]>> =
            self.ciphers.iter().map(|_| Vec::with_capacity(share)).collect();
        let (mut packets, mut passed) = (out.iter_mut(), 0);
        for (place, slot) in self.waiting.drain(..) {
            let packet = packets.nth(place - passed).map(PacketMut::new);
            groups[slot].extend(packet.and_then(|packet| packet.into_payload().ok()));
            passed = place + 1;
        }
        for (cipher, mut payloads) in self.ciphers.drain(..).zip(groups) {
            (self.direction)(&*cipher, &mut payloads);
        }
    }
}
