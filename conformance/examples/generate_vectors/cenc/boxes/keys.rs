//! The boxes that name and deliver keys.

use scramcheck_vectors::body::Defect;
use scramcheck_vectors::body::cenc::{GroupRun, KeyParameters, Pssh, SeigGroups, SeigRuns};
use scramcheck_vectors::{Body, Case};

use super::{IV_16, KID, NO_KID, Series, constant, per_sample};
use crate::cases::hex;

const NEXT_KID: &str = "F0E1D2C3B4A5968778695A4B3C2D1E0F";
const COMMON_SYSTEM: &str = "1077EFECC0B24D02ACE33C1E52E2FB4B";
const OTHER_SYSTEM: &str = "0123456789ABCDEF0123456789ABCDEF";
const SEIG: &str = "73656967";

pub(super) fn sgpd() -> Vec<Case> {
    let mut series = Series::new("sgpd", "cenc/seig/groups", Body::SeigGroups);
    let groups =
        |entries: &[KeyParameters]| SeigGroups { default_group: 0, entries: entries.into() };
    let (first, second) = (format!("0000 01 08 {KID}"), format!("0000 01 10 {NEXT_KID}"));
    let (with_iv, clear) = (format!("0019 01 00 {KID} 10 {IV_16}"), format!("0000 00 00 {NO_KID}"));
    let two = groups(&[per_sample(8, KID), per_sample(16, NEXT_KID)]);
    series.valid(
        "two-keys",
        &format!("01000000 {SEIG} 00000014 00000002 {first} {second}"),
        two.clone(),
        "Only the first group read, or its IV size used for all.",
    );
    series.valid(
        "constant-iv",
        &format!("01000000 {SEIG} 00000025 00000001 {with_iv}"),
        groups(&[constant(IV_16, 1, 9)]),
        "Entries of 20 bytes assumed.",
    );
    series.valid(
        "own-lengths",
        &format!("01000000 {SEIG} 00000000 00000002 00000014 {clear} 00000025 {with_iv}"),
        groups(&[per_sample(0, NO_KID), constant(IV_16, 1, 9)]),
        "The length before each entry not read.",
    );
    let with_default = SeigGroups { default_group: 2, ..two.clone() };
    series.valid(
        "default-group",
        &format!("02000000 {SEIG} 00000014 00000002 00000002 {first} {second}"),
        with_default,
        "The default group of version 2 taken for the count.",
    );
    series.acceptable(
        "version-0",
        &format!("00000000 {SEIG} 00000002 {first} {second}"),
        two,
        "A default length looked for in version 0.",
    );
    series.invalid(
        "length-without-iv",
        &format!("01000000 {SEIG} 00000014 00000001 {with_iv}"),
        Defect::Truncated,
        "A length that leaves out the constant IV.",
    );
    series.invalid(
        "count-too-high",
        &format!("01000000 {SEIG} 00000014 00000002 {first}"),
        Defect::Truncated,
        "Entries read beyond the box.",
    );
    series.cases
}

pub(super) fn sbgp() -> Vec<Case> {
    let mut series = Series::new("sbgp", "cenc/seig/groups", Body::SeigRuns);
    let runs = |runs: &[(u32, u32)]| SeigRuns {
        runs: runs.iter().map(|&(sample_count, group)| GroupRun { sample_count, group }).collect(),
    };
    series.valid(
        "fragment-local",
        &format!("00000000 {SEIG} 00000001 00000032 00010001"),
        runs(&[(50, 0x1_0001)]),
        "The group number cut to 16 bits, so that the track's group is used.",
    );
    series.valid(
        "three-runs",
        &format!("00000000 {SEIG} 00000003 00000019 00000000 00000032 00000001 00000001 00000002"),
        runs(&[(25, 0), (50, 1), (1, 2)]),
        "Group 0, which means tenc, taken for the first group.",
    );
    series.acceptable(
        "version-1",
        &format!("01000000 {SEIG} 00000000 00000001 00000032 00000001"),
        runs(&[(50, 1)]),
        "grouping_type_parameter taken for the count.",
    );
    series.invalid(
        "count-too-high",
        &format!("00000000 {SEIG} 00000002 00000032 00000001"),
        Defect::Truncated,
        "Runs read beyond the box.",
    );
    series.cases
}

pub(super) fn pssh() -> Vec<Case> {
    let mut series = Series::new("pssh", "cenc/pssh/layout", Body::Pssh);
    let pssh = |system, kids: Option<&[&str]>, data| Pssh {
        system_id: hex(system),
        kids: kids.map(|kids| kids.iter().map(|kid| hex(kid)).collect()),
        data: hex(data),
    };
    let two_kids = format!("{COMMON_SYSTEM} 00000002 {KID} {NEXT_KID} 00000000");
    series.valid(
        "version-0",
        &format!("00000000 {OTHER_SYSTEM} 00000003 C0FFEE"),
        pssh(OTHER_SYSTEM, None, "C0FFEE"),
        "A list of KIDs looked for in version 0.",
    );
    series.valid(
        "version-1",
        &format!("01000000 {two_kids}"),
        pssh(COMMON_SYSTEM, Some(&[KID, NEXT_KID]), ""),
        "Only the first KID read, or empty data refused.",
    );
    series.valid(
        "kid-and-data",
        &format!("01000000 {OTHER_SYSTEM} 00000001 {KID} 00000003 C0FFEE"),
        pssh(OTHER_SYSTEM, Some(&[KID]), "C0FFEE"),
        "The data dropped when there are KIDs.",
    );
    series.valid(
        "no-kids",
        &format!("01000000 {OTHER_SYSTEM} 00000000 00000003 C0FFEE"),
        pssh(OTHER_SYSTEM, Some(&[]), "C0FFEE"),
        "The count of KIDs left out when it is 0.",
    );
    series.invalid(
        "version-1-marked-0",
        &format!("00000000 {two_kids}"),
        Defect::TooLong,
        "A box with KIDs that is marked as version 0.",
    );
    series.invalid(
        "version-0-marked-1",
        &format!("01000000 {OTHER_SYSTEM} 00000003 C0FFEE"),
        Defect::Truncated,
        "A box without KIDs that is marked as version 1.",
    );
    series.invalid(
        "data-cut",
        &format!("00000000 {OTHER_SYSTEM} 00000004 C0FFEE"),
        Defect::Truncated,
        "Data read beyond the box.",
    );
    series.invalid(
        "kid-count-wraps",
        &format!("01000000 {COMMON_SYSTEM} 10000000 00000000"),
        Defect::Truncated,
        "The size of the list worked out in 32 bits.",
    );
    series.invalid(
        "version-2",
        &format!("02000000 {two_kids}"),
        Defect::ForbiddenValue,
        "An unknown version read as version 1.",
    );
    series.cases
}
