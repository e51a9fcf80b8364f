//! Faults of BISS-CA.

use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_core::id::{FaultId, RuleId};
use scramcheck_core::profile::Profile;
use scramcheck_reference::biss::ca::{
    Ecm, Emm, FormatError, Item, Ladder, PublicKey, Sealed, Session, SessionData, SessionKey,
};
use scramcheck_reference::ts::{
    CaDescriptor, Descriptor, DescriptorTag, NULL_PACKET, Packet, Parity, Pid, Section, Version,
    crc32,
};

use super::builder::MutantBuilder;
use super::fault::{BOTH_ROLES, DESCRAMBLER, Fault, Filter, Form, SCRAMBLER};
use super::stage;
use crate::rules::biss_ca::mistakes::{self, Padding};
use crate::symptom;
use crate::system::profile;

const BISS_CA: &[Profile] = &[profile::BISS_CA];
const DESCRIPTOR: &str = "biss-ca/signalling/ca-descriptor";
const CAT: &str = "biss-ca/signalling/cat";
const SESSION: &str = "biss-ca/signalling/session";
const CIPHER: &str = "biss-ca/signalling/cipher";
const ECM: &str = "biss-ca/ecm/layout";
const EMM: &str = "biss-ca/emm/layout";
const OTHER_FORMS: &str = "biss-ca/emm/other-forms";
const KEY_ID: &str = "biss-ca/ladder/key-id";
const DATA: &str = "biss-ca/ladder/session-data";
const WORDS: &str = "biss-ca/ladder/session-words";
const VERSION: &str = "biss-ca/changes/version";
const IV: &str = "biss-ca/changes/iv";
const INTERVAL: &str = "biss-ca/changes/ecm-interval";
const WORD_IN_TIME: &str = "biss-ca/changes/word-in-time";
const WORD_KEPT: &str = "biss-ca/changes/word-kept";
const KEY_IN_TIME: &str = "biss-ca/changes/key-in-time";
const REVOCATION: &str = "biss-ca/changes/revocation";
/// Its place in an ECM without descriptors.
const PARITY_BYTE: usize = 12;
const HASTY: Duration = Duration::from_millis(480);

pub(super) const FAULTS: &[Fault] = &[
    Fault {
        id: FaultId("mode-ca-words-chained"),
        requirements: &[WORDS],
        description: "The two words are one CBC chain of 32 bytes, so only the even word is right.",
        hint: "Encrypt or decrypt each word on its own, and start both from the ECM's IV.",
        roles: BOTH_ROLES,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    encrypt: mistakes::encrypt_chained,
                    decrypt: mistakes::decrypt_chained,
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORDS), symptom::CHAINED_IV)],
    },
    Fault {
        id: FaultId("mode-ca-iv-ignored"),
        requirements: &[WORDS],
        description: "The words are encrypted in ECB mode, or with a zero IV, whatever the ECM's IV is.",
        hint: "XOR each word with the ECM's IV before AES encrypts it, or after AES decrypts it.",
        roles: BOTH_ROLES,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    encrypt: |key, _, words| key.encrypt([0; 16], words),
                    decrypt: mistakes::decrypt_without_iv,
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORDS), symptom::WRONG_IV)],
    },
    Fault {
        id: FaultId("mode-ca-words-swapped"),
        requirements: &[WORDS],
        description: "The odd word comes first in the ECM.",
        hint: "The even word comes first, whichever is in use.",
        roles: BOTH_ROLES,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    encrypt: |key, iv, [even, odd]| key.encrypt(iv, [odd, even]),
                    decrypt: mistakes::decrypt_swapped,
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORDS), symptom::WORDS_SWAPPED)],
    },
    Fault {
        id: FaultId("mode-ca-ecm-parity-bit"),
        requirements: &[WORDS],
        description: "The parity of the session key is in the bottom bit of its byte in the ECM.",
        hint: "In the ECM it is the top bit. Only the session data has it at the bottom.",
        roles: BOTH_ROLES,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_ecm: |ecm| {
                        Ok(resealed(ecm.to_section()?, |it| {
                            it[PARITY_BYTE] = it[PARITY_BYTE].rotate_left(1)
                        }))
                    },
                    read_ecm: parity_from_the_bottom,
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORDS), symptom::OTHER_PARITY)],
    },
    Fault {
        id: FaultId("mode-ca-key-parity-bit"),
        requirements: &[DATA],
        description: "The parity of a session key is in the top bit of its byte in the session data.",
        hint: "In the session data it is the bottom bit. Only the ECM has it at the top.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(builder, Ladder { seal: parity_at_the_top, ..Ladder::STANDARD })
        })],
        signs: &[(RuleId(DATA), symptom::OTHER_PARITY)],
    },
    Fault {
        id: FaultId("mode-ca-oaep-sha1"),
        requirements: &[DATA],
        description: "The session data is padded by OAEP with SHA-1, which is the default of most libraries.",
        hint: "Set SHA-256 as the hash of OAEP, and as that of MGF1.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    seal: |key, data, seed| Padding::Sha1.seal(key, &data.to_bytes(), seed),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(DATA), symptom::OAEP_SHA1)],
    },
    Fault {
        id: FaultId("mode-ca-mgf1-sha1"),
        requirements: &[DATA],
        description: "OAEP has SHA-256 as its hash, and MGF1 still has SHA-1.",
        hint: "Set the hash of MGF1 too. In Java, that takes an OAEPParameterSpec.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    seal: |key, data, seed| Padding::Mgf1Sha1.seal(key, &data.to_bytes(), seed),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(DATA), symptom::MGF1_SHA1)],
    },
    Fault {
        id: FaultId("mode-ca-pkcs1-padding"),
        requirements: &[DATA],
        description: "The session data is padded as in PKCS #1 v1.5.",
        hint: "Choose OAEP, with SHA-256 for both hashes.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    seal: |key, data, seed| Padding::Pkcs1.seal(key, &data.to_bytes(), seed),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(DATA), symptom::PKCS1_PADDING)],
    },
    Fault {
        id: FaultId("mode-ca-data-without-length"),
        requirements: &[DATA],
        description: "The session data starts with its first descriptor.",
        hint: "Put four reserved bits and the 12-bit length of the descriptors in front.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    seal: |key, data, seed| key.seal(&data.to_bytes()[2..], seed),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(DATA), symptom::NO_LENGTH)],
    },
    Fault {
        id: FaultId("mode-ca-id-of-bare-key"),
        requirements: &[KEY_ID],
        description: "The key ID is hashed from the bare RSAPublicKey of PKCS #1.",
        hint: "Hash the whole SubjectPublicKeyInfo in DER, which has 294 bytes.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(builder, Ladder { key_id: mistakes::id_of_bare_key, ..Ladder::STANDARD })
        })],
        signs: &[(RuleId(KEY_ID), symptom::ID_OF_BARE_KEY)],
    },
    Fault {
        id: FaultId("mode-ca-id-from-the-end"),
        requirements: &[KEY_ID],
        description: "The key ID is the last 8 bytes of the hash.",
        hint: "Take the first 8 bytes.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(builder, Ladder { key_id: mistakes::id_from_the_end, ..Ladder::STANDARD })
        })],
        signs: &[(RuleId(KEY_ID), symptom::ID_FROM_THE_END)],
    },
    Fault {
        id: FaultId("mode-ca-short-ecm"),
        requirements: &[ECM],
        description: "The ECMs have section_syntax_indicator 0, as those of other DVB systems do.",
        hint: "Write a long section, with its header and its CRC.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_ecm: |ecm| Ok(resealed(ecm.to_section()?, |it| it[1] &= 0x7F)),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(ECM), symptom::SYNTAX_INDICATOR)],
    },
    Fault {
        id: FaultId("mode-ca-short-emm"),
        requirements: &[EMM],
        description: "The EMMs have section_syntax_indicator 0, as those of other DVB systems do.",
        hint: "Write long sections, with their header and their CRC.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_emms: |emms| {
                        emms.iter()
                            .map(|emm| Ok(resealed(emm.to_section()?, |it| it[1] &= 0x7F)))
                            .collect()
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(EMM), symptom::SYNTAX_INDICATOR)],
    },
    Fault {
        id: FaultId("mode-ca-ecm-toggles"),
        requirements: &[ECM],
        description: "The table_id of the ECMs goes back and forth between 0x80 and 0x81, as in other DVB systems.",
        hint: "Keep 0x80, and mark a change by the version_number. 0x81 is an EMM.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_ecm: |ecm| {
                        Ok(resealed(ecm.to_section()?, |it| it[0] |= ecm.version.bits() & 1))
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(ECM), symptom::TABLE_ID)],
    },
    Fault {
        id: FaultId("mode-ca-stale-version"),
        requirements: &[VERSION],
        description: "The ECM changes and its version_number does not, so a receiver that filters by version misses the new words.",
        hint: "Add one to version_number at each change of an ECM or an EMM.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_ecm: |ecm| Ecm { version: Version::default(), ..ecm }.to_section(),
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(VERSION), symptom::SAME_VERSION)],
    },
    Fault {
        id: FaultId("mode-ca-iv-never-renewed"),
        requirements: &[IV],
        description: "Every ECM has the same IV.",
        hint: "Draw a new IV whenever the words change.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder { adjust: |stage, _| stage.iv = [0x5A; 16], ..Ladder::STANDARD },
            )
        })],
        signs: &[(RuleId(IV), symptom::SAME_IV)],
    },
    Fault {
        id: FaultId("mode-ca-word-late"),
        requirements: &[WORD_IN_TIME],
        description: "Each word is made at the moment of its use, so a receiver loses the packets up to the next ECM.",
        hint: "Make each word a crypto-period ahead, and send it beside the one in use.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    adjust: |stage, before| {
                        let next = stage.parity.flipped().index();
                        stage.words[next] = if before.parity == stage.parity {
                            [0; 16]
                        } else {
                            before.words[next]
                        };
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORD_IN_TIME), symptom::WORD_LATE)],
    },
    Fault {
        id: FaultId("mode-ca-key-late"),
        requirements: &[KEY_IN_TIME],
        description: "A session key goes into the EMM only after the ECMs have moved to it.",
        hint: "Announce each session key some seconds before the first ECM under it.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    adjust: |stage, before| stage.announced = vec![before.in_use],
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(KEY_IN_TIME), symptom::KEY_LATE)],
    },
    Fault {
        id: FaultId("mode-ca-word-replaced"),
        requirements: &[WORD_KEPT],
        description: "A new ECM has two new words, so the one in use is lost.",
        hint: "Replace only the word that has just gone out of use.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    adjust: |stage, before| {
                        if before.parity != stage.parity {
                            stage.words[stage.parity.index()] = stage.iv;
                        }
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(WORD_KEPT), symptom::WORD_REPLACED)],
    },
    Fault {
        id: FaultId("mode-ca-key-never-renewed"),
        requirements: &[REVOCATION],
        description: "The session key stays the same when its parity changes, so a revoked receiver goes on.",
        hint: "Draw a new session key for each change, and at once after a revocation.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    adjust: |stage, _| {
                        stage
                            .announced
                            .iter_mut()
                            .chain([&mut stage.in_use])
                            .for_each(|it| it.1 = SessionKey([0x5A; 16]))
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(REVOCATION), symptom::SAME_SESSION_KEY)],
    },
    Fault {
        id: FaultId("mode-ca-other-session"),
        requirements: &[SESSION],
        description: "The ECMs have another entitlement session ID than the PMT, the CAT and the EMMs.",
        hint: "Write the same ID in both CA descriptors, and as the table_id_extension of every ECM and EMM.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    write_ecm: |ecm| {
                        Ecm { session: Session { id: !ecm.session.id, ..ecm.session }, ..ecm }
                            .to_section()
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[(RuleId(SESSION), symptom::OTHER_SESSION)],
    },
    Fault {
        id: FaultId("mode-ca-no-cat"),
        requirements: &[CAT],
        description: "There is no CAT, so no receiver finds the EMMs.",
        hint: "Send a CAT with a CA descriptor of 0x2610 that names the EMM PID and the session.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            builder.then(stage::edit(|bytes| {
                if Packet::new(bytes).pid() == Pid::CAT {
                    *bytes = NULL_PACKET;
                }
            }))
        })],
        signs: &[(RuleId(CAT), symptom::CAT_MISSING)],
    },
    Fault {
        id: FaultId("mode-ca-no-session-descriptor"),
        requirements: &[DESCRIPTOR],
        description: "The PMT's CA descriptor has no private bytes, so it names no session.",
        hint: "End it with the session descriptor: 80 04, the session ID and the network ID.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            builder.map_pmts(|pmt| {
                for descriptor in &mut pmt.descriptors {
                    if let Ok(ca) = CaDescriptor::parse(descriptor) {
                        *descriptor = CaDescriptor::new(ca.system, ca.pid).to_descriptor();
                    }
                }
            })
        })],
        signs: &[(RuleId(DESCRIPTOR), symptom::MALFORMED)],
    },
    Fault {
        id: FaultId("mode-ca-no-scrambling-descriptor"),
        requirements: &[CIPHER],
        description: "The PMT has no scrambling descriptor, which to a DVB receiver means DVB-CSA.",
        hint: "Add the descriptor 65 01 10 to the programme.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| builder.map_signalling(|it| it.mode = None))],
        signs: &[(RuleId(CIPHER), symptom::OTHER_MODE)],
    },
    Fault {
        id: FaultId("mode-ca-short-period"),
        requirements: &[INTERVAL],
        description: "The words change more often than once a second.",
        hint: "Use a crypto-period of a second or more.",
        roles: SCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            builder.map_periods(|_, period| {
                (period.duration, period.shortest) = (Some(HASTY), HASTY);
                period
                    .ecm
                    .iter_mut()
                    .for_each(|ecm| (ecm.delay, ecm.lead_time) = (HASTY / 4, HASTY / 4));
            })
        })],
        signs: &[(RuleId(INTERVAL), symptom::TOO_FREQUENT)],
    },
    Fault {
        id: FaultId("mode-ca-first-entry-only"),
        requirements: &[EMM],
        description: "The receiver looks only at the first entry of each EMM section.",
        hint: "Walk all entries up to the CRC. Their number is not given.",
        roles: DESCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    read_emm: |section| {
                        Emm::parse(section).map(|mut emm| {
                            emm.entries.truncate(1);
                            emm
                        })
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[],
    },
    Fault {
        id: FaultId("mode-ca-first-table-only"),
        requirements: &[EMM],
        description: "The receiver takes EMMs only from table 0x81.",
        hint: "Filter for every table_id from 0x81 to 0x8F.",
        roles: DESCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    read_emm: |section| {
                        Emm::parse(section).map(|mut emm| {
                            emm.entries.retain(|_| emm.table_id.0 == 0x81);
                            emm
                        })
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[],
    },
    Fault {
        id: FaultId("mode-ca-first-section-only"),
        requirements: &[OTHER_FORMS],
        description: "The receiver takes only section 0 of each EMM table.",
        hint: "Read every section up to last_section_number.",
        roles: DESCRAMBLER,
        profiles: BISS_CA,
        forms: &[Form::Filter(|builder| {
            climbing(
                builder,
                Ladder {
                    read_emm: |section| {
                        Emm::parse(section).map(|mut emm| {
                            emm.entries.retain(|_| emm.header.number == 0);
                            emm
                        })
                    },
                    ..Ladder::STANDARD
                },
            )
        })],
        signs: &[],
    },
];

/// The reference, with these steps.
fn climbing(builder: &MutantBuilder<'_>, ladder: Ladder) -> Result<Filter> {
    builder.with_setup(|setup| setup.biss_ca.ladder = ladder)
}

/// `section` with `change` made to it, and its CRC right again.
fn resealed(mut section: Vec<u8>, change: impl FnOnce(&mut [u8])) -> Vec<u8> {
    section.truncate(section.len() - 4);
    change(&mut section);
    section.extend(crc32(&section).to_be_bytes());
    section
}

fn parity_from_the_bottom(section: Section<'_>) -> Result<Ecm, FormatError> {
    let ecm = Ecm::parse(section)?;
    // The IV, the words and the CRC follow it.
    let byte = section.bytes()[section.bytes().len() - 53];
    Ok(Ecm { key_parity: Parity::of_period(byte.into()), ..ecm })
}

fn parity_at_the_top(
    key: &PublicKey,
    SessionData(mut items): SessionData,
    seed: [u8; 32],
) -> Result<Sealed, FormatError> {
    for item in &mut items {
        if let Item::Key(Parity::Odd, odd) = *item {
            *item =
                Item::Other(Descriptor::new(DescriptorTag(0x81), &[&[0x80][..], &odd.0].concat())?);
        }
    }
    key.seal(&SessionData(items).to_bytes(), seed)
}
