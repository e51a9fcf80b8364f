//! What became of each requirement, standard by standard.

use serde::Serialize;

use super::Digest;
use crate::conformity::{Basis, Standing};
use crate::group::group_by;
use crate::{Requirement, Table};

/// The requirements of one standard.
#[derive(Debug, Serialize)]
pub(crate) struct Clauses<'a> {
    name: &'a str,
    rows: Vec<Row<'a>>,
}

#[derive(Debug, Serialize)]
struct Row<'a> {
    requirement: &'a Requirement,
    status: &'static str,
    reason: String,
}

impl<'a> Digest<'a> {
    /// Every requirement of a report that makes no statement of conformity.
    pub(crate) fn coverage(&self) -> Vec<Standing<'a>> {
        let basis = Basis::new(self.report.results.iter().collect(), self.report.edition);
        let is_partial = self.report.command != crate::Command::Check && self.report.is_partial();
        let requirements = self.report.requirements.iter().filter(|_| self.conformity.is_empty());
        requirements.map(|requirement| basis.standing(requirement, is_partial)).collect()
    }
}

pub(crate) fn by_standard<'a>(standings: &[Standing<'a>]) -> Vec<Clauses<'a>> {
    let row = |it: &Standing<'a>| Row {
        requirement: it.requirement,
        status: it.status.words(),
        reason: it.reason.clone(),
    };
    let standards = group_by(standings.iter().map(row), |row| row.requirement.standard.as_str());
    standards.into_iter().map(|(name, rows)| Clauses { name, rows }).collect()
}

impl Clauses<'_> {
    pub(crate) fn to_table(&self) -> Table {
        let mut table =
            Table::new(self.name, ["clause", "requirement", "level", "status", "basis"]);
        for Row { requirement, status, reason } in &self.rows {
            let Requirement { id, clause, level, text, provisional, .. } = requirement;
            let level = format!("{level}{}", if *provisional { ", provisional" } else { "" });
            table.push_row([clause, &format!("{id}: {text}"), &level, *status, reason]);
        }
        table
    }
}
