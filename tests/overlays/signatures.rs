//! Each overlay's webhook signature, on the vectors of the fixtures.

use billing_clients::jiff::Timestamp;
use billing_clients::reqwest::header::{HeaderMap, HeaderName};
use billing_clients::{SigningKey, WebhookError, paddle, paystack, recurly, square, stripe};
use serde_json::Value;

/// The vectors' bodies are too sparse to be read as every provider's events.
fn is_signed<E>(verified: Result<E, WebhookError>) -> bool {
    !matches!(verified, Err(WebhookError::Signature(_)))
}

#[test]
fn vectors_get_their_verdict() {
    let file = std::fs::read(billing_tests::root().join("tests/fixtures/signatures.json")).unwrap();
    let mut vectors: Vec<Value> = serde_json::from_slice(&file).unwrap();
    vectors.retain(|vector| vector["provider"] != "standard-webhooks");
    assert!(vectors.len() > 30);
    for vector in vectors {
        let text = |name: &str| vector[name].as_str().unwrap();
        let headers = vector["headers"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(name, value)| {
                (
                    name.parse::<HeaderName>().unwrap(),
                    value.as_str().unwrap().parse().unwrap(),
                )
            });
        let (headers, body) = (HeaderMap::from_iter(headers), text("body").as_bytes());
        let key = SigningKey::from_text(text("secret")).unwrap();
        let now = Timestamp::from_second(vector["now"].as_i64().unwrap()).unwrap();
        let verdict = match text("provider") {
            "stripe" => {
                is_signed(stripe::webhooks::Verifier::new(key).verify_at(&headers, body, now))
            }
            "paddle" => {
                is_signed(paddle::webhooks::Verifier::new(key).verify_at(&headers, body, now))
            }
            "recurly" => {
                is_signed(recurly::webhooks::Verifier::new(key).verify_at(&headers, body, now))
            }
            "paystack" => is_signed(paystack::webhooks::Verifier::new(key).verify(&headers, body)),
            "square" => is_signed(
                square::webhooks::Verifier::new(key)
                    .url(text("url"))
                    .verify(&headers, body),
            ),
            other => panic!("{other}"),
        };
        assert_eq!(
            verdict,
            vector["valid"],
            "{} {}",
            text("provider"),
            text("case")
        );
    }
}

#[test]
fn events_that_an_overlay_declares_are_read() {
    let body = br#"{"id": "n", "object_type": "account", "event_type": "created"}"#;
    let event = recurly::webhooks::Event::from_stored(body);
    assert!(matches!(
        event,
        Ok(recurly::webhooks::Event::AccountCreated(_))
    ));
    let event =
        paystack::webhooks::Event::from_stored(br#"{"event": "charge.success", "data": {}}"#);
    assert!(matches!(
        event,
        Ok(paystack::webhooks::Event::ChargeSuccess(_))
    ));
    let event = square::webhooks::Event::from_stored(br#"{"type": "refund.updated"}"#);
    assert!(matches!(
        event,
        Ok(square::webhooks::Event::RefundUpdated(_))
    ));
}
