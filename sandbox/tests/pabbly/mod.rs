//! Pabbly's sandbox.

mod lifecycle;
mod records;

use billing_clients::MajorUnits;
use billing_clients::pabbly::Client;
use billing_clients::pabbly::types::*;
use billing_clients::pabbly::webhooks::{Event, parse_unverified};
use billing_sandbox::pabbly::{self, Delivery, Sandbox};
use serde_json::json;

use crate::Result;

/// A sandbox with one subscription to a monthly plan.
struct Scene {
    sandbox: Sandbox,
    client: Client,
    id: String,
    customer: String,
}

impl Scene {
    async fn with(shape: impl FnOnce(CreatePlanRequest) -> CreatePlanRequest) -> Result<Self> {
        let (sandbox, client) = pabbly::start().await;
        let plan = client.plans().create(shape(monthly("19.99"))).await?;
        let made = client
            .subscriptions()
            .create_with_customer(signup(&plan))
            .await?;
        let (id, customer) = (made.subscription.unwrap().id, made.customer.unwrap().id);
        Ok(Self {
            sandbox,
            client,
            id,
            customer,
        })
    }

    async fn live() -> Result<Self> {
        let scene = Self::with(|plan| plan).await?;
        scene.sandbox.take_deliveries();
        scene.sandbox.authorize(&scene.id)?;
        Ok(scene)
    }

    async fn get(&self) -> Result<Subscription> {
        Ok(self.client.subscriptions().get(&self.id).await?)
    }

    /// Newest first.
    async fn transactions(&self) -> Result<Vec<Transaction>> {
        Ok(self
            .client
            .transactions()
            .list_by_customer(&self.customer)
            .limit(100)
            .await?)
    }
}

fn amount(text: &str) -> MajorUnits {
    text.parse().expect("an amount")
}

fn monthly(price: &str) -> CreatePlanRequest {
    CreatePlanRequest::new("product", "Pro", "pro", "USD", BillingCycle::Lifetime)
        .billing_period(BillingPeriod::Month)
        .billing_period_num(1)
        .price(amount(price))
}

fn signup(plan: &Plan) -> CreateSubscriptionWithCustomerRequest {
    CreateSubscriptionWithCustomerRequest::new(
        "Sample",
        "Payer",
        "payer@example.com",
        &plan.id,
        GatewayType::Test,
    )
}

fn names(deliveries: &[Delivery]) -> Vec<String> {
    let name = |delivery: &Delivery| {
        assert!(
            !matches!(delivery.event, Event::Unlisted(_)),
            "{delivery:?}"
        );
        json!(delivery.event)["event_type"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    deliveries.iter().map(name).collect()
}

#[tokio::test]
async fn a_subscription_renews_twice_fails_once_is_refunded_and_is_cancelled() -> Result {
    let (sandbox, client) = pabbly::start().await;
    let plan = client.plans().create(monthly("19.99")).await?;
    let made = client
        .subscriptions()
        .create_with_customer(signup(&plan))
        .await?;
    let (id, customer) = (made.subscription.unwrap().id, made.customer.unwrap().id);

    sandbox.authorize(&id)?;
    sandbox.charge(&id)?;
    let renewal = sandbox.charge(&id)?.remove(1);
    let Event::SubscriptionRenew(renewed) = parse_unverified(&renewal.body)? else {
        panic!("{renewal:?}");
    };
    assert_eq!(renewed.data.last_billing_date, Some(sandbox.now()));
    sandbox.fail_charge(&id)?;
    assert_eq!(
        client.subscriptions().get(&id).await?.status,
        Some(SubscriptionStatus::Dunning)
    );

    let payments = client.transactions().list_by_customer(&customer).await?;
    assert_eq!(payments[0].status, Some(TransactionStatus::Failure));
    client
        .transactions()
        .refund(&payments[1].id, RefundRequest::new().amount(amount("5")))
        .await?;
    assert_eq!(
        client.refunds().list(&customer).await?[0].amount,
        Some(amount("5"))
    );

    client
        .subscriptions()
        .cancel(&id, CancelSubscriptionRequest::new(false))
        .await?;
    let last = sandbox.take_deliveries().pop().unwrap();
    assert!(matches!(
        parse_unverified(&last.body)?,
        Event::SubscriptionCancel(_)
    ));
    Ok(())
}
