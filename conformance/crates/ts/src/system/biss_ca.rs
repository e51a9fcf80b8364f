//! BISS-CA: session words in ECMs, under session keys that each receiver gets by RSA in an EMM.

use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::{KeyFormat, KeyTravel, Keys};
use scramcheck_reference::biss::ca::{
    self, CaScheme, Ladder, PrivateKey, PublicKey, Receiver, Session,
};
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::stream::{EcmKeys, KeySource, PacketFilter, Scheme};

use super::{CaSignal, Level, RuleFamily, Setup, System, TransportProfile, dvb};
use scramcheck_core::id::requirement;

pub(super) static BISS_CA: System = System {
    name: "biss-ca",
    summary: "BISS-CA, changing words for entitled receivers",
    transport: &BissCa,
    ca: Some(CaSignal { id: ca::SYSTEM_ID, level: Level::Programme }),
    rules: &[
        RuleFamily::Scrambled,
        RuleFamily::OpenSystem,
        RuleFamily::Dvb,
        RuleFamily::Cissa,
        RuleFamily::BissCa,
    ],
    also: &[(requirement::CAPTURE_CONTENT, SESSION_WORDS)],
    ..dvb::CISSA
};

const SESSION_WORDS: &str = "biss-ca/ladder/session-words";

/// The choices that a scrambler has under this profile, beside its receivers.
#[derive(Clone, Debug, Default)]
pub struct BissCaSetup {
    /// Without it, the number of the first chosen service, so that each service can have a session.
    pub session_id: Option<u16>,
    pub network_id: u16,
    /// The steps that both ends take.
    pub(crate) ladder: Ladder,
}

/// The public key of a receiver that does not exist: nobody knows the factors of its modulus.
pub(crate) fn stranger(number: u64) -> PublicKey {
    let mut modulus = [0; 256];
    fastrand::Rng::with_seed(number).fill(&mut modulus);
    (modulus[0], modulus[255]) = (modulus[0] | 0x80, modulus[255] | 1);
    PublicKey::from_modulus(&modulus).expect("it is odd, and has 2048 bits")
}

#[derive(Debug)]
struct BissCa;

fn receiver(keys: &Keys, ladder: Ladder) -> Result<Box<dyn KeySource>> {
    let key = keys
        .private_key
        .clone()
        .ok_or_else(|| Error::usage("give the receiver's key with --private-key"))?;
    Ok(Box::new(EcmKeys::new(ca::SYSTEM_ID, Box::new(Receiver::with_ladder(key, ladder)))))
}

impl TransportProfile for BissCa {
    fn algorithm(&self) -> Option<Algorithm> {
        Some(Algorithm::Cissa)
    }

    fn key_format(&self) -> KeyFormat {
        KeyFormat { key_pairs: true, ..KeyFormat::new(KeyTravel::Ecm, "receiver's key", 0) }
    }

    fn standards(&self) -> &'static [&'static str] {
        &["biss-ca", "cissa", "dvb"]
    }

    fn key_requirements(&self) -> &'static [&'static str] {
        &[SESSION_WORDS, "biss-ca/ladder/session-data", "biss-ca/ladder/key-id"]
    }

    fn sample_keys(&self) -> Keys {
        Keys::entitling([], PrivateKey::example())
    }

    fn has_emms(&self) -> bool {
        true
    }

    fn scheme(&self, setup: &Setup) -> Result<Box<dyn Scheme>> {
        let period = setup.crypto_period.unwrap_or(CaScheme::USUAL_CRYPTO_PERIOD);
        if period < CaScheme::MIN_CRYPTO_PERIOD {
            return Err(Error::usage("a BISS-CA crypto-period is at least 1 s"));
        } else if setup.keys.receivers.is_empty() {
            return Err(Error::usage("give the public key of each receiver with --receiver"));
        }
        let BissCaSetup { session_id, network_id, ladder } = setup.biss_ca;
        let id = session_id.or(setup.selection.services.first().map(|it| it.0)).unwrap_or(1);
        let (words, secrets) =
            (setup.control_words.open(), setup.control_words.for_the_rest().open());
        let scheme = CaScheme::new(
            Session { id, network: network_id },
            setup.keys.receivers.clone(),
            words,
            secrets,
            period,
        );
        Ok(Box::new(scheme.with_ladder(ladder)))
    }

    fn key_source(&self, keys: &Keys) -> Result<Box<dyn KeySource>> {
        receiver(keys, Ladder::STANDARD)
    }

    fn descrambler(&self, setup: &Setup) -> Result<Box<dyn PacketFilter>> {
        Ok(setup.descrambler(receiver(&setup.keys, setup.biss_ca.ladder)?))
    }
}
