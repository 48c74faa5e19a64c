//! Small things that every provider's rules need.

use std::fmt::Display;
use std::str::FromStr;

use billing_clients::Endpoint;
use billing_clients::jiff::tz::Offset;
use billing_clients::jiff::{Span, Timestamp};
use billing_clients::testing::Request;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::{Refusal, Result};

/// For what the provider can do and the sandbox cannot. No provider's own error has this status.
pub fn not_simulated(what: impl Display) -> Refusal {
    Refusal::new(
        501,
        "NOT_SIMULATED",
        format!("not simulated by the sandbox: {what}"),
    )
}

/// For a step that no payer or bank could take in the record's state.
pub fn impossible(why: impl Display) -> Refusal {
    Refusal::new(409, "IMPOSSIBLE_STEP", why.to_string())
}

/// A value of a generated type, which cannot be written as a literal outside its own crate.
pub fn record<T: DeserializeOwned>(json: Value) -> Result<T> {
    serde_json::from_value(json).map_err(unrecordable)
}

/// `base`, with each member that `changes` has.
pub fn patched<T: DeserializeOwned>(base: &impl Serialize, changes: &impl Serialize) -> Result<T> {
    let mut json = to_json(base)?;
    if let (Value::Object(members), Value::Object(changes)) = (&mut json, to_json(changes)?) {
        members.extend(changes);
    }
    record(json)
}

pub fn to_json(value: &impl Serialize) -> Result<Value> {
    serde_json::to_value(value).map_err(unrecordable)
}

fn unrecordable(error: serde_json::Error) -> Refusal {
    not_simulated(format_args!("a value that it cannot record ({error})"))
}

/// By the calendar, in UTC. A time past the year 9999 is the last that there is.
pub fn later(time: Timestamp, span: Span) -> Timestamp {
    let civil = Offset::UTC.to_datetime(time).saturating_add(span);
    Offset::UTC.to_timestamp(civil).unwrap_or(Timestamp::MAX)
}

/// The path parameter of this name, which the route guarantees.
pub fn path<'a, E: Endpoint>(request: &'a Request<E>, name: &str) -> &'a str {
    request.path_parameter(name).unwrap_or_default()
}

/// A query parameter, if it is given. `refuse` words the error for one that does not parse.
pub fn query<T: FromStr, E: Endpoint>(
    request: &Request<E>,
    name: &str,
    refuse: impl FnOnce(&str) -> Refusal,
) -> Result<Option<T>> {
    let given = request.query_parameter(name);
    given.map(str::parse).transpose().map_err(|_| refuse(name))
}

/// Whether each of these fields has the value that the query asks for, if it asks for one.
pub fn passes<E: Endpoint>(request: &Request<E>, filters: &[(&str, Option<&str>)]) -> bool {
    filters.iter().all(|&(name, value)| {
        let wanted = request.query_parameter(name);
        wanted.is_none() || wanted == value
    })
}
