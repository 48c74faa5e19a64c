//! The four generated clients over real HTTP, against what is known of their providers.

mod cashfree;
mod cashfree_payments;
mod fields;
mod operations;
mod pabbly;
mod pinelabs;
mod pinelabs_payments;
mod razorpay;
mod razorpay_payments;
mod shared;
mod signatures;
mod streams;
mod support;
mod table;
mod webhooks;
