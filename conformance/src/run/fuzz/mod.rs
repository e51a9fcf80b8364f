//! Driving a target with random payloads and keys, and turning a mismatch into a vector.

mod shrink;
mod specimen;

use scramcheck_reports::{TestResult, Verdict};
use scramcheck_vectors::{Case, Library};

use self::specimen::Breed;
use super::drive::Driver;
use super::examine::Sighting;
use super::{Candidate, Check, Diagnoser, Observation, Outcome, Plan, citations};
use crate::error::{Error, Result};
use crate::stimulus::Slot;
use crate::target::Link;

/// Payloads in each round, and so under each key.
const PAYLOADS_A_ROUND: usize = 384;
/// How many packets before a wrong one are kept at first, in case its fault is carried over.
const CONTEXT: usize = 3;
/// Shrinking stops after this many starts of the target, with the smallest case found by then.
const MAX_SHRINK_STARTS: usize = 200;

/// The ID of the result that says that nothing was found.
pub(crate) const NOTHING_FOUND: &str = "fuzz/random-payloads";

/// Fuzzes one role and profile of a target.
pub(crate) struct Fuzzer<'a> {
    candidate: Candidate,
    link: &'a mut dyn Link,
    library: &'a Library,
    random: fastrand::Rng,
    seed: u64,
    rounds: usize,
    payloads: usize,
}

/// A mismatch.
#[derive(Debug)]
pub(crate) struct Finding {
    pub(crate) results: Vec<TestResult>,
    /// The smallest vector that shows it, unless it does not hang on any payload.
    pub(crate) vector: Option<Case>,
}

/// One start of the target, judged.
struct Attempt {
    plan: Plan,
    outcomes: Vec<Outcome>,
    failures: Vec<TestResult>,
}

impl<'a> Fuzzer<'a> {
    /// Nothing, if the profile has no payload cipher that we can compare the target with.
    pub(crate) fn new(
        candidate: Candidate,
        link: &'a mut dyn Link,
        library: &'a Library,
        seed: u64,
    ) -> Option<Self> {
        let random = fastrand::Rng::with_seed(seed);
        Breed::draw(&candidate, library, &mut random.clone())?;
        Some(Self { candidate, link, library, random, seed, rounds: 0, payloads: 0 })
    }

    /// Sends one stream of random payloads under a random key, and shrinks what goes wrong in it.
    pub(crate) fn round(&mut self) -> Result<Option<Finding>> {
        let breed =
            Breed::draw(&self.candidate, self.library, &mut self.random).expect("tried in `new`");
        let payloads: Vec<_> =
            (0..PAYLOADS_A_ROUND).map(|turn| specimen::payload(turn, &mut self.random)).collect();
        let cases: Vec<_> =
            payloads.iter().map(|it| breed.case(std::slice::from_ref(it))).collect();
        self.rounds += 1;
        let attempt = self.attempt(&cases, self.seed.wrapping_add(self.rounds as u64))?;
        if attempt.failures.is_empty() {
            let seen = attempt.outcomes.iter().flatten();
            self.payloads += seen.map(|it| it.examination.sightings.len()).sum::<usize>();
            return Ok(None);
        }

        for packets in attempt.suspects(&breed).into_iter().chain([payloads]) {
            if self.reproduces(&breed, &packets)? {
                match self.pin_down(&breed, packets)? {
                    Some(finding) => return Ok(Some(finding)),
                    None => break,
                }
            }
        }
        let mut results = attempt.explained();
        results.truncate(1);
        Ok(Some(Finding { results, vector: None }))
    }

    /// The result of the rounds so far, none of which found anything.
    pub(crate) fn nothing_found(&self) -> TestResult {
        let Self { rounds, payloads, candidate, .. } = self;
        let result = match payloads {
            0 => TestResult::inconclusive(NOTHING_FOUND, "no payload came back"),
            _ => TestResult::pass(
                NOTHING_FOUND,
                format!("{payloads} payloads in {rounds} streams were right"),
            ),
        };
        let profile = candidate.profile.transport();
        let cited = profile.map(|it| citations::with_content(Vec::new(), it, candidate.role));
        result
            .with_requirements(cited.unwrap_or_default())
            .with_profile(candidate.profile)
            .with_role(candidate.role)
    }

    fn attempt(&mut self, cases: &[Case], seed: u64) -> Result<Attempt> {
        let plan = Plan::of_vectors(&self.candidate, cases, seed)?;
        let send = |trial| Driver::default().send(self.link, trial).map(Ok).map_err(Error::from);
        let outcomes = plan.trials.iter().map(send).collect::<Result<Vec<_>>>()?;
        let mut failures = plan.judge(&outcomes);
        failures.retain(|it| {
            it.verdict == Verdict::Fail || it.verdict == Verdict::Warn && it.provisional
        });
        Ok(Attempt { plan, outcomes, failures })
    }

    /// Whether a vector of these packets fails, or brings the target down.
    fn reproduces(&mut self, breed: &Breed<'_>, packets: &[Vec<u8>]) -> Result<bool> {
        let case = breed.case(packets);
        let attempt = self.attempt(std::slice::from_ref(&case), self.seed)?;
        Ok(attempt.failures.iter().any(|failure| is_about(&case, failure)))
    }

    /// Shrinks packets that fail to a vector, unless they turn out not to be the cause.
    fn pin_down(&mut self, breed: &Breed<'_>, packets: Vec<Vec<u8>>) -> Result<Option<Finding>> {
        let mut starts = 0..MAX_SHRINK_STARTS;
        let fails =
            |packets: &[Vec<u8>]| Ok(starts.next().is_some() && self.reproduces(breed, packets)?);
        let packets = shrink::shrink(packets, fails)?;
        let case = breed.case(&packets);
        let mut results = self.attempt(std::slice::from_ref(&case), self.seed)?.explained();
        results.retain(|result| is_about(&case, result));
        // A target may break down on the programme around the vector, whatever the vector is.
        let is_the_cause = results.iter().any(|result| case.id == &result.id[..])
            || !results.is_empty() && !self.reproduces(breed, &[specimen::unlike(&packets)])?;
        Ok(is_the_cause.then_some(Finding { results, vector: Some(case) }))
    }
}

fn is_about(case: &Case, failure: &TestResult) -> bool {
    case.id == &failure.id[..] || failure.id == Check::Completes.id()
}

impl Attempt {
    /// The first wrong or missing packet, behind those that went before it on its PID.
    fn suspects(&self, breed: &Breed<'_>) -> Option<Vec<Vec<u8>>> {
        let (slots, seen): (_, &Observation) =
            (&self.plan.trials.first()?.stimulus.slots, self.outcomes.first()?.as_ref().ok()?);
        let is_wrong = |it: &&Sighting| it.flaw.is_some();
        let wrong =
            seen.examination.sightings.iter().filter(is_wrong).filter_map(|it| it.slot).min();
        let culprit =
            wrong.or(seen.examination.missing.first().copied().filter(|_| seen.loses_nothing()))?;
        let before =
            slots[..=culprit].iter().rev().filter(|slot| slot.pid() == slots[culprit].pid());
        let mut packets: Vec<_> = before
            .take(CONTEXT + 1)
            .map(Slot::clear_payload)
            .map(|it| breed.input_of(it))
            .collect();
        packets.reverse();
        Some(packets)
    }

    fn explained(mut self) -> Vec<TestResult> {
        Diagnoser::new(&self.plan).explain(&self.outcomes, &mut self.failures);
        self.failures
    }
}
