//! Writes the seeds into the corpora. Inputs with other names, such as regressions, stay.

use std::{fs, io};

fn main() -> io::Result<()> {
    for target in scramcheck_fuzz::TARGETS {
        let corpus = target.corpus();
        fs::create_dir_all(&corpus)?;
        for entry in fs::read_dir(&corpus)? {
            let entry = entry?;
            if entry.file_name().to_string_lossy().starts_with("seed-") {
                fs::remove_file(entry.path())?;
            }
        }
        for (number, seed) in (target.seeds)().into_iter().enumerate() {
            fs::write(corpus.join(format!("seed-{number:02}")), seed)?;
        }
    }
    Ok(())
}
