//! Limits on a YAML file, checked before any of it is turned into values.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use crate::Error;

/// The largest YAML file.
pub const MAX_BYTES: usize = 4 << 20;

/// The most that a file may come to once its aliases are written out.
pub const MAX_EXPANDED_BYTES: usize = 2 * MAX_BYTES;

/// The deepest nesting of `[` and `{`.
pub const MAX_DEPTH: usize = 64;

/// The least that a value takes when written out, as in `a,`.
const BYTES_PER_VALUE: usize = 2;

/// Refuses a file that would take undue time or memory to parse. Syntax is left to the parser.
pub fn guard(name: &str, text: &str) -> Result<(), Error> {
    if text.len() > MAX_BYTES {
        let message = format!("the file is over the limit of {} MiB for YAML", MAX_BYTES >> 20);
        return Err(Error::new(name, None, message));
    }
    if let Some(line) = too_deep(text) {
        let message = format!("brackets nest deeper than the limit of {MAX_DEPTH}");
        return Err(Error::new(name, Some(line), message));
    }
    if text.contains('&') && text.contains('*') && expands_too_far(text) {
        let message =
            format!("aliases expand the file past the limit of {} MiB", MAX_EXPANDED_BYTES >> 20);
        return Err(Error::new(name, None, message));
    }
    Ok(())
}

/// The line where brackets nest too deep. The parser's time grows with the square of their depth,
/// and it scans the whole file before it applies a limit of its own.
fn too_deep(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (number, line) in (1..).zip(text.lines()) {
        let mut bytes = line.bytes();
        let mut previous = b' ';
        while let Some(byte) = bytes.next() {
            match byte {
                b'[' | b'{' if depth == MAX_DEPTH => return Some(number),
                b'[' | b'{' => depth += 1,
                b']' | b'}' => depth = depth.saturating_sub(1),
                b'#' if previous.is_ascii_whitespace() => break,
                b'"' | b'\'' if b" \t[{,:".contains(&previous) => skip_quoted(&mut bytes, byte),
                _ => {}
            }
            previous = byte;
        }
    }
    None
}

/// Moves past the closing quote, if the line has one.
fn skip_quoted(bytes: &mut std::str::Bytes<'_>, quote: u8) {
    let mut ahead = bytes.clone();
    while let Some(byte) = ahead.next() {
        if byte == quote {
            *bytes = ahead;
            return;
        }
        if byte == b'\\' && quote == b'"' {
            ahead.next();
        }
    }
}

fn expands_too_far(text: &str) -> bool {
    let left = Cell::new(Some(MAX_EXPANDED_BYTES));
    // The parser does not tell how long a number was, and a string field would keep all of it.
    let number_len = text.split(|c: char| !c.is_ascii_digit()).map(str::len).max().unwrap_or(0);
    let meter = Meter { left: &left, number_len };
    let outcome = meter.deserialize(serde_yaml::Deserializer::from_str(super::without_bom(text)));
    left.get().is_none()
        || outcome.is_err_and(|cause| cause.to_string().starts_with("repetition limit"))
}

/// Walks a document through its aliases, keeps nothing, and stops when the allowance is spent.
#[derive(Clone, Copy)]
struct Meter<'a> {
    left: &'a Cell<Option<usize>>,
    number_len: usize,
}

impl Meter<'_> {
    fn charge<E: de::Error>(self, len: usize) -> Result<(), E> {
        self.left.set(self.left.get().and_then(|left| left.checked_sub(len + BYTES_PER_VALUE)));
        self.left.get().map(drop).ok_or_else(|| E::custom("too large"))
    }
}

impl<'de> DeserializeSeed<'de> for Meter<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! charge_numbers {
    ($($visit:ident($number:ty)),+) => {
        $(fn $visit<E: de::Error>(self, _: $number) -> Result<(), E> {
            self.charge(self.number_len)
        })+
    };
}

impl<'de> Visitor<'de> for Meter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any YAML value")
    }

    charge_numbers!(
        visit_i64(i64),
        visit_i128(i128),
        visit_u64(u64),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.charge(0)
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.charge(0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.charge(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        self.charge(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_entry_seed(self, self)?.is_some() {}
        self.charge(0)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}
