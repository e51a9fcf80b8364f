//! The table of services that opens the report on a capture.

use serde::{Deserialize, Serialize};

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
}

impl Component {
    /// A component with these fields.
    pub fn new(pid: impl Into<u16>, kind: impl Into<String>, share_scrambled: Option<f64>) -> Self {
        Self { pid: pid.into(), kind: kind.into(), share_scrambled }
    }
}
