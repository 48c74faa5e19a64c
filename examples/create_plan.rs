//! Creates a monthly plan of 699 rupees with each provider.
//!
//! `cargo run --example create_plan` runs against mocks, which reply with their own example plans.
//! With `-- --live` it needs the variables of all four providers, and creates real plans.

use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::{MajorUnits, MinorUnits, cashfree, pabbly, pinelabs, razorpay};
use billing_examples::{Result, is_live};

#[tokio::main]
async fn main() -> Result {
    let (cashfree, pabbly, pinelabs, razorpay) = if is_live() {
        (
            cashfree::Client::from_env()?,
            pabbly::Client::from_env()?,
            pinelabs::Client::from_env()?,
            razorpay::Client::from_env()?,
        )
    } else {
        (
            cashfree::testing::Mock::start().await.client(),
            pabbly::testing::Mock::start().await.client(),
            pinelabs::testing::Mock::start().await.client(),
            razorpay::testing::Mock::start().await.client(),
        )
    };

    let key = format!("pro-{}", Timestamp::now().as_second());
    println!("Cashfree:  {}", on_cashfree(&cashfree, &key).await?);
    println!("Pabbly:    {}", on_pabbly(&pabbly, &key).await?);
    println!("Pine Labs: {}", on_pinelabs(&pinelabs, &key).await?);
    println!("Razorpay:  {}", on_razorpay(&razorpay, &key).await?);
    Ok(())
}

/// Cashfree counts in rupees, and takes the plan's id from you.
async fn on_cashfree(client: &cashfree::Client, key: &str) -> Result<String> {
    use cashfree::types::{CreatePlanRequest, IntervalType, PlanType};

    let price: MajorUnits = "699".parse()?;
    let request = CreatePlanRequest::new(key, "Pro", PlanType::Periodic, price)
        .plan_currency("INR")
        .plan_recurring_amount(price)
        .plan_intervals(1)
        .plan_interval_type(IntervalType::Month);
    let plan = client.plans().create(request).await?;
    Ok(plan.plan_id.ok_or("Cashfree gave no plan id")?)
}

/// Pabbly counts in rupees, and each plan belongs to a product: here, the account's first.
async fn on_pabbly(client: &pabbly::Client, key: &str) -> Result<String> {
    use pabbly::types::{BillingCycle, BillingPeriod, CreatePlanRequest, PlanType};

    let product = client.products().list().stream().try_next().await?;
    let product = product.ok_or("create a product on Pabbly first")?;
    let request = CreatePlanRequest::new(product.id, "Pro", key, "INR", BillingCycle::Lifetime)
        .plan_type(PlanType::FlatFee)
        .price("699".parse()?)
        .billing_period(BillingPeriod::Month)
        .billing_period_num(1);
    Ok(client.plans().create(request).await?.id)
}

/// Pine Labs counts in paise, and each plan has an end.
async fn on_pinelabs(client: &pinelabs::Client, key: &str) -> Result<String> {
    use pinelabs::types::{Amount, CreatePlanRequest, Frequency};

    let price = Amount::new(MinorUnits(69_900), "INR");
    let end = Timestamp::now() + (365 * 24).hours();
    let request = CreatePlanRequest::new("Pro", Frequency::Month, price.clone(), price, end, key);
    let plan = client.plans().create(request).await?;
    Ok(plan.plan_id.ok_or("Pine Labs gave no plan id")?)
}

/// Razorpay counts in paise.
async fn on_razorpay(client: &razorpay::Client, key: &str) -> Result<String> {
    use razorpay::types::{CreatePlanRequest, NewItem, Period};

    let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
    let request = CreatePlanRequest::new(Period::Monthly, 1, item).notes([("key", key)]);
    Ok(client.plans().create(request).await?.id)
}
