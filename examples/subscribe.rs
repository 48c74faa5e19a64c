//! Creates a plan on Razorpay, subscribes to it, and cancels the subscription.
//!
//! `cargo run --example subscribe` runs against the mock. With `-- --live` it needs
//! `RAZORPAY_KEY_ID` and `RAZORPAY_KEY_SECRET`: use a test key, as a plan cannot be deleted.

use billing_clients::MinorUnits;
use billing_clients::razorpay::types::{
    CreatePlanRequest, CreateSubscriptionRequest, NewItem, Period, SubscriptionStatus,
};
use billing_clients::razorpay::{Client, testing};
use billing_examples::{Result, is_live};

#[tokio::main]
async fn main() -> Result {
    let client = if is_live() {
        Client::from_env()?
    } else {
        testing::Mock::start().await.client()
    };

    let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
    let request = CreatePlanRequest::new(Period::Monthly, 1, item);
    let plan = client.plans().create(request).await?;
    println!("Created {}", plan.id);

    let request = CreateSubscriptionRequest::new(&plan.id).total_count(12);
    let subscription = client.subscriptions().create(request).await?;
    assert_eq!(subscription.plan_id, plan.id);
    let link = subscription.short_url.ok_or("there is no link to pay at")?;
    println!("Created {}, to be authorised at {link}", subscription.id);

    let cancelled = client.subscriptions().cancel(&subscription.id).await?;
    assert_eq!(cancelled.status, SubscriptionStatus::Cancelled);
    println!("Cancelled {}", cancelled.id);
    Ok(())
}
