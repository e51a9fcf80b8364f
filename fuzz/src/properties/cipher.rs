//! The batch paths against the readable ciphers.

use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::ts::MAX_PAYLOAD;

use crate::input::pick;

/// More than the widest batch, so that a second one begins.
const MAX_PAYLOADS: usize = 600;

/// A batch is scrambled as its payloads are one by one, and descrambling undoes it.
///
/// The input is the algorithm, a key, and then the length of each payload.
pub fn ciphers(input: &[u8]) {
    let Some((&[choice, ref key @ ..], lengths)) = input.split_first_chunk::<17>() else { return };
    let algorithm = pick(Algorithm::ALL, choice);
    let key = Key::new(&key[..algorithm.key_len()]).expect("a length that an algorithm takes");
    let cipher = algorithm.keyed(&key).expect("the length that this algorithm takes");

    let mut bytes = input.iter().copied().cycle();
    let payload = |&length| bytes.by_ref().take(usize::from(length).min(MAX_PAYLOAD)).collect();
    let clear: Vec<Vec<u8>> = lengths.iter().take(MAX_PAYLOADS).map(payload).collect();
    let (mut one_by_one, mut batch) = (clear.clone(), clear.clone());

    one_by_one.iter_mut().for_each(|payload| cipher.scramble(payload));
    cipher.scramble_batch(&mut slices(&mut batch));
    assert_eq!(batch, one_by_one, "{algorithm} scrambles a batch differently");

    one_by_one.iter_mut().for_each(|payload| cipher.descramble(payload));
    cipher.descramble_batch(&mut slices(&mut batch));
    assert_eq!(one_by_one, clear, "{algorithm} does not undo itself");
    assert_eq!(batch, clear, "{algorithm} does not undo a batch");
}

fn slices(payloads: &mut [Vec<u8>]) -> Vec<&mut [u8]> {
    payloads.iter_mut().map(Vec::as_mut_slice).collect()
}
