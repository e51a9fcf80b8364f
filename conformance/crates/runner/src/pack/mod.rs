//! Test packs for a bench with no link to this computer.
//!
//! A pack travels, so nothing in it is trusted. `grade` makes the streams again from the options in
//! the manifest, and judges by those. The streams of an edition must therefore never change.

mod answers;
mod assignment;
mod export;
mod files;
mod grade;
mod manifest;
mod options;
mod recording;
mod settings;
mod sheet;
mod verification;

pub use export::{Exported, PackSpec};
pub use grade::grade;

const MANIFEST: &str = "manifest.json";
const ANSWERS: &str = "answers.yaml";
const SHEET: &str = "sheet.html";
const RECORDINGS: &str = "recordings";
