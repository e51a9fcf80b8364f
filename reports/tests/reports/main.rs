//! The reports as their readers see them.

#![cfg(test)]

mod baseline;
mod folder;
mod formats;
mod hostile;
mod merge;
mod samples;
mod verdict;
