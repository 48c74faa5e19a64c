//! Plans, the dates of their cycles, and the filters that their lists share with subscriptions.

use std::cmp::Ordering;

use billing_clients::Endpoint;
use billing_clients::jiff::{Span, Timestamp};
use billing_clients::pinelabs::resources::plans::{
    CreateCall, DeleteCall, GetByReferenceCall, GetCall, ListCall, UpdateCall,
};
use billing_clients::pinelabs::types::{Frequency, Plan, PlanStatus};
use billing_clients::testing::Request;
use serde_json::json;

use super::wire::{self, create_once, id_of, invalid, new_id, page, query};
use super::{Pinelabs, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{later, passes, patched, path};

pub fn routes(routes: &Routes<'_, Pinelabs>) {
    routes.add(create);
    routes.add(update);
    routes.add::<GetCall>(|world, request| find(world, path(request, "plan_id")));
    routes.add::<GetByReferenceCall>(|world, request| {
        find(
            world,
            &id_of(world, "plan", path(request, "merchant_plan_reference"))?,
        )
    });
    routes.add::<ListCall>(|world, request| {
        let is_wanted = filter(request)?;
        let plans = world.records.plans.values();
        page(
            request,
            "plans",
            plans
                .filter(|plan| is_wanted(plan, plan.start_date, plan.end_date))
                .collect(),
        )
    });
    routes.add::<DeleteCall>(|world, request| {
        let id = path(request, "plan_id");
        find(world, id)?;
        world.records.plans.remove(id);
        world
            .records
            .references
            .retain(|_, created| created.id != id);
        Ok(())
    });
}

pub fn find(world: &World, id: &str) -> Result<Plan> {
    world
        .records
        .plans
        .get(id)
        .cloned()
        .ok_or_else(|| wire::not_found("plan", id))
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Plan> {
    let body = request.body();
    let id = create_once(
        world,
        "plan",
        &body.merchant_plan_reference,
        &body,
        |world| {
            let now = world.now().to_string();
            let defaults = json!({"status": "CREATED", "start_date": now, "created_at": now, "modified_at": now});
            let mut plan = patched(&defaults, &body)?;
            check(&plan)?;
            let id = new_id(world, "v1-pla");
            plan.plan_id = Some(id.clone());
            world.records.plans.insert(id.clone(), plan);
            catch_up(world);
            Ok(id)
        },
    )?;
    find(world, &id)
}

/// Subscriptions keep the plan as it was when they took it.
fn update(world: &mut World, request: &Request<UpdateCall>) -> Result<Plan> {
    let id = path(request, "plan_id");
    let mut plan = patched(&find(world, id)?, &request.body())?;
    check(&plan)?;
    plan.modified_at = Some(world.now());
    world.records.plans.insert(id.to_owned(), plan);
    catch_up(world);
    find(world, id)
}

fn check(plan: &Plan) -> Result {
    let amounts = plan.amount.as_ref().zip(plan.max_limit_amount.as_ref());
    if amounts
        .is_some_and(|(price, limit)| price.value > limit.value || price.currency != limit.currency)
    {
        return Err(invalid(
            "amount must be in the currency of max_limit_amount, and may not exceed it",
        ));
    }
    if plan.end_date <= plan.start_date {
        return Err(invalid("end_date must be after start_date"));
    }
    match (plan.trial_period_in_days.unwrap_or(0), &plan.frequency) {
        (..=-1, _) => Err(invalid("trial_period_in_days may not be negative")),
        (1.., Some(Frequency::OneTime)) => Err(invalid("a one-time plan cannot have a trial")),
        _ => Ok(()),
    }
}

pub fn catch_up(world: &mut World) {
    let now = Some(world.now());
    for plan in world.records.plans.values_mut() {
        if plan.end_date <= now {
            plan.status = Some(PlanStatus::Inactive);
        } else if plan.start_date <= now && plan.status == Some(PlanStatus::Created) {
            plan.status = Some(PlanStatus::Active);
        }
    }
}

/// Whether a record, given as its plan, its start and its end, is one that a list asks for.
pub fn filter<E: Endpoint>(
    request: &Request<E>,
) -> Result<impl Fn(&Plan, Option<Timestamp>, Option<Timestamp>) -> bool> {
    let (after, before) = (query(request, "start_date")?, query(request, "end_date")?);
    let amount: Option<i64> = query(request, "amount")?;
    let ordering = match request.query_parameter("amount_range") {
        Some("isMore") => Ordering::Greater,
        Some("isLess") => Ordering::Less,
        Some("isEqual") | None => Ordering::Equal,
        Some(_) => return Err(invalid("amount_range is not valid")),
    };
    Ok(move |plan: &Plan, start, end| {
        let frequency = plan.frequency.as_ref().map(Frequency::as_str);
        let price = plan.amount.as_ref().map(|price| price.value.0);
        passes(
            request,
            &[
                ("plan_id", plan.plan_id.as_deref()),
                ("frequency", frequency),
            ],
        ) && (after.is_none() || start > after)
            && (before.is_none() || end < before)
            && (amount.is_none() || price.cmp(&amount) == ordering)
    })
}

/// This many cycles after `start`, if the plan debits by itself that often.
pub fn cycles_after(plan: &Plan, start: Timestamp, cycles: i64) -> Option<Timestamp> {
    let span = Span::new();
    let cycle = match plan.frequency.as_ref()? {
        Frequency::Day => span.days(1),
        Frequency::Week => span.weeks(1),
        Frequency::Month => span.months(1),
        Frequency::BiMonthly => span.months(2),
        Frequency::Quarterly => span.months(3),
        Frequency::HalfYearly => span.months(6),
        Frequency::Year => span.years(1),
        Frequency::OneTime if cycles == 0 => span,
        _ => return None,
    };
    Some(later(start, cycle.checked_mul(cycles).ok()?))
}
