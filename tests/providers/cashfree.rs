//! Cashfree: creating a plan, the upload, and where its documents and its wire disagree.

use billing_clients::cashfree::types::*;
use billing_clients::cashfree::{Client, Credentials};
use billing_clients::{ErrorKind, FileUpload, Outcome};
use serde_json::{Value, json};

use crate::support::loopback::Loopback;
use crate::support::{rupees, time};

fn monthly_plan() -> CreatePlanRequest {
    CreatePlanRequest::new("pro", "Pro", PlanType::Periodic, rupees("100"))
        .plan_recurring_amount(rupees("19.99"))
        .plan_intervals(1)
        .plan_interval_type(IntervalType::Month)
}

async fn subscription_from(reply: Value) -> SubscriptionEntity {
    let loopback = Loopback::ok(reply).await;
    loopback
        .cashfree()
        .subscriptions()
        .get("sub_1")
        .await
        .unwrap()
}

#[tokio::test]
async fn a_plan_is_created_with_exact_rupees() {
    let reply = json!({"plan_id": "pro", "plan_recurring_amount": 19.99, "plan_status": "ACTIVE"});
    let loopback = Loopback::ok(reply).await;

    let plan = loopback
        .cashfree()
        .plans()
        .create(monthly_plan())
        .await
        .unwrap();

    let request = loopback.last();
    assert_eq!(
        (request.method.as_str(), request.path()),
        ("POST", "/pg/plans")
    );
    assert_eq!(
        request.text(),
        concat!(
            r#"{"plan_id":"pro","plan_name":"Pro","plan_type":"PERIODIC","plan_recurring_amount":19.99,"#,
            r#""plan_max_amount":100,"plan_intervals":1,"plan_interval_type":"MONTH"}"#,
        )
    );
    assert_eq!(plan.plan_recurring_amount, Some(rupees("19.99")));
    assert_eq!(plan.plan_status, Some(PlanStatus::Active));
}

#[tokio::test]
async fn each_credential_sends_its_own_pair_of_headers_and_no_other() {
    let loopback = Loopback::ok(json!({})).await;
    for (credentials, expected) in [
        (
            Credentials::merchant("a", "b"),
            ["x-client-id=a", "x-client-secret=b"],
        ),
        (
            Credentials::partner("a", "b"),
            ["x-client-id=a", "x-partner-apikey=b"],
        ),
        (
            Credentials::signature("a", "b"),
            ["x-client-id=a", "x-client-signature=b"],
        ),
        (
            Credentials::partner_merchant("a", "b"),
            ["x-partner-apikey=b", "x-partner-merchantid=a"],
        ),
    ] {
        let builder = Client::builder().credentials(credentials);
        let client = builder.base_url(loopback.server.url()).build().unwrap();
        client.plans().create(monthly_plan()).await.unwrap();

        let mut sent: Vec<_> = (loopback.last().headers.iter())
            .filter(|(name, _)| name.starts_with("x-client") || name.starts_with("x-partner"))
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        sent.sort();
        assert_eq!(sent, expected);
    }
}

#[tokio::test]
async fn a_reused_key_is_a_duplicate_that_carries_the_code_the_typed_body_and_the_callers_key() {
    let reply =
        json!({"message": "Key reused", "code": "request_invalid", "type": "idempotency_error"});
    let loopback = Loopback::replying([(422, reply)]).await;

    let call = loopback.cashfree().plans().create(monthly_plan());
    let error = call.idempotency_key("key-1").await.unwrap_err();

    assert_eq!(loopback.last().header("x-idempotency-key"), Some("key-1"));
    assert_eq!(
        (error.kind(), error.outcome()),
        (ErrorKind::Duplicate, Outcome::Unknown)
    );
    assert_eq!(
        (error.code(), error.idempotency_key()),
        (Some("request_invalid"), Some("key-1"))
    );
    let body: ApiError = error.typed_body().unwrap();
    assert_eq!(body.error_type, Some(ErrorType::IdempotencyError));
}

#[tokio::test]
async fn a_plan_name_over_40_characters_is_not_sent() {
    let loopback = Loopback::ok(json!({})).await;
    let mut plan = monthly_plan();
    plan.plan_name = "p".repeat(41);

    let error = loopback.cashfree().plans().create(plan).await.unwrap_err();

    assert!(error.to_string().contains("plan_name"), "{error}");
    assert!(loopback.calls().is_empty());
}

#[tokio::test]
async fn a_mandate_form_is_uploaded_as_multipart() {
    let loopback = Loopback::ok(json!({"authorization_status": "PENDING"})).await;
    let image = b"\xff\xd8\r\n--\x00\xff\xd9";
    let file = FileUpload::new("form.jpg", "image/jpeg", &image[..]);
    let form = UploadPnachImageRequest::new(file, "auth_1", DocumentAction::SubmitDocument);

    let result = loopback
        .cashfree()
        .payments()
        .upload_document("auth_1", form)
        .await
        .unwrap();

    let request = loopback.last();
    let content_type = request.header("content-type").unwrap();
    let boundary = content_type
        .strip_prefix("multipart/form-data; boundary=")
        .unwrap();
    let part = format!("--{boundary}\r\nContent-Disposition: form-data; name=");
    let before =
        format!("{part}\"file\"; filename=\"form.jpg\"\r\nContent-Type: image/jpeg\r\n\r\n");
    let after = format!(
        "\r\n{part}\"payment_id\"\r\n\r\nauth_1\r\n{part}\"action\"\r\n\r\nSUBMIT_DOCUMENT\r\n--{boundary}--\r\n"
    );
    assert_eq!(request.path(), "/pg/subscriptions/pay/documents/auth_1");
    assert_eq!(
        request.body,
        [before.as_bytes(), image, after.as_bytes()].concat()
    );
    assert_eq!(
        result.authorization_status,
        Some(AuthorizationStatus::Pending)
    );
}

#[tokio::test]
async fn an_upload_repeated_with_its_key_has_the_same_bytes() {
    let loopback = Loopback::ok(json!({})).await;
    for _ in 0..2 {
        let file = FileUpload::new("form.jpg", "image/jpeg", "scan");
        let form = UploadPnachImageRequest::new(file, "auth_1", DocumentAction::SubmitDocument);
        let upload = loopback
            .cashfree()
            .payments()
            .upload_document("auth_1", form);
        upload.idempotency_key("key_1").await.unwrap();
    }
    let [first, again] = &loopback.calls()[..] else {
        panic!("expected two calls");
    };
    assert_eq!(first.header("content-type"), again.header("content-type"));
    assert_eq!(first.text(), again.text());
}

#[tokio::test]
async fn authorization_details_are_read_in_both_spellings() {
    for key in ["authorization_details", "authorisation_details"] {
        let subscription = subscription_from(json!({key: {"authorization_amount": 1}})).await;
        let details = subscription.authorization_details.expect(key);
        assert_eq!(details.authorization_amount, Some(rupees("1")));
    }
}

#[tokio::test]
async fn a_payment_method_is_sent_wrapped_in_its_name() {
    let loopback = Loopback::ok(json!({})).await;
    let upi = CreateSubscriptionPaymentRequestUpi::new().channel(PaymentChannel::Link);
    let payment = CreateSubscriptionPaymentRequest::new("sub_1", "auth_1", PaymentType::Auth);

    loopback
        .cashfree()
        .payments()
        .create(payment.payment_method(upi))
        .await
        .unwrap();

    assert_eq!(
        loopback.last().json()["payment_method"],
        json!({"upi": {"channel": "link"}})
    );
}

#[tokio::test]
async fn eligibility_is_a_bare_array() {
    let loopback = Loopback::ok(json!([{"eligibility": true, "entity_value": "upi"}])).await;
    let query = SubscriptionEligibilityRequest::new(EligibilityQueries::new("sub_1"));

    let methods = loopback
        .cashfree()
        .eligibility()
        .payment_methods(query)
        .await
        .unwrap();

    assert_eq!(methods[0].entity_value, Some(PaymentMethodType::Upi));
}

#[tokio::test]
async fn an_authorized_method_is_a_name_an_object_or_null() {
    let method_from = async |method: Value| {
        let reply = json!({"authorization_details": {"payment_method": method}});
        subscription_from(reply)
            .await
            .authorization_details
            .unwrap()
            .payment_method
    };
    assert_eq!(method_from(json!(null)).await, None);
    assert_eq!(
        method_from(json!("NPCI_SBC")).await,
        Some(PaymentInstrument::Name("NPCI_SBC".into()))
    );
    let card = method_from(json!({"card": {"card_network": "visa", "channel": null}})).await;
    let Some(PaymentInstrument::Card(card)) = card else {
        panic!("{card:?}");
    };
    assert_eq!(card.card_network.as_deref(), Some("visa"));
}

#[tokio::test]
async fn null_empty_text_and_zero_are_unset_in_times_and_zero_stays_in_counts() {
    let subscription = subscription_from(json!({
        "subscription_first_charge_time": "", "subscription_expiry_time": 0, "next_schedule_date": null,
        "plan_details": {"plan_interval_type": "", "plan_status": null, "plan_intervals": 0},
    }))
    .await;

    assert_eq!(subscription.subscription_first_charge_time, None);
    assert_eq!(subscription.subscription_expiry_time, None);
    assert_eq!(subscription.next_schedule_date, None);
    let plan = subscription.plan_details.unwrap();
    assert_eq!(
        (
            plan.plan_interval_type,
            plan.plan_status,
            plan.plan_intervals
        ),
        (None, None, Some(0))
    );
}

#[tokio::test]
async fn every_form_of_time_is_read_and_one_with_no_offset_is_in_ist() {
    for text in [
        "2027-02-05T00:00:00+05:30",
        "2027-02-05T00:00:00+0530",
        "2027-02-04T18:30:00+00:00",
        "2027-02-05T00:00:00",
        "2027-02-05",
    ] {
        let subscription = subscription_from(json!({"subscription_expiry_time": text})).await;
        assert_eq!(
            subscription.subscription_expiry_time,
            Some(time("2027-02-04T18:30:00Z")),
            "{text}"
        );
    }
}

#[tokio::test]
async fn an_inline_plan_takes_plan_amount_and_times_are_sent_in_ist() {
    let loopback = Loopback::ok(json!({})).await;
    let customer = SubscriptionCustomerDetails::new("payer@example.com", "9000000000");
    let plan = PlanDetails::new().plan_amount(rupees("499.50"));
    let request = CreateSubscriptionRequest::new("sub_1", customer, plan)
        .subscription_expiry_time(time("2028-12-31T20:00:00Z"));

    loopback
        .cashfree()
        .subscriptions()
        .create(request)
        .await
        .unwrap();

    let sent = loopback.last().json();
    assert_eq!(sent["plan_details"], json!({"plan_amount": 499.5}));
    assert_eq!(
        sent["subscription_expiry_time"],
        "2029-01-01T01:30:00+05:30"
    );
}

#[tokio::test]
async fn a_refund_sends_cf_payment_id_as_an_exact_number_and_reads_it_as_text() {
    let loopback = Loopback::ok(json!({"cf_payment_id": "9007199254740993"})).await;
    let request = CreateSubscriptionRefundRequest::new("sub_1", "refund_1", rupees("167772.17"))
        .cf_payment_id(9_007_199_254_740_993);

    let refund = loopback
        .cashfree()
        .refunds()
        .create("sub_1", request)
        .await
        .unwrap();

    let request = loopback.last();
    assert!(
        request
            .text()
            .contains(r#""cf_payment_id":9007199254740993"#)
    );
    assert!(request.text().contains(r#""refund_amount":167772.17"#));
    assert_eq!(refund.cf_payment_id.as_deref(), Some("9007199254740993"));
}

#[tokio::test]
async fn managing_a_subscription_repeats_its_id_and_nests_the_new_plan() {
    let loopback = Loopback::ok(json!({})).await;
    let change = ManageSubscriptionRequest::new("sub 1", SubscriptionAction::ChangePlan)
        .action_details(SubscriptionActionDetails::new().plan_id("max"));

    loopback
        .cashfree()
        .subscriptions()
        .manage("sub 1", change)
        .await
        .unwrap();

    let request = loopback.last();
    assert_eq!(request.path(), "/pg/subscriptions/sub%201/manage");
    assert_eq!(
        request.json(),
        json!({"subscription_id": "sub 1", "action": "CHANGE_PLAN", "action_details": {"plan_id": "max"}})
    );
}

#[tokio::test]
async fn a_channel_in_another_case_and_any_redirect_payload_are_kept() {
    let payload = json!({"links": {"app": "upi://mandate"}, "amount": "1.00"});
    let loopback = Loopback::ok(json!({"channel": "COLLECT", "data": {"payload": payload}})).await;
    let request = CreateSubscriptionPaymentRequest::new("sub_1", "auth_1", PaymentType::Auth);

    let payment = loopback
        .cashfree()
        .payments()
        .create(request)
        .await
        .unwrap();

    assert_eq!(
        payment.channel,
        Some(PaymentChannel::Unlisted("COLLECT".into()))
    );
    assert_eq!(payment.data.unwrap().payload, Some(payload));
}
