//! Cashfree: the money after the subscription, from a failed charge to the settlement.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use billing_clients::cashfree::types::*;
use billing_clients::cashfree::webhooks::{Event, Verifier};
use billing_clients::cashfree::{Client, Credentials, resources, testing};
use billing_clients::{Error, ErrorKind, FileUpload, Outcome};
use billing_tests::server::{Answer, Fault, Server};
use serde_json::{Value, json};

use crate::support::delivery::{deliver, key};
use crate::support::loopback::Loopback;
use crate::support::{Provider, rupees, specs, time};

/// The example of an event, signed and verified.
fn receive(name: &str) -> Event {
    let body = specs::events(Provider::Cashfree)[name].to_string();
    let headers = testing::sign_webhook(&key("secret"), body.as_bytes());
    let verifier = Verifier::new(key("secret"));
    verifier.verify(&headers, body.as_bytes()).unwrap()
}

#[tokio::test]
async fn a_failed_charge_gives_its_cause_and_a_paid_one_is_refunded_in_part() -> Result<(), Error> {
    let (mock, client) = testing::start().await;

    let Event::SubscriptionPaymentFailed(event) = receive("SUBSCRIPTION_PAYMENT_FAILED") else {
        panic!("another event");
    };
    let cause = event.data.failure_details.unwrap().failure_reason;
    assert_eq!(cause.as_deref(), Some("Balance too low"));

    let paid = client.payments().get("sub_1042", "pay_2027_02").await?;
    assert_eq!(paid.payment_status, Some(PaymentStatus::Success));
    let part = CreateSubscriptionRefundRequest::new("sub_1042", "refund_1", rupees("120.25"))
        .payment_id(paid.payment_id.unwrap());
    let refund = client.refunds().create("sub_1042", part.clone()).await?;

    assert_eq!(refund.refund_amount, Some(rupees("120.25")));
    let sent = mock.on::<resources::refunds::CreateCall>().requests();
    assert_eq!(sent[0].body(), part);
    Ok(())
}

#[tokio::test]
async fn a_failed_order_gives_its_cause_and_a_paid_one_is_refunded_in_part() -> Result<(), Error> {
    let (mock, client) = testing::start().await;

    let Event::PaymentFailedWebhook(event) = receive("PAYMENT_FAILED_WEBHOOK") else {
        panic!("another event");
    };
    let cause = event.data.error_details.unwrap().error_reason;
    assert_eq!(cause.as_deref(), Some("insufficient_funds"));

    let paid = client.order_payments().list("order_1042").await?.remove(0);
    assert_eq!(paid.payment_status, Some(OrderPaymentStatus::Success));
    let part = OrderCreateRefundRequest::new("refund_1", rupees("120.25"));
    let order_id = paid.order_id.unwrap();
    let refund = client.order_refunds().create(&order_id, part).await?;

    assert_eq!(refund.refund_status, Some(OrderRefundStatus::Pending));
    let sent = mock.on::<resources::order_refunds::CreateCall>().requests();
    assert_eq!(sent[0].path_parameter("order_id"), Some("order_1042"));
    assert_eq!(
        sent[0].raw_body(),
        br#"{"refund_amount":120.25,"refund_id":"refund_1"}"#
    );
    Ok(())
}

#[tokio::test]
async fn a_lost_reply_gives_one_refund() -> Result<(), Error> {
    let refunds = Arc::new(Mutex::new(BTreeMap::new()));
    let ledger = Arc::clone(&refunds);
    let server = Server::start(move |request| {
        let key = request.header("x-idempotency-key").unwrap().to_owned();
        let is_new = ledger.lock().unwrap().insert(key, request.json()).is_none();
        let answer = Answer::json(200, &request.json());
        if is_new {
            answer.fault(Fault::Drop)
        } else {
            answer
        }
    })
    .await;
    let client = Client::builder()
        .credentials(Credentials::merchant("id", "secret"))
        .base_url(server.url())
        .retry_backoff(Duration::ZERO, Duration::ZERO)
        .build()?;

    let of_order = OrderCreateRefundRequest::new("refund_1", rupees("1"));
    client.order_refunds().create("order_1", of_order).await?;
    let of_charge = CreateSubscriptionRefundRequest::new("sub_1", "refund_2", rupees("1"));
    client.refunds().create("sub_1", of_charge).await?;

    assert_eq!(server.received().len(), 4);
    assert_eq!(refunds.lock().unwrap().len(), 2);
    Ok(())
}

#[tokio::test]
async fn a_reused_refund_id_is_a_duplicate_though_its_status_is_400() {
    let duplicate = (ErrorKind::Duplicate, Outcome::Unknown);
    let refusal = (ErrorKind::Refused, Outcome::NotApplied);
    #[rustfmt::skip]
    let table = [
        ("refund_id_already_exists", "Taken", duplicate),
        ("refund_id_invalid", "Duplicate Merchant Refund Id", duplicate),
        ("refund_post_failed", "refund_id already exists", duplicate),
        ("refund_id_invalid", "refund_id format not valid", refusal),
    ];
    for (code, message, expected) in table {
        let reply = json!({"code": code, "message": message, "type": "invalid_request_error"});
        let client = Loopback::replying([(400, reply)]).await;
        let request = OrderCreateRefundRequest::new("refund_1", rupees("1"));

        let refund = client.cashfree().order_refunds().create("order_1", request);

        let error = refund.await.unwrap_err();
        assert_eq!((error.kind(), error.outcome()), expected, "{message}");
    }
}

#[tokio::test]
async fn a_lone_settlement_in_place_of_a_page_is_not_streamed_as_an_empty_list() {
    let loopback = Loopback::ok(json!({"cf_settlement_id": "7"})).await;
    let request = FetchSettlementsRequest::new(Pagination::new(10), SettlementFilters::new());
    let list = || loopback.cashfree().settlements().list(request.clone());

    let error = list().stream().try_next().await.unwrap_err();

    assert_eq!(error.kind(), ErrorKind::UnreadableReply);
    assert_eq!(list().await.unwrap().extra["cf_settlement_id"], "7");
}

#[test]
fn a_link_keeps_the_fields_that_only_replies_show() {
    let link = json!({
        "entity": "link", "enable_invoice": false, "thank_you_msg": "Thanks",
        "terms_and_conditions": "None", "customer_details": {"country_code": "+91"},
    });
    let read: LinkEntity = serde_json::from_value(link.clone()).unwrap();
    assert_eq!(json!(read), link);
}

#[tokio::test]
async fn the_three_lists_send_each_cursor_back_in_the_body() {
    let (start, end) = (time("2027-02-01T00:00:00Z"), time("2027-02-02T00:00:00Z"));
    let period = json!({
        "start_date": "2027-02-01T05:30:00+05:30", "end_date": "2027-02-02T05:30:00+05:30",
    });
    let page = |id: u8, cursor: Value| {
        let row = json!({"cf_settlement_id": id, "settlement_details": {"cf_settlement_id": id}});
        (200, json!({"cursor": cursor, "limit": 1, "data": [row]}))
    };
    macro_rules! check {
        ($resource:ident.$method:ident($request:ident, $filters:expr), $id:expr) => {
            let loopback = Loopback::replying([page(1, json!("c1")), page(2, json!(null))]).await;
            let request = $request::new(Pagination::new(1), $filters);
            let mut stream = loopback.cashfree().$resource().$method(request).stream();
            let mut ids = Vec::new();
            while let Some(row) = stream.try_next().await.unwrap() {
                ids.extend($id(row));
            }
            assert_eq!(ids, ["1", "2"]);
            assert_eq!(
                Vec::from_iter(loopback.calls().iter().map(|call| call.json())),
                [
                    json!({"pagination": {"limit": 1}, "filters": period}),
                    json!({"pagination": {"limit": 1, "cursor": "c1"}, "filters": period}),
                ]
            );
        };
    }
    let filters = SettlementFilters::new().start_date(start).end_date(end);
    check!(
        settlements.list(FetchSettlementsRequest, filters.clone()),
        |row: ListedSettlement| row.cf_settlement_id
    );
    check!(
        reconciliation.list_settled(SettlementFetchReconRequest, filters),
        |row: SettledEntry| row.settlement_details?.cf_settlement_id
    );
    check!(
        reconciliation.list(FetchReconRequest, Period::new(start, end)),
        |row: ReconEntry| row.cf_settlement_id
    );
}

#[tokio::test]
async fn evidence_is_uploaded_as_a_file() {
    let loopback = Loopback::ok(json!([])).await;
    let file = FileUpload::new("usage.pdf", "application/pdf", "%PDF");
    let evidence = UploadEvidenceRequest::new(file, "Statement of Service");

    let call = loopback
        .cashfree()
        .disputes()
        .upload_evidence("7", evidence);
    call.await.unwrap();

    let request = loopback.last();
    for part in [
        "name=\"file\"; filename=\"usage.pdf\"\r\nContent-Type: application/pdf\r\n\r\n%PDF\r\n",
        "name=\"doc_type\"\r\n\r\nStatement of Service\r\n",
    ] {
        assert!(request.text().contains(part), "{}", request.text());
    }
}

#[test]
fn a_long_id_a_negative_adjustment_and_a_time_with_a_space_are_exact() {
    let row = r#"{"cf_payment_id": 1234881617186388205, "adjustment": -200.05,
        "dispute_resolved_on": "2027-02-05 12:00:00", "cutomer_details": {"customer_phone": 91}}"#;
    let row: ReconEntry = serde_json::from_str(row).unwrap();
    assert_eq!(row.cf_payment_id.unwrap(), "1234881617186388205");
    assert_eq!(row.adjustment, Some(rupees("-200.05")));
    assert_eq!(row.dispute_resolved_on, Some(time("2027-02-05T06:30:00Z")));
    assert_eq!(row.customer_details.unwrap().customer_phone.unwrap(), "91");
}

#[test]
fn words_for_unset_in_a_time_or_an_amount_do_not_lose_the_row() {
    let row = json!({"settlement_date": "NA", "service_tax": "null,", "payment_details": {
        "payment_time": "null", "payment_group": "UPI",
    }});
    let row: ReconEntry = serde_json::from_value(row).unwrap();
    assert_eq!(
        json!(row),
        json!({"payment_details": {"payment_group": "UPI"}})
    );
}

#[test]
fn a_payment_method_that_is_not_listed_is_kept() {
    let method = json!({"vba_transfer": {"utr": "703700000042"}});
    let read: OrderPaymentMethod = serde_json::from_value(method.clone()).unwrap();
    assert_eq!(json!(read.extra), method);
}

#[test]
fn the_controlled_events_are_known_by_both_their_names() {
    for (part, variant) in [("NOTIFICATION", "Notification"), ("EXECUTION", "Execution")] {
        let name = format!("SUBSCRIPTION_PAYMENT_CONTROLLED_{part}_STATUS");
        let event = deliver(Provider::Cashfree, &json!({"type": name, "data": {}})).unwrap();
        assert_eq!(
            event.variant,
            format!("SubscriptionControlled{variant}Status")
        );
    }
}
