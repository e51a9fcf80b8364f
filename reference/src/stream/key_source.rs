//! What a receiver knows, and a [`Descrambler`](super::Descrambler) asks.

use super::{PeriodKey, Skip};
use crate::ts::{Packet, Parity, Pid, Pmt};

/// Follows a scrambled stream, and knows the key of each component at each point in it.
pub trait KeySource: Send {
    /// Takes the next packet of the stream. A packet is shown before its key is asked for.
    fn observe(&mut self, packet: Packet<'_>);

    /// The key and cipher for packets of `pid` and `parity` now, or why there is none.
    fn key(&mut self, pid: Pid, parity: Parity) -> Result<&PeriodKey, Skip>;

    /// Tells of a PMT that is still to come, for those of its components that no PMT has listed yet.
    fn foresee(&mut self, pmt: &Pmt);

    /// Shows the packets from the first scrambled one on, ahead of [`observe`](Self::observe), until
    /// it answers that it has seen enough. A list of keys finds its place in the stream this way.
    fn preview(&mut self, _packet: Packet<'_>) -> bool {
        true
    }

    /// Shows every packet ahead of [`observe`](Self::observe), in place of [`preview`](Self::preview).
    /// The answer is how many of the latest are not to be observed yet, as their key is still in doubt.
    /// A source that does not look ahead answers `None` to the first.
    fn look_ahead(&mut self, _packet: Packet<'_>) -> Option<usize> {
        None
    }

    /// Why the stream denies this receiver its keys, if it says so.
    fn refusal(&self) -> Option<String> {
        None
    }
}

/// Opens the ECMs of one CA system, for [`EcmKeys`](super::EcmKeys).
pub trait EcmReader: Send {
    /// The even and the odd key that an ECM carries for `components`. It need not carry both.
    ///
    /// `section` is whole, and has table_id 0x80 or 0x81. The error says why it gives no key, and
    /// holds nothing secret.
    fn read(
        &mut self,
        section: &[u8],
        components: &[Pid],
    ) -> Result<[Option<PeriodKey>; 2], &'static str>;

    /// Takes each clear packet, for a system that has EMMs. Says whether ECMs are to be read again.
    fn observe(&mut self, _packet: Packet<'_>) -> bool {
        false
    }

    /// Why the EMMs deny this receiver its keys, if they do.
    fn refusal(&self) -> Option<String> {
        None
    }
}
