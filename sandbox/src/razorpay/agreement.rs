//! A subscription, with what Razorpay knows of it and does not show.

use billing_clients::jiff::Timestamp;
use billing_clients::razorpay::types::{
    NewItem, Payment, Plan, Subscription, SubscriptionStatus as Status, UpdateSubscriptionRequest,
};
use billing_clients::testing::Request;
use billing_clients::{Endpoint, MinorUnits};
use serde_json::json;

use super::World;
use super::plans::cycles_after;
use super::wire::{self, ID_LENGTH, refused};
use crate::support::{not_simulated, path};
use crate::{Refusal, Result};

#[derive(Clone, Debug)]
pub struct Agreement {
    pub shown: Subscription,
    pub plan: Plan,
    /// What the cycles are counted from, and how many have begun since.
    pub anchor: Option<(Timestamp, i64)>,
    /// Not billed yet.
    pub upfront: Vec<NewItem>,
    /// Where the link was sent.
    pub email: Option<String>,
    pub contact: Option<String>,
    pub scheduled: Option<(Plan, UpdateSubscriptionRequest)>,
    pub cancels_at: Option<Timestamp>,
}

/// Runs a rule on a copy of a subscription, which is kept only if the rule succeeds.
pub fn change(
    world: &mut World,
    id: &str,
    rule: impl FnOnce(&mut World, &mut Agreement) -> Result,
) -> Result<Subscription> {
    let mut agreement = find(world, id)?.clone();
    rule(world, &mut agreement)?;
    let shown = agreement.shown.clone();
    world.records.subscriptions.insert(id.to_owned(), agreement);
    Ok(shown)
}

pub fn find<'a>(world: &'a World, id: &str) -> Result<&'a Agreement> {
    let agreement = world.records.subscriptions.get(id);
    agreement.ok_or_else(|| refused("The ID provided is invalid or could not be found."))
}

/// The subscription that a path names. Razorpay's gateway routes only ids of the right length.
pub fn id_in<E: Endpoint>(request: &Request<E>) -> Result<&str> {
    let id = path(request, "subscription_id");
    if id.len() != "sub_".len() + ID_LENGTH {
        const NO_ROUTE: &str = "no Route matched with those values";
        return Err(Refusal::new(404, "", "").detail("message", NO_ROUTE));
    }
    Ok(id)
}

impl Agreement {
    pub fn is_final(&self) -> bool {
        matches!(
            self.shown.status,
            Status::Cancelled | Status::Completed | Status::Expired
        )
    }

    pub fn remaining(&self) -> i64 {
        self.shown.remaining_count.unwrap_or_default()
    }

    /// Of one cycle.
    pub fn price(&self) -> Result<MinorUnits> {
        let price = self.plan.item.amount.0.checked_mul(self.shown.quantity);
        // The ceiling of a plan's own amount, which keeps every sum in range.
        let price = price.filter(|&price| price <= u32::MAX.into());
        price
            .map(MinorUnits)
            .ok_or_else(|| not_simulated("a cycle that costs more than 4294967295"))
    }

    pub fn start_at(&mut self, start: Timestamp) {
        self.shown.start_at = Some(start);
        self.restart_at(start);
    }

    /// Counts the cycles that remain from this time.
    pub fn restart_at(&mut self, start: Timestamp) {
        self.anchor = Some((start, 0));
        self.shown.charge_at = Some(start);
        self.set_end();
    }

    /// `end_at` is the start of the last cycle.
    pub fn set_end(&mut self) {
        let last = |(start, begun): (_, i64)| {
            cycles_after(&self.plan, start, begun + self.remaining() - 1)
        };
        self.shown.end_at = self.anchor.map(last);
    }

    /// Moves the dates and the count on by a cycle, whether or not it will be paid.
    pub fn next_cycle(&mut self) {
        if let Some((start, begun)) = &mut self.anchor {
            self.shown.current_start = Some(cycles_after(&self.plan, *start, *begun));
            *begun += 1;
            self.shown.current_end = Some(cycles_after(&self.plan, *start, *begun));
        }
        self.shown.remaining_count = Some(self.remaining() - 1);
        self.await_next_cycle();
    }

    pub fn await_next_cycle(&mut self) {
        self.shown.charge_at = self.shown.current_end.filter(|_| self.remaining() > 0);
    }

    /// Makes it final.
    pub fn end(&mut self, status: Status, ended_at: Option<Timestamp>) {
        self.shown.status = status;
        self.shown.ended_at = ended_at;
        self.shown.charge_at = None;
        self.shown.has_scheduled_changes = Some(false);
        (self.scheduled, self.cancels_at) = (None, None);
    }

    pub fn cancel(&mut self, world: &mut World, time: Timestamp) -> Result {
        self.end(Status::Cancelled, Some(time));
        self.emit(world, "cancelled", None)
    }

    /// Sends the event `subscription.{name}`.
    pub fn emit(&self, world: &mut World, name: &str, payment: Option<&Payment>) -> Result {
        let mut shown = self.shown.clone();
        shown.short_url = None;
        let mut records = vec![("subscription", json!(shown))];
        records.extend(payment.map(|payment| ("payment", json!(payment))));
        wire::emit(world, &format!("subscription.{name}"), &records)
    }
}
