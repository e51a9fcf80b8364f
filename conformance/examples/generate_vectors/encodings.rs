//! Cases of encodings. Their bytes are spelt out from the syntax tables, never taken from a writer.

use scramcheck_reference::ts::crc32;
use scramcheck_vectors::body::{Defect, Encoding};
use scramcheck_vectors::{Body, Case, Hex, Validity};

use crate::cases::{case, hex, noise};

/// Makes cases of one kind, with IDs under one prefix, for one requirement.
pub(crate) struct Encodings<Fields> {
    pub(crate) kind: fn(Encoding<Fields>) -> Body,
    pub(crate) prefix: &'static str,
    pub(crate) requirement: &'static str,
    pub(crate) source: &'static str,
}

impl<Fields> Encodings<Fields> {
    /// The same kind and prefix, for another requirement.
    pub(crate) fn under(&self, requirement: &'static str) -> Self {
        Self { requirement, ..*self }
    }

    pub(crate) fn valid(&self, name: &str, catches: &str, bytes: &str, fields: Fields) -> Case {
        self.case(name, catches, Encoding { bytes: hex(bytes), fields: Some(fields), defect: None })
    }

    pub(crate) fn acceptable(
        &self,
        name: &str,
        catches: &str,
        bytes: &str,
        fields: Fields,
    ) -> Case {
        let mut case = self.valid(name, catches, bytes, fields);
        case.validity = Validity::Acceptable;
        case
    }

    pub(crate) fn invalid(&self, name: &str, catches: &str, bytes: &str, defect: Defect) -> Case {
        let mut case = self.case(
            name,
            catches,
            Encoding { bytes: hex(bytes), fields: None, defect: Some(defect) },
        );
        case.validity = Validity::Invalid;
        case
    }

    fn case(&self, name: &str, catches: &str, encoding: Encoding<Fields>) -> Case {
        let id = format!("{}/{name}", self.prefix);
        case(&id, &[self.requirement], catches, self.source, (self.kind)(encoding))
    }
}

/// The digits of `len` arbitrary bytes.
pub(crate) fn filler(len: usize) -> String {
    Hex::from(noise("filler", len)).to_string()
}

/// `start`, which is the table_id and the digit of flags, then the 12-bit length of `data`, and it.
pub(crate) fn section(start: &str, data: &str) -> String {
    format!("{start}{:03X} {data}", hex(data).len())
}

/// Like [`section`], with a CRC at the end.
pub(crate) fn long_section(start: &str, data: &str) -> String {
    let covered = format!("{start}{:03X} {data}", hex(data).len() + 4);
    format!("{covered} {:08X}", crc32(&hex(&covered)))
}
