//! MPEG-2 transport streams (ISO/IEC 13818-1), with the parts of DVB signalling that concern
//! scrambling.
//!
//! These parsers are our own because a checker must see the malformed bytes that a demultiplexer
//! would hide or refuse: every defect comes back as a value that names the broken rule.
//!
//! ```
//! use scramcheck_reference::ts::{Packet, PacketBuilder, Parity, Pid, ScramblingControl};
//!
//! let bytes = PacketBuilder::new(Pid::new(0x100)?)
//!     .scrambling(Parity::Odd.into())
//!     .build(b"a short payload")?;
//! let packet = Packet::new(&bytes);
//! assert_eq!(packet.scrambling(), ScramblingControl::Odd);
//! assert_eq!(packet.payload()?, b"a short payload");
//! # Ok::<(), scramcheck_reference::ts::PacketError>(())
//! ```

mod assembler;
mod builder;
mod ca_message;
mod cat;
mod clock;
mod continuity;
mod cursor;
mod descriptor;
mod fields;
mod packet;
mod packetizer;
mod pat;
mod pes;
mod pid_map;
mod pmt;
mod section;
mod stream_type;
mod tracker;

pub use assembler::SectionAssembler;
pub use builder::PacketBuilder;
pub use ca_message::CaMessage;
pub use cat::Cat;
pub use clock::{Pcr, StreamClock};
pub use continuity::{Continuity, ContinuityCounter, ContinuityTracker};
pub(crate) use cursor::Cursor;
pub use descriptor::{CaDescriptor, CaSystemId, Descriptor, DescriptorTag, ScramblingMode};
pub use fields::{Parity, Pid, ProgramNumber, ScramblingControl};
pub use packet::{
    AdaptationField, HEADER_SIZE, MAX_PAYLOAD, NULL_PACKET, PACKET_SIZE, Packet, PacketBytes,
    PacketError, PacketMut, SYNC_BYTE,
};
pub use packetizer::Packetizer;
pub use pat::{Pat, PatEntry};
pub use pes::{PesError, PesHeader, StreamId, Timestamp};
pub use pid_map::PidMap;
pub use pmt::{Component, Pmt};
pub use section::{Section, SectionError, SectionHeader, TableId, Version, crc32};
pub use stream_type::{ComponentKind, StreamType};
pub use tracker::{Program, ProgramTracker, TableEvent};

/// Decodes hex in tests.
#[cfg(test)]
fn unhex(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}
