//! Times in each form that a provider sends.

use billing_clients::cashfree::types::SubscriptionEntity;
use billing_clients::jiff::{Timestamp, civil::date};
use billing_clients::{pabbly, razorpay};

use super::{PLAN, read, refusal, written};

fn utc(text: &str) -> Timestamp {
    text.parse().unwrap()
}

fn expiring(time: &str) -> String {
    format!(r#"{{"subscription_expiry_time":"{time}"}}"#)
}

#[test]
fn time_without_an_offset_is_read_at_the_providers() {
    for (text, expected) in [
        ("2024-11-25T22:05:25+05:30", "2024-11-25T16:35:25Z"),
        ("2024-11-25T22:05:25+0530", "2024-11-25T16:35:25Z"),
        ("2024-11-25T22:05:25+00:00", "2024-11-25T22:05:25Z"),
        ("2024-11-25T22:05:25Z", "2024-11-25T22:05:25Z"),
        ("2024-11-25T22:05:25", "2024-11-25T16:35:25Z"),
        ("2024-11-25 22:05:25", "2024-11-25T16:35:25Z"),
        ("2024-11-25", "2024-11-24T18:30:00Z"),
    ] {
        let subscription: SubscriptionEntity = read(&expiring(text));
        assert_eq!(
            subscription.subscription_expiry_time,
            Some(utc(expected)),
            "{text}"
        );
    }
}

#[test]
fn time_is_written_at_the_providers_offset() {
    let subscription: SubscriptionEntity = read(&expiring("2028-12-24T14:15:22Z"));
    assert_eq!(
        written(&subscription),
        expiring("2028-12-24T19:45:22+05:30")
    );
}

#[test]
fn any_number_of_fractional_digits_is_kept() {
    for fraction in ["", ".353", ".35312", ".353123", ".35312345"] {
        let time = format!("2121-08-03T20:02:35{fraction}Z");
        let plan: pabbly::types::Plan = read(&format!(r#"{{"id":"a","createdAt":"{time}"}}"#));
        assert_eq!(plan.created_at.unwrap().to_string(), time);
    }
}

#[test]
fn unix_seconds_are_read_as_a_number_or_as_text() {
    for text in [
        PLAN.to_owned(),
        PLAN.replace("1700000000", r#""1700000000""#),
    ] {
        assert_eq!(
            read::<razorpay::types::Plan>(&text).created_at,
            utc("2023-11-14T22:13:20Z")
        );
    }
}

#[test]
fn end_of_time_is_read_and_written_back() {
    let never = expiring("9999-12-31T23:59:59+05:30");
    let subscription: SubscriptionEntity = read(&never);
    assert_eq!(subscription.subscription_expiry_time, Some(Timestamp::MAX));
    assert_eq!(written(&subscription), never);

    let past_9999_in_india = expiring("9999-12-31T23:59:59Z");
    assert_eq!(
        written(&read::<SubscriptionEntity>(&past_9999_in_india)),
        past_9999_in_india
    );
}

#[test]
fn date_is_written_without_a_time() {
    let request = pabbly::types::ChangeBillingDateRequest::new(date(2027, 1, 31), "moved");
    let text = r#"{"next_billing_date":"2027-01-31","change_reason":"moved"}"#;
    assert_eq!((written(&request).as_str(), read(text)), (text, request));
}

#[test]
fn impossible_time_is_an_error() {
    for text in ["2024-02-30T00:00:00Z", "25/11/2024", "soon"] {
        assert!(refusal::<SubscriptionEntity>(&expiring(text)).contains("expected a time"));
    }
    let in_millis = PLAN.replace("1700000000", "1700000000000");
    assert!(refusal::<razorpay::types::Plan>(&in_millis).starts_with("`created_at`"));
}
