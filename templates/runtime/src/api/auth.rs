//! How calls are authenticated.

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
    /// In Basic auth, each form-encoded first.
    Basic,
    BasicUnencoded,
    Form,
    Json,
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
