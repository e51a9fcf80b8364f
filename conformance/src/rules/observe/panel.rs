//! Running rules, each with its own findings.

use scramcheck_reports::{Table, TestResult, Verdict};
use scramcheck_vectors::Catalogue;

use crate::rules::Options;
use crate::rules::facts::Stream;
use crate::rules::finding::Findings;
use crate::rules::judgement::Ledger;
use crate::rules::registry;
use crate::rules::rule::{Event, Judge, Rule, Scope, ServiceRule, StreamEvent, StreamRule};
use crate::rules::spot::Spot;
use crate::rules::system::System;

struct Seat<R: ?Sized> {
    rule: &'static Rule,
    state: Box<R>,
    findings: Findings,
}

impl<R: ?Sized> Seat<R> {
    fn new(rule: &'static Rule, start: fn() -> Box<R>, options: &Options) -> Option<Self> {
        let is_left_out = rule.check_only && options.signalling_only;
        (!is_left_out).then(|| Self { rule, state: start(), findings: Findings::default() })
    }
}

/// The rules on the multiplex. All of them run, as it is known only at the end which apply.
pub(super) struct StreamPanel(Vec<Seat<dyn StreamRule>>);

impl StreamPanel {
    pub(super) fn new(options: &Options) -> Self {
        let seat = |rule: &'static Rule| match rule.judge {
            Judge::Stream(start) => Seat::new(rule, start, options),
            Judge::Service(_) => None,
        };
        Self(registry::all().filter_map(seat).collect())
    }

    pub(super) fn tell(&mut self, event: &StreamEvent<'_>, at: &Spot) {
        for seat in &mut self.0 {
            seat.state.observe(event, at, &mut seat.findings);
        }
    }

    pub(super) fn conclude(self, stream: &Stream, ledger: &mut Ledger) {
        for Seat { rule, mut state, mut findings } in self.0 {
            let outcome = state.conclude(stream, &mut findings);
            let result = findings.into_result(rule.id, outcome, &stream.damage);
            ledger.add_stream_result(result.with_requirement(rule.id), stream);
        }
    }
}

/// The rules on one service.
pub(super) struct ServicePanel(Vec<Seat<dyn ServiceRule>>);

impl ServicePanel {
    pub(super) fn new(system: &System, options: &Options) -> Self {
        let seat = |rule: &'static Rule| match rule.judge {
            Judge::Service(start) => Seat::new(rule, start, options),
            Judge::Stream(_) => None,
        };
        Self(registry::ALWAYS.iter().chain(system.all_rules()).filter_map(seat).collect())
    }

    pub(super) fn tell(&mut self, event: &Event<'_>, scope: &Scope<'_>) {
        for seat in &mut self.0 {
            seat.state.observe(event, scope, &mut seat.findings);
        }
    }

    pub(super) fn conclude(self, scope: &Scope<'_>) -> (Vec<TestResult>, Vec<Table>) {
        let mut tables = Vec::new();
        let conclude = |Seat { rule, mut state, mut findings }: Seat<dyn ServiceRule>| {
            let outcome = state.conclude(scope, &mut findings);
            tables.extend(state.table());
            let also = scope.service.system.also.iter().filter(|(id, _)| *id == rule.id);
            let result = (findings.into_result(rule.id, outcome, &scope.stream.damage))
                .with_requirement(rule.id)
                .with_requirements(also.map(|(_, requirement)| requirement));
            let is_provisional = scope.service.system.provisional.contains(&rule.id)
                || Catalogue::embedded().get(rule.id).is_some_and(|it| it.provisional);
            if is_provisional { soften(result) } else { result }
        };
        (self.0.into_iter().map(conclude).collect(), tables)
    }
}

/// A reading that the standard's text does not confirm may warn, but never fail.
fn soften(mut result: TestResult) -> TestResult {
    if result.verdict == Verdict::Fail {
        result.verdict = Verdict::Warn;
    }
    result.provisional()
}
