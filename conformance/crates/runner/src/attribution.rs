//! Which requirement a diagnosed failure is laid to.

use std::collections::HashMap;
use std::sync::LazyLock;

use scramcheck_reports::TestResult;
use scramcheck_vectors::Catalogue;

use crate::suites;

/// A case is there to try one requirement, and a fault under another can fail it too. The known
/// fault that reproduces the evidence then says which is broken, and that one is put first.
///
/// A rule has seen its own requirement broken, so its result stays as it is.
pub(crate) fn lay_to_the_broken_requirement(result: &mut TestResult) {
    static BROKEN_BY: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
        suites::inventory().faults.into_iter().map(|it| (it.id.0, it.requirements)).collect()
    });
    let catalogue = Catalogue::embedded();
    let (Some(diagnosis), Some(profile), Some(role)) =
        (&result.diagnosis, &result.profile, result.role)
    else {
        return;
    };
    let breaks = |fault: &String, id: &str| {
        BROKEN_BY.get(fault.as_str()).is_some_and(|broken| broken.contains(&id))
    };
    let may_be_broken = |id: &String| {
        [&diagnosis.id].into_iter().chain(&diagnosis.also_fitting).any(|fault| breaks(fault, id))
    };
    if catalogue.get(&result.id).is_some() || result.requirements.first().is_none_or(may_be_broken)
    {
        return;
    }
    let broken = BROKEN_BY.get(diagnosis.id.as_str()).into_iter().flatten().copied();
    let binding =
        broken.filter(|id| catalogue.get(id).is_some_and(|it| it.binds(profile, role.name())));
    if let Some(main) =
        binding.min_by_key(|id| !result.requirements.iter().any(|cited| cited == id))
    {
        result.requirements.retain(|cited| cited != main);
        result.requirements.insert(0, main.into());
    }
}
