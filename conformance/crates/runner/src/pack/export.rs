//! Writing a pack.

use std::fs;
use std::path::{Path, PathBuf};

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::iut::Iut;
use scramcheck_core::playout::Playout;
use scramcheck_core::port::{Bitrate, Unreachable};
use scramcheck_core::suite::{PackedGroup, Plan, Selection, StoredGroup};
use scramcheck_io::files;
use scramcheck_io::target::instructions;
use scramcheck_reference::biss::ca::PrivateKey;
use scramcheck_reports::{Fingerprint, TestResult};
use scramcheck_vectors::Library;

use super::files::{Hashed, MAX_FILE_SIZE};
use super::manifest::{Item, Manifest, Question, VERSION};
use super::options::Options;
use super::settings::{Settings, TEST_PRIVATE_KEY, TEST_PUBLIC_KEY};
use super::{ANSWERS, MANIFEST, RECORDINGS, SHEET, answers, sheet};
use crate::{programme, suites};

/// A rate that is not given is a whole number of these, in bits a second.
const RATE_STEP: u64 = 1_000_000;

/// What goes into a pack.
#[derive(Debug)]
pub struct PackSpec<'a> {
    /// They differ only in their profiles.
    pub iuts: Vec<Iut>,
    pub selection: Selection<'a>,
    /// Without it, the pack is of version 1, as release 1 wrote it.
    pub playout: Option<Playout>,
    /// The lab's own programme, and its own folders of vectors.
    pub programme: Option<&'a Path>,
    pub vector_folders: &'a [PathBuf],
    pub cancel: &'a Cancel,
}

/// What a pack has come to.
#[derive(Debug)]
pub struct Exported {
    pub streams: usize,
    pub rate: Option<Bitrate>,
    pub manifest: Fingerprint,
}

/// What the pack calls the stream of a test group.
pub(super) fn stream_name(iut: &Iut, group: &str) -> String {
    let prefix = format!("{}-", iut.profile);
    format!("{prefix}{}", group.strip_prefix(&prefix).unwrap_or(group))
}

impl PackSpec<'_> {
    /// Writes the pack into a new or empty folder.
    ///
    /// The manifest comes last, so a folder that has one is whole.
    pub fn export(&self, folder: &Path) -> Result<Exported> {
        let is_new = !folder.exists();
        if !is_new && fs::read_dir(folder).at(folder.display())?.next().is_some() {
            let folder = folder.display();
            return Err(Error::usage(format_args!(
                "{folder} is not empty, and may hold recordings; name a new folder"
            )));
        }
        let written = self.write(folder);
        if written.is_err() {
            // All that is in it is ours.
            for path in fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()) {
                let _ = fs::remove_dir_all(&path).or_else(|_| fs::remove_file(&path));
            }
            let _ = is_new && fs::remove_dir(folder).is_ok();
        }
        written
    }

    fn plan(&self, iut: &Iut) -> Result<Box<dyn Plan>> {
        Unreachable::if_cancelled(self.cancel)?;
        suites::of(iut.profile)
            .plan(iut, &Selection { is_for_pack: true, ..self.selection.clone() })
    }

    /// The rate that was asked for, if every stream fits it, or else the lowest round one that does.
    fn rate_for(&self, iuts: &[Iut], playout: Playout) -> Result<Bitrate> {
        let (mut needed, mut longest) = (Bitrate::new(RATE_STEP), playout.length);
        for iut in iuts {
            let plan = self
                .plan(&Iut { playout: Some(Playout { rate: None, ..playout }), ..iut.clone() })?;
            for job in plan.groups().into_iter().filter_map(|group| group.stream()) {
                (needed, longest) =
                    (needed.max(job.bitrate), longest.max(job.bitrate.time_for(job.input.len())));
            }
        }
        let round = Bitrate::new(needed.bits_per_second().next_multiple_of(RATE_STEP));
        let rate = playout.rate.unwrap_or(round);
        if rate < needed {
            Err(Error::usage(format_args!("--rate: these streams need at least {needed}")))
        } else if rate.bits_per_second() > super::options::FASTEST {
            Err(Error::usage(format_args!(
                "--rate: the most is {}",
                Bitrate::new(super::options::FASTEST)
            )))
        } else if rate.time_for(MAX_FILE_SIZE as usize) < longest {
            let (seconds, limit) = (longest.as_secs(), MAX_FILE_SIZE >> 20);
            Err(Error::usage(format_args!(
                "at {rate}, the longest stream ({seconds} s) would be over the limit of {limit} MiB; choose a lower rate or shorter streams"
            )))
        } else {
            Ok(rate)
        }
    }

    /// Copies in all that `grade` needs to make the streams again, and gives the IUTs as it will.
    fn write_options(&self, folder: &Path, playout: Playout) -> Result<(Options, Vec<Iut>)> {
        let mut options = Options::of(&self.iuts, playout, self.selection.endurance);
        if let Some(path) = self.programme {
            let packets = programme::read(path, self.cancel)?;
            programme::give_to(&mut self.iuts.clone(), &packets, path)?;
            options.programme = Some(Hashed::write(
                folder,
                "judge/programme.clear".into(),
                packets.as_flattened(),
            )?);
        }
        for own in self.vector_folders {
            for path in Library::files_in(own).map_err(Error::usage)? {
                let name = format!("judge/vectors-{}.yaml", options.vectors.len() + 1);
                options.vectors.push(Hashed::write(
                    folder,
                    name,
                    files::read_text(&path)?.as_bytes(),
                )?);
            }
        }
        options.rate = RATE_STEP;
        options.rate = self.rate_for(&options.iuts(folder)?, playout)?.bits_per_second();
        options.iuts(folder).map(|iuts| (options, iuts))
    }

    fn write(&self, folder: &Path) -> Result<Exported> {
        let recordings = folder.join(RECORDINGS);
        fs::create_dir_all(&recordings).at(format_args!("cannot create {}", folder.display()))?;
        let (options, iuts) =
            self.playout.map(|it| self.write_options(folder, it)).transpose()?.unzip();
        let mut screen = Vec::new();
        let (mut streams, mut skipped) = (Vec::new(), Vec::<TestResult>::new());
        for iut in iuts.as_ref().unwrap_or(&self.iuts) {
            if iut.profile.key_format().key_pairs {
                let key = PrivateKey::example();
                Hashed::write(folder, TEST_PUBLIC_KEY.into(), key.public().to_pem().as_bytes())?;
                Hashed::write(folder, TEST_PRIVATE_KEY.into(), key.to_pem().as_bytes())?;
            }
            let plan = self.plan(iut)?;
            for group in plan.groups() {
                Unreachable::if_cancelled(self.cancel)?;
                if let Some(packed) = group.packed() {
                    if streams.is_empty() {
                        screen = packed.screen();
                    }
                    streams.push(write_item(folder, iut, group.name(), packed)?);
                }
            }
            skipped.extend_from_slice(plan.skipped());
        }
        if streams.is_empty() {
            return Err(Error::usage("no case that was chosen has a stream"));
        }
        let filter: Vec<_> = self.selection.filter.describe().collect();
        let rate = options.as_ref().map(|options| Bitrate::new(options.rate));
        let manifest = Manifest {
            version: if options.is_some() { VERSION } else { 1 },
            edition: options.is_some().then_some(self.selection.edition.number()),
            suite_version: env!("CARGO_PKG_VERSION").into(),
            vector_hash: self.selection.library.hash(),
            seed: self.selection.seed,
            filter: (!filter.is_empty()).then(|| filter.join(" ")),
            options,
            streams,
            skipped,
        };
        let json = serde_json::to_string_pretty(&manifest).at(MANIFEST)? + "\n";
        let fingerprint = Fingerprint::of(json.as_bytes());
        files::write_atomically(
            &folder.join(SHEET),
            sheet::render(&manifest, &fingerprint, &screen)?,
        )?;
        files::write_atomically(&folder.join(ANSWERS), answers::blank(&manifest))?;
        files::write_atomically(&folder.join(MANIFEST), json)?;
        Ok(Exported { streams: manifest.streams.len(), rate, manifest: fingerprint })
    }
}

fn write_item(folder: &Path, iut: &Iut, name: &str, group: &dyn PackedGroup) -> Result<Item> {
    let name = stream_name(iut, name);
    let StoredGroup { sent, clear, bitrate, bindings } = group.store();
    let record = iut
        .playout
        .is_none()
        .then(|| Hashed::write(folder, format!("judge/{name}.json"), &group.record()));
    let settings = Settings::from(&bindings);
    let comments = instructions(&bindings, iut.profile).into_iter().map(|it| format!("# {it}"));
    let key_file: String =
        comments.chain(settings.key_lines().cloned()).map(|it| it + "\n").collect();
    let keys = Hashed::write(folder, format!("keys/{name}.txt"), key_file.as_bytes())?;
    // Only `streams/` is for the modulator, so nothing else ends in `.ts`.
    let clear =
        (clear != sent).then(|| Hashed::write(folder, format!("judge/{name}.clear"), &clear));
    Ok(Item {
        profile: iut.profile,
        role: iut.role,
        description: group.description(),
        question: group.question().map(|it| Question { text: it.text, expected: it.expected }),
        bitrate: bitrate.bits_per_second(),
        seconds: bitrate.time_for(sent.len()).as_millis() as f64 / 1e3,
        arguments: settings.arguments(iut.profile, iut.role, &keys.path),
        settings,
        stream: Hashed::write(folder, format!("streams/{name}.ts"), &sent)?,
        keys,
        clear: clear.transpose()?,
        record: record.transpose()?,
        loops: iut.playout.map(|_| group.loops()),
        name,
    })
}
