//! What all families use to make cases.

use scramcheck_vectors::{Body, Case, Hex, Id};
use sha2::{Digest, Sha256};

/// A valid, firm case.
pub(crate) fn case(
    id: &str,
    requirements: &[&str],
    catches: &str,
    source: &str,
    body: Body,
) -> Case {
    let parse = |id: &str| id.parse::<Id>().expect("a well-formed ID");
    Case::new(parse(id), requirements.iter().map(|id| parse(id)).collect(), catches, source, body)
}

/// The bytes that `digits` spell. Spaces may set fields apart.
pub(crate) fn hex(digits: &str) -> Hex {
    digits.parse().expect("hex digits")
}

/// Like [`hex`], for a value of a fixed length.
pub(crate) fn array<const N: usize>(digits: &str) -> [u8; N] {
    hex(digits).as_ref().try_into().expect("the right number of digits")
}

/// Bytes that look random, and depend on `seed` alone: a new case changes no other.
///
/// None is zero, so that they can ride in an H.264 stream without making a start code.
pub(crate) fn noise(seed: &str, len: usize) -> Vec<u8> {
    let blocks = (0_u32..).flat_map(|counter| Sha256::digest(format!("{seed} {counter}")));
    blocks.filter(|&byte| byte != 0).take(len).collect()
}
