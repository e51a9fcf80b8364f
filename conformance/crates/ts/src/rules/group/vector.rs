//! The verdict on a payload vector.

use std::collections::BTreeSet;

use scramcheck_reports::{Role, TestResult, Verdict};

use super::blame::Blame;
use super::judge::{JudgedGroup, packets};
use crate::compare::packet_match::PacketMatch;
use crate::compare::stimulus::Basis;
use crate::rules::comparison::TELLING_COPIES;
use crate::stimulus::group::{Case, OutputForm, StandIn, Subject, Vector};
use crate::stimulus::{CarriedPlace, Picture};

pub(super) fn judge_all(judging: JudgedGroup<'_>) -> Vec<TestResult> {
    let cases = &judging.group.cases;
    let mut by_carried = vec![Vec::new(); cases.len()];
    for matched in judging.matches() {
        if let Some(own) = judging.carried_by(matched).and_then(|at| by_carried.get_mut(at.carried))
        {
            own.push(matched);
        }
    }
    let blame = match judging.basis() {
        Basis::Pictures => Blame::of(judging.matches()),
        Basis::Packets | Basis::Frames => Blame::default(),
    };
    let judge = |case: &Case| match &case.subject {
        Subject::Vector(vector) => {
            let by_own = by_own_packets(judging, case, vector, by_carried.get(vector.carried)?);
            Some(by_own.unwrap_or_else(|| by_stand_ins(judging, case, vector, &blame)))
        }
        Subject::Scenario(_) | Subject::Departure(_) | Subject::Multiplex(_) => None,
    };
    // The plain length cases first: a report shows the first of many failures, and these show most.
    let is_of_length = |case: &&Case| matches!(&case.subject, Subject::Vector(it) if it.stand_in == StandIn::SameLength);
    let (of_lengths, others): (Vec<_>, Vec<_>) = cases.iter().partition(is_of_length);
    of_lengths.into_iter().chain(others).filter_map(judge).collect()
}

/// A packet that should have been scrambled and was not has no parity, and counts under any.
fn has_parity(vector: &Vector, matched: &PacketMatch) -> bool {
    vector.parity.zip(matched.parity).is_none_or(|(wanted, seen)| wanted == seen)
}

impl JudgedGroup<'_> {
    fn carried_by(self, matched: &PacketMatch) -> Option<CarriedPlace> {
        self.group.stimulus.inputs[matched.input?].carried
    }

    /// Whether the verdict on a vector accounts for this match.
    pub(super) fn is_of_vector(self, matched: &PacketMatch) -> bool {
        let case = self.carried_by(matched).and_then(|at| self.group.cases.get(at.carried));
        matches!(case, Some(Case { subject: Subject::Vector(it), .. }) if has_parity(it, matched))
    }

    /// Whether these input packets went missing so selectively that no network can have done it.
    fn are_singled_out(self, inputs: &[usize]) -> bool {
        let is_alone =
            |&&at: &&usize| self.seen.comparison.has_both_neighbours(&self.group.stimulus, at);
        inputs.iter().filter(is_alone).count() as u64 >= TELLING_COPIES
    }
}

/// Nothing, if the case's packets did not survive a remultiplexer or a decoder, or the lab's
/// programme had no room for them.
fn by_own_packets(
    judging: JudgedGroup<'_>,
    case: &Case,
    vector: &Vector,
    own: &[&PacketMatch],
) -> Option<TestResult> {
    let fail = || case.result(Verdict::Fail, "");
    let counted: Vec<_> = own.iter().copied().filter(|it| has_parity(vector, it)).collect();
    let defective = judging.defective(counted.iter().copied());
    if !defective.is_empty() {
        return Some(judging.describe_defects(fail(), &defective, counted.len()));
    }
    // A packet without payload says nothing about the key, so it counts under either parity.
    let is_empty = vector.only_length() == Some(0);
    let counted = if is_empty { own } else { &counted };
    let seen: BTreeSet<_> =
        counted.iter().filter_map(|it| Some(judging.carried_by(it)?.payload)).collect();
    if seen.len() == vector.lengths.len() {
        let verb = if is_empty { "passed on" } else { judging.rightly() };
        return Some(case.result(Verdict::Pass, format!("{} {verb}", packets(counted.len()))));
    }
    if judging.basis() != Basis::Packets || judging.group.stimulus.picture == Picture::Footage {
        return None;
    }

    let is_own = |&input: &usize| {
        let carried = judging.group.stimulus.inputs[input].carried;
        carried.is_some_and(|at| at.carried == vector.carried && !seen.contains(&at.payload))
    };
    let lost: Vec<_> = judging.missing().into_iter().filter(is_own).collect();
    let is_dropped = judging.seen.loses_nothing() || judging.are_singled_out(&lost);
    Some(if lost.is_empty() || !own.is_empty() && counted.is_empty() && vector.parity.is_some() {
        without_odd_key(judging, case)
    } else if is_dropped {
        judging.describe_drops(fail(), &lost)
    } else if case.only_warns && judging.seen.breakdown.is_some() {
        case.result(Verdict::Warn, judging.seen.excuse())
    } else {
        let message = format!("none of its packets came back: {}", judging.seen.excuse());
        case.result(Verdict::Inconclusive, message)
    })
}

fn without_odd_key(judging: JudgedGroup<'_>, case: &Case) -> TestResult {
    if judging.group.bindings.crypto_period.is_some() {
        case.result(Verdict::Inconclusive, "the scrambler did not use its odd key for this case")
    } else {
        case.result(Verdict::Skip, "the scrambler takes no crypto-period, and kept to its even key")
    }
}

/// Judges a case whose own packets did not survive, on other payloads that test the same thing.
fn by_stand_ins(
    judging: JudgedGroup<'_>,
    case: &Case,
    vector: &Vector,
    blame: &Blame,
) -> TestResult {
    let stands_in = |matched: &&PacketMatch| {
        has_parity(vector, matched)
            && match vector.stand_in {
                StandIn::None => false,
                StandIn::SameLength => Some(matched.length) == vector.only_length(),
                StandIn::Any => matched.length >= 16,
            }
    };
    let others: Vec<_> = judging.matches().iter().filter(stands_in).collect();
    let defective = judging.defective(others.iter().copied());
    let right = others.len() - defective.len();
    let is_of_pictures = judging.basis() == Basis::Pictures;
    let is_at_fault = match vector.stand_in {
        StandIn::SameLength if is_of_pictures => {
            defective.iter().any(|it| blame.lengths.contains(&it.length))
        }
        _ => !(defective.is_empty() || is_of_pictures && right > 0),
    };
    if is_at_fault {
        return judging.describe_defects(case.result(Verdict::Fail, ""), &defective, others.len());
    }
    if defective.iter().any(|matched| blame.unexplained.contains(&matched.position)) {
        return case
            .result(Verdict::Inconclusive, "it is in a wrong picture, whose cause is not clear");
    }
    if right > 0 {
        let (count, verb) = (packets(right), judging.rightly());
        return case.result(Verdict::Pass, format!("judged on other payloads: {count} {verb}"));
    }
    let is_declared = judging.group.output_form != OutputForm::KeepsPackets;
    let had_chance = judging.seen.breakdown.is_none() && judging.seen.comparison.missing.is_empty();
    let is_scrambler = judging.group.role == Role::Scrambler;
    let is_hopeless = vector.stand_in == StandIn::None || vector.only_length() == Some(0);
    let has_footage = judging.group.stimulus.picture == Picture::Footage;
    if has_footage && is_hopeless {
        case.result(
            Verdict::Skip,
            "is about bytes of its own, which the given programme does not have",
        )
    } else if has_footage && !is_declared {
        let reason = if had_chance {
            "the given programme has too little video for every length".into()
        } else {
            judging.seen.excuse()
        };
        case.result(Verdict::Inconclusive, format!("no packet of this shape came out: {reason}"))
    } else if is_declared && (is_hopeless || had_chance && is_scrambler) {
        case.result(Verdict::Skip, "the target builds its own packets, and none had this shape")
    } else if is_declared {
        case.result(Verdict::Inconclusive, "no frame with a packet of this shape came out whole")
    } else {
        let message = "no packet of this shape came out: the target builds its own packets, and \
                       does not declare the feature `remultiplexes`";
        case.result(Verdict::Inconclusive, message)
    }
}
