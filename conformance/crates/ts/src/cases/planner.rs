//! Choosing the test groups for one role and profile of a target.

use scramcheck_core::edition::Edition;
use scramcheck_core::error::{Error, Result};
use scramcheck_core::iut::Iut;
use scramcheck_core::port::Job;
use scramcheck_core::suite::Selection;
use scramcheck_reports::{Role, Verdict};

use super::builder::{BuiltStimulus, StimulusBuilder};
use super::multiplex::NEEDS_ENDURANCE;
use super::plan::StreamPlan;
use super::scenarios::Scenario;
use super::{payloads, scenarios};
use crate::rules::group::checks::Check;
use crate::rules::group::{link_loss, signalling, validity};
use crate::stimulus::FRAME;
use crate::stimulus::group::{Case, StreamGroup, Subject};
use crate::system::{citations, profile};

pub(super) type Maker<'a> = Box<dyn FnOnce(&StimulusBuilder<'_>) -> Result<BuiltStimulus> + 'a>;

/// A test group before its stream is made.
pub(super) struct GroupSpec<'a> {
    pub(super) name: String,
    pub(super) cases: Vec<Case>,
    /// Makes the test group, or says why the target cannot take it.
    pub(super) make: Result<Maker<'a>, String>,
}

impl StreamPlan {
    pub(crate) fn new(iut: &Iut, selection: &Selection<'_>) -> Result<Self> {
        let builder = StimulusBuilder::new(iut, "plan", selection.seed, selection.edition)?;
        let mut specs = payloads::specs(&builder, selection.library.cases());
        let applying = scenarios::all().filter(|scenario| {
            scenario.applies(&builder)
                && (selection.edition >= Edition::Second || !scenario.is_enduring())
        });
        specs.extend(applying.map(|scenario| scenario_spec(&builder, scenario, selection)));

        specs.retain(|order| selection.group.is_none_or(|name| order.name == name));

        let Iut { profile, role, .. } = *iut;
        let filter = selection.filter.clone();
        let of_validity = validity::ALL.iter().map(|demand| demand.id).chain([link_loss::ID]);
        let of_edition = of_validity.filter(|_| selection.edition >= Edition::Second);
        let wants_streams = Check::ids(role).chain(of_edition).any(|id| filter.takes(id))
            || signalling::rule_ids(builder.profile, role, selection.edition)
                .any(|id| filter.takes(&id));
        let mut plan = Self::of_groups(iut, Vec::new());
        (plan.filter, plan.seed, plan.edition) = (filter, selection.seed, selection.edition);

        for GroupSpec { name, mut cases, make } in specs {
            let make = match make {
                Ok(make) => make,
                Err(reason) => {
                    plan.skip(iut, &cases, &reason);
                    continue;
                }
            };
            let is_wanted = wants_streams || cases.iter().any(|case| plan.filter.takes(&case.id));
            if !is_wanted {
                continue;
            }
            let builder = StimulusBuilder::new(iut, &name, selection.seed, selection.edition)?;
            let built = make(&builder)?;
            if iut.pinned.as_ref().is_some_and(|pinned| *pinned != built.bindings.keys) {
                plan.skip(iut, &cases, Iut::NEEDS_OTHER_KEYS);
                continue;
            }
            for case in &mut cases {
                if let Subject::Scenario(criterion) = &mut case.subject {
                    *criterion = built.criterion;
                }
            }
            plan.groups.push(builder.finish(built, cases));
        }
        if selection.group.is_none() {
            plan.add_multiplexes(selection)?;
        }
        // Each IUT starts its turns at another shard, lest the first get the longest group of them all.
        let turn = 2 * profile::all().position(|it| it == profile).unwrap_or(0)
            + usize::from(role == Role::Descrambler);
        if let Some(shard) = selection.shard {
            plan.keep_share(shard, turn)?;
        }
        // A refusal counts only from a target that is seen to work.
        let own = plan.groups.iter().take_while(|group| !group.is_multiplex()).count();
        if own > 0 && plan.groups[..own].iter().all(StreamGroup::must_not_play) {
            plan.groups.insert(own, plan.control(0)?);
        }
        if selection.group.is_none() {
            plan.add_plain_multiplex(selection.has_turn(turn))?;
        }
        Ok(plan)
    }

    /// The one test group that carries `cases`, which must be payload vectors with a key in common.
    pub(super) fn of_vectors(
        iut: &Iut,
        cases: &[scramcheck_vectors::Case],
        seed: u64,
    ) -> Result<Self> {
        let mut groups = Vec::new();
        for GroupSpec { name, cases, make } in
            payloads::specs(&StimulusBuilder::new(iut, "plan", seed, Edition::First)?, cases)
        {
            let builder = StimulusBuilder::new(iut, &name, seed, Edition::First)?;
            let built = make.map_err(Error::usage)?(&builder)?;
            groups.push(builder.finish(BuiltStimulus { judges_signalling: false, ..built }, cases));
        }
        Ok(Self::of_groups(iut, groups))
    }

    pub(super) fn skip(&mut self, iut: &Iut, cases: &[Case], reason: &str) {
        let wanted = cases.iter().filter(|case| self.filter.takes(&case.id));
        self.skipped.extend(wanted.map(|case| iut.label(case.result(Verdict::Skip, reason))));
    }
}

fn scenario_spec(
    builder: &StimulusBuilder<'_>,
    scenario: &'static Scenario,
    selection: &Selection<'_>,
) -> GroupSpec<'static> {
    let cited = citations::of_case(scenario.id, builder.profile);
    let requirements = citations::with_content(cited, builder.profile, builder.role());
    let case = Case {
        only_warns: scenario.only_warns(),
        ..Case::new(scenario.id, requirements, Subject::Scenario(None))
    };
    let make = match builder.iut.features.lack((scenario.needs)(builder.profile)) {
        Some(reason) => Err(reason),
        None if scenario.is_enduring() && !selection.endurance => Err(NEEDS_ENDURANCE.into()),
        None => Ok(Box::new(scenario.make) as _),
    };
    let name = scenario.id.rsplit('/').next().unwrap_or(scenario.id).to_owned();
    GroupSpec { name, cases: vec![case], make }
}

/// A short, plain job that any working target answers.
pub(crate) fn probe(iut: &Iut) -> Result<Job> {
    let builder = StimulusBuilder::new(iut, "probe", 0, Edition::First)?;
    let (programme, setup) = (builder.programme(FRAME), builder.setup(builder.keys()));
    // With a secret cipher we cannot make a scrambled stream, and a clear one does as well.
    let clear_only = Iut { role: Role::Scrambler, ..iut.clone() };
    let built = match builder.profile.algorithm() {
        Some(_) => builder.build(&programme, &setup)?,
        None => StimulusBuilder::new(&clear_only, "probe", 0, Edition::First)?
            .build(&programme, &setup)?,
    };
    Ok(builder.finish(built, Vec::new()).job())
}
