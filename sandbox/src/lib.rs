//! Billing providers that remember, on loopback, so that a test can follow a whole flow offline.
//!
//! Your code calls a [`Sandbox`] through the real client. The test plays the payer, the bank and
//! the calendar, and gets the webhooks that follow as signed [`Delivery`] values.
//!
//! **The sandbox follows the providers' documents. It was never compared with a live provider.**
//!
//! ```
//! use billing_clients::MinorUnits;
//! use billing_clients::razorpay::types::*;
//!
//! # #[tokio::main(flavor = "current_thread")]
//! # async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let (sandbox, client) = billing_sandbox::razorpay::start().await;
//! let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
//! let plan = client.plans().create(CreatePlanRequest::new(Period::Monthly, 1, item)).await?;
//! let request = CreateSubscriptionRequest::new(&plan.id).total_count(12);
//! let id = client.subscriptions().create(request).await?.id;
//!
//! sandbox.authorize(&id)?;
//! sandbox.fail_charge(&id)?;
//! assert_eq!(client.subscriptions().get(&id).await?.status, SubscriptionStatus::Pending);
//! # Ok(())
//! # }
//! ```

#![warn(missing_docs)]

mod control;
mod delivery;
mod sandbox;
mod support;
mod world;

pub mod cashfree;
pub mod pabbly;
pub mod pinelabs;
pub mod razorpay;

pub use billing_clients::testing::Refusal;

pub use self::delivery::Delivery;
pub use self::sandbox::{Sandbox, WEBHOOK_SECRET};
pub use self::world::Provider;

/// The result of a step, or of a call before it is put on the wire.
pub type Result<T = ()> = std::result::Result<T, Refusal>;
