//! Plans, and the lengths and prices that follow from them. Any product id is taken to exist.

use billing_clients::MajorUnits;
use billing_clients::jiff::Span;
use billing_clients::pabbly::resources::plans::{
    CreateCall, GetCall, ListByProductCall, ListCall, UpdateCall,
};
use billing_clients::pabbly::types::{
    BillingCycle, BillingPeriod, Plan, PlanType, SetupFeeType, TrialType,
};
use billing_clients::rust_decimal::Decimal;

use super::wire::{fetch, new_record, page, refused};
use super::{Pabbly, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{not_simulated, passes, patched, path, record, to_json};

pub fn routes(routes: &Routes<'_, Pabbly>) {
    routes.add::<CreateCall>(|world, request| {
        let body = request.body();
        if body.payment_term.is_some() {
            return Err(not_simulated("payment terms"));
        }
        let mut plan: Plan = new_record(world, &body)?;
        plan.plan_active.get_or_insert(true);
        store(world, plan)
    });
    routes.add::<UpdateCall>(|world, request| {
        let before = fetch(&mut world.records.plans, request, "plan_id")?;
        let mut plan: Plan = patched(&before, &request.body())?;
        plan.updated_at = Some(world.now());
        record(to_json(&store(world, plan)?)?)
    });
    routes.add::<GetCall>(|world, request| fetch(&mut world.records.plans, request, "plan_id"));
    routes.add::<ListCall>(|world, request| {
        let all = world.records.plans.values();
        page(
            request,
            all.filter(|plan| passes(request, &[("product_id", plan.product_id.as_deref())])),
            10,
        )
    });
    routes.add::<ListByProductCall>(|world, request| {
        let all = world.records.plans.values();
        page(
            request,
            all.filter(|plan| plan.product_id.as_deref() == Some(path(request, "id"))),
            10,
        )
    });
}

fn store(world: &mut World, plan: Plan) -> Result<Plan> {
    if !matches!(
        plan.plan_type,
        None | Some(PlanType::FlatFee | PlanType::PerUnit)
    ) {
        return Err(not_simulated("plans other than `flat_fee` and `per_unit`"));
    }
    if plan.trial_amount.is_some_and(|amount| !amount.0.is_zero()) {
        return Err(not_simulated("paid trials"));
    }
    if plan.price.is_none()
        || [plan.price, plan.setup_fee]
            .iter()
            .flatten()
            .any(|amount| amount.0 < Decimal::ZERO)
    {
        return Err(refused("price is required, and no amount may be negative"));
    }
    if is_recurring(&plan) && cycles(&plan, 1).is_none_or(|cycle| !cycle.is_positive()) {
        return Err(refused(
            "A recurring plan needs billing_period and billing_period_num",
        ));
    }
    if plan.billing_cycle == Some(BillingCycle::Specific)
        && plan.billing_cycle_num.is_none_or(|count| count < 1)
    {
        return Err(refused("A plan of specific cycles needs billing_cycle_num"));
    }
    world.records.plans.insert(plan.id.clone(), plan.clone());
    Ok(plan)
}

pub fn is_recurring(plan: &Plan) -> bool {
    plan.billing_cycle != Some(BillingCycle::OneTime)
}

/// The length of this many cycles.
pub fn cycles(plan: &Plan, count: i64) -> Option<Span> {
    let periods = plan.billing_period_num?.checked_mul(count)?;
    match plan.billing_period.as_ref()? {
        BillingPeriod::Week => Span::new().try_weeks(periods).ok(),
        BillingPeriod::Month => Span::new().try_months(periods).ok(),
        _ => Span::new().try_years(periods).ok(),
    }
}

pub fn trial(plan: &Plan) -> Option<Span> {
    let length = plan.trial_period.filter(|&length| length > 0)?;
    match plan.trial_type {
        Some(TrialType::Month) => Span::new().try_months(length).ok(),
        _ => Span::new().try_days(length).ok(),
    }
}

/// Of one cycle.
pub fn price(plan: &Plan, quantity: i64) -> Result<MajorUnits> {
    if quantity < 1 {
        return Err(refused("quantity must be at least 1"));
    }
    if quantity > 1 && plan.plan_type == Some(PlanType::FlatFee) {
        return Err(not_simulated("a quantity above 1 on a `flat_fee` plan"));
    }
    times(plan.price.unwrap_or_default(), quantity)
}

pub fn setup_fee(plan: &Plan, quantity: i64) -> Result<Option<MajorUnits>> {
    let is_per_unit = plan.setup_fee_type == Some(SetupFeeType::PerUnit);
    let units = if is_per_unit { quantity } else { 1 };
    plan.setup_fee.map(|fee| times(fee, units)).transpose()
}

fn times(amount: MajorUnits, units: i64) -> Result<MajorUnits> {
    // Far below what a sum or a JSON number could lose digits at.
    let is_modest = |total: &Decimal| *total < Decimal::from(1_000_000_000_000_i64);
    let total = amount.0.checked_mul(units.into()).filter(is_modest);
    total
        .map(MajorUnits)
        .ok_or_else(|| not_simulated("an amount of more than 12 digits"))
}
