//! Webhook deliveries, signed here as each provider describes and read by the real verifier.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use billing_clients::jiff::Timestamp;
use billing_clients::reqwest::header::HeaderMap;
use billing_clients::{SigningKey, WebhookError, cashfree, pabbly, pinelabs, razorpay};
use hmac::{Hmac, KeyInit, Mac};
use serde::Serialize;
use serde_json::{Value, json};
use sha2::Sha256;

use super::{Provider, compare};

const SECRET: &str = "the-webhook-secret";

/// An event of any provider.
#[derive(Debug)]
pub struct Event {
    pub variant: String,
    pub json: Value,
}

pub fn headers(pairs: &[(&'static str, &str)]) -> HeaderMap {
    pairs
        .iter()
        .map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap()))
        .collect()
}

pub fn key(secret: &str) -> SigningKey {
    SigningKey::from_text(secret).unwrap()
}

pub fn deliver(provider: Provider, body: &Value) -> Result<Event, WebhookError> {
    let (text, now) = (body.to_string(), Timestamp::now());
    let body = text.as_bytes();
    match provider {
        Provider::Cashfree => {
            let at = now.as_millisecond().to_string();
            let signature = STANDARD.encode(hmac(&format!("{at}{text}")));
            let headers = headers(&[
                ("x-webhook-timestamp", &at),
                ("x-webhook-signature", &signature),
            ]);
            let verifier = cashfree::webhooks::Verifier::new(key(SECRET));
            verifier.verify(&headers, body).map(erase)
        }
        Provider::Pinelabs => {
            let at = now.as_second().to_string();
            let signature = STANDARD.encode(hmac(&format!("msg_1.{at}.{text}")));
            let headers = headers(&[
                ("webhook-id", "msg_1"),
                ("webhook-timestamp", &at),
                ("webhook-signature", &format!("v1,{signature}")),
            ]);
            let verifier = pinelabs::webhooks::Verifier::new(key(SECRET));
            verifier.verify(&headers, body).map(erase)
        }
        Provider::Razorpay => {
            let signature = hmac(&text).map(|byte| format!("{byte:02x}")).concat();
            let headers = headers(&[("x-razorpay-signature", &signature)]);
            let verifier = razorpay::webhooks::Verifier::new(key(SECRET));
            verifier.verify(&headers, body).map(erase)
        }
        Provider::Pabbly => pabbly::webhooks::parse_unverified(body).map(erase),
    }
}

/// Where a delivery does not give the variant that is named after the event, with all its fields.
pub fn problems(provider: Provider, name: &str, body: &Value) -> Vec<String> {
    let event = match deliver(provider, body) {
        Ok(event) => event,
        Err(error) => return vec![error.to_string()],
    };
    let mut problems = compare::read(provider, body, &event.json);
    if provider == Provider::Pinelabs {
        problems.extend(order_problems(body));
    }
    if !name
        .replace(['_', '.'], "")
        .eq_ignore_ascii_case(&event.variant)
    {
        problems.push(format!("the variant is {}", event.variant));
    }
    problems
}

/// Pine Labs' order events hold JSON, which loses nothing, so the typed order is checked as well.
fn order_problems(body: &Value) -> Vec<String> {
    let event: pinelabs::webhooks::Event = serde_json::from_value(body.clone()).unwrap();
    match event.order() {
        Ok(Some(order)) => compare::read(Provider::Pinelabs, &body["data"], &json!(order)),
        Ok(None) => Vec::new(),
        Err(error) => vec![error.to_string()],
    }
}

fn hmac(message: &str) -> [u8; 32] {
    let mac = Hmac::<Sha256>::new_from_slice(SECRET.as_bytes()).unwrap();
    mac.chain_update(message).finalize().into_bytes().into()
}

fn erase(event: impl Serialize + std::fmt::Debug) -> Event {
    let debug = format!("{event:?}");
    Event {
        variant: debug.split('(').next().unwrap_or_default().to_owned(),
        json: serde_json::to_value(event).unwrap(),
    }
}
