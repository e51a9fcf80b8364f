//! Damaged files, and files that declare more than they hold.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::sync::Arc;
use std::time::Duration;

use scramcheck_reference::cenc::mp4::{Mp4Box, Source, TrackId};
use scramcheck_reference::cenc::{Encrypter, Error, dash};

use crate::build::*;
use crate::{offsets, video};

fn refusal(file: &[u8]) -> String {
    encrypt(settings(), file).expect_err("a refusal").to_string()
}

fn with_traf<const N: usize>(boxes: [Mp4Box; N]) -> Vec<u8> {
    let moof = container(b"moof", [container(b"traf", boxes)]);
    file(&[fragmented_moov(&audio_entry(), 1), moof, mdat(&[&[0; 400]])])
}

#[test]
fn declared_counts_and_places_are_refused_at_once() {
    let tfhd = || words(b"tfhd", &[0x2_0000, 1]);
    let run = |count, offset| words(b"trun", &[1, count, offset]);
    let nested = (0..20).fold(container(b"trak", []), |inner, _| container(b"moov", [inner]));
    for (file, message) in [
        (Vec::new(), "not an MP4 file"),
        (vec![0x47; 188], "not an MP4 file"),
        (file(&fragment(1)), "there is no 'moov' box"),
        (nested.to_bytes(), "the depth of boxes at byte 128 is over the limit of 16"),
        (with_traf([tfhd(), run(u32::MAX, 60)]), "the number of samples at byte"),
        (with_traf([tfhd(), run(8_000_000, 60)]), "beyond the end of the file"),
        (with_traf([words(b"tfhd", &[0x10, 1, 0]), run(8_000_000, 60)]), "have no size"),
        (with_traf([tfhd(), run(25, 100), run(25, 100), run(25, 100)]), "so they overlap"),
        (with_traf([tfhd(), run(1, 80), run(1, 88)]), "it overlaps another sample"),
        (with_traf([tfhd(), run(1, 0)]), "not within one 'mdat' box"),
        (with_traf([words(b"tfhd", &[0, 7]), run(1, 60)]), "track 7 has no 'trak'"),
        (
            with_traf([words(b"tfhd", &[2, 1, 2]), run(1, 64)]),
            "names sample entry 2, but 'stsd' has 1",
        ),
    ] {
        let refusal = refusal(&file);
        assert!(refusal.contains(message), "{message}: {refusal}");
    }
}

#[test]
fn a_track_that_stays_clear_must_have_its_sample_entries_too() {
    let mut settings = settings();
    settings.keys = Arc::new(BTreeMap::from([(TrackId(2), vec![KEY])]));
    let traf = container(b"traf", [words(b"tfhd", &[2, 1, 2]), words(b"trun", &[1, 1, 64])]);
    let boxes =
        [fragmented_moov(&audio_entry(), 2), container(b"moof", [traf]), mdat(&[&CLEAR[0]])];
    let refusal = encrypt(settings, &file(&boxes)).unwrap_err().to_string();
    assert!(refusal.contains("names sample entry 2"), "{refusal}");
}

/// Every way to cut the file short, and several values for each byte.
fn damaged(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let changed = (0..file.len()).flat_map(move |place| {
        [0, 1, 0x80, 0xff].map(|value| [&file[..place], &[value], &file[place + 1..]].concat())
    });
    changed.chain((0..file.len()).map(|len| file[..len].to_vec()))
}

fn package(file: &[u8]) -> Result<(), Error> {
    let (mut source, encrypter) = (Source::new(Cursor::new(file))?, Encrypter::new(settings())?);
    dash::write(&mut source, encrypter, Duration::from_secs(1), &mut |_, _| Ok(())).map(drop)
}

#[test]
fn damage_gives_an_error_or_a_file_that_decrypts() {
    for sound in [
        offsets::indexed_file(),
        video::h264_file(&video::H264_SLICES.map(|(unit, _)| unit)),
        video::h265_file(),
    ] {
        let mut refused = 0;
        for file in damaged(&sound) {
            match encrypt(settings(), &file) {
                Ok(encrypted) => {
                    assert_eq!(decrypt(&encrypted).err(), None, "{}", hex::encode(file))
                }
                Err(_) => refused += 1,
            }
        }
        assert!(refused > sound.len());
        assert!(damaged(&sound).filter(|file| package(file).is_err()).count() > sound.len());
        let encrypted = encrypt(settings(), &sound).unwrap();
        assert!(damaged(&encrypted).filter(|file| decrypt(file).is_err()).count() > sound.len());
    }
}
