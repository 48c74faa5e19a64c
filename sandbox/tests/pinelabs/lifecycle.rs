//! Each change of state that Pine Labs documents, with its events.

use billing_clients::MinorUnits;
use billing_clients::jiff::ToSpan;
use billing_clients::pinelabs::types::{SubscriptionStatus as Status, *};

use super::{Scene, monthly, names, paise, plan, subscription};
use crate::{Result, day, refusal};

const PAID: [&str; 2] = ["ORDER_PROCESSED", "CHARGED"];

async fn halted() -> Result<Scene> {
    let scene = Scene::active(monthly()).await?;
    scene.sandbox.fail_charge(&scene.id)?;
    for event in ["PENDING", "PENDING", "HALTED"] {
        scene.retry(&scene.last_debit().await?).await?;
        assert_eq!(
            names(&scene.sandbox.fail_charge(&scene.id)?),
            ["PAYMENT_FAILED", event]
        );
    }
    Ok(scene)
}

#[tokio::test]
async fn a_mandate_and_its_first_debit_activate_a_new_subscription() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert_eq!(scene.status().await?, Status::Created);
    assert_eq!(names(&scene.sandbox.take_deliveries()), ["PENDING"]);
    assert!(scene.sandbox.charge(&scene.id).is_err());

    assert_eq!(
        names(&scene.sandbox.authorize(&scene.id)?),
        ["ACTIVATED", "ORDER_PROCESSED", "CHARGED"]
    );
    assert_eq!(scene.status().await?, Status::Active);
    assert!(scene.sandbox.authorize(&scene.id).is_err());
    Ok(())
}

#[tokio::test]
async fn debits_keep_to_the_end_of_the_month() -> Result {
    let scene = Scene::active(monthly()).await?;
    for _ in 0..2 {
        assert_eq!(names(&scene.sandbox.charge(&scene.id)?), PAID);
    }
    let debits = scene
        .debits()
        .await?
        .into_iter()
        .map(|debit| (debit.due_date, debit.amount));
    let expected =
        ["2026-01-31", "2026-02-28", "2026-03-31"].map(|date| (day(date), Some(paise(49_900))));
    assert_eq!(Vec::from_iter(debits), expected);
    Ok(())
}

#[tokio::test]
async fn a_trial_takes_only_the_initial_amount_until_it_ends() -> Result {
    let initial = InitialDebitAmount::new(MinorUnits(500), "INR");
    let scene = Scene::on(
        monthly()
            .trial_period_in_days(7)
            .initial_debit_amount(initial),
    )
    .await?;
    let taken = scene.sandbox.authorize(&scene.id)?;
    assert_eq!(names(&taken), ["ORDER_PROCESSED"]);
    assert_eq!(
        taken[0].event.order()?.unwrap().order_amount,
        Some(paise(500))
    );
    assert_eq!(
        (scene.status().await?, scene.debits().await?),
        (Status::Trial, vec![])
    );

    assert_eq!(
        names(&scene.sandbox.charge(&scene.id)?),
        ["ORDER_PROCESSED", "ACTIVATED", "CHARGED"]
    );
    assert_eq!(
        (scene.status().await?, scene.last_debit().await?.due_date),
        (Status::Active, day("2026-02-07"))
    );
    Ok(())
}

#[tokio::test]
async fn a_refused_mandate_is_inactive_and_is_not_debited_even_if_resumed() -> Result {
    let scene = Scene::on(monthly()).await?;
    assert_eq!(scene.sandbox.fail_authorization(&scene.id)?, []);
    assert_eq!(scene.status().await?, Status::Inactive);
    scene.client.subscriptions().pause(&scene.id).await?;
    scene.client.subscriptions().resume(&scene.id).await?;
    assert!(scene.sandbox.charge(&scene.id).is_err());
    Ok(())
}

#[tokio::test]
async fn the_end_date_completes_a_subscription_or_expires_one_with_no_mandate() -> Result {
    let scene = Scene::active(plan(Frequency::Year)).await?;
    assert_eq!(names(&scene.sandbox.charge(&scene.id)?), ["COMPLETED"]);
    assert_eq!(
        (scene.status().await?, scene.debits().await?.len()),
        (Status::Completed, 1)
    );

    let scene = Scene::on(monthly()).await?;
    assert_eq!(scene.sandbox.advance(1.year())?, []);
    assert_eq!(scene.status().await?, Status::Expired);
    Ok(())
}

#[tokio::test]
async fn later_debits_run_after_a_failure_which_never_halts_without_your_retries() -> Result {
    let scene = Scene::active(monthly()).await?;
    for _ in 0..4 {
        assert_eq!(
            names(&scene.sandbox.fail_charge(&scene.id)?),
            ["PAYMENT_FAILED", "PENDING"]
        );
    }
    let failed = scene.last_debit().await?;
    assert_eq!(
        (failed.status, failed.failure_count),
        (Some(PresentationStatus::Failed), Some(3))
    );
    assert_eq!(
        (scene.status().await?, failed.due_date),
        (Status::DebitFailed, day("2026-05-31"))
    );
    Ok(())
}

#[tokio::test]
async fn a_retry_that_succeeds_pays_the_same_debit() -> Result {
    let scene = Scene::active(monthly()).await?;
    assert_eq!(
        refusal(scene.retry(&scene.last_debit().await?).await).0,
        422
    );
    scene.sandbox.fail_charge(&scene.id)?;

    let retried = scene.retry(&scene.last_debit().await?).await?;
    assert_eq!(names(&scene.sandbox.charge(&scene.id)?), PAID);

    let paid = scene.last_debit().await?;
    assert_eq!(
        (paid.presentation_id, paid.status),
        (retried.presentation_id, Some(PresentationStatus::Completed))
    );
    assert_eq!(scene.status().await?, Status::Active);
    Ok(())
}

#[tokio::test]
async fn three_failed_retries_halt_it_and_resuming_tries_the_debit_again() -> Result {
    let scene = halted().await?;
    assert_eq!(
        (
            scene.status().await?,
            scene.last_debit().await?.failure_count
        ),
        (Status::Halted, Some(6))
    );
    assert!(scene.sandbox.charge(&scene.id).is_err());

    assert_eq!(names(&scene.sandbox.payer_resumes(&scene.id)?), ["RESUMED"]);
    assert_eq!(names(&scene.sandbox.charge(&scene.id)?), PAID);
    assert_eq!(
        (scene.status().await?, scene.debits().await?.len()),
        (Status::Active, 2)
    );
    Ok(())
}

#[tokio::test]
async fn a_pause_skips_its_cycles() -> Result {
    let scene = Scene::active(monthly()).await?;
    let (subscriptions, id) = (scene.client.subscriptions(), &scene.id);
    assert_eq!(
        subscriptions.resume(id).await.unwrap_err().code(),
        Some("OPERATION_NOT_ALLOWED")
    );
    assert_eq!(subscriptions.pause(id).await?.status, Some(Status::Paused));
    scene.sandbox.advance(70.days())?;

    assert_eq!(
        subscriptions.resume(id).await?.status,
        Some(Status::Resuming)
    );
    assert_eq!(scene.status().await?, Status::Resumed);
    assert_eq!(
        names(&scene.sandbox.take_deliveries()),
        ["PAUSED", "RESUMED"]
    );
    scene.sandbox.charge(id)?;
    assert_eq!(
        (scene.status().await?, scene.last_debit().await?.due_date),
        (Status::Active, day("2026-04-30"))
    );
    Ok(())
}

#[tokio::test]
async fn an_update_changes_the_price_and_the_end() -> Result {
    let scene = Scene::active(monthly()).await?;
    let mut dearer = monthly();
    (dearer.amount, dearer.merchant_plan_reference) = (paise(60_000), "plus".into());
    let dearer = scene.client.plans().create(dearer).await?.plan_id.unwrap();
    let request = UpdateSubscriptionRequest::new("More seats")
        .new_plan_id(dearer)
        .new_end_date(day("2028-01-01").unwrap());

    let reply = scene
        .client
        .subscriptions()
        .update(&scene.id, request)
        .await?;

    assert_eq!(
        (reply.status, reply.end_date),
        (Some(Status::Updating), day("2028-01-01"))
    );
    assert_eq!(names(&scene.sandbox.take_deliveries()), ["UPDATED"]);
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(scene.last_debit().await?.amount, Some(paise(60_000)));
    Ok(())
}

#[tokio::test]
async fn a_cancellation_is_shown_as_under_way_and_is_then_final() -> Result {
    let scene = Scene::active(monthly()).await?;
    assert_eq!(
        scene.client.subscriptions().cancel(&scene.id).await?.status,
        Some(Status::Cancelling)
    );
    assert_eq!(scene.status().await?, Status::Cancelled);
    assert_eq!(
        refusal(scene.client.subscriptions().cancel(&scene.id).await).0,
        422
    );

    let scene = Scene::active(monthly()).await?;
    assert_eq!(
        names(&scene.sandbox.payer_cancels(&scene.id)?),
        ["CANCELLED"]
    );
    Ok(())
}

#[tokio::test]
async fn an_as_presented_plan_debits_only_what_is_presented_and_not_deleted() -> Result {
    let scene = Scene::active(plan(Frequency::AsPresented)).await?;
    let (presentations, id) = (scene.client.presentations(), &scene.id);
    let present = |value, date| {
        presentations.create(
            id,
            CreatePresentationRequest::new()
                .amount(paise(value))
                .due_date(day(date).unwrap()),
        )
    };
    assert!(scene.sandbox.charge(id).is_err());
    assert_eq!(refusal(present(99_901, "2026-02-05").await).0, 400);

    let deleted = present(100, "2026-02-05").await?;
    present(700, "2026-02-09").await?;
    presentations
        .delete(deleted.presentation_id.unwrap())
        .await?;

    assert_eq!(
        scene.sandbox.charge(id)?[0]
            .event
            .order()?
            .unwrap()
            .order_amount,
        Some(paise(700))
    );
    let statuses = scene
        .debits()
        .await?
        .into_iter()
        .filter_map(|debit| debit.status);
    assert_eq!(
        Vec::from_iter(statuses),
        [PresentationStatus::Cancelled, PresentationStatus::Completed]
    );
    Ok(())
}

#[tokio::test]
async fn a_one_time_plan_is_debited_once_and_never_against_its_word() -> Result {
    let once = |is_automatic| plan(Frequency::OneTime).auto_debit_ot(is_automatic);
    let scene = Scene::active(once(true)).await?;
    assert!(scene.sandbox.charge(&scene.id).is_err());
    assert_eq!(scene.debits().await?.len(), 1);

    let (_sandbox, client) = billing_sandbox::pinelabs::start().await;
    let request = subscription(&client, once(false)).await?;
    assert_eq!(refusal(client.subscriptions().create(request).await).0, 501);
    Ok(())
}

#[tokio::test]
async fn an_update_to_another_currency_is_not_simulated() -> Result {
    let scene = Scene::active(monthly()).await?;
    let (mut foreign, dollars) = (monthly(), Amount::new(MinorUnits(900), "USD"));
    (foreign.amount, foreign.max_limit_amount) = (dollars.clone(), dollars);
    foreign.merchant_plan_reference = "foreign".into();
    let foreign = scene.client.plans().create(foreign).await?.plan_id.unwrap();
    let request = UpdateSubscriptionRequest::new("Moved").new_plan_id(foreign);
    assert_eq!(
        refusal(
            scene
                .client
                .subscriptions()
                .update(&scene.id, request)
                .await
        )
        .0,
        501
    );
    Ok(())
}
