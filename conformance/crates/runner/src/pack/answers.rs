//! The operator's answers.

use std::collections::BTreeMap;
use std::path::Path;

use scramcheck_core::error::{Error, Result};
use scramcheck_io::files;
use scramcheck_vectors::yaml;
use scramcheck_vectors::yaml::Step;
use serde::Deserialize;

use super::ANSWERS;
use super::files::inside;
use super::manifest::{Manifest, VERSION};

const HEADER: &str = "\
# What was tested, and by whom. Both are shown in the report.
device:
operator:

# For a receiver with only a picture output: yes or no. Leave blank what was recorded or not tried.
answers:
";

/// A file for the operator to fill in.
pub(super) fn blank(manifest: &Manifest) -> String {
    let asked =
        manifest.streams.iter().filter_map(|item| Some((&item.name, item.question.as_ref()?)));
    let lines: String = asked.map(|(name, it)| format!("\n  # {}\n  {name}:\n", it.text)).collect();
    format!("version: {}\n\n{HEADER}{lines}", manifest.version)
}

#[derive(Debug, Default)]
pub(super) struct Answers {
    pub(super) device: Option<String>,
    pub(super) operator: Option<String>,
    /// By the name of the stream.
    pub(super) given: BTreeMap<String, bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fields {
    #[serde(rename = "version")]
    _version: u32,
    device: Option<String>,
    operator: Option<String>,
    /// A mapping of YAML's own refuses a name that comes twice.
    answers: Option<serde_yaml::Mapping>,
}

impl Answers {
    /// The answers in a pack. A pack without the file has none.
    pub(super) fn read(pack: &Path, manifest: &Manifest) -> Result<Self> {
        if !pack.join(ANSWERS).exists() {
            return Ok(Self::default());
        }
        let path = inside(pack, ANSWERS)?;
        let asked = manifest.streams.iter().filter(|item| item.question.is_some());
        let names: Vec<_> = asked.map(|item| item.name.as_str()).collect();
        Self::parse(&path.display().to_string(), &files::read_text(&path)?, &names)
    }

    fn parse(file: &str, text: &str, names: &[&str]) -> Result<Self> {
        let fields: Fields = yaml::read_versioned(file, text, VERSION).map_err(Error::usage)?;
        let mut given = BTreeMap::new();
        for (name, answer) in fields.answers.iter().flatten() {
            let name = name.as_str().unwrap_or_default();
            let mistake = |message: &str| {
                Error::usage(yaml::error_at(
                    file,
                    text,
                    &[Step::Field("answers"), Step::Field(name)],
                    message,
                ))
            };
            if !names.contains(&name) {
                let nearest = scramcheck_vectors::nearest(name, names.iter().copied());
                let hint = nearest.map(|it| format!("; did you mean `{it}`?")).unwrap_or_default();
                return Err(mistake(&format!("no question is called `{name}`{hint}")));
            }
            let word = answer.as_str().map(|word| word.trim().to_ascii_lowercase());
            let is_yes = match (word.as_deref(), answer.as_bool()) {
                (Some("yes" | "y"), _) | (_, Some(true)) => true,
                (Some("no" | "n"), _) | (_, Some(false)) => false,
                (Some(""), _) => continue,
                _ if answer.is_null() => continue,
                _ => return Err(mistake("an answer is yes or no, or is left blank")),
            };
            given.insert(name.to_owned(), is_yes);
        }
        let filled = |text: Option<String>| text.filter(|text| !text.trim().is_empty());
        Ok(Self { device: filled(fields.device), operator: filled(fields.operator), given })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(lines: &str) -> Result<Answers> {
        Answers::parse(
            "a.yaml",
            &format!("version: 1\nanswers:\n{lines}"),
            &["one", "two", "three"],
        )
    }

    #[test]
    fn a_blank_is_no_answer() {
        let answers = parse("  one: YES\n  two: n\n  three:\n").unwrap();
        assert_eq!(answers.given, [("one".into(), true), ("two".into(), false)].into());
    }

    #[test]
    fn a_mistake_is_refused_with_its_line() {
        for (lines, message) in [
            ("  one: yes\n  two: maybe", "a.yaml:4: an answer is yes or no"),
            ("  thre: yes", "a.yaml:3: no question is called `thre`; did you mean `three`?"),
            ("  one: no\n  one: yes", "duplicate entry"),
        ] {
            let error = parse(lines).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
