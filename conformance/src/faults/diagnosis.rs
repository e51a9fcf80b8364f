//! Naming the fault behind what a capture shows.
//!
//! A fault is named only if it reproduces all of the evidence, what is right included.

use std::collections::HashMap;

use scramcheck_reference::biss::{Escrow, SessionWord};
use scramcheck_reference::cipher::{Algorithm, Csa, Key};
use scramcheck_reference::ts::PesHeader;
use scramcheck_reports::{Diagnosis, Role, TestResult, Verdict};

use super::fault::{Fault, Form};
use super::payload_cipher::CipherFault;
use crate::profile::Profile;

/// Names the first of the faults that fit, and lists those that cannot be told from it.
pub(crate) fn diagnose(fitting: impl IntoIterator<Item = &'static Fault>) -> Option<Diagnosis> {
    let mut fitting: Vec<_> = fitting.into_iter().collect();
    fitting.dedup_by_key(|fault| fault.id);
    let (simplest, others) = fitting.split_first()?;
    let diagnosis = Diagnosis::new(simplest.id, simplest.description, simplest.hint);
    Some(diagnosis.with_also_fitting(others.iter().map(|fault| fault.id)))
}

/// The faults of a scrambler under `profile`.
fn of_scramblers(profile: Profile) -> impl Iterator<Item = &'static Fault> {
    super::all().filter(move |fault| fault.applies_to(profile, Role::Scrambler))
}

/// One scrambled payload of a capture, right or wrong.
#[derive(Clone, Debug)]
pub(crate) struct PayloadSample {
    /// The control word that it should be scrambled under.
    pub(crate) key: Key,
    /// What it was before. Without that, it must be a payload that starts a PES packet.
    pub(crate) clear: Option<Vec<u8>>,
    pub(crate) observed: Vec<u8>,
}

/// Names the faulty cipher that gives every one of `samples`, if the right cipher does not.
pub(crate) fn from_payloads(profile: Profile, samples: &[PayloadSample]) -> Option<Diagnosis> {
    let algorithm = profile.transport()?.algorithm()?;
    if reproduces(CipherFault::Swapped(algorithm), algorithm, samples) {
        return None;
    }
    let fits =
        |form: &Form| matches!(form, &Form::Cipher(it) if reproduces(it, algorithm, samples));
    diagnose(of_scramblers(profile).filter(|fault| fault.forms.iter().any(fits)))
}

fn reproduces(fault: CipherFault, algorithm: Algorithm, samples: &[PayloadSample]) -> bool {
    let mut ciphers = HashMap::new();
    samples.iter().all(|PayloadSample { key, clear, observed }| {
        let Some(cipher) = ciphers.entry(key).or_insert_with(|| fault.keyed(algorithm, *key))
        else {
            return false;
        };
        let mut payload = clear.as_ref().unwrap_or(observed).clone();
        if clear.is_some() {
            cipher.scramble(&mut payload);
            payload == *observed
        } else {
            cipher.descramble(&mut payload);
            PesHeader::parse(&payload).is_ok()
        }
    })
}

/// Names the faulty session key under which each of the `encrypted` words of some BISS ECMs has its
/// checksum bytes.
pub(crate) fn from_ecms(
    escrow: Escrow,
    word: SessionWord,
    encrypted: &[[u8; 8]],
) -> Option<Diagnosis> {
    // One word in 65,536 has them by chance.
    encrypted.iter().find(|&other| Some(other) != encrypted.first())?;
    let fits = |form: &Form| {
        let Form::SessionKey(cipher_for) = form else { return false };
        let cipher = cipher_for(escrow, word);
        encrypted.iter().map(|&it| cipher.decrypt(it)).all(|it| Csa::with_checksums(it) == it)
    };
    diagnose(of_scramblers(Profile::BissMode2).filter(|fault| fault.forms.iter().any(fits)))
}

/// Names the faults of signalling and timing behind those of `results` that have no diagnosis yet.
///
/// A fault fits a finding if that is one of its signs, and each other rule that it trips has the
/// fault's symptom too or was not judged. The one that accounts for the most findings comes first.
pub(crate) fn from_findings(results: &mut [TestResult]) {
    for index in 0..results.len() {
        let result = &results[index];
        if result.diagnosis.is_some() || !is_finding(result) {
            continue;
        }
        let profile = result.profile.as_deref().and_then(|name| name.parse().ok());
        let peers = || results.iter().filter(|other| other.profile == result.profile);
        let mut fitting: Vec<_> = super::all()
            .filter(|fault| profile.is_none_or(|profile| fault.profiles.contains(&profile)))
            .filter(|fault| shows(fault, result) && !peers().any(|peer| rules_out(fault, peer)))
            .map(|fault| (peers().filter(|peer| shows(fault, peer)).count(), fault))
            .collect();
        let most = fitting.iter().map(|&(explained, _)| explained).max();
        fitting.retain(|&(explained, _)| Some(explained) == most);
        results[index].diagnosis = diagnose(fitting.into_iter().map(|(_, fault)| fault));
    }
}

fn is_finding(result: &TestResult) -> bool {
    matches!(result.verdict, Verdict::Fail | Verdict::Warn)
}

fn shows(fault: &Fault, result: &TestResult) -> bool {
    let sign = (result.id.as_str(), result.symptom.as_deref().unwrap_or_default());
    is_finding(result) && fault.signs.contains(&sign)
}

fn rules_out(fault: &Fault, result: &TestResult) -> bool {
    let was_judged = is_finding(result) || result.verdict == Verdict::Pass;
    was_judged && fault.signs.iter().any(|(rule, _)| *rule == result.id) && !shows(fault, result)
}
