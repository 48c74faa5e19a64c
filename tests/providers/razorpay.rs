//! Razorpay: creating a plan, and where its documents and its wire disagree.

use std::collections::BTreeMap;

use billing_clients::razorpay::types::*;
use billing_clients::{Error, ErrorKind, MinorUnits, Outcome};
use serde_json::{Value, json};

use crate::support::loopback::Loopback;
use crate::support::time;

fn plan_reply() -> Value {
    json!({
        "id": "plan_1", "entity": "plan", "period": "monthly", "interval": 1, "created_at": 1_798_761_600,
        "item": {"id": "item_1", "name": "Pro", "amount": 69_900, "currency": "INR", "description": null},
        "notes": {"tier": "pro"},
    })
}

async fn plan_with(pointer: &str, key: &str, value: Value) -> Plan {
    let mut reply = plan_reply();
    reply.pointer_mut(pointer).unwrap()[key] = value;
    Loopback::ok(reply)
        .await
        .razorpay()
        .plans()
        .get("plan_1")
        .await
        .unwrap()
}

fn subscription_reply() -> Value {
    json!({
        "id": "sub_1", "plan_id": "plan_1", "status": "paused", "quantity": 1, "total_count": 12,
        "paid_count": 2, "remaining_count": 10, "created_at": 1_798_761_600, "notes": [],
        "charge_at": null, "start_at": null, "end_at": null, "expire_by": null, "short_url": null,
        "has_scheduled_changes": false, "change_scheduled_at": 1_798_848_000,
    })
}

#[tokio::test]
async fn a_plan_is_created_and_then_found_in_the_stream() -> Result<(), Error> {
    let page = json!({"entity": "collection", "count": 1, "items": [plan_reply()]});
    let loopback = Loopback::replying([(200, plan_reply()), (200, page)]).await;
    let client = loopback.razorpay();

    let request = CreatePlanRequest::new(
        Period::Monthly,
        1,
        NewItem::new("Pro", MinorUnits(69_900), "INR"),
    )
    .notes([("tier", "pro")]);
    let plan = client.plans().create(request).await?;

    let mut listed = Vec::new();
    let mut plans = client.plans().list().count(100).stream();
    while let Some(plan) = plans.try_next().await? {
        listed.push(plan);
    }

    let [create, list] = &loopback.calls()[..] else {
        panic!("not two requests");
    };
    assert_eq!(
        (create.method.as_str(), create.path()),
        ("POST", "/v1/plans")
    );
    assert_eq!(
        create.header("authorization"),
        Some("Basic dGhlLWlkOnRoZS1zZWNyZXQ=")
    );
    assert_eq!(
        create.text(),
        r#"{"period":"monthly","interval":1,"item":{"name":"Pro","amount":69900,"currency":"INR"},"notes":{"tier":"pro"}}"#
    );
    assert!(
        list.target.starts_with("/v1/plans?count=100"),
        "{}",
        list.target
    );
    assert_eq!(
        (plan.item.amount, plan.created_at),
        (MinorUnits(69_900), time("2027-01-01T00:00:00Z"))
    );
    assert_eq!(listed, [plan]);
    Ok(())
}

#[tokio::test]
async fn notes_may_be_an_empty_array_or_hold_numbers() {
    assert_eq!(
        plan_with("", "notes", json!([])).await.notes,
        Some(BTreeMap::new())
    );
    assert_eq!(
        plan_with("", "notes", json!({"seats": 5}))
            .await
            .notes
            .unwrap()["seats"],
        "5"
    );
}

#[tokio::test]
async fn a_reply_may_have_a_quarterly_period_a_long_id_or_no_currency() {
    assert_eq!(
        plan_with("", "period", json!("quarterly")).await.period,
        Period::Quarterly
    );
    assert_eq!(
        plan_with("", "id", json!("p".repeat(30))).await.id.len(),
        30
    );
    assert_eq!(
        plan_with("/item", "currency", json!(""))
            .await
            .item
            .currency,
        ""
    );
}

#[tokio::test]
async fn tax_fields_of_unknown_type_take_numbers_and_any_string() {
    for key in ["unit", "hsn_code", "sac_code", "tax_rate"] {
        for (value, text) in [(json!(18.5), "18.5"), (json!("18%"), "18%")] {
            let plan = plan_with("/item", key, value).await;
            assert_eq!(json!(plan.item)[key], text);
        }
    }
}

#[tokio::test]
async fn a_subscription_may_be_paused_and_have_null_times() {
    let loopback = Loopback::ok(subscription_reply()).await;

    let subscription = loopback
        .razorpay()
        .subscriptions()
        .get("sub_1")
        .await
        .unwrap();

    assert_eq!(subscription.status, SubscriptionStatus::Paused);
    let times = [
        subscription.charge_at,
        subscription.start_at,
        subscription.end_at,
        subscription.expire_by,
    ];
    assert_eq!((times, subscription.short_url), ([None; 4], None));
    assert_eq!(
        subscription.change_scheduled_at,
        Some(time("2027-01-02T00:00:00Z"))
    );
    assert_eq!(subscription.remaining_count, Some(10));
}

#[tokio::test]
async fn upfront_charges_are_an_array_and_times_are_unix_seconds() {
    let loopback = Loopback::ok(subscription_reply()).await;
    let setup = UpfrontCharge::new(NewItem::new("Setup", MinorUnits(1999), "INR"));
    let request = CreateSubscriptionRequest::new("plan_00000000000001")
        .total_count(12)
        .start_at(time("2027-01-01T00:00:00Z"))
        .addons([setup]);

    loopback
        .razorpay()
        .subscriptions()
        .create(request)
        .await
        .unwrap();

    assert_eq!(
        loopback.last().json(),
        json!({
            "plan_id": "plan_00000000000001", "total_count": 12, "start_at": 1_798_761_600,
            "addons": [{"item": {"name": "Setup", "amount": 1999, "currency": "INR"}}],
        })
    );
}

#[tokio::test]
async fn fail_existing_is_sent_as_a_string() {
    let loopback = Loopback::ok(json!({"id": "cust_1", "created_at ": 1})).await;
    let request = CreateCustomerRequest::new().fail_existing(OnDuplicate::ReturnExisting);

    loopback
        .razorpay()
        .customers()
        .create(request)
        .await
        .unwrap();

    assert_eq!(loopback.last().text(), r#"{"fail_existing":"0"}"#);
}

#[tokio::test]
async fn deleting_an_addon_accepts_an_empty_array() {
    let loopback = Loopback::ok(json!([])).await;
    loopback.razorpay().addons().delete("ao_1").await.unwrap();
    assert_eq!(loopback.last().method, "DELETE");
}

#[tokio::test]
async fn an_invoice_address_is_an_object_or_null() {
    let details = json!({"billing_address": {"city": "Pune"}, "shipping_address": null});
    let invoice = json!({"id": "inv_1", "status": "issued", "customer_details": details});
    let loopback = Loopback::ok(json!({"count": 1, "items": [invoice]})).await;

    let mut page = loopback
        .razorpay()
        .invoices()
        .list()
        .subscription_id("sub_1")
        .await
        .unwrap();

    let customer = page.items.remove(0).customer_details.unwrap();
    assert_eq!(
        customer.billing_address.unwrap().city.as_deref(),
        Some("Pune")
    );
    assert_eq!(customer.shipping_address, None);
}

#[tokio::test]
async fn a_missing_record_is_a_400_and_a_missing_route_has_no_error_member() {
    let no_record = json!({"error": {"code": "BAD_REQUEST_ERROR", "description": "No such id"}});
    for (status, body, code, message) in [
        (400, no_record, Some("BAD_REQUEST_ERROR"), "No such id"),
        (404, json!({"message": "No route"}), None, "No route"),
    ] {
        let loopback = Loopback::replying([(status, body)]).await;
        let error = loopback
            .razorpay()
            .subscriptions()
            .get("sub_1")
            .await
            .unwrap_err();
        assert_eq!(
            (error.kind(), error.outcome()),
            (ErrorKind::Refused, Outcome::NotApplied)
        );
        assert_eq!((error.code(), error.message()), (code, Some(message)));
    }
}
