//! A subscription, with what Pine Labs knows of it and does not show.

use billing_clients::MinorUnits;
use billing_clients::jiff::Timestamp;
use billing_clients::pinelabs::types::{
    Amount, NewSubscription, Plan, PresentationStatus, Subscription, SubscriptionStatus as Status,
    WebhookSubscription,
};
use serde_json::json;

use super::plans::cycles_after;
use super::wire::{MERCHANT_ID, invalid, new_id, not_found};
use super::{World, presentations};
use crate::Result;
use crate::support::{patched, record};

#[derive(Clone, Debug)]
pub struct Agreement {
    pub id: String,
    /// What never changes. [`Self::shown`] adds the rest.
    pub created: NewSubscription,
    pub status: Status,
    pub plan: Plan,
    pub ends_at: Timestamp,
    pub modified_at: Timestamp,
    /// What the debits are counted from, and how many cycles have passed since. Set by the mandate.
    pub anchor: Option<(Timestamp, i64)>,
    pub was_activated: bool,
    /// The presentation that failed last, and how many of your retries have failed since a success.
    pub unpaid: Option<(String, u8)>,
}

pub fn find<'a>(world: &'a World, id: &str) -> Result<&'a Agreement> {
    world
        .records
        .subscriptions
        .get(id)
        .ok_or_else(|| not_found("subscription", id))
}

/// Runs a rule on a copy of a subscription, which is kept only if the rule succeeds.
pub fn change<T>(
    world: &mut World,
    id: &str,
    rule: impl FnOnce(&mut World, &mut Agreement) -> Result<T>,
) -> Result<T> {
    let mut agreement = find(world, id)?.clone();
    let result = rule(world, &mut agreement)?;
    world.records.subscriptions.insert(id.to_owned(), agreement);
    Ok(result)
}

/// What each scheduled debit takes.
pub fn price(plan: &Plan, quantity: Option<i64>) -> Result<Amount> {
    let price = plan
        .amount
        .as_ref()
        .zip(plan.max_limit_amount.as_ref())
        .and_then(|(one, limit)| {
            let value = MinorUnits(one.value.0.checked_mul(quantity.unwrap_or(1))?);
            (value <= limit.value).then(|| Amount::new(value, &one.currency))
        });
    price.ok_or_else(|| {
        invalid("the plan's amount times quantity may not exceed its max_limit_amount")
    })
}

impl Agreement {
    /// A reply may show a passing status, such as `RESUMING`, that a later fetch does not.
    pub fn shown_as(&self, status: &Status) -> Result<Subscription> {
        let changes = json!({
            "status": status,
            "plan_details": self.plan,
            "end_date": self.ends_at.to_string(),
            "modified_at": self.modified_at.to_string(),
        });
        patched(&self.created, &changes)
    }

    pub fn shown(&self) -> Result<Subscription> {
        self.shown_as(&self.status)
    }

    pub fn is_final(&self) -> bool {
        matches!(
            self.status,
            Status::Cancelled | Status::Completed | Status::Expired
        )
    }

    pub fn is_debited(&self) -> bool {
        self.anchor.is_some()
            && matches!(
                self.status,
                Status::Trial | Status::Active | Status::Resumed | Status::DebitFailed
            )
    }

    pub fn next_due(&self) -> Option<Timestamp> {
        let (start, passed) = self.anchor?;
        cycles_after(&self.plan, start, passed)
    }

    pub fn pass_cycle(&mut self) {
        self.anchor = self.anchor.map(|(start, passed)| (start, passed + 1));
    }

    /// An end cancels the presentations that are still open.
    pub fn move_to(&mut self, world: &mut World, status: Status) {
        (self.status, self.modified_at) = (status, world.now());
        if self.is_final() {
            let open =
                presentations::of(world, &self.id).filter(|debit| presentations::is_open(debit));
            open.for_each(|debit| debit.status = Some(PresentationStatus::Cancelled));
        }
    }

    /// Sends the event `SUBSCRIPTION_{name}`.
    pub fn emit(&self, world: &mut World, name: &str) -> Result {
        let subscription: WebhookSubscription = patched(&self.shown()?, &json!({}))?;
        let event = record(json!({
            "event_type": format!("SUBSCRIPTION_{name}"),
            "event_id": new_id(world, "v1-event"),
            "merchant_id": MERCHANT_ID,
            "data": {"subscription": subscription},
        }))?;
        world.emit(event);
        Ok(())
    }
}
