//! OMA MPEG2DCF: traffic keys that change, and travel in key stream messages under a service key.

use scramcheck_reference::cipher::{Aes, Algorithm, Csa};
use scramcheck_reference::mpeg2dcf::{self, KsmScheme, ServiceKey, TrafficCipher};
use scramcheck_reference::stream::{EcmKeys, KeySource, Scheme};

use super::transport::needs_key;
use super::{Profile, Setup, TransportProfile, WordSupply};
use crate::error::{Error, Result};
use crate::keys::{KeyFormat, KeyTravel, Keys};

/// The choices that a scrambler has under this profile.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Options of mpeg2dcf")]
pub(crate) struct KsmArgs {
    /// The payload cipher [default: aes]
    #[arg(long, value_enum, ignore_case = true)]
    cipher: Option<CipherName>,
    /// The traffic_protection_protocol to write, from 0 to 7 [default: 7]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(0..=7))]
    ksm_protocol: Option<u8>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum CipherName {
    Aes,
    Csa,
}

impl KsmArgs {
    /// Puts the choices into `setup`. Another profile would ignore them, so it refuses them.
    pub(crate) fn apply(&self, profile: Profile, setup: &mut Setup) -> Result<()> {
        if profile != Profile::Mpeg2Dcf && (self.cipher.is_some() || self.ksm_protocol.is_some()) {
            return Err(Error::usage(format_args!(
                "--cipher and --ksm-protocol are for mpeg2dcf, not {profile}"
            )));
        }
        setup.traffic_cipher = match self.cipher {
            None | Some(CipherName::Aes) => TrafficCipher::Aes,
            Some(CipherName::Csa) => TrafficCipher::Csa,
        };
        setup.ksm_protocol = self.ksm_protocol;
        Ok(())
    }
}

#[derive(Debug)]
pub(super) struct Mpeg2Dcf;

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
        &["mpeg2dcf/8.2.4.1/traffic-key"]
    }

    fn payload_is_provisional(&self) -> bool {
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
            WordSupply::Seeded(seed) => WordSupply::Seeded(!seed),
            WordSupply::Random | WordSupply::List(_) => WordSupply::Random,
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
