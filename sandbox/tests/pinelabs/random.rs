//! Random steps in any order.

use billing_clients::jiff::ToSpan;
use billing_clients::pinelabs::types::*;
use fastrand::Rng;

use super::{Called, Scene, names, paise, plan};
use crate::Result;

async fn call(scene: &Scene, rng: &mut Rng, refunds: &mut Vec<String>) -> Called<()> {
    let (subscriptions, id) = (scene.client.subscriptions(), &scene.id);
    let (value, soon) = (
        rng.i64(100..40_000),
        scene.sandbox.now() + rng.i64(0..200).hours(),
    );
    let presentation = CreatePresentationRequest::new()
        .amount(paise(value))
        .due_date(soon);
    match (rng.u8(..40), rng.choice(scene.debits().await?)) {
        (0, _) => drop(subscriptions.cancel(id).await?),
        (1..3, _) => drop(subscriptions.pause(id).await?),
        (3..10, _) => drop(subscriptions.resume(id).await?),
        (10..16, _) | (_, None) => drop(
            scene
                .client
                .presentations()
                .create(id, presentation)
                .await?,
        ),
        (16..22, Some(debit)) => drop(scene.retry(&debit).await?),
        (_, Some(debit)) => refunds.extend(
            scene
                .refund(&rng.u8(..40).to_string(), &debit, value)
                .await?
                .order_id,
        ),
    }
    Ok(())
}

#[tokio::test]
async fn nothing_panics_and_no_more_is_refunded_than_was_charged() -> Result {
    let mut refunds_made = 0;
    for (seed, frequency) in (0..20).zip(
        [
            Frequency::Week,
            Frequency::Month,
            Frequency::AsPresented,
            Frequency::OneTime,
        ]
        .iter()
        .cycle(),
    ) {
        let (mut rng, mut refunds) = (Rng::with_seed(seed), Vec::<String>::new());
        let scene = Scene::on(plan(frequency.clone())).await?;
        let Scene {
            sandbox,
            client,
            id,
        } = &scene;
        for _ in 0..50 {
            // A step may be refused, but it may not panic.
            let refund = rng.choice(&refunds).cloned().unwrap_or_default();
            match rng.u8(..28) {
                0..4 => drop(sandbox.authorize(id)),
                4..7 => drop(sandbox.charge(id)),
                7..10 => drop(sandbox.fail_charge(id)),
                10 => drop(sandbox.advance(rng.i64(0..60).days())),
                11..13 => drop(sandbox.complete_refund(&refund)),
                13 => drop(sandbox.fail_refund(&refund)),
                _ => {
                    // A panic in the server cuts the connection, which leaves no status.
                    let error = call(&scene, &mut rng, &mut refunds).await.err();
                    assert!(
                        error.as_ref().is_none_or(|error| error.status().is_some()),
                        "seed {seed}: {error:?}"
                    );
                }
            }
        }

        for debit in scene.debits().await? {
            let order = client.orders().get(debit.order_id.unwrap()).await?.data;
            let payments = order
                .payments
                .iter()
                .flatten()
                .filter(|paid| paid.status == Some(PaymentStatus::Processed));
            let charged: i64 = payments
                .map(|paid| paid.payment_amount.as_ref().unwrap().value.0)
                .sum();
            let refunds = order
                .refunds
                .iter()
                .flatten()
                .filter(|refund| refund.status != Some(OrderStatus::Failed));
            let refunded: i64 = refunds
                .map(|refund| refund.order_amount.as_ref().unwrap().value.0)
                .sum();
            assert!(
                refunded <= charged && charged <= debit.amount.unwrap().value.0,
                "seed {seed}: {order:?}"
            );
        }
        assert!(!names(&sandbox.deliveries()).is_empty(), "seed {seed}");
        refunds_made += refunds.len();
    }
    assert!(refunds_made > 30, "only {refunds_made} refunds were made");
    Ok(())
}
