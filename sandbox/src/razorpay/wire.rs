//! The forms that all of Razorpay's resources share: ids, errors, lists and events.

use billing_clients::jiff::Timestamp;
use billing_clients::testing::{Objection, Request};
use billing_clients::{Endpoint, MinorUnits};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::{Table, World};
use crate::support::{path, query, record};
use crate::{Refusal, Result};

/// Of an id, after its prefix.
pub const ID_LENGTH: usize = 14;

pub fn new_id(world: &mut World, prefix: &'static str) -> String {
    format!("{prefix}_{:0ID_LENGTH$}", world.serial(prefix))
}

pub fn error(status: u16, description: impl Into<String>) -> Refusal {
    Refusal::new(status, "BAD_REQUEST_ERROR", description)
        .detail("error.source", "NA")
        .detail("error.step", "NA")
        .detail("error.reason", "NA")
        .detail("error.metadata", json!({}))
}

pub fn refused(description: impl Into<String>) -> Refusal {
    error(400, description)
}

pub fn invalid(field: &str, description: impl Into<String>) -> Refusal {
    refused(description).detail("error.field", field)
}

pub fn objected(objection: Objection) -> Refusal {
    match &objection {
        Objection::Unauthorized => error(401, "Authentication failed"),
        Objection::KeyReused => error(
            409,
            "Different request with the same idempotency key has already been processed.",
        ),
        Objection::Undeclared(field) => refused(format!(
            "{field} is/are not required and should not be sent"
        )),
        Objection::Missing(field) | Objection::Invalid { field, .. } => {
            invalid(field, objection.to_string())
        }
        _ => refused(objection.to_string()),
    }
}

pub fn check_amount(amount: MinorUnits, currency: &str) -> Result {
    if currency == "INR" && amount.0 < 100 {
        return Err(invalid("amount", "The amount must be at least INR 1.00"));
    }
    Ok(())
}

pub fn find<'a, T>(table: &'a mut Table<T>, id: &str) -> Result<&'a mut T> {
    table.get_mut(id).ok_or_else(|| match id.split_once('_') {
        Some((_, rest)) if rest.len() == ID_LENGTH => refused("The id provided does not exist"),
        _ => refused(format!("{id} is not a valid id")),
    })
}

/// The record that this path parameter names.
pub fn fetch<T: Clone, E: Endpoint>(
    table: &mut Table<T>,
    request: &Request<E>,
    name: &str,
) -> Result<T> {
    find(table, path(request, name)).cloned()
}

/// The page that a request asks for, newest first.
pub fn page<'a, T: Serialize + 'a, E: Endpoint<Output: DeserializeOwned>>(
    request: &Request<E>,
    records: impl DoubleEndedIterator<Item = &'a T>,
    created_at: impl Fn(&T) -> Option<Timestamp>,
) -> Result<E::Output> {
    let number = |name| {
        let refuse = |name: &str| invalid(name, format!("The {name} must be a whole number."));
        query::<usize, E>(request, name, refuse)
    };
    let count = number("count")?.unwrap_or(10);
    if !(1..=100).contains(&count) {
        return Err(invalid("count", "The count must be between 1 and 100."));
    }
    let times = number("from")?.unwrap_or(0)..=number("to")?.unwrap_or(usize::MAX);
    let is_in_time = |record: &&T| {
        let second = created_at(record).and_then(|time| time.as_second().try_into().ok());
        second.is_some_and(|second| times.contains(&second))
    };
    let skip = number("skip")?.unwrap_or(0);
    let items: Vec<_> = records
        .rev()
        .filter(is_in_time)
        .skip(skip)
        .take(count)
        .collect();
    record(json!({"entity": "collection", "count": items.len(), "items": items}))
}

/// Sends an event about these records, as they are now.
pub fn emit(world: &mut World, name: &str, records: &[(&str, Value)]) -> Result {
    let contains: Vec<_> = records.iter().map(|(kind, _)| *kind).collect();
    let wrap = |(kind, entity): &(&str, Value)| ((*kind).to_owned(), json!({ "entity": entity }));
    let event = record(json!({
        "entity": "event",
        "account_id": "acc_00000000000001",
        "event": name,
        "contains": contains,
        "payload": records.iter().map(wrap).collect::<Map<_, _>>(),
        "created_at": world.now().as_second(),
    }))?;
    world.emit(event);
    Ok(())
}
