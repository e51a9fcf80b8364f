//! The one list of suites, and what they have between them.

use scramcheck_cenc::CommonEncryption;
use scramcheck_core::error::{Error, Result};
use scramcheck_core::profile::Profile;
use scramcheck_core::storage::Storage;
use scramcheck_core::suite::{CheckOptions, Checker, FaultInfo, Inventory, Selection, Suite};
use scramcheck_reports::Role;
use scramcheck_ts::TransportStreams;

use crate::referrals::Referring;

/// In the order of the manual. The first takes any input that no other knows for its own.
pub static ALL: [&dyn Suite; 2] = [&TransportStreams, &CommonEncryption];

/// Every profile, in the order of the manual.
pub fn profiles() -> Vec<Profile> {
    ALL.iter().flat_map(|suite| suite.profiles()).collect()
}

/// The suite that has defined `profile`.
pub fn of(profile: Profile) -> &'static dyn Suite {
    let owner = ALL.into_iter().find(|suite| suite.profiles().contains(&profile));
    owner.expect("profiles come from the suites")
}

/// Everything that has an ID, in all the suites.
pub fn inventory() -> Inventory {
    let mut all = Inventory::default();
    for own in ALL.map(Suite::inventory) {
        all.cases.extend(own.cases);
        all.pairings.extend(own.pairings);
        all.rules.extend(own.rules);
        all.faults.extend(own.faults);
        all.variants.extend(own.variants);
        all.divergences.extend(own.divergences);
        all.blind_spots.extend(own.blind_spots);
        all.fields.extend(own.fields);
    }
    all
}

/// What judges the input of `check`, with any part of it that is for another suite.
pub fn checker(options: &CheckOptions, storage: &dyn Storage) -> Result<Box<dyn Checker>> {
    for suite in ALL {
        let referrals = suite.referrals(options, storage);
        if !referrals.is_empty() {
            return Ok(Box::new(Referring::new(suite, referrals, options, storage, one_checker)?));
        }
    }
    one_checker(options, storage)
}

fn one_checker(options: &CheckOptions, storage: &dyn Storage) -> Result<Box<dyn Checker>> {
    let found = ALL.iter().rev().find_map(|suite| suite.checker(options, storage).transpose());
    found.unwrap_or_else(|| Err(Error::usage("no suite reads this input")))
}

/// Refuses a filter with a glob that matches no case under any profile.
pub fn validate(selection: &Selection<'_>) -> Result<()> {
    let Inventory { cases, rules, .. } = inventory();
    let vectors = selection.library.cases().iter().map(|case| case.id.as_str());
    let rules = rules.iter().filter(|rule| rule.is_reported_by_run).map(|rule| rule.id.0);
    let ids: Vec<_> = vectors.chain(cases.iter().map(|it| it.id.as_str())).chain(rules).collect();
    selection.filter.validate(&ids)
}

/// The fault that `--fault` names, if a scrambler or descrambler of `profile` can have it.
pub fn fault(id: &str, profile: Profile, role: Role) -> Result<FaultInfo> {
    let faults = inventory().faults;
    let Some(entry) = faults.iter().find(|entry| entry.id.eq_ignore_ascii_case(id.trim())) else {
        let hint = match scramcheck_vectors::nearest(id, faults.iter().map(|entry| entry.id.0)) {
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
    Ok(entry.clone())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use scramcheck_ts::system::profile;
    use scramcheck_vectors::Catalogue;

    use super::*;

    #[test]
    fn the_names_of_profiles_are_those_that_scripts_rely_on() {
        assert_eq!(
            profiles().iter().map(|it| it.name()).collect::<Vec<_>>().join(" "),
            "idsa csa cissa csa3 biss-mode0 biss-mode1 biss-mode2 biss-mode3 biss-mode-e \
             biss2-mode1 biss2-mode-e biss-ca mpeg2dcf cenc j1006"
        );
        assert_eq!(Profile::named(" BISS-Mode1", &profiles()), Ok(profile::BISS_MODE_1));
    }

    #[test]
    fn a_slip_in_a_profile_gets_the_nearest_name() {
        let error = |name: &str| Profile::named(name, &profiles()).unwrap_err();
        assert!(error("biss_mode2").contains("did you mean `biss-mode2`?"));
        assert!(
            error("widevine").starts_with("unknown profile `widevine`; the profiles are idsa,")
        );
    }

    #[test]
    fn each_fault_has_its_own_name_and_cites_real_requirements() {
        let mut names = BTreeSet::new();
        for entry in inventory().faults {
            assert!(names.insert(entry.id.0), "{} is there twice", entry.id);
            assert!(!entry.requirements.is_empty() && !entry.hint.is_empty(), "{}", entry.id);
            for id in entry.requirements {
                assert!(Catalogue::embedded().get(id).is_some(), "{} cites {id}", entry.id);
            }
        }
        let fixed = ["idsa-residue-clear", "idsa-solitary-clear", "idsa-residue-rightmost"];
        assert!(fixed.iter().chain(&["csa-residue-clear"]).all(|id| names.contains(id)));
    }

    #[test]
    fn a_fault_that_does_not_apply_is_refused_with_the_reason() {
        let error = |id, profile, role| fault(id, profile, role).unwrap_err().to_string();
        assert_eq!(
            error("idsa-residu-clear", profile::IDSA, Role::Scrambler),
            "unknown fault `idsa-residu-clear`; did you mean `idsa-residue-clear`?"
        );
        assert_eq!(
            error("idsa-residue-clear", profile::CSA, Role::Scrambler),
            "idsa-residue-clear is a fault of idsa, not of csa"
        );
        assert_eq!(
            error("cat-missing", profile::BISS_MODE_1, Role::Descrambler),
            "cat-missing is not a fault that a descrambler can have"
        );
    }
}
