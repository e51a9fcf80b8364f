//! `--only` and `--skip`.

use glob::Pattern;

use crate::error::{Error, Result};

/// Chooses cases by their IDs. The default takes all.
#[derive(Clone, Debug, Default)]
pub struct Filter {
    pub only: Vec<Pattern>,
    pub skip: Vec<Pattern>,
}

impl Filter {
    pub fn takes(&self, id: &str) -> bool {
        (self.only.is_empty() || self.only.iter().any(|glob| glob.matches(id))) && !self.skips(id)
    }

    pub fn skips(&self, id: &str) -> bool {
        self.skip.iter().any(|glob| glob.matches(id))
    }

    fn options(&self) -> impl Iterator<Item = (&'static str, &Pattern)> {
        let only = self.only.iter().map(|glob| ("--only", glob));
        only.chain(self.skip.iter().map(|glob| ("--skip", glob)))
    }

    /// The options as they were given, one to a string.
    pub fn describe(&self) -> impl Iterator<Item = String> {
        self.options().map(|(option, glob)| format!("{option} {glob}"))
    }

    /// Reads what [`Self::describe`] has given, joined by spaces.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (mut filter, words) = (Self::default(), text.split_whitespace().collect::<Vec<_>>());
        for pair in words.chunks(2) {
            match (pair[0], pair.get(1).and_then(|glob| glob.parse().ok())) {
                ("--only", Some(glob)) => filter.only.push(glob),
                ("--skip", Some(glob)) => filter.skip.push(glob),
                _ => return Err(format!("`{}` is not a filter", pair.join(" ").escape_debug())),
            }
        }
        Ok(filter)
    }

    /// Refuses a glob that matches none of `ids`: it is a slip, and would go unnoticed in CI.
    pub fn validate(&self, ids: &[&str]) -> Result<()> {
        let mut options = self.options();
        let Some((option, glob)) = options.find(|(_, glob)| !ids.iter().any(|id| glob.matches(id)))
        else {
            return Ok(());
        };
        let folder = format!("{}/", glob.as_str().trim_end_matches('/'));
        let nearest = if ids.iter().any(|id| id.starts_with(&folder)) {
            Some(format!("{folder}*"))
        } else {
            scramcheck_vectors::nearest(glob.as_str(), ids.iter().copied()).map(str::to_owned)
        };
        let hint = nearest.map_or("`scramcheck list` shows the cases".into(), |id| {
            format!("did you mean `{id}`?")
        });
        let glob = glob.as_str().escape_debug();
        Err(Error::usage(format_args!("{option} `{glob}` matches no case; {hint}")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn filter(only: &[&str], skip: &[&str]) -> Filter {
        let globs = |globs: &[&str]| globs.iter().map(|glob| glob.parse().unwrap()).collect();
        Filter { only: globs(only), skip: globs(skip) }
    }

    const IDS: [&str; 3] = ["idsa/residual/len-017", "idsa/residual/len-018", "csa/short/len-007"];

    #[test]
    fn a_star_crosses_slashes_and_skip_wins() {
        let filter = filter(&["idsa/*", "*-00[0-6]"], &["*8"]);
        assert_eq!(IDS.map(|id| filter.takes(id)), [true, false, false]);
    }

    #[test]
    fn a_glob_that_matches_nothing_is_refused_with_a_hint() {
        let refusal = |filter: Filter| filter.validate(&IDS).unwrap_err().to_string();
        assert_eq!(
            refusal(filter(&["csa/*"], &["idsa/residual"])),
            "--skip `idsa/residual` matches no case; did you mean `idsa/residual/*`?"
        );
        assert!(refusal(filter(&["csa/short/len-7"], &[])).ends_with("`csa/short/len-007`?"));
    }
}
