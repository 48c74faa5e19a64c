//! Planted credentials, tokens, and card and bank details, looked for in all that can be printed.

use std::error::Error as _;
use std::fmt::Debug;

use billing_clients::reqwest::Method;
use billing_clients::{Error, FileUpload, SigningKey, cashfree, pabbly, pinelabs, razorpay};
use billing_tests::server::{Answer, Fault, Received, Server};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::support::*;
use crate::traces::Capture;

const CARD: &str = "4111111111111111";
const SPACED_CARD: &str = "5555 5555 5555 4444";
/// Fails the Luhn check, so only its field or its having been sent can hide it.
const ODD_CARD: &str = "9000123412341235";
const ACCOUNT: &str = "918273645501";
const IFSC: &str = "PLNT0007731";
const HOLDER: &str = "Planted Holder";
const VPA: &str = "planted@upi";
/// The start of the Base64 of the Basic pair.
const BASIC: &str = "cGxhbnRlZC1pZC1RbTd2SzI6";
const PLANTED: [&str; 11] = [
    ID,
    SECRET,
    TOKEN,
    BASIC,
    CARD,
    SPACED_CARD,
    ODD_CARD,
    ACCOUNT,
    IFSC,
    HOLDER,
    VPA,
];

#[track_caller]
fn assert_clean(text: &str) {
    for planted in PLANTED {
        assert!(
            !text.to_lowercase().contains(&planted.to_lowercase()),
            "{planted} in {text}"
        );
    }
}

#[track_caller]
fn assert_hidden(value: &impl Debug) {
    assert_clean(&format!("{value:?} {value:#?}"));
}

#[track_caller]
fn assert_error_clean(error: &Error) {
    assert_hidden(&(error, error.to_string(), error.code(), error.message()));
    for source in std::iter::successors(error.source(), |source| (*source).source()) {
        assert_hidden(&(source, source.to_string()));
    }
}

/// Reads a value, and checks that it holds a secret which it does not show.
#[track_caller]
fn assert_holds_and_hides<T: DeserializeOwned + serde::Serialize + Debug>(json: Value) -> T {
    let value: T = serde_json::from_value(json).unwrap();
    let stored = serde_json::to_string(&value).unwrap();
    assert!(
        PLANTED.iter().any(|planted| stored.contains(planted)),
        "{stored}"
    );
    assert_hidden(&value);
    value
}

fn payment(method: Value) -> cashfree::types::CreateSubscriptionPaymentRequest {
    let json = json!({"subscription_id": "s", "payment_id": "p", "payment_type": "AUTH", "payment_method": method});
    assert_holds_and_hides(json)
}

fn card_payment() -> cashfree::types::CreateSubscriptionPaymentRequest {
    payment(
        json!({"card": {"card_number": ODD_CARD, "card_cvv": "739", "card_holder_name": HOLDER, "card_type": "credit"}}),
    )
}

fn bank_payment() -> cashfree::types::CreateSubscriptionPaymentRequest {
    payment(
        json!({"enach": {"account_number": ACCOUNT, "account_ifsc": IFSC, "account_holder_name": HOLDER}}),
    )
}

fn card_subscription() -> pabbly::types::CreateSubscriptionRequest {
    assert_holds_and_hides(
        json!({"plan_id": "p", "gateway_type": "test", "gateway_id": "g", "card_number": ODD_CARD, "cvv": "739"}),
    )
}

/// A refusal that repeats the whole request wherever any provider has its code and message.
fn echo(status: u16, request: &Received) -> Answer {
    let all = format!("{:?} {} {SPACED_CARD}", request.headers, request.text());
    let error = json!({"code": all, "description": all.to_uppercase()});
    Answer::json(
        status,
        &json!({"code": all, "message": all, "error": error}),
    )
    .header("x-echo", SECRET)
}

#[tokio::test]
async fn clients_builders_credentials_and_calls_hide_what_they_hold() {
    let server = with_token(|_| empty()).await;
    let url = server.url();
    assert_hidden(&(
        cashfree_at(url).header("x-key", SECRET),
        pinelabs_at(url),
        razorpay_at(url),
        pabbly_at(url),
    ));
    assert_hidden(&(
        cashfree::Credentials::partner(ID, SECRET),
        SigningKey::from_text(SECRET),
    ));

    let (cashfree, pinelabs, pabbly) = (cashfree(&server), pinelabs(&server), pabbly(&server));
    pinelabs.plans().get("a").await.unwrap();
    assert_hidden(&(
        &cashfree,
        &pinelabs,
        &pabbly,
        razorpay(&server),
        pinelabs.plans(),
    ));

    let call = cashfree
        .payments()
        .create(card_payment())
        .header("x-key", SECRET)
        .body_field("a", ACCOUNT);
    assert_hidden(&(call.clone(), call.into_future()));
    assert_hidden(&pabbly.checkout().hosted_page(TOKEN));
    assert_hidden(
        &pabbly
            .plans()
            .list()
            .header("x-key", SECRET)
            .stream()
            .blocking(),
    );
    assert_hidden(
        &pabbly
            .request(Method::POST, "/a")
            .query("key", SECRET)
            .json(&json!({"a": ACCOUNT})),
    );
}

#[test]
fn requests_replies_and_events_hide_their_details() {
    assert!(!format!("{:?} {:?}", card_payment(), card_subscription()).contains("739"));
    assert!(format!("{:?}", bank_payment()).contains(r#"payment_id: "p""#));
    payment(json!({"upi": {"upi_id": VPA}}));
    payment(json!({"new_method": {"number": ODD_CARD, "account": 918_273_645_501_u64}}));
    assert_hidden(&FileUpload::new("form.jpg", "image/jpeg", ACCOUNT));

    assert_holds_and_hides::<pinelabs::types::BankAccount>(
        json!({"account_number": ACCOUNT, "ifsc": IFSC, "name": HOLDER}),
    );
    assert_holds_and_hides::<pinelabs::types::AccessToken>(json!({"access_token": TOKEN}));
    assert_holds_and_hides::<pabbly::types::PortalAccess>(
        json!({"id": "a", "token": TOKEN, "access_url": TOKEN}),
    );
    assert_holds_and_hides::<razorpay::types::Payment>(json!({
        "id": "pay_1", "vpa": VPA, "token_id": TOKEN, "card": {"name": HOLDER},
        "description": format!("paid by {SPACED_CARD}"), "notes": {"card": CARD, CARD: "card"},
    }));

    let method = json!({"enach": {"account_number": ACCOUNT, "account_ifsc": IFSC}});
    for name in ["SUBSCRIPTION_AUTH_STATUS", "A_NEW_EVENT"] {
        let data = json!({"authorization_details": {"payment_method": method}});
        assert_holds_and_hides::<cashfree::webhooks::Event>(json!({"type": name, "data": data}));
    }
}

#[tokio::test]
async fn echoed_secrets_stay_out_of_errors_and_traces() {
    let traces = Capture::start("trace");
    for status in [400, 401, 500] {
        let server = with_token(move |request| echo(status, request)).await;
        let bad_login = Server::start(move |request| echo(status, request)).await;
        let errors = [
            hurried(cashfree(&server).payments().create(card_payment()))
                .await
                .unwrap_err(),
            hurried(cashfree(&server).payments().create(bank_payment()))
                .await
                .unwrap_err(),
            hurried(
                pabbly(&server)
                    .subscriptions()
                    .create("c", card_subscription()),
            )
            .await
            .unwrap_err(),
            hurried(
                razorpay(&server)
                    .request(Method::POST, "/a")
                    .json(&json!({"a": CARD})),
            )
            .await
            .unwrap_err(),
            hurried(pinelabs(&server).plans().get("a"))
                .await
                .unwrap_err(),
            hurried(pinelabs(&bad_login).plans().get("a"))
                .await
                .unwrap_err(),
        ];
        for error in errors {
            assert!(error.message().unwrap().contains("[redacted]"));
            assert!(!error.message().unwrap().contains("\"739\""));
            assert!(
                str::from_utf8(error.body().unwrap())
                    .unwrap()
                    .contains(SPACED_CARD)
            );
            assert_error_clean(&error);
        }
    }
    assert!(traces.text().contains("TRACE") && traces.text().contains("call failed"));
    assert_clean(&traces.text());
}

#[tokio::test]
async fn redacting_leaves_codes_ids_and_amounts_readable() {
    let message = "credit card ending 739: limit 17390, payment 5114910564323, at 1754542485000";
    let refusal = json!({"code": "credit_limit_exceeded", "message": message});
    let server = Server::answering([Answer::json(400, &refusal)]).await;
    let error = cashfree(&server)
        .payments()
        .create(card_payment())
        .await
        .unwrap_err();
    assert_eq!(error.code(), Some("credit_limit_exceeded"));
    assert_eq!(
        error.message(),
        Some(
            "[redacted] card ending [redacted]: limit 17390, payment 5114910564323, at 1754542485000"
        )
    );
}

#[tokio::test]
async fn credential_with_a_card_number_in_it_is_redacted_whole() {
    let secret = format!("front-{CARD}-back");
    let server = Server::answering([Answer::json(
        401,
        &json!({"message": format!("bad {secret}!")}),
    )])
    .await;
    let client = cashfree_at(server.url()).credentials(cashfree::Credentials::merchant(ID, secret));
    let error = client.build().unwrap().plans().get("a").await.unwrap_err();
    assert_eq!(error.message(), Some("bad [redacted]!"));
}

#[tokio::test]
async fn unreadable_replies_are_not_quoted() {
    for body in [
        json!({"plan_max_amount": SECRET}).to_string(),
        json!({"plan_name": {ACCOUNT: ODD_CARD}}).to_string(),
        json!({"plan_intervals": format!("{ODD_CARD}.5")}).to_string(),
        json!(ODD_CARD).to_string(),
        format!("<html>{ACCOUNT}"),
    ] {
        let server = Server::answering([Answer::new(200, body)]).await;
        let client = cashfree(&server);
        assert_error_clean(&client.plans().get("a").await.unwrap_err());
        let response = client.request(Method::GET, "/a").await.unwrap();
        assert_hidden(&response);
        assert_error_clean(&response.json::<bool>().unwrap_err());
    }

    let mut reply = plan("a");
    reply["notes"] = json!({CARD: {}});
    let server = Server::answering([Answer::json(200, &reply)]).await;
    assert_error_clean(&razorpay(&server).plans().get("a").await.unwrap_err());
}

#[tokio::test]
async fn response_hides_its_headers_its_body_and_free_json() {
    let reply = json!({"status": "success", "data": {"card": ODD_CARD}});
    let server = Server::answering([Answer::json(200, &reply).header("set-cookie", TOKEN)]).await;
    let call = pabbly(&server)
        .subscriptions()
        .create("c", card_subscription());
    assert_hidden(&call.with_response().await.unwrap());
}

#[tokio::test]
async fn broken_connections_and_bad_settings_show_no_secret() {
    let traces = Capture::start("trace");
    let server = Server::answering([
        token(TOKEN).fault(Fault::Drop),
        token(TOKEN).fault(Fault::Truncate),
    ])
    .await;
    let (closed, _port) = closed_port();
    for url in [server.url(), &closed] {
        let error = hurried(
            pabbly_at(url)
                .max_retries(0)
                .build()
                .unwrap()
                .checkout()
                .hosted_page(TOKEN),
        );
        let error = error.await.unwrap_err();
        assert!(error.source().is_some());
        assert_error_clean(&error);
        assert_error_clean(
            &hurried(pinelabs_at(url).build().unwrap().plans().get("a"))
                .await
                .unwrap_err(),
        );
    }
    assert_clean(&traces.text());

    let broken = format!("{SECRET}\n");
    assert_error_clean(
        &cashfree_at(&closed)
            .header("x-key", &broken)
            .build()
            .unwrap_err(),
    );
    assert_error_clean(
        &razorpay_at(&closed.replace("//", &format!("//{ID}:{SECRET}@")))
            .build()
            .unwrap_err(),
    );
    assert_error_clean(
        &cashfree_at(&closed)
            .credentials(cashfree::Credentials::merchant(ID, broken))
            .build()
            .unwrap_err(),
    );
}
