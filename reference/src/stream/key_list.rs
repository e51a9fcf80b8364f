//! Following a list of keys through a stream, by the parity of its packets.

use super::PeriodKey;
use crate::cipher::{Algorithm, Key};
use crate::ts::{MAX_PAYLOAD, Packet, Parity, PesHeader, Pid, PidMap};

/// After this many starts of units that no key of the list opens, it is taken from its top.
const MAX_TRIALS: usize = 8;

/// A crypto-period: its place in the list, which may run past the end, and its parity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    index: isize,
    parity: Parity,
}

impl Place {
    /// This period if it has `parity`, or else the one `step` away.
    fn or_step(self, parity: Parity, step: isize) -> Self {
        Self { index: self.index + if parity == self.parity { 0 } else { step }, parity }
    }
}

/// Knows which crypto-period each component is in. Components need not change keys together, and
/// one with few packets may sit out whole periods.
#[derive(Debug, Default)]
pub(super) struct ListCursor {
    /// The count of scrambled packets, which stands in for time.
    now: u64,
    /// The furthest period that any component has reached.
    front: Option<Place>,
    front_since: u64,
    previous_length: u64,
    /// Each component's period, and when it was last seen.
    components: PidMap<(Place, u64)>,
    /// While previewing: each component's period, counted from that of the first packet.
    rehearsal: Option<Box<ListCursor>>,
    first_parity: Option<Parity>,
    trials: usize,
}

impl ListCursor {
    #[inline]
    pub(super) fn observe(&mut self, pid: Pid, parity: Parity) {
        let place = self.place(pid, parity);
        self.now += 1;
        if self.front.is_none_or(|front| place.index > front.index) {
            self.previous_length = self.now - self.front_since;
            (self.front, self.front_since) = (Some(place), self.now);
        }
        *self.components.get_or_insert_with(pid, || (place, 0)) = (place, self.now);
    }

    /// The key of `keys` for a packet of `pid` and `parity` now.
    #[inline]
    pub(super) fn key(&self, keys: &[Key], pid: Pid, parity: Parity) -> Option<Key> {
        let index = self.place(pid, parity).index.checked_rem_euclid(keys.len() as isize)?;
        Some(keys[index as usize])
    }

    #[inline]
    fn place(&self, pid: Pid, parity: Parity) -> Place {
        match (self.components.get(pid), self.front) {
            (Some(&(own, seen)), _) if seen >= self.front_since => own.or_step(parity, 1),
            // It has been silent since the last change. With the other parity it is late for that
            // change or first into the next, whichever is nearer.
            (_, Some(front)) => {
                let is_late = self.now - self.front_since < self.previous_length / 2;
                front.or_step(parity, if is_late { -1 } else { 1 })
            }
            (_, None) => Place { index: 0, parity },
        }
    }

    /// Looks for the key of the list that opens a PES header, and starts from there. Says whether
    /// that is settled.
    pub(super) fn preview(
        &mut self,
        packet: Packet<'_>,
        algorithm: Algorithm,
        keys: &[Key],
    ) -> bool {
        let Some(parity) = packet.scrambling().parity() else { return false };
        let first_parity = *self.first_parity.get_or_insert(parity);
        let rehearsal = self.rehearsal.get_or_insert_default();
        let periods_in = rehearsal.place(packet.pid(), parity).index;
        rehearsal.observe(packet.pid(), parity);

        let payload = packet.payload().unwrap_or_default();
        // A shorter payload may be clear under any key, or too short for the header.
        if !packet.unit_start() || payload.len() < 16 {
            return false;
        }
        // From the key that it would be if the stream started with the list.
        let mut order = (0..keys.len() as isize).map(|offset| offset + periods_in);
        let key_at = |index: isize| keys[index.rem_euclid(keys.len() as isize) as usize];
        if let Some(index) = order.find(|&index| opens_pes(algorithm, key_at(index), payload)) {
            self.front = Some(Place { index: index - periods_in, parity: first_parity });
            return true;
        }
        self.trials += 1;
        self.trials == MAX_TRIALS
    }
}

fn opens_pes(algorithm: Algorithm, key: Key, payload: &[u8]) -> bool {
    let clear = &mut [0; MAX_PAYLOAD][..payload.len()];
    clear.copy_from_slice(payload);
    PeriodKey::new(algorithm, key).is_ok_and(|key| {
        key.cipher.descramble(clear);
        PesHeader::parse(clear).is_ok()
    })
}
