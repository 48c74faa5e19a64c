//! Customers.

use billing_clients::pinelabs::resources::customers::{CreateCall, FindCall, GetCall, UpdateCall};
use billing_clients::pinelabs::types::Customer;
use billing_clients::testing::Request;
use serde_json::json;

use super::wire::{find, new_id, not_found};
use super::{Pinelabs, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{passes, patched, path};

pub fn routes(routes: &Routes<'_, Pinelabs>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| {
        find(
            &mut world.records.customers,
            "customer",
            path(request, "customer_id"),
        )
        .cloned()
    });
    routes.add::<FindCall>(|world, request| {
        let customer = world.records.customers.values().find(|customer| {
            let fields = [
                ("country_code", customer.country_code.as_deref()),
                ("mobile_number", customer.mobile_number.as_deref()),
                (
                    "merchant_customer_reference",
                    customer.merchant_customer_reference.as_deref(),
                ),
            ];
            passes(request, &fields)
        });
        customer
            .cloned()
            .ok_or_else(|| not_found("customer", "that number and reference"))
    });
    routes.add::<UpdateCall>(|world, request| {
        let now = world.now();
        let customer = find(
            &mut world.records.customers,
            "customer",
            path(request, "customer_id"),
        )?;
        *customer = patched(customer, &request.body())?;
        customer.updated_at = Some(now);
        Ok(customer.clone())
    });
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Customer> {
    let (id, now) = (new_id(world, "cust-v1"), world.now().to_string());
    let defaults = json!({
        "customer_id": id,
        "country_code": "91",
        "status": "INACTIVE",
        "created_at": now,
        "updated_at": now,
    });
    let customer: Customer = patched(&defaults, &request.body())?;
    world.records.customers.insert(id, customer.clone());
    Ok(customer)
}
