//! Known faulty implementations.
//!
//! Each is put together from the reference's parts, so the reference has no switches for them. They
//! serve three ends: `--fault` gives vendors bad streams for their monitors, a diagnosis names the
//! one that reproduces what a target did, and the self-test proves that each is caught.
//!
//! A new fault is an entry in the file of its family.

mod aes;
mod aes_modes;
mod bench;
mod catalogue;
mod consequences;
mod csa;
pub(crate) mod diagnosis;
mod ecm;
mod fault;
mod in_process;
mod key_handling;
mod marking;
mod mpeg2dcf;
mod packets;
mod payload_cipher;
mod pes_level;
mod receiver;
mod selftest;
mod session_key;
mod signalling;
mod stage;
mod tables;
mod timing;
mod triple_des;

pub(crate) use self::catalogue::{Entry, all, catalogue, find, lookup};
pub(crate) use self::diagnosis::diagnose;
pub(crate) use self::fault::Fault;
pub(crate) use self::in_process::{InProcess, Suspect, suspects};
pub(crate) use self::selftest::SelfTest;
