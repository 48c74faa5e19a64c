//! Pine Labs' sandbox.

mod lifecycle;
mod random;
mod records;

use billing_clients::pinelabs::Client;
use billing_clients::pinelabs::types::*;
use billing_clients::pinelabs::webhooks::{Event, Verifier};
use billing_clients::{Error, MinorUnits};
use billing_sandbox::pinelabs::{self, Delivery, Sandbox};

use crate::{Result, day};

type Called<T> = std::result::Result<T, Error>;

/// A sandbox with one subscription, for the year 2026.
struct Scene {
    sandbox: Sandbox,
    client: Client,
    id: String,
}

impl Scene {
    async fn on(plan: CreatePlanRequest) -> Result<Self> {
        let (sandbox, client) = pinelabs::start().await;
        let request = subscription(&client, plan).await?;
        let id = client
            .subscriptions()
            .create(request)
            .await?
            .subscription_id
            .unwrap();
        Ok(Self {
            sandbox,
            client,
            id,
        })
    }

    async fn active(plan: CreatePlanRequest) -> Result<Self> {
        let scene = Self::on(plan).await?;
        scene.sandbox.authorize(&scene.id)?;
        scene.sandbox.take_deliveries();
        Ok(scene)
    }

    async fn status(&self) -> Result<SubscriptionStatus> {
        Ok(self
            .client
            .subscriptions()
            .get(&self.id)
            .await?
            .status
            .unwrap())
    }

    async fn debits(&self) -> Called<Vec<Presentation>> {
        let page = self.client.presentations().list(&self.id).size(100).await?;
        Ok(page.presentations.unwrap())
    }

    async fn last_debit(&self) -> Result<Presentation> {
        Ok(self.debits().await?.pop().unwrap())
    }

    async fn retry(&self, debit: &Presentation) -> Called<Debit> {
        let request = RetryRequest::new().presentation_id(debit.presentation_id.clone().unwrap());
        self.client.presentations().retry(request).await
    }

    async fn refund(
        &self,
        reference: &str,
        debit: &Presentation,
        value: i64,
    ) -> Called<PaymentOrder> {
        let request = CreateRefundRequest::new(reference, paise(value));
        Ok(self
            .client
            .refunds()
            .create(debit.order_id.clone().unwrap(), request)
            .await?
            .data)
    }
}

fn paise(value: i64) -> Amount {
    Amount::new(MinorUnits(value), "INR")
}

fn plan(frequency: Frequency) -> CreatePlanRequest {
    let end = day("2030-01-01").unwrap();
    CreatePlanRequest::new("Pro", frequency, paise(49_900), paise(99_900), end, "pro")
}

fn monthly() -> CreatePlanRequest {
    plan(Frequency::Month)
}

/// Creates a customer and the plan, and gives the request that joins them.
async fn subscription(
    client: &Client,
    plan: CreatePlanRequest,
) -> Result<CreateSubscriptionRequest> {
    let customer = client
        .customers()
        .create(CreateCustomerRequest::new())
        .await?
        .customer_id
        .unwrap();
    let plan = client.plans().create(plan).await?.plan_id.unwrap();
    let (start, end) = day("2026-01-31").zip(day("2027-01-01")).unwrap();
    Ok(CreateSubscriptionRequest::new(
        "sub",
        plan,
        customer,
        start,
        end,
        IntegrationMode::Redirect,
    ))
}

/// Without `SUBSCRIPTION_`.
fn names(deliveries: &[Delivery]) -> Vec<String> {
    let name = |Delivery { event, .. }: &Delivery| {
        assert!(event.subscription().unwrap().is_some() || event.order().unwrap().is_some());
        event.name().replace("SUBSCRIPTION_", "")
    };
    deliveries.iter().map(name).collect()
}

#[tokio::test]
async fn a_subscription_renews_twice_fails_once_is_refunded_and_is_cancelled() -> Result {
    let (sandbox, client) = pinelabs::start().await;
    let verifier = Verifier::new(sandbox.webhook_key());
    let request = subscription(&client, monthly()).await?;
    let id = client
        .subscriptions()
        .create(request)
        .await?
        .subscription_id
        .unwrap();

    sandbox.authorize(&id)?;
    sandbox.charge(&id)?;
    let renewal = sandbox.charge(&id)?.pop().unwrap();
    assert!(matches!(
        verifier.verify(&renewal.headers, &renewal.body)?,
        Event::SubscriptionCharged(_)
    ));
    let failure = sandbox.fail_charge(&id)?.remove(0);
    let failed = verifier
        .verify(&failure.headers, &failure.body)?
        .order()?
        .unwrap();
    let cause = failed.payments.unwrap().remove(0).error_detail.unwrap();
    assert_eq!(cause.code.unwrap(), "INSUFFICIENT_FUNDS");

    let debits = client
        .presentations()
        .list(&id)
        .await?
        .presentations
        .unwrap();
    let paid = debits[2].order_id.clone().unwrap();
    let refund = client
        .refunds()
        .create(&paid, CreateRefundRequest::new("refund-1", paise(12_000)))
        .await?;
    assert_eq!(
        names(&sandbox.complete_refund(&refund.data.order_id.unwrap())?),
        ["REFUND_PROCESSED"]
    );
    assert_eq!(
        client.orders().get(&paid).await?.data.status,
        Some(OrderStatus::PartiallyRefunded)
    );

    client.subscriptions().cancel(&id).await?;
    assert_eq!(
        client.subscriptions().get(&id).await?.status,
        Some(SubscriptionStatus::Cancelled)
    );
    assert_eq!(names(&sandbox.take_deliveries()), ["PENDING", "CANCELLED"]);
    Ok(())
}
