//! Keeping other people's text from acting on a terminal, a page or a shell.

/// Whether `character` moves the cursor, reorders the text around it, or is not allowed in XML.
pub(crate) fn is_disruptive(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// `text` on one line, with each disruptive character spelt out.
pub(crate) fn line(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\t' => safe.push(' '),
            _ if is_disruptive(character) => safe.extend(character.escape_default()),
            _ => safe.push(character),
        }
    }
    safe
}

/// A command that a POSIX shell reads back as `argv`, on one line.
pub(crate) fn shell_command(argv: &[String]) -> String {
    argv.iter().map(|argument| shell_word(argument)).collect::<Vec<_>>().join(" ")
}

/// This is not left to the shlex crate, which passes control characters through as they are.
fn shell_word(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_-+=./:,@%".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else if word.chars().any(is_disruptive) {
        let escape = |byte| match byte {
            b'\n' => r"\n".into(),
            b'\'' | b'\\' => format!(r"\{}", char::from(byte)),
            b' '..=b'~' => char::from(byte).to_string(),
            _ => format!(r"\{byte:03o}"),
        };
        format!("$'{}'", word.bytes().map(escape).collect::<String>())
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_and_direction_marks_are_spelt_out() {
        assert_eq!(line("a\x1b[2J\r\né\u{9b}\u{202E}"), r"a\u{1b}[2J\r\né\u{9b}\u{202e}");
    }

    #[test]
    fn arguments_are_quoted_only_as_far_as_needed() {
        let argv =
            ["tsp", "--cw={key}", "", "it's $HOME", "a\n'b\x1b1", "idsa/*"].map(String::from);
        assert_eq!(
            shell_command(&argv),
            r"tsp '--cw={key}' '' 'it'\''s $HOME' $'a\n\'b\0331' 'idsa/*'"
        );
    }
}
