//! Creating, listing, pausing, resuming and cancelling subscriptions.

use billing_clients::jiff::Timestamp;
use billing_clients::razorpay::resources::subscriptions::{
    CancelCall, CreateCall, GetCall, ListCall, PauseCall, ResumeCall,
};
use billing_clients::razorpay::types::{MandateMethod, Subscription, SubscriptionStatus as Status};
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::{self, Agreement, change, id_in};
use super::wire::{check_amount, find, invalid, new_id, page, refused};
use super::{Razorpay, World, plans};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{impossible, not_simulated, passes, record};

/// Values of `pause_initiated_by`. Only the first is documented.
const MERCHANT: &str = "self";
const PAYER: &str = "customer";

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| {
        Ok(agreement::find(world, id_in(request)?)?.shown.clone())
    });
    routes.add::<ListCall>(|world, request| {
        let all = world
            .records
            .subscriptions
            .values()
            .map(|agreement| &agreement.shown);
        let wanted = all.filter(|shown| passes(request, &[("plan_id", Some(&shown.plan_id))]));
        page(request, wanted, |shown| Some(shown.created_at))
    });
    routes.add::<PauseCall>(|world, request| {
        change(world, id_in(request)?, |world, agreement| {
            pause(world, agreement, MERCHANT)
        })
    });
    routes.add::<ResumeCall>(|world, request| {
        change(world, id_in(request)?, |world, agreement| {
            resume(world, agreement, MERCHANT)
        })
    });
    routes.add(cancel);
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Subscription> {
    let body = request.body();
    let plan = find(&mut world.records.plans, &body.plan_id)?.clone();
    let total_count = match (body.total_count, body.end_at) {
        (Some(count), None) => count,
        (None, Some(_)) => return Err(not_simulated("`end_at` in place of `total_count`")),
        _ => return Err(invalid("total_count", "Send either total_count or end_at.")),
    };
    if body.offer_id.is_some() {
        return Err(not_simulated("offers"));
    }
    plans::check_count(&plan, "total_count", total_count)?;
    check_ahead(world, "start_at", body.start_at)?;
    check_ahead(world, "expire_by", body.expire_by)?;
    let upfront: Vec<_> = body
        .addons
        .into_iter()
        .flatten()
        .map(|addon| addon.item)
        .collect();
    for item in &upfront {
        if item.currency != plan.item.currency {
            return Err(invalid(
                "currency",
                "An add-on must be in the currency of the plan.",
            ));
        }
        check_amount(item.amount, &item.currency)?;
    }

    let id = new_id(world, "sub");
    let shown = record(json!({
        "id": id,
        "entity": "subscription",
        "plan_id": plan.id,
        "status": "created",
        "quantity": body.quantity.unwrap_or(1),
        "total_count": total_count,
        "paid_count": 0,
        "remaining_count": total_count,
        "auth_attempts": 0,
        "expire_by": body.expire_by.map(Timestamp::as_second),
        "customer_notify": body.customer_notify.unwrap_or(true),
        "has_scheduled_changes": false,
        "short_url": format!("https://sandbox.invalid/{id}"),
        "source": "api",
        "notes": body.notes.unwrap_or_default(),
        "created_at": world.now().as_second(),
    }))?;
    let (email, contact) = body
        .notify_info
        .map(|to| (to.notify_email, to.notify_phone))
        .unwrap_or_default();
    let mut agreement = Agreement {
        shown,
        plan,
        anchor: None,
        upfront,
        email,
        contact,
        scheduled: None,
        cancels_at: None,
    };
    agreement.price()?;
    if let Some(start) = body.start_at {
        agreement.start_at(start);
    }
    let shown = agreement.shown.clone();
    world.records.subscriptions.insert(id, agreement);
    Ok(shown)
}

pub fn check_ahead(world: &World, field: &str, time: Option<Timestamp>) -> Result {
    if time.is_some_and(|time| time < world.now()) {
        let now = world.now();
        return Err(invalid(
            field,
            format!("{field} cannot be in the past. It is {now}."),
        ));
    }
    Ok(())
}

fn cancel(world: &mut World, request: &Request<CancelCall>) -> Result<Subscription> {
    let at_cycle_end = request.body().cancel_at_cycle_end == Some(true);
    change(
        world,
        id_in(request)?,
        |world, agreement| match &agreement.shown.status {
            Status::Completed => Err(not_simulated("cancelling a completed subscription")),
            status @ (Status::Cancelled | Status::Expired) => Err(invalid(
                "status",
                format!("Subscription is not cancellable in {status} status."),
            )),
            _ if !at_cycle_end => agreement.cancel(world, world.now()),
            Status::Created | Status::Authenticated => Err(refused(
                "Subscription cannot be cancelled since no billing cycle is going on",
            )),
            Status::Active => {
                agreement.cancels_at = agreement.shown.charge_at;
                Ok(())
            }
            // Razorpay accepts it, and nothing happens.
            _ => Ok(()),
        },
    )
}

fn pause(world: &mut World, agreement: &mut Agreement, by: &str) -> Result {
    let shown = &mut agreement.shown;
    match &shown.status {
        Status::Authenticated => agreement.cancel(world, world.now()),
        Status::Active => {
            shown.status = Status::Paused;
            shown.paused_at = Some(world.now());
            shown.pause_initiated_by = Some(by.to_owned());
            shown.charge_at = None;
            agreement.emit(world, "paused", None)
        }
        status => Err(refused(format!(
            "subscription can't be paused as subscription is in {status} state"
        ))),
    }
}

fn resume(world: &mut World, agreement: &mut Agreement, by: &str) -> Result {
    let shown = &mut agreement.shown;
    if shown.status != Status::Paused {
        let status = &shown.status;
        return Err(refused(format!(
            "subscription can't be resumed as subscription is in {status} state"
        )));
    }
    if shown.pause_initiated_by.as_deref() != Some(by) {
        return Err(refused(
            "subscription can be resumed only by whoever paused it",
        ));
    }
    shown.status = Status::Active;
    shown.pause_initiated_by = None;
    agreement.await_next_cycle();
    // Otherwise each cycle that passed during the pause would be charged as overdue.
    let now = world.now();
    if agreement.shown.charge_at.is_some_and(|due| due < now) {
        agreement.restart_at(now);
    }
    agreement.emit(world, "resumed", None)
}

pub fn payer_pauses(world: &mut World, id: &str) -> Result {
    in_upi_app(world, id, |world, agreement| pause(world, agreement, PAYER))
}

pub fn payer_resumes(world: &mut World, id: &str) -> Result {
    in_upi_app(world, id, |world, agreement| {
        resume(world, agreement, PAYER)
    })
}

pub fn payer_cancels(world: &mut World, id: &str) -> Result {
    in_upi_app(world, id, |world, agreement| {
        agreement.cancel(world, world.now())
    })
}

fn in_upi_app(
    world: &mut World,
    id: &str,
    rule: fn(&mut World, &mut Agreement) -> Result,
) -> Result {
    let agreement = agreement::find(world, id)?;
    if agreement.shown.payment_method != Some(MandateMethod::Upi) || agreement.is_final() {
        return Err(impossible(format_args!("{id} has no UPI mandate in force")));
    }
    change(world, id, rule).map(drop)
}
