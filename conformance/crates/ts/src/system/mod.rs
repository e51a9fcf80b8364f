//! The scrambling systems for transport streams.
//!
//! Each is declared in one file: its profiles, how a PMT signals it, the sets of rules that hold
//! it, and its keys, scrambler and descrambler. [`profile`] lists them.

mod biss_ca;
mod biss_ecm;
mod biss_fixed;
pub(crate) mod citations;
mod declaration;
mod detected;
mod dvb;
mod foreign;
mod mpeg2dcf;
pub mod profile;
mod setup;
mod transport;

pub use self::biss_ca::BissCaSetup;
pub(crate) use self::biss_ca::stranger;
pub(crate) use self::biss_ecm::session_words;
pub use self::declaration::transport_of;
pub(crate) use self::declaration::{CaSignal, Level, RuleFamily, System, signals_scrambling};
pub use self::detected::descrambler_by_signalling;
pub use self::setup::{Setup, WordSupply};
pub use self::transport::TransportProfile;
