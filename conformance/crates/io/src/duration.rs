//! Times as people type them.

use std::time::Duration;

const LONGEST_DURATION: Duration = Duration::from_secs(24 * 60 * 60);

/// Streams are held in memory.
pub const LONGEST_LEAD_IN: Duration = Duration::from_secs(60);

/// A time as people type it: seconds, or a number with a unit.
pub fn parse_duration(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim().parse().ok().and_then(|s| Duration::try_from_secs_f64(s).ok());
    seconds
        .or_else(|| humantime::parse_duration(text).ok())
        .filter(|duration| !duration.is_zero())
        .ok_or("give a time above zero, in seconds or with a unit, as in 30, 90s or 5min")
}

/// Reads `500ms`, `2s`, `1m 30s`, or a bare number of seconds.
pub fn parse_wait(text: &str) -> Result<Duration, String> {
    let seconds = text.trim().parse().ok().and_then(|it| Duration::try_from_secs_f64(it).ok());
    seconds
        .or_else(|| humantime::parse_duration(text).ok())
        .filter(|&duration| duration <= LONGEST_DURATION)
        .ok_or_else(|| format!("`{text}` is not a time of at most a day, such as 500ms or 2s"))
}

pub fn parse_lead_in(text: &str) -> Result<Duration, String> {
    let lead_in = parse_wait(text)?;
    if lead_in > LONGEST_LEAD_IN {
        Err("a lead-in is at most a minute".into())
    } else {
        Ok(lead_in)
    }
}

pub fn parse_timeout(text: &str) -> Result<Duration, String> {
    let timeout = parse_wait(text)?;
    if timeout.is_zero() { Err("no target can answer in no time".into()) } else { Ok(timeout) }
}
