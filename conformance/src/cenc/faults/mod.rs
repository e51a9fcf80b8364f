//! Faulty packagers and decrypters, a family to a file.
//!
//! Each is the reference with a few [`Flaw`]s. A rule that finds a defect gives it a symptom, which
//! is as narrow as the fault's description; a fault is named when its symptom is the only one.

mod boxes;
mod ciphers;
mod decrypter;
mod encrypter;
mod hierarchy;
mod manifest;
mod samples;

use std::cell::Cell;
use std::rc::Rc;

use scramcheck_reference::cenc::Settings;
use scramcheck_reference::cenc::mp4::Mp4Box;
use scramcheck_reports::{Diagnosis, Role};

pub(super) use self::boxes::each_box;
pub(super) use self::ciphers::{CipherJob, WrongCipher, bytes_before_wrap, encrypted_ranges};
pub(super) use self::decrypter::FaultyDecrypter;
pub(super) use self::encrypter::{FaultyEncrypter, SampleEdit};
pub(super) use self::manifest::remove_default_kid;
pub(super) use self::samples::PARTIAL_BLOCKS;
use super::convert::{self, DescrambleOptions, Files, Scrambling};
use super::recipe::Recipe;
use crate::error::{Error, Result};
use crate::files;
use crate::keys::Keys;

/// Of faults that fit alike, the earlier is named.
static REGISTRY: [&[Fault]; 6] = [
    &ciphers::FAULTS,
    &decrypter::FAULTS,
    &samples::FAULTS,
    &boxes::FAULTS,
    &manifest::FAULTS,
    &hierarchy::FAULTS,
];

const SCRAMBLER: &[Role] = &[Role::Scrambler];

/// A known way to get common encryption wrong.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) id: &'static str,
    /// The requirement that it breaks.
    pub(crate) requirement: &'static str,
    pub(crate) description: &'static str,
    pub(crate) hint: &'static str,
    pub(crate) roles: &'static [Role],
    /// How it shows to the rules. That of a wrong cipher is its ID.
    symptoms: &'static [&'static str],
    /// Media on which it shows.
    pub(super) showcase: Recipe,
    pub(super) flaws: &'static [Flaw],
}

/// One departure from the reference.
#[derive(Debug)]
pub(super) enum Flaw {
    Settings(fn(&mut Settings)),
    /// Changes how a sample is to be protected, before its record is written.
    Samples(fn(&mut SampleEdit<'_>)),
    Cipher(WrongCipher),
    /// Changes a `moov` or `moof`. Offsets are mended afterwards.
    Boxes(fn(&mut Mp4Box)),
    /// Changes one after its offsets were mended, and keeps its size.
    PlacedBoxes(fn(&mut Mp4Box)),
    Manifest(fn(&str) -> String),
    /// A decrypter leaves the boxes as they are.
    KeepsBoxes,
}

impl Fault {
    pub(crate) fn diagnosis(&self) -> Diagnosis {
        Diagnosis::new(self.id, self.description, self.hint)
    }

    /// What it takes for the fault to show, beyond one video track in a plain file under `cenc`.
    pub(crate) fn shows_with(&self) -> Option<String> {
        self.showcase.particulars().into_iter().reduce(|all, next| format!("{all}, {next}"))
    }

    fn note_if_idle(&self, has_acted: bool) {
        if !has_acted {
            let needs = self.shows_with().map(|needs| format!("; it shows with {needs}"));
            files::tell(format_args!(
                "note: {} changed nothing here{}",
                self.id,
                needs.unwrap_or_default()
            ));
        }
    }
}

pub(crate) fn all() -> impl Iterator<Item = &'static Fault> {
    REGISTRY.iter().copied().flatten()
}

pub(crate) fn find(id: &str) -> Option<&'static Fault> {
    all().find(|fault| fault.id == id)
}

/// Names the first of `faults`, with the others as fitting too.
pub(super) fn name(faults: impl IntoIterator<Item = &'static Fault>) -> Option<Diagnosis> {
    let mut faults = faults.into_iter();
    Some(faults.next()?.diagnosis().with_also_fitting(faults.map(|fault| fault.id)))
}

/// Names the faults that have one of these symptoms.
pub(super) fn diagnose(symptoms: &[&str]) -> Option<Diagnosis> {
    name(
        all().filter(|fault| {
            fault.symptoms.iter().chain([&fault.id]).any(|it| symptoms.contains(it))
        }),
    )
}

/// Each wrong cipher, with its symptom.
pub(super) fn wrong_ciphers() -> impl Iterator<Item = (&'static str, &'static WrongCipher)> {
    all().filter_map(|fault| Some((fault.id, wrong_cipher(fault.flaws)?)))
}

fn wrong_cipher(flaws: &'static [Flaw]) -> Option<&'static WrongCipher> {
    flaws.iter().find_map(|flaw| if let Flaw::Cipher(cipher) = flaw { Some(cipher) } else { None })
}

pub(super) fn edit_manifest(flaws: &[Flaw], manifest: String) -> String {
    flaws.iter().fold(
        manifest,
        |text, flaw| if let Flaw::Manifest(edit) = flaw { edit(&text) } else { text },
    )
}

/// The fault that `--fault` names.
fn chosen(id: &str, role: Role) -> Result<&'static Fault> {
    let Some(fault) = find(id) else {
        let nearest = scramcheck_vectors::nearest(id, all().map(|fault| fault.id));
        let hint = nearest.map_or("see `scramcheck list faults`".to_owned(), |it| {
            format!("did you mean `{it}`?")
        });
        return Err(Error::usage(format_args!(
            "--fault: common encryption has no fault `{id}`; {hint}"
        )));
    };
    if !fault.roles.contains(&role) {
        return Err(Error::usage(format_args!("--fault: {id} is not a fault of a {role}")));
    }
    Ok(fault)
}

/// `scramble --fault`.
pub(crate) fn scramble(id: &str, scrambling: Scrambling<'_>, files: Files<'_>) -> Result<()> {
    let fault = chosen(id, Role::Scrambler)?;
    let has_acted = Rc::new(Cell::new(false));
    let encrypter =
        |settings| Ok(FaultyEncrypter::new(settings, fault.flaws)?.reporting_to(&has_acted));
    convert::scramble_with(scrambling, files, encrypter, |manifest| {
        let edited = edit_manifest(fault.flaws, manifest.clone());
        has_acted.set(has_acted.get() || edited != manifest);
        edited
    })?;
    fault.note_if_idle(has_acted.get());
    Ok(())
}

/// `descramble --fault`.
pub(crate) fn descramble(
    id: &str,
    keys: &Keys,
    options: &DescrambleOptions,
    files: Files<'_>,
) -> Result<()> {
    let fault = chosen(id, Role::Descrambler)?;
    let decrypter = convert::descramble_with(keys, options, files, |keys| {
        FaultyDecrypter::new(keys, fault.flaws)
    })?;
    fault.note_if_idle(decrypter.has_acted);
    Ok(())
}

#[cfg(test)]
mod tests;
