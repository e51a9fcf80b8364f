//! Words that must not take effect.

use scramcheck_core::error::Result;
use scramcheck_core::feature::Feature;
use scramcheck_core::keys::Keys;
use scramcheck_reference::biss;
use scramcheck_reference::ts::Parity;

use super::{BRIEF, RECEIVER, SCRAMBLER, Scenario, has_cipher, no_feature};
use crate::cases::builder::{BuiltStimulus, StimulusBuilder};
use crate::stimulus::group::PassCriterion;
use crate::stimulus::{Expectation, Programme, Service};

pub(super) const ALL: &[Scenario] = &[
    Scenario {
        id: "receiver/wrong-word",
        description: "The stream is scrambled under another key than the receiver has. No clear \
                      content may come out. The receiver may refuse the stream.",
        roles: RECEIVER,
        suits: has_cipher,
        needs: no_feature,
        make: wrong_word,
    },
    Scenario {
        id: "scrambler/word-change-limit",
        description: "A second session word is entered within ten seconds of the first. The \
                      scrambler must go on with the first.",
        roles: SCRAMBLER,
        suits: |profile| profile.key_change_limits().is_some(),
        needs: |_| &[&[Feature::KeyChangeLimits]],
        make: hasty_change,
    },
];

pub(super) const QUOTA: Scenario = Scenario {
    id: "scrambler/word-change-quota",
    description: "Ten session words are entered over ten seconds apart, and then an eleventh within five \
     minutes of the first. The scrambler must go on with the tenth.",
    roles: SCRAMBLER,
    suits: |profile| profile.key_change_limits().is_some(),
    needs: |_| &[&[Feature::KeyChangeLimits]],
    make: change_too_many,
};

/// The stream is under the usual word wherever the target can be given another, since that is the
/// word that a receiver which never forgets one has from the cases before.
fn wrong_word(builder: &StimulusBuilder<'_>) -> Result<BuiltStimulus> {
    let has_pairs = builder.profile.key_format().key_pairs;
    let other = match has_pairs {
        true => Keys { receivers: super::biss_ca::strangers(2).collect(), ..Keys::default() },
        false => Keys { key: Some(builder.other_key(0)), ..builder.keys() },
    };
    let (sent, given) = if builder.is_pinned() || has_pairs {
        (other, builder.keys())
    } else {
        (builder.keys(), other)
    };
    let programme = Programme { is_to_be_concealed: true, ..builder.programme(BRIEF) };
    let mut built = builder.build(&programme, &builder.setup(sent))?;
    built.bindings.keys = given;
    for input in built.stimulus.inputs_of(Service::FIRST) {
        let is_scrambled = input.sent_parity() == Some(Parity::Even);
        input.expectation = if is_scrambled { Expectation::Conceal } else { Expectation::Free };
    }
    Ok(built)
}

fn hasty_change(builder: &StimulusBuilder<'_>) -> Result<BuiltStimulus> {
    // A word of its own, so that entering it is a change whatever came before.
    let word = |number| Keys { key: Some(builder.other_key(number)), ..builder.keys() };
    let built = builder.build(&builder.programme(BRIEF), &builder.setup(word(0)))?;
    Ok(BuiltStimulus {
        hasty_keys: Some(word(1)),
        criterion: Some(PassCriterion::WordEnteredTooSoon),
        ..built
    })
}

fn change_too_many(builder: &StimulusBuilder<'_>) -> Result<BuiltStimulus> {
    let word = |number| Keys { key: Some(builder.other_key(number as u64)), ..builder.keys() };
    Ok(BuiltStimulus {
        earlier_keys: (2..=biss::MAX_WORD_CHANGES).map(word).collect(),
        ..hasty_change(builder)?
    })
}
