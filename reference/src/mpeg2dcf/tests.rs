//! The vectors have every field and restriction. These are the cases that a vector cannot hold.

use std::time::Duration;

use proptest::prelude::*;

use super::*;
use crate::stream::{EcmReader, Scheme, StreamError, WordSource};
use crate::ts::{Descriptor, DescriptorTag, Parity, Section, SectionError, TableId};

/// The key and the plain text of FIPS 197, appendix C.1, whose cipher text starts with 69C4.
const SERVICE_KEY: ServiceKey =
    ServiceKey(0x00010203_04050607_08090A0B_0C0D0E0F_u128.to_be_bytes());
const KEY: [u8; 16] = 0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes();

fn message() -> Ksm {
    SERVICE_KEY.seal(
        TableId::ECM_81,
        Parity::Odd,
        TrafficKey::Aes { key: KEY, iv: [0xAA; 16] },
        None,
    )
}

/// Gives words that are all 1, then all 2, and so on.
struct Counting(u8);

impl WordSource for Counting {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        self.0 += 1;
        word.fill(self.0);
        Ok(())
    }
}

#[test]
fn a_sealed_key_is_under_aes_in_the_right_place() {
    let expected = "817037 02E1 59FF 10 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA \
                    10 69C4E0D86A7B0430D8CDB78070B4C55A F0 00000000 000000000000000000000000";
    assert_eq!(hex::encode_upper(message().to_section().unwrap()), expected.replace(' ', ""));
}

#[test]
fn each_table_id_names_its_table() {
    let names = [0x7F, 0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86]
        .map(|id| Table::of(TableId(id)).map_or("none".into(), |table| table.to_string()));
    assert_eq!(
        names.join(", "),
        "none, key stream message, key stream message, ContentID, rights URL, textual headers, \
         extended headers, none"
    );
}

#[test]
fn a_message_that_would_be_read_as_another_is_not_written() {
    let refused = |field, change: fn(&mut Ksm)| {
        let mut ksm = message();
        change(&mut ksm);
        assert_eq!(ksm.to_section(), Err(KsmError::Unwritable(field)));
    };
    refused("traffic_protection_protocol", |ksm| ksm.protocol = 10);
    refused("protocol_version", |ksm| ksm.protocol_version = 16);
    refused("protection_after_reception", |ksm| ksm.protection_after_reception = 4);
    refused("traffic_key_lifetime", |ksm| ksm.lifetime = 16);
    refused("content_key_index", |ksm| ksm.fields.content_key_index = 16);
    refused("initial_vector", |ksm| ksm.fields.iv = None);
    refused("initial_vector", |ksm| ksm.fields.cipher_mode = CipherMode::CSA);
    refused("initial_vector_length", |ksm| ksm.fields.iv = Some(vec![0; 256]));
    refused("next_initial_vector", |ksm| ksm.next_key_material = Some(vec![0; 16]));
    refused("next_initial_vector", |ksm| ksm.fields.next_iv = Some(vec![0; 16]));
    refused("the key material", |ksm| ksm.key_material = vec![0; 256]);
    refused("encrypted_PEK", |ksm| ksm.programme = Some(Programme::default()));
    refused("the next key material", |ksm| {
        (ksm.fields.next_iv, ksm.next_key_material) = (Some(vec![0; 16]), Some(vec![0; 8]));
    });
}

#[test]
fn a_section_may_have_4096_bytes() {
    let descriptor = |len| Descriptor::new(DescriptorTag(1), &vec![0; len]).unwrap();
    let with_last = |len| {
        let mut ksm = message();
        ksm.access_criteria = Some([vec![descriptor(255); 15], vec![descriptor(len)]].concat());
        ksm.to_section()
    };
    assert_eq!(with_last(179).unwrap().len(), 4096);
    assert!(matches!(with_last(180), Err(KsmError::Section(SectionError::TooLong { .. }))));
}

#[test]
fn the_lifetime_covers_the_crypto_period() {
    let lifetimes = [200, 1000, 1001, 10_000, 16_000, u64::MAX]
        .map(Duration::from_millis)
        .map(Ksm::lifetime_for);
    assert_eq!(lifetimes, [0, 0, 1, 4, 4, 15]);
}

#[test]
fn each_message_announces_the_key_and_the_iv_of_the_next_period() {
    let (keys, ivs) = (Box::new(Counting(0)), Box::new(Counting(0x80)));
    let mut scheme =
        KsmScheme::new(SERVICE_KEY, TrafficCipher::Aes, keys, ivs, Duration::from_secs(1));
    let key = |n: u8| TrafficKey::Aes { key: [n; 16], iv: [0x80 + n; 16] };
    for (number, table_id, parity) in
        [(0, 0x80, Parity::Even), (1, 0x81, Parity::Odd), (2, 0x80, Parity::Even)]
    {
        let period = scheme.period(None, number.into()).unwrap();
        assert_eq!((period.parity, period.key.key.as_bytes()), (parity, &[number + 1; 16][..]));
        let ksm = Ksm::parse(Section::parse(&period.ecm.unwrap().section).unwrap()).unwrap();
        assert_eq!((ksm.table_id.0, ksm.fields.parity), (table_id, parity));
        assert_eq!(SERVICE_KEY.open(&ksm), Ok((key(number + 1), Some(key(number + 2)))));
    }
}

#[test]
fn a_message_without_the_next_key_gives_one_parity() {
    let [even, odd] = { SERVICE_KEY }.read(&message().to_section().unwrap(), &[]).unwrap();
    assert_eq!((even.map(|it| it.key), odd.map(|it| it.key)), (None, Some(KEY.into())));
}

#[test]
fn debug_output_has_no_key() {
    let shown = format!("{SERVICE_KEY:?} {:?}", TrafficKey::Aes { key: KEY, iv: KEY });
    assert_eq!(shown, "ServiceKey(..) TrafficKey(AES-128-CBC)");
}

proptest! {
    #[test]
    fn a_damaged_message_is_refused_or_written_back_as_read(at in 0..58_usize, byte: u8) {
        let mut bytes = message().to_section().unwrap();
        bytes[at] = byte;
        if let Ok(ksm) = Section::parse(&bytes).map_err(KsmError::from).and_then(Ksm::parse) {
            let written = ksm.to_section().unwrap();
            prop_assert_eq!(Ksm::parse(Section::parse(&written).unwrap()), Ok(ksm));
        }
    }
}
