//! Pabbly: creating a plan, its envelope, and where its documents and its wire disagree.

use billing_clients::pabbly::types::*;
use billing_clients::rust_decimal::Decimal;
use billing_clients::{ErrorKind, Outcome};
use serde_json::{Value, json};

use crate::support::loopback::Loopback;
use crate::support::operation::Input;
use crate::support::{Provider, rupees, specs};
use crate::table;

async fn succeeding_with(data: Value) -> Loopback {
    Loopback::ok(json!({"status": "success", "message": "Done", "data": data})).await
}

fn failure(message: &str) -> Value {
    json!({"status": "error", "message": message})
}

fn bare_plan() -> CreatePlanRequest {
    CreatePlanRequest::new("prod_1", "Pro", "pro", "INR", BillingCycle::Lifetime)
}

#[tokio::test]
async fn a_plan_is_created_with_an_exact_price_and_quoted_counts_and_flags() {
    let loopback =
        succeeding_with(json!({"id": "plan_1", "price": 19.99, "plan_active": "true"})).await;
    let request = bare_plan()
        .billing_period(BillingPeriod::Month)
        .billing_period_num(1)
        .price(rupees("19.99"))
        .plan_active(true);

    let plan = loopback.pabbly().plans().create(request).await.unwrap();

    let request = loopback.last();
    assert_eq!(
        (request.method.as_str(), request.path()),
        ("POST", "/api/v1/plan/create")
    );
    assert_eq!(
        request.header("authorization"),
        Some("Basic dGhlLWlkOnRoZS1zZWNyZXQ=")
    );
    assert_eq!(
        request.text(),
        concat!(
            r#"{"product_id":"prod_1","plan_name":"Pro","plan_code":"pro","currency_code":"INR","#,
            r#""billing_cycle":"lifetime","billing_period":"m","billing_period_num":"1","#,
            r#""price":19.99,"plan_active":"true"}"#,
        )
    );
    assert_eq!(
        (plan.price, plan.plan_active),
        (Some(rupees("19.99")), Some(true))
    );
}

#[tokio::test]
async fn tiers_and_gateways_are_arrays_and_tier_prices_are_strings() {
    let loopback = succeeding_with(json!({"id": "plan_1"})).await;
    let tiers = [
        NewTier::new(1, rupees("19.99")).ending_unit(10),
        NewTier::new(11, rupees("15")),
    ];
    let request = bare_plan()
        .tiers(tiers)
        .gateways_array(["gw_1"])
        .trial_amount(rupees("1.5"));

    loopback.pabbly().plans().create(request).await.unwrap();

    let sent = loopback.last().json();
    assert_eq!(
        sent["tiers"],
        json!([
            {"starting_unit": "1", "ending_unit": "10", "price": "19.99"},
            {"starting_unit": "11", "price": "15"},
        ])
    );
    assert_eq!(
        (&sent["gateways_array"], &sent["trial_amount"]),
        (&json!(["gw_1"]), &json!("1.5"))
    );
}

#[tokio::test]
async fn an_error_is_an_error_in_either_envelope_and_under_any_status() {
    for (status, body, kind) in [
        (200, failure("Not so"), ErrorKind::Refused),
        (400, failure("Not so"), ErrorKind::Refused),
        (403, failure("Not so"), ErrorKind::Unauthorized),
        (
            200,
            json!({"success": false, "error": "Not so"}),
            ErrorKind::Refused,
        ),
        (
            401,
            json!({"success": false, "error": "Not so"}),
            ErrorKind::Unauthorized,
        ),
    ] {
        let loopback = Loopback::replying([(status, body)]).await;
        let error = loopback
            .pabbly()
            .plans()
            .create(bare_plan())
            .await
            .unwrap_err();
        assert_eq!((error.kind(), error.outcome()), (kind, Outcome::NotApplied));
        assert_eq!(
            (error.status().unwrap().as_u16(), error.message()),
            (status, Some("Not so"))
        );
    }
}

#[tokio::test]
async fn success_is_read_in_the_guides_envelope_too() {
    let loopback = Loopback::ok(json!({"success": true, "data": {"id": "cus_1"}})).await;
    assert_eq!(
        loopback.pabbly().customers().get("cus_1").await.unwrap().id,
        "cus_1"
    );
}

#[tokio::test]
async fn nothing_found_is_an_empty_list_and_only_for_a_list() {
    for (status, message) in [(200, "No Invoice found"), (400, "no data FOUND")] {
        let loopback = Loopback::replying([(status, failure(message))]).await;
        let client = loopback.pabbly();
        assert_eq!(client.invoices().list().await.unwrap(), []);
        assert_eq!(client.invoices().transactions("inv_1").await.unwrap(), []);
        assert_eq!(
            client.invoices().list().stream().try_next().await.unwrap(),
            None
        );
        assert_eq!(
            client.invoices().get("inv_1").await.unwrap_err().message(),
            Some(message)
        );
    }
    let loopback = Loopback::ok(failure("Invalid product")).await;
    assert_eq!(
        loopback
            .pabbly()
            .invoices()
            .list()
            .await
            .unwrap_err()
            .kind(),
        ErrorKind::Refused
    );
}

#[tokio::test]
async fn a_lists_data_may_be_null_or_a_lone_object() {
    for (data, length) in [(json!(null), 0), (json!({"id": "prod_1"}), 1)] {
        let products = succeeding_with(data)
            .await
            .pabbly()
            .products()
            .list()
            .await
            .unwrap();
        assert_eq!(products.len(), length);
    }
}

#[tokio::test]
async fn an_invoices_transactions_come_in_message() {
    let reply = json!({"status": "success", "message": [{"id": "txn_1", "amount": 1.5}]});
    let loopback = Loopback::ok(reply).await;
    let transactions = loopback
        .pabbly()
        .invoices()
        .transactions("inv_1")
        .await
        .unwrap();
    assert_eq!(transactions[0].amount, Some(rupees("1.5")));
}

#[tokio::test]
async fn failed_means_success_only_when_recording_a_failure() {
    let reply =
        json!({"status": "failed", "message": "Failed", "data": {"invoice": {"id": "inv_1"}}});
    let loopback = Loopback::ok(reply).await;
    let client = loopback.pabbly();

    let recorded = client
        .invoices()
        .record_failure("inv_1", RecordFailureRequest::new("Declined"));
    assert_eq!(recorded.await.unwrap().invoice.unwrap().id, "inv_1");

    let paid = client
        .invoices()
        .record_payment("inv_1", RecordPaymentRequest::new("cash"));
    assert_eq!(paid.await.unwrap_err().outcome(), Outcome::Unknown);
}

#[tokio::test]
async fn amounts_and_counts_are_read_from_numbers_strings_and_blanks() {
    for (price, cycles, expected) in [
        (json!(999.98), json!(2), (Some(rupees("999.98")), Some(2))),
        (json!("50"), json!("2"), (Some(rupees("50")), Some(2))),
        (json!(""), json!(""), (None, None)),
        (json!(null), json!(null), (None, None)),
    ] {
        let data = json!({"id": "plan_1", "price": price, "trial_amount": price, "billing_cycle_num": cycles});
        let plan = succeeding_with(data)
            .await
            .pabbly()
            .plans()
            .get("plan_1")
            .await
            .unwrap();
        assert_eq!((plan.price, plan.billing_cycle_num), expected);
        assert_eq!(plan.trial_amount, plan.price);
    }
}

#[tokio::test]
async fn updates_and_cancellation_send_the_strings_that_their_pages_show() {
    let loopback = succeeding_with(json!({"id": "1"})).await;
    let client = loopback.pabbly();

    let plan = UpdatePlanRequest::new("prod_1", "Pro", "pro")
        .price(rupees("19.99"))
        .trial_period(7);
    client.plans().update("plan_1", plan).await.unwrap();
    let sent = loopback.last().json();
    assert_eq!(
        (&sent["price"], &sent["trial_period"]),
        (&json!("19.99"), &json!("7"))
    );

    let customer = UpdateCustomerRequest::new().enable_portal(Toggle::Yes);
    client.customers().update("cus_1", customer).await.unwrap();
    assert_eq!(loopback.last().text(), r#"{"enable_portal":"yes"}"#);

    client
        .subscriptions()
        .cancel("sub_1", CancelSubscriptionRequest::new(false))
        .await
        .unwrap();
    assert_eq!(loopback.last().text(), r#"{"cancel_at_end":"false"}"#);

    let coupon = CreateCouponRequest::new().discount(Decimal::new(125, 1));
    client.coupons().create("prod_1", coupon).await.unwrap();
    assert_eq!(loopback.last().text(), r#"{"discount":"12.5"}"#);
}

#[tokio::test]
async fn an_addons_status_is_a_boolean_or_any_string() {
    for (status, expected) in [
        (json!(true), AddonStatus::Active),
        (json!("true"), AddonStatus::Active),
        (json!(false), AddonStatus::Inactive),
        (json!("archived"), AddonStatus::Unlisted("archived".into())),
    ] {
        let loopback =
            succeeding_with(json!([{"id": "1", "status": status, "associate_plans": "all"}])).await;
        let addon = loopback
            .pabbly()
            .addons()
            .list("prod_1")
            .await
            .unwrap()
            .remove(0);
        assert_eq!(
            (addon.status, addon.associate_plans),
            (Some(expected), Some(AddonPlanScope::All))
        );
    }
}

#[tokio::test]
async fn a_write_whose_reply_is_not_published_needs_neither_data_nor_an_id() {
    for reply in [
        json!({"status": "success"}),
        json!({"status": "success", "data": {"ok": 1}}),
    ] {
        let loopback = Loopback::ok(reply).await;
        let examples = specs::operations(Provider::Pabbly);
        for name in [
            "products.create",
            "plans.update",
            "customers.update",
            "subscriptions.create",
            "subscriptions.change_plan",
            "coupons.create",
            "addons.create",
        ] {
            let operation = table::find(Provider::Pabbly, name).unwrap();
            let mut input = Input::default();
            for argument in operation.arguments {
                input.set(argument, "1");
            }
            input.set("body", examples[name].request.clone());
            (operation.call)(&loopback, &input).await.expect(name);
        }
    }
}

#[tokio::test]
async fn an_invoice_keeps_its_number_apart_from_its_id_and_may_have_an_empty_customer() {
    let loopback = succeeding_with(json!({
        "id": "inv_1", "invoice_id": "INV-5", "plan_id": ["plan_1"], "customer": {},
        "payment_term": "custom", "due_date": "",
        "subscription": {"id": "sub_1", "payment_terms": "", "quantity": "1", "setup_fee": null},
    }))
    .await;

    let invoice = loopback.pabbly().invoices().get("INV-5").await.unwrap();

    assert_eq!(
        (invoice.id.as_str(), invoice.invoice_number.as_deref()),
        ("inv_1", Some("INV-5"))
    );
    assert_eq!(invoice.plan_ids.unwrap(), ["plan_1"]);
    assert_eq!(
        (invoice.payment_term, invoice.due_date),
        (Some(PaymentTerm::Custom), None)
    );
    assert_eq!(invoice.customer.unwrap().id, None);
    let subscription = invoice.subscription.unwrap();
    assert_eq!(
        (subscription.payment_terms, subscription.quantity),
        (None, Some(1))
    );
}
