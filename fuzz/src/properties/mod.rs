//! What must hold for any input. Beyond what each asserts, none may panic, hang or use much memory.

mod biss_ca;
mod capture;
mod check;
mod cipher;
mod media;
mod text;
mod transport;

pub use biss_ca::{biss_ca_data, biss_ca_messages, rsa_key};
pub use capture::{packets, pcap, rtp};
pub use check::{check_mp4, check_mpd, check_ts, scramble};
pub use cipher::ciphers;
pub use media::{mp4, nal, pssh};
pub use text::{key_file, report, target_file};
pub use transport::{biss_ecm, descriptors, ksm, pes, sections, tables};
