//! The report options that every judging command shares.

mod about;
pub(super) mod folder;
mod stamp;

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use clap::builder::{PathBufValueParser, PossibleValuesParser, TypedValueParser};
use scramcheck_core::error::{Error, Exit, Result};
use scramcheck_core::keys::{Keys, Redactor};
use scramcheck_core::profile::Profile;
use scramcheck_io::files;
use scramcheck_reports::{About, Baseline, Format, Report, Terminal, Verdict};
use scramcheck_runner::suites;
use scramcheck_vectors::yaml;
use scramcheck_vectors::yaml::Step;

// What can be wrong with these is found while they are parsed, and not after an hour's run.
#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "Report options")]
pub(super) struct OutputArgs {
    /// The format of the report on stdout
    #[arg(long, default_value_t, ignore_case = true, value_parser = format_parser())]
    pub(super) format: Format,
    /// Also write the report in all five formats, and the evidence for each failure, into DIR
    #[arg(long, value_name = "DIR", value_parser = PathBufValueParser::new().try_map(folder::accept))]
    pub(super) out: Option<PathBuf>,
    /// A YAML file with the lab, customer, item, operator and report-number, for the report to record
    #[arg(long, value_name = "FILE", value_parser = PathBufValueParser::new().try_map(|path| about::read(&path)))]
    about: Option<About>,

    /// Count warnings as failures
    #[arg(long)]
    strict: bool,
    /// Put up with the known failures in FILE; a new failure or a stale entry still fails
    #[arg(long, value_name = "FILE", value_parser = PathBufValueParser::new().try_map(|path| read_baseline(&path)))]
    baseline: Option<Baseline>,
    /// Record the failures in FILE as known, keeping the reasons that it has already
    #[arg(long, value_name = "FILE", value_parser = PathBufValueParser::new().try_map(baseline_to_update))]
    write_baseline: Option<(PathBuf, Baseline)>,
    /// Leave the keys that you gave in the report
    #[arg(long)]
    show_keys: bool,

    #[arg(skip = Some(SystemTime::now()))]
    started: Option<SystemTime>,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    let names = Format::ALL.iter().map(|format| format.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Format>())
}

fn read_baseline(path: &Path) -> Result<Baseline> {
    let name = path.display().to_string();
    let text = files::read_text(path)?;
    let baseline: Baseline =
        yaml::read_versioned(&name, &text, Baseline::VERSION).map_err(Error::usage)?;
    // Such a group would match nothing, and never go stale.
    for (group, profile) in baseline.profiles() {
        let place = [Step::Field("known_failures"), Step::Item(group), Step::Field("profile")];
        Profile::named(profile, &suites::profiles())
            .map_err(|it| Error::usage(yaml::error_at(&name, &text, &place, it)))?;
    }
    Ok(baseline)
}

/// A file that is there must be a baseline, so that a slip of the hand overwrites nothing else.
fn baseline_to_update(path: PathBuf) -> Result<(PathBuf, Baseline)> {
    let has_content =
        path.metadata().is_ok_and(|file| file.is_dir() || (file.is_file() && file.len() > 0));
    let baseline = if has_content { read_baseline(&path)? } else { Baseline::default() };
    files::PendingFile::create(&path)?;
    Ok((path, baseline))
}

impl OutputArgs {
    pub(super) fn show_keys(&self) -> bool {
        self.show_keys
    }

    pub(super) fn has_particulars(&self) -> bool {
        self.about.is_some()
    }

    /// Completes a new report, keeps the user's `keys` out of it, writes it, and gives the exit
    /// code.
    pub(super) fn emit<'a>(
        &self,
        mut report: Report,
        keys: impl IntoIterator<Item = &'a Keys>,
    ) -> Result<Exit> {
        stamp::stamp(&mut report, self.started);
        self.add_particulars(&mut report);
        let mut secrets = keys.into_iter().flat_map(Keys::secrets).peekable();
        if !self.show_keys && secrets.peek().is_some() {
            let redactor = Redactor::new(secrets);
            report.redact(|text| redactor.redact(text));
        }
        self.deliver(report)
    }

    /// Applies `--strict` and the baseline to a report, writes it, and gives the exit code.
    pub(super) fn write(&self, mut report: Report) -> Result<Exit> {
        self.add_particulars(&mut report);
        self.deliver(report)
    }

    fn add_particulars(&self, report: &mut Report) {
        if let Some(mut about) = self.about.clone() {
            about.fill_from(std::mem::take(&mut report.about));
            report.about = about;
        }
    }

    fn deliver(&self, mut report: Report) -> Result<Exit> {
        if self.strict {
            report.make_strict();
        }
        if let Some(baseline) = &self.baseline {
            baseline.apply(&mut report);
        }
        let saved = match &self.out {
            Some(out) => folder::write(out, &mut report),
            None => {
                report.results.iter_mut().for_each(|result| result.evidence.clear());
                Ok(())
            }
        };
        // Each is tried, so that the results survive in one place if another is full.
        let recorded = self.record_failures(&report);
        let printed = files::print(&report.render_for(self.format, terminal()));
        saved.and(recorded).and(printed).map(|()| exit_for(report.verdict()))
    }

    fn record_failures(&self, report: &Report) -> Result<()> {
        let Some((path, mut baseline)) = self.write_baseline.clone() else { return Ok(()) };
        baseline.update(report);
        files::write_atomically(&path, baseline.to_yaml())
    }
}

/// `files::print` takes the colours out again where they are not wanted.
pub(super) fn terminal() -> Terminal {
    let mut terminal = Terminal::default();
    terminal.colour = true;
    let columns = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let screen = terminal_size::terminal_size_of(std::io::stdout());
    terminal.width = columns.or(screen.map(|(width, _)| width.0.into()));
    terminal
}

pub(super) fn exit_for(verdict: Verdict) -> Exit {
    match verdict {
        Verdict::Pass | Verdict::Warn => Exit::Success,
        Verdict::Fail => Exit::Failure,
        Verdict::Inconclusive | Verdict::Skip => Exit::NoAnswer,
    }
}
