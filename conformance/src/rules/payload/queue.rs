//! Gathering payloads, so that a cipher gets many in one call.

use std::sync::Arc;

use scramcheck_reference::stream::PeriodKey;
use scramcheck_reference::ts::{ComponentKind, Packet, PacketBytes, PacketMut, ScramblingControl};

use super::window::{Anchor, Original, Window};
use crate::error::Result;
use crate::rules::spot::Spot;

/// What is known of a payload when it is queued.
#[derive(Clone, Copy, Debug)]
pub(in crate::rules) struct Ticket {
    /// Its session, and its component's slot there.
    pub(in crate::rules) owner: (usize, usize),
    pub(in crate::rules) at: Spot,
    pub(in crate::rules) kind: ComponentKind,
    /// One more than that of the component's payload before it, unless some are missing.
    pub(in crate::rules) serial: u64,
    /// Its continuity counter is that of the packet before.
    pub(in crate::rules) may_be_duplicate: bool,
    /// The same for all payloads of one crypto-period of the component.
    pub(in crate::rules) period: u64,
    /// It may rightly be under another cipher or scrambled at PES level, so a wrong result is no fault.
    pub(in crate::rules) in_doubt: bool,
}

/// A payload that has been descrambled.
pub(in crate::rules) struct Payload<'a> {
    pub(in crate::rules) ticket: &'a Ticket,
    /// The packet as it was sent.
    pub(super) packet: Packet<'a>,
    pub(super) sent: &'a [u8],
    /// `None` if it is scrambled and there is no key.
    pub(super) clear: Option<&'a [u8]>,
    pub(super) key: Option<&'a PeriodKey>,
    /// Landmarks of this payload and those after it, by which to find them in the original.
    pub(super) landmarks: &'a [Anchor],
}

pub(in crate::rules) struct Queue {
    /// Each ticket, with the place of its key in `keys`.
    tickets: Vec<(Ticket, Option<usize>)>,
    sent: Vec<PacketBytes>,
    opened: Vec<PacketBytes>,
    keys: Vec<PeriodKey>,
    original: Option<Window>,
}

impl Queue {
    pub(in crate::rules) fn new(original: Option<Box<dyn Original>>) -> Self {
        Self {
            tickets: Vec::new(),
            sent: Vec::new(),
            opened: Vec::new(),
            keys: Vec::new(),
            original: original.map(Window::new),
        }
    }

    pub(in crate::rules) fn has_original(&self) -> bool {
        self.original.is_some()
    }

    pub(in crate::rules) fn push(
        &mut self,
        packet: Packet<'_>,
        key: Option<&PeriodKey>,
        ticket: Ticket,
    ) {
        let key = key.map(|key| {
            let known = self.keys.iter().rposition(|it| Arc::ptr_eq(&it.cipher, &key.cipher));
            known.unwrap_or_else(|| {
                self.keys.push(key.clone());
                self.keys.len() - 1
            })
        });
        self.tickets.push((ticket, key));
        self.sent.push(*packet.bytes());
    }

    /// Descrambles what is queued, and hands each payload to `inspect` in the order of the stream.
    pub(in crate::rules) fn drain(
        &mut self,
        mut inspect: impl FnMut(&Payload<'_>, Option<&mut Window>) -> Result<()>,
    ) -> Result<()> {
        self.descramble();
        let clear_of = |index: usize| {
            let is_clear = Packet::new(&self.sent[index]).scrambling() == ScramblingControl::Clear;
            let is_open = is_clear || self.tickets[index].1.is_some();
            Packet::new(&self.opened[index]).payload().ok().filter(|_| is_open)
        };
        let (mut owners, mut landmarks) = (Vec::new(), Vec::new());
        for (index, sent) in self.sent.iter().enumerate().filter(|_| self.original.is_some()) {
            for anchor in Anchor::landmarks(Packet::new(sent), clear_of(index)) {
                owners.push(index);
                landmarks.push(anchor);
            }
        }
        for (index, (ticket, key)) in self.tickets.iter().enumerate() {
            let packet = Packet::new(&self.sent[index]);
            let payload = Payload {
                ticket,
                packet,
                sent: packet.payload().unwrap_or_default(),
                clear: clear_of(index),
                key: key.map(|key| &self.keys[key]),
                landmarks: &landmarks[owners.partition_point(|&owner| owner < index)..],
            };
            inspect(&payload, self.original.as_mut())?;
        }
        self.tickets.clear();
        self.sent.clear();
        self.keys.clear();
        Ok(())
    }

    fn descramble(&mut self) {
        self.opened.clone_from(&self.sent);
        let mut batches: Vec<Vec<&mut [u8]>> = self.keys.iter().map(|_| Vec::new()).collect();
        for (packet, (_, key)) in self.opened.iter_mut().zip(&self.tickets) {
            if let Some(key) = key {
                batches[*key].extend(PacketMut::new(packet).into_payload());
            }
        }
        for (key, mut batch) in self.keys.iter().zip(batches) {
            key.cipher.descramble_batch(&mut batch);
        }
    }
}
