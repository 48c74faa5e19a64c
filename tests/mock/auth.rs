//! Which credentials the mock accepts.

use billing_clients::{Error, ErrorKind, Outcome, cashfree, pabbly, pinelabs, razorpay};
use pinelabs::resources::auth::TokenCall;
use pinelabs::types::{GenerateTokenRequest, GrantType};

pub fn token_request(secret: &str) -> GenerateTokenRequest {
    GenerateTokenRequest::new("mock_client_id", secret, GrantType::ClientCredentials)
}

#[track_caller]
fn assert_unauthorized(error: &Error) {
    assert_eq!(error.kind(), ErrorKind::Unauthorized);
    assert_eq!(error.outcome(), Outcome::NotApplied);
    assert!(error.message().unwrap().contains("its own credentials"));
}

#[tokio::test]
async fn a_wrong_secret_is_refused_in_each_providers_format() {
    macro_rules! refusal {
        ($provider:ident, $constructor:ident, $id:literal) => {{
            let mock = $provider::testing::Mock::start().await;
            let wrong = $provider::Credentials::$constructor($id, "not the secret");
            let client = mock.builder().credentials(wrong).build().unwrap();
            let error = client.plans().get("plan_1").await.unwrap_err();
            assert_unauthorized(&error);
            error.typed_body::<serde_json::Value>().unwrap()
        }};
    }
    let code = "UNAUTHORIZED";
    assert_eq!(refusal!(cashfree, merchant, "mock_client_id")["code"], code);
    assert_eq!(refusal!(pinelabs, merchant, "mock_client_id")["code"], code);
    assert_eq!(refusal!(pabbly, api_key, "mock_api_key")["status"], "error");
    let body = refusal!(razorpay, api_key, "mock_key_id");
    assert_eq!(body["error"]["code"], code);
}

#[tokio::test]
async fn each_alternative_is_accepted_only_with_its_own_values() {
    use cashfree::Credentials;
    let mock = cashfree::testing::Mock::start().await;
    let call = async |credentials| {
        let client = mock.builder().credentials(credentials).build().unwrap();
        client.plans().get("plan_1").await
    };
    for credentials in [
        Credentials::merchant("mock_client_id", "mock_client_secret"),
        Credentials::partner("mock_client_id", "mock_partner_api_key"),
        Credentials::signature("mock_client_id", "mock_client_signature"),
        Credentials::partner_merchant("mock_partner_merchant_id", "mock_partner_api_key"),
    ] {
        call(credentials).await.unwrap();
    }
    let mixed = Credentials::partner("mock_client_id", "mock_client_secret");
    assert_unauthorized(&call(mixed).await.unwrap_err());
}

#[tokio::test]
async fn a_token_is_fetched_once_and_no_other_is_accepted() {
    let (mock, client) = pinelabs::testing::start().await;
    client.plans().get("plan_1").await.unwrap();
    client.plans().get("plan_2").await.unwrap();
    let fetches = mock.on::<TokenCall>().requests();
    assert_eq!(fetches.len(), 1);
    assert_eq!(fetches[0].body(), token_request("mock_client_secret"));

    let forged = client.plans().get("plan_1");
    let forged = forged.header("authorization", "Bearer another");
    assert_unauthorized(&forged.await.unwrap_err());
}

#[tokio::test]
async fn the_token_fetch_can_be_made_to_fail() {
    let (mock, client) = pinelabs::testing::start().await;
    mock.on::<TokenCall>().fail(503, "DOWN", "Try later");
    let error = client.plans().get("plan_1").await.unwrap_err();
    assert_eq!(error.code(), Some("DOWN"));
    assert_eq!(error.outcome(), Outcome::NotApplied);
}

#[tokio::test]
async fn a_refused_request_does_not_use_up_an_answer() {
    let (mock, client) = razorpay::testing::start().await;
    let get = mock.on::<razorpay::resources::plans::GetCall>();
    get.once().fail(400, "ONCE", "");
    let forged = client
        .plans()
        .get("a")
        .header("authorization", "Basic eA==");
    assert_unauthorized(&forged.await.unwrap_err());
    let error = client.plans().get("a").await.unwrap_err();
    assert_eq!(error.code(), Some("ONCE"));
    assert_eq!(get.requests().len(), 2);
}

#[tokio::test]
async fn the_check_can_be_switched_off() {
    let mock = pinelabs::testing::Mock::start().await;
    let own = pinelabs::Credentials::merchant("my id", "my secret");
    let client = mock.builder().credentials(own).build().unwrap();
    assert_unauthorized(&client.plans().get("plan_1").await.unwrap_err());
    mock.check_auth(false);
    client.plans().get("plan_1").await.unwrap();
}

#[tokio::test]
async fn a_client_set_up_without_the_mocks_builder_is_accepted() {
    let mock = pinelabs::testing::Mock::start().await;
    let client = pinelabs::Client::builder()
        .base_url(mock.base_url())
        .credentials(pinelabs::testing::credentials())
        .build()
        .unwrap();
    client.plans().get("plan_1").await.unwrap();
}

#[tokio::test]
async fn env_vars_are_those_that_from_env_reads() {
    let mock = razorpay::testing::Mock::start().await;
    let expected = [
        ("RAZORPAY_KEY_ID", "mock_key_id"),
        ("RAZORPAY_KEY_SECRET", "mock_key_secret"),
        ("RAZORPAY_BASE_URL", &mock.base_url()),
    ];
    let expected = expected.map(|(name, value)| (name.to_owned(), value.to_owned()));
    assert_eq!(mock.env_vars(), expected);
}
