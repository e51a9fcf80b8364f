//! `scramcheck export`.

use scramcheck_core::edition::Edition;
use scramcheck_core::error::Context;
use scramcheck_core::keys::Keys;
use scramcheck_core::playout::Playout;
use scramcheck_core::port::Bitrate;
use scramcheck_io::key_pairs;
use scramcheck_reference::biss::ca::PrivateKey;
use std::path::PathBuf;
use std::time::Duration;

use scramcheck_core::capacity::DeclaredCapacity;
use scramcheck_core::error::{Error, Exit, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::profile::Profile;
use scramcheck_core::suite::Selection;
use scramcheck_io::duration::{parse_duration, parse_lead_in};
use scramcheck_io::files;
use scramcheck_io::target::DEVICE_LEAD_IN;
use scramcheck_reports::Role;
use scramcheck_runner::pack::PackSpec;
use scramcheck_runner::reference_cases::load_library;
use scramcheck_runner::suites;

use crate::values::{FilterArgs, PlanArgs};
use crate::{interrupt, values};

const EXAMPLES: &str = "\
Examples:
  scramcheck export pack --profile biss-mode1
  scramcheck export pack --profile idsa --feature odd-key,pmt-updates
  scramcheck export pack --profile biss-mode1 --picture-only --rate 8M --programme hd.ts
  scramcheck export pack --profile biss-mode2 --role scrambler";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The folder to write, which must be new or empty
    #[arg(value_name = "DIR")]
    pack: PathBuf,

    /// What the device is held to (repeatable) [default: every profile for transport streams]
    #[arg(long = "profile", value_name = "PROFILE", value_delimiter = ',', ignore_case = true, value_parser = values::profile())]
    profiles: Vec<Profile>,

    /// scrambler or descrambler
    #[arg(long, default_value = "descrambler")]
    role: Role,

    /// What the device can do; each feature adds cases
    #[arg(long = "feature", value_name = "FEATURE", value_delimiter = ',', ignore_case = true, value_parser = values::feature())]
    features: Vec<Feature>,

    /// What the device can take, as components=8, services=32 or bit-rate=38M; it fails below that
    #[arg(long = "capacity", value_name = "NAME=FIGURE", value_delimiter = ',')]
    capacities: Vec<DeclaredCapacity>,

    /// How long each stream runs before it is judged [default: 2s]
    #[arg(long, value_name = "TIME", value_parser = parse_lead_in)]
    lead_in: Option<Duration>,

    /// Under biss-ca, the device's own public key [default: that of a published test key, which the pack holds]
    #[arg(long, value_name = "PUBLIC.pem")]
    receiver: Vec<PathBuf>,

    /// The one rate of all streams, as in 8M [default: the lowest whole number of Mbit/s that fits]
    #[arg(long, value_name = "RATE", value_parser = parse_rate)]
    rate: Option<Bitrate>,

    /// The receiver has only a picture output: use a picture that shows any fault plainly
    #[arg(long)]
    picture_only: bool,

    /// Make every stream at least this long [default: 20s with --picture-only]
    #[arg(long, value_name = "TIME", value_parser = parse_length)]
    length: Option<Duration>,

    #[command(flatten)]
    filter: FilterArgs,

    #[command(flatten)]
    plan: PlanArgs,

    /// A folder of your own vectors, beside the built-in ones (repeatable)
    #[arg(long, value_name = "DIR", help_heading = "Choosing cases")]
    vectors: Vec<PathBuf>,

    /// Varies the content of the streams, and the keys of the scenarios
    #[arg(long, value_name = "N", default_value_t = Selection::DEFAULT_SEED)]
    #[arg(help_heading = "Choosing cases")]
    seed: u64,
}

fn parse_rate(text: &str) -> Result<Bitrate, &'static str> {
    Bitrate::parse(text).ok_or("give a rate with its unit, as in 8M or 38.01 Mbit/s")
}

fn parse_length(text: &str) -> Result<Duration, &'static str> {
    Some(parse_duration(text)?)
        .filter(|&it| it <= Playout::LONGEST)
        .ok_or("a stream is at most two minutes long, and can be looped")
}

pub(super) fn execute(args: Args) -> Result<Exit> {
    let cancel = interrupt::catch();
    let library = load_library(&args.vectors)?;
    let iuts = args.iuts()?;
    let selection = Selection {
        filter: args.filter.to_filter(),
        seed: args.seed,
        edition: args.plan.edition,
        endurance: args.plan.endurance,
        ..Selection::all(&library)
    };
    suites::validate(&selection)?;
    let (playout, programme) = (args.playout()?, args.plan.programme.as_deref());
    let spec = PackSpec {
        iuts,
        selection,
        playout,
        programme,
        vector_folders: &args.vectors,
        cancel: &cancel,
    };
    let (exported, pack) = (spec.export(&args.pack)?, args.pack.display());
    let rate = exported.rate.map(|rate| format!(" of {rate}")).unwrap_or_default();
    files::print(&format!(
        "Wrote {} streams{rate} to {pack}. Print sheet.html and follow it, then: scramcheck grade {pack}\n\
         Keep the SHA-256 of its manifest, which `grade` prints again: {}\n",
        exported.streams, exported.manifest.sha256
    ))?;
    Ok(Exit::Success)
}

impl Args {
    /// Nothing, if the pack is to be as release 1 wrote it.
    fn playout(&self) -> Result<Option<Playout>> {
        if self.picture_only
            && (self.role == Role::Scrambler || self.features.contains(&Feature::Decodes))
        {
            return Err(Error::usage(
                "--picture-only is for a receiver whose screen an operator watches; it goes with neither `--role scrambler` nor the feature `decodes`",
            ));
        }
        let length = self.length.or(self.picture_only.then_some(Playout::WATCHED_LENGTH));
        let has_own_content = self.plan.programme.is_some() || !self.vectors.is_empty();
        let is_new = self.plan.edition > Edition::First
            || self.rate.is_some()
            || length.is_some()
            || has_own_content;
        Ok(is_new.then(|| Playout {
            rate: self.rate,
            length: length.unwrap_or_default(),
            is_watched: self.picture_only,
        }))
    }

    fn iuts(&self) -> Result<Vec<Iut>> {
        let has_packs = |profile: &Profile| suites::of(*profile).has_packs();
        if let Some(profile) = self.profiles.iter().find(|profile| !has_packs(profile)) {
            return Err(Error::usage(format_args!(
                "a pack holds transport streams, and {profile} is for MP4 files; use `scramcheck run`"
            )));
        }
        if self.features.contains(&Feature::KeyChangeLimits) {
            return Err(Error::usage(
                "`key-change-limits` is timed by `scramcheck run`, and cannot be tested from a pack",
            ));
        }
        if let Some(absence) =
            self.profiles.iter().find_map(|it| it.absence_from(self.plan.edition))
        {
            return Err(Error::usage(absence));
        }
        let is_chosen = |it: &Profile| {
            self.profiles.is_empty() && it.since() <= self.plan.edition
                || self.profiles.contains(it)
        };
        let mut receivers = Vec::new();
        for path in &self.receiver {
            receivers.extend(key_pairs::read_public(path).at("--receiver")?);
        }
        if !receivers.is_empty()
            && (self.role == Role::Scrambler
                || !self.profiles.iter().any(|it| it.key_format().key_pairs))
        {
            return Err(Error::usage("--receiver is for a receiver under --profile biss-ca"));
        }
        let pinned =
            (!receivers.is_empty()).then(|| Keys::entitling(receivers, PrivateKey::example()));
        let profiles = suites::profiles().into_iter().filter(has_packs).filter(is_chosen);
        let iut = |profile: Profile| Iut {
            lead_in: self.lead_in.or(Some(DEVICE_LEAD_IN)),
            pinned: pinned.clone().filter(|_| profile.key_format().key_pairs),
            capacities: self.capacities.clone(),
            is_live: true,
            ..Iut::new(profile, self.role, self.features.iter().copied().collect())
        };
        Ok(profiles.map(iut).collect())
    }
}
