//! Known faulty implementations.
//!
//! Each is put together from the reference's parts, so the reference has no switches for them. They
//! serve three ends: `--fault` gives vendors bad streams for their monitors, a diagnosis names the
//! one that reproduces what a target did, and the self-test proves that each is caught.
//!
//! A new fault is an entry in the file of its family.

mod aes;
mod aes_modes;
mod biss_ca;
pub(crate) mod blind_spots;
pub(crate) mod builder;
mod ca_data;
pub(crate) mod catalogue;
mod csa;
mod ecm;
pub(crate) mod fault;
pub(crate) mod fixture;
pub(crate) mod in_process;
mod key_handling;
mod marking;
mod mpeg2dcf;
mod other_system;
mod packets;
pub(crate) mod payload_cipher;
mod pes_level;
mod receiver;
mod session_key;
mod signalling;
mod stage;
mod tables;
mod timing;
mod triple_des;
mod validity;
pub(crate) mod variants;
mod word_changes;
