//! What the payer, the bank and the calendar do to a subscription.

use billing_clients::jiff::{Span, Timestamp};
use billing_clients::pinelabs::types::{
    PdnStatus, PresentationStatus, SubscriptionStatus as Status,
};

use super::agreement::{self, Agreement, change, price};
use super::{World, orders, presentations};
use crate::Result;
use crate::support::{impossible, later};

/// The debit itself, and Pine Labs' own retries after ten minutes and an hour.
const OWN_ATTEMPTS: i64 = 3;
const MERCHANT_RETRIES: u8 = 3;

pub fn authorize(world: &mut World, id: &str) -> Result {
    let start = awaiting_mandate(world, id)?.created.start_date;
    world.advance_to(start.unwrap_or(world.now()))?;
    let is_due_now = change(world, id, |world, agreement| {
        let order_id = agreement.created.order_id.clone().unwrap_or_default();
        match &agreement.plan.initial_debit_amount {
            Some(initial) if initial.value.0 > 0 => orders::collect(world, &order_id)?,
            _ => orders::authorize(world, &order_id)?,
        }
        let trial = agreement.plan.trial_period_in_days.unwrap_or(0);
        let first_debit = Span::new()
            .try_days(trial)
            .map_or(Timestamp::MAX, |trial| later(world.now(), trial));
        agreement.anchor = Some((first_debit, 0));
        if trial > 0 {
            agreement.move_to(world, Status::Trial);
            return Ok(false);
        }
        activate(world, agreement)?;
        Ok(agreement.next_due().is_some())
    })?;
    if is_due_now {
        charge(world, id)
    } else {
        Ok(())
    }
}

pub fn fail_authorization(world: &mut World, id: &str) -> Result {
    awaiting_mandate(world, id)?;
    change(world, id, |world, agreement| {
        agreement.move_to(world, Status::Inactive);
        Ok(())
    })
}

pub fn charge(world: &mut World, id: &str) -> Result {
    when_due(world, id, |world, agreement, debit_id| {
        let debit = presentations::find(world, debit_id)?;
        debit.status = Some(PresentationStatus::Completed);
        let order_id = debit.order_id.clone().unwrap_or_default();
        orders::collect(world, &order_id)?;
        agreement.unpaid = None;
        activate(world, agreement)?;
        agreement.emit(world, "CHARGED")
    })
}

pub fn fail_charge(world: &mut World, id: &str) -> Result {
    when_due(world, id, |world, agreement, debit_id| {
        let debit = presentations::find(world, debit_id)?;
        let is_retry =
            debit.status.replace(PresentationStatus::Failed) == Some(PresentationStatus::Pending);
        *debit.failure_count.get_or_insert(0) += if is_retry { 1 } else { OWN_ATTEMPTS };
        let order_id = debit.order_id.clone().unwrap_or_default();
        orders::decline(world, &order_id)?;

        let earlier = agreement.unpaid.as_ref().map_or(0, |(_, retries)| *retries);
        let retries = earlier.saturating_add(is_retry.into());
        agreement.unpaid = Some((debit_id.to_owned(), retries));
        if retries >= MERCHANT_RETRIES {
            agreement.move_to(world, Status::Halted);
            return agreement.emit(world, "HALTED");
        }
        agreement.move_to(world, Status::DebitFailed);
        agreement.emit(world, "PENDING")
    })
}

pub fn catch_up(world: &mut World) -> Result {
    let ended = world
        .records
        .subscriptions
        .values()
        .filter(|agreement| !agreement.is_final() && agreement.ends_at <= world.now());
    for id in ended
        .map(|agreement| agreement.id.clone())
        .collect::<Vec<_>>()
    {
        change(world, &id, |world, agreement| {
            if agreement.anchor.is_none() {
                agreement.move_to(world, Status::Expired);
                return Ok(());
            }
            agreement.move_to(world, Status::Completed);
            agreement.emit(world, "COMPLETED")
        })?;
    }
    Ok(())
}

fn awaiting_mandate<'a>(world: &'a World, id: &str) -> Result<&'a Agreement> {
    let agreement = agreement::find(world, id)?;
    match &agreement.status {
        Status::Created => Ok(agreement),
        status => Err(impossible(format_args!(
            "{id} is {status}, so it awaits no mandate"
        ))),
    }
}

fn activate(world: &mut World, agreement: &mut Agreement) -> Result {
    agreement.move_to(world, Status::Active);
    if std::mem::replace(&mut agreement.was_activated, true) {
        return Ok(());
    }
    agreement.emit(world, "ACTIVATED")
}

/// Moves the clock to the next debit, and makes it unless the subscription ends first.
fn when_due(
    world: &mut World,
    id: &str,
    answer: fn(&mut World, &mut Agreement, &str) -> Result,
) -> Result {
    let agreement = agreement::find(world, id)?;
    if !agreement.is_debited() {
        return Err(impossible(format_args!(
            "{id} is {}, and has no mandate to debit",
            agreement.status
        )));
    }
    let (scheduled, ends_at) = (agreement.next_due(), agreement.ends_at);
    let open = presentations::of(world, id).filter(|debit| presentations::is_open(debit));
    let open = open
        .filter_map(|debit| debit.due_date.zip(debit.presentation_id.clone()))
        .min();
    let due = open.as_ref().map(|(due, _)| *due).or(scheduled);
    let due =
        due.ok_or_else(|| impossible(format_args!("{id} has no debit that is due or presented")))?;
    world.advance_to(due.min(ends_at))?;

    change(world, id, |world, agreement| {
        if agreement.is_final() {
            return Ok(());
        }
        let debit_id = match open {
            Some((_, debit_id)) => debit_id,
            None => {
                agreement.pass_cycle();
                presentations::add(
                    world,
                    id,
                    None,
                    &price(&agreement.plan, agreement.created.quantity)?,
                    due,
                )?
            }
        };
        presentations::find(world, &debit_id)?.pdn_status = Some(PdnStatus::Notified);
        answer(world, agreement, &debit_id)
    })
}
