//! `run` for packagers and decrypters: each case is one generated MP4 file, and one start.

mod decrypter;
mod packager;
mod plan;
mod replay;

use std::sync::{Arc, OnceLock};

use scramcheck_reference::cenc::Scheme;
use scramcheck_reports::{Evidence, Role, TestResult, Verdict};

pub(crate) use self::plan::{pairs, plan};
pub(super) use self::replay::Replay;
pub(crate) use self::replay::cross_examine;
use super::faults::PARTIAL_BLOCKS;
use super::recipe::{FILE_NAME, Recipe};
use crate::keys::Keys;
use crate::profile::Profile;
use crate::target::{Bindings, Bitrate, Ending, Exchange, Feature, Job, Link, Unreachable};

const COMPLETES: &str = "suite/target/completes";
/// About that of the generated media. It matters only to a target that asks for a pace.
const BITRATE: u64 = 1_000_000;

/// One case for one role of a target.
#[derive(Clone, Debug)]
pub(crate) struct Trial {
    id: String,
    profile: Profile,
    role: Role,
    recipe: Recipe,
    /// Whether the output must be under the recipe's scheme. A packager that declares no schemes
    /// is not asked for one, and may use any that the profile has.
    binds_scheme: bool,
    /// A feature that the case needs, and the target has not declared.
    lacking: Option<Feature>,
    original: OnceLock<Arc<[u8]>>,
    input: OnceLock<Arc<[u8]>>,
}

impl Trial {
    /// The ID of its case.
    pub(crate) fn id(&self) -> &str {
        &self.id
    }

    /// What the case is, for `list` and `explain`.
    pub(crate) fn description(&self) -> String {
        let task = match self.role {
            Role::Scrambler => "Encrypts an MP4 file",
            Role::Descrambler => "Decrypts an MP4 file",
        };
        match self.recipe.particulars().join(", ") {
            nothing if nothing.is_empty() => format!("{task} with one H.264 track."),
            particulars => format!("{task}, with {particulars}."),
        }
    }

    /// What a pass shows, the main requirement first.
    pub(crate) fn requirements(&self) -> Vec<String> {
        super::rules::requirements(self.recipe.requirement(), None, self.profile)
    }

    /// The result of a case whose feature is lacking.
    pub(crate) fn skipped(&self) -> TestResult {
        let feature = self.lacking.map(|feature| feature.to_string()).unwrap_or_default();
        self.result(Verdict::Skip, format!("the target does not declare the feature `{feature}`"))
    }

    pub(crate) fn job(&self) -> Job {
        let keys = self.recipe.keyring().given.into_iter().map(|(kid, key)| (kid.0, key.0.into()));
        let bindings = Bindings {
            keys: Keys { content_keys: keys.collect(), ..Keys::default() },
            scheme: (self.role == Role::Scrambler).then(|| scheme_name(self.recipe.scheme)),
            ..Bindings::default()
        };
        Job {
            extension: "mp4",
            ..Job::new(Arc::clone(self.input()), Bitrate::new(BITRATE), bindings)
        }
    }

    /// Judges what came back. The diagnosis rests on this case alone: see [`cross_examine`].
    pub(crate) fn judge(&self, exchange: &Exchange) -> TestResult {
        let result = match self.role {
            _ if exchange.ending != Ending::Finished => {
                self.incomplete(format!("the target {}", exchange.ending))
            }
            _ if exchange.output.is_empty() => {
                self.incomplete("the target wrote nothing".to_owned())
            }
            Role::Scrambler => packager::judge(self, &exchange.output),
            Role::Descrambler => decrypter::judge(self, &exchange.output),
        };
        if result.verdict == Verdict::Pass {
            return result;
        }
        result
            .with_stderr(exchange.stderr.as_str())
            .with_evidence(Evidence::new("input.mp4", Arc::clone(self.input())))
            .with_evidence(Evidence::new(FILE_NAME, exchange.output.as_slice()))
    }

    /// Skips the case, or puts it through the target and judges it.
    pub(crate) fn execute(&self, link: &mut dyn Link) -> Result<TestResult, Unreachable> {
        match self.lacking {
            Some(_) => Ok(self.skipped()),
            None => Ok(self.judge(&link.exchange(&self.job())?)),
        }
    }

    /// The second half of an interop pair: decrypting what a packager made of this trial.
    pub(crate) fn descrambling(&self, encrypted: &[u8]) -> Self {
        Self { role: Role::Descrambler, input: Arc::<[u8]>::from(encrypted).into(), ..self.clone() }
    }

    fn original(&self) -> &Arc<[u8]> {
        self.original.get_or_init(|| self.recipe.original().into())
    }

    fn input(&self) -> &Arc<[u8]> {
        self.input.get_or_init(|| match self.role {
            Role::Scrambler => Arc::clone(self.original()),
            Role::Descrambler => {
                let encrypted = self.recipe.encrypt(self.original(), &PARTIAL_BLOCKS);
                encrypted.expect("the reference encrypts the media of every case").into()
            }
        })
    }

    fn result(&self, verdict: Verdict, message: String) -> TestResult {
        TestResult::new(&self.id, verdict, message)
            .with_requirements(self.requirements())
            .with_profile(self.profile)
            .with_role(self.role)
    }

    /// A failure of another requirement than the case's own.
    fn breach(&self, requirement: &str, symptom: &str, message: String) -> TestResult {
        let mut result = self.result(Verdict::Fail, message).with_symptom(symptom);
        result.requirements = vec![requirement.to_owned()];
        result
    }

    fn incomplete(&self, message: String) -> TestResult {
        self.breach(COMPLETES, "incomplete", message)
    }
}

fn scheme_name(scheme: Scheme) -> &'static str {
    match scheme {
        Scheme::Cbc1 => "cbc1",
        Scheme::Cens => "cens",
        Scheme::Cbcs => "cbcs",
        _ => "cenc",
    }
}
