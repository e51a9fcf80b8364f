//! The tables that open the report on a capture: a line for each service, and what was measured.

use crate::group::distinct;
use crate::{Component, KeyFit, Measurement, Service, Table, Verdict};

/// A component has a line of its own if its scrambled share is further than this from its service's.
const NOTABLE_DIFFERENCE: f64 = 0.05;
const NOTHING: &str = "-";

pub(super) fn tables(services: &[Service]) -> impl Iterator<Item = Table> {
    [overview(services), measured(services)].into_iter().flatten().map(without_empty_columns)
}

fn overview(services: &[Service]) -> Option<Table> {
    let mut table = Table::new(
        "Services",
        ["service", "name", "system", "cipher", "scrambled", "key", "verdict"],
    );
    for service in services {
        let cells = [
            Some(number_of(service)),
            service.name.clone(),
            service.system.clone(),
            service.cipher.clone(),
            service.share_scrambled.map(percent),
            service.key.map(|key| key_in_words(key).into()),
            verdict_in_words(service).map(String::from),
        ];
        table.push_row(cells.map(|cell| cell.unwrap_or_else(|| NOTHING.into())));
        for component in service.components.iter().filter(|it| is_notable(it, service)) {
            let (pid, share) =
                (format!("  PID {:#06X}", component.pid), component.share_scrambled.map(percent));
            let verdict = if component.failures.is_empty() {
                String::new()
            } else {
                format!("FAIL: {}", component.failures.join(", "))
            };
            table.push_row([
                &pid,
                "",
                &component.kind,
                "",
                &share.unwrap_or_default(),
                "",
                &verdict,
            ]);
        }
    }
    (!services.is_empty()).then_some(table)
}

fn is_notable(component: &Component, service: &Service) -> bool {
    let shares = component.share_scrambled.zip(service.share_scrambled);
    let differs = shares.is_some_and(|(own, all)| {
        (own - all).abs() > NOTABLE_DIFFERENCE || own == 0.0 && all > 0.0
    });
    differs || !component.failures.is_empty()
}

fn number_of(service: &Service) -> String {
    format!("{0} ({0:#06X})", service.id)
}

fn key_in_words(key: KeyFit) -> &'static str {
    match key {
        KeyFit::Opens => "opens it",
        KeyFit::OpensPart => "opens part of it",
        KeyFit::DoesNotOpen => "does not open it",
        KeyFit::NotTried => "not tried",
        KeyFit::NotGiven => "none given",
    }
}

fn verdict_in_words(service: &Service) -> Option<&'static str> {
    Some(match service.verdict? {
        Verdict::Fail => "FAIL",
        Verdict::Warn => "warn",
        Verdict::Inconclusive | Verdict::Skip => "not judged",
        Verdict::Pass if service.open_rules > 0 => "pass as far as judged",
        Verdict::Pass => "pass",
    })
}

/// A column for each quantity and limit, with the limit in the first row.
fn measured(services: &[Service]) -> Option<Table> {
    let column_of = |it: &Measurement| (it.name.clone(), limit_of(it));
    let rows: Vec<_> =
        services.iter().map(|it| (it, measurements_of(it))).filter(|it| !it.1.is_empty()).collect();
    let columns = distinct(rows.iter().flat_map(|(_, own)| own).map(column_of));
    let mut table = Table::new(
        "Measured values",
        ["service"].into_iter().chain(columns.iter().map(|it| it.0.as_str())),
    );
    if columns.iter().any(|(_, limit)| limit.is_some()) {
        table.push_row(
            ["limit"]
                .into_iter()
                .chain(columns.iter().map(|it| it.1.as_deref().unwrap_or(NOTHING))),
        );
    }
    for (service, own) in &rows {
        let cell = |column: &_| {
            own.iter()
                .find(|it| column_of(it) == *column)
                .map_or(NOTHING.into(), |it| with_unit(format!("{:.2}", it.value), it))
        };
        table.push_row([number_of(service)].into_iter().chain(columns.iter().map(cell)));
    }
    (!rows.is_empty()).then_some(table)
}

/// Those of its rules, and the means that no rule has held to a limit.
fn measurements_of(service: &Service) -> Vec<Measurement> {
    let means =
        [("mean crypto-period", "s", service.crypto_period), ("ECM rate", "/s", service.ecm_rate)];
    let means = means
        .into_iter()
        .filter(|(name, ..)| service.measurements.iter().all(|it| it.name != *name));
    let means = means.filter_map(|(name, unit, value)| Some(Measurement::new(name, unit, value?)));
    means.chain(service.measurements.iter().cloned()).collect()
}

pub(super) fn limit_of(measurement: &Measurement) -> Option<String> {
    let rounded = |limit: f64| (limit * 1000.0).round() / 1000.0;
    let limit = match (measurement.at_least.map(rounded), measurement.at_most.map(rounded)) {
        (Some(least), Some(most)) => format!("{least} to {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) => return None,
    };
    Some(with_unit(limit, measurement))
}

pub(super) fn with_unit(number: String, measurement: &Measurement) -> String {
    let space = if measurement.unit.starts_with(['/', '%']) { "" } else { " " };
    format!("{number}{space}{}", measurement.unit)
}

fn without_empty_columns(mut table: Table) -> Table {
    for column in (0..table.columns.len()).rev() {
        if table.rows.iter().all(|row| ["", NOTHING].contains(&row[column].as_str())) {
            table.columns.remove(column);
            table.rows.iter_mut().for_each(|row| drop(row.remove(column)));
        }
    }
    table
}

/// Never rounds a few packets away to none or to all.
fn percent(share: f64) -> String {
    if share <= 0.0 || share >= 1.0 {
        format!("{:.0}%", share * 100.0)
    } else {
        format!("{:.1}%", (share * 100.0).clamp(0.1, 99.9))
    }
}
