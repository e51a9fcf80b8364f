//! The statement of conformity. Like the verdict, it is always worked out from the results.

mod status;

use serde::Serialize;

pub(crate) use self::status::{Basis, Standing, Status};
use crate::group::{group_by, list_some};
use crate::model::Scope;
use crate::{Report, Requirement, Role, TestRecord, Verdict};

pub(crate) const DECISION_RULE: &str = "A requirement is met if cases have shown the right behaviour, and none \
    of its cases has failed, lacked evidence or been left out. One wrong byte fails a case. A measured value is \
    compared with its limit as it stands, and the suite's rules allow only for the resolution of the \
    stream's clock. A requirement is blocked if a fault under another requirement hides it. Blocked and \
    untested requirements count as testable, and never as met.";

/// How far one target conforms in one role under one profile.
#[derive(Debug, Serialize)]
pub(crate) struct Conformity<'a> {
    #[serde(skip)]
    pub(crate) record: &'a TestRecord,
    #[serde(flatten)]
    pub(crate) scope: Scope<'a>,
    pub(crate) statement: String,
    /// Sentences on what the statement counts and leaves out.
    pub(crate) qualifications: Vec<String>,
    pub(crate) decision_rule: &'static str,
    /// Of the standards, without the suite's own requirements.
    #[serde(flatten)]
    pub(crate) count: Count,
    /// Those that apply: the claimed standard first, and the suite's own last.
    pub(crate) requirements: Vec<Standing<'a>>,
    /// The conditional ones whose condition did not arise.
    #[serde(skip)]
    pub(crate) not_arisen: Vec<&'a Requirement>,
}

/// How many requirements have each status.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct Count {
    pub(crate) testable: usize,
    pub(crate) met: usize,
    not_met: usize,
    blocked: usize,
    not_tested: usize,
    not_observable: usize,
}

impl Count {
    fn of<'a>(standings: impl IntoIterator<Item = &'a Standing<'a>>) -> Self {
        let mut count = Self::default();
        for Standing { status, .. } in standings {
            count.testable += usize::from(*status != Status::NotObservable);
            *match status {
                Status::Met => &mut count.met,
                Status::NotMet => &mut count.not_met,
                Status::Blocked => &mut count.blocked,
                Status::NotTested => &mut count.not_tested,
                Status::NotObservable => &mut count.not_observable,
            } += 1;
        }
        count
    }

    /// Such as "2 not met, 1 blocked". Nothing, if all are met.
    fn shortfall(self) -> Option<String> {
        let parts = [
            (self.not_met, Status::NotMet),
            (self.blocked, Status::Blocked),
            (self.not_tested, Status::NotTested),
        ];
        let parts: Vec<_> = parts
            .iter()
            .filter(|it| it.0 > 0)
            .map(|(count, status)| format!("{count} {}", status.words()))
            .collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

impl<'a> Conformity<'a> {
    /// One for each record of `report`.
    pub(crate) fn all(report: &'a Report) -> Vec<Self> {
        report.records.iter().map(|record| Self::new(report, record)).collect()
    }

    fn new(report: &'a Report, record: &'a TestRecord) -> Self {
        let edition = report.edition.unwrap_or(1);
        let basis = Basis::new(
            report.results.iter().filter(|it| it.scope() == record.scope()).collect(),
            Some(edition),
        );
        let (mut requirements, mut not_arisen) = (Vec::new(), Vec::new());
        for requirement in &report.requirements {
            let citing = basis.citing(requirement);
            // A rule on every stream has not seen those that were never sent.
            let lacks_streams =
                report.incomplete.is_some() && citing.iter().any(|it| it.per_stream);
            let is_partial = report.shard.is_some()
                || lacks_streams
                || record.left_out.contains(&requirement.id);
            let binds = requirement.roles.contains(&record.role)
                && requirement.profiles.contains(&record.profile);
            let standing = basis.standing(requirement, is_partial);
            // Edition 1 lacks rules that would tell whether the condition arose.
            let has_arisen = requirement.only_if.is_none()
                || citing.iter().any(|it| it.verdict != Verdict::Skip)
                || citing.is_empty() && edition == 1;
            // What has failed is listed, whatever the catalogue says of it.
            let has_failed = || {
                citing
                    .iter()
                    .any(|it| it.verdict == Verdict::Fail && it.requirements[0] == requirement.id)
            };
            if binds && (has_arisen || is_partial || standing.status == Status::Blocked)
                || has_failed()
            {
                requirements.push(standing);
            } else if binds {
                not_arisen.push(requirement);
            }
        }
        requirements.sort_by_key(|it| {
            (it.requirement.standard != record.standard, it.requirement.is_of_the_suite())
        });
        let count = Count::of(requirements.iter().filter(|it| !it.requirement.is_of_the_suite()));
        let role = if record.role == Role::Descrambler { "receiver" } else { "scrambler" };
        let statement = format!(
            "meets {} of the {} testable requirements of {}, as a {role}; edition {edition}",
            count.met, count.testable, record.claim
        );
        let qualifications = qualifications(count, &requirements);
        Self {
            record,
            scope: record.scope(),
            statement,
            qualifications,
            decision_rule: DECISION_RULE,
            count,
            requirements,
            not_arisen,
        }
    }

    /// Whether a requirement that applies is not met, one of the suite's own included.
    pub(crate) fn has_a_breach(&self) -> bool {
        self.requirements.iter().any(|it| it.status == Status::NotMet)
    }
}

fn qualifications(count: Count, standings: &[Standing<'_>]) -> Vec<String> {
    let (own, of_standards): (Vec<_>, Vec<_>) =
        standings.iter().partition(|it| it.requirement.is_of_the_suite());
    let breaches: Vec<_> = standings
        .iter()
        .filter(|it| it.status == Status::NotMet)
        .map(|it| &it.requirement.id)
        .collect();
    let observed = of_standards.iter().filter(|it| it.observed).count();
    let by_standard = group_by(of_standards, |it| &it.requirement.standard)
        .into_iter()
        .map(|(name, its)| (name, Count::of(its)));
    let by_standard: Vec<_> = by_standard
        .filter(|it| it.1.testable > 0)
        .map(|(name, it)| format!("{name} ({} of {})", it.met, it.testable))
        .collect();
    let own = Count::of(own);
    let sentences = [
        count.shortfall().map(|rest| format!("The others: {rest}.")),
        (!breaches.is_empty()).then(|| format!("Not met: {}.", list_some(&breaches, 6))),
        (observed > 0).then(|| {
            format!("Of those that are met, {observed} rest on an operator's observations alone.")
        }),
        (by_standard.len() > 1).then(|| {
            format!(
                "The count includes the standards that it builds on: {}.",
                by_standard.join(", ")
            )
        }),
        (own.testable > 0).then(|| {
            let rest = own.shortfall().map(|rest| format!(" ({rest})")).unwrap_or_default();
            format!(
                "Of the suite's own requirements, which are not counted, it meets {} of {}{rest}.",
                own.met, own.testable
            )
        }),
    ];
    sentences.into_iter().flatten().collect()
}
