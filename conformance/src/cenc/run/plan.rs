//! The cases, and the features that each needs.

use std::sync::OnceLock;

use scramcheck_reference::cenc::Scheme;
use scramcheck_reports::Role;

use super::Trial;
use crate::cenc::recipe::{Content, Keying, LONG_IV, Layout, Recipe, WRAPPING_IV};
use crate::profile::Profile;
use crate::target::{Feature, Features};

const BOTH_ROLES: [(&str, Recipe); 11] = [
    ("video", Recipe::VIDEO),
    ("nal-sizes", Recipe::AWKWARD),
    ("audio", Recipe::AUDIO),
    ("two-tracks", Recipe::TWO_TRACKS),
    ("fragments", Recipe::FRAGMENTS),
    ("cbc1-video", Recipe::VIDEO.under(Scheme::Cbc1)),
    ("cbc1-audio", Recipe::AUDIO.under(Scheme::Cbc1)),
    ("cens-video", Recipe::VIDEO.under(Scheme::Cens)),
    ("cens-audio", Recipe::AUDIO.under(Scheme::Cens)),
    ("cbcs-video", Recipe::VIDEO.under(Scheme::Cbcs)),
    ("cbcs-audio", Recipe::AUDIO.under(Scheme::Cbcs)),
];

/// What a packager chooses for itself, and a decrypter must follow.
const DECRYPTER_ONLY: [(&str, Recipe); 5] = [
    ("long-iv", Recipe { iv: Some(LONG_IV), ..Recipe::VIDEO }),
    ("counter-wrap", Recipe { iv: Some(WRAPPING_IV), ..Recipe::VIDEO }),
    ("clear-lead", Recipe { has_clear_lead: true, ..Recipe::FRAGMENTS }),
    ("clear-group", Recipe { has_clear_lead: true, ..Recipe::VIDEO }),
    ("key-rotation", Recipe::ROTATION),
];

const SCHEME_FEATURES: [(Scheme, Feature); 3] =
    [(Scheme::Cbc1, Feature::Cbc1), (Scheme::Cens, Feature::Cens), (Scheme::Cbcs, Feature::Cbcs)];

/// Every case of `cenc` or `j1006` for one role. Nothing is generated before a case's job is.
pub(crate) fn plan(profile: Profile, role: Role, features: &Features) -> Vec<Trial> {
    let own = DECRYPTER_ONLY.iter().filter(|_| role == Role::Descrambler);
    let cases = BOTH_ROLES.iter().chain(own);
    cases
        .filter(|(_, recipe)| profile != Profile::J1006 || !recipe.scheme.has_pattern())
        .map(|&(name, recipe)| Trial {
            id: format!("cenc/run/{name}"),
            profile,
            role,
            recipe,
            binds_scheme: SCHEME_FEATURES.iter().any(|&(_, feature)| features.has(feature)),
            lacking: recipe.needs().find(|&feature| !features.has(feature)),
            original: OnceLock::new(),
            input: OnceLock::new(),
        })
        .collect()
}

/// The packager's cases that the decrypter has the features for too.
pub(crate) fn pairs(profile: Profile, scrambler: &Features, descrambler: &Features) -> Vec<Trial> {
    let mut trials = plan(profile, Role::Scrambler, scrambler);
    trials.retain(|trial| {
        trial.lacking.is_none() && trial.recipe.needs().all(|it| descrambler.has(it))
    });
    trials
}

impl Recipe {
    fn has_groups(&self) -> bool {
        self.keying == Keying::Rotating || self.has_clear_lead && self.layout == Layout::Plain
    }

    fn needs(&self) -> impl Iterator<Item = Feature> {
        let of_scheme = SCHEME_FEATURES.map(|(scheme, feature)| (self.scheme == scheme, feature));
        let others = [
            (self.content == Content::Audio, Feature::Audio),
            (self.content == Content::VideoAndAudio, Feature::SeveralTracks),
            (self.layout == Layout::Fragmented, Feature::Fragments),
            (self.has_groups(), Feature::SampleGroups),
        ];
        of_scheme
            .into_iter()
            .chain(others)
            .filter_map(|(is_needed, feature)| is_needed.then_some(feature))
    }

    /// The requirement that a case on this media is there to test.
    pub(super) fn requirement(&self) -> &'static str {
        match self.scheme {
            _ if self.has_groups() => "cenc/seig/groups",
            _ if self.has_clear_lead => "cenc/fragment/sample-entry",
            _ if self.iv == Some(WRAPPING_IV) => "cenc/cipher/counter-wrap",
            Scheme::Cenc => "cenc/cipher/ctr",
            Scheme::Cbc1 => "cenc/cipher/cbc",
            _ => "cenc/cipher/pattern",
        }
    }
}
