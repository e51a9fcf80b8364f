//! The components of the service, and their PIDs.

use scramcheck_core::capacity::Capacity;

use super::{RECEIVER, SCRAMBLER, case, clause};
use crate::model::coding;
use crate::model::coding::Coding;
use crate::model::dimension::{Aspects, Dimension, Knob, Leniency, Scale, Unit, Value};
use crate::model::scope::{Needs, Shows, Suits};
use crate::model::spec::{Amount, Trait};

/// DVB keeps the PIDs below for its tables.
const LOWEST: u32 = 0x0020;
const HIGHEST: u32 = 0x1FFE;

const fn pid(
    name: &'static str,
    of: Amount,
    plain: u32,
    easiest: u32,
    when: &'static str,
) -> Dimension {
    let scale = Scale { easiest: Some(easiest), ..Scale::new(plain, LOWEST..=HIGHEST, Unit::Hex) };
    Dimension::new(name, Knob::Amount(of, scale), clause::PIDS, when)
}

const fn lowest(name: &'static str, when: &'static str) -> Value {
    Value::new(name, LOWEST, when).claiming(Aspects::LOWEST_PID)
}

const fn highest(name: &'static str, when: &'static str) -> Value {
    Value::new(name, HIGHEST, when).claiming(Aspects::HIGHEST_PID)
}

const fn typed(name: &'static str, coding: &'static Coding, when: &'static str) -> Dimension {
    Dimension::new(name, Knob::Coding(coding), clause::PMT, when)
        .adding_component()
        .adding_bytes(coding.descriptors.len())
}

/// It would hide a fault that shows only where a service has no video.
const fn video(name: &'static str, coding: &'static Coding, when: &'static str) -> Dimension {
    typed(name, coding, when).touching(Aspects::VIDEO)
}

/// Subtitles and data are often left clear on purpose, so that other equipment can read them.
const fn data(name: &'static str, coding: &'static Coding, when: &'static str) -> Dimension {
    typed(name, coding, when).allowing(Leniency::MayStayClear)
}

pub(super) const ALL: &[Dimension] = &[
    pid("pid/pmt", Amount::PmtPid, 0x1000, 0x30, "the PMT is on certain PIDs").with(&[
        lowest("pid/lowest-pmt", "the PMT is on the lowest PID"),
        highest("pid/highest-pmt", "the PMT is on the highest PID"),
    ]),
    pid("pid/video", Amount::VideoPid, 0x100, 0x31, "the video is on certain PIDs")
        .with(&[
            lowest("pid/lowest-video", "the video is on the lowest PID"),
            highest("pid/highest-video", "the video is on the highest PID"),
            Value::new("pid/like-sync-byte", 0x0747, "the low byte of a PID is 0x47"),
        ])
        .touching(Aspects::VIDEO),
    pid("pid/audio", Amount::AudioPid, 0x101, 0x32, "the audio is on certain PIDs")
        .with(&[
            lowest("pid/lowest-audio", "the audio is on the lowest PIDs"),
            highest("pid/highest-audio", "the audio is on the highest PIDs"),
        ])
        .showing(Shows::Frames),
    pid("pid/ecm", Amount::EcmPid, 0x1E00, 0x50, "the ECMs are on certain PIDs")
        .with(&[
            lowest("pid/lowest-ecm", "the ECMs are on the lowest PID"),
            highest("pid/highest-ecm", "the ECMs are on the highest PID"),
        ])
        .only_for(RECEIVER)
        .under(Suits::Ecms),
    Dimension::new(
        "pid/taken",
        Knob::Amount(Amount::TakenPid, Scale::new(0x1E00, LOWEST..=HIGHEST, Unit::Hex)),
        clause::PIDS,
        "a component is on the PID that the scrambler takes for its ECMs",
    )
    .with(&[Value::new(
        case::TAKEN_PID,
        0x1E00,
        "a component is on the PID that the scrambler takes for its ECMs",
    )])
    .adding_component()
    .only_for(SCRAMBLER)
    .under(Suits::Ecms)
    .allowing(Leniency::Advisory("the PID of the ECMs may be a setting of the target")),
    Dimension::of(
        "pid/unlisted",
        Trait::UnlistedPid,
        clause::LEAVES_OTHERS,
        "the multiplex has a PID that no table lists",
    )
    .needing(Needs::Selection)
    .showing(Shows::Packets),
    video("type/mpeg2-video", &coding::MPEG2_VIDEO, "the service has MPEG-2 video (type 0x02)"),
    video("type/hevc", &coding::HEVC, "the service has HEVC video (type 0x24)"),
    video("type/vvc", &coding::VVC, "the service has VVC video (type 0x33)"),
    typed("type/mpeg1-audio", &coding::MPEG1_AUDIO, "the service has MPEG-1 audio (type 0x03)"),
    typed("type/mpeg2-audio", &coding::MPEG2_AUDIO, "the service has MPEG-2 audio (type 0x04)"),
    typed("type/aac-latm", &coding::AAC_LATM, "the service has AAC in LATM (type 0x11)"),
    typed("type/ac3", &coding::DVB_AC3, "the service has AC-3 as DVB signals it (type 0x06)"),
    typed("type/eac3", &coding::DVB_EAC3, "the service has E-AC-3 as DVB signals it (type 0x06)"),
    typed(
        "type/atsc-ac3",
        &coding::ATSC_AC3,
        "the service has AC-3 as ATSC signals it (type 0x81)",
    ),
    typed(
        "type/atsc-eac3",
        &coding::ATSC_EAC3,
        "the service has E-AC-3 as ATSC signals it (type 0x87)",
    ),
    typed("type/smpte-302m", &coding::SMPTE_302M, "the service has SMPTE 302M audio (type 0x06)"),
    data("type/teletext", &coding::TELETEXT, "the service has teletext (type 0x06)"),
    data("type/subtitles", &coding::SUBTITLES, "the service has DVB subtitles (type 0x06)"),
    data("type/scte-35", &coding::SCTE_35, "the service has SCTE 35 sections (type 0x86)"),
    data("type/private-data", &coding::PRIVATE_DATA, "the service has private data (type 0x06)"),
    data(
        "type/private-sections",
        &coding::PRIVATE_SECTIONS,
        "the service has private sections (type 0x05)",
    ),
    Dimension::of(
        "components/audio-first",
        Trait::AudioFirst,
        clause::PMT,
        "the PMT lists the video last, and the PIDs in falling order",
    )
    .touching(Aspects::VIDEO),
    Dimension::of(
        "components/sparse",
        Trait::SparseComponent,
        clause::ANY_RATE,
        "a component has only a few packets, and the first comes late",
    )
    .adding_component(),
    Dimension::of(
        "components/silent",
        Trait::SilentComponent,
        clause::ANY_RATE,
        "the PMT lists a component that has no packets",
    )
    .adding_component(),
    Dimension::of("components/radio", Trait::Radio, clause::PMT, "the service has no video")
        .claiming(Aspects::VIDEO)
        .showing(Shows::Frames),
    Dimension::of(
        "components/data-only",
        Trait::DataService,
        clause::PMT,
        "the service has only private data, and so no PCR",
    )
    .under(Suits::WithoutEcms)
    .claiming(Aspects::STREAM)
    .showing(Shows::Packets)
    .allowing(Leniency::MayDecline),
    Dimension::of(
        case::LOW_RATE,
        Trait::LowRate,
        clause::ANY_RATE,
        "the stream has a very low rate",
    )
    .claiming(Aspects::STREAM)
    .showing(Shows::Packets),
    Dimension::of(
        case::NO_NULL_PACKETS,
        Trait::NoNullPackets,
        clause::ANY_RATE,
        "the multiplex has no null packets",
    )
    .claiming(Aspects::SPARE_PACKETS),
    Dimension::of(
        "content/null-payloads",
        Trait::NullPayloads,
        clause::PIDS,
        "null packets have payloads and continuity counters that vary",
    )
    .claiming(Aspects::SPARE_PACKETS),
    Dimension::of(
        "content/variable-rate",
        Trait::VariableRate,
        clause::ANY_RATE,
        "the rate of the stream varies",
    )
    .bringing(&[case::NO_NULL_PACKETS])
    .needing(Needs::Pipe("a live link sends at a constant rate"))
    .claiming(Aspects::SPARE_PACKETS),
    Dimension::new(
        "capacity/components",
        Knob::Amount(Amount::Components, Scale::new(3, 3..=64, Unit::Counted("components"))),
        clause::CAPACITY,
        "the service has many components",
    )
    .with(&[Value::new("capacity/components", 40, "the service has 40 components")])
    .claiming(Aspects::STREAM)
    .showing(Shows::Packets)
    .allowing(Leniency::Capacity(Capacity::Components)),
];
