//! Holds every batch path equal to the readable cipher.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{Algorithm, Idsa, Key, PayloadCipher};

/// Payload lengths and a seed for their bytes, which shrink better than the bytes themselves.
fn batches() -> impl Strategy<Value = Vec<Vec<u8>>> {
    let length = prop_oneof![Just(184), 0..=184_usize, 0..=17_usize];
    // The counts reach past every width of vector, and lean to the small ones of live streams.
    let lengths = prop_oneof![
        3 => prop::collection::vec(length.clone(), 0..10),
        3 => prop::collection::vec(length, 0..140),
        1 => prop::collection::vec(0..=33_usize, 250..1100),
        1 => prop::collection::vec(0..=600_usize, 0..10),
    ];
    (lengths, any::<u64>()).prop_map(|(lengths, seed)| random_payloads(lengths, seed))
}

fn random_payloads(lengths: impl IntoIterator<Item = usize>, seed: u64) -> Vec<Vec<u8>> {
    let mut random = fastrand::Rng::with_seed(seed);
    lengths.into_iter().map(|length| (0..length).map(|_| random.u8(..)).collect()).collect()
}

/// Calls `property` with random keys and batches, with every length, and with full payloads.
pub(super) fn for_any_batch<const N: usize>(property: impl Fn([u8; N], &[Vec<u8>])) {
    property([0xC5; N], &random_payloads(0..=184, 0));
    property([0x3A; N], &random_payloads([184; 67], 1));
    let config = Config {
        cases: 48,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&(any::<[u8; N]>(), batches()), |(key, batch)| {
        property(key, &batch);
        Ok(())
    });
    outcome.unwrap();
}

/// Asserts that `all_at_once` does to `batch` what `one` does to each of its payloads.
pub(super) fn assert_same(
    batch: &[Vec<u8>],
    one: impl Fn(&mut [u8]),
    all_at_once: impl Fn(&mut [&mut [u8]]),
) {
    let mut actual = batch.to_vec();
    all_at_once(&mut actual.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>());
    for (lane, (mut expected, actual)) in batch.iter().cloned().zip(actual).enumerate() {
        one(&mut expected);
        assert_eq!(actual, expected, "payload {lane} of {}", batch.len());
    }
}

fn assert_batch_paths(cipher: &dyn PayloadCipher, batch: &[Vec<u8>]) {
    assert_same(batch, |one| cipher.scramble(one), |all| cipher.scramble_batch(all));
    assert_same(batch, |one| cipher.descramble(one), |all| cipher.descramble_batch(all));
}

#[test]
fn every_algorithm_gives_the_same_in_a_batch() {
    for algorithm in Algorithm::ALL {
        for_any_batch(|key: [u8; 16], batch| {
            let key = Key::new(&key[..algorithm.key_len()]).unwrap();
            assert_batch_paths(&*algorithm.keyed(&key).unwrap(), batch);
        });
    }
}

#[test]
fn idsa_with_another_iv_gives_the_same_in_a_batch() {
    for_any_batch(|key, batch| assert_batch_paths(&Idsa::with_iv(&key, key.map(|b| !b)), batch));
}

#[test]
fn a_cipher_without_a_batch_path_takes_each_payload_in_turn() {
    #[derive(Debug)]
    struct Rotation;

    impl PayloadCipher for Rotation {
        fn scramble(&self, payload: &mut [u8]) {
            payload.rotate_left(1);
        }

        fn descramble(&self, payload: &mut [u8]) {
            payload.rotate_right(1);
        }
    }

    assert_batch_paths(&Rotation, &random_payloads([3, 9], 0));
}
