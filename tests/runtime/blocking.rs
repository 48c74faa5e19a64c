//! The same calls from code that is not async.

use std::time::Duration;

use billing_clients::{ErrorKind, Outcome};
use billing_tests::server::Fault;

use crate::streams::by_offset;
use crate::support::*;

#[test]
fn calls_work_with_no_runtime() {
    let (server, _threads) = serve(|_| ok());
    let client = razorpay(&server);
    assert_eq!(plain_write(&client, "a").blocking().unwrap().id, "plan_1");
    assert_eq!(
        client
            .plans()
            .get("a")
            .with_response()
            .blocking()
            .unwrap()
            .status(),
        200
    );
    assert_eq!(raw_read(&client).blocking().unwrap().status(), 200);
    assert_eq!(server.connections(), 1);
}

#[test]
fn retries_tokens_and_timeouts_are_the_same() {
    let (server, _threads) = serve(in_turn([status(500), empty(), empty().fault(Fault::Stall)]));
    let client = pinelabs_at(server.url())
        .retry_backoff(Duration::ZERO, Duration::ZERO)
        .build()
        .unwrap();
    safe_write(&client, "a").blocking().unwrap();
    assert_eq!(server.received().len(), 3);
    let stalled = client
        .subscriptions()
        .cancel("a")
        .timeout(Duration::from_secs(1));
    assert_eq!(
        failure(stalled.blocking()),
        (ErrorKind::Timeout, Outcome::Unknown)
    );
}

#[test]
fn stream_is_a_lazy_iterator() {
    let (server, _threads) = serve(by_offset(5));
    let plans = razorpay(&server)
        .plans()
        .list()
        .count(2)
        .stream()
        .blocking();
    let mut ids = plans.map(|plan| plan.unwrap().id);
    assert_eq!(
        (ids.next().unwrap().as_str(), server.received().len()),
        ("0", 1)
    );
    assert_eq!(ids.collect::<Vec<_>>(), ["1", "2", "3", "4"]);
}

#[test]
fn iterator_ends_after_a_failed_page() {
    let (server, _threads) = serve(|_| status(400));
    let plans = razorpay(&server).plans().list().stream().blocking();
    assert_eq!(
        plans.map(|plan| failure(plan).0).collect::<Vec<_>>(),
        [ErrorKind::Refused]
    );
}

#[test]
fn call_inside_a_runtime_does_not_panic() {
    let (server, threads) = serve(|_| ok());
    let plan = threads.block_on(async { plain_write(&razorpay(&server), "a").blocking() });
    assert_eq!(plan.unwrap().id, "plan_1");
}
