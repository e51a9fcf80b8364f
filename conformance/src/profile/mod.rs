//! The profiles that a stream or a target is held to.
//!
//! Each system has a file, which implements [`TransportProfile`], and a line in [`Profile::entry`].

mod biss_ecm;
mod biss_fixed;
mod common_encryption;
mod dvb;
mod mpeg2dcf;
mod setup;
mod transport;

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(crate) use self::biss_ecm::session_words;
pub(crate) use self::mpeg2dcf::KsmArgs;
pub(crate) use self::setup::{Setup, WordSupply};
pub(crate) use self::transport::TransportProfile;
use crate::keys::KeyFormat;

/// A standard, or a mode of one, with the choices that it leaves made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Profile {
    Idsa,
    Csa,
    Cissa,
    Csa3,
    BissMode0,
    BissMode1,
    BissMode2,
    BissMode3,
    BissModeE,
    Biss2Mode1,
    Biss2ModeE,
    Mpeg2Dcf,
    Cenc,
    J1006,
}

struct Entry {
    name: &'static str,
    summary: &'static str,
    transport: Option<&'static dyn TransportProfile>,
}

impl Profile {
    const ALL: [Self; 14] = [
        Self::Idsa,
        Self::Csa,
        Self::Cissa,
        Self::Csa3,
        Self::BissMode0,
        Self::BissMode1,
        Self::BissMode2,
        Self::BissMode3,
        Self::BissModeE,
        Self::Biss2Mode1,
        Self::Biss2ModeE,
        Self::Mpeg2Dcf,
        Self::Cenc,
        Self::J1006,
    ];

    fn entry(self) -> Entry {
        let ts = |name, summary, transport| Entry { name, summary, transport: Some(transport) };
        let mp4 = |name, summary| Entry { name, summary, transport: None };
        match self {
            Self::Idsa => ts("idsa", "ATIS IDSA", &dvb::IDSA as &dyn TransportProfile),
            Self::Csa => ts("csa", "DVB-CSA, versions 1 and 2", &dvb::CSA),
            Self::Cissa => ts("cissa", "DVB-CISSA", &dvb::CISSA),
            Self::Csa3 => ts("csa3", "DVB-CSA version 3, signalling only", &dvb::Csa3),
            Self::BissMode0 => ts("biss-mode0", "BISS, no scrambling", &biss_fixed::Mode0),
            Self::BissMode1 => ts("biss-mode1", "BISS, a fixed word", &biss_fixed::MODE_1),
            Self::BissMode2 => ts("biss-mode2", "BISS, one sequence of words", &biss_ecm::MODE_2),
            Self::BissMode3 => {
                ts("biss-mode3", "BISS, a sequence of words for each component", &biss_ecm::MODE_3)
            }
            Self::BissModeE => {
                ts("biss-mode-e", "BISS, an encrypted fixed word", &biss_fixed::MODE_E)
            }
            Self::Biss2Mode1 => ts("biss2-mode1", "BISS2, a fixed word", &biss_fixed::BISS2_MODE_1),
            Self::Biss2ModeE => {
                ts("biss2-mode-e", "BISS2, an encrypted fixed word", &biss_fixed::BISS2_MODE_E)
            }
            Self::Mpeg2Dcf => {
                ts("mpeg2dcf", "OMA MPEG2DCF key stream messages", &mpeg2dcf::Mpeg2Dcf)
            }
            Self::Cenc => mp4("cenc", "Common encryption: cenc, cbc1, cens and cbcs"),
            Self::J1006 => mp4("j1006", "Common encryption as ITU-T J.1006 restricts it"),
        }
    }

    /// Every profile, in the order of the manual.
    pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter()
    }

    /// What users type for it.
    pub(crate) fn name(self) -> &'static str {
        self.entry().name
    }

    /// What it is, in a few words.
    pub(crate) fn summary(self) -> &'static str {
        self.entry().summary
    }

    /// How it scrambles a transport stream, or `None` if it is for MP4 files.
    pub(crate) fn transport(self) -> Option<&'static dyn TransportProfile> {
        self.entry().transport
    }

    /// Whether it limits how often the word may change (BISS 2.3.1).
    pub(crate) fn limits_word_changes(self) -> bool {
        self.transport().is_some_and(TransportProfile::limits_word_changes)
    }

    /// The keys that it takes.
    pub(crate) fn key_format(self) -> KeyFormat {
        self.transport().map_or(common_encryption::KEY_FORMAT, TransportProfile::key_format)
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that is no profile's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct UnknownProfile(String);

impl FromStr for Profile {
    type Err = UnknownProfile;

    fn from_str(name: &str) -> Result<Self, UnknownProfile> {
        let typed = name.trim().to_ascii_lowercase();
        Self::all().find(|profile| profile.name() == typed).ok_or_else(|| {
            let hint = scramcheck_vectors::nearest(&typed, Self::ALL.map(Self::name));
            let hint = hint.map_or(String::from("the"), |it| format!("did you mean `{it}`? The"));
            let names = Self::ALL.map(Self::name).join(", ");
            let name = name.escape_debug();
            UnknownProfile(format!("unknown profile `{name}`; {hint} profiles are {names}"))
        })
    }
}

/// Lists the profiles in `--help` and in shell completions.
impl clap::ValueEnum for Profile {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<clap::builder::PossibleValue> {
        Some(self.name().into())
    }
}

impl Serialize for Profile {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Profile {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A visitor, so that a YAML reader gives the line of the name and not of its parent.
        struct Name;
        impl serde::de::Visitor<'_> for Name {
            type Value = Profile;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("the name of a profile")
            }

            fn visit_str<E: serde::de::Error>(self, name: &str) -> Result<Profile, E> {
                name.parse().map_err(E::custom)
            }
        }
        deserializer.deserialize_str(Name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_are_those_that_scripts_rely_on() {
        assert_eq!(
            Profile::ALL.map(Profile::name).join(" "),
            "idsa csa cissa csa3 biss-mode0 biss-mode1 biss-mode2 biss-mode3 biss-mode-e \
             biss2-mode1 biss2-mode-e mpeg2dcf cenc j1006"
        );
        assert_eq!(" BISS-Mode1".parse(), Ok(Profile::BissMode1));
        assert_eq!(serde_json::to_string(&Profile::BissModeE).unwrap(), r#""biss-mode-e""#);
        assert_eq!(serde_json::from_str::<Profile>(r#""j1006""#).unwrap(), Profile::J1006);
    }

    #[test]
    fn a_slip_gets_the_nearest_name() {
        let error = |name: &str| name.parse::<Profile>().unwrap_err().to_string();
        assert!(error("biss_mode2").contains("did you mean `biss-mode2`?"));
        assert!(
            error("widevine").starts_with("unknown profile `widevine`; the profiles are idsa,")
        );
    }
}
