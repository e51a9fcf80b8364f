//! The traits through which the runner works with every suite alike.

mod check;
mod fuzz;
mod interface;
mod inventory;
mod pack;
mod plan;

pub use self::check::{CheckOptions, Checker, Fixture, Referral, ResolutionClass};
pub use self::fuzz::{FuzzInputs, FuzzRound, Fuzzer, MultiplexRound};
pub use self::interface::{Pairing, Suite};
pub use self::inventory::{
    BlindSpotInfo, CaseInfo, Divergence, FaultInfo, FieldInfo, Inventory, MutantId, Naming,
    RuleInfo, VariantInfo,
};
pub use self::pack::{PackedGroup, Question, RecordedGroup, StoredGroup};
pub use self::plan::{Judgement, Plan, Selection, Sender, TestGroup};
