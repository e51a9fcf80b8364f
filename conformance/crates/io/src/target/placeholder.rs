//! The `{names}` in a target's command, and how they are told from literal braces.

use std::fmt;

use scramcheck_core::feature::Feature;

/// A value that the suite fills in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Placeholder {
    Key,
    OddKey,
    KeyFile,
    Kid,
    Id,
    Escrow,
    ComponentKey,
    Receivers,
    PrivateKey,
    Service,
    Pids,
    CryptoPeriod,
    Scheme,
    Input,
    Output,
    Send,
    Listen,
    Role,
    Profile,
}

const NAMES: [(&str, Placeholder); 19] = [
    ("key", Placeholder::Key),
    ("odd_key", Placeholder::OddKey),
    ("key_file", Placeholder::KeyFile),
    ("pids", Placeholder::Pids),
    ("kid", Placeholder::Kid),
    ("id", Placeholder::Id),
    ("escrow", Placeholder::Escrow),
    ("component_key", Placeholder::ComponentKey),
    ("receivers", Placeholder::Receivers),
    ("private_key", Placeholder::PrivateKey),
    ("service", Placeholder::Service),
    ("crypto_period", Placeholder::CryptoPeriod),
    ("scheme", Placeholder::Scheme),
    ("input", Placeholder::Input),
    ("output", Placeholder::Output),
    ("send", Placeholder::Send),
    ("listen", Placeholder::Listen),
    ("role", Placeholder::Role),
    ("profile", Placeholder::Profile),
];

impl Placeholder {
    fn named(name: &str) -> Option<Self> {
        NAMES.iter().find(|(known, _)| *known == name).map(|&(_, placeholder)| placeholder)
    }

    /// What a command that takes this value can evidently do.
    pub(super) fn implied_features(self) -> &'static [Feature] {
        match self {
            Self::OddKey => &[Feature::OddKey],
            Self::KeyFile => &[Feature::KeyList],
            Self::Escrow => &[Feature::Escrow],
            Self::ComponentKey => &[Feature::ComponentWords],
            Self::Service | Self::Pids => &[Feature::Services],
            Self::CryptoPeriod => &[Feature::CryptoPeriod],
            Self::Scheme => &[Feature::Cbc1, Feature::Cens, Feature::Cbcs],
            _ => &[],
        }
    }

    /// The placeholders of which a command needs one to be told what the cases of `feature` set.
    pub(super) fn needed_for(feature: Feature) -> &'static [Self] {
        match feature {
            Feature::OddKey => &[Self::OddKey],
            Feature::KeyList => &[Self::KeyFile],
            Feature::Escrow => &[Self::Escrow],
            Feature::ComponentWords => &[Self::ComponentKey],
            Feature::Services => &[Self::Service, Self::Pids],
            Feature::CryptoPeriod => &[Self::CryptoPeriod],
            _ => &[],
        }
    }
}

impl fmt::Display for Placeholder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names = NAMES.iter().filter(|(_, placeholder)| placeholder == self);
        names.try_for_each(|(name, _)| write!(f, "{{{name}}}"))
    }
}

/// Part of one argument.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    Text(String),
    Value(Placeholder),
}

/// Splits an argument into text and placeholders.
///
/// Only `{name}` with a known name is a placeholder, so VLC's `ts{csa-ck={key}}`, awk's `{print}`
/// and a shell's `${key}` keep their braces. `{{name}}` is the text `{name}`. A name that is
/// nearly a placeholder is an error: passed on as text, it would look like the target's fault.
pub(super) fn split(argument: &str) -> Result<Vec<Piece>, String> {
    let mut pieces = Vec::new();
    let mut text = String::new();
    let mut rest = argument;
    while let Some(brace) = rest.find('{') {
        text.push_str(&rest[..brace]);
        let inside = &rest[brace + 1..];
        rest = inside;
        if let Some((name, after)) = escaped_name(inside) {
            text.extend(["{", name, "}"]);
            rest = after;
        } else if let Some((name, after)) = braced_name(inside).filter(|_| !text.ends_with('$'))
            && let Some(placeholder) = recognise(name)?
        {
            pieces.extend([Piece::Text(std::mem::take(&mut text)), Piece::Value(placeholder)]);
            rest = after;
        } else {
            text.push('{');
        }
    }
    pieces.push(Piece::Text(text + rest));
    pieces.retain(|piece| !matches!(piece, Piece::Text(text) if text.is_empty()));
    Ok(pieces)
}

/// Reads `name}`, and gives the name and what follows.
fn braced_name(text: &str) -> Option<(&str, &str)> {
    let end = text.find(|c: char| !c.is_ascii_alphabetic() && c != '_' && c != '-')?;
    let (name, after) = text.split_at(end);
    Some((name, after.strip_prefix('}')?))
}

/// Reads `{name}}`, where the name would otherwise be filled in or refused.
fn escaped_name(text: &str) -> Option<(&str, &str)> {
    let (name, after) = braced_name(text.strip_prefix('{')?)?;
    (recognise(name) != Ok(None)).then_some((name, after.strip_prefix('}')?))
}

fn recognise(name: &str) -> Result<Option<Placeholder>, String> {
    if let Some(placeholder) = Placeholder::named(name) {
        return Ok(Some(placeholder));
    }
    match misspelling_of(name) {
        Some(nearest) => Err(format!(
            "unknown placeholder {{{name}}}; did you mean {{{nearest}}}? \
             (write {{{{{name}}}}} to pass the braces on)"
        )),
        None => Ok(None),
    }
}

/// Stricter than other hints, since braces around any other word are rightly passed on: one edit
/// in three letters, and two at most.
fn misspelling_of(name: &str) -> Option<&'static str> {
    let name = name.to_ascii_lowercase();
    let distances = NAMES.iter().map(|&(known, _)| (strsim::osa_distance(&name, known), known));
    let (distance, nearest) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= (name.len() / 3).min(2)).then_some(nearest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marked(argument: &str) -> String {
        let mark = |piece| match piece {
            Piece::Text(text) => text,
            Piece::Value(placeholder) => format!("<{placeholder:?}>"),
        };
        split(argument).unwrap().into_iter().map(mark).collect()
    }

    #[test]
    fn literal_braces_survive() {
        assert_eq!(
            marked("#std{access=file,mux=ts{csa-ck={key}},dst=-}"),
            "#std{access=file,mux=ts{csa-ck=<Key>},dst=-}"
        );
        for literal in ["{print}", "{}", "{", "}{", "${key}", "{i}", "{{x}}", "{key", "é{é}"] {
            assert_eq!(marked(literal), literal);
        }
    }

    #[test]
    fn finds_every_placeholder_in_an_argument() {
        assert_eq!(marked("0x{key}{odd_key}:{service}"), "0x<Key><OddKey>:<Service>");
        assert_eq!(marked("{{key},{kid}}"), "{<Key>,<Kid>}");
    }

    #[test]
    fn doubled_braces_escape() {
        assert_eq!(marked("{{key}} {{keys}}"), "{key} {keys}");
    }

    #[test]
    fn a_near_miss_gets_a_hint() {
        for (typed, meant) in [
            ("{kye}", "{key}"),
            ("{KEY}", "{key}"),
            ("{odd-key}", "{odd_key}"),
            ("{keyfile}", "{key_file}"),
            ("{pid}", "{pids}"),
            ("{ouput}", "{output}"),
        ] {
            let message = split(typed).unwrap_err();
            assert!(message.contains(&format!("did you mean {meant}?")), "{message}");
        }
    }
}
