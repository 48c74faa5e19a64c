//! What every client made by `billing-codegen` shares: calls, retries, errors, money and webhooks.
//!
//! A generated crate re-exports all of it, so most programs never name this crate. Crates that are
//! generated against the same runtime have the same [`Error`] and money types.

#![warn(missing_docs)]

// The hidden modules are for generated code, and change with the generator.
#[doc(hidden)]
pub mod api;
mod attempt;
#[doc(hidden)]
pub mod call;
#[doc(hidden)]
pub mod client;
#[doc(hidden)]
pub mod convert;
mod error;
mod file;
mod header;
mod json_path;
mod money;
mod nullable;
mod retry;
mod scrub;
#[cfg(feature = "__signatures")]
#[doc(hidden)]
pub mod signature;
#[cfg(feature = "testing")]
pub mod testing;
mod version;
#[doc(hidden)]
pub mod webhook;
#[doc(hidden)]
pub mod wire;

#[doc(inline)]
pub use self::api::Endpoint;
pub use self::attempt::Attempt;
#[cfg(feature = "blocking")]
#[doc(inline)]
pub use self::call::blocking::ItemIter;
#[doc(inline)]
pub use self::call::{CallFuture, ItemStream, RawCall, Response};
#[doc(inline)]
pub use self::client::{ClientBuilder, IntoSecret};
pub use self::error::{Error, ErrorKind, Outcome};
pub use self::file::FileUpload;
pub use self::money::{MajorUnits, MinorUnits, MoneyError};
pub use self::nullable::Nullable;
#[doc(inline)]
pub use self::webhook::WebhookError;
#[cfg(feature = "__signatures")]
#[doc(inline)]
pub use self::{
    signature::{SignatureError, SigningKey},
    webhook::verifier::WebhookVerifier,
};
