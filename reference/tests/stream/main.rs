//! The scrambler and the descrambler, on whole streams.

mod descrambling;
mod ecms;
mod fixture;
mod scrambling;
mod tables;
