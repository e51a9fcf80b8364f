//! Reading the user's text files, and writing ours so that nothing is lost.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::{fs, io};

use scramcheck_core::error::{Context, Error, Result};
pub use scramcheck_core::text::decode_text;
use scramcheck_reports::Fingerprint;
use tempfile::NamedTempFile;

/// The largest text file that is read whole: key files, target files, vectors, baselines, MPDs.
const MAX_TEXT_SIZE: u64 = 16 << 20;

/// Reads a text file as people save it: see [`decode_text`].
pub fn read_text(path: &Path) -> Result<String> {
    read_text_within(path, MAX_TEXT_SIZE)
}

/// Like [`read_text`], for a kind of file that has a limit of its own.
pub fn read_text_within(path: &Path, limit: u64) -> Result<String> {
    decode_text(&read_within(path, limit)?).at(path.display())
}

/// Reads a whole file, and refuses one of over `limit` bytes without reading the rest.
pub fn read_within(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes));
    if read.at(format_args!("cannot read {}", path.display()))? as u64 > limit {
        let (path, limit) = (path.display(), limit >> 20);
        return Err(Error::usage(format_args!("{path}: larger than the limit of {limit} MiB")));
    }
    Ok(bytes)
}

/// The size and the hash of a file, under its path.
pub fn fingerprint(path: &Path) -> Result<Fingerprint> {
    let read = File::open(path).and_then(Fingerprint::read);
    Ok(read.at(format_args!("cannot read {}", path.display()))?.named(path.display()))
}

/// An output file that gets its name only when it is whole. Dropped, it leaves nothing behind.
#[derive(Debug)]
pub struct PendingFile {
    path: PathBuf,
    sink: Sink,
}

#[derive(Debug)]
enum Sink {
    Temporary(NamedTempFile),
    /// A device or a FIFO, which a rename would replace.
    Direct(File),
}

impl PendingFile {
    pub fn create(path: &Path) -> Result<Self> {
        Self::open(path).at(cannot_write(path))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            let sink = Sink::Direct(File::options().write(true).open(path)?);
            return Ok(Self { path: path.to_owned(), sink });
        }
        // The file behind a symbolic link is replaced, and the link stays.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = path.parent().ok_or(io::ErrorKind::InvalidFilename)?;
        // Opened here so that it gets the usual permissions, not a temporary file's private ones.
        let create =
            |name: &Path| File::options().read(true).write(true).create_new(true).open(name);
        let file = tempfile::Builder::new().prefix(".scramcheck-").make_in(folder, create)?;
        if let Some(metadata) = existing {
            file.as_file().set_permissions(metadata.permissions())?;
        }
        Ok(Self { path, sink: Sink::Temporary(file) })
    }

    /// The file to write to, and to seek in.
    pub fn file(&mut self) -> &mut File {
        match &mut self.sink {
            Sink::Temporary(file) => file.as_file_mut(),
            Sink::Direct(file) => file,
        }
    }

    /// Gives the file its name.
    pub fn commit(self) -> Result<()> {
        match self.sink {
            Sink::Temporary(file) => {
                file.persist(&self.path).map(drop).map_err(|e| e.error).at(cannot_write(&self.path))
            }
            Sink::Direct(_) => Ok(()),
        }
    }
}

impl Write for PendingFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file().flush()
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

/// Writes a whole file, or leaves what was there.
pub fn write_atomically(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let mut file = PendingFile::create(path)?;
    file.write_all(contents.as_ref()).at(cannot_write(path))?;
    file.commit()
}

/// Writes to stdout, without colours unless it is a terminal. A reader that has had enough, such
/// as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.at("cannot write to stdout"),
    }
}

/// Writes a line to stderr. If that is closed, nobody is there to tell.
pub fn tell(line: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_over_the_limit_is_refused() {
        let file = NamedTempFile::new().unwrap();
        file.as_file().set_len(MAX_TEXT_SIZE + 1).unwrap();
        let message = read_text(file.path()).unwrap_err().to_string();
        assert!(message.ends_with("larger than the limit of 16 MiB"), "{message}");
    }

    #[test]
    fn an_unfinished_file_leaves_the_old_one_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        write_atomically(&path, "old").unwrap();
        PendingFile::create(&path).unwrap().write_all(b"half").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
