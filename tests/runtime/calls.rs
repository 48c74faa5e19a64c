//! What every call can do, and raw requests.

use std::collections::BTreeMap;

use billing_clients::reqwest::Method;
use billing_clients::{ErrorKind, Outcome, cashfree, pabbly, pinelabs, razorpay};
use billing_tests::server::{Answer, Fault, Server};
use serde_json::{Value, json};

use crate::support::*;

#[tokio::test]
async fn with_response_gives_status_headers_and_unlisted_fields() {
    let body = "\u{feff}{\"plan_id\": \"a\", \"new\": 5}";
    let server =
        Server::answering([Answer::new(201, body).header("x-ratelimit-remaining", "59")]).await;
    let response = cashfree(&server)
        .plans()
        .get("a")
        .with_response()
        .await
        .unwrap();
    assert_eq!(response.status(), 201);
    assert_eq!(response.headers()["x-ratelimit-remaining"], "59");
    assert_eq!(response.body(), body.as_bytes());
    assert_eq!(response.json::<Value>().unwrap()["new"], 5);
    assert_eq!(response.into_value().plan_id.as_deref(), Some("a"));
}

#[tokio::test]
async fn error_carries_all_that_the_provider_said() {
    let body =
        json!({"error": {"code": "BAD_REQUEST_ERROR", "description": "No such id", "field": "id"}});
    let server =
        Server::answering([Answer::json(400, &body).header("x-request-id", "req_1")]).await;
    let error = razorpay(&server).plans().get("a").await.unwrap_err();
    assert_eq!(
        error.to_string(),
        "razorpay.plans.get: refused (HTTP 400): BAD_REQUEST_ERROR: No such id"
    );
    assert_eq!(
        (error.code(), error.message()),
        (Some("BAD_REQUEST_ERROR"), Some("No such id"))
    );
    assert_eq!(
        (error.status().unwrap().as_u16(), error.request_id()),
        (400, Some("req_1"))
    );
    assert_eq!(error.body().unwrap(), body.to_string().as_bytes());
    let typed: razorpay::types::ErrorResponse = error.typed_body().unwrap();
    assert_eq!(typed.error.unwrap().field.as_deref(), Some("id"));
}

#[tokio::test]
async fn error_with_no_reply_has_the_request_id_that_was_sent() {
    let server = with_token(|_| empty().fault(Fault::Drop)).await;
    let error = pinelabs(&server)
        .subscriptions()
        .cancel("a")
        .await
        .unwrap_err();
    assert_eq!(
        error.request_id().unwrap(),
        server.last().header("request-id").unwrap()
    );
}

#[tokio::test]
async fn header_nearest_to_the_call_wins_and_is_sent_once() {
    let server = Server::answering([empty()]).await;
    let builder = cashfree_at(server.url())
        .header("x-api-version", "client")
        .header("x-team", "client");
    let call = builder.build().unwrap().plans().get("a");
    call.header("X-Team", "first")
        .header("x-team", "call")
        .header("x-request-id", "mine")
        .await
        .unwrap();

    let mut headers = server.last().headers;
    headers.retain(|(name, _)| name.starts_with("x-"));
    headers.sort();
    let expected = [
        ["x-api-version", "client"],
        ["x-client-id", ID],
        ["x-client-secret", SECRET],
        ["x-request-id", "mine"],
        ["x-team", "call"],
    ];
    assert_eq!(json!(headers), json!(expected));
}

#[tokio::test]
async fn bad_header_fails_the_call_unsent() {
    let server = Server::answering([ok()]).await;
    for (name, value) in [("x-a", "1\r\nx-b: 2"), ("x a", "1")] {
        let error = raw_read(&razorpay(&server))
            .header(name, value)
            .await
            .unwrap_err();
        assert!(error.kind() == ErrorKind::InvalidRequest && error.to_string().contains(name));
    }
    assert_eq!(server.connections(), 0);
}

#[tokio::test]
async fn extra_body_fields_add_to_the_body_replace_in_it_or_make_one() {
    let server = Server::answering([ok()]).await;
    let client = razorpay(&server);
    plain_write(&client, "Pro")
        .body_field("interval", 3)
        .body_field("fee", rupees("19.99"))
        .await
        .unwrap();
    assert_eq!(
        server.last().text(),
        r#"{"period":"monthly","item":{"name":"Pro","amount":69900,"currency":"INR"},"interval":3,"fee":19.99}"#
    );
    client
        .request(Method::POST, "/a")
        .body_field("a", ())
        .await
        .unwrap();
    assert_eq!(server.last().text(), r#"{"a":null}"#);

    let in_a_list = client
        .request(Method::POST, "/a")
        .json(&[1])
        .body_field("a", 1);
    assert_eq!(
        failure(in_a_list.await),
        (ErrorKind::InvalidRequest, Outcome::NotApplied)
    );
}

#[tokio::test]
async fn calls_timeout_replaces_the_clients() {
    let server = Server::answering([ok().after(seconds(60))]).await;
    let hasty = razorpay(&server);
    hurried(plain_write(&hasty, "a").timeout(seconds(200)))
        .await
        .unwrap();

    let patient = razorpay_at(server.url())
        .timeout(seconds(200))
        .build()
        .unwrap();
    hurried(plain_write(&patient, "a")).await.unwrap();
    let result = hurried(plain_write(&patient, "a").timeout(seconds(20))).await;
    assert_eq!(failure(result), (ErrorKind::Timeout, Outcome::Unknown));
}

#[tokio::test]
async fn broken_limit_names_its_field_unless_checks_are_off() {
    let server = Server::answering([ok()]).await;
    let checked = razorpay(&server);
    let unchecked = razorpay_at(server.url())
        .check_limits(false)
        .build()
        .unwrap();
    let mut never = plan_request("a");
    never.interval = 0;
    let with_notes = |count: usize, length| {
        plan_request("a").notes((0..count).map(|key| (format!("n{key}"), "₹".repeat(length))))
    };
    for (request, expected) in [
        (never, "`interval`: must be at least 1"),
        (
            with_notes(1, 257),
            "`notes.n0`: must have at most 256 characters",
        ),
        (with_notes(16, 1), "`notes`: must have at most 15 entries"),
    ] {
        let error = checked.plans().create(request.clone()).await.unwrap_err();
        assert_eq!(
            error.to_string(),
            format!("razorpay.plans.create: the request was not sent: {expected}")
        );
        unchecked.plans().create(request).await.unwrap();
    }
    let error = checked.plans().list().count(101).await.unwrap_err();
    assert!(
        error.to_string().ends_with("`count`: must be at most 100"),
        "{error}"
    );
    checked.plans().create(with_notes(15, 256)).await.unwrap();
    assert_eq!(server.received().len(), 4);
}

#[tokio::test]
async fn amount_is_sent_exactly_or_not_at_all() {
    let server =
        Server::answering([Answer::json(200, &json!({"status": "success", "data": {}}))]).await;
    let client = pabbly_at(server.url()).check_limits(false).build().unwrap();
    let charge = |amount| {
        client.invoices().create_metered(
            "s",
            pabbly::types::CreateMeteredInvoiceRequest::new(rupees(amount)),
        )
    };
    charge("19.99").await.unwrap();
    let error = charge("12345678901234.56").await.unwrap_err();
    assert!(
        error
            .to_string()
            .contains("`amount`: has more than 15 significant digits"),
        "{error}"
    );
    assert_eq!(
        (server.received().len(), server.last().text()),
        (1, r#"{"amount":19.99}"#)
    );
}

#[tokio::test]
async fn float_that_json_cannot_hold_fails_unsent_with_its_place() {
    #[derive(serde::Serialize)]
    enum Fee {
        Flat(Option<f32>),
        Range(f64, f64),
        Tiers { rates: Vec<f64> },
    }
    let server = Server::answering([ok()]).await;
    let client = razorpay(&server);
    let raw = || client.request(Method::POST, "/a");
    let rates = vec![1.5, f64::NAN];
    for (fee, place) in [
        (Fee::Flat(Some(f32::INFINITY)), "Flat"),
        (Fee::Range(f64::NEG_INFINITY, 0.0), "Range[0]"),
        (Fee::Tiers { rates }, "Tiers.rates[1]"),
    ] {
        let typed = plain_write(&client, "a").body_field("fee", &fee).await;
        let whole = raw().json(&BTreeMap::from([("fee", fee)])).await;
        for error in [typed.unwrap_err(), whole.unwrap_err()] {
            let expected = format!("`fee.{place}`: must be a finite number");
            assert!(error.to_string().contains(&expected), "{error}");
            assert_eq!(error.outcome(), Outcome::NotApplied);
        }
    }
    assert!(server.received().is_empty());

    raw().json(&(Fee::Flat(None), 1.5, 7_u128)).await.unwrap();
    assert_eq!(server.last().text(), r#"[{"Flat":null},1.5,7]"#);
}

#[tokio::test]
async fn raw_request_has_the_clients_auth_and_headers() {
    let server = with_token(|_| ok()).await;
    let call = pinelabs(&server)
        .request(Method::PUT, "/orders?a=1")
        .query("b", "x&y")
        .query("b", 2);
    let response = call.json(&json!({"amount": 5})).await.unwrap();
    assert_eq!(response.json::<Value>().unwrap(), plan("plan_1"));

    let sent = server.last();
    assert_eq!(
        [&sent.method, &sent.target, sent.text()],
        ["PUT", "/orders?a=1&b=x%26y&b=2", r#"{"amount":5}"#]
    );
    assert_eq!(
        sent.header("authorization").unwrap(),
        format!("Bearer {TOKEN}")
    );
    assert_eq!(sent.header("content-type"), Some("application/json"));
    assert!(sent.header("request-id").is_some());
}

#[tokio::test]
async fn raw_write_is_retried_only_if_declared_safe_or_keyed() {
    let server = Server::answering([status(500)]).await;
    let request = |method| cashfree(&server).request(method, "/orders");
    for (call, attempts, key) in [
        (request(Method::GET), 3, None),
        (request(Method::POST), 1, None),
        (request(Method::DELETE), 1, None),
        (request(Method::POST).retry_safe(), 3, None),
        (request(Method::POST).idempotency_key("k"), 3, Some("k")),
        (
            request(Method::POST).idempotency_key("k").retry_safe(),
            3,
            Some("k"),
        ),
    ] {
        let before = server.received().len();
        assert_eq!(hurried(call).await.unwrap_err().idempotency_key(), key);
        assert_eq!(server.received().len() - before, attempts);
        assert_eq!(server.last().header("x-idempotency-key"), key);
    }
}

#[tokio::test]
async fn raw_request_sees_an_error_in_an_envelope() {
    let server = Server::answering([Answer::json(
        200,
        &json!({"status": "error", "message": "no"}),
    )])
    .await;
    let error = pabbly(&server)
        .request(Method::GET, "/licenses")
        .await
        .unwrap_err();
    assert_eq!(
        (error.kind(), error.message()),
        (ErrorKind::Refused, Some("no"))
    );
}

#[tokio::test]
async fn clones_share_one_connection_through_successes_and_refusals() {
    let server = Server::answering([ok(), status(400), ok()]).await;
    let client = razorpay(&server);
    for turn in 0..10 {
        assert_eq!(plain_write(&client.clone(), "a").await.is_ok(), turn != 1);
    }
    assert_eq!(server.connections(), 1);
}

#[tokio::test]
async fn clients_calls_futures_and_streams_outlive_their_client_on_any_thread() {
    fn shareable<T: Send + Sync + 'static>(value: T) -> T {
        value
    }
    shareable(
        None::<(
            cashfree::Client,
            pabbly::Client,
            pinelabs::Client,
            billing_clients::Error,
        )>,
    );

    let server = Server::start(crate::streams::by_offset(1)).await;
    let client = shareable(razorpay(&server));
    let list = shareable(shareable(client.plans().list()).into_future());
    let raw = shareable(shareable(raw_read(&client)).into_future());
    let mut stream = shareable(client.plans().list().stream());
    drop(client);
    assert_eq!(tokio::spawn(list).await.unwrap().unwrap().count, 1);
    assert_eq!(tokio::spawn(raw).await.unwrap().unwrap().status(), 200);
    assert!(
        tokio::spawn(async move { stream.try_next().await })
            .await
            .unwrap()
            .unwrap()
            .is_some()
    );
}
