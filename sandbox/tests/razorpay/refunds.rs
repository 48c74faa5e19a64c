//! Refunds, their keys and their limits.

use billing_clients::MinorUnits;
use billing_clients::razorpay::resources::refunds::CreateCall;
use billing_clients::razorpay::types::{CreateRefundRequest, PaymentStatus};
use billing_clients::testing::Fault;

use super::{PRICE, Scene};
use crate::{Result, refusal};

fn part(amount: i64) -> CreateRefundRequest {
    CreateRefundRequest::new().amount(MinorUnits(amount))
}

#[tokio::test]
async fn parts_add_up_to_the_payment_and_no_further() -> Result {
    let scene = Scene::active().await?;
    let (refunds, id) = (scene.client.refunds(), scene.last_payment().await?.id);

    refunds.create(&id, part(60_000)).await?;
    assert_eq!(
        scene.last_payment().await?.refund_status.as_deref(),
        Some("partial")
    );
    let too_much = refusal(refunds.create(&id, part(10_000)).await);
    assert_eq!(
        too_much.1,
        "The refund amount provided is greater than amount captured."
    );
    assert_eq!(
        refunds
            .create(&id, CreateRefundRequest::new())
            .await?
            .amount,
        MinorUnits(9900)
    );

    let payment = scene.last_payment().await?;
    assert_eq!(
        (payment.status, payment.amount_refunded),
        (Some(PaymentStatus::Refunded), Some(PRICE))
    );
    assert_eq!(
        refusal(refunds.create(&id, part(100)).await).1,
        "The payment has been fully refunded already."
    );
    Ok(())
}

#[tokio::test]
async fn a_failed_payment_cannot_be_refunded() -> Result {
    let scene = Scene::active().await?;
    scene.sandbox.fail_charge(&scene.id)?;
    let refused = refusal(
        scene
            .client
            .refunds()
            .create(scene.last_payment().await?.id, part(100))
            .await,
    );
    assert_eq!(
        refused.1,
        "The payment status should be captured for action to be taken."
    );
    Ok(())
}

#[tokio::test]
async fn a_lost_reply_gives_one_refund() -> Result {
    let scene = Scene::active().await?;
    let (create, id) = (
        scene.sandbox.mock().on::<CreateCall>(),
        scene.last_payment().await?.id,
    );
    create.once().inject_after(Fault::ServerError);

    let refund = scene.client.refunds().create(&id, part(20_000)).await?;

    assert_eq!(create.requests().len(), 2);
    assert_eq!(scene.client.payments().refunds(&id).await?.items, [refund]);
    Ok(())
}

#[tokio::test]
async fn a_key_or_a_receipt_serves_one_refund() -> Result {
    let scene = Scene::active().await?;
    let id = scene.last_payment().await?.id;
    let refund = |body, key| {
        scene
            .client
            .refunds()
            .create(&id, body)
            .idempotency_key(key)
    };

    let first = refund(part(100).receipt("r-1"), "the-first-key").await?;
    assert_eq!(
        refund(part(100).receipt("r-1"), "the-first-key").await?,
        first
    );
    assert_eq!(refusal(refund(part(200), "the-first-key").await).0, 409);
    let reused = refusal(refund(part(100).receipt("r-1"), "another-key").await);
    assert_eq!(reused.1, "Duplicate receipt found for this refund request.");
    assert!(
        refusal(refund(part(100), "short").await)
            .1
            .starts_with("The idempotency key must")
    );

    assert_eq!(
        scene.last_payment().await?.amount_refunded,
        Some(MinorUnits(100))
    );
    Ok(())
}
