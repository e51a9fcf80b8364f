//! The limits on any YAML file, and the errors of a broken one.

use scramcheck_vectors::yaml::{self, MAX_BYTES, MAX_DEPTH};
use serde_yaml::Value;

fn refusal(text: &str) -> String {
    yaml::read::<Value>("f.yaml", text).expect_err("the file is refused").to_string()
}

#[test]
fn a_file_may_be_as_large_as_the_limit() {
    let comment = "#".repeat(MAX_BYTES);
    assert_eq!(yaml::guard("f.yaml", &comment), Ok(()));
    assert_eq!(refusal(&(comment + "#")), "f.yaml: the file is over the limit of 4 MiB for YAML");
}

#[test]
fn aliases_are_taken_until_they_make_a_bomb() {
    let shared: Value = yaml::read("f.yaml", "a: &key !tagged [1, 2.5, ~, true]\nb: *key").unwrap();
    assert_eq!(shared["a"], shared["b"]);

    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    let nested = format!("a0: &a0 x\n{}", (1..12).map(level).collect::<String>());
    let repeated = |value: String| format!("a: &a {value}\nb: [{}]", "*a, ".repeat(1000));
    let (long_text, long_number) = ("x".repeat(10_000), format!("1.{}", "0".repeat(10_000)));
    for bomb in [nested, repeated(long_text), repeated(long_number)] {
        assert_eq!(refusal(&bomb), "f.yaml: aliases expand the file past the limit of 8 MiB");
    }
}

#[test]
fn brackets_may_nest_as_deep_as_the_limit() {
    let nested = |depth| format!("# deep\n{}{}", "[".repeat(depth), "]".repeat(depth));
    assert!(yaml::read::<Value>("f.yaml", &nested(MAX_DEPTH)).is_ok());
    let too_deep = "brackets nest deeper than the limit of 64";
    assert_eq!(refusal(&nested(MAX_DEPTH + 1)), format!("f.yaml:2: {too_deep}"));
    assert_eq!(refusal(&"[\"]\", ".repeat(100_000)), format!("f.yaml:1: {too_deep}"));
    assert_eq!(refusal(&"[ # ]\n".repeat(100_000)), format!("f.yaml:65: {too_deep}"));
}

#[test]
fn brackets_in_text_do_not_count() {
    for line in ["- \"[\"\n", "- '{'\n", "- a # [\n", "- {a: it's}\n"] {
        assert_eq!(yaml::guard("f.yaml", &line.repeat(200)), Ok(()), "{line}");
    }
}

#[test]
fn a_syntax_error_has_its_line() {
    let error = refusal("a: 1\nb:\n\t- 2");
    assert!(error.starts_with("f.yaml:3: found character that cannot start any token"), "{error}");
}

#[test]
fn slips_that_are_hard_to_see_are_named() {
    for (text, expected) in [
        ("cases:\n\t- id: a", "indented with a tab"),
        ("version:\u{A0}1", "no-break space"),
        ("```yaml\nversion: 1\n```", "Markdown fence"),
        (" \n", "f.yaml: the file is empty"),
    ] {
        let error = yaml::read::<scramcheck_vectors::VectorFile>("f.yaml", text).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn an_error_does_not_pass_on_control_characters() {
    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Empty {}

    let error = yaml::read::<Empty>("f.yaml", "\"\\e[2J\": 1").unwrap_err().to_string();
    assert!(error.contains("`\\u{1b}[2J`"), "{error}");
}
