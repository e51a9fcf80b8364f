//! BISS-CA for a whole stream, as the sender sees it.

use std::fmt;
use std::time::Duration;

use super::schedule::{Schedule, draw};
use super::{
    Ecm, Emm, Entitlement, Entry, FormatError, Item, Ladder, SYSTEM_ID, Session, SessionData, Stage,
};
use crate::cipher::Algorithm;
use crate::stream::{
    EcmPlayout, Ecms, EmmPlayout, Period, PeriodKey, Scheme, Signalling, StreamError, WordSource,
};
use crate::ts::{Pid, ScramblingMode, Version};

const ECM_INTERVAL: Duration = Duration::from_millis(100);
/// A new ECM takes the place of the word that has just gone out of use, so it waits for late packets.
const ECM_DELAY: Duration = Duration::from_millis(200);
const WORD_LEAD: Duration = Duration::from_millis(500);
/// The time for all sections of the EMM, unless that would take over about 1 Mbit/s.
const EMM_INTERVAL: Duration = Duration::from_millis(200);
const SECTION_INTERVAL: Duration = Duration::from_millis(35);
/// What a receiver gets to open its entry, once all sections have come.
const KEY_LEAD: Duration = Duration::from_millis(1500);

/// Scrambling for a list of receivers. A session key lasts three crypto-periods and is announced two
/// ahead, or longer if the EMM takes long to send.
pub struct CaScheme {
    session: Session,
    ladder: Ladder,
    schedule: Schedule,
    /// What was sent in the period before.
    sent: Option<Stage>,
    ecm_version: Version,
    emm_version: Version,
    emms: Option<EmmPlayout>,
}

impl CaScheme {
    /// The least time between two changes of the ECM.
    pub const MIN_CRYPTO_PERIOD: Duration = Duration::from_secs(1);
    /// A crypto-period that the public receivers are known to follow.
    pub const USUAL_CRYPTO_PERIOD: Duration = Duration::from_secs(2);

    /// Takes session words from `words`, and session keys, IVs and padding from `secrets`.
    pub fn new(
        session: Session,
        receivers: Vec<Entitlement>,
        words: Box<dyn WordSource>,
        secrets: Box<dyn WordSource>,
        crypto_period: Duration,
    ) -> Self {
        let crypto_period = crypto_period.max(Self::MIN_CRYPTO_PERIOD);
        let sections = Emm::sections_for(receivers.len());
        let lead = (section_interval(sections) * sections as u32 + KEY_LEAD)
            .div_duration_f64(crypto_period)
            .ceil()
            .max(2.0) as u64;
        Self {
            session,
            ladder: Ladder::STANDARD,
            schedule: Schedule {
                receivers,
                crypto_period,
                lead,
                words,
                secrets,
                latest: None,
                announced_in: None,
                locks_out: false,
            },
            sent: None,
            ecm_version: Version::default(),
            emm_version: Version::default(),
            emms: None,
        }
    }

    /// Takes other steps than the standard's.
    #[must_use]
    pub fn with_ladder(self, ladder: Ladder) -> Self {
        Self { ladder, ..self }
    }

    fn renew_emms(&mut self, stage: &Stage) -> Result<(), StreamError> {
        if stage.entitled.len() > Emm::MAX_RECEIVERS {
            return Err(StreamError::Scheme(format!(
                "an EMM has room for {} receivers",
                Emm::MAX_RECEIVERS
            )));
        }
        let mut entries = Vec::new();
        for receiver in stage.entitled.iter().map(|&at| &self.schedule.receivers[at]) {
            let mut items: Vec<_> =
                stage.announced.iter().map(|&(parity, key)| Item::Key(parity, key)).collect();
            items.insert(items.len().min(1), Item::Flags(receiver.flags));
            let sealed = (self.ladder.seal)(
                &receiver.key,
                SessionData(items),
                draw(&mut *self.schedule.secrets)?,
            )?;
            entries.push(Entry {
                key_id: (self.ladder.key_id)(&receiver.key),
                sealed,
                descriptors: None,
            });
        }
        let sections =
            (self.ladder.write_emms)(Emm::all(self.session, self.emm_version, &entries))?;
        self.emm_version = self.emm_version.next();
        self.emms = Some(EmmPlayout {
            interval: section_interval(sections.len()),
            sections: sections.into(),
        });
        Ok(())
    }
}

fn section_interval(sections: usize) -> Duration {
    (EMM_INTERVAL / sections.max(1) as u32).max(SECTION_INTERVAL)
}

impl From<FormatError> for StreamError {
    fn from(error: FormatError) -> Self {
        Self::Scheme(format!("cannot write a message of BISS-CA: {error}"))
    }
}

impl Scheme for CaScheme {
    fn signalling(&self) -> Signalling {
        Signalling {
            mode: Some(ScramblingMode::CISSA),
            system: Some(SYSTEM_ID),
            ecms: Ecms::Shared,
            cat: true,
        }
    }

    fn private_data(&self) -> Vec<u8> {
        self.session.to_private_data()
    }

    fn period(&mut self, _: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let before = self.schedule.latest.clone();
        let mut stage = self.schedule.next(number)?;
        let key = PeriodKey::new(Algorithm::Cissa, stage.words[stage.parity.index()].into())?;
        let before = before.unwrap_or_else(|| stage.clone());
        (self.ladder.adjust)(&mut stage, &before);
        if self
            .sent
            .as_ref()
            .is_none_or(|it| (&it.announced, &it.entitled) != (&stage.announced, &stage.entitled))
        {
            self.renew_emms(&stage)?;
        }
        let Stage { parity, words, iv, in_use: (key_parity, session_key), .. } =
            *self.sent.insert(stage);
        let encrypted = (self.ladder.encrypt)(session_key, iv, words);
        let ecm = Ecm {
            session: self.session,
            version: self.ecm_version,
            descriptors: Vec::new(),
            key_parity,
            iv,
            encrypted,
        };
        self.ecm_version = self.ecm_version.next();
        let ecm = EcmPlayout {
            section: (self.ladder.write_ecm)(ecm)?,
            interval: ECM_INTERVAL,
            delay: ECM_DELAY,
            lead_time: WORD_LEAD,
        };
        Ok(Period {
            parity,
            key,
            duration: Some(self.schedule.crypto_period),
            shortest: Self::MIN_CRYPTO_PERIOD,
            ecm: Some(ecm),
        })
    }

    fn has_emms(&self) -> bool {
        true
    }

    fn emms(&self) -> Option<&EmmPlayout> {
        self.emms.as_ref()
    }
}

impl fmt::Debug for CaScheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CaScheme").field("session", &self.session).finish_non_exhaustive()
    }
}
