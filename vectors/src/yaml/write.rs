//! Writing YAML that means the same to every library.
//!
//! serde_yaml quotes only what it would itself misread, and other libraries take more for a number
//! or a truth value: `12E4567890`, `no`. So this quotes everything but plain lower-case names.

use serde::Serialize;
use serde_yaml::{Mapping, Value};

/// Words that YAML 1.1 or 1.2 does not read as text.
const KEYWORDS: [&str; 9] = ["true", "false", "null", "yes", "no", "on", "off", "y", "n"];

/// Fields with these endings hold codes, which the standards print in hex.
const CODE_FIELDS: [&str; 5] = ["_id", "pid", "_type", "_mode", "tag"];

/// The text of a struct.
pub(crate) fn write(document: &impl Serialize) -> String {
    let mut text = String::new();
    match serde_yaml::to_value(document) {
        Ok(Value::Mapping(fields)) => write_mapping(&mut text, &fields, "", ""),
        _ => unreachable!("only this crate's structs are written"),
    }
    text
}

/// The first line starts with `lead`, which may hold a list item's dash; the rest with `indent`.
fn write_mapping(text: &mut String, fields: &Mapping, lead: &str, indent: &str) {
    for (position, (key, value)) in fields.iter().enumerate() {
        let key = flow("", key);
        text.extend([if position == 0 { lead } else { indent }, &key, ":"]);
        let inner = format!("{indent}  ");
        match value {
            Value::Mapping(fields) if !fields.is_empty() => {
                text.push('\n');
                write_mapping(text, fields, &inner, &inner);
            }
            Value::Sequence(items) if items.iter().any(Value::is_mapping) => {
                text.push('\n');
                write_items(text, &key, items, &inner);
            }
            _ => text.extend([" ", &flow(&key, value), "\n"]),
        }
    }
}

fn write_items(text: &mut String, key: &str, items: &[Value], indent: &str) {
    let lead = format!("{indent}- ");
    for item in items {
        match item {
            Value::Mapping(fields) if !fields.is_empty() => {
                write_mapping(text, fields, &lead, &format!("{indent}  "));
            }
            _ => text.extend([&lead, &flow(key, item), "\n"]),
        }
    }
}

/// The value of the field `key`, on one line.
fn flow(key: &str, value: &Value) -> String {
    let join = |parts: Vec<String>| parts.join(", ");
    match value {
        Value::Null => "null".into(),
        Value::Bool(truth) => truth.to_string(),
        Value::Number(number) => match number.as_u64() {
            Some(code) if CODE_FIELDS.iter().any(|ending| key.ends_with(ending)) => {
                let digits = if code > 0xFF || key.ends_with("pid") { 4 } else { 2 };
                format!("0x{code:0digits$X}")
            }
            _ => number.to_string(),
        },
        Value::String(name) if is_plain(name) => name.clone(),
        Value::String(text) => quoted(text),
        Value::Sequence(items) => {
            format!("[{}]", join(items.iter().map(|item| flow(key, item)).collect()))
        }
        Value::Mapping(fields) => {
            let entry = |(key, value)| format!("{}: {}", flow("", key), flow("", value));
            format!("{{{}}}", join(fields.iter().map(entry).collect()))
        }
        Value::Tagged(tagged) => format!("{} {}", tagged.tag, flow(key, &tagged.value)),
    }
}

fn is_plain(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_lowercase())
        && text.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "/._-".contains(c))
        && !KEYWORDS.contains(&text)
}

/// In double quotes and in ASCII, which leaves no library a say.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            ' '..='~' => quoted.push(character),
            '\0'..='\u{FFFF}' => quoted += &format!("\\u{:04X}", u32::from(character)),
            _ => quoted += &format!("\\U{:08X}", u32::from(character)),
        }
    }
    quoted + "\""
}
