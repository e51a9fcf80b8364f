//! Packing the payload vectors into as few test groups as their keys allow.

use std::time::Duration;

use scramcheck_core::error::{Context, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::keys::{KeyTravel, Keys, Secret};
use scramcheck_core::profile::Profile;
use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::ts::Parity;
use scramcheck_reports::Role;
use scramcheck_vectors::body::{Cipher, Payload};
use scramcheck_vectors::{Body, Hex, Validity, body};

use super::builder::{BuiltStimulus, StimulusBuilder};
use super::planner::GroupSpec;
use super::purpose::Purposes;
use crate::rules::group::checks::Check;
use crate::stimulus::group::{Case, OutputForm, StandIn, Subject, Vector};
use crate::stimulus::{Expectation, FRAME, Service};
use crate::system::{citations, transport_of};

/// The name of the test group that has every payload length.
pub(crate) const MAIN_GROUP: &str = "lengths";
/// More cases than this under one key are split, which keeps each stream's rate modest.
const MAX_CASES: usize = 400;
/// Time enough to cut the pictures into every length three times.
const LONG_BODY: Duration = Duration::from_millis(1440);
/// A scrambler shows its odd key only in every other crypto-period, and some tools count these in
/// whole seconds.
const ODD_KEY_PERIOD: Duration = Duration::from_secs(1);

/// A payload vector.
#[derive(Clone, Copy)]
struct Member<'a> {
    case: &'a scramcheck_vectors::Case,
    payload: &'a Payload,
    stand_in: StandIn,
}

/// What the cases of one test group have in common.
#[derive(Clone, PartialEq)]
struct Bond {
    keys: Keys,
    parity: Parity,
    /// The control word of the literals. Where the target chooses or is pinned to another, the
    /// scrambled side is computed by the reference, which the same literals hold to account.
    literal_key: Option<Key>,
    only_warns: bool,
}

pub(super) fn specs<'a>(
    builder: &StimulusBuilder<'_>,
    vectors: &'a [scramcheck_vectors::Case],
) -> Vec<GroupSpec<'a>> {
    let members = members(builder.iut.profile, vectors);
    let Some(shared_key) = most_used_key(&members) else {
        return without_vectors(builder);
    };
    let (mut specs, mut groups) = (Vec::new(), Vec::<(Bond, Vec<Member<'a>>)>::new());
    for &member in &members {
        match bond(builder, member, *member.payload.key == *shared_key) {
            Ok(bond) => {
                match groups.iter_mut().find(|(it, all)| *it == bond && all.len() < MAX_CASES) {
                    Some((_, group)) => group.push(member),
                    None => groups.push((bond, vec![member])),
                }
            }
            Err(reason) => {
                let cases = vec![case(builder, member, 0, None)];
                specs.push(GroupSpec { name: String::new(), cases, make: Err(reason) });
            }
        }
    }
    let main = (0..groups.len()).rev().max_by_key(|&group| groups[group].1.len());
    for (number, (bond, members)) in groups.into_iter().enumerate() {
        let is_main = Some(number) == main;
        let name = if is_main { MAIN_GROUP.into() } else { members[0].case.id.replace('/', "-") };
        let parity = Some(bond.parity).filter(|&parity| parity == Parity::Odd);
        let case = |(carried, &member)| case(builder, member, carried, parity);
        let cases = members.iter().enumerate().map(case).collect();
        let make =
            move |builder: &StimulusBuilder<'_>| stimulus_of(builder, &bond, &members, is_main);
        let order = GroupSpec { name, cases, make: Ok(Box::new(make)) };
        specs.insert(if is_main { 0 } else { specs.len() }, order);
    }
    specs
}

/// The payload vectors for `profile`.
fn members(profile: Profile, vectors: &[scramcheck_vectors::Case]) -> Vec<Member<'_>> {
    let of_profile = vectors.iter().filter_map(|case| Some((case, payload_for(profile, case)?)));
    let of_profile: Vec<_> = of_profile.collect();
    let purposes = Purposes::among(of_profile.iter().map(|&(_, payload)| payload));
    let member = |&(case, payload)| Member { case, payload, stand_in: purposes.stand_in(payload) };
    of_profile.iter().map(member).collect()
}

/// The vectors for `profile` that are there to try a payload length.
pub(crate) fn of_lengths(
    profile: Profile,
    vectors: &[scramcheck_vectors::Case],
) -> Vec<(&scramcheck_vectors::Case, &Payload)> {
    let members = members(profile, vectors).into_iter();
    members
        .filter(|it| it.stand_in == StandIn::SameLength)
        .map(|it| (it.case, it.payload))
        .collect()
}

/// The values of a case, if it is a payload vector for `profile`.
pub(crate) fn payload_for(profile: Profile, case: &scramcheck_vectors::Case) -> Option<&Payload> {
    let Body::Payload(payload) = &case.body else { return None };
    let algorithm = match payload.cipher {
        Cipher::Idsa => Algorithm::Idsa,
        Cipher::Csa => Algorithm::Csa,
        Cipher::Cissa => Algorithm::Cissa,
        _ => return None,
    };
    let profiles = &payload.profiles;
    let is_named = profiles.is_empty() || profiles.iter().any(|name| name == profile.name());
    (is_named && transport_of(profile)?.algorithm() == Some(algorithm)).then_some(payload)
}

fn parity_of(payload: &Payload) -> Parity {
    if payload.parity == body::Parity::Odd { Parity::Odd } else { Parity::Even }
}

fn most_used_key<'a>(members: &[Member<'a>]) -> Option<&'a [u8]> {
    let mut keys: Vec<_> = members.iter().map(|member| &member.payload.key[..]).collect();
    keys.sort_unstable();
    keys.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map(|same| same[0])
}

/// A profile with no cipher, or with a secret one, is still judged on a stream.
fn without_vectors(builder: &StimulusBuilder<'_>) -> Vec<GroupSpec<'static>> {
    let mut specs = Vec::new();
    let is_secret = builder.profile.key_travel() != KeyTravel::None;
    if is_secret {
        let cited = citations::with_content(Vec::new(), builder.profile, builder.role());
        let cases = vec![Case::new(Check::Content.id(), cited, Subject::Scenario(None))];
        let reason = "the payload was not judged: the cipher is secret, and only `interop` can \
                      try one implementation against another";
        specs.push(GroupSpec { name: String::new(), cases, make: Err(reason.into()) });
    }
    if !is_secret || builder.role() == Role::Scrambler {
        let make = |builder: &StimulusBuilder<'_>| {
            let mut programme = builder.programme(LONG_BODY + FRAME * 12);
            programme.every_length = true;
            let built = builder.build(&programme, &builder.setup(builder.keys()))?;
            Ok(BuiltStimulus { judges_signalling: true, is_main: true, ..built })
        };
        specs.push(GroupSpec {
            name: MAIN_GROUP.into(),
            cases: Vec::new(),
            make: Ok(Box::new(make)),
        });
    }
    specs
}

/// How a vector can be sent, or why it cannot.
fn bond(
    builder: &StimulusBuilder<'_>,
    member: Member<'_>,
    has_shared_key: bool,
) -> Result<Bond, String> {
    let Member { case, payload, .. } = member;
    let (parity, format) = (parity_of(payload), builder.profile.key_format());
    let key = Key::new(&payload.key).map_err(|error| error.to_string())?;
    let only_warns = case.validity == Validity::Acceptable || case.provisional;
    let bond = |keys, literal_key| Ok(Bond { keys, parity, literal_key, only_warns });

    if format.travel == KeyTravel::Ecm || builder.is_pinned() {
        let is_about_words = payload.session_word.is_some() || payload.encrypted_word.is_some();
        return if has_shared_key && parity == Parity::Even && !is_about_words {
            bond(builder.keys(), None)
        } else {
            Err("is about a key of its own, and the control word cannot be chosen here".into())
        };
    }
    if parity == Parity::Odd {
        if format.travel == KeyTravel::FixedWord {
            return Err("this profile has no odd key".into());
        }
        return match builder.iut.features.lack(&[&[Feature::OddKey, Feature::KeyList]]) {
            Some(reason) => Err(reason),
            None => bond(builder.key_pair(builder.other_key(0), key.into()), Some(key)),
        };
    }
    let secret = |bytes: &Option<Hex>| Secret::new(bytes.as_deref()?);
    let entered = match (format.travel, format.id_len) {
        (KeyTravel::FixedWord, None) => secret(&payload.session_word).map(Keys::single),
        (KeyTravel::FixedWord, Some(_)) => secret(&payload.encrypted_word)
            .map(|word| Keys { id: secret(&payload.id), ..Keys::single(word) }),
        _ => None,
    };
    match entered.or_else(|| builder.profile.keys_for(key)) {
        Some(keys) => bond(keys, Some(key)),
        None => Err(format!("no {} gives this control word", format.noun)),
    }
}

fn case(
    builder: &StimulusBuilder<'_>,
    member: Member<'_>,
    carried: usize,
    parity: Option<Parity>,
) -> Case {
    let Member { case, payload, stand_in } = member;

    let lengths = payload.packets.iter().map(|packet| packet.clear.len() as u8).collect();
    let cited = case.requirements.iter().map(String::from).collect();
    let requirements = citations::with_content(cited, builder.profile, builder.role());
    Case {
        provisional: case.provisional,
        only_warns: case.validity == Validity::Acceptable || case.provisional,
        ..Case::new(
            &case.id,
            requirements,
            Subject::Vector(Vector { carried, lengths, parity, stand_in }),
        )
    }
}

fn stimulus_of(
    builder: &StimulusBuilder<'_>,
    bond: &Bond,
    members: &[Member<'_>],
    is_main: bool,
) -> Result<BuiltStimulus> {
    let scrambles_both = bond.parity == Parity::Odd && builder.role() == Role::Scrambler;
    let every_length = is_main
        || bond.parity == Parity::Odd
            && (builder.output_form() != OutputForm::KeepsPackets
                || builder.iut.footage.is_some()
                || builder.iut.playout.is_some_and(|it| it.is_watched));
    let body = match (scrambles_both, every_length) {
        (true, _) => ODD_KEY_PERIOD * 5 / 2,
        (false, true) => LONG_BODY,
        (false, false) => FRAME * (3 + members.len() as u32 / 6),
    };
    let mut programme = builder.programme(body);
    let clear =
        |member: &Member<'_>| member.payload.packets.iter().map(|it| it.clear.to_vec()).collect();
    programme.carried = members.iter().map(clear).collect();
    programme.every_length = every_length;
    let mut setup = builder.setup(bond.keys.clone());
    if scrambles_both {
        (programme.copies, setup.crypto_period) = (9, Some(ODD_KEY_PERIOD));
    }
    if is_main
        && builder.role() == Role::Scrambler
        && builder.profile.key_travel() == KeyTravel::FixedWord
    {
        // Two seconds of scrambled stream without a CAT are needed to say that it is missing.
        programme.timing.tail += 12;
    }
    let mut built =
        BuiltStimulus { judges_signalling: is_main, is_main, ..builder.build(&programme, &setup)? };
    let (Some(key), Some(algorithm)) = (bond.literal_key, builder.profile.algorithm()) else {
        return Ok(built);
    };

    let cipher = algorithm.keyed(&key).at(&members[0].case.id)?;
    let switch = built.stimulus.body.start / 2;
    for input in built.stimulus.inputs_of(Service::FIRST) {
        let literal =
            input.carried.map(|at| &members[at.carried].payload.packets[at.payload].scrambled);
        match (input.expectation, literal) {
            (Expectation::Scramble, _) => {
                input.literal = literal.map(|bytes| Box::new((bond.parity, bytes.to_vec())))
            }
            (_, Some(literal)) => input.send_as(bond.parity.into(), literal),
            _ if bond.parity == Parity::Odd
                && input.time >= switch
                && input.sent_parity().is_some() =>
            {
                input.send_under(Parity::Odd, &*cipher);
            }
            _ => {}
        }
    }
    Ok(built)
}
