//! The private parsers, opened to the fuzz targets. This is not a supported interface.
//!
//! Nothing here touches a file, a socket or a process, whatever the input says.

use std::time::Duration;

use scramcheck_reference::cenc::ContentKey;
use scramcheck_reference::stream::PacketFilter;
use scramcheck_reference::ts::PacketBytes;
use scramcheck_reports::{Command, Report};

use crate::capture::{Batch, Decoder, Depacketizer, rtp};
use crate::error::{Error, Place};
use crate::keys::{self, Keys, Length};
use crate::profile::{self, Setup, TransportProfile, WordSupply};
use crate::rules::{Options, StreamChecker};
use crate::target::{ReadyTarget, Target};
use crate::{cenc, files};

/// An outcome, or the message that a user would see.
pub type Outcome<T> = Result<T, String>;

fn message(error: impl ToString) -> String {
    error.to_string()
}

/// All that reading an input gave.
#[derive(Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The packets.
    pub packets: Vec<PacketBytes>,
    /// The byte offset of each.
    pub offsets: Vec<u64>,
    /// The arrival time of each.
    pub arrivals: Vec<Duration>,
    /// Whether they came in datagrams.
    pub from_datagrams: bool,
    /// Gaps, counts and errors, for comparing.
    rest: String,
}

impl Decoded {
    fn new(batch: Batch, from_datagrams: bool, rest: impl std::fmt::Debug) -> Self {
        let Batch { packets, offsets, arrivals, gaps } = batch;
        Self { packets, offsets, arrivals, from_datagrams, rest: format!("{gaps:?} {rest:?}") }
    }
}

/// Reads a transport stream or a packet capture.
pub fn decode(chunks: &[&[u8]]) -> Decoded {
    let (mut decoder, mut batch) = (Decoder::new(None), Batch::default());
    let pushed = chunks.iter().try_for_each(|chunk| decoder.push(chunk, &mut batch));
    let outcome = pushed.and_then(|()| decoder.finish(&mut batch));
    Decoded::new(batch, decoder.datagrams().is_some(), (outcome, decoder.framing()))
}

/// Reads the datagrams of one flow.
pub fn depacketize(datagrams: &[&[u8]]) -> Decoded {
    let (mut depacketizer, mut batch) = (Depacketizer::new(), Batch::default());
    for (second, datagram) in (0..).zip(datagrams) {
        depacketizer.push(datagram, Duration::from_secs(second), &mut batch);
    }
    depacketizer.finish(&mut batch);
    Decoded::new(batch, true, depacketizer.counts())
}

/// Reads an RTP datagram, and writes it again with the plainest header.
pub fn rewrite_rtp(datagram: &[u8]) -> Option<Vec<u8>> {
    let (header, payload) = rtp::parse(datagram).ok()?;
    Some([&header.to_bytes(), payload].concat())
}

/// Reads a key file.
pub fn parse_key_file(bytes: &[u8]) -> Outcome<Vec<Vec<u8>>> {
    let text = files::decode_text(bytes).map_err(message)?;
    let keys = keys::parse_key_file(&text, Length::Any).map_err(message)?;
    Ok(keys.iter().map(|key| key.as_bytes().to_vec()).collect())
}

/// Reads a target file, and describes the target.
pub fn parse_target_file(name: &str, bytes: &[u8]) -> Outcome<String> {
    let target =
        files::decode_text(bytes).at(name).and_then(|text| Target::parse(name, &text, None));
    target.map(|target| format!("{target:?}")).map_err(message)
}

/// The texts of the ready target files.
pub fn ready_target_files() -> Vec<&'static str> {
    ReadyTarget::all().into_iter().map(|ready| ready.text).collect()
}

/// A transport stream profile, used with its sample keys.
#[derive(Clone, Copy, Debug)]
pub struct Profile(profile::Profile, &'static dyn TransportProfile);

impl Profile {
    /// Those that the reference can scramble with.
    pub fn with_a_cipher() -> Vec<Self> {
        let all = profile::Profile::all().filter_map(|it| Some(Self(it, it.transport()?)));
        all.filter(|it| it.1.algorithm().is_some()).collect()
    }

    /// Scrambles `packets`, at most `batch_size` at a time.
    pub fn scramble(self, packets: &[PacketBytes], batch_size: usize) -> Outcome<Vec<PacketBytes>> {
        filter(self.1.scrambler(&self.setup()), packets, batch_size)
    }

    /// Descrambles `packets`.
    pub fn descramble(self, packets: &[PacketBytes]) -> Outcome<Vec<PacketBytes>> {
        filter(self.1.descrambler(&self.setup()), packets, usize::MAX)
    }

    fn setup(self) -> Setup {
        let rotates = self.1.key_travel() == keys::KeyTravel::Ecm;
        Setup {
            control_words: WordSupply::Seeded(1),
            crypto_period: rotates.then_some(Duration::from_millis(600)),
            ..Setup::with_keys(self.1.sample_keys())
        }
    }
}

fn filter(
    filter: Result<Box<dyn PacketFilter>, Error>,
    packets: &[PacketBytes],
    batch_size: usize,
) -> Outcome<Vec<PacketBytes>> {
    let (mut filter, mut out) = (filter.map_err(message)?, Vec::new());
    packets
        .chunks(batch_size)
        .try_for_each(|batch| filter.push(batch, &mut out))
        .map_err(message)?;
    filter.finish(&mut out).map_err(message)?;
    Ok(out)
}

/// Judges a transport stream or a packet capture, with the profile's sample keys or with none.
pub fn check_stream(profile: Option<Profile>, has_keys: bool, chunks: &[&[u8]]) -> Outcome<Report> {
    let keys = match profile {
        _ if !has_keys => Keys::default(),
        Some(profile) => profile.1.sample_keys(),
        None => Keys::single([7; 16]),
    };
    let options = Options { profile: profile.map(|profile| profile.0), keys, ..Options::default() };
    let (mut decoder, mut checker) = (Decoder::new(None), StreamChecker::new(options));
    for chunk in chunks.iter().map(Some).chain([None]) {
        let mut batch = Batch::default();
        match chunk {
            Some(chunk) => decoder.push(chunk, &mut batch),
            None => decoder.finish(&mut batch),
        }
        .map_err(message)?;
        batch.mark_suspect_packets();
        checker.push(&batch).map_err(message)?;
    }
    let judgement = checker.finish().map_err(message)?;
    let mut report = Report::new(Command::Check, "input");
    (report.results, report.notes) = (judgement.results, judgement.notes);
    (report.services, report.tables) = (judgement.services, judgement.tables);
    report.timelines.extend(judgement.timeline);
    Ok(report)
}

/// Judges the first of `files`: an MP4 file, or an MPD that may name the others.
pub fn check_media(files: &[(&str, &[u8])], key: Option<ContentKey>) -> Outcome<Report> {
    let content_keys = key.into_iter().map(|key| (key.kid.0, key.key.0.into())).collect();
    let keys = Keys { content_keys, ..Keys::default() };
    cenc::check_in_memory(files, profile::Profile::J1006, &keys).map_err(message)
}
