//! Pine Labs: the money after the subscription, from a failed charge to the settlement.

use billing_clients::pinelabs::types::*;
use billing_clients::pinelabs::webhooks::{Event, Verifier};
use billing_clients::pinelabs::{resources, testing};
use billing_clients::{Error, ErrorKind, MinorUnits, Outcome};
use serde_json::json;

use crate::support::delivery::key;
use crate::support::loopback::{Loopback, query_of};
use crate::support::{Provider, rupees, specs, time};

#[tokio::test]
async fn a_failed_charge_gives_its_cause_and_a_paid_one_is_refunded_in_part() -> Result<(), Error> {
    let (mock, client) = testing::start().await;
    let body = specs::events(Provider::Pinelabs)["PAYMENT_FAILED"].to_string();
    let headers = testing::sign_webhook(&key("secret"), body.as_bytes());

    let event = Verifier::new(key("secret")).verify(&headers, body.as_bytes());
    let failed = event.unwrap().order().unwrap().unwrap();
    let cause = failed.payments.unwrap().remove(0).error_detail.unwrap();
    assert_eq!(cause.code.as_deref(), Some("INSUFFICIENT_FUNDS"));

    let debit = client.presentations().get("presentation_1").await?;
    let paid = client.orders().get(debit.order_id.unwrap()).await?.data;
    assert_eq!(paid.status, Some(OrderStatus::Processed));
    let part = CreateRefundRequest::new("refund-1", Amount::new(MinorUnits(12_025), "INR"));
    let order_id = paid.order_id.unwrap();
    let refund = client.refunds().create(&order_id, part.clone()).await?.data;

    assert_eq!(refund.order_type, Some(OrderType::Refund));
    assert_eq!(refund.parent_order_id, Some(order_id));
    let sent = mock.on::<resources::refunds::CreateCall>().requests();
    assert_eq!(sent[0].body(), part);
    Ok(())
}

#[tokio::test]
async fn a_cancelled_order_is_a_duplicate_only_when_cancelling() {
    let loopback = Loopback::replying([(422, json!({"code": "ORDER_CANCELLED"}))]).await;
    let client = loopback.pinelabs();

    let cancel = client.orders().cancel("order_1").await.unwrap_err();
    let capture = client.orders().capture("order_1", CaptureRequest::new("c"));
    let capture = capture.await.unwrap_err();

    assert_eq!(cancel.kind(), ErrorKind::Duplicate);
    assert_eq!(capture.outcome(), Outcome::NotApplied);
}

#[tokio::test]
async fn settlements_are_streamed_from_page_one_in_rupees() -> Result<(), Error> {
    let page = |utrs: std::ops::Range<u8>| {
        let rows = utrs.map(|utr| json!({"utr_number": utr, "total_amount": 0.96}));
        let rows = Vec::from_iter(rows);
        (200, json!({"data": rows, "total_settlement_count": 20}))
    };
    let loopback = Loopback::replying([page(0..10), page(10..20)]).await;
    let client = loopback.pinelabs();

    let call = client.settlements().list("2027-02-01", "2027-02-28");
    let (mut stream, mut amounts) = (call.stream(), Vec::new());
    while let Some(settlement) = stream.try_next().await? {
        amounts.extend(settlement.total_amount);
    }

    assert_eq!(amounts, [rupees("0.96"); 20]);
    let calls = loopback.calls();
    assert_eq!((calls.len(), &*query_of(&calls[1])["page"]), (2, "2"));
    Ok(())
}

#[tokio::test]
async fn a_settlements_transactions_are_streamed_to_its_last_page() -> Result<(), Error> {
    let page = |number: &str| {
        let pagination = json!({"total_pages": 2, "current_page": number});
        let transactions = json!([{"transaction_id": number}]);
        (
            200,
            json!({"transactions": transactions, "pagination": pagination}),
        )
    };
    let loopback = Loopback::replying([page("1"), page("2")]).await;

    let mut stream = loopback.pinelabs().settlements().get_by_utr("7").stream();
    let mut ids = Vec::new();
    while let Some(transaction) = stream.try_next().await? {
        ids.extend(transaction.transaction_id);
    }

    assert_eq!(ids, ["1", "2"]);
    Ok(())
}

#[test]
fn an_order_in_camel_case_reads_as_one_in_snake_case() {
    let amount = json!({"value": 100, "currency": "INR"});
    let read = |order| serde_json::from_value::<PaymentOrder>(order).unwrap();
    let snake = read(
        json!({"order_amount": amount, "pre_auth": false, "payments": [{
            "payment_amount": amount,
            "payment_option": {"upi_data": {"txn_mode": "INTENT"}},
            "capture_data": [{"capture_amount": amount, "created_at": "2027-02-05T03:30:00Z"}],
        }]}),
    );
    let camel = read(
        json!({"orderAmount": amount, "preAuth": "false", "payments": [{
            "paymentAmount": amount,
            "paymentOption": {"upi_details": {"txnMode": "INTENT"}},
            "captureData": [{"captureAmount": amount, "createdAt": "2027-02-05T03:30:00Z"}],
        }]}),
    );
    assert_eq!(camel, snake);
    assert_eq!(camel.order_amount.unwrap().value, MinorUnits(100));
}

#[test]
fn every_event_gives_its_record_though_its_variant_holds_json() {
    for (name, body) in specs::events(Provider::Pinelabs) {
        let event: Event = serde_json::from_value(body).unwrap();
        let expected = ["SUBSCRIPTION", "CUSTOMER"].map(|kind| name.starts_with(kind));
        let found = [
            event.subscription().unwrap().is_some(),
            event.customer().is_some(),
        ];
        assert_eq!(found, expected, "{name}");
        assert_eq!(event.order().unwrap().is_some(), found == [false; 2]);
    }
}

#[test]
fn a_damaged_order_in_an_event_is_an_error_that_names_the_field() {
    let mut body = specs::events(Provider::Pinelabs)["REFUND_PROCESSED"].clone();
    body["data"]["order_amount"]["value"] = json!("a lot");
    let event: Event = serde_json::from_value(body).unwrap();
    let error = event.order().unwrap_err().to_string();
    assert!(error.contains("order_amount.value"), "{error}");
}

#[test]
fn a_links_expiry_is_read_without_seconds() {
    let link = json!({"expire_by": "2027-02-05T08:29Z"});
    let link: PaymentLink = serde_json::from_value(link).unwrap();
    assert_eq!(link.expire_by, Some(time("2027-02-05T08:29:00Z")));
}

#[test]
fn an_order_keeps_its_fee_its_released_share_and_an_unlisted_instrument() {
    let amount = json!({"value": 57, "currency": "INR"});
    let order = json!({
        "purchase_details": {"split_info": {"split_details": [{"release_amount": amount}]}},
        "payments": [{
            "convenience_fee_breakdown": {"applicable_fee_amount": amount},
            "payment_option": {"card_token_details": {"token": "90210"}},
        }],
    });
    let read: PaymentOrder = serde_json::from_value(order.clone()).unwrap();
    assert_eq!(json!(read), order);
    assert!(!format!("{read:?}").contains("90210"));
}
