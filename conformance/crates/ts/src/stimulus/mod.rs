//! The streams that are sent to a target.
//!
//! Real targets do not echo packets: they hold some back, drop PIDs, rewrite tables, or rebuild
//! every packet. So a stimulus is a playable programme at a constant rate, with repeated tables,
//! null packets to spare, a lead-in and a tail, and content that tells where it came from. Each of
//! its packets comes with what the target has to do with it.

mod edit;
pub(crate) mod elementary;
pub(crate) mod footage;
pub(crate) mod group;
pub(crate) mod multiplex;
pub(crate) mod playout;
mod programme;
mod tables;

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

use scramcheck_core::port::Bitrate;
use scramcheck_reference::ts::{NULL_PACKET, Packet, PacketBytes, Parity, Pid, Pmt};
use scramcheck_reports::Place;

pub(crate) use self::programme::{Clock, FRAME, Programme, Timing};
pub(crate) use self::tables::{Service, service_description};

/// Where the PCR is in a packet. A duplicate has it anew (ISO/IEC 13818-1, 2.4.3.3).
pub(crate) const PCR_FIELD: std::ops::Range<usize> = 6..12;

/// A stream to send, with all that is needed to judge what comes back.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stimulus {
    pub(crate) inputs: Vec<StimulusPacket>,
    pub(crate) bitrate: Bitrate,
    /// The time between the lead-in, in which a target may find its feet, and the tail, which it
    /// may keep in its buffers.
    pub(crate) body: Range<Duration>,
    /// The text in the picture.
    pub(crate) label: String,
    pub(crate) seed: u64,
    /// What the PMTs say of the components. It is empty where that was not recorded.
    pub(crate) announced: Vec<Announcement>,
    /// The PIDs of the EMMs that its CAT lists.
    pub(crate) emm_pids: Vec<Pid>,
    /// How many null packets are sent after the inputs, to push those out of a target's buffers.
    pub(crate) flush: usize,
    /// How long its programme lasts.
    pub(crate) length: Duration,
    /// Null packets that are no inputs fill the time between those, as in a test pack.
    pub(crate) is_sparse: bool,
    pub(crate) picture: Picture,
}

/// What the video shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    /// The label, and a count of the frames.
    Count,
    /// The label, and moving bars.
    Bars,
    /// The lab's own programme.
    Footage,
}

/// One version of a PMT of the stimulus.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Announcement {
    /// The times of the content that a target may put out under this version.
    pub(crate) span: Range<Duration>,
    pub(crate) pmt: Pmt,
}

/// One packet of a stimulus.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StimulusPacket {
    pub(crate) sent: PacketBytes,
    /// The same packet before any scrambling.
    pub(crate) clear: PacketBytes,
    /// When it is due, from the start of the programme.
    pub(crate) time: Duration,
    pub(crate) expectation: Expectation,
    /// It repeats the packet before it, so a target may drop it.
    pub(crate) is_duplicate: bool,
    pub(crate) carried: Option<CarriedPlace>,
    /// The scrambled payload that a vector gives for it. It takes the place of what our own cipher
    /// would compute, wherever the packet has this parity.
    pub(crate) literal: Option<Box<(Parity, Vec<u8>)>>,
}

/// What a target has to do with a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expectation {
    /// Anything: it is a table, a null packet, damaged, or in a transition.
    Free,
    /// Scramble it.
    Scramble,
    /// Put it out in the clear.
    Restore,
    /// Leave it as it is, or drop it: it belongs to another service.
    Leave,
    /// Never put it out in the clear: the target has the wrong key.
    Conceal,
}

/// Which payload of which [`programme::CarriedPayloads`] a packet carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CarriedPlace {
    pub(crate) carried: usize,
    pub(crate) payload: usize,
}

impl StimulusPacket {
    /// A packet of the programme, on which nothing is asked yet.
    pub(crate) fn new(packet: PacketBytes, time: Duration) -> Self {
        Self {
            sent: packet,
            clear: packet,
            time,
            expectation: Expectation::Free,
            is_duplicate: false,
            carried: None,
            literal: None,
        }
    }

    pub(crate) fn pid(&self) -> Pid {
        Packet::new(&self.clear).pid()
    }

    pub(crate) fn sent_packet(&self) -> Packet<'_> {
        Packet::new(&self.sent)
    }

    pub(crate) fn clear_payload(&self) -> &[u8] {
        payload_of(&self.clear)
    }

    pub(crate) fn sent_payload(&self) -> &[u8] {
        payload_of(&self.sent)
    }

    /// The parity that it is sent with, if it is sent scrambled.
    pub(crate) fn sent_parity(&self) -> Option<Parity> {
        Packet::new(&self.sent).scrambling().parity()
    }
}

/// The payload of a packet; nothing if it has none, or none that can be found.
pub(crate) fn payload_of(packet: &PacketBytes) -> &[u8] {
    Packet::new(packet).payload().unwrap_or_default()
}

impl Stimulus {
    /// The packets as they are sent.
    pub(crate) fn sent_packets(&self) -> Vec<PacketBytes> {
        let flush = std::iter::repeat_n(NULL_PACKET, self.flush);
        self.inputs.iter().map(|input| input.sent).chain(flush).collect()
    }

    pub(crate) fn place_of(&self, index: usize) -> Place {
        let input = &self.inputs[index];
        Place::packet(self.number_of(index) as u64)
            .with_item("input")
            .with_pid(input.pid().value())
            .with_time(input.time)
    }

    /// The PIDs on which something is asked of the target.
    pub(crate) fn components(&self) -> BTreeSet<Pid> {
        let mut is_asked = vec![false; Pid::COUNT];
        for input in self.inputs.iter().filter(|input| input.expectation != Expectation::Free) {
            is_asked[input.pid().index()] = true;
        }
        (0..).zip(is_asked).filter(|it| it.1).map(|(pid, _)| Pid::from_field(pid)).collect()
    }
}
