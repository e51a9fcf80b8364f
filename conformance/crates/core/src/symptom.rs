//! The ways in which a result can be wrong. Each suite declares its own beside these.

use std::fmt;

use scramcheck_reports::TestResult;

/// One way in which something is wrong. Its code is stable, and stands in reports and baselines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symptom(&'static str);

impl Symptom {
    /// For [`symptoms!`](crate::symptoms) alone, so that each code is spelt in one place.
    #[doc(hidden)]
    pub const fn declared(code: &'static str) -> Self {
        Self(code)
    }

    pub fn is_of(self, result: &TestResult) -> bool {
        result.symptom.as_deref() == Some(self.0)
    }
}

impl fmt::Display for Symptom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl From<Symptom> for String {
    fn from(symptom: Symptom) -> Self {
        symptom.0.to_owned()
    }
}

/// Declares a constant for each code.
#[macro_export]
macro_rules! symptoms {
    ($visibility:vis, $($name:ident = $code:literal,)*) => {
        $($visibility const $name: $crate::symptom::Symptom = $crate::symptom::Symptom::declared($code);)*
    };
}

symptoms! {
    pub,
    DAMAGE = "damage",
    DROPPED = "dropped",
    IN_ORIGINAL = "in-original",
    KEY_IN_DOUBT = "key-in-doubt",
}
