//! What a report records of one IUT, whether it was tested over a link or from a pack.

use std::collections::BTreeSet;

use humantime::format_duration;
use scramcheck_core::capacity::Capacity;
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::profile::Medium;
use scramcheck_core::suite::{Judgement, Selection};
use scramcheck_reports::{NamedValue, Role, Table, TestRecord};
use scramcheck_vectors::{Body, Catalogue};

use crate::suites;

/// The record, with the measurements of `judgement` and as yet no set-up or stream.
pub(crate) fn of(iut: &Iut, selection: &Selection<'_>, judgement: &Judgement) -> TestRecord {
    let (standard, claim) = Catalogue::embedded()
        .claim_of(iut.profile.name())
        .expect("every profile claims a standard");
    let mut record = TestRecord::new(iut.profile, iut.role, &standard.name, claim);
    record.declared = declared(iut);
    record.left_out = left_out(iut, selection);
    (record.measurements, record.unmeasured) =
        (judgement.measurements.clone(), judgement.unmeasured.clone());
    record
}

fn declared(iut: &Iut) -> Vec<NamedValue> {
    let features = Feature::all().filter(|it| it.medium() == iut.profile.medium());
    let features =
        features.map(|it| NamedValue::new(it, if iut.features.has(it) { "yes" } else { "no" }));
    let capacities =
        Capacity::ALL.into_iter().filter(|_| iut.profile.medium() == Medium::Stream).map(|it| {
            let figure =
                iut.declared(it).map_or("no".into(), |figure| format!("{figure} {}", it.unit()));
            NamedValue::new(format_args!("limit on {}", it.name()), figure)
        });
    features.chain(capacities).collect()
}

/// How long each stream runs before it is judged, and whose content it has.
pub(crate) fn streams_in_words(iut: &Iut) -> Vec<NamedValue> {
    let content = iut.footage.as_ref().map_or(
        "the suite's own",
        |_| "the lab's own programme, which is listed under the evidence",
    );
    let lead_in = iut
        .lead_in
        .map(|it| NamedValue::new("lead-in before a stream is judged", format_duration(it)));
    lead_in.into_iter().chain([NamedValue::new("content", content)]).collect()
}

/// The requirements that have a case or a rule which the filter leaves out.
fn left_out(iut: &Iut, Selection { filter, library, .. }: &Selection<'_>) -> Vec<String> {
    if filter.describe().next().is_none() {
        return Vec::new();
    }
    let inventory = suites::of(iut.profile).inventory();
    let vectors = library
        .cases()
        .iter()
        .filter(|it| matches!(it.body, Body::Payload(_) | Body::Multiplex(_)));
    let vectors = vectors
        .filter(|it| !filter.takes(&it.id))
        .flat_map(|it| &it.requirements)
        .map(|id| id.as_str());
    let cases =
        inventory.cases.iter().filter(|it| it.roles.contains(&iut.role) && !filter.takes(&it.id));
    let rules = inventory
        .rules
        .iter()
        .filter(|it| it.is_reported_by_run && iut.role == Role::Scrambler && !filter.takes(&it.id));
    let cited: BTreeSet<_> = vectors
        .chain(cases.flat_map(|it| &it.requirements).map(String::as_str))
        .chain(rules.map(|it| it.id.0))
        .collect();
    let binding = Catalogue::embedded()
        .requirements()
        .iter()
        .filter(|it| it.binds(iut.profile.name(), iut.role.name()));
    let partial = binding
        .filter(|it| [&it.id].into_iter().chain(&it.parts).any(|id| cited.contains(id.as_str())));
    partial.map(|it| it.id.to_string()).collect()
}

/// What each IUT was seen to take, beside what is asked of it. Nothing, if no capacity was measured.
pub(crate) fn capacities<'a>(
    all: impl IntoIterator<Item = (&'a Iut, &'a Judgement)>,
) -> Option<Table> {
    let mut table = Table::new("Measured capacity", ["as", "capacity", "takes", "limit"]);
    for (iut, judgement) in all {
        for (capacity, figure) in &judgement.capacities {
            let needed = || format!("{}, which broadcasts need", capacity.needed());
            let limit = iut
                .declared(*capacity)
                .map_or_else(needed, |figure| format!("{figure}, as declared"));
            table.push_row([&iut.to_string(), capacity.name(), figure, &limit]);
        }
    }
    (!table.rows.is_empty()).then_some(table)
}
