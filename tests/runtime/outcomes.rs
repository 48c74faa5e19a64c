//! What a reply proves, and what an error says of it.

use billing_clients::ErrorKind::*;
use billing_clients::Outcome::*;
use billing_clients::reqwest::Method;
use billing_clients::{Error, ErrorKind, Outcome, cashfree};
use billing_tests::server::{Answer, Fault, Server};
use serde_json::{Value, json};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpListener;

use crate::support::*;

/// The error of a write to each provider that is never sent twice, and the number of requests.
async fn of_every_provider(answer: Answer) -> (Vec<Error>, usize) {
    let server = with_token(move |_| answer.clone()).await;
    let errors = vec![
        hurried(plain_write(&razorpay(&server), "a")).await.err(),
        hurried(manage(&cashfree(&server))).await.err(),
        (hurried(pinelabs(&server).subscriptions().cancel("a")).await).err(),
        hurried(enveloped_write(&pabbly(&server), "a")).await.err(),
    ];
    let errors = errors.into_iter().map(|error| error.expect("an error"));
    (errors.collect(), calls(&server).len())
}

fn manage(client: &cashfree::Client) -> cashfree::resources::payments::ManageCall {
    let request = json!({"subscription_id": "s", "payment_id": "p", "action": "RETRY"});
    (client.payments()).manage("s", "p", serde_json::from_value(request).unwrap())
}

fn verdict(error: &Error) -> (ErrorKind, Outcome) {
    (error.kind(), error.outcome())
}

fn key_reused() -> Value {
    json!({"message": "Used before", "code": "request_invalid", "type": "idempotency_error"})
}

#[tokio::test]
async fn stored_key_sent_again_with_another_body_is_a_duplicate() {
    let answers = [empty().fault(Fault::Drop), Answer::json(422, &key_reused())];
    let server = Server::answering(answers).await;
    let client = cashfree_at(server.url()).max_retries(0).build().unwrap();
    let charge = |date| {
        let call = keyed_write(&client, "a").idempotency_key("stored");
        call.body_field("payment_schedule_date", date)
    };
    assert_eq!(failure(charge("2030-01-01").await), (Interrupted, Unknown));
    let error = charge("2030-01-02").await.unwrap_err();
    assert_eq!(verdict(&error), (Duplicate, Unknown));
    assert!(!error.is_retryable() && !error.is_transient());
    assert_eq!(
        error.to_string(),
        "cashfree.payments.create: already received (HTTP 422): request_invalid: Used before; \
         the earlier call may have been applied"
    );
}

#[tokio::test]
async fn declared_duplicates_are_unknown_and_their_neighbours_are_refusals() {
    let (duplicate, refusal) = ((Duplicate, Unknown), (Refused, NotApplied));
    for (status, code, expected) in [
        (400, "refund_id_already_exists", duplicate),
        (409, "order_already_exists", duplicate),
        (409, "refund_not_allowed", (Refused, Unknown)),
        (422, "request_invalid", refusal),
    ] {
        let server = Server::answering([Answer::json(status, &json!({"code": code}))]).await;
        let result = keyed_write(&cashfree(&server), "a").await;
        assert_eq!(failure(result), expected, "{code}");
    }
    for (code, expected) in [
        ("DUPLICATE_REQUEST", duplicate),
        ("PAYMENT_PENDING", (Refused, Unknown)),
        ("OPERATION_NOT_ALLOWED", refusal),
    ] {
        let server = with_token(move |_| Answer::json(422, &json!({"code": code}))).await;
        let debit = billing_clients::pinelabs::types::ExecuteRequest::new().presentation_id("p");
        let result = pinelabs(&server).presentations().execute(debit).await;
        assert_eq!((failure(result), calls(&server).len()), (expected, 1));
    }
}

#[tokio::test]
async fn razorpays_duplicates_are_told_by_their_description() {
    let (duplicate, refusal) = ((Duplicate, Unknown), (Refused, NotApplied));
    #[rustfmt::skip]
    let table = [
        (409, "Another request with the same idempotency key is still in progress.", duplicate, 3),
        (409, "Different request with the same idempotency key has already been processed.", duplicate, 1),
        (400, "Duplicate receipt found for this refund request.", duplicate, 1),
        (400, "the payment has been fully refunded already", duplicate, 1),
        (400, "The payment status should be captured for action to be taken.", (Refused, Unknown), 1),
        (400, "The refund amount provided is greater than amount captured.", refusal, 1),
        (400, "Operation not allowed for Invoice in issued status.", refusal, 1),
    ];
    for (status, description, expected, requests) in table {
        let body = json!({"error": {"code": "BAD_REQUEST_ERROR", "description": description}});
        let server = Server::answering([Answer::json(status, &body)]).await;
        let request = billing_clients::razorpay::types::CreateRefundRequest::new();
        let refund = razorpay(&server).refunds().create("pay_1", request);
        let found = (failure(hurried(refund).await), server.received().len());
        assert_eq!(found, (expected, requests), "{description}");
    }
}

#[tokio::test]
async fn state_that_an_earlier_change_of_a_subscription_may_have_left_is_unknown() {
    let (duplicate, unclear, refusal) = (
        (Duplicate, Unknown),
        (Refused, Unknown),
        (Refused, NotApplied),
    );
    #[rustfmt::skip]
    let table = [
        ("cancel", "Subscription is not cancellable in cancelled status.", duplicate),
        ("cancel", "Subscription is not cancellable in expired status.", refusal),
        ("cancel", "Request failed because another subscription operation is in progress.", unclear),
        ("pause", "subscription can't be paused as subscription is in paused state", duplicate),
        ("pause", "subscription can't be paused as subscription is in halted state", refusal),
        ("resume", "subscription can't be resumed as subscription is in active state", unclear),
        ("resume", "subscription can't be resumed as subscription is in cancelled state", refusal),
        ("cancel_update", "No Pending update for this subscription", unclear),
    ];
    for (call, description, expected) in table {
        let body = json!({"error": {"code": "BAD_REQUEST_ERROR", "description": description}});
        let server = Server::answering([Answer::json(400, &body)]).await;
        let client = razorpay(&server);
        let subscriptions = client.subscriptions();
        let result = match call {
            "cancel" => subscriptions.cancel("a").await,
            "pause" => subscriptions.pause("a").await,
            "resume" => subscriptions.resume("a").await,
            _ => subscriptions.cancel_update("a").await,
        };
        assert_eq!(failure(result), expected, "{description}");
    }

    let server = with_token(|_| Answer::json(422, &json!({"code": "OPERATION_NOT_ALLOWED"}))).await;
    let result = pinelabs(&server).subscriptions().cancel("a").await;
    assert_eq!(failure(result), unclear);
}

#[tokio::test]
async fn raw_reply_that_is_not_json_proves_nothing_when_json_is_wanted() {
    for (body, outcome) in [
        ("Down for maintenance", Unknown),
        ("503 Service Unavailable", Unknown),
        ("[proxy] no upstream", Unknown),
        (r#"{"id":"a"}"#, Applied),
        ("", Applied),
    ] {
        let server = Server::answering([Answer::new(200, body)]).await;
        let reply = razorpay(&server).request(Method::POST, "/orders").await;
        let found = failure(reply.unwrap().json::<Vec<u8>>());
        assert_eq!(found, (UnreadableReply, outcome), "{body}");
    }
}

#[tokio::test]
async fn conflict_or_a_gateways_reply_proves_nothing_and_is_not_sent_again() {
    for answer in [
        status(409),
        status(499),
        page(499),
        page(400),
        page(401),
        page(403),
        page(429),
        page(200),
        status(200),
        Answer::new(404, ""),
        Answer::new(400, "Bad Request"),
        Answer::json(403, &json!({"blocked_by": "firewall"})),
        Answer::new(200, "Down for maintenance"),
        page(200).fault(Fault::Truncate),
        Answer::new(200, "<h1>Down for maintenance</h1>"),
        // Of a body of one byte, only the head arrives.
        (Answer::new(200, "<").header("content-type", "text/html")).fault(Fault::Truncate),
        Answer::json(422, &key_reused()).fault(Fault::Truncate),
    ] {
        let (errors, requests) = of_every_provider(answer.clone()).await;
        for error in errors {
            assert_eq!(error.outcome(), Unknown, "{error} from {answer:?}");
            assert!(!error.is_retryable(), "{error}");
        }
        assert_eq!(requests, 4, "{answer:?}");
    }
}

#[tokio::test]
async fn bare_401_or_429_is_a_refusal() {
    for (code, kind) in [(401, Unauthorized), (429, Throttled)] {
        for error in of_every_provider(Answer::new(code, "")).await.0 {
            assert_eq!(verdict(&error), (kind, NotApplied), "{error}");
        }
    }
}

#[tokio::test]
async fn page_or_error_under_a_200_is_no_success_whatever_the_call_returns() {
    let flat = json!({"code": "INTERNAL_ERROR", "message": "Try later"});
    let nested = json!({"error": {"code": "SERVER_ERROR", "description": "Try later"}});
    let with = |body: &Value, members: &[&str]| {
        let mut body = body.clone();
        members.iter().for_each(|key| body[key] = json!(500));
        Answer::json(200, &body)
    };
    let (fragment, cut) = (
        || Answer::new(200, "<!-- 7 --><h1>Back soon</h1>"),
        |body: &Value| Answer::new(200, &body.to_string()[..20]),
    );
    for [flat, nested] in [
        [page(200), page(200)],
        [fragment(), fragment()],
        [with(&flat, &[]), with(&nested, &[])],
        [
            with(&flat, &["status", "trace"]),
            with(&nested, &["status"]),
        ],
        [cut(&flat), cut(&nested)],
    ] {
        let (flat, nested) = (
            with_token(move |_| flat.clone()).await,
            Server::answering([nested]).await,
        );
        let results = [
            keyed_write(&cashfree(&flat), "a").await.map(drop),
            cashfree(&flat).plans().get("a").await.map(drop),
            pinelabs(&flat).plans().delete("a").await,
            (pinelabs(&flat).plans().list().stream().try_next().await).map(drop),
            plain_write(&razorpay(&nested), "a").await.map(drop),
            razorpay(&nested).addons().delete("a").await.map(drop),
            (razorpay(&nested).request(Method::POST, "/orders").await).map(drop),
        ];
        for result in results {
            assert_eq!(failure(result), (UnreadableReply, Unknown));
        }
    }
}

#[tokio::test]
async fn error_with_no_message_under_a_200_is_no_record() {
    let body = json!({"code": "internal_error", "type": "api_error"});
    let server = Server::answering([Answer::json(200, &body)]).await;
    let result = keyed_write(&cashfree(&server), "a").await;
    assert_eq!(failure(result), (UnreadableReply, Unknown));
}

#[tokio::test]
async fn refusal_whose_body_never_comes_is_not_taken_for_a_bare_one() {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let _server = tokio::spawn(async move {
        let mut open = Vec::new();
        while let Ok((mut stream, _)) = listener.accept().await {
            _ = stream.read_u8().await;
            // With no length, as over HTTP/2, only its end shows that a body is empty.
            _ = stream.write_all(b"HTTP/1.1 429 X\r\n\r\n").await;
            open.push(stream);
        }
    });
    let (hook, attempts) = recorder();
    let client = razorpay_at(&url).on_attempt(hook).build().unwrap();
    let result = hurried(plain_write(&client, "a")).await;
    assert_eq!(
        (failure(result), attempts().len()),
        ((Throttled, Unknown), 1)
    );
}

#[tokio::test]
async fn success_that_only_resembles_an_error_or_a_page_is_a_success() {
    for answer in [
        Answer::new(200, "OK").header("content-type", "text/html"),
        Answer::new(200, "<deleted/>").header("content-type", "application/xml"),
        Answer::json(200, &json!({"message": "Deleted"})),
        Answer::json(200, &json!({"code": "DELETED"})),
        Answer::json(200, &json!({"code": "SUCCESS", "message": "Deleted"})),
        Answer::json(200, &json!({"code": "P1", "message": "Gone", "plan": {}})),
    ] {
        let server = with_token(move |_| answer.clone()).await;
        pinelabs(&server).plans().delete("a").await.unwrap();
    }
    let server = Server::answering([page(200)]).await;
    assert!(raw_read(&razorpay(&server)).await.unwrap().body()[0] == b'<');
}

#[tokio::test]
async fn failed_read_is_never_said_to_be_applied() {
    for answer in [status(500), ok().fault(Fault::Drop), Answer::new(200, "{")] {
        let server = Server::answering([answer]).await;
        let client = razorpay_at(server.url()).max_retries(0).build().unwrap();
        let raw = raw_read(&client).await.and_then(|it| it.json::<Value>());
        for error in [
            client.plans().get("a").await.unwrap_err(),
            client.plans().list().stream().try_next().await.unwrap_err(),
            raw.unwrap_err(),
        ] {
            assert!(!error.to_string().contains("applied"), "{error}");
        }
        let error = plain_write(&client, "a").await.unwrap_err();
        assert!(error.to_string().ends_with("applied"), "{error}");
    }
}

#[tokio::test]
async fn timeout_during_the_handshake_is_not_applied_and_is_retried() {
    // The system accepts connections for it, and nothing ever answers them.
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("https://{}", listener.local_addr().unwrap());
    let (hook, attempts) = recorder();
    let builder = razorpay_at(&url).on_attempt(hook);
    let write = plain_write(&builder.build().unwrap(), "a").timeout(seconds(5));
    assert_eq!(failure(hurried(write).await), (Connect, NotApplied));
    assert_eq!(attempts().len(), 3);
}

#[tokio::test]
async fn retryable_means_that_the_same_call_may_help_and_cannot_charge_twice() {
    for (code, is_transient, expected) in [
        (429, true, [true; 5]),
        (500, true, [true, true, true, false, false]),
        (400, false, [false; 5]),
    ] {
        let server = with_token(move |_| status(code)).await;
        let (plain, keyed) = (razorpay(&server), cashfree(&server));
        let errors = [
            hurried(plain.plans().get("a")).await.err(),
            hurried(safe_write(&pinelabs(&server), "a")).await.err(),
            (hurried(keyed_write(&keyed, "a").idempotency_key("stored")).await).err(),
            hurried(keyed_write(&keyed, "a")).await.err(),
            hurried(plain_write(&plain, "a")).await.err(),
        ]
        .map(Option::unwrap);
        assert_eq!(errors.each_ref().map(Error::is_retryable), expected);
        assert!(errors.iter().all(|it| it.is_transient() == is_transient));
    }
}

#[tokio::test]
async fn write_that_is_known_to_be_applied_is_not_retryable() {
    let server = Server::answering([empty().fault(Fault::Truncate)]).await;
    let client = cashfree_at(server.url()).max_retries(0).build().unwrap();
    let write = keyed_write(&client, "a").idempotency_key("stored");
    let error = write.await.unwrap_err();
    assert_eq!((error.outcome(), error.is_retryable()), (Applied, false));
    assert!(client.plans().get("a").await.unwrap_err().is_retryable());
}

#[tokio::test]
async fn errors_name_their_provider() {
    let (errors, _) = of_every_provider(status(500)).await;
    let names = Vec::from_iter(errors.iter().map(|error| error.provider().unwrap()));
    assert_eq!(names, ["razorpay", "cashfree", "pinelabs", "pabbly"]);
    assert_eq!(errors[0].operation(), Some("plans.create"));

    let error = cashfree::Client::builder().build().unwrap_err();
    assert!(error.to_string().starts_with("cashfree: "), "{error}");
}

#[tokio::test]
async fn key_of_the_whole_client_is_refused_for_every_write() {
    let server = Server::answering([empty()]).await;
    let builder = cashfree_at(server.url()).header("X-Idempotency-Key", "one");
    let client = builder.build().unwrap();
    assert_eq!(failure(manage(&client).await), (InvalidRequest, NotApplied));
    let raw = client.request(Method::POST, "/orders").await;
    assert_eq!(failure(raw), (InvalidRequest, NotApplied));
    assert!(server.received().is_empty());
}

#[tokio::test]
async fn key_set_on_a_call_that_is_not_retried_is_in_its_error() {
    let server = Server::answering([status(500)]).await;
    let call = manage(&cashfree(&server)).header("x-idempotency-key", "mine");
    let error = call.await.unwrap_err();
    assert_eq!(error.idempotency_key(), Some("mine"));
    assert_eq!((error.is_retryable(), server.received().len()), (false, 1));
}
