//! The values of the worked example are held by the vectors. These tests are about the rest.

use super::*;
use crate::ts::Version;

fn entries(ids: impl IntoIterator<Item = u64>) -> Vec<Entry> {
    ids.into_iter()
        .map(|id| Entry { key_id: KeyId(id.to_be_bytes()), sealed: [0; 256], descriptors: None })
        .collect()
}

fn emms(ids: impl IntoIterator<Item = u64>) -> Vec<Emm> {
    Emm::all(Session::default(), Version::default(), &entries(ids))
}

#[test]
fn fifteen_receivers_fill_a_section_and_tables_are_used_before_sections() {
    let places = |count| {
        emms(0..count)
            .iter()
            .map(|it| (it.table_id.0, it.header.number, it.header.last))
            .collect::<Vec<_>>()
    };
    assert_eq!(places(0), [(0x81, 0, 0)]);
    assert_eq!(places(16), [(0x81, 0, 0), (0x82, 0, 0)]);
    assert_eq!(places(226)[14..], [(0x8F, 0, 0), (0x81, 1, 1)]);
    assert_eq!(places(226)[0], (0x81, 0, 1));
    assert_eq!(emms(0..15)[0].to_section().unwrap().len(), 18 + 264 * 15);
}

#[test]
fn an_entry_that_moves_to_another_section_is_never_missed() {
    let (mut roster, mut counts) = (Roster::default(), Vec::new());
    for ids in [0..31, 0..31, 1..31, 1..31, 1..3] {
        for emm in emms(ids) {
            if roster.push(&emm) {
                counts.push(roster.entitled().unwrap().len());
            }
        }
    }
    assert_eq!(counts, [31, 30, 2]);
}

#[test]
fn a_key_is_read_however_its_file_was_saved() {
    let key = PrivateKey::example();
    let (public, private) = (key.public().to_pem(), key.to_pem());
    for change in [
        |it: &str| it.replace('\n', "\r\n"),
        |it: &str| format!("Receiver 7\n  {}", it.replace('\n', "\n  ")),
        |it: &str| it.replace('\n', " "),
    ] {
        assert_eq!(PublicKey::from_pem(&change(&public)).as_ref(), Ok(key.public()));
        assert_eq!(PrivateKey::from_pem(&change(&private)).as_ref(), Ok(&key));
    }
    assert_eq!(PublicKey::from_pem(&private), Err(KeyError::Private));
    assert_eq!(PrivateKey::from_pem(&public), Err(KeyError::NotPrivate));
    assert_eq!(PublicKey::from_modulus(&[0xFF; 384]), Err(KeyError::Size(3072)));
    assert_eq!(format!("{key:?}"), "PrivateKey(1D68E8A452155523)");
}
