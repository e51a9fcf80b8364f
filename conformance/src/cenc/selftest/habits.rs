//! Correct media that other checkers have refused.

use std::io::Cursor;

use scramcheck_reference::cenc::mp4::{FourCc, Mp4Box, Source};
use scramcheck_reference::cenc::{Error, Kid, Saio, Scheme, Senc, Tenc};
use scramcheck_reports::{TestResult, Verdict};

use super::{check, is_finding};
use crate::cenc::check::Memory;
use crate::cenc::faults::{Flaw, PARTIAL_BLOCKS, each_box, remove_default_kid};
use crate::cenc::recipe::{Content, FILE_NAME, Keying, Layout, Recipe, WRAPPING_IV};
use crate::profile::Profile;

pub(super) struct Habit {
    pub(super) id: &'static str,
    pub(super) recipe: Recipe,
    make: fn(&Recipe, &[u8]) -> Result<Memory, Error>,
}

const fn as_the_reference(id: &'static str, recipe: Recipe) -> Habit {
    Habit { id, recipe, make: |recipe, original| recipe.package(original, &[]) }
}

pub(super) static ALL: [Habit; 14] = [
    as_the_reference("cenc-habit-iv-only-records", Recipe::AUDIO),
    as_the_reference("cenc-habit-clear-lead", Recipe { has_clear_lead: true, ..Recipe::DASH }),
    as_the_reference(
        "cenc-habit-clear-group",
        Recipe { has_clear_lead: true, ..Recipe::TWO_TRACKS },
    ),
    as_the_reference(
        "cenc-habit-counter-wrap",
        Recipe { iv: Some(WRAPPING_IV), ..Recipe::AWKWARD },
    ),
    as_the_reference("cenc-habit-cbc1", Recipe::TWO_TRACKS.under(Scheme::Cbc1)),
    as_the_reference("cenc-habit-empty-records", Recipe::TWO_TRACKS.under(Scheme::Cbcs)),
    as_the_reference(
        "cenc-habit-key-hierarchy",
        Recipe { content: Content::VideoAndAudio, ..Recipe::HIERARCHY },
    ),
    as_the_reference(
        "cenc-habit-key-per-class",
        Recipe { content: Content::UhdAndHd, keying: Keying::PerTrack, ..Recipe::DASH },
    ),
    Habit {
        id: "cenc-habit-partial-blocks",
        recipe: Recipe::VIDEO,
        make: |recipe, original| recipe.package(original, &PARTIAL_BLOCKS),
    },
    Habit {
        id: "cenc-habit-empty-senc",
        recipe: Recipe { layout: Layout::Fragmented, ..Recipe::AUDIO.under(Scheme::Cbcs) },
        make: |recipe, original| recipe.package(original, &[Flaw::Boxes(empty_senc)]),
    },
    Habit {
        id: "cenc-habit-no-senc",
        recipe: Recipe::AUDIO.under(Scheme::Cbcs),
        make: |recipe, original| recipe.package(original, &[Flaw::Boxes(free_senc)]),
    },
    Habit {
        id: "cenc-habit-zero-default-kid",
        recipe: Recipe { keying: Keying::Rotating, ..Recipe::DASH },
        make: |recipe, original| {
            recipe.package(
                original,
                &[Flaw::Boxes(zero_default_kid), Flaw::Manifest(remove_default_kid)],
            )
        },
    },
    Habit { id: "cenc-habit-records-in-mdat", recipe: Recipe::TWO_TRACKS, make: records_in_mdat },
    Habit {
        id: "cenc-habit-clear-content",
        recipe: Recipe::TWO_TRACKS,
        make: |_, original| Ok(Memory::default().with(FILE_NAME, original)),
    },
];

impl Habit {
    pub(super) fn checked(&self) -> Result<Vec<TestResult>, String> {
        let profile = if self.recipe.scheme.has_pattern() { Profile::Cenc } else { Profile::J1006 };
        let original = self.recipe.original();
        let files = (self.make)(&self.recipe, &original).map_err(|cause| cause.to_string())?;
        check(&files, &self.recipe, profile, Some(&original)).map_err(|cause| cause.to_string())
    }

    pub(super) fn result(&self) -> TestResult {
        let is_amiss = |it: &&TestResult| is_finding(it) || it.verdict == Verdict::Inconclusive;
        match self.checked().as_deref().map(|results| results.iter().find(is_amiss)) {
            Ok(None) => TestResult::pass(self.id, "correct, and passed"),
            Ok(Some(rule)) => {
                TestResult::fail(self.id, format!("correct, but {}: {}", rule.id, rule.message))
            }
            Err(cause) => TestResult::fail(self.id, cause),
        }
    }
}

fn empty_senc(parent: &mut Mp4Box) {
    each_box(parent, FourCc::SENC, &|senc| *senc = Senc::new(false, 0, &[]).to_box());
}

fn free_senc(parent: &mut Mp4Box) {
    each_box(parent, FourCc::SENC, &|senc| {
        *senc = Mp4Box::new(FourCc::FREE, vec![0; senc.data.len()])
    });
}

fn zero_default_kid(parent: &mut Mp4Box) {
    each_box(parent, FourCc::TENC, &|boxed| {
        if let Ok(mut tenc) = Tenc::parse(boxed) {
            tenc.defaults.kid = Kid::default();
            *boxed = tenc.to_box();
        }
    });
}

/// Appends an `mdat` with a copy of `moov`, points `saio` at the records in there, and blanks `senc`.
fn records_in_mdat(recipe: &Recipe, original: &[u8]) -> Result<Memory, Error> {
    let mut file = recipe.encrypt(original, &[])?;
    let (mut moov, _) = Source::new(Cursor::new(&file))?.movie()?;
    let mdat = Mp4Box::new(FourCc::MDAT, moov.to_bytes());
    let distance = file.len() as u64 + mdat.data_offset() - moov.offset();
    each_box(&mut moov, FourCc::SAIO, &|boxed| {
        if let Ok(mut saio) = Saio::parse(boxed) {
            saio.offsets.iter_mut().for_each(|offset| *offset += distance);
            *boxed = saio.to_box();
        }
    });
    free_senc(&mut moov);
    file[moov.offset() as usize..][..moov.size() as usize].copy_from_slice(&moov.to_bytes());
    file.extend(mdat.to_bytes());
    Ok(Memory::default().with(FILE_NAME, file))
}
