//! All faults, by name.

use super::fault::Fault;
use super::{
    aes, ca_data, csa, ecm, key_handling, marking, mpeg2dcf, other_system, packets, pes_level,
    receiver, session_key, signalling, tables, timing, validity, word_changes,
};

/// Of two faults that fit the same evidence, the earlier one is taken to be the simpler.
const FAMILIES: &[&[Fault]] = &[
    aes::IDSA_FAULTS,
    aes::CISSA_FAULTS,
    csa::FAULTS,
    key_handling::FAULTS,
    session_key::FAULTS,
    marking::FAULTS,
    packets::FAULTS,
    validity::FAULTS,
    signalling::FAULTS,
    tables::FAULTS,
    ecm::FAULTS,
    other_system::FAULTS,
    ca_data::FAULTS,
    timing::FAULTS,
    word_changes::FAULTS,
    receiver::FAULTS,
    pes_level::FAULTS,
    mpeg2dcf::FAULTS,
    super::biss_ca::FAULTS,
];

/// The faults of transport streams.
pub(crate) fn all() -> impl Iterator<Item = &'static Fault> + Clone {
    FAMILIES.iter().copied().flatten()
}

pub(crate) fn find(id: &str) -> Option<&'static Fault> {
    all().find(|fault| fault.id.eq_ignore_ascii_case(id.trim()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::system::{Setup, transport_of};

    #[test]
    fn each_fault_can_be_built_wherever_it_applies() {
        for fault in all() {
            for (&profile, &role) in
                fault.profiles.iter().flat_map(|p| fault.roles.iter().map(move |r| (p, r)))
            {
                let setup = Setup::with_keys(transport_of(profile).unwrap().sample_keys());
                assert!(fault.build(profile, role, &setup).is_ok(), "{} in {profile}", fault.id);
            }
        }
    }
}
