//! The options that a pack was exported with.

use std::collections::HashSet;
use std::path::Path;
use std::time::Duration;

use scramcheck_core::error::{Context, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::Keys;
use scramcheck_core::playout::Playout;
use scramcheck_core::port::Bitrate;
use scramcheck_core::profile::Profile;
use scramcheck_io::duration::LONGEST_LEAD_IN;
use scramcheck_io::files::decode_text;
use scramcheck_reference::biss::ca::{PrivateKey, PublicKey};
use scramcheck_reports::Role;
use scramcheck_vectors::Library;
use serde::{Deserialize, Serialize};

use super::MANIFEST;
use super::files::{Hashed, MAX_FILE_SIZE};
use crate::{programme, suites};

/// In bits a second. It is the most that ASI carries.
pub(super) const FASTEST: u64 = 213_000_000;

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Options {
    profiles: Vec<String>,
    role: Role,
    features: Vec<Feature>,
    /// As `--capacity` takes them.
    capacities: Vec<String>,
    lead_in_ms: u64,
    pub(super) endurance: bool,
    /// In bits a second.
    pub(super) rate: u64,
    length_ms: u64,
    pub(super) picture_only: bool,
    /// The lab's own programme, and its own files of vectors.
    pub(super) programme: Option<Hashed>,
    pub(super) vectors: Vec<Hashed>,
    /// The public keys of a BISS-CA device, in PEM.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    receivers: Vec<String>,
}

impl Options {
    /// `iuts` differ only in their profiles, and have `playout` with a rate.
    pub(super) fn of(iuts: &[Iut], playout: Playout, endurance: bool) -> Self {
        let Iut { role, features, capacities, lead_in, .. } = &iuts[0];
        Self {
            profiles: iuts.iter().map(|iut| iut.profile.to_string()).collect(),
            role: *role,
            features: features.iter().collect(),
            capacities: capacities.iter().map(ToString::to_string).collect(),
            lead_in_ms: lead_in.unwrap_or_default().as_nanos().div_ceil(1_000_000) as u64,
            endurance,
            rate: playout.rate.map_or(0, Bitrate::bits_per_second),
            length_ms: playout.length.as_millis() as u64,
            picture_only: playout.is_watched,
            programme: None,
            vectors: Vec::new(),
            receivers: iuts
                .iter()
                .flat_map(|it| &it.pinned)
                .flat_map(|it| &it.receivers)
                .map(|it| it.key.to_pem())
                .collect(),
        }
    }

    /// The IUTs again.
    pub(super) fn iuts(&self, pack: &Path) -> Result<Vec<Iut>> {
        let place = pack.join(MANIFEST).display().to_string();
        let (lead_in, length) =
            (Duration::from_millis(self.lead_in_ms), Duration::from_millis(self.length_ms));
        let rate = Bitrate::new(self.rate);
        if lead_in > LONGEST_LEAD_IN
            || length > Playout::LONGEST
            || self.rate > FASTEST
            || rate.time_for(MAX_FILE_SIZE as usize) < length.max(lead_in)
        {
            return Err("its lead-in, length or rate is more than a pack can have").at(place);
        }
        let capacities = self
            .capacities
            .iter()
            .map(|it| it.parse())
            .collect::<Result<Vec<_>, String>>()
            .at(&place)?;
        let receivers = self
            .receivers
            .iter()
            .map(|it| PublicKey::from_pem(it))
            .collect::<Result<Vec<_>, _>>()
            .at(&place)?;
        let pinned =
            (!receivers.is_empty()).then(|| Keys::entitling(receivers, PrivateKey::example()));
        let iut = |name: &String| {
            let profile = Profile::named(name, &suites::profiles())?;
            let iut = Iut {
                lead_in: Some(lead_in),
                pinned: pinned.clone().filter(|_| profile.key_format().key_pairs),
                capacities: capacities.clone(),
                is_live: true,
                playout: Some(Playout { rate: Some(rate), length, is_watched: self.picture_only }),
                ..Iut::new(profile, self.role, self.features.iter().copied().collect())
            };
            suites::of(profile)
                .has_packs()
                .then_some(iut)
                .ok_or(format!("a pack has no streams for {profile}"))
        };
        let mut iuts =
            self.profiles.iter().map(iut).collect::<Result<Vec<_>, String>>().at(&place)?;
        let mut seen = HashSet::new();
        iuts.retain(|iut| seen.insert(iut.profile));
        if let Some(file) = &self.programme {
            programme::give_to(&mut iuts, file.read(pack)?.as_chunks().0, &pack.join(&file.path))?;
        }
        Ok(iuts)
    }

    /// The suite's vectors, and those that the pack brings.
    pub(super) fn library(&self, pack: &Path) -> Result<Library> {
        let mut library = Library::embedded();
        for file in &self.vectors {
            library
                .add_file(&file.path, &decode_text(&file.read(pack)?).at(&file.path)?)
                .at(pack.display())?;
        }
        Ok(library)
    }
}
