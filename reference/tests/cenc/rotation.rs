//! The clear lead, key rotation and the key hierarchy.

use std::io::Cursor;
use std::sync::Arc;
use std::time::Duration;

use scramcheck_reference::cenc::drm::{
    Client, KeyGenerator, KeyPairs, LicenceServer, ProtectionManager,
};
use scramcheck_reference::cenc::mp4::{FourCc, Mp4Box};
use scramcheck_reference::cenc::{self, AesKey, ContentKey, Kid, Pssh, Settings, SystemId};

use crate::build::*;

const EML_KEY: AesKey = AesKey([0xe0; 16]);

/// Keys 1 to 4 in turn, a new one every two seconds after a clear second.
pub(crate) fn rotating() -> Settings {
    let key = |n| ContentKey { kid: Kid([n; 16]), ..KEY };
    let mut settings = settings();
    settings.keys = Arc::new((1..=4).map(key).collect::<Vec<_>>());
    settings.clear_lead = Duration::from_secs(1);
    settings.crypto_period = Some(Duration::from_secs(2));
    settings.systems.push(Arc::new(ProtectionManager::new(LicenceServer::new(EML_KEY))));
    settings
}

fn fragments(counts: &[u32]) -> Vec<u8> {
    let fragments = counts.iter().flat_map(|&count| fragment(count));
    file(&[fragmented_moov(&audio_entry(), 1)].into_iter().chain(fragments).collect::<Vec<_>>())
}

/// The first byte of each sample's KID, or 0 for a clear sample.
fn keys_in_use(file: &[u8]) -> Vec<u8> {
    samples(file)
        .1
        .iter()
        .map(|protection| protection.as_ref().map_or(0, |it| it.kid.0[0]))
        .collect()
}

/// The first byte of each KID that both systems' boxes in `parent` deliver.
fn keys_delivered(parent: &Mp4Box) -> Vec<u8> {
    let headers: Vec<_> = parent.all(FourCc::PSSH).flat_map(Pssh::parse).collect();
    let [common, test] = &headers[..] else { panic!("{headers:?}") };
    assert_eq!([common.system, test.system], [SystemId::COMMON, SystemId::TEST_DRM]);
    let kids: Vec<_> =
        KeyPairs::parse(&test.data).expect("pairs").0.iter().map(|pair| pair.0).collect();
    assert_eq!([common.kids.as_ref(), test.kids.as_ref()], [Some(&kids); 2]);
    kids.iter().map(|kid| kid.0[0]).collect()
}

fn decrypt_as_client(file: &[u8]) -> Vec<u8> {
    let mut output = Vec::new();
    cenc::decrypt(Client::new(EML_KEY), Cursor::new(file), &mut output).expect("the keys");
    output
}

#[test]
fn each_fragment_delivers_its_key_and_the_one_that_really_comes_next() {
    // The third fragment lasts for more than two crypto-periods.
    let encrypted = encrypt(rotating(), &fragments(&[1, 1, 5, 1, 1, 1, 1])).unwrap();
    assert_eq!(keys_in_use(&encrypted), [0, 1, 2, 2, 2, 2, 2, 3, 4, 4, 1]);
    let delivered: Vec<_> = boxes(&encrypted, b"moof").iter().map(keys_delivered).collect();
    assert_eq!(delivered, [[1, 2], [1, 2], [2, 3], [3, 4], [4, 1], [4, 1], [1, 2]]);
    assert_eq!(samples(&encrypted).0[..2], [CLEAR[0], ENCRYPTED[0]]);
}

#[test]
fn a_plain_file_changes_its_key_at_sync_samples() {
    let mut tables = tables(16, &[8, 24, 40, 56, 72, 88, 104]);
    tables.push(words(b"stss", &[0, 4, 1, 3, 4, 6]));
    let clear =
        file(&[mdat(&[&CLEAR[0][..]; 7]), container(b"moov", [trak(1, audio_entry(), tables)])]);
    let encrypted = encrypt(rotating(), &clear).unwrap();
    assert_eq!(keys_in_use(&encrypted), [0, 0, 1, 1, 1, 2, 2]);
    assert_eq!(keys_delivered(&boxes(&encrypted, b"moov")[0]), [1, 2, 3]);
    assert_eq!(decrypt_as_client(&encrypted), clear);
}

#[test]
fn a_client_needs_no_earlier_fragment_for_generated_keys() {
    let mut settings = rotating();
    settings.keys = Arc::new(KeyGenerator::new(&AesKey([7; 16])));
    let encrypted = encrypt(settings, &fragments(&[2; 5])).unwrap();
    let moov = &encrypted[..boxes(&encrypted, b"moov")[0].size() as usize];
    for (moof, left) in boxes(&encrypted, b"moof").iter().zip([10, 8, 6, 4, 2]) {
        let joined = [moov, &encrypted[moof.offset() as usize..]].concat();
        assert_eq!(samples(&decrypt_as_client(&joined)).0, vec![CLEAR[0]; left]);
    }
    let mut kids: Vec<_> = samples(&encrypted).1.into_iter().flatten().map(|it| it.kid).collect();
    kids.dedup();
    assert_eq!(kids.len(), 4);
}

#[test]
fn decryption_drops_the_sample_entry_of_the_clear_lead() {
    let clear = fragments(&[1, 1]);
    let decrypted = decrypt_as_client(&encrypt(rotating(), &clear).unwrap());
    assert_eq!(boxes(&decrypted, b"moov"), boxes(&clear, b"moov"));
    assert_eq!(samples(&decrypted).0, [CLEAR[0]; 2]);
}

#[test]
fn joined_files_are_refused_as_their_clear_lead_would_start_again() {
    let error = encrypt(rotating(), &fragments(&[2; 3]).repeat(2)).unwrap_err();
    assert!(error.to_string().contains("there is a second 'moov' box"), "{error}");
}
