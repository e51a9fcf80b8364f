//! The messages and the key files of BISS-CA.

use scramcheck_reference::biss::ca::{
    Ecm, Emm, PrivateKey, PublicKey, Roster, Session, SessionData,
};
use scramcheck_reference::ts::Section;

use super::transport::assert_same;
use crate::input::section_variants;

/// An ECM or an EMM reads back as it was written, and any run of EMMs can be followed.
pub fn biss_ca_messages(input: &[u8]) {
    let mut roster = Roster::default();
    for bytes in section_variants(input) {
        let Ok(section) = Section::parse(&bytes) else { continue };
        let read_back =
            |written: Result<Vec<u8>, _>| written.expect("what was read can be written");
        if let Ok(ecm) = Ecm::parse(section) {
            assert_same(
                Ecm::parse(Section::parse(&read_back(ecm.to_section())).expect("it is whole")),
                &ecm,
            );
        }
        if let Ok(emm) = Emm::parse(section) {
            assert_same(
                Emm::parse(Section::parse(&read_back(emm.to_section())).expect("it is whole")),
                &emm,
            );
            assert!(!roster.push(&emm) || roster.entitled().is_some());
        }
    }
}

/// Session data, and each session of a CA descriptor, reads back as it was written.
pub fn biss_ca_data(input: &[u8]) {
    if let Ok(data) = SessionData::parse(input) {
        assert_same(SessionData::parse(&data.to_bytes()), &data);
    }
    for session in Session::all_in(input).unwrap_or_default() {
        assert_same(Session::all_in(&session.to_private_data()), &vec![session]);
    }
}

/// A key keeps its ID when it is written and read again.
pub fn rsa_key(input: &[u8]) {
    let text = String::from_utf8_lossy(input);
    for key in PublicKey::from_pem(&text).into_iter().chain(PublicKey::from_der(input)) {
        assert_same(PublicKey::from_pem(&key.to_pem()), &key);
    }
    for key in PrivateKey::from_pem(&text).into_iter().chain(PrivateKey::from_der(input)) {
        assert_same(PublicKey::from_der(&key.public().to_der()), key.public());
    }
}
