//! The orders behind mandates and debits, and refunds, which are orders too.

use billing_clients::MinorUnits;
use billing_clients::pinelabs::resources::orders::{GetByReferenceCall, GetCall};
use billing_clients::pinelabs::resources::refunds::CreateCall;
use billing_clients::pinelabs::types::{
    Amount, CreateRefundRequest, OrderResponse, OrderStatus as Status, OrderType, PaymentOrder,
    PresentationStatus,
};
use billing_clients::testing::Request;
use serde_json::{Value, json};

use super::wire::{self, MERCHANT_ID, create_once, invalid, new_id, not_allowed, not_found};
use super::{Pinelabs, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{impossible, path, record};

pub fn routes(routes: &Routes<'_, Pinelabs>) {
    routes.add(create_refund);
    routes.add::<GetCall>(|world, request| reply(world, path(request, "order_id")));
    routes.add::<GetByReferenceCall>(|world, request| {
        let reference = path(request, "merchant_order_reference");
        let mut orders = world.records.orders.iter();
        let order =
            orders.find(|(_, order)| order.merchant_order_reference.as_deref() == Some(reference));
        reply(world, order.ok_or_else(|| not_found("order", reference))?.0)
    });
}

fn find<'a>(world: &'a mut World, id: &str) -> Result<&'a mut PaymentOrder> {
    wire::find(&mut world.records.orders, "order", id)
}

fn refunds_of<'a>(world: &'a World, id: &'a str) -> impl Iterator<Item = &'a PaymentOrder> {
    world
        .records
        .orders
        .values()
        .filter(move |order| order.parent_order_id.as_deref() == Some(id))
}

fn shown(world: &World, id: &str) -> Result<PaymentOrder> {
    let mut order = world
        .records
        .orders
        .get(id)
        .cloned()
        .ok_or_else(|| not_found("order", id))?;
    order.refunds = Some(refunds_of(world, id).cloned().collect());
    Ok(order)
}

fn reply(world: &World, id: &str) -> Result<OrderResponse> {
    record(json!({"data": shown(world, id)?}))
}

fn emit(world: &mut World, name: &str, id: &str) -> Result {
    let event = record(json!({"event_type": name, "data": shown(world, id)?}))?;
    world.emit(event);
    Ok(())
}

/// Gives the new order's id.
pub fn open(world: &mut World, reference: &str, amount: &Amount) -> Result<String> {
    let (id, now) = (new_id(world, "v1"), world.now().to_string());
    let order = record(json!({
        "order_id": id,
        "merchant_order_reference": reference,
        "type": "CHARGE",
        "status": "CREATED",
        "merchant_id": MERCHANT_ID,
        "order_amount": amount,
        "pre_auth": false,
        "payments": [],
        "created_at": now,
        "updated_at": now,
    }))?;
    world.records.orders.insert(id.clone(), order);
    Ok(id)
}

/// A mandate was registered on it, and no money was taken.
pub fn authorize(world: &mut World, id: &str) -> Result {
    add_payment(world, id, Status::Authorized, "AUTHORIZED", &Value::Null)
}

pub fn collect(world: &mut World, id: &str) -> Result {
    add_payment(world, id, Status::Processed, "PROCESSED", &Value::Null)?;
    emit(world, "ORDER_PROCESSED", id)
}

pub fn decline(world: &mut World, id: &str) -> Result {
    let error = json!({"code": "INSUFFICIENT_FUNDS", "message": "The payer's balance is too low"});
    add_payment(world, id, Status::Attempted, "FAILED", &error)?;
    emit(world, "PAYMENT_FAILED", id)
}

fn add_payment(
    world: &mut World,
    id: &str,
    status: Status,
    payment_status: &str,
    error: &Value,
) -> Result {
    let now = world.now();
    let order = find(world, id)?;
    let payments = order.payments.get_or_insert_default();
    payments.push(record(json!({
        "id": format!("{id}-up-{}", payments.len() + 1),
        "status": payment_status,
        "payment_amount": order.order_amount,
        "payment_method": "UPI",
        "error_detail": error,
        "created_at": now.to_string(),
        "updated_at": now.to_string(),
    }))?);
    (order.status, order.updated_at) = (Some(status), Some(now));
    Ok(())
}

fn create_refund(world: &mut World, request: &Request<CreateCall>) -> Result<OrderResponse> {
    let (body, paid_id) = (request.body(), path(request, "order_id"));
    let reference = &body.merchant_order_reference;
    let id = create_once(world, "refund", reference, &(paid_id, &body), |world| {
        add_refund(world, paid_id, &body)
    })?;
    reply(world, &id)
}

fn add_refund(world: &mut World, paid_id: &str, body: &CreateRefundRequest) -> Result<String> {
    let (paid, amount) = (shown(world, paid_id)?, &body.order_amount);
    let is_paid = matches!(
        paid.status,
        Some(Status::Processed | Status::PartiallyRefunded)
    );
    if !is_paid || paid.order_type != Some(OrderType::Charge) {
        return Err(not_allowed(
            "only a paid order that is not fully refunded can be refunded",
        ));
    }
    if paid
        .order_amount
        .as_ref()
        .is_some_and(|paid| paid.currency != amount.currency)
    {
        return Err(invalid("order_amount must be in the currency of the order"));
    }
    // A pending refund counts, so that two of them cannot pass the payment together.
    let left = left_after(&paid, &[Status::Pending, Status::Processed]);
    if amount.value > left {
        return Err(not_allowed(format!(
            "order_amount may not exceed the {left} that is left of the order"
        )));
    }
    let id = open(world, &body.merchant_order_reference, amount)?;
    let refund = find(world, &id)?;
    (refund.order_type, refund.status) = (Some(OrderType::Refund), Some(Status::Pending));
    refund.parent_order_id = Some(paid_id.to_owned());
    refund.purchase_details = Some(record(
        json!({"merchant_metadata": body.merchant_metadata}),
    )?);
    Ok(id)
}

/// What is left of an order once its refunds in these states are taken off.
fn left_after(paid: &PaymentOrder, states: &[Status]) -> MinorUnits {
    let value = |order: &PaymentOrder| {
        order
            .order_amount
            .as_ref()
            .map_or(0, |amount| amount.value.0)
    };
    let refunds = paid.refunds.iter().flatten();
    let counted = refunds.filter(|refund| {
        refund
            .status
            .as_ref()
            .is_some_and(|status| states.contains(status))
    });
    MinorUnits(value(paid) - counted.map(value).sum::<i64>())
}

pub fn complete_refund(world: &mut World, id: &str) -> Result {
    let paid_id = parent_of_pending(world, id)?;
    add_payment(world, id, Status::Processed, "PROCESSED", &Value::Null)?;
    let (of_order, of_debit) = match left_after(&shown(world, &paid_id)?, &[Status::Processed]) {
        MinorUnits(0) => (Status::FullyRefunded, PresentationStatus::Refunded),
        _ => (
            Status::PartiallyRefunded,
            PresentationStatus::PartiallyRefunded,
        ),
    };
    let now = world.now();
    let paid = find(world, &paid_id)?;
    (paid.status, paid.updated_at) = (Some(of_order), Some(now));
    let mut debits = world.records.presentations.values_mut();
    if let Some(debit) = debits.find(|debit| debit.order_id.as_ref() == Some(&paid_id)) {
        debit.status = Some(of_debit);
    }
    emit(world, "REFUND_PROCESSED", id)
}

pub fn fail_refund(world: &mut World, id: &str) -> Result {
    parent_of_pending(world, id)?;
    add_payment(world, id, Status::Failed, "FAILED", &Value::Null)?;
    emit(world, "REFUND_FAILED", id)
}

fn parent_of_pending(world: &mut World, id: &str) -> Result<String> {
    let refund = find(world, id)?;
    let parent = refund
        .parent_order_id
        .clone()
        .filter(|_| refund.status == Some(Status::Pending));
    parent.ok_or_else(|| impossible(format_args!("{id} is not a pending refund")))
}
