//! `scramcheck interop`.

use scramcheck_vectors::Library;

use super::output::OutputArgs;
use super::progress;
use crate::error::{Exit, Result};
use crate::interop::Interop;
use crate::interrupt;
use crate::profile::Profile;
use crate::run::Selection;
use crate::target::{Entry, Target};

const EXAMPLES: &str = "\
Examples:
  scramcheck interop tsduck tsdecrypt
  scramcheck interop vendor-a.yaml vendor-b.yaml --profile biss-mode1 --out results";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Target files, or names of ready ones. The reference takes part too
    #[arg(value_name = "TARGET", required = true)]
    targets: Vec<String>,

    /// Pair them under this profile only (repeatable) [default: every profile that one of them has]
    #[arg(long = "profile", value_name = "PROFILE", value_delimiter = ',', ignore_case = true)]
    profiles: Vec<Profile>,

    /// Varies the content of the streams
    #[arg(long, value_name = "N", default_value_t = Selection::DEFAULT_SEED)]
    seed: u64,

    #[command(flatten)]
    output: OutputArgs,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    interrupt::catch();
    let targets = args.targets.iter().map(|name| Target::load(name)).collect::<Result<Vec<_>>>()?;
    let prompts = targets.iter().flat_map(|target| &target.entries).any(Entry::talks_to_operator);
    let library = Library::embedded();
    let interop = Interop {
        targets: &targets,
        profiles: &args.profiles,
        selection: Selection { seed: args.seed, ..Selection::all(&library) },
        progress: progress::bar(!prompts),
    };
    let mut report = interop.run()?;
    let options: Vec<_> = args.profiles.iter().map(|it| format!("--profile {it}")).collect();
    report.filter = (!options.is_empty()).then(|| options.join(" "));
    args.output.emit(report, targets.iter().flat_map(Target::secrets))
}
