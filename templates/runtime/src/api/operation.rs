//! One operation: what it sends and what it returns.

use super::{Access, Body, Envelope, Fill, Retry, Returns, Server};
use crate::wire::{Field, Wire};

/// A call to one operation: what it sends, and what awaiting it gives. Only generated code implements it.
pub trait Endpoint {
    /// The request body, or `()` if there is none.
    type Body: Wire;
    /// The value of a successful call.
    type Output: Wire;

    #[doc(hidden)]
    const OPERATION: &'static Operation;
}

#[derive(Debug)]
pub struct Operation {
    /// `resource.method`.
    pub name: &'static str,
    pub method: &'static str,
    pub route: &'static str,
    /// The operation's own server in each environment, if it has one.
    pub servers: &'static [Server],
    pub access: Access,
    pub headers: &'static [(&'static str, Fill)],
    pub retry: Retry,
    pub body: Body,
    /// The other ways to send the body, which a caller may choose.
    pub other_bodies: &'static [Body],
    pub accept: &'static str,
    /// Media types that are declared for the reply, and that the output cannot hold.
    pub unread_types: &'static [&'static str],
    pub returns: Returns,
    /// Replaces the API's envelope.
    pub envelope: Option<Envelope>,
    /// The members that hold an error's code or message, and that a success may have too.
    pub shared_members: &'static [&'static str],
}

impl Operation {
    /// An authenticated operation with no body and a JSON reply, which is never sent twice.
    pub const fn new(name: &'static str, method: &'static str, route: &'static str) -> Self {
        Self {
            name,
            method,
            route,
            servers: &[],
            access: Access::Any,
            headers: &[],
            retry: Retry::Never,
            body: Body::None,
            other_bodies: &[],
            accept: "application/json",
            unread_types: &[],
            returns: Returns::Json(Field::PLAIN),
            envelope: None,
            shared_members: &[],
        }
    }
}
