//! MPEG2DCF for whole streams: the sender's scheme and the receiver's reader.

use std::fmt;
use std::time::Duration;

use super::{Ksm, PROTOCOL, SYSTEM_ID, ServiceKey, TrafficCipher, TrafficKey};
use crate::cipher::Csa;
use crate::stream::{
    EcmPlayout, EcmReader, Ecms, Period, PeriodKey, Scheme, Signalling, StreamError, WordSource,
};
use crate::ts::{Descriptor, Parity, Pid, Section, TableId};

/// The text sets no rate. This is the usual one for ECMs.
const KSM_INTERVAL: Duration = Duration::from_millis(100);

/// Scrambling under traffic keys that change. Each message has the current key and the next.
pub struct KsmScheme {
    service_key: ServiceKey,
    cipher: TrafficCipher,
    keys: Box<dyn WordSource>,
    ivs: Box<dyn WordSource>,
    crypto_period: Duration,
    protocol: u8,
    access_criteria: Vec<Descriptor>,
    announced: Option<TrafficKey>,
}

impl KsmScheme {
    /// A key is not used until two messages have carried it, so no period is shorter than this.
    pub const MIN_CRYPTO_PERIOD: Duration = KSM_INTERVAL.saturating_mul(2);

    /// Takes traffic keys from `keys` and, for AES, IVs from `ivs`. A DVB-CSA word gets its
    /// checksum bytes, so that both versions of that cipher take it.
    pub fn new(
        service_key: ServiceKey,
        cipher: TrafficCipher,
        keys: Box<dyn WordSource>,
        ivs: Box<dyn WordSource>,
        crypto_period: Duration,
    ) -> Self {
        Self {
            service_key,
            cipher,
            keys,
            ivs,
            crypto_period,
            protocol: PROTOCOL,
            access_criteria: Vec::new(),
            announced: None,
        }
    }

    /// Writes another traffic_protection_protocol than [`PROTOCOL`].
    #[must_use]
    pub fn with_protocol(self, protocol: u8) -> Self {
        Self { protocol, ..self }
    }

    /// Puts these access criteria descriptors, if there are any, into each message.
    #[must_use]
    pub fn with_access_criteria(self, access_criteria: Vec<Descriptor>) -> Self {
        Self { access_criteria, ..self }
    }

    fn draw(&mut self) -> Result<TrafficKey, StreamError> {
        fn word<const N: usize>(source: &mut dyn WordSource) -> Result<[u8; N], StreamError> {
            let mut word = [0; N];
            source.fill(&mut word).map(|()| word)
        }
        Ok(match self.cipher {
            TrafficCipher::Aes => {
                TrafficKey::Aes { key: word(&mut *self.keys)?, iv: word(&mut *self.ivs)? }
            }
            TrafficCipher::Csa => TrafficKey::Csa(Csa::with_checksums(word(&mut *self.keys)?)),
        })
    }
}

impl Scheme for KsmScheme {
    fn signalling(&self) -> Signalling {
        Signalling { mode: None, system: Some(SYSTEM_ID), ecms: Ecms::Shared, cat: true }
    }

    fn period(&mut self, _: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let current = self.announced.map_or_else(|| self.draw(), Ok)?;
        let next = self.draw()?;
        self.announced = Some(next);

        let parity = Parity::of_period(number);
        let table_id = [TableId::ECM_80, TableId::ECM_81][parity.index()];
        let mut ksm = self.service_key.seal(table_id, parity, current, Some(next));
        ksm.protocol = self.protocol;
        ksm.access_criteria = Some(self.access_criteria.clone()).filter(|all| !all.is_empty());
        ksm.lifetime = Ksm::lifetime_for(self.crypto_period);
        let section = ksm.to_section().map_err(|error| StreamError::Scheme(error.to_string()))?;
        let lead_time = Self::MIN_CRYPTO_PERIOD;
        Ok(Period {
            parity,
            key: current.period_key(),
            duration: Some(self.crypto_period),
            shortest: Self::MIN_CRYPTO_PERIOD,
            ecm: Some(EcmPlayout {
                section,
                interval: KSM_INTERVAL,
                delay: Duration::ZERO,
                lead_time,
            }),
        })
    }
}

impl fmt::Debug for KsmScheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KsmScheme").field("cipher", &self.cipher).finish_non_exhaustive()
    }
}

/// Any protocol value is taken, and so is a message that breaks a restriction but has its keys.
impl EcmReader for ServiceKey {
    fn read(&mut self, section: &[u8], _: &[Pid]) -> Result<[Option<PeriodKey>; 2], &'static str> {
        let ksm = Section::parse(section).ok().and_then(|section| Ksm::parse(section).ok());
        let ksm = ksm.ok_or("the KSMs do not fit the provisional layout")?;
        let (current, next) = self.open(&ksm)?;
        let mut keys = [Some(current), next];
        keys.rotate_left(ksm.fields.parity.index());
        Ok(keys.map(|key| key.map(TrafficKey::period_key)))
    }
}
