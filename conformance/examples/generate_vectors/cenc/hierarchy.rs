//! `pssh` boxes of the test DRM system, with current and future keys.

use scramcheck_reference::cenc::drm::{KeyPairs, LicenceServer, ProtectionManager};
use scramcheck_reference::cenc::{AesKey, ContentKey, Kid, ProtectionSystem, Pssh};
use scramcheck_vectors::body::cenc::{DeliveredKey, KeyHierarchy};
use scramcheck_vectors::{Body, Case, Validity};

use crate::cases::{array, case, noise};

const EML_KEY: &str = "000102030405060708090A0B0C0D0E0F";
const PAIRS: &[&str] =
    &["j1006/A.7/ecl", "j1006/6.4/key-pairs", "j1006/A.1/future-keys", "j1006/A.4/pssh-data"];
const ECL: &[&str] = &["j1006/A.7/ecl"];
const DATA: &[&str] = &["j1006/A.4/pssh-data"];

pub(super) fn cases() -> Vec<Case> {
    let swap_ecls = |pssh: &mut Pssh| {
        let mut pairs = KeyPairs::parse(&pssh.data).expect("sound pairs");
        (pairs.0[0].1, pairs.0[1].1) = (pairs.0[1].1, pairs.0[0].1);
        pssh.data = pairs.to_bytes();
    };
    let other_key = ProtectionManager::new(LicenceServer::new(AesKey([0xEE; 16])));
    vec![
        valid(
            "current-and-next",
            2,
            true,
            "Only the first pair read, so that the client stalls at the key change.",
        ),
        valid(
            "version-0",
            2,
            false,
            "KIDs taken from the box's list alone, which version 0 lacks.",
        ),
        valid("two-tracks", 4, true, "Exactly two pairs assumed."),
        invalid("other-eml-key", ECL, "Key wrap's integrity check skipped.", |pssh| {
            *pssh = other_key.movie_header(&keys(2))
        }),
        invalid("damaged-ecl", ECL, "A damaged future key stored unchecked.", |pssh| {
            *pssh.data.last_mut().expect("data") ^= 1
        }),
        invalid(
            "swapped-ecls",
            ECL,
            "A key stored under the KID beside its ECL, whatever KID is inside.",
            swap_ecls,
        ),
        invalid("count-too-high", DATA, "Pairs read beyond the Data field.", |pssh| {
            pssh.data[4] += 1
        }),
        invalid("newer-format", DATA, "An unknown format read as format 1.", |pssh| {
            pssh.data[0] = 2
        }),
    ]
}

fn keys(count: usize) -> Vec<ContentKey> {
    let bytes = |seed: String| noise(&seed, 16).try_into().expect("16 bytes");
    let key = |n| ContentKey {
        kid: Kid(bytes(format!("kid {n}"))),
        key: AesKey(bytes(format!("key {n}"))),
    };
    (0..count).map(key).collect()
}

fn manager() -> ProtectionManager {
    ProtectionManager::new(LicenceServer::new(AesKey(array(EML_KEY))))
}

fn valid(name: &str, count: usize, lists_kids: bool, catches: &str) -> Case {
    let (keys, mut manager) = (keys(count), manager());
    manager.lists_kids = lists_kids;
    let delivered = keys.iter().map(|key| DeliveredKey {
        kid: key.kid.0.into(),
        key: key.key.0.into(),
        ecl: manager.server.issue(key).0.into(),
    });
    build(name, PAIRS, catches, &manager.movie_header(&keys), delivered.collect())
}

fn invalid(
    name: &str,
    requirements: &[&str],
    catches: &str,
    spoil: impl FnOnce(&mut Pssh),
) -> Case {
    let mut pssh = manager().movie_header(&keys(2));
    spoil(&mut pssh);
    let mut case = build(name, requirements, catches, &pssh, Vec::new());
    case.validity = Validity::Invalid;
    case
}

fn build(
    name: &str,
    requirements: &[&str],
    catches: &str,
    pssh: &Pssh,
    keys: Vec<DeliveredKey>,
) -> Case {
    let source = match keys.len() {
        0 => "A sound box of the reference implementation, spoilt",
        _ => "Reference implementation; recomputed with OpenSSL",
    };
    let body = KeyHierarchy {
        eml_key: array::<16>(EML_KEY).into(),
        pssh: pssh.to_box().to_bytes().into(),
        keys,
    };
    case(
        &format!("j1006/hierarchy/{name}"),
        requirements,
        catches,
        source,
        Body::KeyHierarchy(body),
    )
}
