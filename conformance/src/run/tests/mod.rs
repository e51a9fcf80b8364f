//! The judge, against the reference with habits that it must forgive and faults that it must not.

mod habits;
mod verdicts;

use std::sync::LazyLock;

use scramcheck_reference::ts::{Packet, PacketBytes, PacketMut, Pid};
use scramcheck_reports::{Role, TestResult, Verdict};
use scramcheck_vectors::Library;

use super::{Candidate, Diagnoser, Plan, Selection};
use crate::faults::InProcess;
use crate::profile::Profile;
use crate::target::{Exchange, Feature, Job, Link, Unreachable};

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::embedded);

type Packets = Vec<PacketBytes>;

/// A link made of a closure.
struct Through<F>(F);

impl<F: FnMut(&Job) -> Exchange> Link for Through<F> {
    fn exchange(&mut self, job: &Job) -> Result<Exchange, Unreachable> {
        Ok(self.0(job))
    }
}

/// A plan, and the reference to try things around.
struct Bench {
    plan: Plan,
}

impl Bench {
    /// The trials whose names match the glob `only`.
    fn new(profile: Profile, role: Role, features: &[Feature], only: &str) -> Self {
        let candidate = Candidate::new(profile, role, features.iter().copied().collect());
        let mut plan = Plan::new(&candidate, &Selection::all(&LIBRARY)).unwrap();
        let only: glob::Pattern = only.parse().unwrap();
        plan.trials.retain(|trial| only.matches(&trial.name));
        plan.skipped.clear();
        assert!(!plan.trials.is_empty());
        Self { plan }
    }

    /// The IDSA trial that has every length.
    fn lengths(role: Role) -> Self {
        Self::new(Profile::Idsa, role, &[], "lengths")
    }

    fn reference(&self, job: &Job, input: Packets) -> Packets {
        let job = Job { input: input.into_flattened().into(), ..job.clone() };
        let mut reference = InProcess::reference(self.plan.profile, self.plan.role);
        reference.exchange(&job).unwrap().output.as_chunks().0.to_vec()
    }

    fn judge(&self, target: impl FnMut(&Job) -> Exchange) -> Results {
        Results(self.plan.judge(&self.plan.send(&mut Through(target))))
    }

    /// Judges the reference, with `after` done to its output.
    fn judge_edited(&self, mut after: impl FnMut(Packets) -> Packets) -> Results {
        self.judge(|job| finished(after(self.reference(job, input_of(job)))))
    }

    /// The same, with diagnosis.
    fn explain_edited(&self, mut after: impl FnMut(Packets) -> Packets) -> Results {
        let target = |job: &Job| finished(after(self.reference(job, input_of(job))));
        let outcomes = self.plan.send(&mut Through(target));
        let mut results = self.plan.judge(&outcomes);
        Diagnoser::new(&self.plan).explain(&outcomes, &mut results);
        Results(results)
    }
}

fn input_of(job: &Job) -> Packets {
    job.input.as_chunks().0.to_vec()
}

fn finished(packets: Packets) -> Exchange {
    Exchange::finished(packets.into_flattened())
}

fn is_content(bytes: &PacketBytes) -> bool {
    (0x100..0x103).contains(&Packet::new(bytes).pid().value())
}

fn payload_length(bytes: &PacketBytes) -> usize {
    Packet::new(bytes).payload().unwrap().len()
}

const VIDEO: Pid = Pid::from_field(0x100);

/// Makes the last byte of each content payload of `length` bytes wrong.
fn spoil(mut packets: Packets, length: usize) -> Packets {
    for bytes in packets.iter_mut().filter(|it| is_content(it) && payload_length(it) == length) {
        *PacketMut::new(bytes).into_payload().unwrap().last_mut().unwrap() ^= 1;
    }
    packets
}

struct Results(Vec<TestResult>);

impl Results {
    fn with(&self, verdict: Verdict) -> Vec<&str> {
        self.0.iter().filter(|it| it.verdict == verdict).map(|it| &it.id[..]).collect()
    }

    #[track_caller]
    fn get(&self, id: &str) -> &TestResult {
        self.0.iter().find(|it| it.id == id).unwrap_or_else(|| panic!("no result for {id}"))
    }

    #[track_caller]
    fn assert_all_right(&self) {
        let is_right = |it: &&TestResult| matches!(it.verdict, Verdict::Pass | Verdict::Skip);
        let others: Vec<_> =
            self.0.iter().filter(|it| !is_right(it)).map(|it| (&it.id, &it.message)).collect();
        assert!(others.is_empty(), "{others:#?}");
        assert!(!self.with(Verdict::Pass).is_empty());
    }

    #[track_caller]
    fn assert_fails(&self, id: &str, symptom: &str) {
        let result = self.get(id);
        assert_eq!(
            (result.verdict, result.symptom.as_deref()),
            (Verdict::Fail, Some(symptom)),
            "{result:?}"
        );
    }
}
