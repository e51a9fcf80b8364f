//! BISS has one cipher, and BISS2 another.

use scramcheck_core::finding::Conclusion;

use crate::observe::event::Event;
use crate::rules::finding::Findings;
use crate::rules::rule::{Rule, Scope, ServiceRule};
use crate::symptom;

const SUMMARY: &str = "Fails if the PMT signals another cipher, and passes once the key opens PES \
                       headers under this one.";

pub(crate) const CSA: Rule = Rule::of_service::<Cipher>("biss/2.1/cipher", SUMMARY);
pub(crate) const CISSA: Rule = Rule::of_service::<Cipher>("biss2/mode1/cipher", SUMMARY);

pub(crate) const BISS_CA: Rule = Rule::of_service::<Cipher>("biss-ca/signalling/cipher", SUMMARY);

#[derive(Default)]
struct Cipher;

impl ServiceRule for Cipher {
    fn observe(&mut self, event: &Event<'_>, scope: &Scope<'_>, findings: &mut Findings) {
        let service = scope.service;
        match event {
            Event::PmtEnded(pmt_span) if pmt_span.scrambled && service.signals_other_cipher() => {
                let message = format!("the PMT signals mode {}", service.mode_of(pmt_span.pmt));
                findings.fail(symptom::OTHER_MODE, message).at(pmt_span.since);
            }
            Event::CipherInUse(algorithm) if Some(*algorithm) != service.system.algorithm() => {
                let message = format_args!("the cipher in use is {algorithm}");
                findings.fail(symptom::OTHER_CIPHER_IN_USE, message).at(scope.at);
            }
            Event::CipherInUse(_) => findings.examined += 1,
            _ => {}
        }
    }

    fn conclude(&mut self, scope: &Scope<'_>, findings: &mut Findings) -> Conclusion {
        findings.pass_or("PES header", "opened under this cipher", scope.needs_key())
    }
}
