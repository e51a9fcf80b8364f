//! The file that `--about` names.

use std::path::Path;

use scramcheck_core::error::{Error, Result};
use scramcheck_io::files;
use scramcheck_reports::About;
use scramcheck_vectors::yaml;
use serde::Deserialize;

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Fields {
    #[serde(rename = "version")]
    _version: Option<u32>,
    #[serde(alias = "report_number", alias = "report number", alias = "report", alias = "number")]
    report_number: Option<String>,
    #[serde(alias = "laboratory")]
    lab: Option<String>,
    location: Option<String>,
    customer: Option<String>,
    item: Option<String>,
    received: Option<String>,
    tested: Option<String>,
    #[serde(alias = "setup", alias = "set_up")]
    set_up: Option<String>,
    operator: Option<String>,
    #[serde(alias = "authorized-by", alias = "authorised_by", alias = "authorized_by")]
    authorised_by: Option<String>,
    remarks: Option<String>,
}

pub(super) fn read(path: &Path) -> Result<About> {
    let (name, text) = (path.display().to_string(), files::read_text(path)?);
    let fields: Fields = yaml::read_versioned(&name, &text, VERSION).map_err(Error::usage)?;
    let mut about = About::default();
    (about.report_number, about.lab, about.location) =
        (fields.report_number, fields.lab, fields.location);
    (about.customer, about.item, about.received) = (fields.customer, fields.item, fields.received);
    (about.tested, about.set_up, about.operator) = (fields.tested, fields.set_up, fields.operator);
    (about.authorised_by, about.remarks) = (fields.authorised_by, fields.remarks);
    Ok(about)
}
