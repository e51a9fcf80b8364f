//! Scrambling and descrambling of whole streams.
//!
//! A [`Scrambler`] carries out a [`Scheme`], and a [`Descrambler`] asks a [`KeySource`]. Those two
//! traits are all that a scrambling system has to supply.
//!
//! ```
//! use std::time::Duration;
//!
//! use scramcheck_reference::cipher::{Algorithm, Key};
//! use scramcheck_reference::stream::{KeySchedule, PacketFilter, PlainScheme, Scrambler, Selection};
//! use scramcheck_reference::ts::{Packet, PacketBuilder, Parity, Pid};
//!
//! let pid = Pid::new(0x100)?;
//! let key = Key::from(0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes());
//! let keys = KeySchedule::Fixed(Parity::Even, key);
//! let scheme = PlainScheme::new(Algorithm::Idsa, keys, Duration::from_secs(10));
//! let selection = Selection { pids: [pid].into(), ..Selection::default() };
//!
//! let clear = PacketBuilder::new(pid).build(&[1, 2, 3, 4])?;
//! let scrambled = Scrambler::new(Box::new(scheme), selection).apply(&[clear])?;
//! assert_eq!(Packet::new(&scrambled[0]).payload()?, [0xFC, 0xE6, 0xF8, 0xAA]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod batch;
mod biss;
mod descrambler;
mod ecm_keys;
mod filter;
mod given_keys;
mod hold_back;
mod key_list;
mod key_search;
mod key_source;
mod key_trial;
mod listings;
mod look_ahead;
mod period_key;
mod scheme;
mod scrambler;
mod section_rewriter;
mod selection;

pub use self::biss::{BissEcmScheme, BissFixedScheme, SessionWords};
pub use self::descrambler::Descrambler;
pub use self::ecm_keys::EcmKeys;
pub use self::filter::{PacketFilter, ServiceTally, Skip, StreamError, Tally};
pub use self::given_keys::{GivenKeys, KeySchedule, PlainScheme};
pub use self::key_search::KeySearch;
pub use self::key_source::{EcmReader, KeySource};
pub use self::period_key::{PeriodKey, algorithm_of, mode_of};
pub use self::scheme::{EcmPlayout, Ecms, EmmPlayout, Period, Scheme, Signalling, WordSource};
pub use self::scrambler::Scrambler;
pub use self::section_rewriter::SectionRewriter;
pub use self::selection::Selection;
