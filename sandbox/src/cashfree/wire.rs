//! The forms that all of Cashfree's resources share: ids, errors, amounts, times and events.

use billing_clients::jiff::civil::Date;
use billing_clients::jiff::tz::Offset;
use billing_clients::jiff::{Span, Timestamp};
use billing_clients::testing::{Objection, Request};
use billing_clients::{Endpoint, MajorUnits};
use serde_json::{Value, json};

use super::World;
use crate::support::{path, record};
use crate::{Refusal, Result};

/// One of the ids that start with `cf_`. All kinds share a counter, so that none passes for another.
pub fn new_id(world: &mut World) -> String {
    (1_000_000 + world.serial("cf")).to_string()
}

fn error(status: u16, code: &str, message: impl Into<String>) -> Refusal {
    let kind = match status {
        401 => "authentication_error",
        422 => "idempotency_error",
        _ => "invalid_request_error",
    };
    Refusal::new(status, code, message).detail("type", kind)
}

pub fn refused(message: impl Into<String>) -> Refusal {
    error(400, "request_failed", message)
}

pub fn missing(field: &str) -> Refusal {
    error(
        400,
        &format!("{field}_missing"),
        format!("{field} is missing in the request"),
    )
}

pub fn not_found(code: &str, id: &str) -> Refusal {
    error(404, code, format!("nothing has the id {id}"))
}

pub fn already_exists(kind: &str, id: &str) -> Refusal {
    error(
        409,
        &format!("{kind}_already_exists"),
        format!("a {kind} has the id {id} already"),
    )
}

pub fn objected(objection: &Objection) -> Refusal {
    match objection {
        Objection::Unauthorized => error(401, "request_failed", "authentication Failed"),
        Objection::KeyReused => error(422, "request_invalid", objection.to_string()),
        Objection::Missing(field) => missing(field),
        _ => refused(objection.to_string()),
    }
}

/// Refuses an id with anything but ASCII letters, digits and these marks.
pub fn check_id(field: &str, id: &str, marks: &str) -> Result {
    if id
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
    {
        return Ok(());
    }
    Err(refused(format!(
        "{field} may hold only letters, digits and `{marks}`"
    )))
}

/// Several bodies repeat an id of their path.
pub fn check_repeated<E: Endpoint>(request: &Request<E>, field: &str, in_body: &str) -> Result {
    if path(request, field) == in_body {
        return Ok(());
    }
    Err(refused(format!(
        "{field} differs between the path and the body"
    )))
}

/// Whole paise, and few enough for a JSON number to hold exactly.
pub fn amount(field: &str, amount: Option<MajorUnits>) -> Result<MajorUnits> {
    let amount = amount.ok_or_else(|| missing(field))?;
    match amount.to_minor(2) {
        Ok(paise) if (1..10_i64.pow(15)).contains(&paise.0) => Ok(amount),
        _ => Err(refused(format!(
            "{field} must be above 0, with at most 2 decimal places and 15 digits"
        ))),
    }
}

/// Cashfree's calendar is India's.
fn ist() -> Offset {
    Offset::from_seconds(19_800).unwrap_or(Offset::UTC)
}

pub fn date(time: Timestamp) -> Date {
    ist().to_datetime(time).date()
}

/// By the calendar. A time past the year 9999 is the last that there is.
pub fn later(time: Timestamp, span: Span) -> Timestamp {
    let civil = ist().to_datetime(time).saturating_add(span);
    ist().to_timestamp(civil).unwrap_or(Timestamp::MAX)
}

/// Sends the event `SUBSCRIPTION_{name}`.
pub fn emit(world: &mut World, name: &str, data: &Value) -> Result {
    let event = record(json!({
        "type": format!("SUBSCRIPTION_{name}"),
        "event_time": world.now().to_string(),
        "data": data,
    }))?;
    world.emit(event);
    Ok(())
}
