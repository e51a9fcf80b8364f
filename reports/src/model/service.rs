//! The table of services that opens the report on a capture.

use serde::{Deserialize, Serialize};

use super::{Verdict, is_default};

/// One service of a multiplex. Whatever was not found out is `None`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Service {
    /// The programme number.
    pub id: u16,
    /// Its name in the SDT.
    pub name: Option<String>,
    /// Its elementary streams.
    pub components: Vec<Component>,
    /// The profile or CA system that protects it.
    pub system: Option<String>,
    /// The payload cipher.
    pub cipher: Option<String>,
    /// The share of its packets with payload that are scrambled, from 0 to 1.
    pub share_scrambled: Option<f64>,
    /// The mean crypto-period in seconds.
    pub crypto_period: Option<f64>,
    /// ECMs per second.
    pub ecm_rate: Option<f64>,
    /// What the keys did to it, if it is scrambled.
    #[serde(skip_serializing_if = "is_default")]
    pub key: Option<KeyFit>,
    /// The verdict of the rules on this service alone. It is [`Verdict::Inconclusive`] if its content
    /// is out of reach, and [`Verdict::Skip`] if it is clear where scrambling was asked about.
    #[serde(skip_serializing_if = "is_default")]
    pub verdict: Option<Verdict>,
    /// How many of its rules are inconclusive.
    #[serde(skip_serializing_if = "is_default")]
    pub open_rules: u32,
    /// What was measured against a limit.
    #[serde(skip_serializing_if = "is_default")]
    pub measurements: Vec<Measurement>,
}

/// What the keys that were given did to a scrambled service.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum KeyFit {
    /// They open it.
    Opens,
    /// They open some of its components or crypto-periods.
    OpensPart,
    /// They open none of it.
    DoesNotOpen,
    /// There was nothing to try them on, or no cipher to try them with.
    NotTried,
    /// No key was given.
    NotGiven,
}

/// The value of a quantity that came nearest to its limits, or went furthest beyond them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Measurement {
    /// The quantity, such as "shortest crypto-period".
    pub name: String,
    /// Its unit, such as "s" or "/s".
    pub unit: String,
    /// What was measured.
    pub value: f64,
    /// The lower limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub at_least: Option<f64>,
    /// The upper limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub at_most: Option<f64>,
}

impl Measurement {
    /// A value without limits.
    pub fn new(name: impl Into<String>, unit: impl Into<String>, value: f64) -> Self {
        Self { name: name.into(), unit: unit.into(), value, at_least: None, at_most: None }
    }

    /// Leaves the worst value of each quantity, in the order of first appearance.
    pub fn worst_of(all: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let worst =
            |same: Vec<Self>| same.into_iter().min_by(|a, b| a.margin().total_cmp(&b.margin()));
        crate::group::group_by(all, |it| it.name.clone())
            .into_iter()
            .filter_map(|(_, same)| worst(same))
            .collect()
    }

    /// How far it is inside its limits. Without any, the greater value is the worse.
    fn margin(&self) -> f64 {
        let margins = [
            self.at_least.map(|least| self.value - least),
            self.at_most.map(|most| most - self.value),
        ];
        margins.into_iter().flatten().reduce(f64::min).unwrap_or(-self.value)
    }
}

impl Service {
    /// A service of which only the programme number is known yet.
    pub fn new(id: u16) -> Self {
        Self { id, ..Self::default() }
    }
}

/// One elementary stream of a service.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Component {
    /// Its PID.
    pub pid: u16,
    /// What it carries, such as "H.264 video".
    pub kind: String,
    /// The share of its packets with payload that are scrambled; `None` if it had none.
    pub share_scrambled: Option<f64>,
    /// The rules that fail on it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub failures: Vec<String>,
}

impl Component {
    /// A component with these fields.
    pub fn new(pid: impl Into<u16>, kind: impl Into<String>, share_scrambled: Option<f64>) -> Self {
        Self { pid: pid.into(), kind: kind.into(), share_scrambled, failures: Vec::new() }
    }
}
