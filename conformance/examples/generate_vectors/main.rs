//! Writes every generated file of the repository: the vectors, their schemas and the coverage page.
//!
//! ```text
//! cargo run --example generate_vectors
//! ```

mod biss_ca;
mod biss_ecms;
mod biss_words;
mod cases;
mod cenc;
mod coverage;
mod descriptors;
mod encodings;
mod mpeg2dcf;
mod packets;
mod payloads;
mod sections;

use std::path::{Path, PathBuf};
use std::{fs, io};

use scramcheck_vectors::{VectorFile, schema};

/// Gives a family's files, named from `vectors/`.
type Family = fn() -> Vec<(&'static str, VectorFile)>;

const FAMILIES: &[Family] = &[
    payloads::files,
    biss_words::files,
    biss_ecms::files,
    biss_ca::files,
    descriptors::files,
    sections::files,
    packets::files,
    mpeg2dcf::files,
    cenc::files,
];

const HEADER: &str = "\
# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
";

fn main() -> io::Result<()> {
    for (name, text) in generated() {
        let path = repository().join(name);
        // An untouched file does not make Cargo build the vectors again.
        if fs::read_to_string(&path).ok().as_ref() != Some(&text) {
            fs::create_dir_all(path.parent().unwrap_or(&path))?;
            fs::write(path, text)?;
        }
    }
    Ok(())
}

/// The path in the repository and the text of each file.
fn generated() -> Vec<(String, String)> {
    let vectors: Vec<_> = FAMILIES.iter().flat_map(|files| files()).collect();
    let cases: Vec<_> = vectors.iter().flat_map(|(_, file)| &file.cases).collect();
    let mut files = vec![
        ("docs/coverage.md".to_owned(), coverage::page(&cases)),
        ("vectors/schema/vectors-v1.json".to_owned(), schema::vectors()),
        ("vectors/schema/catalogue-v1.json".to_owned(), schema::catalogue()),
    ];
    for (name, file) in vectors {
        files.push((format!("vectors/{name}"), format!("{HEADER}{}", file.to_yaml())));
    }
    files
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

#[cfg(test)]
mod tests {
    use scramcheck_vectors::Library;

    use super::*;

    #[test]
    fn the_committed_files_are_the_generated_ones() {
        let stale: Vec<_> = generated()
            .into_iter()
            .filter(|(name, text)| {
                fs::read_to_string(repository().join(name)).ok().as_ref() != Some(text)
            })
            .map(|(name, _)| name)
            .collect();
        assert!(stale.is_empty(), "run `cargo run --example generate_vectors` for {stale:?}");
    }

    #[test]
    fn every_vector_file_has_a_generator() {
        let generated = generated();
        for (name, _) in Library::embedded_files() {
            let path = format!("vectors/{name}");
            assert!(generated.iter().any(|(name, _)| *name == path), "nothing generates {path}");
        }
    }
}
