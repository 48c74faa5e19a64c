//! Built, and never run, to time a rebuild. The release has all of these calls.

use billing_clients::razorpay::Client;
use billing_clients::razorpay::types::*;
use billing_clients::{Error, MinorUnits};

#[tokio::main]
async fn main() -> Result<(), Error> {
    let client = Client::from_env()?;
    let item = || NewItem::new("Pro", MinorUnits(69_900), "INR");

    let plans = client.plans();
    let plan = CreatePlanRequest::new(Period::Monthly, 1, item());
    dbg!(plans.create(plan).await?);
    dbg!(plans.get("plan_1").await?);
    dbg!(plans.list().await?);

    let customers = client.customers();
    let change = UpdateCustomerRequest::new();
    dbg!(customers.create(CreateCustomerRequest::new()).await?);
    dbg!(customers.get("cust_1").await?);
    dbg!(customers.update("cust_1", change).await?);
    dbg!(customers.list().await?);

    let subscriptions = client.subscriptions();
    let subscription = CreateSubscriptionRequest::new("plan_1");
    let change = UpdateSubscriptionRequest::new();
    dbg!(subscriptions.create(subscription).await?);
    dbg!(subscriptions.get("sub_1").await?);
    dbg!(subscriptions.update("sub_1", change).await?);
    dbg!(subscriptions.pending_update("sub_1").await?);
    dbg!(subscriptions.cancel_update("sub_1").await?);
    dbg!(subscriptions.pause("sub_1").await?);
    dbg!(subscriptions.resume("sub_1").await?);
    dbg!(subscriptions.cancel("sub_1").await?);
    dbg!(subscriptions.list().await?);

    let addons = client.addons();
    let addon = CreateAddonRequest::new(item());
    dbg!(addons.create("sub_1", addon).await?);
    dbg!(addons.get("ao_1").await?);
    dbg!(addons.list().await?);

    dbg!(client.invoices().list().await?);
    Ok(())
}
