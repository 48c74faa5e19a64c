//! Razorpay's sandbox.

mod lifecycle;
mod random;
mod records;
mod refunds;

use billing_clients::MinorUnits;
use billing_clients::razorpay::Client;
use billing_clients::razorpay::types::*;
use billing_clients::razorpay::webhooks::{Event, Verifier};
use billing_sandbox::razorpay::{self, Delivery, Sandbox};
use serde_json::json;

use crate::Result;

const PRICE: MinorUnits = MinorUnits(69_900);

/// A sandbox with one subscription to a monthly plan.
pub struct Scene {
    pub sandbox: Sandbox,
    pub client: Client,
    pub id: String,
}

impl Scene {
    pub async fn with(
        shape: impl FnOnce(CreateSubscriptionRequest) -> CreateSubscriptionRequest,
    ) -> Result<Self> {
        let (sandbox, client) = razorpay::start().await;
        let plan = client.plans().create(monthly(PRICE)).await?;
        let request = shape(CreateSubscriptionRequest::new(plan.id).total_count(12));
        let id = client.subscriptions().create(request).await?.id;
        Ok(Self {
            sandbox,
            client,
            id,
        })
    }

    pub async fn created() -> Result<Self> {
        Self::with(|request| request).await
    }

    pub async fn active() -> Result<Self> {
        let scene = Self::created().await?;
        scene.sandbox.authorize(&scene.id)?;
        Ok(scene)
    }

    async fn get(&self) -> Result<Subscription> {
        Ok(self.client.subscriptions().get(&self.id).await?)
    }

    /// Newest first.
    async fn invoices(&self) -> Result<Vec<Invoice>> {
        Ok(self
            .client
            .invoices()
            .list()
            .subscription_id(&self.id)
            .await?
            .items)
    }

    async fn last_payment(&self) -> Result<Payment> {
        Ok(self.client.payments().list().await?.items.remove(0))
    }
}

fn monthly(amount: MinorUnits) -> CreatePlanRequest {
    CreatePlanRequest::new(Period::Monthly, 1, NewItem::new("Pro", amount, "INR"))
}

fn names(deliveries: &[Delivery]) -> Vec<String> {
    let name = |delivery: &Delivery| {
        assert!(
            !matches!(delivery.event, Event::Unlisted(_)),
            "{delivery:?}"
        );
        json!(delivery.event)["event"].as_str().unwrap().to_owned()
    };
    deliveries.iter().map(name).collect()
}

#[tokio::test]
async fn a_subscription_renews_twice_fails_once_is_refunded_and_is_cancelled() -> Result {
    let (sandbox, client) = razorpay::start().await;
    let verifier = Verifier::new(sandbox.webhook_key());
    let plan = client.plans().create(monthly(PRICE)).await?;
    let request = CreateSubscriptionRequest::new(&plan.id).total_count(12);
    let id = client.subscriptions().create(request).await?.id;

    sandbox.authorize(&id)?;
    sandbox.charge(&id)?;
    let renewal = sandbox.charge(&id)?.pop().unwrap();
    let Event::SubscriptionCharged(charged) = verifier.verify(&renewal.headers, &renewal.body)?
    else {
        panic!("{renewal:?}");
    };
    let failure = sandbox.fail_charge(&id)?.remove(0);
    let Event::PaymentFailed(failed) = verifier.verify(&failure.headers, &failure.body)? else {
        panic!("{failure:?}");
    };
    assert_eq!(
        failed.payload.payment.entity.error_reason.as_deref(),
        Some("insufficient_funds")
    );

    let paid = charged.payload.payment.unwrap().entity.id;
    client
        .refunds()
        .create(&paid, CreateRefundRequest::new().amount(MinorUnits(20_000)))
        .await?;
    assert_eq!(
        client.payments().get(&paid).await?.amount_refunded,
        Some(MinorUnits(20_000))
    );

    let ended = client.subscriptions().cancel(&id).await?;
    assert_eq!(
        (ended.status, ended.paid_count),
        (SubscriptionStatus::Cancelled, 3)
    );
    let sent = names(&sandbox.take_deliveries());
    assert_eq!(
        sent,
        [
            "refund.created",
            "refund.processed",
            "subscription.cancelled"
        ]
    );
    Ok(())
}
