//! `scramcheck run`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use scramcheck_core::error::{Exit, Result};
use scramcheck_core::suite::Selection;
use scramcheck_io::files;
use scramcheck_io::target::{Target, TargetIut};
use scramcheck_reports::Shard;
use scramcheck_runner::campaign::Campaign;
use scramcheck_runner::programme;
use scramcheck_runner::reference_cases::load_library;

use crate::output::OutputArgs;
use crate::target::TargetArgs;
use crate::values::{FilterArgs, PlanArgs};
use crate::{interrupt, progress};

const EXAMPLES: &str = "\
Examples:
  scramcheck run
  scramcheck run tsdecrypt
  scramcheck run my-receiver.yaml --out results
  scramcheck run --role scrambler --profile idsa -- ./my-scrambler --key {key} --pids {pids}
  scramcheck run --role descrambler --profile biss-mode1 \\
      --send udp://127.0.0.1:5000 --listen udp://127.0.0.1:5001 \\
      -- tsdecrypt --biss-key 0x{key} -I 127.0.0.1:5000 -O 127.0.0.1:5001
  scramcheck run my-receiver.yaml --only 'idsa/residual/*' --format junit";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    target: TargetArgs,

    #[command(flatten)]
    filter: FilterArgs,

    #[command(flatten)]
    plan: PlanArgs,

    /// A folder of your own vectors, run beside the built-in ones (repeatable)
    #[arg(long, value_name = "DIR", help_heading = "Choosing cases")]
    vectors: Vec<PathBuf>,

    /// Run share I of N; `scramcheck report` merges the results
    #[arg(long, value_name = "I/N", help_heading = "Choosing cases")]
    shard: Option<Shard>,

    /// Varies the content around the vectors, and the keys of the scenarios
    #[arg(long, value_name = "N", default_value_t = Selection::DEFAULT_SEED)]
    #[arg(help_heading = "Choosing cases")]
    seed: u64,

    /// Start this many copies of the target at once [default: 1; for the reference, two a core]
    #[arg(short, long, value_name = "N", help_heading = "Choosing cases")]
    jobs: Option<NonZeroUsize>,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    let cancel = interrupt::catch();
    let narrowing: Vec<_> = args.target.narrowing().collect();
    let (mut target, programme) = (args.target.resolve()?, args.plan.programme.as_deref());
    let absence =
        target.entries.first().and_then(|it| it.iut.profile.absence_from(args.plan.edition));
    target.entries.retain(|it| it.iut.profile.since() <= args.plan.edition);
    if let Some(absence) = absence.filter(|_| target.entries.is_empty()) {
        return Err(scramcheck_core::error::Error::usage(absence));
    }
    if let Some(path) = programme {
        let iuts = target.entries.iter_mut().map(|entry| &mut entry.iut);
        programme::give_to(iuts, &programme::read(path, &cancel)?, path)?;
    }
    let evidence = target
        .file()
        .into_iter()
        .chain(programme)
        .map(files::fingerprint)
        .collect::<Result<_>>()?;
    let library = load_library(&args.vectors)?;
    let filter = args.filter.to_filter();
    let options: Vec<_> = narrowing.iter().cloned().chain(filter.describe()).collect();
    let prompts = target.entries.iter().any(TargetIut::talks_to_operator);
    let mut report = progress::showing(!prompts, |progress| {
        let campaign = Campaign {
            target: &target,
            selection: Selection {
                filter,
                shard: args.shard,
                seed: args.seed,
                edition: args.plan.edition,
                endurance: args.plan.endurance,
                ..Selection::all(&library)
            },
            with_library_cases: target.is_reference() && narrowing.is_empty(),
            vector_folders: &args.vectors,
            programme,
            jobs: args.jobs.map_or_else(|| default_jobs(&target), NonZeroUsize::get),
            progress,
            cancel: &cancel,
        };
        campaign.run()
    })?;
    report.evidence = evidence;
    report.filter = (!options.is_empty()).then(|| options.join(" "));
    if let Some(reason) = &report.incomplete {
        // Stdout may be going to a file or a parser, and this must not go unseen.
        let redacted = target.secrets().fold(reason.clone(), |text, keys| keys.redact(&text));
        files::tell(format_args!(
            "error: {}",
            if args.output.show_keys() { reason } else { &redacted }
        ));
    }
    args.output.emit(report, target.secrets())
}

/// Two copies of someone else's program may fight over a file or a licence.
fn default_jobs(target: &Target) -> usize {
    let cores = std::thread::available_parallelism().ok().filter(|_| target.is_reference());
    // A job waits on its child for part of its time, in which another can use the core.
    cores.map_or(1, |cores| 2 * cores.get())
}
