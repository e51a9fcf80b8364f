//! The report of one command, and its overall verdict.

use serde::{Deserialize, Serialize};

use super::{
    About, Fingerprint, Matrix, Period, Requirement, Role, Scope, Service, Shard, Table, Tally,
    TestRecord, TestResult, Timeline, Verdict, is_default,
};

/// The command that made a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Command {
    /// Cases were run against a target.
    Run,
    /// A capture was judged as it is.
    Check,
    /// Scramblers were paired with descramblers.
    Interop,
    /// The recordings of a test pack were judged.
    Grade,
    /// A target was driven with random streams.
    Fuzz,
    /// The suite was tried on known faults.
    Selftest,
}

impl std::fmt::Display for Command {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Run => "run",
            Self::Check => "check",
            Self::Interop => "interop",
            Self::Grade => "grade",
            Self::Fuzz => "fuzz",
            Self::Selftest => "selftest",
        })
    }
}

/// All that one command found. Its verdict is always worked out from the rest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The command that made it.
    pub command: Command,
    /// What was judged: a target with its version, or an input.
    pub subject: String,
    /// The version of the suite.
    #[serde(default, skip_serializing_if = "is_default")]
    pub suite_version: Option<String>,
    /// The hash of the vectors in use.
    #[serde(default, skip_serializing_if = "is_default")]
    pub vector_hash: Option<String>,
    /// The edition of the test plan. Reports of release 1 lack it, and are of edition 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub edition: Option<u32>,
    /// The seed of the generated streams.
    #[serde(default, skip_serializing_if = "is_default")]
    pub seed: Option<u64>,
    /// When it was made, in RFC 3339 form.
    #[serde(default, skip_serializing_if = "is_default")]
    pub date: Option<String>,
    /// When the testing was done.
    #[serde(default, skip_serializing_if = "is_default")]
    pub period: Option<Period>,
    /// The parties to the test.
    #[serde(default, skip_serializing_if = "is_default")]
    pub about: About,
    /// The part of a split run that this is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub shard: Option<Shard>,
    /// The options that left cases out, such as `--only 'idsa/*'`, if any did.
    #[serde(default, skip_serializing_if = "is_default")]
    pub filter: Option<String>,
    /// Why the work stopped early, if it did.
    #[serde(default, skip_serializing_if = "is_default")]
    pub incomplete: Option<String>,
    /// Whether warnings were turned into failures.
    #[serde(default, skip_serializing_if = "is_default")]
    pub strict: bool,
    /// What was assumed, and how the judging was done.
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: Vec<String>,
    /// Baseline entries that no longer match a failure.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stale: Vec<StaleEntry>,
    /// The requirements of the standards that the results cite, in the order of their clauses.
    #[serde(default, skip_serializing_if = "is_default")]
    pub requirements: Vec<Requirement>,
    /// The services of a capture.
    #[serde(default, skip_serializing_if = "is_default")]
    pub services: Vec<Service>,
    /// Further tables.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tables: Vec<Table>,
    /// A timeline for each stream worth drawing.
    #[serde(default, skip_serializing_if = "is_default")]
    pub timelines: Vec<Timeline>,
    /// An interop matrix for each profile.
    #[serde(default, skip_serializing_if = "is_default")]
    pub matrices: Vec<Matrix>,
    /// How each target was tested in each role and profile. Each gets a statement of conformity.
    #[serde(default, skip_serializing_if = "is_default")]
    pub records: Vec<TestRecord>,
    /// The files that the verdict rests on, but for those of the records' streams.
    #[serde(default, skip_serializing_if = "is_default")]
    pub evidence: Vec<Fingerprint>,
    /// Every result.
    pub results: Vec<TestResult>,
}

/// A known failure of a baseline that did not happen.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StaleEntry {
    /// The case or rule.
    pub id: String,
    /// The target that the entry names.
    pub target: Option<String>,
    /// The profile that the entry names.
    pub profile: Option<String>,
    /// The role that the entry names.
    pub role: Option<Role>,
    /// The verdict that it has now; `None` if there is no such result.
    pub now: Option<Verdict>,
}

impl StaleEntry {
    pub(crate) fn scope(&self) -> Scope<'_> {
        Scope { target: self.target.as_deref(), profile: self.profile.as_deref(), role: self.role }
    }

    /// Whether the bug that it was written for is gone.
    pub(crate) fn is_mended(&self) -> bool {
        matches!(self.now, Some(Verdict::Pass | Verdict::Warn))
    }

    /// Why it is stale.
    pub(crate) fn explanation(&self) -> &'static str {
        match self.now {
            None => "there is no such result",
            Some(Verdict::Fail) => "it fails in another way now",
            Some(Verdict::Skip) => "it is skipped now",
            Some(_) => "it no longer fails",
        }
    }
}

impl Report {
    /// A report without results.
    pub fn new(command: Command, subject: impl Into<String>) -> Self {
        Self {
            command,
            subject: subject.into(),
            suite_version: None,
            vector_hash: None,
            edition: None,
            seed: None,
            date: None,
            period: None,
            about: About::default(),
            records: Vec::new(),
            evidence: Vec::new(),
            shard: None,
            filter: None,
            incomplete: None,
            strict: false,
            notes: Vec::new(),
            stale: Vec::new(),
            requirements: Vec::new(),
            services: Vec::new(),
            tables: Vec::new(),
            timelines: Vec::new(),
            matrices: Vec::new(),
            results: Vec::new(),
        }
    }

    /// Counts the results.
    pub fn tally(&self) -> Tally {
        Tally::of(&self.results)
    }

    /// The overall verdict, which is never [`Verdict::Skip`].
    ///
    /// - `Fail`: a failure that no baseline lists, or a stale baseline entry.
    /// - `Inconclusive`: nothing was judged, the work stopped early, or a case that the suite set
    ///   up had no answer. A capture cannot be asked for more than it holds, so under
    ///   [`Command::Check`] inconclusive rules are only listed.
    /// - `Warn`: warnings or known failures.
    /// - `Pass`: none of these.
    pub fn verdict(&self) -> Verdict {
        match self.verdict_of(self.tally()) {
            _ if !self.stale.is_empty() => Verdict::Fail,
            Verdict::Fail => Verdict::Fail,
            Verdict::Skip => Verdict::Inconclusive,
            _ if self.incomplete.is_some() => Verdict::Inconclusive,
            verdict => verdict,
        }
    }

    /// Turns warnings into failures, except those that rest on a provisional reading.
    pub fn make_strict(&mut self) {
        self.strict = true;
        for result in &mut self.results {
            if result.verdict == Verdict::Warn && !result.provisional {
                result.verdict = Verdict::Fail;
                let concerned =
                    self.services.iter_mut().filter(|it| result.services.contains(&it.id));
                concerned.for_each(|service| service.verdict = Some(Verdict::Fail));
            }
        }
    }

    /// Whether the report covers less than the whole suite would.
    pub(crate) fn is_partial(&self) -> bool {
        self.shard.is_some() || self.filter.is_some() || self.incomplete.is_some()
    }

    /// The verdict on some of this report's results.
    pub(crate) fn verdict_of(&self, tally: Tally) -> Verdict {
        let gaps_count = self.command != Command::Check || tally.judged() == 0;
        if tally.fail > 0 {
            Verdict::Fail
        } else if tally.inconclusive > 0 && gaps_count {
            Verdict::Inconclusive
        } else if tally.warn + tally.known > 0 {
            Verdict::Warn
        } else if tally.pass > 0 {
            Verdict::Pass
        } else {
            Verdict::Skip
        }
    }
}
