//! Creating and managing subscriptions, and their expiry.

use billing_clients::cashfree::resources::subscriptions::{CreateCall, GetCall, ManageCall};
use billing_clients::cashfree::types::{
    SubscriptionAction as Action, SubscriptionActionDetails, SubscriptionEntity,
    SubscriptionStatus as Status,
};
use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::{self, Agreement, change};
use super::plans::{self, is_periodic};
use super::wire::{
    self, already_exists, check_id, check_repeated, later, missing, new_id, refused,
};
use super::{Cashfree, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{not_simulated, patched, path};

/// What Cashfree's examples show where no expiry was set.
const NO_EXPIRY: &str = "2100-01-01T05:29:59+05:30";

pub fn routes(routes: &Routes<'_, Cashfree>) {
    routes.add(create);
    routes.add(manage);
    routes.add::<GetCall>(|world, request| {
        agreement::find(world, path(request, "subscription_id")).map(Agreement::shown)
    });
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<SubscriptionEntity> {
    let (body, now) = (request.body(), world.now());
    let id = body.subscription_id.clone();
    check_id("subscription_id", &id, "_.- ")?;
    if world.records.subscriptions.contains_key(&id) {
        return Err(already_exists("subscription", &id));
    }
    let plan = plans::of_subscription(world, &id, &body.plan_details)?;
    if body
        .subscription_expiry_time
        .is_some_and(|time| time <= now)
    {
        return Err(refused(format!(
            "subscription_expiry_time must be after {now}"
        )));
    }
    let options = body.authorization_details.clone().unwrap_or_default();
    if options
        .authorization_amount
        .is_some_and(|amount| !amount.0.is_zero())
    {
        wire::amount("authorization_amount", options.authorization_amount)?;
    }
    let mandate = json!({
        "authorization_amount": 1,
        "authorization_amount_refund": false,
        "authorization_status": "INITIALIZED",
        "approve_by_time": later(now, 30.days()).to_string(),
    });
    let cf_id = new_id(world);
    let created = json!({
        "cf_subscription_id": cf_id,
        "subscription_session_id": format!("sub_session_{cf_id}"),
        "subscription_expiry_time": NO_EXPIRY,
    });
    let agreement = Agreement {
        id: id.clone(),
        created: patched(&created, &body)?,
        status: Status::Initialized,
        limit: plan.plan_max_amount.unwrap_or_default(),
        plan,
        mandate: patched(&mandate, &options)?,
        allowed: options.payment_methods.unwrap_or_default(),
        method: None,
        anchor: None,
        cycles_done: 0,
        card_expires_at: None,
        payments: Vec::new(),
    };
    Ok(world
        .records
        .subscriptions
        .entry(id)
        .or_insert(agreement)
        .shown())
}

fn manage(world: &mut World, request: &Request<ManageCall>) -> Result<SubscriptionEntity> {
    let body = request.body();
    let details = body.action_details.unwrap_or_default();
    change(
        world,
        path(request, "subscription_id"),
        |world, agreement| {
            check_repeated(request, "subscription_id", &body.subscription_id)?;
            match (&body.action, &agreement.status) {
                (Action::Pause | Action::ChangePlan, _) if !is_periodic(&agreement.plan) => {
                    return Err(refused(format!(
                        "{} does not work on an ON_DEMAND subscription",
                        body.action
                    )));
                }
                // No event is documented for a pause.
                (Action::Pause, Status::Active) => agreement.status = Status::Paused,
                (Action::ChangePlan, Status::Active) => change_plan(world, agreement, &details)?,
                (Action::Activate, Status::Paused | Status::OnHold) => {
                    let next = details
                        .next_scheduled_time
                        .ok_or_else(|| missing("next_scheduled_time"))?;
                    if wire::date(next) < wire::date(world.now()) {
                        return Err(refused("next_scheduled_time may not be in the past"));
                    }
                    agreement.anchor = Some((next, 0));
                    agreement.move_to(world, Status::Active)?;
                    agreement.complete_if_done(world)?;
                }
                (Action::Activate, status @ (Status::Cancelled | Status::CustomerPaused)) => {
                    return Err(not_simulated(format_args!(
                        "activating a subscription that is {status}"
                    )));
                }
                (Action::Cancel, _) if !agreement.is_final() => {
                    agreement.move_to(world, Status::Cancelled)?
                }
                (action, status) => {
                    return Err(refused(format!(
                        "{action} does not work on a subscription that is {status}"
                    )));
                }
            }
            Ok(agreement.shown())
        },
    )
}

/// The next charge keeps its date, and has the new price.
fn change_plan(
    world: &mut World,
    agreement: &mut Agreement,
    details: &SubscriptionActionDetails,
) -> Result {
    let plan = plans::find(
        world,
        details
            .plan_id
            .as_deref()
            .ok_or_else(|| missing("plan_id"))?,
    )?;
    if !is_periodic(&plan) || plan.plan_currency != agreement.plan.plan_currency {
        return Err(refused(
            "the new plan must be PERIODIC, and in the same currency",
        ));
    }
    if plan.plan_recurring_amount > Some(agreement.limit) {
        return Err(refused(format!(
            "the new plan may not charge more than {}",
            agreement.limit
        )));
    }
    agreement.anchor = agreement.next_due().map(|due| (due, 0));
    agreement.plan = plan;
    agreement.complete_if_done(world)
}

pub fn catch_up(world: &mut World) -> Result {
    let now = world.now();
    let ended = world
        .records
        .subscriptions
        .values()
        .filter_map(|agreement| Some((agreement.id.clone(), end_by(agreement, now)?)));
    for (id, status) in ended.collect::<Vec<_>>() {
        change(world, &id, |world, agreement| {
            agreement.move_to(world, status)
        })?;
    }
    Ok(())
}

/// The first of its deadlines that has passed.
fn end_by(agreement: &Agreement, now: Timestamp) -> Option<Status> {
    let is_waiting = agreement.status == Status::Initialized;
    let deadlines = [
        (
            agreement.mandate.approve_by_time.filter(|_| is_waiting),
            Status::LinkExpired,
        ),
        (agreement.card_expires_at, Status::CardExpired),
        (agreement.created.subscription_expiry_time, Status::Expired),
    ];
    let passed = deadlines
        .into_iter()
        .filter(|(time, _)| time.is_some_and(|time| time <= now));
    let (_, status) = passed.min_by_key(|(time, _)| *time)?;
    (!agreement.is_final()).then_some(status)
}
