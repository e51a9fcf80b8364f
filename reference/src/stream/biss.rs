//! The schemes of BISS: a fixed word (modes 1 and E, BISS2), and words in ECMs (modes 2 and 3).

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use super::given_keys::in_turn;
use super::{
    EcmPlayout, EcmReader, Ecms, Period, PeriodKey, Scheme, Signalling, StreamError, WordSource,
};
use crate::biss::{
    self, Biss2Word, Ecm, EscrowOption, Escrows, Mode1Word, SessionKey, SessionWord,
    WordChangeLimiter,
};
use crate::cipher::{Algorithm, Csa, Key};
use crate::ts::{Parity, Pid, ScramblingMode, Section, TableId};

/// A new ECM takes the place of the word that has just gone out of use. Receivers whose packets lag
/// behind their ECMs still need that word for a moment, so where there is time the ECM waits.
const ECM_DELAY: Duration = Duration::from_millis(200);

/// Scrambling under a word that is entered at both ends (clause 2.3). Every packet is marked even.
#[derive(Clone, Debug)]
pub struct BissFixedScheme {
    algorithm: Algorithm,
    signalling: Signalling,
    words: Vec<Key>,
    change_after: Duration,
    limiter: Option<WordChangeLimiter>,
    elapsed: Duration,
}

impl BissFixedScheme {
    /// Modes 1 and E. Of several words the next is entered after each `change_after`, and takes
    /// effect as soon as the limits of clause 2.3.1 allow.
    pub fn mode1(words: &[Mode1Word], change_after: Duration) -> Self {
        let system = Some(biss::MODE1_SYSTEM_ID);
        Self {
            algorithm: Algorithm::Csa,
            signalling: Signalling { mode: None, system, ecms: Ecms::None, cat: true },
            words: words.iter().map(|word| word.control_word().into()).collect(),
            change_after,
            limiter: Some(WordChangeLimiter::default()),
            elapsed: Duration::ZERO,
        }
    }

    /// BISS2 modes 1 and E. Of several words the next takes effect after each `change_after`.
    pub fn biss2(words: &[Biss2Word], change_after: Duration) -> Self {
        let (mode, system) = (Some(ScramblingMode::CISSA), Some(biss::BISS2_SYSTEM_ID));
        Self {
            algorithm: Algorithm::Cissa,
            signalling: Signalling { mode, system, ecms: Ecms::None, cat: true },
            words: words.iter().map(|word| word.control_word().into()).collect(),
            change_after,
            limiter: None,
            elapsed: Duration::ZERO,
        }
    }
}

impl Scheme for BissFixedScheme {
    fn signalling(&self) -> Signalling {
        self.signalling
    }

    fn period(&mut self, _: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let mut shortest = self.change_after;
        if let Some(limiter) = &mut self.limiter {
            limiter.change(self.elapsed).map_err(|it| StreamError::Scheme(it.to_string()))?;
            shortest = shortest.max(limiter.wait(self.elapsed));
        }
        self.elapsed = self.elapsed.saturating_add(shortest);
        let key = PeriodKey::new(self.algorithm, *in_turn(&self.words, number)?)?;
        let duration = (self.words.len() > 1).then_some(shortest);
        Ok(Period { parity: Parity::Even, key, duration, shortest, ecm: None })
    }
}

/// What a scrambler or a receiver holds in modes 2 and 3.
#[derive(Clone, Debug, Default)]
pub struct SessionWords {
    /// The word of every component that has none of its own.
    pub common: Option<SessionWord>,
    /// Words of single components, in mode 3 (clause 2.4.1, note 1).
    pub components: BTreeMap<Pid, SessionWord>,
    /// The escrows that an ECM can name.
    pub escrows: Escrows,
}

impl SessionWords {
    /// The word for ECMs that serve `components`.
    pub fn word_for(&self, components: &[Pid]) -> Option<SessionWord> {
        components.iter().find_map(|pid| self.components.get(pid).copied()).or(self.common)
    }
}

/// Scrambling under control words that change, and travel in ECMs (clause 2.4).
pub struct BissEcmScheme {
    ecms: Ecms,
    session: SessionWords,
    source: Box<dyn WordSource>,
    crypto_period: Duration,
    escrow_option: EscrowOption,
    private_data: Vec<u8>,
    sequences: BTreeMap<Option<Pid>, Announcement>,
}

/// What the latest ECM of a sequence says.
#[derive(Clone, Copy)]
struct Announcement {
    table_id: TableId,
    words: [[u8; 8]; 2],
}

impl BissEcmScheme {
    /// Mode 2. The words of `source` get their checksum bytes here, and `crypto_period` is stretched
    /// to the least that the standard allows.
    pub fn mode2(
        session: SessionWords,
        source: Box<dyn WordSource>,
        crypto_period: Duration,
    ) -> Self {
        Self {
            ecms: Ecms::Shared,
            session,
            source,
            crypto_period,
            escrow_option: EscrowOption::DEFAULT,
            private_data: Vec::new(),
            sequences: BTreeMap::new(),
        }
    }

    /// Mode 3: as [`mode2`](Self::mode2), with a sequence of words for each component.
    pub fn mode3(
        session: SessionWords,
        source: Box<dyn WordSource>,
        crypto_period: Duration,
    ) -> Self {
        Self { ecms: Ecms::PerComponent, ..Self::mode2(session, source, crypto_period) }
    }

    /// Encrypts the words under the escrow of `option`.
    #[must_use]
    pub fn with_escrow_option(self, option: EscrowOption) -> Self {
        Self { escrow_option: option, ..self }
    }

    /// Ends each ECM with `data`.
    #[must_use]
    pub fn with_private_data(self, data: &[u8]) -> Self {
        Self { private_data: data.to_vec(), ..self }
    }

    fn session_key(&self, component: Option<Pid>) -> Result<SessionKey, StreamError> {
        let missing = |what: String| StreamError::Scheme(format!("no {what} was given"));
        let word = self.session.word_for(component.as_slice()).ok_or_else(|| {
            missing(component.map_or("session word".into(), |it| format!("word for PID {it}")))
        })?;
        let escrow = self.session.escrows.get(self.escrow_option);
        let escrow = escrow.ok_or_else(|| missing(format!("escrow {}", self.escrow_option)))?;
        Ok(SessionKey::new(escrow, word))
    }

    fn next_word(&mut self) -> Result<[u8; 8], StreamError> {
        let mut word = [0; 8];
        self.source.fill(&mut word)?;
        Ok(Csa::with_checksums(word))
    }

    /// The words of the period with `parity` and of the one after it.
    fn announce(
        &mut self,
        sequence: Option<Pid>,
        parity: Parity,
    ) -> Result<Announcement, StreamError> {
        let announcement = match self.sequences.get(&sequence).copied() {
            None => Announcement {
                table_id: TableId::ECM_80,
                words: [self.next_word()?, self.next_word()?],
            },
            Some(last) => {
                let mut words = last.words;
                words[parity.flipped().index()] = self.next_word()?;
                // A list of two words gives the same ECM for ever, and then the table_id must stay.
                let table_id = TableId(last.table_id.0 ^ u8::from(words != last.words));
                Announcement { table_id, words }
            }
        };
        self.sequences.insert(sequence, announcement);
        Ok(announcement)
    }
}

impl Scheme for BissEcmScheme {
    fn signalling(&self) -> Signalling {
        Signalling { mode: None, system: Some(biss::ECM_SYSTEM_ID), ecms: self.ecms, cat: true }
    }

    fn period(&mut self, component: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let (session_key, parity) = (self.session_key(component)?, Parity::of_period(number));
        let Announcement { table_id, words } = self.announce(component, parity)?;
        let ecm = Ecm {
            table_id,
            escrow_option: self.escrow_option,
            even_encrypted: session_key.encrypt(words[Parity::Even.index()]),
            odd_encrypted: session_key.encrypt(words[Parity::Odd.index()]),
            private_data: &self.private_data,
        };
        let has_time = self.crypto_period >= biss::MIN_LEAD_TIME * 2;
        Ok(Period {
            parity,
            key: PeriodKey::new(Algorithm::Csa, words[parity.index()].into())?,
            duration: Some(self.crypto_period),
            shortest: biss::MIN_CRYPTO_PERIOD,
            ecm: Some(EcmPlayout {
                section: ecm.to_section()?,
                interval: biss::ECM_INTERVAL,
                delay: if has_time { ECM_DELAY } else { Duration::ZERO },
                lead_time: biss::MIN_LEAD_TIME,
            }),
        })
    }
}

impl fmt::Debug for BissEcmScheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BissEcmScheme").field("ecms", &self.ecms).finish_non_exhaustive()
    }
}

/// A wrong session word shows in the checksum bytes of what it decrypts. Such a control word is not
/// used, so that noise is never marked as clear.
impl EcmReader for SessionWords {
    fn read(
        &mut self,
        section: &[u8],
        components: &[Pid],
    ) -> Result<[Option<PeriodKey>; 2], &'static str> {
        let ecm = Section::parse(section).and_then(Ecm::parse).or(Err("the ECMs are malformed"))?;
        let word =
            self.word_for(components).ok_or("no session word was given for the component")?;
        let escrow = self.escrows.get(ecm.escrow_option);
        let key =
            SessionKey::new(escrow.ok_or("the ECMs name an escrow that was not given")?, word);
        let keys = [ecm.even_encrypted, ecm.odd_encrypted].map(|encrypted| {
            let word = Some(key.decrypt(encrypted)).filter(|&it| Csa::with_checksums(it) == it)?;
            PeriodKey::new(Algorithm::Csa, word.into()).ok()
        });
        match keys {
            [None, None] => Err("the session word does not open the ECMs"),
            keys => Ok(keys),
        }
    }
}
