//! Samples under each of the four schemes.

use scramcheck_reference::cenc::{
    AesKey, Iv, Kid, Pattern, SampleCipher, SampleProtection, Scheme, Subsample,
};
use scramcheck_vectors::body::cenc as body;
use scramcheck_vectors::{Body, Case, Validity};

use crate::cases::{array, case, hex, noise};

const KEY: &str = "2B7E151628AED2A6ABF7158809CF4F3C";
const SHORT_IV: &str = "A1B2C3D4E5F60718";
const FULL_IV: &str = "A1B2C3D4E5F60718 293A4B5C6D7E8F90";
/// Two blocks before the low half of the counter is zero again.
const WRAPPING_IV: &str = "A1B2C3D4E5F60718 FFFFFFFFFFFFFFFE";

const CTR: &[&str] = &["cenc/cipher/ctr", "j1006/6.2/ctr-operation"];
const WRAP: &[&str] = &["cenc/cipher/counter-wrap", "j1006/6.2/ctr-operation"];
const CBC: &[&str] = &["cenc/cipher/cbc", "j1006/6.2/cbc-operation"];
const PATTERN: &[&str] = &["cenc/cipher/pattern"];
const PATTERN_WRAP: &[&str] = &["cenc/cipher/counter-wrap", "cenc/cipher/pattern"];
const SUM: &[&str] = &["cenc/subsample/sum"];

/// Lengths around the edges of blocks.
const WHOLE_LENGTHS: [usize; 9] = [1, 15, 16, 17, 31, 32, 33, 160, 175];

/// The cases of one scheme, and what the next of them will have.
struct Series {
    scheme: Scheme,
    requirements: &'static [&'static str],
    iv: &'static str,
    pattern: (u8, u8),
    cases: Vec<Case>,
}

pub(super) fn cases(scheme: Scheme) -> Vec<Case> {
    let iv = if scheme.is_counter_mode() { SHORT_IV } else { FULL_IV };
    let mut series =
        Series { scheme, requirements: PATTERN, iv, pattern: (0, 0), cases: Vec::new() };
    match scheme {
        Scheme::Cenc => cenc(&mut series),
        Scheme::Cbc1 => cbc1(&mut series),
        Scheme::Cens => cens(&mut series),
        _ => cbcs(&mut series),
    }
    series.cases
}

fn cenc(series: &mut Series) {
    series.requirements = CTR;
    series.whole_samples("A last partial block left clear, or padded.");
    series.add(
        "subsamples/whole-blocks",
        &[(5, 32), (9, 48)],
        "The key stream restarted in each subsample.",
    );
    series.add(
        "subsamples/mid-block",
        &[(5, 21), (6, 7), (5, 40)],
        "The rest of a key stream block dropped at the end of a subsample.",
    );
    series.add(
        "subsamples/single-bytes",
        &[(5, 1), (5, 1), (5, 1), (5, 17)],
        "The counter stepped once for each subsample.",
    );
    series.add("subsamples/long-clear", &[(5, 16), (64, 16)], "Key stream spent on clear bytes.");
    series.add(
        "subsamples/clear-only",
        &[(7, 0), (5, 19), (6, 0)],
        "A subsample with no protected bytes taken as the end, or as all the rest.",
    );
    series.add(
        "subsamples/no-clear",
        &[(0, 20), (0, 20)],
        "A subsample with no clear bytes refused.",
    );
    series.add(
        "subsamples/all-clear",
        &[(40, 0)],
        "A sample with nothing protected encrypted whole.",
    );

    for (name, iv, requirements, catches) in [
        ("iv/sixteen-bytes", FULL_IV, CTR, "An IV size of 8 assumed."),
        ("iv/zero", "0000000000000000", CTR, "An IV of zeros taken for none."),
        (
            "iv/eight-bytes-of-ones",
            "FFFFFFFFFFFFFFFF",
            CTR,
            "An IV of 8 bytes put in the half that counts.",
        ),
        ("counter/carry-32", "A1B2C3D4E5F60718 00000000FFFFFFFE", CTR, "A counter of 32 bits."),
        (
            "counter/wrap",
            WRAPPING_IV,
            WRAP,
            "A counter of 128 bits, as most AES-CTR libraries have.",
        ),
        (
            "counter/wrap-all-ones",
            "FFFFFFFFFFFFFFFF FFFFFFFFFFFFFFFF",
            WRAP,
            "The high half wrapped to zero too.",
        ),
    ] {
        (series.iv, series.requirements) = (iv, requirements);
        series.add_whole(name, 70, catches);
    }
    series.iv = WRAPPING_IV;
    series.add(
        "counter/wrap-between-subsamples",
        &[(5, 32), (5, 21)],
        "A carry into the high half when the counter is set anew for a subsample.",
    );

    (series.iv, series.requirements) = (SHORT_IV, SUM);
    series.add_invalid(
        "subsamples/short-of-sample",
        &[(5, 32)],
        43,
        "A short last NAL unit left out of the subsamples.",
    );
    series.add_invalid(
        "subsamples/past-sample",
        &[(5, 32), (5, 16)],
        50,
        "Decryption beyond the end of the sample.",
    );
    series.add_invalid(
        "subsamples/sum-wraps",
        &[(5, u32::MAX), (5, 23)],
        32,
        "Subsamples added up in 32 bits.",
    );
}

fn cbc1(series: &mut Series) {
    series.requirements = CBC;
    series.whole_samples("A last partial block padded, stolen from or XORed, and not left clear.");
    series.add(
        "subsamples/one-chain",
        &[(5, 32), (9, 48)],
        "The chain restarted from the IV in each subsample, as under cbcs.",
    );
    series.add(
        "subsamples/single-blocks",
        &[(21, 16), (21, 16), (21, 16)],
        "The chain continued from the clear bytes before a block.",
    );
    series.add(
        "subsamples/clear-only",
        &[(7, 0), (5, 16), (6, 0), (5, 16)],
        "The chain lost over a subsample with no protected bytes.",
    );
}

fn cens(series: &mut Series) {
    series.whole_samples(
        "The last partial block of a sample with no pattern encrypted, as under cenc.",
    );
    series.patterns();
    series.pattern = (1, 9);
    series.add(
        "subsamples/counter-runs-on",
        &[(5, 176), (5, 176)],
        "The counter restarted in each subsample, or stepped over skipped blocks.",
    );
    series.add(
        "subsamples/pattern-restarts",
        &[(5, 48), (5, 176)],
        "The pattern carried from one subsample into the next.",
    );
    (series.iv, series.pattern, series.requirements) = (WRAPPING_IV, (1, 1), PATTERN_WRAP);
    series.add("counter/wrap", &[(5, 128)], "A counter of 128 bits.");
}

fn cbcs(series: &mut Series) {
    series.whole_samples(
        "The pattern 0:0 taken to mean that nothing is encrypted, or a partial block padded.",
    );
    series.patterns();
    series.pattern = (1, 9);
    series.add(
        "subsamples/chain-restarts",
        &[(5, 176), (5, 176)],
        "The chain carried from one subsample into the next, as under cbc1.",
    );
    series.add(
        "subsamples/pattern-restarts",
        &[(5, 53), (5, 181)],
        "The pattern carried from one subsample into the next.",
    );
    series.add(
        "subsamples/under-a-block",
        &[(5, 15), (5, 17)],
        "A protected range of less than a block encrypted.",
    );
    series.add(
        "subsamples/partial-crypt-block",
        &[(5, 175)],
        "A partial block encrypted because the pattern falls on it.",
    );
    series.iv = SHORT_IV;
    series.add(
        "iv/eight-bytes",
        &[(5, 176)],
        "A constant IV of 8 bytes refused, or not extended with zeros.",
    );
}

impl Series {
    fn whole_samples(&mut self, catches: &str) {
        for len in WHOLE_LENGTHS {
            self.add_whole(&format!("whole/len-{len:03}"), len, catches);
        }
    }

    fn patterns(&mut self) {
        for (pattern, blocks, catches) in [
            ((1, 9), 1, "A lone block left clear."),
            ((1, 9), 10, "A pattern that starts with its skipped blocks."),
            (
                (1, 9),
                11,
                "The last block left clear when it just fills the pattern, as in Sample-AES.",
            ),
            ((1, 9), 25, "Skipped blocks drawn into the chain or the count."),
            ((2, 8), 22, "The pattern 1:9 assumed."),
            ((5, 5), 13, "The blocks of an incomplete last pattern left clear."),
            ((9, 1), 21, "The two halves of the pattern swapped."),
            ((10, 0), 12, "A pattern that skips nothing mishandled."),
        ] {
            self.pattern = pattern;
            let name = format!("pattern/{}-{}-blocks-{blocks:02}", pattern.0, pattern.1);
            self.add(&name, &[(5, 16 * blocks)], catches);
        }
    }

    fn add_whole(&mut self, name: &str, len: usize, catches: &str) {
        self.push(name, &[], len, Validity::Valid, catches);
    }

    fn add(&mut self, name: &str, subsamples: &[(u16, u32)], catches: &str) {
        let len =
            subsamples.iter().map(|&(clear, protected)| usize::from(clear) + protected as usize);
        self.push(name, subsamples, len.sum(), Validity::Valid, catches);
    }

    fn add_invalid(&mut self, name: &str, subsamples: &[(u16, u32)], len: usize, catches: &str) {
        self.push(name, subsamples, len, Validity::Invalid, catches);
    }

    fn push(
        &mut self,
        name: &str,
        subsamples: &[(u16, u32)],
        len: usize,
        validity: Validity,
        catches: &str,
    ) {
        let id = format!("cenc/sample/{}/{name}", self.scheme);
        let (crypt, skip) = self.pattern;
        let protection = SampleProtection {
            scheme: self.scheme,
            kid: Kid::default(),
            pattern: Pattern::new(crypt, skip).expect("a pattern"),
            iv: Iv::new(&hex(self.iv)).expect("an IV"),
            subsamples: subsamples
                .iter()
                .map(|&(clear, protected)| Subsample { clear, protected })
                .collect(),
        };
        let clear = noise(&id, len);
        let mut encrypted = clear.clone();
        let outcome = SampleCipher::new(&AesKey(array(KEY))).encrypt(&protection, &mut encrypted);
        let sample = body::CencSample {
            scheme: match self.scheme {
                Scheme::Cenc => body::Scheme::Cenc,
                Scheme::Cbc1 => body::Scheme::Cbc1,
                Scheme::Cens => body::Scheme::Cens,
                _ => body::Scheme::Cbcs,
            },
            key: hex(KEY),
            iv: hex(self.iv),
            pattern: body::Pattern { crypt, skip },
            subsamples: subsamples
                .iter()
                .map(|&(clear, protected)| body::Subsample { clear, protected })
                .collect(),
            clear: clear.into(),
            encrypted: outcome.ok().map(|()| encrypted.into()),
        };
        let source = match validity {
            Validity::Invalid => "Made for this case",
            _ => "Reference implementation; recomputed with OpenSSL",
        };
        let mut case = case(&id, self.requirements, catches, source, Body::CencSample(sample));
        case.validity = validity;
        self.cases.push(case);
    }
}
