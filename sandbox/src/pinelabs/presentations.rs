//! Presentations: each debit of a subscription, whether you asked for it or its schedule did.

use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::pinelabs::resources::presentations::{
    CreateCall, DeleteCall, GetByReferenceCall, GetCall, ListCall, RetryCall,
};
use billing_clients::pinelabs::types::{
    Amount, Debit, Frequency, Presentation, PresentationStatus as Status, SubscriptionStatus,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::subscriptions::wrong_state;
use super::wire::{self, invalid, new_id, not_allowed, not_found, page};
use super::{Pinelabs, World, agreement, orders};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{later, not_simulated, patched, path, record};

pub fn routes(routes: &Routes<'_, Pinelabs>) {
    routes.add(create);
    routes.add(retry);
    routes.add::<GetCall>(|world, request| find(world, path(request, "presentation_id")).cloned());
    routes.add::<GetByReferenceCall>(|world, request| {
        by_reference(world, path(request, "merchant_presentation_reference")).cloned()
    });
    routes.add::<ListCall>(|world, request| {
        let id = path(request, "subscription_id");
        agreement::find(world, id)?;
        page(request, "presentations", of(world, id).collect())
    });
    routes.add::<DeleteCall>(|world, request| {
        let debit = find(world, path(request, "presentation_id"))?;
        if debit.status != Some(Status::Created) {
            return Err(not_allowed(
                "only a presentation that is not yet debited can be deleted",
            ));
        }
        debit.status = Some(Status::Cancelled);
        Ok(())
    });
}

pub fn find<'a>(world: &'a mut World, id: &str) -> Result<&'a mut Presentation> {
    wire::find(&mut world.records.presentations, "presentation", id)
}

fn by_reference<'a>(world: &'a mut World, reference: &str) -> Result<&'a mut Presentation> {
    let mut all = world.records.presentations.values_mut();
    let debit =
        all.find(|debit| debit.merchant_presentation_reference.as_deref() == Some(reference));
    debit.ok_or_else(|| not_found("presentation", reference))
}

pub fn of<'a>(
    world: &'a mut World,
    subscription_id: &'a str,
) -> impl Iterator<Item = &'a mut Presentation> {
    let all = world.records.presentations.values_mut();
    all.filter(move |debit| debit.subscription_id.as_deref() == Some(subscription_id))
}

pub fn is_open(debit: &Presentation) -> bool {
    matches!(debit.status, Some(Status::Created | Status::Pending))
}

/// Adds one with its order, and gives its id.
pub fn add(
    world: &mut World,
    subscription_id: &str,
    reference: Option<&str>,
    amount: &Amount,
    due: Timestamp,
) -> Result<String> {
    let id = new_id(world, "v1-pre");
    let debit = record(json!({
        "subscription_id": subscription_id,
        "presentation_id": id,
        "merchant_presentation_reference": reference,
        "order_id": orders::open(world, reference.unwrap_or(&id), amount)?,
        "due_date": due.to_string(),
        "amount": amount,
        "status": "CREATED",
        "pdn_status": "CREATED",
        "failure_count": 0,
    }))?;
    world.records.presentations.insert(id.clone(), debit);
    Ok(id)
}

/// Nothing says that the reference is a key, so a repeat is a second debit.
fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Debit> {
    let (body, id) = (request.body(), path(request, "subscription_id"));
    let agreement = agreement::find(world, id)?;
    if !agreement.is_debited() {
        return Err(wrong_state(agreement, "debited"));
    }
    if agreement.plan.frequency != Some(Frequency::AsPresented) {
        return Err(not_allowed(
            "only a plan of frequency AS takes presentations",
        ));
    }
    if body.subscription_id.is_some_and(|repeated| repeated != id) {
        return Err(invalid(
            "subscription_id differs between the path and the body",
        ));
    }
    let (amount, due) = body
        .amount
        .zip(body.due_date)
        .ok_or_else(|| invalid("amount and due_date are required"))?;
    let limit = agreement.plan.max_limit_amount.as_ref();
    if limit.is_some_and(|limit| amount.value > limit.value || amount.currency != limit.currency) {
        return Err(invalid(
            "amount must be in the currency of the plan's max_limit_amount, and may not exceed it",
        ));
    }
    let earliest = later(world.now(), 24.hours());
    if due < earliest {
        return Err(not_simulated(format_args!(
            "a due_date before {earliest}, which leaves no day for the notice"
        )));
    }
    let added = add(
        world,
        id,
        body.merchant_presentation_reference.as_deref(),
        &amount,
        due,
    )?;
    patched(find(world, &added)?, &json!({}))
}

/// The bank's answer is the next `charge` or `fail_charge`.
fn retry(world: &mut World, request: &Request<RetryCall>) -> Result<Debit> {
    let body = request.body();
    let debit = match (&body.presentation_id, &body.merchant_presentation_reference) {
        (Some(id), _) => find(world, id)?.clone(),
        (None, Some(reference)) => by_reference(world, reference)?.clone(),
        (None, None) => {
            return Err(invalid(
                "give presentation_id or merchant_presentation_reference",
            ));
        }
    };
    let agreement = agreement::find(world, &debit.subscription_id.unwrap_or_default())?;
    if agreement.status != SubscriptionStatus::DebitFailed {
        return Err(wrong_state(agreement, "retried"));
    }
    if debit.status != Some(Status::Failed) {
        return Err(not_allowed(
            "only a presentation that has failed can be retried",
        ));
    }
    let debit = find(world, &debit.presentation_id.unwrap_or_default())?;
    debit.status = Some(Status::Pending);
    patched(debit, &json!({}))
}
