//! Reading transport streams from files, packet captures and the network.

mod batch;
mod datagram;
mod endpoint;
mod framer;
pub(crate) mod rtp;
mod socket;
mod sync;

pub(crate) use batch::{Batch, Gap, GapCause};
pub(crate) use datagram::{DatagramCounts, Depacketizer, Transport};
pub(crate) use endpoint::{Endpoint, Interface};
pub(crate) use framer::{Framer, Framing};
pub(crate) use socket::{Receiver, Sender};
