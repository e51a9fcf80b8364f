//! Test packs for a bench with no link to this computer.
