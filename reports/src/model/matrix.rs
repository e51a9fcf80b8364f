//! The interop matrix.

use serde::{Deserialize, Serialize};

use super::Verdict;

/// Every scrambler against every descrambler, under one profile.
///
/// Rows and columns appear in the order in which the cells first name them.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Matrix {
    /// The profile.
    pub profile: String,
    /// A cell for each pair that was tried.
    pub cells: Vec<Cell>,
}

impl Matrix {
    /// A matrix without cells.
    pub fn new(profile: impl std::fmt::Display) -> Self {
        Self { profile: profile.to_string(), cells: Vec::new() }
    }
}

/// How one scrambler's output fared in one descrambler.
///
/// Its evidence is the results with the matrix's profile and [`Cell::pair_name`] as their target.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// The row.
    pub scrambler: String,
    /// The column.
    pub descrambler: String,
    /// The verdict on the pair.
    pub verdict: Verdict,
    /// A few words, such as which side departs from the standard. May be empty.
    pub summary: String,
}

impl Cell {
    /// A cell with these fields.
    pub fn new(
        scrambler: impl Into<String>,
        descrambler: impl Into<String>,
        verdict: Verdict,
        summary: impl Into<String>,
    ) -> Self {
        Self {
            scrambler: scrambler.into(),
            descrambler: descrambler.into(),
            verdict,
            summary: summary.into(),
        }
    }

    /// The `target` of the results of a pair.
    pub fn pair_name(scrambler: &str, descrambler: &str) -> String {
        format!("{scrambler} -> {descrambler}")
    }
}
