//! Choosing the trials for one role and profile of a target.

mod payloads;
mod workshop;

use std::time::Duration;

use scramcheck_reports::{Role, Shard, TestResult, Verdict};
use scramcheck_vectors::Library;

pub(crate) use self::payloads::MAIN_TRIAL;
pub(super) use self::payloads::payload_for;
pub(super) use self::workshop::{Draft, Workshop};
use super::judge::Check;
use super::scenarios::{self, Scenario};
use super::trial::{Case, Subject, Trial};
use super::{Filter, citations, hierarchy, media_files, signalling};
use crate::error::{Error, Result};
use crate::keys::Keys;
use crate::profile::Profile;
use crate::rules;
use crate::target::{Entry, Features};

/// Why a case is skipped for a target whose key cannot be changed.
pub(super) const NEEDS_OTHER_KEYS: &str =
    "needs other keys than the one that the target is pinned to";

/// What the plan needs to know of a target in one role and profile.
#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    pub(crate) profile: Profile,
    pub(crate) role: Role,
    pub(crate) features: Features,
    /// The keys that are set in it already.
    pub(crate) pinned: Option<Keys>,
    /// How long it may take to lock on to a stream, if that is longer than usual.
    pub(crate) lead_in: Option<Duration>,
    /// Its output goes on to another target, which may need a remultiplexer's margins.
    pub(crate) relayed: bool,
}

impl Candidate {
    pub(crate) fn new(profile: Profile, role: Role, features: Features) -> Self {
        Self { profile, role, features, pinned: None, lead_in: None, relayed: false }
    }
}

impl From<&Entry> for Candidate {
    fn from(entry: &Entry) -> Self {
        let candidate = Self::new(entry.profile, entry.role, entry.features.clone());
        Self { pinned: entry.pinned.clone(), lead_in: entry.lead_in, ..candidate }
    }
}

/// The cases to choose from, and which of them are wanted.
#[derive(Clone, Debug)]
pub(crate) struct Selection<'a> {
    pub(crate) library: &'a Library,
    pub(crate) filter: Filter,
    pub(crate) shard: Option<Shard>,
    /// Varies the content of the streams.
    pub(crate) seed: u64,
}

impl<'a> Selection<'a> {
    pub(crate) const DEFAULT_SEED: u64 = 1;

    /// Every case of `library`.
    pub(crate) fn all(library: &'a Library) -> Self {
        Self { library, filter: Filter::default(), shard: None, seed: Self::DEFAULT_SEED }
    }

    /// Refuses a filter with a glob that matches no case under any profile.
    pub(crate) fn validate(&self) -> Result<()> {
        let of_files = media_files::ids();
        let mut ids: Vec<&str> = self.library.cases().iter().map(|case| case.id.as_str()).collect();
        ids.extend(of_files.iter().map(String::as_str));
        ids.extend(scenarios::all().map(|scenario| scenario.id));
        ids.extend(Check::ALL.map(Check::id));
        ids.extend(rules::all().map(|rule| rule.id));
        ids.push(hierarchy::ID);
        self.filter.validate(&ids)
    }

    /// Whether this shard has the work at `position`.
    pub(super) fn has_turn(&self, position: usize) -> bool {
        self.shard.is_none_or(|shard| shard.takes(position))
    }
}

/// The trials for one role and profile.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) profile: Profile,
    pub(crate) role: Role,
    pub(crate) trials: Vec<Trial>,
    /// The results of the cases that are not sent.
    pub(crate) skipped: Vec<TestResult>,
    pub(super) filter: Filter,
}

type Maker<'a> = Box<dyn FnOnce(&Workshop<'_>) -> Result<Draft> + 'a>;

/// A trial before its stream is made.
struct Order<'a> {
    name: String,
    cases: Vec<Case>,
    /// Makes the trial, or says why the target cannot take it.
    make: Result<Maker<'a>, String>,
}

impl Plan {
    /// Plans for a transport stream profile. A trial's stream is the same whatever the filter, so
    /// that a case that is run alone meets what it met in the full run.
    pub(crate) fn new(candidate: &Candidate, selection: &Selection<'_>) -> Result<Self> {
        let shop = Workshop::new(candidate, "plan", selection.seed)?;
        let mut orders = payloads::orders(&shop, selection.library.cases());
        let applying = scenarios::all().filter(|scenario| scenario.applies(&shop));
        orders.extend(applying.map(|scenario| scenario_order(&shop, scenario)));

        let Candidate { profile, role, .. } = *candidate;
        let filter = selection.filter.clone();
        let wants_streams = Check::ids(role).any(|id| filter.takes(id))
            || signalling::rule_ids(shop.profile, role).any(|id| filter.takes(id));
        let mut plan = Self { filter, ..Self::of_trials(profile, role, Vec::new()) };
        // Each profile starts its turns at another shard, lest the first get all the long trials.
        let mut positions = Profile::all().position(|it| it == profile).unwrap_or(0)..;
        for Order { name, mut cases, make } in orders {
            let make = match make {
                Ok(make) => make,
                Err(reason) => {
                    plan.skip(&cases, &reason);
                    continue;
                }
            };
            let is_wanted = wants_streams || cases.iter().any(|case| plan.filter.takes(&case.id));
            if !(positions.next().is_some_and(|position| selection.has_turn(position)) && is_wanted)
            {
                continue;
            }
            let shop = Workshop::new(candidate, &name, selection.seed)?;
            let draft = make(&shop)?;
            if candidate.pinned.as_ref().is_some_and(|pinned| *pinned != draft.bindings.keys) {
                plan.skip(&cases, NEEDS_OTHER_KEYS);
                continue;
            }
            for case in &mut cases {
                if let Subject::Scenario(proviso) = &mut case.subject {
                    *proviso = draft.proviso;
                }
            }
            plan.trials.push(shop.finish(draft, cases));
        }
        Ok(plan)
    }

    /// The one trial that carries `cases`, which must be payload vectors with a key in common.
    pub(super) fn of_vectors(
        candidate: &Candidate,
        cases: &[scramcheck_vectors::Case],
        seed: u64,
    ) -> Result<Self> {
        let mut trials = Vec::new();
        for Order { name, cases, make } in
            payloads::orders(&Workshop::new(candidate, "plan", seed)?, cases)
        {
            let shop = Workshop::new(candidate, &name, seed)?;
            let draft = make.map_err(Error::usage)?(&shop)?;
            trials.push(shop.finish(Draft { judges_signalling: false, ..draft }, cases));
        }
        Ok(Self::of_trials(candidate.profile, candidate.role, trials))
    }

    /// A plan of trials that are there already, such as those of a test pack.
    pub(crate) fn of_trials(profile: Profile, role: Role, trials: Vec<Trial>) -> Self {
        Self { profile, role, trials, skipped: Vec::new(), filter: Filter::default() }
    }

    fn skip(&mut self, cases: &[Case], reason: &str) {
        let wanted = cases.iter().filter(|case| self.filter.takes(&case.id));
        self.skipped.extend(wanted.map(|case| case.result(Verdict::Skip, reason)));
    }
}

fn scenario_order(shop: &Workshop<'_>, scenario: &'static Scenario) -> Order<'static> {
    let cited = citations::of_case(scenario.id, shop.profile);
    let requirements = citations::with_content(cited, shop.profile, shop.role());
    let case = Case::new(scenario.id, requirements, Subject::Scenario(None));
    let make = match shop.lacks((scenario.needs)(shop.profile)) {
        Some(reason) => Err(reason),
        None => Ok(Box::new(scenario.make) as _),
    };
    let name = scenario.id.rsplit('/').next().unwrap_or(scenario.id).to_owned();
    Order { name, cases: vec![case], make }
}
