//! Everything that has a name, gathered from the registries for `list` and `explain`.

use std::collections::BTreeMap;

use scramcheck_reports::Role;
use scramcheck_vectors::{Catalogue, Library, Requirement};
use serde::{Serialize, Serializer};

use crate::error::Result;
use crate::profile::Profile;
use crate::run::{self, Check};
use crate::target::{Features, ReadyTarget};
use crate::{cenc, faults, interop, rules};

/// A case, a requirement, a rule, a fault, a profile or a ready target.
#[derive(Clone, Debug, Serialize)]
pub(in crate::cli) struct Item {
    pub(in crate::cli) id: String,
    pub(in crate::cli) description: String,
    /// What else is known of it, which depends on what it is.
    #[serde(flatten, serialize_with = "as_map")]
    pub(in crate::cli) facts: Vec<(&'static str, Fact)>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(in crate::cli) enum Fact {
    Flag(bool),
    Text(String),
    Names(Vec<String>),
}

fn as_map<S: Serializer>(facts: &[(&str, Fact)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(facts.iter().map(|(name, fact)| (name, fact)))
}

impl Item {
    /// The names under `fact`, if it has any.
    pub(in crate::cli) fn list(&self, fact: &str) -> &[String] {
        match self.fact(fact) {
            Some(Fact::Names(names)) => names,
            _ => &[],
        }
    }

    pub(in crate::cli) fn fact(&self, name: &str) -> Option<&Fact> {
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
pub(in crate::cli) fn cases(library: &Library) -> Vec<Item> {
    let vectors = library.cases().iter().map(|case| {
        Item::new(&case.id, &case.catches)
            .text("kind", Some(case.body.kind()))
            .names("requirements", &case.requirements)
            .text("validity", Some(case.validity))
            .flag("provisional", case.provisional)
            .text("source", Some(&case.source))
            .text("file", library.file_of(&case.id))
    });
    vectors.chain(transport_cases()).chain(mp4_cases()).collect()
}

/// The results of `interop` and `fuzz`, which are no cases of a run.
pub(in crate::cli) fn rounds() -> Vec<Item> {
    let of_files = mp4_cases().into_iter().map(|case| {
        let summary = format!("A packager's output of the case {} goes into a decrypter.", case.id);
        Item::new(interop::id_of_file_case(&case.id), summary)
    });
    let of_streams = interop::STREAMS.iter().map(|stream| Item::new(stream.id, stream.description));
    let random = Item::new(
        run::NOTHING_FOUND,
        "Random payloads under random keys come out as the reference has them.",
    );
    of_streams.chain(of_files).chain([random]).collect()
}

fn transport_cases() -> impl Iterator<Item = Item> {
    let checks =
        Check::ALL.into_iter().map(|check| (check.id(), check.description(), &Role::ALL[..]));
    let hierarchy = (run::hierarchy::ID, run::hierarchy::DESCRIPTION, &[Role::Scrambler][..]);
    let scenarios = run::scenarios::all().map(|it| (it.id, it.description, it.roles));
    checks.chain([hierarchy]).chain(scenarios).map(|(id, description, roles)| {
        Item::new(id, description)
            .text("kind", Some("scenario"))
            .names("requirements", judged_by(id))
            .names("roles", roles)
    })
}

fn mp4_cases() -> Vec<Item> {
    let mut trials = BTreeMap::<_, Vec<_>>::new();
    for profile in Profile::all().filter(|profile| profile.transport().is_none()) {
        for role in Role::ALL {
            for trial in cenc::run::plan(profile, role, &Features::of_reference()) {
                trials.entry(trial.id().to_owned()).or_default().push((role, trial));
            }
        }
    }
    let item = |(id, trials): (String, Vec<(Role, cenc::run::Trial)>)| {
        Item::new(id, trials[0].1.description())
            .text("kind", Some("scenario"))
            .names("requirements", trials.iter().flat_map(|(_, trial)| trial.requirements()))
            .names("roles", trials.iter().map(|(role, _)| role))
    };
    trials.into_iter().map(item).collect()
}

pub(in crate::cli) fn requirements() -> Vec<Item> {
    let catalogue = Catalogue::embedded();
    let item = |requirement: &Requirement| {
        let standard = catalogue.standard(requirement.standard_id());
        Item::new(&requirement.id, &requirement.text)
            .text("standard", standard.map(|standard| &standard.name))
            .text("clause", Some(&requirement.clause))
            .text("level", Some(requirement.level))
            .flag("provisional", requirement.provisional)
            .names("rules", &requirement.rules)
            .text("unobservable", requirement.unobservable.as_ref())
    };
    catalogue.requirements().iter().map(item).collect()
}

pub(in crate::cli) fn rules() -> Vec<Item> {
    let item = |id, summary, profiles: Vec<Profile>| {
        Item::new(id, summary).names("requirements", judged_by(id)).names("profiles", profiles)
    };
    let of_streams =
        rules::all().map(|rule| item(rule.id, rule.summary, rules::profiles_of(rule).collect()));
    let of_files = cenc::rules::all().map(|rule| {
        let holds = |&profile: &Profile| profile.transport().is_none() && rule.applies_to(profile);
        item(rule.id, rule.summary, Profile::all().filter(holds).collect())
    });
    let mut items: Vec<_> = of_streams.chain(of_files).collect();
    items.sort_by(|a, b| a.id.cmp(&b.id));
    items
}

pub(in crate::cli) fn faults() -> Vec<Item> {
    let item = |fault: faults::Entry| {
        Item::new(fault.id, fault.description)
            .text("hint", Some(fault.hint))
            .names("requirements", fault.requirements)
            .names("roles", fault.roles)
            .names("profiles", fault.profiles)
    };
    faults::catalogue().map(item).collect()
}

pub(in crate::cli) fn profiles() -> Vec<Item> {
    let item = |profile: Profile| {
        let keys = profile.key_format();
        let key = (keys.len > 0).then(|| format!("{} of {} hex digits", keys.noun, 2 * keys.len));
        Item::new(profile.name(), profile.summary()).text("key", key)
    };
    Profile::all().map(item).collect()
}

pub(in crate::cli) fn targets() -> Result<Vec<Item>> {
    let item = |ready: ReadyTarget| {
        let entries = ready.target()?.entries;
        let profiles_as =
            |role| entries.iter().filter(move |it| it.role == role).map(|it| it.profile);
        let item = Item::new(ready.name, ready.description());
        Ok(Role::ALL
            .into_iter()
            .fold(item, |item, role| item.names(role.name(), profiles_as(role))))
    };
    ReadyTarget::all().into_iter().map(item).collect()
}

/// The requirements that the catalogue has judged by a rule or a scenario.
fn judged_by(id: &str) -> impl Iterator<Item = &'static str> {
    let requirements = Catalogue::embedded().requirements().iter();
    requirements.filter(move |it| it.rules.iter().any(|rule| rule == id)).map(|it| it.id.as_str())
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
