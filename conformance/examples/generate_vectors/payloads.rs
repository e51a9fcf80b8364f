//! The three payload ciphers: every length, both parities, edge keys and data, and chaining.

use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::ts::MAX_PAYLOAD;
use scramcheck_vectors::body::{Cipher, PacketPayload, Parity, Payload};
use scramcheck_vectors::{Body, Case, Hex, Validity, VectorFile};

use crate::cases::{case, hex, noise};

/// What a payload of some length exercises.
struct Shape {
    name: &'static str,
    requirements: &'static [&'static str],
    catches: &'static str,
}

/// The cases of one cipher. Most share two keys, as each further key costs a start of the target.
pub(crate) struct Family {
    cipher: Cipher,
    algorithm: Algorithm,
    source: &'static str,
    even_key: &'static str,
    odd_key: &'static str,
    edge_keys: &'static [EdgeKey],
    /// The lengths on either side of each change of shape.
    boundaries: &'static [usize],
    shape: fn(usize) -> Shape,
    header_clear: &'static str,
    chain_restart: &'static str,
}

/// A name, a key and what it catches.
type EdgeKey = (&'static str, &'static str, &'static str);

const ZERO_KEY: &str = "A key of zeros taken to mean that there is no key.";
const SIGNED_KEY: &str = "Key bytes read as signed numbers.";

const AES_EDGE_KEYS: &[EdgeKey] = &[
    ("zeros", "00000000000000000000000000000000", ZERO_KEY),
    ("ones", "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF", SIGNED_KEY),
    (
        "last-bit",
        "00000000000000000000000000000001",
        "A key that loses its leading zeros, or ends at its first zero byte.",
    ),
];

const IDSA: Family = Family {
    cipher: Cipher::Idsa,
    algorithm: Algorithm::Idsa,
    source: "Reference implementation; recomputed with OpenSSL",
    even_key: "2B7E151628AED2A6ABF7158809CF4F3C",
    odd_key: "0123456789ABCDEFFEDCBA9876543210",
    edge_keys: AES_EDGE_KEYS,
    boundaries: &[7, 15, 16, 17, 176, 183, 184],
    shape: |len| match len {
        ..16 => Shape {
            name: "solitary",
            requirements: &["idsa/3.1.5/solitary", "idsa/3.1.3/zero-iv"],
            catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV.",
        },
        _ if len % 16 == 0 => Shape {
            name: "full-blocks",
            requirements: &["idsa/3.1.2/full-blocks", "idsa/3.1.3/zero-iv"],
            catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue.",
        },
        _ => Shape {
            name: "residual",
            requirements: &["idsa/3.1.2/residual"],
            catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block.",
        },
    },
    header_clear: "idsa/3.1/header-clear",
    chain_restart: "idsa/2.1.1.2/chain-restart",
};

pub(crate) const CSA: Family = Family {
    cipher: Cipher::Csa,
    algorithm: Algorithm::Csa,
    source: "Reference implementation; recomputed with libdvbcsa",
    even_key: "A13DBC9A42908F61",
    odd_key: "0123456989ABCD01",
    edge_keys: &[("zeros", "0000000000000000", ZERO_KEY), ("ones", "FFFFFFFDFFFFFFFD", SIGNED_KEY)],
    boundaries: &[7, 8, 9, 16, 176, 183, 184],
    shape: |len| match len {
        ..8 => Shape {
            name: "short",
            requirements: &["csa/cipher/short-payload"],
            catches: "A payload under 8 bytes altered or refused.",
        },
        _ if len % 8 == 0 => Shape {
            name: "full-blocks",
            requirements: &["csa/cipher/payload"],
            catches: "The block or the stream layer missing, or blocks chained forwards.",
        },
        _ => Shape {
            name: "residual",
            requirements: &["csa/cipher/payload"],
            catches: "The last 1 to 7 bytes left out of the stream layer.",
        },
    },
    header_clear: "mpeg2/2.4.3/header-clear",
    chain_restart: "csa/cipher/payload",
};

pub(crate) const CISSA: Family = Family {
    cipher: Cipher::Cissa,
    algorithm: Algorithm::Cissa,
    shape: |len| {
        let (name, catches) = match len {
            ..16 => ("short", "A payload under 16 bytes altered or refused."),
            _ if len % 16 == 0 => ("full-blocks", "ECB for CBC, or another IV than DVB-CISSA's."),
            _ => (
                "residual",
                "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear.",
            ),
        };
        Shape { name, requirements: &["cissa/cipher/payload"], catches }
    },
    header_clear: "mpeg2/2.4.3/header-clear",
    chain_restart: "cissa/cipher/payload",
    ..IDSA
};

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let mut csa_edges = CSA.edges();
    csa_edges.push(csa_without_checksums());
    let file = |name, description, cases| (name, VectorFile::new(description, cases));
    vec![
        file("idsa/lengths.yaml", "ATIS IDSA: every payload length.", IDSA.lengths()),
        file(
            "idsa/edges.yaml",
            "ATIS IDSA: the odd key, edge keys and data, and chaining.",
            IDSA.edges(),
        ),
        file("csa/lengths.yaml", "DVB-CSA: every payload length.", CSA.lengths()),
        file(
            "csa/edges.yaml",
            "DVB-CSA: the odd key, edge keys and data, and chaining.",
            csa_edges,
        ),
        file("cissa/lengths.yaml", "DVB-CISSA: every payload length.", CISSA.lengths()),
        file(
            "cissa/edges.yaml",
            "DVB-CISSA: the odd key, edge keys and data, and chaining.",
            CISSA.edges(),
        ),
    ]
}

/// Version 2 uses all 64 bits as given. Version 1 may overwrite two bytes, which is no failure.
fn csa_without_checksums() -> Case {
    let id = "csa/edge-key/no-checksums";
    let mut payload = CSA.payload(hex("0123456789ABCDEF"), Parity::Even, [noise(id, MAX_PAYLOAD)]);
    payload.profiles = vec!["csa".into()];
    let catches =
        "Bytes 3 and 7 of a control word overwritten with checksums, which only version 1 allows.";
    let mut case = CSA.case(id, &["csa/cipher/payload"], catches, payload);
    case.validity = Validity::Acceptable;
    case
}

impl Family {
    /// The `clear` payloads with their scrambled forms.
    pub(crate) fn payload(
        &self,
        key: Hex,
        parity: Parity,
        clear: impl IntoIterator<Item = Vec<u8>>,
    ) -> Payload {
        let cipher = Key::new(&key)
            .and_then(|key| self.algorithm.keyed(&key))
            .expect("a key of this cipher");
        let packets = clear.into_iter().map(|clear| {
            let mut scrambled = clear.clone();
            cipher.scramble(&mut scrambled);
            PacketPayload { clear: clear.into(), scrambled: scrambled.into() }
        });
        Payload::new(self.cipher, key, parity, packets.collect())
    }

    pub(crate) fn case(
        &self,
        id: &str,
        requirements: &[&str],
        catches: &str,
        payload: Payload,
    ) -> Case {
        case(id, requirements, catches, self.source, Body::Payload(payload))
    }

    fn under_shared_key(
        &self,
        parity: Parity,
        clear: impl IntoIterator<Item = Vec<u8>>,
    ) -> Payload {
        let key = if parity == Parity::Even { self.even_key } else { self.odd_key };
        self.payload(hex(key), parity, clear)
    }

    fn lengths(&self) -> Vec<Case> {
        let mut cases = vec![self.no_payload("len-000", Parity::Even)];
        for len in 1..=MAX_PAYLOAD {
            let Shape { name, requirements, catches } = (self.shape)(len);
            let id = format!("{}/{name}/len-{len:03}", self.cipher);
            let payload = self.under_shared_key(Parity::Even, [noise(&id, len)]);
            cases.push(self.case(&id, requirements, catches, payload));
        }
        cases
    }

    fn no_payload(&self, name: &str, parity: Parity) -> Case {
        let id = format!("{}/no-payload/{name}", self.cipher);
        let catches = "A packet with only an adaptation field altered or refused.";
        self.case(&id, &[self.header_clear], catches, self.under_shared_key(parity, [Vec::new()]))
    }

    fn edges(&self) -> Vec<Case> {
        let mut cases = vec![self.no_payload("odd-key", Parity::Odd)];
        cases.extend(self.boundaries.iter().map(|&len| self.odd_key(len)));
        cases.extend(self.edge_keys.iter().map(|edge| self.edge_key(edge)));
        cases.extend(self.edge_data());
        cases.extend([12, 176, 181, 184].map(|len| self.chain_restart(len)));
        cases
    }

    fn odd_key(&self, len: usize) -> Case {
        let id = format!("{}/odd-key/len-{len:03}", self.cipher);
        let requirements = [(self.shape)(len).requirements[0], "dvb/5.1/scrambling-control"];
        let catches = "The even key used on packets that are marked odd.";
        self.case(
            &id,
            &requirements,
            catches,
            self.under_shared_key(Parity::Odd, [noise(&id, len)]),
        )
    }

    fn edge_key(&self, (name, key, catches): &EdgeKey) -> Case {
        let id = format!("{}/edge-key/{name}", self.cipher);
        let payload = self.payload(hex(key), Parity::Even, [noise(&id, MAX_PAYLOAD)]);
        self.case(&id, &[self.whole_blocks()], catches, payload)
    }

    fn edge_data(&self) -> [Case; 4] {
        [
            ("ones", vec![0xFF], "A payload of 0xFF taken for stuffing."),
            ("sync-bytes", vec![0x47], "A payload of 0x47 taken for the start of a packet."),
            (
                "text-controls",
                b"\r\n\x1A\0\n".to_vec(),
                "A stream read or written in text mode, or as a C string.",
            ),
            (
                "equal-blocks",
                noise("equal-blocks", 8),
                "Blocks scrambled one by one, so that equal ones stay equal.",
            ),
        ]
        .map(|(name, pattern, catches)| {
            let id = format!("{}/edge-data/{name}", self.cipher);
            let clear = pattern.into_iter().cycle().take(MAX_PAYLOAD).collect();
            self.case(
                &id,
                &[self.whole_blocks()],
                catches,
                self.under_shared_key(Parity::Even, [clear]),
            )
        })
    }

    /// The packets have one length, so that a bug at another length does not show here.
    fn chain_restart(&self, len: usize) -> Case {
        let id = format!("{}/chain-restart/len-{len:03}", self.cipher);
        let clear = (0..3).map(|packet| noise(&format!("{id} {packet}"), len));
        let catches = "Cipher state carried from one packet into the next.";
        self.case(&id, &[self.chain_restart], catches, self.under_shared_key(Parity::Even, clear))
    }

    fn whole_blocks(&self) -> &'static str {
        (self.shape)(16).requirements[0]
    }
}
