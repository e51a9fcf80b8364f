//! The fields of a target file, version 1. Values stay text until their place is known.

use std::fmt;
use std::marker::PhantomData;

use scramcheck_core::feature::Feature;
use serde::de::value::{SeqAccessDeserializer, StrDeserializer};
use serde::de::{IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, de};

use crate::target::template::Word;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case", expecting = "the fields of a target file")]
pub(super) struct TargetFile {
    #[serde(rename = "version")]
    _version: u32,
    pub(super) name: Option<String>,
    pub(super) description: Option<String>,
    pub(super) target_version: Option<String>,
    pub(super) version_command: Option<CommandField>,
    pub(super) entries: Vec<EntryFields>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case", expecting = "the fields of an entry")]
pub(super) struct EntryFields {
    pub(super) role: OneOrMore<String>,
    pub(super) profile: OneOrMore<String>,
    pub(super) command: Option<CommandField>,
    pub(super) features: Option<OneOrMore<Feature>>,
    pub(super) capacity: Option<CapacityFields>,
    pub(super) send: Option<String>,
    pub(super) listen: Option<String>,
    pub(super) quiet: Option<String>,
    pub(super) pace: Option<String>,
    pub(super) timeout: Option<String>,
    pub(super) lead_in: Option<String>,
    pub(super) pinned: Option<PinnedFields>,
    pub(super) device: Option<DeviceFields>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case", expecting = "`key:` on a line of its own")]
pub(super) struct PinnedFields {
    pub(super) key: Option<String>,
    pub(super) public_key: Option<String>,
    pub(super) private_key: Option<String>,
    pub(super) odd_key: Option<String>,
    pub(super) id: Option<String>,
}

impl fmt::Debug for PinnedFields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PinnedFields").finish_non_exhaustive()
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case", expecting = "the fields of a device")]
pub(super) struct DeviceFields {
    pub(super) reset: Option<CommandField>,
    pub(super) set_mode: Option<CommandField>,
    pub(super) set_key: Option<CommandField>,
    #[serde(default)]
    pub(super) prompt: bool,
    pub(super) settle: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(
    deny_unknown_fields,
    rename_all = "kebab-case",
    expecting = "figures such as `components: 8`"
)]
pub(super) struct CapacityFields {
    pub(super) components: Option<String>,
    pub(super) services: Option<String>,
    pub(super) bit_rate: Option<String>,
}

/// A name, or a list of names.
#[derive(Debug)]
pub(super) struct OneOrMore<T>(pub(super) Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for OneOrMore<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Names<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Names<T> {
            type Value = Vec<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a name or a list of names")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Vec<T>, E> {
                T::deserialize(StrDeserializer::new(name)).map(|one| vec![one])
            }

            fn visit_seq<A: SeqAccess<'de>>(self, names: A) -> Result<Vec<T>, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(names))
            }
        }

        deserializer.deserialize_any(Names(PhantomData)).map(Self)
    }
}

/// A command: one line, or a list of its words.
#[derive(Debug)]
pub(super) enum CommandField {
    Line(String),
    Words(Vec<Word>),
}

impl<'de> Deserialize<'de> for CommandField {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Command;

        impl<'de> Visitor<'de> for Command {
            type Value = CommandField;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a command line, or a list of its words")
            }

            fn visit_str<E: de::Error>(self, line: &str) -> Result<CommandField, E> {
                Ok(CommandField::Line(line.into()))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, words: A) -> Result<CommandField, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(words)).map(CommandField::Words)
            }
        }

        deserializer.deserialize_any(Command)
    }
}

/// A number is refused, since its spelling is gone by now: `0x10` would be passed on as `16`.
impl<'de> Deserialize<'de> for Word {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Words;

        impl<'de> Visitor<'de> for Words {
            type Value = Word;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("text: put this word of the command in quotes")
            }

            fn visit_str<E: de::Error>(self, word: &str) -> Result<Word, E> {
                Ok(Word::One(word.into()))
            }

            /// To YAML, an unquoted `{key}` is a mapping with one name and no value.
            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Word, A::Error> {
                let first = map.next_entry::<String, Option<IgnoredAny>>()?;
                match (first, map.next_key::<IgnoredAny>()?) {
                    (Some((name, None)), None) => Ok(Word::One(format!("{{{name}}}"))),
                    _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
                }
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut words: A) -> Result<Word, A::Error> {
                let mut group = Vec::new();
                while let Some(word) = words.next_element()? {
                    let Word::One(word) = word else {
                        return Err(de::Error::custom("a group of arguments cannot hold another"));
                    };
                    group.push(word);
                }
                Ok(Word::Group(group))
            }
        }

        deserializer.deserialize_any(Words)
    }
}
