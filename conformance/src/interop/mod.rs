//! Every scrambler into every descrambler.
//!
//! A pair passes if the clear content comes back. Each side is also judged on its own against the
//! standard, which is how a failing pair is laid at the right door.

mod files;
mod streams;
mod verdict;

use std::collections::BTreeSet;

use indicatif::ProgressBar;
use scramcheck_reports::{Cell, Command, Matrix, Report, Role, TestResult, Verdict};

pub(crate) use self::files::id_of_file_case;
pub(crate) use self::streams::STREAMS;
use crate::error::{Error, Result};
use crate::interrupt;
use crate::profile::Profile;
use crate::run::Selection;
use crate::target::{Entry, Target, Unreachable};

/// The targets to pair, and how.
#[derive(Debug)]
pub(crate) struct Interop<'a> {
    /// The reference joins these wherever it can.
    pub(crate) targets: &'a [Target],
    /// With none, every profile that a target has.
    pub(crate) profiles: &'a [Profile],
    pub(crate) selection: Selection<'a>,
    pub(crate) progress: ProgressBar,
}

/// One target in one role.
#[derive(Clone, Copy, Debug)]
struct Side<'a> {
    target: &'a Target,
    entry: &'a Entry,
}

/// One stream's way through a pair.
#[derive(Debug)]
struct Round {
    id: String,
    /// The scrambler's own results on this stream.
    scrambler: Vec<TestResult>,
    /// What the descrambler made of the scrambler's output. Empty if there was none to send.
    relayed: Vec<TestResult>,
    /// The descrambler's own results on the like of this stream, if the pair did not pass.
    descrambler: Vec<TestResult>,
}

/// A way to try the pairs of one profile. It may keep what a side did for the next pair.
trait Pairing<'a> {
    fn rounds(&mut self, scrambler: Side<'a>, descrambler: Side<'a>) -> Result<Vec<Round>>;

    /// The first reason why a side could not be reached.
    fn cut_short(&self) -> Option<&Unreachable>;
}

impl Interop<'_> {
    pub(crate) fn run(&self) -> Result<Report> {
        let reference = Target::reference()?;
        let others = || self.targets.iter().filter(|target| !target.is_reference());
        let all: Vec<_> = [&reference].into_iter().chain(others()).collect();
        let mut names = BTreeSet::new();
        if let Some(twin) = all.iter().find(|target| !names.insert(&target.name)) {
            let name = &twin.name;
            return Err(Error::usage(format_args!(
                "two targets are called `{name}`; give one another `name`"
            )));
        }

        let titles: Vec<_> = all.iter().map(|target| target.title()).collect();
        let mut report = Report::new(Command::Interop, titles.join(", "));
        for profile in self.chosen_profiles()? {
            self.fill_matrix(profile, &all, &mut report)?;
        }
        self.progress.finish_and_clear();
        if interrupt::requested() {
            report.incomplete = Some("interrupted".into());
        }
        report.seed = Some(self.selection.seed);
        Ok(report)
    }

    fn chosen_profiles(&self) -> Result<BTreeSet<Profile>> {
        let entries = self.targets.iter().flat_map(|target| &target.entries);
        let offered: BTreeSet<_> = entries.map(|entry| entry.profile).collect();
        match self.profiles.iter().find(|profile| !offered.contains(profile)) {
            Some(profile) => Err(Error::usage(format_args!("none of these targets has {profile}"))),
            None if self.profiles.is_empty() => Ok(offered),
            None => Ok(self.profiles.iter().copied().collect()),
        }
    }

    fn fill_matrix(&self, profile: Profile, all: &[&Target], report: &mut Report) -> Result<()> {
        let is_secret = !Target::reference_has(profile);
        let sides = |role: Role| -> Vec<Side<'_>> {
            let sides = all
                .iter()
                .flat_map(|&target| target.entries.iter().map(move |entry| Side { target, entry }));
            sides.filter(|side| (side.entry.role, side.entry.profile) == (role, profile)).collect()
        };
        let (scramblers, descramblers) = (sides(Role::Scrambler), sides(Role::Descrambler));
        if scramblers.is_empty() || descramblers.is_empty() {
            let message = format!(
                "the reference has no {profile} cipher, so a pair needs both a scrambler and a descrambler"
            );
            report
                .results
                .push(TestResult::inconclusive(streams::PLAIN.id, message).with_profile(profile));
            return Ok(());
        }
        if is_secret {
            report.notes.push(format!(
                "The cipher of {profile} is secret. A pass says that the two restore the stream \
                 together, not that either has the cipher right."
            ));
        }

        let mut pairing: Box<dyn Pairing<'_>> = match profile.transport() {
            Some(_) => Box::new(streams::Streams::new(&self.selection, &descramblers)),
            None => Box::new(files::Files::default()),
        };
        self.progress.inc_length((scramblers.len() * descramblers.len()) as u64);
        let mut matrix = Matrix::new(profile);
        for &scrambler in &scramblers {
            for &descrambler in descramblers.iter().take_while(|_| !interrupt::requested()) {
                let pair =
                    verdict::Pair { scrambler, descrambler, is_secret, seed: self.selection.seed };
                let (row, column) = (&scrambler.target.name, &descrambler.target.name);
                self.progress.set_message(format!("{profile}: {}", Cell::pair_name(row, column)));
                let rounds = pairing.rounds(scrambler, descrambler)?;
                let results: Vec<_> = rounds.iter().map(|round| pair.settle(round)).collect();
                matrix.cells.push(pair.cell(&results));
                report.results.extend(results);
                self.progress.inc(1);
            }
        }
        report.matrices.push(matrix);
        report.incomplete =
            report.incomplete.take().or(pairing.cut_short().map(Unreachable::to_string));
        Ok(())
    }
}

fn all_pass(results: &[TestResult]) -> bool {
    results.iter().all(|result| !matches!(result.verdict, Verdict::Fail | Verdict::Inconclusive))
}
