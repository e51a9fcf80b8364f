//! The matrix of each profile.

use std::collections::BTreeSet;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Error, Result};
use scramcheck_core::port::Unreachable;
use scramcheck_core::profile::Profile;
use scramcheck_core::progress::Progress;
use scramcheck_core::suite::Selection;
use scramcheck_io::target::Target;
use scramcheck_reports::{Cell, Command, Matrix, Report, Role, TestResult};

use super::rounds::{PairedIut, Rounds};
use super::verdict;
use crate::suites;

/// The targets to pair, and how.
pub struct Interop<'a> {
    /// The reference joins these wherever it can.
    pub targets: &'a [Target],
    /// With none, every profile that a target has.
    pub profiles: &'a [Profile],
    pub selection: Selection<'a>,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
}

impl Interop<'_> {
    pub fn run(&self) -> Result<Report> {
        let reference = Target::reference(&suites::profiles())?;
        let others = || self.targets.iter().filter(|target| !target.is_reference());
        let all: Vec<_> = [&reference].into_iter().chain(others()).collect();
        let mut names = BTreeSet::new();
        if let Some(twin) = all.iter().find(|target| !names.insert(&target.name)) {
            let name = &twin.name;
            return Err(Error::usage(format_args!(
                "two targets are called `{name}`; give one another `name`"
            )));
        }

        let titles: Vec<_> = all.iter().map(|target| target.title(self.cancel)).collect();
        let mut report = Report::new(Command::Interop, titles.join(", "));
        for profile in self.chosen_profiles()? {
            self.fill_matrix(profile, &all, &mut report)?;
        }

        if self.cancel.is_requested() {
            report.incomplete = Some(Cancel::REASON.into());
        }
        report.seed = Some(self.selection.seed);
        report.edition = Some(self.selection.edition.number());
        Ok(report)
    }

    fn chosen_profiles(&self) -> Result<Vec<Profile>> {
        let entries = self.targets.iter().flat_map(|target| &target.entries);
        let offered: Vec<_> = entries.map(|entry| entry.iut.profile).collect();
        match self.profiles.iter().find(|profile| !offered.contains(profile)) {
            Some(profile) => Err(Error::usage(format_args!("none of these targets has {profile}"))),
            None => {
                let chosen = if self.profiles.is_empty() { &offered } else { self.profiles };
                Ok(suites::profiles()
                    .into_iter()
                    .filter(|it| chosen.contains(it) && it.since() <= self.selection.edition)
                    .collect())
            }
        }
    }

    fn fill_matrix(&self, profile: Profile, all: &[&Target], report: &mut Report) -> Result<()> {
        let is_secret = profile.has_secret_cipher();
        let sides = |role: Role| -> Vec<PairedIut<'_>> {
            let sides = all.iter().flat_map(|&target| {
                target.entries.iter().map(move |entry| PairedIut { target, entry })
            });
            sides
                .filter(|side| (side.entry.iut.role, side.entry.iut.profile) == (role, profile))
                .collect()
        };
        let (scramblers, descramblers) = (sides(Role::Scrambler), sides(Role::Descrambler));
        if scramblers.is_empty() || descramblers.is_empty() {
            let message = format!(
                "the reference has no {profile} cipher, so a pair needs both a scrambler and a descrambler"
            );
            let plainest = suites::of(profile).inventory().pairings.into_iter().next();
            let unanswered = plainest.map(|it| TestResult::inconclusive(it.id, message));
            report.results.extend(unanswered.map(|it| it.with_profile(profile)));
            return Ok(());
        }
        if is_secret {
            report.notes.push(format!(
                "The cipher of {profile} is secret. A pass says that the two restore the stream \
                 together, not that either has the cipher right."
            ));
        }

        let mut pairing = Rounds::new(&self.selection, &descramblers, self.cancel);
        self.progress.add_steps(scramblers.len() * descramblers.len());
        let mut matrix = Matrix::new(profile);
        for &scrambler in &scramblers {
            for &descrambler in descramblers.iter().take_while(|_| !self.cancel.is_requested()) {
                let pair =
                    verdict::Pair { scrambler, descrambler, is_secret, seed: self.selection.seed };
                let (row, column) = (&scrambler.target.name, &descrambler.target.name);
                self.progress.begin_step(&format!("{profile}: {}", Cell::pair_name(row, column)));
                let rounds = pairing.of(scrambler, descrambler)?;
                let results: Vec<_> = rounds.iter().map(|round| pair.settle(round)).collect();
                matrix.cells.push(pair.cell(&results));
                report.results.extend(results);
                self.progress.end_step();
            }
        }
        report.matrices.push(matrix);
        report.incomplete =
            report.incomplete.take().or(pairing.cut_short.as_ref().map(Unreachable::to_string));
        Ok(())
    }
}
