//! A test for each change of a subscription's state that is simulated.

use billing_clients::jiff::ToSpan;
use billing_clients::jiff::civil::date;
use billing_clients::pabbly::types::SubscriptionStatus::*;
use billing_clients::pabbly::types::{
    AfterLastCycle, BillingCycle, CancelSubscriptionRequest, ChangeBillingDateRequest,
    ChangePaymentTerm, ChangePlanRequest, ChangeTiming, InvoiceStatus, PaymentMode,
    PlanPaymentTerm, RecordPaymentRequest,
};

use super::{Scene, amount, monthly, names};
use crate::{Result, day, refusal};

const PAID: [&str; 2] = ["payment_success", "invoice_paid"];

#[tokio::test]
async fn it_is_pending_until_its_first_payment_which_has_the_setup_fee() -> Result {
    let scene = Scene::with(|plan| plan.setup_fee(amount("0.02"))).await?;
    assert_eq!(
        names(&scene.sandbox.take_deliveries()),
        ["customer_create", "subscription_create", "invoice_create"]
    );
    assert_eq!(scene.sandbox.fail_charge(&scene.id)?, []);
    let shown = scene.get().await?;
    assert_eq!(
        (shown.status, shown.next_billing_date),
        (Some(Pending), None)
    );

    assert_eq!(
        names(&scene.sandbox.authorize(&scene.id)?),
        ["subscription_activate", PAID[0], PAID[1]]
    );

    let (shown, now) = (scene.get().await?, Some(scene.sandbox.now()));
    assert_eq!(
        (shown.status, shown.activation_date, shown.last_billing_date),
        (Some(Live), now, now)
    );
    assert_eq!(scene.transactions().await?[0].amount, Some(amount("20.01")));
    assert_eq!(
        names(&scene.sandbox.charge(&scene.id)?),
        ["invoice_create", "subscription_renew", PAID[0], PAID[1]]
    );
    assert_eq!(scene.transactions().await?[0].amount, Some(amount("19.99")));
    Ok(())
}

#[tokio::test]
async fn a_recorded_payment_pays_the_invoice_once() -> Result {
    let scene = Scene::with(|plan| plan).await?;
    let invoice = scene.client.invoices().get("INV-1").await?;
    let record = || {
        scene
            .client
            .invoices()
            .record_payment(&invoice.id, RecordPaymentRequest::new("cash"))
    };
    let paid = record().await?;
    assert_eq!(paid.invoice.unwrap().status, Some(InvoiceStatus::Paid));
    assert_eq!(paid.subscription.unwrap().status, Some(Live));
    assert_eq!(refusal(record().await).0, 400);
    Ok(())
}

#[tokio::test]
async fn a_free_trial_has_no_invoice_can_be_extended_and_ends_in_a_payment() -> Result {
    let scene = Scene::with(|plan| plan.trial_period(7)).await?;
    let subscriptions = scene.client.subscriptions();
    let started = subscriptions.activate_trial(&scene.id).await?;
    let shown = started.subscription.unwrap();
    assert_eq!(
        (shown.status, shown.trial_expiry_date, started.invoice),
        (Some(Trial), day("2026-01-08"), None)
    );

    subscriptions
        .change_billing_date(
            &scene.id,
            ChangeBillingDateRequest::new(date(2026, 1, 20), "asked"),
        )
        .await?;
    assert_eq!(
        names(&scene.sandbox.charge(&scene.id)?)[..2],
        ["invoice_create", "subscription_activate"]
    );

    let shown = scene.get().await?;
    assert_eq!(
        (shown.status, shown.next_billing_date),
        (Some(Live), day("2026-02-20"))
    );
    Ok(())
}

#[tokio::test]
async fn dunning_ends_live_on_a_paid_retry_or_unpaid_after_three_more_failures() -> Result {
    let scene = Scene::live().await?;
    scene.sandbox.fail_charge(&scene.id)?;
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(scene.client.invoices().list().await?.len(), 2);
    assert_eq!(scene.get().await?.status, Some(Live));
    for status in [Dunning, Dunning, Dunning, Unpaid] {
        scene.sandbox.fail_charge(&scene.id)?;
        assert_eq!(scene.get().await?.status, Some(status));
    }
    assert_eq!(
        scene.sandbox.charge(&scene.id).unwrap_err().code(),
        "IMPOSSIBLE_STEP"
    );
    Ok(())
}

#[tokio::test]
async fn a_cancellation_at_the_end_of_the_term_waits_for_it() -> Result {
    let scene = Scene::live().await?;
    let cancel = |at_end| {
        scene
            .client
            .subscriptions()
            .cancel(&scene.id, CancelSubscriptionRequest::new(at_end))
    };
    cancel(true).await?;
    let waiting = scene.get().await?;
    assert_eq!(waiting.status, Some(NonRenewing));

    assert_eq!(
        names(&scene.sandbox.advance(2.months())?),
        ["subscription_cancel"]
    );

    let ended = scene.get().await?;
    assert_eq!(
        (ended.status, ended.canceled_date),
        (Some(Cancelled), waiting.next_billing_date)
    );
    assert_eq!(refusal(cancel(false).await).0, 400);
    Ok(())
}

#[tokio::test]
async fn after_its_last_cycle_it_expires_or_stays_live_as_its_plan_says() -> Result {
    for (after, status) in [
        (AfterLastCycle::Expire, Expired),
        (AfterLastCycle::KeepLive, Live),
    ] {
        let scene = Scene::with(|mut plan| {
            plan.billing_cycle = BillingCycle::Specific;
            plan.billing_cycle_num(2).specific_keep_live(after)
        })
        .await?;
        scene.sandbox.authorize(&scene.id)?;
        scene.sandbox.charge(&scene.id)?;
        assert_eq!(scene.sandbox.charge(&scene.id)?, []);
        assert_eq!(
            (scene.get().await?.status, scene.transactions().await?.len()),
            (Some(status), 2)
        );
    }
    Ok(())
}

#[tokio::test]
async fn a_plan_changes_at_once_or_at_the_end_of_the_term() -> Result {
    let scene = Scene::live().await?;
    let subscriptions = scene.client.subscriptions();
    let (dear, cheap) = (
        scene.client.plans().create(monthly("50")).await?,
        scene.client.plans().create(monthly("5")).await?,
    );
    let to = |plan| ChangePlanRequest::new(plan, PaymentMode::Offline);

    subscriptions.change_plan(&scene.id, to(&dear.id)).await?;
    subscriptions
        .change_plan(
            &scene.id,
            to(&cheap.id).activated_at_val(ChangeTiming::EndOfTerm),
        )
        .await?;

    assert_eq!(
        names(&scene.sandbox.take_deliveries()),
        ["subscription_upgrade"]
    );
    let change = subscriptions.scheduled_change(&scene.id).await?.unwrap();
    assert_eq!(
        (change.old_plan, change.new_plan),
        (Some(dear), Some(cheap))
    );
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(scene.transactions().await?[0].amount, Some(amount("5")));
    Ok(())
}

#[tokio::test]
async fn payment_terms_and_a_change_of_currency_are_not_simulated() -> Result {
    let Scene { client, id, .. } = Scene::live().await?;
    let plan = monthly("5").payment_term(PlanPaymentTerm::Net15);
    assert_eq!(refusal(client.plans().create(plan).await).0, 501);

    for (currency, term) in [
        ("USD", ChangePaymentTerm::Net15),
        ("INR", ChangePaymentTerm::Net0),
    ] {
        let mut plan = monthly("5");
        plan.currency_code = currency.into();
        let plan = client.plans().create(plan).await?;
        let change = ChangePlanRequest::new(plan.id, PaymentMode::Offline).payment_term(term);
        assert_eq!(
            refusal(client.subscriptions().change_plan(&id, change).await).0,
            501
        );
    }
    Ok(())
}
