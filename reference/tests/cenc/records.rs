//! Where a decrypter finds each sample's IV and key.

use scramcheck_reference::cenc::mp4::{FourCc, Mp4Box};
use scramcheck_reference::cenc::{GroupRun, IvSource, KeyParameters, Kid, Pattern, Saiz, Scheme};
use scramcheck_reference::cenc::{SeigGroups, SeigRuns, Senc, Sinf};

use crate::build::*;

const PARAMETERS: KeyParameters = KeyParameters {
    is_protected: true,
    iv: IvSource::PerSample16,
    kid: KEY.kid,
    pattern: Pattern::NONE,
};
const IVS: [[u8; 16]; 2] = [IV.to_be_bytes(), (IV + 1).to_be_bytes()];

fn protected_entry(defaults: KeyParameters) -> Mp4Box {
    let mut entry = audio_entry();
    entry.children.push(Sinf::new(entry.kind, Scheme::Cenc, defaults).to_box());
    entry.kind = FourCc::ENCA;
    entry
}

/// Two samples, each with its IV before it in `mdat`.
fn plain(defaults: KeyParameters, second: [u8; 16], boxes: &[Mp4Box]) -> Vec<u8> {
    let tables = [&tables(16, &[24, 56]), boxes].concat();
    let moov = container(b"moov", [trak(1, protected_entry(defaults), tables)]);
    file(&[mdat(&[&IVS[0], &ENCRYPTED[0], &IVS[1], &second]), moov])
}

fn senc(records: &[[u8; 16]]) -> Mp4Box {
    Senc::new(false, records.len() as u32, records.as_flattened()).to_box()
}

fn groups(entries: &[KeyParameters], numbers: [u32; 2]) -> [Mp4Box; 2] {
    let runs = numbers.map(|group| GroupRun { sample_count: 1, group }).into();
    [SeigGroups { entries: entries.into(), default_group: 0 }.to_box(), SeigRuns { runs }.to_box()]
}

fn decrypted(file: &[u8]) -> Vec<Vec<u8>> {
    samples(&decrypt(file).expect("a sound file")).0
}

#[test]
fn records_in_mdat_are_found_chunk_by_chunk_without_senc() {
    let boxes = [Saiz::new(vec![16, 16]).to_box(), words(b"saio", &[0, 2, 8, 40])];
    assert_eq!(decrypted(&plain(PARAMETERS, ENCRYPTED[1], &boxes)), CLEAR);
}

#[test]
fn records_in_the_mdat_of_a_fragment_are_found_without_senc() {
    let (tfhd, saiz) = (words(b"tfhd", &[0x2_0000, 1]), Saiz::new(vec![16, 16]).to_box());
    let traf =
        container(b"traf", [tfhd, words(b"trun", &[1, 2, 129]), saiz, words(b"saio", &[0, 1, 97])]);
    let data = mdat(&[IVS.as_flattened(), ENCRYPTED.as_flattened()]);
    let moov = fragmented_moov(&protected_entry(PARAMETERS), 1);
    assert_eq!(decrypted(&file(&[moov, container(b"moof", [traf]), data])), CLEAR);
}

#[test]
fn a_group_overrides_tenc_with_a_key_or_with_none() {
    let unknown = KeyParameters { kid: Kid([9; 16]), iv: IvSource::PerSample8, ..PARAMETERS };
    let [sgpd, sbgp] = groups(&[KeyParameters::CLEAR, PARAMETERS], [2, 1]);
    let senc = Senc::new(false, 2, &IVS[0]).to_box();
    assert_eq!(decrypted(&plain(unknown, CLEAR[1], &[sgpd, sbgp, senc])), CLEAR);
}

#[test]
fn what_cannot_be_decrypted_is_refused_with_its_cause() {
    let short_iv = KeyParameters { iv: IvSource::PerSample8, ..PARAMETERS };
    let [sgpd, sbgp] = groups(&[PARAMETERS], [1, 2]);
    let saiz = Saiz::new(vec![16, 16]).to_box();
    let half_covered = [&IVS[0][..], &[0, 1, 0, 0, 0, 0, 0, 8]].concat().repeat(2);
    for (defaults, boxes, message) in [
        (PARAMETERS, vec![], "so nothing can decrypt them"),
        (PARAMETERS, vec![senc(&[])], "so nothing can decrypt them"),
        (PARAMETERS, vec![senc(&IVS[..1])], "it has 1 records for 2 samples"),
        (short_iv, vec![senc(&IVS)], "16 bytes follow the last field"),
        (PARAMETERS, vec![senc(&IVS), sgpd, sbgp], "'seig' group 0x2, which no 'sgpd' has"),
        (PARAMETERS, vec![saiz.clone()], "no 'saio' goes with it"),
        (
            PARAMETERS,
            vec![saiz.clone(), words(b"saio", &[0, 3, 8, 8, 8])],
            "3 offsets for 2 chunks",
        ),
        (PARAMETERS, vec![saiz, words(b"saio", &[0, 1, 9999])], "beyond the end of the file"),
        (
            PARAMETERS,
            vec![Senc::new(true, 2, &half_covered).to_box()],
            "add up to 8 bytes, but the sample has 16",
        ),
    ] {
        let error = decrypt(&plain(defaults, ENCRYPTED[1], &boxes)).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}
