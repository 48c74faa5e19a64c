//! Receives Razorpay's webhooks with axum.
//!
//! `cargo run --example webhook` sends itself a signed delivery and a forged one, then exits. With
//! `-- --live` it needs `RAZORPAY_WEBHOOK_SECRET`, and serves `http://127.0.0.1:3000/webhook` until
//! stopped: point a tunnel or a reverse proxy at it.

use axum::Router;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::post;
use billing_clients::razorpay::testing;
use billing_clients::razorpay::webhooks::{Event, Verifier};
use billing_clients::{SigningKey, reqwest};
use billing_examples::{Result, is_live};
use tokio::net::TcpListener;

fn app(key: SigningKey) -> Router {
    Router::new()
        .route("/webhook", post(receive))
        .with_state(Verifier::new(key))
}

/// The signature covers the bytes as they arrived, so take `Bytes`, not `Json`.
async fn receive(State(verifier): State<Verifier>, headers: HeaderMap, body: Bytes) -> StatusCode {
    match verifier.verify(&headers, &body) {
        // Events can repeat: drop duplicates by `x-razorpay-event-id` before acting on one.
        Ok(Event::SubscriptionCharged(event)) => {
            println!("Charged {}", event.payload.subscription.entity.id);
            StatusCode::OK
        }
        Ok(_) => StatusCode::NO_CONTENT,
        Err(error) => {
            println!("Refused: {error}");
            StatusCode::BAD_REQUEST
        }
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
        return Ok(axum::serve(listener, app(key)).await?);
    }

    let key = SigningKey::from_text("the webhook secret")?;
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let url = format!("http://{}/webhook", listener.local_addr()?);
    tokio::spawn(axum::serve(listener, app(key.clone())).into_future());

    assert_eq!(deliver(&url, &key).await?, StatusCode::OK);
    let guess = SigningKey::from_text("a guess")?;
    assert_eq!(deliver(&url, &guess).await?, StatusCode::BAD_REQUEST);
    Ok(())
}

async fn deliver(url: &str, key: &SigningKey) -> Result<StatusCode> {
    let body = testing::webhook_body(&testing::event("subscription.charged"));
    let headers = testing::sign_webhook(key, &body);
    let http = reqwest::Client::builder().no_proxy().build()?;
    let reply = http.post(url).headers(headers).body(body).send().await?;
    Ok(reply.status())
}
