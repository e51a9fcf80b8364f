//! Vectors of encodings and key mappings, judged against the reference library.
//!
//! No outside program has an interface for these. They hold the reference, on which every other
//! verdict rests, to the same literal values that a vendor tests their own code with.

mod biss;
mod biss_ca;
mod cenc;
mod encoding;
mod mpeg2dcf;
mod transport;

use std::fmt::Display;
use std::path::PathBuf;

use scramcheck_core::error::{Error, Result};
use scramcheck_io::files;
use scramcheck_reports::{Difference, TestResult, Verdict};
use scramcheck_vectors::{Body, Case, Library};

/// The suite's vectors, and those in the user's `folders`.
pub fn load_library(folders: &[PathBuf]) -> Result<Library> {
    let mut library = Library::embedded();
    for folder in folders {
        for path in Library::files_in(folder).map_err(Error::usage)? {
            let text = files::read_text(&path)?;
            library.add_file(&path.display().to_string(), &text).map_err(Error::usage)?;
        }
    }
    Ok(library)
}

/// The verdict on the reference library, or `None` for a case that is sent to a target.
pub fn judge(case: &Case) -> Option<TestResult> {
    let validity = case.validity;
    let outcome = match &case.body {
        Body::Payload(_) | Body::Multiplex(_) => return None,
        Body::WordMapping(values) => biss::word_mapping(values),
        Body::KeyMapping(values) => biss::key_mapping(values),
        Body::EncryptedWord(values) => biss::encrypted_word(values),
        Body::BissEcm(values) => encoding::judge(values, validity),
        Body::BissCaSessions(values) => encoding::judge(values, validity),
        Body::BissCaEcm(values) => encoding::judge(values, validity),
        Body::BissCaEmm(values) => encoding::judge(values, validity),
        Body::BissCaSessionData(values) => encoding::judge(values, validity),
        Body::BissCaKeyId(values) => biss_ca::key_id(values),
        Body::BissCaLadder(values) => biss_ca::ladder(values),
        Body::Packet(values) => encoding::judge(values, validity),
        Body::PesHeader(values) => encoding::judge(values, validity),
        Body::CaDescriptor(values) => encoding::judge(values, validity),
        Body::ScramblingDescriptor(values) => encoding::judge(values, validity),
        Body::Pat(values) => encoding::judge(values, validity),
        Body::Cat(values) => encoding::judge(values, validity),
        Body::Pmt(values) => encoding::judge(values, validity),
        Body::CaMessage(values) => encoding::judge(values, validity),
        Body::Ksm(values) => encoding::judge(values, validity),
        Body::TrafficKey(values) => mpeg2dcf::traffic_key(values),
        Body::CencSample(values) => cenc::sample(values),
        Body::Senc(values) => cenc::senc(values, validity),
        Body::Sinf(values) => encoding::judge(values, validity),
        Body::Tenc(values) => encoding::judge(values, validity),
        Body::Saiz(values) => encoding::judge(values, validity),
        Body::Saio(values) => encoding::judge(values, validity),
        Body::SeigGroups(values) => encoding::judge(values, validity),
        Body::SeigRuns(values) => encoding::judge(values, validity),
        Body::Pssh(values) => encoding::judge(values, validity),
        Body::KeyHierarchy(values) => cenc::key_hierarchy(values),
        other => {
            let message = format!("nothing judges a case of the kind `{}`", other.kind());
            return Some(
                TestResult::inconclusive(&case.id, message).with_requirements(&case.requirements),
            );
        }
    };
    let mut result = match outcome {
        Ok(()) => TestResult::pass(&case.id, "the reference library agrees"),
        Err(Mismatch { message, difference }) => {
            let verdict = if case.provisional { Verdict::Warn } else { Verdict::Fail };
            let mut result = TestResult::new(&case.id, verdict, message);
            result.difference = difference;
            result
        }
    };
    result.provisional = case.provisional;
    Some(result.with_requirements(&case.requirements))
}

/// How the reference departs from a case.
#[derive(Debug)]
struct Mismatch {
    message: String,
    difference: Option<Difference>,
}

impl Mismatch {
    fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), difference: None }
    }
}

/// Compares the `field` of a case with what the reference gave.
fn same_bytes(field: &str, expected: &[u8], actual: &[u8]) -> Result<(), Mismatch> {
    match Difference::between(field, expected, actual) {
        None => Ok(()),
        difference => Err(Mismatch {
            message: format!("the reference library gives another `{field}`"),
            difference,
        }),
    }
}

/// The `field` of a case, as the array that the reference takes.
fn array<const N: usize>(field: &str, bytes: &[u8]) -> Result<[u8; N], Mismatch> {
    bytes.try_into().map_err(|_| Mismatch::new(format_args!("`{field}` is not {N} bytes long")))
}

#[cfg(test)]
mod tests;
