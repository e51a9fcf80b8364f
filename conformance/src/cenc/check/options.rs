//! The options of `check` for common encryption.

use std::collections::BTreeMap;
use std::fmt;

use scramcheck_reference::cenc::{AesKey, Kid};

use crate::cenc::rules::ResolutionClass;
use crate::error::{Error, Place, Result};
use crate::keys::{Keys, Length, Secret, parse_hex};
use crate::profile::Profile;

#[derive(Clone, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Common encryption")]
#[group(id = "common-encryption")]
pub(crate) struct Options {
    /// Take the content keys from the `pssh` boxes of the test DRM system, which this key opens
    #[arg(long, value_name = "HEX")]
    eml_key: Option<String>,

    /// The KID that the rights of a resolution class (sd, hd or uhd) call for, in an MPD under j1006
    #[arg(long, value_name = "CLASS=KID", value_parser = parse_class_kid)]
    class_kid: Vec<(ResolutionClass, Kid)>,

    /// Hold every DRM system's `pssh` boxes to the key hierarchy of J.1006, clause 6.4
    #[arg(long)]
    key_hierarchy: bool,
}

impl Options {
    /// Whether any was given, which is a mistake for a transport stream.
    pub(crate) fn is_set(&self) -> bool {
        *self != Self::default()
    }

    /// The keys among the options, to keep out of reports.
    pub(crate) fn secrets(&self) -> Keys {
        Keys { key: self.eml_secret().ok().flatten(), ..Keys::default() }
    }

    fn eml_secret(&self) -> Result<Option<Secret>> {
        let length = Length::Exactly { owner: "the test DRM system", noun: "key", len: 16 };
        self.eml_key.as_ref().map(|hex| length.parse(hex)).transpose().at("--eml-key")
    }

    pub(super) fn eml_key(&self) -> Result<Option<AesKey>> {
        Ok(self.eml_secret()?.and_then(Secret::to_array).map(AesKey))
    }

    /// The profile that was given, or else the one that these options imply.
    pub(super) fn profile(&self, given: Option<Profile>) -> Result<Profile> {
        let needs_j1006 = self.key_hierarchy || !self.class_kid.is_empty();
        match given {
            None if needs_j1006 || self.eml_key.is_some() => Ok(Profile::J1006),
            None => Ok(Profile::Cenc),
            Some(Profile::Cenc) if needs_j1006 => {
                Err(Error::usage("--class-kid and --key-hierarchy are for --profile j1006"))
            }
            Some(profile) if profile.transport().is_some() => Err(Error::usage(format_args!(
                "{profile} is for transport streams; MP4 and DASH have the profiles cenc and j1006"
            ))),
            Some(profile) => Ok(profile),
        }
    }

    pub(super) fn class_kids(
        &self,
        is_presentation: bool,
    ) -> Result<BTreeMap<ResolutionClass, Kid>> {
        let kids: BTreeMap<_, _> = self.class_kid.iter().copied().collect();
        if !kids.is_empty() && !is_presentation {
            return Err("it is about Adaptation Sets, so it needs an MPD").at("--class-kid");
        }
        match self.class_kid.iter().find(|(class, kid)| kids[class] != *kid) {
            Some((class, _)) => Err(format!("{class} is given two KIDs")).at("--class-kid"),
            None => Ok(kids),
        }
    }

    pub(super) fn claims_hierarchy(&self) -> bool {
        self.key_hierarchy
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options").finish_non_exhaustive()
    }
}

fn parse_class_kid(text: &str) -> Result<(ResolutionClass, Kid), &'static str> {
    let (class, kid) = text.split_once('=').ok_or("write it as CLASS=KID")?;
    let class =
        clap::ValueEnum::from_str(class.trim(), true).or(Err("a class is sd, hd or uhd"))?;
    let kid = parse_hex(kid).ok().and_then(|bytes| bytes.try_into().ok());
    Ok((class, Kid(kid.ok_or("a KID has 32 hex digits")?)))
}
