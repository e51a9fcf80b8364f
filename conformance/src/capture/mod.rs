//! Reading transport streams from files, packet captures and the network.
//!
//! [`open`] does the I/O. Beneath it, the [`Framer`] takes bytes, the [`Depacketizer`] takes
//! datagrams and the `Decoder` takes a file of either kind, and none of them does any.

mod batch;
mod chunks;
mod datagram;
mod decoder;
mod endpoint;
mod framer;
mod notes;
mod pcap;
pub(crate) mod rtp;
mod socket;
mod source;
mod sync;
#[cfg(test)]
mod tests;

pub(crate) use batch::{Batch, GapCause};
pub(crate) use chunks::{Chunk, Chunks};
pub(crate) use datagram::Depacketizer;
#[cfg(feature = "fuzzing")]
pub(crate) use decoder::Decoder;
pub(crate) use endpoint::Endpoint;
pub(crate) use framer::{Framer, Framing};
pub(crate) use socket::{Receiver, Sender};
pub(crate) use source::{Source, SourceOptions, is_url, open, parse_duration};
