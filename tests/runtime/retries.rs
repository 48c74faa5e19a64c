//! Each cell of the retry table, and the waits between attempts.

use std::time::Duration;

use billing_clients::ErrorKind::*;
use billing_clients::Outcome::*;
use billing_clients::jiff::{Timestamp, fmt::rfc2822::DateTimePrinter};
use billing_clients::reqwest::Method;
use billing_clients::{Error, ErrorKind};
use billing_tests::server::{self, Answer, Fault};
use serde_json::json;
use tokio::time::Instant;

use crate::support::*;

#[derive(Clone, Copy, Debug)]
enum Kind {
    Read,
    SafeWrite,
    KeyedWrite,
    PlainWrite,
}

const REPEATABLE: [Kind; 3] = [Kind::Read, Kind::SafeWrite, Kind::KeyedWrite];
const ALL: [Kind; 4] = [
    Kind::Read,
    Kind::SafeWrite,
    Kind::KeyedWrite,
    Kind::PlainWrite,
];

impl Kind {
    /// Makes a call of this kind, with default settings.
    async fn call(self, url: &str, token_server: &server::Server) -> Result<(), Error> {
        let token_url = format!("{}/api/auth/v1/token", token_server.url());
        match self {
            Self::Read => razorpay_at(url).build()?.plans().get("a").await.map(drop),
            Self::SafeWrite => {
                let client = pinelabs_at(url).token_url(token_url).build()?;
                safe_write(&client, "a").await.map(drop)
            }
            Self::KeyedWrite => keyed_write(&cashfree_at(url).build()?, "a").await.map(drop),
            Self::PlainWrite => plain_write(&razorpay_at(url).build()?, "a").await.map(drop),
        }
    }

    /// The result against these answers, and the number of attempts.
    async fn meets(self, answers: &[Answer]) -> (Result<(), Error>, usize) {
        let server = with_token(in_turn(answers.to_vec())).await;
        let result = hurried(self.call(server.url(), &server)).await;
        (result, calls(&server).len())
    }

    fn ok(self) -> Answer {
        match self {
            Self::Read | Self::PlainWrite => ok(),
            Self::SafeWrite | Self::KeyedWrite => empty(),
        }
    }
}

fn doubtful_failures() -> [(Answer, ErrorKind); 7] {
    [
        (ok().fault(Fault::Stall), Timeout),
        (ok().fault(Fault::Drop), Interrupted),
        (status(408), Timeout),
        (status(500), Server),
        (status(503).header("retry-after", "1"), Server),
        (status(502).fault(Fault::Truncate), Server),
        (Answer::new(504, "<html>Gateway Timeout</html>"), Server),
    ]
}

#[tokio::test]
async fn refused_connection_is_retried_for_every_call_and_is_not_applied() {
    let tokens = with_token(|_| empty()).await;
    for kind in ALL {
        let (url, _port) = closed_port();
        assert_eq!(
            failure(hurried(kind.call(&url, &tokens)).await),
            (Connect, NotApplied)
        );

        let traces = crate::traces::Capture::start("info");
        hurried(kind.call(&url, &tokens)).await.unwrap_err();
        assert_eq!(traces.text().matches("retrying").count(), 2, "{kind:?}");
    }
}

#[tokio::test]
async fn throttled_call_of_any_kind_is_sent_again() {
    for kind in ALL {
        let (result, attempts) = kind.meets(&[status(429), kind.ok()]).await;
        assert_eq!((result.unwrap(), attempts), ((), 2), "{kind:?}");

        let (result, attempts) = kind.meets(&[status(429)]).await;
        assert_eq!(
            (failure(result), attempts),
            ((Throttled, NotApplied), 3),
            "{kind:?}"
        );
    }
}

#[tokio::test]
async fn repeatable_call_is_sent_again_after_a_timeout_a_cut_or_a_5xx() {
    for kind in REPEATABLE {
        for (answer, _) in doubtful_failures() {
            let (result, attempts) = kind.meets(&[answer.clone(), kind.ok()]).await;
            assert_eq!((result.unwrap(), attempts), ((), 2), "{kind:?} {answer:?}");
        }
        let (result, attempts) = kind.meets(&[status(500)]).await;
        assert_eq!(
            (failure(result), attempts),
            ((Server, Unknown), 3),
            "{kind:?}"
        );
    }
}

#[tokio::test]
async fn plain_write_stops_as_unknown_after_a_timeout_a_cut_or_a_5xx() {
    for (answer, kind) in doubtful_failures() {
        let (result, attempts) = Kind::PlainWrite.meets(&[answer, ok()]).await;
        assert!(
            result
                .as_ref()
                .unwrap_err()
                .to_string()
                .ends_with("may have been applied")
        );
        assert_eq!((failure(result), attempts), ((kind, Unknown), 1));
    }
}

#[tokio::test]
async fn refusal_stops_every_call_as_not_applied() {
    for kind in ALL {
        for (code, expected) in [
            (400, Refused),
            (403, Unauthorized),
            (404, Refused),
            (422, Refused),
        ] {
            let (result, attempts) = kind.meets(&[status(code), kind.ok()]).await;
            assert_eq!(
                (failure(result), attempts),
                ((expected, NotApplied), 1),
                "{kind:?}"
            );
        }
    }
}

#[tokio::test]
async fn plain_write_with_a_broken_success_reply_is_applied_and_not_sent_again() {
    for (answer, kind) in [
        (ok().fault(Fault::Truncate), Interrupted),
        (ok().fault(Fault::StallInBody), Timeout),
        (Answer::new(200, "{\"id\":"), UnreadableReply),
        (Answer::new(200, ""), UnreadableReply),
    ] {
        let (result, attempts) = Kind::PlainWrite.meets(&[answer, ok()]).await;
        assert_eq!((failure(result), attempts), ((kind, Applied), 1));
    }
}

#[tokio::test]
async fn later_refusal_does_not_clear_an_earlier_doubt_or_success() {
    for kind in [Kind::SafeWrite, Kind::KeyedWrite] {
        let (result, _) = kind.meets(&[status(500), status(422)]).await;
        assert_eq!(failure(result), (Refused, Unknown));
        let (result, _) = kind.meets(&[empty().fault(Fault::Drop), status(429)]).await;
        assert_eq!(failure(result), (Throttled, Unknown));
        let (result, _) = kind
            .meets(&[empty().fault(Fault::Truncate), status(422)])
            .await;
        assert_eq!(failure(result), (Refused, Applied));
    }
}

#[tokio::test]
async fn keyed_write_repeats_its_key_and_bytes_and_its_error_carries_the_key() {
    let server = server::Server::answering([status(500)]).await;
    let client = cashfree(&server);
    let first = hurried(keyed_write(&client, "a")).await.unwrap_err();
    let second = hurried(keyed_write(&client, "a")).await.unwrap_err();

    let sent = server.received();
    assert_eq!(sent.len(), 6);
    for again in &sent[1..3] {
        assert_eq!(
            (&again.headers, &again.body),
            (&sent[0].headers, &sent[0].body)
        );
    }
    assert_eq!(first.idempotency_key().map(str::len), Some(36));
    assert_eq!(first.idempotency_key(), sent[0].header("x-idempotency-key"));
    assert_ne!(first.idempotency_key(), second.idempotency_key());
}

#[tokio::test]
async fn callers_key_is_sent_once_on_each_attempt() {
    let server = server::Server::answering([status(500)]).await;
    let call = keyed_write(&cashfree(&server), "a").idempotency_key("mine");
    assert_eq!(
        hurried(call).await.unwrap_err().idempotency_key(),
        Some("mine")
    );
    for request in server.received() {
        let keys = request
            .headers
            .iter()
            .filter(|(name, _)| name == "x-idempotency-key");
        assert_eq!(keys.map(|(_, key)| key).collect::<Vec<_>>(), ["mine"]);
    }
}

#[tokio::test]
async fn key_that_is_blank_shared_or_not_honoured_is_refused_unsent() {
    let server = server::Server::answering([empty()]).await;
    let blank = keyed_write(&cashfree(&server), "a").idempotency_key(" ");
    assert_eq!(failure(blank.await), (InvalidRequest, NotApplied));

    let sharing = cashfree_at(server.url()).header("X-Idempotency-Key", "one");
    let shared = keyed_write(&sharing.build().unwrap(), "a");
    assert_eq!(failure(shared.await), (InvalidRequest, NotApplied));

    let unhonoured = razorpay(&server)
        .request(Method::POST, "/orders")
        .idempotency_key("k");
    assert_eq!(failure(unhonoured.await), (InvalidRequest, NotApplied));
    assert!(server.received().is_empty());
}

#[tokio::test]
async fn upload_repeats_the_same_multipart_bytes() {
    use billing_clients::FileUpload;
    use billing_clients::cashfree::types::UploadPnachImageRequest;

    let server = server::Server::answering([status(500), empty()]).await;
    let file = FileUpload::new("form.jpg", "image/jpeg", &b"\xff\xd8"[..]);
    let request = UploadPnachImageRequest::new(file, "pay_1", "SUBMIT_DOCUMENT".into());
    let client = cashfree(&server);
    for _ in 0..2 {
        let upload = client.payments().upload_document("pay_1", request.clone());
        hurried(upload.idempotency_key("stored")).await.unwrap();
    }
    let sent = server.received();
    assert!(sent[0].body.windows(2).any(|bytes| bytes == b"\xff\xd8"));
    assert_eq!(
        (&sent[0].headers, &sent[0].body),
        (&sent[1].headers, &sent[1].body)
    );
    assert_eq!(
        (sent[0].header("content-type"), &sent[0].body),
        (sent[2].header("content-type"), &sent[2].body)
    );
}

#[tokio::test]
async fn put_and_delete_are_not_taken_for_safe() {
    use billing_clients::pabbly::types::{ChangePlanRequest, PaymentMode};

    let server = server::Server::answering([status(500)]).await;
    let client = pabbly(&server);
    let change = ChangePlanRequest::new("plan_1", PaymentMode::Offline);
    let put = hurried(client.subscriptions().change_plan("sub_1", change)).await;
    assert_eq!(failure(put), (Server, Unknown));
    assert_eq!(
        failure(hurried(client.plans().delete("a")).await),
        (Server, Unknown)
    );
    let methods: Vec<_> = server
        .received()
        .into_iter()
        .map(|sent| sent.method)
        .collect();
    assert_eq!(methods, ["PUT", "DELETE"]);
}

#[tokio::test]
async fn only_a_declared_code_makes_a_422_throttling() {
    for (code, expected, attempts) in [
        ("API_RATE_LIMIT", Throttled, 3),
        ("PAYMENT_RATE_LIMIT", Refused, 1),
    ] {
        let server = with_token(move |_| Answer::json(422, &json!({"code": code}))).await;
        let result = hurried(pinelabs(&server).subscriptions().cancel("sub_1")).await;
        assert_eq!(
            (failure(result), calls(&server).len()),
            ((expected, NotApplied), attempts)
        );
    }
}

#[tokio::test]
async fn envelope_decides_the_outcome() {
    let said = |status, body| Answer::json(status, &body);
    let success = json!({"status": "success", "data": {}});
    for (answer, expected) in [
        (
            said(200, json!({"status": "error", "message": "no"})),
            (Refused, NotApplied),
        ),
        (
            said(200, json!({"success": false, "error": "no"})),
            (Refused, NotApplied),
        ),
        (said(400, json!({"status": "error"})), (Refused, NotApplied)),
        (said(500, json!({"status": "error"})), (Server, Unknown)),
        (
            said(200, json!({"status": "pending"})),
            (UnreadableReply, Unknown),
        ),
        (said(400, success.clone()), (UnreadableReply, Unknown)),
        (
            said(200, success).fault(Fault::Truncate),
            (Interrupted, Unknown),
        ),
        (
            said(200, json!({"status": "success", "data": 5})),
            (UnreadableReply, Applied),
        ),
    ] {
        let server = server::Server::answering([answer.clone()]).await;
        let result = hurried(enveloped_write(&pabbly(&server), "a")).await;
        assert_eq!(
            (failure(result), server.received().len()),
            (expected, 1),
            "{answer:?}"
        );
    }
}

/// The time on the hurried clock that a keyed write takes after one throttling.
async fn time_after(throttling: Answer) -> Duration {
    let start = Instant::now();
    let (result, attempts) = Kind::KeyedWrite.meets(&[throttling, empty()]).await;
    assert_eq!((result.unwrap(), attempts), ((), 2));
    start.elapsed()
}

#[tokio::test]
async fn retry_waits_as_long_as_it_is_told() {
    let in_70_seconds = Timestamp::now() + seconds(70);
    let date = DateTimePrinter::new()
        .timestamp_to_rfc9110_string(&in_70_seconds)
        .unwrap();
    let older_form = |format| in_70_seconds.strftime(format).to_string();
    for answer in [
        status(429).header("retry-after", &date),
        status(429).header("retry-after", &older_form("%A, %d-%b-%y %H:%M:%S GMT")),
        status(429).header("retry-after", &older_form("%a %b %e %H:%M:%S %Y")),
        status(429).header("retry-after", &older_form("%a, %d %b %Y %H:%M:%S +0000")),
        status(429).header("retry-after", "50"),
        status(429).header("x-ratelimit-retry", "50"),
        status(429)
            .header("retry-after", "1")
            .header("x-ratelimit-retry", "50"),
        status(503).header("retry-after", "50"),
    ] {
        assert!(
            time_after(answer.clone()).await >= seconds(50),
            "{answer:?}"
        );
    }
}

#[tokio::test]
async fn useless_retry_after_leaves_the_backoff() {
    for value in ["soon", "-5", "NaN", "0", "Sun, 06 Nov 1994 08:49:37 GMT"] {
        assert!(
            time_after(status(429).header("retry-after", value)).await < seconds(50),
            "{value}"
        );
    }
}

#[tokio::test]
async fn wait_beyond_the_budget_ends_the_call_and_is_reported() {
    for (value, wait) in [("91", seconds(91)), ("1e400", Duration::MAX)] {
        let (result, attempts) = Kind::Read
            .meets(&[status(429).header("retry-after", value)])
            .await;
        assert_eq!(
            (result.unwrap_err().retry_after(), attempts),
            (Some(wait), 1)
        );
    }
}

#[tokio::test]
async fn retries_are_bounded_in_number_and_in_time() {
    for (retries, budget, attempts) in [(0, 1000, 1), (4, 1000, 5), (100, 100, 3)] {
        let server = server::Server::answering([status(503).header("retry-after", "35")]).await;
        let builder = razorpay_at(server.url())
            .max_retries(retries)
            .retry_budget(seconds(budget));
        hurried(raw_read(&builder.build().unwrap()))
            .await
            .unwrap_err();
        assert_eq!(server.received().len(), attempts);
    }
}

#[tokio::test]
async fn backoff_doubles_up_to_its_limit_with_jitter() {
    let server = server::Server::answering([status(500)]).await;
    let builder = razorpay_at(server.url())
        .max_retries(5)
        .retry_backoff(seconds(2), seconds(8));
    let traces = crate::traces::Capture::start("info");
    hurried(raw_read(&builder.build().unwrap()))
        .await
        .unwrap_err();

    let text = traces.text();
    let waits = text
        .lines()
        .filter_map(|line| line.split_once("wait=")?.1.strip_suffix('s')?.parse().ok());
    let waits: Vec<f64> = waits.collect();
    assert_eq!(waits.len(), 5, "{text}");
    for (wait, full) in waits.iter().zip([2.0, 4.0, 8.0, 8.0, 8.0]) {
        assert!((full / 2.0..=full).contains(wait), "{waits:?}");
    }
    assert_ne!(waits[3], waits[4]);
}
