//! The forms that all of Pabbly's resources share: ids, errors, lists and events.

use billing_clients::Endpoint;
use billing_clients::testing::Request;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::{Table, World};
use crate::support::{patched, path, query, record, to_json};
use crate::{Refusal, Result};

/// A record with these members, and with a new id and the time.
pub fn new_record<T: DeserializeOwned>(world: &mut World, members: &impl Serialize) -> Result<T> {
    let (id, now) = (format!("{:024x}", world.serial("id")), world.now());
    patched(
        members,
        &json!({"id": id, "createdAt": now, "updatedAt": now}),
    )
}

pub fn refused(message: impl Into<String>) -> Refusal {
    Refusal::new(400, "", message)
}

pub fn find<'a, T>(table: &'a mut Table<T>, id: &str) -> Result<&'a mut T> {
    table
        .get_mut(id)
        .ok_or_else(|| Refusal::new(404, "", format!("The id {id} does not exist")))
}

/// The record that this path parameter names.
pub fn fetch<T: Clone, E: Endpoint>(
    table: &mut Table<T>,
    request: &Request<E>,
    name: &str,
) -> Result<T> {
    find(table, path(request, name)).cloned()
}

/// The page that a request asks for, newest first. An empty one is an error, with status 200.
pub fn page<'a, T: Clone + 'a, E: Endpoint>(
    request: &Request<E>,
    records: impl DoubleEndedIterator<Item = &'a T>,
    default_limit: usize,
) -> Result<Vec<T>> {
    let number = |name| {
        query::<usize, E>(request, name, |name| {
            refused(format!("{name} must be a whole number"))
        })
    };
    let (page, limit) = (number("page")?.unwrap_or(1), number("limit")?);
    if page == 0 || limit.is_some_and(|limit| !(1..=100).contains(&limit)) {
        return Err(refused("page starts at 1, and limit is from 1 to 100"));
    }
    let limit = limit.unwrap_or(default_limit);
    let items: Vec<_> = records
        .rev()
        .skip((page - 1).saturating_mul(limit))
        .take(limit)
        .cloned()
        .collect();
    if items.is_empty() {
        return Err(Refusal::new(200, "", "No data found"));
    }
    Ok(items)
}

pub fn emit(world: &mut World, name: &str, data: &impl Serialize) -> Result {
    let event = json!({"event_type": name, "create_time": world.now(), "data": to_json(data)?});
    world.emit(record(event)?);
    Ok(())
}
