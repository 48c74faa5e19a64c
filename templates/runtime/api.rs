//! The tables in which a generated module describes its API and operations.

use std::collections::BTreeMap;

use super::wire::{Field, Style, Wire};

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

#[derive(Debug)]
pub struct Server {
    /// What the environment variable may call it.
    pub names: &'static [&'static str],
    pub url: &'static str,
    /// Each `{variable}` of the URL, with its default.
    pub variables: &'static [(&'static str, &'static str)],
}

impl Server {
    /// `url` with each of this server's variables as the user set it, or else at its default.
    pub fn fill(&self, url: &str, set: &BTreeMap<String, String>) -> String {
        self.variables
            .iter()
            .fold(url.to_owned(), |url, &(name, default)| {
                url.replace(
                    &format!("{{{name}}}"),
                    set.get(name).map_or(default, String::as_str),
                )
            })
    }
}

/// One way to authenticate.
#[derive(Debug)]
pub struct Alternative {
    /// The name of its constructor.
    pub name: &'static str,
    /// The constructor's arguments, which the schemes take in order.
    pub arguments: &'static [&'static str],
    pub schemes: &'static [Scheme],
}

#[derive(Debug)]
pub enum Scheme {
    Header(&'static str),
    Query(&'static str),
    Cookie(&'static str),
    Basic,
    Bearer,
    /// An `Authorization` header of another scheme, such as `Token`.
    Authorization(&'static str),
    Token(TokenFlow),
}

/// The OAuth2 client credentials flow.
#[derive(Debug)]
pub struct TokenFlow {
    pub url: TokenUrl,
    pub request: TokenRequest,
    /// For a reply that states no lifetime.
    pub fallback_seconds: u64,
}

#[derive(Debug)]
pub enum TokenUrl {
    /// Appended to the base URL.
    UnderBase(&'static str),
    /// An absolute URL, or one resolved against the base URL.
    Reference(&'static str),
}

/// Where the client id and secret go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenRequest {
    Basic,
    Form,
    Json,
}

/// A header that the client fills in.
#[derive(Debug)]
pub enum Fill {
    Value(&'static str),
    RequestId,
    Timestamp,
}

/// Where a provider's errors say what. Places are dotted paths, tried in order.
#[derive(Debug)]
pub struct ErrorFormat {
    pub code: &'static [&'static str],
    pub message: &'static [&'static str],
    pub throttle_codes: &'static [&'static str],
    pub retry_after_header: Option<&'static str>,
}

/// A wrapper around every reply that says, whatever the HTTP status, whether the call worked.
#[derive(Debug)]
pub struct Envelope {
    pub data: &'static str,
    /// Members and values, of which one is enough.
    pub success: &'static [(&'static str, &'static str)],
    pub failure: &'static [(&'static str, &'static str)],
    pub empty_list: Option<EmptyList>,
}

/// The error with which a provider reports an empty list. The text is in lower case.
#[derive(Debug)]
pub struct EmptyList {
    pub starts_with: &'static str,
    pub contains: &'static str,
    pub statuses: &'static [u16],
}

/// A call to one operation: what it sends, and what awaiting it gives. Only this crate implements it.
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
        }
    }
}

/// Which credentials an operation is sent with.
#[derive(Debug)]
pub enum Access {
    /// The first that the client holds.
    Any,
    /// The first of these alternatives that the client holds.
    OneOf(&'static [&'static str]),
    /// The same, or else none.
    Optional(&'static [&'static str]),
}

/// Whether a request that may have been applied can be sent again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    Safe,
    /// Safe with the same key in this header.
    Keyed(&'static str),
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

#[derive(Debug)]
pub struct Paging {
    pub style: PagingStyle,
    /// The query parameter that moves.
    pub position: &'static str,
    /// The query parameter for a page's length.
    pub size: &'static str,
    pub max_size: Option<u64>,
    /// The dotted path to the array, or empty if the reply is the array.
    pub items: &'static str,
    pub total_pages: Option<&'static str>,
    pub page_number: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "a spec may have no paged list")]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
}
