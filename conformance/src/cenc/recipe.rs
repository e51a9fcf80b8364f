//! The media that `run` and `selftest` work with, and how it is encrypted.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::sync::Arc;
use std::time::Duration;

use scramcheck_reference::cenc::drm::{KeyGenerator, LicenceServer, ProtectionManager};
use scramcheck_reference::cenc::mp4::{Source, TrackId};
use scramcheck_reference::cenc::{AesKey, ContentKey, Error, Iv, Kid, Rewriter, Scheme, Settings};
use scramcheck_reference::cenc::{Transform, dash};

use super::check::{Keyring, Memory};
use super::faults::{self, FaultyEncrypter, Flaw};
use crate::media::{self, Audio, Track, Video};

/// These protect nothing, so they may be shown.
const KEYS: [ContentKey; 3] = [
    content_key(
        0x5c7a_0001_a1b2_4c3d_8e4f_5061_7283_94a5,
        0x3c41_7e9a_05d2_b8f6_6e13_c7a9_4b80_f25d,
    ),
    content_key(
        0x5c7a_0002_a1b2_4c3d_8e4f_5061_7283_94a5,
        0x91e6_2f58_ac73_0d4b_e785_3a1c_f960_b2d4,
    ),
    content_key(
        0x5c7a_0003_a1b2_4c3d_8e4f_5061_7283_94a5,
        0x68bd_d304_7f2e_95c1_1ab7_5e48_83fc_06a9,
    ),
];
const EML_KEY: AesKey = AesKey(0xe3a1_5c96_0b7d_42f8_9d26_c04e_71b5_8a3f_u128.to_be_bytes());
const SHORT_IV: Iv = Iv::Short(0x1f2e_3d4c_5b6a_7988_u64.to_be_bytes());
pub(super) const LONG_IV: Iv =
    Iv::Full(0x1f2e_3d4c_5b6a_7988_0123_4567_89ab_cdef_u128.to_be_bytes());
/// Its low half wraps five blocks into the first sample.
pub(super) const WRAPPING_IV: Iv =
    Iv::Full(0x1f2e_3d4c_5b6a_7988_ffff_ffff_ffff_fffb_u128.to_be_bytes());
/// From one IDR frame to the next: the length of a fragment, a segment and a crypto-period.
const PERIOD: Duration =
    Duration::from_millis((1000 * Video::IDR_INTERVAL / Video::FRAME_RATE) as u64);

/// The name of the one file, where there is no MPD.
pub(super) const FILE_NAME: &str = "output.mp4";

const fn content_key(kid: u128, key: u128) -> ContentKey {
    ContentKey { kid: Kid(kid.to_be_bytes()), key: AesKey(key.to_be_bytes()) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Video,
    /// With a very long NAL unit that is not a slice, and very short last ones.
    AwkwardVideo,
    Audio,
    VideoAndAudio,
    UhdAndHd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    Plain,
    Fragmented,
    Dash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keying {
    One,
    PerTrack,
    Rotating,
    /// Rotating, and delivered by the test DRM system.
    Hierarchy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Recipe {
    pub(super) content: Content,
    pub(super) layout: Layout,
    pub(super) scheme: Scheme,
    pub(super) keying: Keying,
    /// `None` for one of the size that is usual for the scheme.
    pub(super) iv: Option<Iv>,
    pub(super) has_clear_lead: bool,
}

impl Recipe {
    pub(super) const VIDEO: Self = Self {
        content: Content::Video,
        layout: Layout::Plain,
        scheme: Scheme::Cenc,
        keying: Keying::One,
        iv: None,
        has_clear_lead: false,
    };
    pub(super) const AUDIO: Self = Self { content: Content::Audio, ..Self::VIDEO };
    pub(super) const AWKWARD: Self = Self { content: Content::AwkwardVideo, ..Self::VIDEO };
    pub(super) const TWO_TRACKS: Self = Self { content: Content::VideoAndAudio, ..Self::VIDEO };
    pub(super) const FRAGMENTS: Self = Self { layout: Layout::Fragmented, ..Self::VIDEO };
    pub(super) const ROTATION: Self = Self { keying: Keying::Rotating, ..Self::FRAGMENTS };
    pub(super) const DASH: Self = Self { layout: Layout::Dash, ..Self::VIDEO };
    pub(super) const HIERARCHY: Self = Self { keying: Keying::Hierarchy, ..Self::DASH };

    pub(super) const fn under(self, scheme: Scheme) -> Self {
        Self { scheme, ..self }
    }

    /// The clear file.
    pub(super) fn original(&self) -> Vec<u8> {
        // The header of a hierarchy has the first two keys, so it takes longer for more to show.
        let periods = if self.keying == Keying::Hierarchy { 4 } else { 2 };
        let frames = periods * Video::IDR_INTERVAL + 2;
        let video = |label| Track::video(&Video::new(label, 0), frames);
        let audio = || Track::audio(&Audio::new(0, 0), frames);
        let tracks = match self.content {
            Content::Video => vec![video("cenc/video")],
            Content::AwkwardVideo => {
                vec![Track::awkward_video(&Video::new("cenc/units", 0), frames)]
            }
            Content::Audio => vec![audio()],
            Content::VideoAndAudio => vec![video("cenc/tracks"), audio()],
            Content::UhdAndHd => {
                vec![video("uhd").declared_as(3840, 2160), video("hd").declared_as(1920, 1080)]
            }
        };
        match self.layout {
            Layout::Fragmented => media::fragmented_mp4(&tracks),
            Layout::Plain | Layout::Dash => media::plain_mp4(&tracks),
        }
    }

    /// What a player must hold.
    pub(super) fn keyring(&self) -> Keyring {
        let count = match self.keying {
            Keying::One => 1,
            Keying::PerTrack | Keying::Rotating => KEYS.len(),
            Keying::Hierarchy => 0,
        };
        let given = KEYS[..count].iter().map(|content| (content.kid, content.key)).collect();
        Keyring::of(given, (self.keying == Keying::Hierarchy).then_some(EML_KEY))
    }

    fn settings(&self) -> Settings {
        let usual_iv = if self.scheme.is_counter_mode() { SHORT_IV } else { LONG_IV };
        let mut settings = Settings::new(self.scheme, KEYS[0], self.iv.unwrap_or(usual_iv));
        match self.keying {
            Keying::One => {}
            Keying::PerTrack => {
                let keys = (1..).map(TrackId).zip(KEYS.map(|key| vec![key]));
                settings.keys = Arc::new(keys.collect::<BTreeMap<_, _>>());
            }
            Keying::Rotating => settings.keys = Arc::new(KEYS.to_vec()),
            Keying::Hierarchy => {
                settings.keys = Arc::new(KeyGenerator::new(&KEYS[0].key));
                settings
                    .systems
                    .push(Arc::new(ProtectionManager::new(LicenceServer::new(EML_KEY))));
            }
        }
        settings.crypto_period =
            matches!(self.keying, Keying::Rotating | Keying::Hierarchy).then_some(PERIOD);
        settings.clear_lead = if self.has_clear_lead { PERIOD } else { Duration::ZERO };
        settings
    }

    /// What an encrypter with these flaws makes of `original`, in one file.
    pub(super) fn encrypt(
        &self,
        original: &[u8],
        flaws: &'static [Flaw],
    ) -> Result<Vec<u8>, Error> {
        rewrite(FaultyEncrypter::new(self.settings(), flaws)?, original)
    }

    /// The same as [`FILE_NAME`], or as a presentation.
    pub(super) fn package(&self, original: &[u8], flaws: &'static [Flaw]) -> Result<Memory, Error> {
        if self.layout != Layout::Dash {
            return Ok(Memory::default().with(FILE_NAME, self.encrypt(original, flaws)?));
        }
        let mut files = Memory::default();
        let mut store = |name: &str, bytes: &[u8]| {
            let bytes = match name {
                dash::MANIFEST => {
                    faults::edit_manifest(flaws, String::from_utf8_lossy(bytes).into()).into_bytes()
                }
                _ => bytes.to_vec(),
            };
            files.0.insert(name.into(), bytes.into());
            Ok(())
        };
        let encrypter = FaultyEncrypter::new(self.settings(), flaws)?;
        dash::write(&mut Source::new(Cursor::new(original))?, encrypter, PERIOD, &mut store)?;
        Ok(files)
    }

    /// In words, what sets this apart from one video track in a plain file under `cenc`.
    pub(super) fn particulars(&self) -> Vec<String> {
        let content = match self.content {
            Content::Video => None,
            Content::AwkwardVideo => {
                Some("NAL units of over 65,535 and under 32 bytes beside the slices")
            }
            Content::Audio => Some("an audio track"),
            Content::VideoAndAudio => Some("two tracks"),
            Content::UhdAndHd => Some("a UHD and an HD track"),
        };
        let layout = match self.layout {
            Layout::Plain => None,
            Layout::Fragmented => Some("a fragmented file"),
            Layout::Dash => Some("--dash"),
        };
        let keying = match self.keying {
            Keying::One => None,
            Keying::PerTrack => Some("a key for each track"),
            Keying::Rotating => Some("key rotation"),
            Keying::Hierarchy => Some("--eml-key"),
        };
        let iv = self
            .iv
            .map(|iv| if iv == WRAPPING_IV { "an IV whose low half wraps" } else { "16-byte IVs" });
        let lead = self.has_clear_lead.then_some("a clear lead");
        let scheme = (self.scheme != Scheme::Cenc).then(|| format!("the scheme {}", self.scheme));
        [content, layout, keying, iv, lead]
            .into_iter()
            .flatten()
            .map(str::to_owned)
            .chain(scheme)
            .collect()
    }
}

/// Puts a file through a transform, in memory.
pub(super) fn rewrite(transform: impl Transform, input: &[u8]) -> Result<Vec<u8>, Error> {
    let mut output = Vec::with_capacity(input.len());
    let mut rewriter = Rewriter::new(transform);
    rewriter.rewrite(&mut Source::new(Cursor::new(input))?, &mut output)?;
    rewriter.finish().map(|_| output)
}
