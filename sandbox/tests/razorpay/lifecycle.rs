//! A test for each documented change of a subscription's state.

use billing_clients::MinorUnits;
use billing_clients::jiff::ToSpan;
use billing_clients::razorpay::types::SubscriptionStatus::*;
use billing_clients::razorpay::types::{
    CancelSubscriptionRequest, ChangeTiming, InvoiceStatus, NewItem, Period, Subscription,
    UpdateSubscriptionRequest, UpfrontCharge,
};
use billing_sandbox::razorpay::Delivery;

use super::{PRICE, Scene, monthly, names};
use crate::{Result, day, refusal};

/// Only the subscription's own, without their prefix.
fn events(deliveries: &[Delivery]) -> Vec<String> {
    let own = |name: &String| name.strip_prefix("subscription.").map(str::to_owned);
    names(deliveries).iter().filter_map(own).collect()
}

/// Paid, remaining, and attempts in this cycle.
fn counts(shown: &Subscription) -> (i64, i64, i64) {
    (
        shown.paid_count,
        shown.remaining_count.unwrap(),
        shown.auth_attempts.unwrap(),
    )
}

fn at_cycle_end() -> CancelSubscriptionRequest {
    CancelSubscriptionRequest::new().cancel_at_cycle_end(true)
}

fn seats(quantity: i64) -> UpdateSubscriptionRequest {
    UpdateSubscriptionRequest::new().quantity(quantity)
}

async fn in_trial() -> Result<Scene> {
    let scene = Scene::with(|request| request.start_at(day("2026-01-31").unwrap())).await?;
    assert_eq!(
        events(&scene.sandbox.authorize(&scene.id)?),
        ["authenticated"]
    );
    Ok(scene)
}

async fn after_failures(count: usize) -> Result<Scene> {
    let scene = Scene::active().await?;
    for _ in 0..count {
        scene.sandbox.fail_charge(&scene.id)?;
    }
    Ok(scene)
}

#[tokio::test]
async fn a_new_subscription_has_no_cycle_and_sends_nothing() -> Result {
    let scene = Scene::created().await?;
    let shown = scene.get().await?;
    assert_eq!(
        (counts(&shown), shown.status, shown.current_start),
        ((0, 12, 0), Created, None)
    );
    assert_eq!(scene.sandbox.deliveries(), []);
    Ok(())
}

#[tokio::test]
async fn authorising_before_the_start_charges_nothing() -> Result {
    let scene = in_trial().await?;
    let shown = scene.get().await?;
    assert_eq!(
        (shown.status, shown.charge_at, shown.paid_count),
        (Authenticated, day("2026-01-31"), 0)
    );
    assert_eq!(scene.invoices().await?, []);
    Ok(())
}

#[tokio::test]
async fn authorising_with_no_start_pays_the_first_cycle_and_what_is_upfront() -> Result {
    let setup = UpfrontCharge::new(NewItem::new("Setup", MinorUnits(5000), "INR"));
    let scene = Scene::with(|request| request.quantity(2).addons([setup])).await?;

    let sent = names(&scene.sandbox.authorize(&scene.id)?);

    assert_eq!(
        sent[..4],
        [
            "payment.authorized",
            "payment.captured",
            "order.paid",
            "invoice.paid"
        ]
    );
    assert_eq!(
        sent[4..],
        ["subscription.activated", "subscription.charged"]
    );
    let shown = scene.get().await?;
    assert_eq!((counts(&shown), shown.status), ((1, 11, 0), Active));
    let dates = [
        shown.current_start,
        shown.current_end,
        shown.charge_at,
        shown.end_at,
    ];
    assert_eq!(
        dates,
        ["2026-01-01", "2026-02-01", "2026-02-01", "2026-12-01"].map(day)
    );
    assert_eq!(
        scene.last_payment().await?.amount,
        Some(MinorUnits(144_800))
    );
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(
        scene.last_payment().await?.amount,
        Some(MinorUnits(139_800))
    );
    Ok(())
}

#[tokio::test]
async fn it_expires_in_silence_when_its_start_or_deadline_passes() -> Result {
    let soon = day("2026-01-02").unwrap();
    for scene in [
        Scene::with(|request| request.start_at(soon)).await?,
        Scene::with(|request| request.expire_by(soon)).await?,
    ] {
        assert_eq!(scene.sandbox.advance(2.days())?, []);
        assert_eq!(scene.get().await?.status, Expired);
        assert_eq!(
            scene.sandbox.authorize(&scene.id).unwrap_err().code(),
            "IMPOSSIBLE_STEP"
        );
        let refused = refusal(scene.client.subscriptions().cancel(&scene.id).await);
        assert_eq!(
            refused,
            (
                400,
                "Subscription is not cancellable in expired status.".into()
            )
        );
    }
    Ok(())
}

#[tokio::test]
async fn the_first_charge_after_a_trial_activates_and_its_failure_is_not_simulated() -> Result {
    let scene = in_trial().await?;
    assert_eq!(
        scene.sandbox.fail_charge(&scene.id).unwrap_err().code(),
        "NOT_SIMULATED"
    );
    assert_eq!(
        events(&scene.sandbox.charge(&scene.id)?),
        ["activated", "charged"]
    );
    let shown = scene.get().await?;
    assert_eq!(
        (counts(&shown), shown.status, shown.charge_at),
        ((1, 11, 0), Active, day("2026-02-28"))
    );
    Ok(())
}

#[tokio::test]
async fn a_renewal_moves_one_cycle_and_keeps_to_the_months_last_day() -> Result {
    let scene = in_trial().await?;
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(events(&scene.sandbox.charge(&scene.id)?), ["charged"]);
    let shown = scene.get().await?;
    assert_eq!(counts(&shown), (2, 10, 0));
    assert_eq!(
        [shown.current_start, shown.charge_at],
        ["2026-02-28", "2026-03-31"].map(day)
    );
    assert_eq!(Some(scene.sandbox.now()), day("2026-02-28"));
    Ok(())
}

#[tokio::test]
async fn a_failed_charge_uses_up_the_cycle_and_is_retried_daily_until_it_halts() -> Result {
    let scene = Scene::active().await?;
    for (attempt, status, next) in [
        (1, Pending, "2026-02-02"),
        (2, Pending, "2026-02-03"),
        (3, Pending, "2026-02-04"),
        (4, Halted, "2026-03-01"),
    ] {
        assert_eq!(
            events(&scene.sandbox.fail_charge(&scene.id)?),
            [status.as_str()]
        );
        let shown = scene.get().await?;
        assert_eq!((counts(&shown), shown.status), ((1, 10, attempt), status));
        assert_eq!(
            [shown.current_start, shown.charge_at],
            ["2026-02-01", next].map(day)
        );
    }
    assert_eq!(scene.get().await?.halted_at, day("2026-02-04"));
    Ok(())
}

#[tokio::test]
async fn a_successful_retry_charges_and_then_activates() -> Result {
    let scene = after_failures(1).await?;
    assert_eq!(
        events(&scene.sandbox.charge(&scene.id)?),
        ["charged", "activated"]
    );
    let shown = scene.get().await?;
    assert_eq!(
        (counts(&shown), shown.status, shown.charge_at),
        ((2, 10, 0), Active, day("2026-03-01"))
    );
    assert_eq!(scene.invoices().await?.len(), 2);
    Ok(())
}

#[tokio::test]
async fn a_halted_subscription_is_invoiced_and_missed_invoices_stay_unpaid() -> Result {
    use InvoiceStatus::{Issued, Paid};
    let scene = after_failures(4).await?;
    assert_eq!(scene.sandbox.advance(1.month())?, []);
    assert!(scene.sandbox.charge(&scene.id).is_err());

    assert_eq!(
        events(&scene.sandbox.charge_manually(&scene.id)?),
        ["charged", "activated"]
    );
    scene.sandbox.charge(&scene.id)?;

    let statuses: Vec<_> = scene
        .invoices()
        .await?
        .into_iter()
        .map(|invoice| invoice.status)
        .collect();
    assert_eq!(statuses, [Paid, Paid, Issued, Paid]);
    Ok(())
}

#[tokio::test]
async fn a_pause_clears_the_next_charge_and_a_resume_restores_it() -> Result {
    let Scene {
        sandbox,
        client,
        id,
    } = Scene::active().await?;
    let paused = client.subscriptions().pause(&id).await?;
    assert_eq!(
        (paused.status, paused.charge_at, paused.paused_at),
        (Paused, None, Some(sandbox.now()))
    );
    assert!(sandbox.charge(&id).is_err());
    let again = refusal(client.subscriptions().pause(&id).await);
    assert_eq!(
        again.1,
        "subscription can't be paused as subscription is in paused state"
    );

    let resumed = client.subscriptions().resume(&id).await?;
    assert_eq!(
        (resumed.status, resumed.charge_at),
        (Active, day("2026-02-01"))
    );
    let again = refusal(client.subscriptions().resume(&id).await);
    assert!(
        again
            .1
            .ends_with("can't be resumed as subscription is in active state")
    );
    assert_eq!(events(&sandbox.take_deliveries()), ["paused", "resumed"]);
    Ok(())
}

#[tokio::test]
async fn the_months_of_a_long_pause_are_not_charged() -> Result {
    let scene = Scene::active().await?;
    scene.client.subscriptions().pause(&scene.id).await?;
    scene.sandbox.advance_to(day("2026-05-10").unwrap())?;

    let resumed = scene.client.subscriptions().resume(&scene.id).await?;
    assert_eq!(
        [resumed.start_at, resumed.charge_at, resumed.end_at],
        ["2026-01-01", "2026-05-10", "2027-03-10"].map(day)
    );
    scene.sandbox.charge(&scene.id)?;
    let shown = scene.get().await?;
    assert_eq!(counts(&shown), (2, 10, 0));
    assert_eq!(
        [shown.current_start, shown.charge_at],
        ["2026-05-10", "2026-06-10"].map(day)
    );
    Ok(())
}

#[tokio::test]
async fn a_new_cycle_length_counts_from_the_next_charge_even_after_a_long_pause() -> Result {
    for (resumed, expected) in [
        ("2026-01-20", ["2026-02-01", "2026-02-08"]),
        ("2026-05-10", ["2026-05-10", "2026-05-17"]),
    ] {
        let scene = Scene::active().await?;
        let (subscriptions, id) = (scene.client.subscriptions(), &scene.id);
        let mut weekly = monthly(PRICE);
        weekly.period = Period::Weekly;
        let change = UpdateSubscriptionRequest::new()
            .plan_id(scene.client.plans().create(weekly).await?.id)
            .schedule_change_at(ChangeTiming::CycleEnd);
        subscriptions.update(id, change).await?;
        subscriptions.pause(id).await?;
        scene.sandbox.advance_to(day(resumed).unwrap())?;
        subscriptions.resume(id).await?;

        scene.sandbox.charge(id)?;
        let shown = scene.get().await?;
        assert_eq!([shown.current_start, shown.charge_at], expected.map(day));
    }
    Ok(())
}

#[tokio::test]
async fn only_the_payer_undoes_a_payers_pause_and_the_payer_can_revoke() -> Result {
    let Scene {
        sandbox,
        client,
        id,
    } = Scene::created().await?;
    sandbox.authorize_upi(&id)?;
    assert_eq!(
        refusal(client.subscriptions().update(&id, seats(2)).await).0,
        400
    );
    assert_eq!(events(&sandbox.payer_pauses(&id)?), ["paused"]);
    assert_eq!(refusal(client.subscriptions().resume(&id).await).0, 400);
    assert_eq!(events(&sandbox.payer_resumes(&id)?), ["resumed"]);
    assert_eq!(events(&sandbox.payer_cancels(&id)?), ["cancelled"]);
    Ok(())
}

#[tokio::test]
async fn pausing_during_a_trial_cancels() -> Result {
    let scene = in_trial().await?;
    assert_eq!(
        scene.client.subscriptions().pause(&scene.id).await?.status,
        Cancelled
    );
    Ok(())
}

#[tokio::test]
async fn an_immediate_update_charges_or_refunds_the_days_that_are_left() -> Result {
    let scene = Scene::active().await?;
    let subscriptions = scene.client.subscriptions();
    scene.sandbox.advance(21.days())?;
    let ten_days = MinorUnits(PRICE.0 * 10 / 31);

    assert_eq!(subscriptions.update(&scene.id, seats(2)).await?.quantity, 2);
    assert_eq!(scene.last_payment().await?.amount, Some(ten_days));
    let shorter = subscriptions
        .update(&scene.id, seats(1).remaining_count(2))
        .await?;
    assert_eq!(
        scene.client.refunds().list().await?.items[0].amount,
        ten_days
    );

    assert_eq!(
        (shorter.total_count, shorter.end_at),
        (3, day("2026-03-01"))
    );
    assert_eq!(
        events(&scene.sandbox.take_deliveries()),
        ["updated", "updated"]
    );
    Ok(())
}

#[tokio::test]
async fn an_immediate_update_that_moves_under_50_paise_is_refused() -> Result {
    for (difference, is_allowed) in [
        (49, false),
        (-49, false),
        (50, true),
        (-50, true),
        (0, true),
    ] {
        let scene = Scene::active().await?;
        let plan = monthly(MinorUnits(PRICE.0 + difference));
        let plan = scene.client.plans().create(plan).await?.id;
        let request = UpdateSubscriptionRequest::new().plan_id(&plan);
        let updated = scene
            .client
            .subscriptions()
            .update(&scene.id, request)
            .await;

        assert_eq!(updated.is_ok(), is_allowed, "{difference}");
        assert_eq!(
            scene.get().await?.plan_id == plan,
            is_allowed,
            "{difference}"
        );
        let payments = scene.client.payments().list().await?.items;
        let kept = payments
            .iter()
            .map(|paid| paid.amount.unwrap().0 - paid.amount_refunded.unwrap().0);
        assert_eq!(
            kept.sum::<i64>() - PRICE.0,
            if is_allowed { difference } else { 0 }
        );
    }
    Ok(())
}

#[tokio::test]
async fn an_update_is_refused_before_authorisation_and_free_during_a_trial() -> Result {
    let new = Scene::created().await?;
    let refused = refusal(new.client.subscriptions().update(&new.id, seats(2)).await);
    assert!(
        refused.1.ends_with("not in Authenticated or Active state"),
        "{refused:?}"
    );
    let trial = in_trial().await?;
    let updated = trial
        .client
        .subscriptions()
        .update(&trial.id, seats(2))
        .await?;
    assert_eq!((updated.status, updated.quantity), (Authenticated, 2));
    assert_eq!(trial.invoices().await?, []);
    Ok(())
}

#[tokio::test]
async fn an_update_at_cycle_end_waits_and_can_be_withdrawn() -> Result {
    let scene = Scene::active().await?;
    let (subscriptions, id) = (scene.client.subscriptions(), &scene.id);
    let plan = scene
        .client
        .plans()
        .create(monthly(MinorUnits(9900)))
        .await?;
    let later = UpdateSubscriptionRequest::new()
        .plan_id(&plan.id)
        .schedule_change_at(ChangeTiming::CycleEnd);

    subscriptions.update(id, later.clone()).await?;
    assert_eq!(
        subscriptions.cancel_update(id).await?.has_scheduled_changes,
        Some(false)
    );
    assert_eq!(
        refusal(subscriptions.pending_update(id).await).1,
        "No Pending update for this subscription"
    );

    let waiting = subscriptions.update(id, later).await?;
    assert_eq!(
        (waiting.has_scheduled_changes, waiting.change_scheduled_at),
        (Some(true), day("2026-02-01"))
    );
    assert_ne!(waiting.plan_id, plan.id);
    assert_eq!(subscriptions.pending_update(id).await?.plan_id, plan.id);
    scene.sandbox.charge(id)?;
    assert_eq!(scene.last_payment().await?.amount, Some(MinorUnits(9900)));
    Ok(())
}

#[tokio::test]
async fn any_running_subscription_can_be_cancelled_once() -> Result {
    let scenes = [
        Scene::created().await?,
        in_trial().await?,
        Scene::active().await?,
        after_failures(4).await?,
    ];
    for Scene {
        sandbox,
        client,
        id,
    } in scenes
    {
        let ended = client.subscriptions().cancel(&id).await?;
        assert_eq!(
            (ended.status, ended.ended_at, ended.charge_at),
            (Cancelled, Some(sandbox.now()), None)
        );
        assert_eq!(events(&sandbox.take_deliveries()), ["cancelled"]);
        let again = refusal(client.subscriptions().cancel(&id).await);
        assert_eq!(
            again.1,
            "Subscription is not cancellable in cancelled status."
        );
    }
    Ok(())
}

#[tokio::test]
async fn a_cancellation_at_cycle_end_shows_nothing_and_then_replaces_the_charge() -> Result {
    let scene = Scene::active().await?;
    let before = scene.get().await?;
    assert_eq!(
        scene
            .client
            .subscriptions()
            .cancel(&scene.id)
            .body(at_cycle_end())
            .await?,
        before
    );
    assert_eq!(
        names(&scene.sandbox.charge(&scene.id)?),
        ["subscription.cancelled"]
    );
    assert_eq!(scene.get().await?.ended_at, day("2026-02-01"));
    Ok(())
}

#[tokio::test]
async fn a_cancellation_at_cycle_end_is_refused_in_a_trial_and_ignored_while_pending() -> Result {
    let trial = in_trial().await?;
    let refused = refusal(
        trial
            .client
            .subscriptions()
            .cancel(&trial.id)
            .body(at_cycle_end())
            .await,
    );
    assert_eq!(
        refused.1,
        "Subscription cannot be cancelled since no billing cycle is going on"
    );
    let pending = after_failures(1).await?;
    pending
        .client
        .subscriptions()
        .cancel(&pending.id)
        .body(at_cycle_end())
        .await?;
    assert_eq!(pending.sandbox.advance(2.months())?, []);
    Ok(())
}

#[tokio::test]
async fn it_completes_at_the_start_of_its_last_cycle() -> Result {
    let scene = Scene::with(|request| request.total_count(2)).await?;
    scene.sandbox.authorize(&scene.id)?;
    assert_eq!(
        events(&scene.sandbox.charge(&scene.id)?),
        ["charged", "completed"]
    );
    let shown = scene.get().await?;
    assert_eq!(
        (counts(&shown), shown.status, shown.charge_at),
        ((2, 0, 0), Completed, None)
    );
    assert_eq!([shown.ended_at, shown.end_at], [day("2026-02-01"); 2]);
    Ok(())
}
