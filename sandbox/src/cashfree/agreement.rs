//! A subscription, with its payments and what Cashfree knows of it and does not show.

use billing_clients::MajorUnits;
use billing_clients::cashfree::types::{
    AuthorizationDetails, PaymentMethodType, PaymentStatus, PaymentType, PlanEntity,
    SubscriptionEntity, SubscriptionPaymentEntity as Payment, SubscriptionStatus as Status,
};
use billing_clients::jiff::Timestamp;
use serde_json::{Value, json};

use super::World;
use super::plans::{cycles_after, is_periodic};
use super::wire::{self, already_exists, new_id, not_found};
use crate::Result;
use crate::support::{impossible, patched, record};

#[derive(Clone, Debug)]
pub struct Agreement {
    pub id: String,
    /// What never changes. [`Self::shown`] adds the rest.
    pub created: SubscriptionEntity,
    pub status: Status,
    pub plan: PlanEntity,
    pub mandate: AuthorizationDetails,
    /// Empty if any method will do.
    pub allowed: Vec<PaymentMethodType>,
    pub method: Option<PaymentMethodType>,
    /// The first plan's maximum, which is what the payer agreed to.
    pub limit: MajorUnits,
    /// What the schedule is counted from, and how many cycles have passed since.
    pub anchor: Option<(Timestamp, i64)>,
    pub cycles_done: i64,
    pub card_expires_at: Option<Timestamp>,
    pub payments: Vec<Payment>,
}

pub fn find<'a>(world: &'a World, id: &str) -> Result<&'a Agreement> {
    let agreement = world.records.subscriptions.get(id);
    agreement.ok_or_else(|| not_found("subscription_does_not_exist", id))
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

impl Agreement {
    pub fn shown(&self) -> SubscriptionEntity {
        let mut shown = self.created.clone();
        shown.subscription_status = Some(self.status.clone());
        shown.plan_details = Some(self.plan.clone());
        shown.authorization_details = Some(self.mandate.clone());
        shown.next_schedule_date = self.next_due();
        shown
    }

    pub fn is_final(&self) -> bool {
        use Status::{Active, BankApprovalPending, CustomerPaused, Initialized, OnHold, Paused};
        !matches!(
            self.status,
            Initialized | BankApprovalPending | Active | OnHold | Paused | CustomerPaused
        )
    }

    /// Refuses a step that cannot happen in this state.
    pub fn expect(&self, allowed: &[Status], action: &str) -> Result {
        if allowed.contains(&self.status) {
            return Ok(());
        }
        Err(impossible(format_args!(
            "{} is {}, so it cannot {action}",
            self.id, self.status
        )))
    }

    pub fn next_due(&self) -> Option<Timestamp> {
        let (start, passed) = self.anchor?;
        (self.status == Status::Active && is_periodic(&self.plan))
            .then(|| cycles_after(&self.plan, start, passed))
    }

    pub fn complete_if_done(&mut self, world: &mut World) -> Result {
        // Cashfree writes "no limit" as 0.
        let most = self.plan.plan_max_cycles.filter(|&most| most > 0);
        if self.status == Status::Active && most.is_some_and(|most| self.cycles_done >= most) {
            self.move_to(world, Status::Completed)?;
        }
        Ok(())
    }

    /// Changes the status and says so. An end cancels the payments that are still open.
    pub fn move_to(&mut self, world: &mut World, status: Status) -> Result {
        self.status = status;
        if self.is_final() {
            for index in 0..self.payments.len() {
                if is_open(&self.payments[index]) {
                    self.cancel_payment(world, index)?;
                }
            }
        }
        wire::emit(world, "STATUS_CHANGED", &self.event_data())
    }

    pub fn event_data(&self) -> Value {
        let shown = self.shown();
        json!({
            "subscription_details": shown,
            "customer_details": shown.customer_details,
            "plan_details": shown.plan_details,
            "authorization_details": shown.authorization_details,
            "payment_gateway_details": {
                "gateway_name": "CASHFREE",
                "gateway_subscription_id": shown.cf_subscription_id,
                "gateway_plan_id": self.plan.plan_id,
            },
        })
    }

    /// Adds a payment under your id, or else one of Cashfree's, and gives its index.
    pub fn add_payment(
        &mut self,
        world: &mut World,
        id: Option<&str>,
        kind: PaymentType,
        amount: Option<MajorUnits>,
    ) -> Result<usize> {
        let mut all = world.records.subscriptions.values();
        if let Some(id) = id.filter(|id| all.any(|other| other.payment(id).is_ok())) {
            return Err(already_exists("payment", id));
        }
        let cf_id = new_id(world);
        self.payments.push(record(json!({
            "subscription_id": self.id,
            "cf_subscription_id": self.created.cf_subscription_id,
            "payment_id": id.unwrap_or(&format!("payment_{cf_id}")),
            "cf_payment_id": cf_id,
            "payment_type": kind,
            "payment_status": "INITIALIZED",
            "payment_amount": amount,
            "payment_initiated_date": world.now().to_string(),
            "retry_attempts": 0,
        }))?);
        Ok(self.payments.len() - 1)
    }

    /// The index of the payment with your id.
    pub fn payment(&self, id: &str) -> Result<usize> {
        let index = self
            .payments
            .iter()
            .position(|payment| payment.payment_id.as_deref() == Some(id));
        index.ok_or_else(|| not_found("payment_id_missing", id))
    }

    /// The index of the open payment that is due first.
    pub fn open_payment(&self) -> Option<usize> {
        let open = self
            .payments
            .iter()
            .enumerate()
            .filter(|(_, payment)| is_open(payment));
        open.min_by_key(|(_, payment)| payment.payment_schedule_date)
            .map(|(index, _)| index)
    }

    pub fn shown_payment(&self, index: usize) -> Payment {
        let mut payment = self.payments[index].clone();
        payment.authorization_details = Some(self.mandate.clone());
        payment
    }

    /// Records the bank's answer: `None`, or why it refused.
    pub fn settle_payment(
        &mut self,
        world: &mut World,
        index: usize,
        failure: Option<&str>,
    ) -> Result {
        let payment = &mut self.payments[index];
        payment.cf_txn_id = Some(new_id(world));
        payment.cf_order_id = Some(new_id(world));
        payment.payment_status =
            Some(failure.map_or(PaymentStatus::Success, |_| PaymentStatus::Failed));
        payment.failure_details = Some(record(json!({"failure_reason": failure}))?);
        Ok(())
    }

    pub fn cancel_payment(&mut self, world: &mut World, index: usize) -> Result {
        self.payments[index].payment_status = Some(PaymentStatus::Cancelled);
        self.emit_payment(world, "PAYMENT_CANCELLED", index)
    }

    pub fn emit_payment(&self, world: &mut World, name: &str, index: usize) -> Result {
        let payment = self.shown_payment(index);
        let additions = json!({
            "payment_currency": self.plan.plan_currency,
            "payment_gateway_details": {
                "gateway_name": "CASHFREE",
                "gateway_subscription_id": payment.cf_subscription_id,
                "gateway_payment_id": payment.cf_payment_id,
            },
        });
        wire::emit(world, name, &patched(&payment, &additions)?)
    }
}

pub fn is_open(payment: &Payment) -> bool {
    matches!(
        payment.payment_status,
        Some(PaymentStatus::Initialized | PaymentStatus::Pending)
    )
}
