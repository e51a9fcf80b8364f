//! What is fuzzed in the inner crates, behind calls that take bytes.
//!
//! Nothing here touches a file, a socket or a process, whatever the input says.

use std::collections::VecDeque;
use std::path::Path;
use std::time::Duration;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Error};
use scramcheck_core::keys::{self, Keys, Length};
use scramcheck_core::packets::Batch;
use scramcheck_core::profile;
use scramcheck_core::storage::{Memory, Original, PacketSource, SeekableFile, Storage};
use scramcheck_core::suite::{CheckOptions, Suite};
use scramcheck_core::text::decode_text;
use scramcheck_io::capture::{Decoder, Depacketizer, rtp};
use scramcheck_io::target::{ReadyTarget, Target};
use scramcheck_reference::cenc::ContentKey;
use scramcheck_reference::stream::PacketFilter;
use scramcheck_reference::ts::PacketBytes;
use scramcheck_reports::Report;
use scramcheck_runner::suites;
use scramcheck_ts::system::{Setup, TransportProfile, WordSupply, transport_of};

/// An outcome, or the message that a user would see.
pub(crate) type Outcome<T> = Result<T, String>;

fn message(error: impl ToString) -> String {
    error.to_string()
}

/// All that reading an input gave.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Decoded {
    /// The packets.
    pub(crate) packets: Vec<PacketBytes>,
    /// The byte offset of each.
    pub(crate) offsets: Vec<u64>,
    /// The arrival time of each.
    pub(crate) arrivals: Vec<Duration>,
    /// Whether they came in datagrams.
    pub(crate) from_datagrams: bool,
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
pub(crate) fn decode(chunks: &[&[u8]]) -> Decoded {
    let (mut decoder, mut batch) = (Decoder::new(None), Batch::default());
    let pushed = chunks.iter().try_for_each(|chunk| decoder.push(chunk, &mut batch));
    let outcome = pushed.and_then(|()| decoder.finish(&mut batch));
    Decoded::new(batch, decoder.datagrams().is_some(), (outcome, decoder.framing()))
}

/// Reads the datagrams of one flow.
pub(crate) fn depacketize(datagrams: &[&[u8]]) -> Decoded {
    let (mut depacketizer, mut batch) = (Depacketizer::new(), Batch::default());
    for (second, datagram) in (0..).zip(datagrams) {
        depacketizer.push(datagram, Duration::from_secs(second), &mut batch);
    }
    depacketizer.finish(&mut batch);
    Decoded::new(batch, true, depacketizer.counts())
}

/// Reads an RTP datagram, and writes it again with the plainest header.
pub(crate) fn rewrite_rtp(datagram: &[u8]) -> Option<Vec<u8>> {
    let (header, payload) = rtp::parse(datagram).ok()?;
    Some([&header.to_bytes(), payload].concat())
}

/// Reads a key file.
pub(crate) fn parse_key_file(bytes: &[u8]) -> Outcome<Vec<Vec<u8>>> {
    let text = decode_text(bytes).map_err(message)?;
    let keys = keys::parse_key_file(&text, Length::Any).map_err(message)?;
    Ok(keys.iter().map(|key| key.as_bytes().to_vec()).collect())
}

/// Reads a target file, and describes the target.
pub(crate) fn parse_target_file(name: &str, bytes: &[u8]) -> Outcome<String> {
    let target = decode_text(bytes)
        .at(name)
        .and_then(|text| Target::parse(name, &text, None, &suites::profiles()));
    target.map(|target| format!("{target:?}")).map_err(message)
}

/// The texts of the ready target files.
pub(crate) fn ready_target_files() -> Vec<&'static str> {
    ReadyTarget::all().into_iter().map(|ready| ready.text).collect()
}

/// A transport stream profile, used with its sample keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Profile(profile::Profile, &'static dyn TransportProfile);

impl Profile {
    /// Those that the reference can scramble with.
    pub(crate) fn with_a_cipher() -> Vec<Self> {
        let all = suites::profiles().into_iter().filter_map(|it| Some(Self(it, transport_of(it)?)));
        all.filter(|it| it.1.algorithm().is_some()).collect()
    }

    /// Scrambles `packets`, at most `batch_size` at a time.
    pub(crate) fn scramble(
        self,
        packets: &[PacketBytes],
        batch_size: usize,
    ) -> Outcome<Vec<PacketBytes>> {
        filter(self.1.scrambler(&self.setup()), packets, batch_size)
    }

    /// Descrambles `packets`.
    pub(crate) fn descramble(self, packets: &[PacketBytes]) -> Outcome<Vec<PacketBytes>> {
        filter(self.1.descrambler(&self.setup()), packets, usize::MAX)
    }

    fn setup(self) -> Setup {
        let rotates = self.1.key_travel() == keys::KeyTravel::Ecm;
        Setup {
            control_words: WordSupply::Seeded(1),
            crypto_period: rotates.then_some(Duration::from_millis(if self.1.has_emms() {
                1000
            } else {
                600
            })),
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
pub(crate) fn check_stream(
    profile: Option<Profile>,
    has_keys: bool,
    chunks: &[&[u8]],
) -> Outcome<Report> {
    let keys = match profile {
        _ if !has_keys => Keys::default(),
        Some(profile) => profile.1.sample_keys(),
        None => Keys::single([7; 16]),
    };
    let (mut decoder, mut batches) = (Decoder::new(None), VecDeque::new());
    for chunk in chunks.iter().map(Some).chain([None]) {
        let batch = batches.push_back_mut(Batch::default());
        match chunk {
            Some(chunk) => decoder.push(chunk, batch),
            None => decoder.finish(batch),
        }
        .map_err(message)?;
    }
    let options = CheckOptions {
        inputs: vec!["input".into()],
        profile: profile.map(|it| it.0),
        ..CheckOptions::default()
    };
    check(&scramcheck_ts::TransportStreams, &options, &keys, &Batches { batches, current: None })
}

/// One input, in the batches in which it was decoded.
#[derive(Clone)]
struct Batches {
    batches: VecDeque<Batch>,
    current: Option<Batch>,
}

impl PacketSource for Batches {
    fn next_batch(&mut self) -> Result<Option<&mut Batch>, Error> {
        self.current = self.batches.pop_front();
        Ok(self.current.as_mut())
    }

    fn was_cut_short(&self) -> bool {
        false
    }

    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

impl Storage for Batches {
    fn file(&self, path: &Path) -> std::io::Result<Box<dyn SeekableFile>> {
        Memory::default().file(path)
    }

    fn text(&self, path: &Path) -> Result<String, Error> {
        Memory::default().text(path)
    }

    fn packets(&self, _: &Path) -> Result<Box<dyn PacketSource + '_>, Error> {
        Ok(Box::new(self.clone()))
    }

    fn original(&self, path: &Path) -> Result<Box<dyn Original>, Error> {
        Memory::default().original(path)
    }
}

fn check(
    suite: &dyn Suite,
    options: &CheckOptions,
    keys: &Keys,
    input: &dyn Storage,
) -> Outcome<Report> {
    let checker = suite.checker(options, input).map_err(message)?.ok_or("not for this suite")?;
    checker.check(keys, input, &Cancel::default()).map_err(message)
}

/// Judges the first of `files`: an MP4 file, or an MPD that may name the others.
pub(crate) fn check_media(files: &[(&str, &[u8])], key: Option<ContentKey>) -> Outcome<Report> {
    let content_keys = key.into_iter().map(|key| (key.kid.0, key.key.0.into())).collect();
    let keys = Keys { content_keys, ..Keys::default() };
    let &(input, _) = files.first().ok_or("there is no input")?;
    let files = files.iter().fold(Memory::default(), |all, &(name, bytes)| all.with(name, bytes));
    let options = CheckOptions::new(input, scramcheck_cenc::profile::J1006, None);
    check(&scramcheck_cenc::CommonEncryption, &options, &keys, &files)
}
