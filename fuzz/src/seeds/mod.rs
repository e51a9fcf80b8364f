//! The first inputs of each target.

mod capture;
pub(crate) mod media;
pub(crate) mod programme;

use arbitrary::Unstructured;
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::ts::{PacketBytes, Packetizer, Pid};
use scramcheck_vectors::{Body, Library};

pub(crate) use self::capture::{packets, pcap, rtp};
pub(crate) use self::media::{check_mpd, mp4, mp4 as check_mp4, nal, pssh};
use crate::subject::{self, Profile};

/// The most vectors that are taken for one target, spread over all that there are.
const MAX_VECTORS: usize = 12;

/// The bytes of the vectors of these kinds, valid or not.
macro_rules! encodings {
    ($($kind:ident),*) => {
        $crate::seeds::from_vectors(|body| match body {
            $(scramcheck_vectors::Body::$kind(encoding) => Some(encoding.bytes.to_vec()),)*
            _ => None,
        })
    };
}
use encodings;

fn from_vectors(bytes: impl Fn(&Body) -> Option<Vec<u8>>) -> Vec<Vec<u8>> {
    let all: Vec<_> =
        Library::embedded().cases().iter().filter_map(|case| bytes(&case.body)).collect();
    let step = all.len().div_ceil(MAX_VECTORS).max(1);
    all.into_iter().step_by(step).collect()
}

fn plain_programme() -> Vec<PacketBytes> {
    programme::programme(&mut Unstructured::new(&[1]))
}

pub(crate) fn tables() -> Vec<Vec<u8>> {
    [encodings!(Pat, Pmt), encodings!(Cat, CaMessage)].concat()
}

pub(crate) fn sections() -> Vec<Vec<u8>> {
    let in_packets = |section: Vec<u8>| Packetizer::new(Pid::PAT).packetize(&section).concat();
    let programme = plain_programme()[..12].concat();
    encodings!(Pat, Pmt, CaMessage).into_iter().map(in_packets).chain([programme]).collect()
}

pub(crate) fn descriptors() -> Vec<Vec<u8>> {
    encodings!(CaDescriptor, ScramblingDescriptor)
}

pub(crate) fn pes() -> Vec<Vec<u8>> {
    encodings!(PesHeader)
}

pub(crate) fn biss_ecm() -> Vec<Vec<u8>> {
    encodings!(BissEcm)
}

pub(crate) fn biss_ca_messages() -> Vec<Vec<u8>> {
    encodings!(BissCaEcm, BissCaEmm)
}

pub(crate) fn biss_ca_data() -> Vec<Vec<u8>> {
    encodings!(BissCaSessionData, BissCaSessions)
}

pub(crate) fn rsa_key() -> Vec<Vec<u8>> {
    let key = scramcheck_reference::biss::ca::PrivateKey::example();
    vec![key.public().to_pem().into(), key.public().to_der(), key.to_der()]
}

pub(crate) fn ksm() -> Vec<Vec<u8>> {
    encodings!(Ksm)
}

pub(crate) fn key_file() -> Vec<Vec<u8>> {
    let plain = from_vectors(|body| match body {
        Body::Payload(payload) => Some((hex::encode(&*payload.key) + "\n").into_bytes()),
        _ => None,
    });
    let typed = "\u{FEFF}# even\r\n0xA1 3D-BC:42 90 8f ; odd\r\n\r\n".as_bytes();
    vec![plain.concat(), typed.into(), b"\xFF\xFEa\x001\0\n\0".into()]
}

pub(crate) fn target_file() -> Vec<Vec<u8>> {
    let device = include_str!("device.yaml");
    subject::ready_target_files().into_iter().chain([device]).map(Into::into).collect()
}

pub(crate) fn report() -> Vec<Vec<u8>> {
    let every_field = include_str!("../../../reports/tests/reports/report-v1.json");
    vec![every_field.into(), every_field.replace("\"known\": \"", "\"note\": \"").into()]
}

pub(crate) fn ciphers() -> Vec<Vec<u8>> {
    let seed = |algorithm, step| {
        [algorithm].into_iter().chain([0x5A; 16]).chain((0..=184).step_by(step)).collect()
    };
    (0..Algorithm::ALL.len() as u8)
        .flat_map(|algorithm| [seed(algorithm, 1), seed(algorithm, 23)])
        .collect()
}

pub(crate) fn scramble() -> Vec<Vec<u8>> {
    let seed = |profile: u8| {
        [profile]
            .into_iter()
            .chain((0..=255).map(|n: u8| n.wrapping_mul(37).wrapping_add(profile)))
            .collect()
    };
    (0..Profile::with_a_cipher().len() as u8).map(seed).collect()
}

pub(crate) fn check_ts() -> Vec<Vec<u8>> {
    let seed = |(choice, profile): (u8, Profile)| {
        let scrambled =
            profile.scramble(&plain_programme(), usize::MAX).expect("a valid programme");
        [&[choice, 0x0F - choice % 2], scrambled[..36].as_flattened()].concat()
    };
    (0..).zip(Profile::with_a_cipher()).map(seed).collect()
}
