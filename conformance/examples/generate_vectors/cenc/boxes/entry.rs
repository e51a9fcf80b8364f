//! The boxes of a protected sample entry.

use scramcheck_vectors::body::Defect;
use scramcheck_vectors::body::cenc::{KeyParameters, Pattern, Sinf, Tenc};
use scramcheck_vectors::{Body, Case};

use super::{CENC, IV_8, IV_16, KID, NO_KID, Series, boxed, constant, per_sample};

pub(super) fn tenc() -> Vec<Case> {
    let mut series = Series::new("tenc", "cenc/tenc/parameters", Body::Tenc);
    let tenc = |version, defaults| Tenc { version, defaults };
    series.valid(
        "iv-8",
        &format!("00000000 0000 01 08 {KID}"),
        tenc(0, per_sample(8, KID)),
        "The KID in the byte order of a GUID.",
    );
    series.valid(
        "iv-16",
        &format!("00000000 0000 01 10 {KID}"),
        tenc(0, per_sample(16, KID)),
        "An IV size of 8 assumed.",
    );
    series.valid(
        "zero-kid",
        &format!("00000000 0000 01 08 {NO_KID}"),
        tenc(0, per_sample(8, NO_KID)),
        "The KID of zeros that key rotation may have refused.",
    );
    series.valid(
        "clear",
        &format!("00000000 0000 00 00 {NO_KID}"),
        tenc(0, per_sample(0, NO_KID)),
        "A constant IV looked for whenever the IV size is 0.",
    );
    let patterned = KeyParameters { pattern: Pattern { crypt: 1, skip: 9 }, ..per_sample(8, KID) };
    series.valid(
        "pattern",
        &format!("01000000 0019 01 08 {KID}"),
        tenc(1, patterned),
        "The halves of the pattern swapped.",
    );
    series.valid(
        "constant-iv",
        &format!("01000000 0019 01 00 {KID} 10 {IV_16}"),
        tenc(1, constant(IV_16, 1, 9)),
        "The constant IV not read.",
    );
    series.valid(
        "constant-iv-8",
        &format!("01000000 0000 01 00 {KID} 08 {IV_8}"),
        tenc(1, constant(IV_8, 0, 0)),
        "A constant IV of 16 bytes assumed.",
    );
    series.acceptable(
        "reserved-byte",
        &format!("00000000 0019 01 08 {KID}"),
        tenc(0, per_sample(8, KID)),
        "A pattern read from version 0, where the byte is reserved.",
    );
    series.invalid(
        "iv-12",
        &format!("00000000 0000 01 0C {KID}"),
        Defect::ForbiddenValue,
        "Any IV size taken.",
    );
    series.invalid(
        "protected-2",
        &format!("00000000 0000 02 08 {KID}"),
        Defect::ForbiddenValue,
        "A reserved value of isProtected taken as 1.",
    );
    series.invalid(
        "no-constant-iv",
        &format!("01000000 0019 01 00 {KID}"),
        Defect::Truncated,
        "Decryption with no IV at all.",
    );
    series.invalid(
        "constant-iv-4",
        &format!("01000000 0019 01 00 {KID} 04 A1B2C3D4"),
        Defect::ForbiddenValue,
        "Any size of constant IV taken.",
    );
    series.invalid(
        "version-2",
        &format!("02000000 0000 01 08 {KID}"),
        Defect::ForbiddenValue,
        "An unknown version read as a known one.",
    );
    series.cases
}

pub(super) fn sinf() -> Vec<Case> {
    let mut series = Series::new("sinf", "cenc/sinf/boxes", Body::Sinf);
    let (avc1, mp4a) = (boxed("frma", "61766331"), boxed("frma", "6D703461"));
    let schm = |scheme_type: &str| boxed("schm", &format!("00000000 {scheme_type} 00010000"));
    let (cenc, cbcs) = (schm(CENC), schm("63626373"));
    let schi = boxed("schi", &boxed("tenc", &format!("00000000 0000 01 08 {KID}")));
    let constant_schi =
        boxed("schi", &boxed("tenc", &format!("01000000 0000 01 00 {KID} 10 {IV_16}")));
    let sinf = |format: &str, scheme: &str, version, defaults| Sinf {
        original_format: format.into(),
        scheme_type: scheme.into(),
        scheme_version: 0x1_0000,
        tenc: Some(Tenc { version, defaults }),
    };
    let video = sinf("avc1", "cenc", 0, per_sample(8, KID));
    series.valid(
        "cenc-video",
        &format!("{avc1}{cenc}{schi}"),
        video.clone(),
        "The scheme version written as 1, not 1.0.",
    );
    series.valid(
        "cbcs-audio",
        &format!("{mp4a}{cbcs}{constant_schi}"),
        sinf("mp4a", "cbcs", 1, constant(IV_16, 0, 0)),
        "The scheme cenc assumed.",
    );
    series.acceptable(
        "other-order",
        &format!("{schi}{}{cenc}{avc1}", boxed("free", "")),
        video,
        "Boxes found by their place, not their type.",
    );
    series.invalid(
        "no-frma",
        &format!("{cenc}{schi}"),
        Defect::ForbiddenValue,
        "The original format guessed.",
    );
    series.invalid(
        "no-schm",
        &format!("{avc1}{schi}"),
        Defect::ForbiddenValue,
        "The scheme guessed.",
    );
    series.invalid(
        "no-tenc",
        &format!("{avc1}{cenc}{}", boxed("schi", "")),
        Defect::ForbiddenValue,
        "Decryption with no KID or IV size.",
    );
    series.invalid(
        "child-too-long",
        &format!("{avc1}{cenc} 00000030 73636869"),
        Defect::Truncated,
        "A box read beyond its parent.",
    );
    series.cases
}
