//! Updating a subscription, at once or at the end of its cycle.

use billing_clients::MinorUnits;
use billing_clients::razorpay::resources::subscriptions::{
    CancelUpdateCall, PendingUpdateCall, UpdateCall,
};
use billing_clients::razorpay::types::{
    ChangeTiming, MandateMethod, Plan, SubscriptionStatus as Status, UpdateSubscriptionRequest,
};

use super::agreement::{self, Agreement, change, id_in};
use super::invoices::{self, Line};
use super::wire::{find, invalid, refused};
use super::{Razorpay, World, payments, plans, refunds, subscriptions};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::not_simulated;

const NOTHING_SCHEDULED: &str = "No Pending update for this subscription";

/// An immediate change that would charge or refund less than this is refused.
const LEAST_DIFFERENCE: i64 = 50;

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add::<UpdateCall>(|world, request| {
        change(world, id_in(request)?, |world, agreement| {
            update(world, agreement, request.body())
        })
    });
    routes.add::<PendingUpdateCall>(|world, request| {
        let mut future = agreement::find(world, id_in(request)?)?.clone();
        let (plan, body) = future
            .scheduled
            .take()
            .ok_or_else(|| refused(NOTHING_SCHEDULED))?;
        apply(&mut future, plan, &body);
        Ok(future.shown)
    });
    routes.add::<CancelUpdateCall>(|world, request| {
        change(world, id_in(request)?, |_, agreement| {
            agreement
                .scheduled
                .take()
                .ok_or_else(|| refused(NOTHING_SCHEDULED))?;
            agreement.shown.has_scheduled_changes = Some(false);
            Ok(())
        })
    });
}

fn update(world: &mut World, agreement: &mut Agreement, body: UpdateSubscriptionRequest) -> Result {
    check(world, agreement, &body)?;
    let plan = match &body.plan_id {
        Some(id) => find(&mut world.records.plans, id)?.clone(),
        None => agreement.plan.clone(),
    };
    if plan.item.currency != agreement.plan.item.currency {
        return Err(invalid(
            "plan_id",
            "The new plan must be in the same currency.",
        ));
    }
    plans::check_count(
        &plan,
        "remaining_count",
        body.remaining_count.unwrap_or(agreement.remaining()),
    )?;
    let mut updated = agreement.clone();
    apply(&mut updated, plan.clone(), &body);
    let difference = updated.price()?.0 - agreement.price()?.0;

    let is_active = agreement.shown.status == Status::Active;
    if body.schedule_change_at == Some(ChangeTiming::CycleEnd) {
        if !is_active {
            return Err(not_simulated(
                "a change at cycle end before the first cycle",
            ));
        }
        agreement.shown.has_scheduled_changes = Some(true);
        agreement.shown.change_scheduled_at = agreement.shown.charge_at;
        agreement.scheduled = Some((plan, body));
        return Ok(());
    }
    if agreement.scheduled.is_some() {
        return Err(not_simulated(
            "an immediate change while another is scheduled",
        ));
    }
    if is_active && !has_same_cycle(&plan, &agreement.plan) {
        return Err(not_simulated(
            "an immediate change to a cycle of another length",
        ));
    }
    *agreement = updated;
    settle(world, agreement, prorate(world, agreement, difference))?;
    agreement.emit(world, "updated", None)
}

fn check(world: &World, agreement: &Agreement, body: &UpdateSubscriptionRequest) -> Result {
    let shown = &agreement.shown;
    if !matches!(shown.status, Status::Authenticated | Status::Active) {
        Err(refused(
            "Can't update subscription when subscription is not in Authenticated or Active state",
        ))
    } else if shown.payment_method == Some(MandateMethod::Upi) {
        Err(refused(
            "A subscription that is paid by UPI cannot be updated.",
        ))
    } else if *body == UpdateSubscriptionRequest::new() {
        Err(refused("An update must change something."))
    } else if body.offer_id.is_some() {
        Err(not_simulated("offers"))
    } else if body.start_at.is_some() && shown.status == Status::Active {
        Err(not_simulated(
            "a new `start_at` after the first cycle has begun",
        ))
    } else {
        subscriptions::check_ahead(world, "start_at", body.start_at)
    }
}

pub fn apply_scheduled(agreement: &mut Agreement) {
    if let Some((plan, body)) = agreement.scheduled.take() {
        apply(agreement, plan, &body);
        agreement.shown.has_scheduled_changes = Some(false);
    }
}

fn apply(agreement: &mut Agreement, plan: Plan, body: &UpdateSubscriptionRequest) {
    let remaining = agreement.remaining();
    if !has_same_cycle(&plan, &agreement.plan) {
        let next = |(start, begun)| (plans::cycles_after(&agreement.plan, start, begun), 0);
        agreement.anchor = agreement.anchor.map(next);
    }
    let shown = &mut agreement.shown;
    shown.plan_id.clone_from(&plan.id);
    shown.quantity = body.quantity.unwrap_or(shown.quantity);
    shown.customer_notify = body.customer_notify.or(shown.customer_notify);
    if let Some(count) = body.remaining_count {
        shown.total_count += count - remaining;
        shown.remaining_count = Some(count);
    }
    agreement.plan = plan;
    match body.start_at {
        Some(start) => agreement.start_at(start),
        None => agreement.set_end(),
    }
}

fn has_same_cycle(a: &Plan, b: &Plan) -> bool {
    (&a.period, a.interval) == (&b.period, b.interval)
}

/// The share of a cycle's amount for the days of it that are left, today included.
fn prorate(world: &World, agreement: &Agreement, amount: i64) -> i64 {
    let (Some(start), Some(end)) = (agreement.shown.current_start, agreement.shown.current_end)
    else {
        return 0;
    };
    let days_to = |time: i64| (time - start.as_second()) / 86_400;
    let all = days_to(end.as_second()).max(1);
    amount * (all - days_to(world.now().as_second())).clamp(0, all) / all
}

fn settle(world: &mut World, agreement: &Agreement, difference: i64) -> Result {
    if (1..LEAST_DIFFERENCE).contains(&difference.abs()) {
        return Err(refused(format!(
            "The prorated difference must be at least {LEAST_DIFFERENCE} currency subunits."
        )));
    }
    if difference > 0 {
        let line = Line::one_off("Prorated change".into(), MinorUnits(difference));
        let invoice = invoices::issue(world, agreement, vec![line])?;
        payments::collect(world, agreement, &invoice)?;
    } else if difference < 0 {
        refunds::give_back(world, &agreement.shown.id, MinorUnits(-difference))?;
    }
    Ok(())
}
