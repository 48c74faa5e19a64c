//! Spans and events, and capturing them.

use std::io;
use std::sync::{Arc, LazyLock, Mutex};

use billing_tests::server::Server;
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
        "status=404",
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
