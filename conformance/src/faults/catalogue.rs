//! All faults, by name.

use scramcheck_reports::Role;

use super::{
    Fault, aes, csa, ecm, key_handling, marking, mpeg2dcf, packets, pes_level, receiver,
    session_key, signalling, tables, timing,
};
use crate::cenc;
use crate::error::{Error, Result};
use crate::profile::Profile;

/// Of two faults that fit the same evidence, the earlier one is taken to be the simpler.
const FAMILIES: &[&[Fault]] = &[
    aes::IDSA_FAULTS,
    aes::CISSA_FAULTS,
    csa::FAULTS,
    key_handling::FAULTS,
    session_key::FAULTS,
    marking::FAULTS,
    packets::FAULTS,
    signalling::FAULTS,
    tables::FAULTS,
    ecm::FAULTS,
    timing::FAULTS,
    receiver::FAULTS,
    pes_level::FAULTS,
    mpeg2dcf::FAULTS,
];

/// The faults of transport streams.
pub(crate) fn all() -> impl Iterator<Item = &'static Fault> + Clone {
    FAMILIES.iter().copied().flatten()
}

pub(crate) fn find(id: &str) -> Option<&'static Fault> {
    all().find(|fault| fault.id.eq_ignore_ascii_case(id.trim()))
}

/// A fault of a transport stream or of common encryption, as users see it.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) id: &'static str,
    pub(crate) requirements: Vec<&'static str>,
    pub(crate) description: &'static str,
    pub(crate) hint: &'static str,
    pub(crate) roles: &'static [Role],
    pub(crate) profiles: Vec<Profile>,
}

/// Every fault, whatever its container.
pub(crate) fn catalogue() -> impl Iterator<Item = Entry> {
    let of_streams = all().map(|fault| Entry {
        id: fault.id,
        requirements: fault.requirements.to_vec(),
        description: fault.description,
        hint: fault.hint,
        roles: fault.roles,
        profiles: fault.profiles.to_vec(),
    });
    of_streams.chain(cenc::faults::all().map(|fault| Entry {
        id: fault.id,
        requirements: vec![fault.requirement],
        description: fault.description,
        hint: fault.hint,
        roles: fault.roles,
        profiles: Profile::all().filter(|profile| profile.transport().is_none()).collect(),
    }))
}

/// The fault that `--fault` names, if a scrambler or descrambler of `profile` can have it.
pub(crate) fn lookup(id: &str, profile: Profile, role: Role) -> Result<Entry> {
    let Some(entry) = catalogue().find(|entry| entry.id.eq_ignore_ascii_case(id.trim())) else {
        let hint = match scramcheck_vectors::nearest(id, catalogue().map(|entry| entry.id)) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => "`scramcheck list faults` names them".into(),
        };
        return Err(Error::usage(format_args!("unknown fault `{}`; {hint}", id.escape_debug())));
    };
    let id = entry.id;
    if !entry.profiles.contains(&profile) {
        let profiles: Vec<_> = entry.profiles.iter().map(|it| it.name()).collect();
        let profiles = profiles.join(", ");
        return Err(Error::usage(format_args!("{id} is a fault of {profiles}, not of {profile}")));
    }
    if !entry.roles.contains(&role) {
        return Err(Error::usage(format_args!("{id} is not a fault that a {role} can have")));
    }
    Ok(entry)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use scramcheck_vectors::Catalogue;

    use super::*;
    use crate::profile::Setup;

    #[test]
    fn each_fault_has_its_own_name_and_cites_real_requirements() {
        let mut names = BTreeSet::new();
        for entry in catalogue() {
            assert!(names.insert(entry.id), "{} is there twice", entry.id);
            assert!(!entry.requirements.is_empty() && !entry.hint.is_empty(), "{}", entry.id);
            for id in entry.requirements {
                assert!(Catalogue::embedded().get(id).is_some(), "{} cites {id}", entry.id);
            }
        }
        let fixed = ["idsa-residue-clear", "idsa-solitary-clear", "idsa-residue-rightmost"];
        assert!(fixed.iter().chain(&["csa-residue-clear"]).all(|id| names.contains(id)));
    }

    #[test]
    fn each_fault_can_be_built_wherever_it_applies() {
        for fault in all() {
            for (&profile, &role) in
                fault.profiles.iter().flat_map(|p| fault.roles.iter().map(move |r| (p, r)))
            {
                let setup = Setup::with_keys(profile.transport().unwrap().sample_keys());
                assert!(fault.build(profile, role, &setup).is_ok(), "{} in {profile}", fault.id);
            }
        }
    }

    #[test]
    fn a_fault_that_does_not_apply_is_refused_with_the_reason() {
        let error = |id, profile, role| lookup(id, profile, role).unwrap_err().to_string();
        assert_eq!(
            error("idsa-residu-clear", Profile::Idsa, Role::Scrambler),
            "unknown fault `idsa-residu-clear`; did you mean `idsa-residue-clear`?"
        );
        assert_eq!(
            error("idsa-residue-clear", Profile::Csa, Role::Scrambler),
            "idsa-residue-clear is a fault of idsa, not of csa"
        );
        assert_eq!(
            error("cat-missing", Profile::BissMode1, Role::Descrambler),
            "cat-missing is not a fault that a descrambler can have"
        );
    }
}
