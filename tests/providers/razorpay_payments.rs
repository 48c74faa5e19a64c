//! Razorpay: the money after the subscription, from a failed charge to the settlement.

use billing_clients::jiff::Timestamp;
use billing_clients::razorpay::signatures::{verify_order_checkout, verify_payment_link_callback};
use billing_clients::razorpay::types::*;
use billing_clients::razorpay::webhooks::{Event, Verifier};
use billing_clients::razorpay::{Client, Credentials, resources, testing};
use billing_clients::{Error, ErrorKind, FileUpload, MinorUnits, Outcome, SignatureError};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::support::delivery::key;
use crate::support::loopback::Loopback;
use crate::support::{Provider, specs};

fn reply_of(operation: &str) -> Value {
    specs::operations(Provider::Razorpay)[operation]
        .reply
        .clone()
}

/// An operation's example, read with some members replaced.
fn read_with<T: DeserializeOwned>(operation: &str, members: &Value) -> T {
    let mut reply = reply_of(operation);
    for (name, value) in members.as_object().unwrap() {
        reply[name] = value.clone();
    }
    serde_json::from_value(reply).unwrap()
}

#[tokio::test]
async fn a_failed_charge_gives_its_cause_and_a_paid_one_is_refunded_in_part() -> Result<(), Error> {
    let (mock, client) = testing::start().await;
    let body = specs::events(Provider::Razorpay)["payment.failed"].to_string();
    let headers = testing::sign_webhook(&key("secret"), body.as_bytes());

    let event = Verifier::new(key("secret")).verify(&headers, body.as_bytes());
    let Ok(Event::PaymentFailed(event)) = event else {
        panic!("{event:?}");
    };
    let failed = event.payload.payment.entity;
    assert_eq!(failed.error_reason.as_deref(), Some("insufficient_funds"));
    assert_eq!(failed.error_source, Some(ErrorSource::Customer));

    let paid = client.payments().get("pay_Qk7Xb8Gn1Ac4Em").await?;
    assert_eq!(paid.status, Some(PaymentStatus::Captured));
    let part = CreateRefundRequest::new().amount(MinorUnits(20_000));
    let refund = client.refunds().create(&paid.id, part).await?;

    assert_eq!(refund.amount, MinorUnits(20_000));
    let sent = mock.on::<resources::refunds::CreateCall>().requests();
    assert_eq!(sent[0].path_parameter("payment_id"), Some(&*paid.id));
    assert_eq!(sent[0].raw_body(), br#"{"amount":20000}"#);
    Ok(())
}

#[tokio::test]
async fn each_refund_has_its_own_key_in_the_form_that_razorpay_takes() {
    let loopback = Loopback::ok(reply_of("refunds.create")).await;
    let client = loopback.razorpay();

    for _ in 0..2 {
        let whole = CreateRefundRequest::new();
        client.refunds().create("pay_1", whole).await.unwrap();
    }

    let calls = loopback.calls();
    let keys = [0, 1].map(|call| calls[call].header("x-refund-idempotency").unwrap());
    assert_ne!(keys[0], keys[1]);
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    assert!(keys[0].len() >= 10 && keys[0].chars().all(is_allowed));
    assert_eq!(calls[0].text(), "{}");
}

#[tokio::test]
async fn partners_send_a_bearer_token_or_name_the_merchant() {
    for (credentials, authorization, account) in [
        (Credentials::bearer("the-token"), "Bearer the-token", None),
        (
            Credentials::partner("id", "secret", "acc_1"),
            "Basic aWQ6c2VjcmV0",
            Some("acc_1"),
        ),
    ] {
        let loopback = Loopback::ok(reply_of("payments.get")).await;
        let builder = Client::builder().credentials(credentials);
        let client = builder.base_url(loopback.server.url()).build().unwrap();

        client.payments().get("pay_1").await.unwrap();

        let request = loopback.last();
        assert_eq!(request.header("authorization"), Some(authorization));
        assert_eq!(request.header("x-razorpay-account"), account);
    }
}

#[test]
fn an_order_signs_its_own_id_before_the_payments() {
    const RIGHT: &str = "3265c56f876ed42c11f0004d4016230223fffcf8fc32bc3f4b3949d15bebef3b";
    const SWAPPED: &str = "96421621b73f4a1c553566649aaf7a16568c0424cacaa393f2d3ae777bbefae3";
    let (order, payment) = ("order_00000000000001", "pay_00000000000001");
    let verify =
        |signature| verify_order_checkout(&key("test_key_secret"), order, payment, signature);
    assert_eq!(verify(RIGHT), Ok(()));
    assert_eq!(verify(SWAPPED), Err(SignatureError::Mismatch));
}

#[test]
fn a_link_callback_signs_its_status_and_even_an_empty_reference() {
    const WITH: &str = "7d8f095fa766b74b2672122008dc10b62447b28d8c0cd8aa0229da358d73562b";
    const WITHOUT: &str = "9e5c1dd6fe2127e8d6e10311b8c50664934c2f0db0e77377001c2a4c7a37e729";
    let (key, link, payment) = (
        key("test_key_secret"),
        "plink_00000000000001",
        "pay_00000000000001",
    );
    let verify = |reference, status, signature| {
        verify_payment_link_callback(&key, link, reference, status, payment, signature)
    };
    assert_eq!(verify("ref-1", "paid", WITH), Ok(()));
    assert_eq!(verify("", "paid", WITHOUT), Ok(()));
    assert_eq!(
        verify("ref-1", "partially_paid", WITH),
        Err(SignatureError::Mismatch)
    );
}

#[tokio::test]
async fn each_expansion_is_a_parameter_of_its_own() {
    let loopback = Loopback::ok(reply_of("payments.get")).await;
    let both = [PaymentExpansion::Card, PaymentExpansion::Emi];

    loopback
        .razorpay()
        .payments()
        .get("pay_1")
        .expand(both)
        .await
        .unwrap();

    let target = loopback.last().target.replace("%5B%5D", "[]");
    assert_eq!(target, "/v1/payments/pay_1?expand[]=card&expand[]=emi");
}

#[tokio::test]
async fn the_recon_stream_asks_for_a_two_digit_month_and_a_thousand_rows() {
    let loopback = Loopback::ok(reply_of("settlements.recon")).await;
    let mut rows = loopback
        .razorpay()
        .settlements()
        .recon(2027, Month::June)
        .stream();

    let row = rows.try_next().await.unwrap().unwrap();

    assert_eq!(row.credit, MinorUnits(68_250));
    let target = loopback.last().target;
    assert!(
        target.contains("?year=2027&month=06&") && target.contains("count=1000"),
        "{target}"
    );
}

#[tokio::test]
async fn evidence_is_uploaded_as_a_file_with_its_purpose() {
    let loopback = Loopback::ok(reply_of("documents.create")).await;
    let file = FileUpload::new("usage.pdf", "application/pdf", "%PDF");
    let request = CreateDocumentRequest::new(file, DocumentPurpose::DisputeEvidence);

    loopback
        .razorpay()
        .documents()
        .create(request)
        .await
        .unwrap();

    let body = loopback.last().text().to_owned();
    for part in [
        "name=\"file\"; filename=\"usage.pdf\"\r\nContent-Type: application/pdf\r\n\r\n%PDF\r\n",
        "name=\"purpose\"\r\n\r\ndispute_evidence\r\n",
    ] {
        assert!(body.contains(part), "{body}");
    }
}

#[test]
fn an_orders_offers_are_ids_a_collection_or_an_empty_object() {
    let offers = |offers| read_with::<Order>("orders.get", &json!({ "offers": offers })).offers;
    assert_eq!(
        offers(json!(["offer_1"])),
        Some(OrderOffers::Ids(vec!["offer_1".into()]))
    );
    for (json, count) in [
        (json!({"count": 1, "items": [{"id": "offer_1"}]}), Some(1)),
        (json!({}), None),
    ] {
        assert!(matches!(offers(json), Some(OrderOffers::Collection(list)) if list.count == count));
    }
}

#[test]
fn an_order_keeps_its_undocumented_members_out_of_debug() {
    let order: Order = read_with("orders.get", &json!({"account_number": "90210"}));
    assert_eq!(order.extra["account_number"], "90210");
    assert!(!format!("{order:?}").contains("90210"));
}

#[test]
fn a_link_may_have_arrays_for_objects_a_quoted_flag_and_zero_for_a_time() {
    let odd =
        json!({"customer": [], "reminders": [], "notes": [], "upi_link": "true", "expire_by": 0});
    let link: PaymentLink = read_with("payment_links.get", &odd);
    assert_eq!(link.customer, Some(LinkCustomer::new()));
    assert_eq!(link.upi_link, Some(true));
    assert_eq!(link.expire_by, Some(Timestamp::UNIX_EPOCH));
}

#[test]
fn a_token_hides_its_account_and_reads_a_quoted_expiry() {
    let instruments = json!({
        "card": {"expiry_month": "01", "expiry_year": "2099"},
        "bank_details": {"account_number": "90210"},
    });
    let token: Token = read_with("tokens.get", &instruments);
    assert!(!format!("{token:?}").contains("90210"));
    let card = token.card.unwrap();
    assert_eq!((card.expiry_month, card.expiry_year), (Some(1), Some(2099)));
}

#[test]
fn a_foreign_payment_keeps_the_currency_that_it_settles_in_and_its_times() {
    let members = json!({
        "currency": "USD", "base_amount": 83_000, "base_currency": "INR",
        "captured_at": 1_800_000_000, "late_authorized": true,
    });
    let payment: Payment = read_with("payments.get", &members);
    assert_eq!(payment.base_currency.as_deref(), Some("INR"));
    assert_eq!(payment.captured_at.unwrap().as_second(), 1_800_000_000);
    assert_eq!(payment.late_authorized, Some(true));
}

#[tokio::test]
async fn a_second_capture_and_a_reused_link_reference_are_duplicates() {
    let refusing = |description| {
        let error = json!({"code": "BAD_REQUEST_ERROR", "description": description});
        Loopback::replying([(400, json!({ "error": error }))])
    };
    let captured = refusing("This payment has already been captured").await;
    let taken = refusing("payment link with given reference_id: r1 already exists.").await;
    let capture = CapturePaymentRequest::new(MinorUnits(100), "INR");
    let link = CreatePaymentLinkRequest::new(MinorUnits(100)).reference_id("r1");

    let capture = captured.razorpay().payments().capture("pay_1", capture);
    let link = taken.razorpay().payment_links().create(link);

    for error in [capture.await.unwrap_err(), link.await.unwrap_err()] {
        assert_eq!(
            (error.kind(), error.outcome()),
            (ErrorKind::Duplicate, Outcome::Unknown)
        );
    }
}
