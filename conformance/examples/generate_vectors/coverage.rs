//! `docs/coverage.md`: every requirement of the catalogue, and what judges it.

use scramcheck_runner::suites;
use scramcheck_vectors::{Case, Catalogue, Requirement, Standard};

const INTRODUCTION: &str = "\
# Requirement coverage

Every requirement in the catalogue, in our words, with the rules and cases that judge it or the
reason that nothing can. \"Vectors\" counts the [vectors](vectors.md) that cite it. A provisional
requirement rests on a reading that no text confirms: it can warn, and never fails.
`scramcheck explain ID` says more about any ID on this page.

`cargo run --example generate_vectors` writes this page from `vectors/catalogue/` and from the
model of test streams.

| standard | requirements | judged | cannot be observed | vectors |
| --- | ---: | ---: | ---: | ---: |
";

const FIELDS: &str = "
## Fields of the transport stream

Each field of the syntax, with the [multiplexes](multiplexes.md) and scenarios that vary it, or the
reason why none does. A star stands for any text, as it does in `--only`.
";

pub(crate) fn page(cases: &[&Case]) -> String {
    let catalogue = Catalogue::embedded();
    let (mut summary, mut tables) = (String::from(INTRODUCTION), String::new());
    for standard in catalogue.standards() {
        let of_standard = |requirement: &&Requirement| standard.id == requirement.standard_id();
        let requirements: Vec<_> = catalogue.requirements().iter().filter(of_standard).collect();
        summary += &summary_row(standard, &requirements, cases);
        let (title, profiles) =
            (standard.title.trim_end_matches('.'), standard.profiles.join(", "));
        tables += &format!(
            "\n## {}\n\n{title}. Unless a row names others, it binds the profiles {profiles}.\n\n",
            standard.name
        );
        tables += "| requirement | level | binds | text | judged by | vectors |\n| --- | --- | --- | --- | --- | ---: |\n";
        tables.extend(requirements.iter().map(|requirement| row(requirement, standard, cases)));
    }
    summary + &tables + &fields()
}

fn fields() -> String {
    let (mut text, mut structure) = (String::from(FIELDS), "");
    for field in suites::ALL.iter().flat_map(|suite| suite.inventory().fields) {
        if std::mem::replace(&mut structure, field.structure) != structure {
            text += &format!(
                "\n### {structure}\n\n| field | varied by | remark |\n| --- | --- | --- |\n"
            );
        }
        let cases: Vec<_> = field.cases.iter().map(|case| format!("`{case}`")).collect();
        text += &format!("| {} | {} | {} |\n", field.name, cases.join(", "), cell(field.remark));
    }
    text
}

fn summary_row(standard: &Standard, requirements: &[&Requirement], cases: &[&Case]) -> String {
    let judged = requirements.iter().filter(|it| !it.rules.is_empty()).count();
    let unobservable = requirements.iter().filter(|it| it.unobservable.is_some()).count();
    let cites_standard =
        |case: &&&Case| requirements.iter().any(|it| case.requirements.contains(&it.id));
    let vectors = cases.iter().filter(cites_standard).count();
    format!(
        "| {} | {} | {judged} | {unobservable} | {vectors} |\n",
        standard.name,
        requirements.len()
    )
}

fn binds(requirement: &Requirement, standard: &Standard) -> String {
    let mut text = if requirement.roles.is_empty() {
        "the input".into()
    } else {
        requirement.roles.join(", ")
    };
    if requirement.profiles != standard.profiles {
        text += &format!(" under {}", requirement.profiles.join(", "));
    }
    requirement.only_if.iter().fold(text, |text, condition| format!("{text}, if {condition}"))
}

fn row(requirement: &Requirement, standard: &Standard, cases: &[&Case]) -> String {
    let Requirement { id, level, text, rules, .. } = requirement;
    let provisional = if requirement.provisional { ", provisional" } else { "" };
    let judged_by = match &requirement.unobservable {
        Some(reason) => format!("Not observable. {}", cell(reason)),
        None => rules.iter().map(|rule| format!("`{rule}`")).collect::<Vec<_>>().join(", "),
    };
    let vectors = cases.iter().filter(|case| case.requirements.contains(id)).count();
    format!(
        "| `{id}` | {level}{provisional} | {} | {} | {judged_by} | {vectors} |\n",
        binds(requirement, standard),
        cell(text)
    )
}

fn cell(text: &str) -> String {
    text.trim().replace('\n', " ").replace('|', "\\|").replace('<', "&lt;")
}
