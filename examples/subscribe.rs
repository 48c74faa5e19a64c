//! Creates a plan on Razorpay, subscribes to it, and cancels the subscription.
//!
//! `cargo run --example subscribe` runs against the sandbox, where it also plays the payer and the
//! bank. With `-- --live` it needs `RAZORPAY_KEY_ID` and `RAZORPAY_KEY_SECRET`: use a test key, as a
//! plan cannot be deleted.

use billing_clients::MinorUnits;
use billing_clients::razorpay::Client;
use billing_clients::razorpay::types::{
    CreatePlanRequest, CreateSubscriptionRequest, NewItem, Period, SubscriptionStatus,
};
use billing_examples::{Result, is_live};

async fn subscribe(client: &Client) -> Result<String> {
    let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
    let request = CreatePlanRequest::new(Period::Monthly, 1, item);
    let plan = client.plans().create(request).await?;
    println!("Created {}", plan.id);

    let request = CreateSubscriptionRequest::new(&plan.id).total_count(12);
    let subscription = client.subscriptions().create(request).await?;
    let link = subscription.short_url.ok_or("there is no link to pay at")?;
    println!("Created {}, to be authorised at {link}", subscription.id);
    Ok(subscription.id)
}

async fn show(client: &Client, id: &str) -> Result {
    let found = client.subscriptions().get(id).await?;
    let next = found.charge_at.map_or("none".into(), |at| at.to_string());
    let (status, paid, total) = (found.status, found.paid_count, found.total_count);
    println!("It is {status}, with {paid} of {total} cycles paid. Next charge: {next}");
    Ok(())
}

async fn cancel(client: &Client, id: &str) -> Result {
    let cancelled = client.subscriptions().cancel(id).await?;
    assert_eq!(cancelled.status, SubscriptionStatus::Cancelled);
    show(client, id).await
}

#[tokio::main]
async fn main() -> Result {
    if is_live() {
        let client = Client::from_env()?;
        return cancel(&client, &subscribe(&client).await?).await;
    }

    let (sandbox, client) = billing_sandbox::razorpay::start().await;
    let id = subscribe(&client).await?;
    sandbox.authorize(&id)?;
    show(&client, &id).await?;
    sandbox.charge(&id)?;
    show(&client, &id).await?;
    sandbox.fail_charge(&id)?;
    show(&client, &id).await?;
    cancel(&client, &id).await
}
