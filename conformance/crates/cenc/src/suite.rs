//! The suite, as the runner sees it.

use std::collections::BTreeMap;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::feature::Features;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::{Job, Port};
use scramcheck_core::profile::Profile;
use scramcheck_core::storage::{Memory, Storage};
use scramcheck_core::suite::{
    CaseInfo, CheckOptions, Checker, FaultInfo, Fixture, Inventory, MutantId, Naming, Pairing,
    Plan, Referral, RuleInfo, Selection, Suite, VariantInfo,
};
use scramcheck_reference::cenc::dash;
use scramcheck_reports::Role;

use crate::cases::plan;
use crate::cases::plan::MediaPlan;
use crate::check::MediaCheck;
use crate::faults::mutant::Mutant;
use crate::faults::{Fault, Mutation, variants};
use crate::rules::Rule;
use crate::stimulus::playlist;
use crate::stimulus::recipe::{FILE_NAME, Layout, Recipe};
use crate::{check, divergences, faults, profile, rules};

const ORIGINAL_NAME: &str = "original.mp4";

#[derive(Clone, Copy, Debug)]
pub struct CommonEncryption;

impl Suite for CommonEncryption {
    fn profiles(&self) -> Vec<Profile> {
        profile::ALL.into()
    }

    fn inventory(&self) -> Inventory {
        let cases = cases();
        let pairing = |case: &CaseInfo| {
            let summary =
                format!("A packager's output of the case {} goes into a decrypter.", case.id);
            CaseInfo::new(&pairing_id(&case.id), &summary, &[])
        };
        let rule = |rule: &Rule| RuleInfo {
            id: rule.id,
            summary: rule.summary,
            profiles: profile::ALL.into_iter().filter(|&it| rule.applies_to(it)).collect(),
            is_reported_by_run: false,
        };
        let variant = |it: &variants::ConformingVariant| VariantInfo {
            id: it.id,
            description: it.description,
            roles: &[],
            profiles: vec![if it.recipe.suits_j1006() { profile::J1006 } else { profile::CENC }],
        };
        Inventory {
            pairings: cases.iter().map(pairing).collect(),
            cases,
            rules: rules::all().map(rule).collect(),
            faults: faults::all().map(describe).collect(),
            variants: variants::ALL.iter().map(variant).collect(),
            divergences: divergences::ALL.into(),
            blind_spots: Vec::new(),
            fields: Vec::new(),
        }
    }

    fn plan(&self, iut: &Iut, selection: &Selection<'_>) -> Result<Box<dyn Plan>> {
        Ok(Box::new(MediaPlan::new(iut, selection)))
    }

    fn checker(
        &self,
        options: &CheckOptions,
        storage: &dyn Storage,
    ) -> Result<Option<Box<dyn Checker>>> {
        let is_ours = options.profile.is_some_and(|it| profile::ALL.contains(&it))
            || options.inputs.iter().any(|input| check::recognises(storage, input));
        is_ours.then(|| Ok(Box::new(MediaCheck::new(options)?) as _)).transpose()
    }

    fn referrals(&self, options: &CheckOptions, storage: &dyn Storage) -> Vec<Referral> {
        check::referrals(storage, &options.inputs)
    }

    fn probe(&self, iut: &Iut) -> Result<Option<Job>> {
        Ok(plan::groups(iut.profile, iut.role, &iut.features).first().map(|group| group.job()))
    }

    fn mutant(&self, mutant: MutantId, iut: &Iut) -> Option<Port> {
        let MutantId::Fault { id, .. } = mutant else { return None };
        Some(Port::new(Mutant { role: iut.role, mutations: faults::find(&id)?.mutations }))
    }

    fn fixtures(&self, mutant: MutantId, profile: Profile) -> Result<Vec<Fixture>> {
        let mut fixtures = Vec::new();
        match mutant {
            MutantId::Fault { id, .. } => {
                let Some(Fault { showcase, mutations, .. }) = faults::find(&id) else {
                    return Ok(fixtures);
                };
                let whole = fixture(showcase, profile, |clear| showcase.package(clear, mutations))?;
                // Without the original, a wrong cipher is left to the rules on syntax.
                let options = CheckOptions { originals: Vec::new(), ..whole.options.clone() };
                let with_keys_alone = Fixture { options, ..whole.clone() };
                fixtures.push(whole);
                if mutations.iter().any(|mutation| matches!(mutation, Mutation::Cipher(_))) {
                    fixtures.push(with_keys_alone);
                }
            }
            MutantId::Reference | MutantId::BlindSpot { .. } => {}
            MutantId::Variant { id } => {
                for variant in variants::ALL.iter().filter(|it| it.id == id) {
                    let make = |clear: &[u8]| (variant.make)(&variant.recipe, clear);
                    fixtures.push(fixture(&variant.recipe, profile, make)?);
                }
            }
        }
        Ok(fixtures)
    }

    fn pairings(&self, scrambler: &Iut, descrambler: &Iut) -> Vec<Pairing> {
        let groups = plan::groups(scrambler.profile, Role::Scrambler, &scrambler.features);
        let suited =
            groups.iter().filter(|group| group.lacking_in(&descrambler.features).is_none());
        let pairing =
            |id: &str| Pairing { id: pairing_id(id), made_by: id.into(), like: id.into() };
        suited.map(|group| pairing(group.id())).collect()
    }
}

/// The ID under which a pair is put through the packager's case `id`.
fn pairing_id(id: &str) -> String {
    format!("interop/{}", id.rsplit('/').next().unwrap_or_default())
}

fn cases() -> Vec<CaseInfo> {
    let mut cases = BTreeMap::new();
    for (profile, role) in profile::ALL.into_iter().flat_map(|it| Role::ALL.map(|role| (it, role)))
    {
        for group in plan::groups(profile, role, &Features::of_reference()) {
            let new = || CaseInfo::new(group.id(), &group.description(), &[]);
            let case = cases.entry(group.id().to_owned()).or_insert_with(new);
            case.requirements.extend(group.requirements());
            case.roles.push(role);
        }
    }
    cases.into_values().collect()
}

fn describe(fault: &Fault) -> FaultInfo {
    let shows = |&profile: &Profile| match profile::is_held_to(profile::CENC, fault.requirement) {
        true => profile == profile::CENC || fault.showcase.suits_j1006(),
        false => profile == profile::J1006,
    };
    let shows_under: Vec<_> = profile::ALL.into_iter().filter(shows).collect();
    FaultInfo {
        id: fault.id,
        requirements: vec![fault.requirement],
        description: fault.description,
        hint: fault.hint,
        roles: fault.roles,
        profiles: profile::ALL.into(),
        rules_differ_under: shows_under[..1].to_vec(),
        shows_under,
        forms: 1,
        naming: Naming::FirstByEach,
    }
}

fn fixture(
    recipe: &Recipe,
    profile: Profile,
    make: impl FnOnce(&[u8]) -> Result<Memory, scramcheck_reference::cenc::Error>,
) -> Result<Fixture> {
    let original = recipe.original();
    let files = make(&original).map_err(Error::no_answer)?.with(ORIGINAL_NAME, original);
    let input = match recipe.layout {
        Layout::Dash => dash::MANIFEST,
        Layout::Hls => playlist::NAME,
        _ => FILE_NAME,
    };
    let options = CheckOptions {
        eml_key: recipe.eml_key().map(|key| key.0.into()),
        ..CheckOptions::new(input, profile, Some(ORIGINAL_NAME))
    };
    Ok(Fixture { files, options, keys: recipe.keys() })
}
