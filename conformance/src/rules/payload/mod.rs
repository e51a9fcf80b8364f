//! Looking into scrambled payloads with the user's keys.
//!
//! With keys alone, what has a known structure is descrambled and read: the start of each PES
//! packet, and all audio. With a clear original, every payload is descrambled and compared.

mod alignment;
mod diagnosis;
mod evidence;
mod frames;
mod inspector;
mod key_list;
mod keyring;
mod queue;
mod window;

use scramcheck_reference::cipher::PayloadCipher;
use scramcheck_reference::ts::PesHeader;

pub(super) use self::evidence::{Evidence, Part};
pub(super) use self::inspector::Inspector;
pub(super) use self::keyring::Keyring;
pub(super) use self::queue::{Payload, Queue, Ticket};
pub(crate) use self::window::Original;
pub(super) use self::window::Window;

/// A shorter payload proves nothing about a key: some ciphers leave it as it is.
pub(super) const TELLING_LENGTH: usize = 16;

/// The PES header that `cipher` finds at the start of a scrambled payload.
pub(super) fn open_pes(cipher: &dyn PayloadCipher, scrambled: &[u8]) -> Option<PesHeader> {
    // Under every cipher here, the first 16 clear bytes depend on the first 32 scrambled ones.
    let mut start = scrambled[..scrambled.len().min(2 * TELLING_LENGTH)].to_vec();
    cipher.descramble(&mut start);
    PesHeader::parse(start.get(..TELLING_LENGTH)?).ok()
}
