//! Replies that a test sets.

use billing_clients::reqwest::Method;
use billing_clients::testing::wiremock::{self, ResponseTemplate, matchers};
use billing_clients::{MinorUnits, Outcome, cashfree, pabbly, pinelabs, razorpay};
use razorpay::resources::plans::{CreateCall, GetCall, ListCall};
use razorpay::testing::example;
use razorpay::types::{CreatePlanRequest, NewItem, Period, Plan, PlanList};

use crate::collect;

fn plan(id: impl ToString) -> Plan {
    let mut plan: Plan = example();
    plan.id = id.to_string();
    plan
}

fn list(plans: impl IntoIterator<Item = Plan>) -> PlanList {
    let mut list: PlanList = example();
    list.items = plans.into_iter().collect();
    list
}

#[tokio::test]
async fn a_typed_reply_keeps_its_amount_exactly() {
    let (mock, client) = cashfree::testing::start().await;
    let mut plan: cashfree::types::PlanEntity = cashfree::testing::example();
    plan.plan_recurring_amount = Some("1234567890123.99".parse().unwrap());
    mock.on::<cashfree::resources::plans::GetCall>()
        .reply(plan.clone());
    assert_eq!(client.plans().get("plan_1").await.unwrap(), plan);
}

#[tokio::test]
async fn a_typed_reply_is_wrapped_in_the_operations_envelope() {
    use pabbly::resources::{invoices, plans};
    let (mock, client) = pabbly::testing::start().await;
    let mut plan: pabbly::types::Plan = pabbly::testing::example();
    plan.id = "mine".into();
    mock.on::<plans::GetCall>().reply(plan.clone());
    let response = client.plans().get("mine").with_response().await.unwrap();
    let body: serde_json::Value = response.json().unwrap();
    assert_eq!(body["status"], "success");
    assert_eq!(body["data"]["id"], "mine");
    assert_eq!(response.into_value(), plan);

    let transactions = vec![pabbly::testing::example()];
    mock.on::<invoices::TransactionsCall>()
        .reply(transactions.clone());
    let call = client.invoices().transactions("invoice_1");
    let response = call.with_response().await.unwrap();
    assert!(response.json::<serde_json::Value>().unwrap()["message"].is_array());
    assert_eq!(response.into_value(), transactions);
}

#[tokio::test]
async fn limited_answers_play_in_order_before_the_standing_one() {
    let (mock, client) = razorpay::testing::start().await;
    let next = async || client.plans().get("plan_1").await.unwrap().id;
    let default = next().await;
    let get = mock.on::<GetCall>();
    get.reply(plan("replaced"));
    get.once().reply(plan("first"));
    get.times(0).reply(plan("never"));
    get.times(2).reply(plan("second"));
    get.reply(plan("standing"));
    for expected in ["first", "second", "second", "standing", "standing"] {
        assert_eq!(next().await, expected);
    }
    get.reset();
    assert_eq!(next().await, default);
    assert_eq!(get.requests().len(), 1);
}

#[tokio::test]
async fn a_reply_can_be_made_from_the_request() {
    let (mock, client) = razorpay::testing::start().await;
    mock.on::<CreateCall>().reply_with(|request| {
        let mut plan = plan("echo");
        plan.item.amount = request.body().item.amount;
        plan
    });
    let item = NewItem::new("Pro", MinorUnits(12_345), "INR");
    let request = CreatePlanRequest::new(Period::Yearly, 1, item);
    let plan = client.plans().create(request).await.unwrap();
    assert_eq!(plan.item.amount, MinorUnits(12_345));
}

#[tokio::test]
async fn a_standing_list_is_served_in_pages_by_offset() {
    let (mock, client) = razorpay::testing::start().await;
    let plans: Vec<_> = (0..20).map(plan).collect();
    mock.on::<ListCall>().reply(list(plans.clone()));
    assert_eq!(collect!(client.plans().list().count(10).stream()), plans);
    assert_eq!(mock.on::<ListCall>().requests().len(), 3);
    let page = client.plans().list().skip(3).count(2).await.unwrap();
    assert_eq!(page.items, plans[3..5]);
}

#[tokio::test]
async fn a_standing_list_is_served_in_pages_counted_from_0_or_1() {
    for first in [0, 1] {
        let (mock, client) = pinelabs::testing::start().await;
        let plans = (0..5).map(|number| serde_json::json!({ "plan_id": number.to_string() }));
        let whole = serde_json::json!({
            "plans": plans.collect::<Vec<_>>(),
            "page": { "number": first, "total_pages": 9 },
        });
        mock.on::<pinelabs::resources::plans::ListCall>()
            .reply(serde_json::from_value(whole).unwrap());
        let plans = collect!(client.plans().list().size(2).stream());
        let ids: String = plans.into_iter().filter_map(|plan| plan.plan_id).collect();
        assert_eq!(ids, "01234");
    }
}

#[tokio::test]
async fn a_limited_list_reply_is_one_page_as_it_is() {
    let (mock, client) = razorpay::testing::start().await;
    let stub = mock.on::<ListCall>().once();
    stub.reply(list([plan(1), plan(2)]));
    stub.reply(list([plan(3)]));
    let plans = collect!(client.plans().list().count(2).stream());
    assert_eq!(plans, [1, 2, 3].map(plan));
}

#[tokio::test]
async fn mocks_share_nothing() {
    let (first, _) = razorpay::testing::start().await;
    let (_, client) = razorpay::testing::start().await;
    first.on::<GetCall>().reply(plan("first"));
    assert_ne!(client.plans().get("plan_1").await.unwrap().id, "first");
    assert!(first.on::<GetCall>().requests().is_empty());
}

#[tokio::test]
async fn an_unlisted_route_is_a_404_that_names_it() {
    let (_, client) = razorpay::testing::start().await;
    let error = client.request(Method::GET, "/transfers").await.unwrap_err();
    assert_eq!(error.status().unwrap(), 404);
    assert_eq!(error.message(), Some("the spec lists no `GET /transfers`"));
}

#[tokio::test]
async fn what_is_mounted_on_the_wiremock_server_comes_first() {
    let (mock, client) = razorpay::testing::start().await;
    wiremock::Mock::given(matchers::path("/plans"))
        .respond_with(ResponseTemplate::new(200).set_body_string("{"))
        .mount(mock.server())
        .await;
    let error = client.plans().create(example()).await.unwrap_err();
    assert_eq!(error.outcome(), Outcome::Applied);
}
