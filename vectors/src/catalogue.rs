//! The requirement catalogue: every "shall" and "should" of the standards, and what judges it.

use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::yaml::{self, Step};
use crate::{Error, FORMAT_VERSION, Id};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// The requirements of one standard.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct CatalogueFile {
    /// The version of the format.
    #[cfg_attr(feature = "schema", schemars(extend("const" = FORMAT_VERSION)))]
    version: u32,
    /// The standard.
    standard: Standard,
    /// Its requirements, in the order of its clauses.
    requirements: Vec<Requirement>,
}

/// A document that requirements come from.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Standard {
    /// The first part of the IDs of its requirements, such as `biss`.
    pub id: Id,
    /// What reports call it, such as `EBU BISS`.
    pub name: String,
    /// Its full title and edition.
    pub title: String,
    /// The profiles that its requirements bind, unless one names its own.
    #[serde(default)]
    pub profiles: Vec<String>,
    /// The profiles that claim this standard as their own, each with the words in which a statement
    /// of conformity names it.
    #[serde(default)]
    pub claims: BTreeMap<String, String>,
}

/// One thing that a standard asks for.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Requirement {
    /// The name of the requirement, which never changes.
    pub id: Id,
    /// Where the standard says it.
    pub clause: String,
    /// How strongly the standard asks for it.
    pub level: Level,
    /// The roles that it binds, `scrambler` or `descrambler`. It has none if it is about a capture or
    /// the bench.
    #[serde(default)]
    pub roles: Vec<String>,
    /// The profiles that it binds. In a file, it may be left to those of the standard.
    #[serde(default)]
    pub profiles: Vec<String>,
    /// What must be so for it to apply, if it is conditional.
    #[serde(default)]
    pub only_if: Option<String>,
    /// The requirements of other clauses that it consists of. Whoever breaks one of them breaks it.
    #[serde(default)]
    pub parts: Vec<Id>,
    /// The requirement in our words.
    pub text: String,
    /// The rules and cases that judge it. Vectors need no entry: they name their requirements.
    #[serde(default)]
    pub rules: Vec<String>,
    /// Why no stream or run can show it.
    #[serde(default)]
    pub unobservable: Option<String>,
    /// It rests on a reading that the published text does not confirm, so it may warn but not fail.
    #[serde(default)]
    pub provisional: bool,
}

impl Requirement {
    /// Whether it binds a target in this role under this profile.
    pub fn binds(&self, profile: &str, role: &str) -> bool {
        self.profiles.iter().any(|it| it == profile) && self.roles.iter().any(|it| it == role)
    }

    /// The ID of its standard.
    pub fn standard_id(&self) -> &str {
        self.id.split_once('/').map_or(&self.id, |(standard, _)| standard)
    }
}

/// How strongly a standard asks for something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[expect(clippy::exhaustive_enums, reason = "standards have these three verbal forms")]
pub enum Level {
    /// Breaking it fails.
    Shall,
    /// Breaking it warns.
    Should,
    /// A freedom, which the other end must put up with.
    May,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Shall => "shall",
            Self::Should => "should",
            Self::May => "may",
        })
    }
}

/// The requirements of all standards.
#[derive(Debug, Default)]
pub struct Catalogue {
    standards: Vec<Standard>,
    requirements: Vec<Requirement>,
    positions: HashMap<Id, usize>,
}

impl Catalogue {
    /// The catalogue of the suite. It is parsed on first use, without the vectors.
    pub fn embedded() -> &'static Self {
        static EMBEDDED: LazyLock<Catalogue> = LazyLock::new(|| {
            let mut catalogue = Catalogue::default();
            for (name, text) in FILES {
                catalogue.add_file(name, text).expect("tests load the embedded catalogue");
            }
            catalogue
        });
        &EMBEDDED
    }

    /// The standards.
    pub fn standards(&self) -> &[Standard] {
        &self.standards
    }

    /// The standard with this ID.
    pub fn standard(&self, id: &str) -> Option<&Standard> {
        self.standards.iter().find(|standard| standard.id == id)
    }

    /// The standard that a profile claims, and the words in which a statement of conformity names it.
    pub fn claim_of(&self, profile: &str) -> Option<(&Standard, &str)> {
        self.standards.iter().find_map(|it| Some((it, it.claims.get(profile)?.as_str())))
    }

    /// Every requirement, standard by standard.
    pub fn requirements(&self) -> &[Requirement] {
        &self.requirements
    }

    /// The requirement with this ID.
    pub fn get(&self, id: &str) -> Option<&Requirement> {
        self.positions.get(id).map(|&position| &self.requirements[position])
    }

    fn add_file(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let file: CatalogueFile = yaml::read(name, text)?;
        yaml::check_version(name, text, file.version, FORMAT_VERSION)?;
        for (index, mut requirement) in file.requirements.into_iter().enumerate() {
            if requirement.profiles.is_empty() {
                requirement.profiles.clone_from(&file.standard.profiles);
            }
            if let Some(mistake) = self.mistake_in(&requirement, &file.standard) {
                let path = [Step::Field("requirements"), Step::Item(index)];
                let message = format_args!("requirement `{}` {mistake}", requirement.id);
                return Err(yaml::error_at(name, text, &path, message));
            }
            self.positions.insert(requirement.id.clone(), self.requirements.len());
            self.requirements.push(requirement);
        }
        self.standards.push(file.standard);
        Ok(())
    }

    fn mistake_in(&self, requirement: &Requirement, standard: &Standard) -> Option<&'static str> {
        if self.positions.contains_key(&requirement.id) {
            Some("is defined twice")
        } else if standard.id != requirement.standard_id() {
            Some("does not start with the ID of its standard")
        } else if requirement.unobservable.is_some() && !requirement.rules.is_empty() {
            Some("has rules, so it is not unobservable")
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn load(requirements: &str) -> Result<Catalogue, String> {
        let text = format!(
            "version: 1\nstandard: {{id: x, name: X, title: X}}\nrequirements:\n{requirements}"
        );
        let mut catalogue = Catalogue::default();
        catalogue.add_file("x.yaml", &text).map_err(|error| error.to_string())?;
        Ok(catalogue)
    }

    #[test]
    fn an_unquoted_clause_stays_text() {
        let catalogue =
            load("- {id: x/a, clause: 2.10, level: shall, text: T, rules: [x/a]}").unwrap();
        assert_eq!(catalogue.get("x/a").unwrap().clause, "2.10");
    }

    #[test]
    fn mistakes_are_refused_with_their_line() {
        let good = "- {id: x/a, clause: 1, level: may, text: T, rules: [x/a]}\n";
        for (second, expected) in [
            (good.to_owned(), "`x/a` is defined twice"),
            (
                good.replace("id: x/a", "id: y/a"),
                "`y/a` does not start with the ID of its standard",
            ),
            (
                good.replace("id: x/a", "id: x/b, unobservable: U"),
                "`x/b` has rules, so it is not unobservable",
            ),
        ] {
            let error = load(&format!("{good}{second}")).unwrap_err();
            assert_eq!(error, format!("x.yaml:5: requirement {expected}"));
        }
    }
}
