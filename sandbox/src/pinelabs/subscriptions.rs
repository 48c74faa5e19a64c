//! Creating, listing, changing, pausing, resuming and cancelling subscriptions.

use billing_clients::pinelabs::resources::subscriptions::{
    CancelCall, CreateCall, GetByReferenceCall, GetCall, ListCall, PauseCall, ResumeCall,
    UpdateCall,
};
use billing_clients::pinelabs::types::{
    Amount, CreateSubscriptionRequest, Frequency, NewSubscription, Plan, PlanStatus,
    PresentationStatus, Subscription, SubscriptionStatus as Status,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::{self, Agreement, change, price};
use super::wire::{create_once, find, id_of, invalid, new_id, not_allowed, page};
use super::{Pinelabs, World, orders, plans};
use crate::sandbox::Routes;
use crate::support::{not_simulated, passes, patched, path};
use crate::{Refusal, Result};

pub fn routes(routes: &Routes<'_, Pinelabs>) {
    routes.add(create);
    routes.add(update);
    routes.add::<PauseCall>(|world, request| pause(world, path(request, "subscription_id")));
    routes.add::<ResumeCall>(|world, request| resume(world, path(request, "subscription_id")));
    routes.add::<CancelCall>(|world, request| cancel(world, path(request, "subscription_id")));
    routes.add::<GetCall>(|world, request| {
        agreement::find(world, path(request, "subscription_id"))?.shown()
    });
    routes.add::<GetByReferenceCall>(|world, request| {
        let id = id_of(
            world,
            "subscription",
            path(request, "merchant_subscription_reference"),
        )?;
        agreement::find(world, &id)?.shown()
    });
    routes.add::<ListCall>(|world, request| {
        let is_wanted = plans::filter(request)?;
        let wanted = world.records.subscriptions.values().filter(|agreement| {
            passes(request, &[("status", Some(agreement.status.as_str()))])
                && is_wanted(
                    &agreement.plan,
                    agreement.created.start_date,
                    Some(agreement.ends_at),
                )
        });
        page(
            request,
            "subscriptions",
            wanted.map(Agreement::shown).collect::<Result<_>>()?,
        )
    });
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<NewSubscription> {
    let body = request.body();
    let reference = &body.merchant_subscription_reference;
    let id = create_once(world, "subscription", reference, &body, |world| {
        add(world, &body)
    })?;
    let agreement = agreement::find(world, &id)?;
    patched(&agreement.created, &agreement.shown()?)
}

fn add(world: &mut World, body: &CreateSubscriptionRequest) -> Result<String> {
    let (plan, now) = (open_plan(world, &body.plan_id)?, world.now());
    find(&mut world.records.customers, "customer", &body.customer_id)?;
    if body.end_date <= body.start_date.max(now) {
        return Err(invalid(format!(
            "end_date must be after start_date, and after {now}"
        )));
    }
    let price = price(&plan, body.quantity)?;
    let initial = plan
        .initial_debit_amount
        .as_ref()
        .filter(|initial| initial.value.0 > 0);
    let amount = initial.map_or(price, |initial| {
        Amount::new(initial.value, &initial.currency)
    });
    let id = new_id(world, "v1-sub");
    let defaults = json!({
        "subscription_id": id,
        "order_id": orders::open(world, &body.merchant_subscription_reference, &amount)?,
        "order_amount": amount,
        "quantity": 1,
        "payment_mode": ["UPI"],
        "redirect_url": format!("https://sandbox.invalid/authorize/{id}"),
        "created_at": now.to_string(),
    });
    let agreement = Agreement {
        id: id.clone(),
        created: patched(&defaults, body)?,
        status: Status::Created,
        plan,
        ends_at: body.end_date,
        modified_at: now,
        anchor: None,
        was_activated: false,
        unpaid: None,
    };
    agreement.emit(world, "PENDING")?;
    world.records.subscriptions.insert(id.clone(), agreement);
    Ok(id)
}

fn open_plan(world: &World, id: &str) -> Result<Plan> {
    let plan = plans::find(world, id)?;
    if plan.status == Some(PlanStatus::Inactive) {
        return Err(not_allowed(format!("the plan {id} is INACTIVE")));
    }
    if plan.frequency == Some(Frequency::NotApplicable) {
        return Err(not_simulated("a plan whose frequency is `Not Applicable`"));
    }
    if plan.frequency == Some(Frequency::OneTime) && plan.auto_debit_ot == Some(false) {
        return Err(not_simulated(
            "a one-time plan whose `auto_debit_ot` is false",
        ));
    }
    Ok(plan)
}

fn update(world: &mut World, request: &Request<UpdateCall>) -> Result<Subscription> {
    let body = request.body();
    change(
        world,
        path(request, "subscription_id"),
        |world, agreement| {
            if agreement.is_final() {
                return Err(wrong_state(agreement, "updated"));
            }
            if body.new_plan_id.is_none() && body.new_end_date.is_none() {
                return Err(invalid("give new_plan_id or new_end_date"));
            }
            if let Some(id) = &body.new_plan_id {
                let plan = open_plan(world, id)?;
                let quantity = agreement.created.quantity;
                if price(&plan, quantity)?.currency != price(&agreement.plan, quantity)?.currency {
                    return Err(not_simulated("a new plan in another currency"));
                }
                // The next debit keeps its date, and has the new price.
                if plan.frequency != agreement.plan.frequency && agreement.anchor.is_some() {
                    agreement.anchor = Some((agreement.next_due().unwrap_or(world.now()), 0));
                }
                agreement.plan = plan;
            }
            agreement.ends_at = body.new_end_date.unwrap_or(agreement.ends_at);
            if Some(agreement.ends_at) <= agreement.created.start_date.max(Some(world.now())) {
                return Err(invalid(format!(
                    "new_end_date must be after start_date, and after {}",
                    world.now()
                )));
            }
            agreement.modified_at = world.now();
            agreement.emit(world, "UPDATED")?;
            agreement.shown_as(&Status::Updating)
        },
    )
}

fn pause(world: &mut World, id: &str) -> Result<Subscription> {
    change(world, id, |world, agreement| {
        if !matches!(
            agreement.status,
            Status::Active | Status::Inactive | Status::Trial | Status::Resumed
        ) {
            return Err(wrong_state(agreement, "paused"));
        }
        agreement.move_to(world, Status::Paused);
        agreement.emit(world, "PAUSED")?;
        agreement.shown()
    })
}

pub fn resume(world: &mut World, id: &str) -> Result<Subscription> {
    change(world, id, |world, agreement| {
        match (&agreement.status, &agreement.unpaid) {
            (Status::Paused, _) => {}
            (Status::Halted, Some((unpaid, _))) => {
                let debit = find(&mut world.records.presentations, "presentation", unpaid)?;
                debit.status = Some(PresentationStatus::Pending);
            }
            _ => return Err(wrong_state(agreement, "resumed")),
        }
        // The cycles that were missed meanwhile are not debited.
        while agreement.next_due().is_some_and(|due| due < world.now()) {
            agreement.pass_cycle();
        }
        agreement.move_to(world, Status::Resumed);
        agreement.emit(world, "RESUMED")?;
        agreement.shown_as(&Status::Resuming)
    })
}

pub fn cancel(world: &mut World, id: &str) -> Result<Subscription> {
    change(world, id, |world, agreement| {
        if agreement.is_final() {
            return Err(wrong_state(agreement, "cancelled"));
        }
        agreement.move_to(world, Status::Cancelled);
        agreement.emit(world, "CANCELLED")?;
        agreement.shown_as(&Status::Cancelling)
    })
}

pub fn wrong_state(agreement: &Agreement, done: &str) -> Refusal {
    not_allowed(format!(
        "a subscription that is {} cannot be {done}",
        agreement.status
    ))
}
