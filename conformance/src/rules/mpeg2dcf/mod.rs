//! OMA MPEG2DCF: the key stream messages of a service.
//!
//! The catalogue says which of these rules are provisional. Those warn, and never fail.

mod decoded;
mod key_stream;
mod odd_even;
mod restrictions;
mod sections;
#[cfg(test)]
mod tests;

use scramcheck_reference::mpeg2dcf::{Ksm, SYSTEM_ID, Table};
use scramcheck_reference::ts::{ScramblingMode, Section};

use super::registry::{OPEN_SYSTEM, SCRAMBLED};
use super::rule::{Event, Rule, Scope};
use super::system::{CaSignal, Level, System};
use super::{mpeg2, suite};
use crate::profile::Profile;

const TRAFFIC_KEY: &str = "mpeg2dcf/8.2.4.1/traffic-key";

const RULES: &[Rule] = &[
    mpeg2::header_clear::RULE,
    key_stream::RULE,
    sections::TABLE_IDS,
    sections::HEADER,
    sections::LAYOUT,
    restrictions::CIPHER_PAIR,
    restrictions::IV_LENGTH,
    restrictions::PROTOCOL,
    restrictions::AUTHENTICATION,
    restrictions::KEY_MATERIAL_LENGTH,
    restrictions::PERMISSIONS,
    odd_even::RULE,
];

pub(super) const SYSTEM: System = System {
    profile: Profile::Mpeg2Dcf,
    // The messages name the cipher, so the PMT need not.
    modes: &[ScramblingMode::IDSA, ScramblingMode::CSA1, ScramblingMode::CSA2],
    default_mode: ScramblingMode::IDSA,
    ca: Some(CaSignal { id: SYSTEM_ID, level: Level::Programme }),
    cipher_in_ecms: true,
    shortest_scrambled: 8,
    rules: &[SCRAMBLED, OPEN_SYSTEM, RULES],
    also: &[(suite::content::RULE.id, TRAFFIC_KEY), (suite::original::RULE.id, TRAFFIC_KEY)],
    provisional: &[suite::content::RULE.id, suite::original::RULE.id],
};

const NO_KSM: &str = "no key stream message came";
const NO_READABLE_KSM: &str = "no key stream message came that fits the provisional layout";

/// The section of `event`, if it came on a PID of the service's MPEG2DCF ECMs.
fn ecm_in<'a>(event: &Event<'a>, scope: &Scope<'_>) -> Option<Section<'a>> {
    match *event {
        Event::Ecm { section, .. } if scope.service.is_own_ecm_pid(scope.at.pid) => Some(section),
        _ => None,
    }
}

/// Like [`ecm_in`], for key stream messages alone.
fn ksm_section_in<'a>(event: &Event<'a>, scope: &Scope<'_>) -> Option<Section<'a>> {
    ecm_in(event, scope).filter(|section| Table::of(section.table_id()) == Some(Table::KeyStream))
}

/// The key stream message of `event`, if it can be read.
fn ksm_in(event: &Event<'_>, scope: &Scope<'_>) -> Option<Ksm> {
    Ksm::parse(ksm_section_in(event, scope)?).ok()
}
