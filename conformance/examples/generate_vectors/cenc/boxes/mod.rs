//! The protection boxes. Their bytes are spelt out here, not made by the reference.

mod entry;
mod keys;
mod records;

use scramcheck_vectors::body::cenc::{KeyParameters, Pattern};
use scramcheck_vectors::body::{Defect, Encoding};
use scramcheck_vectors::{Body, Case, Hex, Validity};

use crate::cases::{case, hex};

const KID: &str = "00112233445566778899AABBCCDDEEFF";
const NO_KID: &str = "00000000000000000000000000000000";
const IV_8: &str = "A1B2C3D4E5F60718";
const IV_16: &str = "A1B2C3D4E5F60718293A4B5C6D7E8F90";
const CENC: &str = "63656E63";

pub(super) fn cases() -> Vec<Case> {
    let records = [records::senc(), records::saiz(), records::saio()].concat();
    [entry::tenc(), entry::sinf(), records, keys::sgpd(), keys::sbgp(), keys::pssh()].concat()
}

/// The digits of a box with this body.
fn boxed(kind: &str, body: &str) -> String {
    format!("{:08X} {} {body} ", 8 + hex(body).len(), Hex::from(kind.as_bytes()))
}

/// The cases of one kind of box.
struct Series<'a, Fields> {
    kind: &'a str,
    requirement: &'a str,
    body: Box<dyn Fn(Encoding<Fields>) -> Body>,
    cases: Vec<Case>,
}

impl<'a, Fields: 'static> Series<'a, Fields> {
    fn new(kind: &'a str, requirement: &'a str, body: fn(Encoding<Fields>) -> Body) -> Self {
        Self { kind, requirement, body: Box::new(body), cases: Vec::new() }
    }

    fn valid(&mut self, name: &str, body: &str, fields: Fields, catches: &str) {
        self.push(name, body, Validity::Valid, Ok(fields), catches);
    }

    fn acceptable(&mut self, name: &str, body: &str, fields: Fields, catches: &str) {
        self.push(name, body, Validity::Acceptable, Ok(fields), catches);
    }

    fn invalid(&mut self, name: &str, body: &str, defect: Defect, catches: &str) {
        self.push(name, body, Validity::Invalid, Err(defect), catches);
    }

    fn push(
        &mut self,
        name: &str,
        body: &str,
        validity: Validity,
        meaning: Result<Fields, Defect>,
        catches: &str,
    ) {
        let defect = meaning.as_ref().err().copied();
        let encoding =
            Encoding { bytes: hex(&boxed(self.kind, body)), fields: meaning.ok(), defect };
        let id = format!("cenc/box/{}/{name}", self.kind);
        let source = "Spelt out field by field from the syntax of the box";
        let mut case = case(&id, &[self.requirement], catches, source, (self.body)(encoding));
        case.validity = validity;
        self.cases.push(case);
    }
}

fn per_sample(iv_size: u8, kid: &str) -> KeyParameters {
    KeyParameters {
        is_protected: iv_size > 0,
        iv_size,
        kid: hex(kid),
        pattern: Pattern::default(),
        constant_iv: None,
    }
}

fn constant(iv: &str, crypt: u8, skip: u8) -> KeyParameters {
    KeyParameters {
        is_protected: true,
        pattern: Pattern { crypt, skip },
        constant_iv: Some(hex(iv)),
        ..per_sample(0, KID)
    }
}
