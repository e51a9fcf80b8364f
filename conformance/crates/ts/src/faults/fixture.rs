//! A recording of a faulty scrambler, for the rules to judge as they would any capture.

use scramcheck_core::id::RuleId;
use scramcheck_core::symptom::Symptom;
use scramcheck_reference::ts::{
    Packet, PacketBuilder, PacketBytes, Packetizer, Pat, PatEntry, Pcr, Pid, ProgramNumber,
};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_core::keys::{KeyTravel, Keys, Secret};
use scramcheck_core::profile::Profile;
use scramcheck_core::storage::Memory;
use scramcheck_core::suite::{CheckOptions, Fixture};
use scramcheck_reference::biss::Escrow;
use scramcheck_reference::cipher::Csa;
use scramcheck_reference::stream::Selection;
use scramcheck_reports::Role;

use super::payload_cipher::CipherFault;
use super::stage::edit_sections;
use crate::faults::builder::MutantBuilder;
use crate::faults::fault::Form;
use crate::stimulus::PCR_FIELD;
use crate::stimulus::{Programme, Service};
use crate::symptom;
use crate::system::{Setup, WordSupply, transport_of};

/// Long enough for a CAT to be missed, and for whole crypto-periods between the two cut ones.
const SECONDS: u32 = 5;
const CRYPTO_PERIOD: Duration = Duration::from_secs(1);

const RECORDING: &str = "recording.ts";
const ORIGINAL: &str = "original.ts";

/// Within the recording, and longer than any crypto-period that a fault makes.
const ALARM_TIME: Duration = Duration::from_secs(3);
/// Eleven changes of a word take two minutes, which a clock that runs this much faster shows in a short stream.
const HASTE: u32 = 5;
const HASTY_SECONDS: u32 = 26;
const WORDS: u64 = 12;
/// A NIT that names no network and no stream.
const NIT: &[u8] = &[
    0x40, 0xF0, 0x0D, 0xFF, 0x01, 0xC1, 0x00, 0x00, 0xF0, 0x00, 0xF0, 0x00, 0xE9, 0xB5, 0x76, 0x90,
];

static CLEAR: LazyLock<Arc<[u8]>> = LazyLock::new(|| sample(SECONDS).into_flattened().into());

/// A clear programme with a NIT.
fn sample(seconds: u32) -> Vec<PacketBytes> {
    let mut list_nit = edit_sections(
        |_, pid| pid == Pid::PAT,
        |section| {
            let mut pat = Pat::parse(section)?;
            pat.entries.insert(0, PatEntry { number: ProgramNumber::NETWORK, pid: Pid::NIT });
            Ok(pat.to_section()?)
        },
    );
    let (mut nit, mut is_due, mut packets) = (Packetizer::new(Pid::NIT), false, Vec::new());
    for mut bytes in Programme::sample("selftest", seconds).build().sent_packets() {
        is_due |= Packet::new(&bytes).pid() == Pid::PAT;
        if Packet::new(&bytes).pid() == Pid::NULL && std::mem::take(&mut is_due) {
            bytes = nit.packetize(NIT)[0];
        }
        list_nit(bytes, &mut packets).expect("the sample's PAT has room");
    }
    packets
}

fn hasty_sample() -> Arc<[u8]> {
    let (mut packets, mut first) = (sample(HASTY_SECONDS), None);
    for bytes in &mut packets {
        if let Some(pcr) = Packet::new(bytes).pcr() {
            let time = pcr.since(*first.get_or_insert(pcr)) * HASTE;
            let stamped = PacketBuilder::new(Pid::NULL)
                .pcr(Pcr::from_duration(time))
                .build(&[])
                .expect("a PCR fits a packet");
            bytes[PCR_FIELD].copy_from_slice(&stamped[PCR_FIELD]);
        }
    }
    packets.into_flattened().into()
}

/// What a scrambler of this `form` makes of a clear programme, in which its `signs` can show.
pub(crate) fn record(form: Form, signs: &[(RuleId, Symptom)], profile: Profile) -> Result<Fixture> {
    let changes_keys =
        matches!(profile.key_format().travel, KeyTravel::EvenOddOrList | KeyTravel::Ecm);
    let shows = |symptom| signs.iter().any(|sign| sign.1 == symptom);
    let clear = if shows(symptom::TOO_OFTEN) { hasty_sample() } else { Arc::clone(&CLEAR) };
    let mut keys = telling_keys(profile, form);
    if [symptom::TOO_SOON, symptom::TOO_OFTEN, symptom::KEY_LIST_LEFT].into_iter().any(shows) {
        keys = Keys {
            key: None,
            odd_key: None,
            list: (1..=WORDS).filter_map(|seed| word(profile, seed)).collect(),
            ..keys
        };
    }
    let changes_keys = changes_keys && !shows(symptom::PARITY_UNCHANGED);
    keys.odd_key.take_if(|_| !changes_keys);
    let setup = Setup {
        selection: Selection::service(Service::FIRST.number()),
        crypto_period: changes_keys.then_some(CRYPTO_PERIOD),
        control_words: WordSupply::Seeded(1),
        ..Setup::with_keys(keys)
    };
    let mut scrambler = form.build(&MutantBuilder::new(profile, Role::Scrambler, &setup)?)?;
    let mut recording = Vec::new();
    // A scrambler that breaks down leaves a short recording.
    scrambler
        .push(clear.as_chunks().0, &mut recording)
        .and_then(|()| scrambler.finish(&mut recording))
        .ok();
    let files = Memory::default().with(ORIGINAL, clear);
    let options = CheckOptions::new(RECORDING, profile, Some(ORIGINAL));
    Ok(Fixture {
        files: files.with(RECORDING, recording.into_flattened()),
        options: CheckOptions {
            crypto_period: setup.crypto_period,
            alarm_after: Some(ALARM_TIME),
            ..options
        },
        keys: setup.keys,
    })
}

fn word(profile: Profile, seed: u64) -> Option<Secret> {
    let mut random = fastrand::Rng::with_seed(seed);
    Secret::new(&(0..profile.key_format().len).map(|_| random.u8(..)).collect::<Vec<_>>())
}

/// Keys under which every fault shows: the zero escrow hides several, and one fixed key others.
fn telling_keys(profile: Profile, form: Form) -> Keys {
    let mut keys =
        transport_of(profile).map(|transport| transport.sample_keys()).unwrap_or_default();
    let (format, mut random) = (profile.key_format(), fastrand::Rng::with_seed(1));
    let mut draw = |len| Secret::new(&(0..len).map(|_| random.u8(..)).collect::<Vec<_>>());
    if format.travel == KeyTravel::EvenOddOrList {
        // A word with its checksum bytes hides a fault that sets them.
        let changes_the_key = matches!(form, Form::Cipher(CipherFault::Key(_)));
        let checksummed =
            |key: Secret| key.to_array().map_or(key, |it| Csa::with_checksums(it).into());
        keys.odd_key =
            draw(format.len).map(|key| if changes_the_key { key } else { checksummed(key) });
    }
    if format.escrows {
        keys.escrows.extend(draw(Escrow::LEN).map(|escrow| (1, escrow)));
    }
    if format.component_words {
        keys.components.extend(draw(format.len).map(|word| (Service::FIRST.audio()[0], word)));
    }
    keys
}
