//! The vectors against outside implementations, and the commands that show them.

#[path = "../support/mod.rs"]
mod support;

mod commands;
mod mpeg2dcf;
mod peers;
