//! "Did you mean" hints.

/// No name is longer than this, and the comparison takes quadratic time.
const MAX_NAME_LEN: usize = 256;

/// The least share of its letters that a name must have right to count as misspelt.
const MIN_SIMILARITY: f64 = 0.5;

/// The candidate that `name` is most likely a misspelling of, if any is close. Case is ignored.
///
/// ```
/// use scramcheck_vectors::nearest;
///
/// assert_eq!(nearest("Cypher", ["key", "cipher"]), Some("cipher"));
/// assert_eq!(nearest("timeout", ["key", "cipher"]), None);
/// ```
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > MAX_NAME_LEN {
        return None;
    }
    let name = name.to_lowercase();
    let similarity =
        |other: &str| strsim::normalized_damerau_levenshtein(&name, &other.to_lowercase());
    candidates
        .into_iter()
        .map(|candidate| (similarity(candidate), candidate))
        .filter(|(similarity, _)| *similarity >= MIN_SIMILARITY)
        .min_by(|(first, _), (second, _)| second.total_cmp(first))
        .map(|(_, candidate)| candidate)
}
