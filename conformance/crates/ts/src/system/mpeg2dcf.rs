//! OMA MPEG2DCF: traffic keys that change, and travel in key stream messages under a service key.

use scramcheck_core::error::{Error, Result};
use scramcheck_core::id::requirement;
use scramcheck_core::keys::{KeyFormat, KeyTravel, Keys};
use scramcheck_reference::cipher::{Aes, Algorithm, Csa};
use scramcheck_reference::mpeg2dcf;
use scramcheck_reference::mpeg2dcf::{KsmScheme, ServiceKey, TrafficCipher};
use scramcheck_reference::stream::{EcmKeys, KeySource, Scheme};
use scramcheck_reference::ts::ScramblingMode;

use super::transport::needs_key;
use super::{CaSignal, Level, RuleFamily, Setup, System, TransportProfile, WordSupply};

pub(super) static MPEG2DCF: System = System {
    name: "mpeg2dcf",
    summary: "OMA MPEG2DCF key stream messages",
    transport: &Mpeg2Dcf,
    // The messages name the cipher, so the PMT need not.
    modes: &[ScramblingMode::IDSA, ScramblingMode::CSA1, ScramblingMode::CSA2],
    default_mode: ScramblingMode::IDSA,
    ca: Some(CaSignal { id: mpeg2dcf::SYSTEM_ID, level: Level::Programme }),
    cipher_in_ecms: true,
    shortest_scrambled: 8,
    rules: &[
        RuleFamily::Scrambled,
        RuleFamily::OpenSystem,
        RuleFamily::Probes,
        RuleFamily::Mpeg2Dcf,
    ],
    also: &[
        (requirement::CAPTURE_CONTENT, TRAFFIC_KEY),
        (requirement::CAPTURE_ORIGINAL, TRAFFIC_KEY),
    ],
    provisional: &[requirement::CAPTURE_CONTENT, requirement::CAPTURE_ORIGINAL],
};

const TRAFFIC_KEY: &str = "mpeg2dcf/8.2.4.1/traffic-key";

#[derive(Debug)]
struct Mpeg2Dcf;

impl Mpeg2Dcf {
    fn service_key(&self, keys: &Keys) -> Result<ServiceKey> {
        let key = keys.key.and_then(|key| key.to_array());
        key.map(ServiceKey).ok_or_else(|| needs_key(self.key_format()))
    }
}

impl TransportProfile for Mpeg2Dcf {
    /// The default. Each message names its cipher, and gives AES an IV.
    fn algorithm(&self) -> Option<Algorithm> {
        Some(Algorithm::Idsa)
    }

    fn key_format(&self) -> KeyFormat {
        KeyFormat::new(KeyTravel::Ecm, "service key", Aes::KEY_LEN)
    }

    fn sample_keys(&self) -> Keys {
        Keys::single(0x00010203_04050607_08090A0B_0C0D0E0F_u128.to_be_bytes())
    }

    fn standards(&self) -> &'static [&'static str] {
        &["mpeg2dcf"]
    }

    fn key_requirements(&self) -> &'static [&'static str] {
        &[TRAFFIC_KEY]
    }

    fn payload_is_provisional(&self) -> bool {
        true
    }

    fn has_key_stream(&self) -> bool {
        true
    }

    fn control_word_len(&self, setup: &Setup) -> usize {
        match setup.traffic_cipher {
            TrafficCipher::Aes => Aes::KEY_LEN,
            TrafficCipher::Csa => Csa::KEY_LEN,
        }
    }

    fn scheme(&self, setup: &Setup) -> Result<Box<dyn Scheme>> {
        let period = setup.crypto_period_or_default();
        if period < KsmScheme::MIN_CRYPTO_PERIOD {
            let least = KsmScheme::MIN_CRYPTO_PERIOD.as_secs_f64();
            return Err(Error::usage(format_args!(
                "an mpeg2dcf crypto-period is at least {least} s, to announce the next key"
            )));
        }
        let ivs = match setup.control_words {
            WordSupply::Cyclic { seed, draws } => WordSupply::Cyclic { seed: !seed, draws },
            ref words => words.for_the_rest(),
        };
        let (service_key, keys) = (self.service_key(&setup.keys)?, setup.control_words.open());
        let scheme = KsmScheme::new(service_key, setup.traffic_cipher, keys, ivs.open(), period)
            .with_protocol(setup.ksm_protocol.unwrap_or(mpeg2dcf::PROTOCOL))
            .with_access_criteria(setup.access_criteria.clone());
        Ok(Box::new(scheme))
    }

    fn key_source(&self, keys: &Keys) -> Result<Box<dyn KeySource>> {
        Ok(Box::new(EcmKeys::new(mpeg2dcf::SYSTEM_ID, Box::new(self.service_key(keys)?))))
    }
}
