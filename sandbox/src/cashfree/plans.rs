//! Plans, and the dates of their cycles.

use billing_clients::cashfree::resources::plans::{CreateCall, GetCall};
use billing_clients::cashfree::types::{IntervalType, PlanDetails, PlanEntity, PlanType};
use billing_clients::jiff::{Span, Timestamp};
use billing_clients::testing::Request;
use serde::Serialize;
use serde_json::json;

use super::wire::{self, already_exists, check_id, later, missing, not_found, refused};
use super::{Cashfree, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{patched, path};

pub fn routes(routes: &Routes<'_, Cashfree>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| find(world, path(request, "plan_id")));
}

pub fn find(world: &World, id: &str) -> Result<PlanEntity> {
    let plan = world.records.plans.get(id).cloned();
    plan.ok_or_else(|| not_found("plan_id_missing", id))
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<PlanEntity> {
    let body = request.body();
    check_id("plan_id", &body.plan_id, ".-_")?;
    if world.records.plans.contains_key(&body.plan_id) {
        return Err(already_exists("plan", &body.plan_id));
    }
    let plan = checked(with_defaults(&body)?, "plan_recurring_amount")?;
    world.records.plans.insert(body.plan_id, plan.clone());
    Ok(plan)
}

/// The plan that a new subscription names, or else the one that it defines, which takes its id.
pub fn of_subscription(world: &World, id: &str, details: &PlanDetails) -> Result<PlanEntity> {
    if let Some(plan_id) = &details.plan_id {
        return find(world, plan_id);
    }
    let mut plan = with_defaults(details)?;
    plan.plan_id = Some(id.to_owned());
    plan.plan_recurring_amount = details.plan_amount;
    if is_periodic(&plan) {
        plan.plan_intervals.get_or_insert(1);
    }
    checked(plan, "plan_amount")
}

fn with_defaults(given: &impl Serialize) -> Result<PlanEntity> {
    patched(
        &json!({"plan_currency": "INR", "plan_status": "ACTIVE"}),
        given,
    )
}

fn checked(plan: PlanEntity, price_field: &str) -> Result<PlanEntity> {
    plan.plan_type
        .as_ref()
        .ok_or_else(|| missing("plan_type"))?;
    let most = wire::amount("plan_max_amount", plan.plan_max_amount)?;
    if plan.plan_max_cycles.is_some_and(|cycles| cycles < 0) {
        return Err(refused("plan_max_cycles may not be negative"));
    }
    if is_periodic(&plan) {
        if wire::amount(price_field, plan.plan_recurring_amount)? > most {
            return Err(refused(format!(
                "{price_field} may not exceed plan_max_amount"
            )));
        }
        plan.plan_interval_type
            .as_ref()
            .ok_or_else(|| missing("plan_interval_type"))?;
        if plan
            .plan_intervals
            .ok_or_else(|| missing("plan_intervals"))?
            < 1
        {
            return Err(refused("plan_intervals must be at least 1"));
        }
    }
    Ok(plan)
}

pub fn is_periodic(plan: &PlanEntity) -> bool {
    plan.plan_type == Some(PlanType::Periodic)
}

/// This many cycles after `start`. Counting from one start keeps a month's last day from drifting.
pub fn cycles_after(plan: &PlanEntity, start: Timestamp, cycles: i64) -> Timestamp {
    let units = plan.plan_intervals.unwrap_or(1).saturating_mul(cycles);
    let span = match plan.plan_interval_type {
        Some(IntervalType::Day) => Span::new().try_days(units),
        Some(IntervalType::Week) => Span::new().try_weeks(units),
        Some(IntervalType::Month) => Span::new().try_months(units),
        _ => Span::new().try_years(units),
    };
    span.map_or(Timestamp::MAX, |span| later(start, span))
}
