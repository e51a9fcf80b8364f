//! The boxes that hold and locate the records of samples.

use scramcheck_vectors::body::Defect;
use scramcheck_vectors::body::cenc::{Saio, Saiz, SampleRecord, Senc, SencRecords, Subsample};
use scramcheck_vectors::{Body, Case};

use super::{CENC, IV_8, IV_16, Series};
use crate::cases::hex;

pub(super) fn senc() -> Vec<Case> {
    let with_iv = |iv_size| -> Box<dyn Fn(_) -> _> {
        Box::new(move |encoding| Body::Senc(Senc { iv_size, encoding }))
    };
    let mut series = Series {
        kind: "senc",
        requirement: "cenc/aux/layout",
        body: with_iv(8),
        cases: Vec::new(),
    };
    let senc = |has_subsamples, records: &[(&str, &[(u16, u32)])]| {
        let records = records.iter().map(|(iv, subsamples)| SampleRecord {
            iv: hex(iv),
            subsamples: subsamples
                .iter()
                .map(|&(clear, protected)| Subsample { clear, protected })
                .collect(),
        });
        SencRecords { has_subsamples, records: records.collect() }
    };
    let next = "A1B2C3D4E5F60719";
    series.valid(
        "iv-only",
        &format!("00000000 00000002 {IV_8} {next}"),
        senc(false, &[(IV_8, &[]), (next, &[])]),
        "Records that hold only an IV refused.",
    );
    series.valid(
        "subsamples",
        &format!(
            "00000002 00000002 {IV_8} 0002 0025 00001000 0007 00000020 {next} 0001 0009 00000130"
        ),
        senc(true, &[(IV_8, &[(0x25, 0x1000), (7, 0x20)]), (next, &[(9, 0x130)])]),
        "All records taken to be of one size.",
    );
    series.valid(
        "long-clear-run",
        &format!("00000002 00000001 {IV_8} 0002 FFFF 00000000 1171 00010000"),
        senc(true, &[(IV_8, &[(0xFFFF, 0), (0x1171, 0x1_0000)])]),
        "A clear run of 70,000 bytes cut to 16 bits, or its length read as signed.",
    );
    series.invalid(
        "iv-16-read-as-8",
        &format!("00000000 00000001 {IV_16}"),
        Defect::TooLong,
        "IVs of another size than tenc declares.",
    );
    series.invalid(
        "count-too-high",
        &format!("00000000 FFFFFFFF {IV_8}"),
        Defect::Truncated,
        "Memory reserved for the declared count.",
    );
    series.invalid(
        "subsamples-cut",
        &format!("00000002 00000001 {IV_8} 0002 0025 00001000"),
        Defect::Truncated,
        "Subsamples read beyond the box.",
    );
    series.body = with_iv(16);
    series.valid(
        "iv-16",
        &format!("00000002 00000001 {IV_16} 0001 0005 00000010"),
        senc(true, &[(IV_16, &[(5, 16)])]),
        "An IV size of 8 assumed.",
    );
    series.body = with_iv(0);
    series.valid(
        "constant-iv-video",
        "00000002 00000001 0001 0009 00000133",
        senc(true, &[("", &[(9, 0x133)])]),
        "An IV read where there is none.",
    );
    series.valid(
        "constant-iv-audio",
        "00000000 00000002",
        senc(false, &[("", &[]), ("", &[])]),
        "Empty records refused.",
    );
    series.valid("no-records", "00000000 00000000", senc(false, &[]), "An empty box refused.");
    series.cases
}

pub(super) fn saiz() -> Vec<Case> {
    let mut series = Series::new("saiz", "cenc/aux/agreement", Body::Saiz);
    let saiz = |default_size, sample_count, sizes| Saiz {
        aux_info_type: None,
        default_size,
        sample_count,
        sizes: hex(sizes),
    };
    series.valid(
        "default-size",
        "00000000 08 0000005E",
        saiz(8, 94, ""),
        "A table looked for beside a default size.",
    );
    series.valid(
        "table",
        "00000000 00 00000003 16 00 FA",
        saiz(0, 3, "16 00 FA"),
        "Sizes read as signed, or a size of 0 refused.",
    );
    let typed = Saiz { aux_info_type: Some("cenc".into()), ..saiz(16, 2, "") };
    series.valid(
        "typed",
        &format!("00000001 {CENC} 00000000 10 00000002"),
        typed,
        "The flag for aux_info_type ignored.",
    );
    series.invalid(
        "table-cut",
        "00000000 00 00000003 16 10",
        Defect::Truncated,
        "Sizes read beyond the box.",
    );
    series.invalid(
        "default-and-table",
        "00000000 10 00000002 16 10",
        Defect::TooLong,
        "A table written beside a default size, which readers then take.",
    );
    series.cases
}

pub(super) fn saio() -> Vec<Case> {
    let mut series = Series::new("saio", "cenc/aux/agreement", Body::Saio);
    let saio =
        |version, offsets: &[u64]| Saio { version, aux_info_type: None, offsets: offsets.into() };
    series.valid(
        "one-offset",
        "00000000 00000001 000001A5",
        saio(0, &[0x1A5]),
        "The count taken for the offset.",
    );
    series.valid(
        "offset-per-run",
        "00000000 00000002 00000400 80000000",
        saio(0, &[0x400, 0x8000_0000]),
        "Only the first offset read, or offsets read as signed.",
    );
    series.valid(
        "version-1",
        "01000000 00000001 00000001000001A5",
        saio(1, &[0x1_0000_01A5]),
        "Offsets beyond 4 GiB cut to 32 bits.",
    );
    let typed = Saio { aux_info_type: Some("cenc".into()), ..saio(0, &[0x1A5]) };
    series.valid(
        "typed",
        &format!("00000001 {CENC} 00000000 00000001 000001A5"),
        typed,
        "The flag for aux_info_type ignored.",
    );
    series.invalid(
        "table-cut",
        "01000000 00000001 000001A5",
        Defect::Truncated,
        "An offset of 32 bits in version 1.",
    );
    series.cases
}
