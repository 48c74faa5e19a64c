//! One operation: what it sends and what it returns.

use super::{Access, Envelope, Fill, Retry};
use crate::wire::{Field, Style, Wire};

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
    /// The operation's own base URL in each environment, if it has one.
    pub servers: &'static [&'static str],
    pub access: Access,
    pub headers: &'static [(&'static str, Fill)],
    pub retry: Retry,
    pub body: Body,
    pub accept: &'static str,
    pub returns: Returns,
    /// Replaces the API's envelope.
    pub envelope: Option<Envelope>,
    /// Whether a success has the member that holds an error's code.
    pub resembles_error: bool,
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
            accept: "application/json",
            returns: Returns::Json(Field::PLAIN),
            envelope: None,
            resembles_error: false,
        }
    }
}

#[derive(Debug)]
pub enum Body {
    None,
    /// With its media type.
    Json(&'static str),
    /// With the fields that have a style of their own.
    Form(&'static [(&'static str, Style)]),
    /// With the parts that have a media type of their own.
    Multipart(&'static [(&'static str, &'static str)]),
    /// Text or bytes, sent as they are, with their media type.
    Verbatim(&'static str),
}

/// How a successful reply becomes the call's output.
#[derive(Debug)]
pub enum Returns {
    Nothing,
    Json(Field),
    /// A list inside an envelope, which may also come as null, a lone item or an error.
    List(Field),
    Text,
    Bytes,
    /// The named arm of a union.
    Arm(&'static str, &'static Returns),
    /// The first entry also stands for statuses that are not listed.
    ByStatus(&'static [(u16, Returns)]),
}
