//! Where the files to be judged are: on disk for `check`, in memory for `run` and `selftest`.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Cursor};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use scramcheck_reference::cenc::Error;
use scramcheck_reference::cenc::mp4::Source;

pub(crate) trait Files {
    fn open(&self, path: &Path) -> Result<Source<'static>, Error>;
}

pub(super) struct Disk;

impl Files for Disk {
    fn open(&self, path: &Path) -> Result<Source<'static>, Error> {
        let not_a_file = || {
            io::Error::other(
                "MP4 is read from a regular file, not from a pipe, a device, a folder or the network",
            )
        };
        let is_stream = path == Path::new("-") || path.to_string_lossy().contains("://");
        // Opening a FIFO would wait for a writer, so the kind of file is looked at first.
        let file = match fs::metadata(path) {
            Ok(metadata) if metadata.is_file() => File::open(path),
            Err(cause) if !is_stream => Err(cause),
            _ => Err(not_a_file()),
        };
        Source::new(file.map_err(|cause| Error::Read(cause.kind(), cause.to_string()))?)
    }
}

/// Files by name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Memory(pub(crate) BTreeMap<PathBuf, Arc<[u8]>>);

impl Memory {
    pub(crate) fn with(mut self, name: &str, bytes: impl Into<Arc<[u8]>>) -> Self {
        self.0.insert(name.into(), bytes.into());
        self
    }
}

impl Files for Memory {
    fn open(&self, path: &Path) -> Result<Source<'static>, Error> {
        let missing = || Error::Read(io::ErrorKind::NotFound, "no such file".into());
        Source::new(Cursor::new(Arc::clone(self.0.get(path).ok_or_else(missing)?)))
    }
}
