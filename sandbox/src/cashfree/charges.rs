//! Charges: those that you raise, those of the schedule, and the bank's answer to both.

use billing_clients::cashfree::resources::payments::{CreateCall, GetCall, ListCall, ManageCall};
use billing_clients::cashfree::types::{
    CreateSubscriptionPaymentRequest, CreateSubscriptionPaymentResponse, PaymentAction,
    PaymentMethodType as Method, PaymentType, SubscriptionPaymentEntity as Payment,
    SubscriptionStatus as Status,
};
use billing_clients::jiff::ToSpan;
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::{self, Agreement, change, is_open};
use super::plans::is_periodic;
use super::wire::{self, check_repeated, date, later, missing, refused};
use super::{Cashfree, World, mandates};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{impossible, not_simulated, patched, path};

/// How often Cashfree tries a failed UPI charge again.
const UPI_RETRIES: i64 = 3;

pub fn routes(routes: &Routes<'_, Cashfree>) {
    routes.add(create);
    routes.add(manage);
    routes.add::<GetCall>(|world, request| {
        let agreement = agreement::find(world, path(request, "subscription_id"))?;
        Ok(agreement.shown_payment(agreement.payment(path(request, "payment_id"))?))
    });
    routes.add::<ListCall>(|world, request| {
        let agreement = agreement::find(world, path(request, "subscription_id"))?;
        Ok((0..agreement.payments.len())
            .map(|index| agreement.shown_payment(index))
            .collect())
    });
}

fn create(
    world: &mut World,
    request: &Request<CreateCall>,
) -> Result<CreateSubscriptionPaymentResponse> {
    let body = request.body();
    if body.payment_id.is_empty() {
        return Err(missing("payment_id"));
    }
    change(world, &body.subscription_id, |world, agreement| {
        let (index, additions) = if body.payment_type == PaymentType::Auth {
            let index = mandates::request(world, agreement, &body)?;
            let data = json!({"url": "https://sandbox.invalid/authorize"});
            (
                index,
                json!({"action": "custom", "payment_method": agreement.method, "data": data}),
            )
        } else {
            (raise(world, agreement, &body)?, json!({}))
        };
        agreement.payments[index]
            .payment_remarks
            .clone_from(&body.payment_remarks);
        patched(&agreement.payments[index], &additions)
    })
}

fn raise(
    world: &mut World,
    agreement: &mut Agreement,
    body: &CreateSubscriptionPaymentRequest,
) -> Result<usize> {
    if agreement.status != Status::Active {
        return Err(refused(format!(
            "a subscription that is {} cannot be charged",
            agreement.status
        )));
    }
    if is_periodic(&agreement.plan) {
        return Err(not_simulated("raising a charge on a PERIODIC subscription"));
    }
    let amount = wire::amount("payment_amount", body.payment_amount)?;
    if amount > agreement.limit {
        return Err(refused(format!(
            "payment_amount may not exceed {}",
            agreement.limit
        )));
    }
    // The payer must be told a day ahead, unless the mandate is NACH.
    let (now, needs_notice) = (
        world.now(),
        matches!(agreement.method, Some(Method::Upi | Method::Card)),
    );
    let due = body
        .payment_schedule_date
        .or((!needs_notice).then_some(now));
    let due = due.ok_or_else(|| missing("payment_schedule_date"))?;
    let [first, last] = [i64::from(needs_notice), 14].map(|days| date(later(now, days.days())));
    if !(first..=last).contains(&date(due)) {
        return Err(refused(format!(
            "payment_schedule_date must be from {first} to {last}"
        )));
    }
    let index = agreement.add_payment(
        world,
        Some(&body.payment_id),
        PaymentType::Charge,
        Some(amount),
    )?;
    agreement.payments[index].payment_schedule_date = Some(due);
    Ok(index)
}

fn manage(world: &mut World, request: &Request<ManageCall>) -> Result<Payment> {
    let body = request.body();
    change(
        world,
        path(request, "subscription_id"),
        |world, agreement| {
            let index = agreement.payment(path(request, "payment_id"))?;
            check_repeated(request, "subscription_id", &body.subscription_id)?;
            check_repeated(request, "payment_id", &body.payment_id)?;
            if body.action != PaymentAction::Cancel {
                return Err(not_simulated(
                    "the action RETRY, whose result is not documented",
                ));
            }
            let payment = &agreement.payments[index];
            if !is_open(payment) || payment.payment_type != Some(PaymentType::Charge) {
                return Err(refused(
                    "only a charge that is not yet debited can be cancelled",
                ));
            }
            agreement.cancel_payment(world, index)?;
            Ok(agreement.shown_payment(index))
        },
    )
}

pub fn succeed(world: &mut World, id: &str) -> Result {
    when_due(world, id, |world, agreement, index| {
        agreement.settle_payment(world, index, None)?;
        agreement.emit_payment(world, "PAYMENT_SUCCESS", index)
    })
}

pub fn fail(world: &mut World, id: &str) -> Result {
    when_due(world, id, |world, agreement, index| {
        let is_upi = agreement.method == Some(Method::Upi);
        agreement.payments[index].retry_attempts = Some(if is_upi { UPI_RETRIES } else { 0 });
        agreement.settle_payment(world, index, Some("Insufficient funds"))?;
        agreement.emit_payment(world, "PAYMENT_FAILED", index)?;
        if is_upi {
            return Ok(());
        }
        agreement.move_to(world, Status::OnHold)
    })
}

/// Moves the clock to the next charge, and makes it unless the subscription ends first.
fn when_due(
    world: &mut World,
    id: &str,
    answer: fn(&mut World, &mut Agreement, usize) -> Result,
) -> Result {
    let agreement = agreement::find(world, id)?;
    agreement.expect(&[Status::Active], "be charged")?;
    let raised = agreement.open_payment();
    let due = raised.map_or(agreement.next_due(), |index| {
        agreement.payments[index].payment_schedule_date
    });
    let due =
        due.ok_or_else(|| impossible(format_args!("{id} is ON_DEMAND, and no charge is raised")))?;
    let ends = [
        agreement.created.subscription_expiry_time,
        agreement.card_expires_at,
    ];
    world.advance_to(ends.into_iter().flatten().fold(due, Ord::min))?;

    change(world, id, |world, agreement| {
        if agreement.is_final() {
            return Ok(());
        }
        let index = match raised {
            Some(index) => index,
            None => agreement.add_payment(
                world,
                None,
                PaymentType::Charge,
                agreement.plan.plan_recurring_amount,
            )?,
        };
        agreement.payments[index].payment_schedule_date = Some(due);
        agreement.anchor = agreement.anchor.map(|(start, passed)| (start, passed + 1));
        agreement.cycles_done += 1;
        agreement.emit_payment(world, "PAYMENT_NOTIFICATION_INITIATED", index)?;
        answer(world, agreement, index)?;
        agreement.complete_if_done(world)
    })
}
