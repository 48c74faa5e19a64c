//! Pages through every plan on Razorpay, ten to a request.
//!
//! `cargo run --example list` runs against a mock that holds 25 plans. With `-- --live` it needs
//! `RAZORPAY_KEY_ID` and `RAZORPAY_KEY_SECRET`, and only reads.

use billing_clients::razorpay::resources::plans::ListCall;
use billing_clients::razorpay::types::{Plan, PlanList};
use billing_clients::razorpay::{Client, testing};
use billing_examples::{Result, is_live};

async fn print_plans(client: &Client) -> Result<usize> {
    let mut plans = client.plans().list().count(10).stream();
    let mut count = 0;
    while let Some(plan) = plans.try_next().await? {
        println!("{}: {}, {}", plan.id, plan.item.name, plan.period);
        count += 1;
    }
    println!("{count} plans");
    Ok(count)
}

#[tokio::main]
async fn main() -> Result {
    if is_live() {
        print_plans(&Client::from_env()?).await?;
        return Ok(());
    }

    let (mock, client) = testing::start().await;
    let mut list: PlanList = testing::example();
    list.items = (1..=25).map(numbered_plan).collect();
    mock.on::<ListCall>().reply(list);

    assert_eq!(print_plans(&client).await?, 25);
    assert_eq!(mock.on::<ListCall>().requests().len(), 3);
    Ok(())
}

fn numbered_plan(number: u32) -> Plan {
    let mut plan: Plan = testing::example();
    plan.id = format!("plan_{number}");
    plan
}
