//! The words in the ECMs are those of the content.

use scramcheck_core::finding::Conclusion;
use scramcheck_core::symptom::Symptom;
use scramcheck_reference::biss::ca::{SessionKey, Words};
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::stream::KeySearch;
use scramcheck_reference::ts::Parity;

use super::follower::Followers;
use super::{mistakes, open_for};
use crate::observe::event::Event;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

pub(super) const RULE: Rule = Rule::of_service::<SessionWords>(
    "biss-ca/ladder/session-words",
    "With a private key, tries the ECM's word on PES headers. Where that does not open one, it tries the usual mistakes.",
);

type Decrypt = fn(SessionKey, [u8; 16], Words) -> Words;

const MISTAKES: [(Decrypt, Symptom, &str); 3] = [
    (
        mistakes::decrypt_chained,
        symptom::CHAINED_IV,
        "the odd word is chained to the even one, and does not start from the IV",
    ),
    (
        mistakes::decrypt_without_iv,
        symptom::WRONG_IV,
        "the words are encrypted without the ECM's IV",
    ),
    (mistakes::decrypt_swapped, symptom::WORDS_SWAPPED, "the odd word comes first in the ECM"),
];

#[derive(Default)]
struct SessionWords {
    followers: Followers,
    /// Whether a word of each parity has opened a header.
    has_opened: [bool; 2],
}

impl ServiceRule for SessionWords {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        self.followers.observe(event, scope);
        let Event::UnitStart { payload, control, kind } = *event else { return };
        let follower =
            scope.service.ecm_pid_of(scope.at.pid).and_then(|pid| self.followers.get(&pid));
        let (Some(parity), Some((ecm, keys))) =
            (control.parity(), follower.and_then(|it| it.ecm_and_keys()))
        else {
            return;
        };
        // DVB-CISSA leaves a payload of under one block as it is.
        if !kind.is_pes() || payload.len() < 16 {
            return;
        }
        let opens = |decrypt: Decrypt, of_key: Parity| {
            let word =
                keys[of_key.index()].map(|key| decrypt(key, ecm.iv, ecm.encrypted)[parity.index()]);
            let mut clear = payload.to_vec();
            let cipher = word.and_then(|word| Algorithm::Cissa.keyed(&word.into()).ok());
            cipher.map(|it| it.descramble(&mut clear)).is_some()
                && KeySearch::header_in(&clear).is_ok()
        };
        if opens(SessionKey::decrypt, ecm.key_parity) {
            findings.examined += 1;
            self.has_opened[parity.index()] = true;
        } else if let Some((_, symptom, message)) =
            MISTAKES.iter().find(|it| opens(it.0, ecm.key_parity))
        {
            findings.fail(*symptom, message).at(scope.at).unless_damage();
        } else if opens(SessionKey::decrypt, ecm.key_parity.flipped()) {
            findings.fail(symptom::OTHER_PARITY, "the ECM is under the other session key than the top bit of its parity byte says").at(scope.at);
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        match self.has_opened {
            [true, true] => {
                Conclusion::pass("the even and the odd words of the ECMs open PES headers")
            }
            [false, false] => open_for(
                scope,
                self.followers.has_opened(),
                "no word of the ECMs opened a PES header",
            ),
            _ => findings.pass_or("PES header", "opened, all under one parity", scope.needs_key()),
        }
    }
}
