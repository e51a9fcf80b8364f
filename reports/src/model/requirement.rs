//! The requirements that results cite.

use serde::{Deserialize, Serialize};

use super::{Role, is_default};

/// How strongly a standard asks for something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// Required.
    Shall,
    /// Recommended.
    Should,
    /// Allowed.
    May,
}

impl std::fmt::Display for Level {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Shall => "shall",
            Self::Should => "should",
            Self::May => "may",
        })
    }
}

/// A requirement of a standard, carried in the report so that the report stands alone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Requirement {
    /// The stable name, such as `biss/2.4.3/ecm-rate`.
    pub id: String,
    /// The standard's name.
    pub standard: String,
    /// The clause of that standard.
    pub clause: String,
    /// How strongly it is asked for.
    pub level: Level,
    /// A paraphrase.
    pub text: String,
    /// Whether it is a reading that the standard's text does not confirm.
    #[serde(default, skip_serializing_if = "is_default")]
    pub provisional: bool,
    /// Why no test can judge it, if none can.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unobservable: Option<String>,
    /// The roles that it binds.
    #[serde(default, skip_serializing_if = "is_default")]
    pub roles: Vec<Role>,
    /// The profiles that it binds.
    #[serde(default, skip_serializing_if = "is_default")]
    pub profiles: Vec<String>,
    /// What must be so for it to apply, if it is conditional.
    #[serde(default, skip_serializing_if = "is_default")]
    pub only_if: Option<String>,
    /// The requirements that it consists of. Whoever breaks one of them breaks it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub parts: Vec<String>,
}

impl Requirement {
    /// A firm requirement that can be observed.
    pub fn new(
        id: impl Into<String>,
        standard: impl Into<String>,
        clause: impl Into<String>,
        level: Level,
        text: impl Into<String>,
    ) -> Self {
        Self {
            id: id.into(),
            standard: standard.into(),
            clause: clause.into(),
            level,
            text: text.into(),
            provisional: false,
            unobservable: None,
            roles: Vec::new(),
            profiles: Vec::new(),
            only_if: None,
            parts: Vec::new(),
        }
    }

    /// Whether it is the suite's own, and in no standard.
    pub(crate) fn is_of_the_suite(&self) -> bool {
        self.id.starts_with("suite/")
    }
}
