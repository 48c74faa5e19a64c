//! An API as plain data, with every name and type decided.
//!
//! Fields called `name` hold Rust identifiers, without any `r#`. Fields called `docs` hold the
//! spec's own text, which is not yet safe to put into rustdoc.

mod auth;
mod operation;
mod outcome;
mod paging;
mod reply;
mod request;
mod servers;
mod types;
mod webhook;

pub use self::auth::*;
pub use self::operation::*;
pub use self::outcome::*;
pub use self::paging::*;
pub use self::reply::*;
pub use self::request::*;
pub use self::servers::*;
pub use self::types::*;
pub use self::webhook::*;

/// One provider: one module and one feature of the generated crate.
#[derive(Clone, Debug, PartialEq)]
pub struct Api {
    pub name: String,
    pub title: String,
    pub docs: Option<String>,
    pub environments: Vec<Environment>,
    pub credentials: Vec<Alternative>,
    /// Headers filled in on every request.
    pub headers: Vec<FilledHeader>,
    pub errors: ErrorFormat,
    pub envelope: Option<Envelope>,
    /// In order of name, as their operations are.
    pub resources: Vec<Resource>,
    pub types: Types,
    pub webhooks: Option<Webhooks>,
    pub signatures: Vec<SignatureCheck>,
}

impl Api {
    pub fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.resources
            .iter()
            .flat_map(|resource| &resource.operations)
    }

    /// Whether anything needs an HMAC.
    pub fn has_signatures(&self) -> bool {
        let signs_webhooks = self
            .webhooks
            .as_ref()
            .is_some_and(|webhooks| webhooks.signature.is_some());
        signs_webhooks || !self.signatures.is_empty()
    }
}
