//! Deliveries that are properly signed, as typed events.

use billing_clients::WebhookError;
use serde_json::json;

use crate::support::delivery::{self, deliver};
use crate::support::{Provider, assert_no_problems, specs};

#[test]
fn every_event_in_the_specs_gives_its_variant_with_all_its_fields() {
    let mut problems = Vec::new();
    let counts = Provider::ALL.map(|provider| {
        let events = specs::events(provider);
        for (name, body) in &events {
            let found = delivery::problems(provider, name, body);
            problems.extend(found.iter().map(|problem| format!("{name}: {problem}")));
        }
        events.len()
    });
    assert_no_problems(&problems);
    assert_eq!(counts, [24, 10, 22, 43]);
}

#[test]
fn an_unknown_event_is_kept_whole() {
    for (provider, field) in [
        (Provider::Cashfree, "type"),
        (Provider::Pabbly, "event_type"),
        (Provider::Pinelabs, "event_type"),
        (Provider::Razorpay, "event"),
    ] {
        let body = json!({field: "something.new", "data": {"amount": 19.99, "id": null}});
        let event = deliver(provider, &body).unwrap();
        assert_eq!((event.variant.as_str(), event.json), ("Unlisted", body));
    }
}

#[test]
fn a_damaged_known_event_is_an_error_that_names_the_field() {
    for (provider, name, pointer) in [
        (
            Provider::Cashfree,
            "SUBSCRIPTION_PAYMENT_SUCCESS",
            "/data/payment_amount",
        ),
        (Provider::Pabbly, "invoice_create", "/data/amount"),
        (
            Provider::Pinelabs,
            "SUBSCRIPTION_CHARGED",
            "/data/subscription/plan_details/amount/value",
        ),
        (
            Provider::Razorpay,
            "subscription.charged",
            "/payload/payment/entity/amount",
        ),
    ] {
        let mut body = specs::events(provider)[name].clone();
        *body.pointer_mut(pointer).expect(pointer) = json!("a lot");
        let Err(WebhookError::Unreadable(cause)) = deliver(provider, &body) else {
            panic!("{name} was not refused as unreadable");
        };
        assert!(cause.contains(&pointer[1..].replace('/', ".")), "{cause}");
    }
}

#[test]
fn a_body_that_is_no_object_is_an_error() {
    for provider in Provider::ALL {
        let result = deliver(provider, &json!([]));
        assert!(
            matches!(result, Err(WebhookError::Unreadable(_))),
            "{result:?}"
        );
    }
}

#[test]
fn cashfree_status_change_is_known_by_both_its_names() {
    for name in ["SUBSCRIPTION_STATUS_CHANGED", "SUBSCRIPTION_STATUS_CHANGE"] {
        let body = json!({"type": name, "data": {}});
        let event = deliver(Provider::Cashfree, &body).unwrap();
        assert_eq!(
            (event.variant.as_str(), event.json),
            ("SubscriptionStatusChanged", body)
        );
    }
}

#[test]
fn cashfree_payloads_of_version_2023_08_01_lose_nothing() {
    let payment = json!({"type": "SUBSCRIPTION_PAYMENT_FAILED", "data": {
        "payment_type": "DEBIT_CARD",
        "payment_schedule_date": "2027-02-05",
        "failureDetails": {"failureReason": "Insufficient funds"},
        "authorization_details": {
            "authorizationAmount": 1, "authorizationAmountRefund": true,
            "authorizationReference": "ref_1", "authorizationTime": "2027-01-04T11:20:00",
            "authorizationStatus": "ACTIVE", "approveByTime": "2027-01-05T11:20:00",
            "paymentId": "auth_1", "paymentMethod": "NPCI_SBC", "instrumentId": "ins_1",
        },
    }});
    let name = "SUBSCRIPTION_PAYMENT_FAILED";
    assert_no_problems(&delivery::problems(Provider::Cashfree, name, &payment));

    let refund = json!({"type": "SUBSCRIPTION_REFUND_STATUS", "data": {
        "payment_gateway_details": {"gateway_refund_id": "r_1"}, "failure_details": null,
    }});
    let data = &deliver(Provider::Cashfree, &refund).unwrap().json["data"];
    assert_eq!(data["refund_gateway_details"]["gateway_refund_id"], "r_1");
}

#[test]
fn razorpay_event_keeps_a_misplaced_time_an_unlisted_payment_and_captured_as_text() {
    let mut body = specs::events(Provider::Razorpay)["subscription.charged"].clone();
    body["payload"]["created_at"] = body["created_at"].take();
    body["contains"] = json!(["subscription"]);
    body["payload"]["payment"]["entity"]["captured"] = json!("1");
    let payload = &deliver(Provider::Razorpay, &body).unwrap().json["payload"];
    assert!(payload["created_at"].is_i64());
    assert_eq!(payload["payment"]["entity"]["captured"], true);
}
