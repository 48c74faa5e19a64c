//! How long a reply asks callers to wait.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use jiff::Timestamp;
use jiff::fmt::rfc2822::DateTimeParser;

use crate::Response;
use crate::api::ErrorFormat;

/// As seconds, a Unix time from here on is past the year 5000, so it is in milliseconds.
const FIRST_MILLISECONDS: f64 = 1e11;

pub fn asked_for(
    response: &Response,
    format: &ErrorFormat,
    is_throttled: bool,
) -> Option<Duration> {
    let headers = ["retry-after"].into_iter().chain(format.retry_after_header);
    let waits = headers.filter_map(|name| seconds_or_date(response.header(name)?));
    // The end of a rate limit's window comes with every reply, and matters only once it is reached.
    let reset = format.retry_at_header.filter(|_| is_throttled);
    waits.max().or_else(|| unix_time(response.header(reset?)?))
}

fn seconds_or_date(text: &str) -> Option<Duration> {
    if let Ok(number) = text.parse() {
        return seconds(number);
    }
    if let Ok(end) = httpdate::parse_http_date(text) {
        return Some(end.duration_since(SystemTime::now()).unwrap_or_default());
    }
    // HTTP's three forms of date are all in GMT. Some servers write a mail's, with an offset.
    let end = DateTimeParser::new().parse_timestamp(text).ok()?;
    let wait = end.duration_since(Timestamp::now());
    Some(wait.try_into().unwrap_or_default())
}

fn unix_time(text: &str) -> Option<Duration> {
    let end = match text.parse::<f64>().ok()? {
        number if number >= FIRST_MILLISECONDS => seconds(number / 1000.0)?,
        number => seconds(number)?,
    };
    Some(end.saturating_sub(UNIX_EPOCH.elapsed().ok()?))
}

fn seconds(number: f64) -> Option<Duration> {
    (number >= 0.0).then(|| Duration::try_from_secs_f64(number).unwrap_or(Duration::MAX))
}
