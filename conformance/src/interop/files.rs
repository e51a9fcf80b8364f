//! Pairs under the profiles for MP4 files.

use std::collections::HashMap;

use scramcheck_reports::{Role, TestResult};

use super::{Pairing, Round, Side, all_pass};
use crate::cenc::run::{self, Trial};
use crate::error::Result;
use crate::target::{Ending, Exchange, Unreachable};

/// What one side made of one case.
#[derive(Clone, Debug)]
struct Tried {
    result: TestResult,
    /// Its output, if it ended well and wrote any.
    output: Option<Vec<u8>>,
}

#[derive(Debug, Default)]
pub(super) struct Files<'a> {
    /// Each side on its own, by target, role and case.
    alone: HashMap<(&'a str, Role, String), Tried>,
    cut_short: Option<Unreachable>,
}

/// The ID under which a pair is put through the packager's case `id`.
pub(crate) fn id_of_file_case(id: &str) -> String {
    format!("interop/{}", id.rsplit('/').next().unwrap_or_default())
}

impl<'a> Pairing<'a> for Files<'a> {
    fn rounds(&mut self, scrambler: Side<'a>, descrambler: Side<'a>) -> Result<Vec<Round>> {
        let (profile, features) = (scrambler.entry.profile, &descrambler.entry.features);
        let own_trials = run::plan(profile, Role::Descrambler, features);
        let round = |trial: Trial| {
            let Tried { result, output } = self.try_alone(scrambler, &trial);
            let relayed = output.map(|it| self.send(descrambler, &trial.descrambling(&it)).result);
            let relayed = Vec::from_iter(relayed);
            let like = own_trials.iter().find(|own| own.id() == trial.id() && !all_pass(&relayed));
            Round {
                id: id_of_file_case(trial.id()),
                scrambler: vec![result],
                descrambler: Vec::from_iter(
                    like.map(|own| self.try_alone(descrambler, own).result),
                ),
                relayed,
            }
        };
        Ok(run::pairs(profile, &scrambler.entry.features, features)
            .into_iter()
            .map(round)
            .collect())
    }

    fn cut_short(&self) -> Option<&Unreachable> {
        self.cut_short.as_ref()
    }
}

impl<'a> Files<'a> {
    fn try_alone(&mut self, side: Side<'a>, trial: &Trial) -> Tried {
        let key = (side.target.name.as_str(), side.entry.role, trial.id().to_owned());
        if !self.alone.contains_key(&key) {
            let tried = self.send(side, trial);
            self.alone.insert(key.clone(), tried);
        }
        self.alone[&key].clone()
    }

    fn send(&mut self, side: Side<'_>, trial: &Trial) -> Tried {
        match side.entry.link().exchange(&trial.job()) {
            Ok(exchange) => {
                let result = trial.judge(&exchange);
                let Exchange { output, ending, .. } = exchange;
                Tried {
                    result,
                    output: (ending == Ending::Finished && !output.is_empty()).then_some(output),
                }
            }
            Err(reason) => {
                let result = TestResult::inconclusive(trial.id(), format!("not judged: {reason}"));
                self.cut_short.get_or_insert(reason);
                Tried { result: result.with_requirements(trial.requirements()), output: None }
            }
        }
    }
}
