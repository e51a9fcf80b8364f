//! Building files box by box, and looking at what became of them.

use std::collections::BTreeMap;
use std::io::Cursor;

use scramcheck_reference::cenc::mp4::{FourCc, Mp4Box, Source};
use scramcheck_reference::cenc::{self, AesKey, ContentKey, Error, Iv, Kid, SampleProtection};
use scramcheck_reference::cenc::{Scheme, Settings, TableProtection};

/// The key, counter, first plain blocks and their CTR encryption in NIST SP 800-38A, F.5.1.
pub(crate) const KEY: ContentKey = ContentKey {
    kid: Kid([1; 16]),
    key: AesKey(0x2b7e151628aed2a6abf7158809cf4f3c_u128.to_be_bytes()),
};
pub(crate) const IV: u128 = 0xf0f1f2f3f4f5f6f7f8f9fafbfcfdfeff;
pub(crate) const CLEAR: [[u8; 16]; 2] = [
    0x6bc1bee22e409f96e93d7e117393172a_u128.to_be_bytes(),
    0xae2d8a571e03ac9c9eb76fac45af8e51_u128.to_be_bytes(),
];
pub(crate) const ENCRYPTED: [[u8; 16]; 2] = [
    0x874d6191b620e3261bef6864990db6ce_u128.to_be_bytes(),
    0x9806f66b7970fdff8617187bb9fffdff_u128.to_be_bytes(),
];

pub(crate) fn settings() -> Settings {
    Settings::new(Scheme::Cenc, KEY, Iv::Full(IV.to_be_bytes()))
}

/// A box whose body is 32-bit words, with the version and flags as the first.
pub(crate) fn words(kind: &[u8; 4], words: &[u32]) -> Mp4Box {
    Mp4Box::new(FourCc(*kind), words.iter().flat_map(|word| word.to_be_bytes()).collect())
}

pub(crate) fn container<const N: usize>(kind: &[u8; 4], children: [Mp4Box; N]) -> Mp4Box {
    Mp4Box::container(FourCc(*kind), children.into())
}

pub(crate) fn mdat(parts: &[&[u8]]) -> Mp4Box {
    Mp4Box::new(FourCc::MDAT, parts.concat())
}

pub(crate) fn file(boxes: &[Mp4Box]) -> Vec<u8> {
    boxes.iter().flat_map(Mp4Box::to_bytes).collect()
}

pub(crate) fn audio_entry() -> Mp4Box {
    words(b"mp4a", &[0, 1, 0, 0, 0x2_0010, 0, 48_000 << 16])
}

/// A track whose unit of time is a second. `tables` follow `stsd` in its `stbl`.
pub(crate) fn trak(id: u32, entry: Mp4Box, tables: Vec<Mp4Box>) -> Mp4Box {
    let handler = if entry.data.len() == 78 { b"vide" } else { b"soun" };
    let mut stsd = words(b"stsd", &[0, 1]);
    stsd.children.push(entry);
    let stbl = Mp4Box::container(FourCc::STBL, [vec![stsd], tables].concat());
    let mdhd = words(b"mdhd", &[0, 0, 0, 1, 0, 0]);
    let hdlr = words(b"hdlr", &[0, 0, u32::from_be_bytes(*handler)]);
    let mdia = container(b"mdia", [mdhd, hdlr, container(b"minf", [stbl])]);
    container(b"trak", [words(b"tkhd", &[0, 0, 0, id, 0, 0]), mdia])
}

/// Tables for samples of `size` bytes and one second, each a chunk at one of `offsets`.
pub(crate) fn tables(size: u32, offsets: &[u32]) -> Vec<Mp4Box> {
    let count = offsets.len() as u32;
    vec![
        words(b"stts", &[0, 1, count, 1]),
        words(b"stsc", &[0, 1, 1, 1, 1]),
        words(b"stsz", &[0, size, count]),
        words(b"stco", &[&[0, count], offsets].concat()),
    ]
}

/// A `moov` for fragments of `tracks` tracks, whose samples have 16 bytes and last a second.
pub(crate) fn fragmented_moov(entry: &Mp4Box, tracks: u32) -> Mp4Box {
    let mut moov = container(b"moov", [words(b"mvhd", &[0, 0, 0, 1, 0])]);
    moov.children.extend((1..=tracks).map(|id| trak(id, entry.clone(), tables(0, &[]))));
    let defaults = (1..=tracks).map(|id| words(b"trex", &[0, id, 1, 1, 16, 0]));
    moov.children.push(Mp4Box::container(FourCc::MVEX, defaults.collect()));
    moov
}

/// A `moof` of `count` samples of track 1, and its `mdat`.
pub(crate) fn fragment(count: u32) -> [Mp4Box; 2] {
    let traf =
        container(b"traf", [words(b"tfhd", &[0x2_0000, 1]), words(b"trun", &[1, count, 60])]);
    [container(b"moof", [traf]), mdat(&vec![&CLEAR[0][..]; count as usize])]
}

pub(crate) fn encrypt(settings: Settings, file: &[u8]) -> Result<Vec<u8>, Error> {
    let mut output = Vec::new();
    cenc::encrypt(settings, Cursor::new(file), &mut output).map(|()| output)
}

pub(crate) fn decrypt(file: &[u8]) -> Result<Vec<u8>, Error> {
    let mut output = Vec::new();
    cenc::decrypt(BTreeMap::from([(KEY.kid, KEY.key)]), Cursor::new(file), &mut output)
        .map(|_| output)
}

/// The top-level boxes of one type.
pub(crate) fn boxes(file: &[u8], kind: &[u8; 4]) -> Vec<Mp4Box> {
    let mut source = Source::new(Cursor::new(file)).expect("bytes");
    let (mut found, mut next) = (Vec::new(), 0);
    while let Some(header) = source.header_at(next).expect("a box") {
        found.extend((header.kind.0 == *kind).then(|| source.load(&header).expect("a sound box")));
        next = header.end();
    }
    found
}

/// The bytes and the protection of each sample, table by table.
pub(crate) fn samples(file: &[u8]) -> (Vec<Vec<u8>>, Vec<Option<SampleProtection>>) {
    let mut source = Source::new(Cursor::new(file)).expect("bytes");
    let (moov, movie) = source.movie().expect("a movie");
    let mut found = Vec::new();
    let outcome = source.each_table(&moov, &movie, |source, table| {
        TableProtection::new(table).for_each(source, |sample, protection| {
            found.push((
                file[sample.offset as usize..][..sample.size as usize].to_vec(),
                protection,
            ));
            Ok(())
        })
    });
    assert_eq!(outcome, Ok(()));
    found.into_iter().unzip()
}
