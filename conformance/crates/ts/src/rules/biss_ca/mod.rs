//! BISS-CA. The standard's text was not at hand, so a rule fails only what two independent sources agree on.

mod entitlements;
mod follower;
mod key_changes;
mod messages;
pub(crate) mod mistakes;
mod revocation;
mod signalling;
mod versions;
mod words;

use scramcheck_core::finding::Conclusion;

use crate::rules::rule::{Rule, Scope};

pub(super) const RULES: &[Rule] = &[
    signalling::DESCRIPTOR,
    signalling::CAT,
    signalling::SESSION,
    super::biss::cipher::BISS_CA,
    messages::ECM,
    messages::EMM,
    versions::VERSION,
    versions::IV,
    versions::INTERVAL,
    entitlements::KEY_ID,
    entitlements::SESSION_DATA,
    words::RULE,
    key_changes::WORD_IN_TIME,
    key_changes::WORD_KEPT,
    key_changes::KEY_IN_TIME,
    revocation::RULE,
];

/// The outcome of a rule that needs an entitled receiver's key, and has seen nothing to judge.
fn open_for(scope: &Scope<'_>, has_opened: bool, otherwise: &str) -> Conclusion {
    Conclusion::inconclusive(match scope.service.keys.private_key {
        None => "no private key was given",
        Some(_) if !has_opened => "the private key opened no entry of the EMM",
        Some(_) => otherwise,
    })
}
