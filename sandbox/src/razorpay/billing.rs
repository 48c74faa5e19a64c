//! What the payer, the bank and the calendar do to a subscription.

use billing_clients::jiff::ToSpan;
use billing_clients::razorpay::types::{
    CreateCustomerRequest, MandateMethod, OnDuplicate, SubscriptionStatus as Status,
};

use super::agreement::{self, Agreement, change};
use super::invoices::{self, Line};
use super::{World, changes, customers, payments};
use crate::Result;
use crate::support::{impossible, later, not_simulated};

/// The charge itself, and a retry on each of the next three days.
const ATTEMPTS: i64 = 4;

pub fn authorize(world: &mut World, id: &str, method: MandateMethod) -> Result {
    expect(world, id, "be authorised", &[Status::Created])?;
    step(world, id, |world, agreement| {
        let mut payer = CreateCustomerRequest::new().fail_existing(OnDuplicate::ReturnExisting);
        payer.email = agreement
            .email
            .clone()
            .or(Some(format!("{id}@example.com")));
        payer.contact = agreement.contact.clone();
        agreement.shown.customer_id = Some(customers::create(world, &payer)?.id);
        agreement.shown.payment_method = Some(method);

        if agreement
            .shown
            .start_at
            .is_some_and(|start| start > world.now())
        {
            agreement.shown.status = Status::Authenticated;
            let lines = Line::take_upfront(agreement);
            let mut payment = None;
            if !lines.is_empty() {
                let invoice = invoices::issue(world, agreement, lines)?;
                payment = Some(payments::collect(world, agreement, &invoice)?);
            }
            return agreement.emit(world, "authenticated", payment.as_ref());
        }
        agreement.start_at(world.now());
        let invoice = begin_cycle(world, agreement)?;
        let payment = payments::collect(world, agreement, &invoice)?;
        agreement.shown.status = Status::Active;
        agreement.shown.paid_count += 1;
        agreement.emit(world, "activated", Some(&payment))?;
        agreement.emit(world, "charged", Some(&payment))?;
        complete_if_done(world, agreement)
    })
}

pub fn charge(world: &mut World, id: &str) -> Result {
    when_due(world, id, |world, agreement| {
        let invoice = due_invoice(world, agreement)?;
        if agreement.shown.status == Status::Authenticated {
            agreement.shown.status = Status::Active;
            agreement.emit(world, "activated", None)?;
        }
        pay(world, agreement, &invoice)
    })
}

pub fn fail_charge(world: &mut World, id: &str) -> Result {
    if agreement::find(world, id)?.shown.status == Status::Authenticated {
        return Err(not_simulated("a failure of the first charge after a trial"));
    }
    when_due(world, id, |world, agreement| {
        let due = agreement.shown.charge_at;
        let invoice = due_invoice(world, agreement)?;
        let payment = payments::decline(world, agreement, &invoice)?;
        let attempts = agreement.shown.auth_attempts.unwrap_or_default() + 1;
        agreement.shown.auth_attempts = Some(attempts);
        if attempts < ATTEMPTS {
            agreement.shown.status = Status::Pending;
            agreement.shown.charge_at = due.map(|due| later(due, 1.day()));
            return agreement.emit(world, "pending", Some(&payment));
        }
        agreement.shown.status = Status::Halted;
        agreement.shown.halted_at = Some(world.now());
        agreement.await_next_cycle();
        agreement.emit(world, "halted", Some(&payment))
    })
}

pub fn charge_manually(world: &mut World, id: &str) -> Result {
    expect(
        world,
        id,
        "be charged by hand",
        &[Status::Pending, Status::Halted],
    )?;
    step(world, id, |world, agreement| {
        let invoice = invoices::latest_unpaid(world, id)?;
        pay(world, agreement, &invoice)
    })
}

pub fn catch_up(world: &mut World) -> Result {
    let now = world.now();
    let has_passed = |time: Option<_>| time.is_some_and(|time| time < now);
    let has_come = |time: Option<_>| time.is_some_and(|time| time <= now);
    let running = world
        .records
        .subscriptions
        .values()
        .filter(|agreement| !agreement.is_final());
    for id in running
        .map(|agreement| agreement.shown.id.clone())
        .collect::<Vec<_>>()
    {
        step(world, &id, |world, agreement| {
            let shown = &agreement.shown;
            if shown.status == Status::Created
                && (has_passed(shown.start_at) || has_passed(shown.expire_by))
            {
                agreement.end(Status::Expired, None);
            }
            if let Some(time) = agreement.cancels_at.filter(|&time| time <= now) {
                agreement.cancel(world, time)?;
            }
            while agreement.shown.status == Status::Halted && has_come(agreement.shown.charge_at) {
                begin_cycle(world, agreement)?;
            }
            Ok(())
        })?;
    }
    Ok(())
}

fn step(
    world: &mut World,
    id: &str,
    rule: impl FnOnce(&mut World, &mut Agreement) -> Result,
) -> Result {
    change(world, id, rule).map(drop)
}

fn expect(world: &World, id: &str, action: &str, allowed: &[Status]) -> Result {
    let status = &agreement::find(world, id)?.shown.status;
    if !allowed.contains(status) {
        return Err(impossible(format_args!(
            "{id} is {status}, so it cannot {action}"
        )));
    }
    Ok(())
}

/// Moves the clock to the next charge, and makes it unless a cancellation falls due first.
fn when_due(world: &mut World, id: &str, rule: fn(&mut World, &mut Agreement) -> Result) -> Result {
    let chargeable = [Status::Authenticated, Status::Active, Status::Pending];
    expect(world, id, "be charged automatically", &chargeable)?;
    let due = agreement::find(world, id)?.shown.charge_at;
    world.advance_to(due.unwrap_or(world.now()))?;
    if agreement::find(world, id)?.is_final() {
        return Ok(());
    }
    step(world, id, rule)
}

/// The invoice that a retry is for, or else that of a new cycle.
fn due_invoice(world: &mut World, agreement: &mut Agreement) -> Result<String> {
    match agreement.shown.status {
        Status::Pending => invoices::latest_unpaid(world, &agreement.shown.id),
        _ => begin_cycle(world, agreement),
    }
}

/// Gives the id of the cycle's invoice.
fn begin_cycle(world: &mut World, agreement: &mut Agreement) -> Result<String> {
    changes::apply_scheduled(agreement);
    agreement.next_cycle();
    let mut lines = vec![Line::of_plan(agreement)];
    lines.extend(Line::take_upfront(agreement));
    invoices::issue(world, agreement, lines)
}

fn pay(world: &mut World, agreement: &mut Agreement, invoice: &str) -> Result {
    let payment = payments::collect(world, agreement, invoice)?;
    let before = std::mem::replace(&mut agreement.shown.status, Status::Active);
    agreement.shown.paid_count += 1;
    agreement.shown.auth_attempts = Some(0);
    agreement.await_next_cycle();
    agreement.emit(world, "charged", Some(&payment))?;
    if before != Status::Active {
        agreement.emit(world, "activated", Some(&payment))?;
    }
    complete_if_done(world, agreement)
}

fn complete_if_done(world: &mut World, agreement: &mut Agreement) -> Result {
    if agreement.remaining() > 0 {
        return Ok(());
    }
    agreement.end(Status::Completed, agreement.shown.end_at);
    agreement.emit(world, "completed", None)
}
