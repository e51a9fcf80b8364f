//! Findings that other findings bring with them.
//!
//! One defect often trips several rules. Taken alone, a later finding would point to a fault that
//! is not there: a descriptor at the wrong level also looks like no descriptor at all.

use scramcheck_core::id::RuleId;
use scramcheck_core::symptom::Symptom;
use scramcheck_reports::TestResult;

use crate::symptom;
/// A symptom that one of these rules has found.
type Sign = (&'static [RuleId], Symptom);

/// Each cause with its effects. No finding is, at any remove, an effect of itself.
const CONSEQUENCES: &[(Sign, &[Sign])] = &[
    (
        (SCRAMBLING_CONTROL_RULES, symptom::SCRAMBLED_MARKED_CLEAR),
        &[NOTHING_SCRAMBLED, CLEAR_ALTERED],
    ),
    ((SCRAMBLING_CONTROL_RULES, symptom::RESERVED_VALUE), &[NOTHING_SCRAMBLED]),
    (
        (SCRAMBLING_CONTROL_RULES, symptom::CLEAR_MARKED_SCRAMBLED),
        &[(CONTENT_RULES, symptom::WRONG_KEY), NOISE],
    ),
    (
        (HEADER_CLEAR_RULES, symptom::ADAPTATION_FIELD_SCRAMBLED),
        &[NOISE, NO_ROTATION, WRONG_PERIOD],
    ),
    ((DESCRIPTOR_RULES, symptom::WRONG_LEVEL), NO_DESCRIPTOR),
    ((DESCRIPTOR_RULES, symptom::MALFORMED), NO_DESCRIPTOR),
    ((CA_DESCRIPTOR_RULES, symptom::MALFORMED), &[(CA_DESCRIPTOR_RULES, symptom::MISSING)]),
    ((CA_DESCRIPTOR_RULES, symptom::MISSING), &[(CAT_RULES, symptom::CAT_MISSING)]),
    ((LISTING_RULES, symptom::UNLISTED_PIDS), &[(LEAD_TIME_RULES, symptom::BEFORE_FIRST_ECM)]),
    ((MIXING_RULES, symptom::TWO_CIPHERS_IN_USE), &[WRONG_CIPHER, OTHER_CIPHER]),
    (WRONG_CIPHER, &[OTHER_CIPHER]),
    ((CIPHER_RULES, symptom::OTHER_MODE), &[OTHER_CIPHER]),
    ((ECM_STREAM_RULES, symptom::ECM_PID_EMPTY), &[(ECM_RATE_RULES, symptom::NO_ECMS)]),
    ((CA_SECTION_RULES, symptom::TOO_LONG), &[MALFORMED_ECM]),
    ((CA_SECTION_RULES, symptom::SYNTAX_INDICATOR), &[MALFORMED_ECM]),
    (MALFORMED_ECM, &[(ECM_TABLE_ID_RULES, symptom::TABLE_ID_IDLE)]),
    (
        (CRYPTO_PERIOD_RULES, symptom::TOO_SHORT),
        &[(LEAD_TIME_RULES, symptom::LEAD_TOO_SHORT), WRONG_PERIOD],
    ),
    (
        (WORD_SEQUENCE_RULES, symptom::WORDS_SWAPPED),
        &[(LEAD_TIME_RULES, symptom::WORD_LATE), NOISE],
    ),
    ((TS_LEVEL_RULES, symptom::PES_LEVEL), &[CLEAR_ALTERED]),
    ((PES_HEADER_RULES, symptom::HEADER_TOO_LONG), &[ADAPTATION_INSIDE]),
    (ADAPTATION_INSIDE, &[CLEAR_ALTERED]),
    (
        (PARITY_CHANGE_RULES, symptom::PARITY_UNCHANGED),
        &[(ECM_CHANGE_RULES, symptom::ECM_UNCHANGED)],
    ),
    ((CA_PID_CONTENTS_RULES, symptom::OTHER_TABLE), &[MALFORMED_ECM]),
    ((KEY_STREAM_RULES, symptom::MESSAGES_STOP), &[(ECM_INTERVAL_RULES, symptom::LONG_GAP), NOISE]),
    ((SESSION_WORD_RULES, symptom::CHAINED_IV), MISREAD_WORDS),
    ((SESSION_WORD_RULES, symptom::WRONG_IV), MISREAD_WORDS),
    ((SESSION_WORD_RULES, symptom::WORDS_SWAPPED), MISREAD_WORDS),
    ((SESSION_WORD_RULES, symptom::OTHER_PARITY), MISREAD_WORDS),
    ((MODE_CA_ECM_RULES, symptom::TABLE_ID), MISREAD_WORDS),
    (WORD_REPLACED, &[WORD_LATE, NOISE]),
];

/// Words that are read wrongly from the ECMs seem to change when they should not.
const MISREAD_WORDS: &[Sign] = &[WORD_LATE, WORD_REPLACED, NOISE];
const WORD_LATE: Sign = (&[RuleId("biss-ca/changes/word-in-time")], symptom::WORD_LATE);
const WORD_REPLACED: Sign = (&[RuleId("biss-ca/changes/word-kept")], symptom::WORD_REPLACED);
const ADAPTATION_INSIDE: Sign = (ADAPTATION_FIELDS_RULES, symptom::ADAPTATION_FIELD_INSIDE);
const CLEAR_ALTERED: Sign = (ORIGINAL_RULES, symptom::CLEAR_ALTERED);
const MALFORMED_ECM: Sign = (ECM_LAYOUT_RULES, symptom::MALFORMED);
const NOISE: Sign = (CONTENT_RULES, symptom::NOISE);
const NOTHING_SCRAMBLED: Sign = (ALL_COMPONENTS_RULES, symptom::NOTHING_SCRAMBLED);
const NO_DESCRIPTOR: &[Sign] =
    &[(DEFAULT_RULES, symptom::NO_DESCRIPTOR), (DEFAULT_RULES, symptom::OTHER_CIPHER_IN_USE)];
const NO_ROTATION: Sign = (KEY_SCHEDULE_RULES, symptom::NO_ROTATION);
const OTHER_CIPHER: Sign = (DESCRIPTOR_RULES, symptom::OTHER_CIPHER_IN_USE);
const WRONG_CIPHER: Sign = (CONTENT_RULES, symptom::WRONG_CIPHER);
const WRONG_PERIOD: Sign = (KEY_SCHEDULE_RULES, symptom::WRONG_PERIOD);

// The rules of different standards that judge the same thing.
const ADAPTATION_FIELDS_RULES: &[RuleId] = &[RuleId("dvb/5.3/adaptation-fields")];
const ALL_COMPONENTS_RULES: &[RuleId] = &[RuleId("biss/2.1/all-components")];
const CA_DESCRIPTOR_RULES: &[RuleId] = &[
    RuleId("biss/2.3.2/ca-descriptor"),
    RuleId("biss/2.4.4/ca-descriptor"),
    RuleId("biss2/mode1/ca-descriptor"),
    RuleId("mpeg2/2.6.16/ca-descriptor"),
];
const CA_PID_CONTENTS_RULES: &[RuleId] = &[RuleId("dvb/6/ca-pid-contents")];
const CA_SECTION_RULES: &[RuleId] = &[RuleId("dvb/7/ca-section")];
const CAT_RULES: &[RuleId] = &[RuleId("biss/2.1/cat")];
const CIPHER_RULES: &[RuleId] = &[RuleId("biss/2.1/cipher"), RuleId("biss2/mode1/cipher")];
const CONTENT_RULES: &[RuleId] = &[RuleId("suite/capture/content")];
const CRYPTO_PERIOD_RULES: &[RuleId] = &[RuleId("biss/2.4.3/crypto-period")];
const DEFAULT_RULES: &[RuleId] = &[RuleId("dvb/8/default"), RuleId("idsa/3.2.1/default")];
const DESCRIPTOR_RULES: &[RuleId] = &[RuleId("dvb/8/descriptor"), RuleId("idsa/3.2/descriptor")];
const ECM_CHANGE_RULES: &[RuleId] = &[RuleId("suite/probe/ecm-change")];
const ECM_INTERVAL_RULES: &[RuleId] = &[RuleId("suite/probe/ecm-interval")];
const ECM_LAYOUT_RULES: &[RuleId] = &[RuleId("biss/2.4.3/ecm-layout")];
const ECM_RATE_RULES: &[RuleId] = &[RuleId("biss/2.4.3/ecm-rate")];
const ECM_STREAM_RULES: &[RuleId] =
    &[RuleId("biss/2.1/ecm-stream"), RuleId("mpeg2/2.6.16/ecm-stream")];
const ECM_TABLE_ID_RULES: &[RuleId] = &[RuleId("biss/2.4.3/ecm-table-id")];
const HEADER_CLEAR_RULES: &[RuleId] =
    &[RuleId("idsa/3.1/header-clear"), RuleId("mpeg2/2.4.3/header-clear")];
const KEY_SCHEDULE_RULES: &[RuleId] = &[RuleId("suite/target/key-schedule")];
const KEY_STREAM_RULES: &[RuleId] = &[RuleId("mpeg2dcf/8.2.4.1/key-stream")];
const LEAD_TIME_RULES: &[RuleId] = &[RuleId("biss/2.4.3/lead-time")];
const LISTING_RULES: &[RuleId] = &[RuleId("run/keeps-packets"), RuleId("suite/capture/scrambled")];
const MIXING_RULES: &[RuleId] = &[RuleId("dvb/8/mixing"), RuleId("idsa/3.2.1/mixing")];
const MODE_CA_ECM_RULES: &[RuleId] = &[RuleId("biss-ca/ecm/layout")];
const ORIGINAL_RULES: &[RuleId] = &[RuleId("suite/capture/original")];
const PARITY_CHANGE_RULES: &[RuleId] = &[RuleId("suite/probe/parity-change")];
const PES_HEADER_RULES: &[RuleId] = &[RuleId("dvb/5.3/pes-header")];
const SCRAMBLING_CONTROL_RULES: &[RuleId] = &[RuleId("dvb/5.1/scrambling-control")];
const SESSION_WORD_RULES: &[RuleId] = &[RuleId("biss-ca/ladder/session-words")];
const TS_LEVEL_RULES: &[RuleId] = &[RuleId("biss/2.1/ts-level"), RuleId("idsa/3.1/ts-level")];
const WORD_SEQUENCE_RULES: &[RuleId] = &[RuleId("biss/2.4.1/word-sequence")];

/// Whether a faulty payload cipher brings this finding with it: one that leaves the start of some
/// payloads as it was makes them look like clear ones that are wrongly marked.
pub(super) fn follows_from_a_cipher(result: &TestResult) -> bool {
    symptom::CLEAR_MARKED_SCRAMBLED.is_of(result)
}

/// Whether `effect` is to be expected beside `cause`.
pub(super) fn follows(effect: &TestResult, cause: &TestResult) -> bool {
    let is = |(rules, symptom): Sign, result: &TestResult| {
        symptom.is_of(result) && rules.iter().any(|&rule| rule == result.id)
    };
    let mut effects = CONSEQUENCES.iter().filter(|it| is(it.0, cause)).flat_map(|it| it.1);
    effects.any(|&known| is(known, effect))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::faults::catalogue;
    use crate::rules::group::checks::Check;
    use crate::rules::registry;

    #[test]
    fn every_chain_of_causes_ends() {
        let mut open: Vec<_> = CONSEQUENCES.iter().map(|it| it.0).collect();
        for _ in CONSEQUENCES {
            let next = CONSEQUENCES.iter().filter(|it| open.contains(&it.0));
            open = next.flat_map(|it| it.1).copied().collect();
        }
        assert_eq!(open, []);
    }

    #[test]
    fn every_sign_and_consequence_is_of_a_rule_that_exists() {
        let findings =
            CONSEQUENCES.iter().flat_map(|(cause, effects)| effects.iter().chain([cause]));
        let signs = catalogue::all().flat_map(|fault| fault.signs).map(|sign| &sign.0);
        for &id in findings.flat_map(|finding| finding.0).chain(signs) {
            let is_a_check = Check::ALL.iter().any(|check| check.id() == id.0);
            assert!(is_a_check || registry::all().any(|rule| rule.id == id), "{id}");
        }
    }
}
