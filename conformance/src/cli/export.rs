//! `scramcheck export`.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use scramcheck_reports::Role;

use crate::error::{Error, Exit, Result};
use crate::pack::Order;
use crate::profile::Profile;
use crate::reference_cases::load_library;
use crate::run::{Candidate, Filter, Selection};
use crate::target::{DEVICE_LEAD_IN, Feature, parse_lead_in};
use crate::{files, interrupt};

const EXAMPLES: &str = "\
Examples:
  scramcheck export pack --profile biss-mode1
  scramcheck export pack --profile idsa --feature odd-key,pmt-updates
  scramcheck export pack --profile biss-mode2 --role scrambler";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The folder to write, which must be new or empty
    #[arg(value_name = "DIR")]
    pack: PathBuf,

    /// What the device is held to (repeatable) [default: every profile for transport streams]
    #[arg(long = "profile", value_name = "PROFILE", value_delimiter = ',', ignore_case = true)]
    profiles: Vec<Profile>,

    /// scrambler or descrambler
    #[arg(long, default_value = "descrambler")]
    role: Role,

    /// What the device can do; each feature adds cases
    #[arg(long = "feature", value_name = "FEATURE", value_delimiter = ',', ignore_case = true)]
    features: Vec<Feature>,

    /// How long each stream runs before it is judged [default: 2s]
    #[arg(long, value_name = "TIME", value_parser = parse_lead_in)]
    lead_in: Option<Duration>,

    #[command(flatten)]
    filter: Filter,

    /// A folder of your own vectors, beside the built-in ones (repeatable)
    #[arg(long, value_name = "DIR", help_heading = "Choosing cases")]
    vectors: Vec<PathBuf>,

    /// Varies the content of the streams, and the keys of the scenarios
    #[arg(long, value_name = "N", default_value_t = Selection::DEFAULT_SEED)]
    #[arg(help_heading = "Choosing cases")]
    seed: u64,
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    interrupt::catch();
    let library = load_library(&args.vectors)?;
    let candidates = args.candidates()?;
    let selection = Selection { filter: args.filter, seed: args.seed, ..Selection::all(&library) };
    selection.validate()?;
    let count = Order { candidates, selection }.export(&args.pack)?;
    let pack = args.pack.display();
    files::print(&format!(
        "Wrote {count} streams to {pack}. Print sheet.html and follow it, then: scramcheck grade {pack}\n"
    ))?;
    Ok(Exit::Success)
}

impl Args {
    fn candidates(&self) -> Result<Vec<Candidate>> {
        let mut profiles: BTreeSet<_> = self.profiles.iter().copied().collect();
        if let Some(profile) = profiles.iter().find(|profile| profile.transport().is_none()) {
            return Err(Error::usage(format_args!(
                "a pack holds transport streams, and {profile} is for MP4 files; use `scramcheck run`"
            )));
        }
        if self.features.contains(&Feature::KeyChangeLimits) {
            return Err(Error::usage(
                "`key-change-limits` is timed by `scramcheck run`, and cannot be tested from a pack",
            ));
        }
        if profiles.is_empty() {
            profiles.extend(Profile::all().filter(|profile| profile.transport().is_some()));
        }
        let candidate = |profile| Candidate {
            lead_in: self.lead_in.or(Some(DEVICE_LEAD_IN)),
            ..Candidate::new(profile, self.role, self.features.iter().copied().collect())
        };
        Ok(profiles.into_iter().map(candidate).collect())
    }
}
