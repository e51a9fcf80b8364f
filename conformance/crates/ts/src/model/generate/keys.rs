//! The keys of a stream, its ECMs, and its scrambling.

use std::time::Duration;

use scramcheck_core::error::{Context, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::keys::{KeyTravel, Keys, Secret};
use scramcheck_core::profile::Profile;
use scramcheck_reference::biss::{Escrow, MODE1_SYSTEM_ID};
use scramcheck_reference::cipher::{Algorithm, Csa};
use scramcheck_reference::stream::{Ecms, EmmPlayout, Period, Signalling};
use scramcheck_reference::ts::{PacketMut, Parity};

use super::Generator;
use super::layout::{Layout, Treatment};
use super::schedule::{KeyChanges, Schedule};
use crate::model::spec::{Amount, Secrets, StreamSpec, Trait};
use crate::stimulus::{FRAME, StimulusPacket};
use crate::system::{Setup, System, WordSupply, transport_of};

const CANNOT: &str = "cannot make a test stream";
/// A key with nothing special about it: no zero digit, no byte over 0x7F, and some letters.
const PLAIN_KEY: [u8; 16] = *b"\x1A\x2B\x3C\x4D\x5E\x6F\x71\x12\x23\x34\x45\x56\x67\x78\x19\x2A";
const DECIMAL_KEY: [u8; 16] = *b"\x12\x34\x56\x78\x11\x23\x45\x67\x19\x21\x43\x65\x17\x28\x39\x41";
const NEW_ESCROW_OPTION: u8 = 0xA7;
/// With the wait for the next ECM, that leaves the 500 ms of BISS 2.4.3.
const LATEST_ECM: Duration = Duration::from_millis(640);

/// The places in a secret whose bytes can take any value. A DVB-CSA word has two checksums.
pub(crate) fn free_bytes(profile: Profile, secrets: Secrets) -> Vec<usize> {
    let length = length_of(profile, secrets);
    let has_checksums = has_checksums(profile, secrets);
    (0..length).filter(|place| !has_checksums || place % 4 != 3).collect()
}

fn length_of(profile: Profile, secrets: Secrets) -> usize {
    match secrets {
        Secrets::Given => profile.key_format().len,
        Secrets::Words => {
            transport_of(profile).map_or(0, |it| it.control_word_len(&Setup::default()))
        }
    }
}

fn has_checksums(profile: Profile, secrets: Secrets) -> bool {
    let is_word =
        secrets == Secrets::Words || profile.key_format().travel == KeyTravel::EvenOddOrList;
    is_word && System::of(profile).and_then(System::algorithm) == Some(Algorithm::Csa)
}

/// Gives `bytes` the zeros and the values that `spec` asks for. Of a range of values, the secret
/// with this `number` takes its share. Each value keeps its place, however the range is narrowed.
fn shape(bytes: &mut [u8], free: &[usize], spec: &StreamSpec, secrets: Secrets, number: usize) {
    let digits = spec.amount(Amount::LeadingZeros(secrets)).unwrap_or(0) as usize;
    for digit in 0..digits.min(2 * bytes.len()) {
        bytes[digit / 2] &= if digit % 2 == 0 { 0x0F } else { 0xF0 };
    }
    for (wanted, place) in
        [(Trait::ZeroInside(secrets), 2), (Trait::ZeroAtEnd(secrets), free.len() - 1)]
    {
        if spec.has(wanted) {
            bytes[free[place]] = 0;
        }
    }
    let Some(values) = spec.byte_values(secrets) else { return };
    let first = usize::from(*values.start()) / free.len();
    for value in values {
        let (share, place) = (usize::from(value) / free.len(), usize::from(value) % free.len());
        if secrets == Secrets::Given || share == first + number {
            bytes[free[place]] = value;
        }
    }
}

fn secret(generator: Generator<'_>, secrets: Secrets, bytes: &[u8]) -> Secret {
    match bytes.try_into() {
        Ok(word) if has_checksums(generator.iut.profile, secrets) => {
            Csa::with_checksums(word).into()
        }
        _ => Secret::new(bytes).expect("no key is longer than a secret"),
    }
}

/// Secrets with nothing special about them, so that no fault in keys shows by chance.
fn ordinary(
    generator: Generator<'_>,
    secrets: Secrets,
    purpose: u64,
) -> impl Iterator<Item = Vec<u8>> {
    let (length, mut random) =
        (length_of(generator.iut.profile, secrets), generator.random(purpose));
    let byte = move || random.u8(1..8) << 4 | random.u8(1..16);
    let mut bytes = std::iter::repeat_with(byte);
    let drawn = std::iter::repeat_with(move || bytes.by_ref().take(length).collect::<Vec<_>>());
    drawn.filter(move |it| !secret(generator, secrets, it).as_bytes().contains(&0))
}

pub(super) struct Keying {
    /// What the target is given.
    pub(super) keys: Keys,
    /// What the input has in its tables.
    pub(super) signalling: Signalling,
    pub(super) private_data: Vec<u8>,
    changes: Option<KeyChanges>,
    /// How long into a period the ECM of the one before is still sent, if not as usual.
    ecm_delay: Option<Duration>,
    /// When scrambling begins.
    start: Duration,
    /// The crypto-periods of each sequence. None, if the stream is sent clear.
    periods: Vec<Vec<Period>>,
    /// The EMM in each of them, which all sequences share.
    emms: Vec<Option<EmmPlayout>>,
}

impl Keying {
    pub(super) fn new(generator: Generator<'_>, schedule: &Schedule) -> Result<Self> {
        let keys = generator.iut.pinned.clone().unwrap_or_else(|| given(generator, schedule.keys));
        let is_signalled = generator.scrambles() || generator.has(Trait::StaleSignalling);
        let mut private_data = Vec::new();
        let signalling = match generator.system.algorithm() {
            Some(_) if is_signalled => {
                let scheme = generator.system.transport.scheme(&Setup::with_keys(keys.clone()))?;
                private_data = scheme.private_data();
                scheme.signalling()
            }
            // Mode 0 takes away what mode 1 has left.
            None if is_signalled && !generator.system.scrambles() => {
                Signalling { system: Some(MODE1_SYSTEM_ID), ..Signalling::default() }
            }
            _ => Signalling::default(),
        };
        let ecm_delay = match schedule.crypto_period() {
            Some(period) if generator.has(Trait::LateEcm) => {
                Some(period.saturating_sub(LATEST_ECM))
            }
            _ => generator.has(Trait::PromptEcm).then_some(Duration::ZERO),
        };
        let late = schedule.changes.first().filter(|_| generator.has(Trait::ClearAtFirst));
        let start = FRAME * late.map_or(0, |change| change + schedule.grace);
        Ok(Self {
            keys,
            signalling,
            changes: schedule.keys,
            private_data,
            ecm_delay,
            start,
            periods: Vec::new(),
            emms: Vec::new(),
        })
    }

    pub(super) fn start_sequences(
        &mut self,
        generator: Generator<'_>,
        layout: &Layout,
    ) -> Result<()> {
        for sequence in (0..layout.sequences.len()).filter(|_| generator.scrambles()) {
            let (mut periods, emms) =
                self.sequence(generator, sequence, 0)?.into_iter().unzip::<_, _, Vec<_>, _>();
            self.emms = emms;
            if generator.has(Trait::NewEscrow) {
                let later = self.sequence(generator, sequence, NEW_ESCROW_OPTION)?;
                periods.splice(1.., later.into_iter().skip(1).map(|it| it.0));
            }
            self.periods.push(periods);
        }
        Ok(())
    }

    fn sequence(
        &self,
        generator: Generator<'_>,
        place: usize,
        option: u8,
    ) -> Result<Vec<(Period, Option<EmmPlayout>)>> {
        let Generator { spec, iut, system, plain } = generator;
        let count = self.changes.map_or(0, |changes| changes.count as usize) + 1;
        let skipped = usize::from(generator.has(Trait::OddFirst));
        let mut words = Vec::new();
        if self.signalling.ecms != Ecms::None {
            let free = free_bytes(iut.profile, Secrets::Words);
            let drawn = ordinary(generator, Secrets::Words, place as u64).take(skipped + count + 1);
            for (number, mut word) in drawn.enumerate() {
                // Two equal words would be a departure of their own.
                if number == 0 || spec.byte_values(Secrets::Words).is_some() {
                    shape(&mut word, &free, spec, Secrets::Words, number);
                }
                words.push(secret(generator, Secrets::Words, &word));
            }
        }
        let setup = Setup {
            crypto_period: self.changes.map(|changes| FRAME * changes.period),
            control_words: WordSupply::Chosen { words, seed: plain.seed },
            escrow_option: Some(option),
            ..Setup::with_keys(self.keys.clone())
        };
        let mut scheme = system.transport.scheme(&setup)?;
        let periods = (0..(skipped + count) as u64)
            .map(|number| scheme.period(None, number).map(|it| (it, scheme.emms().cloned())));
        let mut periods = periods.collect::<Result<Vec<_>, _>>().at(CANNOT)?;
        Ok(periods.split_off(skipped))
    }

    fn period_at(&self, time: Duration) -> usize {
        self.changes.map_or(0, |changes| changes.by(time))
    }

    /// The ECM that a sequence has at `time`.
    pub(super) fn ecm(&self, sequence: usize, time: Duration) -> Option<&[u8]> {
        let periods = self.periods.get(sequence)?;
        let delay = self.ecm_delay.unwrap_or(periods[0].ecm.as_ref()?.delay);
        Some(&periods[self.period_at(time.saturating_sub(delay))].ecm.as_ref()?.section)
    }

    pub(super) fn emms(&self, time: Duration) -> Option<&[Vec<u8>]> {
        Some(&self.emms.get(self.period_at(time))?.as_ref()?.sections)
    }

    /// Scrambles the packets that are sent so. `tracks` has the track of each.
    pub(super) fn scramble(
        &self,
        inputs: &mut [StimulusPacket],
        tracks: &[Option<usize>],
        layout: &Layout,
    ) {
        let batches = |periods: &Vec<Period>| periods.iter().map(|_| Vec::new()).collect();
        let mut batches: Vec<Vec<Vec<&mut [u8]>>> = self.periods.iter().map(batches).collect();
        for (input, track) in inputs.iter_mut().zip(tracks) {
            let Some(track) = track.map(|place| &layout.tracks[place]) else { continue };
            let (period, mut packet) =
                (self.period_at(input.time), PacketMut::new(&mut input.sent));
            if !packet.view().has_payload() || input.time < self.start {
                continue;
            } else if track.treatment == Treatment::Foreign {
                // Nobody has the key, so any change of the bytes will do.
                packet.set_scrambling(Parity::Even.into());
                packet.into_payload().into_iter().flatten().for_each(|byte| *byte ^= 0xA5);
            } else if let Some(sequence) = track.sequence.filter(|&it| it < self.periods.len()) {
                packet.set_scrambling(self.periods[sequence][period].parity.into());
                batches[sequence][period].extend(packet.into_payload());
            }
        }
        for (period, batch) in self.periods.iter().flatten().zip(batches.iter_mut().flatten()) {
            period.key.cipher.scramble_batch(batch);
        }
    }
}

/// The keys for a target that takes any.
fn given(generator: Generator<'_>, changes: Option<KeyChanges>) -> Keys {
    let Generator { spec, iut, .. } = generator;
    let format = iut.profile.key_format();
    if format.travel == KeyTravel::None {
        return Keys::default();
    } else if format.key_pairs {
        return generator.system.transport.sample_keys();
    }
    let shaped = |length: usize, free: &[usize], turn: usize| {
        let mut bytes = if spec.has(Trait::DecimalKey) { DECIMAL_KEY } else { PLAIN_KEY };
        bytes.rotate_left(turn);
        shape(&mut bytes[..length], free, spec, Secrets::Given, 0);
        secret(generator, Secrets::Given, &bytes[..length])
    };
    let mut keys = Keys::single(shaped(format.len, &free_bytes(iut.profile, Secrets::Given), 0));
    keys.id = format.id_len.map(|length| shaped(length, &Vec::from_iter(0..length), 5));
    if spec.has(Trait::NewEscrow) {
        keys.escrows
            .extend(Secret::new(&PLAIN_KEY[..Escrow::LEN]).map(|it| (NEW_ESCROW_OPTION, it)));
    }
    let Some(changes) = changes.filter(|_| format.travel == KeyTravel::EvenOddOrList) else {
        return keys;
    };
    let mut others =
        ordinary(generator, Secrets::Given, 0).map(|it| secret(generator, Secrets::Given, &it));
    let wants_list = spec.has(Trait::KeyList) || spec.amount(Amount::ManyKeyChanges).is_some();
    if wants_list && iut.features.has(Feature::KeyList) {
        // A scrambler goes on changing keys through the lead-in and the tail.
        let spare = generator.plain.timing.frames().div_ceil(changes.period) + 2;
        Keys { list: others.take((changes.count + spare) as usize).collect(), ..Keys::default() }
    } else {
        Keys { odd_key: others.next(), ..keys }
    }
}
