//! The forms that all of Pine Labs' resources share: ids, errors, references and lists.

use std::str::FromStr;

use billing_clients::Endpoint;
use billing_clients::testing::Request;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::{Table, World};
use crate::support::{self, not_simulated, record, to_json};
use crate::{Refusal, Result};

pub const MERCHANT_ID: &str = "100001";

/// The record that a reference was first used for, and the request that made it.
#[derive(Debug)]
pub struct Created {
    pub id: String,
    request: Value,
}

pub fn new_id(world: &mut World, prefix: &'static str) -> String {
    format!("{prefix}-{:012}", world.serial(prefix))
}

pub fn invalid(message: impl Into<String>) -> Refusal {
    Refusal::new(400, "INVALID_REQUEST", message)
}

pub fn not_allowed(message: impl Into<String>) -> Refusal {
    Refusal::new(422, "OPERATION_NOT_ALLOWED", message)
}

/// Only the code for an order is published. The others follow its pattern.
pub fn not_found(kind: &str, name: &str) -> Refusal {
    let code = format!("{}_NOT_FOUND", kind.to_uppercase());
    Refusal::new(404, code, format!("no {kind} is known as {name}"))
}

pub fn find<'a, T>(table: &'a mut Table<T>, kind: &str, id: &str) -> Result<&'a mut T> {
    table.get_mut(id).ok_or_else(|| not_found(kind, id))
}

/// Gives the id of the record with this reference, which is made unless the request is a repeat.
pub fn create_once(
    world: &mut World,
    kind: &'static str,
    reference: &str,
    request: &impl Serialize,
    create: impl FnOnce(&mut World) -> Result<String>,
) -> Result<String> {
    let (key, request) = ((kind, reference.to_owned()), to_json(request)?);
    match world.records.references.get(&key) {
        Some(earlier) if earlier.request == request => Ok(earlier.id.clone()),
        Some(_) => Err(Refusal::new(
            422,
            "DUPLICATE_REQUEST",
            "Duplicate Merchant Reference ID received",
        )),
        None => {
            let id = create(world)?;
            world.records.references.insert(
                key,
                Created {
                    id: id.clone(),
                    request,
                },
            );
            Ok(id)
        }
    }
}

/// The id that [`create_once`] gave for this reference.
pub fn id_of(world: &World, kind: &'static str, reference: &str) -> Result<String> {
    let created = world.records.references.get(&(kind, reference.to_owned()));
    created
        .map(|created| created.id.clone())
        .ok_or_else(|| not_found(kind, reference))
}

pub fn query<T: FromStr, E: Endpoint>(request: &Request<E>, name: &str) -> Result<Option<T>> {
    support::query(request, name, |name| {
        invalid(format!("{name} is not valid"))
    })
}

/// The page that a request asks for, counting from 0, with the records under `key`.
pub fn page<E: Endpoint<Output: DeserializeOwned>>(
    request: &Request<E>,
    key: &str,
    mut records: Vec<impl Serialize>,
) -> Result<E::Output> {
    match request.query_parameter("sort") {
        None | Some("id,asc" | "cycleId,asc") => {}
        Some("id,desc" | "cycleId,desc") => records.reverse(),
        Some(order) => return Err(not_simulated(format_args!("sorting by {order}"))),
    }
    let number: u32 = query(request, "page")?.unwrap_or(0);
    let size: usize = query::<u16, E>(request, "size")?.unwrap_or(10).into();
    if size == 0 {
        return Err(invalid("size must be at least 1"));
    }
    let (total, mut pages) = (records.len(), records.chunks(size));
    let page = json!({"size": size, "total_elements": total, "total_pages": pages.len(), "number": number});
    record(json!({"page": page, key: pages.nth(number as usize).unwrap_or_default()}))
}
