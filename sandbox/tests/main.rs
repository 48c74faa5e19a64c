//! Each sandbox through its real client, as a user's tests would drive it.

mod cashfree;
mod command;
mod deliveries;
mod pabbly;
mod pinelabs;
mod razorpay;

use billing_clients::jiff::Timestamp;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The start of a day in UTC, as the sandbox's records hold it.
fn day(date: &str) -> Option<Timestamp> {
    Some(format!("{date}T00:00:00Z").parse().expect("a date"))
}

/// The status and message of a call that must fail.
#[track_caller]
fn refusal<T: std::fmt::Debug>(
    result: std::result::Result<T, billing_clients::Error>,
) -> (u16, String) {
    let error = result.expect_err("a refusal");
    let status = error
        .status()
        .unwrap_or_else(|| panic!("not sent: {error}"));
    (
        status.as_u16(),
        error.message().unwrap_or_default().to_owned(),
    )
}
