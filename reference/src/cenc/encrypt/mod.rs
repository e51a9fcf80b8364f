//! Encrypting a file.

mod records;
mod settings;
mod track;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Read, Seek, Write};

pub use settings::{CommonSystem, KeySchedule, ProtectionSystem, Settings};
use track::{TableEdit, TrackEncrypter};

use super::error::{Error, Result};
use super::mp4::{FourCc, Movie, Mp4Box, STBL_PATH, Source, Tfhd, TrackId};
use super::{AesKey, ContentKey, Iv, Kid, Rewriter, SampleCipher, SampleProtection, SampleQueue};
use super::{Pssh, TableProtection, Transform};

/// Encrypts a whole file, plain or fragmented.
///
/// ```no_run
/// use std::fs::File;
/// use std::io::BufWriter;
///
/// use scramcheck_reference::cenc::{self, AesKey, ContentKey, Iv, Kid, Scheme, Settings};
///
/// # let random_bytes = [0; 8];
/// let key = ContentKey { kid: Kid([1; 16]), key: AesKey([2; 16]) };
/// let settings = Settings::new(Scheme::Cenc, key, Iv::Short(random_bytes));
/// cenc::encrypt(settings, File::open("clear.mp4")?, BufWriter::new(File::create("cenc.mp4")?))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the settings do not suit the scheme, the file is malformed or encrypted already, or a track
/// that has a key would stay clear.
pub fn encrypt(settings: Settings, input: impl Read + Seek, mut output: impl Write) -> Result<()> {
    let mut rewriter = Rewriter::new(Encrypter::new(settings)?);
    let mut source = Source::new(input)?;
    // A second `moov` would start the clear lead and the crypto-periods again.
    source.movie()?;
    rewriter.rewrite(&mut source, &mut output)?;
    rewriter.finish().map(drop)
}

/// The [`Transform`] that encrypts. Its IVs run on from file to file, so one encrypter can serve
/// every segment of a presentation.
#[derive(Clone, Debug)]
pub struct Encrypter {
    settings: Settings,
    next_iv: Iv,
    tracks: BTreeMap<TrackId, TrackEncrypter>,
    keys: BTreeMap<Kid, AesKey>,
}

impl Encrypter {
    /// An encrypter with these settings.
    ///
    /// # Errors
    ///
    /// If they do not suit the scheme.
    pub fn new(settings: Settings) -> Result<Self> {
        let Settings { scheme, first_iv, pattern, crypto_period, .. } = settings;
        let problem = if !scheme.is_counter_mode() && matches!(first_iv, Iv::Short(_)) {
            format!("the scheme {scheme} takes IVs of 16 bytes, not 8")
        } else if pattern.crypt() == 0 && pattern.skip() > 0 {
            format!("the pattern {pattern} would encrypt nothing")
        } else if crypto_period.is_some_and(|period| period.is_zero()) {
            "the crypto-period must be longer than 0".to_owned()
        } else {
            return Ok(Self {
                settings,
                next_iv: first_iv,
                tracks: BTreeMap::new(),
                keys: BTreeMap::new(),
            });
        };
        Err(Error::Unsupported(problem))
    }

    /// Remembers the keys of these tables, and lists each once.
    fn note_keys(&mut self, edits: &[TableEdit]) -> Result<Vec<ContentKey>> {
        let mut listed = BTreeSet::new();
        let mut keys = Vec::new();
        for &key in edits.iter().flat_map(|edit| &edit.keys) {
            if self.keys.insert(key.kid, key.key).is_some_and(|other| other != key.key) {
                return Err(Error::Unsupported(format!("KID {} has two different keys", key.kid)));
            }
            keys.extend(listed.insert(key.kid).then_some(key));
        }
        Ok(keys)
    }

    fn edit_moov(&self, movie: &Movie, moov: &mut Mp4Box, edits: Vec<TableEdit>) -> Result<()> {
        for ((trak, track), edit) in moov.all_mut(FourCc::TRAK).zip(&movie.tracks).zip(edits) {
            let stbl = trak.require_mut(&STBL_PATH)?;
            replace_protection(stbl, edit.boxes);
            if let Some(encrypter) = self.tracks.get(&track.id) {
                let entries = encrypter.entries(&self.settings, track, movie.is_fragmented);
                stbl.require_mut(&[FourCc::STSD])?.set_entries(entries);
            }
        }
        Ok(())
    }
}

fn edit_moof(moof: &mut Mp4Box, edits: Vec<TableEdit>) -> Result<()> {
    for (traf, edit) in moof.all_mut(FourCc::TRAF).zip(edits) {
        Tfhd::edit(traf, |tfhd| tfhd.entry = edit.clear_entry.or(tfhd.entry))?;
        replace_protection(traf, edit.boxes);
    }
    Ok(())
}

/// Some decrypters leave the old boxes in a clear file, where a reader would find them first.
fn replace_protection(table: &mut Mp4Box, boxes: Vec<Mp4Box>) {
    table.children.retain(|child| !TableProtection::owns(child));
    table.children.extend(boxes);
}

impl Transform for Encrypter {
    fn edit(
        &mut self,
        movie: &Movie,
        parent: &mut Mp4Box,
        source: &mut Source<'_>,
        queue: &mut SampleQueue,
    ) -> Result<()> {
        let is_moov = parent.kind == FourCc::MOOV;
        for track in movie.tracks.iter().filter(|_| is_moov) {
            self.tracks
                .extend(TrackEncrypter::new(&self.settings, track)?.map(|new| (track.id, new)));
        }
        let mut edits = Vec::new();
        for table in movie.sample_tables(parent)? {
            table.check_entries()?;
            edits.push(match self.tracks.get_mut(&table.track.id) {
                Some(track) => {
                    track.encrypt(&self.settings, &mut self.next_iv, &table, source, queue)?
                }
                None => TableEdit::default(),
            });
        }

        let keys = self.note_keys(&edits)?;
        let systems = self.settings.systems.iter().filter(|_| !keys.is_empty());
        let headers: Vec<_> = if is_moov {
            self.edit_moov(movie, parent, edits)?;
            systems.map(|system| system.movie_header(&keys)).collect()
        } else {
            edit_moof(parent, edits)?;
            let rotates = self.settings.crypto_period.is_some();
            systems.filter(|_| rotates).filter_map(|system| system.fragment_header(&keys)).collect()
        };
        parent.children.retain(|child| !Pssh::owns(child));
        parent.children.extend(headers.iter().map(Pssh::to_box));
        Ok(())
    }

    fn apply(&mut self, protection: &SampleProtection, sample: &mut [u8]) -> Result<()> {
        let key = self.keys.get(&protection.kid).ok_or(Error::NoKey(protection.kid))?;
        SampleCipher::new(key).encrypt(protection, sample)
    }

    /// Fails if no track had a key, or one that had stayed clear: the output is then not protected.
    fn finish(&self) -> Result<()> {
        if self.tracks.is_empty() {
            return Err(Error::Unsupported("there is no track to encrypt".into()));
        }
        match self.tracks.iter().find(|(_, track)| track.is_all_clear()) {
            Some((id, _)) => Err(Error::Unsupported(format!(
                "all of track {id} would stay clear: no fragment or sync sample starts after the \
                 clear lead"
            ))),
            None => Ok(()),
        }
    }
}
