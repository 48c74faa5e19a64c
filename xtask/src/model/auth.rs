//! Ways to authenticate.

use super::Api;

/// One security alternative: one constructor of `Credentials`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    pub name: String,
    pub docs: Option<String>,
    /// The constructor's arguments, which the schemes take in order.
    pub arguments: Vec<String>,
    pub schemes: Vec<Scheme>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scheme {
    Header(String),
    Query(String),
    Cookie(String),
    Basic,
    Bearer,
    /// An `Authorization` header of another scheme, such as `Token`.
    Authorization(String),
    Token(TokenFlow),
}

/// The OAuth2 client credentials flow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokenFlow {
    pub url: TokenUrl,
    pub request: TokenRequest,
    /// For a reply that states no lifetime.
    pub fallback_seconds: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenUrl {
    /// Appended to the base URL.
    UnderBase(String),
    /// An absolute URL, or one resolved against the base URL.
    Reference(String),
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

/// Which credentials an operation is sent with, by the names of their alternatives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Access {
    Any,
    OneOf(Vec<String>),
    /// One of these if the client holds it, or else none.
    Optional(Vec<String>),
}

impl Api {
    /// Whether any operation needs no credentials. One that trades them for a token does not count.
    pub fn has_open_operation(&self) -> bool {
        let issues_tokens = |route: &str| {
            let mut schemes = self.credentials.iter().flat_map(|way| &way.schemes);
            schemes.any(|scheme| {
                matches!(scheme, Scheme::Token(TokenFlow { url: TokenUrl::UnderBase(path), .. }) if path == route)
            })
        };
        self.operations().any(|operation| {
            matches!(operation.access, Access::Optional(_)) && !issues_tokens(&operation.route)
        })
    }
}
