//! `scramcheck check`.

mod mp4;

use std::path::PathBuf;
use std::time::Duration;

use scramcheck_core::error::{Exit, Result};
use scramcheck_core::keys::{Keys, parse_service};
use scramcheck_core::profile::Profile;
use scramcheck_core::suite::CheckOptions;
use scramcheck_io::disk::Disk;
use scramcheck_io::duration::parse_duration;
use scramcheck_io::files;
use scramcheck_reference::ts::ProgramNumber;
use scramcheck_runner::suites;

use crate::keys::KeyArgs;
use crate::output::OutputArgs;
use crate::values::SourceArgs;
use crate::{interrupt, values};

const EXAMPLES: &str = "\
Examples:
  scramcheck check feed.ts
  scramcheck check feed.ts --profile biss-mode1 --key A13DBC42908F
  scramcheck check feed.ts --profile idsa --key-file keys.txt --clear original.ts
  scramcheck check descrambled.ts --clear original.ts
  scramcheck check multiplex.pcapng --flow 2 --service 0x0101
  scramcheck check udp://239.1.1.1:5000 --duration 30s
  scramcheck check movie.mp4 --key KID:HEX --clear original.mp4
  scramcheck check manifest.mpd --profile j1006
  scramcheck check master.m3u8 --key-file keys.cpix.xml --clear video.mp4 --clear audio.mp4";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// A transport stream, pcap or pcapng file, - for stdin, or a udp:// or rtp:// address; or an
    /// MP4 file, an initialization segment with its media segments, an MPD, or an HLS playlist
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,

    /// The profile to hold it to; without one, each service's signalling decides
    #[arg(long, value_parser = values::profile())]
    profile: Option<Profile>,

    /// Judge only this service, by its number in decimal or after 0x
    #[arg(long, value_name = "NUMBER", value_parser = parse_service)]
    service: Option<ProgramNumber>,

    /// The stream or file before it was scrambled, to compare every payload with. Without a key, the
    /// input is taken for a descrambler's output. For MP4, give it again for each file of tracks
    #[arg(long, value_name = "ORIGINAL")]
    clear: Vec<PathBuf>,

    /// The crypto-period that the scrambler was set to, as in 10 or 500ms, to hold it to that
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    crypto_period: Option<Duration>,

    /// Warn if an ECM or a parity stays the same for longer than this [default: 30s]
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    alarm_after: Option<Duration>,

    #[command(flatten)]
    source: SourceArgs,

    #[command(flatten)]
    keys: KeyArgs,

    #[command(flatten)]
    mp4: mp4::Mp4Args,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    let disk = Disk::new(args.source.to_options(), interrupt::catch());
    let packet_options = args.source.given().into_iter().filter(|it| it.1).map(|it| it.0);
    let options = CheckOptions {
        inputs: args.inputs,
        profile: args.profile,
        originals: args.clear,
        service: args.service,
        crypto_period: args.crypto_period,
        alarm_after: args.alarm_after,
        packet_options: packet_options.collect(),
        ..args.mp4.to_options()?
    };
    let checker = suites::checker(&options, &disk)?;
    let keys = args.keys.load(checker.key_profile())?;
    let mut report = checker.check(&keys, &disk, &disk.cancel)?;
    // Hashing takes as long as checking, so it is left to the reports that are to be signed.
    for path in options
        .inputs
        .iter()
        .chain(&options.originals)
        .filter(|it| args.output.has_particulars() && it.is_file())
    {
        report.evidence.push(files::fingerprint(path)?);
    }
    args.output.emit(report, [&keys, &Keys { key: options.eml_key, ..Keys::default() }])
}
