//! Each change of state that Cashfree documents, with its events.

use billing_clients::cashfree::types::{
    SubscriptionAction as Action, SubscriptionStatus as Status, *,
};
use billing_clients::jiff::ToSpan;

use super::{ID, Scene, monthly, names, on_demand, rupees};
use crate::{Result, day, refusal};

const APPROVED: [&str; 3] = ["AUTH_STATUS", "PAYMENT_SUCCESS", "STATUS_CHANGED"];
const NOTICE: &str = "PAYMENT_NOTIFICATION_INITIATED";

async fn mandate_status(scene: &Scene) -> Result<AuthorizationStatus> {
    Ok(scene
        .get()
        .await?
        .authorization_details
        .unwrap()
        .authorization_status
        .unwrap())
}

#[tokio::test]
async fn a_new_subscription_has_a_session_and_sends_nothing() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert!(scene.get().await?.subscription_session_id.is_some());
    assert_eq!(scene.status().await?, Status::Initialized);
    assert_eq!(scene.sandbox.deliveries(), []);
    assert!(scene.sandbox.charge(ID).is_err());
    Ok(())
}

#[tokio::test]
async fn a_failed_authorization_can_be_followed_by_one_that_succeeds() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert_eq!(
        names(&scene.sandbox.fail_authorization(ID)?),
        ["AUTH_STATUS"]
    );
    assert_eq!(scene.status().await?, Status::Initialized);
    assert_eq!(mandate_status(&scene).await?, AuthorizationStatus::Failed);

    assert_eq!(names(&scene.sandbox.authorize(ID)?), APPROVED);
    assert_eq!(scene.status().await?, Status::Active);
    assert_eq!(mandate_status(&scene).await?, AuthorizationStatus::Active);
    assert!(scene.sandbox.authorize(ID).is_err());
    Ok(())
}

#[tokio::test]
async fn a_nach_mandate_waits_for_the_bank() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert_eq!(
        names(&scene.sandbox.authorize_nach(ID)?),
        ["STATUS_CHANGED"]
    );
    assert_eq!(scene.status().await?, Status::BankApprovalPending);
    assert_eq!(mandate_status(&scene).await?, AuthorizationStatus::Pending);
    assert_eq!(
        scene.sandbox.fail_authorization(ID).unwrap_err().status(),
        501
    );

    assert_eq!(names(&scene.sandbox.authorize(ID)?), APPROVED);
    let mandate = scene.get().await?.authorization_details.unwrap();
    assert_eq!(mandate.payment_group, Some(PaymentGroup::Enach));
    Ok(())
}

#[tokio::test]
async fn an_auth_payment_of_your_own_is_the_one_that_is_approved() -> Result {
    let scene = Scene::on(monthly()).await?;
    let upi = CreateSubscriptionPaymentRequestUpi::new().channel(PaymentChannel::Link);
    let request = CreateSubscriptionPaymentRequest::new(ID, "auth_1", PaymentType::Auth)
        .payment_method(PaymentMethod::Upi(upi.into()));
    let wrong = request.clone().subscription_session_id("another");
    assert_eq!(refusal(scene.client.payments().create(wrong).await).0, 400);

    let right =
        request.subscription_session_id(scene.get().await?.subscription_session_id.unwrap());
    assert_eq!(
        scene.client.payments().create(right).await?.payment_status,
        Some(PaymentStatus::Pending)
    );
    assert!(scene.sandbox.authorize_card(ID).is_err());
    scene.sandbox.authorize(ID)?;
    assert_eq!(
        scene
            .client
            .payments()
            .get(ID, "auth_1")
            .await?
            .payment_status,
        Some(PaymentStatus::Success)
    );
    Ok(())
}

#[tokio::test]
async fn a_link_that_nobody_opens_expires() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert_eq!(scene.sandbox.advance(29.days())?, []);
    assert_eq!(names(&scene.sandbox.advance(1.day())?), ["STATUS_CHANGED"]);
    assert_eq!(scene.status().await?, Status::LinkExpired);
    Ok(())
}

#[tokio::test]
async fn charges_follow_indias_calendar_and_the_last_completes_the_subscription() -> Result {
    let first = "2026-03-01T00:00:00+05:30".parse()?;
    let scene = Scene::with(monthly().plan_max_cycles(2), |request| {
        request.subscription_first_charge_time(first)
    })
    .await?;
    scene.sandbox.authorize(ID)?;

    assert_eq!(
        names(&scene.sandbox.charge(ID)?),
        [NOTICE, "PAYMENT_SUCCESS"]
    );
    let paid = scene.last_payment().await?;
    assert_eq!(
        (paid.payment_amount, paid.payment_schedule_date),
        (Some(rupees("499.5")), Some(first))
    );
    assert_eq!(
        scene.get().await?.next_schedule_date,
        Some("2026-04-01T00:00:00+05:30".parse()?)
    );

    assert_eq!(
        names(&scene.sandbox.charge(ID)?),
        [NOTICE, "PAYMENT_SUCCESS", "STATUS_CHANGED"]
    );
    assert_eq!(
        (scene.status().await?, scene.get().await?.next_schedule_date),
        (Status::Completed, None)
    );
    Ok(())
}

#[tokio::test]
async fn a_failed_upi_charge_is_retried_and_leaves_the_subscription_active() -> Result {
    let scene = Scene::active(monthly()).await?;
    assert_eq!(
        names(&scene.sandbox.fail_charge(ID)?),
        [NOTICE, "PAYMENT_FAILED"]
    );
    let failed = scene.last_payment().await?;
    assert_eq!(
        (failed.payment_status, failed.retry_attempts),
        (Some(PaymentStatus::Failed), Some(3))
    );
    assert_eq!(
        (scene.status().await?, scene.get().await?.next_schedule_date),
        (Status::Active, day("2026-03-01"))
    );
    Ok(())
}

#[tokio::test]
async fn a_failed_card_charge_holds_the_subscription_until_it_is_activated() -> Result {
    let scene = Scene::on(monthly()).await?;
    scene.sandbox.authorize_card(ID)?;
    assert_eq!(
        names(&scene.sandbox.fail_charge(ID)?),
        [NOTICE, "PAYMENT_FAILED", "STATUS_CHANGED"]
    );
    assert_eq!(scene.status().await?, Status::OnHold);
    assert!(scene.sandbox.charge(ID).is_err());

    assert_eq!(
        scene
            .activate(day("2026-02-10").unwrap())
            .await?
            .subscription_status,
        Some(Status::Active)
    );
    Ok(())
}

#[tokio::test]
async fn a_pause_sends_nothing_and_activating_sets_the_next_charge() -> Result {
    let scene = Scene::active(monthly()).await?;
    assert_eq!(
        scene.manage(Action::Pause).await?.subscription_status,
        Some(Status::Paused)
    );
    assert_eq!(scene.sandbox.take_deliveries(), []);
    assert_eq!(refusal(scene.manage(Action::Pause).await).0, 400);
    assert_eq!(
        scene.manage(Action::Activate).await.unwrap_err().code(),
        Some("next_scheduled_time_missing")
    );

    let active = scene.activate(day("2026-06-15").unwrap()).await?;
    assert_eq!(
        (active.subscription_status, active.next_schedule_date),
        (Some(Status::Active), day("2026-06-15"))
    );
    assert_eq!(names(&scene.sandbox.take_deliveries()), ["STATUS_CHANGED"]);
    Ok(())
}

#[tokio::test]
async fn a_new_plan_prices_the_next_charge_within_the_first_plans_maximum() -> Result {
    let scene = Scene::active(monthly()).await?;
    for (id, price, is_allowed) in [("dear", "999.01", false), ("plus", "999", true)] {
        let mut plan = monthly().plan_recurring_amount(rupees(price));
        (plan.plan_id, plan.plan_max_amount) = (id.into(), rupees("2000"));
        scene.client.plans().create(plan).await?;
        let changed = scene
            .manage_with(
                Action::ChangePlan,
                SubscriptionActionDetails::new().plan_id(id),
            )
            .await;
        assert_eq!(changed.is_ok(), is_allowed);
    }
    scene.sandbox.charge(ID)?;
    let paid = scene.last_payment().await?;
    assert_eq!(
        (paid.payment_amount, paid.payment_schedule_date),
        (Some(rupees("999")), day("2026-02-01"))
    );
    Ok(())
}

#[tokio::test]
async fn the_payer_can_pause_and_cancel() -> Result {
    let scene = Scene::active(monthly()).await?;
    assert_eq!(names(&scene.sandbox.payer_pauses(ID)?), ["STATUS_CHANGED"]);
    assert_eq!(scene.status().await?, Status::CustomerPaused);
    assert_eq!(
        refusal(scene.activate(day("2026-02-01").unwrap()).await).0,
        501
    );

    let scene = Scene::active(monthly()).await?;
    assert_eq!(names(&scene.sandbox.payer_cancels(ID)?), ["STATUS_CHANGED"]);
    assert_eq!(scene.status().await?, Status::CustomerCancelled);
    assert_eq!(refusal(scene.manage(Action::Cancel).await).0, 400);
    Ok(())
}

#[tokio::test]
async fn a_subscription_expires_in_place_of_a_charge_that_falls_after_its_expiry() -> Result {
    let expiry = day("2026-01-20").unwrap();
    let scene = Scene::with(monthly(), |request| {
        request.subscription_expiry_time(expiry)
    })
    .await?;
    scene.sandbox.authorize(ID)?;
    let sent = scene.sandbox.charge(ID)?;
    assert_eq!(names(&sent), ["STATUS_CHANGED"]);
    let announced = sent[0].event.subscription().unwrap();
    assert_eq!(announced.subscription_status, Some(Status::Expired));
    assert_eq!(scene.status().await?, Status::Expired);
    Ok(())
}

#[tokio::test]
async fn a_card_expires_six_days_after_the_reminder() -> Result {
    let scene = Scene::on(monthly()).await?;
    scene.sandbox.authorize_card(ID)?;
    assert_eq!(
        names(&scene.sandbox.expire_card(ID)?),
        ["CARD_EXPIRY_REMINDER"]
    );
    assert_eq!(scene.sandbox.advance(5.days())?, []);
    assert_eq!(names(&scene.sandbox.advance(1.day())?), ["STATUS_CHANGED"]);
    assert_eq!(scene.status().await?, Status::CardExpired);
    Ok(())
}

#[tokio::test]
async fn an_on_demand_charge_is_raised_and_then_paid_or_cancelled() -> Result {
    let (scene, due) = (
        Scene::active(on_demand()).await?,
        day("2026-01-05").unwrap(),
    );
    assert!(scene.sandbox.charge(ID).is_err());
    assert_eq!(refusal(scene.manage(Action::Pause).await).0, 400);
    for id in ["pay_1", "pay_2", "pay_3"] {
        assert_eq!(
            scene.raise(id, "10.05", due).await?.payment_status,
            Some(PaymentStatus::Initialized)
        );
    }

    let paid = scene.sandbox.charge(ID)?;
    assert_eq!(paid[0].event.payment().unwrap().cf_txn_id, None);
    assert_eq!(
        paid[1].event.payment().unwrap().payment_amount,
        Some(rupees("10.05"))
    );
    let cancel = |id| {
        scene.client.payments().manage(
            ID,
            id,
            ManageSubscriptionPaymentRequest::new(ID, id, PaymentAction::Cancel),
        )
    };
    assert_eq!(refusal(cancel("pay_1").await).0, 400);
    assert_eq!(
        cancel("pay_2").await?.payment_status,
        Some(PaymentStatus::Cancelled)
    );

    scene.manage(Action::Cancel).await?;
    assert_eq!(
        names(&scene.sandbox.take_deliveries()),
        ["PAYMENT_CANCELLED", "PAYMENT_CANCELLED", "STATUS_CHANGED"]
    );
    Ok(())
}

#[tokio::test]
async fn no_cycle_from_before_the_mandate_is_charged() -> Result {
    let first = day("2025-10-01").unwrap();
    let scene = Scene::with(monthly(), |request| {
        request.subscription_first_charge_time(first)
    })
    .await?;
    scene.sandbox.authorize(ID)?;
    scene.sandbox.charge(ID)?;
    assert_eq!(
        scene.last_payment().await?.payment_schedule_date,
        day("2026-01-01")
    );
    assert_eq!(scene.get().await?.next_schedule_date, day("2026-02-01"));
    Ok(())
}
