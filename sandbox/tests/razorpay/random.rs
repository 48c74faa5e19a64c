//! Random steps in any order.

use billing_clients::jiff::ToSpan;
use billing_clients::razorpay::types::*;
use billing_clients::{Error, MinorUnits};
use fastrand::Rng;

use super::{Scene, names};
use crate::{Result, day};

async fn call(scene: &Scene, rng: &mut Rng) -> std::result::Result<(), Error> {
    let (subscriptions, id) = (scene.client.subscriptions(), &scene.id);
    let large = [1, 2, 5, 1200, i64::MAX][rng.usize(..5)];
    let timing = [ChangeTiming::Now, ChangeTiming::CycleEnd][rng.usize(..2)].clone();
    let update = UpdateSubscriptionRequest::new().schedule_change_at(timing);
    let payment = format!("pay_{:014}", rng.u8(1..5));
    let refund = CreateRefundRequest::new();
    match rng.u8(..24) {
        0 => drop(
            subscriptions
                .cancel(id)
                .body(CancelSubscriptionRequest::new().cancel_at_cycle_end(rng.bool()))
                .await?,
        ),
        1..3 => drop(subscriptions.pause(id).await?),
        3..7 => drop(subscriptions.resume(id).await?),
        7..11 => drop(subscriptions.update(id, update.quantity(large)).await?),
        11..13 => drop(
            subscriptions
                .update(id, update.remaining_count(large))
                .await?,
        ),
        13..15 => drop(scene.client.refunds().create(payment, refund).await?),
        _ => drop(
            scene
                .client
                .refunds()
                .create(payment, refund.amount(MinorUnits(rng.i64(1..80_000))))
                .await?,
        ),
    }
    Ok(())
}

#[tokio::test]
async fn nothing_panics_and_no_more_is_refunded_than_was_charged() -> Result {
    let mut refunds_made = 0;
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let scene = Scene::with(|request| match seed % 3 {
            0 => request.start_at(day("2026-03-31").unwrap()),
            _ => request.quantity(2),
        })
        .await?;
        let Scene {
            sandbox,
            client,
            id,
        } = &scene;
        for _ in 0..50 {
            // A step may be refused, but it may not panic.
            match rng.u8(..16) {
                0..2 => drop(sandbox.authorize(id)),
                2..4 => drop(sandbox.charge(id)),
                4..7 => drop(sandbox.fail_charge(id)),
                7 => drop(sandbox.charge_manually(id)),
                8 => drop(sandbox.advance(rng.i64(0..40).days())),
                _ => {
                    // A panic in the server cuts the connection, which leaves no status.
                    let error = call(&scene, &mut rng).await.err();
                    assert!(
                        error.as_ref().is_none_or(|error| error.status().is_some()),
                        "seed {seed}: {error:?}"
                    );
                }
            }
        }

        let refunds = client.refunds().list().count(100).await?.items;
        for payment in client.payments().list().count(100).await?.items {
            let own = refunds
                .iter()
                .filter(|refund| refund.payment_id == payment.id);
            let refunded = Some(MinorUnits(own.map(|refund| refund.amount.0).sum()));
            let charged = if payment.captured == Some(true) {
                payment.amount
            } else {
                Some(MinorUnits(0))
            };
            assert!(
                refunded <= charged && refunded == payment.amount_refunded,
                "seed {seed}: {payment:?}"
            );
        }
        let announced = names(&sandbox.deliveries())
            .into_iter()
            .filter(|name| name == "refund.processed");
        assert_eq!(announced.count(), refunds.len(), "seed {seed}");
        refunds_made += refunds.len();
    }
    assert!(refunds_made > 50, "only {refunds_made} refunds were tried");
    Ok(())
}
