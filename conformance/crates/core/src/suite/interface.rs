//! What a suite offers.

use super::Referral;
use scramcheck_reports::TestResult;
use scramcheck_vectors::Library;

use super::{
    CheckOptions, Checker, Fixture, Fuzzer, Inventory, MutantId, Plan, RecordedGroup, Selection,
};
use crate::error::{Error, Result};
use crate::iut::Iut;
use crate::port::{Job, Port};
use crate::profile::Profile;
use crate::storage::Storage;

/// The stimuli, rules, faults and cases of one family of standards. A suite opens no socket, starts
/// no process and reads no clock: it is handed a [`Port`] or a [`Storage`].
///
/// The methods that take an IUT or a profile are called only for the suite's own profiles.
pub trait Suite: Sync {
    /// In the order of the manual.
    fn profiles(&self) -> Vec<Profile>;

    fn inventory(&self) -> Inventory;

    /// The test groups for one IUT. A group's stimulus is the same whatever else is selected, so
    /// that a case that is run alone meets what it met in the full run.
    fn plan(&self, iut: &Iut, selection: &Selection<'_>) -> Result<Box<dyn Plan>>;

    /// What judges the input of `check`, or `None` if that is not for this suite.
    fn checker(
        &self,
        options: &CheckOptions,
        storage: &dyn Storage,
    ) -> Result<Option<Box<dyn Checker>>>;

    /// The parts of the input of `check` that this suite hands on to another.
    fn referrals(&self, _options: &CheckOptions, _storage: &dyn Storage) -> Vec<Referral> {
        Vec::new()
    }

    /// The reference with a fault or a conforming variant, as a target in this process.
    fn mutant(&self, mutant: MutantId, iut: &Iut) -> Option<Port>;

    /// What such a scrambler puts out, to be checked. The first fixture shows most.
    fn fixtures(&self, mutant: MutantId, profile: Profile) -> Result<Vec<Fixture>>;

    /// The ways in which `interop` tries these two together.
    fn pairings(&self, scrambler: &Iut, descrambler: &Iut) -> Vec<Pairing>;

    /// A short, plain job that any working target answers, to see that it starts and that its link is alive.
    fn probe(&self, _iut: &Iut) -> Result<Option<Job>> {
        Ok(None)
    }

    /// The verdict on what the IUT's profile implies for the others that its target has `claimed`,
    /// given the `results` of the whole campaign.
    fn judge_claim(
        &self,
        _iut: &Iut,
        _claimed: Option<&[Profile]>,
        _results: &[TestResult],
    ) -> Option<TestResult> {
        None
    }

    /// Whether its test groups can be stored in a test pack: see
    /// [`TestGroup::packed`](super::TestGroup::packed).
    fn has_packs(&self) -> bool {
        false
    }

    /// The IUTs for which these groups may have been made, the likeliest first. A pack of version 1 does
    /// not say what was declared, so each has every feature that leaves the streams as they are.
    fn packed_for(&self, _iut: &Iut, _groups: &[RecordedGroup]) -> Result<Vec<Iut>> {
        Ok(Vec::new())
    }

    /// The plan of groups that cannot be made again, in their order. It is an error if their files
    /// do not agree with what the reference computes.
    fn unpack(&self, iut: &Iut, _groups: Vec<RecordedGroup>) -> Result<Box<dyn Plan>> {
        Err(Error::usage(format_args!("a test pack has no streams for {}", iut.profile)))
    }

    /// A source of random input, unless there is nothing to compare the IUT's answers with.
    fn fuzzer<'a>(
        &self,
        _iut: &Iut,
        _library: &'a Library,
        _seed: u64,
    ) -> Option<Box<dyn Fuzzer + 'a>> {
        None
    }
}

/// One stimulus that `interop` sends through a scrambler and on into a descrambler.
#[derive(Clone, Debug)]
pub struct Pairing {
    /// The ID of the pair's result.
    pub id: String,
    /// The scrambler's test group that makes the stream. A pair is spared if its plan has none.
    pub made_by: String,
    /// The descrambler's test group that asks the same of it, with a stream of the reference.
    pub like: String,
}
