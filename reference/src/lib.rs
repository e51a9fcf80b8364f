//! The TV scrambling standards as a library.
//!
//! Bytes go in and bytes come out. Nothing here opens a file or a socket or reads a clock: time
//! comes from the stream's PCR, and random words from the caller.

pub mod biss;
pub mod cenc;
pub mod cipher;
pub mod mpeg2dcf;
pub mod stream;
pub mod ts;
