//! Where `run` and `check --clear` must come to different verdicts on a scrambler, and why. The
//! self-test holds them to the same verdict on every other fault.

use scramcheck_core::id::FaultId;
use scramcheck_core::suite::Divergence;
use scramcheck_reports::Verdict::{Fail, Inconclusive, Pass, Warn};

pub(crate) const ALL: &[Divergence] = &[
    Divergence {
        faults: &[FaultId("packets-leak")],
        run: Fail,
        check: Warn,
        reason: "DVB and ATIS let a stream mix clear and scrambled packets. Only a run knows that the \
                 scrambler was told to scramble them all.",
    },
    Divergence {
        faults: &[FaultId("nothing-scrambled")],
        run: Fail,
        check: Inconclusive,
        reason: "A capture in which nothing is scrambled may have been made before scrambling began.",
    },
    Divergence {
        faults: &[FaultId("reception-errors")],
        run: Fail,
        check: Warn,
        reason: "A pipe damages no packet, so in a run the target has done it. In a capture the link \
                 or the recorder may have.",
    },
    Divergence {
        faults: &[FaultId("other-services-touched")],
        run: Fail,
        check: Pass,
        reason: "A capture does not show which services its scrambler was told to leave alone.",
    },
    Divergence {
        faults: &[FaultId("csa-checksums-rewritten")],
        run: Warn,
        check: Fail,
        reason: "A run is not told the version of DVB-CSA, and version 1 may set the checksum bytes. \
                 A capture whose PMT signals version 2 says that it does not.",
    },
    Divergence {
        faults: &[FaultId("mode-ca-short-period")],
        run: Warn,
        check: Fail,
        reason: "A run requires only that the words change often enough. `check --crypto-period` holds \
                 each period to the setting.",
    },
    Divergence {
        faults: &[FaultId("key-list-skips-first")],
        run: Fail,
        check: Pass,
        reason: "A capture may begin at any key of a list.",
    },
    Divergence {
        faults: &[FaultId("tiny-payload-fatal")],
        run: Fail,
        check: Pass,
        reason: "A capture may end anywhere, and does not show that its scrambler has stopped.",
    },
    Divergence {
        faults: &[FaultId("empty-packet-dropped")],
        run: Fail,
        check: Pass,
        reason: "A multiplexer may replace a packet that holds only a PCR. A run also sends packets \
                 without payload that hold none.",
    },
    Divergence {
        faults: &[FaultId("biss-word-changes-too-soon"), FaultId("biss-word-changes-too-often")],
        run: Pass,
        check: Fail,
        reason: "A program is given one word for each stream. Only a device can be given another while \
        it runs, and the cases that do so are for devices.",
    },
    Divergence {
        faults: &[
            FaultId("ecm-of-other-system-rare"),
            FaultId("ecm-of-other-system-frozen"),
            FaultId("other-system-stays-on-one-key"),
            FaultId("cat-of-other-system-missing"),
        ],
        run: Pass,
        check: Warn,
        reason: "The alarms of monitoring probes are about a service on air, and a run leaves them out.",
    },
];
