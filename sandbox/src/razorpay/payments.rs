//! The attempts to collect an invoice.

use billing_clients::Endpoint;
use billing_clients::MinorUnits;
use billing_clients::razorpay::resources::payments::{CaptureCall, GetCall, ListCall, UpdateCall};
use billing_clients::razorpay::types::{ErrorSource, InvoiceStatus, Payment, PaymentStatus};
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::Agreement;
use super::wire::{emit, fetch, find, new_id, page, refused};
use super::{Razorpay, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{not_simulated, path, record};

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes.add::<GetCall>(|world, request| {
        refuse_expansion(request)?;
        fetch(&mut world.records.payments, request, "payment_id")
    });
    routes.add::<ListCall>(|world, request| {
        refuse_expansion(request)?;
        page(request, world.records.payments.values(), |payment| {
            payment.created_at
        })
    });
    routes.add::<UpdateCall>(|world, request| {
        let payment = find(&mut world.records.payments, path(request, "payment_id"))?;
        payment.notes = Some(request.body().notes);
        Ok(payment.clone())
    });
    // A subscription's charges are captured at once, so none is ever left to capture.
    routes.add::<CaptureCall>(|world, request| {
        fetch(&mut world.records.payments, request, "payment_id")?;
        Err(refused(
            "Only payments which have been authorized and not yet captured can be captured.",
        ))
    });
}

fn refuse_expansion<E: Endpoint>(request: &Request<E>) -> Result {
    match request.query_parameter("expand[]") {
        Some(_) => Err(not_simulated("`expand[]`")),
        None => Ok(()),
    }
}

/// The bank approves, and the invoice is paid.
pub fn collect(world: &mut World, agreement: &Agreement, invoice_id: &str) -> Result<Payment> {
    let mut payment = attempt(world, agreement, invoice_id, PaymentStatus::Authorized)?;
    emit(world, "payment.authorized", &[("payment", json!(payment))])?;
    payment.status = Some(PaymentStatus::Captured);
    payment.captured = Some(true);
    world
        .records
        .payments
        .insert(payment.id.clone(), payment.clone());

    let now = world.now();
    let attempts = world
        .records
        .payments
        .values()
        .filter(|other| other.order_id == payment.order_id);
    let attempts = attempts.count();
    let invoice = find(&mut world.records.invoices, invoice_id)?;
    invoice.status = InvoiceStatus::Paid;
    invoice.payment_id = Some(payment.id.clone());
    invoice.paid_at = Some(now);
    (invoice.amount_paid, invoice.amount_due) = (invoice.amount, Some(MinorUnits(0)));
    let order = json!({
        "id": invoice.order_id,
        "entity": "order",
        "status": "paid",
        "currency": invoice.currency,
        "amount": invoice.amount,
        "amount_paid": invoice.amount,
        "amount_due": 0,
        "attempts": attempts,
    });
    let records = [
        ("payment", json!(payment)),
        ("order", order),
        ("invoice", json!(invoice)),
    ];
    emit(world, "payment.captured", &records[..1])?;
    emit(world, "order.paid", &records[..2])?;
    emit(world, "invoice.paid", &records)?;
    Ok(payment)
}

/// The bank refuses, and the invoice stays as it is.
pub fn decline(world: &mut World, agreement: &Agreement, invoice_id: &str) -> Result<Payment> {
    let mut payment = attempt(world, agreement, invoice_id, PaymentStatus::Failed)?;
    payment.error_code = Some("BAD_REQUEST_ERROR".into());
    payment.error_description = Some("The account has too little money.".into());
    payment.error_source = Some(ErrorSource::Customer);
    payment.error_step = Some("payment_authorization".into());
    payment.error_reason = Some("insufficient_funds".into());
    world
        .records
        .payments
        .insert(payment.id.clone(), payment.clone());
    emit(world, "payment.failed", &[("payment", json!(payment))])?;
    Ok(payment)
}

fn attempt(
    world: &mut World,
    agreement: &Agreement,
    invoice_id: &str,
    status: PaymentStatus,
) -> Result<Payment> {
    let invoice = find(&mut world.records.invoices, invoice_id)?.clone();
    record(json!({
        "id": new_id(world, "pay"),
        "entity": "payment",
        "status": status,
        "captured": false,
        "currency": invoice.currency,
        "amount": invoice.amount,
        "amount_refunded": 0,
        "order_id": invoice.order_id,
        "invoice_id": invoice.id,
        "customer_id": invoice.customer_id,
        "method": agreement.shown.payment_method,
        "notes": {},
        "created_at": world.now().as_second(),
    }))
}
