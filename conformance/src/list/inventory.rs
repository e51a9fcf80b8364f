//! Everything that has a name, gathered from the registries for `list` and `explain`.

use scramcheck_core::error::Result;
use scramcheck_core::id::{case, judged_by};
use scramcheck_core::profile::Profile;
use scramcheck_core::suite::{CaseInfo, FaultInfo, RuleInfo};
use scramcheck_io::target::ReadyTarget;
use scramcheck_reports::Role;
use scramcheck_runner::suites;
use scramcheck_vectors::{Catalogue, Library, Requirement};
use serde::{Serialize, Serializer};

/// A case, a requirement, a rule, a fault, a profile or a ready target.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Item {
    pub(crate) id: String,
    pub(crate) description: String,
    /// What else is known of it, which depends on what it is.
    #[serde(flatten, serialize_with = "as_map")]
    pub(crate) facts: Vec<(&'static str, Fact)>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum Fact {
    Flag(bool),
    Text(String),
    Names(Vec<String>),
}

fn as_map<S: Serializer>(facts: &[(&str, Fact)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(facts.iter().map(|(name, fact)| (name, fact)))
}

impl Item {
    /// The names under `fact`, if it has any.
    pub(crate) fn list(&self, fact: &str) -> &[String] {
        match self.fact(fact) {
            Some(Fact::Names(names)) => names,
            _ => &[],
        }
    }

    pub(crate) fn fact(&self, name: &str) -> Option<&Fact> {
        self.facts.iter().find(|(known, _)| *known == name).map(|(_, fact)| fact)
    }

    fn new(id: impl Into<String>, description: impl Into<String>) -> Self {
        Self { id: id.into(), description: description.into(), facts: Vec::new() }
    }

    fn flag(mut self, name: &'static str, value: bool) -> Self {
        self.facts.push((name, Fact::Flag(value)));
        self
    }

    fn text(mut self, name: &'static str, value: Option<impl ToString>) -> Self {
        self.facts.extend(value.map(|value| (name, Fact::Text(value.to_string()))));
        self
    }

    fn names(mut self, name: &'static str, values: impl IntoIterator<Item: ToString>) -> Self {
        let mut names = Vec::new();
        for value in values.into_iter().map(|value| value.to_string()) {
            if !names.contains(&value) {
                names.push(value);
            }
        }
        self.facts.push((name, Fact::Names(names)));
        self
    }
}

/// The vectors, then the cases that a run makes up as it goes.
pub(crate) fn cases(library: &Library) -> Vec<Item> {
    let vectors = library.cases().iter().map(|case| {
        Item::new(&case.id, &case.catches)
            .text("kind", Some(case.body.kind()))
            .names("requirements", &case.requirements)
            .text("validity", Some(case.validity))
            .flag("provisional", case.provisional)
            .text("source", Some(&case.source))
            .text("file", library.file_of(&case.id))
    });
    let scenario = |case: CaseInfo| {
        Item::new(case.id, case.description)
            .text("kind", Some("scenario"))
            .names("requirements", case.requirements)
            .names("roles", case.roles)
    };
    vectors.chain(suites::inventory().cases.into_iter().map(scenario)).collect()
}

/// The results of `interop` and `fuzz`, which are no cases of a run.
pub(crate) fn rounds() -> Vec<Item> {
    let pairings =
        suites::inventory().pairings.into_iter().map(|it| Item::new(it.id, it.description));
    let random = Item::new(
        case::RANDOM_PAYLOADS,
        "Random payloads under random keys come out as the reference has them.",
    );
    let multiplexes =
        Item::new(case::RANDOM_MULTIPLEXES, "The target does its job on random legal multiplexes.");
    pairings.chain([random, multiplexes]).collect()
}

pub(crate) fn requirements() -> Vec<Item> {
    let catalogue = Catalogue::embedded();
    let item = |requirement: &Requirement| {
        let standard = catalogue.standard(requirement.standard_id());
        Item::new(&requirement.id, &requirement.text)
            .text("standard", standard.map(|standard| &standard.name))
            .text("clause", Some(&requirement.clause))
            .text("level", Some(requirement.level))
            .flag("provisional", requirement.provisional)
            .names("roles", &requirement.roles)
            .names("profiles", &requirement.profiles)
            .text("only_if", requirement.only_if.as_ref())
            .names("rules", &requirement.rules)
            .text("unobservable", requirement.unobservable.as_ref())
    };
    catalogue.requirements().iter().map(item).collect()
}

pub(crate) fn rules() -> Vec<Item> {
    let item = |RuleInfo { id, summary, profiles, .. }| {
        Item::new(id, summary).names("requirements", judged_by(&id)).names("profiles", profiles)
    };
    let mut items: Vec<_> = suites::inventory().rules.into_iter().map(item).collect();
    items.sort_by(|a, b| a.id.cmp(&b.id));
    items
}

pub(crate) fn faults() -> Vec<Item> {
    let item = |fault: FaultInfo| {
        Item::new(fault.id, fault.description)
            .text("hint", Some(fault.hint))
            .names("requirements", fault.requirements)
            .names("roles", fault.roles)
            .names("profiles", fault.profiles)
    };
    suites::inventory().faults.into_iter().map(item).collect()
}

pub(crate) fn profiles() -> Vec<Item> {
    let item = |profile: Profile| {
        let keys = profile.key_format();
        let key = (keys.len > 0).then(|| format!("{} of {} hex digits", keys.noun, 2 * keys.len));
        Item::new(profile.name(), profile.summary()).text("key", key)
    };
    suites::profiles().into_iter().map(item).collect()
}

pub(crate) fn targets() -> Result<Vec<Item>> {
    let item = |ready: ReadyTarget| {
        let entries = ready.target(&suites::profiles())?.entries;
        let profiles_as =
            |role| entries.iter().filter(move |it| it.iut.role == role).map(|it| it.iut.profile);
        let item = Item::new(ready.name, ready.description());
        Ok(Role::ALL
            .into_iter()
            .fold(item, |item, role| item.names(role.name(), profiles_as(role))))
    };
    ReadyTarget::all().into_iter().map(item).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn cases_and_rules() -> Vec<Item> {
        [cases(&Library::embedded()), rules()].concat()
    }

    #[test]
    fn every_id_under_rules_in_the_catalogue_is_a_rule_or_a_case() {
        let known = cases_and_rules();
        let exists = |name: &&String| known.iter().any(|item| item.id == **name);
        let named = Catalogue::embedded().requirements().iter().flat_map(|it| &it.rules);
        assert_eq!(named.filter(|name| !exists(name)).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn every_requirement_is_judged_or_says_why_not() {
        let requirements = Catalogue::embedded().requirements().iter();
        let open = requirements.filter(|it| it.rules.is_empty() && it.unobservable.is_none());
        assert_eq!(open.map(|it| it.id.as_str()).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn every_cited_requirement_is_in_the_catalogue() {
        let items = [cases_and_rules(), faults()].concat();
        let cited = items.iter().flat_map(|item| item.list("requirements")).map(String::as_str);
        let rule_ids: Vec<_> = rules().into_iter().map(|rule| rule.id).collect();
        let all = cited.chain(rule_ids.iter().map(String::as_str));
        let unknown: Vec<_> = all.filter(|id| Catalogue::embedded().get(id).is_none()).collect();
        assert_eq!(unknown, [""; 0]);
    }

    #[test]
    fn no_two_cases_or_faults_share_an_id() {
        let mut seen = BTreeSet::new();
        for item in [cases(&Library::embedded()), faults()].concat() {
            assert!(seen.insert(item.id.clone()), "{}", item.id);
        }
    }
}
