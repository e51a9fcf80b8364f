//! What a rule has against a stream: each kind of defect once, with a count and its first places.

use std::fmt::{self, Display};

use scramcheck_reports::{Diagnosis, Difference, TestResult, Verdict};

use super::observe::Damage;
use super::spot::Spot;

/// How many places of one finding are kept.
const MAX_PLACES: usize = 5;

/// How often something happened, and where first.
#[derive(Clone, Debug, Default)]
pub(super) struct Tally {
    count: u64,
    /// How many of those were far from any errored packet.
    in_calm: u64,
    places: Vec<Spot>,
}

impl Tally {
    pub(super) fn add(&mut self, at: &Spot) {
        self.add_many(1, at);
    }

    pub(super) fn add_many(&mut self, count: u64, at: &Spot) {
        self.count += count;
        self.in_calm += if at.near_errors { 0 } else { count };
        if self.places.len() < MAX_PLACES {
            self.places.push(*at);
        }
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.count += other.count;
        self.in_calm += other.in_calm;
        self.places.extend(&other.places);
        self.places.sort_by_key(|place| place.packet);
        self.places.truncate(MAX_PLACES);
    }

    pub(super) fn count(&self) -> u64 {
        self.count
    }

    pub(super) fn first(&self) -> Option<&Spot> {
        self.places.first()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.count == 0
    }
}

/// One kind of defect.
#[derive(Debug)]
pub(super) struct Finding {
    verdict: Verdict,
    symptom: &'static str,
    message: String,
    tally: Tally,
    incidental: bool,
    systematic: bool,
    pub(super) difference: Option<Difference>,
    pub(super) diagnosis: Option<Diagnosis>,
    pub(super) pattern: Option<String>,
}

impl Finding {
    /// Counts one occurrence.
    pub(super) fn at(&mut self, at: &Spot) -> &mut Self {
        self.times(1, at)
    }

    /// Counts several occurrences, the first of them at `at`.
    pub(super) fn times(&mut self, count: u64, at: &Spot) -> &mut Self {
        self.tally.add_many(count, at);
        self
    }

    pub(super) fn all(&mut self, tally: &Tally) -> &mut Self {
        self.tally.merge(tally);
        self
    }

    /// Says that a bit error or a loss can look like this. In a capture that has them, a
    /// few such occurrences are then not held against the scrambler.
    pub(super) fn unless_damage(&mut self) -> &mut Self {
        self.incidental = true;
        self
    }

    /// Says that this occurrence is no accident, which settles it for the others too.
    pub(super) fn whatever_the_damage(&mut self) {
        self.systematic = true;
    }

    fn is_explained_by(&self, damage: &Damage, examined: u64) -> bool {
        let Tally { count, in_calm, ref places } = self.tally;
        let is_at_losses =
            places.len() as u64 == count && places.iter().all(|at| damage.has_loss_near(at));
        let is_usual = examined > 0 && count >= 3 && 2 * count > examined;
        self.incidental
            && !self.systematic
            && !is_usual
            && (damage.explains(count, in_calm) || is_at_losses)
    }
}

/// What a rule says when it has no finding.
#[derive(Debug)]
pub(super) enum Outcome {
    /// There was evidence, described here, and it was right.
    Pass(String),
    /// The rule applies, and this is the evidence that was missing.
    Inconclusive(String),
    /// Why the rule does not apply.
    Skip(String),
}

impl Outcome {
    pub(super) fn pass(evidence: impl Display) -> Self {
        Self::Pass(evidence.to_string())
    }

    pub(super) fn inconclusive(missing: impl Display) -> Self {
        Self::Inconclusive(missing.to_string())
    }

    pub(super) fn skip(reason: impl Display) -> Self {
        Self::Skip(reason.to_string())
    }
}

/// The findings of one rule.
#[derive(Debug, Default)]
pub(super) struct Findings {
    list: Vec<Finding>,
    /// How many things the rule has looked at. A defect in most of them is never put down to damage.
    pub(super) examined: u64,
}

impl Findings {
    /// The failure with this symptom. Its message is that of its first occurrence.
    pub(super) fn fail(&mut self, symptom: &'static str, message: impl Display) -> &mut Finding {
        self.entry(Verdict::Fail, symptom, &message)
    }

    /// The warning with this symptom.
    pub(super) fn warn(&mut self, symptom: &'static str, message: impl Display) -> &mut Finding {
        self.entry(Verdict::Warn, symptom, &message)
    }

    fn entry(
        &mut self,
        verdict: Verdict,
        symptom: &'static str,
        message: &dyn Display,
    ) -> &mut Finding {
        let known = self.list.iter().position(|f| (f.verdict, f.symptom) == (verdict, symptom));
        let index = known.unwrap_or_else(|| {
            self.list.push(Finding {
                verdict,
                symptom,
                message: message.to_string(),
                tally: Tally::default(),
                incidental: false,
                systematic: false,
                difference: None,
                diagnosis: None,
                pattern: None,
            });
            self.list.len() - 1
        });
        &mut self.list[index]
    }

    /// A pass that counts what was examined, or `otherwise` if nothing was.
    pub(super) fn pass_or(&self, what: &'static str, how: &str, otherwise: Outcome) -> Outcome {
        match self.examined {
            0 => otherwise,
            count => Outcome::pass(format_args!("{} {how}", Counted(count, what))),
        }
    }

    /// The rule's result: its gravest finding, or `outcome` if it has none.
    pub(super) fn into_result(self, id: &str, outcome: Outcome, damage: &Damage) -> TestResult {
        let (excused, mut held): (Vec<_>, Vec<_>) =
            self.list.into_iter().partition(|f| f.is_explained_by(damage, self.examined));
        held.sort_by_key(|finding| finding.verdict != Verdict::Fail);
        let mut held = held.into_iter();
        if let Some(main) = held.next() {
            let others = held.map(|other| format!("; also, {}", other.message));
            let message = others.fold(main.message, |all, other| all + &other);
            let mut result = TestResult::new(id, main.verdict, message).with_symptom(main.symptom);
            result.count = Some(main.tally.count).filter(|&count| count > 0);
            result.places = main.tally.places.into_iter().map(Spot::to_place).collect();
            result.difference = main.difference;
            result.diagnosis = main.diagnosis;
            result.pattern = main.pattern;
            return result;
        }
        let doubtful: u64 = excused.iter().map(|finding| finding.tally.count).sum();
        match outcome {
            _ if doubtful > 0 => {
                let count = Counted(doubtful, "defect");
                let message = format!("{count} seen, which damaged reception can explain");
                TestResult::inconclusive(id, message).with_symptom("damage")
            }
            Outcome::Pass(message) => TestResult::pass(id, message),
            Outcome::Inconclusive(message) => TestResult::inconclusive(id, message),
            Outcome::Skip(message) => TestResult::skip(id, message),
        }
    }
}

/// Shows a number with its noun: `1 packet`, `2 packets`.
pub(super) struct Counted(pub(super) u64, pub(super) &'static str);

impl Display for Counted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}

/// Joins the first few of `items` with commas, and counts the rest.
pub(crate) fn listed(items: impl IntoIterator<Item: Display>) -> String {
    const SHOWN: usize = 8;
    let mut items = items.into_iter();
    let shown: Vec<_> = items.by_ref().take(SHOWN).map(|item| item.to_string()).collect();
    match items.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
