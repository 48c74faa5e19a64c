//! Reading back what was sent, and which operation it went to.

use billing_clients::reqwest::Method;
use billing_clients::{FileUpload, cashfree, pabbly, razorpay};
use razorpay::resources::{plans, subscriptions};

#[tokio::test]
async fn a_json_body_reads_back_equal() {
    let (mock, client) = cashfree::testing::start().await;
    let mut sent: cashfree::types::CreatePlanRequest = cashfree::testing::example();
    sent.plan_max_amount = "19.99".parse().unwrap();
    client.plans().create(sent.clone()).await.unwrap();
    let request = &mock
        .on::<cashfree::resources::plans::CreateCall>()
        .requests()[0];
    assert_eq!(request.body(), sent);
    let text = str::from_utf8(request.raw_body()).unwrap();
    assert!(text.contains(r#""plan_max_amount":19.99"#));
}

#[tokio::test]
async fn cashfree_is_sent_whole_seconds() {
    let (mock, client) = cashfree::testing::start().await;
    let mut sent: cashfree::types::CreateSubscriptionRequest = cashfree::testing::example();
    sent.subscription_expiry_time = "2030-01-01T00:00:00.987654321Z".parse().ok();
    client.subscriptions().create(sent).await.unwrap();
    let create = mock.on::<cashfree::resources::subscriptions::CreateCall>();
    let body: serde_json::Value = serde_json::from_slice(create.requests()[0].raw_body()).unwrap();
    assert_eq!(
        body["subscription_expiry_time"],
        "2030-01-01T05:30:00+05:30"
    );
}

#[tokio::test]
async fn a_multipart_body_reads_back_with_its_file() {
    let (mock, client) = cashfree::testing::start().await;
    let mut sent: cashfree::types::UploadPnachImageRequest = cashfree::testing::example();
    let bytes = b"\xff\x00\r\n\r\n--\r\n".as_slice();
    sent.file = FileUpload::new("a \"signed\" form.jpg", "image/jpeg", bytes);
    let call = client.payments().upload_document("pay_1", sent.clone());
    call.await.unwrap();
    let upload = mock.on::<cashfree::resources::payments::UploadDocumentCall>();
    assert_eq!(upload.requests()[0].body(), sent);
}

#[tokio::test]
async fn parameters_and_headers_read_back_decoded() {
    let (mock, client) = razorpay::testing::start().await;
    let call = client.plans().get("a/b c+é").header("X-Trace", "7");
    call.await.unwrap();
    let request = &mock.on::<plans::GetCall>().requests()[0];
    assert_eq!(request.path_parameter("plan_id"), Some("a/b c+é"));
    assert_eq!(request.header("x-trace"), Some("7"));
    assert!(!format!("{request:?}").contains("Basic"));

    let call = client.subscriptions().list().plan_id("a&b=c+d");
    call.await.unwrap();
    let request = &mock.on::<subscriptions::ListCall>().requests()[0];
    assert_eq!(request.query_parameter("plan_id"), Some("a&b=c+d"));
    assert_eq!(request.query_parameter("skip"), None);
}

#[tokio::test]
async fn a_body_that_was_left_out_has_no_field_set() {
    let (mock, client) = razorpay::testing::start().await;
    client.subscriptions().cancel("sub_1").await.unwrap();
    let body = mock.on::<subscriptions::CancelCall>().requests()[0].body();
    assert_eq!(body, razorpay::types::CancelSubscriptionRequest::new());
}

#[tokio::test]
#[should_panic(expected = "could not read the body of plans.create: `interval`")]
async fn an_unreadable_body_fails_the_test_and_names_the_field() {
    let (mock, client) = razorpay::testing::start().await;
    let call = client.plans().create(razorpay::testing::example());
    call.body_field("interval", "often").await.unwrap();
    mock.on::<plans::CreateCall>().requests()[0].body();
}

#[tokio::test]
async fn the_earliest_literal_segment_wins_an_overlap() {
    use pabbly::resources::subscriptions::{ActivateTrialCall, CancelCall};
    let (mock, client) = pabbly::testing::start().await;
    // Fits both `/subscription/activatetrial/{id}` and `/subscription/{id}/cancel`.
    let call = client.request(Method::POST, "/subscription/activatetrial/cancel");
    call.await.unwrap();
    assert_eq!(mock.on::<ActivateTrialCall>().requests().len(), 1);
    assert!(mock.on::<CancelCall>().requests().is_empty());
}
