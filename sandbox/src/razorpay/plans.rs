//! Plans, and the dates of their cycles.

use billing_clients::jiff::{Span, Timestamp};
use billing_clients::razorpay::resources::plans::{CreateCall, GetCall, ListCall};
use billing_clients::razorpay::types::{Period, Plan};
use billing_clients::testing::Request;
use serde_json::{Value, json};

use super::wire::{check_amount, fetch, invalid, new_id, page};
use super::{Razorpay, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{later, patched, record};

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| fetch(&mut world.records.plans, request, "plan_id"));
    routes.add::<ListCall>(|world, request| {
        page(request, world.records.plans.values(), |plan| {
            Some(plan.created_at)
        })
    });
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Plan> {
    let (body, now) = (request.body(), world.now().as_second());
    if body.period == Period::Daily && body.interval < 7 {
        return Err(invalid(
            "interval",
            "The interval of a daily plan must be at least 7.",
        ));
    }
    let currency = &body.item.currency;
    if currency.len() != 3 || !currency.bytes().all(|byte| byte.is_ascii_uppercase()) {
        return Err(invalid("currency", "The currency is not supported."));
    }
    check_amount(body.item.amount, currency)?;
    let item = json!({
        "id": new_id(world, "item"),
        "type": "plan",
        "active": true,
        "unit_amount": body.item.amount,
        "tax_inclusive": false,
        "created_at": now,
        "updated_at": now,
    });
    let plan: Plan = record(json!({
        "id": new_id(world, "plan"),
        "entity": "plan",
        "period": body.period,
        "interval": body.interval,
        "item": patched::<Value>(&item, &body.item)?,
        "notes": body.notes.unwrap_or_default(),
        "created_at": now,
    }))?;
    world.records.plans.insert(plan.id.clone(), plan.clone());
    Ok(plan)
}

/// Refuses more than 100 years of cycles.
pub fn check_count(plan: &Plan, field: &str, cycles: i64) -> Result {
    let periods = match plan.period {
        Period::Daily => 36_500,
        Period::Weekly => 5200,
        Period::Monthly => 1200,
        Period::Quarterly => 400,
        _ => 100,
    };
    let most = periods / plan.interval;
    if cycles > most {
        return Err(invalid(
            field,
            format!("The {field} may not be greater than {most}."),
        ));
    }
    Ok(())
}

/// This many cycles after `start`. Counting from one start keeps a month's last day from drifting.
pub fn cycles_after(plan: &Plan, start: Timestamp, cycles: i64) -> Timestamp {
    let periods = plan.interval.saturating_mul(cycles);
    let span = match plan.period {
        Period::Daily => Span::new().try_days(periods),
        Period::Weekly => Span::new().try_weeks(periods),
        Period::Monthly => Span::new().try_months(periods),
        Period::Quarterly => Span::new().try_months(periods.saturating_mul(3)),
        _ => Span::new().try_years(periods),
    };
    span.map_or(Timestamp::MAX, |span| later(start, span))
}
