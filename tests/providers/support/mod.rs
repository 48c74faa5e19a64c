//! What the tests of this folder share.

pub mod compare;
pub mod delivery;
pub mod loopback;
pub mod operation;
pub mod specs;

use billing_clients::MajorUnits;
use billing_clients::jiff::Timestamp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provider {
    Cashfree,
    Pabbly,
    Pinelabs,
    Razorpay,
}

impl Provider {
    pub const ALL: [Self; 4] = [Self::Cashfree, Self::Pabbly, Self::Pinelabs, Self::Razorpay];

    /// The name of its module and of its folders.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cashfree => "cashfree",
            Self::Pabbly => "pabbly",
            Self::Pinelabs => "pinelabs",
            Self::Razorpay => "razorpay",
        }
    }

    /// The header in which its keyed calls send their key, if it has any.
    pub fn key_header(self) -> Option<&'static str> {
        match self {
            Self::Cashfree => Some("x-idempotency-key"),
            Self::Razorpay => Some("x-refund-idempotency"),
            Self::Pabbly | Self::Pinelabs => None,
        }
    }

    /// The path in its base URL.
    pub fn base_path(self) -> &'static str {
        match self {
            Self::Cashfree => "/pg",
            Self::Pabbly => "/api/v1",
            Self::Pinelabs => "",
            Self::Razorpay => "/v1",
        }
    }
}

pub fn rupees(amount: &str) -> MajorUnits {
    amount.parse().expect("an amount")
}

pub fn time(text: &str) -> Timestamp {
    text.parse().expect("a time with an offset")
}

#[track_caller]
pub fn assert_no_problems(problems: &[String]) {
    assert!(problems.is_empty(), "\n{}\n", problems.join("\n"));
}
