//! The line of a value, for mistakes that show only after parsing.
//!
//! The parser tells a position only in an error. So this walks to the value and fails there.

use std::fmt::{self, Display};

use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::Error;

/// One step from the top of a document towards a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::exhaustive_enums, reason = "YAML has mappings and sequences")]
pub enum Step<'a> {
    /// The value of this key of a mapping.
    Field(&'a str),
    /// This item of a sequence, from 0.
    Item(usize),
}

/// An error at the line of the value that `path` leads to, in text that [`read`](super::read) took.
pub fn error_at(name: &str, text: &str, path: &[Step<'_>], message: impl Display) -> Error {
    let walk = Walk(path).deserialize(serde_yaml::Deserializer::from_str(super::without_bom(text)));
    let line = walk.err().and_then(|stop| stop.location()).map(|place| place.line());
    Error::new(name, line, message)
}

/// The steps that are left. Where they end or lead nowhere, the walk fails.
struct Walk<'a>(&'a [Step<'a>]);

impl<'de> DeserializeSeed<'de> for Walk<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Walk<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a mapping or a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        if let [Step::Item(index), rest @ ..] = self.0 {
            for _ in 0..*index {
                items.next_element::<IgnoredAny>()?;
            }
            items.next_element_seed(Walk(rest))?;
        }
        Err(de::Error::custom("here"))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        if let [Step::Field(wanted), rest @ ..] = self.0 {
            while let Some(key) = entries.next_key::<String>()? {
                if key == *wanted {
                    return entries.next_value_seed(Walk(rest));
                }
                entries.next_value::<IgnoredAny>()?;
            }
        }
        Err(de::Error::custom("here"))
    }
}
