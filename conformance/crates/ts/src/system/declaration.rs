//! What a system declares.

use scramcheck_core::edition::Edition;
use scramcheck_core::keys::{KeyFormat, KeyTravel, Keys, Secret};
use scramcheck_core::profile::{KeyChangeLimits, Medium, Profile, ProfileDefinition};
use scramcheck_reference::biss::Mode1Word;
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::stream::algorithm_of;
use scramcheck_reference::ts::{CaDescriptor, CaSystemId, Pmt, ScramblingMode};

use super::TransportProfile;
use super::profile::SYSTEMS;

/// A scrambling system under one of its profiles.
#[derive(Debug)]
pub(crate) struct System {
    pub(crate) name: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) transport: &'static dyn TransportProfile,
    /// The values of the scrambling descriptor that name its cipher. None, if it does not scramble.
    pub(crate) modes: &'static [ScramblingMode],
    /// What it means for a PMT to have no scrambling descriptor.
    pub(crate) default_mode: ScramblingMode,
    /// Whether its ECMs name the cipher, whatever the PMT says.
    pub(crate) cipher_in_ecms: bool,
    /// The CA descriptor that announces it.
    pub(crate) ca: Option<CaSignal>,
    /// Its cipher leaves shorter payloads as they are, so their packets may be marked either way.
    pub(crate) shortest_scrambled: usize,
    pub(crate) rules: &'static [RuleFamily],
    /// Further requirements that a rule's result bears on here, each as (rule, requirement).
    pub(crate) also: &'static [(&'static str, &'static str)],
    /// Rules that rest on an unconfirmed reading here, besides those that the catalogue marks so.
    pub(crate) provisional: &'static [&'static str],
}

/// Rules that hold a system together. `rules::registry` has their members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RuleFamily {
    /// For any service that is scrambled.
    Scrambled,
    /// For a service that must stay clear.
    Unscrambled,
    /// For a standard that lets content be clear, and leaves the CA system open.
    OpenSystem,
    Idsa,
    /// What TS 100 289 asks of every system, BISS included.
    Dvb,
    /// The rest of TS 100 289, on which BISS has stricter rules of its own.
    PlainDvb,
    Csa,
    Cissa,
    /// What every BISS mode that scrambles has in common.
    Biss,
    BissMode1,
    Biss2,

    BissEcms,
    BissCa,
    Mpeg2Dcf,
    /// What monitoring probes watch in a system that has no rules of its own on it.
    Probes,
    /// For a service under a cipher that we do not have.
    Foreign,
    /// For what a descrambler has put out.
    Descrambled,
}

/// The CA descriptor of a system.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CaSignal {
    pub(crate) id: CaSystemId,
    pub(crate) level: Level,
}

/// Where in the PMT a CA descriptor belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Programme,
    Component,
}

impl ProfileDefinition for System {
    fn name(&self) -> &'static str {
        self.name
    }

    fn summary(&self) -> &'static str {
        self.summary
    }

    fn medium(&self) -> Medium {
        Medium::Stream
    }

    fn key_format(&self) -> KeyFormat {
        self.transport.key_format()
    }

    fn has_secret_cipher(&self) -> bool {
        self.scrambles() && self.modes.iter().all(|&mode| algorithm_of(mode).is_none())
    }

    fn since(&self) -> Edition {
        if self.transport.has_emms() { Edition::Second } else { Edition::First }
    }

    fn key_change_limits(&self) -> Option<KeyChangeLimits> {
        self.transport.key_change_limits()
    }
}

/// Whether `pmt` has a scrambling descriptor or a CA descriptor.
pub(crate) fn signals_scrambling(pmt: &Pmt) -> bool {
    pmt.scrambling_mode().is_some() || pmt.ca_descriptors().next().is_some()
}

/// How `profile` scrambles a transport stream, or `None` if it is another suite's.
pub fn transport_of(profile: Profile) -> Option<&'static dyn TransportProfile> {
    System::of(profile).map(|system| system.transport)
}

impl System {
    pub(crate) fn profile(&'static self) -> Profile {
        Profile::new(self)
    }

    pub(crate) fn of(profile: Profile) -> Option<&'static Self> {
        SYSTEMS.iter().copied().find(|system| system.profile() == profile)
    }

    /// The system that `pmt` signals. Where the signalling leaves a choice, the keys make it.
    pub(crate) fn detect(pmt: Option<&Pmt>, keys: &Keys) -> &'static Self {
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

    pub(crate) fn scrambles(&self) -> bool {
        !self.modes.is_empty()
    }

    pub(crate) fn algorithm(&self) -> Option<Algorithm> {
        self.transport.algorithm()
    }

    /// `keys` in the form that this system takes, if they are of use to it.
    pub(crate) fn fit(&self, keys: &Keys) -> Option<Keys> {
        let format = self.key_format();
        let mut keys = keys.clone();
        if format.travel == KeyTravel::EvenOddOrList && self.algorithm() == Some(Algorithm::Csa) {
            // Fixed-word equipment is given 48 bits, whatever it signals.
            let words = keys.key.iter_mut().chain(&mut keys.odd_key).chain(&mut keys.list);
            for word in words {
                let mapped = word.to_array().map(|word| Mode1Word(word).control_word());
                *word = mapped.map_or(*word, Secret::from);
            }
        }
        let fits = !keys.is_empty() && format.validate(self.name, &keys).is_ok();
        fits.then_some(keys)
    }
}
