//! The files of a pack. None may lead out of it.

use std::path::{Component, Path, PathBuf};

use scramcheck_core::error::{Context, Error, Result};
use scramcheck_io::files;
use scramcheck_reports::Fingerprint;
use serde::{Deserialize, Serialize};

/// The largest stream, record or recording that is read.
pub(super) const MAX_FILE_SIZE: u64 = 256 << 20;

/// The path of a regular file in `folder`, which no link takes elsewhere.
pub(super) fn inside(folder: &Path, name: impl AsRef<Path>) -> Result<PathBuf> {
    let (name, path) = (name.as_ref(), folder.join(&name));
    let is_plain = name.components().all(|part| matches!(part, Component::Normal(_)));
    if !is_plain || name.to_string_lossy().contains(char::is_control) {
        return Err(Error::usage(format_args!(
            "`{}` is not a path inside the pack",
            name.to_string_lossy().escape_debug()
        )));
    }
    let resolve =
        |path: &Path| path.canonicalize().at(format_args!("cannot read {}", path.display()));
    let (root, real) = (resolve(folder)?, resolve(&path)?);
    if real != root.join(name) {
        return Err(Error::usage(format_args!(
            "{} is a link, or lies behind one; a pack must hold the file itself",
            path.display()
        )));
    }
    real.is_file().then_some(()).ok_or("it is not a regular file").at(path.display()).map(|()| path)
}

/// A file that the manifest lists.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Hashed {
    /// From the pack's folder, with forward slashes.
    pub(super) path: String,
    sha256: String,
}

impl Hashed {
    pub(super) fn write(pack: &Path, path: String, content: &[u8]) -> Result<Self> {
        let full = pack.join(&path);
        let folder = full.parent().unwrap_or(pack);
        std::fs::create_dir_all(folder).at(format_args!("cannot create {}", folder.display()))?;
        files::write_atomically(&full, content)?;
        Ok(Self { path, sha256: Fingerprint::of(content).sha256 })
    }

    pub(super) fn is_of(&self, content: &[u8]) -> bool {
        Fingerprint::of(content).sha256.eq_ignore_ascii_case(&self.sha256)
    }

    /// The content, if it is what the manifest says.
    pub(super) fn read(&self, pack: &Path) -> Result<Vec<u8>> {
        let path = inside(pack, &self.path)?;
        let content =
            Some(files::read_within(&path, MAX_FILE_SIZE)?).filter(|content| self.is_of(content));
        content.ok_or_else(|| {
            Error::usage(format_args!(
                "{} has changed since it was exported: its SHA-256 is not the manifest's",
                path.display()
            ))
        })
    }

    /// Its line in a report, given the size of its content.
    pub(super) fn fingerprint(&self, size: usize) -> Fingerprint {
        let mut fingerprint = Fingerprint::of(&[]).named(&self.path);
        (fingerprint.size, fingerprint.sha256) = (size as u64, self.sha256.to_ascii_lowercase());
        fingerprint
    }
}
