//! The tables in which a generated module describes its API and operations.

mod auth;
mod errors;
mod operation;
mod paging;
mod retry;
mod server;

pub use self::auth::*;
pub use self::errors::*;
pub use self::operation::*;
pub use self::paging::*;
pub use self::retry::*;
pub use self::server::*;

/// What holds for every call to one provider.
#[derive(Debug)]
pub struct Api {
    /// The module's name. In upper case, it starts the environment variables.
    pub name: &'static str,
    pub servers: &'static [Server],
    pub credentials: &'static [Alternative],
    pub headers: &'static [(&'static str, Fill)],
    /// The header in which a raw request sends an idempotency key.
    pub idempotency_header: Option<&'static str>,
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
