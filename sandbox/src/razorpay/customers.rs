//! Customers. No two share both email and contact.

use billing_clients::razorpay::resources::customers::{CreateCall, GetCall, ListCall, UpdateCall};
use billing_clients::razorpay::types::{CreateCustomerRequest, Customer, OnDuplicate};
use billing_clients::testing::Request;
use serde_json::{Value, json};

use super::wire::{fetch, new_id, page, refused};
use super::{Razorpay, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::patched;

const EXISTS: &str = "Customer already exists for the merchant";

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add::<CreateCall>(|world, request| {
        let mut body = request.body();
        // Razorpay honours only the text "0", though its SDKs also send a number.
        let raw: Value = serde_json::from_slice(request.raw_body()).unwrap_or_default();
        body.fail_existing
            .take_if(|_| !raw["fail_existing"].is_string());
        create(world, &body)
    });
    routes.add::<GetCall>(|world, request| {
        fetch(&mut world.records.customers, request, "customer_id")
    });
    routes.add::<ListCall>(|world, request| {
        page(request, world.records.customers.values(), |customer| {
            customer.created_at
        })
    });
    routes.add(update);
}

pub fn create(world: &mut World, body: &CreateCustomerRequest) -> Result<Customer> {
    match with_details(world, body.email.as_ref(), body.contact.as_ref()) {
        Some(known) if body.fail_existing == Some(OnDuplicate::ReturnExisting) => {
            return Ok(known.clone());
        }
        Some(_) => return Err(refused(EXISTS)),
        None => {}
    }
    let blank = json!({
        "id": new_id(world, "cust"),
        "entity": "customer",
        "notes": {},
        "created_at": world.now().as_second(),
    });
    let customer: Customer = patched(&blank, body)?;
    world
        .records
        .customers
        .insert(customer.id.clone(), customer.clone());
    Ok(customer)
}

fn update(world: &mut World, request: &Request<UpdateCall>) -> Result<Customer> {
    let before = fetch(&mut world.records.customers, request, "customer_id")?;
    let customer: Customer = patched(&before, &request.body())?;
    let twin = with_details(world, customer.email.as_ref(), customer.contact.as_ref());
    if twin.is_some_and(|twin| twin.id != customer.id) {
        return Err(refused(EXISTS));
    }
    world.records.customers.insert(before.id, customer.clone());
    Ok(customer)
}

fn with_details<'a>(
    world: &'a World,
    email: Option<&String>,
    contact: Option<&String>,
) -> Option<&'a Customer> {
    email.or(contact)?;
    let mut customers = world.records.customers.values();
    customers.find(|known| (known.email.as_ref(), known.contact.as_ref()) == (email, contact))
}
