//! Creates a plan on Razorpay once, even if the reply is lost.
//!
//! After a timeout the plan may or may not exist, and sending the call again could make a second.
//! So the plan carries a key of ours, by which it can be found.
//!
//! `cargo run --example recover` runs against a mock that times out. With `-- --live` it needs
//! `RAZORPAY_KEY_ID` and `RAZORPAY_KEY_SECRET`: use a test key, as a plan cannot be deleted.

use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::razorpay::resources::plans::{CreateCall, ListCall};
use billing_clients::razorpay::types::{CreatePlanRequest, NewItem, Period, Plan, PlanList};
use billing_clients::razorpay::{Client, testing};
use billing_clients::testing::Fault;
use billing_clients::{MinorUnits, Outcome};
use billing_examples::{Result, is_live};

async fn create_once(client: &Client, key: &str) -> Result<Plan> {
    // Early enough to allow for the two clocks' difference.
    let since = Timestamp::now() - 10.minutes();
    let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
    let request = CreatePlanRequest::new(Period::Monthly, 1, item).notes([("key", key)]);

    let error = match client.plans().create(request).await {
        Ok(plan) => return Ok(plan),
        Err(error) => error,
    };
    match error.outcome() {
        Outcome::NotApplied => Err(error.into()),
        Outcome::Applied | Outcome::Unknown => {
            println!("{error}");
            // Not found is no proof: the request may still be on its way. Look again later.
            find(client, key, since).await?.ok_or_else(|| error.into())
        }
    }
}

async fn find(client: &Client, key: &str, since: Timestamp) -> Result<Option<Plan>> {
    let mut plans = client.plans().list().from(since).stream();
    while let Some(plan) = plans.try_next().await? {
        let noted = plan.notes.as_ref().and_then(|notes| notes.get("key"));
        if noted.is_some_and(|noted| noted == key) {
            return Ok(Some(plan));
        }
    }
    Ok(None)
}

#[tokio::main]
async fn main() -> Result {
    // A real program stores its key first, so that it can also recover from a crash.
    let key = format!("pro-{}", Timestamp::now().as_millisecond());
    if is_live() {
        let plan = create_once(&Client::from_env()?, &key).await?;
        println!("Created {}", plan.id);
        return Ok(());
    }

    // The mock acts as if the plan was made and the reply never came.
    let (mock, client) = testing::start().await;
    let mut made: Plan = testing::example();
    made.id = "plan_recovered".into();
    made.notes = Some([("key".into(), key.clone())].into());
    let mut list: PlanList = testing::example();
    list.items.push(made);
    mock.on::<CreateCall>().inject(Fault::Timeout);
    mock.on::<ListCall>().reply(list);

    let plan = create_once(&client, &key).await?;
    assert_eq!(plan.id, "plan_recovered");
    assert_eq!(mock.on::<CreateCall>().requests().len(), 1);
    println!("Found {}, and sent the create only once", plan.id);
    Ok(())
}
