//! Example events, and signatures that the real checks accept.

use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::{SignatureError, SigningKey, WebhookError};
use billing_clients::{cashfree, pabbly, pinelabs, razorpay};

fn key(secret: &str) -> SigningKey {
    SigningKey::from_text(secret).unwrap()
}

#[test]
fn every_example_event_verifies_under_its_own_key_alone() {
    macro_rules! check {
        ($($provider:ident),*) => {$({
            use $provider::testing::{events, sign_webhook, webhook_body};
            use $provider::webhooks::{Event, Verifier};

            let verifier = Verifier::new(key("secret"));
            assert!(events().len() >= 5);
            for event in events() {
                assert!(!matches!(event, Event::Unlisted(_)));
                let body = webhook_body(&event);
                let verify = |secret| verifier.verify(&sign_webhook(&key(secret), &body), &body);
                assert_eq!(verify("secret"), Ok(event));
                let mismatch = WebhookError::Signature(SignatureError::Mismatch);
                assert_eq!(verify("another"), Err(mismatch));
            }
        })*};
    }
    check!(cashfree, pinelabs, razorpay);
}

#[test]
fn every_unsigned_example_event_reads_back() {
    let events = pabbly::testing::events();
    assert!(events.len() >= 5);
    for event in events {
        let body = pabbly::testing::webhook_body(&event);
        assert_eq!(pabbly::webhooks::parse_unverified(&body), Ok(event));
    }
}

#[test]
fn an_event_is_delivered_under_the_name_of_its_variant() {
    use razorpay::webhooks::Event;
    let Event::SubscriptionCharged(charged) = razorpay::testing::event("subscription.charged")
    else {
        panic!("another event");
    };
    let body = razorpay::testing::webhook_body(&Event::SubscriptionHalted(charged));
    let json: serde_json::Value = serde_json::from_slice(&body).unwrap();
    assert_eq!(json["event"], "subscription.halted");
}

#[test]
#[should_panic(expected = "`subscription.charge`: the spec lists `invoice.expired`, ")]
fn a_misspelt_event_fails_the_test_and_lists_the_names() {
    razorpay::testing::event("subscription.charge");
}

#[test]
fn an_old_delivery_is_stale() {
    let then = Timestamp::now() - 1.hour();
    let headers = pinelabs::testing::sign_webhook_at(&key("secret"), b"{}", then);
    let verifier = pinelabs::webhooks::Verifier::new(key("secret"));
    assert!(verifier.verify_at(&headers, b"{}", then).is_ok());
    let stale = WebhookError::Signature(SignatureError::Stale);
    assert_eq!(verifier.verify(&headers, b"{}"), Err(stale));
}

#[test]
fn other_signatures_pass_their_checks() {
    let key = key("secret");
    let signature = razorpay::testing::sign_checkout(&key, "pay_1", "sub_1");
    let verify = |id| razorpay::signatures::verify_checkout(&key, "pay_1", id, &signature);
    assert_eq!(verify("sub_1"), Ok(()));
    assert_eq!(verify("sub_2"), Err(SignatureError::Mismatch));

    let mut fields = vec![("status", "PROCESSED"), ("order_id", "order_1")];
    let signature = pinelabs::testing::sign_browser_return(&key, fields.clone());
    fields.push(("signature", &signature));
    let verified = pinelabs::signatures::verify_browser_return(&key, fields);
    assert_eq!(verified, Ok(()));
}

#[test]
fn a_delivery_carries_the_providers_own_id() {
    let key = key("secret");
    for (headers, id) in [
        (
            cashfree::testing::sign_webhook(&key, b"{}"),
            "x-idempotency-key",
        ),
        (pinelabs::testing::sign_webhook(&key, b"{}"), "webhook-id"),
        (
            razorpay::testing::sign_webhook(&key, b"{}"),
            "x-razorpay-event-id",
        ),
    ] {
        assert!(headers.contains_key(id), "{id}");
    }
}

#[test]
fn every_event_gives_its_name_and_its_subscription_where_it_has_one() {
    for event in razorpay::testing::events() {
        assert_eq!(razorpay::testing::event(event.name()), event);
        if event.name().starts_with("subscription.") {
            assert!(event.subscription().is_some(), "{}", event.name());
        }
    }
}
