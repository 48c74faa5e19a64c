//! Example values.

use billing_clients::razorpay::testing::{self, example};
use billing_clients::razorpay::types::{CreatePlanRequest, Item, Period, Plan, Subscription};

#[tokio::test]
async fn an_example_is_what_a_fetch_gives_by_default() {
    let (_, client) = testing::start().await;
    let plan = client.plans().get("plan_1").await.unwrap();
    assert!(plan.id.starts_with("plan_"), "it is the spec's example");
    assert_eq!(example::<Plan>(), plan);
    let subscription = client.subscriptions().get("sub_1").await.unwrap();
    assert_eq!(example::<Subscription>(), subscription);
}

#[test]
fn a_nested_type_is_found_inside_the_specs_examples() {
    assert!(example::<Item>().id.starts_with("item_"));
}

#[test]
fn a_type_with_no_example_is_made_up_of_listed_values() {
    let request: CreatePlanRequest = example();
    assert_eq!(request.period, Period::Daily);
    assert_eq!(request.item.name, "example");
    assert_eq!(example::<Vec<Period>>(), [Period::Daily]);
}
