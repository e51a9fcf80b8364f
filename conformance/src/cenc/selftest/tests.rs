use scramcheck_vectors::Catalogue;

use super::*;

#[test]
fn every_fault_is_named_every_rule_tripped_and_every_habit_passed() {
    let results = results(&|_| true);
    let failures = results.iter().filter(|result| result.verdict != Verdict::Pass);
    let failures: Vec<_> = failures.map(|it| format!("{}: {}", it.id, it.message)).collect();
    assert!(failures.is_empty(), "{failures:#?}");
    assert_eq!(results.len(), faults::all().count() + habits::ALL.len());
}

#[test]
fn every_rule_passes_on_some_correct_media() {
    let mut results: Vec<_> = habits::ALL.iter().flat_map(|it| it.checked().unwrap()).collect();
    let audio = Recipe::AUDIO;
    let files = audio.package(&audio.original(), &[]).unwrap();
    results.extend(check(&files, &audio, Profile::Cenc, None).unwrap());
    for rule in rules::all() {
        let passes = |it: &TestResult| it.id == rule.id && it.verdict == Verdict::Pass;
        assert!(results.iter().any(passes), "{}", rule.id);
    }
}

#[test]
fn the_catalogue_and_the_rules_name_each_other() {
    let catalogue = Catalogue::embedded();
    for id in rules::all().map(|rule| rule.id) {
        assert!(
            catalogue.get(id).is_some_and(|it| it.rules.iter().any(|rule| &**rule == id)),
            "{id}"
        );
    }
    for requirement in
        catalogue.requirements().iter().filter(|it| ["cenc", "j1006"].contains(&it.standard_id()))
    {
        assert!(
            requirement.rules.iter().all(|id| rules::all().any(|rule| rule.id == &**id)),
            "{requirement:?}"
        );
    }
    assert!(faults::all().all(|fault| catalogue.get(fault.requirement).is_some()));
}
