//! Receives Razorpay's webhooks with axum.
//!
//! `cargo run --example webhook` takes the sandbox's deliveries for a subscription, out of order,
//! then a replay, a damaged one and a forged one, and exits. With `-- --live` it needs
//! `RAZORPAY_WEBHOOK_SECRET`, and serves `http://127.0.0.1:3000/webhook` until stopped: point a tunnel
//! or a reverse proxy at it.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use axum::Router;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::post;
use billing_clients::razorpay::testing;
use billing_clients::razorpay::types::{
    CreatePlanRequest, CreateSubscriptionRequest, NewItem, Period,
};
use billing_clients::razorpay::webhooks::{Event, Verifier};
use billing_clients::{MinorUnits, SigningKey, reqwest};
use billing_examples::{Result, is_live};
use tokio::net::TcpListener;

/// Stands for a table with a unique index on a hash of the body. Insert a delivery and act on it in
/// one transaction, or insert it as pending for a worker: a crash must not leave it seen but undone.
/// If it cannot be stored, answer 5xx, so that it is sent again.
type Inbox = Arc<Mutex<HashSet<Bytes>>>;

fn app(key: SigningKey, inbox: Inbox) -> Router {
    Router::new()
        .route("/webhook", post(receive))
        .with_state((Verifier::new(key), inbox))
}

/// The signature covers the bytes as they arrived, so take `Bytes`, not `Json`.
async fn receive(
    State((verifier, inbox)): State<(Verifier, Inbox)>,
    headers: HeaderMap,
    body: Bytes,
) -> StatusCode {
    if let Err(error) = verifier.verify_signature(&headers, &body) {
        println!("Refused: {error}");
        return StatusCode::BAD_REQUEST;
    }
    // Only the body is signed: whoever replays a delivery can give it any `x-razorpay-event-id`.
    let is_new = inbox.lock().unwrap().insert(body.clone());
    if is_new {
        act_on(&body);
    } else {
        println!("Seen before");
    }
    // Once it is stored, answer 2xx even if it cannot be read. A day of refusals disables the webhook.
    StatusCode::OK
}

fn act_on(body: &[u8]) {
    match Event::from_stored(body) {
        // Events come in any order, and several tell of one payment: record it by its own id.
        Ok(event @ Event::SubscriptionCharged(_)) => {
            if let (Some(subscription), Some(payment)) = (event.subscription(), event.payment()) {
                let (id, cycle) = (&subscription.id, subscription.paid_count);
                println!("{} paid for cycle {cycle} of {id}", payment.id);
            }
        }
        Ok(event) => println!("Nothing to do for {}", event.name()),
        Err(error) => println!("Stored for someone to look at: {error}"),
    }
}

#[tokio::main]
async fn main() -> Result {
    if is_live() {
        let secret =
            std::env::var("RAZORPAY_WEBHOOK_SECRET").or(Err("set RAZORPAY_WEBHOOK_SECRET"))?;
        let key = SigningKey::from_text(&secret)?;
        let listener = TcpListener::bind("127.0.0.1:3000").await?;
        println!("Listening at http://{}/webhook", listener.local_addr()?);
        return Ok(axum::serve(listener, app(key, Inbox::default())).await?);
    }
    rehearse().await
}

#[tokio::test]
async fn replay_is_stored_once_and_damaged_event_is_stored() -> Result {
    rehearse().await
}

async fn rehearse() -> Result {
    let inbox = Inbox::default();
    let (sandbox, client) = billing_sandbox::razorpay::start().await;
    let key = sandbox.webhook_key();
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let url = format!("http://{}/webhook", listener.local_addr()?);
    tokio::spawn(axum::serve(listener, app(key.clone(), inbox.clone())).into_future());

    let plan = CreatePlanRequest::new(
        Period::Monthly,
        1,
        NewItem::new("Pro", MinorUnits(69_900), "INR"),
    );
    let request = CreateSubscriptionRequest::new(client.plans().create(plan).await?.id);
    let id = client
        .subscriptions()
        .create(request.total_count(12))
        .await?
        .id;
    let deliveries = [sandbox.authorize(&id)?, sandbox.charge(&id)?].concat();
    for delivery in deliveries.iter().rev() {
        assert_eq!(delivery.post(&url).await?, StatusCode::OK);
    }

    // Each signing gives another event id.
    for body in [
        &deliveries[0].body[..],
        br#"{"event":"subscription.charged"}"#,
    ] {
        assert_eq!(deliver(&url, &key, body).await?, StatusCode::OK);
    }
    let guess = SigningKey::from_text("a guess")?;
    assert_eq!(deliver(&url, &guess, b"{}").await?, StatusCode::BAD_REQUEST);
    assert_eq!(inbox.lock().unwrap().len(), deliveries.len() + 1);
    Ok(())
}

async fn deliver(url: &str, key: &SigningKey, body: &[u8]) -> Result<StatusCode> {
    let http = reqwest::Client::builder().no_proxy().build()?;
    let request = http.post(url).headers(testing::sign_webhook(key, body));
    Ok(request.body(body.to_vec()).send().await?.status())
}
