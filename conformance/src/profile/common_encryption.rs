//! `cenc` and `j1006`. They work on MP4 files, which is the job of [`crate::cenc`].

use crate::keys::{KeyFormat, KeyTravel};

pub(super) const KEY_FORMAT: KeyFormat = KeyFormat::new(KeyTravel::Kid, "key", 16);
