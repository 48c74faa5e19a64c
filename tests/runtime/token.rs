//! The access token: fetched once, renewed early, and renewed once after a 401.

use billing_clients::jiff::Timestamp;
use billing_clients::{Error, ErrorKind, Outcome, pinelabs};
use billing_tests::server::{Answer, Fault, Received, Server};
use serde_json::json;
use tokio::task::JoinSet;
use tokio::time::timeout;

use crate::support::*;

/// A server that gives these answers to token requests, and leaves the rest to `handler`.
async fn issuing(
    tokens: impl IntoIterator<Item = Answer> + 'static,
    mut handler: impl FnMut(&Received) -> Answer + Send + 'static,
) -> (Server, pinelabs::Client) {
    let mut tokens = in_turn(Vec::from_iter(tokens));
    let server = Server::start(move |request| {
        if is_token_request(request) {
            tokens(request)
        } else {
            handler(request)
        }
    })
    .await;
    let client = pinelabs(&server);
    (server, client)
}

fn fetches(server: &Server) -> usize {
    server.received().len() - calls(server).len()
}

fn bearer(request: &Received) -> &str {
    request
        .header("authorization")
        .unwrap()
        .strip_prefix("Bearer ")
        .unwrap()
}

/// Makes a call, and gives the token that it was sent with.
async fn token_used(server: &Server, client: &pinelabs::Client) -> String {
    client.plans().get("a").await.unwrap();
    bearer(calls(server).last().unwrap()).to_owned()
}

async fn writes_at_once(client: &pinelabs::Client, count: usize) -> Vec<Result<(), Error>> {
    let write = |_| {
        let call = client.subscriptions().cancel("sub_1");
        async { call.await.map(drop) }
    };
    (0..count)
        .map(write)
        .collect::<JoinSet<_>>()
        .join_all()
        .await
}

#[tokio::test(flavor = "multi_thread", worker_threads = 4)]
async fn two_hundred_concurrent_calls_fetch_one_token() {
    let (server, client) = issuing([token("first"), token("second")], |_| empty()).await;
    assert!(writes_at_once(&client, 200).await.iter().all(Result::is_ok));
    assert_eq!((fetches(&server), calls(&server).len()), (1, 200));
    assert!(calls(&server).iter().all(|call| bearer(call) == "first"));

    let fetch = &server.received()[0];
    let body =
        json!({"client_id": ID, "client_secret": SECRET, "grant_type": "client_credentials"});
    assert_eq!((fetch.json(), fetch.header("authorization")), (body, None));
    assert!(fetch.header("request-id").is_some() && fetch.header("request-timestamp").is_some());
}

/// Makes calls until one is sent with this token, as an early renewal does not wait for it.
async fn until_used(server: &Server, client: &pinelabs::Client, token: &str) {
    let calls = async { while token_used(server, client).await != token {} };
    timeout(seconds(20), calls).await.expect("a renewal");
}

#[tokio::test]
async fn token_is_renewed_shortly_before_its_expiry_in_any_form() {
    let now = Timestamp::now();
    for (expiry, life) in [
        (json!({"expires_in": 600}), 600),
        (json!({"expires_in": "600"}), 600),
        (json!({"expires_at": now + seconds(600)}), 600),
        (json!({"expires_at": now - seconds(600)}), 3000),
        (json!({"expires_in": -1}), 3000),
        (json!({}), 3000),
    ] {
        let mut reply = expiry.clone();
        reply["access_token"] = json!("first");
        let (server, client) =
            issuing([Answer::json(200, &reply), token("second")], |_| empty()).await;
        assert_eq!(token_used(&server, &client).await, "first");
        skip(seconds(life - 100)).await;
        assert_eq!(token_used(&server, &client).await, "first", "{expiry}");
        skip(seconds(71)).await;
        until_used(&server, &client, "second").await;
    }
}

#[tokio::test]
async fn huge_or_tiny_lifetime_does_not_cause_a_fetch_for_every_call() {
    for life in [u64::MAX, 30] {
        let reply = Answer::json(200, &json!({"access_token": "first", "expires_in": life}));
        let (server, client) = issuing([reply, token("second")], |_| empty()).await;
        token_used(&server, &client).await;
        assert_eq!(token_used(&server, &client).await, "first");
    }
}

#[tokio::test]
async fn old_token_serves_while_it_lasts_if_renewal_fails() {
    let (server, client) = issuing([token("first"), status(400)], |_| empty()).await;
    token_used(&server, &client).await;
    skip(seconds(3571)).await;
    assert_eq!(token_used(&server, &client).await, "first");
    until_received(&server, 4).await;
    assert_eq!(fetches(&server), 2);
    skip(seconds(30)).await;
    assert_eq!(
        failure(client.plans().get("a").await),
        (ErrorKind::Refused, Outcome::NotApplied)
    );
}

#[tokio::test]
async fn old_token_serves_every_call_while_its_renewal_is_stalled() {
    let (server, client) =
        issuing([token("first"), empty().fault(Fault::Stall)], |_| empty()).await;
    token_used(&server, &client).await;
    skip(seconds(3571)).await;
    for _ in 0..3 {
        assert_eq!(token_used(&server, &client).await, "first");
    }
    until_received(&server, 6).await;
    assert_eq!(fetches(&server), 2);
}

#[tokio::test]
async fn renewal_that_slept_with_its_runtime_does_not_fail_a_later_call() {
    let tokens = [token("first"), empty().fault(Fault::Stall), token("second")];
    let (server, client) = issuing(tokens, |_| empty()).await;
    token_used(&server, &client).await;
    skip(seconds(3571)).await;
    token_used(&server, &client).await;
    until_received(&server, 4).await;
    // The call starts before any task sees the new time, as it does in the next `block_on`.
    let ((), used) = tokio::join!(skip(seconds(600)), token_used(&server, &client));
    assert_eq!(used, "second");
}

#[tokio::test]
async fn stream_that_is_left_during_a_fetch_holds_up_no_call() {
    let (server, client) = issuing([token("first").after(seconds(5))], |_| empty()).await;
    let mut stream = client.plans().list().stream();
    tokio::select! {
        _ = stream.try_next() => panic!("the token has not come yet"),
        () = until_received(&server, 1) => {}
    }
    skip(seconds(5)).await;
    let call = client.plans().get("a").timeout(seconds(20));
    call.await.unwrap();
    assert_eq!(fetches(&server), 1);
    drop(stream);
}

#[tokio::test]
async fn gateways_401_ends_the_token_but_repeats_only_what_is_safe() {
    let tokens = [token("first"), token("second"), token("third")];
    let (server, client) = issuing(tokens, in_turn([page(401), page(401), empty()])).await;
    let result = client.subscriptions().cancel("sub_1").await;
    assert_eq!(failure(result), (ErrorKind::Unauthorized, Outcome::Unknown));
    assert_eq!(token_used(&server, &client).await, "third");
    assert_eq!(calls(&server).len(), 3);
}

#[tokio::test]
async fn rejected_token_is_renewed_once_for_all_callers() {
    let accept_second = |call: &Received| {
        if bearer(call) == "second" {
            empty()
        } else {
            status(401)
        }
    };
    for callers in [1, 50] {
        let (server, _) = issuing(
            [token("first"), token("second"), token("third")],
            accept_second,
        )
        .await;
        let client = pinelabs_at(server.url()).max_retries(0).build().unwrap();
        assert!(
            writes_at_once(&client, callers)
                .await
                .iter()
                .all(Result::is_ok)
        );
        let accepted = calls(&server)
            .iter()
            .filter(|call| bearer(call) == "second")
            .count();
        assert_eq!((fetches(&server), accepted), (2, callers));
    }
}

#[tokio::test]
async fn second_401_ends_the_call() {
    let (server, client) = issuing([token("first"), token("second")], |_| status(401)).await;
    let result = client.subscriptions().cancel("sub_1").await;
    assert_eq!(
        failure(result),
        (ErrorKind::Unauthorized, Outcome::NotApplied)
    );
    assert_eq!((fetches(&server), calls(&server).len()), (2, 2));
}

#[tokio::test]
async fn failed_fetch_is_shared_by_its_waiters_and_not_remembered() {
    let (server, client) = issuing([status(401), token("first")], |_| empty()).await;
    for result in writes_at_once(&client, 50).await {
        assert_eq!(
            failure(result),
            (ErrorKind::Unauthorized, Outcome::NotApplied)
        );
    }
    assert_eq!(server.received().len(), 1);
    assert_eq!(token_used(&server, &client).await, "first");
}

#[tokio::test]
async fn any_failure_of_the_token_endpoint_leaves_the_call_unsent() {
    use ErrorKind::*;
    for (answer, kind, attempts) in [
        (status(500), Server, 3),
        (status(429), Throttled, 3),
        (token(TOKEN).fault(Fault::Drop), Interrupted, 3),
        (token(TOKEN).fault(Fault::Truncate), Interrupted, 3),
        (status(302), Redirected, 1),
        (Answer::new(200, "<html>"), UnreadableReply, 1),
        (token(""), UnreadableReply, 1),
        (token("line\nbreak"), UnreadableReply, 1),
    ] {
        let (server, client) = issuing([answer], |_| empty()).await;
        let error = hurried(client.subscriptions().cancel("sub_1"))
            .await
            .unwrap_err();
        assert_eq!((error.kind(), error.outcome()), (kind, Outcome::NotApplied));
        assert!(error.to_string().contains("no access token"), "{error}");
        assert!(
            error.status().is_none_or(|status| !status.is_success()),
            "a half-read token is dropped"
        );
        assert_eq!((fetches(&server), calls(&server).len()), (attempts, 0));
    }
}

#[tokio::test]
async fn failed_renewal_does_not_clear_an_earlier_doubt() {
    let (_server, client) = issuing(
        [token("first"), status(400)],
        in_turn([status(500), status(401)]),
    )
    .await;
    let result = hurried(safe_write(&client, "a")).await;
    assert_eq!(failure(result), (ErrorKind::Refused, Outcome::Unknown));
}

#[tokio::test]
async fn cancelling_the_fetching_call_hands_the_fetch_to_a_waiter() {
    let (server, client) =
        issuing([empty().fault(Fault::Stall), token("first")], |_| empty()).await;
    let fetching = tokio::spawn(client.plans().get("a").into_future());
    let waiting = tokio::spawn(client.plans().get("b").into_future());
    until_received(&server, 1).await;
    fetching.abort();
    waiting.await.unwrap().unwrap();
    assert_eq!((fetches(&server), calls(&server).len()), (2, 1));
}

#[tokio::test]
async fn calls_own_timeout_also_limits_its_wait_for_a_token() {
    let (server, client) =
        issuing([empty().fault(Fault::Stall), token("first")], |_| empty()).await;
    let result = hurried(client.subscriptions().cancel("sub_1").timeout(seconds(15))).await;
    assert_eq!(failure(result), (ErrorKind::Timeout, Outcome::NotApplied));
    assert!(calls(&server).is_empty());
}
