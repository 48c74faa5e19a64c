//! A mock that decides: errors from closures, faults after the write, checks and keys.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use billing_clients::razorpay::resources::{plans, refunds};
use billing_clients::razorpay::testing::{self, Mock, example};
use billing_clients::razorpay::types::*;
use billing_clients::reqwest::Method;
use billing_clients::testing::{Fault, Objection, Refusal};
use billing_clients::{MinorUnits, Outcome, pabbly};
use serde_json::{Value, json};

/// Gives each refund a new id, and counts them.
fn count_refunds(mock: &Mock) -> impl Fn() -> usize + use<> {
    let count = Arc::new(AtomicUsize::new(0));
    let made = Arc::clone(&count);
    mock.on::<refunds::CreateCall>().reply_with(move |_| {
        let mut refund: Refund = example();
        refund.id = format!("rfnd_{}", made.fetch_add(1, Ordering::SeqCst));
        refund
    });
    move || count.load(Ordering::SeqCst)
}

fn part(amount: i64) -> CreateRefundRequest {
    CreateRefundRequest::new().amount(MinorUnits(amount))
}

#[tokio::test]
async fn a_closure_succeeds_or_fails_by_the_request() {
    let (mock, client) = testing::start().await;
    mock.on::<plans::GetCall>()
        .try_reply_with(|request| match request.path_parameter("plan_id") {
            Some("known") => Ok(example()),
            _ => {
                Err(Refusal::new(400, "BAD_REQUEST_ERROR", "No such plan")
                    .detail("error.field", "id"))
            }
        });

    assert!(client.plans().get("known").await.is_ok());
    let error = client.plans().get("other").await.unwrap_err();
    let detail = error.typed_body::<ErrorResponse>().unwrap().error.unwrap();
    assert_eq!(
        (&*detail.description, detail.field.as_deref()),
        ("No such plan", Some("id"))
    );
}

#[tokio::test]
async fn a_reply_lost_after_the_write_is_a_second_write_unless_keys_are_replayed() {
    for (replays, writes) in [(false, 2), (true, 1)] {
        let (mock, client) = testing::start().await;
        let made = count_refunds(&mock);
        mock.replay_keys(replays);
        mock.on::<refunds::CreateCall>()
            .once()
            .inject_after(Fault::ServerError);

        client.refunds().create("pay_1", part(100)).await.unwrap();

        assert_eq!(made(), writes);
    }
}

#[tokio::test]
async fn a_key_is_kept_only_by_a_success_and_only_for_the_same_request() {
    let (mock, client) = testing::start().await;
    let made = count_refunds(&mock);
    mock.replay_keys(true);
    mock.on::<refunds::CreateCall>()
        .once()
        .fail(400, "BAD_REQUEST_ERROR", "Too low a balance");
    let refund = |payment, amount| {
        client
            .refunds()
            .create(payment, part(amount))
            .idempotency_key("the-only-key")
    };

    assert!(refund("pay_1", 100).await.is_err());
    let first = refund("pay_1", 100).await.unwrap();
    assert_eq!(refund("pay_1", 100).await.unwrap(), first);
    for other in [refund("pay_1", 200), refund("pay_2", 100)] {
        assert_eq!(other.await.unwrap_err().code(), Some("KEY_REUSED"));
    }
    assert_eq!(made(), 1);
}

#[tokio::test]
async fn a_fault_strikes_a_repeat_too() {
    let (mock, client) = testing::start().await;
    mock.replay_keys(true);
    let refund = || {
        client
            .refunds()
            .create("pay_1", part(100))
            .idempotency_key("the-only-key")
    };
    refund().await.unwrap();

    mock.on::<refunds::CreateCall>().inject(Fault::Throttled);

    assert_eq!(refund().await.unwrap_err().status().unwrap(), 429);
}

#[tokio::test]
async fn a_checked_request_is_refused_at_the_field_that_breaks_the_spec() {
    let (mock, client) = testing::start().await;
    let send = |pointer: &str, key: &str, value: Option<Value>| {
        let item = json!({"name": "Pro", "amount": 100, "currency": "INR"});
        let mut body = json!({"period": "monthly", "interval": 1, "item": item});
        let holder = body.pointer_mut(pointer).unwrap().as_object_mut().unwrap();
        holder.remove(key);
        holder.extend(value.map(|value| (key.to_owned(), value)));
        client.request(Method::POST, "/plans").json(&body)
    };
    assert!(
        send("", "period", None).await.is_ok(),
        "checks are off by default"
    );
    mock.check_requests(true);
    assert!(send("", "notes", Some(json!({"seats": 5}))).await.is_ok());

    for (pointer, key, value, problem) in [
        ("/item", "amount", None, "`item.amount` is required"),
        (
            "/item",
            "amount",
            Some(json!("a lot")),
            "`item.amount`: expected",
        ),
        (
            "/item",
            "name",
            Some(Value::Null),
            "`item.name`: is missing",
        ),
        (
            "/item",
            "colour",
            Some(json!("red")),
            "`item.colour` is not in the spec",
        ),
        (
            "",
            "interval",
            Some(json!(0)),
            "`interval`: must be at least 1",
        ),
        (
            "",
            "period",
            Some(json!("hourly")),
            "`period`: is none of the values",
        ),
        (
            "",
            "notes",
            Some(json!({"k": "x".repeat(257)})),
            "`notes`: `k`: must have at most 256",
        ),
    ] {
        let error = send(pointer, key, value).await.unwrap_err();
        assert_eq!(
            (error.code(), error.outcome()),
            (Some("INVALID_REQUEST"), Outcome::NotApplied)
        );
        assert!(error.message().unwrap().starts_with(problem), "{error}");
    }
}

#[tokio::test]
async fn a_checked_query_is_refused_at_the_parameter_that_breaks_the_spec() {
    let (mock, client) = testing::start().await;
    mock.check_requests(true);
    assert!(
        client
            .settlements()
            .recon(2027, Month::June)
            .count(1000)
            .await
            .is_ok()
    );

    for (query, problem) in [
        ("month=06", "`year` is required"),
        ("year=soon&month=06", "`year`: expected"),
        ("year=2027&month=6", "`month`: is none of the values"),
        (
            "year=2027&month=06&count=1001",
            "`count`: must be at most 1000",
        ),
    ] {
        let path = format!("/settlements/recon/combined?{query}");
        let error = client.request(Method::GET, &path).await.unwrap_err();
        assert!(
            error
                .message()
                .is_some_and(|said| said.starts_with(problem)),
            "{error}"
        );
    }
}

#[tokio::test]
async fn the_mocks_own_errors_can_be_reworded_and_undeclared_fields_let_pass() {
    let (mock, client) = pabbly::testing::start().await;
    mock.check_requests(true);
    mock.refuse_with(|objection| match objection {
        Objection::Missing(field) => Some(Refusal::new(200, "", format!("Give {field}"))),
        _ => None,
    });

    let create = client.customers().create(pabbly::testing::example());
    assert!(create.body_field("colour", "red").await.is_ok());
    let bare = client
        .request(Method::POST, "/portal_sessions/")
        .json(&json!({}));
    assert_eq!(bare.await.unwrap_err().message(), Some("Give customer_id"));
}

#[tokio::test]
async fn a_reset_returns_to_a_default_of_ones_own_and_examples_can_be_switched_off() {
    let (mock, client) = testing::start().await;
    let get = mock.on::<plans::GetCall>();
    mock.use_examples(false);
    assert_eq!(
        client.plans().get("a").await.unwrap_err().code(),
        Some("NOT_IMPLEMENTED")
    );

    get.by_default().fail(400, "MINE", "the default");
    get.reply(example());
    assert!(client.plans().get("a").await.is_ok());
    get.reset();
    assert_eq!(
        client.plans().get("a").await.unwrap_err().code(),
        Some("MINE")
    );
}

#[tokio::test]
async fn a_path_may_start_with_that_of_the_providers_own_url() {
    let mock = Mock::start().await;
    let client = mock
        .builder()
        .base_url(mock.base_url() + "/v1")
        .build()
        .unwrap();
    client.plans().get("plan_1").await.unwrap();
    assert_eq!(
        mock.on::<plans::GetCall>().requests()[0].path_parameter("plan_id"),
        Some("plan_1")
    );
}
