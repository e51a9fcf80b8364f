//! Writing a pack.

use std::fs;
use std::path::Path;

use scramcheck_reports::{Role, TestResult};

use super::manifest::{Hashed, Item, Manifest, VERSION};
use super::settings::Settings;
use super::{ANSWERS, MANIFEST, RECORDINGS, SHEET, answers, observed, sheet};
use crate::error::{Error, Place, Result};
use crate::files;
use crate::run::{Candidate, Plan, Selection, Trial};
use crate::target::Unreachable;

/// What goes into a pack.
#[derive(Debug)]
pub(crate) struct Order<'a> {
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) selection: Selection<'a>,
}

impl Order<'_> {
    /// Writes the pack into a new or empty folder, and gives the number of its streams.
    ///
    /// The manifest comes last, so a folder that has one is whole.
    pub(crate) fn export(&self, folder: &Path) -> Result<usize> {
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

    fn write(&self, folder: &Path) -> Result<usize> {
        let recordings = folder.join(RECORDINGS);
        fs::create_dir_all(&recordings).at(format_args!("cannot create {}", folder.display()))?;
        let (mut streams, mut skipped) = (Vec::new(), Vec::<TestResult>::new());
        for candidate in &self.candidates {
            let plan = Plan::new(candidate, &self.selection)?;
            for trial in &plan.trials {
                Unreachable::if_interrupted()?;
                streams.push(write_item(folder, trial)?);
            }
            let place = |it: TestResult| it.with_profile(plan.profile).with_role(plan.role);
            skipped.extend(plan.skipped.iter().cloned().map(place));
        }
        if streams.is_empty() {
            return Err(Error::usage("no case that was chosen has a stream"));
        }
        let options: Vec<_> = self.selection.filter.describe().collect();
        let manifest = Manifest {
            version: VERSION,
            suite_version: env!("CARGO_PKG_VERSION").into(),
            vector_hash: self.selection.library.hash(),
            seed: self.selection.seed,
            filter: (!options.is_empty()).then(|| options.join(" ")),
            streams,
            skipped,
        };
        files::write_atomically(&folder.join(SHEET), sheet::render(&manifest)?)?;
        files::write_atomically(&folder.join(ANSWERS), answers::blank(&manifest))?;
        let json = serde_json::to_string_pretty(&manifest).at(MANIFEST)?;
        files::write_atomically(&folder.join(MANIFEST), json + "\n")?;
        Ok(manifest.streams.len())
    }
}

fn write_item(folder: &Path, trial: &Trial) -> Result<Item> {
    let prefix = format!("{}-", trial.profile);
    let name = format!("{prefix}{}", trial.name.strip_prefix(&prefix).unwrap_or(&trial.name));
    let (job, (record, clear)) = (trial.job(), trial.store());
    let settings = Settings::from(&trial.bindings);
    let comments =
        trial.bindings.instructions(trial.profile).into_iter().map(|it| format!("# {it}"));
    let key_file: String =
        comments.chain(settings.key_lines().cloned()).map(|it| it + "\n").collect();
    let keys = Hashed::write(folder, format!("keys/{name}.txt"), key_file.as_bytes())?;
    let record = serde_json::to_vec(&record).at(&name)?;
    // Only `streams/` is for the modulator, so nothing else ends in `.ts`.
    let clear =
        (clear != *job.input).then(|| Hashed::write(folder, format!("judge/{name}.clear"), &clear));
    Ok(Item {
        profile: trial.profile,
        role: trial.role,
        description: trial.description(),
        question: (trial.role == Role::Descrambler).then(|| observed::question(trial)),
        bitrate: job.bitrate.bits_per_second(),
        seconds: job.bitrate.time_for(job.input.len()).as_millis() as f64 / 1e3,
        arguments: settings.arguments(trial.profile, &keys.path),
        settings,
        stream: Hashed::write(folder, format!("streams/{name}.ts"), &job.input)?,
        keys,
        clear: clear.transpose()?,
        record: Hashed::write(folder, format!("judge/{name}.json"), &record)?,
        name,
    })
}
