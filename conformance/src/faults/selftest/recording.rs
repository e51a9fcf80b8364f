//! A recording of a faulty scrambler, for the rules to judge as they would any capture.

use std::time::Duration;

use scramcheck_reference::biss::Escrow;
use scramcheck_reference::cipher::Csa;
use scramcheck_reference::stream::Selection;
use scramcheck_reference::ts::PacketBytes;
use scramcheck_reports::{Role, TestResult};

use crate::error::Result;
use crate::faults::bench::Bench;
use crate::faults::fault::Form;
use crate::keys::{KeyTravel, Keys, Secret};
use crate::media::Video;
use crate::profile::{Profile, Setup, WordSupply};
use crate::rules::{Options, StreamChecker};
use crate::stimulus::{Programme, Service, Timing};

/// Long enough for a CAT to be missed, and for whole crypto-periods between the two cut ones.
const SECONDS: u32 = 5;
const CRYPTO_PERIOD: Duration = Duration::from_secs(1);

/// A clear programme, and the settings that it is scrambled with.
pub(super) struct Studio {
    profile: Profile,
    clear: Vec<PacketBytes>,
    setup: Setup,
}

impl Studio {
    pub(super) fn new(profile: Profile) -> Self {
        let timing = Timing { lead_in: 0, body: SECONDS * Video::FRAME_RATE, tail: 0 };
        let programme = Programme { every_length: true, ..Programme::new("selftest", 0, timing) };
        let changes_keys =
            matches!(profile.key_format().travel, KeyTravel::EvenOddOrList | KeyTravel::Ecm);
        let setup = Setup {
            selection: Selection::service(Service::FIRST.number()),
            crypto_period: changes_keys.then_some(CRYPTO_PERIOD),
            control_words: WordSupply::Seeded(1),
            ..Setup::with_keys(telling_keys(profile))
        };
        Self { profile, clear: programme.build().packets(), setup }
    }

    pub(super) fn record_and_check(&self, form: Form) -> Result<Vec<TestResult>> {
        let mut scrambler = form.build(&Bench::new(self.profile, Role::Scrambler, &self.setup)?)?;
        let mut recording = Vec::new();
        // A scrambler that breaks down leaves a short recording.
        scrambler
            .push(&self.clear, &mut recording)
            .and_then(|()| scrambler.finish(&mut recording))
            .ok();
        let options = Options {
            profile: Some(self.profile),
            keys: self.setup.keys.clone(),
            crypto_period: self.setup.crypto_period,
            ..Options::default()
        };
        Ok(StreamChecker::judge_against(options, &recording, &self.clear).results)
    }
}

/// Keys under which every fault shows: the zero escrow hides several, and one fixed key others.
fn telling_keys(profile: Profile) -> Keys {
    let mut keys = profile.transport().map(|transport| transport.sample_keys()).unwrap_or_default();
    let (format, mut random) = (profile.key_format(), fastrand::Rng::with_seed(1));
    let mut draw = |len| Secret::new(&(0..len).map(|_| random.u8(..)).collect::<Vec<_>>());
    if format.travel == KeyTravel::EvenOddOrList {
        keys.odd_key = draw(format.len)
            .map(|key| key.to_array().map_or(key, |it| Csa::with_checksums(it).into()));
    }
    if format.escrows {
        keys.escrows.extend(draw(Escrow::LEN).map(|escrow| (1, escrow)));
    }
    if format.component_words {
        keys.components.extend(draw(format.len).map(|word| (Service::FIRST.audio()[0], word)));
    }
    keys
}
