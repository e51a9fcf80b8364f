//! Offsets and indexes after a rewrite.

use std::io::{self, Read, Seek, SeekFrom};

use scramcheck_reference::cenc::mp4::{FourCc, Movie, Mp4Box};
use scramcheck_reference::cenc::{self, Saio, Senc, TableProtection};

use crate::build::*;

/// Two tracks whose fragments have no offsets but that of the first run.
fn implied_offsets() -> [Mp4Box; 2] {
    let first = container(b"traf", [words(b"tfhd", &[0, 1]), words(b"trun", &[1, 1, 100])]);
    let second = container(b"traf", [words(b"tfhd", &[0, 2]), words(b"trun", &[0, 1])]);
    [container(b"moof", [first, second]), mdat(&[&CLEAR[0], &CLEAR[1]])]
}

#[test]
fn data_that_follows_another_tracks_is_still_found_and_saio_points_into_senc() {
    let clear = [fragmented_moov(&audio_entry(), 2).to_bytes(), file(&implied_offsets())].concat();
    assert_eq!(samples(&clear).0, CLEAR);
    let encrypted = encrypt(settings(), &clear).unwrap();
    assert_eq!(samples(&encrypted).0, ENCRYPTED);
    assert_eq!(samples(&decrypt(&encrypted).unwrap()).0, CLEAR);

    let movie = Movie::parse(&boxes(&encrypted, b"moov")[0]).unwrap();
    let moof = &boxes(&encrypted, b"moof")[0];
    for (table, iv) in movie.sample_tables(moof).unwrap().iter().zip(IV..) {
        let record = TableProtection::new(table).record_ranges().unwrap().unwrap().next().unwrap();
        assert_eq!(encrypted[record.start as usize..record.end as usize], iv.to_be_bytes());
    }
}

/// A file whose `sidx`, `ssix` and `mfra` say that its two fragments have these `moof` boxes.
pub(crate) fn indexed(moov_size: u32, moof_size: u32) -> [Mp4Box; 3] {
    let size = moof_size + 24;
    let ranges = [2, moof_size, 1 << 24 | 24];
    let ssix = words(b"ssix", &[&[0, 2][..], &ranges, &ranges].concat());
    let sidx = words(b"sidx", &[0, 1, 1, 0, ssix.size() as u32, 2, size, 1, 0, size, 1, 0]);
    let first = moov_size + (sidx.size() + ssix.size()) as u32;
    let tfra = words(b"tfra", &[0, 1, 0x3f, 2, 0, first, 1, 1, 1, 1, first + size, 1, 1, 1]);
    [sidx, ssix, container(b"mfra", [tfra])]
}

pub(crate) fn indexed_file() -> Vec<u8> {
    let moov = fragmented_moov(&audio_entry(), 1);
    let [sidx, ssix, mfra] = indexed(moov.size() as u32, 52);
    [file(&[moov, sidx, ssix]), file(&fragment(1)), file(&fragment(1)), mfra.to_bytes()].concat()
}

#[test]
fn indexes_measure_the_new_boxes() {
    let encrypted = encrypt(settings(), &indexed_file()).unwrap();
    let size = |kind| boxes(&encrypted, kind)[0].size() as u32;
    // saiz, saio and senc take 17, 20 and 32 bytes.
    assert_eq!(size(b"moof"), 52 + 69);
    for index in indexed(size(b"moov"), size(b"moof")) {
        assert_eq!(
            boxes(&encrypted, &index.kind.0)[0].to_bytes(),
            index.to_bytes(),
            "{}",
            index.kind
        );
    }
    assert_eq!(decrypt(&encrypted).unwrap(), indexed_file());
}

#[test]
fn compact_sizes_and_chunks_out_of_order_are_followed() {
    let mut tables = tables(0, &[24, 8]);
    tables[2] = words(b"stz2", &[0, 4, 2, 0xf300_0000]);
    let moov = container(b"moov", [trak(1, audio_entry(), tables)]);
    let encrypted = encrypt(settings(), &file(&[mdat(&[&CLEAR[1], &CLEAR[0]]), moov])).unwrap();
    assert_eq!(samples(&encrypted).0, [&ENCRYPTED[0][..15], &ENCRYPTED[1][..3]]);
}

/// `head`, and then zeros up to `size`.
struct Sparse {
    head: Vec<u8>,
    size: u64,
    position: u64,
}

impl Read for Sparse {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let head = self.head.get(self.position as usize..).unwrap_or_default();
        let len = head.chain(io::repeat(0)).take(self.size - self.position).read(buffer)?;
        self.position += len as u64;
        Ok(len)
    }
}

impl Seek for Sparse {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.position = match to {
            SeekFrom::Start(offset) => offset,
            SeekFrom::End(distance) => self.size.wrapping_add_signed(distance),
            SeekFrom::Current(distance) => self.position.wrapping_add_signed(distance),
        };
        Ok(self.position)
    }
}

#[test]
fn chunk_offsets_that_pass_4_gib_are_widened() {
    let last = u32::MAX - 16;
    let moov = container(b"moov", [trak(1, audio_entry(), tables(16, &[last]))]);
    let head = [&moov.to_bytes()[..], b"\0\0\0\0mdat"].concat();
    // The writer fills up soon after `moov`, which is all that matters here.
    let mut output = [0; 1000];
    let input = Sparse { head, size: u32::MAX.into(), position: 0 };
    let outcome = cenc::encrypt(settings(), input, &mut output[..]);
    assert!(matches!(outcome, Err(cenc::Error::Write(..))), "{outcome:?}");

    let new = &boxes(&output, b"moov")[0];
    let movie = Movie::parse(new).unwrap();
    let table = &movie.sample_tables(new).unwrap()[0];
    let offset = table.samples().next().unwrap().offset;
    assert!(offset > u32::MAX.into());
    assert_eq!(offset, u64::from(last) + new.size() - moov.size());
    let records = Senc::parse(table.parent.child(FourCc::SENC).unwrap()).unwrap().records_offset();
    let saio = Saio::parse(table.parent.child(FourCc::SAIO).unwrap()).unwrap();
    assert_eq!((saio.version, saio.offsets), (1, vec![records]));
}
