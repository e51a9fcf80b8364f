//! Session data: what RSA hides in each entry of an EMM.

use std::fmt;

use super::{FormatError, SessionKey, counted, expect};
use crate::ts::{Cursor, Descriptor, DescriptorTag, Parity};

const KEY: DescriptorTag = DescriptorTag(0x81);
const FLAGS: DescriptorTag = DescriptorTag(0x82);

/// Its descriptors, in their order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SessionData(pub Vec<Item>);

/// One descriptor of session data.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Item {
    /// A session key.
    Key(Parity, SessionKey),
    /// What the receiver may do with the content.
    Flags(Flags),
    /// One of no known meaning.
    Other(Descriptor),
}

/// The entitlement flags. Only their names are known, and no public implementation enforces them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Flags(pub u8);

impl Flags {
    /// Each flag, with its name in the standard.
    pub const NAMED: [(Self, &str); 3] = [
        (Self(0x80), "prevent_descrambled_forward"),
        (Self(0x40), "prevent_decoded_forward"),
        (Self(0x20), "insert_watermark"),
    ];
}

impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set: Vec<_> =
            Self::NAMED.iter().filter(|(flag, _)| self.0 & flag.0 != 0).map(|it| it.1).collect();
        if set.is_empty() { f.write_str("none") } else { f.write_str(&set.join(", ")) }
    }
}

impl SessionData {
    /// Reads the plaintext, which must have a key. Bytes behind its descriptors are ignored.
    pub fn parse(bytes: &[u8]) -> Result<Self, FormatError> {
        let descriptors =
            Descriptor::parse_loop(Cursor::new(bytes).counted("the length of the session data")?)?;
        let data = Self(descriptors.into_iter().map(Item::of).collect::<Result<_, _>>()?);
        if data.keys().next().is_none() {
            Err(FormatError::Missing("session key"))
        } else {
            Ok(data)
        }
    }

    /// The plaintext.
    pub fn to_bytes(&self) -> Vec<u8> {
        counted(0, &self.0.iter().map(Item::to_descriptor).collect::<Vec<_>>())
    }

    /// Its session keys.
    pub fn keys(&self) -> impl Iterator<Item = (Parity, SessionKey)> {
        self.0.iter().filter_map(|item| {
            if let Item::Key(parity, key) = *item { Some((parity, key)) } else { None }
        })
    }

    /// Its flags, if it has their descriptor.
    pub fn flags(&self) -> Option<Flags> {
        self.0
            .iter()
            .find_map(|item| if let Item::Flags(flags) = *item { Some(flags) } else { None })
    }
}

impl Item {
    fn of(descriptor: Descriptor) -> Result<Self, FormatError> {
        let mut body = Cursor::new(descriptor.body());
        Ok(match descriptor.tag() {
            KEY => {
                expect(
                    "the length of a session key's descriptor",
                    descriptor.body().len(),
                    1 + SessionKey::LEN,
                )?;
                let kind = body.u8("session_key_type")?;
                expect("session_key_type", kind >> 1, 0)?;
                Self::Key(
                    Parity::of_period(kind.into()),
                    SessionKey(body.array("the session key")?),
                )
            }
            FLAGS => Self::Flags(Flags(body.u8("the entitlement flags")?)),
            _ => Self::Other(descriptor),
        })
    }

    fn to_descriptor(&self) -> Descriptor {
        let (tag, body) = match self {
            Self::Key(parity, key) => (KEY, [&[parity.index() as u8][..], &key.0].concat()),
            Self::Flags(flags) => (FLAGS, vec![flags.0]),
            Self::Other(descriptor) => return descriptor.clone(),
        };
        Descriptor::new(tag, &body).expect("a key fits a descriptor")
    }
}
