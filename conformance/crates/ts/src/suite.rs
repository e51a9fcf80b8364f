//! The suite, as the runner and the command line see it.

use std::collections::HashSet;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::{Job, Port};
use scramcheck_core::profile::Profile;
use scramcheck_core::storage::Storage;
use scramcheck_core::suite::{
    CaseInfo, CheckOptions, Checker, FaultInfo, Fixture, Fuzzer, Inventory, MutantId, Naming,
    Pairing, Plan, RecordedGroup, RuleInfo, Selection, Suite, VariantInfo,
};
use scramcheck_reference::stream::PacketFilter;
use scramcheck_reports::{Role, TestResult};
use scramcheck_vectors::Library;

use crate::cases::fuzz::PayloadFuzzer;
use crate::cases::payloads::MAIN_GROUP;
use crate::cases::plan::StreamPlan;
use crate::cases::{hierarchy, multiplex, planner, scenarios};
use crate::check::StreamCheck;
use crate::faults::fault::{Fault, Form};
use crate::faults::in_process::InProcess;
use crate::faults::{blind_spots, catalogue, fixture, variants};
use crate::model::fields;
use crate::rules::group::checks::Check;
use crate::rules::group::{link_loss, validity};
use crate::rules::registry;
use crate::rules::rule::Rule;
use crate::stimulus::Programme;
use crate::system::{Setup, profile, transport_of};
use crate::{divergences, pack};

/// A stream that `interop` sends through each pair.
struct PairedStream {
    id: &'static str,
    description: &'static str,
    made_by: &'static str,
    like: &'static str,
    /// What the descrambler must declare.
    needs: &'static [Feature],
}

const PAIRED_STREAMS: [PairedStream; 2] = [
    PairedStream {
        id: "interop/lengths",
        description: "A scrambler's output, with every payload length, goes into a descrambler.",
        made_by: MAIN_GROUP,
        like: MAIN_GROUP,
        needs: &[],
    },
    PairedStream {
        id: "interop/key-list",
        description: "A scrambler's output under a list of keys goes into a descrambler.",
        made_by: "key-list",
        like: "key-change",
        needs: &[Feature::KeyList],
    },
];

#[derive(Clone, Copy, Debug)]
pub struct TransportStreams;

impl Suite for TransportStreams {
    fn profiles(&self) -> Vec<Profile> {
        profile::all().collect()
    }

    fn inventory(&self) -> Inventory {
        let checks = Check::ALL.map(|check| (check.id(), check.description(), &Role::ALL[..]));
        let hierarchy = (hierarchy::ID, hierarchy::DESCRIPTION, &[Role::Scrambler][..]);
        let scenarios = scenarios::all().map(|it| (it.id, it.description, it.roles));
        let of_validity = validity::ALL.iter().map(|it| (it.id, it.description, &Role::ALL[..]));
        let loss = (link_loss::ID, link_loss::DESCRIPTION, &Role::ALL[..]);
        let cases = checks.into_iter().chain(of_validity).chain([loss, hierarchy]).chain(scenarios);
        let cases = cases.map(|(id, summary, roles)| CaseInfo::new(id, summary, roles));
        let pairings = PAIRED_STREAMS.iter().map(|it| CaseInfo::new(it.id, it.description, &[]));
        let rule = |rule: &Rule| RuleInfo {
            id: rule.id,
            summary: rule.summary,
            profiles: registry::profiles_of(rule).collect(),
            is_reported_by_run: true,
        };
        let variant = |it: &variants::ConformingVariant| VariantInfo {
            id: it.id,
            description: it.description,
            roles: it.roles,
            profiles: it.profiles.to_vec(),
        };
        Inventory {
            cases: cases.chain(multiplex::inventory()).collect(),
            pairings: pairings.collect(),
            rules: registry::all().map(rule).collect(),
            faults: catalogue::all().map(describe).collect(),
            variants: variants::ALL.iter().map(variant).collect(),
            divergences: divergences::ALL.into(),
            blind_spots: blind_spots::inventory(),
            fields: fields::inventory(),
        }
    }

    fn plan(&self, iut: &Iut, selection: &Selection<'_>) -> Result<Box<dyn Plan>> {
        Ok(Box::new(StreamPlan::new(iut, selection)?))
    }

    /// A transport stream has no signature to know it by, so this takes any input.
    fn checker(&self, options: &CheckOptions, _: &dyn Storage) -> Result<Option<Box<dyn Checker>>> {
        Ok(Some(Box::new(StreamCheck::new(options)?)))
    }

    fn mutant(&self, mutant: MutantId, iut: &Iut) -> Option<Port> {
        Some(Port::new(InProcess::new(iut.profile, iut.role, form_of(mutant)?)))
    }

    fn fixtures(&self, mutant: MutantId, profile: Profile) -> Result<Vec<Fixture>> {
        let signs = match mutant {
            MutantId::Fault { id, .. } => catalogue::find(&id).map_or(&[][..], |fault| fault.signs),
            _ => &[],
        };
        form_of(mutant).into_iter().map(|form| fixture::record(form, signs, profile)).collect()
    }

    fn pairings(&self, _: &Iut, descrambler: &Iut) -> Vec<Pairing> {
        let suits = |it: &&PairedStream| it.needs.iter().all(|&it| descrambler.features.has(it));
        let pairing = |it: &PairedStream| Pairing {
            id: it.id.into(),
            made_by: it.made_by.into(),
            like: it.like.into(),
        };
        PAIRED_STREAMS.iter().filter(suits).map(pairing).collect()
    }

    fn probe(&self, iut: &Iut) -> Result<Option<Job>> {
        planner::probe(iut).map(Some)
    }

    fn judge_claim(
        &self,
        iut: &Iut,
        claimed: Option<&[Profile]>,
        results: &[TestResult],
    ) -> Option<TestResult> {
        hierarchy::judge(iut, claimed, results)
    }

    fn has_packs(&self) -> bool {
        true
    }

    fn packed_for(&self, iut: &Iut, groups: &[RecordedGroup]) -> Result<Vec<Iut>> {
        pack::packed_for(iut, groups)
    }

    fn unpack(&self, iut: &Iut, groups: Vec<RecordedGroup>) -> Result<Box<dyn Plan>> {
        Ok(Box::new(pack::unpack(iut, groups)?))
    }

    fn fuzzer<'a>(
        &self,
        iut: &Iut,
        library: &'a Library,
        seed: u64,
    ) -> Option<Box<dyn Fuzzer + 'a>> {
        Some(Box::new(PayloadFuzzer::new(iut, library, seed)?))
    }
}

fn describe(fault: &Fault) -> FaultInfo {
    let mut standards = HashSet::new();
    let has_other_rules = |profile: &Profile| {
        let standard = transport_of(*profile).map(|transport| transport.standards()[0]);
        standards.insert((standard, profile.key_format().component_words))
    };
    FaultInfo {
        id: fault.id,
        requirements: fault.requirements.to_vec(),
        description: fault.description,
        hint: fault.hint,
        roles: fault.roles,
        profiles: fault.profiles.to_vec(),
        shows_under: fault.profiles.to_vec(),
        rules_differ_under: fault.profiles.iter().copied().filter(has_other_rules).collect(),
        forms: fault.forms.len(),
        naming: Naming::AmongEquals,
    }
}

fn form_of(mutant: MutantId) -> Option<Form> {
    match mutant {
        MutantId::Reference => Some(Form::Filter(|builder| builder.reference())),
        MutantId::Fault { id, form } => catalogue::find(&id)?.forms.get(form).copied(),
        MutantId::BlindSpot { dimension } => blind_spots::find(dimension).map(Form::Blind),
        MutantId::Variant { id } => {
            variants::ALL.iter().find(|it| it.id == id).map(|it| Form::Filter(it.build))
        }
    }
}

/// A scrambler or descrambler that has the known fault `id`.
pub fn faulty_filter(
    id: &str,
    profile: Profile,
    role: Role,
    setup: &Setup,
) -> Result<Box<dyn PacketFilter>> {
    let unknown = || Error::usage(format_args!("{id} is not a fault of transport streams"));
    catalogue::find(id).ok_or_else(unknown)?.build(profile, role, setup)
}

/// A clear programme with `label` in its picture.
pub fn sample(label: &str, seconds: u32) -> Vec<u8> {
    Programme::sample(label, seconds).build().sent_packets().into_flattened()
}
