//! Commented target files to start from.

use clap::ValueEnum;
use scramcheck_reports::Role;

use super::Feature;
use crate::profile::Profile;

/// What kind of target a new file describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Starter {
    Program,
    Device,
}

impl Starter {
    pub(crate) fn text(self, role: Role, profile: Profile) -> String {
        let template = match self {
            Self::Program => include_str!("templates/program.yaml"),
            Self::Device => include_str!("templates/device.yaml"),
        };
        let is_for_files = profile.transport().is_none();
        let features = Feature::all().filter(|feature| feature.is_for_files() == is_for_files);
        let lines = features.filter_map(|feature| {
            let value = feature.to_possible_value()?;
            Some(format!("    #   {:<18} {}", value.get_name(), value.get_help()?))
        });
        template
            .replace("@ROLE@", role.name())
            .replace("@PROFILE@", profile.name())
            .replace("@FEATURES@", &lines.collect::<Vec<_>>().join("\n"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::target::Target;

    fn parse(text: &str) -> Target {
        Target::parse("new.yaml", text, None).unwrap()
    }

    /// The file with these commented fields switched on.
    fn with(starter: Starter, fields: &[&str]) -> String {
        let text = starter.text(Role::Scrambler, Profile::BissMode1);
        fields.iter().fold(text, |text, field| {
            assert!(text.contains(&format!("# {field}:")), "{field}");
            text.replace(&format!("# {field}:"), &format!("{field}:"))
        })
    }

    #[test]
    fn a_new_file_is_valid_and_lists_the_features() {
        for starter in [Starter::Program, Starter::Device] {
            let text = with(starter, &[]);
            assert_eq!(parse(&text).entries[0].to_string(), "biss-mode1 scrambler");
            assert!(text.contains("#   pmt-updates        Follows a new version of the PMT\n"));
        }
    }

    #[test]
    fn its_commented_fields_are_valid_too() {
        let program =
            with(Starter::Program, &["version-command", "pace", "timeout", "send", "listen"]);
        assert!(parse(&program).entries[0].is_exclusive());
        let device = with(
            Starter::Device,
            &["target-version", "quiet", "lead-in", "set-key", "reset", "set-mode"],
        );
        assert!(!parse(&device.replace("prompt: true", "")).entries[0].talks_to_operator());
    }
}
