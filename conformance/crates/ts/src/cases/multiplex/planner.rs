//! Choosing the multiplexes for a target.

use scramcheck_core::edition::Edition;
use scramcheck_core::error::{Context, Result};
use scramcheck_core::iut::Iut;
use scramcheck_core::suite::Selection;
use scramcheck_vectors::{Body, Validity};
use sha2::{Digest, Sha256};

use super::covering::{self, Set};
use super::{ANY_STREAM, COMBINED, DeferredGroup, PLAIN};
use crate::cases::builder::StimulusBuilder;
use crate::cases::plan::StreamPlan;
use crate::model::departure::{Departure, Setting, spec_of};
use crate::model::dimension::{Knob, Leniency};
use crate::model::dimensions::{self, case};
use crate::model::spec::{Amount, Trait};
use crate::stimulus::group::{Case, StreamGroup, Subject};

pub(crate) const NEEDS_ENDURANCE: &str =
    "takes long over a live link, and is sent only with --endurance";

fn case_of(departure: &Departure) -> Case {
    let requirements = vec![departure.dimension.requirement.into()];
    Case::new(&departure.case.id(), requirements, Subject::Departure(departure.stored()))
}

/// Cases that share a stream in a run, as the first makes the second take no further time.
const COMPANIONS: [[&str; 2]; 2] =
    [[case::PACKETS, case::BIT_RATE], [case::LENGTH, case::KEY_CHANGES]];

/// Whether only its keys, tables or time matter, so that a stream of a few packets will do.
fn needs_little_content(departure: Departure) -> bool {
    matches!(
        departure.dimension.knob,
        Knob::Bytes(_)
            | Knob::Amount(
                Amount::LeadingZeros(_)
                    | Amount::ManyKeyChanges
                    | Amount::Length
                    | Amount::TableChanges
                    | Amount::GrownPmt,
                _
            )
            | Knob::Trait(
                Trait::ZeroInside(_)
                    | Trait::ZeroAtEnd(_)
                    | Trait::DecimalKey
                    | Trait::ClearAtFirst
                    | Trait::NoRoomInPmt
                    | Trait::KeyList
            )
    )
}

/// Why the one rate of a test pack rules it out.
fn needs_another_rate(departure: Departure, iut: &Iut) -> Option<String> {
    iut.playout?;
    let is_about_rate =
        [case::LOW_RATE, case::NO_NULL_PACKETS, case::BIT_RATE].contains(&departure.case.name);
    is_about_rate
        .then(|| "needs a rate of its own, and a test pack has one for all its streams".into())
}

impl StreamPlan {
    /// Adds the multiplexes that are selected, but for the plain one.
    pub(in crate::cases) fn add_multiplexes(&mut self, selection: &Selection<'_>) -> Result<()> {
        let mut groups = Vec::new();
        let is_in_edition = selection.edition >= Edition::Second;
        let sets = if is_in_edition { self.lay_out(selection) } else { Vec::new() };
        for (number, set) in sets.iter().enumerate() {
            let is_wanted = own_part(set).count() > 2 && self.filter.takes(COMBINED)
                || own_part(set).any(|departure| self.filter.takes(&departure.case.id()));
            if !is_wanted {
                continue;
            }
            let (name, seed) = (format!("multiplex-{:02}", number + 1), self.seed);
            // A forecast of the time, a count of the loss and a pack each need the stream itself.
            if self.iut.is_live || selection.is_for_pack {
                groups.push(stream_of(&self.iut, &name, set, seed)?);
            } else {
                self.deferred.push(DeferredGroup {
                    name,
                    set: set.clone(),
                    is_too_long_to_pace: !selection.endurance
                        && set.iter().any(|it| it.case.is_long),
                    iut: self.iut.clone(),
                    seed,
                });
            }
        }
        for vector in selection.library.cases() {
            if let Some(group) = self.of_vector(vector)?
                && self.filter.takes(&vector.id)
            {
                groups.push(group);
            }
        }
        self.groups.extend(groups);
        Ok(())
    }

    /// Puts the plain multiplex in front of the others, which are judged against it.
    pub(in crate::cases) fn add_plain_multiplex(&mut self, has_turn: bool) -> Result<()> {
        let first = self.groups.iter().position(StreamGroup::is_multiplex);
        let is_wanted = self.edition >= Edition::Second && has_turn && self.filter.takes(PLAIN);
        if first.is_some() || !self.deferred.is_empty() || is_wanted {
            let plain = stream_of(&self.iut, "multiplex-plain", &[], self.seed)?;
            self.groups.insert(first.unwrap_or(self.groups.len()), plain);
        }
        Ok(())
    }

    /// The departures that the target can take. The others' cases are skipped.
    fn open_departures(&mut self, selection: &Selection<'_>) -> Vec<Departure> {
        let (iut, mut open) = (self.iut.clone(), Vec::new());
        for dimension in dimensions::all().filter(|it| it.applies_to(&iut)) {
            for value in dimension.cases().filter(|value| value.roles.contains(&iut.role)) {
                let is_too_long = value.is_long && iut.is_live && !selection.endurance;
                let mut departures = Departure::of_case(dimension, value, &iut);
                if let (Leniency::Capacity(capacity), true) =
                    (dimension.leniency, selection.is_for_pack)
                {
                    // There is no second try to find the limit.
                    let figure = iut.declared(capacity).unwrap_or(capacity.needed());
                    departures[0].setting = Setting::Number(figure);
                }
                let lack = dimension.lack(&iut).or_else(|| needs_another_rate(departures[0], &iut));
                match lack.or(is_too_long.then(|| NEEDS_ENDURANCE.into())) {
                    Some(reason) => self.skip(&iut, &[case_of(&departures[0])], &reason),
                    None => open.extend(departures),
                }
            }
        }
        open
    }

    fn lay_out(&mut self, selection: &Selection<'_>) -> Vec<Set> {
        let (alone, sharing): (Vec<_>, Vec<_>) =
            self.open_departures(selection).into_iter().partition(|it| it.stands_alone());
        let mut sets = match selection.is_for_pack {
            true => covering::for_a_pack(&sharing),
            false => covering::for_a_run(&sharing),
        };
        let low_rate = Departure::named(case::LOW_RATE, &self.iut).filter(|_| !self.iut.is_live);
        for departure in alone {
            let takes_it =
                |set: &&mut Set| COMPANIONS.contains(&[set[0].case.name, departure.case.name]);
            match sets.iter_mut().find(takes_it).filter(|_| !selection.is_for_pack) {
                Some(set) => set.insert(1, departure),
                None => sets.push(
                    [departure]
                        .into_iter()
                        .chain(low_rate.filter(|_| needs_little_content(departure)))
                        .collect(),
                ),
            }
        }
        sets
    }

    /// The stream of `set` under a name of its own, so that a vector of these departures gives this very stream.
    pub(super) fn unplanned(&self, set: &[Departure], seed: u64) -> Result<StreamGroup> {
        let stored: Vec<_> = set.iter().map(|departure| departure.stored()).collect();
        let digest = Sha256::digest(serde_json::to_vec(&stored).unwrap_or_default());
        stream_of(&self.iut, &format!("multiplex-{}", hex::encode(&digest[..3])), set, seed)
    }

    /// Nothing, if the vector is no multiplex for this target.
    fn of_vector(&mut self, vector: &scramcheck_vectors::Case) -> Result<Option<StreamGroup>> {
        let Body::Multiplex(multiplex) = &vector.body else { return Ok(None) };
        let (iut, place) = (self.iut.clone(), format!("the vector {}", vector.id));
        let set: Set = multiplex
            .departures
            .iter()
            .map(Departure::read)
            .collect::<Result<_, _>>()
            .at(&place)?;
        if let Some(at) = (1..set.len()).find(|&at| set[at].contradicts(&set[..at])) {
            return Err(format_args!(
                "`{}` cannot share a stream with the departures before it",
                set[at].dimension.name
            ))
            .at(place);
        }
        let is_named = multiplex.profiles.is_empty()
            || multiplex.profiles.iter().any(|it| it == iut.profile.name());
        if !is_named || !set.iter().all(|departure| departure.dimension.applies_to(&iut)) {
            return Ok(None);
        }
        let requirements = vector.requirements.iter().map(String::from).collect();
        let case = Case {
            provisional: vector.provisional,
            only_warns: vector.provisional || vector.validity == Validity::Acceptable,
            ..Case::new(&vector.id, requirements, Subject::Multiplex(multiplex.departures.clone()))
        };
        if let Some(reason) = set.iter().find_map(|departure| departure.dimension.lack(&iut)) {
            self.skip(&iut, &[case], &reason);
            return Ok(None);
        }
        let group = self.unplanned(&set, multiplex.seed.into()).at(place)?;
        Ok(Some(StreamGroup { cases: vec![case], ..group }))
    }
}

/// The test group of a stream with these departures.
pub(in crate::cases) fn stream_of(
    iut: &Iut,
    name: &str,
    set: &[Departure],
    seed: u64,
) -> Result<StreamGroup> {
    let builder = StimulusBuilder::new(iut, name, seed, Edition::Second)?;
    let mut cases: Vec<_> = set.iter().map(case_of).collect();
    if set.is_empty() {
        cases.push(Case::new(PLAIN, vec![ANY_STREAM.into()], Subject::Multiplex(Vec::new())));
    }
    Ok(builder.finish(builder.generate(&spec_of(set, iut))?, cases))
}

/// The departures that a stream is there for. A low rate beside others only saves time.
pub(super) fn own_part(set: &[Departure]) -> impl Iterator<Item = Departure> {
    set.iter().copied().filter(|it| set.len() == 1 || it.case.name != case::LOW_RATE)
}
