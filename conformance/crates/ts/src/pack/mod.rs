//! Test groups in a test pack.

mod observed;
mod record;
mod version_1;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::media::{Patch, Video};
use scramcheck_core::port::{Job, Link, Trace};
use scramcheck_core::suite::{PackedGroup, Question, StoredGroup};
use scramcheck_reference::ts::Packet;
use scramcheck_reports::{Role, TestResult};

pub(crate) use self::version_1::{packed_for, unpack};
use crate::cases::multiplex::departures_of;
use crate::cases::scenarios;
use crate::faults::in_process::InProcess;
use crate::stimulus::Picture;
use crate::stimulus::group::{Case, OutputForm, StreamGroup, Subject};

impl PackedGroup for StreamGroup {
    fn store(&self) -> StoredGroup {
        StoredGroup {
            sent: self.stimulus.played(|input| input.sent),
            clear: self.stimulus.played(|input| input.clear),
            bitrate: self.stimulus.bitrate,
            bindings: self.bindings.clone(),
        }
    }

    fn record(&self) -> Vec<u8> {
        serde_json::to_vec(&record::Record::of(self)).expect("a record has only text for keys")
    }

    fn agrees_with(&self, record: &[u8]) -> bool {
        serde_json::from_slice(record)
            .is_ok_and(|stored| record::Record::of(self).asks_the_same_as(&stored))
    }

    /// The keys come round if the reference makes the same of a second playing as of the first.
    fn loops(&self) -> bool {
        let keys_come_round = || {
            let job = self.job();
            let twice = Job { input: job.input.repeat(2).into(), ..job };
            let Ok(exchange) = InProcess::reference(self.profile(), self.role)
                .exchange(&twice, &Cancel::default())
            else {
                return false;
            };
            let (pids, packets) =
                (self.stimulus.components(), exchange.output.as_chunks().0.iter().map(Packet::new));
            let content: Vec<_> = packets.filter(|it| pids.contains(&it.pid())).collect();
            content[..content.len() / 2] == content[content.len() / 2..]
        };
        self.stimulus.counters_come_round()
            && match self.role {
                // It would go on in its list, where the judge starts again.
                Role::Scrambler => self.bindings.keys.list.is_empty(),
                Role::Descrambler => self.must_not_play() || keys_come_round(),
            }
    }

    fn screen(&self) -> Vec<Patch> {
        match self.stimulus.picture {
            Picture::Footage => Vec::new(),
            picture => {
                Video::new(&self.stimulus.label, 0).with_bars(picture == Picture::Bars).screen()
            }
        }
    }

    fn right_and_wrong(&self, trace: &Trace) -> (usize, usize) {
        let matches = &self.observe(trace).comparison.matches;
        let wrong = matches.iter().filter(|it| it.defect.is_some()).count();
        (matches.len() - wrong, wrong)
    }

    fn description(&self) -> String {
        if self.is_multiplex() {
            let conditions: Vec<_> = departures_of(self).iter().map(|it| it.condition()).collect();
            return match conditions.is_empty() {
                true => "The plain programme, from which the other multiplexes depart.".into(),
                false => format!("In this multiplex, {}.", conditions.join("; ")),
            };
        }
        let of_scenario = |case: &Case| scenarios::all().find(|it| it.id == case.id);
        let is_vector = |case: &&Case| matches!(case.subject, Subject::Vector(_));
        match (self.cases.iter().find_map(of_scenario), self.cases.iter().filter(is_vector).count())
        {
            (Some(scenario), _) => scenario.description.to_owned(),
            (None, 0) => "A plain programme, with payloads of every length.".to_owned(),
            (None, 1) => format!("The vector {}.", self.cases[0].id),
            (None, count) => {
                format!("{count} payload vectors under one key, from {}.", self.cases[0].id)
            }
        }
    }

    fn question(&self) -> Option<Question> {
        (self.role == Role::Descrambler).then(|| observed::question(self))
    }

    fn judge_answer(&self, question: &Question, answer: bool) -> Vec<TestResult> {
        observed::judge(self, question, answer)
    }

    fn is_recorded_in_packets(&self) -> bool {
        self.output_form != OutputForm::Decodes
    }

    fn may_be_refused(&self) -> bool {
        self.must_not_play()
    }
}
