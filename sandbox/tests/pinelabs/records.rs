//! What Pine Labs' sandbox keeps, what it refuses, and how it takes a repeat.

use billing_clients::pinelabs::resources::refunds;
use billing_clients::pinelabs::types::*;
use billing_clients::testing::Fault;
use billing_clients::{ErrorKind, MinorUnits};
use billing_sandbox::pinelabs;

use super::{Scene, monthly, names, paise, subscription};
use crate::{Result, refusal};

#[tokio::test]
async fn a_customer_is_updated_and_found() -> Result {
    let (_sandbox, client) = pinelabs::start().await;
    let request = CreateCustomerRequest::new()
        .merchant_customer_reference("c1")
        .mobile_number("9000000000");
    let id = client
        .customers()
        .create(request)
        .await?
        .customer_id
        .unwrap();

    let updated = client
        .customers()
        .update(&id, UpdateCustomerRequest::new().first_name("Test"))
        .await?;

    assert_eq!(updated.first_name.as_deref(), Some("Test"));
    assert_eq!(client.customers().get(&id).await?, updated);
    assert_eq!(
        client.customers().find("91", "9000000000", "c1").await?,
        updated
    );
    assert_eq!(
        refusal(client.customers().find("91", "9000000000", "c2").await).0,
        404
    );
    Ok(())
}

#[tokio::test]
async fn a_reference_gives_its_record_again_and_refuses_another_body() -> Result {
    let (_sandbox, client) = pinelabs::start().await;
    let request = subscription(&client, monthly()).await?;
    let created = client.subscriptions().create(request.clone()).await?;

    assert_eq!(
        client.subscriptions().create(request.clone()).await?,
        created
    );
    assert_eq!(
        client
            .subscriptions()
            .get_by_reference("sub")
            .await?
            .subscription_id,
        created.subscription_id
    );
    assert_eq!(
        client
            .subscriptions()
            .create(request.quantity(2))
            .await
            .unwrap_err()
            .kind(),
        ErrorKind::Duplicate
    );
    assert_eq!(
        client.plans().create(monthly()).await?,
        client.plans().get_by_reference("pro").await?
    );
    Ok(())
}

#[tokio::test]
async fn a_changed_or_deleted_plan_leaves_its_subscriptions_as_they_were() -> Result {
    let scene = Scene::active(monthly()).await?;
    let plans = scene.client.plans();
    let id = plans.get_by_reference("pro").await?.plan_id.unwrap();
    assert_eq!(
        refusal(
            plans
                .update(&id, UpdatePlanRequest::new().amount(paise(99_901)))
                .await
        )
        .0,
        400
    );
    assert_eq!(
        plans
            .update(&id, UpdatePlanRequest::new().amount(paise(100)))
            .await?
            .amount,
        Some(paise(100))
    );
    plans.delete(&id).await?;

    assert_eq!(
        plans.get(&id).await.unwrap_err().code(),
        Some("PLAN_NOT_FOUND")
    );
    scene.sandbox.charge(&scene.id)?;
    assert_eq!(scene.last_debit().await?.amount, Some(paise(49_900)));
    Ok(())
}

#[tokio::test]
async fn lists_are_filtered_and_streamed() -> Result {
    let scene = Scene::active(monthly()).await?;
    for value in 101..106 {
        let mut plan = monthly();
        (plan.amount, plan.merchant_plan_reference) = (paise(value), value.to_string());
        scene.client.plans().create(plan).await?;
    }
    let cheap = scene
        .client
        .plans()
        .list()
        .amount(MinorUnits(106))
        .amount_range(AmountRange::IsLess);
    let (mut stream, mut references) = (cheap.size(2).sort("id,desc").stream(), Vec::new());
    while let Some(plan) = stream.try_next().await? {
        references.extend(plan.merchant_plan_reference);
    }
    assert_eq!(references, ["105", "104", "103", "102", "101"]);

    for (status, count) in [
        (SubscriptionStatus::Active, 1),
        (SubscriptionStatus::Paused, 0),
    ] {
        assert_eq!(
            scene
                .client
                .subscriptions()
                .list()
                .status(status)
                .await?
                .subscriptions
                .unwrap()
                .len(),
            count
        );
    }
    Ok(())
}

#[tokio::test]
async fn pending_refunds_count_against_the_order_and_failed_ones_do_not() -> Result {
    let scene = Scene::active(monthly()).await?;
    let debit = scene.last_debit().await?;
    let first = scene.refund("r1", &debit, 40_000).await?;
    assert_eq!(
        (first.status, &first.parent_order_id),
        (Some(OrderStatus::Pending), &debit.order_id)
    );
    assert_eq!(refusal(scene.refund("r2", &debit, 9901).await).0, 422);
    assert_eq!(
        names(&scene.sandbox.fail_refund(&first.order_id.unwrap())?),
        ["REFUND_FAILED"]
    );

    let whole = scene.refund("r2", &debit, 49_900).await?.order_id.unwrap();
    scene.sandbox.complete_refund(&whole)?;
    assert!(scene.sandbox.complete_refund(&whole).is_err());
    let order = scene
        .client
        .orders()
        .get(debit.order_id.unwrap())
        .await?
        .data;
    assert_eq!(
        (order.status, order.refunds.unwrap().len()),
        (Some(OrderStatus::FullyRefunded), 2)
    );
    assert_eq!(
        scene.last_debit().await?.status,
        Some(PresentationStatus::Refunded)
    );
    Ok(())
}

#[tokio::test]
async fn only_money_that_was_taken_can_be_refunded() -> Result {
    let scene = Scene::active(monthly()).await?;
    let refund = scene
        .refund("r1", &scene.last_debit().await?, 100)
        .await?
        .order_id;
    scene.sandbox.complete_refund(refund.as_ref().unwrap())?;
    scene.sandbox.fail_charge(&scene.id)?;
    let mandate = scene.client.subscriptions().get(&scene.id).await?.order_id;

    for order in [refund, mandate, scene.last_debit().await?.order_id] {
        let call = scene
            .client
            .refunds()
            .create(order.unwrap(), CreateRefundRequest::new("r2", paise(100)));
        assert_eq!(refusal(call.await).0, 422);
    }
    Ok(())
}

#[tokio::test]
async fn a_lost_reply_gives_one_refund() -> Result {
    let scene = Scene::active(monthly()).await?;
    let create = scene.sandbox.mock().on::<refunds::CreateCall>();
    create.once().inject_after(Fault::ServerError);

    let paid = scene
        .refund("r1", &scene.last_debit().await?, 20_000)
        .await?
        .parent_order_id;

    assert_eq!(create.requests().len(), 2);
    assert_eq!(
        scene
            .client
            .orders()
            .get(paid.unwrap())
            .await?
            .data
            .refunds
            .unwrap()
            .len(),
        1
    );
    Ok(())
}
