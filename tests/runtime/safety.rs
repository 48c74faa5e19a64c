//! Redirects, path arguments and the size limit.

use std::time::Duration;

use billing_clients::ErrorKind::{Connect, InvalidRequest, Redirected, ReplyTooLarge};
use billing_clients::Outcome::{Applied, NotApplied, Unknown};
use billing_clients::razorpay;
use billing_clients::reqwest::{self, Method, redirect::Policy};
use billing_tests::server::{Answer, Server};

use crate::support::*;

async fn redirecting(code: u16, url: &str) -> Server {
    Server::answering([status(code).header("location", url)]).await
}

fn through(url: &str, http: reqwest::ClientBuilder) -> razorpay::Client {
    razorpay_at(url)
        .http_client(http.build().unwrap())
        .retry_backoff(Duration::ZERO, Duration::ZERO)
        .build()
        .unwrap()
}

#[tokio::test]
async fn redirect_is_an_error_and_is_not_followed() {
    let target = Server::answering([ok()]).await;
    for code in [301, 302, 303, 307, 308] {
        let server = redirecting(code, target.url()).await;
        let own = through(
            server.url(),
            reqwest::Client::builder().redirect(Policy::none()),
        );
        for client in [razorpay(&server), own] {
            assert_eq!(
                failure(plain_write(&client, "a").await),
                (Redirected, Unknown)
            );
            assert_eq!(failure(raw_read(&client).await).0, Redirected);
        }
        assert_eq!(server.received().len(), 4);
    }
    assert_eq!(target.connections(), 0);
}

#[tokio::test]
async fn own_client_that_follows_redirects_fails_the_call_and_repeats_no_write() {
    let target = Server::answering([ok()]).await;
    for code in [301, 302, 303, 307, 308] {
        let server = redirecting(code, target.url()).await;
        let client = through(server.url(), reqwest::Client::builder());
        assert_eq!(
            failure(plain_write(&client, "a").await),
            (Redirected, Unknown)
        );
    }
    assert!(
        target
            .received()
            .iter()
            .all(|request| request.method == "GET")
    );
}

#[tokio::test]
async fn failure_to_connect_after_a_redirect_is_not_taken_for_unsent() {
    let (closed, _port) = closed_port();
    let server = redirecting(303, &closed).await;
    let following = through(server.url(), reqwest::Client::builder());
    assert_eq!(
        failure(plain_write(&following, "a").await),
        (Connect, Unknown)
    );
    assert_eq!(server.received().len(), 1);

    let not_following = through(&closed, reqwest::Client::builder().redirect(Policy::none()));
    assert_eq!(
        failure(plain_write(&not_following, "a").await),
        (Connect, NotApplied)
    );
}

#[tokio::test]
async fn own_clients_retry_policy_cannot_repeat_a_write() {
    let server = Server::answering([status(500)]).await;
    let always = reqwest::retry::for_host("127.0.0.1")
        .no_budget()
        .classify_fn(|attempt| attempt.retryable());
    let client = through(server.url(), reqwest::Client::builder().retry(always));
    plain_write(&client, "a").await.unwrap_err();
    assert_eq!(server.last().json()["item"]["name"], "a");
    client.subscriptions().cancel("sub_1").await.unwrap_err();
    assert_eq!(server.last().header("content-length"), Some("0"));
    assert_eq!(server.received().len(), 2);
}

#[tokio::test]
async fn path_argument_stays_in_its_segment() {
    let server = Server::answering([empty()]).await;
    let client = cashfree(&server);
    for (id, sent) in [
        ("a b", "a%20b"),
        ("../refunds", "..%2Frefunds"),
        ("a?b=1#c", "a%3Fb%3D1%23c"),
        ("%2e%2e", "%252e%252e"),
        ("a\\b\r\n", "a%5Cb%0D%0A"),
        ("{payment_id}", "%7Bpayment_id%7D"),
        ("₹", "%E2%82%B9"),
    ] {
        client.payments().get(id, "p").await.unwrap();
        assert_eq!(
            server.last().target,
            format!("/subscriptions/{sent}/payments/p")
        );
    }
}

#[tokio::test]
async fn empty_and_dot_path_arguments_are_refused_even_with_limits_off() {
    let server = Server::answering([empty()]).await;
    let client = cashfree_at(server.url())
        .check_limits(false)
        .build()
        .unwrap();
    for id in ["", ".", ".."] {
        let error = client.payments().get("s", id).await.unwrap_err();
        assert_eq!(
            (error.kind(), error.outcome()),
            (InvalidRequest, NotApplied)
        );
        assert!(error.to_string().contains("`payment_id`"), "{error}");
    }
    assert_eq!(server.connections(), 0);
}

#[tokio::test]
async fn raw_path_stays_under_the_base_url() {
    let server = Server::answering([empty()]).await;
    let client = razorpay_at(&format!("{}/v1/", server.url()))
        .build()
        .unwrap();
    for path in [
        "",
        "orders",
        server.url(),
        "/../a",
        "/%2E%2e/a",
        "/a/.\t./b",
        "/..\\a",
        "/.. ",
        "/a#b",
    ] {
        assert_eq!(
            failure(client.request(Method::GET, path).await),
            (InvalidRequest, NotApplied),
            "{path}"
        );
    }
    assert_eq!(server.connections(), 0);
    client.request(Method::GET, "/a b/₹?c=../d").await.unwrap();
    assert_eq!(server.last().target, "/v1/a%20b/%E2%82%B9?c=../d");
}

#[tokio::test]
async fn reply_over_the_size_limit_is_an_error_that_keeps_the_outcome() {
    let body = |length| vec![b' '; length];
    let server = Server::answering([
        Answer::new(200, body(1000)),
        Answer::new(200, body(1001)),
        Answer::new(400, body(1001)),
    ])
    .await;
    let client = razorpay_at(server.url())
        .max_reply_bytes(1000)
        .build()
        .unwrap();
    assert_eq!(raw_read(&client).await.unwrap().body().len(), 1000);
    assert_eq!(
        failure(plain_write(&client, "a").await),
        (ReplyTooLarge, Applied)
    );
    // Unread, it could be one of the 400s that mean "already received".
    assert_eq!(failure(plain_write(&client, "a").await).1, Unknown);
}

#[tokio::test]
async fn default_size_limit_is_32_mib() {
    let server = Server::answering([Answer::new(200, vec![0; (32 << 20) + 1])]).await;
    let error = raw_read(&razorpay(&server)).await.unwrap_err();
    assert!(
        error.to_string().contains("the limit is 33554432 bytes"),
        "{error}"
    );
}

#[tokio::test]
async fn deeply_nested_reply_is_an_error_and_not_a_crash() {
    let body = format!("{{\"subscription_tags\":{{\"a\":{}", "[".repeat(100_000));
    let server = Server::answering([Answer::new(200, body)]).await;
    let error = cashfree(&server)
        .subscriptions()
        .get("a")
        .await
        .unwrap_err();
    assert!(error.to_string().contains("recursion limit"), "{error}");
}
