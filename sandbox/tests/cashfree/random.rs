//! Random steps in any order.

use billing_clients::MajorUnits;
use billing_clients::cashfree::types::*;
use billing_clients::jiff::ToSpan;
use fastrand::Rng;

use super::{Called, ID, Scene, monthly, names, on_demand};
use crate::Result;

async fn call(scene: &Scene, rng: &mut Rng, refunds: &mut Vec<String>) -> Called<()> {
    let (amount, id) = (
        format!("{}.{:02}", rng.u16(..400), rng.u8(..100)),
        rng.u32(..).to_string(),
    );
    let soon = scene.sandbox.now() + rng.i64(0..200).hours();
    match rng.u8(..40) {
        0 => drop(scene.manage(SubscriptionAction::Cancel).await?),
        1..3 => drop(scene.manage(SubscriptionAction::Pause).await?),
        3..10 => drop(scene.activate(soon).await?),
        10..18 => drop(scene.raise(&id, &amount, soon).await?),
        _ => {
            if let Some(payment) = rng.choice(scene.client.payments().list(ID).await?) {
                scene
                    .refund(&id, &payment.payment_id.unwrap(), &amount)
                    .await?;
                refunds.push(id);
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn nothing_panics_and_no_more_is_refunded_than_was_charged() -> Result {
    let mut refunds_made = 0;
    for seed in 0..20 {
        let (mut rng, mut ids) = (Rng::with_seed(seed), Vec::<String>::new());
        let scene = Scene::on(if seed % 3 == 0 {
            on_demand()
        } else {
            monthly().plan_max_cycles(8)
        })
        .await?;
        let sandbox = &scene.sandbox;
        for _ in 0..60 {
            // A step may be refused, but it may not panic.
            let refund = rng.choice(&ids).cloned().unwrap_or_default();
            match rng.u8(..30) {
                0..3 => drop(sandbox.authorize(ID)),
                3 => drop(sandbox.authorize_card(ID)),
                4 => drop(sandbox.authorize_nach(ID)),
                5 => drop(sandbox.fail_authorization(ID)),
                6..10 => drop(sandbox.charge(ID)),
                10 => drop(sandbox.fail_charge(ID)),
                11 => drop(sandbox.advance(rng.i64(0..20).days())),
                12 => drop(sandbox.complete_refund(&refund)),
                13 => drop(sandbox.fail_refund(&refund)),
                _ => {
                    // A panic in the server cuts the connection, which leaves no status.
                    let error = call(&scene, &mut rng, &mut ids).await.err();
                    assert!(
                        error.as_ref().is_none_or(|error| error.status().is_some()),
                        "seed {seed}: {error:?}"
                    );
                }
            }
        }

        let mut refunds = Vec::new();
        for id in &ids {
            refunds.push(scene.client.refunds().get(ID, id).await?);
        }
        refunds.retain(|refund| refund.refund_status != Some(RefundStatus::Failed));
        for payment in scene.client.payments().list(ID).await? {
            let own = refunds
                .iter()
                .filter(|refund| refund.payment_id == payment.payment_id);
            let refunded =
                MajorUnits::checked_sum(own.filter_map(|refund| refund.refund_amount)).unwrap();
            let charged = payment
                .payment_amount
                .filter(|_| payment.payment_status == Some(PaymentStatus::Success));
            assert!(
                refunded <= charged.unwrap_or_default(),
                "seed {seed}: {payment:?}"
            );
        }
        assert!(!names(&sandbox.deliveries()).is_empty(), "seed {seed}");
        refunds_made += ids.len();
    }
    assert!(refunds_made > 30, "only {refunds_made} refunds were made");
    Ok(())
}
