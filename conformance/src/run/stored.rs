//! A trial as a test pack stores it: two streams, and a record of what is asked of each packet.
//!
//! The record holds all that the judge needs, so a pack does not depend on how a later release
//! would build its streams. It is part of the pack's format, and changes only with its version.

use std::ops::Range;

use scramcheck_reference::ts::{PACKET_SIZE, PacketBytes, Parity};
use scramcheck_reports::Role;
use scramcheck_vectors::Hex;
use serde::{Deserialize, Serialize};

use super::trial::{Case, Habit, Subject, Trial, parity_name};
use crate::profile::Profile;
use crate::stimulus::{CargoPlace, Duty, Slot, Stimulus};
use crate::target::{Bindings, Bitrate};

const DUTY_LETTERS: [(Duty, char); 5] = [
    (Duty::Free, '.'),
    (Duty::Scramble, 's'),
    (Duty::Restore, 'r'),
    (Duty::Leave, 'l'),
    (Duty::Conceal, 'c'),
];

/// Everything about a trial but its streams and its keys.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StoredTrial {
    pub(crate) name: String,
    pub(crate) profile: Profile,
    pub(crate) role: Role,
    habit: Habit,
    judges_signalling: bool,
    bitrate: Bitrate,
    label: String,
    /// As text, since many JSON readers round a number of 64 bits.
    seed: Hex,
    /// The packets between the lead-in and the tail.
    body: Range<usize>,
    /// A letter for each packet: see [`DUTY_LETTERS`].
    duties: String,
    cargo: Vec<StoredCargo>,
    cases: Vec<Case>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredCargo {
    packet: usize,
    cargo: usize,
    payload: usize,
    #[serde(default, with = "parity_name", skip_serializing_if = "Option::is_none")]
    parity: Option<Parity>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    scrambled: Option<Hex>,
}

impl Trial {
    /// The record, and the clear stream. The stream that is sent is the job's input.
    pub(crate) fn store(&self) -> (StoredTrial, Vec<u8>) {
        let Stimulus { slots, body, .. } = &self.stimulus;
        let letter = |slot: &Slot| DUTY_LETTERS.iter().find(|it| it.0 == slot.duty).map(|it| it.1);
        let cargo = |(packet, slot): (usize, &Slot)| {
            let CargoPlace { cargo, payload } = slot.cargo?;
            let (parity, scrambled) =
                slot.literal.clone().map(|(of, bytes)| (of, bytes.into())).unzip();
            Some(StoredCargo { packet, cargo, payload, parity, scrambled })
        };
        let first_at = |time| slots.partition_point(|slot| slot.time < time);
        let record = StoredTrial {
            name: self.name.clone(),
            profile: self.profile,
            role: self.role,
            habit: self.habit,
            judges_signalling: self.judges_signalling,
            bitrate: self.stimulus.bitrate,
            label: self.stimulus.label.clone(),
            seed: self.stimulus.seed.to_be_bytes().into(),
            body: first_at(body.start)..first_at(body.end),
            duties: slots.iter().filter_map(letter).collect(),
            cargo: slots.iter().enumerate().filter_map(cargo).collect(),
            cases: self.cases.clone(),
        };
        (record, slots.iter().flat_map(|slot| slot.clear).collect())
    }

    /// What a tester is to know about the stream, in a sentence or two.
    pub(crate) fn description(&self) -> String {
        let of_scenario = |case: &Case| super::scenarios::all().find(|it| it.id == case.id);
        let is_vector = |case: &&Case| matches!(case.subject, Subject::Vector(_));
        match (self.cases.iter().find_map(of_scenario), self.cases.iter().filter(is_vector).count())
        {
            (Some(scenario), _) => scenario.description.to_owned(),
            (None, 0) => "A plain programme, with payloads of every length.".to_owned(),
            (None, 1) => format!("The vector {}.", self.cases[0].id),
            (None, count) => {
                format!("{count} payload vectors under one key, from {}.", self.cases[0].id)
            }
        }
    }
}

impl StoredTrial {
    /// The trial again. The error says what does not fit together.
    pub(crate) fn restore(
        self,
        sent: &[u8],
        clear: &[u8],
        bindings: Bindings,
    ) -> Result<Trial, String> {
        if self.profile.transport().is_none() {
            return Err(format!("{} is not a profile for transport streams", self.profile));
        }
        let count = self.duties.chars().count();
        if [sent, clear].iter().any(|stream| stream.len() != count * PACKET_SIZE) {
            return Err(format!(
                "the streams do not have the {count} packets that the record lists"
            ));
        }
        let seed = self.seed[..].try_into().map_err(|_| "the seed does not have 8 bytes")?;
        let time = |index: usize| self.bitrate.time_for(index.min(count) * PACKET_SIZE);
        let slot =
            |(index, (letter, (&sent, &clear))): (usize, (char, (&PacketBytes, &PacketBytes)))| {
                let duty = DUTY_LETTERS.iter().find(|it| it.1 == letter).map(|it| it.0);
                let duty = duty.ok_or_else(|| format!("packet {index} has an unknown duty"))?;
                Ok(Slot { sent, duty, ..Slot::new(clear, time(index)) })
            };
        let packets = sent.as_chunks().0.iter().zip(clear.as_chunks().0);
        let slots = self.duties.chars().zip(packets).enumerate().map(slot);
        let mut slots = slots.collect::<Result<Vec<_>, String>>()?;
        for StoredCargo { packet, cargo, payload, parity, scrambled } in self.cargo {
            let slot = slots.get_mut(packet).ok_or(format!("there is no packet {packet}"))?;
            slot.cargo = Some(CargoPlace { cargo, payload });
            slot.literal = parity.zip(scrambled.map(|bytes| bytes.to_vec()));
        }
        let (body, seed) = (time(self.body.start)..time(self.body.end), u64::from_be_bytes(seed));
        Ok(Trial {
            name: self.name,
            profile: self.profile,
            role: self.role,
            habit: self.habit,
            stimulus: Stimulus { slots, bitrate: self.bitrate, body, label: self.label, seed },
            bindings,
            hasty_keys: None,
            judges_signalling: self.judges_signalling,
            cases: self.cases,
        })
    }
}
