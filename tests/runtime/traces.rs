//! Spans and events, and capturing them.

use std::io;
use std::sync::{Arc, LazyLock, Mutex};

use billing_clients::{ErrorKind, Outcome};
use billing_tests::server::{Answer, Fault, Server};
use tracing::subscriber::{DefaultGuard, NoSubscriber};
use tracing::{Dispatch, Instrument, Level, field};
use tracing_subscriber::fmt::format::FmtSpan;

use crate::support::*;

/// With only one subscriber, `tracing` lets the first thread to reach a call site switch it off for all.
pub fn keep_call_sites_live() {
    static IDLE: LazyLock<[Dispatch; 2]> =
        LazyLock::new(|| [(); 2].map(|()| Dispatch::new(NoSubscriber::new())));
    LazyLock::force(&IDLE);
}

/// What any crate traces on this thread, until it is dropped.
pub struct Capture {
    output: Output,
    _guard: DefaultGuard,
}

#[derive(Clone, Default)]
struct Output(Arc<Mutex<Vec<u8>>>);

impl Capture {
    pub fn start(level: &str) -> Self {
        keep_call_sites_live();
        let output = Output::default();
        let writer = output.clone();
        let subscriber = tracing_subscriber::fmt()
            .with_max_level(level.parse::<Level>().unwrap())
            .with_span_events(FmtSpan::CLOSE)
            .with_ansi(false)
            .with_writer(move || writer.clone());
        let _guard = tracing::subscriber::set_default(subscriber.finish());
        Self { output, _guard }
    }

    pub fn text(&self) -> String {
        String::from_utf8(self.output.0.lock().unwrap().clone()).unwrap()
    }
}

impl io::Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[tokio::test]
async fn call_has_a_span_that_names_its_route_and_not_its_arguments() {
    let traces = Capture::start("debug");
    let server = Server::answering([status(503), status(404)]).await;
    hurried(cashfree(&server).plans().get("private_id"))
        .await
        .unwrap_err();

    let text = traces.text();
    for expected in [
        r#"call{provider="cashfree" operation="plans.get" method="GET" route="/plans/{plan_id}""#,
        server.last().header("x-request-id").unwrap(),
        "error_kind=Refused status=404 attempts=2 outcome=Unknown",
        "retrying kind=Server retry=1",
        "call failed kind=Refused",
    ] {
        assert!(text.contains(expected), "{expected} in {text}");
    }
    assert!(!text.contains("private_id"), "{text}");
}

#[tokio::test]
async fn callers_span_is_left_alone_when_ours_is_filtered_out() {
    let traces = Capture::start("warn");
    let server = Server::answering([empty()]).await;
    let span = tracing::warn_span!("checkout", status = field::Empty, request_id = field::Empty);
    cashfree(&server)
        .plans()
        .get("a")
        .into_future()
        .instrument(span)
        .await
        .unwrap();
    drop(server);
    let text = traces.text();
    assert!(
        text.contains("checkout: ") && !text.contains("status"),
        "{text}"
    );
}

/// The fields that the span of a keyed write ends with, after its request id.
async fn span_after(answers: Vec<Answer>) -> String {
    let traces = Capture::start("info");
    let server = Server::answering(answers).await;
    _ = hurried(keyed_write(&cashfree(&server), "a")).await;
    let (text, id) = (traces.text(), server.last());
    let (_, end) = text
        .rsplit_once(id.header("x-request-id").unwrap())
        .unwrap();
    Vec::from_iter(end[1..end.find('}').unwrap()].split_whitespace()).join(" ")
}

#[tokio::test]
async fn span_tells_how_the_call_ended_and_has_no_status_of_an_earlier_attempt() {
    for (answers, expected) in [
        (
            vec![status(503), empty()],
            "status=200 attempts=2 outcome=Applied",
        ),
        (
            vec![status(503), empty().fault(Fault::Drop)],
            "error_kind=Interrupted attempts=3 outcome=Unknown",
        ),
        (
            vec![Answer::new(200, r#"{"payment_amount": true}"#)],
            "status=200 attempts=1 outcome=Applied error_kind=UnreadableReply",
        ),
    ] {
        assert_eq!(span_after(answers).await, expected);
    }
}

#[tokio::test]
async fn span_of_a_dropped_write_says_unknown() {
    let traces = Capture::start("info");
    let server = Server::answering([ok().fault(Fault::Stall)]).await;
    tokio::select! {
        _ = plain_write(&razorpay(&server), "a") => panic!("no reply comes"),
        () = until_received(&server, 1) => {}
    }
    let text = traces.text();
    assert!(text.contains("attempts=1 outcome=Unknown}"), "{text}");
}

#[tokio::test]
async fn hook_sees_each_attempt_and_no_secret() {
    let answers = [
        status(429),
        empty().fault(Fault::Drop),
        empty().after(seconds(3)),
    ];
    let server = with_token(in_turn(answers)).await;
    let (hook, attempts) = recorder();
    let client = pinelabs_at(server.url()).on_attempt(hook).build().unwrap();
    hurried(safe_write(&client, "private")).await.unwrap();

    let attempts = attempts();
    let seen = attempts.iter().map(|it| {
        let status = it.status().map(u16::from);
        (
            it.operation(),
            it.number(),
            status,
            it.outcome(),
            it.error_kind(),
        )
    });
    #[rustfmt::skip]
    let expected = [
        ("token", 1, Some(200), Outcome::Applied, None),
        ("plans.create", 1, Some(429), Outcome::NotApplied, Some(ErrorKind::Throttled)),
        ("plans.create", 2, None, Outcome::Unknown, Some(ErrorKind::Interrupted)),
        ("plans.create", 3, Some(200), Outcome::Applied, None),
    ];
    assert_eq!(Vec::from_iter(seen), expected);
    assert!(attempts[3].duration() >= seconds(3) && attempts[3].provider() == "pinelabs");
    let shown = format!("{attempts:?}");
    assert!(
        !shown.contains("planted") && !shown.contains("private"),
        "{shown}"
    );
}

#[tokio::test]
async fn hook_that_panics_loses_neither_the_result_nor_the_next_hook() {
    let server = Server::answering([ok()]).await;
    let (hook, attempts) = recorder();
    let builder = razorpay_at(server.url()).on_attempt(|_| panic!("a fault in metrics"));
    let client = builder.on_attempt(hook).build().unwrap();
    assert_eq!(plain_write(&client, "a").await.unwrap().id, "plan_1");
    assert_eq!(attempts().len(), 1);
}
