//! Reading the RSA keys of BISS-CA receivers.

use std::fs;
use std::path::Path;

use scramcheck_core::error::{Context, Error, Result};
use scramcheck_reference::biss::ca::{PrivateKey, PublicKey};

use crate::files;

/// The key in a file, or those in the `.pem` and `.pub` files of a folder, in the order of their names.
pub fn read_public(path: &Path) -> Result<Vec<PublicKey>> {
    let read = |path: &Path| PublicKey::from_pem(&files::read_text(path)?).at(path.display());
    if !path.is_dir() {
        return Ok(vec![read(path)?]);
    }
    let paths = fs::read_dir(path).and_then(|it| it.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<std::path::PathBuf> =
        paths.at(format_args!("cannot read {}", path.display()))?;
    let is_hidden =
        |path: &Path| path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
    paths.retain(|it| {
        !is_hidden(it)
            && it
                .extension()
                .is_some_and(|it| it.eq_ignore_ascii_case("pem") || it.eq_ignore_ascii_case("pub"))
    });
    paths.sort();
    if paths.is_empty() {
        return Err(Error::usage(format_args!(
            "{} has no file that ends in .pem or .pub",
            path.display()
        )));
    }
    paths.iter().map(|path| read(path)).collect()
}

pub fn read_private(path: &Path) -> Result<PrivateKey> {
    // The key itself may have been given in place of its file, and must not be repeated.
    if path.as_os_str().as_encoded_bytes().windows(5).any(|it| it == b"-----") {
        return Err(Error::usage("give the name of the key's file, not the key"));
    }
    PrivateKey::from_pem(&files::read_text(path)?).at(path.display())
}
