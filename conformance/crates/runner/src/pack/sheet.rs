//! The printable test sheet.

use minijinja::value::Serde;
use minijinja::{Environment, context};
use scramcheck_core::error::{Context, Result};
use scramcheck_core::media::Patch;
use scramcheck_core::port::{Bindings, Bitrate};
use scramcheck_io::target::instructions;
use scramcheck_reports::{Fingerprint, Role};
use serde_json::json;

use super::SHEET;
use super::manifest::Manifest;

/// `screen` is the picture of the first stream.
pub(super) fn render(
    manifest: &Manifest,
    fingerprint: &Fingerprint,
    screen: &[Patch],
) -> Result<String> {
    let (mut rows, mut before) = (Vec::new(), Vec::new());
    for item in &manifest.streams {
        let mut bindings = item.settings.bindings(item.profile).at(&item.name)?;
        // A receiver finds the PIDs of a service by itself.
        if item.role == Role::Descrambler {
            bindings = Bindings { pids: Vec::new(), ..bindings };
        }
        let mode = format!("mode: {} ({})", item.profile, item.profile.summary());
        let settings = [vec![mode], instructions(&bindings, item.profile)].concat();
        let is_as_before = std::mem::replace(&mut before, settings.clone()) == settings;
        rows.push(json!({ "item": item, "rate": Bitrate::new(item.bitrate).to_string(), "settings": settings, "is_as_before": is_as_before }));
    }
    let options = manifest.options.as_ref();
    let view = json!({
        "manifest": manifest,
        "hash": fingerprint.sha256,
        "rows": rows,
        "rate": options.map(|it| Bitrate::new(it.rate).to_string()),
        "is_watched": options.is_some_and(|it| it.picture_only),
        "is_receiver": manifest.streams.iter().any(|item| item.question.is_some()),
        "limits_key_changes": manifest.streams.iter().any(|item| item.profile.key_change_limits().is_some()),
        "screen": screen,
    });
    let mut environment = Environment::new();
    // It is the ending `.html` that turns escaping on.
    environment.add_template(SHEET, include_str!("sheet.html")).at(SHEET)?;
    let sheet = environment
        .get_template(SHEET)
        .and_then(|sheet| sheet.render(context!(sheet => Serde(&view))));
    Ok(sheet.at(SHEET)? + "\n")
}
