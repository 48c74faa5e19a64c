//! Giving a mandate, and what the payer and the card then do to it.

use billing_clients::cashfree::types::{
    AuthorizationStatus, CreateSubscriptionPaymentRequest, PaymentGroup, PaymentMethod,
    PaymentMethodType as Method, PaymentStatus, PaymentType, SubscriptionStatus as Status,
};
use billing_clients::jiff::ToSpan;
use serde_json::json;

use super::World;
use super::agreement::{Agreement, change};
use super::wire::{self, later, missing, refused};
use crate::Result;
use crate::support::{impossible, not_simulated, record};

/// In the order that a payer who is given the choice tries them.
const ANY_METHOD: &[Method] = &[Method::Upi, Method::Card, Method::Enach, Method::Pnach];

/// An `AUTH` payment from your own page. Gives its index.
pub fn request(
    world: &mut World,
    agreement: &mut Agreement,
    body: &CreateSubscriptionPaymentRequest,
) -> Result<usize> {
    if agreement.status != Status::Initialized {
        return Err(refused(format!(
            "a subscription that is {} cannot be authorized",
            agreement.status
        )));
    }
    let session = body
        .subscription_session_id
        .as_ref()
        .ok_or_else(|| missing("subscription_session_id"))?;
    if Some(session) != agreement.created.subscription_session_id.as_ref() {
        return Err(refused(
            "subscription_session_id is not that of this subscription",
        ));
    }
    let method = match body
        .payment_method
        .as_ref()
        .ok_or_else(|| missing("payment_method"))?
    {
        PaymentMethod::Upi(_) => Method::Upi,
        PaymentMethod::Card(_) => Method::Card,
        PaymentMethod::Enach(_) => Method::Enach,
        PaymentMethod::Pnach(_) => Method::Pnach,
        _ => {
            return Err(refused(
                "payment_method must have one key: upi, card, enach or pnach",
            ));
        }
    };
    if !allows(agreement, &method) {
        return Err(refused(format!(
            "this subscription does not allow {method}"
        )));
    }
    if agreement.open_payment().is_some() {
        return Err(not_simulated("a second AUTH payment while one is pending"));
    }
    begin(world, agreement, Some(&body.payment_id), method)
}

pub fn authorize(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        agreement.expect(
            &[Status::Initialized, Status::BankApprovalPending],
            "be authorised",
        )?;
        let index = attempt(world, agreement, ANY_METHOD)?;
        approve(world, agreement, index)
    })
}

pub fn authorize_card(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        agreement.expect(&[Status::Initialized], "be authorised")?;
        let index = attempt(world, agreement, &[Method::Card])?;
        approve(world, agreement, index)
    })
}

pub fn authorize_nach(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        agreement.expect(&[Status::Initialized], "be authorised")?;
        attempt(world, agreement, &[Method::Enach, Method::Pnach])?;
        agreement.mandate.authorization_status = Some(AuthorizationStatus::Pending);
        agreement.move_to(world, Status::BankApprovalPending)
    })
}

pub fn fail(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        if agreement.status == Status::BankApprovalPending {
            return Err(not_simulated("a bank's rejection of a mandate"));
        }
        agreement.expect(&[Status::Initialized], "fail to be authorised")?;
        let index = attempt(world, agreement, ANY_METHOD)?;
        agreement.mandate.authorization_status = Some(AuthorizationStatus::Failed);
        agreement.settle_payment(world, index, Some("The payer declined the mandate"))?;
        agreement.emit_payment(world, "AUTH_STATUS", index)
    })
}

pub fn payer_pauses(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        expect_active_on(agreement, &Method::Upi, "be paused by the payer")?;
        agreement.move_to(world, Status::CustomerPaused)
    })
}

pub fn payer_cancels(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        let has_mandate = [
            Status::Active,
            Status::OnHold,
            Status::Paused,
            Status::CustomerPaused,
        ];
        agreement.expect(&has_mandate, "be cancelled by the payer")?;
        agreement.move_to(world, Status::CustomerCancelled)
    })
}

pub fn expire_card(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        expect_active_on(agreement, &Method::Card, "have a card that expires")?;
        let expiry = *agreement
            .card_expires_at
            .get_or_insert(later(world.now(), 6.days()));
        let data = json!({
            "card_expiry_date": wire::date(expiry).to_string(),
            "subscription_status_webhook": agreement.event_data(),
        });
        wire::emit(world, "CARD_EXPIRY_REMINDER", &data)
    })
}

fn expect_active_on(agreement: &Agreement, method: &Method, action: &str) -> Result {
    agreement.expect(&[Status::Active], action)?;
    if agreement.method.as_ref() != Some(method) {
        return Err(impossible(format_args!(
            "{} has no {method} mandate, so it cannot {action}",
            agreement.id
        )));
    }
    Ok(())
}

fn allows(agreement: &Agreement, method: &Method) -> bool {
    agreement.allowed.is_empty() || agreement.allowed.contains(method)
}

/// The `AUTH` payment that is under way, or else a new one by the first of these that is allowed.
fn attempt(world: &mut World, agreement: &mut Agreement, methods: &[Method]) -> Result<usize> {
    let open = agreement.open_payment();
    let method = methods.iter().find(|&method| match open {
        Some(_) => agreement.method.as_ref() == Some(method),
        None => allows(agreement, method),
    });
    let method = method
        .ok_or_else(|| impossible(format_args!("{} asks for another method", agreement.id)))?;
    open.map_or_else(|| begin(world, agreement, None, method.clone()), Ok)
}

fn begin(
    world: &mut World,
    agreement: &mut Agreement,
    id: Option<&str>,
    method: Method,
) -> Result<usize> {
    let index = agreement.add_payment(
        world,
        id,
        PaymentType::Auth,
        agreement.mandate.authorization_amount,
    )?;
    let (payment, mandate) = (&mut agreement.payments[index], &mut agreement.mandate);
    payment.payment_status = Some(PaymentStatus::Pending);
    mandate.payment_id.clone_from(&payment.payment_id);
    mandate.authorization_status = Some(AuthorizationStatus::Initialized);
    mandate.payment_method = Some(record(json!({method.as_str(): {}}))?);
    mandate.payment_group = Some(match method {
        Method::Upi => PaymentGroup::Upi,
        Method::Card => PaymentGroup::DebitCard,
        Method::Enach => PaymentGroup::Enach,
        _ => PaymentGroup::Pnach,
    });
    agreement.method = Some(method);
    Ok(index)
}

fn approve(world: &mut World, agreement: &mut Agreement, index: usize) -> Result {
    let now = world.now();
    agreement.mandate.authorization_status = Some(AuthorizationStatus::Active);
    agreement.mandate.authorization_time = Some(now);
    agreement.mandate.authorization_reference = Some(format!("mandate_{}", wire::new_id(world)));
    agreement.settle_payment(world, index, None)?;
    agreement.emit_payment(world, "AUTH_STATUS", index)?;
    agreement.emit_payment(world, "PAYMENT_SUCCESS", index)?;
    // Unless its time was set, the first charge comes a cycle from now. None is older than the mandate.
    let first_charge = agreement.created.subscription_first_charge_time;
    agreement.anchor = Some(first_charge.map_or((now, 1), |time| (time.max(now), 0)));
    agreement.move_to(world, Status::Active)
}
