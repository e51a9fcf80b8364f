//! `check` for an MP4 file, an initialization segment with its media segments, or a local MPD.

mod checker;
mod files;
mod keyring;
mod media;
mod options;
mod original;
mod walk;

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use scramcheck_reference::cenc::mp4::{FourCc, Source};
use scramcheck_reports::{Command, Report, Verdict};

use self::checker::Checker;
pub(super) use self::checker::{Brief, Judgement};
use self::files::Files;
pub(super) use self::files::Memory;
pub(super) use self::keyring::Keyring;
pub(super) use self::media::{Media, TrackSummary};
pub(crate) use self::options::Options;
pub(super) use self::original::{Counterpart, Original};
use super::mpd::{Mpd, Part};
use crate::error::{Error, Place, Result};
use crate::keys::Keys;
use crate::profile::Profile;

/// How much of a file is read to tell what it is.
const SNIFF_BYTES: u64 = 64;

/// Whether the file is MP4 or XML, and so is not for the transport stream rules.
pub(crate) fn claims(path: &Path) -> bool {
    let is_mp4 = || {
        let header = files::Disk.open(path).and_then(|mut source| source.header_at(0));
        header.is_ok() || matches!(header, Err(scramcheck_reference::cenc::Error::Malformed { .. }))
    };
    is_mp4() || is_xml(path)
}

fn is_xml(path: &Path) -> bool {
    let mut start = Vec::new();
    // A pipe is left alone, as reading would take its first bytes away.
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(SNIFF_BYTES).read_to_end(&mut start));
    }
    // Byte-order marks and the zeros of UTF-16 go with the white space.
    start.retain(u8::is_ascii_graphic);
    [&b"<?xml"[..], b"<MPD", b"<!--", b"<!DOCTYPE"].iter().any(|tag| start.starts_with(tag))
        || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mpd"))
}

/// Judges `inputs`: one MPD, or MP4 files of which each one with a `moov` starts a new stream.
pub(crate) fn report(
    inputs: &[PathBuf],
    profile: Option<Profile>,
    keys: &Keys,
    clear: Option<&Path>,
    options: &Options,
) -> Result<Report> {
    let (first, others) = inputs.split_first().ok_or_else(|| Error::usage("give an input"))?;
    let is_presentation = is_xml(first);
    if let Some(mpd) = inputs.iter().find(|input| !others.is_empty() && is_xml(input)) {
        return Err("an MPD names its own segments; give it alone").at(mpd.display());
    }
    let brief = Brief {
        profile: options.profile(profile)?,
        keyring: Keyring::new(keys, options.eml_key()?)?,
        original: clear.map(|path| Original::open(&files::Disk, path)).transpose()?,
        class_kids: options.class_kids(is_presentation)?,
        claims_hierarchy: options.claims_hierarchy(),
    };
    let (held_to, has_keys) = (brief.profile, !brief.keyring.is_empty());
    let mut checker = Checker::new(&files::Disk, brief);
    if is_presentation {
        let folder = first.parent().unwrap_or(Path::new(""));
        let mpd = Mpd::parse(&crate::files::read_text(first)?, folder).at(first.display())?;
        checker.presentation(&first.display().to_string(), &mpd)?;
    } else {
        for stream in streams(inputs)? {
            checker.stream(&stream)?;
        }
    }

    let subject = match others.len() {
        0 => first.display().to_string(),
        more => format!("{} and {more} more", first.display()),
    };
    let mut report = Report::new(Command::Check, subject);
    if profile.is_none() && held_to == Profile::Cenc {
        report.notes.push(
            "Assumed the profile cenc. --profile j1006 adds the rules of ITU-T J.1006.".into(),
        );
    }
    let asked =
        Asked { encryption: profile.is_some(), decryption: has_keys, comparison: clear.is_some() };
    fill(&mut report, checker.finish(), asked);
    Ok(report)
}

/// Judges the MP4 file or the MPD called `input` among `files`.
pub(super) fn in_memory(files: &Memory, input: &str, brief: Brief) -> Result<Judgement> {
    let mut checker = Checker::new(files, brief);
    match files.0.get(Path::new(input)).filter(|_| input.ends_with(".mpd")) {
        Some(bytes) => {
            let text = crate::files::decode_text(bytes).at(input)?;
            checker.presentation(input, &Mpd::parse(&text, Path::new("")).at(input)?)?;
        }
        None => checker.stream(&[Part::whole(input)])?,
    }
    Ok(checker.finish())
}

/// Like [`report`] on the first of `files`, with no access to the disk.
#[cfg(feature = "fuzzing")]
pub(crate) fn check_in_memory(
    files: &[(&str, &[u8])],
    profile: Profile,
    keys: &Keys,
) -> Result<Report> {
    let &(input, _) = files.first().ok_or_else(|| Error::usage("give an input"))?;
    let files = files.iter().fold(Memory::default(), |all, &(name, bytes)| all.with(name, bytes));
    let judgement = in_memory(&files, input, Brief::new(profile, Keyring::new(keys, None)?, None))?;
    let mut report = Report::new(Command::Check, input);
    fill(&mut report, judgement, Asked { encryption: true, decryption: false, comparison: false });
    Ok(report)
}

/// What the user's options say should be judged.
#[derive(Clone, Copy, Debug)]
struct Asked {
    encryption: bool,
    decryption: bool,
    comparison: bool,
}

fn fill(report: &mut Report, Judgement { results, media, gaps }: Judgement, asked: Asked) {
    let total = |count: fn(&TrackSummary) -> u64| -> u64 {
        media.iter().flat_map(|media| media.tracks.values()).map(count).sum()
    };
    let (encrypted, decrypted) = (total(|it| it.encrypted), total(|it| it.decrypted));
    let compared = total(|it| it.compared);
    let has_failed = results.iter().any(|result| result.verdict == Verdict::Fail);
    report.notes.extend(match (encrypted, decrypted, compared) {
        (0, ..) if has_failed || !gaps.is_empty() => None,
        (0, ..) => Some("No sample is encrypted.".to_owned()),
        (_, 0, _) => Some("Nothing was decrypted, so the cipher was not judged.".to_owned()),
        (_, _, 0) => Some(format!(
            "Decrypted {decrypted} of {encrypted} encrypted samples and looked at their syntax. \
             Only --clear shows that every byte is right."
        )),
        _ => Some(format!(
            "Decrypted {decrypted} of {encrypted} encrypted samples, and compared {compared} \
             samples with the original."
        )),
    });
    let unanswered = [
        (total(|it| it.samples) == 0, "there are no samples; give the media segments too"),
        (
            encrypted == 0 && (asked.encryption || asked.decryption),
            "there is no encryption to judge",
        ),
        (asked.decryption && decrypted == 0, "no key that was given is for a KID of this media"),
        (asked.comparison && compared == 0, "no sample could be compared with the original"),
    ];
    let unanswered = unanswered.into_iter().find(|&(holds, _)| holds && !has_failed);
    report.incomplete = match gaps.as_slice() {
        [] => unanswered.map(|(_, reason)| reason.to_owned()),
        [only] => Some(only.clone()),
        [first, others @ ..] => Some(format!("{first} (and {} more)", others.len())),
    };
    report.tables.push(media::table(&media));
    report.results = results;
}

/// Sorts files into streams. A shell lists names by the alphabet, so the first initialization
/// segment may stand among its media segments, and be named twice.
fn streams(inputs: &[PathBuf]) -> Result<Vec<Vec<Part>>> {
    let mut streams = vec![Vec::new()];
    let mut has_started = false;
    let mut seen = HashSet::new();
    for path in inputs.iter().filter(|&path| seen.insert(path)) {
        let starts_stream = has_moov(&mut files::Disk.open(path).at(path.display())?);
        if starts_stream && has_started {
            streams.push(Vec::new());
        }
        has_started |= starts_stream;
        if let Some(stream) = streams.last_mut() {
            stream.insert(if starts_stream { 0 } else { stream.len() }, Part::whole(path));
        }
    }
    Ok(streams)
}

fn has_moov(source: &mut Source<'_>) -> bool {
    let mut next = 0;
    while let Ok(Some(header)) = source.header_at(next) {
        if header.kind == FourCc::MOOV {
            return true;
        }
        next = header.end();
    }
    false
}
