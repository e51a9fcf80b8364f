//! Options and values that several commands have.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use glob::Pattern;
use scramcheck_core::edition::Edition;
use scramcheck_core::feature::Feature;
use scramcheck_core::filter::Filter;
use scramcheck_core::profile::Profile;
use scramcheck_io::capture::{FlowChoice, SourceOptions};
use scramcheck_io::duration::parse_duration;
use scramcheck_runner::suites;

/// Lists the profiles in `--help` and in shell completions.
pub(crate) fn profile() -> impl TypedValueParser<Value = Profile> {
    let profiles = suites::profiles();
    let names: Vec<_> = profiles.iter().map(|profile| profile.name()).collect();
    PossibleValuesParser::new(names).try_map(move |name| Profile::named(&name, &profiles))
}

pub(crate) fn feature() -> impl TypedValueParser<Value = Feature> {
    let values = Feature::all().map(|it| PossibleValue::new(it.name()).help(it.description()));
    PossibleValuesParser::new(values).try_map(|name| {
        Feature::all().find(|it| it.name().eq_ignore_ascii_case(&name)).ok_or("unknown feature")
    })
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct FilterArgs {
    /// Run only the cases whose ID matches, such as 'idsa/residual/*' (repeatable)
    #[arg(long, value_name = "GLOB", help_heading = "Choosing cases")]
    only: Vec<Pattern>,

    /// Leave out the cases whose ID matches (repeatable)
    #[arg(long, value_name = "GLOB", help_heading = "Choosing cases")]
    skip: Vec<Pattern>,
}

impl FilterArgs {
    pub(crate) fn to_filter(&self) -> Filter {
        Filter { only: self.only.clone(), skip: self.skip.clone() }
    }
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct PlanArgs {
    /// The test plan: 1 has only the cases of release 1
    #[arg(long, value_name = "N", default_value_t, help_heading = "Choosing cases")]
    pub(crate) edition: Edition,

    /// Also send the long streams over a link that runs in real time; a pipe always gets them
    #[arg(long, help_heading = "Choosing cases")]
    pub(crate) endurance: bool,

    /// Use the video and audio of this clear transport stream, in any codec, in place of the built-in ones
    #[arg(long, value_name = "FILE", help_heading = "Choosing cases")]
    pub(crate) programme: Option<PathBuf>,
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct SourceArgs {
    /// The flow to read from a pcap or pcapng file: its number in the list, or its destination
    #[arg(long, value_name = "NUMBER|ADDRESS:PORT")]
    flow: Option<FlowChoice>,
    /// How long to read from the network or a pipe, as in 30, 90s or 5min
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    duration: Option<Duration>,
}

impl SourceArgs {
    pub(crate) fn to_options(&self) -> SourceOptions {
        SourceOptions { flow: self.flow, duration: self.duration }
    }

    /// Each option, and whether it was given.
    pub(crate) fn given(&self) -> [(&'static str, bool); 2] {
        [("--flow", self.flow.is_some()), ("--duration", self.duration.is_some())]
    }
}
