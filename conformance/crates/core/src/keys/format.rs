//! Which keys a profile takes.

use super::secret::HexError;
use super::{Keys, Secret, parse_hex};
use crate::error::{Context, Error, Result};

/// A BISS key escrow has 112 bits (BISS 2.4.2).
const ESCROW_LEN: usize = 14;

/// How the key that scrambles the content gets from scrambler to receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyTravel {
    /// There is no key.
    None,
    /// One word is entered at both ends, and the packets are all marked even.
    FixedWord,
    /// Both ends hold an even and an odd key or a list, and the packets' parity says which is in
    /// use.
    EvenOddOrList,
    /// Control words come in ECMs, under a word that is entered at both ends.
    Ecm,
    /// Both ends hold content keys, and the media names them by KID.
    Kid,
}

/// The keys that a profile takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyFormat {
    pub travel: KeyTravel,
    /// What the profile's standard calls the value of `--key`.
    pub noun: &'static str,
    /// The length of that value in bytes.
    pub len: usize,
    /// The length in bytes of the receiver's ID, where there is one.
    pub id_len: Option<usize>,
    /// Whether ECMs choose among key escrows.
    pub escrows: bool,
    /// Whether a component may have a word of its own.
    pub component_words: bool,
    /// Whether each receiver has an RSA key, and nothing is given in hex.
    pub key_pairs: bool,
}

impl KeyFormat {
    pub const NONE: Self = Self::new(KeyTravel::None, "key", 0);

    /// A format with no ID, escrows or words for components.
    pub const fn new(travel: KeyTravel, noun: &'static str, len: usize) -> Self {
        Self {
            travel,
            noun,
            len,
            id_len: None,
            escrows: false,
            component_words: false,
            key_pairs: false,
        }
    }

    /// Refuses keys of a kind or a length that the profile called `name` has no use for.
    ///
    /// Whether enough was given depends on the job, and is left to it.
    pub fn validate(&self, name: &str, keys: &Keys) -> Result<()> {
        let two_keys = self.travel == KeyTravel::EvenOddOrList;
        let list = two_keys || self.travel == KeyTravel::FixedWord;
        let options = [
            ("--key", keys.key.is_some(), self.travel != KeyTravel::None && !self.key_pairs),
            ("--receiver", !keys.receivers.is_empty(), self.key_pairs),
            ("--private-key", keys.private_key.is_some(), self.key_pairs),
            ("--odd-key", keys.odd_key.is_some(), two_keys),
            ("list of keys", !keys.list.is_empty(), list),
            ("--key PID=HEX", !keys.components.is_empty(), self.component_words),
            ("--key KID:HEX", !keys.content_keys.is_empty(), self.travel == KeyTravel::Kid),
            ("--escrow", !keys.escrows.is_empty(), self.escrows),
            ("--id", keys.id.is_some(), self.id_len.is_some()),
        ];
        if let Some((option, ..)) = options.iter().find(|(_, given, taken)| *given && !taken) {
            return Err(Error::usage(format_args!("{name} takes no {option}")));
        }
        let words = keys.key.iter().chain(&keys.odd_key).chain(&keys.list);
        for word in words.chain(keys.components.values()).chain(keys.content_keys.values()) {
            self.word(name).check(word).map_err(Error::usage)?;
        }
        keys.id.iter().try_for_each(|id| self.id(name).check(id)).at("--id")?;
        keys.escrows.values().try_for_each(|escrow| Length::ESCROW.check(escrow)).at("--escrow")
    }

    /// The length that the profile called `name` asks of `--key`.
    pub fn word<'a>(&self, name: &'a str) -> Length<'a> {
        match self.travel {
            KeyTravel::None => Length::Any,
            _ if self.key_pairs => Length::Any,
            _ => Length::Exactly { owner: name, noun: self.noun, len: self.len },
        }
    }

    pub fn id<'a>(&self, name: &'a str) -> Length<'a> {
        self.id_len.map_or(Length::Any, |len| Length::Exactly { owner: name, noun: "ID", len })
    }
}

/// The length that a value must have, with the words to say so.
#[derive(Clone, Copy, Debug)]
pub enum Length<'a> {
    /// The length of any profile's key.
    Any,
    Exactly {
        owner: &'a str,
        noun: &'static str,
        len: usize,
    },
}

impl Length<'_> {
    pub const ESCROW: Self = Self::Exactly { owner: "BISS", noun: "escrow", len: ESCROW_LEN };
    const KNOWN: [usize; 4] = [6, 7, 8, 16];

    /// Reads typed hex of this length.
    pub fn parse(self, text: &str) -> Result<Secret, String> {
        let bytes = parse_hex(text).map_err(|error| match error {
            HexError::Length { digits } => self.refusal(digits),
            HexError::NotHex { .. } => error.to_string(),
        })?;
        let secret = Secret::new(&bytes).ok_or_else(|| self.refusal(2 * bytes.len()))?;
        self.check(&secret).map(|()| secret)
    }

    fn check(self, secret: &Secret) -> Result<(), String> {
        let found = secret.as_bytes().len();
        let fits = match self {
            Self::Any => Self::KNOWN.contains(&found),
            Self::Exactly { len, .. } => found == len,
        };
        if fits { Ok(()) } else { Err(self.refusal(2 * found)) }
    }

    fn refusal(self, digits: usize) -> String {
        match self {
            Self::Any => format!("a key has 12, 14, 16 or 32 hex digits, not {digits}"),
            Self::Exactly { owner, noun, len } => {
                let article = if noun.starts_with(['e', 'I']) { "an" } else { "a" };
                format!("{owner} takes {article} {noun} of {} hex digits, not {digits}", 2 * len)
            }
        }
    }
}
