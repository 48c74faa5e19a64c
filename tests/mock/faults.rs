//! Provider errors and injected faults.

use std::time::Duration;

use billing_clients::testing::Fault;
use billing_clients::{ErrorKind, Outcome, cashfree, pabbly, pinelabs, razorpay};
use razorpay::resources::plans::{CreateCall, GetCall};
use razorpay::testing::example;

#[tokio::test]
async fn an_error_arrives_with_its_status_code_and_message() {
    macro_rules! check {
        ($($provider:ident $status:literal $code:expr),*) => {$(
            let (mock, client) = $provider::testing::start().await;
            mock.on::<$provider::resources::plans::GetCall>().fail($status, "GONE", "It is gone");
            let error = client.plans().get("plan_1").await.unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Refused);
            assert_eq!(error.status().unwrap(), $status);
            assert_eq!((error.code(), error.message()), ($code, Some("It is gone")));
        )*};
    }
    check!(cashfree 404 Some("GONE"), pinelabs 422 Some("GONE"), razorpay 400 Some("GONE"));
    // Pabbly's errors have no code, and may come under a 200.
    check!(pabbly 400 None, pabbly 200 None);
}

#[tokio::test]
async fn an_error_reads_as_the_providers_error_type() {
    let (mock, client) = razorpay::testing::start().await;
    mock.on::<GetCall>().fail(400, "BAD_REQUEST_ERROR", "No id");
    let error = client.plans().get("plan_1").await.unwrap_err();
    let body: razorpay::types::ErrorResponse = error.typed_body().unwrap();
    assert_eq!(body.error.unwrap().description, "No id");
}

#[tokio::test]
#[should_panic(expected = "status 200 cannot be an error of plans.get")]
async fn a_success_status_is_no_error_without_an_envelope() {
    let mock = razorpay::testing::Mock::start().await;
    mock.on::<GetCall>().fail(200, "CODE", "message");
}

#[tokio::test]
async fn a_timeout_leaves_a_write_unknown_and_sent_once() {
    let (mock, client) = razorpay::testing::start().await;
    mock.on::<CreateCall>().once().inject(Fault::Timeout);
    let error = client.plans().create(example()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Timeout);
    assert_eq!((error.outcome(), error.status()), (Outcome::Unknown, None));
    assert_eq!(mock.on::<CreateCall>().requests().len(), 1);
    client.plans().create(example()).await.unwrap();
}

#[tokio::test]
async fn a_standing_server_error_outlasts_the_retries() {
    let (mock, client) = razorpay::testing::start().await;
    mock.on::<GetCall>().inject(Fault::ServerError);
    let error = client.plans().get("plan_1").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Server);
    assert_eq!(mock.on::<GetCall>().requests().len(), 3);
}

#[tokio::test]
async fn a_keyed_write_is_retried_through_faults_under_one_key() {
    let (mock, client) = cashfree::testing::start().await;
    let create = mock.on::<cashfree::resources::plans::CreateCall>();
    create.once().inject(Fault::ServerError);
    create.once().inject(Fault::Throttled);
    let request = cashfree::testing::example();
    client.plans().create(request).await.unwrap();
    let requests = create.requests();
    let keys: Vec<_> = (requests.iter())
        .map(|request| request.header("x-idempotency-key").unwrap())
        .collect();
    assert_eq!(keys, [keys[0]; 3]);
}

#[tokio::test]
async fn throttling_uses_the_providers_header_and_code() {
    let mock = cashfree::testing::Mock::start().await;
    let client = mock.builder().max_retries(0).build().unwrap();
    mock.on::<cashfree::resources::plans::GetCall>()
        .inject(Fault::ThrottledFor(Duration::from_millis(6_500)));
    let error = client.plans().get("plan_1").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Throttled);
    assert_eq!(error.retry_after(), Some(Duration::from_secs(7)));
    assert_eq!(error.headers().unwrap()["x-ratelimit-retry"], "7");

    let (mock, client) = pinelabs::testing::start().await;
    mock.on::<pinelabs::resources::plans::GetCall>()
        .inject(Fault::Throttled);
    let error = client.plans().get("plan_1").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Throttled);
    assert_eq!(error.code(), Some("API_RATE_LIMIT"));
}
