//! Reading the user's text files, and writing ours so that nothing is lost.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::{Error, Place, Result};

/// The largest text file that is read whole: key files, target files, vectors, baselines, MPDs.
const MAX_TEXT_SIZE: u64 = 16 << 20;

/// Reads a text file as people save it: see [`decode_text`].
pub(crate) fn read_text(path: &Path) -> Result<String> {
    read_text_within(path, MAX_TEXT_SIZE)
}

/// Like [`read_text`], for a kind of file that has a limit of its own.
pub(crate) fn read_text_within(path: &Path, limit: u64) -> Result<String> {
    decode_text(&read_within(path, limit)?).at(path.display())
}

/// Reads a whole file, and refuses one of over `limit` bytes without reading the rest.
pub(crate) fn read_within(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes));
    if read.at(format_args!("cannot read {}", path.display()))? as u64 > limit {
        let (path, limit) = (path.display(), limit >> 20);
        return Err(Error::usage(format_args!("{path}: larger than the limit of {limit} MiB")));
    }
    Ok(bytes)
}

/// Text in an encoding that we do not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} is not valid {encoding} text; save the file as UTF-8")]
pub(crate) struct EncodingError {
    line: usize,
    encoding: &'static str,
}

impl EncodingError {
    fn after(valid: &[u8], encoding: &'static str) -> Self {
        Self { line: 1 + valid.iter().filter(|&&byte| byte == b'\n').count(), encoding }
    }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and turns CRLF and CR into LF.
///
/// A legacy code page cannot be told from another, so it is refused and not guessed.
pub(crate) fn decode_text(bytes: &[u8]) -> Result<String, EncodingError> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => decode_utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => str::from_utf8(bytes)
            .map_err(|error| EncodingError::after(&bytes[..error.valid_up_to()], "UTF-8"))?
            .to_owned(),
    };
    // Files joined with `cat` have a byte-order mark at each seam.
    Ok(text.replace('\u{FEFF}', "").replace("\r\n", "\n").replace('\r', "\n"))
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, EncodingError> {
    let (units, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    let error = |text: &str| EncodingError::after(text.as_bytes(), "UTF-16");
    for character in char::decode_utf16(units.iter().copied().map(unit)) {
        text.push(character.ok().filter(|&c| c != '\0').ok_or_else(|| error(&text))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(error(&text)) }
}

/// An output file that gets its name only when it is whole. Dropped, it leaves nothing behind.
#[derive(Debug)]
pub(crate) struct PendingFile {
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
    pub(crate) fn create(path: &Path) -> Result<Self> {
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
    pub(crate) fn file(&mut self) -> &mut File {
        match &mut self.sink {
            Sink::Temporary(file) => file.as_file_mut(),
            Sink::Direct(file) => file,
        }
    }

    /// Gives the file its name.
    pub(crate) fn commit(self) -> Result<()> {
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
pub(crate) fn write_atomically(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let mut file = PendingFile::create(path)?;
    file.write_all(contents.as_ref()).at(cannot_write(path))?;
    file.commit()
}

/// Writes to stdout, without colours unless it is a terminal. A reader that has had enough, such
/// as `head`, is no error.
pub(crate) fn print(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.at("cannot write to stdout"),
    }
}

/// Writes a line to stderr. If that is closed, nobody is there to tell.
pub(crate) fn tell(line: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_saved_form_gives_the_same_text() {
        for bytes in [
            &b"k\xC3\xA9\n1\n"[..],
            b"\xEF\xBB\xBFk\xC3\xA9\r\n1\r\n",
            b"k\xC3\xA9\r1\r",
            b"\xFF\xFEk\0\xE9\0\r\0\n\x001\0\n\0",
            b"\xFE\xFF\0k\0\xE9\0\n\x001\0\n",
            b"k\0\xE9\0\n\x001\0\n\0",
        ] {
            assert_eq!(decode_text(bytes).unwrap(), "ké\n1\n", "{bytes:02X?}");
        }
    }

    #[test]
    fn another_encoding_is_refused_with_its_line() {
        let message = |bytes| decode_text(bytes).unwrap_err().to_string();
        assert_eq!(message(b"a\n\xE9\n"), "line 2 is not valid UTF-8 text; save the file as UTF-8");
        assert!(message(b"\xFF\xFE\0\0a\0\0\0").starts_with("line 1 is not valid UTF-16"));
    }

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
