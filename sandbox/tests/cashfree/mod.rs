//! Cashfree's sandbox.

mod lifecycle;
mod random;
mod records;

use billing_clients::cashfree::Client;
use billing_clients::cashfree::types::*;
use billing_clients::cashfree::webhooks::{Event, Verifier};
use billing_clients::jiff::Timestamp;
use billing_clients::{Error, MajorUnits};
use billing_sandbox::cashfree::{self, Delivery, Sandbox};

use crate::Result;

const ID: &str = "sub_1";

type Called<T> = std::result::Result<T, Error>;

/// A sandbox with the subscription [`ID`].
struct Scene {
    sandbox: Sandbox,
    client: Client,
}

impl Scene {
    async fn with(
        plan: CreatePlanRequest,
        shape: impl FnOnce(CreateSubscriptionRequest) -> CreateSubscriptionRequest,
    ) -> Result<Self> {
        let (sandbox, client) = cashfree::start().await;
        client.plans().create(plan).await?;
        client.subscriptions().create(shape(subscription())).await?;
        Ok(Self { sandbox, client })
    }

    async fn on(plan: CreatePlanRequest) -> Result<Self> {
        Self::with(plan, |request| request).await
    }

    async fn active(plan: CreatePlanRequest) -> Result<Self> {
        let scene = Self::on(plan).await?;
        scene.sandbox.authorize(ID)?;
        Ok(scene)
    }

    async fn get(&self) -> Result<SubscriptionEntity> {
        Ok(self.client.subscriptions().get(ID).await?)
    }

    async fn status(&self) -> Result<SubscriptionStatus> {
        Ok(self.get().await?.subscription_status.unwrap())
    }

    async fn last_payment(&self) -> Result<SubscriptionPaymentEntity> {
        Ok(self.client.payments().list(ID).await?.pop().unwrap())
    }

    async fn manage(&self, action: SubscriptionAction) -> Called<SubscriptionEntity> {
        self.manage_with(action, SubscriptionActionDetails::new())
            .await
    }

    async fn manage_with(
        &self,
        action: SubscriptionAction,
        details: SubscriptionActionDetails,
    ) -> Called<SubscriptionEntity> {
        let request = ManageSubscriptionRequest::new(ID, action).action_details(details);
        self.client.subscriptions().manage(ID, request).await
    }

    async fn activate(&self, next: Timestamp) -> Called<SubscriptionEntity> {
        let details = SubscriptionActionDetails::new().next_scheduled_time(next);
        self.manage_with(SubscriptionAction::Activate, details)
            .await
    }

    async fn raise(
        &self,
        id: &str,
        amount: &str,
        due: Timestamp,
    ) -> Called<CreateSubscriptionPaymentResponse> {
        let request = CreateSubscriptionPaymentRequest::new(ID, id, PaymentType::Charge);
        let request = request
            .payment_amount(rupees(amount))
            .payment_schedule_date(due);
        self.client.payments().create(request).await
    }

    async fn refund(
        &self,
        id: &str,
        payment_id: &str,
        amount: &str,
    ) -> Called<SubscriptionPaymentRefundEntity> {
        let request = CreateSubscriptionRefundRequest::new(ID, id, rupees(amount));
        self.client
            .refunds()
            .create(ID, request.payment_id(payment_id))
            .await
    }
}

fn rupees(amount: &str) -> MajorUnits {
    amount.parse().unwrap()
}

fn on_demand() -> CreatePlanRequest {
    CreatePlanRequest::new("pro", "Pro", PlanType::OnDemand, rupees("999"))
}

fn monthly() -> CreatePlanRequest {
    CreatePlanRequest::new("pro", "Pro", PlanType::Periodic, rupees("999"))
        .plan_recurring_amount(rupees("499.50"))
        .plan_intervals(1)
        .plan_interval_type(IntervalType::Month)
}

fn subscription() -> CreateSubscriptionRequest {
    let customer = SubscriptionCustomerDetails::new("payer@example.com", "9000000000");
    CreateSubscriptionRequest::new(ID, customer, PlanDetails::new().plan_id("pro"))
}

/// Without `SUBSCRIPTION_`.
fn names(deliveries: &[Delivery]) -> Vec<String> {
    let name = |delivery: &Delivery| {
        assert!(
            !matches!(delivery.event, Event::Unlisted(_)),
            "{delivery:?}"
        );
        delivery.event.name().replace("SUBSCRIPTION_", "")
    };
    deliveries.iter().map(name).collect()
}

#[tokio::test]
async fn a_subscription_renews_twice_fails_once_is_refunded_and_is_cancelled() -> Result {
    let (sandbox, client) = cashfree::start().await;
    let verifier = Verifier::new(sandbox.webhook_key());
    client.plans().create(monthly()).await?;
    client.subscriptions().create(subscription()).await?;

    sandbox.authorize(ID)?;
    sandbox.charge(ID)?;
    let renewal = sandbox.charge(ID)?.pop().unwrap();
    let Event::SubscriptionPaymentSuccess(paid) =
        verifier.verify(&renewal.headers, &renewal.body)?
    else {
        panic!("{renewal:?}");
    };
    let failure = sandbox.fail_charge(ID)?.pop().unwrap();
    let Event::SubscriptionPaymentFailed(failed) =
        verifier.verify(&failure.headers, &failure.body)?
    else {
        panic!("{failure:?}");
    };
    assert_eq!(
        failed.data.failure_details.unwrap().failure_reason.unwrap(),
        "Insufficient funds"
    );

    let part = CreateSubscriptionRefundRequest::new(ID, "refund_1", rupees("120.25"));
    client
        .refunds()
        .create(ID, part.payment_id(paid.data.payment_id.unwrap()))
        .await?;
    assert_eq!(
        names(&sandbox.complete_refund("refund_1")?),
        ["REFUND_STATUS"]
    );
    assert_eq!(
        client.refunds().get(ID, "refund_1").await?.refund_status,
        Some(RefundStatus::Success)
    );

    let cancel = ManageSubscriptionRequest::new(ID, SubscriptionAction::Cancel);
    let ended = client.subscriptions().manage(ID, cancel).await?;
    assert_eq!(
        ended.subscription_status,
        Some(SubscriptionStatus::Cancelled)
    );
    assert_eq!(names(&sandbox.take_deliveries()), ["STATUS_CHANGED"]);
    Ok(())
}
