//! Known failures, each with its reason.

use glob::Pattern;
use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Deserializer, Serialize};

use crate::group::group_by;
use crate::model::{Scope, is_default};
use crate::{Report, Role, StaleEntry, TestResult, Verdict};

const PREFACE: &str = "\
# Known failures, for scramcheck's --baseline. Put your own reason on each group.
# A failure that is not listed fails the run, and so does an ID that no longer fails.
";

/// Failures that are known and put up with.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    version: u32,
    #[serde(default)]
    known_failures: Vec<Group>,
}

/// Cases or rules that fail for one reason. A part that is left out matches anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    #[serde(deserialize_with = "not_blank")]
    reason: String,
    #[serde(default, skip_serializing_if = "is_default")]
    target: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    profile: Option<String>,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "any_case")]
    role: Option<Role>,
    #[serde(default, skip_serializing_if = "is_default")]
    symptom: Option<String>,
    /// The known fault behind them, or [`UNDIAGNOSED`].
    #[serde(default, skip_serializing_if = "is_default")]
    diagnosis: Option<String>,
    /// Each may be a glob.
    #[serde(deserialize_with = "globs")]
    ids: Vec<String>,
}

/// Stands for the diagnosis of a failure that no known fault explains.
const UNDIAGNOSED: &str = "none";

fn glob_of(id: &str) -> Result<Pattern, glob::PatternError> {
    Pattern::new(&id.trim().to_ascii_lowercase())
}

fn globs<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    let ids = Vec::<String>::deserialize(deserializer)?;
    for id in &ids {
        glob_of(id).map_err(|error| {
            serde::de::Error::custom(format_args!(
                "`{}` is no glob: {}",
                id.escape_debug(),
                error.msg
            ))
        })?;
    }
    Ok(ids)
}

fn not_blank<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let reason =
        Option::<String>::deserialize(deserializer)?.filter(|text| !text.trim().is_empty());
    reason.ok_or_else(|| serde::de::Error::custom("a known failure needs a reason"))
}

fn any_case<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Role>, D::Error> {
    String::deserialize(deserializer)?.parse().map(Some).map_err(serde::de::Error::custom)
}

impl Default for Baseline {
    fn default() -> Self {
        Self { version: Self::VERSION, known_failures: Vec::new() }
    }
}

impl Baseline {
    /// The version of the file format.
    pub const VERSION: u32 = 1;

    /// The profile that each group names, by the group's place in the file.
    pub fn profiles(&self) -> impl Iterator<Item = (usize, &str)> {
        let groups = self.known_failures.iter().enumerate();
        groups.filter_map(|(place, group)| Some((place, group.profile.as_deref()?)))
    }

    /// Marks the failures of `report` that are known, and lists the entries that are stale, in
    /// place of whatever an earlier baseline did.
    pub fn apply(&self, report: &mut Report) {
        let index = Index::new(report);
        let (mut reasons, mut stale) = (HashMap::new(), Vec::new());
        for group in &self.known_failures {
            for id in &group.ids {
                match index.standing(group, id) {
                    Standing::Holds(positions) => {
                        reasons.extend(positions.into_iter().map(|at| (at, group.reason.trim())));
                    }
                    Standing::Stale(now) => stale.push(StaleEntry {
                        id: id.clone(),
                        target: group.target.clone(),
                        profile: group.profile.clone(),
                        role: group.role,
                        now,
                    }),
                    Standing::NotTried => {}
                }
            }
        }
        report.stale = stale;
        for (position, result) in report.results.iter_mut().enumerate() {
            result.known = reasons.get(&position).map(|&reason| reason.into());
        }
    }

    /// Drops the stale entries and adds the new failures of `report`. Reasons are kept, and so are
    /// the entries that `report` says nothing about.
    pub fn update(&mut self, report: &Report) {
        let index = Index::new(report);
        let mut known = HashSet::new();
        for group in &mut self.known_failures {
            let mut ids = std::mem::take(&mut group.ids);
            ids.retain(|id| match index.standing(group, id) {
                Standing::Holds(positions) => {
                    known.extend(positions);
                    true
                }
                Standing::NotTried => true,
                Standing::Stale(_) => false,
            });
            group.ids = ids;
        }
        self.known_failures.retain(|group| !group.ids.is_empty());
        let new = (report.results.iter().enumerate())
            .filter(|(position, result)| {
                result.verdict == Verdict::Fail && !known.contains(position)
            })
            .map(|(_, result)| result);
        let groups = group_by(new, |result| {
            let diagnosis = result.diagnosis.as_ref().map_or(UNDIAGNOSED, |it| &it.id);
            (result.scope(), &result.symptom, diagnosis, reason_for(result))
        });
        self.known_failures.extend(groups.into_iter().map(
            |((scope, symptom, diagnosis, reason), results)| Group {
                reason,
                target: scope.target.map(Into::into),
                profile: scope.profile.map(Into::into),
                role: scope.role,
                symptom: symptom.clone(),
                diagnosis: Some(diagnosis.into()),
                ids: results.iter().map(|result| result.id.clone()).collect(),
            },
        ));
    }

    /// The file. Any YAML deserializer reads it back.
    pub fn to_yaml(&self) -> String {
        PREFACE.to_owned()
            + &serde_yaml::to_string(self).expect("a baseline is plain text and lists")
    }
}

/// The best that we can say until the user writes their own.
fn reason_for(result: &TestResult) -> String {
    let diagnosis = result.diagnosis.as_ref().map(|d| format!("{}: {}", d.id, d.description));
    let reasons =
        [result.known.clone(), diagnosis, result.pattern.clone(), Some(result.message.clone())];
    reasons
        .into_iter()
        .flatten()
        .find(|text| !text.trim().is_empty())
        .unwrap_or_else(|| "fails".into())
}

impl Group {
    /// Whether `result` has the bug that this was written for. A shard has less evidence than the whole
    /// run, so there a fault may lose its name or gain one. The merged report decides.
    fn has_the_diagnosis_of(&self, result: &TestResult, is_shard: bool) -> bool {
        let Some(wanted) = &self.diagnosis else { return true };
        match (wanted.trim().eq_ignore_ascii_case(UNDIAGNOSED), &result.diagnosis) {
            (true, None) => true,
            (false, Some(diagnosis)) => diagnosis.may_be(wanted),
            _ => is_shard,
        }
    }

    fn covers(&self, scope: Scope) -> bool {
        fits(&self.target, scope.target)
            && fits(&self.profile, scope.profile)
            && self.role.is_none_or(|role| scope.role == Some(role))
    }
}

fn fits(wanted: &Option<String>, actual: Option<&str>) -> bool {
    wanted.as_ref().is_none_or(|wanted| {
        actual.is_some_and(|actual| actual.trim().eq_ignore_ascii_case(wanted.trim()))
    })
}

fn is_glob(id: &str) -> bool {
    id.contains(['*', '?', '['])
}

/// What a report says about one entry.
enum Standing {
    /// The results at these positions fail as it says.
    Holds(Vec<usize>),
    /// With the verdict that it has now, if it has one.
    Stale(Option<Verdict>),
    NotTried,
}

struct Index<'a> {
    report: &'a Report,
    positions: HashMap<String, Vec<usize>>,
    scopes: HashSet<Scope<'a>>,
}

impl<'a> Index<'a> {
    fn new(report: &'a Report) -> Self {
        let results = &report.results;
        let positions =
            group_by(0..results.len(), |&at| results[at].id.trim().to_ascii_lowercase());
        let scopes = results.iter().map(TestResult::scope).collect();
        Self { report, positions: positions.into_iter().collect(), scopes }
    }

    /// The positions of the results with this ID, or with one that this glob matches.
    fn matching(&self, id: &str) -> Vec<usize> {
        match glob_of(id).ok().filter(|_| is_glob(id)) {
            Some(glob) => self
                .positions
                .iter()
                .filter(|it| glob.matches(it.0))
                .flat_map(|it| it.1)
                .copied()
                .collect(),
            None => {
                self.positions.get(&id.trim().to_ascii_lowercase()).cloned().unwrap_or_default()
            }
        }
    }

    fn standing(&self, group: &Group, id: &str) -> Standing {
        let partial = self.report.is_partial();
        let results: Vec<(usize, &TestResult)> = self
            .matching(id)
            .into_iter()
            .map(|position| (position, &self.report.results[position]))
            .filter(|(_, result)| group.covers(result.scope()))
            .collect();
        let failing: Vec<usize> = (results.iter())
            .filter(|(_, result)| result.verdict == Verdict::Fail)
            .filter(|(_, result)| fits(&group.symptom, result.symptom.as_deref()))
            .filter(|(_, result)| group.has_the_diagnosis_of(result, self.report.shard.is_some()))
            .map(|&(position, _)| position)
            .collect();
        let unsettled = |(_, result): &(usize, &TestResult)| {
            result.verdict == Verdict::Inconclusive || (partial && result.per_stream)
        };
        let left_out = || partial || !self.scopes.iter().any(|&scope| group.covers(scope));
        if !failing.is_empty() {
            Standing::Holds(failing)
        } else if results.iter().any(unsettled)
            || (results.is_empty() && left_out())
            || partial && is_glob(id)
        {
            Standing::NotTried
        } else {
            Standing::Stale(results.iter().map(|(_, result)| result.verdict).max())
        }
    }
}
