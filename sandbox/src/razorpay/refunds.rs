//! Refunds, which are processed at once and never exceed their payment.

use billing_clients::MinorUnits;
use billing_clients::razorpay::resources::payments::{GetRefundCall, RefundsCall};
use billing_clients::razorpay::resources::refunds::{CreateCall, GetCall, ListCall, UpdateCall};
use billing_clients::razorpay::types::{
    CreateRefundRequest, Payment, PaymentStatus, Refund, RefundSpeed,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::wire::{check_amount, emit, fetch, find, invalid, new_id, page, refused};
use super::{Razorpay, World, invoices};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{path, record};

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| fetch(&mut world.records.refunds, request, "refund_id"));
    routes.add::<ListCall>(|world, request| {
        page(request, world.records.refunds.values(), |refund| {
            refund.created_at
        })
    });
    routes.add::<UpdateCall>(|world, request| {
        let refund = find(&mut world.records.refunds, path(request, "refund_id"))?;
        refund.notes = Some(request.body().notes);
        Ok(refund.clone())
    });
    routes.add::<RefundsCall>(|world, request| {
        let payment = fetch(&mut world.records.payments, request, "payment_id")?;
        page(request, of(world, &payment), |refund| refund.created_at)
    });
    routes.add::<GetRefundCall>(|world, request| {
        let payment = fetch(&mut world.records.payments, request, "payment_id")?;
        let refund = of(world, &payment).find(|refund| refund.id == path(request, "refund_id"));
        refund
            .cloned()
            .ok_or_else(|| refused("The id provided does not exist"))
    });
}

fn of<'a>(world: &'a World, payment: &'a Payment) -> impl DoubleEndedIterator<Item = &'a Refund> {
    world
        .records
        .refunds
        .values()
        .filter(|refund| refund.payment_id == payment.id)
}

fn create(world: &mut World, request: &Request<CreateCall>) -> Result<Refund> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let key = request.header("x-refund-idempotency");
    if key.is_some_and(|key| key.len() < 10 || !key.chars().all(is_allowed)) {
        return Err(refused(
            "The idempotency key must have at least 10 letters, digits, hyphens or underscores.",
        ));
    }
    let (body, payment) = (
        request.body(),
        fetch(&mut world.records.payments, request, "payment_id")?,
    );
    if body.receipt.is_some() && of(world, &payment).any(|refund| refund.receipt == body.receipt) {
        return Err(refused("Duplicate receipt found for this refund request."));
    }
    match payment.status {
        Some(PaymentStatus::Captured) => {}
        Some(PaymentStatus::Refunded) => {
            return Err(refused("The payment has been fully refunded already."));
        }
        _ => {
            return Err(refused(
                "The payment status should be captured for action to be taken.",
            ));
        }
    }
    if let Some(amount) = body.amount {
        check_amount(amount, payment.currency.as_deref().unwrap_or_default())?;
        if amount > refundable(&payment) {
            return Err(invalid(
                "amount",
                "The refund amount provided is greater than amount captured.",
            ));
        }
    }
    make(world, payment, body)
}

fn refundable(payment: &Payment) -> MinorUnits {
    MinorUnits(payment.amount.unwrap_or_default().0 - payment.amount_refunded.unwrap_or_default().0)
}

/// Returns up to this much of what a subscription has paid, from its latest payments.
pub fn give_back(world: &mut World, subscription_id: &str, mut owed: MinorUnits) -> Result {
    let paid =
        invoices::of(world, subscription_id).filter_map(|invoice| invoice.payment_id.clone());
    for id in paid.collect::<Vec<_>>() {
        let payment = find(&mut world.records.payments, &id)?.clone();
        let part = owed.min(refundable(&payment));
        if part.0 > 0 {
            owed.0 -= make(world, payment, CreateRefundRequest::new().amount(part))?
                .amount
                .0;
        }
    }
    Ok(())
}

fn make(world: &mut World, mut payment: Payment, body: CreateRefundRequest) -> Result<Refund> {
    let amount = body.amount.unwrap_or(refundable(&payment));
    let speed = body.speed.unwrap_or(RefundSpeed::Normal);
    let refund: Refund = record(json!({
        "id": new_id(world, "rfnd"),
        "entity": "refund",
        "payment_id": payment.id,
        "status": "processed",
        "currency": payment.currency,
        "amount": amount,
        "receipt": body.receipt,
        "speed_requested": speed,
        "speed_processed": if speed == RefundSpeed::Optimum { "instant" } else { "normal" },
        "notes": body.notes.unwrap_or_default(),
        "created_at": world.now().as_second(),
    }))?;
    payment.amount_refunded.get_or_insert_default().0 += amount.0;
    if refundable(&payment).0 == 0 {
        payment.status = Some(PaymentStatus::Refunded);
        payment.refund_status = Some("full".into());
    } else {
        payment.refund_status = Some("partial".into());
    }
    let records = [("refund", json!(refund)), ("payment", json!(payment))];
    world.records.payments.insert(payment.id.clone(), payment);
    world
        .records
        .refunds
        .insert(refund.id.clone(), refund.clone());
    emit(world, "refund.created", &records)?;
    emit(world, "refund.processed", &records)?;
    Ok(refund)
}
