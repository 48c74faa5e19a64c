//! What Cashfree's sandbox keeps, what it refuses, and how it takes a repeat.

use billing_clients::cashfree::resources::refunds;
use billing_clients::cashfree::types::*;
use billing_clients::testing::Fault;
use billing_clients::{ErrorKind, reqwest};
use billing_sandbox::cashfree;

use super::{ID, Scene, monthly, on_demand, rupees, subscription};
use crate::{Result, day, refusal};

/// A scene with one paid charge, and that charge's id.
async fn paid() -> Result<(Scene, String)> {
    let scene = Scene::active(monthly()).await?;
    scene.sandbox.charge(ID)?;
    let id = scene.last_payment().await?.payment_id.unwrap();
    Ok((scene, id))
}

#[tokio::test]
async fn a_subscription_shows_its_request_and_its_inline_plan() -> Result {
    let (_sandbox, client) = cashfree::start().await;
    let mut request = subscription().subscription_note("Ten seats");
    request.plan_details = PlanDetails::new()
        .plan_type(PlanType::Periodic)
        .plan_amount(rupees("19.99"))
        .plan_max_amount(rupees("50"))
        .plan_interval_type(IntervalType::Week);

    let created = client.subscriptions().create(request).await?;

    assert_eq!(created, client.subscriptions().get(ID).await?);
    assert_eq!(created.subscription_note.unwrap(), "Ten seats");
    assert_eq!(
        created.customer_details.unwrap().customer_phone.unwrap(),
        "9000000000"
    );
    assert_eq!(
        created.plan_details.unwrap().plan_recurring_amount,
        Some(rupees("19.99"))
    );
    Ok(())
}

#[tokio::test]
async fn unknown_ids_and_bad_plans_get_cashfrees_errors() -> Result {
    let (_sandbox, client) = cashfree::start().await;
    let mut unpriced = monthly();
    unpriced.plan_recurring_amount = None;
    for (error, status, code) in [
        (
            client.subscriptions().get(ID).await.unwrap_err(),
            404,
            "subscription_does_not_exist",
        ),
        (
            client
                .subscriptions()
                .create(subscription())
                .await
                .unwrap_err(),
            404,
            "plan_id_missing",
        ),
        (
            client.plans().create(unpriced).await.unwrap_err(),
            400,
            "plan_recurring_amount_missing",
        ),
        (
            client
                .plans()
                .create(monthly().plan_intervals(0))
                .await
                .unwrap_err(),
            400,
            "request_failed",
        ),
    ] {
        assert_eq!(
            (error.status().map(u16::from), error.code()),
            (Some(status), Some(code))
        );
        assert_eq!(
            error.typed_body::<ApiError>().unwrap().error_type,
            Some(ErrorType::InvalidRequestError)
        );
    }
    assert_eq!(refusal(client.orders().get("order_1").await).0, 501);
    Ok(())
}

#[tokio::test]
async fn a_charge_must_fit_the_mandate_and_the_notice() -> Result {
    let scene = Scene::active(on_demand()).await?;
    for (amount, due) in [
        ("999.01", "2026-01-02"),
        ("0", "2026-01-02"),
        ("1.005", "2026-01-02"),
        ("1", "2026-01-01"),
        ("1", "2026-01-16"),
    ] {
        assert_eq!(
            refusal(scene.raise("pay_1", amount, day(due).unwrap()).await).0,
            400,
            "{amount} on {due}"
        );
    }
    scene
        .raise("pay_1", "999", day("2026-01-15").unwrap())
        .await?;
    let again = scene
        .raise("pay_1", "999", day("2026-01-15").unwrap())
        .await;
    assert_eq!(again.unwrap_err().kind(), ErrorKind::Duplicate);
    Ok(())
}

#[tokio::test]
async fn a_key_replays_its_reply_and_refuses_another_body() -> Result {
    let (_sandbox, client) = cashfree::start().await;
    let create = |plan, key: &str| client.plans().create(plan).idempotency_key(key);
    assert_eq!(create(monthly(), "a").await?, create(monthly(), "a").await?);

    let other_body = create(on_demand(), "a").await.unwrap_err();
    assert_eq!(
        (other_body.status().map(u16::from), other_body.kind()),
        (Some(422), ErrorKind::Duplicate)
    );
    assert_eq!(
        create(monthly(), "b").await.unwrap_err().code(),
        Some("plan_already_exists")
    );
    Ok(())
}

#[tokio::test]
async fn refunds_under_way_count_against_the_payment_and_failed_ones_do_not() -> Result {
    let (scene, payment) = paid().await?;
    let first = scene.refund("r1", &payment, "400").await?;
    assert_eq!(first.refund_status, Some(RefundStatus::Initialized));
    assert_eq!(refusal(scene.refund("r2", &payment, "99.51").await).0, 400);
    scene.refund("r2", &payment, "99.50").await?;

    let failed = scene.sandbox.fail_refund("r1")?;
    assert_eq!(
        failed[0].event.refund().unwrap().refund_status,
        Some(RefundStatus::Failed)
    );
    assert!(scene.sandbox.complete_refund("r1").is_err());
    assert_eq!(
        scene
            .refund("r1", &payment, "400")
            .await
            .unwrap_err()
            .kind(),
        ErrorKind::Duplicate
    );
    scene.refund("r3", &payment, "400").await?;

    scene.sandbox.fail_charge(ID)?;
    let unpaid = scene.last_payment().await?.payment_id.unwrap();
    assert_eq!(refusal(scene.refund("r4", &unpaid, "1").await).0, 400);
    Ok(())
}

#[tokio::test]
async fn a_lost_reply_gives_one_refund() -> Result {
    let (scene, payment) = paid().await?;
    let create = scene.sandbox.mock().on::<refunds::CreateCall>();
    create.once().inject_after(Fault::ServerError);

    scene.refund("r1", &payment, "200").await?;

    assert_eq!(create.requests().len(), 2);
    scene.refund("r2", &payment, "299.50").await?;
    Ok(())
}

#[tokio::test]
async fn a_step_over_http_finds_an_id_with_a_space() -> Result {
    let scene = Scene::with(monthly(), |mut request| {
        request.subscription_id = "sub 1".into();
        request
    })
    .await?;
    let url = format!(
        "{}/sandbox/authorize/sub%201",
        scene.sandbox.mock().base_url()
    );
    let http = reqwest::Client::builder().no_proxy().build()?;
    assert_eq!(http.post(url).send().await?.status(), 200);
    Ok(())
}

#[tokio::test]
async fn webhooks_are_signed_with_the_client_secret() {
    let (sandbox, _) = cashfree::start().await;
    let variables = std::collections::BTreeMap::from_iter(sandbox.env_vars());
    assert_eq!(
        variables["CASHFREE_WEBHOOK_SECRET"],
        variables["CASHFREE_CLIENT_SECRET"]
    );
}

#[tokio::test]
async fn a_payments_event_has_its_instrument_as_an_object_and_no_id_twice() -> Result {
    let scene = Scene::on(monthly()).await?;
    let sent = scene.sandbox.authorize(ID)?;
    let paid = sent[1].event.payment().unwrap().clone();

    let instrument = paid.authorization_details.unwrap().payment_method;
    assert!(
        matches!(instrument, Some(PaymentInstrument::Upi(_))),
        "{instrument:?}"
    );
    let ids = [
        paid.payment_id,
        paid.cf_payment_id,
        paid.cf_subscription_id,
        paid.cf_txn_id,
        paid.cf_order_id,
    ];
    assert_eq!(
        std::collections::BTreeSet::from_iter(ids.iter().flatten()).len(),
        5,
        "{ids:?}"
    );
    Ok(())
}
