//! `scramcheck check`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use scramcheck_reference::ts::{PacketBytes, ProgramNumber};
use scramcheck_reports::{Command, Report};

use super::output::OutputArgs;
use crate::capture::{self, Source, SourceOptions};
use crate::cenc;
use crate::error::{Error, Exit, Place, Result};
use crate::keys::{KeyArgs, Keys, parse_service};
use crate::profile::Profile;
use crate::rules::{self, Judgement, Original, StreamChecker};

const EXAMPLES: &str = "\
Examples:
  scramcheck check feed.ts
  scramcheck check feed.ts --profile biss-mode1 --key A13DBC42908F
  scramcheck check feed.ts --profile idsa --key-file keys.txt --clear original.ts
  scramcheck check multiplex.pcapng --flow 2 --service 0x0101
  scramcheck check udp://239.1.1.1:5000 --duration 30s
  scramcheck check movie.mp4 --key KID:HEX --clear original.mp4
  scramcheck check manifest.mpd --profile j1006";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// A transport stream, pcap or pcapng file, - for stdin, or a udp:// or rtp:// address; or an
    /// MP4 file, an initialization segment with its media segments, or an MPD
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,

    /// The profile to hold it to; without one, each service's signalling decides
    #[arg(long)]
    profile: Option<Profile>,

    /// Judge only this service, by its number in decimal or after 0x
    #[arg(long, value_name = "NUMBER", value_parser = parse_service)]
    service: Option<ProgramNumber>,

    /// The stream or file before it was scrambled, to compare every payload with
    #[arg(long, value_name = "ORIGINAL")]
    clear: Option<PathBuf>,

    /// The crypto-period that the scrambler was set to, as in 10 or 500ms, to hold it to that
    #[arg(long, value_name = "TIME", value_parser = capture::parse_duration)]
    crypto_period: Option<Duration>,

    #[command(flatten)]
    source: SourceOptions,

    #[command(flatten)]
    keys: KeyArgs,

    #[command(flatten)]
    mp4: cenc::check::Options,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    let is_for_mp4 = args.profile.is_some_and(|profile| profile.transport().is_none());
    if is_for_mp4 || args.inputs.iter().any(|input| cenc::check::claims(input)) {
        return check_mp4(&args);
    }
    if args.mp4.is_set() {
        return Err(Error::usage(
            "--eml-key, --class-kid and --key-hierarchy are for MP4 and DASH",
        ));
    }
    let [input] = args.inputs.as_slice() else {
        return Err(Error::usage("transport streams are checked one at a time"));
    };
    let keys = args.keys.load(args.profile)?;
    let report = check_stream(input, &keys, &args)?;
    args.output.emit(report, [&keys])
}

fn check_mp4(args: &Args) -> Result<Exit> {
    let for_streams = [
        ("--service", args.service.is_some()),
        ("--crypto-period", args.crypto_period.is_some()),
        ("--flow", args.source.flow.is_some()),
        ("--duration", args.source.duration.is_some()),
    ];
    if let Some((option, _)) = for_streams.iter().find(|(_, is_given)| *is_given) {
        return Err(Error::usage(format_args!("{option} is for transport streams")));
    }
    let keys = args.keys.load(args.profile.or(Some(Profile::Cenc)))?;
    let original = args.clear.as_deref();
    let report = cenc::check::report(&args.inputs, args.profile, &keys, original, &args.mp4)?;
    args.output.emit(report, [&keys, &args.mp4.secrets()])
}

fn check_stream(input: &Path, keys: &Keys, args: &Args) -> Result<Report> {
    let original = args.clear.as_deref().map(OriginalFile::open).transpose()?;
    let options = rules::Options {
        profile: args.profile,
        service: args.service,
        keys: keys.clone(),
        crypto_period: args.crypto_period,
        ..rules::Options::default()
    };
    options.validate(original.is_some())?;
    let mut source = capture::open(input, &args.source)?;
    let mut checker = StreamChecker::with_original(options, original);
    while let Some(batch) = source.next_batch()? {
        batch.mark_suspect_packets();
        checker.push(batch)?;
    }
    let judgement = checker.finish()?;
    refuse_unknown_service(args.service, &judgement)?;

    let subject = if input == Path::new("-") { "stdin".into() } else { input.to_string_lossy() };
    let mut report = Report::new(Command::Check, subject);
    report.filter = args.service.map(|number| format!("--service {number}"));
    let interrupted = source.interrupted().then(|| "interrupted before the end".to_owned());
    let is_open_ended = capture::is_url(input) && args.source.duration.is_none();
    report.incomplete = interrupted.filter(|_| !is_open_ended).or(judgement.unanswered);
    report.notes = [source.notes(), judgement.notes].concat();
    report.services = judgement.services;
    report.tables = judgement.tables;
    report.timelines.extend(judgement.timeline);
    report.results = judgement.results;
    Ok(report)
}

fn refuse_unknown_service(service: Option<ProgramNumber>, judgement: &Judgement) -> Result<()> {
    let Judgement { listed, services, .. } = judgement;
    match service {
        Some(number) if services.is_empty() && !listed.is_empty() && !listed.contains(&number) => {
            let listed = rules::listed(listed);
            Err(format_args!("the stream has no service {number}; it has {listed}")).at("--service")
        }
        _ => Ok(()),
    }
}

/// The file of `--clear`.
struct OriginalFile {
    path: PathBuf,
    source: Source,
}

impl OriginalFile {
    fn open(path: &Path) -> Result<Box<dyn Original>> {
        if path == Path::new("-") || capture::is_url(path) || path.exists() && !path.is_file() {
            return Err("the original must be a file, as it may be read twice").at("--clear");
        }
        let mut file = Self { path: path.into(), source: Self::start(path)? };
        // A file that holds no stream is refused now, and not after a long capture.
        file.read()?;
        file.rewind()?;
        Ok(Box::new(file))
    }

    fn start(path: &Path) -> Result<Source> {
        capture::open(path, &SourceOptions::default()).at("--clear")
    }
}

impl Original for OriginalFile {
    fn read(&mut self) -> Result<Option<&[PacketBytes]>> {
        let batch = self.source.next_batch().at("--clear")?;
        Ok(batch.map(|batch| {
            batch.mark_suspect_packets();
            batch.packets.as_slice()
        }))
    }

    fn rewind(&mut self) -> Result<()> {
        self.source = Self::start(&self.path)?;
        Ok(())
    }
}
