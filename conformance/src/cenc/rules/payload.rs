//! The cipher, judged against the clear original.

use std::collections::HashMap;

use scramcheck_reference::cenc::mp4::TrackId;
use scramcheck_reference::cenc::{AesKey, SampleProtection, Scheme};
use scramcheck_reports::{Difference, Role};

use super::{At, Family, Findings, Rule, SampleView};
use crate::cenc::check::{Counterpart, Media};
use crate::cenc::faults::{self, CipherJob, WrongCipher};

pub(super) static RULES: [&Rule; 5] = [&CTR, &COUNTER_WRAP, &CBC, &PATTERN, &ORIGINAL];

static CTR: Rule = Rule {
    id: "cenc/cipher/ctr",
    summary: "Decrypts each sample under cenc, and compares it with the original.",
    unit: "samples under cenc",
};
static COUNTER_WRAP: Rule = Rule {
    id: "cenc/cipher/counter-wrap",
    summary: "Decrypts each sample within which the counter wraps, and compares it with the original.",
    unit: "samples in which the counter wraps",
};
static CBC: Rule = Rule {
    id: "cenc/cipher/cbc",
    summary: "Decrypts each sample under cbc1, and compares it with the original.",
    unit: "samples under cbc1",
};
static PATTERN: Rule = Rule {
    id: "cenc/cipher/pattern",
    summary: "Decrypts each sample under cens and cbcs, and compares it with the original.",
    unit: "samples under cens or cbcs",
};
static ORIGINAL: Rule = Rule {
    id: "cenc/sample/original",
    summary: "Pairs each sample with one of the original, and compares its size and its clear bytes.",
    unit: "samples with an original",
};

/// The rule that judges the cipher of a sample.
fn cipher_rule(protection: &SampleProtection, len: usize) -> &'static Rule {
    match protection.scheme {
        _ if faults::bytes_before_wrap(protection, len).is_some() => &COUNTER_WRAP,
        Scheme::Cenc => &CTR,
        Scheme::Cbc1 => &CBC,
        _ => &PATTERN,
    }
}

pub(super) struct Payload {
    /// The faulty ciphers that would have made every sample so far, with their symptoms.
    suspects: Vec<(&'static str, &'static WrongCipher)>,
    first_keys: HashMap<TrackId, AesKey>,
    right: u64,
    wrong: u64,
    /// How many of those are wrong from their first encrypted byte.
    wrong_from_start: u64,
    buffer: Vec<u8>,
}

impl Default for Payload {
    fn default() -> Self {
        Self {
            suspects: faults::wrong_ciphers().collect(),
            first_keys: HashMap::new(),
            right: 0,
            wrong: 0,
            wrong_from_start: 0,
            buffer: Vec::new(),
        }
    }
}

impl Family for Payload {
    fn sample(&mut self, sample: &SampleView<'_>, findings: &mut Findings) {
        let original = judge_clear_bytes(sample, findings);
        let Some(protection) = sample.protection else { return };
        if sample.encrypted_ranges().all(|range| range.is_empty()) {
            return;
        }
        let ledger = findings.of(cipher_rule(protection, sample.stored.len()));
        let kid = protection.kid;
        let (Some(key), Some(plain)) = (sample.key, sample.plain) else {
            return ledger.unjudged(format_args!("no key for KID {kid}"));
        };
        let Some(original) = original else {
            return ledger.unjudged(match sample.original {
                Counterpart::NoOriginal => "the cipher shows only against the original (--clear)",
                _ => "some samples could not be held against the original",
            });
        };

        let first_key = *self.first_keys.entry(sample.track).or_insert(key);
        let job =
            CipherJob { role: Role::Scrambler, protection, len: original.len(), key, first_key };
        let is_right = plain == original;
        self.suspects.retain(|(_, suspect)| {
            if !(suspect.applies)(&job) {
                return is_right;
            }
            self.buffer.clear();
            self.buffer.extend_from_slice(original);
            (suspect.apply)(&job, &mut self.buffer).is_ok() && self.buffer == sample.stored
        });
        if is_right {
            self.right += 1;
            return ledger.judged();
        }
        self.wrong += 1;
        let start = sample.encrypted_ranges().next().map_or(0, |range| range.start);
        let first_block = start..(start + 16).min(plain.len());
        self.wrong_from_start += u64::from(plain[first_block.clone()] != original[first_block]);
        let defect = ledger.fail("differs", sample.at, "a sample does not decrypt to the original");
        if defect.difference.is_none() {
            defect.difference = Difference::between("decrypted sample", original, plain);
        }
    }

    fn stream_end(&mut self, _media: &Media, _findings: &mut Findings) {
        self.first_keys.clear();
    }

    fn conclude(&mut self, findings: &mut Findings) {
        let (wrong, all) = (self.wrong, self.right + self.wrong);
        let pattern = match self.wrong_from_start {
            from_start if from_start == all => {
                "every sample is wrong from its first encrypted block, as with a wrong key"
                    .to_owned()
            }
            0 => format!("{wrong} of {all} samples are wrong, none in its first encrypted block"),
            _ => format!("{wrong} of {all} samples are wrong"),
        };
        for rule in [&CTR, &COUNTER_WRAP, &CBC, &PATTERN] {
            let ledger = findings.of(rule);
            ledger.fitting = self.suspects.iter().map(|&(symptom, _)| symptom).collect();
            ledger.pattern = Some(pattern.clone());
        }
    }
}

/// Judges what needs no key, and gives the original if there is one of the right size.
fn judge_clear_bytes<'a>(sample: &SampleView<'a>, findings: &mut Findings) -> Option<&'a [u8]> {
    let ledger = findings.of(&ORIGINAL);
    let original = match sample.original {
        Counterpart::Sample(original) => original,
        Counterpart::NoOriginal => return None,
        Counterpart::NotFound if sample.must_be_original => {
            ledger.fail("foreign", sample.at, "a sample is not one of the original");
            return None;
        }
        Counterpart::NotFound if sample.plain.is_none() => {
            ledger.unjudged("fragments are found in the original only with their key");
            return None;
        }
        Counterpart::NotFound => {
            ledger.unjudged("some samples have no counterpart in the original");
            return None;
        }
    };
    let (size, expected) = (sample.stored.len(), original.len());
    if size != expected {
        ledger.fail(
            "other-size",
            sample.at,
            format_args!("a sample has {size} bytes, and its original {expected}"),
        );
        return None;
    }
    let ranges = sample.protected_ranges()?;
    let starts = [0].into_iter().chain(ranges.iter().map(|range| range.end));
    let ends = ranges.iter().map(|range| range.start).chain([size]);
    match starts.zip(ends).find(|&(start, end)| sample.stored[start..end] != original[start..end]) {
        Some((start, end)) => {
            let before_last_block = start..end.saturating_sub(15).max(start);
            let is_early = end < size
                && sample.stored[before_last_block.clone()] == original[before_last_block];
            let defect = ledger.fail(
                if is_early { "encrypted-early" } else { "clear-bytes-differ" },
                sample.at,
                "bytes that are declared clear differ from the original",
            );
            if defect.difference.is_none() {
                let actual =
                    [&original[..start], &sample.stored[start..end], &original[end..]].concat();
                defect.difference = Difference::between("sample", original, &actual);
            }
            // Its protected ranges are then not what was encrypted, which says nothing of the cipher.
            return None;
        }
        None => ledger.judged(),
    }
    Some(original)
}

/// Reports the tracks of the original that did not come whole: the samples that came, of how many.
pub(crate) fn judge_counts(
    miscounted: impl Iterator<Item = (TrackId, usize, usize)>,
    findings: &mut Findings,
) {
    for (track, came, all) in miscounted {
        let message = format!("{came} samples came for the {all} of the original's track {track}");
        findings.of(&ORIGINAL).fail("miscounted", At::file("original").track(track), message);
    }
}
