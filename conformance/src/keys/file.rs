//! Key files: one key a line, in order of use.

use std::path::Path;

use super::{Length, Secret, mask_key_like};
use crate::error::{Error, Place, Result};
use crate::files;

/// Reads a key file whose keys have the given length.
pub(crate) fn read_key_file(path: &Path, length: Length<'_>) -> Result<Vec<Secret>> {
    // A key typed where the file's name belongs would come back in "no such file".
    let text = files::read_text(path).map_err(|error| match path.exists() {
        true => error,
        false => Error::usage(mask_key_like(&error.to_string())),
    })?;
    parse_key_file(&text, length).at(path.display())
}

/// Reads the text of a key file. Blank lines are skipped, and so are comments from `#`, `;` or `//`.
pub(crate) fn parse_key_file(text: &str, length: Length<'_>) -> Result<Vec<Secret>> {
    let keys = (1..)
        .zip(text.trim_start_matches('\u{FEFF}').lines())
        .map(|(number, line)| (number, without_comment(line)))
        .filter(|(_, line)| !line.trim().is_empty())
        .map(|(number, line)| length.parse(line).at(format_args!("line {number}")))
        .collect::<Result<Vec<_>>>()?;
    if keys.is_empty() {
        return Err(Error::usage("there is no key in it"));
    }
    Ok(keys)
}

fn without_comment(line: &str) -> &str {
    let start = ["#", ";", "//"].into_iter().filter_map(|mark| line.find(mark)).min();
    &line[..start.unwrap_or(line.len())]
}

#[cfg(test)]
mod tests {
    use super::*;

    const CSA: Length = Length::Exactly { owner: "csa", noun: "control word", len: 8 };

    #[test]
    fn a_file_as_people_save_it_gives_its_keys_in_order() {
        let text = "\u{FEFF}# Feed 2\r\n01 23 45 69 89 AB CD 01\r\n\r\n 0x1111111111111111 ; odd\n";
        let first = Secret::from(0x0123_4569_89AB_CD01_u64.to_be_bytes());
        assert_eq!(parse_key_file(text, CSA).unwrap(), [first, Secret::from([0x11; 8])]);
    }

    #[test]
    fn a_mistake_is_given_with_its_line_and_without_the_key() {
        let error = |text| parse_key_file(text, CSA).unwrap_err().to_string();
        assert_eq!(
            error("// words\n1111111111111111\n222222222222222\n"),
            "line 3: csa takes a control word of 16 hex digits, not 15"
        );
        assert_eq!(error("111111111111111G"), "line 1: character 16 is not a hex digit");
        assert_eq!(error("# nothing\n"), "there is no key in it");
    }
}
