//! The tools with which a case makes its stream.

use std::time::Duration;

use scramcheck_core::edition::Edition;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::{KeyTravel, Keys, Secret};
use scramcheck_core::media::Video;
use scramcheck_core::port::Bindings;
use scramcheck_reference::cipher::{Algorithm, Csa};
use scramcheck_reference::stream::Selection;
use scramcheck_reports::Role;
use sha2::{Digest, Sha256};

use super::looping;
use crate::model::generate::Generator;
use crate::model::spec::{StreamSpec, Trait};
use crate::stimulus::group::{Case, OutputForm, PassCriterion, StreamGroup};
use crate::stimulus::{Expectation, FRAME, Programme, Service, Stimulus, Timing};
use crate::system::{Setup, System, TransportProfile, WordSupply};

/// Frames in a group of pictures: about half a second.
const GROUP: u32 = Video::IDR_INTERVAL;

/// A test group without its cases.
#[derive(Debug)]
pub(crate) struct BuiltStimulus {
    pub(crate) stimulus: Stimulus,
    pub(crate) bindings: Bindings,
    pub(crate) hasty_keys: Option<Keys>,
    pub(crate) earlier_keys: Vec<Keys>,
    pub(crate) criterion: Option<PassCriterion>,
    pub(crate) judges_signalling: bool,
    pub(crate) is_main: bool,
}

impl BuiltStimulus {
    fn new(stimulus: Stimulus, bindings: Bindings) -> Self {
        Self {
            stimulus,
            bindings,
            hasty_keys: None,
            earlier_keys: Vec::new(),
            criterion: None,
            judges_signalling: false,
            is_main: false,
        }
    }
}

/// Makes the stream of one test group for one target.
#[derive(Debug)]
pub(crate) struct StimulusBuilder<'a> {
    pub(crate) profile: &'static dyn TransportProfile,
    pub(super) system: &'static System,
    pub(super) iut: &'a Iut,
    name: &'a str,
    /// Differs between test groups, so that what a device has left of one is not taken for the
    /// next.
    seed: u64,
    edition: Edition,
}

impl<'a> StimulusBuilder<'a> {
    pub(crate) fn new(iut: &'a Iut, name: &'a str, seed: u64, edition: Edition) -> Result<Self> {
        let system = System::of(iut.profile).ok_or_else(|| {
            Error::usage(format_args!("{} is not a profile for transport streams", iut.profile))
        })?;
        let digest = Sha256::digest(format!("{} {} {name} {seed}", iut.profile, iut.role));
        let seed = digest.iter().take(8).fold(0, |seed, &byte| seed << 8 | u64::from(byte));
        Ok(Self { profile: system.transport, system, iut, name, seed, edition })
    }

    pub(crate) fn role(&self) -> Role {
        self.iut.role
    }

    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.iut.features.has(feature)
    }

    pub(crate) fn is_pinned(&self) -> bool {
        self.iut.pinned.is_some()
    }

    pub(crate) fn output_form(&self) -> OutputForm {
        OutputForm::of(&self.iut.features)
    }

    /// The keys for a case that has none of its own.
    pub(crate) fn keys(&self) -> Keys {
        self.iut.pinned.clone().unwrap_or_else(|| self.profile.sample_keys())
    }

    /// Bytes that are the same for each `number`, and unlike any other key.
    pub(crate) fn noise(&self, number: u64, length: usize) -> Vec<u8> {
        let mut random = fastrand::Rng::with_seed(self.seed ^ number).fork();
        (0..length).map(|_| random.u8(..)).collect()
    }

    /// A further key or word of the kind that the profile takes.
    pub(crate) fn other_key(&self, number: u64) -> Secret {
        let format = self.profile.key_format();
        let bytes = self.noise(number, format.len.max(1));
        let is_csa_word = self.profile.algorithm() == Some(Algorithm::Csa)
            && format.travel == KeyTravel::EvenOddOrList;
        match bytes[..].try_into() {
            // A control word without its checksum bytes would test those, and not the scenario.
            Ok(word) if is_csa_word => Secret::from(Csa::with_checksums(word)),
            _ => Secret::new(&bytes).expect("no key is longer than a secret"),
        }
    }

    /// An even and an odd key, in the form that the target takes them.
    pub(crate) fn key_pair(&self, even: Secret, odd: Secret) -> Keys {
        if self.has(Feature::OddKey) {
            Keys { odd_key: Some(odd), ..Keys::single(even) }
        } else {
            Keys { list: [even, odd].repeat(4), ..Keys::default() }
        }
    }

    /// A programme of one service whose body lasts at least `body`.
    pub(crate) fn programme(&self, body: Duration) -> Programme {
        let frames = |time: Duration| time.as_millis().div_ceil(FRAME.as_millis()) as u32;
        let usual_lead_in = match (self.profile.key_travel(), self.role()) {
            // A scrambler may wait for its first ECM to have been out for a crypto-period.
            (KeyTravel::Ecm, Role::Scrambler) => 3 * GROUP,
            (KeyTravel::Ecm, Role::Descrambler) => GROUP + 1,
            _ => GROUP / 2,
        };
        let lead_in = usual_lead_in.max(self.iut.lead_in.map_or(0, frames));
        let timing = if self.output_form() == OutputForm::KeepsPackets && !self.iut.relayed {
            Timing { lead_in, body: frames(body), tail: GROUP }
        } else {
            // A remultiplexer or a decoder starts at an IDR frame, and holds back whole frames.
            let [lead_in, body] = [lead_in + 1, frames(body)].map(|it| it.next_multiple_of(GROUP));
            Timing { lead_in, body, tail: 3 * GROUP }
        };
        let label = format!("{}/{}", self.iut.profile, self.name);
        Programme {
            footage: self.iut.footage.clone(),
            loops: self.iut.playout.is_some(),
            is_watched: self.iut.playout.is_some_and(|it| it.is_watched),
            ..Programme::new(&label, self.seed, timing)
        }
    }

    /// How the reference scrambles the first service under `keys`, the same way each time.
    pub(crate) fn setup(&self, keys: Keys) -> Setup {
        Setup {
            selection: Selection::service(Service::FIRST.number()),
            control_words: WordSupply::Seeded(self.seed),
            ..Setup::with_keys(keys)
        }
    }

    pub(crate) fn scramble(&self, stimulus: &mut Stimulus, setup: &Setup) -> Result<()> {
        stimulus.scramble(&mut *self.profile.scrambler(setup)?).at("cannot make a test stream")
    }

    /// The plain task for the target's role: to do to the first service what `setup` says, or to
    /// undo it.
    pub(crate) fn build(&self, programme: &Programme, setup: &Setup) -> Result<BuiltStimulus> {
        let (mut programme, mut setup) = (programme.clone(), setup.clone());
        if let Some(playout) = self.iut.playout {
            looping::fit(self, playout, &mut programme.timing, &mut setup);
        }
        let (mut stimulus, setup) = (programme.build(), &setup);
        let scrambles = self.role() == Role::Scrambler;
        if !scrambles {
            self.scramble(&mut stimulus, setup)?;
        }
        let has_keys = self.profile.key_travel() != KeyTravel::None;
        let expectation =
            if scrambles && has_keys { Expectation::Scramble } else { Expectation::Restore };
        stimulus.ask(Service::FIRST, expectation);
        let bindings = Bindings {
            keys: setup.keys.clone(),
            service: Some(Service::FIRST.number()),
            pids: Service::FIRST.components().into(),
            crypto_period: setup.crypto_period.filter(|_| scrambles),
            ..Bindings::default()
        };
        Ok(BuiltStimulus::new(stimulus, bindings))
    }

    /// The stream of `spec`, and what the target is told about it.
    pub(crate) fn generate(&self, spec: &StreamSpec) -> Result<BuiltStimulus> {
        let plain = &self.programme(FRAME * GROUP);
        let (stimulus, bindings) =
            Generator { spec, iut: self.iut, system: self.system, plain }.generate()?;
        // No rule knows how a component that is scrambled already should be signalled.
        let judges_signalling = !spec.has(Trait::ScrambledComponent);
        Ok(BuiltStimulus { judges_signalling, ..BuiltStimulus::new(stimulus, bindings) })
    }

    /// About how many packets the stream of `spec` has, without the cost of making it.
    pub(crate) fn packets_about(&self, spec: &StreamSpec) -> usize {
        Generator {
            spec,
            iut: self.iut,
            system: self.system,
            plain: &self.programme(FRAME * GROUP),
        }
        .packets_about()
    }

    /// The plain task under the usual keys.
    pub(crate) fn build_plain(&self, body: Duration) -> Result<BuiltStimulus> {
        self.build(&self.programme(body), &self.setup(self.keys()))
    }

    pub(crate) fn finish(&self, mut built: BuiltStimulus, cases: Vec<Case>) -> StreamGroup {
        if let Some(rate) = self.iut.playout.and_then(|it| it.rate) {
            built.stimulus.play_out(rate);
        }
        StreamGroup {
            name: self.name.to_owned(),
            system: self.system,
            is_main: built.is_main,
            role: self.role(),
            output_form: self.output_form(),
            stimulus: built.stimulus,
            bindings: built.bindings,
            hasty_keys: built.hasty_keys,
            earlier_keys: built.earlier_keys,
            judges_signalling: built.judges_signalling && self.role() == Role::Scrambler,
            edition: self.edition,
            cases,
        }
    }
}
