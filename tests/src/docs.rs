//! The pages whose Rust examples are compiled as doctests.

#[doc = include_str!("../../docs/providers/cashfree.md")]
mod cashfree {}

#[doc = include_str!("../../docs/providers/pabbly.md")]
mod pabbly {}

#[doc = include_str!("../../docs/providers/pinelabs.md")]
mod pinelabs {}

#[doc = include_str!("../../docs/providers/razorpay.md")]
mod razorpay {}

#[doc = include_str!("../../docs/clients.md")]
mod clients {}

#[doc = include_str!("../../docs/errors-and-retries.md")]
mod errors_and_retries {}

#[doc = include_str!("../../docs/values.md")]
mod values {}

#[doc = include_str!("../../docs/webhooks.md")]
mod webhooks {}

#[doc = include_str!("../../docs/testing.md")]
mod testing {}

#[doc = include_str!("../../README.md")]
mod readme {}

#[doc = include_str!("../../docs/sandbox.md")]
mod sandbox {}
