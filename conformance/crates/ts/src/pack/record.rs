//! The record in which a test pack of version 1 stores what is asked of each packet.
//!
//! These types are the format. They share nothing with the judge's own, which may change freely.

use std::num::NonZeroU64;
use std::ops::{Not, Range};

use scramcheck_core::edition::Edition;
use scramcheck_core::iut::Iut;
use scramcheck_core::port::Bitrate;
use scramcheck_core::suite::StoredGroup;
use scramcheck_reference::ts;
use scramcheck_reference::ts::{PACKET_SIZE, PacketBytes};
use scramcheck_reports::Role;
use scramcheck_vectors::Hex;
use serde::{Deserialize, Serialize};

use crate::stimulus::group::StreamGroup;
use crate::stimulus::{CarriedPlace, Expectation, Picture, Stimulus, StimulusPacket, group};
use crate::system::System;

/// The name by which a record tells that its stream has every payload length.
const MAIN_NAME: &str = "lengths";

const EXPECTATION_LETTERS: [(Expectation, char); 5] = [
    (Expectation::Free, '.'),
    (Expectation::Scramble, 's'),
    (Expectation::Restore, 'r'),
    (Expectation::Leave, 'l'),
    (Expectation::Conceal, 'c'),
];

/// Everything about a test group but its streams and its keys.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Record {
    name: String,
    profile: String,
    role: Role,
    habit: Habit,
    judges_signalling: bool,
    bitrate: NonZeroU64,
    label: String,
    /// As text, since many JSON readers round a number of 64 bits.
    seed: Hex,
    /// The packets between the lead-in and the tail.
    body: Range<usize>,
    /// A letter for each packet: see [`EXPECTATION_LETTERS`].
    duties: String,
    cargo: Vec<Cargo>,
    cases: Vec<Case>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Habit {
    KeepsPackets,
    Remultiplexes,
    Decodes,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Parity {
    Even,
    Odd,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Cargo {
    packet: usize,
    cargo: usize,
    payload: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    parity: Option<Parity>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    scrambled: Option<Hex>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    id: String,
    requirements: Vec<String>,
    #[serde(default, skip_serializing_if = "Not::not")]
    provisional: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    only_warns: bool,
    subject: Subject,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
enum Subject {
    Vector { cargo: usize, lengths: Vec<u8>, parity: Option<Parity>, stand_in: StandIn },
    Scenario(Option<Proviso>),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum StandIn {
    None,
    SameLength,
    Any,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Proviso {
    Periods(u8),
    EscrowOption(u8),
    WordEnteredTooSoon,
}

/// Converts both ways between a stored enum and the judge's, variant by variant.
macro_rules! corresponds {
    ($stored:ident, $own:ty: $($variant:ident $(($value:ident))?),*) => {
        impl From<$stored> for $own {
            fn from(stored: $stored) -> Self {
                match stored { $($stored::$variant $(($value))? => Self::$variant $(($value))?,)* }
            }
        }

        impl From<$own> for $stored {
            fn from(own: $own) -> Self {
                type Own = $own;
                match own { $(Own::$variant $(($value))? => Self::$variant $(($value))?,)* }
            }
        }
    };
}

corresponds!(Habit, group::OutputForm: KeepsPackets, Remultiplexes, Decodes);
corresponds!(Parity, ts::Parity: Even, Odd);
corresponds!(StandIn, group::StandIn: None, SameLength, Any);
corresponds!(Proviso, group::PassCriterion: Periods(count), EscrowOption(option), WordEnteredTooSoon);

impl Case {
    /// Nothing for a case of a later edition.
    fn of(
        group::Case { id, requirements, provisional, only_warns, subject }: group::Case,
    ) -> Option<Self> {
        let subject = match subject {
            group::Subject::Vector(group::Vector { carried: cargo, lengths, parity, stand_in }) => {
                let (parity, stand_in) = (parity.map(Into::into), stand_in.into());
                Subject::Vector { cargo, lengths, parity, stand_in }
            }
            group::Subject::Scenario(proviso) => Subject::Scenario(proviso.map(Into::into)),
            group::Subject::Departure(_) | group::Subject::Multiplex(_) => return None,
        };
        Some(Self { id, requirements, provisional, only_warns, subject })
    }
}

impl From<Case> for group::Case {
    fn from(Case { id, requirements, provisional, only_warns, subject }: Case) -> Self {
        let subject = match subject {
            Subject::Vector { cargo, lengths, parity, stand_in } => {
                let (parity, stand_in) = (parity.map(Into::into), stand_in.into());
                group::Subject::Vector(group::Vector { carried: cargo, lengths, parity, stand_in })
            }
            Subject::Scenario(proviso) => group::Subject::Scenario(proviso.map(Into::into)),
        };
        Self { id, requirements, provisional, only_warns, subject }
    }
}

impl Record {
    pub(super) fn of(own: &StreamGroup) -> Self {
        let Stimulus { inputs, body, bitrate, label, seed, .. } = &own.stimulus;
        let letter = |input: &StimulusPacket| {
            EXPECTATION_LETTERS.iter().find(|it| it.0 == input.expectation).map(|it| it.1)
        };
        let cargo = |(packet, input): (usize, &StimulusPacket)| {
            let CarriedPlace { carried: cargo, payload } = input.carried?;
            let literal =
                input.literal.as_deref().cloned().map(|(of, bytes)| (of.into(), bytes.into()));
            let (parity, scrambled) = literal.unzip();
            Some(Cargo { packet, cargo, payload, parity, scrambled })
        };
        let first_at = |time| inputs.partition_point(|input| input.time < time);
        Self {
            name: own.name.clone(),
            profile: own.profile().to_string(),
            role: own.role,
            habit: own.output_form.into(),
            judges_signalling: own.judges_signalling,
            bitrate: NonZeroU64::new(bitrate.bits_per_second()).unwrap_or(NonZeroU64::MIN),
            label: label.clone(),
            seed: seed.to_be_bytes().into(),
            body: first_at(body.start)..first_at(body.end),
            duties: inputs.iter().filter_map(letter).collect(),
            cargo: inputs.iter().enumerate().filter_map(cargo).collect(),
            cases: own.cases.iter().cloned().filter_map(Case::of).collect(),
        }
    }

    /// Whether both ask the same of each packet, for the same cases.
    pub(super) fn asks_the_same_as(&self, other: &Self) -> bool {
        let ids =
            |record: &Self| record.cases.iter().map(|case| case.id.clone()).collect::<Vec<_>>();
        (&self.duties, &self.body, ids(self)) == (&other.duties, &other.body, ids(other))
    }

    /// The test group again. The error says what does not fit together.
    pub(super) fn restore(self, iut: &Iut, stored: StoredGroup) -> Result<StreamGroup, String> {
        let is_its = (self.profile.as_str(), self.role) == (iut.profile.name(), iut.role);
        let system = System::of(iut.profile).filter(|_| is_its);
        let system = system.ok_or("its profile and role are not the manifest's")?;
        let (count, StoredGroup { sent, clear, bindings, .. }) =
            (self.duties.chars().count(), stored);
        if [&sent, &clear].iter().any(|stream| stream.len() != count * PACKET_SIZE) {
            return Err(format!(
                "the streams do not have the {count} packets that the record lists"
            ));
        }
        let seed = self.seed[..].try_into().map_err(|_| "the seed does not have 8 bytes")?;
        let bitrate = Bitrate::new(self.bitrate.get());
        let time = |index: usize| bitrate.time_for(index.min(count) * PACKET_SIZE);
        let input =
            |(index, (letter, (&sent, &clear))): (usize, (char, (&PacketBytes, &PacketBytes)))| {
                let expectation =
                    EXPECTATION_LETTERS.iter().find(|it| it.1 == letter).map(|it| it.0);
                let expectation =
                    expectation.ok_or_else(|| format!("packet {index} has an unknown duty"))?;
                Ok(StimulusPacket { sent, expectation, ..StimulusPacket::new(clear, time(index)) })
            };
        let packets = sent.as_chunks().0.iter().zip(clear.as_chunks().0);
        let inputs = self.duties.chars().zip(packets).enumerate().map(input);
        let mut inputs = inputs.collect::<Result<Vec<_>, String>>()?;
        for Cargo { packet, cargo, payload, parity, scrambled } in self.cargo {
            let input = inputs.get_mut(packet).ok_or(format!("there is no packet {packet}"))?;
            input.carried = Some(CarriedPlace { carried: cargo, payload });
            input.literal =
                parity.map(Into::into).zip(scrambled.map(|bytes| bytes.to_vec())).map(Box::new);
        }
        let (body, seed) = (time(self.body.start)..time(self.body.end), u64::from_be_bytes(seed));
        Ok(StreamGroup {
            is_main: self.name == MAIN_NAME,
            name: self.name,
            system,
            role: self.role,
            output_form: self.habit.into(),
            stimulus: Stimulus {
                inputs,
                bitrate,
                body,
                label: self.label,
                seed,
                announced: Vec::new(),
                emm_pids: Vec::new(),
                flush: 0,
                length: time(count),
                is_sparse: false,
                picture: Picture::Count,
            },
            edition: Edition::First,
            bindings,
            hasty_keys: None,
            earlier_keys: Vec::new(),
            judges_signalling: self.judges_signalling,
            cases: self.cases.into_iter().map(Into::into).collect(),
        })
    }
}
