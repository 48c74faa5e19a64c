//! The tables in which a generated module describes its API and operations.

mod auth;
mod body;
mod errors;
mod operation;
mod paging;
mod reply;
mod retry;
mod server;

pub use self::auth::*;
pub use self::body::*;
pub use self::errors::*;
pub use self::operation::*;
pub use self::paging::*;
pub use self::reply::*;
pub use self::retry::*;
pub use self::server::*;

/// What holds for every call to one provider.
#[derive(Debug)]
pub struct Api {
    /// The module's name. In upper case, it starts the environment variables.
    pub name: &'static str,
    pub servers: &'static [Server],
    pub credentials: &'static [Alternative],
    /// Whether any operation can be called with no credentials.
    pub has_open_operation: bool,
    pub headers: &'static [(&'static str, Fill)],
    /// The header in which a raw request sends an idempotency key.
    pub idempotency_header: Option<&'static str>,
    /// Every header in which an operation takes one.
    pub key_headers: &'static [&'static str],
    pub errors: ErrorFormat,
    pub envelope: Option<Envelope>,
}

/// A header that the client fills in.
#[derive(Debug)]
pub enum Fill {
    Value(&'static str),
    RequestId,
    Timestamp,
}
