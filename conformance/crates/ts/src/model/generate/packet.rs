//! One packet, before it has its place in the multiplex.

use std::time::Duration;

use scramcheck_reference::ts::{
    ContinuityCounter, HEADER_SIZE, MAX_PAYLOAD, PacketBuilder, PacketBytes, PacketMut, Pcr, Pid,
};

const TRANSPORT_PRIORITY: u8 = 0x20;
/// By how much a continuity counter jumps where it may.
const COUNTER_JUMP: u8 = 7;
const PCR_SIZE: usize = 6;
/// Where the flags of the adaptation field are in a packet.
const FLAGS: usize = HEADER_SIZE + 1;

/// The flags of the adaptation field (ISO/IEC 13818-1, 2.4.3.4).
pub(super) mod flag {
    pub(crate) const DISCONTINUITY: u8 = 0x80;
    pub(crate) const RANDOM_ACCESS: u8 = 0x40;
    pub(crate) const PRIORITY: u8 = 0x20;
    pub(crate) const PCR: u8 = 0x10;
    pub(crate) const OPCR: u8 = 0x08;
    pub(crate) const SPLICING_POINT: u8 = 0x04;
    pub(crate) const PRIVATE_DATA: u8 = 0x02;
    pub(crate) const EXTENSION: u8 = 0x01;

    pub(crate) fn when(is_set: bool, flag: u8) -> u8 {
        if is_set { flag } else { 0 }
    }
}

#[derive(Clone, Debug)]
pub(super) struct PacketSpec {
    pub(super) pid: Pid,
    pub(super) payload: Vec<u8>,
    /// It is not sent before this time.
    pub(super) release: Duration,
    /// The place of the track that it belongs to.
    pub(super) track: Option<usize>,
    pub(super) unit_start: bool,
    pub(super) has_priority: bool,
    pub(super) is_damaged: bool,
    /// A duplicate follows it at once.
    pub(super) is_repeated: bool,
    /// Those of the adaptation field.
    pub(super) flags: u8,
    /// What the flags announce after the clocks.
    pub(super) fields: Vec<u8>,
}

impl PacketSpec {
    pub(super) fn new(pid: Pid, payload: Vec<u8>, release: Duration) -> Self {
        Self {
            pid,
            payload,
            release,
            track: None,
            unit_start: false,
            has_priority: false,
            is_damaged: false,
            is_repeated: false,
            flags: 0,
            fields: Vec::new(),
        }
    }

    pub(super) fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// By how much its continuity counter is ahead of the one before it.
    pub(super) fn counter_step(&self) -> u8 {
        match (self.payload.is_empty(), self.has(flag::DISCONTINUITY)) {
            (true, _) => 0,
            (false, false) => 1,
            (false, true) => COUNTER_JUMP,
        }
    }

    fn clock_bytes(&self) -> usize {
        PCR_SIZE * (usize::from(self.has(flag::PCR)) + usize::from(self.has(flag::OPCR)))
    }

    /// Takes off the end of the payload that no longer fits, as a packet of its own.
    pub(super) fn overflow(&mut self) -> Option<Self> {
        let room = MAX_PAYLOAD - 2 - self.clock_bytes() - self.fields.len();
        (self.flags != 0 && self.payload.len() > room).then(|| Self {
            track: self.track,
            ..Self::new(self.pid, self.payload.split_off(room), self.release)
        })
    }

    /// `clock` is what the programme's clock reads, should the packet carry it.
    pub(super) fn write(&self, counter: ContinuityCounter, clock: Duration) -> PacketBytes {
        let builder = PacketBuilder::new(self.pid).continuity(counter).unit_start(self.unit_start);
        let builder =
            if self.has(flag::PCR) { builder.pcr(Pcr::from_duration(clock)) } else { builder };
        let mut bytes = builder.build(&self.payload).expect("a payload is cut to fit its packet");
        if self.flags != 0 {
            bytes[FLAGS] = self.flags;
            let pcr = FLAGS + 1..FLAGS + 1 + PCR_SIZE;
            if self.has(flag::OPCR) {
                // The original clock is the same as the present one.
                bytes.copy_within(pcr.clone(), pcr.end);
            }
            bytes[pcr.start + self.clock_bytes()..][..self.fields.len()]
                .copy_from_slice(&self.fields);
        }
        if self.has_priority {
            bytes[1] |= TRANSPORT_PRIORITY;
        }
        if self.is_damaged {
            PacketMut::new(&mut bytes).mark_damaged();
        }
        bytes
    }
}
