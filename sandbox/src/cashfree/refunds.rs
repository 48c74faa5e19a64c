//! Refunds, which wait for the bank and never exceed their payment.

use billing_clients::MajorUnits;
use billing_clients::cashfree::resources::refunds::{CreateCall, GetCall};
use billing_clients::cashfree::types::{
    PaymentMethodType as Method, PaymentStatus, PaymentType, RefundStatus,
    SubscriptionPaymentEntity as Payment, SubscriptionPaymentRefundEntity,
    SubscriptionRefundSpeed as Speed,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::agreement::{self, Agreement};
use super::wire::{self, already_exists, check_repeated, missing, new_id, not_found, refused};
use super::{Cashfree, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{impossible, patched, path, record};

#[derive(Debug)]
pub struct Refund {
    subscription_id: String,
    shown: SubscriptionPaymentRefundEntity,
}

pub fn routes(routes: &Routes<'_, Cashfree>) {
    routes.add(create);
    routes.add::<GetCall>(|world, request| {
        let (agreement, id) = (
            agreement::find(world, path(request, "subscription_id"))?,
            path(request, "refund_id"),
        );
        let refund = world
            .records
            .refunds
            .get(id)
            .filter(|refund| refund.subscription_id == agreement.id);
        refund
            .map(|refund| refund.shown.clone())
            .ok_or_else(|| not_found("refund_not_found", id))
    });
}

fn create(
    world: &mut World,
    request: &Request<CreateCall>,
) -> Result<SubscriptionPaymentRefundEntity> {
    let body = request.body();
    let agreement = agreement::find(world, path(request, "subscription_id"))?;
    check_repeated(request, "subscription_id", &body.subscription_id)?;
    if body.refund_id.is_empty() {
        return Err(missing("refund_id"));
    }
    if world.records.refunds.contains_key(&body.refund_id) {
        return Err(already_exists("refund", &body.refund_id));
    }
    let payment = named_payment(agreement, body.payment_id.as_deref(), body.cf_payment_id)?;
    let (amount, left) = (
        wire::amount("refund_amount", Some(body.refund_amount))?,
        refundable(world, agreement, &payment)?,
    );
    if amount > left {
        return Err(refused(format!(
            "refund_amount may not exceed the {left} that is left of the payment"
        )));
    }
    let speed = match (&agreement.method, body.refund_speed) {
        (Some(Method::Enach | Method::Pnach), None | Some(Speed::Instant))
        | (Some(Method::Card), Some(Speed::Instant)) => Speed::Instant,
        (Some(Method::Upi | Method::Card), None | Some(Speed::Standard)) => Speed::Standard,
        _ => {
            return Err(refused(
                "refund_speed must be STANDARD for UPI, and INSTANT for NACH",
            ));
        }
    };
    let shown: SubscriptionPaymentRefundEntity = record(json!({
        "payment_id": payment.payment_id,
        "cf_payment_id": payment.cf_payment_id,
        "refund_id": body.refund_id,
        "cf_refund_id": format!("SUB_{}", new_id(world)),
        "refund_amount": amount,
        "refund_note": body.refund_note,
        "refund_speed": speed,
        "refund_status": "INITIALIZED",
    }))?;
    let refund = Refund {
        subscription_id: body.subscription_id,
        shown: shown.clone(),
    };
    world.records.refunds.insert(body.refund_id, refund);
    Ok(shown)
}

/// The payment that has each id that is given.
fn named_payment(agreement: &Agreement, id: Option<&str>, cf_id: Option<i64>) -> Result<Payment> {
    let cf_id = cf_id.map(|id| id.to_string());
    let named = id
        .or(cf_id.as_deref())
        .ok_or_else(|| missing("payment_id"))?;
    let payment = agreement.payments.iter().find(|payment| {
        (id.is_none() || id == payment.payment_id.as_deref())
            && (cf_id.is_none() || cf_id == payment.cf_payment_id)
    });
    payment
        .cloned()
        .ok_or_else(|| not_found("payment_id_missing", named))
}

/// A refund that is under way counts, so that two of them cannot pass the payment together.
fn refundable(world: &World, agreement: &Agreement, payment: &Payment) -> Result<MajorUnits> {
    if payment.payment_status != Some(PaymentStatus::Success) {
        return Err(refused("only a successful payment can be refunded"));
    }
    if payment.payment_type == Some(PaymentType::Auth)
        && agreement.mandate.authorization_amount_refund == Some(true)
    {
        return Err(refused(
            "the authorization amount has been refunded already",
        ));
    }
    let refunds = world.records.refunds.values().map(|refund| &refund.shown);
    let own = refunds.filter(|refund| {
        refund.cf_payment_id == payment.cf_payment_id
            && refund.refund_status != Some(RefundStatus::Failed)
    });
    let refunded = MajorUnits::checked_sum(own.filter_map(|refund| refund.refund_amount));
    let left = refunded.and_then(|refunded| payment.payment_amount?.checked_sub(refunded));
    Ok(left.unwrap_or_default())
}

pub fn complete(world: &mut World, id: &str) -> Result {
    end(world, id, RefundStatus::Success)
}

pub fn fail(world: &mut World, id: &str) -> Result {
    end(world, id, RefundStatus::Failed)
}

fn end(world: &mut World, id: &str, status: RefundStatus) -> Result {
    let refund = world.records.refunds.get_mut(id);
    let refund = &mut refund
        .ok_or_else(|| not_found("refund_not_found", id))?
        .shown;
    if refund.refund_status != Some(RefundStatus::Initialized) {
        return Err(impossible(format_args!(
            "the bank has answered {id} already"
        )));
    }
    refund.refund_status = Some(status);
    let gateway = json!({
        "gateway_name": "CASHFREE",
        "gateway_payment_id": refund.cf_payment_id,
        "gateway_refund_id": refund.cf_refund_id,
    });
    let data = patched(refund, &json!({"refund_gateway_details": gateway}))?;
    wire::emit(world, "REFUND_STATUS", &data)
}
