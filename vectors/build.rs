//! Lists the YAML files beside this script, so that a new file is embedded with no other change.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Folders that hold no vectors. Every other folder is a standard's.
const OTHER_FOLDERS: [&str; 5] = ["catalogue", "schema", "src", "target", "tests"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // With no `rerun-if-changed` line, Cargo watches the whole package, new files included.
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut vectors = Vec::new();
    let mut catalogue = Vec::new();
    for folder in names_in(&root)?.iter().filter(|name| root.join(name).is_dir()) {
        let files = names_in(&root.join(folder))?
            .into_iter()
            .filter(|name| name.ends_with(".yaml"))
            .map(|name| format!("{folder}/{name}"));
        if folder == "catalogue" {
            catalogue.extend(files);
        } else if !OTHER_FOLDERS.contains(&folder.as_str()) {
            vectors.extend(files);
        }
    }
    fs::write(out.join("vectors.rs"), table(&vectors)?)?;
    fs::write(out.join("catalogue.rs"), table(&catalogue)?)?;
    Ok(())
}

/// The visible entries of a folder, sorted so that the hash is the same on every system.
fn names_in(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
        .collect::<io::Result<Vec<_>>>()?;
    names.retain(|name| !name.starts_with('.'));
    names.sort();
    Ok(names)
}

/// A Rust expression: the slice of each file's name and text.
fn table(files: &[String]) -> Result<String, std::fmt::Error> {
    let mut table = String::from("&[\n");
    for name in files {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/", {name:?})"#);
        writeln!(table, "    ({name:?}, include_str!({path})),")?;
    }
    Ok(table + "]")
}
