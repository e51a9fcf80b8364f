//! What a BISS-CA receiver must take, and what a scrambler must do for many receivers.

use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_core::keys::Keys;
use scramcheck_reference::biss::ca::{Emm, Entitlement, Flags, Item, Ladder, SessionData};
use scramcheck_reference::ts::{Descriptor, DescriptorTag};

use super::{BRIEF, RECEIVER, SCRAMBLER, Scenario, no_feature};
use crate::cases::builder::{BuiltStimulus, StimulusBuilder};
use crate::system::{TransportProfile, stranger};

const fn of_receiver(
    id: &'static str,
    description: &'static str,
    make: fn(&StimulusBuilder<'_>) -> Result<BuiltStimulus>,
) -> Scenario {
    Scenario { id, description, roles: RECEIVER, suits: has_emms, needs: no_feature, make }
}

pub(super) const ALL: &[Scenario] = &[
    of_receiver(
        "receiver/many-entries",
        "The EMM has a full section of 15 entries, and the receiver's own is the last.",
        |builder| behind(builder, 14, Ladder::STANDARD),
    ),
    of_receiver(
        "receiver/emm-tables",
        "The EMM takes three tables, and the receiver's entry is the last of table 0x83. So it meets two sections that are not for it.",
        |builder| behind(builder, 44, Ladder::STANDARD),
    ),
    of_receiver(
        "receiver/unknown-descriptors",
        "The ECMs and the EMMs have descriptors of no known kind.",
        |builder| behind(builder, 1, UNKNOWN_DESCRIPTORS),
    ),
    of_receiver(
        "receiver/entitlement-flags",
        "The receiver before this one in the EMM has all three flags set, and this one has none.",
        flags,
    ),
    of_receiver(
        "receiver/session-key-change",
        "The session key changes twice, and each is announced two seconds ahead.",
        |builder| changing(builder, Vec::new(), Ladder::STANDARD),
    ),
    of_receiver(
        "receiver/revocation",
        "Another receiver is revoked, so the session key that was announced is replaced before its use, and the receiver's entry moves.",
        revocation,
    ),
    of_receiver(
        "receiver/emm-sections",
        "The receiver's entry is in the second section of table 0x81. The public receivers differ on this, so it only warns.",
        |builder| behind(builder, 29, IN_SECTIONS),
    ),
    of_receiver(
        "receiver/entry-private-data",
        "Each entry of the EMM has private descriptors. The public receivers differ on this, so it only warns.",
        |builder| behind(builder, 2, PRIVATE_DATA),
    ),
    of_receiver(
        "receiver/both-keys-first",
        "The session data has both keys, and then the flags. The public receivers differ on this, so it only warns.",
        |builder| changing(builder, Vec::new(), BOTH_KEYS_FIRST),
    ),
    of_receiver(
        "receiver/one-key-at-a-time",
        "The session data has one key, as in the standard's example. The public receivers differ on this, so it only warns.",
        |builder| changing(builder, Vec::new(), ONE_KEY),
    ),
    of_receiver(
        "receiver/no-flags",
        "The session data has no descriptor of flags. The public receivers differ on this, so it only warns.",
        |builder| behind(builder, 0, NO_FLAGS),
    ),
    Scenario {
        id: "scrambler/many-receivers",
        description: "The scrambler gets 15 public keys, and ours is the last.",
        roles: SCRAMBLER,
        suits: has_emms,
        needs: no_feature,
        make: |builder| {
            let keys = builder.keys();
            let receivers = strangers(14).chain(keys.receivers.clone()).collect();
            builder.build(&builder.programme(BRIEF), &builder.setup(Keys { receivers, ..keys }))
        },
    },
];

/// Those that rest on one source.
pub(super) const ONLY_WARN: [&str; 5] = [
    "receiver/emm-sections",
    "receiver/entry-private-data",
    "receiver/both-keys-first",
    "receiver/one-key-at-a-time",
    "receiver/no-flags",
];

const PERIOD: Duration = Duration::from_secs(1);

const UNKNOWN_DESCRIPTORS: Ladder = Ladder {
    write_ecm: |mut ecm| {
        ecm.descriptors = unknown();
        ecm.to_section()
    },
    write_emms: |emms| {
        emms.into_iter().map(|emm| Emm { descriptors: unknown(), ..emm }.to_section()).collect()
    },
    ..Ladder::STANDARD
};

const IN_SECTIONS: Ladder = Ladder {
    write_emms: |mut emms| {
        let (first, last) = (emms[0].table_id, emms.len() as u8 - 1);
        for (number, emm) in (0..).zip(&mut emms) {
            (emm.table_id, emm.last_table_id, emm.header.number, emm.header.last) =
                (first, first, number, last);
        }
        emms.iter().map(Emm::to_section).collect()
    },
    ..Ladder::STANDARD
};

const PRIVATE_DATA: Ladder = Ladder {
    write_emms: |mut emms| {
        emms.iter_mut()
            .flat_map(|emm| &mut emm.entries)
            .for_each(|entry| entry.descriptors = Some(unknown()));
        emms.iter().map(Emm::to_section).collect()
    },
    ..Ladder::STANDARD
};

const BOTH_KEYS_FIRST: Ladder = Ladder {
    seal: |key, SessionData(mut items), seed| {
        items.sort_by_key(|item| matches!(item, Item::Flags(_)));
        key.seal(&SessionData(items).to_bytes(), seed)
    },
    ..Ladder::STANDARD
};

const ONE_KEY: Ladder =
    Ladder { adjust: |stage, _| stage.announced.truncate(1), ..Ladder::STANDARD };

const NO_FLAGS: Ladder = Ladder {
    seal: |key, SessionData(mut items), seed| {
        items.retain(|item| !matches!(item, Item::Flags(_)));
        key.seal(&SessionData(items).to_bytes(), seed)
    },
    ..Ladder::STANDARD
};

fn has_emms(profile: &dyn TransportProfile) -> bool {
    profile.has_emms()
}

fn unknown() -> Vec<Descriptor> {
    [(0xF0, &[][..]), (0xF1, &[0x80, 0x81, 0x47, 0xFF, 0x00])]
        .into_iter()
        .flat_map(|(tag, body)| Descriptor::new(DescriptorTag(tag), body))
        .collect()
}

pub(super) fn strangers(count: u64) -> impl Iterator<Item = Entitlement> {
    (0..count).map(|number| Entitlement::new(stranger(number)))
}

/// A stream for `receivers`, of which the target is told only its own key.
fn stream(
    builder: &StimulusBuilder<'_>,
    receivers: Vec<Entitlement>,
    ladder: Ladder,
    body: Duration,
) -> Result<BuiltStimulus> {
    let mut setup = builder.setup(Keys { receivers, ..builder.keys() });
    (setup.biss_ca.ladder, setup.crypto_period) = (ladder, (body > BRIEF).then_some(PERIOD));
    let mut built = builder.build(&builder.programme(body), &setup)?;
    built.bindings.keys = builder.keys();
    Ok(built)
}

/// A device's own key comes last, and ours takes the place of a stranger's.
fn behind(builder: &StimulusBuilder<'_>, others: u64, ladder: Ladder) -> Result<BuiltStimulus> {
    let own = builder.keys().receivers;
    let strangers = strangers((others + 1).saturating_sub(own.len() as u64));
    stream(builder, strangers.chain(own.into_iter().rev()).collect(), ladder, BRIEF)
}

fn changing(
    builder: &StimulusBuilder<'_>,
    mut others: Vec<Entitlement>,
    ladder: Ladder,
) -> Result<BuiltStimulus> {
    others.extend(builder.keys().receivers);
    stream(builder, others, ladder, PERIOD * 7)
}

fn flags(builder: &StimulusBuilder<'_>) -> Result<BuiltStimulus> {
    let mut receivers: Vec<_> = strangers(1).chain(builder.keys().receivers).collect();
    // With a flag of its own, a receiver would rightly withhold the content, or change it.
    receivers[0].flags = Flags(0xE0);
    stream(builder, receivers, Ladder::STANDARD, BRIEF)
}

fn revocation(builder: &StimulusBuilder<'_>) -> Result<BuiltStimulus> {
    let mut other = Entitlement::new(stranger(0));
    other.until = Some(PERIOD * 2);
    changing(builder, vec![other], Ladder::STANDARD)
}
