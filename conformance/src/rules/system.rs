//! How each profile shows itself in a PMT, and which rules hold it.

use scramcheck_reference::biss::Mode1Word;
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::stream::algorithm_of;
use scramcheck_reference::ts::{CaDescriptor, CaSystemId, Pmt, ScramblingMode};

use super::registry::SYSTEMS;
use super::rule::Rule;
use crate::keys::{KeyTravel, Keys, Secret};
use crate::profile::Profile;

/// A profile, as the rules see it.
#[derive(Debug)]
pub(super) struct System {
    pub(super) profile: Profile,
    /// The values of the scrambling descriptor that name its cipher. None, if it does not scramble.
    pub(super) modes: &'static [ScramblingMode],
    /// What it means for a PMT to have no scrambling descriptor.
    pub(super) default_mode: ScramblingMode,
    /// Whether its ECMs name the cipher, whatever the PMT says.
    pub(super) cipher_in_ecms: bool,
    /// The CA descriptor that announces it.
    pub(super) ca: Option<CaSignal>,
    /// Its cipher leaves shorter payloads as they are, so their packets may be marked either way.
    pub(super) shortest_scrambled: usize,
    pub(super) rules: &'static [&'static [Rule]],
    /// Further requirements that a rule's result bears on here, each as (rule, requirement).
    pub(super) also: &'static [(&'static str, &'static str)],
    /// Rules that rest on an unconfirmed reading here, besides those that the catalogue marks so.
    pub(super) provisional: &'static [&'static str],
}

/// The CA descriptor of a system.
#[derive(Clone, Copy, Debug)]
pub(super) struct CaSignal {
    pub(super) id: CaSystemId,
    pub(super) level: Level,
}

/// Where in the PMT a CA descriptor belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Programme,
    Component,
}

impl System {
    pub(super) fn of(profile: Profile) -> Option<&'static Self> {
        SYSTEMS.iter().copied().find(|system| system.profile == profile)
    }

    /// The system that `pmt` signals. Where the signalling leaves a choice, the keys make it.
    pub(super) fn detect(pmt: Option<&Pmt>, keys: &Keys) -> &'static Self {
        let systems = || SYSTEMS.iter().copied().filter(|system| system.scrambles());
        let signalled = |test: &dyn Fn(&Self) -> bool| -> Vec<&'static Self> {
            systems().filter(|system| test(system)).collect()
        };
        let mode = pmt.and_then(Pmt::scrambling_mode);
        let choices = [
            signalled(&|system| pmt.is_some_and(|pmt| system.is_announced(pmt, true))),
            signalled(&|system| pmt.is_some_and(|pmt| system.is_announced(pmt, false))),
            signalled(&|s| s.ca.is_none() && s.modes.contains(&mode.unwrap_or(s.default_mode))),
            // An unknown mode still has to be signalled as DVB says.
            signalled(&|system| system.ca.is_none()),
        ];
        let choice = choices.iter().find(|choice| !choice.is_empty()).expect("plain systems exist");
        let takes_keys = |system: &&Self| system.fit(keys).is_some();
        choice.iter().copied().find(takes_keys).unwrap_or(choice[0])
    }

    /// Whether `pmt` has this system's CA descriptor, and if `strictly`, at the right level.
    fn is_announced(&self, pmt: &Pmt, strictly: bool) -> bool {
        self.ca.is_some_and(|ca| {
            let is_ours = |descriptor: CaDescriptor| descriptor.system == ca.id;
            let on_programme = CaDescriptor::all_in(&pmt.descriptors).any(is_ours);
            let at_level = on_programme == (ca.level == Level::Programme);
            pmt.ca_descriptors().any(is_ours) && (at_level || !strictly)
        })
    }

    pub(super) fn scrambles(&self) -> bool {
        !self.modes.is_empty()
    }

    pub(super) fn algorithm(&self) -> Option<Algorithm> {
        self.profile.transport()?.algorithm()
    }

    /// Whether it scrambles with a cipher that we cannot compute.
    pub(super) fn has_secret_cipher(&self) -> bool {
        self.scrambles() && self.modes.iter().all(|&mode| algorithm_of(mode).is_none())
    }

    /// `keys` in the form that this system takes, if they are of use to it.
    pub(super) fn fit(&self, keys: &Keys) -> Option<Keys> {
        let format = self.profile.key_format();
        let mut keys = keys.clone();
        if format.travel == KeyTravel::EvenOddOrList && self.algorithm() == Some(Algorithm::Csa) {
            // Fixed-word equipment is given 48 bits, whatever it signals.
            let words = keys.key.iter_mut().chain(&mut keys.odd_key).chain(&mut keys.list);
            for word in words {
                let mapped = word.to_array().map(|word| Mode1Word(word).control_word());
                *word = mapped.map_or(*word, Secret::from);
            }
        }
        let fits = !keys.is_empty() && format.validate(self.profile.name(), &keys).is_ok();
        fits.then_some(keys)
    }

    pub(super) fn all_rules(&self) -> impl Iterator<Item = &'static Rule> + use<> {
        self.rules.iter().copied().flatten()
    }
}
