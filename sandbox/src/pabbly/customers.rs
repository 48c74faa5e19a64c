//! Customers.

use billing_clients::pabbly::resources::customers::{CreateCall, GetCall, ListCall, UpdateCall};
use billing_clients::pabbly::types::Customer;
use serde::Serialize;

use super::wire::{emit, fetch, new_record, page};
use super::{Pabbly, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{not_simulated, patched, record, to_json};

pub fn routes(routes: &Routes<'_, Pabbly>) {
    routes.add::<CreateCall>(|world, request| create(world, &request.body()));
    routes.add::<GetCall>(|world, request| {
        fetch(&mut world.records.customers, request, "customer_id")
    });
    routes.add::<ListCall>(|world, request| page(request, world.records.customers.values(), 10));
    routes.add::<UpdateCall>(|world, request| {
        let (before, body) = (
            fetch(&mut world.records.customers, request, "customer_id")?,
            request.body(),
        );
        if body.enable_portal.is_some() || body.enable_affiliate.is_some() {
            return Err(not_simulated("the portal and affiliates"));
        }
        let mut customer: Customer = patched(&before, &body)?;
        customer.updated_at = Some(world.now());
        let reply = record(to_json(&customer)?)?;
        world.records.customers.insert(before.id, customer);
        Ok(reply)
    });
}

pub fn create(world: &mut World, members: &impl Serialize) -> Result<Customer> {
    let customer: Customer = new_record(world, members)?;
    world
        .records
        .customers
        .insert(customer.id.clone(), customer.clone());
    emit(world, "customer_create", &customer)?;
    Ok(customer)
}
