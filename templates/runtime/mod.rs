//! The logic that every generated client shares. Generated modules are tables and thin calls into it.

pub mod api;
pub mod call;
pub mod client;
pub mod convert;
mod error;
mod file;
mod money;
mod nullable;
mod scrub;
#[cfg(feature = "__signatures")]
pub mod signature;
#[cfg(feature = "testing")]
pub mod testing;
pub mod webhook;
pub mod wire;

pub use self::api::Endpoint;
pub use self::call::{CallFuture, ItemStream, RawCall, Response};
pub use self::client::ClientBuilder;
pub use self::error::{Error, ErrorKind, Outcome};
pub use self::file::FileUpload;
pub use self::money::{MajorUnits, MinorUnits, MoneyError};
pub use self::nullable::Nullable;
pub use self::webhook::WebhookError;
