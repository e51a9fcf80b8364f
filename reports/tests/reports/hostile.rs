//! Whatever a target prints or a stream names stays text.

use scramcheck_reports::*;
use serde_json::Value;

const HOSTILE: &str =
    "<script>x</script>]]>\"'&\x1b[2J\x07\0\r\u{9b}\u{202E}\u{FFFF}\n```\n# [a](b)|@me\n::error::";

/// The version 1 sample, which has every field, with `text` in each one that takes any text.
fn report_full_of(text: &str) -> Report {
    fn fill(value: &mut Value, text: &str) {
        const FIXED: [&str; 10] = [
            "verdict", "command", "shard", "role", "now", "level", "unit", "state", "expected",
            "actual",
        ];
        match value {
            Value::String(field) => *field = text.into(),
            Value::Array(items) => items.iter_mut().for_each(|item| fill(item, text)),
            Value::Object(fields) => (fields.iter_mut())
                .filter(|(name, _)| !FIXED.contains(&name.as_str()))
                .for_each(|(_, field)| fill(field, text)),
            _ => {}
        }
    }
    let mut json = serde_json::from_str(include_str!("report-v1.json")).unwrap();
    fill(&mut json, text);
    let mut report = Report::from_json(&json.to_string()).unwrap();
    for verdict in [Verdict::Fail, Verdict::Warn, Verdict::Inconclusive] {
        let mut result = report.results[0].clone();
        (result.verdict, result.known) = (verdict, None);
        report.results.push(result);
    }
    report
}

#[test]
fn no_format_passes_on_a_control_character() {
    for &format in Format::ALL {
        let text = report_full_of(HOSTILE).render(format);
        let found =
            text.chars().find(|&c| c != '\n' && (c.is_control() || "\u{202E}\u{FFFF}".contains(c)));
        assert_eq!(found, None, "{format}");
    }
}

#[test]
fn markup_stays_text() {
    let report = report_full_of(HOSTILE);
    assert!(!report.render(Format::Html).contains("<script"));
    let xml = report.render(Format::Junit);
    let document = roxmltree::Document::parse(&xml).unwrap();
    assert!(!document.descendants().any(|node| node.has_tag_name("script")));
    assert_eq!(Report::from_json(&report.render(Format::Json)).unwrap(), report);

    let markdown = report.render(Format::Markdown);
    let outside_fences: String = markdown.split("````").step_by(2).collect();
    for markup in ["<script", "[a](b)", "@me", "```", ")|"] {
        assert!(!outside_fences.contains(markup), "{markup}");
    }
}

#[test]
fn no_line_of_a_log_becomes_a_ci_command() {
    let text = report_full_of(HOSTILE).render(Format::Text);
    assert_eq!(text.lines().find(|line| line.trim_start().starts_with("::")), None);
}

#[test]
fn redaction_reaches_what_a_user_or_a_target_wrote() {
    let mut report = report_full_of("SECRET");
    report.redact(|text| text.replace("SECRET", "<key>"));
    let json: Value = serde_json::from_str(&report.render(Format::Json)).unwrap();
    let of_result = ["message", "target", "pattern", "places", "rerun", "stderr"];
    let of_report = ["subject", "filter", "incomplete", "notes"];
    let fields = of_result.map(|name| &json["results"][0][name]).into_iter();
    for field in fields.chain(of_report.map(|name| &json[name])).chain([&json["tables"][0]["rows"]])
    {
        assert!(
            field.to_string().contains("<key>") && !field.to_string().contains("SECRET"),
            "{field}"
        );
    }
}
