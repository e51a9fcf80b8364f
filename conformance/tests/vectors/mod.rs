//! The vectors against outside implementations, and the commands that show them.

mod biss_ca;
mod commands;
mod mpeg2dcf;
mod peers;
