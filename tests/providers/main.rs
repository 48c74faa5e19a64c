//! The four generated clients over real HTTP, against what is known of their providers.

mod cashfree;
mod operations;
mod pabbly;
mod pinelabs;
mod razorpay;
mod razorpay_payments;
mod shared;
mod signatures;
mod streams;
mod support;
mod table;
mod webhooks;
