//! What the payer, the gateway and the calendar do to a subscription.

use billing_clients::MajorUnits;
use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::pabbly::types::{
    AfterLastCycle, BillingCycle, Invoice, InvoiceStatus, SubscriptionStatus as Status,
    TransactionStatus,
};

use super::subscriptions::{Agreement, apply_scheduled, change, wrong_state};
use super::wire::{emit, find};
use super::{World, invoices, plans, transactions};
use crate::Result;
use crate::support::{impossible, later};

/// Pabbly publishes neither the number of retries nor their spacing. These are a day apart.
const RETRIES: i64 = 3;

pub fn authorize(world: &mut World, id: &str) -> Result {
    change(world, id, |world, agreement| {
        match invoices::unpaid(world, id) {
            Some(invoice) if agreement.is(&[Status::Pending]) => pay(world, agreement, invoice),
            _ => start_trial(agreement),
        }
    })
}

pub fn start_trial(agreement: &mut Agreement) -> Result {
    let end = agreement
        .shown
        .trial_expiry_date
        .filter(|_| agreement.is(&[Status::Pending]));
    let end = end.ok_or_else(|| wrong_state(agreement))?;
    agreement.shown.status = Some(Status::Trial);
    agreement.shown.next_billing_date = Some(end);
    agreement.anchor = Some((end, 0));
    Ok(())
}

pub fn charge(world: &mut World, id: &str) -> Result {
    when_due(world, id, pay)
}

pub fn fail_charge(world: &mut World, id: &str) -> Result {
    let at_checkout = find(&mut world.records.subscriptions, id)?.is(&[Status::Pending]);
    match invoices::unpaid(world, id) {
        Some(invoice) if at_checkout => {
            transactions::charge(world, &invoice, TransactionStatus::Failure).map(drop)
        }
        _ => when_due(world, id, decline),
    }
}

/// Moves the clock to the next renewal or retry, and makes it unless the subscription ends first.
fn when_due(
    world: &mut World,
    id: &str,
    settle: fn(&mut World, &mut Agreement, Invoice) -> Result,
) -> Result {
    let agreement = find(&mut world.records.subscriptions, id)?;
    let is_running = agreement.is(&[
        Status::Trial,
        Status::Live,
        Status::Dunning,
        Status::NonRenewing,
    ]);
    let Some(due) = agreement.shown.next_billing_date.filter(|_| is_running) else {
        return Err(impossible(format_args!(
            "{id} is {}, with no charge ahead",
            agreement.status()
        )));
    };
    world.advance_to(due)?;
    change(world, id, |world, agreement| {
        if agreement.shown.next_billing_date.is_none() {
            return Ok(());
        }
        let invoice = match invoices::unpaid(world, id) {
            Some(retried) => retried,
            None => {
                apply_scheduled(world, agreement)?;
                invoices::raise(world, agreement)?
            }
        };
        settle(world, agreement, invoice)
    })
}

pub fn pay(world: &mut World, agreement: &mut Agreement, mut invoice: Invoice) -> Result {
    let (now, shown) = (world.now(), &mut agreement.shown);
    let is_first = shown.last_billing_date.replace(now).is_none();
    if is_first {
        shown.activation_date = Some(now);
    }
    shown.status = Some(Status::Live);
    agreement.cycles_paid += 1;
    let (start, paid) = agreement.anchor.get_or_insert((now, 0));
    *paid += 1;
    let term =
        plans::cycles(&agreement.plan, *paid).filter(|_| plans::is_recurring(&agreement.plan));
    shown.next_billing_date = term.map(|term| later(*start, term));

    invoice.status = Some(InvoiceStatus::Paid);
    invoice.due_amount = Some(MajorUnits::default());
    invoice.updated_at = Some(now);
    invoice.subscription = Some(shown.clone());
    world
        .records
        .invoices
        .insert(invoice.id.clone(), invoice.clone());
    let payment = transactions::charge(world, &invoice, TransactionStatus::Success)?;
    emit(
        world,
        if is_first {
            "subscription_activate"
        } else {
            "subscription_renew"
        },
        shown,
    )?;
    emit(world, "payment_success", &payment)?;
    emit(world, "invoice_paid", &invoice)
}

fn decline(world: &mut World, agreement: &mut Agreement, mut invoice: Invoice) -> Result {
    let retries = invoice.retry_count.map_or(0, |before| before + 1);
    let will_retry = retries < RETRIES;
    (invoice.retry_count, invoice.retry) = (Some(retries), Some(will_retry));
    let shown = &mut agreement.shown;
    shown.status = Some(if will_retry {
        Status::Dunning
    } else {
        Status::Unpaid
    });
    shown.next_billing_date = will_retry.then(|| later(world.now(), 1.day()));
    transactions::charge(world, &invoice, TransactionStatus::Failure)?;
    world.records.invoices.insert(invoice.id.clone(), invoice);
    Ok(())
}

pub fn cancel(world: &mut World, agreement: &mut Agreement, time: Timestamp) -> Result {
    agreement.shown.status = Some(Status::Cancelled);
    agreement.shown.canceled_date = Some(time);
    (agreement.shown.next_billing_date, agreement.scheduled) = (None, None);
    emit(world, "subscription_cancel", &agreement.shown)
}

/// Ends each subscription whose last term is over.
pub fn catch_up(world: &mut World) -> Result {
    let ending = world
        .records
        .subscriptions
        .values()
        .filter_map(|agreement| {
            let end = agreement
                .shown
                .next_billing_date
                .filter(|&end| end <= world.now())?;
            let is_last = agreement.is(&[Status::NonRenewing]) || has_paid_every_cycle(agreement);
            is_last.then(|| (agreement.shown.id.clone(), end))
        });
    for (id, end) in ending.collect::<Vec<_>>() {
        change(world, &id, |world, agreement| {
            if agreement.is(&[Status::NonRenewing]) {
                return cancel(world, agreement, end);
            }
            if agreement.plan.specific_keep_live != Some(AfterLastCycle::KeepLive) {
                agreement.shown.status = Some(Status::Expired);
                agreement.shown.expiry_date = Some(end);
            }
            agreement.shown.next_billing_date = None;
            Ok(())
        })?;
    }
    Ok(())
}

fn has_paid_every_cycle(agreement: &Agreement) -> bool {
    let plan = &agreement.plan;
    plan.billing_cycle == Some(BillingCycle::Specific)
        && Some(agreement.cycles_paid) >= plan.billing_cycle_num
        && agreement.scheduled.is_none()
}
