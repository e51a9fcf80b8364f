//! What makes a report stand alone: version, date, and the text of its requirements.

use std::collections::HashSet;
use std::time::SystemTime;

use humantime::format_rfc3339_seconds;
use scramcheck_reports::{Command, Level, Period, Report, Requirement, Role, Verdict};
use scramcheck_vectors::{
    Catalogue, Library, {self as vectors},
};

pub(super) fn stamp(report: &mut Report, started: Option<SystemTime>) {
    report.suite_version = Some(env!("CARGO_PKG_VERSION").into());
    report.vector_hash.get_or_insert_with(Library::embedded_hash);
    let now = format_rfc3339_seconds(SystemTime::now());
    report.date = Some(now.to_string());
    // A pack was tested before it is graded.
    if report.command != Command::Grade {
        report.period = started.map(|start| Period::new(format_rfc3339_seconds(start), now));
    }

    let catalogue = Catalogue::embedded();
    let (mut cited, mut held_to) = (HashSet::new(), HashSet::new());
    for result in &mut report.results {
        for requirement in result.requirements.iter().filter_map(|id| catalogue.get(id)) {
            if result.verdict != Verdict::Skip || report.command == Command::Check {
                cited.insert(&requirement.id);
            }
        }
        // A capture is a scrambler's work.
        let role = result.role.or((report.command == Command::Check).then_some(Role::Scrambler));
        held_to.extend(result.profile.clone().zip(role));
        let main = result.requirements.first().and_then(|id| catalogue.get(id));
        result.provisional |= main.is_some_and(|requirement| requirement.provisional);
    }
    // All that binds the target is listed, so that a reader sees what was left unjudged.
    report.requirements = (catalogue.requirements().iter())
        .filter(|entry| {
            cited.contains(&entry.id)
                || held_to.iter().any(|(profile, role)| entry.binds(profile, role.name()))
        })
        .map(|entry| describe(catalogue, entry))
        .collect();
}

fn describe(catalogue: &Catalogue, entry: &vectors::Requirement) -> Requirement {
    let standard = catalogue.standard(entry.standard_id());
    let name = standard.map_or(entry.standard_id(), |standard| &standard.name);
    let level = match entry.level {
        vectors::Level::Shall => Level::Shall,
        vectors::Level::Should => Level::Should,
        vectors::Level::May => Level::May,
    };
    let mut requirement = Requirement::new(&*entry.id, name, &entry.clause, level, &entry.text);
    requirement.provisional = entry.provisional;
    requirement.unobservable = entry.unobservable.clone();
    requirement.roles = entry.roles.iter().filter_map(|role| role.parse().ok()).collect();
    requirement.profiles = entry.profiles.clone();
    requirement.only_if = entry.only_if.clone();
    requirement.parts = entry.parts.iter().map(String::from).collect();
    requirement
}
